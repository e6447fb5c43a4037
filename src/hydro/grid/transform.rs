//! Between values at a panel's Gauss nodes and its Legendre coefficients.
//!
//! With the nodes xᵢ, their weights wᵢ and the polynomials Pₙ of unit mean square,
//!
//! ```text
//! value[i] = Σₙ √wᵢ Pₙ(xᵢ) coefficient[n]
//! ```
//!
//! The values carry the factor √wᵢ, which makes the matrix orthogonal.

use crate::numerics::Kept;
use crate::numerics::lanes::{Complexes, Lanes};
use crate::numerics::legendre::{GaussRule, polynomials};
use num_complex::Complex;

/// The x, y and z components of several modes.
type Triple<L> = [Complexes<L>; 3];

/// The orthogonal matrix from coefficients to weighted values, with a row for each node.
pub fn synthesis(order: usize) -> Vec<Vec<f64>> {
    GaussRule::new(order)
        .over(0.0, 1.0)
        .map(|(x, weight)| polynomials(order, x).iter().map(|p| weight.sqrt() * p).collect())
        .collect()
}

/// That matrix, split by parity about the panel's middle to halve the work.
pub struct Transform<L: Lanes> {
    /// Half the order.
    half: usize,
    /// For even and for odd degrees: one row per degree, one column per node of the lower half.
    forward: [Vec<L::Scalar>; 2],
    /// Their transposes.
    backward: [Vec<L::Scalar>; 2],
}

impl<L: Lanes> Transform<L> {
    pub fn new(order: usize) -> Self {
        let matrix = synthesis(order);
        let half = order / 2;
        let backward: [Vec<L::Scalar>; 2] = [0, 1].map(|parity| {
            matrix[..half]
                .iter()
                .flat_map(|row| row[parity..].iter().step_by(2).map(|&entry| L::Scalar::nearest(entry)))
                .collect()
        });
        let forward = [0, 1]
            .map(|parity| (0..half * half).map(|i| backward[parity][i % half * half + i / half]).collect());
        Self { half, forward, backward }
    }

    pub fn scratch(&self) -> Vec<Triple<L>> {
        vec![Triple::default(); 2 * self.half]
    }

    /// From values to coefficients, for the first few modes of `lines`. That holds a line every `stride`,
    /// for each plane and component.
    #[inline(always)]
    pub fn analyse(
        &self,
        lines: &[Complex<L::Scalar>],
        stride: usize,
        field: &mut [Vec<Complexes<L>>; 3],
        scratch: &mut [Triple<L>],
    ) {
        let half = self.half;
        let order = 2 * half;
        for start in (0..field[0].len()).step_by(order) {
            for node in 0..half {
                for c in 0..3 {
                    let lower = load::<L>(lines, (3 * (start + node) + c) * stride);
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
        field: &[Vec<Complexes<L>>; 3],
        lines: &mut [Complex<L::Scalar>],
        stride: usize,
        scratch: &mut [Triple<L>],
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
fn combine<L: Lanes>(row: &[L::Scalar], terms: &[Triple<L>]) -> Triple<L> {
    let mut sums = [Complexes::default(); 3];
    for (&weight, term) in row.iter().zip(terms) {
        for c in 0..3 {
            sums[c] += term[c] * L::all(weight);
        }
    }
    sums
}

#[inline(always)]
fn load<L: Lanes>(lines: &[Complex<L::Scalar>], at: usize) -> Complexes<L> {
    let z = &lines[at..at + L::COUNT];
    Complexes::by_lane(
        #[inline(always)]
        |lane| z[lane],
    )
}

#[inline(always)]
fn store<L: Lanes>(lines: &mut [Complex<L::Scalar>], at: usize, z: Complexes<L>) {
    let slots = &mut lines[at..at + L::COUNT];
    for lane in 0..L::COUNT {
        slots[lane] = z.lane(lane);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::testing::{assert_all_close, phasors};
    use crate::numerics::ZERO;
    use crate::numerics::lanes::{Complex4, LANES};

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
