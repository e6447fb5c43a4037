//! What a fit found, and how well the data determine it.

use nalgebra::{DMatrix, DVector};

/// Directions in which χ² curves less than this, over the steepest, are flat to rounding.
const FLAT: f64 = 1e-14;

/// One fitted parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fitted {
    /// The best value.
    pub value: f64,
    /// From the curvature of χ² and the stated deviations; infinite if χ² is flat.
    pub standard_error: f64,
    /// Whether the standard error is smaller than the value.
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
    /// For each overtone, model less data in standard deviations: frequency, then dissipation.
    pub residuals: Vec<[f64; 2]>,
    /// The sum of their squares.
    pub chi_square: f64,
}

impl FitResult {
    /// `values` are the parameters and their derivatives by the columns of `jacobian`.
    pub(super) fn new(values: &[(f64, f64)], residuals: &DVector<f64>, mut jacobian: DMatrix<f64>) -> Self {
        let count = values.len();
        // Unit columns, so that flatness means a trade-off between parameters and not a choice of units.
        let lengths: Vec<f64> = jacobian.column_iter().map(|column| column.norm()).collect();
        jacobian
            .column_iter_mut()
            .zip(&lengths)
            .for_each(|(mut column, length)| column /= length.max(f64::MIN_POSITIVE));
        let curvature = (jacobian.transpose() * jacobian).symmetric_eigen();
        let floor = FLAT * curvature.eigenvalues.max().max(1.0);
        let sum = |i: usize, j: usize, weight: &dyn Fn(f64) -> f64| -> f64 {
            (0..count)
                .map(|m| {
                    curvature.eigenvectors[(i, m)]
                        * curvature.eigenvectors[(j, m)]
                        * weight(curvature.eigenvalues[m])
                })
                .sum()
        };
        let covariance = |i: usize, j: usize| sum(i, j, &|eigenvalue| 1.0 / eigenvalue.max(floor));
        let parameters = values.iter().enumerate().map(|(i, &(value, slope))| {
            let flat = lengths[i] == 0.0 || sum(i, i, &|eigenvalue| f64::from(eigenvalue <= floor)) > 1e-8;
            let standard_error =
                if flat { f64::INFINITY } else { covariance(i, i).sqrt() * slope.abs() / lengths[i] };
            Fitted { value, standard_error, determined: standard_error < value.abs() }
        });
        let correlation = |(i, j): (usize, usize)| {
            (values[i].1 * values[j].1).signum() * covariance(i, j)
                / (covariance(i, i) * covariance(j, j)).sqrt()
        };
        Self {
            parameters: parameters.collect(),
            correlations: (0..count * count)
                .map(|entry| correlation((entry / count, entry % count)))
                .collect(),
            residuals: residuals.as_slice().as_chunks().0.to_vec(),
            chi_square: residuals.norm_squared(),
        }
    }
}
