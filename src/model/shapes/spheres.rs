//! Spheres: rigid, elastic, or cut by the wall.

use super::icosphere::{self, Cuts, Icosphere};
use super::{ElasticSphere, Members, Outline, Solid, calibration, mass};
use crate::error::{arg, require};
use crate::model::matter::Matter;
use crate::model::{Bond, Model, Motion};
use crate::numerics::{memory, vec3};
use crate::{Result, Vec3};
use std::f64::consts::PI;
use std::ops::Range;

/// The paper's N(a/R)² for a shell. Its 0.65 for Peskin beads, in terms of 0.91 h, is the same radius.
const SHELL_COVER: f64 = 0.76;
/// A calibrated sphere's inner shells are moved out by this power of their radius. Without that, the shear
/// layer leaks in between the outer shell's beads.
const INNER_SHELL_POWER: f64 = 0.8;
/// A bead of an elastic sphere is joined to this many of the shell within: the fewest that hold it in place.
const INWARD_SPRINGS: usize = 3;
/// Distances that differ by less than this share are equal by symmetry.
const EQUALLY_FAR: f64 = 1e-9;
/// A truncated sphere drops beads within this many bead radii of the wall, where they could not move.
const LEAST_CLEARANCE: f64 = 1e-3;
/// The fewest beads that span a volume.
const FEWEST_BEADS: usize = 4;
/// The height of a unit sphere's lowest point: the floor of one that is not truncated.
const WHOLE: f64 = -1.0;

/// How a sphere is made of beads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Construction {
    /// Concentric icospheres with the true sphere's radius, mass and moment of inertia.
    Calibrated,
    /// The paper's single porous shell, with equal masses.
    Shell,
    /// The paper's concentric icospheres, with the outermost at the radius and equal masses.
    Filled,
}

/// A sphere to be made of beads.
///
/// ```
/// use oscistokes::{Boundary, Cell, Fluid, Model, Motion, Sphere};
///
/// let mut model = Model::new(Cell::unbounded(Boundary::Open), Fluid::new(1.0, 1.0)?);
/// model.add_sphere(&Sphere::new([0.0; 3], 1.0, 2.0, 2), Motion::Free)?;
///
/// // The beads share the mass of a unit sphere that is twice as dense as the liquid.
/// let excess_mass: f64 = model.beads().iter().map(|bead| bead.excess_mass).sum();
/// assert!((excess_mass - 4.0 / 3.0 * std::f64::consts::PI).abs() < 1e-12);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sphere {
    /// The centre.
    pub centre: Vec3,
    /// The radius.
    pub radius: f64,
    /// The mass density.
    pub density: f64,
    /// From 1 to 10; the outer shell has 10 level² + 2 beads.
    pub level: usize,
    /// How it is made.
    pub construction: Construction,
}

/// A unit sphere's beads, the centre's first if there is one.
struct SphereBeads {
    points: Vec<Vec3>,
    bead_radius: f64,
    /// From the innermost out.
    shells: Vec<Shell>,
}

struct Shell {
    first_bead: usize,
    triangles: Icosphere,
}

/// The radius of an inner shell, over the outermost's, at equal beads per area.
fn shell_radius(shell: usize, level: usize) -> f64 {
    if shell == 0 { 0.0 } else { (icosphere::count(shell) as f64 / icosphere::count(level) as f64).sqrt() }
}

/// The same for a calibrated sphere.
pub(super) fn calibrated_shell_radius(shell: usize, level: usize) -> f64 {
    shell_radius(shell, level).powf(INNER_SHELL_POWER)
}

impl Sphere {
    /// A calibrated sphere.
    pub fn new(centre: Vec3, radius: f64, density: f64, level: usize) -> Self {
        Self { centre, radius, density, level, construction: Construction::Calibrated }
    }

    /// The same sphere, made another way.
    pub fn with_construction(self, construction: Construction) -> Self {
        Self { construction, ..self }
    }

    fn mesh(&self) -> Result<SphereBeads> {
        arg("centre").all_finite(&self.centre)?;
        arg("radius").positive(self.radius)?;
        let calibration = calibration::of_level(self.level)?;
        let is_hollow = self.construction == Construction::Shell;
        let innermost = if is_hollow { self.level } else { 1 };
        let mut points = if is_hollow { Vec::new() } else { vec![[0.0; 3]] };
        let mut shells = Vec::new();
        for shell in innermost..=self.level {
            let (radius, cuts) = if self.construction == Construction::Calibrated {
                (calibration.outer_shell * calibrated_shell_radius(shell, self.level), Cuts::EqualArcs)
            } else {
                (shell_radius(shell, self.level), Cuts::EqualChords)
            };
            let first_bead = points.len();
            let triangles = Icosphere::new(shell, cuts);
            points.extend(triangles.points.iter().map(|&point| vec3::scale(point, radius)));
            shells.push(Shell { first_bead, triangles });
        }
        let count = points.len() as f64;
        let bead_radius = match self.construction {
            Construction::Calibrated => calibration.bead_radius,
            Construction::Shell => (SHELL_COVER / count).sqrt(),
            // The beads' volumes, 8a³, add up to the sphere's.
            Construction::Filled => (PI / (6.0 * count)).cbrt(),
        };
        Ok(SphereBeads { points, bead_radius, shells })
    }
}

impl SphereBeads {
    /// The springs of an elastic sphere: each shell's edges, and from each bead to the shell within.
    fn pairs(&self) -> Vec<[usize; 2]> {
        let mut pairs = Vec::new();
        let mut within = 0..self.shells[0].first_bead;
        for Shell { first_bead, triangles } in &self.shells {
            pairs.extend(triangles.edges.iter().map(|edge| edge.map(|i| first_bead + i)));
            let own = *first_bead..first_bead + triangles.points.len();
            for bead in own.clone() {
                pairs.extend(self.nearest(bead, within.clone()).into_iter().map(|other| [other, bead]));
            }
            within = own;
        }
        pairs
    }

    /// The [`INWARD_SPRINGS`] of `others` nearest to `bead`. Ties are all taken, which keeps the symmetry.
    fn nearest(&self, bead: usize, others: Range<usize>) -> Vec<usize> {
        let distance = |other: &usize| vec3::distance(self.points[*other], self.points[bead]);
        let mut others: Vec<usize> = others.collect();
        others.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        let reach = others.iter().take(INWARD_SPRINGS).map(distance).fold(0.0, f64::max);
        others.retain(|other| distance(other) <= reach * (1.0 + EQUALLY_FAR));
        others
    }
}

impl Model {
    /// Adds a rigid sphere and returns its body.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the radius, the density or the level is out of
    /// range, or if the sphere reaches under the wall or overlaps its own periodic image.
    /// [`Unsupported`](crate::Error::Unsupported) for motion with a wall that is not there.
    pub fn add_sphere(&mut self, sphere: &Sphere, motion: Motion) -> Result<usize> {
        self.add_rigid(&self.sphere_outline(sphere, &sphere.mesh()?, WHOLE)?, motion)
    }

    /// Adds a sphere whose beads are joined to their neighbours by springs.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_sphere`] and [`Model::add_springs`].
    pub fn add_elastic_sphere(&mut self, sphere: &Sphere, bond: Bond) -> Result<Members> {
        let mesh = sphere.mesh()?;
        let outline = self.sphere_outline(sphere, &mesh, WHOLE)?;
        memory::reserve(&mut self.parts.elastic_spheres, 1)?;
        let members =
            self.add_outline(&outline, |model, beads| model.tie_elastically(beads, &mesh.pairs(), bond))?;
        self.parts.elastic_spheres.push(ElasticSphere { members: members.clone(), radius: sphere.radius });
        Ok(members)
    }

    /// Adds the part of a rigid sphere that lies above the wall: a hemisphere if its centre is on it.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_sphere`], but the sphere may reach under the wall as long as four beads are
    /// left. [`Unsupported`](crate::Error::Unsupported) if there is no wall.
    pub fn add_truncated_sphere(&mut self, sphere: &Sphere, motion: Motion) -> Result<usize> {
        self.cell.require_wall("a truncated sphere")?;
        let mut mesh = sphere.mesh()?;
        let cut = -sphere.centre[2] / sphere.radius;
        mesh.points.retain(|point| point[2] - cut > LEAST_CLEARANCE * mesh.bead_radius);
        require!(
            mesh.points.len() >= FEWEST_BEADS,
            "centre has z = {:?}: too little is above the wall for level {}",
            sphere.centre[2],
            sphere.level
        );
        self.add_rigid(&self.sphere_outline(sphere, &mesh, cut.max(WHOLE))?, motion)
    }

    /// The part of the sphere from `floor` up, in radii from its centre.
    fn sphere_outline(&self, sphere: &Sphere, mesh: &SphereBeads, floor: f64) -> Result<Outline> {
        let Sphere { centre, radius, density, construction, .. } = *sphere;
        let solid = Solid::cap(centre, radius, floor);
        self.check_solid(&solid, density)?;
        let mut volumes = mass::volumes(&mesh.points, &[floor, 1.0], |z| [(1.0 - z * z).sqrt(); 2])?;
        if construction != Construction::Calibrated {
            let mean = volumes.iter().sum::<f64>() / volumes.len() as f64;
            volumes.fill(mean);
        }
        let gaussian_radius = mesh.bead_radius * radius;
        let filling = (construction == Construction::Filled).then_some(gaussian_radius);
        let matter = |volume: &f64| Matter { filling, ..Matter::new(volume * radius.powi(3), density) };
        Ok(Outline {
            solid,
            points: mesh.points.iter().map(|&point| vec3::add(centre, vec3::scale(point, radius))).collect(),
            bead_radius: filling.map_or(gaussian_radius, |half_side| self.kernel.radius_filling(half_side)),
            matter: volumes.iter().map(matter).collect(),
        })
    }
}
