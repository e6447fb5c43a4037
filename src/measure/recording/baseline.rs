//! One column's baseline: its level and drift, the noise about them, and how well each is known.

/// Fewer readings than this tell nothing of the noise.
const FEWEST_FOR_NOISE: usize = 4;
/// Neighbouring readings count as correlated only beyond this many standard errors of their correlation.
const SIGNIFICANT: f64 = 3.0;

/// The line `level + slope (t - centre)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Baseline {
    level: f64,
    slope: f64,
    centre: f64,
    /// The standard deviation of one reading; NaN if there are too few to tell.
    pub noise: f64,
    /// The degrees of freedom of that estimate.
    pub freedom: f64,
    /// How many readings in a row are worth one independent reading.
    pub persistence: f64,
    /// The standard errors of the level and the slope, over the noise.
    level_error: f64,
    slope_error: f64,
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

        let rest: Vec<f64> =
            readings.iter().map(|(time, value)| value - level - slope * (time - centre)).collect();
        let squares: f64 = rest.iter().map(|value| value * value).sum();
        let freedom = count - 1.0 - f64::from(has_slope);
        let noise = if readings.len() < FEWEST_FOR_NOISE { f64::NAN } else { (squares / freedom).sqrt() };
        // Noise whose neighbours have the correlation ρ averages down as if (1 + ρ)/(1 - ρ) readings were one.
        let correlation = rest.windows(2).map(|pair| pair[0] * pair[1]).sum::<f64>() / squares;
        let is_correlated = correlation * count.sqrt() > SIGNIFICANT;
        let persistence =
            if is_correlated { ((1.0 + correlation) / (1.0 - correlation)).min(count) } else { 1.0 };
        Self {
            level,
            slope,
            centre,
            noise,
            freedom: freedom / persistence,
            persistence,
            level_error: (persistence / count).sqrt(),
            slope_error: if has_slope { (persistence / spread).sqrt() } else { 0.0 },
        }
    }

    /// The zero of a file that holds shifts.
    pub(super) fn exactly_zero() -> Self {
        Self { level_error: 0.0, ..Self::new(&[(0.0, 0.0)], false) }
    }

    /// This noise, about the level of a `reference`. That is taken to be as noisy as this run.
    pub(super) fn measured_from(self, reference: &Self) -> Self {
        Self {
            level: reference.level,
            level_error: reference.level_error,
            slope: 0.0,
            slope_error: 0.0,
            ..self
        }
    }

    /// NaN if there were no readings.
    pub(super) fn level(&self) -> f64 {
        self.level
    }

    pub fn shift(&self, time: f64, value: f64) -> f64 {
        value - self.level - self.slope * (time - self.centre)
    }

    /// The two independent errors of a shift at `time`, from the level and from the slope, over the noise.
    pub fn errors(&self, time: f64) -> [f64; 2] {
        [self.level_error, self.slope_error * (time - self.centre)]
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
