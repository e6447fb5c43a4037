//! The periodogram of a time series, and the removal of its drift.
//!
//! A drift adds power as 1/f² or steeper, so it shows as an excess in the lowest bins. Subtracting a cubic removes it
//! at all frequencies. That also takes thermal motion from those bins, but hardly any from the others.

use crate::numerics::memory;
use crate::numerics::statistics::mean;
use crate::{C64, Result};

/// The degree of the polynomial that stands for a drift.
const CUBIC: usize = 3;
/// The number of the lowest bins that lose thermal power when a cubic is subtracted.
const DRAINED_BINS: usize = 3;
/// So many bins after those show what they should hold.
const REFERENCE_BINS: usize = 12;
/// A flat spectrum has so high a ratio of their means once in 1600 times, by Fisher's law.
const DRIFT_RATIO: f64 = 6.0;
/// The excess is a drift only if the cubic leaves less than this share of it.
const MOST_LEFT: f64 = 0.5;
/// A transform of prime length works in several arrays of up to four times that length, or so many lengths in all.
const TRANSFORM_LENGTHS: f64 = 16.0;
/// A shorter series cannot spare those bins.
const FEWEST_SAMPLES: usize = 128;

/// 2|X(f)|²/(N rate), below half the rate.
pub(super) struct Periodogram {
    /// The first frequency is this many times rate/N.
    pub first_bin: usize,
    pub power: Vec<f64>,
    /// The range of the drift that was removed, in the signal's unit.
    pub drift: Option<f64>,
}

impl Periodogram {
    pub fn new(samples: &[f64], sample_rate: f64) -> Result<Self> {
        let count = samples.len();
        memory::probe(TRANSFORM_LENGTHS * size_of::<C64>() as f64 * count as f64)?;
        let fourier = rustfft::FftPlanner::new().plan_fft_forward(count);
        let power_about = |trend: &[f64]| {
            let mut transform =
                memory::collect(samples.iter().zip(trend).map(|(x, trend)| C64::from(x - trend)))?;
            fourier.process(&mut transform);
            let bins = transform[1..count.div_ceil(2)].iter();
            memory::collect(bins.map(|bin| 2.0 * bin.norm_sqr() / (count as f64 * sample_rate)))
        };
        let power = power_about(&polynomial(samples, 0)?)?;
        if count >= FEWEST_SAMPLES {
            let cubic = polynomial(samples, CUBIC)?;
            let mut steady = power_about(&cubic)?;
            let before = mean(power[..DRAINED_BINS].iter().copied());
            let is_excess =
                before > DRIFT_RATIO * mean(steady[DRAINED_BINS..][..REFERENCE_BINS].iter().copied());
            if is_excess && mean(steady[..DRAINED_BINS].iter().copied()) < MOST_LEFT * before {
                let range = cubic.iter().copied().fold(f64::MIN, f64::max)
                    - cubic.iter().copied().fold(f64::MAX, f64::min);
                steady.drain(..DRAINED_BINS);
                return Ok(Self { first_bin: 1 + DRAINED_BINS, power: steady, drift: Some(range) });
            }
        }
        Ok(Self { first_bin: 1, power, drift: None })
    }
}

/// The least-squares polynomial of a degree up to 3, at each sample. It is a sum of Gram's polynomials, which are
/// orthogonal over evenly spaced points.
fn polynomial(samples: &[f64], degree: usize) -> Result<Vec<f64>> {
    let count = samples.len() as f64;
    let gram = |order: usize, i: usize| {
        let t = i as f64 - 0.5 * (count - 1.0);
        [t, t * t - (count * count - 1.0) / 12.0, t * (t * t - (3.0 * count * count - 7.0) / 20.0)][order - 1]
    };
    let mut fitted = memory::filled(samples.len(), mean(samples.iter().copied()))?;
    for order in 1..=degree {
        let overlap: f64 = (0..samples.len()).map(|i| gram(order, i) * (samples[i] - fitted[i])).sum();
        let norm: f64 = (0..samples.len()).map(|i| gram(order, i).powi(2)).sum();
        fitted.iter_mut().enumerate().for_each(|(i, value)| *value += overlap / norm * gram(order, i));
    }
    Ok(fitted)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cubic_is_its_own_fit() {
        let cubic: Vec<f64> =
            (0..9).map(f64::from).map(|t| 2.0 - t + 0.5 * t * t - 0.1 * t * t * t).collect();
        assert!(polynomial(&cubic, 3).unwrap().iter().zip(&cubic).all(|(a, b)| (a - b).abs() < 1e-12));
    }
}
