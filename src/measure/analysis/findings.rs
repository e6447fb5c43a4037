//! What an analysis found, and the doubts about it.

use super::constants::{Axis, Constant, Role, Unknowns, index_of};
use crate::Result;
use crate::warning::{WarningKind, warn};
use nalgebra::DMatrix;

/// Two constants trade off if they are correlated beyond this, and either is uncertain by over the next share.
const TRADE_OFF: f64 = 0.99;
const LOOSE: f64 = 0.1;

/// One quantity after a fit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Finding {
    /// Its name, unit and role, with its value at the last point.
    pub constant: Constant,
    /// One value, or one for each time if it follows time.
    pub values: Vec<f64>,
    /// Their standard errors: 0 if it is fixed, and infinite if the data say nothing, or only that a thickness
    /// exceeds the value.
    pub errors: Vec<f64>,
}

/// How well a model fits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goodness {
    /// χ², after allowing for the errors of the baseline and of the model itself.
    pub chi_square: f64,
    /// The data less the unknowns, which is what χ² should be about.
    pub freedom: f64,
    /// Whether a right model would fit so badly less than once in a thousand times.
    pub is_rejected: bool,
    /// The factor by which that misfit has widened the noise's share of the shared constants' errors.
    pub error_scale: f64,
}

/// The outcome of an [`Analysis`](crate::Analysis).
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Findings {
    /// In the order of the analysis' constants.
    pub quantities: Vec<Finding>,
    /// Of each fitted constant with each, row by row in that order. Those that follow time are at the last time.
    pub correlations: Vec<f64>,
    /// The verdict.
    pub goodness: Goodness,
    /// The times or the frequencies that were fitted.
    pub points: Vec<f64>,
    /// The overtones that were fitted; none for a spectrum.
    pub overtones: Vec<u32>,
    /// For each point, Δf/n and ΔD of each overtone in turn, or the one power. NaN where one was left out.
    pub data: Vec<f64>,
    /// The same from the model.
    pub model: Vec<f64>,
    /// The model less the data, in standard deviations of the noise.
    pub residuals: Vec<f64>,
}

impl Finding {
    /// A quantity that is not fitted, or has yet to be filled in.
    pub(super) fn new(constant: &Constant) -> Self {
        let is_known = !constant.is_fitted() && constant.role != Role::Derived;
        let once = |value: f64| if is_known { vec![value] } else { Vec::new() };
        Self { constant: constant.clone(), values: once(constant.value), errors: once(0.0) }
    }

    pub(super) fn push(&mut self, value: f64, error: f64) {
        self.constant.value = value;
        self.values.push(value);
        self.errors.push(if error.is_nan() { f64::INFINITY } else { error });
    }

    /// Whether `other` lies well outside the error of the value at one point.
    pub(super) fn excludes(&self, point: usize, other: f64) -> bool {
        const STANDARD_ERRORS: f64 = 3.0;
        let value = self.values[point];
        (other - value).abs() > (STANDARD_ERRORS * self.errors[point]).max(LOOSE * value)
    }
}

/// The correlations in the order of the constants, from a `covariance` in the order of the axes.
pub(super) fn correlations(unknowns: &Unknowns, covariance: &DMatrix<f64>) -> Vec<f64> {
    let mut order: Vec<(usize, usize)> =
        unknowns.axes().enumerate().map(|(place, axis)| (axis.index, place)).collect();
    order.sort_unstable();
    let correlation = |i: usize, j: usize| {
        let value = covariance[(i, j)] / covariance[(i, i)].sqrt() / covariance[(j, j)].sqrt();
        if i == j {
            1.0
        } else if value.is_nan() {
            0.0
        } else {
            value.clamp(-1.0, 1.0)
        }
    };
    order.iter().flat_map(|&(_, i)| order.iter().map(move |&(_, j)| correlation(i, j))).collect()
}

impl Findings {
    /// The quantity of this name.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the model has none.
    pub fn get(&self, name: &str) -> Result<&Finding> {
        let index = index_of(self.quantities.iter().map(|finding| finding.constant.name.as_str()), name)?;
        Ok(&self.quantities[index])
    }

    /// The fitted quantities, in the order of the correlations.
    pub fn fitted(&self) -> impl Iterator<Item = &Finding> {
        self.quantities.iter().filter(|finding| finding.constant.is_fitted())
    }

    /// Raises the doubts about a fit that ended at `unknowns`.
    pub(super) fn warn(&self, unknowns: &Unknowns) {
        let Goodness { chi_square, freedom, is_rejected, error_scale } = self.goodness;
        if is_rejected {
            warn(
                WarningKind::Rejected,
                format_args!(
                    "the model does not fit: chi-square is {chi_square:.3e} for {freedom} degrees of freedom; the noise's \
                     errors are widened {error_scale:.1} times, but no error bar covers a wrong model"
                ),
            );
        }
        let mut on_bounds = Vec::new();
        let mut undecided = Vec::new();
        for Axis { index, coordinate } in unknowns.axes() {
            let Finding { constant: Constant { name, role, .. }, values, errors } = &self.quantities[*index];
            // A layer may well be absent for a time.
            let is_held = |value: &&f64| {
                coordinate.is_on_bound(coordinate.place(**value)) && (**value > 0.0 || *role == Role::Shared)
            };
            if let Some(bound) = values.iter().find(is_held) {
                on_bounds.push(format!("{name} at {bound:.3e}"));
            }
            if values.iter().zip(errors).all(|(value, error)| *error > value.abs()) {
                undecided.push(name.as_str());
            }
        }
        if !on_bounds.is_empty() {
            let list = on_bounds.join(", ");
            warn(
                WarningKind::OnBound,
                format_args!(
                    "the fit ended on a bound, with {list}: the data ask for a value beyond it; fix it, or change the model"
                ),
            );
        }
        if !undecided.is_empty() {
            let list = undecided.join(", ");
            warn(
                WarningKind::Undetermined,
                format_args!(
                    "the data do not decide {list}: the error exceeds the value; fix it, or fit fewer constants"
                ),
            );
        }
        self.warn_of_trade_off();
    }

    fn warn_of_trade_off(&self) {
        let fitted: Vec<&Finding> = self.fitted().collect();
        let is_loose = |finding: &Finding| {
            finding.errors.last().is_some_and(|error| *error > LOOSE * finding.constant.value)
        };
        for (entry, correlation) in self.correlations.iter().enumerate() {
            let (i, j) = (entry / fitted.len(), entry % fitted.len());
            if i < j && correlation.abs() > TRADE_OFF && (is_loose(fitted[i]) || is_loose(fitted[j])) {
                let [first, second] = [i, j].map(|k| &fitted[k].constant.name);
                warn(
                    WarningKind::Degenerate,
                    format_args!(
                        "{first} and {second} are nearly degenerate, with a correlation of {correlation:.4}; fix one of them"
                    ),
                );
            }
        }
    }

    /// Warns if a `rival`, which fits about as well, lies well outside the errors.
    pub(super) fn warn_of_rival(&self, rival: &Unknowns) {
        for axis in &rival.shared {
            let (finding, other) = (&self.quantities[axis.index], rival.values[axis.index]);
            let Constant { name, value, .. } = &finding.constant;
            if finding.excludes(0, other) {
                warn(
                    WarningKind::Undetermined,
                    format_args!(
                        "the data do not decide {name}: {other:.3e} fits about as well as {value:.3e}; add data, or fix a constant"
                    ),
                );
            }
        }
    }
}
