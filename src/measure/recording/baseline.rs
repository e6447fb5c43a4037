//! One column's baseline: its level and drift, the noise about them, and how well each is known.

mod shape;

pub(super) use shape::{Excerpt, Shape, Support};

use std::sync::OnceLock;

/// Fewer readings than this tell nothing of the noise.
const FEWEST_FOR_NOISE: usize = 4;

/// `level + slope (t - centre)`.
#[derive(Clone, Copy, Debug)]
struct Line {
    level: f64,
    slope: f64,
    centre: f64,
}

impl Line {
    fn rest(self, time: f64, value: f64) -> f64 {
        value - self.level - self.slope * (time - self.centre)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Baseline {
    /// What the shifts count from, and what the baseline's own readings scatter about. A reference makes them differ.
    zero: Line,
    own: Line,
    /// The standard deviation of one reading; NaN if there are too few to tell.
    pub noise: f64,
    /// The degrees of freedom of that estimate.
    pub freedom: f64,
    /// The readings whose mean is the level.
    pub in_level: f64,
    /// The standard errors of the level and the slope, for white noise of unit variance.
    level_error: f64,
    slope_error: f64,
    excerpt: Option<Excerpt>,
    /// What that says of each shape of the noise. Only errors need it, so it is found when first asked for.
    support: OnceLock<Vec<Support>>,
}

impl Baseline {
    /// From readings as (time, value). With none, every shift is NaN.
    pub(super) fn new(readings: &[(f64, f64)], with_drift: bool) -> Self {
        let count = readings.len() as f64;
        let first = readings.first().map_or(f64::NAN, |&(_, value)| value);
        let centre = readings.iter().map(|(time, _)| time).sum::<f64>() / count;
        // About the first value, so that a level of megahertz keeps its millihertz.
        let level = first + readings.iter().map(|(_, value)| value - first).sum::<f64>() / count;
        let spread: f64 = readings.iter().map(|(time, _)| (time - centre).powi(2)).sum();
        let has_slope = with_drift && spread > 0.0;
        let moment: f64 = readings.iter().map(|(time, value)| (time - centre) * (value - level)).sum();
        let slope = if has_slope { moment / spread } else { 0.0 };

        let own = Line { level, slope, centre };
        let rest: Vec<f64> = readings.iter().map(|&(time, value)| own.rest(time, value)).collect();
        let squares: f64 = rest.iter().map(|value| value * value).sum();
        let freedom = count - 1.0 - f64::from(has_slope);
        let noise = if readings.len() < FEWEST_FOR_NOISE { f64::NAN } else { (squares / freedom).sqrt() };
        Self {
            zero: own,
            own,
            noise,
            freedom,
            in_level: count.max(1.0),
            level_error: count.recip().sqrt(),
            slope_error: if has_slope { spread.recip().sqrt() } else { 0.0 },
            excerpt: Excerpt::new(&rest, has_slope),
            support: OnceLock::new(),
        }
    }

    /// The zero of a file that holds shifts.
    pub(super) fn exactly_zero() -> Self {
        Self { level_error: 0.0, ..Self::new(&[(0.0, 0.0)], false) }
    }

    /// This noise, about the level of a `reference`. That is taken to be as noisy as this run.
    pub(super) fn measured_from(&self, reference: &Self) -> Self {
        Self {
            zero: Line { level: reference.zero.level, slope: 0.0, ..self.zero },
            in_level: reference.in_level,
            level_error: reference.level_error,
            slope_error: 0.0,
            ..self.clone()
        }
    }

    /// NaN if there were no readings.
    pub(super) fn level(&self) -> f64 {
        self.zero.level
    }

    pub(super) fn has_slope(&self) -> bool {
        self.own.slope != 0.0
    }

    pub fn shift(&self, time: f64, value: f64) -> f64 {
        self.zero.rest(time, value)
    }

    /// The noise of one of the baseline's own readings, in standard deviations.
    pub(super) fn score(&self, time: f64, value: f64) -> f64 {
        self.own.rest(time, value) / self.noise
    }

    /// What the readings say of each of the `shapes`, which must be the same at every call.
    pub(super) fn support(&self, shapes: &[Shape]) -> Option<Vec<Support>> {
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
        let readings: Vec<(f64, f64)> = [1.0, -1.0, -1.0, 1.0]
            .into_iter()
            .enumerate()
            .map(|(i, noise)| (i as f64, 5e6 + 3.0 * i as f64 + noise))
            .collect();
        let baseline = Baseline::new(&readings, true);
        assert!(baseline.shift(10.0, 5e6 + 30.0).abs() < 1e-9);
        assert!((baseline.noise - 2f64.sqrt()).abs() < 1e-9);
        assert_eq!(baseline.errors(2.5), [0.5, 0.2f64.sqrt()]);
    }
}
