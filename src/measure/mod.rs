//! From solutions to what instruments report, and back.

mod average;
mod ensemble;
mod fit;
mod parameter;
mod qcm;
mod rational;
mod spectrum;
mod uncertainty;

pub use average::Average;
pub use ensemble::Ensemble;
pub use fit::{Fit, FrequencyConvention, Measurement};
pub use parameter::{BondConstant, Quantity};
pub use qcm::{Resonator, Shifts};
pub use spectrum::Response;
pub use uncertainty::{FitResult, Fitted};
