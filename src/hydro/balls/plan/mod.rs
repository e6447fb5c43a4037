//! Decides how the balls will be coupled, and what that will cost, before any block is made.

mod costs;
mod search;

pub use costs::product_threads;
pub use search::SplitSearch;

use super::blob::{Blob, gaussian_reach};
use super::harmonics::Degrees;
use super::multipoles::field_count;
use super::set::BallSet;
use super::split::{Setting, Split};
use crate::hydro::Price;

/// Added to -ln of the accuracy for the windows and the integrals. The test of the spheres' reference cases
/// shows the errors that are left.
const MARGIN: f64 = -1.0;

/// Every choice of the coupling, and its price.
#[derive(Clone)]
pub struct CouplingPlan {
    log_accuracy: f64,
    /// The beads that feel the liquid.
    blobs: Vec<Blob>,
    split: Option<Split>,
    pub price: Price,
}

impl CouplingPlan {
    pub fn new(set: &BallSet, accuracy: f64, memory_limit: f64) -> Self {
        let log_accuracy = MARGIN + (set.resolution.refinement() / accuracy).ln();
        let is_cut = |bead: &Blob| set.wall && bead.centre[2] < gaussian_reach(log_accuracy) * bead.width;
        let blobs: Vec<Blob> =
            set.wet_beads().map(|(_, bead)| Blob { is_cut: is_cut(bead), ..*bead }).collect();
        let (degree, products) = (set.far_degree, costs::PRODUCTS);
        let (split, pairs) = match set.period {
            Some(sides) => {
                let search = SplitSearch { set, sides, blobs: &blobs, degree, log_accuracy, products };
                let (split, price) = search.best(memory_limit);
                (Some(split), price)
            }
            None => (None, costs::of_all_pairs(set.balls.len(), &blobs, field_count(degree), log_accuracy)),
        };
        let price = pairs + costs::of_entries(set.close_entries, log_accuracy);
        Self { log_accuracy, blobs, split, price }
    }

    /// For the `set` that it was made for.
    pub fn setting<'a>(&'a self, set: &'a BallSet) -> Setting<'a> {
        Setting { set, blobs: &self.blobs, split: self.split, log_accuracy: self.log_accuracy }
    }

    /// The products of the lattice that forming the matrix takes.
    pub fn matrix_products(&self, set: &BallSet) -> usize {
        self.split.map_or(0, |split| set.balls.len() * Degrees::complete(split.degree).rows())
    }
}
