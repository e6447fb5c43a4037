//! A symmetric matrix whose rows fall into sets that do not couple, and its factors.

use super::{PANEL, SymmetricFactors, as_column, strips};
use crate::numerics::{Report, bilinear};
use crate::{C64, Error, Result};
use faer::{Mat, MatMut};

/// Up to this many rows, plain loops solve faster than faer's blocked ones.
const SMALL: usize = 64;

/// A square matrix that serves one or more sets of rows.
#[derive(Clone)]
pub struct Part<M> {
    pub matrix: M,
    pub row_sets: Vec<Vec<usize>>,
}

#[derive(Clone)]
pub struct BlockDiagonal<M> {
    pub size: usize,
    /// Every row is in exactly one set.
    pub parts: Vec<Part<M>>,
}

impl From<Mat<C64>> for BlockDiagonal<Mat<C64>> {
    fn from(matrix: Mat<C64>) -> Self {
        let size = matrix.nrows();
        Self { size, parts: vec![Part { matrix, row_sets: vec![(0..size).collect()] }] }
    }
}

impl<M> BlockDiagonal<M> {
    /// Each set of rows with its matrix.
    pub fn sets(&self) -> impl Iterator<Item = (&M, &[usize])> {
        self.parts.iter().flat_map(|part| part.row_sets.iter().map(|rows| (&part.matrix, rows.as_slice())))
    }

    /// Lets `work` change the values of each set of rows.
    fn each_set(&self, x: &mut [C64], work: impl Fn(&M, &mut [C64])) {
        let mut values = Vec::with_capacity(self.size);
        for (matrix, rows) in self.sets() {
            values.clear();
            values.extend(rows.iter().map(|&row| x[row]));
            work(matrix, &mut values);
            rows.iter().zip(&values).for_each(|(&row, &value)| x[row] = value);
        }
    }
}

impl BlockDiagonal<Mat<C64>> {
    pub fn diagonal(&self) -> Vec<C64> {
        let mut diagonal = vec![C64::default(); self.size];
        for (matrix, rows) in self.sets() {
            rows.iter().enumerate().for_each(|(place, &row)| diagonal[row] = matrix[(place, place)]);
        }
        diagonal
    }

    /// Adds its product with `x` to `y`.
    pub fn add_product(&self, x: &[C64], y: &mut [C64]) {
        let mut part = Vec::new();
        for (matrix, rows) in self.sets() {
            part.clear();
            part.extend(rows.iter().map(|&row| x[row]));
            rows.iter().enumerate().for_each(|(j, &row)| y[row] += bilinear(matrix.col_as_slice(j), &part));
        }
    }

    /// Adds it to a square `matrix` of its size.
    pub fn add_to(&self, mut matrix: MatMut<'_, C64>) {
        for (block, rows) in self.sets() {
            for (j, &column) in rows.iter().enumerate() {
                rows.iter()
                    .zip(block.col_as_slice(j))
                    .for_each(|(&row, entry)| matrix[(row, column)] += entry);
            }
        }
    }

    /// The arguments are those of [`SymmetricFactors::new`].
    pub fn factor(
        self,
        smallest: f64,
        threads: usize,
        report: Report<'_>,
        dependent: impl Fn(usize) -> Error,
    ) -> Result<BlockDiagonal<SymmetricFactors>> {
        let factor = |Part { matrix, row_sets }: Part<Mat<C64>>| {
            let matrix = SymmetricFactors::new(matrix, smallest, threads, report, |place| {
                dependent(row_sets[0][place])
            })?;
            Ok(Part { matrix, row_sets })
        };
        Ok(BlockDiagonal {
            size: self.size,
            parts: self.parts.into_iter().map(factor).collect::<Result<_>>()?,
        })
    }
}

impl BlockDiagonal<SymmetricFactors> {
    /// Replaces `x` by A⁻¹x.
    pub fn solve(&self, x: &mut [C64]) {
        self.each_set(x, |factors, values| {
            if values.len() <= SMALL { factors.solve_small(values) } else { factors.solve(as_column(values)) }
        });
    }

    /// The same for each column.
    pub fn solve_columns(&self, mut x: MatMut<'_, C64>, report: Report<'_>) -> Result<()> {
        let count = x.ncols();
        for (factors, rows) in self.sets() {
            if rows.len() == self.size {
                let mut strips = strips(x, PANEL).into_iter();
                return strips
                    .try_for_each(|(first, strip)| report(first, count).map(|()| factors.solve(strip)));
            }
            report(0, count)?;
            // Most columns belong to other sets.
            let is_used = |&column: &usize| rows.iter().any(|&row| x[(row, column)] != C64::default());
            let columns: Vec<usize> = (0..x.ncols()).filter(is_used).collect();
            let mut values = Mat::from_fn(rows.len(), columns.len(), |i, j| x[(rows[i], columns[j])]);
            factors.solve(values.as_mut());
            for (j, &column) in columns.iter().enumerate() {
                rows.iter().enumerate().for_each(|(i, &row)| x[(row, column)] = values[(i, j)]);
            }
        }
        Ok(())
    }

    /// Replaces `x` by A x.
    pub fn multiply(&self, x: &mut [C64]) {
        self.each_set(x, SymmetricFactors::multiply);
    }
}

#[cfg(test)]
mod tests {
    use super::super::tests::{assert_same, symmetric_matrix, vector};
    use super::*;
    use crate::numerics::UNWATCHED;

    #[test]
    fn interleaved_sets_multiply_and_solve_as_the_whole_matrix_does() {
        let part = Part {
            matrix: symmetric_matrix().submatrix(0, 0, 3, 3).to_owned(),
            row_sets: vec![vec![0, 2, 4], vec![1, 3, 5]],
        };
        let entry = |i: usize, j: usize| {
            if i % 2 == j % 2 { symmetric_matrix()[(i / 2, j / 2)] } else { C64::default() }
        };
        let expected: Vec<C64> = (0..6).map(|i| (0..6).map(|j| entry(i, j) * vector()[j]).sum()).collect();
        let factors = BlockDiagonal { size: 6, parts: vec![part] }
            .factor(1e-9, 1, UNWATCHED, |_| Error::Cancelled)
            .unwrap();
        let mut x = vector()[..6].to_vec();
        factors.multiply(&mut x);
        assert_same(&x, &expected);
        let mut y = x.clone();
        factors.solve(&mut x);
        factors.solve_columns(as_column(&mut y), UNWATCHED).unwrap();
        assert_same(&x, &vector()[..6]);
        assert_same(&y, &vector()[..6]);
    }
}
