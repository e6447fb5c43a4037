//! The error from leakage, in a spectrum made from short segments that have no taper.
//!
//! Leakage looks just like a little more damping, so a fit can neither see nor remove it. Unless the spectrum shows that
//! it was tapered, the shift that leakage would cause counts as an error.

use super::search::Search;
use crate::Result;
use crate::measure::periodogram::Averages;
use nalgebra::{DMatrix, DVector};

/// Taking each segment's mean away drains the first point by a exp(-(b/span)²). These a and b are those of Hamming's
/// window, which drains it most among the tapers.
const TAPERED_DRAIN: [f64; 2] = [0.74, 2.65];
/// A first point shows that there was no taper if it is under this share of what that leaves, and by this many
/// standard deviations. Taking a straight line away leaves 0.85 of it with a taper, and twofold padding 0.75 without.
const DRAINED: f64 = 0.82;
const DRAINED_DEVIATIONS: f64 = 2.0;
/// Sampling folds the leaked power back into the band, which raises the shift by up to this factor.
const FOLDED: f64 = 1.4;

/// One over the segments' length, if they may have had no taper.
fn leak_rate(search: &Search<'_>) -> Result<Option<f64>> {
    let Search { spectrum, scatter, .. } = search;
    let Some(step) = spectrum.fourier_step().filter(|_| spectrum.averages() != Averages::Exact) else {
        return Ok(None);
    };
    if scatter.blur().is_none() {
        return Ok(Some(step));
    }
    // Zero padding makes neighbours as alike as a taper does, but leaves less in the first point.
    let first = spectrum.first_point();
    if first.frequency > 1.5 * step {
        return Ok(None);
    }
    let mut likelihood = search.likelihood.clone();
    likelihood.set_points(vec![first])?;
    let [most, reach] = TAPERED_DRAIN;
    let tapered = likelihood.model(&search.best().values)?[0]
        * (1.0 - most * (-(reach / scatter.span()).powi(2)).exp());
    let deviation = (scatter.variance / first.averages).sqrt();
    let is_padded = first.power < tapered * DRAINED.min(1.0 - DRAINED_DEVIATIONS * deviation);
    Ok(is_padded.then(|| scatter.span() * step))
}

/// How far leakage would move each fitted constant, given the `model`, its weighted log `slopes` and their `covariance`.
pub(super) fn shifts(
    search: &mut Search<'_>,
    model: &[f64],
    slopes: &DMatrix<f64>,
    covariance: &DMatrix<f64>,
) -> Result<DVector<f64>> {
    let Some(rate) = leak_rate(search)? else { return Ok(DVector::zeros(slopes.ncols())) };
    let leaky = search.likelihood.leaky_model(&search.minima[0].unknowns.values, rate)?;
    let points = &search.likelihood.points;
    let change =
        DVector::from_fn(model.len(), |row, _| points[row].averages.sqrt() * (leaky[row] / model[row]).ln());
    // With no spring there is no correlation to cut short.
    Ok((covariance * slopes.tr_mul(&change))
        .map(|shift| if shift.is_finite() { FOLDED * shift } else { 0.0 }))
}
