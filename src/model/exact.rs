//! Exact spheres: bodies that have no beads, and are rigid or soft.

use super::beads::TOUCHING_SLACK;
use super::{Attachment, Model, Motion, admit, place_discs};
use crate::error::{Arg, arg, element, require};
use crate::numerics::memory;
use crate::numerics::vec3::{self, AXES};
use crate::{C64, Error, Result, Vec3};
use std::f64::consts::PI;
use std::ops::{Range, RangeInclusive};

/// A patch's radius over its sphere's. A smaller one needs too many degrees, and a larger one is no patch.
const PATCH_RADII: RangeInclusive<f64> = 0.05..=2.0;

/// The incompressible medium that fills a soft sphere.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Interior {
    /// G; zero for a drop.
    pub shear_modulus: f64,
    /// The viscosity, in parallel with it.
    pub viscosity: f64,
}

impl Interior {
    /// A Kelvin–Voigt medium, whose complex viscosity is iG/ω + η.
    pub fn new(shear_modulus: f64, viscosity: f64) -> Self {
        Self { shear_modulus, viscosity }
    }
}

/// A thin shell on a soft sphere. Both arrays run shear, area, bending.
///
/// It is relaxed as a sphere. Helfrich's bilayer, which would rather be flat, also has the
/// [tension](Model::set_sphere_tension) 2κ/R², where κ is the bending modulus.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Membrane {
    /// The first two are forces per length, and the last is an energy.
    pub moduli: Vec3,
    /// The same times a time.
    pub viscosities: Vec3,
    /// Its mass per area, which adds to the sphere's.
    pub mass_per_area: f64,
}

impl Membrane {
    /// A membrane with these constants.
    pub fn new(moduli: Vec3, viscosities: Vec3, mass_per_area: f64) -> Self {
        Self { moduli, viscosities, mass_per_area }
    }
}

/// A true sphere with a no-slip surface. It is rigid unless it has an interior, a membrane or a tension.
///
/// ```
/// use oscistokes::{Boundary, Cell, Domain, Fluid, Interior, Motion};
///
/// // A drop that is as viscous as the liquid has five sixths of Stokes' drag.
/// let mut domain = Domain::new(Cell::unbounded(Boundary::Open), Fluid::new(1.0, 1.0)?);
/// let drop = domain.add_exact_sphere([0.0; 3], 1.0, 1.0, Motion::Free)?;
/// domain.set_sphere_interior(drop, Interior::new(0.0, 1.0))?;
/// domain.set_body_forces(drop, &[[[1.0, 0.0, 0.0].map(Into::into), Default::default()]])?;
/// let velocity = domain.solve(0.0)?.bodies()[drop].velocity[0];
/// assert!((5.0 * std::f64::consts::PI * velocity - 1.0).norm() < 1e-12);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ExactSphere {
    /// The centre.
    pub centre: Vec3,
    /// The radius.
    pub radius: f64,
    /// The mass density.
    pub density: f64,
    /// What fills it, if it is soft. Unless it is given, that is as viscous as the liquid.
    pub interior: Option<Interior>,
    /// Its membrane, if it has one.
    pub membrane: Option<Membrane>,
    /// The tension of its surface, if it has one.
    pub tension: Option<f64>,
    /// The radius of the patches over which contacts and bonds hold it while it is soft.
    pub contact_radius: Option<f64>,
    /// Axes that turn with it.
    pub(super) axes: [Vec3; 3],
}

impl ExactSphere {
    /// Whether it can change its shape.
    pub fn is_soft(&self) -> bool {
        self.interior.is_some() || self.membrane.is_some() || self.tension.is_some()
    }

    /// A rigid sphere of this size and place.
    pub(super) fn made_rigid(&self, density: f64) -> Self {
        Self { density, interior: None, membrane: None, tension: None, contact_radius: None, ..*self }
    }

    pub(crate) fn volume(&self) -> f64 {
        4.0 / 3.0 * PI * self.radius.powi(3)
    }

    /// The moduli of its interior and of its membrane's shear, area and bending, each as a spring's stiffness.
    pub(crate) fn stiffnesses(&self) -> [f64; 4] {
        let bulk = self.interior.map_or(0.0, |interior| interior.shear_modulus);
        self.as_bonds(bulk, self.membrane.map_or([0.0; 3], |membrane| membrane.moduli))
    }

    /// Their viscosities, each as a damper's friction.
    pub(crate) fn frictions(&self) -> [f64; 4] {
        let bulk = self.interior.map_or(0.0, |interior| interior.viscosity);
        self.as_bonds(bulk, self.membrane.map_or([0.0; 3], |membrane| membrane.viscosities))
    }

    fn as_bonds(&self, bulk: f64, [shear, area, bending]: Vec3) -> [f64; 4] {
        [bulk * self.radius, shear, area, bending / self.radius.powi(2)]
    }
}

/// One harmonic of a soft sphere's shape: its surface lies at R + Σ u Y, over real orthonormal harmonics Y.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShapeMode {
    /// l.
    pub degree: usize,
    /// m, about the z axis. Y goes as cos mφ if m ≥ 0, and else as sin |m|φ.
    pub order: isize,
}

impl ShapeMode {
    /// The highest degree whose spectrum can be asked for.
    pub const HIGHEST_DEGREE: usize = 20;

    /// The mode of this degree and order.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless the degree is from 2 to [`ShapeMode::HIGHEST_DEGREE`], and the order
    /// is no larger in size.
    pub fn new(degree: usize, order: isize) -> Result<Self> {
        require!(
            (2..=Self::HIGHEST_DEGREE).contains(&degree),
            "degree = {degree}: must lie between 2 and {}; degree 1 is the translation",
            Self::HIGHEST_DEGREE
        );
        require!(order.unsigned_abs() <= degree, "order = {order}: must lie between -{degree} and {degree}");
        Ok(Self { degree, order })
    }
}

/// A force on one shape mode, by which its spectrum is found.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ModeForce {
    pub body: usize,
    pub mode: ShapeMode,
    pub force: C64,
}

/// What the limits on a sphere's gaps depend on.
pub(crate) struct PlacedSphere {
    pub body: usize,
    pub centre: Vec3,
    pub radius: f64,
    pub is_moving: bool,
}

/// A layer of equal exact spheres, for [`Model::add_sphere_layer`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SphereLayer {
    /// Their number.
    pub count: usize,
    /// Their radius.
    pub radius: f64,
    /// Their mass density.
    pub density: f64,
    /// From the wall, or from z = 0, to their lowest points.
    pub gap: f64,
    /// The least gap between two of them.
    pub spacing: f64,
    /// How they may move.
    pub motion: Motion,
}

impl SphereLayer {
    /// Spheres that are stuck on the wall, and may touch each other.
    pub fn adsorbed(count: usize, radius: f64, density: f64) -> Self {
        Self { count, radius, density, gap: 0.0, spacing: 0.0, motion: Motion::WithWall }
    }
}

impl Model {
    /// The bodies that are exact spheres, in the order added.
    pub fn exact_spheres(&self) -> impl ExactSizeIterator<Item = (usize, &ExactSphere)> + Clone {
        let sphere = |&body: &usize| (body, self.bodies()[body].sphere().expect("only spheres are listed"));
        self.parts.exact_spheres.iter().map(sphere)
    }

    /// The bodies that are exact particles of any kind, in ascending order.
    pub(crate) fn exact_bodies(&self) -> &[usize] {
        &self.parts.exact_spheres
    }

    pub(crate) fn has_exact_spheres(&self) -> bool {
        !self.parts.exact_spheres.is_empty()
    }

    /// A body's place among the exact spheres.
    pub(crate) fn sphere_index(&self, body: usize) -> Option<usize> {
        self.parts.exact_spheres.binary_search(&body).ok()
    }

    /// The exact sphere that a body is.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if there is no such body, or if it is made of beads.
    pub fn exact_sphere(&self, body: usize) -> Result<&ExactSphere> {
        self.sphere_named(arg("body"), body)
    }

    pub(crate) fn sphere_named(&self, name: Arg, body: usize) -> Result<&ExactSphere> {
        self.check_body(name, body)?;
        self.bodies()[body].sphere().ok_or_else(|| {
            Error::InvalidArgument(format!(
                "{name} = {body}: the body is made of beads, and is no exact sphere"
            ))
        })
    }

    /// Adds a rigid exact sphere, and returns its body.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the radius is not positive, the density is negative, or the sphere reaches
    /// under the wall. [`Error::Unsupported`] for motion with a wall that is not there. Its gaps to other things
    /// are checked when it is solved.
    pub fn add_exact_sphere(
        &mut self,
        centre: Vec3,
        radius: f64,
        density: f64,
        motion: Motion,
    ) -> Result<usize> {
        arg("radius").positive(radius)?;
        arg("density").non_negative(density)?;
        let centre = self.resting_centre(arg("centre"), centre, radius)?;
        let sphere = ExactSphere {
            centre,
            radius,
            density,
            interior: None,
            membrane: None,
            tension: None,
            contact_radius: None,
            axes: AXES,
        };
        memory::reserve(&mut self.parts.exact_spheres, 1)?;
        let body = self.push_sphere_body(sphere, motion)?;
        self.parts.exact_spheres.push(body);
        Ok(body)
    }

    /// Adds spheres at seeded random places of the periodic box, as [`place_discs`] gives them, and returns their
    /// bodies. They keep their spacing among themselves, but take no heed of what is in the box already.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if there is no periodic box, and [`Error::InvalidArgument`] if a gap is negative.
    /// Otherwise as for [`place_discs`] and [`Model::add_exact_sphere`].
    pub fn add_sphere_layer(&mut self, layer: &SphereLayer, seed: u64) -> Result<Range<usize>> {
        let SphereLayer { count, radius, density, gap, spacing, motion } = *layer;
        let no_box = || Error::Unsupported("a layer of spheres needs a periodic box".into());
        let [lx, ly] = self.cell.period().ok_or_else(no_box)?;
        arg("radius").positive(radius)?;
        arg("gap").non_negative(gap)?;
        arg("spacing").non_negative(spacing)?;
        admit(self.bodies().len().saturating_add(count))?;
        let places = place_discs(lx, ly, radius + 0.5 * spacing, count, seed)?;
        let first = self.bodies().len();
        let known = self.parts.exact_spheres.len();
        let added = places.into_iter().try_for_each(|[x, y]| {
            self.add_exact_sphere([x, y, radius + gap], radius, density, motion).map(drop)
        });
        added.map(|()| first..first + count).inspect_err(|_| {
            self.parts.bodies.truncate(first);
            self.parts.poses.truncate(first);
            self.parts.exact_spheres.truncate(known);
        })
    }

    /// A sphere's centre, lifted to touch the wall if only rounding left it lower.
    fn resting_centre(&self, name: Arg, [x, y, z]: Vec3, radius: f64) -> Result<Vec3> {
        name.all_finite(&[x, y, z])?;
        if !self.cell.has_wall() {
            return Ok([x, y, z]);
        }
        require!(
            z >= (1.0 - TOUCHING_SLACK) * radius,
            "{name} has z = {z:?}: a sphere of radius {radius:?} would reach under the wall at z = 0"
        );
        Ok([x, y, z.max(radius)])
    }

    fn check_may_be_soft(&self, body: usize) -> Result<()> {
        self.exact_sphere(body)?;
        require!(
            self.bodies()[body].motion() == Motion::Free,
            "body = {body}: the sphere moves with the wall, so it cannot be soft; make it free, and hold it by a contact"
        );
        Ok(())
    }

    /// Changes an exact sphere's density.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the body is no exact sphere, or the density is negative.
    pub fn set_sphere_density(&mut self, body: usize, density: f64) -> Result<()> {
        self.exact_sphere(body)?;
        arg("density").non_negative(density)?;
        self.sphere_mut(body).density = density;
        Ok(())
    }

    /// Makes an exact sphere a drop or a gel.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the body is no free exact sphere, or if a constant is negative.
    pub fn set_sphere_interior(&mut self, body: usize, interior: Interior) -> Result<()> {
        self.check_may_be_soft(body)?;
        arg("shear_modulus").non_negative(interior.shear_modulus)?;
        arg("viscosity").non_negative(interior.viscosity)?;
        self.sphere_mut(body).interior = Some(interior);
        Ok(())
    }

    /// Makes an exact sphere a vesicle or a capsid.
    ///
    /// # Errors
    ///
    /// As for [`Model::set_sphere_interior`].
    pub fn set_sphere_membrane(&mut self, body: usize, membrane: Membrane) -> Result<()> {
        self.check_may_be_soft(body)?;
        for i in 0..3 {
            element("moduli", i).non_negative(membrane.moduli[i])?;
            element("viscosities", i).non_negative(membrane.viscosities[i])?;
        }
        arg("mass_per_area").non_negative(membrane.mass_per_area)?;
        self.sphere_mut(body).membrane = Some(membrane);
        Ok(())
    }

    /// Gives an exact sphere's surface a tension, as a force per length, and so makes it soft.
    ///
    /// # Errors
    ///
    /// As for [`Model::set_sphere_interior`].
    pub fn set_sphere_tension(&mut self, body: usize, tension: f64) -> Result<()> {
        self.check_may_be_soft(body)?;
        arg("tension").non_negative(tension)?;
        self.sphere_mut(body).tension = Some(tension);
        Ok(())
    }

    /// Sets the radius of the patches over which contacts and bonds hold a soft sphere. A rigid one ignores it.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the body is no exact sphere, or unless `radius` is from 0.05 to 2 times its own.
    pub fn set_contact_radius(&mut self, body: usize, radius: f64) -> Result<()> {
        let own = self.exact_sphere(body)?.radius;
        require!(
            (PATCH_RADII.start() * own..=PATCH_RADII.end() * own).contains(&radius),
            "radius = {radius:?}: must lie between {} and {} times the sphere's radius of {own:?}",
            PATCH_RADII.start(),
            PATCH_RADII.end()
        );
        self.sphere_mut(body).contact_radius = Some(radius);
        Ok(())
    }

    /// Carries a sphere's centre to `centre`, and turns it by `rotation`. It leaves the bonds unchecked.
    pub(crate) fn place_sphere(
        &mut self,
        name: Arg,
        body: usize,
        centre: Vec3,
        rotation: Vec3,
    ) -> Result<()> {
        let centre = self.resting_centre(name, centre, self.exact_sphere(body)?.radius)?;
        let sphere = self.sphere_mut(body);
        sphere.centre = centre;
        sphere.axes = sphere.axes.map(|axis| vec3::turned(axis, rotation));
        Ok(())
    }

    /// The same, or nothing if a bond would collapse.
    pub(super) fn carry_sphere(&mut self, body: usize, centre: Vec3, rotation: Vec3) -> Result<()> {
        let before = *self.exact_sphere(body)?;
        self.place_sphere(arg("the centre"), body, centre, rotation)?;
        self.check_bond_lengths().inspect_err(|_| *self.sphere_mut(body) = before)
    }

    /// Refuses exact particles that are too near the wall, each other or a bead.
    pub(crate) fn check_exact_gaps(&self) -> Result<()> {
        let placed = |(body, &ExactSphere { centre, radius, .. }): (usize, &ExactSphere)| PlacedSphere {
            body,
            centre,
            radius,
            is_moving: self.bodies()[body].motion() == Motion::Free,
        };
        self.check_gaps(&memory::collect(self.exact_spheres().map(placed))?, self.beads())
    }

    /// The same for one of them, as if it were free and alone.
    pub(crate) fn check_gaps_alone(&self, body: usize) -> Result<()> {
        let ExactSphere { centre, radius, .. } = *self.exact_sphere(body)?;
        self.check_gaps(&[PlacedSphere { body, centre, radius, is_moving: true }], &[])
    }

    /// Each body that a contact holds, or a bond at a point of its own, with the arm from its centre to that point.
    pub(crate) fn held_points(&self) -> impl Iterator<Item = (usize, Vec3)> {
        let feet = self.contacts().iter().map(|contact| (contact.body, self.foot_arm(contact.body)));
        let of_linkers = self.linkers().iter().map(|linker| linker.attachment);
        let ends = of_linkers.chain(self.body_springs().iter().flat_map(|spring| spring.ends));
        feet.chain(ends.filter_map(|end| match end {
            Attachment::Body { body, .. } => {
                Some((body, vec3::sub(self.attachment_position(end), self.pose(body).centre)))
            }
            Attachment::Bead(_) => None,
        }))
    }
}
