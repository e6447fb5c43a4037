//! A pair's block as it is kept for products, whose speed is set by how fast memory can be read.

use crate::C64;
use crate::Result;
use crate::hydro::balls::block::{Families, PairBlock};
use crate::hydro::balls::harmonics::KINDS;
use crate::numerics::lanes::Real4;
use crate::numerics::{Stored, ZERO, memory};

/// Up to this -ln of the accuracy, blocks are kept in single precision, whose rounding is then 40 times smaller.
const SINGLE_PRECISION: f64 = 13.0;

/// The real and the imaginary part of the even entry, and then of the odd one.
type Entry<T> = [T; 4];

/// Row by row.
pub enum KeptBlock {
    Single(Vec<Entry<f32>>),
    Double(Vec<Entry<f64>>),
}

impl Default for KeptBlock {
    fn default() -> Self {
        Self::Double(Vec::new())
    }
}

impl KeptBlock {
    pub fn new(block: &PairBlock, log_accuracy: f64) -> Result<Self> {
        let entries = bytemuck::cast_slice::<_, Entry<f64>>(&block.entries).iter().copied();
        Ok(if log_accuracy <= SINGLE_PRECISION {
            Self::Single(memory::collect(
                entries.map(|[a, b, c, d]| [a as f32, b as f32, c as f32, d as f32]),
            )?)
        } else {
            Self::Double(memory::collect(entries)?)
        })
    }

    pub fn entry_bytes(log_accuracy: f64) -> f64 {
        (if log_accuracy <= SINGLE_PRECISION { size_of::<Entry<f32>>() } else { size_of::<Entry<f64>>() })
            as f64
    }

    pub fn entry(&self, index: usize) -> Families {
        bytemuck::cast(match self {
            Self::Single(entries) => widened(&entries[index]).0,
            Self::Double(entries) => entries[index],
        })
    }

    /// The block times the source's forces, and its transpose times the target's, in one pass over it.
    /// Both arguments hold the target's and then the source's.
    #[inline(always)]
    pub fn multiply(&self, forces: [&[Families]; 2], velocities: [&mut [Families]; 2]) {
        match self {
            Self::Single(entries) => multiply(entries, forces, velocities),
            Self::Double(entries) => multiply(entries, forces, velocities),
        }
    }
}

#[inline(always)]
fn widened<T: Stored>(entry: &Entry<T>) -> Real4 {
    Real4([entry[0].into(), entry[1].into(), entry[2].into(), entry[3].into()])
}

#[inline(always)]
fn multiply<T: Stored>(entries: &[Entry<T>], forces: [&[Families]; 2], velocities: [&mut [Families]; 2]) {
    let ([on_target, on_source], [of_target, of_source]) = (forces, velocities);
    // The four lanes hold two complex numbers, whose product is a.re b + a.im ib.
    let load = |z: &Families| Real4(bytemuck::cast(*z));
    let swapped = |Real4([a, b, c, d]): Real4| Real4([b, a, d, c]);
    of_source.fill([ZERO; 2]);
    // The three fields of one of the target's harmonics go together, so that their sums do not wait for each other.
    let harmonics = entries.chunks_exact(KINDS * on_source.len()).zip(on_target.as_chunks::<KINDS>().0);
    for ((rows, forces), velocities) in harmonics.zip(of_target.as_chunks_mut::<KINDS>().0) {
        let real = forces.map(|[even, odd]| Real4([even.re, even.re, odd.re, odd.re]));
        let imaginary = forces.map(|[even, odd]| Real4([even.im, -even.im, odd.im, -odd.im]));
        let (mut straight, mut crossed) = ([Real4::ZERO; KINDS], [Real4::ZERO; KINDS]);
        let (first, rest) = rows.split_at(on_source.len());
        let (second, third) = rest.split_at(on_source.len());
        for ((((first, second), third), force), sum) in
            first.iter().zip(second).zip(third).zip(on_source).zip(&mut *of_source)
        {
            let column = [widened(first), widened(second), widened(third)];
            let (force, force_swapped) = (load(force), swapped(load(force)));
            for kind in 0..KINDS {
                straight[kind] += column[kind] * force;
                crossed[kind] += column[kind] * force_swapped;
            }
            let by_real = column[0] * real[0] + column[1] * real[1] + column[2] * real[2];
            let by_imaginary = column[0] * imaginary[0] + column[1] * imaginary[1] + column[2] * imaginary[2];
            *sum = bytemuck::cast((load(sum) + by_real + swapped(by_imaginary)).0);
        }
        for kind in 0..KINDS {
            let (Real4(s), Real4(c)) = (straight[kind], crossed[kind]);
            velocities[kind] = [C64::new(s[0] - s[1], c[0] + c[1]), C64::new(s[2] - s[3], c[2] + c[3])];
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, phasors};

    #[test]
    fn one_pass_multiplies_by_the_block_and_by_its_transpose() {
        let numbers = phasors(40).as_chunks::<2>().0.to_vec();
        let block = PairBlock { targets: 3, sources: 4, entries: numbers[..12].to_vec() };
        let (on_target, on_source) = (&numbers[12..15], &numbers[15..19]);
        let (mut of_target, mut of_source) = ([[ZERO; 2]; 3], [[ZERO; 2]; 4]);
        KeptBlock::new(&block, 30.0)
            .unwrap()
            .multiply([on_target, on_source], [&mut of_target, &mut of_source]);
        for family in 0..2 {
            let forward: C64 = (0..4).map(|j| block[(1, j)][family] * on_source[j][family]).sum();
            let backward: C64 = (0..3).map(|i| block[(i, 2)][family] * on_target[i][family]).sum();
            assert_close(of_target[1][family], forward, 1e-15);
            assert_close(of_source[2][family], backward, 1e-15);
        }
    }
}
