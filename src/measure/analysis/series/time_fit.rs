//! Fits the constants that follow time, at one time, by the steps of Levenberg and Marquardt within their bounds.

use super::data::{Series, in_deviations};
use super::law::{Curve, Trial, difference};
use super::merit::is_silent;
use crate::C64;
use crate::measure::fit::{Axis, Covariance, Values};
use crate::measure::recording::Datum;
use nalgebra::{DMatrix, DVector};

/// The step of a finite difference along an axis. A curve is smooth to rounding.
const STEP: f64 = 1e-5;
/// No step along an axis is longer than this many e-foldings.
const LONGEST_STEP: f64 = 1.0;
/// Most times take five steps, but a constant that the data barely feel may creep.
const MOST_STEPS: usize = 100;
/// The fit ends when a step would gain less χ² than this. The sum over a million times is still small.
const NEGLIGIBLE_GAIN: f64 = 1e-9;
/// Rounding hides a gain below this share of χ².
const ROUNDING: f64 = 1e-13;
/// The damping after a failed step is at least the first, and changes by the second.
const LEAST_DAMPING: f64 = 1e-4;
const DAMPING_FACTOR: f64 = 8.0;

/// One time, with its own constants fitted.
pub(super) struct TimeFit<'a> {
    pub series: &'a Series<'a>,
    pub data: &'a [Datum],
    /// Of all the constants.
    pub values: Values,
    /// In deviations, with 0 for a missing datum.
    pub residuals: DVector<f64>,
    /// Their derivatives by each constant that follows time.
    pub jacobian: DMatrix<f64>,
    /// Whether each of those presses against a bound, or is mute.
    is_held: Vec<bool>,
}

/// Where one time's fit ended.
#[derive(Clone, Default)]
pub(super) struct TimeEnd {
    /// Of the constants that follow time.
    pub values: Vec<f64>,
    pub chi_square: f64,
}

impl<'a> TimeFit<'a> {
    /// The time as it stands at `values`, of which the `axes` follow time.
    pub fn at(
        series: &'a Series<'a>,
        data: &'a [Datum],
        curve: &dyn Curve,
        axes: &[Axis],
        values: Values,
    ) -> Self {
        let mut fit = Self {
            series,
            data,
            residuals: series.residuals(data, curve, &values),
            values,
            jacobian: DMatrix::zeros(data.len(), axes.len()),
            is_held: Vec::new(),
        };
        fit.differentiate(curve, axes);
        fit
    }

    /// The minimum along the `axes` that is nearest to `start`.
    pub fn nearest(
        series: &'a Series<'a>,
        data: &'a [Datum],
        curve: &dyn Curve,
        axes: &[Axis],
        start: Values,
    ) -> Self {
        let mut fit = Self::at(series, data, curve, axes, start);
        let mut damping = 0.0;
        for _ in 0..if axes.is_empty() { 0 } else { MOST_STEPS } {
            let Some(values) = fit.step(axes, damping) else { break };
            let residuals = series.residuals(data, curve, &values);
            if residuals.norm_squared() < fit.residuals.norm_squared() {
                (fit.values, fit.residuals) = (values, residuals);
                fit.differentiate(curve, axes);
                damping /= DAMPING_FACTOR;
            } else {
                damping = LEAST_DAMPING.max(DAMPING_FACTOR * damping);
            }
        }
        fit
    }

    pub fn chi_square(&self) -> f64 {
        self.residuals.norm_squared()
    }

    pub fn end(&self, axes: &[Axis]) -> TimeEnd {
        TimeEnd {
            values: axes.iter().map(|axis| self.values[axis.key]).collect(),
            chi_square: self.chi_square(),
        }
    }

    /// What a change of the impedances does to the residuals.
    pub fn change(&self, impedances: &[C64]) -> DVector<f64> {
        in_deviations(self.data, self.series.as_shifts(impedances))
    }

    fn differentiate(&mut self, curve: &dyn Curve, axes: &[Axis]) {
        self.is_held.clear();
        for (column, axis) in axes.iter().enumerate() {
            let (sides, span) = axis.across(&self.values, STEP, |values| curve.impedances(values));
            let slope = self.change(&difference(sides, span));
            let (x, bounds) = (axis.place(&self.values), axis.coordinate.bounds());
            let presses = x == *if slope.dot(&self.residuals) > 0.0 { bounds.start() } else { bounds.end() };
            self.is_held.push(presses || self.is_mute(curve, axes, axis));
            self.jacobian.set_column(column, &slope);
        }
    }

    /// Whether one of the `axes` describes the material of a film that is absent. It would only fit the noise.
    pub fn is_mute(&self, curve: &dyn Curve, axes: &[Axis], axis: &Axis) -> bool {
        let is_thickness = |axis: &Axis| curve.echoes().is_some_and(|echoes| echoes.is_thickness(axis.key));
        axes.len() > 1 && !is_thickness(axis) && axes.iter().any(is_thickness) && is_silent(self.data)
    }

    /// How many of this time's constants can follow its noise.
    pub fn free_constants(&self) -> usize {
        self.free_jacobian().column_iter().filter(|slope| slope.amax() > 0.0).count()
    }

    fn free_jacobian(&self) -> DMatrix<f64> {
        self.jacobian.map_with_location(|_, column, entry| if self.is_held[column] { 0.0 } else { entry })
    }

    /// The values after one step, or none if it would gain nothing.
    fn step(&self, axes: &[Axis], damping: f64) -> Option<Values> {
        let jacobian = self.free_jacobian();
        let mut curvature = jacobian.tr_mul(&jacobian);
        curvature.set_diagonal(&(curvature.diagonal() * (1.0 + damping)));
        let downhill = -jacobian.tr_mul(&self.residuals);
        let step = Covariance::new(&curvature).matrix * &downhill;
        let least_gain = NEGLIGIBLE_GAIN + ROUNDING * self.residuals.norm_squared();
        (step.dot(&downhill) > least_gain).then(|| {
            let mut values = self.values.clone();
            for (&Axis { key, coordinate }, change) in axes.iter().zip(&step) {
                let distance = change / coordinate.slope(coordinate.place(values[key]));
                values.set(key, coordinate.moved(values[key], distance.clamp(-LONGEST_STEP, LONGEST_STEP)));
            }
            values
        })
    }

    /// The derivatives by each shared constant, then the `extra` columns, and last the residuals.
    pub fn columns(&self, trial: &Trial<'_>, extra: &[DVector<f64>]) -> DMatrix<f64> {
        let column = |(axis, slope): (&Axis, &dyn Curve)| match self.series.background.slopes(
            axis.key,
            self.data,
            &self.values,
        ) {
            Some(shifts) => in_deviations(self.data, shifts.into_iter()),
            None => self.change(&slope.impedances(&self.values)),
        };
        let slopes = trial.unknowns.shared.iter().zip(trial.slopes.iter().map(Box::as_ref));
        let mut columns: Vec<DVector<f64>> = slopes.map(column).collect();
        columns.extend(extra.iter().chain([&self.residuals]).cloned());
        DMatrix::from_columns(&columns)
    }

    /// What is left of changes to the residuals once this time's own constants have followed them.
    pub fn unabsorbed(&self, changes: DMatrix<f64>) -> DMatrix<f64> {
        let jacobian = self.free_jacobian();
        let followed = Covariance::new(&jacobian.tr_mul(&jacobian)).matrix * jacobian.tr_mul(&changes);
        changes - jacobian * followed
    }
}
