//! Beads, springs, tethers and rigid bodies in oscillatory Stokes flow.
//!
//! A [`Domain`] holds a [`Model`] and solves it; [`capi`] is the same for C.
//!
//! ```
//! use oscistokes::{Attachment, Bead, Bond, Boundary, Cell, Domain, Fluid, Linker, Resonator};
//!
//! let mut domain = Domain::new(Cell::new(Boundary::Wall, 45e-9, 45e-9)?, Fluid::new(1e-3, 1e3)?);
//! let bead = domain.add_beads(&[Bead::new([5e-9, 0.0, 5e-9], 2.5e-9, 1.3e-23)])?;
//! domain.add_linkers(&[Linker::new(Attachment::Bead(bead), [0.0, 0.0], Bond::new(1e-3, 5e-11))])?;
//! let shifts = Resonator::new(5e6, Resonator::QUARTZ)?.sweep(&mut domain, &[3, 5, 7])?;
//! assert!(shifts.iter().all(|shift| shift.frequency < 0.0 && shift.dissipation > 0.0));
//! # Ok::<(), oscistokes::Error>(())
//! ```

#[cfg(test)]
extern crate self as oscistokes;

pub mod capi;
mod error;
mod formats;
mod hydro;
mod measure;
mod model;
mod numerics;
mod solve;
mod stored;
mod warning;

pub use error::{Error, Result};
pub use formats::*;
pub use hydro::Engine;
pub use hydro::Flow;
pub use hydro::cuda::{CudaDevice, add_cuda_folder, cuda_devices};
pub use hydro::particle::{SphereDegrees, SphereGradient};
pub use measure::*;
pub use model::*;
pub use solve::*;
pub use warning::{Warning, WarningKind, Warnings};

/// A phasor; time enters as exp(-iωt).
pub type C64 = num_complex::Complex64;
/// A point or a real vector.
pub type Vec3 = [f64; 3];
/// A vector of phasors.
pub type Phasor3 = [C64; 3];
