//! Beads: regularised point forces with a radius and a mass.

use super::{Model, append};
use crate::error::{element, require, span};
use crate::numerics::{ZERO, memory};
use crate::{Error, Phasor3, Result, Vec3};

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
        let first = append(&mut self.parts.beads, beads.iter().copied())?;
        self.parts.owners.resize(self.parts.beads.len(), None);
        Ok(first)
    }

    fn check_position(&self, index: usize, position: Vec3, radius: f64) -> Result<()> {
        let name = element("xyz", index);
        self.cell.check_point(name, position)?;
        require!(
            position.iter().all(|x| x.abs() <= 1e12 * radius),
            "{name} = {position:?}: over 1e12 radii from the origin, where rounding blurs the bead"
        );
        Ok(())
    }

    /// Moves the beads from `first` on. Bonds keep their rest lengths: see [`Model::relax_bonds`].
    pub fn set_positions(&mut self, first: usize, positions: &[Vec3]) -> Result<()> {
        let range = span(first, positions.len(), self.beads().len(), "beads")?;
        for (i, (&position, bead)) in positions.iter().zip(&self.beads()[range.clone()]).enumerate() {
            self.check_position(i, position, bead.radius)?;
        }
        memory::scratch(positions.len())?;
        let before = self.beads()[range.clone()].to_vec();
        self.parts.beads[range.clone()]
            .iter_mut()
            .zip(positions)
            .for_each(|(bead, &position)| bead.position = position);
        self.check_bond_lengths().inspect_err(|_| self.parts.beads[range].copy_from_slice(&before))
    }

    /// Sets the excess masses of the beads from `first` on.
    pub fn set_excess_masses(&mut self, first: usize, masses: &[f64]) -> Result<()> {
        let range = span(first, masses.len(), self.beads().len(), "beads")?;
        masses.iter().enumerate().try_for_each(|(i, &mass)| element("excess_mass", i).finite(mass))?;
        self.parts.beads[range].iter_mut().zip(masses).for_each(|(bead, &mass)| bead.excess_mass = mass);
        Ok(())
    }

    /// Sets the external oscillating forces on the beads from `first` on.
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

    /// Chooses the kernel of all beads.
    pub fn set_kernel(&mut self, kernel: Kernel) -> Result<()> {
        if kernel == Kernel::Peskin3 {
            if self.cell.period().is_none() {
                return Err(Error::Unsupported(
                    "the Peskin kernel lives on a grid, which needs a periodic box".into(),
                ));
            }
            one_radius(self.beads().first(), self.beads())?;
        }
        self.kernel = kernel;
        Ok(())
    }
}

fn one_radius(first: Option<&Bead>, beads: &[Bead]) -> Result<()> {
    let common = first.map_or(0.0, |bead| bead.radius);
    for (i, bead) in beads.iter().enumerate() {
        require!(
            (bead.radius - common).abs() <= 1e-12 * common,
            "radius[{i}] = {:?}: the Peskin kernel needs one radius for all beads, here {common:?}",
            bead.radius
        );
    }
    Ok(())
}
