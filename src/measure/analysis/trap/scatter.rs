//! The noise of a spectrum's points, as a fit's residuals show it.
//!
//! Segments that overlap are worth fewer averages than their number. A window, zero padding and smoothing make
//! neighbouring points alike (Welch, IEEE Trans. Audio Electroacoust. 15, 70, 1967). For all the usual windows, points
//! k apart have a correlation close to ρ^(k²), so the variance σ² and ρ describe the noise.
//!
//! Both come from the variogram, V(k) = ⟨(e_{i+k} - e_i)²⟩/2 = σ²(1 - ρ^(k²)). A smooth misfit hardly changes it, and
//! peaks are trimmed from it, so a wrong model is not taken for noise.

use crate::measure::periodogram::{Averages, MOST_AVERAGES};
use crate::numerics::memory;
use crate::numerics::statistics::{DEVIATION_PER_MEDIAN, mean, median};
use crate::{Result, Spectrum, SpectrumPoint};

/// Fewer points than this do not show their noise.
const FEWEST_POINTS: usize = 16;
/// A lag beyond 2 is tried only if the band is this many times as long. About ten points are then independent.
const POINTS_PER_LAG: usize = 20;
/// So many differences give a variogram to under 1%.
const MOST_DIFFERENCES: usize = 50_000;
/// A difference beyond this many standard deviations belongs to a peak.
const TRIM: f64 = 4.0;
/// ρ is taken from the longest lag whose correlation is still above this, where it is known best.
const TELLING_CORRELATION: f64 = 0.35;
/// Stated averages are kept unless σ² or ρ contradicts them by this many standard errors.
const CONTRADICTION: f64 = 2.6;
/// Segments with no taper correlate distant points too, which adds about this share to the sum of the correlations.
const FAR_CORRELATIONS: f64 = 0.15;
/// The degrees of freedom of the measured noise for each independent point, from simulations of the usual windows.
const FREEDOM_PER_POINT: f64 = 0.45;
/// Residuals with less than this share of the stated variance are those of a spectrum that has no noise.
const NOISELESS: f64 = 0.1;
/// Segments with no taper or padding have a span of up to 1.5, and Hamming's window has 1.8.
const TAPERED_SPAN: f64 = 1.6;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Scatter {
    /// σ², over what the spectrum's averages say.
    pub variance: f64,
    /// ρ, the correlation of neighbours.
    likeness: f64,
    /// The degrees of freedom to which the noise is known.
    pub freedom: f64,
    pub source: NoiseSource,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum NoiseSource {
    /// The spectrum's own averages stand.
    Averages,
    Residuals,
    /// The residuals are alike over so much of the band that they cannot be told from a misfit.
    TooSmooth,
}

impl Scatter {
    /// That of independent points with the spectrum's own averages.
    pub fn stated(spectrum: &Spectrum) -> Self {
        Self {
            variance: 1.0,
            likeness: 0.0,
            freedom: spectrum.noise_freedom(),
            source: NoiseSource::Averages,
        }
    }

    /// From the unblocked points in `band`, and the `model` at any frequency.
    pub fn measure(spectrum: &Spectrum, band: [f64; 2], model: impl Fn(f64) -> f64) -> Result<Self> {
        let stated = Self::stated(spectrum);
        let count: usize = spectrum.runs_in(band).map(<[_]>::len).sum();
        if spectrum.averages() == Averages::Exact || count < FEWEST_POINTS {
            return Ok(stated);
        }
        // The cube root of a gamma variable is nearly normal, by Wilson and Hilferty.
        let residual = |point: &SpectrumPoint| {
            3.0 * ((point.power / model(point.frequency)).cbrt() - 1.0) * point.averages.sqrt()
        };
        let runs = spectrum.runs_in(band).map(|run| memory::collect(run.iter().map(residual)));
        let runs: Vec<Vec<f64>> = runs.collect::<Result<_>>()?;
        let Some((variance, likeness)) = fit_variogram(&runs, count) else {
            let is_noisy = runs.iter().flatten().map(|e| e * e).sum::<f64>() > NOISELESS * count as f64;
            return Ok(if is_noisy { Self { source: NoiseSource::TooSmooth, ..stated } } else { stated });
        };
        let averages = spectrum.runs_in(band).map(|run| run[0].averages).fold(0.0, f64::max);
        let mut measured = Self {
            variance: variance.max(averages / MOST_AVERAGES),
            likeness,
            source: NoiseSource::Residuals,
            ..stated
        };
        measured.freedom = FREEDOM_PER_POINT * count as f64 / measured.span();
        let chance = CONTRADICTION / (count as f64).sqrt();
        let is_worse =
            (likeness > chance || variance > 1.0 + 2f64.sqrt() * chance) && variance * measured.span() > 1.0;
        Ok(if is_worse || spectrum.averages() == Averages::Estimated { measured } else { stated })
    }

    /// The variance of the mean of `count` neighbours, over what it would be if they were independent.
    pub fn span_of(&self, count: f64) -> f64 {
        const NEGLIGIBLE: f64 = 1e-4;
        let lags = (1..).map(f64::from).take_while(|&lag| lag < count);
        let correlations =
            lags.map(|lag| (lag, self.likeness.powf(lag * lag))).take_while(|&(_, own)| own > NEGLIGIBLE);
        let near: f64 = correlations.map(|(lag, correlation)| 2.0 * (1.0 - lag / count) * correlation).sum();
        1.0 + near * (1.0 + FAR_CORRELATIONS * (1.0 - (1.0 + near) / count))
    }

    /// How many points of a long run are worth one independent point.
    pub fn span(&self) -> f64 {
        self.span_of(f64::INFINITY)
    }

    /// The standard deviation of the frequencies that a window mixes into each point, in points, if there is a window.
    /// That of a Gaussian window is 1/√(-4 ln ρ) exactly, and Hann's is within 4% of that.
    pub fn blur(&self) -> Option<f64> {
        (self.span() > TAPERED_SPAN).then(|| (-4.0 * self.likeness.ln()).sqrt().recip())
    }

    /// The factor by which an uncertain noise widens a 95% interval: Student's quantile over the normal one.
    pub fn widening(&self) -> f64 {
        // The first terms of Fisher's series, with the second rounded up for those that follow.
        const SERIES: [f64; 2] = [1.21, 1.5];
        1.0 + SERIES[0] / self.freedom + SERIES[1] / self.freedom.powi(2)
    }
}

/// V(lag), or NaN if no run is so long.
fn variogram(runs: &[Vec<f64>], count: usize, lag: usize) -> f64 {
    let differences =
        runs.iter().flat_map(|run| run.windows(lag + 1)).map(|ends| (ends[lag] - ends[0]).abs());
    let differences: Vec<f64> = differences.step_by(count.div_ceil(MOST_DIFFERENCES)).collect();
    let largest = TRIM * DEVIATION_PER_MEDIAN * median(differences.iter().copied());
    let kept = differences.iter().filter(|&&difference| difference <= largest);
    0.5 * mean(kept.map(|difference| difference * difference))
}

/// σ² and ρ, unless the variogram does not level off.
fn fit_variogram(runs: &[Vec<f64>], count: usize) -> Option<(f64, f64)> {
    let at = |lag: usize| variogram(runs, count, lag);
    let lags = std::iter::successors(Some(1_usize), |lag| Some(lag + lag.div_ceil(3)));
    let mut rising = Vec::new();
    for lag in lags.take_while(|&lag| lag <= 2.max(count / POINTS_PER_LAG)) {
        let own = at(lag);
        rising.push((lag, own));
        // If the correlation at this lag is under a half, that at twice the lag is under a sixteenth.
        let level = (at(2 * lag) + at(3 * lag) + at(4 * lag)) / 3.0;
        if own > 0.5 * level && level > 0.0 {
            let is_telling = |(_, own): &&(usize, f64)| 1.0 - own / level > TELLING_CORRELATION;
            let &(lag, own) = rising.iter().rfind(is_telling).unwrap_or(&rising[0]);
            let likeness = (1.0 - own / level).max(0.0).powf(1.0 / (lag * lag) as f64);
            return (likeness < 1.0).then_some((level, likeness));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn hanns_window_has_its_known_span_and_blur() {
        // Its correlations are 4/9 and 1/36, and it mixes the powers of three points as 1 : 4 : 1.
        let hann =
            Scatter { variance: 1.0, likeness: 4.0 / 9.0, freedom: 10.0, source: NoiseSource::Residuals };
        assert!((1.0..1.1).contains(&(hann.span() / (35.0 / 18.0))) && hann.span_of(1.0) == 1.0);
        assert!((hann.blur().unwrap() * 3f64.sqrt() - 1.0).abs() < 0.04);
        assert!((hann.widening() - 2.228 / 1.96).abs() < 2e-3);
    }

    #[test]
    fn a_smooth_misfit_is_not_taken_for_noise() {
        assert!(fit_variogram(&[(0..200).map(|i| (0.03 * f64::from(i)).sin()).collect()], 200).is_none());
    }
}
