//! The pair engine: each 3 x 3 block of the mobility directly, with no grid.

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
mod layout;
mod planner;
mod precision;
mod radial;
mod table;

pub use assembly::{Assembler, AssemblyPlan, Images};
pub use flow::PairSampler;
pub use isolated::{Cache, Demand, Isolated, IsolatedPlan};
pub use layers::Layers;
pub use planner::PairPlanner;
pub use precision::Precision;
pub use radial::{Radial, polar};
