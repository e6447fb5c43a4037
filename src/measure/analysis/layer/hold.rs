//! How the wall holds a rigid sphere, for the three ways that have tables.

use crate::measure::structure::CONTACT_MODES;

/// Spheres that move keep this many radii from each other, and so cover less.
pub(super) const SPACING: f64 = 0.1;
pub(super) const HIGHEST_MOVING_COVERAGE: f64 = 0.45;
/// Random sequential adsorption jams at 0.547, and placing spheres slows down well before that.
pub(super) const HIGHEST_COVERAGE: f64 = 0.5;
/// A constant this many times the value at which it competes with the liquid is rigid.
pub(super) const RIGID: f64 = 1e6;

/// The one way in which a contact gives, if it is rigid in all others.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Give {
    /// The sphere rocks about the point of the wall under it.
    Bending,
    /// It slides along the wall, and does not turn.
    Sliding,
}

impl Give {
    pub const BOTH: [Self; 2] = [Self::Bending, Self::Sliding];

    /// Its place among the constants of a [`Contact`](crate::Contact).
    pub fn mode(self) -> usize {
        match self {
            Self::Sliding => 0,
            Self::Bending => 2,
        }
    }

    /// A contact grows in proportion to its sphere, so its constants go as this power of the radius.
    pub fn power(self) -> i32 {
        CONTACT_MODES[self.mode()].size_power()
    }
}
