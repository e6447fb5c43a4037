//! The verdict where the instrument has no error but its noise. It must allow for all that is doubtful about that noise.

use super::common::{allow_for_common_errors, common_errors};
use super::data::Series;
use super::law::Trial;
use super::projection::RunFit;
use crate::Result;
use crate::measure::fit::{Goodness, is_too_large};
use crate::numerics::statistics::mean;
use crate::warning::{WarningKind, warn};
use nalgebra::DMatrix;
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
    /// Whether Δf/n or ΔD fails by itself. A noise that is slow in one would otherwise excuse a misfit in the other.
    pub(super) fn one_kind_misfits(
        &self,
        best: &RunFit,
        trial: &Trial<'_>,
        gram: &DMatrix<f64>,
    ) -> Result<bool> {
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

    /// The degrees of freedom to which the noise of all the columns together is known.
    pub(super) fn freedom_of_noise(&self) -> f64 {
        let of_one_column = (self.selection.noise_freedom - 2.0).max(1.0);
        (of_one_column * self.selection.columns() as f64).min(self.freedom_of_shape())
    }

    fn freedom_of_shape(&self) -> f64 {
        if self.selection.is_white() { f64::INFINITY } else { SHAPE_FREEDOM }
    }

    /// `gram` has the columns of the `shared` constants, of the common errors and of the residuals.
    pub(super) fn verdict_by_noise(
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
        let spreads = || self.selection.spreads.iter();
        let usual = mean(spreads().map(|spread| spread.persistence));
        // Then the model can pass only because the baseline says so little of the noise.
        let is_underrated = ratio > UNDERRATED && is_too_large(ratio, freedom, f64::INFINITY);
        let in_scatters = (ratio * mean(spreads().map(|spread| spread.beyond_scatter))).sqrt();
        let is_rejected = one_kind_misfits
            || is_too_large(ratio * self.noise_bias(), freedom / usual, self.freedom_of_noise())
            || is_pulled_too_far(baseline_pull + model_pull, self.freedom_of_shape())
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
}
