//! The one way to fit, which knows no model and no kind of data.
//!
//! 1. A model declares its [`Constants`], and keeps a [`Key`] to each. Users fix or free them by name.
//! 2. The model gives each an [`Axis`], which makes the [`Unknowns`].
//! 3. A kind of data implements [`Residuals`], and [`search`] finds the minima of their χ².
//! 4. The [`Covariance`] gives the errors, and [`Goodness`] the verdict.
//! 5. The [`Findings`] hold all that, and raise the doubts about it. Where several models were tried, they hold the [`Choice`].
//! 6. The [`summary`] puts them into words.

mod candidate;
mod constant;
mod constants;
mod coordinate;
mod covariance;
mod descent;
mod findings;
mod readable;
mod search;
mod summary;
mod units;
mod unknowns;
mod verdict;

pub use candidate::{Candidate, Choice};
pub use constant::{Constant, Role};
pub use findings::{Finding, Findings};
pub use verdict::{Goodness, Grade, Misfit};

pub(crate) use readable::readable;
pub(crate) use summary::table;

pub(super) use candidate::INTERVAL_RISE;
pub(super) use constants::{Constants, Key, Values};
pub(super) use coordinate::Coordinate;
pub(super) use covariance::{Covariance, with_unit_diagonal};
pub(super) use descent::{Evaluation, NEGLIGIBLE_GAIN, Point, Residuals, is_failed_trial};
pub(super) use search::{Effort, Trials, approach, descend, search};
pub(super) use units::{Everyday, UnitDoubts};
pub(super) use unknowns::{Axis, Unknowns, adopt, distance};
pub(super) use verdict::{AS_GOOD, FAIR, is_too_large};
