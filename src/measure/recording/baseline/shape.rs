//! How a column's noise is correlated along time.
//!
//! The noise is taken to be a fast part, which is new at each reading, plus a slow part that forgets exponentially.
//! Smoothed readings are close to the slow part alone. Each such *shape* on a grid gets its restricted likelihood
//! (Patterson and Thompson, Biometrika 58, 545, 1971), which allows for the level and the drift that were taken off.
//! The plain scatter does not, and so misses much of a noise that is nearly as slow as the baseline is long.

use std::ops::RangeInclusive;

/// The ratio of the slow part's variance to the fast part's is tried in factors of two, up to this many each way from
/// one. The slow part is also tried alone.
const RATIO_DOUBLINGS: i32 = 7;
/// The slow part's memory goes in factors of two from this many readings.
const SHORTEST_MEMORY: f64 = 0.5;
/// The longest memory that is tried, in lengths of the baseline, is half the ratio of the variances, within these
/// bounds. A weaker or slower noise would not show in the baseline, and could pass for any misfit.
const LONGEST_MEMORY: RangeInclusive<f64> = 2.0..=8.0;
/// A longer series is judged by this many readings in a row, and by as many that are spread over all of it.
const MOST_READINGS: usize = 1024;
/// Fewer readings than this tell nothing of a correlation.
const FEWEST_READINGS: usize = 8;

/// What is fitted to a series, and taken off to leave its noise.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::measure::recording) enum Trend {
    /// A level.
    Constant,
    /// A level and a steady drift.
    Linear,
}

/// The correlation of two readings that lie n > 0 apart is `share` exp(-n/`memory`).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::measure::recording) struct NoiseShape {
    pub share: f64,
    memory: f64,
}

impl NoiseShape {
    pub const WHITE: Self = Self { share: 0.0, memory: SHORTEST_MEMORY };

    /// White noise, and then the shapes that a baseline of so many `readings` can show.
    pub fn grid(readings: usize) -> Vec<Self> {
        let mut shapes = vec![Self::WHITE];
        for ratio in (-RATIO_DOUBLINGS..=RATIO_DOUBLINGS).map(|power| 2f64.powi(power)).chain([f64::INFINITY])
        {
            let longest =
                readings as f64 * (0.5 * ratio).clamp(*LONGEST_MEMORY.start(), *LONGEST_MEMORY.end());
            let memories =
                (0..).map(|power| SHORTEST_MEMORY * 2f64.powi(power)).take_while(|&memory| memory <= longest);
            shapes.extend(memories.map(|memory| Self { share: 1.0 / (1.0 + 1.0 / ratio), memory }));
        }
        shapes
    }

    /// How many of `count` readings in a row are worth one independent reading:
    /// 1 + 2 `share` Σ (1 - n/`count`) ρⁿ, with ρ = exp(-1/`memory`) and n from 1 to `count`.
    pub fn persistence(self, count: f64) -> f64 {
        let lost = |readings: f64| -(-readings / self.memory).exp_m1();
        let sum = (1.0 - lost(1.0)) / lost(1.0) * (1.0 - lost(count) / (count * lost(1.0)));
        1.0 + 2.0 * self.share * sum.max(0.0)
    }

    /// The sums that the likelihood needs, from `values` that lie `stride` readings apart.
    ///
    /// Kalman's filter turns them into independent surprises of unit variance. It does the same to a constant and to
    /// a line, which are then fitted to those surprises. For each of the three series, `slow` is the filter's
    /// estimate of the slow part, and `slow_variance` is the variance of that estimate's error.
    fn whiten(self, values: &[f64], stride: usize, trend: Trend) -> Whitened {
        let decay = (-(stride as f64) / self.memory).exp();
        let (mut slow_variance, mut slow) = (self.share, [0.0; 3]);
        let (mut products, mut log_volume) = ([[0.0; 3]; 3], 0.0);
        let (mut variance, mut log_variance) = (1.0, 0.0);
        for (i, &value) in values.iter().enumerate() {
            // The variance of a surprise soon settles, and its log is dear.
            if slow_variance + (1.0 - self.share) != variance {
                variance = slow_variance + (1.0 - self.share);
                log_variance = variance.ln();
            }
            log_volume += log_variance;
            let (weight, series) = (1.0 / variance, [value, 1.0, i as f64]);
            let surprises = [0, 1, 2].map(|k| series[k] - slow[k]);
            for k in 0..3 {
                slow[k] = decay * (slow[k] + slow_variance * weight * surprises[k]);
                (0..=k).for_each(|j| products[k][j] += weight * surprises[k] * surprises[j]);
            }
            slow_variance = decay * decay * slow_variance * (1.0 - slow_variance * weight)
                + self.share * (1.0 - decay * decay);
        }
        // The sums of products of the surprises: y for the values, c for the constant and l for the line.
        let [[yy, ..], [cy, cc, _], [ly, lc, ll]] = products;
        let mut whitened = Whitened {
            squares: yy - cy * cy / cc,
            freedom: values.len() as f64 - 1.0,
            log_volume: log_volume + cc.ln(),
        };
        if trend == Trend::Linear {
            let (ly, ll) = (ly - lc * cy / cc, ll - lc * lc / cc);
            whitened.squares -= ly * ly / ll;
            whitened.freedom -= 1.0;
            whitened.log_volume += ll.ln();
        }
        whitened
    }
}

struct Whitened {
    /// The sum of the squared surprises that the trend does not explain.
    squares: f64,
    freedom: f64,
    /// ln of the determinants of the correlation matrix and of the trend's normal equations.
    log_volume: f64,
}

/// What a series says of one shape.
#[derive(Clone, Copy, Debug)]
pub(in crate::measure::recording) struct Support {
    pub log_likelihood: f64,
    /// The variance of one reading, if the noise has that shape.
    pub variance: f64,
}

/// A series of noise, or as much of it as its shape is judged by.
#[derive(Clone, Debug)]
pub(in crate::measure::recording) struct Excerpt {
    parts: Vec<Subseries>,
    trend: Trend,
}

/// Values that lie `stride` readings apart.
#[derive(Clone, Debug)]
struct Subseries {
    stride: usize,
    values: Vec<f64>,
}

impl Excerpt {
    /// None if the `values` are too few, or have no noise. Gaps must have been left out.
    pub fn new(values: &[f64], trend: Trend) -> Option<Self> {
        let parts = if values.len() <= 2 * MOST_READINGS {
            vec![Subseries { stride: 1, values: values.to_vec() }]
        } else {
            let stride = values.len().div_ceil(MOST_READINGS);
            let last = values[values.len() - MOST_READINGS..].to_vec();
            let spread = values.iter().step_by(stride).copied().collect();
            vec![Subseries { stride: 1, values: last }, Subseries { stride, values: spread }]
        };
        let excerpt = Self { parts, trend };
        (values.len() >= FEWEST_READINGS && excerpt.support(NoiseShape::WHITE).log_likelihood.is_finite())
            .then_some(excerpt)
    }

    pub fn support(&self, shape: NoiseShape) -> Support {
        let (mut squares, mut freedom, mut log_volume) = (0.0, 0.0, 0.0);
        for Subseries { stride, values } in &self.parts {
            let part = shape.whiten(values, *stride, self.trend);
            squares += part.squares;
            freedom += part.freedom;
            log_volume += part.log_volume;
        }
        let log_likelihood = -0.5 * (log_volume + freedom * squares.ln());
        let log_likelihood = if log_likelihood.is_finite() { log_likelihood } else { f64::NEG_INFINITY };
        Support { log_likelihood, variance: squares.max(0.0) / freedom }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use nalgebra::{DMatrix, DVector};

    #[test]
    fn the_filter_and_the_persistence_agree_with_the_whole_covariance_matrix() {
        const COUNT: usize = 12;
        let shape = NoiseShape { share: 0.7, memory: 3.0 };
        let covariance = DMatrix::from_fn(COUNT, COUNT, |i, j| {
            if i == j { 1.0 } else { shape.share * (-(i.abs_diff(j) as f64) / shape.memory).exp() }
        });
        assert!((shape.persistence(COUNT as f64) - covariance.sum() / COUNT as f64).abs() < 1e-12);

        let values = DVector::from_fn(COUNT, |i, _| ((i * i) as f64).sin());
        let line = DMatrix::from_fn(COUNT, 2, |i, power| (i as f64).powi(power as i32));
        let weights = covariance.clone().try_inverse().unwrap();
        let curvature = line.transpose() * &weights * &line;
        let rest = &values
            - &line * curvature.clone().try_inverse().unwrap() * line.transpose() * &weights * &values;
        let found = shape.whiten(values.as_slice(), 1, Trend::Linear);
        assert!((found.squares - rest.dot(&(weights * &rest))).abs() < 1e-10);
        assert!((found.log_volume - (covariance.determinant() * curvature.determinant()).ln()).abs() < 1e-10);
    }
}
