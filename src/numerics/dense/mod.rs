//! Threaded factorisations of dense complex matrices, over faer's sequential kernels.
//!
//! faer's own threading needs a pool and changes the rounding with the thread count, and its
//! symmetric factorisations are Hermitian, which ours are not.

mod diagonal;
mod pivoted;
mod symmetric;

pub use diagonal::{BlockDiagonal, Part};
pub use pivoted::PivotedFactors;
pub use symmetric::SymmetricFactors;

use super::lanes::{LANES, vectorised};
use super::{ZERO, parallel};
use crate::C64;
use faer::{Mat, MatMut};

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

/// A vector as a matrix of one column.
pub fn as_column(x: &mut [C64]) -> MatMut<'_, C64> {
    let rows = x.len();
    MatMut::from_column_major_slice_mut(x, rows, 1)
}

/// The product of a symmetric matrix and a vector.
pub fn symmetric_product(matrix: &Mat<C64>, x: &[C64], threads: usize) -> Vec<C64> {
    let mut y = vec![ZERO; x.len()];
    // An entry takes about a nanosecond. By symmetry, a row is read as a column, which is contiguous.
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

/// Σ aᵢbᵢ, as four partial sums that do not wait for each other.
#[inline(always)]
fn unconjugated_dot(a: &[C64], b: &[C64]) -> C64 {
    let (a_lanes, a_rest) = a.as_chunks::<LANES>();
    let (b_lanes, b_rest) = b.as_chunks::<LANES>();
    let mut sums = [ZERO; LANES];
    for (a, b) in a_lanes.iter().zip(b_lanes) {
        for lane in 0..LANES {
            sums[lane] += a[lane] * b[lane];
        }
    }
    sums.iter().sum::<C64>() + super::bilinear(a_rest, b_rest)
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

#[cfg(test)]
mod tests {
    use super::*;

    /// More than two panels, and no multiple of the lanes.
    pub const SIZE: usize = 2 * PANEL + 7;

    /// Symmetric but not Hermitian, with a positive definite real part: like a mobility.
    pub fn symmetric_matrix() -> Mat<C64> {
        Mat::from_fn(SIZE, SIZE, |i, j| (C64::new(-0.5, 0.2) * i.abs_diff(j) as f64).exp())
    }

    pub fn vector() -> Vec<C64> {
        (0..SIZE).map(|i| C64::new((i as f64).sin(), (0.3 * i as f64).cos())).collect()
    }

    /// The product, straight from its definition.
    pub fn product(matrix: &Mat<C64>, x: &[C64]) -> Vec<C64> {
        (0..SIZE).map(|i| (0..SIZE).map(|j| matrix[(i, j)] * x[j]).sum()).collect()
    }

    pub fn assert_same(found: &[C64], expected: &[C64]) {
        use crate::numerics::{difference, norm};
        assert!(norm(&difference(found, expected)) < 1e-13 * norm(expected));
    }

    #[test]
    fn the_symmetric_product_is_the_product() {
        let matrix = symmetric_matrix();
        assert_same(&symmetric_product(&matrix, &vector(), 2), &product(&matrix, &vector()));
    }

    #[test]
    fn back_substitution_solves_a_triangle() {
        // 2x + y = 4 and 4y = 8.
        let columns = [vec![2.0.into()], vec![1.0.into(), 4.0.into()]];
        assert_eq!(back_substitute(&columns, vec![4.0.into(), 8.0.into()]), [1.0.into(), C64::from(2.0)]);
    }
}
