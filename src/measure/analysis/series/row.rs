//! Fits the constants that follow time, at one time, by the steps of Levenberg and Marquardt within their bounds.

use super::path::is_silent;
use super::{Curve, Series, Side, Trial};
use crate::C64;
use crate::measure::analysis::constants::Axis;
use crate::measure::analysis::statistics::Inverse;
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
pub(super) struct Row<'a> {
    pub series: &'a Series<'a>,
    pub data: &'a [Datum],
    /// Of all the constants.
    pub values: Vec<f64>,
    /// In deviations, with 0 for a missing datum.
    pub residuals: DVector<f64>,
    /// Their derivatives by each constant that follows time.
    pub jacobian: DMatrix<f64>,
    /// Whether each of those presses against a bound, or is mute.
    is_held: Vec<bool>,
}

/// Where one time's fit ended.
#[derive(Clone, Default)]
pub(super) struct End {
    /// Of the constants that follow time.
    pub values: Vec<f64>,
    pub chi_square: f64,
}

impl Series<'_> {
    /// Impedances, or changes of them, as Δf/n and ΔD of each overtone in turn.
    pub(super) fn as_shifts(&self, impedances: &[C64]) -> impl Iterator<Item = f64> {
        let both = |(z, [frequency, dissipation]): (&C64, &[f64; 2])| [frequency * z.im, dissipation * z.re];
        impedances.iter().zip(&self.response).flat_map(both)
    }

    pub(super) fn impedances(&self, curve: &dyn Curve, values: &[f64]) -> Vec<C64> {
        let mut impedances = vec![C64::default(); self.omega.len()];
        curve.impedances(values, &mut impedances);
        impedances
    }

    /// The model less one time's `data`, in deviations.
    pub(super) fn residuals(&self, data: &[Datum], curve: &dyn Curve, values: &[f64]) -> DVector<f64> {
        let impedances = self.impedances(curve, values);
        in_deviations(data, self.as_shifts(&impedances).zip(data).map(|(shift, datum)| shift - datum.value))
    }
}

/// Shifts over the deviations of the `data`, with 0 for a missing datum.
pub(super) fn in_deviations(data: &[Datum], shifts: impl Iterator<Item = f64>) -> DVector<f64> {
    let scaled = shifts
        .zip(data)
        .map(|(shift, datum)| if datum.value.is_nan() { 0.0 } else { shift / datum.deviation });
    DVector::from_iterator(data.len(), scaled)
}

impl<'a> Row<'a> {
    /// The time as it stands at `values`, of which the `axes` follow time.
    pub fn at(
        series: &'a Series<'a>,
        data: &'a [Datum],
        curve: &dyn Curve,
        axes: &[Axis],
        values: Vec<f64>,
    ) -> Self {
        let mut row = Self {
            series,
            data,
            residuals: series.residuals(data, curve, &values),
            values,
            jacobian: DMatrix::zeros(data.len(), axes.len()),
            is_held: Vec::new(),
        };
        row.differentiate(curve, axes);
        row
    }

    /// The minimum along the `axes` that is nearest to `start`.
    pub fn fit(
        series: &'a Series<'a>,
        data: &'a [Datum],
        curve: &dyn Curve,
        axes: &[Axis],
        start: Vec<f64>,
    ) -> Self {
        let mut row = Self::at(series, data, curve, axes, start);
        let mut damping = 0.0;
        for _ in 0..if axes.is_empty() { 0 } else { MOST_STEPS } {
            let Some(values) = row.step(axes, damping) else { break };
            let residuals = series.residuals(data, curve, &values);
            if residuals.norm_squared() < row.residuals.norm_squared() {
                (row.values, row.residuals) = (values, residuals);
                row.differentiate(curve, axes);
                damping /= DAMPING_FACTOR;
            } else {
                damping = LEAST_DAMPING.max(DAMPING_FACTOR * damping);
            }
        }
        row
    }

    pub fn chi_square(&self) -> f64 {
        self.residuals.norm_squared()
    }

    pub fn end(&self, axes: &[Axis]) -> End {
        End {
            values: axes.iter().map(|axis| self.values[axis.index]).collect(),
            chi_square: self.chi_square(),
        }
    }

    /// The residuals' derivative by the constant at `index`, between two of its values and their curves.
    fn slope(&self, index: usize, sides: [(f64, &dyn Curve); 2]) -> DVector<f64> {
        let mut values = self.values.clone();
        let [low, high] = sides.map(|(value, curve)| {
            values[index] = value;
            self.series.impedances(curve, &values)
        });
        let slopes: Vec<C64> =
            low.iter().zip(high).map(|(low, high)| (high - low) / (sides[1].0 - sides[0].0)).collect();
        in_deviations(self.data, self.series.as_shifts(&slopes))
    }

    fn differentiate(&mut self, curve: &dyn Curve, axes: &[Axis]) {
        self.is_held.clear();
        for (column, axis) in axes.iter().enumerate() {
            let value = self.values[axis.index];
            let slope = self.slope(axis.index, axis.coordinate.around(value, STEP).map(|side| (side, curve)));
            let x = axis.coordinate.place(value);
            let is_lowest = x <= *axis.coordinate.bounds().start();
            let presses = axis.coordinate.is_on_bound(x) && (slope.dot(&self.residuals) > 0.0) == is_lowest;
            self.is_held.push(presses || self.is_mute(curve, axes, axis));
            self.jacobian.set_column(column, &slope);
        }
    }

    /// Whether one of the `axes` describes the material of a film that is absent. It would only fit the noise.
    pub fn is_mute(&self, curve: &dyn Curve, axes: &[Axis], axis: &Axis) -> bool {
        let is_thickness = |axis: &Axis| curve.echoes().is_some_and(|echoes| echoes.is_thickness(axis.index));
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
    fn step(&self, axes: &[Axis], damping: f64) -> Option<Vec<f64>> {
        let jacobian = self.free_jacobian();
        let mut curvature = jacobian.tr_mul(&jacobian);
        curvature.set_diagonal(&(curvature.diagonal() * (1.0 + damping)));
        let downhill = -jacobian.tr_mul(&self.residuals);
        let step = Inverse::new(&curvature).matrix * &downhill;
        let least_gain = NEGLIGIBLE_GAIN + ROUNDING * self.residuals.norm_squared();
        (step.dot(&downhill) > least_gain).then(|| {
            let mut values = self.values.clone();
            for (Axis { index, coordinate }, change) in axes.iter().zip(&step) {
                let x = coordinate.place(values[*index]);
                let moved = x + (change / coordinate.slope(x)).clamp(-LONGEST_STEP, LONGEST_STEP);
                values[*index] =
                    coordinate.value(moved.clamp(*coordinate.bounds().start(), *coordinate.bounds().end()));
            }
            values
        })
    }

    /// The derivatives by each shared constant, then the `extra` columns, and last the residuals.
    pub fn columns(&self, trial: &Trial<'_>, extra: &[DVector<f64>]) -> DMatrix<f64> {
        let slope = |(axis, sides): (&Axis, &[Side<'_>; 2])| {
            self.slope(axis.index, sides.each_ref().map(|(value, curve)| (*value, &**curve as &dyn Curve)))
        };
        let mut columns: Vec<DVector<f64>> =
            trial.unknowns.shared.iter().zip(&trial.sides).map(slope).collect();
        columns.extend(extra.iter().chain([&self.residuals]).cloned());
        DMatrix::from_columns(&columns)
    }

    /// What is left of changes to the residuals once this time's own constants have followed them.
    pub fn unabsorbed(&self, changes: DMatrix<f64>) -> DMatrix<f64> {
        let jacobian = self.free_jacobian();
        let followed = Inverse::new(&jacobian.tr_mul(&jacobian)).matrix * jacobian.tr_mul(&changes);
        changes - jacobian * followed
    }
}
