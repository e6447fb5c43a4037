//! Beads, springs, tethers and rigid bodies in oscillatory Stokes flow.

mod error;
pub mod model;
mod numerics;

pub use error::{Error, Result};

/// A phasor; time enters as exp(-iωt).
pub type C64 = num_complex::Complex64;
/// A point or a real vector.
pub type Vec3 = [f64; 3];
/// A vector of phasors.
pub type Phasor3 = [C64; 3];
