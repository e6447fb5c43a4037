//! Fits a [`Law`] to a recording, with some constants shared and others free at each time.
//!
//! - `data.rs` holds the recording's rows, and `time_fit.rs` fits one of them from a start.
//! - `background.rs` adds a solution's viscosity and a drift to any law.
//! - `path.rs` finds each time's start by following a branch along the run, and `merit.rs` weighs the branches.
//! - `projection.rs` leads the shared constants to the nearest minimum, and `search.rs` chooses among the minima.
//! - `verdict.rs` judges the fit, with `common.rs` and `by_noise.rs`, and `misfit.rs` grades it.
//! - `errors.rs` gives its errors, and `limits.rs` the limits that replace some of those.
//! - `extrapolation.rs` gives a layer's height with no law at all.
//!
//! Each of them passes over the times a bounded number of times, so a fit's cost is linear in their number.

mod background;
mod by_noise;
mod common;
mod data;
mod errors;
mod extrapolation;
mod law;
mod limits;
mod merit;
mod misfit;
mod path;
mod projection;
mod search;
mod time_fit;
mod verdict;

pub(super) use background::Background;
pub(super) use data::Series;
pub(super) use law::{Curve, Echoes, Law, Trial};
pub(super) use projection::RunFit;
pub(super) use search::Optimum;
