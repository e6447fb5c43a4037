//! The findings of a series' fit, with their errors.
//!
//! Each common error (see `common.rs`) is carried through the fit by itself, to first order.

use super::by_noise::warn_of_lenient_verdict;
use super::common::common_errors;
use super::data::Series;
use super::law::{Law, Trial};
use super::limits::{self, LEAST_EXCESS, Limit, ThicknessProfile, edge};
use super::projection::RunFit;
use super::search::Optimum;
use super::time_fit::TimeFit;
use super::verdict::Judgement;
use crate::Result;
use crate::measure::fit::{
    Axis, Constants, Covariance, Findings, Goodness, Key, Role, Values, is_failed_trial,
};
use crate::numerics::memory;
use nalgebra::{DMatrix, DVector};

/// The relative step by which a derived quantity is differentiated.
const DERIVED_STEP: f64 = 1e-6;
/// A model of which less than this share is signal decides nothing, since the noise itself is not known well enough.
const LEAST_SIGNAL: f64 = 0.5;

/// How the shared constants answer to the errors.
struct SharedErrors {
    /// Their covariance from the noise.
    noise: Covariance,
    /// Their change by each common error.
    responses: DMatrix<f64>,
    /// The factor on the variance from one time's own noise, for a misfit and for overtones that move together.
    misfit: f64,
    /// The factor on the common errors, where an accepted fit shows that the noise was underrated.
    underrated: f64,
    /// The χ² above its minimum that one time's thickness may not exceed.
    excess: f64,
    /// The shared thicknesses that have only a lower limit.
    limits: Vec<Limit>,
}

/// The values of all the constants at one time, and the covariance of the shared ones and then of its own.
struct Moment {
    values: Values,
    covariance: Covariance,
    limits: Vec<Limit>,
}

impl Series<'_> {
    /// The findings at the `optimum`, with the doubts about them.
    pub fn conclude(&self, law: &dyn Law, optimum: &Optimum, constants: &Constants) -> Result<Findings> {
        let findings = self.findings_in_revised_noise(law, &optimum.best, constants)?;
        findings.warn(&optimum.best.unknowns, &optimum.rivals);
        Ok(findings)
    }

    /// The same for an `optimum` of this series' `stages`, which also give the verdict and the shared constants' errors.
    pub fn conclude_from(
        &self,
        stages: &Series<'_>,
        law: &dyn Law,
        optimum: &Optimum,
        constants: &Constants,
    ) -> Result<Findings> {
        memory::scratch(self.selection.data.len())?;
        self.selection.warn_of_slow_noise(&self.selection);
        let unknowns = &optimum.best.unknowns;
        let best =
            RunFit { unknowns: unknowns.clone(), path: self.follow(&*law.at(&unknowns.values)?, unknowns)? };
        let findings = self.findings_judged_by(stages, &optimum.best, law, &best, constants)?;
        findings.warn(unknowns, &optimum.rivals);
        Ok(findings)
    }

    fn findings_in_revised_noise(
        &self,
        law: &dyn Law,
        best: &RunFit,
        constants: &Constants,
    ) -> Result<Findings> {
        memory::scratch(self.selection.data.len())?;
        let model = self.model(&*law.at(&best.unknowns.values)?, best)?;
        let misses: Vec<f64> =
            model.iter().zip(&self.selection.data).map(|(model, datum)| model - datum.value).collect();
        let revised = self.selection.revised(&misses).map(|selection| self.with_selection(selection));
        self.selection.warn_of_slow_noise(&revised.as_ref().unwrap_or(self).selection);
        // The residuals of a model that is rejected even so tell nothing of the noise.
        if let Some(revised) = revised
            && !revised.goodness(law, best)?.is_rejected
        {
            return match revised.descend_along(law, best.clone()) {
                Err(error) if is_failed_trial(&error) => revised.findings(law, best, constants),
                nearby => revised.findings(law, &nearby?, constants),
            };
        }
        self.findings(law, best, constants)
    }

    fn findings(&self, law: &dyn Law, best: &RunFit, constants: &Constants) -> Result<Findings> {
        self.findings_judged_by(self, best, law, best, constants)
    }

    /// `judged` is the same estimate as `best`, for the rows of the `judge`.
    fn findings_judged_by(
        &self,
        judge: &Series<'_>,
        judged: &RunFit,
        law: &dyn Law,
        best: &RunFit,
        constants: &Constants,
    ) -> Result<Findings> {
        let (unknowns, trial) = (&best.unknowns, law.trial(&best.unknowns)?);
        let Judgement { gram, goodness, signal, has_signal } = judge.judge(&trial, judged)?;
        warn_of_lenient_verdict(&goodness);
        let mut shared = judge.shared_errors(judged, &trial, &gram, &goodness, signal)?;
        shared.limits = judge.shared_limits(law, judged, &goodness)?;
        let model = self.model(&*trial.curve, best)?;
        let moment = |row: usize| shared.moment(&self.time_fit(best, &trial, row), &trial);

        let mut findings = Findings {
            points: self.selection.time.clone(),
            overtones: self.selection.overtones.clone(),
            data: self.selection.data.iter().map(|datum| datum.value).collect(),
            misfit: Some(self.misfit(&model, &goodness, has_signal)),
            residuals: self.in_all_deviations(&model),
            model,
            ..Findings::new(constants, unknowns, &moment(self.rows() - 1).covariance, goodness)
        };
        for (i, axis) in unknowns.shared.iter().enumerate() {
            findings[axis.key].is_idle = gram[(i, i)] == 0.0;
        }
        shared
            .limits
            .iter()
            .for_each(|limit| findings[limit.key].limits = Some([limit.least, f64::INFINITY]));
        let sought: Vec<Key> =
            constants.keys(|constant| constant.is_fitted() || constant.role == Role::Derived).collect();
        let estimates = |row: usize| {
            let moment = moment(row);
            (moment.estimates(&trial, &sought), moment.limits)
        };
        let mut limited = Vec::new();
        for (row, (estimates, limits)) in self.each_row(estimates)?.enumerate() {
            limited.extend(limits.iter().map(|limit| (limit.key, row)));
            for (&key, [value, error]) in sought.iter().zip(estimates) {
                if row == 0 || constants[key].role != Role::Shared && !unknowns.per_time.is_empty() {
                    findings[key].push(value, error);
                }
            }
        }
        limits::warn_of_limits(&limited, &findings);
        limits::warn_of_fork(best, &findings);
        Ok(findings)
    }

    /// How many rows are worth one independent row, once a misfit counts as an error too.
    fn widened_persistence(&self, goodness: &Goodness) -> f64 {
        let (widening, persistence) = (goodness.error_scale.powi(2), self.selection.persistence());
        // With the noise alone, the widening holds the misfit's own persistence.
        if self.has_lasting_errors() { widening * persistence } else { widening.max(persistence) }
    }

    /// The shared thicknesses that have only a lower limit.
    fn shared_limits(&self, law: &dyn Law, best: &RunFit, goodness: &Goodness) -> Result<Vec<Limit>> {
        let mut limits = Vec::new();
        let curve = law.at(&best.unknowns.values)?;
        let Some(echoes) = curve.echoes() else { return Ok(limits) };
        let persistence = self.widened_persistence(goodness);
        for (place, axis) in best.unknowns.shared.iter().enumerate() {
            let Some(endless) = echoes.endless(&best.values(self.rows() - 1), axis.key) else { continue };
            let bar = self.allowed_chi_square(law, best, persistence)? + LEAST_EXCESS;
            let is_allowed = |thickness: f64| {
                let mut held = best.clone();
                held.unknowns.shared.remove(place);
                held.unknowns.values.set(axis.key, thickness);
                match self.descend_along(law, held) {
                    Err(error) if is_failed_trial(&error) => Ok(false),
                    held => Ok(self.allowed_chi_square(law, &held?, persistence)? < bar),
                }
            };
            if is_allowed(endless)? && !is_allowed(0.0)? {
                let inside = best.unknowns.values[axis.key].min(endless);
                limits.push(Limit { key: axis.key, least: edge(axis, [inside, 0.0], is_allowed)? });
            }
        }
        Ok(limits)
    }

    /// From the `gram` matrix of [`Judgement`], and the share of the model that is `signal`.
    fn shared_errors(
        &self,
        best: &RunFit,
        trial: &Trial<'_>,
        gram: &DMatrix<f64>,
        goodness: &Goodness,
        signal: f64,
    ) -> Result<SharedErrors> {
        let (shared, last) = (trial.unknowns.shared.len(), gram.nrows() - 1);
        let mut noise = Covariance::new(&gram.view((0, 0), (shared, shared)).into());
        let responses = -&noise.matrix * gram.view((0, shared), (shared, last - shared));
        let persistence = self.selection.persistence();
        if goodness.is_rejected {
            noise.matrix *= self.widened_persistence(goodness);
        } else if self.has_lasting_errors() || persistence == 1.0 || noise.is_flat.contains(&true) {
            noise.matrix *= persistence;
        } else {
            // Each column's noise averages down at its own rate.
            let spreads = &self.selection.spreads;
            let lasting = self.gram(|row| {
                let fit = self.time_fit(best, trial, row);
                let slopes = fit.unabsorbed(fit.columns(trial, &[]).remove_column(shared));
                slopes.map_with_location(|column, _, slope| slope * spreads[column].persistence.sqrt())
            })?;
            noise.matrix = &noise.matrix * lasting * &noise.matrix;
        }
        let underrated = if goodness.is_rejected { 1.0 } else { goodness.error_scale };
        noise.matrix *= (underrated / signal.max(LEAST_SIGNAL)).powi(2);
        noise.is_flat.iter_mut().for_each(|is_flat| *is_flat |= signal < LEAST_SIGNAL);
        let misfit = match (goodness.is_rejected, self.has_lasting_errors()) {
            (false, _) => 1.0,
            (true, true) => goodness.error_scale.powi(2),
            (true, false) => gram[(last, last)] / goodness.freedom.max(1.0),
        };
        let misfit = misfit.max(self.selection.coupling()) * underrated.powi(2);
        Ok(SharedErrors {
            noise,
            responses,
            misfit,
            underrated,
            excess: limits::excess(self.rows()),
            limits: Vec::new(),
        })
    }
}

impl SharedErrors {
    /// Of the shared constants, and then of those of this time. The `columns` are that time's, with its common errors.
    ///
    /// Three independent things move the latter: their own noise, the shared constants and the common errors. A change
    /// r of the residuals moves them by -(JᵀJ)⁻¹Jᵀr, where J holds the derivatives by them.
    fn covariance(&self, fit: &TimeFit<'_>, columns: &DMatrix<f64>) -> Covariance {
        let (shared, common) = self.responses.shape();
        let own = Covariance::new(&fit.jacobian.tr_mul(&fit.jacobian));
        let count = own.is_flat.len();
        let follows = -&own.matrix * fit.jacobian.tr_mul(columns);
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
        Covariance { matrix, is_flat: [self.noise.is_flat.as_slice(), &own.is_flat].concat() }
    }

    /// What is known at one time, with limits and wider errors where χ² levels off.
    fn moment(&self, fit: &TimeFit<'_>, trial: &Trial<'_>) -> Moment {
        let columns = fit.columns(trial, &common_errors(fit, trial));
        let mut covariance = self.covariance(fit, &columns);
        let mut limits = self.limits.clone();
        let axes: Vec<_> = trial.unknowns.axes().collect();
        for place in trial.unknowns.shared.len()..axes.len() {
            covariance.is_flat[place] |= fit.is_mute(&*trial.curve, &trial.unknowns.per_time, axes[place]);
            let Some(profile) = ThicknessProfile::new(fit, trial, place, &columns, &covariance, self.misfit)
            else {
                continue;
            };
            if let Some(least) = profile.lower_limit(self.excess) {
                limits.push(Limit { key: axes[place].key, least });
            } else {
                let variance = &mut covariance.matrix[(place, place)];
                *variance = variance.max(profile.least_error(self.excess).powi(2));
            }
        }
        let mut values = fit.values.clone();
        for (place, axis) in axes.iter().enumerate() {
            if let Some(limit) = limits.iter().find(|limit| limit.key == axis.key) {
                values.set(limit.key, limit.least);
                covariance.is_flat[place] = true;
                covariance.matrix.row_mut(place).fill(0.0);
                covariance.matrix.column_mut(place).fill(0.0);
            }
        }
        Moment { values, covariance, limits }
    }
}

impl Moment {
    /// The value and the error of each of the `sought` constants, which are fitted or derived.
    fn estimates(&self, trial: &Trial<'_>, sought: &[Key]) -> Vec<[f64; 2]> {
        let derived = |values: &Values| {
            let mut all = values.clone();
            trial.curve.derive(&mut all);
            all
        };
        let sides = |axis: &Axis| axis.across(&self.values, DERIVED_STEP, derived);
        let (centre, sides): (_, Vec<_>) =
            (derived(&self.values), trial.unknowns.axes().map(sides).collect());
        let Covariance { matrix, is_flat } = &self.covariance;
        let estimate = |&key: &Key| {
            // A layer that is not there has no moduli.
            let Some(value) = centre.get(key) else { return [f64::NAN; 2] };
            let slopes = sides.iter().map(|([below, above], span)| (above[key] - below[key]) / span);
            let gradient = DVector::from_iterator(sides.len(), slopes);
            let is_lost = gradient.iter().zip(is_flat).any(|(&slope, &is_flat)| is_flat && slope != 0.0);
            [value, if is_lost { f64::INFINITY } else { gradient.dot(&(matrix * &gradient)).sqrt() }]
        };
        sought.iter().map(estimate).collect()
    }
}
