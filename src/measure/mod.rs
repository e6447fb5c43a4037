//! From solutions to what instruments report, and back.

mod arrangement;
mod average;
mod ensemble;
mod fit;
mod interpolation;
mod modes;
mod qcm;
mod rational;
mod spectrum;
mod static_limit;
mod tether;

pub use average::Average;
pub use ensemble::Ensemble;
pub use fit::{
    BondConstant, Fit, FitResult, Fitted, FrequencyConvention, Measurement, Parameter, Quantity,
    SphereConstant,
};
pub use qcm::{Resonator, Shifts};
pub use spectrum::Response;
