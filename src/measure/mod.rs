//! From solutions to what instruments report.

mod qcm;

pub use qcm::{Resonator, Shifts};
