//! Threaded factorisations of dense complex matrices, over faer's sequential kernels.
//!
//! faer's own threading needs a pool and changes the rounding with the thread count, and its
//! symmetric factorisations are Hermitian, which ours are not.

use super::{ONE, Report, ZERO, lanes::vectorised, parallel};
use crate::{C64, Error, Result};
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::lu::partial_pivoting::factor::{lu_in_place, lu_in_place_scratch};
use faer::linalg::matmul::matmul;
use faer::linalg::triangular_solve::{
    solve_unit_lower_triangular_in_place as solve_lower, solve_unit_upper_triangular_in_place,
    solve_upper_triangular_in_place,
};
use faer::reborrow::{Reborrow, ReborrowMut};
use faer::{Accum, Mat, MatMut, MatRef, Par};

/// Columns eliminated at a time, and columns in one thread's share of the update.
const PANEL: usize = 128;

/// Cuts a matrix into strips of `width` columns, each with the index of its first.
pub fn strips(mut matrix: MatMut<'_, C64>, width: usize) -> Vec<(usize, MatMut<'_, C64>)> {
    let mut strips = Vec::new();
    while matrix.ncols() > 0 {
        let cut = width.min(matrix.ncols());
        let (strip, rest) = matrix.split_at_col_mut(cut);
        strips.push((strips.len() * width, strip));
        matrix = rest;
    }
    strips
}

pub fn as_column(x: &mut [C64]) -> MatMut<'_, C64> {
    let rows = x.len();
    MatMut::from_column_major_slice_mut(x, rows, 1)
}

/// The product of a symmetric matrix and a vector.
pub fn symmetric_product(matrix: &Mat<C64>, x: &[C64], threads: usize) -> Vec<C64> {
    let mut y = vec![ZERO; x.len()];
    let threads = parallel::worthwhile(threads, (x.len() as f64).powi(2));
    parallel::for_each(threads, y.chunks_mut(PANEL).enumerate(), |(chunk, y)| {
        for (row, y) in y.iter_mut().enumerate() {
            *y = vectorised(
                #[inline(always)]
                || unconjugated_dot(matrix.col_as_slice(chunk * PANEL + row), x),
            );
        }
    });
    y
}

#[inline(always)]
fn unconjugated_dot(a: &[C64], b: &[C64]) -> C64 {
    let (a4, a_rest) = a.as_chunks::<4>();
    let (b4, b_rest) = b.as_chunks::<4>();
    let mut sums = [ZERO; 4];
    for (a, b) in a4.iter().zip(b4) {
        for lane in 0..4 {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<C64>() + super::bilinear(a_rest, b_rest)
}

/// L D Lᵀ of a complex symmetric matrix with a definite real part, which needs no pivoting.
pub struct SymmetricFactors(Mat<C64>);

impl SymmetricFactors {
    /// Fails with `dependent` of the first row that depends on earlier ones to within `smallest`.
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
            let scaled = below.to_owned();
            for j in 0..width {
                let inverse = corner[(j, j)].inv();
                below.rb_mut().col_mut(j).iter_mut().for_each(|x| *x *= inverse);
            }
            let below = below.rb();
            parallel::for_each(threads, strips(trailing, PANEL).into_iter(), |(first, strip)| {
                let (rows, columns) = (strip.nrows() - first, strip.ncols());
                let right = scaled.subrows(first, columns).transpose();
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

    pub fn solve(&self, mut x: MatMut<'_, C64>) {
        solve_lower(self.0.as_ref(), x.rb_mut(), Par::Seq);
        for i in 0..x.nrows() {
            let inverse = self.0[(i, i)].inv();
            x.rb_mut().row_mut(i).iter_mut().for_each(|x| *x *= inverse);
        }
        solve_unit_upper_triangular_in_place(self.0.transpose(), x, Par::Seq);
    }

    /// Multiplies `x` by the matrix that was factored.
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
            let (width, height) = (PANEL.min(n - start), n - start);
            let (done, active) = a.as_mut().subrows_mut(start, height).split_at_col_mut(start);
            let (mut panel, trailing) = active.split_at_col_mut(width);
            let (mut sources, mut inverse) = (vec![0usize; height], vec![0usize; height]);
            let stack = MemStack::new(&mut scratch);
            lu_in_place(panel.rb_mut(), &mut sources, &mut inverse, Par::Seq, stack, Default::default());
            let moves: Vec<(usize, usize)> =
                sources.into_iter().enumerate().filter(|(to, from)| to != from).collect();
            let before = order[start..].to_vec();
            moves.iter().for_each(|&(to, from)| order[start + to] = before[from]);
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

    pub fn solve(&self, right: &[C64]) -> Vec<C64> {
        let mut x: Vec<C64> = self.order.iter().map(|&row| right[row]).collect();
        solve_lower(self.factors.as_ref(), as_column(&mut x), Par::Seq);
        solve_upper_triangular_in_place(self.factors.as_ref(), as_column(&mut x), Par::Seq);
        x
    }
}

fn move_rows(mut matrix: MatMut<'_, C64>, moves: &[(usize, usize)]) {
    let mut held = Vec::with_capacity(moves.len());
    for j in 0..matrix.ncols() {
        held.clear();
        held.extend(moves.iter().map(|&(_, from)| matrix[(from, j)]));
        moves.iter().zip(&held).for_each(|(&(to, _), &value)| matrix[(to, j)] = value);
    }
}

/// Solves an upper triangular system given by its columns.
pub fn back_substitute(columns: &[Vec<C64>], mut x: Vec<C64>) -> Vec<C64> {
    for (j, column) in columns.iter().enumerate().rev() {
        let value = x[j] / column[j];
        super::add_scaled(&mut x[..j], -value, column);
        x[j] = value;
    }
    x
}
