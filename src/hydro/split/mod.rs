//! The split engine: long waves on a coarse grid, and short ones between neighbours.
//!
//! A [`Window`](super::window::Window) divides each mode in two. The grid engine takes the part under it,
//! with a spacing set by the window's range and not by the beads. The rest vanishes beyond that range, so it
//! is a sparse matrix, whose blocks come from the pair engine.
//!
//! [`range`] plans the split by a [`tariff`], [`listing`] finds the near pairs, [`pairs`] stores their blocks and
//! [`near`] applies them. The [`shelf`] keeps what the next frame or frequency can use again.

mod listing;
mod near;
mod pairs;
mod planner;
mod range;
mod shelf;
mod tariff;
#[cfg(test)]
mod tests;

pub use planner::SplitPlanner;
pub use shelf::Shelf;
// A GPU follows the same plans.
pub(super) use {
    pairs::{Extent, Keeping, StoredPair, Tile},
    range::{BlockPlan, NearPlan, SplitPlan},
};
