//! A ball alone over an unbounded wall: its mobility with itself, and how the wall's shear wave meets its rows.
//!
//! The wall is symmetric about the ball's vertical axis, so each order and family stands alone, and high
//! degrees are cheap. A narrow gap magnifies errors, so the integrals are taken to nearly full precision.

use super::hankel::{Extent, HankelRule, Reflected};
use super::harmonics::{Degrees, KINDS};
use super::medium::free_mobilities;
use super::multipoles::{Expansion, expand, shear_wave_flows};
use super::waves::{Shear, Waves};
use crate::hydro::{Cost, Price, ShearWave};
use crate::numerics::dense::{BlockDiagonal, Part};
use crate::numerics::lanes::{LANES, vectorised};
use crate::numerics::{ONE, Report, ZERO, expm1, memory};
use crate::{C64, Result};
use faer::linalg::matmul::triangular::{BlockStructure, matmul};
use faer::{Accum, Mat, MatMut, Par};

/// -ln of the integrals' relative error.
const LOG_ACCURACY: f64 = 30.0;
/// The potential wave, the mixed one and the twist.
const WAVES: usize = 3;
/// Groups of modes in one matrix product: enough to keep it fast, and few enough to stay in the cache.
const BATCH: usize = 16;
/// Nanoseconds for one entry of the block at one wave number, and for its share of a product, where it serves two
/// families.
const NODE_TIME: f64 = 0.5;
const ENTRY_TIME: f64 = 4.0;

/// A ball of unit radius, in a liquid of unit viscosity.
pub struct LoneBall {
    /// αR.
    pub x: C64,
    /// That of its centre. Without it, there is no wall.
    pub height: Option<f64>,
    pub degrees: Degrees,
}

impl LoneBall {
    /// The highest wave number of the wall's integral, and the lengths that its rule must resolve.
    fn rule_terms(&self, height: f64) -> (f64, Extent) {
        let reflected = Reflected { heights: 2.0 * height, radii: 2.0, degrees: 2 * self.degrees.highest };
        let extent = Extent::new(0.0, 2.0 * height, reflected.fading(self.x, LOG_ACCURACY));
        (reflected.end(self.x, LOG_ACCURACY), extent)
    }

    /// `scale` times its mobility. It has a part for each order, which the even and the odd family share. At order
    /// 0 both are one set of rows.
    pub fn block(&self, scale: C64, report: Report<'_>) -> Result<BlockDiagonal<Mat<C64>>> {
        let Self { x, height, degrees } = *self;
        let rule = height.map(|height| {
            let (end, extent) = self.rule_terms(height);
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
                    matrix[(i, j)] *= scale;
                    matrix[(j, i)] = matrix[(i, j)];
                }
            }
            orders.push(Part { matrix, row_sets: vec![Vec::new(); 1 + order.min(1)] });
        }
        for (first, harmonic) in (0..).step_by(KINDS).zip(degrees.harmonics()) {
            orders[harmonic.order].row_sets[usize::from(harmonic.is_odd)].extend(first..first + KINDS);
        }
        Ok(BlockDiagonal { size: degrees.rows(), parts: orders })
    }

    /// The cost of that block, and of a product with it.
    pub fn price(&self) -> Price {
        let side = |order: usize| (KINDS * (self.degrees.highest_of(order) + 1 - order.max(1))) as f64;
        let entries: f64 = (0..=self.degrees.highest_order()).map(|order| side(order).powi(2)).sum();
        let nodes = self.height.map_or(0.0, |height| {
            let (end, extent) = self.rule_terms(height);
            HankelRule::size(end, extent, LOG_ACCURACY)
        });
        let setup = Cost { time: NODE_TIME * entries * nodes, bytes: size_of::<C64>() as f64 * entries };
        Price::new(setup, ENTRY_TIME * entries)
    }

    /// Only the rows of order 1 feel the wave exp(-αz): the even ones along x, and the odd ones along y.
    pub fn shear_wave(&self) -> ShearWave {
        let Self { x, height, degrees } = *self;
        let flows = shear_wave_flows(x, degrees.highest);
        let expansions = Expansion::list(1.0, x, degrees.highest);
        let mut rows = ShearWave::default();
        for harmonic in degrees.harmonics() {
            let (mut wave, mut lag) = ([ZERO; KINDS], [ZERO; KINDS]);
            if let Some(height) = height.filter(|_| harmonic.order == 1) {
                let index = harmonic.degree - 1;
                let mut amounts = flows[index].map(|amount| amount * (-x * height).exp());
                wave = expansions[index].velocities(amounts);
                if harmonic.degree == 1 {
                    // The wall's own velocity is this one regular flow.
                    amounts[0] = flows[0][0] * expm1(-x * height);
                }
                lag = expansions[index].velocities(amounts);
            }
            let by_axis = |value| if harmonic.is_odd { [ZERO, value] } else { [value, ZERO] };
            rows.wave.extend(wave.map(by_axis));
            rows.lag.extend(lag.map(by_axis));
        }
        rows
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
    use crate::numerics::UNWATCHED;
    use faer::linalg::solvers::Solve;
    use std::f64::consts::PI;

    #[test]
    fn the_steady_drag_towards_the_wall_is_brenners() {
        let degrees = Degrees { coupled: 1, orders: 1, highest: 60 };
        let (radius, height) = (2.0, 2.1);
        let mut matrix = Mat::zeros(degrees.rows(), degrees.rows());
        let ball = LoneBall { x: ZERO, height: Some(height / radius), degrees };
        ball.block(ONE / radius, UNWATCHED).unwrap().add_to(matrix.as_mut());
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
