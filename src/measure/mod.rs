//! From solutions to what instruments report, and back.

mod analysis;
mod arrangement;
mod average;
mod ensemble;
mod fit;
mod interpolation;
mod mean;
mod modes;
mod periodogram;
mod probe;
mod qcm;
mod rational;
mod recording;
mod spectrum;
mod static_limit;
mod structure;
mod tether;

pub use analysis::{Analysis, Sample};
pub use average::Average;
pub use ensemble::Ensemble;
pub use fit::{Candidate, Choice, Constant, Finding, Findings, Goodness, Grade, Misfit, Role};
pub(crate) use fit::{readable, table};
pub use mean::{RunningMean, StreamedShifts};
pub use periodogram::{Spectrum, SpectrumPoint};
pub use qcm::{Resonator, Shifts};
pub(crate) use recording::{Fundamental, HIGHEST_OVERTONE, LEAST_RESONANCE, excursion, is_same_crystal};
pub use recording::{InstrumentError, MeanShifts, Recording, ZeroSource};
pub use spectrum::Response;
pub use structure::{
    BondConstant, Fit, FitResult, Fitted, FrequencyConvention, Length, Measurement, Parameter, Quantity,
    SphereConstant,
};
