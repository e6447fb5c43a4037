//! The statistics that every analysis shares: the search for the lowest χ², and the verdict on it.

use super::constants::Unknowns;
use super::findings::Goodness;
use crate::measure::fit::{Covariance, GaussNewton, Optimiser, Point, REJECTION_DEVIATE, Residuals, survey};
use crate::{Error, Result};
use nalgebra::{DMatrix, DVector};

/// A search ends when a full step would gain less χ² than this, which is a hundredth of a standard error.
const NEGLIGIBLE_GAIN: f64 = 1e-4;
/// The relative error of the models' derivatives, below which a search cannot tell the way down.
const PRECISION: f64 = 1e-6;
const OPTIMISER: GaussNewton = GaussNewton { precision: PRECISION, negligible_gain: NEGLIGIBLE_GAIN };
/// A χ² that is higher by less than this, which is three standard errors, fits about as well.
pub(super) const AS_GOOD: f64 = 9.0;

/// A minimum of χ².
pub(super) struct Minimum {
    pub unknowns: Unknowns,
    pub chi_square: f64,
}

fn minimum(start: &Unknowns, point: &Point) -> Minimum {
    let values: Vec<f64> =
        start.shared.iter().zip(&point.x).map(|(axis, &x)| axis.coordinate.value(x)).collect();
    Minimum { unknowns: start.with_shared(&values), chi_square: point.chi_square() }
}

/// The minimum nearest to `start`.
pub(super) fn descend(observables: &mut dyn Residuals, start: &Unknowns) -> Result<Minimum> {
    let coordinates = start.coordinates();
    let x = coordinates.iter().zip(start.shared_values()).map(|(coordinate, value)| coordinate.place(value));
    let first = Point::new(observables, &coordinates, DVector::from_iterator(coordinates.len(), x))?;
    if coordinates.is_empty() {
        return Ok(minimum(start, &first));
    }
    let found = OPTIMISER.descend(observables, &coordinates, first)?;
    if !found.is_minimum {
        return Err(Error::Inaccurate(format!(
            "the fit stopped short of a minimum, at chi-square {:.3e}; fix some of the constants, or give other starts",
            found.point.chi_square()
        )));
    }
    Ok(minimum(start, &found.point))
}

/// The distinct minima that `start` and others lead to, with the lowest first. There is at least one.
pub(super) fn search(observables: &mut dyn Residuals, start: &Unknowns) -> Result<Vec<Minimum>> {
    if start.shared.is_empty() {
        return Ok(vec![descend(observables, start)?]);
    }
    let points = survey(&OPTIMISER, observables, &start.coordinates(), &start.shared_values())?;
    Ok(points.iter().map(|point| minimum(start, point)).collect())
}

/// The inverse of a curvature JᵀJ.
pub(super) struct Inverse {
    pub matrix: DMatrix<f64>,
    /// Whether χ² is flat along a direction that involves each unknown.
    pub is_flat: Vec<bool>,
}

/// A curvature scaled to a unit diagonal, and the lengths of the columns that it came from. A zero one counts as 1.
pub(super) fn with_unit_diagonal(curvature: &DMatrix<f64>) -> (DMatrix<f64>, DVector<f64>) {
    let lengths = curvature.diagonal().map(|square| if square > 0.0 { square.sqrt() } else { 1.0 });
    (curvature.map_with_location(|i, j, entry| entry / lengths[i] / lengths[j]), lengths)
}

impl Inverse {
    pub fn new(curvature: &DMatrix<f64>) -> Self {
        if curvature.is_empty() || !curvature.sum().is_finite() {
            return Self { matrix: curvature.map(|_| 0.0), is_flat: vec![true; curvature.nrows()] };
        }
        // Most times have one unknown, and there are many times.
        if let &[square] = curvature.as_slice()
            && square.is_normal()
        {
            return Self { matrix: DMatrix::from_element(1, 1, 1.0 / square), is_flat: vec![false] };
        }
        let (unit, lengths) = with_unit_diagonal(curvature);
        let covariance = Covariance::new(unit);
        Self {
            matrix: covariance.matrix.map_with_location(|i, j, entry| entry / lengths[i] / lengths[j]),
            is_flat: (0..lengths.len()).map(|i| covariance.is_flat(i)).collect(),
        }
    }
}

/// Whether a right model would give so large a χ² less than once in a thousand times.
///
/// The noise is itself known only to `noise_freedom` degrees, so χ²/freedom follows Fisher's law. Its tail is by
/// Paulson (Ann. Math. Stat. 13, 233, 1942).
pub(super) fn is_too_large(reduced_chi_square: f64, freedom: f64, noise_freedom: f64) -> bool {
    let [a, b] = [freedom, noise_freedom].map(|freedom| 2.0 / (9.0 * freedom.max(1.0)));
    let root = reduced_chi_square.cbrt();
    ((1.0 - b) * root - (1.0 - a)) / (a + b * root * root).sqrt() > REJECTION_DEVIATE
}

/// How many rows of `residuals` are worth one independent row, from the correlation of each with the next.
pub(super) fn persistence(residuals: &[f64], columns: usize) -> f64 {
    let known = |value: f64| if value.is_nan() { 0.0 } else { value };
    let product =
        |lag: usize| residuals.iter().zip(residuals.iter().skip(lag)).map(|(a, b)| known(a * b)).sum::<f64>();
    let correlation = product(columns) / product(0);
    ((1.0 + correlation) / (1.0 - correlation)).max(1.0).min((residuals.len() / columns) as f64)
}

impl Goodness {
    /// If the model is rejected, its misfit counts as noise. A misfit that persists does not average down.
    pub(super) fn new(
        chi_square: f64,
        freedom: f64,
        is_rejected: bool,
        residuals: &[f64],
        columns: usize,
    ) -> Self {
        let squares: f64 = residuals.iter().filter(|value| !value.is_nan()).map(|value| value * value).sum();
        let misfit = (squares / freedom.max(1.0)).max(1.0) * persistence(residuals, columns);
        Self { chi_square, freedom, is_rejected, error_scale: if is_rejected { misfit.sqrt() } else { 1.0 } }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_verdict_changes_at_the_tabulated_points_of_fishers_law() {
        // The 99.9% points.
        for (freedom, noise_freedom, level) in
            [(10.0, f64::INFINITY, 2.959), (10.0, 30.0, 4.24), (120.0, 120.0, 1.77)]
        {
            assert!(is_too_large(1.02 * level, freedom, noise_freedom));
            assert!(!is_too_large(0.98 * level, freedom, noise_freedom));
        }
    }

    #[test]
    fn an_inverse_marks_only_the_unknowns_that_trade_off() {
        let inverse =
            Inverse::new(&DMatrix::from_row_slice(3, 3, &[4.0, 0.0, 0.0, 0.0, 1.0, 3.0, 0.0, 3.0, 9.0]));
        assert_eq!(inverse.is_flat, [false, true, true]);
        assert!((inverse.matrix[(0, 0)] - 0.25).abs() < 1e-12);
    }
}
