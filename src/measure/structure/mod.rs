//! A structure of the user's own, as a model to fit.
//!
//! A [`Quantity`] is a kind of constant, and a [`Parameter`] is one value of it that some parts share. A [`VariedStructure`]
//! gives the load and its derivatives by those. [`Fit`] compares that with one set of shifts, and an
//! [`Analysis`](crate::Analysis) with a whole recording.

mod fit;
mod loads;
mod parameter;
mod quantity;

pub use fit::{Fit, FitResult, Fitted, FrequencyConvention, Measurement};
pub use parameter::Parameter;
pub use quantity::{BondConstant, Length, Quantity, SphereConstant};

pub(super) use loads::{MeanLoads, VariedStructure};
pub(super) use quantity::{CONTACT_MODES, MEMBRANE_MODES};
