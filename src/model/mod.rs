//! Plain validated data: the liquid, the beads and all that ties them.

mod beads;
mod blocks;
mod bodies;
mod body_parts;
mod bonds;
mod cell;
mod census;
mod contacts;
mod doubts;
mod exact;
mod fluid;
mod form;
mod gaps;
mod images;
mod matter;
mod molecules;
mod neighbours;
mod periodic;
mod pose;
mod reshape;
mod rheology;
mod rigid_contact;
mod saved;
mod shapes;
mod spans;
mod traps;

pub use beads::{Bead, Kernel};
pub use blocks::{Block, BlockCallback, Tensor};
pub use bodies::Body;
pub use body_parts::{BodySpring, BodyTrap};
pub use bonds::{Attachment, Bond, Linker, Spring};
pub use cell::{Boundary, Cell};
pub(crate) use census::Part;
pub use contacts::{Contact, ContactPowerLaw};
pub(crate) use contacts::{USUAL_GAP, power_law, viscoelastic};
pub use doubts::Unresolved;
pub use exact::{ExactSphere, Interior, Membrane, ShapeMode, SphereLayer};
pub(crate) use exact::{ModeForce, PlacedSphere};
pub use fluid::Fluid;
pub(crate) use molecules::Hanging;
pub(crate) use neighbours::Neighbours;
pub use pose::Motion;
pub(crate) use pose::{BENT, Pose, RIGID_MOTIONS, ROTATIONS, rigid_velocity};
pub use rheology::{Relaxation, Rheology};
pub(crate) use shapes::adsorb_discs;
pub use shapes::{Construction, Members, Solid, Sphere, place_discs};
pub(crate) use spans::BondSpan;
pub use traps::Trap;

use crate::error::{arg, require};
use crate::numerics::{ONE, ZERO, memory};
use crate::{C64, Error, Result, Vec3};
use std::sync::OnceLock;

/// The most beads in a domain, and the most springs or other parts of any one kind.
const MOST_PARTS: usize = 10_000_000;

/// A physical system: liquid, wall and structure. Every method validates its input, and one that
/// fails changes nothing.
///
/// ```
/// use oscistokes::{Bead, Bond, Boundary, Cell, Fluid, Model, Spring};
///
/// let mut model = Model::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0)?);
/// model.add_beads(&[Bead::new([0.0, 0.0, 2.0], 1.0, 0.0), Bead::new([3.0, 0.0, 6.0], 1.0, 0.0)])?;
/// model.add_springs(&[Spring::new([0, 1], Bond::new(10.0, 0.0))])?;
/// assert_eq!(model.springs()[0].bond.rest_length, Some(5.0));
///
/// let under_the_wall = model.set_positions(0, &[[0.0, 0.0, -1.0]]);
/// assert!(under_the_wall.is_err());
/// assert_eq!(model.beads()[0].position[2], 2.0);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone)]
pub struct Model {
    cell: Cell,
    unwrapped: bool,
    fluid: Fluid,
    /// If set, it overrides the fluid's viscosity.
    rheology: Option<Rheology>,
    kernel: Kernel,
    wall_velocity: [C64; 2],
    number_density: Option<f64>,
    block_callback: Option<BlockCallback>,
    parts: Parts,
}

/// Everything that [`Model::clear`] removes.
#[derive(Clone, Default)]
struct Parts {
    beads: Vec<Bead>,
    /// For each bead, its place in a rigid body.
    owners: Vec<Option<bodies::Owner>>,
    /// For each bead, the share of a shape that it stands for.
    matter: Vec<Option<matter::Matter>>,
    springs: Vec<Spring>,
    /// For each spring, the vector along which the library built it.
    built_springs: Vec<Option<Vec3>>,
    linkers: Vec<Linker>,
    /// For each linker, the vector along which the library built it.
    built_linkers: Vec<Option<Vec3>>,
    traps: Vec<Trap>,
    blocks: Vec<Block>,
    bodies: Vec<Body>,
    /// For each body, its present geometry once it has been asked for.
    poses: Vec<OnceLock<bodies::PlacedBody>>,
    contacts: Vec<Contact>,
    elastic_spheres: Vec<shapes::ElasticSphere>,
    /// The bodies that are exact spheres, in ascending order.
    exact_spheres: Vec<usize>,
    body_springs: Vec<BodySpring>,
    body_traps: Vec<BodyTrap>,
    mode_force: Option<ModeForce>,
    batches: census::Batches,
}

impl Parts {
    /// Cuts or pads every list that has an entry for each bead.
    fn keep_beads(&mut self, count: usize) {
        self.beads.truncate(count);
        self.owners.resize(count, None);
        self.matter.resize(count, None);
    }
}

impl Model {
    /// An empty system whose wall, if it has one, moves along x with unit velocity.
    pub fn new(cell: Cell, fluid: Fluid) -> Self {
        Self {
            cell,
            unwrapped: false,
            fluid,
            rheology: None,
            kernel: Kernel::Gaussian,
            wall_velocity: [if cell.has_wall() { ONE } else { ZERO }, ZERO],
            number_density: None,
            block_callback: None,
            parts: Parts::default(),
        }
    }

    /// Removes the beads and all that acts on them; the liquid, the wall and the kernel stay.
    pub fn clear(&mut self) {
        self.parts = Parts::default();
        self.block_callback = None;
    }

    /// Makes sure of the memory for `copies` of this model.
    pub(crate) fn make_room_for(&self, copies: usize) -> Result<()> {
        let Parts { beads, springs, linkers, traps, blocks, bodies, contacts, .. } = &self.parts;
        // A bead, a block and a body each take about twice what the other parts do.
        let large = beads.len() + blocks.len() + bodies.len() + self.parts.exact_spheres.len();
        let on_bodies = contacts.len() + self.body_springs().len() + self.body_traps().len();
        let small = springs.len() + linkers.len() + traps.len() + on_bodies;
        memory::scratch(copies * (2 * large + small))
    }

    /// The boundary and the periodic box.
    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// The liquid that was last set. If it has a [`Rheology`], ask [`Model::fluid_at`] for its viscosity.
    pub fn fluid(&self) -> Fluid {
        self.fluid
    }

    /// Replaces the liquid, and any [`Rheology`]. Shapes keep their density, so their excess masses
    /// follow the liquid's. Excess masses that were given as such stay.
    pub fn set_fluid(&mut self, fluid: Fluid) {
        self.fluid = fluid;
        self.rheology = None;
        self.weigh_shapes();
    }

    /// The wall's velocity along x and y; zero in an open domain.
    pub fn wall_velocity(&self) -> [C64; 2] {
        self.wall_velocity
    }

    /// Sets the wall's velocity along x and y. Zero holds it still.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is not finite, and [`Error::Unsupported`] if there is no wall.
    pub fn set_wall_velocity(&mut self, velocity: [C64; 2]) -> Result<()> {
        self.cell.require_wall("a wall velocity")?;
        arg("velocity").all_finite_complex(&velocity)?;
        let speed = velocity[0].norm().hypot(velocity[1].norm());
        if speed > 0.0 {
            arg("velocity").positive(speed)?;
        }
        self.wall_velocity = velocity;
        Ok(())
    }

    /// Copies of the structure per unit area: one per box, or the value set for an unbounded plane.
    pub fn number_density(&self) -> Option<f64> {
        self.cell.period().map(|[lx, ly]| 1.0 / (lx * ly)).or(self.number_density)
    }

    /// Sets the copies of the structure per unit area of an unbounded plane, in the dilute limit.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is negative, and [`Error::Unsupported`] in a periodic box.
    pub fn set_number_density(&mut self, density: f64) -> Result<()> {
        if self.cell.period().is_some() {
            return Err(Error::Unsupported("a periodic box fixes the number density at 1/(lx ly)".into()));
        }
        arg("number_density").non_negative(density)?;
        self.number_density = Some(density);
        Ok(())
    }
}

fn check_count(count: usize) -> Result<()> {
    require!(count <= MOST_PARTS, "n: that makes {count} parts of one kind, and the limit is {MOST_PARTS}");
    Ok(())
}

/// Refuses a call on `count` parts if they are too many, or if there is no memory to work on them.
pub(crate) fn admit(count: usize) -> Result<()> {
    check_count(count).and_then(|()| memory::scratch(count))
}

/// Appends `new` and returns the index of its first element.
fn append<T>(list: &mut Vec<T>, new: impl ExactSizeIterator<Item = T>) -> Result<usize> {
    check_count(list.len() + new.len())?;
    memory::reserve(list, new.len())?;
    let first = list.len();
    list.extend(new);
    Ok(first)
}
