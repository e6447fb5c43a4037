//! The mean of some samples, and its error if they are independent.

use crate::C64;
use std::iter::Sum;
use std::ops::Div;

/// The mean of real or complex `values`. It is NaN if there are none.
pub fn mean<T: Sum + Div<f64, Output = T>>(values: impl IntoIterator<Item = T>) -> T {
    let mut count = 0.0;
    values.into_iter().inspect(|_| count += 1.0).sum::<T>() / count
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
    fn the_shares_add_up_to_the_standard_error() {
        // The mean is 3 and the variance is 7.
        let variance: f64 = error_shares(&[1.0, 2.0, 6.0].map(C64::from)).map(|share| share.norm_sqr()).sum();
        assert!(mean([1.0, 2.0, 6.0]) == 3.0 && (variance - 7.0 / 3.0).abs() < 1e-14);
    }
}
