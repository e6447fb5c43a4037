//! Fits a [`Law`] to a recording, with some constants shared and others free at each time.
//!
//! - `data.rs` holds the recording's rows, and `time_fit.rs` fits one of them from a start.
//! - `path.rs` finds each time's start by following a branch along the run, and `merit.rs` weighs the branches.
//! - `projection.rs` leads the shared constants to the nearest minimum, and `search.rs` chooses among the minima.
//! - `verdict.rs` judges the fit, `errors.rs` gives its errors, and `limits.rs` the limits that replace some of those.
//!
//! Each of them passes over the times a bounded number of times, so a fit's cost is linear in their number.

mod data;
mod errors;
mod law;
mod limits;
mod merit;
mod path;
mod projection;
mod search;
mod time_fit;
mod verdict;

pub(super) use data::Series;
pub(super) use law::{Curve, Echoes, Law, Trial};
pub(super) use projection::RunFit;
pub(super) use search::Optimum;
