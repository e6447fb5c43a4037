//! Beads, springs, tethers and rigid bodies in oscillatory Stokes flow.

mod error;
mod hydro;
pub mod model;
mod numerics;
mod solve;

pub use error::{Error, Result};
pub use hydro::Engine;
pub use model::*;
pub use solve::*;

/// A phasor; time enters as exp(-iωt).
pub type C64 = num_complex::Complex64;
/// A point or a real vector.
pub type Vec3 = [f64; 3];
/// A vector of phasors.
pub type Phasor3 = [C64; 3];
