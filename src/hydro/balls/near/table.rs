//! A block as a Chebyshev series in the distance, for the many pairs that differ in nothing else.

use crate::Result;
use crate::hydro::balls::block::PairBlock;
use std::f64::consts::PI;

/// The first try has this many intervals between its nodes. Each next one has twice as many, and keeps the nodes.
const FIRST_INTERVALS: usize = 5;

pub struct DistanceTable {
    middle: f64,
    half_width: f64,
    coefficients: Vec<PairBlock>,
}

fn largest(block: &PairBlock) -> f64 {
    block.entries.as_flattened().iter().map(|entry| entry.l1_norm()).fold(0.0, f64::max)
}

impl DistanceTable {
    /// One whose entries are within `error`, unless that takes over `most_blocks` evaluations of `block`.
    pub fn new(
        [near, far]: [f64; 2],
        error: f64,
        most_blocks: usize,
        block: impl Fn(f64) -> Result<PairBlock>,
    ) -> Result<Option<Self>> {
        let (middle, half_width) = (0.5 * (near + far), 0.5 * (far - near));
        if half_width == 0.0 {
            let only = (most_blocks > 0).then(|| block(middle)).transpose()?;
            return Ok(only.map(|only| Self { middle, half_width: 1.0, coefficients: vec![only] }));
        }
        let mut values: Vec<PairBlock> = Vec::new();
        let mut intervals = FIRST_INTERVALS;
        while intervals < most_blocks {
            let is_first = values.is_empty();
            let mut known = values.into_iter();
            let value = |node: usize| {
                let kept = if is_first || node % 2 == 1 { None } else { known.next() };
                kept.map_or_else(
                    || block(middle + half_width * (PI * node as f64 / intervals as f64).cos()),
                    Ok,
                )
            };
            values = (0..=intervals).map(value).collect::<Result<_>>()?;
            let mut coefficients = cosine_transform(&values);
            let needed =
                coefficients.iter().rposition(|term| largest(term) > error).map_or(1, |last| last + 1);
            // The last two terms must be negligible, since one may vanish by symmetry.
            if needed + 2 <= coefficients.len() {
                coefficients.truncate(needed);
                return Ok(Some(Self { middle, half_width, coefficients }));
            }
            intervals *= 2;
        }
        Ok(None)
    }

    #[inline(always)]
    pub fn at(&self, distance: f64) -> PairBlock {
        let x = (distance - self.middle) / self.half_width;
        let mut block = self.coefficients[0].clone();
        let (mut older, mut newer) = (1.0, x);
        for term in &self.coefficients[1..] {
            block.add(newer, term);
            (older, newer) = (newer, 2.0 * x * newer - older);
        }
        block
    }
}

/// The Chebyshev coefficients of the polynomial through `values` at the extrema cos(πi/n).
fn cosine_transform(values: &[PairBlock]) -> Vec<PairBlock> {
    let intervals = values.len() - 1;
    let end_factor = |i: usize| if i == 0 || i == intervals { 0.5 } else { 1.0 };
    let coefficient = |term: usize| {
        let mut sum = PairBlock::zeros(values[0].targets, values[0].sources);
        for (node, value) in values.iter().enumerate() {
            let cosine = (PI * (term * node) as f64 / intervals as f64).cos();
            sum.add(2.0 * end_factor(term) * end_factor(node) * cosine / intervals as f64, value);
        }
        sum
    };
    (0..=intervals).map(coefficient).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;

    #[test]
    fn a_smooth_block_is_interpolated_and_a_wild_one_refused() {
        let wave = |rate: f64| {
            move |r: f64| PairBlock { targets: 1, sources: 1, entries: vec![[C64::cis(rate * r) / r; 2]] }
        };
        let table = DistanceTable::new([2.0, 3.0], 1e-9, 30, |r| Ok(wave(3.0)(r))).unwrap().unwrap();
        for r in [2.0, 2.37, 3.0] {
            assert!((table.at(r).entries[0][0] - wave(3.0)(r).entries[0][0]).norm() < 2e-9);
        }
        assert!(DistanceTable::new([2.0, 3.0], 1e-9, 30, |r| Ok(wave(100.0)(r))).unwrap().is_none());
    }
}
