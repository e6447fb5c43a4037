//! One column's baseline: its level and drift, the noise about them, and how well each is known.

use super::spikes;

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

    pub fn shift(&self, time: f64, value: f64) -> f64 {
        value - self.level - self.slope * (time - self.centre)
    }

    /// The two independent errors of a shift at `time`, from the level and from the slope, over the noise.
    pub fn errors(&self, time: f64) -> [f64; 2] {
        [self.level_error, self.slope_error * (time - self.centre)]
    }
}

/// The readings that the first guess of a baseline takes, and the share of the run that it may grow to.
const FIRST_READINGS: usize = 10;
const LARGEST_SHARE: f64 = 0.1;
/// It stops growing when the next readings differ by this many times the noise.
const DEPARTURE: f64 = 2.0;

/// How many readings at the start of a column are flat.
pub(super) fn flat_start(values: &[f64]) -> usize {
    let noise = spikes::jitter(values).max(spikes::rounding_step(values));
    let level = |range: std::ops::Range<usize>| spikes::median(values[range].iter().copied());
    let mut count = if values.len() < 2 * FIRST_READINGS { 1 } else { FIRST_READINGS };
    while (count + FIRST_READINGS) as f64 <= LARGEST_SHARE * values.len() as f64 {
        let next = count..count + FIRST_READINGS.max(count / 8);
        if (level(next.clone()) - level(0..count)).abs() > DEPARTURE * noise {
            break;
        }
        count = next.end;
    }
    count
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

    #[test]
    fn the_first_guess_ends_where_the_signal_starts() {
        let values: Vec<f64> =
            (0..1000).map(|i| (2.4 * f64::from(i)).sin() - f64::from((i - 50).max(0))).collect();
        assert_eq!(flat_start(&values), 50);
    }
}
