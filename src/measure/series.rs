//! The mean of a correlated series, and its standard error, in bounded memory.
//!
//! The variance of the mean is Σ γ(lag)/N over all lags, where γ is the autocovariance. The sum is cut by the initial
//! monotone sequence of Geyer (Statist. Sci. 7, 473, 1992). A long series is kept as the means of its blocks, which
//! leaves that sum as it is.

use crate::error::require;
use crate::stored::record;

/// Once there are this many blocks, each two become one.
const MOST_BLOCKS: usize = 2048;

#[derive(Clone, Debug, Default)]
pub struct Series {
    count: usize,
    mean: f64,
    /// The sum of the squared deviations from the mean, by Welford's recurrence.
    squares: f64,
    blocks: Vec<f64>,
    /// The sum of the values since the last whole block.
    pending: f64,
}

record!(Series { count, mean, squares, blocks, pending } check |series: &Series| {
    require!(
        series.count < usize::MAX / 2 && series.blocks.len() == series.count / series.block_length(),
        "a series has the wrong number of blocks"
    );
    let mut numbers = series.blocks.iter().chain([&series.mean, &series.squares, &series.pending]);
    require!(numbers.all(|number| number.is_finite()), "a series holds a number that is not finite");
    Ok(())
});

impl Series {
    pub fn count(&self) -> usize {
        self.count
    }

    pub fn mean(&self) -> f64 {
        self.mean
    }

    /// The shortest power of two that leaves fewer than the most blocks.
    fn block_length(&self) -> usize {
        (self.count / MOST_BLOCKS + 1).next_power_of_two()
    }

    pub fn add(&mut self, value: f64) {
        let length = self.block_length();
        self.count += 1;
        let step = value - self.mean;
        self.mean += step / self.count as f64;
        self.squares += step * (value - self.mean);
        self.pending += value;
        if self.count.is_multiple_of(length) {
            self.blocks.push(std::mem::take(&mut self.pending) / length as f64);
        }
        if self.blocks.len() == MOST_BLOCKS {
            self.blocks = self.blocks.chunks(2).map(|pair| 0.5 * (pair[0] + pair[1])).collect();
        }
    }

    /// As many independent values would give the mean as well. It lies between 1 and the count.
    pub fn independent(&self) -> f64 {
        let (count, blocks) = (self.count as f64, self.blocks.len());
        if self.squares == 0.0 {
            return count;
        }
        let centre = self.blocks.iter().sum::<f64>() / blocks as f64;
        let covariance = |lag: usize| {
            let pairs = self.blocks.iter().zip(&self.blocks[lag..]);
            pairs.map(|(a, b)| (a - centre) * (b - centre)).sum::<f64>() / blocks as f64
        };
        let (mut sum, mut last, mut lags) = (-covariance(0), f64::INFINITY, 0);
        while lags + 1 < blocks {
            last = last.min(covariance(lags) + covariance(lags + 1));
            if last <= 0.0 {
                break;
            }
            (sum, lags) = (sum + 2.0 * last, lags + 2);
        }
        // Taking the mean off lowers every covariance by the variance of the mean, over the lags on both sides.
        let kept = blocks.saturating_sub((2 * lags).saturating_sub(1)).max(1) as f64 / blocks as f64;
        let variance_of_mean = sum / kept * self.block_length() as f64 / count;
        (self.variance() / variance_of_mean.max(0.0)).clamp(1.0, count)
    }

    fn variance(&self) -> f64 {
        self.squares / (self.count as f64 - 1.0)
    }

    /// Infinite for fewer than two values.
    pub fn standard_error(&self) -> f64 {
        if self.count < 2 { f64::INFINITY } else { (self.variance() / self.independent()).sqrt() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeating_each_value_adds_nothing_and_memory_stays_bounded() {
        let value = |i: usize| ((i * i * 7919 + i * 104_729) % 10_007) as f64;
        let (mut plain, mut repeated) = (Series::default(), Series::default());
        for i in 0..1500 {
            plain.add(value(i));
            (0..37).for_each(|_| repeated.add(value(i)));
        }
        assert!((repeated.mean() / plain.mean() - 1.0).abs() < 1e-12);
        assert!((repeated.standard_error() / plain.standard_error() - 1.0).abs() < 0.15);
        assert!(repeated.blocks.len() < MOST_BLOCKS && repeated.blocks.len() == 37 * 1500 / 32);
    }
}
