//! The pair engine: each 3 x 3 block of the mobility directly, with no grid.
//!
//! A block is a sum over in-plane wave vectors of the Green's function, averaged over the two beads' kernels.
//! From the inside outward:
//!
//! - [`correlation`] and [`laplace`] reduce the average along z to a few moments, and [`green`] combines
//!   them. Beads of one height and radius share all of that, as one of the [`layers`].
//! - [`hankel`] integrates over the wave vectors of the unbounded plane, and [`lattice`] sums over a box's.
//! - [`isolated`] gives the Hankel integral of any pair, from a [`table`] if the pairs are many.
//! - [`short`] tabulates the split engine's near field, for any positions.
//! - [`assembly`] fills matrices with the blocks, and [`flow`] sums them at points.

mod assembly;
mod bessel;
mod correlation;
mod flow;
mod green;
mod hankel;
mod isolated;
mod laplace;
mod lattice;
mod layers;
mod nodes;
mod planner;
mod precision;
mod radial;
mod short;
mod table;

pub use assembly::{Assembler, AssemblyPlan, Images};
pub use flow::PairSampler;
pub use isolated::{AverageCache, Demand, Isolated, IsolatedPlan};
pub use layers::Layers;
pub use nodes::{MOST_POINTS, NUMBERS};
pub use planner::PairPlanner;
pub use precision::Precision;
pub(crate) use radial::Radial;
pub use radial::{Polar, polar};
pub use short::{Cone, FlatTable, PairCount, ShortPlan, ShortTable, Survey};
