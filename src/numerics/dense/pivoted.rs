//! P A = L U for a general complex matrix, a panel of columns at a time.
//!
//! faer factors the panel. The rows beside it are then U₁₂ = L₁₁⁻¹ A₁₂, and what is left to factor is
//! A₂₂ - L₂₁ U₁₂. Each strip of columns does that by itself, so the strips can go to different threads.

use super::{PANEL, as_column, strips};
use crate::numerics::{ONE, Report, parallel};
use crate::{C64, Result};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::factor::{lu_in_place, lu_in_place_scratch};
use faer::linalg::matmul::matmul;
use faer::linalg::triangular_solve::{
    solve_unit_lower_triangular_in_place as solve_lower, solve_upper_triangular_in_place,
};
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, Mat, MatMut, MatRef, Par};

/// One row's part in the pivoting of a panel.
struct RowMove {
    from: usize,
    to: usize,
}

/// LU with partial pivoting. A singular matrix gives solutions that are not finite.
pub struct PivotedFactors {
    factors: Mat<C64>,
    /// The row of the original matrix that each row came from.
    order: Vec<usize>,
}

impl PivotedFactors {
    pub fn new(mut a: Mat<C64>, threads: usize, report: Report<'_>) -> Result<Self> {
        let n = a.nrows();
        let mut order: Vec<usize> = (0..n).collect();
        let mut scratch =
            MemBuffer::new(lu_in_place_scratch::<usize, C64>(n, PANEL, Par::Seq, Default::default()));
        for start in (0..n).step_by(PANEL) {
            report(start, n)?;
            let height = n - start;
            let width = PANEL.min(height);
            let (done, active) = a.as_mut().subrows_mut(start, height).split_at_col_mut(start);
            let (mut panel, trailing) = active.split_at_col_mut(width);
            let mut sources = vec![0usize; height];
            let mut destinations = vec![0usize; height];
            let stack = MemStack::new(&mut scratch);
            lu_in_place(panel.rb_mut(), &mut sources, &mut destinations, Par::Seq, stack, Default::default());
            let all_rows = sources.into_iter().enumerate().map(|(to, from)| RowMove { from, to });
            let moves: Vec<RowMove> = all_rows.filter(|row| row.to != row.from).collect();
            let before = order[start..].to_vec();
            moves.iter().for_each(|row| order[start + row.to] = before[row.from]);
            move_rows(done, &moves);
            let (corner, below): (MatRef<'_, C64>, _) = panel.rb().split_at_row(width);
            parallel::for_each(threads, strips(trailing, PANEL).into_iter(), |(_, mut strip)| {
                move_rows(strip.rb_mut(), &moves);
                let (mut upper, lower) = strip.split_at_row_mut(width);
                solve_lower(corner, upper.rb_mut(), Par::Seq);
                matmul(lower, Accum::Add, below, upper.rb(), -ONE, Par::Seq);
            });
        }
        Ok(Self { factors: a, order })
    }

    /// A⁻¹ times `right`.
    pub fn solve(&self, right: &[C64]) -> Vec<C64> {
        let mut x: Vec<C64> = self.order.iter().map(|&row| right[row]).collect();
        solve_lower(self.factors.as_ref(), as_column(&mut x), Par::Seq);
        solve_upper_triangular_in_place(self.factors.as_ref(), as_column(&mut x), Par::Seq);
        x
    }
}

fn move_rows(mut matrix: MatMut<'_, C64>, moves: &[RowMove]) {
    let mut held = Vec::with_capacity(moves.len());
    for j in 0..matrix.ncols() {
        held.clear();
        held.extend(moves.iter().map(|row| matrix[(row.from, j)]));
        moves.iter().zip(&held).for_each(|(row, &value)| matrix[(row.to, j)] = value);
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{SIZE, assert_same, product, symmetric_matrix, vector};
    use super::*;
    use crate::numerics::{UNWATCHED, ZERO};

    /// Its large entries are far from the diagonal, so every panel has to pivot.
    fn shuffled_matrix() -> Mat<C64> {
        let matrix = symmetric_matrix();
        Mat::from_fn(SIZE, SIZE, |i, j| matrix[((7 * i + 100) % SIZE, j)])
    }

    #[test]
    fn the_factors_solve_with_the_same_bits_for_any_threads() {
        let right = product(&shuffled_matrix(), &vector());
        let solve =
            |threads| PivotedFactors::new(shuffled_matrix(), threads, UNWATCHED).unwrap().solve(&right);
        assert_same(&solve(1), &vector());
        assert_eq!(solve(1), solve(3));
    }

    #[test]
    fn a_singular_matrix_gives_no_finite_solution() {
        let factors = PivotedFactors::new(Mat::from_fn(2, 2, |_, _| ONE), 1, UNWATCHED).unwrap();
        assert!(!factors.solve(&[ONE, ZERO]).iter().all(|x| x.is_finite()));
    }
}
