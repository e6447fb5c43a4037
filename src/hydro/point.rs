//! The flow at one point, as users get it.

use crate::{C64, Phasor3};

/// The liquid at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Flow {
    /// The velocity.
    pub velocity: Phasor3,
    /// The pressure.
    pub pressure: C64,
}
