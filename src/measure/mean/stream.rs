//! The mean of a correlated series, and its standard error, in bounded memory.
//!
//! The variance of the mean follows from the [`Plateau`] of the spectrum at low frequencies. A long series is kept as the
//! means of its blocks, which leaves those frequencies as they are.

use super::plateau::Plateau;
use crate::error::require;
use crate::stored::record;

/// Once there are this many blocks, each two become one.
const MOST_BLOCKS: usize = 2048;

/// What is kept of a series whose values come one at a time.
#[derive(Clone, Debug, Default)]
pub struct Stream {
    count: usize,
    mean: f64,
    /// The sum of the squared deviations from the mean, by Welford's recurrence.
    squares: f64,
    blocks: Vec<f64>,
    /// The sum of the values since the last whole block.
    pending: f64,
}

/// How well a series gives its mean.
pub struct Uncertainty {
    /// It is widened for its own uncertainty, so that 1.96 of it hold the mean 95% of the time. One value makes it infinite.
    pub standard_error: f64,
    /// As many independent values would give the mean as well. It is kept between 1 and the count.
    pub independent: f64,
    /// Whether a relaxation shows that is not much shorter than the series.
    pub is_unsettled: bool,
}

record!(Stream { count, mean, squares, blocks, pending } check |series: &Stream| {
    require!(
        series.count < usize::MAX / 2 && series.blocks.len() == series.count / series.block_length(),
        "a series has the wrong number of blocks"
    );
    let mut numbers = series.blocks.iter().chain([&series.mean, &series.squares, &series.pending]);
    require!(numbers.all(|number| number.is_finite()), "a series holds a number that is not finite");
    Ok(())
});

impl Stream {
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

    pub fn uncertainty(&self) -> Uncertainty {
        let count = self.count as f64;
        if self.count < 2 || self.squares == 0.0 {
            let standard_error = if self.count < 2 { f64::INFINITY } else { 0.0 };
            return Uncertainty { standard_error, independent: count, is_unsettled: false };
        }
        let (variance, plateau) = (self.squares / (count - 1.0), Plateau::of(&self.blocks));
        // A period may cancel exactly within the blocks, but one more value would still move the mean.
        let variance_of_mean = (plateau.level * self.block_length() as f64).max(variance / count) / count;
        Uncertainty {
            standard_error: plateau.student_factor() * variance_of_mean.sqrt(),
            independent: (variance / variance_of_mean).clamp(1.0, count),
            is_unsettled: plateau.is_unsettled,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeating_each_value_adds_nothing_and_memory_stays_bounded() {
        let value = |i: usize| ((i * i * 7919 + i * 104_729) % 10_007) as f64;
        let (mut plain, mut repeated) = (Stream::default(), Stream::default());
        for i in 0..1500 {
            plain.add(value(i));
            (0..37).for_each(|_| repeated.add(value(i)));
        }
        assert!((repeated.mean() / plain.mean() - 1.0).abs() < 1e-12);
        assert!(
            (repeated.uncertainty().standard_error / plain.uncertainty().standard_error - 1.0).abs() < 0.15
        );
        assert!(repeated.blocks.len() < MOST_BLOCKS && repeated.blocks.len() == 37 * 1500 / 32);
    }
}
