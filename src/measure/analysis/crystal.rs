//! What every model of a sample on a crystal offers to an analysis.

use super::series::Series;
use crate::measure::fit::{Constant, Constants, Everyday, Findings, Key, Role};
use crate::solve::Bath;
use crate::{C64, Domain, Result};

/// The frequency of a power law's constants, which is at first the third overtone of the usual crystal.
pub(super) fn reference_frequency() -> Constant {
    Constant::new(
        "reference_frequency",
        "Hz",
        "The frequency at which the constants of a power law are given.",
    )
    .positive()
    .fixed_at(15e6)
    .at_most(Role::Fixed)
    .mistaken_for(Everyday::CRYSTAL)
}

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

    fn fit(&self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings>;

    /// The impedance at each overtone, for each of `amounts` in turn.
    fn simulate(&self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>>;
}
