//! The noise of the columns of one kind, Δf/n or ΔD, as a mean over its possible shapes.
//!
//! The baseline says which shapes are possible, and how large the noise then is. A short one leaves much open, so the
//! residuals of a fit, or the readings of an averaged window, choose among those shapes. They cannot add others, so a
//! misfit does not pass for noise.

use crate::measure::recording::baseline::{Excerpt, Shape, Support};

/// The baseline rules a shape out if it is less likely than the best by this many e-foldings, or 55 times. The
/// verdict leaves room for a noise somewhat beyond that.
const RULED_OUT: f64 = 4.0;
/// The noise counts as white unless the other shapes are on average this many e-foldings likelier, or three times.
const CORRELATED: f64 = 1.1;
/// Overtones with white noise count as moving together only beyond this many standard errors.
const SIGNIFICANT: f64 = 4.0;

/// What is known of one column's noise before a fit.
#[derive(Clone)]
pub(super) struct Column {
    /// The scatter of one reading, or the user's.
    pub scatter: f64,
    pub is_given: bool,
    /// What the baseline says of each shape, if anything.
    pub support: Option<Vec<Support>>,
    /// The readings in the baseline's level, and in each datum.
    pub in_level: f64,
    pub in_datum: f64,
    pub has_slope: bool,
    /// The readings whose mean is the datum, if it is one.
    pub averaged: Option<Excerpt>,
}

/// The columns of one kind.
#[derive(Clone)]
pub(super) struct Family {
    pub shapes: Vec<Shape>,
    pub columns: Vec<Column>,
    /// The variance of their sum in the baseline, over that of independent ones, and the readings that show it.
    pub coupling: f64,
    pub readings: usize,
}

/// One column's noise.
pub(super) struct Noise {
    /// The standard deviation of one reading.
    pub deviation: f64,
    /// Each shape with its share of the variance; none if the noise is white.
    blend: Vec<(f64, Shape)>,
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
    highest + (logs.iter().map(|log| (log - highest).exp()).sum::<f64>() / logs.len() as f64).ln()
}

/// The log likelihood of each shape, from the baseline and from a fit's residuals.
#[derive(Clone)]
struct Evidence(Vec<[f64; 2]>);

impl Evidence {
    fn best_in_baseline(&self) -> f64 {
        self.0.iter().map(|[baseline, _]| *baseline).fold(f64::MIN, f64::max)
    }

    /// The baseline's log likelihood of the allowed shape that suits both best.
    fn baseline_of_likeliest(&self) -> f64 {
        let likeliest = self.allowed().into_iter().zip(&self.0).max_by(|a, b| a.0.total_cmp(&b.0));
        likeliest.map_or(f64::NEG_INFINITY, |(_, [baseline, _])| *baseline)
    }

    /// Whether the columns, of which this is the pooled evidence, have shapes of their own. The baseline must allow
    /// those shapes together, since a misfit would take each column to the edge of what its own baseline allows.
    fn is_beaten_by<'a>(&self, own: impl Iterator<Item = &'a Self> + Clone) -> bool {
        own.clone().map(Self::total).sum::<f64>() > self.total()
            && own.map(Self::baseline_of_likeliest).sum::<f64>() > self.best_in_baseline() - RULED_OUT
    }

    /// The log likelihood of both together, for the shapes that the baseline allows.
    fn allowed(&self) -> Vec<f64> {
        let best = self.best_in_baseline();
        let both = |&[baseline, fit]: &[f64; 2]| {
            if baseline < best - RULED_OUT { f64::NEG_INFINITY } else { baseline + fit }
        };
        self.0.iter().map(both).collect()
    }

    /// The same for any shape at all, with white noise as likely beforehand as the others together.
    fn total(&self) -> f64 {
        let both: Vec<f64> = self.0.iter().map(|[baseline, fit]| baseline + fit).collect();
        log_mean(&[both[0], log_mean(&both[1..])])
    }

    fn with(mut self, other: Self) -> Self {
        self.0.iter_mut().zip(other.0).for_each(|(own, other)| *own = [own[0] + other[0], own[1] + other[1]]);
        self
    }
}

impl Column {
    fn evidence(&self, shapes: &[Shape], residuals: &[f64]) -> Option<Evidence> {
        let of_run = Excerpt::new(residuals, self.has_slope);
        let excerpt = self.averaged.as_ref().or(of_run.as_ref());
        let of_shape = |(&shape, support): (&Shape, &Support)| {
            let mut of_fit = excerpt.map_or(0.0, |excerpt| excerpt.support(shape).log_likelihood);
            // One residual has no shape, but it may be too large for some. A small one may just have been fitted away.
            if let &[residual] = residuals {
                let of_mean = |count: f64| shape.persistence(count) / count;
                let of_reading = if self.is_given { self.scatter.powi(2) } else { support.variance };
                let ratio =
                    residual * residual / of_reading / (of_mean(self.in_datum) + of_mean(self.in_level));
                of_fit -= if ratio > 1.0 { 0.5 * (ratio - 1.0 - ratio.ln()) } else { 0.0 };
            }
            [support.log_likelihood, if of_fit.is_nan() { f64::NEG_INFINITY } else { of_fit }]
        };
        Some(Evidence(shapes.iter().zip(self.support.as_ref()?).map(of_shape).collect()))
    }

    fn noise(&self, shapes: &[Shape], evidence: Option<&Evidence>) -> Noise {
        let white = Noise { deviation: self.scatter, blend: Vec::new() };
        let (Some(support), Some(evidence)) = (&self.support, evidence) else { return white };
        let logs = evidence.allowed();
        let correlated = log_mean(&logs[1..]);
        if correlated <= logs[0] + CORRELATED {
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

impl Family {
    /// Of each column. `residuals` gives those of the column in a place, without gaps, and none before a fit.
    pub fn noises(&self, residuals: impl Fn(usize) -> Vec<f64>) -> Vec<Noise> {
        let of_column = |(k, column): (usize, &Column)| column.evidence(&self.shapes, &residuals(k));
        let own: Vec<Option<Evidence>> = self.columns.iter().enumerate().map(of_column).collect();
        // The overtones mostly share one shape, which is then known far better.

        let pooled = own
            .iter()
            .flatten()
            .cloned()
            .reduce(Evidence::with)
            .filter(|pooled| !pooled.is_beaten_by(own.iter().flatten()));
        let noise = |(column, own): (&Column, &Option<Evidence>)| {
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
