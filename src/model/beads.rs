//! Beads: regularised point forces with a radius and a mass.

use super::{Cell, Model, append};
use crate::error::{Arg, element, require, span};
use crate::numerics::{ZERO, memory};
use crate::{Error, Phasor3, Result, Vec3};

/// A bead may lie this many of its radii from the origin. Further out, rounding blurs it.
const FURTHEST: f64 = 1e12;
/// What reaches under the wall by less than this share of its size touches it. That allows for
/// coordinates in single precision, or rounded to four digits.
pub(super) const TOUCHING_SLACK: f64 = 1e-4;
/// Radii that differ by less than this share differ only by rounding.
const SAME_RADIUS: f64 = 1e-12;

/// The shape over which a bead spreads its force and averages the flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kernel {
    /// A Gaussian of σ = a/√π. Radii may differ between beads.
    Gaussian,
    /// Peskin's three-point kernel: grid engine only, with one radius for all beads.
    Peskin3,
}

impl Kernel {
    /// The hydrodynamic radius of a three-point Peskin bead, in grid spacings, averaged over its
    /// place in a cell. The often quoted 0.91 is 8% too small under a spectral solver.
    pub const PESKIN_RADIUS: f64 = 0.984;

    pub(super) fn check_cell(self, cell: Cell) -> Result<()> {
        if self == Self::Peskin3 && cell.period().is_none() {
            return Err(Error::Unsupported(
                "the Peskin kernel lives on a grid, which needs a periodic box".into(),
            ));
        }
        Ok(())
    }

    /// The radius of the bead that displaces the volume 8 `half_side`³.
    pub(super) fn radius_filling(self, half_side: f64) -> f64 {
        match self {
            Self::Gaussian => half_side,
            Self::Peskin3 => half_side * Self::PESKIN_RADIUS,
        }
    }

    /// The volume of liquid that a bead displaces.
    pub(super) fn volume(self, radius: f64) -> f64 {
        8.0 * (radius / self.radius_filling(1.0)).powi(3)
    }
}

/// One bead.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Bead {
    /// The centre. In a periodic box any image will do.
    pub position: Vec3,
    /// The hydrodynamic radius.
    pub radius: f64,
    /// The mass, less that of the displaced liquid.
    pub excess_mass: f64,
    /// The external oscillating force.
    pub force: Phasor3,
}

impl Bead {
    /// A bead with no external force.
    pub fn new(position: Vec3, radius: f64, excess_mass: f64) -> Self {
        Self { position, radius, excess_mass, force: [ZERO; 3] }
    }
}

impl Model {
    /// All beads, in the order added.
    pub fn beads(&self) -> &[Bead] {
        &self.parts.beads
    }

    /// Adds beads and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a number is not finite, a radius is not positive or a centre is under
    /// the wall, or if the radii differ with Peskin's kernel. [`Error::Memory`] if there is no room for
    /// them.
    pub fn add_beads(&mut self, beads: &[Bead]) -> Result<usize> {
        for (i, bead) in beads.iter().enumerate() {
            element("radius", i).positive(bead.radius)?;
            self.check_position(i, bead.position, bead.radius)?;
            element("excess_mass", i).finite(bead.excess_mass)?;
            element("forces", i).all_finite_complex(&bead.force)?;
        }
        if self.kernel == Kernel::Peskin3 {
            one_radius(self.beads().first().or(beads.first()), beads)?;
        }
        memory::reserve(&mut self.parts.owners, beads.len())?;
        memory::reserve(&mut self.parts.matter, beads.len())?;
        let first = append(&mut self.parts.beads, beads.iter().copied())?;
        self.parts.keep_beads(first + beads.len());
        Ok(first)
    }

    /// The radius of one ball with the volume of all beads and exact spheres, as a scale of length.
    pub(crate) fn equivalent_radius(&self) -> f64 {
        self.radii().map(|radius| radius.powi(3)).sum::<f64>().cbrt()
    }

    /// Those of all beads and exact spheres.
    pub(crate) fn radii(&self) -> impl Iterator<Item = f64> {
        self.beads()
            .iter()
            .map(|bead| bead.radius)
            .chain(self.exact_spheres().map(|(_, sphere)| sphere.radius))
    }

    pub(crate) fn check_bead(&self, name: Arg, bead: usize) -> Result<()> {
        name.index(bead, self.beads().len(), "beads")
    }

    fn check_position(&self, index: usize, position: Vec3, radius: f64) -> Result<()> {
        let name = element("xyz", index);
        self.cell.check_point(name, position)?;
        require!(
            position.iter().all(|x| x.abs() <= FURTHEST * radius),
            "{name} = {position:?}: over {FURTHEST:e} radii from the origin, where rounding blurs the bead"
        );
        Ok(())
    }

    /// A point of something of this `size`, lifted onto the wall if only rounding left it under.
    pub(crate) fn rest_on_wall(&self, [x, y, z]: Vec3, size: f64) -> Vec3 {
        let grazes = self.cell.has_wall() && z < 0.0 && z >= -TOUCHING_SLACK * size;
        [x, y, if grazes { 0.0 } else { z }]
    }

    /// Moves the beads from `first` on. Bonds keep their rest lengths: see [`Model::relax_bonds`]. To move
    /// a rigid body, give all its beads or use [`Model::move_body`].
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if there are not that many beads, if a position is not finite or is
    /// under the wall, or if a bond would have zero length.
    pub fn set_positions(&mut self, first: usize, positions: &[Vec3]) -> Result<()> {
        let range = span(first, positions.len(), self.beads().len(), "beads")?;
        memory::scratch(positions.len())?;
        self.place_beads(&range.collect::<Vec<_>>(), positions)
    }

    /// Moves any `beads` to `positions`, or none if that is refused.
    pub(crate) fn place_beads(&mut self, beads: &[usize], positions: &[Vec3]) -> Result<()> {
        for (i, (&bead, &position)) in beads.iter().zip(positions).enumerate() {
            self.check_position(i, position, self.beads()[bead].radius)?;
        }
        let before: Vec<Vec3> = beads.iter().map(|&bead| self.beads()[bead].position).collect();
        self.write_positions(beads, positions);
        self.check_bond_lengths().inspect_err(|_| self.write_positions(beads, &before))
    }

    fn write_positions(&mut self, beads: &[usize], positions: &[Vec3]) {
        for (&bead, &position) in beads.iter().zip(positions) {
            self.parts.beads[bead].position = position;
            if let Some(body) = self.body_of(bead) {
                self.parts.poses[body].take();
            }
        }
    }

    /// Sets the excess masses of the beads from `first` on. They then stay as given when the liquid
    /// changes, also if the beads are a shape's.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if there are not that many beads, or if a mass is not finite.
    pub fn set_excess_masses(&mut self, first: usize, masses: &[f64]) -> Result<()> {
        let range = span(first, masses.len(), self.beads().len(), "beads")?;
        masses.iter().enumerate().try_for_each(|(i, &mass)| element("excess_mass", i).finite(mass))?;
        for (bead, &mass) in range.zip(masses) {
            self.parts.beads[bead].excess_mass = mass;
            if let Some(matter) = &mut self.parts.matter[bead] {
                matter.density = None;
            }
        }
        Ok(())
    }

    /// Sets the external oscillating forces on the beads from `first` on.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if there are not that many beads, or if a force is not finite.
    pub fn set_forces(&mut self, first: usize, forces: &[Phasor3]) -> Result<()> {
        let range = span(first, forces.len(), self.beads().len(), "beads")?;
        forces
            .iter()
            .enumerate()
            .try_for_each(|(i, force)| element("forces", i).all_finite_complex(force))?;
        self.parts.beads[range].iter_mut().zip(forces).for_each(|(bead, &force)| bead.force = force);
        Ok(())
    }

    /// The kernel of all beads.
    pub fn kernel(&self) -> Kernel {
        self.kernel
    }

    /// Chooses the kernel of all beads. The beads of a filled sphere keep their volume.
    ///
    /// # Errors
    ///
    /// For Peskin's kernel, [`Error::Unsupported`] if there is no periodic box, and
    /// [`Error::InvalidArgument`] if the radii differ.
    pub fn set_kernel(&mut self, kernel: Kernel) -> Result<()> {
        kernel.check_cell(self.cell)?;
        if kernel == self.kernel {
            return Ok(());
        }
        memory::scratch(self.beads().len())?;
        let refilled = self.beads_refilled_for(kernel);
        if kernel == Kernel::Gaussian || one_radius(refilled.first(), &refilled).is_ok() {
            self.parts.beads = refilled;
            self.forget_poses();
        } else {
            // Other beads were given a filled sphere's present radius, so it keeps that.
            one_radius(self.beads().first(), self.beads())?;
        }
        self.kernel = kernel;
        Ok(())
    }
}

/// Refuses `beads` unless all have the radius of `first`.
fn one_radius(first: Option<&Bead>, beads: &[Bead]) -> Result<()> {
    let common = first.map_or(0.0, |bead| bead.radius);
    for (i, bead) in beads.iter().enumerate() {
        require!(
            (bead.radius - common).abs() <= SAME_RADIUS * common,
            "radius[{i}] = {:?}: the Peskin kernel needs one radius for all beads, here {common:?}",
            bead.radius
        );
    }
    Ok(())
}
