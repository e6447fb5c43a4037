//! What a fit found, and how well the data determine it.

use super::coordinate::Coordinate;
use super::descent::{Point, unit_columns};
use crate::warning::{WarningKind, warn};
use nalgebra::DMatrix;

/// Directions in which χ² curves less than this, over the steepest, are flat to rounding.
const FLAT: f64 = 1e-14;
/// A parameter is undetermined if this share of it, squared, lies along flat directions.
const FLAT_SHARE: f64 = 1e-8;
/// A normal deviate exceeds this once in a thousand times, and a right model is rejected as rarely.
pub(in crate::measure) const REJECTION_DEVIATE: f64 = 3.09;

/// The χ² above which a model is rejected, by Wilson and Hilferty's cube root (PNAS 17, 684, 1931).
pub(super) fn rejection_level(data: usize, parameters: usize) -> f64 {
    let freedom = data.saturating_sub(parameters).max(1) as f64;
    let variance = 2.0 / (9.0 * freedom);
    freedom * (1.0 - variance + REJECTION_DEVIATE * variance.sqrt()).powi(3)
}

/// One fitted parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fitted {
    /// The best value.
    pub value: f64,
    /// From the curvature of χ² and the stated deviations; infinite if χ² is flat.
    pub standard_error: f64,
    /// Whether the standard error is smaller than the value, and the value is not on a bound.
    pub determined: bool,
}

/// The outcome of a fit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FitResult {
    /// In the order added.
    pub parameters: Vec<Fitted>,
    /// The correlation of each parameter with each, row by row.
    pub correlations: Vec<f64>,
    /// For each overtone, model less data in standard deviations: frequency, then dissipation. A missing
    /// value has 0.
    pub residuals: Vec<[f64; 2]>,
    /// The sum of their squares.
    pub chi_square: f64,
}

/// The inverse of JᵀJ for a Jacobian J with unit columns, so that flatness means a trade-off between
/// parameters and not a choice of units.
pub(in crate::measure) struct Covariance {
    pub matrix: DMatrix<f64>,
    /// The projector on the flat directions.
    flat: DMatrix<f64>,
}

impl Covariance {
    /// Whether χ² is flat along a direction that involves parameter `i`.
    pub fn is_flat(&self, i: usize) -> bool {
        self.flat[(i, i)] > FLAT_SHARE
    }

    /// From JᵀJ.
    pub fn new(curvature: DMatrix<f64>) -> Self {
        let curvature = curvature.symmetric_eigen();
        let floor = FLAT * curvature.eigenvalues.max().max(1.0);
        let function = |of: &dyn Fn(f64) -> f64| {
            let vectors = &curvature.eigenvectors;
            vectors * DMatrix::from_diagonal(&curvature.eigenvalues.map(of)) * vectors.transpose()
        };
        Self {
            matrix: function(&|eigenvalue| 1.0 / eigenvalue.max(floor)),
            flat: function(&|eigenvalue| f64::from(eigenvalue <= floor)),
        }
    }
}

impl FitResult {
    pub(super) fn new(point: &Point, coordinates: &[Coordinate]) -> Self {
        let (jacobian, lengths) = unit_columns(point.evaluation.jacobian.clone());
        let covariance = Covariance::new(jacobian.transpose() * &jacobian);
        let matrix = &covariance.matrix;
        let fitted = |(i, coordinate): (usize, &Coordinate)| {
            let value = coordinate.value(point.x[i]);
            let standard_error =
                if covariance.is_flat(i) { f64::INFINITY } else { matrix[(i, i)].sqrt() / lengths[i] };
            Fitted {
                value,
                standard_error,
                determined: standard_error < value.abs() && !coordinate.is_on_bound(point.x[i]),
            }
        };
        let correlation = |i: usize, j: usize| matrix[(i, j)] / (matrix[(i, i)] * matrix[(j, j)]).sqrt();
        let count = coordinates.len();
        Self {
            parameters: coordinates.iter().enumerate().map(fitted).collect(),
            correlations: (0..count * count).map(|entry| correlation(entry / count, entry % count)).collect(),
            residuals: point.evaluation.residuals.as_slice().as_chunks().0.to_vec(),
            chi_square: point.chi_square(),
        }
    }

    /// Raises the doubts about a fit that ended at `point`, to `data` values.
    pub(super) fn warn(&self, point: &Point, coordinates: &[Coordinate], data: usize) {
        for (i, Fitted { value, standard_error, determined }) in self.parameters.iter().enumerate() {
            if coordinates[i].is_on_bound(point.x[i]) {
                warn(
                    WarningKind::OnBound,
                    format_args!(
                        "parameter {i} ended on its bound, {value:.3e}: the data ask for a value beyond it; fix it, or \
                         change the model"
                    ),
                );
            } else if !determined {
                warn(
                    WarningKind::Undetermined,
                    format_args!(
                        "the data do not determine parameter {i}: it is {value:.3e} with a standard error of \
                         {standard_error:.3e}"
                    ),
                );
            }
        }
        if self.chi_square > rejection_level(data, self.parameters.len()) {
            warn(
                WarningKind::Rejected,
                format_args!(
                    "chi-square is {:.3e} for {data} values and {} parameters, which rejects the model or the stated \
                     deviations; the standard errors do not hold",
                    self.chi_square,
                    self.parameters.len()
                ),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rejection_level_is_the_tabulated_one() {
        // The 99.9% points of χ².
        for (freedom, level) in [(1, 10.828), (4, 18.467), (10, 29.588), (100, 149.449)] {
            assert!((rejection_level(freedom + 2, 2) / level - 1.0).abs() < 0.031);
        }
    }
}
