//! The verdict on a series' fit.
//!
//! The noise of single readings averages down along a run. The errors of the baseline and of the model do not, since
//! all times share them. χ² allows for each such *common* error.

use super::data::{Series, in_deviations};
use super::law::{Curve, Law, Trial};
use super::limits;
use super::projection::RunFit;
use super::time_fit::TimeFit;
use crate::Result;
use crate::measure::fit::{Covariance, Goodness, is_too_large};
use crate::numerics::statistics::mean;
use crate::warning::{WarningKind, warn};
use nalgebra::{DMatrix, DVector};
use std::ops::Range;

/// The sizes of the common errors are estimates, which are worth about this many degrees of freedom.
const COMMON_FREEDOM: f64 = 10.0;
/// The grid of shapes gives the variance of a correlated noise to about a fifth, as this many degrees of freedom would.
const SHAPE_FREEDOM: f64 = 40.0;
/// A χ² of this many times its freedom is more than the usual error of the noise's estimate explains.
const UNDERRATED: f64 = 2.0;
/// Such a model is rejected even so if it misses by this many times the baseline's scatter. A slow noise could be as
/// large, but nothing in the run shows that it is.
const MOST_SCATTERS: f64 = 4.0;

/// A model beside the data.
pub(super) struct Judgement {
    pub model: Vec<f64>,
    pub residuals: Vec<f64>,
    /// The sums over all rows of the products of three kinds of column: the derivatives by the shared constants, then the
    /// common errors, and last the residuals. What each time's own constants can absorb is left out.
    pub gram: DMatrix<f64>,
    pub goodness: Goodness,
    /// The share of the model that is not noise.
    pub signal: f64,
}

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
    let of_model = trial.curve.errors(&fit.values);
    let of_model = of_model.iter().map(|change| fit.change(change));
    of_baseline.chain(of_model).chain(limits::biases(fit, trial)).collect()
}

/// A fit that has been minimised over the common errors too, each at the price of its own square.
struct Allowance {
    chi_square: f64,
    /// The weights with which the columns of the Gram matrix make up the residuals that are left.
    weights: DVector<f64>,
}

fn allow_for_common_errors(gram: &DMatrix<f64>, shared: usize) -> Allowance {
    let last = gram.nrows() - 1;
    let priced = DMatrix::from_fn(last, last, |i, j| gram[(i, j)] + f64::from(i == j && i >= shared));
    let slope = gram.view((0, last), (last, 1));
    let step = Covariance::new(&priced).matrix * slope;
    Allowance {
        chi_square: (gram[(last, last)] - step.dot(&slope)).max(0.0),
        weights: DVector::from_fn(last + 1, |i, _| if i < last { -step[i] } else { 1.0 }),
    }
}

pub(super) fn warn_of_lenient_verdict(&Goodness { is_rejected, error_scale, .. }: &Goodness) {
    if !is_rejected && error_scale > 1.0 {
        warn(
            WarningKind::Baseline,
            format_args!(
                "the model misses by {error_scale:.1} times the noise, but the baseline tells too little of that noise \
                 to reject it; lengthen the baseline, or give the noise"
            ),
        );
    }
}

impl Series<'_> {
    pub(super) fn judge(&self, trial: &Trial<'_>, best: &RunFit) -> Result<Judgement> {
        let model = self.model(&*trial.curve, best)?;
        let misses = model.iter().zip(&self.selection.data);
        let residuals: Vec<f64> =
            misses.map(|(model, datum)| (model - datum.value) / datum.deviation).collect();
        let free = self.each_row(|row| self.time_fit(best, trial, row).free_constants())?.sum::<usize>();
        let shared = trial.unknowns.shared.len();
        let gram = self.gram_of_errors(best, trial)?;
        let freedom = self.count().saturating_sub(shared + free) as f64;
        let goodness =
            self.verdict(&gram, shared, freedom, &residuals, self.one_kind_misfits(best, trial, &gram)?);
        Ok(Judgement { signal: self.signal_share(&model, free), model, residuals, gram, goodness })
    }

    /// The model's shifts, laid out as the data.
    pub(super) fn model(&self, curve: &dyn Curve, best: &RunFit) -> Result<Vec<f64>> {
        let shifts = |row: usize| self.as_shifts(&curve.impedances(&best.values(row))).collect::<Vec<_>>();
        Ok(self.each_row(shifts)?.flatten().collect())
    }

    pub(super) fn time_fit(&self, estimate: &RunFit, trial: &Trial<'_>, row: usize) -> TimeFit<'_> {
        TimeFit::at(
            self,
            self.selection.row(row),
            &*trial.curve,
            &trial.unknowns.per_time,
            estimate.values(row),
        )
    }

    /// As [`Judgement::gram`] describes it.
    fn gram_of_errors(&self, estimate: &RunFit, trial: &Trial<'_>) -> Result<DMatrix<f64>> {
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

    /// Whether Δf/n or ΔD fails by itself. A noise that is slow in one would otherwise excuse a misfit in the other.
    fn one_kind_misfits(&self, best: &RunFit, trial: &Trial<'_>, gram: &DMatrix<f64>) -> Result<bool> {
        if self.selection.is_white() {
            return Ok(false);
        }
        let weights = allow_for_common_errors(gram, trial.unknowns.shared.len()).weights;
        let squares = |row: usize| {
            let fit = self.time_fit(best, trial, row);
            let left = fit.unabsorbed(fit.columns(trial, &common_errors(&fit, trial))) * &weights;
            [0, 1].map(|kind| left.iter().skip(kind).step_by(2).map(|miss| miss * miss).sum::<f64>())
        };
        let chi_squares = self.each_row(squares)?.fold([0.0; 2], |[f, d], own| [f + own[0], d + own[1]]);
        let noise_freedom = self.selection.noise_freedom;
        let fails = |kind: usize| {
            let data = self.selection.data.iter().skip(kind).step_by(2);
            let count = data.filter(|datum| !datum.value.is_nan()).count().max(1) as f64;
            let usual =
                mean(self.selection.spreads.iter().skip(kind).step_by(2).map(|spread| spread.persistence));
            let pooled =
                ((noise_freedom - 2.0).max(1.0) * self.selection.overtones.len() as f64).min(SHAPE_FREEDOM);
            is_too_large(chi_squares[kind] / count * self.noise_bias(), count / usual, pooled)
        };
        Ok(fails(0) || fails(1))
    }

    /// The mean of one over an estimated variance is too large by ν/(ν - 2). This undoes that.
    fn noise_bias(&self) -> f64 {
        1.0 - 2.0 / self.selection.noise_freedom.max(3.0)
    }

    /// `gram` has the columns of the `shared` constants, of the common errors and of the residuals.
    fn verdict(
        &self,
        gram: &DMatrix<f64>,
        shared: usize,
        freedom: f64,
        residuals: &[f64],
        one_kind_misfits: bool,
    ) -> Goodness {
        let last = gram.nrows() - 1;
        let persistence = self.selection.persistence();
        let chi_square = allow_for_common_errors(gram, shared).chi_square;
        // Slow noise along the run would otherwise be blamed on the common errors.
        let weights = allow_for_common_errors(&(gram / persistence), shared).weights;
        // The number of some common errors that act at all, and the sum of their prices.
        let pulled = |errors: Range<usize>| {
            let count = errors.clone().filter(|&i| gram[(i, i)] > 0.0).count() as f64;
            (count, errors.map(|i| weights[i].powi(2)).sum::<f64>())
        };
        let first_of_model = shared + 2 * self.selection.columns();
        let (of_baseline, baseline_pull) = pulled(shared..first_of_model);
        let (of_model, model_pull) = pulled(first_of_model..last);
        let common = of_baseline + of_model;
        let is_pulled_too_far = |pull: f64, most: f64| {
            is_too_large(pull / common.max(1.0), common, (COMMON_FREEDOM * common).min(most))
        };

        let ratio = chi_square / freedom.max(1.0);
        let most = if self.selection.is_white() { f64::INFINITY } else { SHAPE_FREEDOM };
        let of_one_column = (self.selection.noise_freedom - 2.0).max(1.0);
        let of_all_columns = (of_one_column * self.selection.columns() as f64).min(most);
        let spreads = || self.selection.spreads.iter();
        let usual = mean(spreads().map(|spread| spread.persistence));
        // Then the model can pass only because the baseline says so little of the noise.
        let is_underrated = ratio > UNDERRATED && is_too_large(ratio, freedom, f64::INFINITY);
        let in_scatters = (ratio * mean(spreads().map(|spread| spread.beyond_scatter))).sqrt();
        let is_rejected = one_kind_misfits
            || is_too_large(ratio * self.noise_bias(), freedom / usual, of_all_columns)
            || is_pulled_too_far(baseline_pull + model_pull, most)
            // The model's own errors are known as well as ever, however the noise is correlated.
            || is_pulled_too_far(baseline_pull.min(of_baseline) + model_pull, f64::INFINITY)
            || is_underrated && !self.selection.is_white() && in_scatters > MOST_SCATTERS;
        let goodness =
            Goodness::of_measured(chi_square, freedom, is_rejected, residuals, self.selection.columns());
        if is_underrated && !is_rejected {
            Goodness { error_scale: ratio.sqrt(), ..goodness }
        } else {
            goodness
        }
    }

    /// The share of the `model` that is not noise. Each of the `free` constants that follow time takes up one unit of
    /// χ² even from a blank run, and that tells nothing of the shared ones.
    fn signal_share(&self, model: &[f64], free: usize) -> f64 {
        let known = model.iter().zip(&self.selection.data).filter(|(_, datum)| !datum.value.is_nan());
        let explained: f64 = known.map(|(model, datum)| (model / datum.deviation).powi(2)).sum();
        (1.0 - free as f64 / explained).max(0.0)
    }
}
