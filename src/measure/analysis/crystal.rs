//! What every model of a sample on a crystal offers to an analysis.

use super::series::Series;
use crate::measure::fit::{Constants, Findings, Key};
use crate::solve::Bath;
use crate::{C64, Domain, Result};

/// What a model is given.
#[derive(Clone, Copy)]
pub(super) struct Experiment<'a> {
    pub constants: &'a Constants,
    pub domain: &'a Domain,
    /// The domain's liquid and settings, which threads can share.
    pub bath: &'a Bath,
    /// Of each overtone.
    pub omega: &'a [f64],
}

/// Each model makes a [`Law`](super::series::Law) of its constants, and leaves the fit itself to the [`Series`].
pub(super) trait OnCrystal {
    /// The constant that says how much of the sample there is.
    fn amount(&self) -> Key;

    fn fit(&mut self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings>;

    /// The impedance at each overtone, for each of `amounts` in turn.
    fn simulate(&mut self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>>;
}
