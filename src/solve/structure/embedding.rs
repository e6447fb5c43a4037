//! The sparse map K from the structure's unknowns Y to the velocities W of the elements' rows.

use crate::C64;
use crate::numerics::ZERO;

/// One entry in a row of K.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RowTerm {
    pub unknown: usize,
    pub weight: f64,
}

/// A row is *free* if its velocity is an unknown of its own. Those unknowns come first, in the order of
/// their rows. Any other row is *constrained*; with no terms at all, it moves with the wall.
#[derive(Debug, PartialEq)]
pub struct Embedding {
    /// Where each row's terms start, and then their number.
    starts: Vec<usize>,
    terms: Vec<RowTerm>,
    free_rows: Vec<usize>,
    is_free: Vec<bool>,
    unknowns: usize,
}

impl Embedding {
    /// One with no rows yet.
    pub fn new(unknowns: usize) -> Self {
        Self { starts: vec![0], terms: Vec::new(), free_rows: Vec::new(), is_free: Vec::new(), unknowns }
    }

    pub fn add_free_row(&mut self) {
        let unknown = self.free_rows.len();
        self.free_rows.push(self.rows());
        self.add_row([RowTerm { unknown, weight: 1.0 }], true);
    }

    pub fn add_constrained_row(&mut self, terms: impl IntoIterator<Item = RowTerm>) {
        self.add_row(terms, false);
    }

    fn add_row(&mut self, terms: impl IntoIterator<Item = RowTerm>, is_free: bool) {
        self.terms.extend(terms.into_iter().filter(|term| term.weight != 0.0));
        self.starts.push(self.terms.len());
        self.is_free.push(is_free);
    }

    pub fn rows(&self) -> usize {
        self.is_free.len()
    }

    pub fn unknowns(&self) -> usize {
        self.unknowns
    }

    pub fn row(&self, row: usize) -> &[RowTerm] {
        &self.terms[self.starts[row]..self.starts[row + 1]]
    }

    pub fn is_free(&self, row: usize) -> bool {
        self.is_free[row]
    }

    /// The row of each of the first unknowns.
    pub fn free_rows(&self) -> &[usize] {
        &self.free_rows
    }

    /// K Y.
    pub fn velocities(&self, unknowns: &[C64]) -> Vec<C64> {
        (0..self.rows())
            .map(|row| self.row(row).iter().map(|term| unknowns[term.unknown] * term.weight).sum())
            .collect()
    }

    /// Kᵀ Λ.
    pub fn gather(&self, forces: &[C64]) -> Vec<C64> {
        let mut sums = vec![ZERO; self.unknowns];
        for (row, force) in forces.iter().enumerate() {
            self.row(row).iter().for_each(|term| sums[term.unknown] += force * term.weight);
        }
        sums
    }
}
