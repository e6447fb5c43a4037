//! The noise of the columns of one kind, Δf/n or ΔD, as a mean over its possible shapes.
//!
//! The baseline says which shapes are possible, and how large the noise then is. A short one leaves much open, so the
//! residuals of a fit, or the readings of an averaged window, choose among those shapes. They cannot add others, so a
//! misfit does not pass for noise.

use crate::measure::recording::baseline::{Excerpt, NoiseShape, Support, Trend};
use crate::numerics::statistics::mean;

/// The baseline rules a shape out if it is less likely than the best by this many e-foldings, or 55 times. The
/// verdict leaves room for a noise somewhat beyond that.
const RULED_OUT: f64 = 4.0;
/// The noise counts as white unless the other shapes are on average this many e-foldings likelier, or three times.
const CORRELATED: f64 = 1.1;
/// Overtones with white noise count as moving together only beyond this many standard errors.
const SIGNIFICANT: f64 = 4.0;

/// What is known of one column's noise before a fit.
#[derive(Clone)]
pub(super) struct NoiseClues {
    /// The scatter of one reading, or the user's.
    pub scatter: f64,
    pub is_given: bool,
    /// What the baseline says of each shape, if anything.
    pub support: Option<Vec<Support>>,
    /// The number of readings that are averaged in the baseline's level, and in each datum.
    pub in_level: f64,
    pub in_datum: f64,
    pub trend: Trend,
    /// The readings of an averaged window, whose mean is the datum, or those of a plateau.
    pub excerpt: Option<Excerpt>,
}

/// The columns of one observable, at all the overtones.
#[derive(Clone)]
pub(super) struct NoiseFamily {
    /// The shapes that are tried. White noise is the first.
    pub shapes: Vec<NoiseShape>,
    pub columns: Vec<NoiseClues>,
    /// The variance of the columns' sum in the baseline, over what independent columns would give.
    pub coupling: f64,
    /// The number of readings in the baseline.
    pub readings: usize,
}

/// One column's noise.
pub(super) struct Noise {
    /// The standard deviation of one reading.
    pub deviation: f64,
    /// Each shape with its share of the variance; none if the noise is white.
    blend: Vec<(f64, NoiseShape)>,
}

impl Noise {
    pub fn is_white(&self) -> bool {
        self.blend.is_empty()
    }

    /// How many of `count` readings in a row are worth one independent reading.
    pub fn persistence(&self, count: f64) -> f64 {
        1.0 + self.blend.iter().map(|(weight, shape)| weight * (shape.persistence(count) - 1.0)).sum::<f64>()
    }

    fn slow_share(&self) -> f64 {
        self.blend.iter().map(|(weight, shape)| weight * shape.share).sum()
    }
}

/// ln of the mean of the exponentials.
fn log_mean(logs: &[f64]) -> f64 {
    let highest = logs.iter().copied().fold(f64::MIN, f64::max);
    highest + mean(logs.iter().map(|log| (log - highest).exp())).ln()
}

/// The log likelihood of one shape.
#[derive(Clone, Copy)]
struct ShapeLikelihood {
    baseline: f64,
    /// From a fit's residuals, or from the readings of an averaged window.
    fit: f64,
}

/// The likelihood of each of a family's shapes.
#[derive(Clone)]
struct Evidence(Vec<ShapeLikelihood>);

impl Evidence {
    fn best_in_baseline(&self) -> f64 {
        self.0.iter().map(|shape| shape.baseline).fold(f64::MIN, f64::max)
    }

    /// The baseline's log likelihood of the allowed shape that suits both best.
    fn baseline_of_likeliest(&self) -> f64 {
        let likeliest = self.allowed().into_iter().zip(&self.0).max_by(|(a, _), (b, _)| a.total_cmp(b));
        likeliest.map_or(f64::NEG_INFINITY, |(_, shape)| shape.baseline)
    }

    /// Whether the columns, of which this is the pooled evidence, have shapes of their own. The baseline must allow
    /// those shapes together, since a misfit would take each column to the edge of what its own baseline allows.
    fn is_beaten_by<'a>(&self, own: impl Iterator<Item = &'a Self> + Clone) -> bool {
        own.clone().map(Self::total).sum::<f64>() > self.total()
            && own.map(Self::baseline_of_likeliest).sum::<f64>() > self.best_in_baseline() - RULED_OUT
    }

    /// For each shape, the log likelihood of the baseline and the fit together, or -∞ if the baseline rules it out.
    fn allowed(&self) -> Vec<f64> {
        let best = self.best_in_baseline();
        let both = |&ShapeLikelihood { baseline, fit }: &ShapeLikelihood| {
            if baseline < best - RULED_OUT { f64::NEG_INFINITY } else { baseline + fit }
        };
        self.0.iter().map(both).collect()
    }

    /// The log likelihood of both together, whatever the shape. White noise is as likely beforehand as all the other
    /// shapes together.
    fn total(&self) -> f64 {
        let both: Vec<f64> = self.0.iter().map(|shape| shape.baseline + shape.fit).collect();
        let (white, correlated) = (both[0], log_mean(&both[1..]));
        log_mean(&[white, correlated])
    }

    /// The evidence of two columns for a shape that they share.
    fn pooled_with(mut self, other: Self) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            own.baseline += other.baseline;
            own.fit += other.fit;
        }
        self
    }
}

impl NoiseClues {
    fn evidence(&self, shapes: &[NoiseShape], residuals: &[f64]) -> Option<Evidence> {
        let of_run = Excerpt::new(residuals, self.trend);
        let excerpt = self.excerpt.as_ref().or(of_run.as_ref());
        let of_shape = |(&shape, support): (&NoiseShape, &Support)| {
            let mut of_fit = excerpt.map_or(0.0, |excerpt| excerpt.support(shape).log_likelihood);
            // One residual has no shape, but it may be too large for some. A small one may just have been fitted away.
            if let &[residual] = residuals {
                let of_mean = |count: f64| shape.persistence(count) / count;
                let of_reading = if self.is_given { self.scatter.powi(2) } else { support.variance };
                let ratio =
                    residual * residual / of_reading / (of_mean(self.in_datum) + of_mean(self.in_level));
                of_fit -= if ratio > 1.0 { 0.5 * (ratio - 1.0 - ratio.ln()) } else { 0.0 };
            }
            ShapeLikelihood {
                baseline: support.log_likelihood,
                fit: if of_fit.is_nan() { f64::NEG_INFINITY } else { of_fit },
            }
        };
        Some(Evidence(shapes.iter().zip(self.support.as_ref()?).map(of_shape).collect()))
    }

    fn noise(&self, shapes: &[NoiseShape], evidence: Option<&Evidence>) -> Noise {
        let white = Noise { deviation: self.scatter, blend: Vec::new() };
        let (Some(support), Some(evidence)) = (&self.support, evidence) else { return white };
        let logs = evidence.allowed();
        let (of_white, correlated) = (logs[0], log_mean(&logs[1..]));
        if correlated <= of_white + CORRELATED {
            return white;
        }
        let part = |i: usize| (logs[i] - correlated).exp() / (logs.len() - 1) as f64 * support[i].variance;
        let variance: f64 = (1..logs.len()).map(part).sum();
        Noise {
            deviation: if self.is_given { self.scatter } else { variance.sqrt().max(self.scatter) },
            blend: (1..logs.len())
                .filter(|&i| part(i) > 0.0)
                .map(|i| (part(i) / variance, shapes[i]))
                .collect(),
        }
    }
}

impl NoiseFamily {
    /// The noise of each column. `residuals` gives a column's residuals by its index, without gaps, and none before a
    /// fit.
    pub fn noises(&self, residuals: impl Fn(usize) -> Vec<f64>) -> Vec<Noise> {
        let of_column = |(k, column): (usize, &NoiseClues)| column.evidence(&self.shapes, &residuals(k));
        let own: Vec<Option<Evidence>> = self.columns.iter().enumerate().map(of_column).collect();
        // The overtones mostly share one shape, which is then known far better.
        let pooled = own
            .iter()
            .flatten()
            .cloned()
            .reduce(Evidence::pooled_with)
            .filter(|pooled| !pooled.is_beaten_by(own.iter().flatten()));
        let noise = |(column, own): (&NoiseClues, &Option<Evidence>)| {
            column.noise(&self.shapes, pooled.as_ref().or(own.as_ref()))
        };
        self.columns.iter().zip(&own).map(noise).collect()
    }

    /// The factor on the variance of a mean over `count` readings and all the overtones, since they move together.
    pub fn coupling(&self, noise: &Noise, count: f64) -> f64 {
        let excess = (self.coupling - 1.0).max(0.0);
        if noise.is_white() {
            let is_significant = excess > SIGNIFICANT * (2.0 / self.readings as f64).sqrt();
            return if is_significant { self.coupling } else { 1.0 };
        }
        // What overtones share is mostly slow, as the temperature is, and so it gains weight in a mean.
        let of_slow = (1.0 + excess / noise.slow_share()).min(self.columns.len() as f64);
        let persistence = noise.persistence(count);
        (1.0 + excess + (persistence - 1.0) * of_slow) / persistence
    }
}
