//! First estimates from a spectrum, and the axes along which constants are sought about them.

use crate::SpectrumPoint;
use crate::measure::fit::Coordinate;

/// A constant is sought within this factor of its first estimate.
const WIDEST_RATIO: f64 = 1e6;

/// For a positive constant.
pub(super) fn around(typical: f64) -> Coordinate {
    Coordinate::between(typical / WIDEST_RATIO, typical, typical * WIDEST_RATIO, typical / WIDEST_RATIO)
}

/// For one that may be zero.
pub(super) fn from_zero(typical: f64) -> Coordinate {
    Coordinate::between(0.0, typical, typical * WIDEST_RATIO, 0.01 * typical)
}

/// About a quarter of the power at the highest frequencies.
pub(super) fn noise_floor(points: &[SpectrumPoint]) -> Coordinate {
    let highest = points.iter().rev().take(points.len().div_ceil(4));
    from_zero(highest.map(|point| point.power).sum::<f64>() / points.len() as f64)
}

/// About half of the power at the lowest frequencies.
pub(super) fn drift(points: &[SpectrumPoint]) -> Coordinate {
    let [first, second] = [0, 1].map(|i| points[i].power * points[i].frequency.powi(2));
    from_zero(0.25 * (first + second))
}

/// The area under a spectrum.
pub(super) struct Variance<'a> {
    points: &'a [SpectrumPoint],
    pub total: f64,
}

fn area(pair: &[SpectrumPoint]) -> f64 {
    0.5 * (pair[0].power + pair[1].power) * (pair[1].frequency - pair[0].frequency)
}

impl<'a> Variance<'a> {
    pub fn of(points: &'a [SpectrumPoint]) -> Self {
        Self { points, total: points.windows(2).map(area).sum() }
    }

    /// The frequency below which this share of it lies.
    pub fn quantile(&self, share: f64) -> f64 {
        let mut missing = share * self.total;
        for pair in self.points.windows(2) {
            if area(pair) >= missing && area(pair) > 0.0 {
                return pair[0].frequency + missing / area(pair) * (pair[1].frequency - pair[0].frequency);
            }
            missing -= area(pair);
        }
        self.points[self.points.len() - 1].frequency
    }
}
