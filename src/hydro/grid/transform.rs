//! Between values at a panel's Gauss nodes and its Legendre coefficients.

use crate::C64;
use crate::numerics::lanes::{Complex4, LANES};
use crate::numerics::legendre::{GaussRule, polynomials};

type Triple = [Complex4; 3];

/// The orthogonal matrix from coefficients to weighted values, with a row for each node.
pub fn synthesis(order: usize) -> Vec<Vec<f64>> {
    GaussRule::new(order)
        .over(0.0, 1.0)
        .map(|(x, weight)| polynomials(order, x).iter().map(|p| weight.sqrt() * p).collect())
        .collect()
}

/// That matrix, split by parity about the panel's middle to halve the work.
pub struct Transform {
    half: usize,
    /// For even and for odd degrees: one row per degree, one column per node of the lower half.
    forward: [Vec<f64>; 2],
    backward: [Vec<f64>; 2],
}

impl Transform {
    pub fn new(order: usize) -> Self {
        let (matrix, half) = (synthesis(order), order / 2);
        let backward: [Vec<f64>; 2] = [0, 1].map(|parity| {
            matrix[..half].iter().flat_map(|row| row[parity..].iter().step_by(2).copied()).collect()
        });
        let forward = [0, 1]
            .map(|parity| (0..half * half).map(|i| backward[parity][i % half * half + i / half]).collect());
        Self { half, forward, backward }
    }

    pub fn scratch(&self) -> Vec<Triple> {
        vec![Triple::default(); 2 * self.half]
    }

    /// Reads four neighbouring modes from `lines`, which holds a line every `stride` for each plane
    /// and component.
    #[inline(always)]
    pub fn analyse(
        &self,
        lines: &[C64],
        stride: usize,
        field: &mut [Vec<Complex4>; 3],
        scratch: &mut [Triple],
    ) {
        let (half, order) = (self.half, 2 * self.half);
        for start in (0..field[0].len()).step_by(order) {
            for node in 0..half {
                for c in 0..3 {
                    let lower = load(lines, (3 * (start + node) + c) * stride);
                    let upper = load(lines, (3 * (start + order - 1 - node) + c) * stride);
                    scratch[node][c] = lower + upper;
                    scratch[half + node][c] = lower - upper;
                }
            }
            for degree in 0..order {
                let parity = degree % 2;
                let sums =
                    combine(&self.forward[parity][degree / 2 * half..][..half], &scratch[parity * half..]);
                for c in 0..3 {
                    field[c][start + degree] = sums[c];
                }
            }
        }
    }

    /// The transpose, and so the inverse, of [`Transform::analyse`].
    #[inline(always)]
    pub fn synthesise(
        &self,
        field: &[Vec<Complex4>; 3],
        lines: &mut [C64],
        stride: usize,
        scratch: &mut [Triple],
    ) {
        let (half, order) = (self.half, 2 * self.half);
        for start in (0..field[0].len()).step_by(order) {
            for degree in 0..order {
                for c in 0..3 {
                    scratch[degree % 2 * half + degree / 2][c] = field[c][start + degree];
                }
            }
            for node in 0..half {
                let even = combine(&self.backward[0][node * half..][..half], scratch);
                let odd = combine(&self.backward[1][node * half..][..half], &scratch[half..]);
                for c in 0..3 {
                    store(lines, (3 * (start + node) + c) * stride, even[c] + odd[c]);
                    store(lines, (3 * (start + order - 1 - node) + c) * stride, even[c] - odd[c]);
                }
            }
        }
    }
}

#[inline(always)]
fn combine(row: &[f64], terms: &[Triple]) -> Triple {
    let mut sums = [Complex4::ZERO; 3];
    for (&weight, term) in row.iter().zip(terms) {
        for c in 0..3 {
            sums[c] += term[c] * weight;
        }
    }
    sums
}

#[inline(always)]
fn load(lines: &[C64], at: usize) -> Complex4 {
    let z = &lines[at..at + LANES];
    Complex4::pack([z[0], z[1], z[2], z[3]])
}

#[inline(always)]
fn store(lines: &mut [C64], at: usize, z: Complex4) {
    lines[at..at + LANES].copy_from_slice(&z.unpack());
}
