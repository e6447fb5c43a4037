//! The mean and the median of some samples, and the mean's error if they are independent.

use crate::C64;
use std::iter::Sum;
use std::ops::Div;

/// A normal variable's standard deviation over its median absolute deviation.
pub const DEVIATION_PER_MEDIAN: f64 = 1.4826;

/// The mean of real or complex `values`. It is NaN if there are none.
pub fn mean<T: Sum + Div<f64, Output = T>>(values: impl IntoIterator<Item = T>) -> T {
    let mut count = 0.0;
    values.into_iter().inspect(|_| count += 1.0).sum::<T>() / count
}

/// The median of the `values` that are not NaN. It is NaN if there are none.
pub fn median(values: impl Iterator<Item = f64>) -> f64 {
    median_of(&mut values.filter(|value| !value.is_nan()).collect::<Vec<_>>())
}

/// The median of `values` that hold no NaN. It reorders them, and takes no memory.
pub fn median_of(values: &mut [f64]) -> f64 {
    if values.is_empty() {
        return f64::NAN;
    }
    let is_odd = values.len() % 2 == 1;
    let (below, &mut middle, _) = values.select_nth_unstable_by(values.len() / 2, f64::total_cmp);
    if is_odd { middle } else { 0.5 * (middle + below.iter().copied().fold(f64::MIN, f64::max)) }
}

/// Each of n independent samples' share in the error of their mean, (x - mean)/√(n(n - 1)). One sample has no share.
///
/// The squares of the shares add up to the square of the standard error. If each sample gives several quantities, the
/// products of their shares likewise add up to the covariance of their means.
pub fn error_shares(samples: &[C64]) -> impl Iterator<Item = C64> {
    let (centre, count) = (mean(samples.iter().copied()), samples.len() as f64);
    samples.iter().map(move |sample| (sample - centre) / (count * (count - 1.0)).max(1.0).sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_median_passes_over_missing_values() {
        assert_eq!(median([9.0, f64::NAN, 1.0, 2.0].into_iter()), 2.0);
        assert_eq!(median([9.0, 4.0, 1.0, 2.0].into_iter()), 3.0);
    }

    #[test]
    fn the_shares_add_up_to_the_standard_error() {
        // The mean is 3 and the variance is 7.
        let variance: f64 = error_shares(&[1.0, 2.0, 6.0].map(C64::from)).map(|share| share.norm_sqr()).sum();
        assert!(mean([1.0, 2.0, 6.0]) == 3.0 && (variance - 7.0 / 3.0).abs() < 1e-14);
    }
}
