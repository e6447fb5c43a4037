//! The findings of a series' fit, with their errors.
//!
//! Each common error (see `verdict.rs`) is carried through the fit by itself, to first order.

use super::limits::{self, Limits, Profile};
use super::row::Row;
use super::verdict::{Judgement, common_errors, warn_of_lenient_verdict};
use super::{Estimate, Law, Series, Trial};
use crate::Result;
use crate::measure::analysis::constants::{Constant, Role};
use crate::measure::analysis::findings::{Finding, Findings, Goodness, correlations};
use crate::measure::analysis::statistics::Inverse;
use crate::measure::fit::is_failed_trial;
use crate::numerics::memory;
use nalgebra::{DMatrix, DVector};

/// The relative step by which a derived quantity is differentiated.
const DERIVED_STEP: f64 = 1e-6;
/// A model of which less than this share is signal decides nothing, since the noise itself is not known well enough.
const LEAST_SIGNAL: f64 = 0.5;

/// Gives the derived quantities, in their order among the constants, from the values of all.
pub(in crate::measure::analysis) type Derive<'a> = &'a (dyn Fn(&[f64]) -> Vec<f64> + Sync);

/// How the shared constants answer to the errors.
struct Shared {
    /// Their covariance from the noise.
    noise: Inverse,
    /// Their change by each common error.
    responses: DMatrix<f64>,
    /// The factor on the variance from one time's own noise.
    misfit: f64,
    /// The factor on the common errors, where an accepted fit shows that the noise was underrated.
    underrated: f64,
    /// The χ² above its minimum that one time's thickness may not exceed.
    excess: f64,
    /// The shared thicknesses that have only a lower limit, each as its place among the axes and that limit.
    limits: Vec<(usize, f64)>,
}

/// The values of all the constants at one time, and the covariance of the shared ones and then of its own.
struct Moment {
    values: Vec<f64>,
    covariance: Inverse,
    /// The constants whose values are only lower limits.
    limited: Vec<usize>,
}

impl Series<'_> {
    /// The findings at the `best` constants, once the noise has been revised by their residuals.
    pub fn conclude(
        &self,
        law: &dyn Law,
        best: &Estimate,
        constants: &[Constant],
        derive: Derive<'_>,
    ) -> Result<Findings> {
        memory::scratch(self.selection.data.len())?;
        let model = self.model(&*law.at(&best.unknowns.values)?, best)?;
        let misses: Vec<f64> =
            model.iter().zip(&self.selection.data).map(|(model, datum)| model - datum.value).collect();
        let revised = self.selection.revised(&misses).map(|selection| self.with_selection(selection));
        self.selection.warn_of_slow_noise(&revised.as_ref().unwrap_or(self).selection);
        // The residuals of a model that is rejected even so tell nothing of the noise.
        if let Some(revised) = revised
            && !revised.judge(&revised.trial(law, best.unknowns.clone())?, best)?.goodness.is_rejected
        {
            return match revised.descend_along(law, best.clone()) {
                Err(error) if is_failed_trial(&error) => revised.findings(law, best, constants, derive),
                nearby => revised.findings(law, &nearby?, constants, derive),
            };
        }
        self.findings(law, best, constants, derive)
    }

    fn findings(
        &self,
        law: &dyn Law,
        best: &Estimate,
        constants: &[Constant],
        derive: Derive<'_>,
    ) -> Result<Findings> {
        let unknowns = &best.unknowns;
        let trial = self.trial(law, unknowns.clone())?;
        let fit = |row: usize| self.row_of(best, &trial, row);
        let data: Vec<f64> = self.selection.data.iter().map(|datum| datum.value).collect();
        let Judgement { model, residuals, gram, goodness, signal } = self.judge(&trial, best)?;
        warn_of_lenient_verdict(&goodness);
        let mut shared = self.shared_errors(best, &trial, &gram, &goodness, signal)?;
        shared.limits = self.shared_limits(law, best, &goodness)?;

        let mut quantities: Vec<Finding> = constants.iter().map(Finding::new).collect();
        let derived = (0..constants.len()).filter(|&index| constants[index].role == Role::Derived);
        let indices: Vec<usize> = unknowns.axes().map(|axis| axis.index).chain(derived).collect();
        let estimates = |row: usize| {
            let moment = shared.moment(&fit(row), &trial);
            (moment.estimates(&trial, derive), moment.limited)
        };
        let mut limits = Limits::default();
        for (row, (estimates, limited)) in self.each_row(estimates)?.enumerate() {
            limits.note(row, &limited);
            for (&index, [value, error]) in indices.iter().zip(estimates) {
                if row == 0 || constants[index].role != Role::Shared && !unknowns.per_time.is_empty() {
                    quantities[index].push(value, error);
                }
            }
        }
        limits.warn(&quantities, &self.selection.time);
        limits::warn_of_fork(best, &quantities, &self.selection.time);
        let last = shared.moment(&fit(self.rows() - 1), &trial);
        Ok(Findings {
            quantities,
            correlations: correlations(unknowns, &last.covariance.matrix),
            goodness,
            points: self.selection.time.clone(),
            overtones: self.selection.overtones.clone(),
            data,
            model,
            residuals,
        })
    }

    fn shared_errors(
        &self,
        best: &Estimate,
        trial: &Trial<'_>,
        gram: &DMatrix<f64>,
        goodness: &Goodness,
        signal: f64,
    ) -> Result<Shared> {
        let (shared, last) = (trial.unknowns.shared.len(), gram.nrows() - 1);
        let mut noise = Inverse::new(&gram.view((0, 0), (shared, shared)).into());
        let responses = -&noise.matrix * gram.view((0, shared), (shared, last - shared));
        let persistence = self.selection.persistence();
        if goodness.is_rejected || persistence == 1.0 || noise.is_flat.contains(&true) {
            noise.matrix *= if goodness.is_rejected {
                goodness.error_scale.powi(2).max(persistence)
            } else {
                persistence
            };
        } else {
            // Each column's noise averages down at its own rate.
            let spreads = &self.selection.spreads;
            let lasting = self.gram(|row| {
                let row = self.row_of(best, trial, row);
                let slopes = row.unabsorbed(row.columns(trial, &[]).remove_column(shared));
                slopes.map_with_location(|column, _, slope| slope * spreads[column].persistence.sqrt())
            })?;
            noise.matrix = &noise.matrix * lasting * &noise.matrix;
        }
        let underrated = if goodness.is_rejected { 1.0 } else { goodness.error_scale };
        noise.matrix *= (underrated / signal.max(LEAST_SIGNAL)).powi(2);
        noise.is_flat.iter_mut().for_each(|is_flat| *is_flat |= signal < LEAST_SIGNAL);
        let misfit = if goodness.is_rejected { gram[(last, last)] / goodness.freedom.max(1.0) } else { 1.0 };
        let misfit = misfit.max(self.selection.coupling()) * underrated.powi(2);
        Ok(Shared {
            noise,
            responses,
            misfit,
            underrated,
            excess: limits::excess(self.rows()),
            limits: Vec::new(),
        })
    }
}

impl Shared {
    /// Of the shared constants, and then of those of this time. The `columns` are the row's, with its common errors.
    fn covariance(&self, row: &Row<'_>, columns: &DMatrix<f64>) -> Inverse {
        let (shared, common) = self.responses.shape();
        let own = Inverse::new(&row.jacobian.tr_mul(&row.jacobian));
        let count = own.is_flat.len();
        let follows = -&own.matrix * row.jacobian.tr_mul(columns);
        let mut by_shared = DMatrix::identity(shared + count, shared);
        by_shared.rows_mut(shared, count).copy_from(&follows.columns(0, shared));
        let mut by_common = &by_shared * &self.responses;
        let mut direct = by_common.rows_mut(shared, count);
        direct += follows.columns(shared, common);
        by_common *= self.underrated;
        let mut matrix =
            &by_shared * &self.noise.matrix * by_shared.transpose() + &by_common * by_common.transpose();
        let mut own_block = matrix.view_mut((shared, shared), (count, count));
        own_block += own.matrix * self.misfit;
        Inverse { matrix, is_flat: [self.noise.is_flat.as_slice(), &own.is_flat].concat() }
    }

    /// What is known at one time, with limits and wider errors where χ² levels off.
    fn moment(&self, row: &Row<'_>, trial: &Trial<'_>) -> Moment {
        let columns = row.columns(trial, &common_errors(row, trial));
        let mut covariance = self.covariance(row, &columns);
        let mut limits = self.limits.clone();
        let axes: Vec<_> = trial.unknowns.axes().collect();
        for place in trial.unknowns.shared.len()..axes.len() {
            covariance.is_flat[place] |= row.is_mute(&*trial.curve, &trial.unknowns.per_time, axes[place]);
            let Some(profile) = Profile::new(row, trial, place, &columns, &covariance, self.misfit) else {
                continue;
            };
            if let Some(limit) = profile.lower_limit(self.excess) {
                limits.push((place, limit));
            } else {
                let variance = &mut covariance.matrix[(place, place)];
                *variance = variance.max(profile.least_error(self.excess).powi(2));
            }
        }
        let mut values = row.values.clone();
        for &(place, limit) in &limits {
            values[axes[place].index] = limit;
            covariance.is_flat[place] = true;
            covariance.matrix.row_mut(place).fill(0.0);
            covariance.matrix.column_mut(place).fill(0.0);
        }
        Moment { values, covariance, limited: limits.iter().map(|&(place, _)| axes[place].index).collect() }
    }
}

impl Moment {
    /// The value and the error of each fitted constant and then of each derived one.
    fn estimates(&self, trial: &Trial<'_>, derive: Derive<'_>) -> Vec<[f64; 2]> {
        let Inverse { matrix, is_flat } = &self.covariance;
        let error = |gradient: DVector<f64>| {
            let is_lost = gradient.iter().zip(is_flat).any(|(&slope, &is_flat)| is_flat && slope != 0.0);
            if is_lost { f64::INFINITY } else { gradient.dot(&(matrix * &gradient)).sqrt() }
        };
        let axes = || trial.unknowns.axes();
        let slopes: Vec<Vec<f64>> = axes()
            .map(|axis| {
                let sides = axis.coordinate.around(self.values[axis.index], DERIVED_STEP);
                let mut values = self.values.clone();
                let [low, high] = sides.map(|side| {
                    values[axis.index] = side;
                    derive(&values)
                });
                low.iter().zip(high).map(|(low, high)| (high - low) / (sides[1] - sides[0])).collect()
            })
            .collect();
        let count = slopes.len();
        let fitted = axes().enumerate().map(|(i, axis)| {
            [self.values[axis.index], error(DVector::from_fn(count, |j, _| f64::from(i == j)))]
        });
        let derived = derive(&self.values)
            .into_iter()
            .enumerate()
            .map(|(k, value)| [value, error(DVector::from_fn(count, |j, _| slopes[j][k]))]);
        fitted.chain(derived).collect()
    }
}
