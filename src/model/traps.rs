//! Harmonic traps and cantilevers, fixed in the laboratory.

use super::{Model, append};
use crate::error::{element, span};
use crate::{Result, Vec3};

/// A harmonic well fixed in the laboratory.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Trap {
    /// The bead that it holds.
    pub bead: usize,
    /// Stiffness along x, y and z.
    pub stiffness: Vec3,
    /// The holder's own friction against the laboratory, such as a cantilever's, along each axis.
    pub friction: Vec3,
    /// The holder's own effective mass along each axis.
    pub mass: Vec3,
}

impl Trap {
    /// A trap on one bead.
    pub fn new(bead: usize, stiffness: Vec3) -> Self {
        Self { bead, stiffness, friction: [0.0; 3], mass: [0.0; 3] }
    }
}

impl Model {
    /// All traps, in the order added.
    pub fn traps(&self) -> &[Trap] {
        &self.parts.traps
    }

    /// Adds traps and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bead does not exist or a constant is negative.
    pub fn add_traps(&mut self, traps: &[Trap]) -> Result<usize> {
        self.check_traps(traps)?;
        append(&mut self.parts.traps, traps.iter().copied())
    }

    /// Replaces the traps from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_traps`], and if there are not that many traps.
    pub fn set_traps(&mut self, first: usize, traps: &[Trap]) -> Result<()> {
        let range = span(first, traps.len(), self.traps().len(), "traps")?;
        self.check_traps(traps)?;
        self.parts.traps[range].copy_from_slice(traps);
        Ok(())
    }

    fn check_traps(&self, traps: &[Trap]) -> Result<()> {
        for (i, trap) in traps.iter().enumerate() {
            self.check_bead(element("beads", i), trap.bead)?;
            element("stiffness_xyz", i).all_non_negative(&trap.stiffness)?;
            element("friction_xyz", i).all_non_negative(&trap.friction)?;
            element("mass_xyz", i).all_non_negative(&trap.mass)?;
        }
        Ok(())
    }
}
