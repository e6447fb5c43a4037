//! Whether a model fits.

use crate::warning::{WarningKind, warn};

/// A χ² that is higher by less than this, which is three standard errors, fits about as well.
pub(crate) const AS_GOOD: f64 = 9.0;
/// A right model often misses a real run by this many times the instrument's errors.
pub(crate) const FAIR: f64 = 3.0;
/// A normal deviate exceeds this once in a thousand times, and a right model is rejected as rarely.
const REJECTION_DEVIATE: f64 = 3.09;

/// How well a model fits.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Goodness {
    /// χ², after allowing for the errors of the instrument, of the baseline and of the model itself.
    pub chi_square: f64,
    /// The data less the unknowns, which is what χ² should be about. Readings that share an error count as one.
    pub freedom: f64,
    /// Whether a right model would fit so badly less than once in a thousand times.
    pub is_rejected: bool,
    /// The factor by which that misfit has widened the noise's share of the shared constants' errors.
    pub error_scale: f64,
}

/// What the fit of a recording is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Grade {
    /// The model fits within the errors.
    Good,
    /// It is rejected, but misses by at most three times the errors.
    Fair,
    /// It misses by more, or explains none of the shifts.
    Poor,
    /// The shifts do not stand out from the errors, so there is nothing to fit.
    NoSignal,
}

/// The root mean square of a model less a recording, over all the times and overtones that were fitted.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Misfit {
    /// Of Δf/n, in hertz.
    pub frequency_per_overtone: f64,
    /// Of ΔD, as a pure number.
    pub dissipation: f64,
    /// What the fit is worth.
    pub grade: Grade,
}

impl Misfit {
    /// In the units that instruments show.
    pub(super) fn in_words(&self) -> String {
        format!("{:.2} Hz and {:.2}e-6", self.frequency_per_overtone, 1e6 * self.dissipation)
    }
}

/// Whether a right model would give so large a χ² less than once in a thousand times.
///
/// The noise is itself known only to `noise_freedom` degrees, so χ²/freedom follows Fisher's law. Its tail is by
/// Paulson (Ann. Math. Stat. 13, 233, 1942). For a known noise, that is Wilson and Hilferty's (PNAS 17, 684, 1931).
pub(crate) fn is_too_large(reduced_chi_square: f64, freedom: f64, noise_freedom: f64) -> bool {
    let [a, b] = [freedom, noise_freedom].map(|freedom| 2.0 / (9.0 * freedom.max(1.0)));
    let root = reduced_chi_square.cbrt();
    ((1.0 - b) * root - (1.0 - a)) / (a + b * root * root).sqrt() > REJECTION_DEVIATE
}

/// How many rows of `residuals` are worth one independent row, from the correlation of each with the next.
fn persistence(residuals: &[f64], columns: usize) -> f64 {
    let known = |value: f64| if value.is_nan() { 0.0 } else { value };
    let product =
        |lag: usize| residuals.iter().zip(residuals.iter().skip(lag)).map(|(a, b)| known(a * b)).sum::<f64>();
    let correlation = product(columns) / product(0);
    ((1.0 + correlation) / (1.0 - correlation)).max(1.0).min((residuals.len() / columns) as f64)
}

impl Goodness {
    /// For independent data whose deviations the user has stated. Those stand, however badly the model fits.
    pub(crate) fn of_stated(chi_square: f64, data: usize, unknowns: usize) -> Self {
        let freedom = data.saturating_sub(unknowns) as f64;
        let is_rejected = is_too_large(chi_square / freedom.max(1.0), freedom, f64::INFINITY);
        Self { chi_square, freedom, is_rejected, error_scale: 1.0 }
    }

    /// For a measured noise. If the model is rejected, its misfit counts as noise, and does not average down as far as
    /// it persists along the rows of `residuals`.
    pub(crate) fn of_measured(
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

    /// Whether the model fits, or is rejected but near.
    pub(crate) fn is_fair(&self) -> bool {
        !self.is_rejected || self.chi_square <= FAIR * FAIR * self.freedom.max(1.0)
    }

    /// Warns if the model is rejected, with its `misfit` if it has one, and with any `advice` at the end.
    pub(crate) fn warn(&self, misfit: Option<Misfit>, advice: &str) {
        let Self { chi_square, freedom, is_rejected, error_scale } = *self;
        if !is_rejected {
            return;
        }
        let misses =
            misfit.map_or_else(String::new, |misfit| format!("it misses by {}, and ", misfit.in_words()));
        let widened = format!("the errors are widened {error_scale:.1} times, but ");
        warn(
            WarningKind::Rejected,
            format_args!(
                "the model does not fit within the errors: {misses}chi-square is {chi_square:.1} for {freedom:.0} degrees of freedom; {}no \
                 error bar covers a wrong model{advice}",
                if error_scale > 1.0 { &widened } else { "" }
            ),
        );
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
    fn stated_deviations_are_rejected_at_the_tabulated_points_of_chi_square() {
        for (freedom, level) in [(1, 10.828), (4, 18.467), (10, 29.588), (100, 149.449)] {
            let is_rejected = |chi_square| Goodness::of_stated(chi_square, freedom + 2, 2).is_rejected;
            assert!(is_rejected(1.031 * level) && !is_rejected(0.969 * level));
        }
    }
}
