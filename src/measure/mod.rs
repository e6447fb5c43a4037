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
mod qcm;
mod rational;
mod recording;
mod spectrum;
mod static_limit;
mod tether;

pub use analysis::{Analysis, Constant, Finding, Findings, Goodness, Role, Sample};
pub use average::Average;
pub use ensemble::Ensemble;
pub use fit::{
    BondConstant, Fit, FitResult, Fitted, FrequencyConvention, Length, Measurement, Parameter, Quantity,
    SphereConstant,
};
pub use mean::{RunningMean, StreamedShifts};
pub use periodogram::{Spectrum, SpectrumPoint};
pub use qcm::{Resonator, Shifts};
pub(crate) use recording::{
    Fundamental, HIGHEST_OVERTONE, LEAST_RESONANCE, excursion, is_same_crystal, median,
};
pub use recording::{MeanShifts, Recording};
pub use spectrum::Response;
