//! Errors that all times share.
//!
//! The noise of single readings averages down along a run. The errors of the baseline and of the model do not. Each
//! such *common* error is one more unknown, at the price of its own square.

use super::data::{Series, in_deviations};
use super::law::{Law, Trial};
use super::limits;
use super::projection::RunFit;
use super::time_fit::TimeFit;
use crate::Result;
use crate::measure::fit::Covariance;
use nalgebra::{DMatrix, DVector};

/// The changes of a time's residuals by one standard deviation of each common error.
pub(super) fn common_errors(fit: &TimeFit<'_>, trial: &Trial<'_>) -> Vec<DVector<f64>> {
    let columns = fit.data.len();
    let of_baseline = (0..2 * columns).map(|error| {
        let (own, kind) = (error / 2, error % 2);
        in_deviations(
            fit.data,
            (0..columns).map(|column| if column == own { fit.data[own].baseline_errors[kind] } else { 0.0 }),
        )
    });
    let mut of_model = trial.curve.errors(&fit.values);
    if fit.series.has_lasting_errors() {
        of_model.extend(trial.curve.idealisations(&fit.values));
    }
    let of_model = of_model.iter().map(|change| fit.change(change));
    of_baseline.chain(of_model).chain(limits::biases(fit, trial)).collect()
}

/// A fit that has been minimised over the common errors too, each at the price of its own square.
pub(super) struct Allowance {
    pub chi_square: f64,
    /// The weights with which the columns of the Gram matrix make up the residuals that are left.
    pub weights: DVector<f64>,
}

pub(super) fn allow_for_common_errors(gram: &DMatrix<f64>, shared: usize) -> Allowance {
    let last = gram.nrows() - 1;
    let priced = DMatrix::from_fn(last, last, |i, j| gram[(i, j)] + f64::from(i == j && i >= shared));
    let slope = gram.view((0, last), (last, 1));
    let step = Covariance::new(&priced).matrix * slope;
    Allowance {
        chi_square: (gram[(last, last)] - step.dot(&slope)).max(0.0),
        weights: DVector::from_fn(last + 1, |i, _| if i < last { -step[i] } else { 1.0 }),
    }
}

impl Series<'_> {
    pub(super) fn time_fit(&self, estimate: &RunFit, trial: &Trial<'_>, row: usize) -> TimeFit<'_> {
        TimeFit::at(
            self,
            self.selection.row(row),
            &*trial.curve,
            &trial.unknowns.per_time,
            estimate.values(row),
        )
    }

    /// The sums over all rows of the products of three kinds of column: the derivatives by the shared constants, then the
    /// common errors, and last the residuals. What each time's own constants can absorb is left out.
    pub(super) fn gram_of_errors(&self, estimate: &RunFit, trial: &Trial<'_>) -> Result<DMatrix<f64>> {
        self.gram(|row| {
            let fit = self.time_fit(estimate, trial, row);
            fit.unabsorbed(fit.columns(trial, &common_errors(&fit, trial)))
        })
    }

    /// The χ² of an estimate, with the common errors allowed for, and the rows' weights lowered by `persistence`.
    pub(super) fn allowed_chi_square(
        &self,
        law: &dyn Law,
        estimate: &RunFit,
        persistence: f64,
    ) -> Result<f64> {
        let gram = self.gram_of_errors(estimate, &law.trial(&estimate.unknowns)?)?;
        Ok(allow_for_common_errors(&(gram / persistence), estimate.unknowns.shared.len()).chi_square)
    }
}
