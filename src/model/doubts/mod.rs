//! What is doubtful about a model that can nevertheless be solved. `docs/warnings.md` lists the same
//! checks for users.

mod bodies;
mod bonds;
mod crowding;
mod exact;
mod particles;
mod resolution;

use super::Model;
use crate::Fluid;
use crate::warning::{WarningKind, Warnings};

/// What a solid's beads are too coarse for. The tolerance still holds for the beads themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unresolved {
    /// A free body or an elastic network is within about a bead of the wall or of another solid.
    pub gap: bool,
    /// The penetration depth is less than 2.5 bead radii.
    pub penetration: bool,
    /// Solids overlap each other, their periodic images or the wall.
    pub overlap: bool,
}

impl Unresolved {
    pub(crate) fn among(warnings: &Warnings) -> Self {
        Self {
            gap: warnings.contains(WarningKind::Gap),
            penetration: warnings.contains(WarningKind::Penetration),
            overlap: warnings.contains(WarningKind::Overlap),
        }
    }
}

impl Model {
    /// The doubts about the solids' geometry, which is all that a resistance depends on.
    pub(crate) fn doubts_about_solids(&self, fluid: Fluid, omega: f64) -> Warnings {
        self.review_solids(&particles::find(self), fluid, omega)
    }

    /// The doubts about a solve at `omega`, where the liquid is `fluid`.
    pub(crate) fn doubts(&self, fluid: Fluid, omega: f64) -> Warnings {
        let particles = particles::find(self);
        let mut warnings = self.review_solids(&particles, fluid, omega);
        bodies::check_spins(self, &mut warnings);
        bonds::check(self, &mut warnings);
        crowding::check_coverage(self, &particles, &mut warnings);
        bodies::check_masses(self, &particles, &mut warnings);
        warnings
    }

    fn review_solids(&self, particles: &[particles::BeadParticle], fluid: Fluid, omega: f64) -> Warnings {
        let mut warnings = Warnings::default();
        bodies::check_forms(self, &mut warnings);
        resolution::check_shear_layer(self, particles, fluid.alpha(omega), &mut warnings);
        resolution::check_gaps(self, particles, &mut warnings);
        crowding::check_overlaps(self, particles, &mut warnings);
        exact::check(self, particles, &mut warnings);
        warnings
    }
}
