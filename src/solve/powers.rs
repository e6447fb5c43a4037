//! The results of a solve that the tolerance is about.

use super::margins::{CANCELLATION, ROUNDED_POWER};
use crate::C64;
use crate::numerics::{difference, norm};

/// All are given as powers, so that those of the wall and of the external forces can be added.
#[derive(Clone, Copy, Debug)]
pub struct Powers {
    /// The force on the wall times the wall's speed, and the same for the sum of the sizes of its terms.
    pub at_wall: [C64; 2],
    pub wall_terms: f64,
    /// The sum of the conjugate external forces times the velocities where they act, and that of their sizes.
    pub external: C64,
    pub external_terms: f64,
    /// The power that the ambient flow would spend on the elements if they were held still.
    pub ambient: f64,
}

impl Powers {
    /// What an error is measured against. A load whose terms cancel is held to a share of those instead.
    pub fn size(&self) -> f64 {
        norm(&self.at_wall).max(CANCELLATION * self.wall_terms) + self.external_terms
    }

    /// The relative change from a `coarse` solve.
    pub fn change_from(&self, coarse: &Self) -> f64 {
        let noise = ROUNDED_POWER * (self.ambient + self.external_terms) + f64::MIN_POSITIVE;
        let external = self.external - coarse.external;
        let overall = (norm(&difference(&self.at_wall, &coarse.at_wall)) + external.norm() - noise)
            / (self.size() + noise);
        // A thermal spectrum is the dissipation, which a stiff trap makes a small part of the whole.
        let dissipation = (external.re.abs() - noise) / (self.external.re.abs() + noise);
        if self.ambient == 0.0 { overall.max(dissipation) } else { overall }
    }
}
