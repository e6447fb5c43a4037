//! Robust statistics of one column: its noise, how far it moves, and which readings are spikes. NaN is skipped.
//!
//! A spike is found as by Hampel (J. Am. Stat. Assoc. 69, 383, 1974): it lies many robust deviations from the median
//! of its neighbours. A step or a ramp is its own running median, so neither counts.

use crate::numerics::statistics::{DEVIATION_PER_MEDIAN, median, median_of};

/// The running median takes this many readings on each side, so it passes over as many spikes in a row.
const NEIGHBOURS: usize = 4;
/// A spike lies this many deviations away. Gaussian noise never does.
const SPIKE_DEVIATIONS: f64 = 8.0;
/// Two changes are the same step of rounding if their ratio is below this.
const SAME_STEP: f64 = 1.01;

fn present(values: &[f64]) -> Vec<f64> {
    values.iter().copied().filter(|value| !value.is_nan()).collect()
}

/// The smallest change between neighbours if many readings repeat, as they do when rounded coarsely. Otherwise 0.
pub(super) fn rounding_step(values: &[f64]) -> f64 {
    let values = present(values);
    let changes = || values.windows(2).map(|pair| (pair[1] - pair[0]).abs());
    let step = changes().filter(|&change| change > 0.0).fold(f64::INFINITY, f64::min);
    // A made-up series with one jump repeats too, but takes its smallest step only once.
    let is_repeated =
        changes().filter(|&change| change > 0.0 && change < SAME_STEP * step).count() > NEIGHBOURS;
    if is_repeated { step } else { 0.0 }
}

/// This many readings give the noise to an eighth.
pub(super) const ENOUGH_FOR_NOISE: usize = 32;

/// The standard deviation of one reading, from second differences, which ignore any slope and have six times its
/// variance. It is 0 if there are too few readings.
pub(super) fn jitter(values: &[f64]) -> f64 {
    let bends = median(present(values).windows(3).map(|three| (three[0] - 2.0 * three[1] + three[2]).abs()));
    (DEVIATION_PER_MEDIAN * bends / 6f64.sqrt()).max(0.0)
}

/// The readings around one reading.
struct Neighbourhood {
    /// Their median.
    centre: f64,
    /// Their robust deviation from that.
    spread: f64,
}

fn neighbourhoods(values: &[f64]) -> impl Iterator<Item = Neighbourhood> {
    let width = values.len().min(2 * NEIGHBOURS + 1);
    (0..values.len()).map(move |index| {
        let first = index.saturating_sub(NEIGHBOURS).min(values.len() - width);
        let mut room = [0.0; 2 * NEIGHBOURS + 1];
        let around = &mut room[..width];
        around.copy_from_slice(&values[first..first + width]);
        let centre = median_of(around);
        around.iter_mut().for_each(|value| *value = (*value - centre).abs());
        Neighbourhood { centre, spread: DEVIATION_PER_MEDIAN * median_of(around) }
    })
}

/// Whether each reading is a spike. Nothing within `least_noise` is.
pub(super) fn spikes(values: &[f64], least_noise: f64) -> Vec<bool> {
    let kept = present(values);
    if kept.len() <= 2 * NEIGHBOURS {
        return vec![false; values.len()];
    }
    let noise = jitter(&kept).max(rounding_step(&kept)).max(least_noise);
    let is_spike = |(value, Neighbourhood { centre, spread }): (&f64, Neighbourhood)| {
        (value - centre).abs() > SPIKE_DEVIATIONS * noise.max(spread)
    };
    let mut flags = kept.iter().zip(neighbourhoods(&kept)).map(is_spike);
    values.iter().map(|value| !value.is_nan() && flags.next() == Some(true)).collect()
}

/// How far a column moves, spikes aside.
pub(crate) struct Excursion {
    /// The highest value less the lowest.
    pub size: f64,
    pub noise: f64,
}

pub(crate) fn excursion(values: &[f64]) -> Excursion {
    let mut kept = present(values);
    // A few rows are a table of results, and no time series.
    let is_series = kept.len() > 2 * NEIGHBOURS;
    let noise = if is_series { jitter(&kept) } else { 0.0 };
    if is_series {
        kept = neighbourhoods(&kept).map(|around| around.centre).collect();
    } else if kept.len() == 1 {
        // A lone result is a shift from zero.
        kept.push(0.0);
    }
    let extreme = |pick: fn(f64, f64) -> f64| kept.iter().copied().fold(f64::NAN, pick);
    Excursion { size: extreme(f64::max) - extreme(f64::min), noise }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spikes_are_flagged_and_steps_are_not() {
        let wiggle = |i: usize| 0.01 * (2.4 * i as f64).sin();
        let mut values: Vec<f64> = (0..60).map(|i| if i < 30 { 0.0 } else { -50.0 } + wiggle(i)).collect();
        values[5] = f64::NAN;
        for spike in [0, 12, 13, 45] {
            values[spike] += 5e5;
        }
        let flagged: Vec<usize> = (0..60).filter(|&i| spikes(&values, 0.0)[i]).collect();
        assert_eq!(flagged, [0, 12, 13, 45]);
        assert!((excursion(&values).size - 50.0).abs() < 0.05);
    }
}
