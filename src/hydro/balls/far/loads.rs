//! What goes into a product of the lattice, and what comes out.

use crate::hydro::contract::Sample;
use crate::{C64, Phasor3};

/// The forces in a product.
pub struct Loads<'a> {
    /// The rows up to the lattice's degree.
    pub rows: usize,
    /// For each ball and each of those rows, its *moment*: the work of its forces in that regular flow.
    pub on_balls: &'a [C64],
    /// Empty if the blobs are points, which exert none.
    pub on_blobs: &'a [Phasor3],
}

impl Loads<'_> {
    #[inline(always)]
    pub fn moments(&self, ball: usize) -> &[C64] {
        &self.on_balls[ball * self.rows..][..self.rows]
    }
}

/// The result of a product.
pub struct Readings {
    /// For each ball and row, the amount of that regular flow.
    pub flows: Vec<C64>,
    /// The velocity and the pressure that the balls cause at each blob.
    pub at_blobs: Vec<Sample>,
}
