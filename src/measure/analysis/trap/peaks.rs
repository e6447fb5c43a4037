//! The resonances in a spectrum.
//!
//! They are sought in f S(f), the variance in each e-folding of the frequency. There even a heavily damped resonance
//! makes a peak, and neither white noise nor drift makes one.

use super::estimates::Variance;
use crate::SpectrumPoint;
use crate::measure::periodogram::block;
use std::ops::Range;

/// The spectrum is smoothed into bins at least this share of their frequency wide, and of this many averages.
const BIN_WIDTH: f64 = 0.03;
const BIN_AVERAGES: f64 = 50.0;
/// A short spectrum gets bins of fewer averages, so that there are this many.
const FEWEST_BINS: f64 = 24.0;
/// A peak stands this many times as high as the valleys on both sides, which the bins' noise hardly does.
const PROMINENCE: f64 = 2.5;
/// It reaches down to this share of its height above them.
const FOOT: f64 = 0.25;

pub(super) struct Peak {
    pub frequency: f64,
    /// Roughly its full width at half height, in hertz.
    pub width: f64,
    /// Roughly its variance.
    pub area: f64,
}

impl Peak {
    /// Half of a resonance's area lies within its width.
    pub fn of(points: &[SpectrumPoint]) -> Self {
        let variance = Variance::of(points);
        let width = variance.quantile(0.75) - variance.quantile(0.25);
        Self { frequency: variance.quantile(0.5), width, area: variance.total }
    }
}

fn bins(points: &[SpectrumPoint]) -> Vec<Range<usize>> {
    let least = BIN_AVERAGES.min(points.iter().map(|point| point.averages).sum::<f64>() / FEWEST_BINS);
    let (mut bins, mut first, mut averages) = (Vec::new(), 0, 0.0);
    for (i, point) in points.iter().enumerate() {
        if averages >= least && point.frequency > (1.0 + BIN_WIDTH) * points[first].frequency {
            bins.push(first..i);
            (first, averages) = (i, 0.0);
        }
        averages += point.averages;
    }
    // What is left may be too little for a bin of its own.
    if let Some(last) = bins.last_mut() {
        last.end = points.len();
    }
    bins
}

/// In ascending order.
pub(super) fn peaks(points: &[SpectrumPoint]) -> Vec<Peak> {
    let bins = bins(points);
    let means = bins.iter().map(|bin| block(&points[bin.clone()]));
    let heights: Vec<f64> = means.map(|mean| mean.frequency * mean.power).collect();
    let peak = |top: usize| {
        let height = heights[top];
        let (left, right) = (heights[..top].iter().rev(), heights[top + 1..].iter());
        // Each valley is the lowest bin before a higher one.
        let valley = |side: &mut dyn Iterator<Item = &f64>| {
            side.copied().take_while(|&other| other < height).fold(height, f64::min)
        };
        let base = valley(&mut left.clone()).max(valley(&mut right.clone()));
        (height > PROMINENCE * base).then(|| {
            let is_on_peak = |other: &&f64| **other > base + FOOT * (height - base);
            let first = bins[top - left.take_while(is_on_peak).count()].start;
            let end = bins[top + right.take_while(is_on_peak).count()].end;
            Peak::of(&points[first - 1..=end])
        })
    };
    (0..bins.len()).filter_map(peak).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_broad_and_a_sharp_resonance_are_found_above_drift_and_noise() {
        let resonance = |x: f64, quality: f64| 1.0 / ((1.0 - x * x).powi(2) + (x / quality).powi(2));
        let point = |i: u32| {
            let f = f64::from(i);
            let power = 1e3 / (f * f) + resonance(f / 500.0, 3.0) + 1e-3 * resonance(f / 4e3, 200.0) + 1e-3;
            SpectrumPoint { power, averages: 10.0, ..SpectrumPoint::single(f) }
        };
        let [broad, sharp] = &peaks(&(1..10_000).map(point).collect::<Vec<_>>())[..] else { panic!() };
        assert!((broad.frequency / 500.0 - 1.0).abs() < 0.05 && (sharp.frequency / 4e3 - 1.0).abs() < 1e-3);
        assert!((sharp.width / 20.0 - 1.0).abs() < 0.3);
    }
}
