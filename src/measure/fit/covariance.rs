//! How well the data determine each unknown, from the curvature of χ².

use nalgebra::{DMatrix, DVector};

/// Directions in which χ² curves less than this, over the steepest, are flat to rounding.
const FLAT: f64 = 1e-14;
/// An unknown is undetermined if this share of it, squared, lies along flat directions.
const FLAT_SHARE: f64 = 1e-8;

/// The inverse of a curvature JᵀJ, where J holds the residuals' derivatives.
pub(crate) struct Covariance {
    pub matrix: DMatrix<f64>,
    /// Whether χ² is flat along a direction that involves each unknown.
    pub is_flat: Vec<bool>,
}

/// A matrix with its columns scaled to unit length, and their former lengths. Zero columns stay zero.
pub(super) fn unit_columns(mut matrix: DMatrix<f64>) -> (DMatrix<f64>, Vec<f64>) {
    let mut lengths = Vec::new();
    for mut column in matrix.column_iter_mut() {
        // In two stages, since the squares of a column in SI units may overflow.
        let largest = column.amax().max(f64::MIN_POSITIVE);
        column /= largest;
        let length = column.norm().max(1.0);
        column /= length;
        lengths.push(largest * length);
    }
    (matrix, lengths)
}

/// A curvature scaled to a unit diagonal, and the lengths of the columns that it came from. A zero one counts as 1.
pub(crate) fn with_unit_diagonal(curvature: &DMatrix<f64>) -> (DMatrix<f64>, DVector<f64>) {
    let lengths = curvature.diagonal().map(|square| if square > 0.0 { square.sqrt() } else { 1.0 });
    (curvature.map_with_location(|i, j, entry| entry / lengths[i] / lengths[j]), lengths)
}

impl Covariance {
    pub fn new(curvature: &DMatrix<f64>) -> Self {
        if curvature.is_empty() || !curvature.sum().is_finite() {
            return Self { matrix: curvature.map(|_| 0.0), is_flat: vec![true; curvature.nrows()] };
        }
        // Most times of a run have one unknown, and there are many times.
        if let &[square] = curvature.as_slice()
            && square.is_normal()
        {
            return Self { matrix: DMatrix::from_element(1, 1, 1.0 / square), is_flat: vec![false] };
        }
        let (unit, lengths) = with_unit_diagonal(curvature);
        Self::of_unit_columns(unit, lengths.as_slice())
    }

    pub fn of_jacobian(jacobian: &DMatrix<f64>) -> Self {
        let (unit, lengths) = unit_columns(jacobian.clone());
        Self::of_unit_columns(unit.tr_mul(&unit), &lengths)
    }

    /// With unit columns, flatness means a trade-off between unknowns and not a choice of their units.
    fn of_unit_columns(curvature: DMatrix<f64>, lengths: &[f64]) -> Self {
        let curvature = curvature.symmetric_eigen();
        let floor = FLAT * curvature.eigenvalues.max().max(1.0);
        let function = |of: &dyn Fn(f64) -> f64| {
            let vectors = &curvature.eigenvectors;
            vectors * DMatrix::from_diagonal(&curvature.eigenvalues.map(of)) * vectors.transpose()
        };
        let inverse = function(&|eigenvalue| 1.0 / eigenvalue.max(floor));
        let onto_flat = function(&|eigenvalue| f64::from(eigenvalue <= floor));
        Self {
            matrix: inverse.map_with_location(|i, j, entry| entry / lengths[i] / lengths[j]),
            is_flat: onto_flat.diagonal().iter().map(|&share| share > FLAT_SHARE).collect(),
        }
    }

    /// The standard error of unknown `i`.
    pub fn error(&self, i: usize) -> f64 {
        if self.is_flat[i] { f64::INFINITY } else { self.matrix[(i, i)].sqrt() }
    }

    pub fn correlation(&self, i: usize, j: usize) -> f64 {
        let value = self.matrix[(i, j)] / self.matrix[(i, i)].sqrt() / self.matrix[(j, j)].sqrt();
        if i == j || value.is_nan() { f64::from(i == j) } else { value.clamp(-1.0, 1.0) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_unknowns_that_trade_off_are_flat() {
        let jacobian = DMatrix::from_row_slice(2, 3, &[2.0, 0.0, 0.0, 0.0, 1.0, 3.0]);
        for covariance in [Covariance::new(&jacobian.tr_mul(&jacobian)), Covariance::of_jacobian(&jacobian)] {
            assert_eq!(covariance.is_flat, [false, true, true]);
            assert!((covariance.error(0) - 0.5).abs() + (covariance.correlation(1, 2) + 1.0).abs() < 1e-12);
        }
    }
}
