//! A = L D Lᵀ for a complex symmetric matrix, a panel of columns at a time.
//!
//! With the panel's corner A₁₁ = L₁₁ D L₁₁ᵀ, the rows below it are L₂₁ = A₂₁ L₁₁⁻ᵀ D⁻¹, and what is left
//! to factor is A₂₂ - L₂₁ D L₂₁ᵀ. A mobility's real part is definite, since the liquid dissipates. No pivot
//! is then zero, so no rows are exchanged.

use super::{PANEL, strips, unconjugated_dot};
use crate::numerics::lanes::vectorised;
use crate::numerics::{ONE, Report, parallel};
use crate::{C64, Error, Result};
use faer::linalg::matmul::matmul;
use faer::linalg::triangular_solve::{
    solve_unit_lower_triangular_in_place as solve_lower, solve_unit_upper_triangular_in_place,
};
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, Mat, MatMut, Par};

/// D on the diagonal, and L, whose own diagonal is 1, below it.
pub struct SymmetricFactors(Mat<C64>);

impl SymmetricFactors {
    /// Factors `a`, of which only the lower triangle is read.
    ///
    /// A pivot under `smallest` times its row's diagonal entry means that the row depends on earlier ones.
    /// The error is then what `dependent` makes of that row's index.
    pub fn new(
        mut a: Mat<C64>,
        smallest: f64,
        threads: usize,
        report: Report<'_>,
        dependent: impl Fn(usize) -> Error,
    ) -> Result<Self> {
        let n = a.nrows();
        let floors: Vec<f64> = (0..n).map(|i| smallest * a[(i, i)].norm()).collect();
        for start in (0..n).step_by(PANEL) {
            report(start, n)?;
            let width = PANEL.min(n - start);
            let active = a.as_mut().submatrix_mut(start, start, n - start, n - start);
            let (mut corner, _, mut below, trailing) = active.split_at_mut(width, width);
            factor_corner(corner.rb_mut(), &floors[start..]).map_err(|row| dependent(start + row))?;
            solve_lower(corner.rb(), below.rb_mut().transpose_mut(), Par::Seq);
            // `below` is now L₂₁ D. The update needs that as well as L₂₁.
            let scaled = below.to_owned();
            for j in 0..width {
                let inverse = corner[(j, j)].inv();
                below.rb_mut().col_mut(j).iter_mut().for_each(|x| *x *= inverse);
            }
            let below = below.rb();
            parallel::for_each(threads, strips(trailing, PANEL).into_iter(), |(first, strip)| {
                // Rows above `first` are in the upper triangle, which is never read.
                let rows = strip.nrows() - first;
                let right = scaled.subrows(first, strip.ncols()).transpose();
                matmul(
                    strip.subrows_mut(first, rows),
                    Accum::Add,
                    below.subrows(first, rows),
                    right,
                    -ONE,
                    Par::Seq,
                );
            });
        }
        Ok(Self(a))
    }

    /// Replaces each column of `x` by A⁻¹ times it.
    pub fn solve(&self, mut x: MatMut<'_, C64>) {
        solve_lower(self.0.as_ref(), x.rb_mut(), Par::Seq);
        for i in 0..x.nrows() {
            let inverse = self.0[(i, i)].inv();
            x.rb_mut().row_mut(i).iter_mut().for_each(|x| *x *= inverse);
        }
        solve_unit_upper_triangular_in_place(self.0.transpose(), x, Par::Seq);
    }

    /// The same for one short vector.
    pub fn solve_small(&self, x: &mut [C64]) {
        vectorised(
            #[inline(always)]
            || {
                for j in 0..x.len() {
                    let head = x[j];
                    x[j + 1..]
                        .iter_mut()
                        .zip(&self.0.col_as_slice(j)[j + 1..])
                        .for_each(|(x, l)| *x -= l * head);
                }
                for j in (0..x.len()).rev() {
                    let column = self.0.col_as_slice(j);
                    x[j] = x[j] / column[j] - unconjugated_dot(&column[j + 1..], &x[j + 1..]);
                }
            },
        );
    }

    /// Replaces `x` by A x: first by D Lᵀ x, and then by L times that.
    pub fn multiply(&self, x: &mut [C64]) {
        let n = x.len();
        vectorised(
            #[inline(always)]
            || {
                for j in 0..n {
                    let column = self.0.col_as_slice(j);
                    x[j] = column[j] * (x[j] + unconjugated_dot(&column[j + 1..], &x[j + 1..]));
                }
                for j in (0..n).rev() {
                    let head = x[j];
                    for (x, l) in x[j + 1..].iter_mut().zip(&self.0.col_as_slice(j)[j + 1..]) {
                        *x += l * head;
                    }
                }
            },
        );
    }
}

/// Factors a small matrix a column at a time, or gives the first row whose pivot is under its floor.
fn factor_corner(mut a: MatMut<'_, C64>, floors: &[f64]) -> std::result::Result<(), usize> {
    let n = a.nrows();
    let mut scaled = Mat::zeros(n, 1);
    for j in 0..n {
        for m in 0..j {
            scaled[(m, 0)] = a[(j, m)] * a[(m, m)];
        }
        let (done, rest) = a.rb_mut().subrows_mut(j, n - j).split_at_col_mut(j);
        let mut column = rest.subcols_mut(0, 1);
        matmul(column.rb_mut(), Accum::Add, done.rb(), scaled.subrows(0, j), -ONE, Par::Seq);
        let pivot = column[(0, 0)];
        if !pivot.is_finite() || pivot.norm() <= floors[j] {
            return Err(j);
        }
        let inverse = pivot.inv();
        column.col_mut(0).iter_mut().skip(1).for_each(|x| *x *= inverse);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::super::as_column;
    use super::super::tests::{assert_same, product, symmetric_matrix, vector};
    use super::*;
    use crate::numerics::UNWATCHED;

    fn factor(matrix: Mat<C64>, threads: usize) -> Result<SymmetricFactors> {
        SymmetricFactors::new(matrix, 1e-12, threads, UNWATCHED, |row| Error::Singular(row.to_string()))
    }

    #[test]
    fn the_factors_multiply_and_solve() {
        let factors = factor(symmetric_matrix(), 1).unwrap();
        let mut x = vector();
        factors.multiply(&mut x);
        assert_same(&x, &product(&symmetric_matrix(), &vector()));
        factors.solve(as_column(&mut x));
        assert_same(&x, &vector());
    }

    #[test]
    fn threads_change_no_bit() {
        assert!(factor(symmetric_matrix(), 1).unwrap().0 == factor(symmetric_matrix(), 3).unwrap().0);
    }

    #[test]
    fn a_repeated_row_is_named() {
        let matrix = symmetric_matrix();
        let source = |row: usize| if row == PANEL + 5 { 3 } else { row };
        let repeated = Mat::from_fn(matrix.nrows(), matrix.ncols(), |i, j| matrix[(source(i), source(j))]);
        assert_eq!(factor(repeated, 1).err(), Some(Error::Singular((PANEL + 5).to_string())));
    }
}
