//! A sphere's mobility with itself over an unbounded wall.
//!
//! The wall is symmetric about the sphere's vertical axis, so each order and family stands alone, and high
//! degrees are cheap. A narrow gap magnifies errors, so the integrals are taken to nearly full precision.

use super::hankel::{Extent, HankelRule, Reflected};
use super::harmonics::{Degrees, KINDS};
use super::medium::free_mobilities;
use super::multipoles::{Expansion, expand};
use super::waves::{Shear, Waves};
use crate::hydro::LocalBlock;
use crate::numerics::dense::{BlockDiagonal, Part};
use crate::numerics::lanes::{LANES, vectorised};
use crate::numerics::{ONE, Report, bilinear, memory};
use crate::{C64, Result};
use faer::linalg::matmul::triangular::{BlockStructure, matmul};
use faer::{Accum, Mat, MatMut, Par};

/// -ln of the integrals' relative error.
const LOG_ACCURACY: f64 = 30.0;
/// The potential wave, the mixed one and the twist.
const WAVES: usize = 3;
/// Groups of modes in one matrix product: enough to keep it fast, and few enough to stay in the cache.
const BATCH: usize = 16;

/// It has a part for each order, which the even and the odd family share. At order 0 both are one set of rows.
pub struct OwnBlock(LocalBlock);

/// The rule for a unit sphere whose centre is at `height`.
fn rule_terms(x: C64, height: f64, highest: usize) -> (f64, Extent) {
    let reflected = Reflected { heights: 2.0 * height, radii: 2.0, degrees: 2 * highest };
    let extent = Extent::new(0.0, 2.0 * height, reflected.fading(x, LOG_ACCURACY));
    (reflected.end(x, LOG_ACCURACY), extent)
}

impl OwnBlock {
    /// `height` is that of the centre, if there is a wall.
    pub fn new(
        radius: f64,
        height: Option<f64>,
        alpha: C64,
        degrees: Degrees,
        report: Report<'_>,
    ) -> Result<Self> {
        let x = alpha * radius;
        let height = height.map(|height| height / radius);
        let rule = height.map(|height| {
            let (end, extent) = rule_terms(x, height, degrees.highest);
            HankelRule::new(x, end, extent, LOG_ACCURACY)
        });
        let expansions = Expansion::list(1.0, x, degrees.highest);
        let free = free_mobilities(x, degrees.highest);
        let mut orders = Vec::new();
        for order in 0..=degrees.highest_order() {
            report(order, degrees.highest_order() + 1)?;
            let range = order.max(1) - 1..degrees.highest_of(order);
            let mut matrix = memory::zero_matrix(KINDS * range.len(), KINDS * range.len())?;
            if let Some((rule, height)) = rule.as_ref().zip(height) {
                add_wall(matrix.as_mut(), rule, height, order, &expansions[..range.end]);
            }
            for (first, mobility) in (0..).step_by(KINDS).zip(&free[range]) {
                let tensor = mobility.tensor();
                (0..KINDS).for_each(|i| (0..=i).for_each(|j| matrix[(first + i, first + j)] += tensor[i][j]));
            }
            for j in 0..matrix.ncols() {
                for i in j..matrix.nrows() {
                    matrix[(i, j)] /= radius;
                    matrix[(j, i)] = matrix[(i, j)];
                }
            }
            orders.push(Part { matrix, row_sets: vec![Vec::new(); 1 + order.min(1)] });
        }
        for (first, harmonic) in (0..).step_by(KINDS).zip(degrees.harmonics()) {
            orders[harmonic.order].row_sets[usize::from(harmonic.is_odd)].extend(first..first + KINDS);
        }
        Ok(Self(BlockDiagonal { size: degrees.rows(), parts: orders }))
    }

    /// The entries that a sphere's block keeps, and the wave numbers that each is summed over.
    pub fn size(radius: f64, height: Option<f64>, alpha: C64, degrees: Degrees) -> [f64; 2] {
        let side = |order: usize| (KINDS * (degrees.highest_of(order) + 1 - order.max(1))) as f64;
        let nodes = height.map_or(0.0, |height| {
            let (end, extent) = rule_terms(alpha * radius, height / radius, degrees.highest);
            HankelRule::size(end, extent, LOG_ACCURACY)
        });
        [(0..=degrees.highest_order()).map(|order| side(order).powi(2)).sum(), nodes]
    }

    /// `scale` times it.
    pub fn scaled(&self, scale: C64) -> LocalBlock {
        let scaled = |part: &Part<Mat<C64>>| Part {
            matrix: &part.matrix * faer::Scale(scale),
            row_sets: part.row_sets.clone(),
        };
        BlockDiagonal { size: self.0.size, parts: self.0.parts.iter().map(scaled).collect() }
    }

    /// Adds its product with the sphere's `forces` to the sphere's `velocities`.
    pub fn add_product(&self, forces: &[C64], velocities: &mut [C64]) {
        let mut part = Vec::new();
        for (matrix, rows) in self.0.sets() {
            part.clear();
            part.extend(rows.iter().map(|&row| forces[row]));
            for (column, &row) in rows.iter().enumerate() {
                velocities[row] += bilinear(matrix.col_as_slice(column), &part);
            }
        }
    }

    /// Adds `scale` times it to the square `matrix` of the sphere's rows.
    pub fn add_to(&self, mut matrix: MatMut<'_, C64>, scale: C64) {
        debug_assert_eq!(matrix.nrows(), self.0.size);
        for (block, rows) in self.0.sets() {
            for (j, &column) in rows.iter().enumerate() {
                rows.iter()
                    .zip(block.col_as_slice(j))
                    .for_each(|(&row, entry)| matrix[(row, column)] += scale * entry);
            }
        }
    }
}

/// Adds the wall's part to the lower triangle, as the product of the fields' amplitudes and what the wall sends
/// back. At no distance only J₀ is left, which gives each family half of both parts unless the order is 0.
fn add_wall(
    mut matrix: MatMut<'_, C64>,
    rule: &HankelRule,
    height: f64,
    order: usize,
    expansions: &[Expansion],
) {
    let share = if order == 0 { 1.0 } else { 0.5 };
    let lowest = order.max(1);
    let mut amplitudes = Mat::<C64>::zeros(WAVES * LANES * BATCH, matrix.nrows());
    let mut fields = amplitudes.clone();
    let store = |table: &mut Mat<C64>, group: usize, column: usize, waves: Waves| {
        let numbers = [waves.potential, waves.mixed, waves.twist].map(|lanes| lanes.unpack());
        table.col_as_slice_mut(column)[group * WAVES * LANES..][..WAVES * LANES]
            .copy_from_slice(numbers.as_flattened());
    };
    for (modes, weights) in rule.modes.chunks(BATCH).zip(rule.weights.chunks(BATCH)) {
        for (group, (modes, &weight)) in modes.iter().zip(weights).enumerate() {
            let path = modes.path(height, Shear::Counted);
            vectorised(
                #[inline(always)]
                || {
                    expand(
                        modes,
                        order,
                        expansions.len(),
                        #[inline(always)]
                        |degree, flows| {
                            for (kind, local) in
                                expansions[degree - 1].velocities(flows).into_iter().enumerate()
                            {
                                let column = KINDS * (degree - lowest) + kind;
                                let at_wall = local.lifted(&path);
                                store(&mut amplitudes, group, column, at_wall);
                                store(&mut fields, group, column, modes.reflect(&at_wall) * (weight * share));
                            }
                        },
                    )
                },
            );
        }
        let used = WAVES * LANES * modes.len();
        let (left, right) = (amplitudes.subrows(0, used).transpose(), fields.subrows(0, used));
        let (lower, full) = (BlockStructure::TriangularLower, BlockStructure::Rectangular);
        matmul(matrix.as_mut(), lower, Accum::Add, left, full, right, full, ONE, Par::Seq);
    }
}

#[cfg(test)]
mod tests {
    use super::super::harmonics::rigid_row;
    use super::*;
    use crate::numerics::{UNWATCHED, ZERO};
    use faer::linalg::solvers::Solve;
    use std::f64::consts::PI;

    #[test]
    fn the_steady_drag_towards_the_wall_is_brenners() {
        let degrees = Degrees { coupled: 1, orders: 1, highest: 60 };
        let (radius, height) = (2.0, 2.1);
        let mut matrix = Mat::zeros(degrees.rows(), degrees.rows());
        OwnBlock::new(radius, Some(height), ZERO, degrees, UNWATCHED).unwrap().add_to(matrix.as_mut(), ONE);
        let normal = rigid_row(2, radius);
        let motion =
            Mat::from_fn(degrees.rows(), 1, |row, _| C64::from(normal.weight * f64::from(row == normal.row)));
        let drag = matrix.partial_piv_lu().solve(&motion)[(normal.row, 0)] * normal.weight;

        // Brenner, Chem. Eng. Sci. 16, 242 (1961).
        let a = (height / radius).acosh();
        let term = |n: f64| {
            let odd = 2.0 * n + 1.0;
            let above = 2.0 * (odd * a).sinh() + odd * (2.0 * a).sinh();
            let below = 4.0 * (0.5 * odd * a).sinh().powi(2) - (odd * a.sinh()).powi(2);
            n * (n + 1.0) / ((odd - 2.0) * (odd + 2.0)) * (above / below - 1.0)
        };
        let expected = 8.0 * PI * radius * a.sinh() * (1..100).map(|n| term(n.into())).sum::<f64>();
        assert!((drag / expected - 1.0).norm() < 1e-10, "{drag} against {expected}");
    }
}
