//! One column's baseline: its level and drift, the noise about them, and how well each is known.

mod shape;

pub(super) use shape::{Excerpt, NoiseShape, Support, Trend};

use crate::numerics::statistics::mean;
use std::sync::OnceLock;

/// Fewer readings than this tell nothing of the noise.
const FEWEST_FOR_NOISE: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub time: f64,
    pub value: f64,
}

/// `level + slope (t - centre)`.
#[derive(Clone, Copy, Debug)]
struct Line {
    level: f64,
    slope: f64,
    centre: f64,
}

impl Line {
    /// How far a reading lies above the line.
    fn residual(self, Reading { time, value }: Reading) -> f64 {
        value - self.level - self.slope * (time - self.centre)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Baseline {
    /// What the shifts count from.
    zero: Line,
    /// What the baseline's own readings scatter about. It is the zero too, unless there is a reference.
    own: Line,
    /// The standard deviation of one reading, unless there are too few to tell.
    pub noise: Option<f64>,
    /// The degrees of freedom of that estimate.
    pub freedom: f64,
    /// The number of readings whose mean is the level.
    pub in_level: f64,
    /// The standard errors of the level and the slope, for white noise of unit variance.
    level_error: f64,
    slope_error: f64,
    excerpt: Option<Excerpt>,
    /// What the excerpt says of each shape of the noise. Only errors need it, so it is found when first asked for.
    support: OnceLock<Vec<Support>>,
}

impl Baseline {
    /// With no readings there is no level, and every shift is missing.
    pub(super) fn new(readings: &[Reading], trend: Trend) -> Self {
        let count = readings.len() as f64;
        let centre = mean(readings.iter().map(|reading| reading.time));
        // About the first value, so that a level of megahertz keeps its millihertz.
        let first = readings.first().map_or(0.0, |reading| reading.value);
        let level = first + mean(readings.iter().map(|reading| reading.value - first));
        let spread: f64 = readings.iter().map(|reading| (reading.time - centre).powi(2)).sum();
        let trend = if spread > 0.0 { trend } else { Trend::Constant };
        let has_slope = trend == Trend::Linear;
        let moment: f64 =
            readings.iter().map(|Reading { time, value }| (time - centre) * (value - level)).sum();
        let slope = if has_slope { moment / spread } else { 0.0 };

        let own = Line { level, slope, centre };
        let residuals: Vec<f64> = readings.iter().map(|&reading| own.residual(reading)).collect();
        let squares: f64 = residuals.iter().map(|value| value * value).sum();
        let freedom = count - 1.0 - f64::from(has_slope);
        let noise = (readings.len() >= FEWEST_FOR_NOISE).then(|| (squares / freedom).sqrt());
        Self {
            zero: own,
            own,
            noise,
            freedom,
            in_level: count.max(1.0),
            level_error: count.recip().sqrt(),
            slope_error: if has_slope { spread.recip().sqrt() } else { 0.0 },
            excerpt: Excerpt::new(&residuals, trend),
            support: OnceLock::new(),
        }
    }

    /// The zero of a file that holds shifts.
    pub(super) fn exactly_zero() -> Self {
        Self { level_error: 0.0, ..Self::new(&[Reading { time: 0.0, value: 0.0 }], Trend::Constant) }
    }

    /// This baseline's noise, with the level of a `reference` as its zero. The reference is taken to be as noisy as
    /// this run.
    pub(super) fn measured_from(&self, reference: &Self) -> Self {
        Self {
            zero: Line { level: reference.zero.level, slope: 0.0, ..self.zero },
            in_level: reference.in_level,
            level_error: reference.level_error,
            slope_error: 0.0,
            ..self.clone()
        }
    }

    /// The level that the shifts count from, unless there were no readings.
    pub(super) fn level(&self) -> Option<f64> {
        Some(self.zero.level).filter(|level| !level.is_nan())
    }

    pub(super) fn trend(&self) -> Trend {
        if self.own.slope == 0.0 { Trend::Constant } else { Trend::Linear }
    }

    pub fn shift(&self, reading: Reading) -> f64 {
        self.zero.residual(reading)
    }

    /// The noise of one of the baseline's own readings, in standard deviations, if both are known.
    pub(super) fn score(&self, reading: Reading) -> Option<f64> {
        Some(self.own.residual(reading) / self.noise?).filter(|score| !score.is_nan())
    }

    /// What the readings say of each of the `shapes`, which must be the same at every call.
    pub(super) fn support(&self, shapes: &[NoiseShape]) -> Option<Vec<Support>> {
        let excerpt = self.excerpt.as_ref()?;
        Some(
            self.support.get_or_init(|| shapes.iter().map(|&shape| excerpt.support(shape)).collect()).clone(),
        )
    }

    /// The two independent errors of a shift at `time`, from the level and the slope, for white noise of unit variance.
    pub fn errors(&self, time: f64) -> [f64; 2] {
        [self.level_error, self.slope_error * (time - self.zero.centre)]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_is_removed_and_its_errors_are_those_of_least_squares() {
        let readings: Vec<Reading> = [1.0, -1.0, -1.0, 1.0]
            .into_iter()
            .enumerate()
            .map(|(i, noise)| Reading { time: i as f64, value: 5e6 + 3.0 * i as f64 + noise })
            .collect();
        let baseline = Baseline::new(&readings, Trend::Linear);
        assert!(baseline.shift(Reading { time: 10.0, value: 5e6 + 30.0 }).abs() < 1e-9);
        assert!((baseline.noise.unwrap() - 2f64.sqrt()).abs() < 1e-9);
        assert_eq!(baseline.errors(2.5), [0.5, 0.2f64.sqrt()]);
    }
}
