//! Between values at a panel's Gauss nodes and its Legendre coefficients.
//!
//! With the nodes xᵢ, their weights wᵢ and the polynomials Pₙ of unit mean square,
//!
//! ```text
//! value[i] = Σₙ √wᵢ Pₙ(xᵢ) coefficient[n]
//! ```
//!
//! The values carry the factor √wᵢ, which makes the matrix orthogonal.

use crate::C64;
use crate::numerics::lanes::{Complex4, LANES};
use crate::numerics::legendre::{GaussRule, polynomials};

/// The x, y and z components of four modes.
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
    /// Half the order.
    half: usize,
    /// For even and for odd degrees: one row per degree, one column per node of the lower half.
    forward: [Vec<f64>; 2],
    /// Their transposes.
    backward: [Vec<f64>; 2],
}

impl Transform {
    pub fn new(order: usize) -> Self {
        let matrix = synthesis(order);
        let half = order / 2;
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

    /// From values to coefficients, for the first four modes of `lines`. That holds a line every `stride`,
    /// for each plane and component.
    #[inline(always)]
    pub fn analyse(
        &self,
        lines: &[C64],
        stride: usize,
        field: &mut [Vec<Complex4>; 3],
        scratch: &mut [Triple],
    ) {
        let half = self.half;
        let order = 2 * half;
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
        let half = self.half;
        let order = 2 * half;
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

/// Σ `row[i]` `terms[i]`.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_all_close, phasors};
    use crate::numerics::ZERO;

    #[test]
    fn a_square_has_its_legendre_coefficients_and_comes_back() {
        let order = 6;
        let transform = Transform::new(order);
        let amplitudes = phasors(3 * LANES);
        let values = GaussRule::new(order).over(0.0, 1.0).map(|(x, w)| w.sqrt() * x * x).collect::<Vec<_>>();
        let lines: Vec<C64> =
            values.iter().flat_map(|value| amplitudes.iter().map(move |a| a * value)).collect();
        let mut field = [(); 3].map(|()| vec![Complex4::ZERO; order]);
        transform.analyse(&lines, LANES, &mut field, &mut transform.scratch());
        // x² = P₀/3 + P₁/(2√3) + P₂/(6√5) on the unit interval.
        let coefficients = [1.0 / 3.0, 0.5 / 3f64.sqrt(), 1.0 / (6.0 * 5f64.sqrt()), 0.0, 0.0, 0.0];
        for (degree, coefficient) in coefficients.into_iter().enumerate() {
            let found = [0, 1, 2].map(|c| field[c][degree].unpack()).concat();
            assert_all_close(&found, &amplitudes.iter().map(|a| a * coefficient).collect::<Vec<_>>(), 1e-14);
        }
        let mut back = vec![ZERO; lines.len()];
        transform.synthesise(&field, &mut back, LANES, &mut transform.scratch());
        assert_all_close(&back, &lines, 1e-14);
    }
}
