//! Couples balls of the liquid, on whose surfaces forces act, whatever particle each stands for.
//! `docs/multipoles.md` derives it all, and defines its words.
//!
//! Each part uses only those above it.
//!
//! | part | files |
//! | --- | --- |
//! | rows, plane waves, and the blocks that they fill | `harmonics`, `medium`, `waves`, `multipoles`, `block`, `hankel` |
//! | beads and points | `blob` |
//! | one ball | `exterior`, `own`, `fold` |
//! | all balls, with their degrees and their rows | `resolution`, `set`, `rows`, `saved` |
//! | the near field of pairs, and the far field of a box | `split`, `near/`, `far/` |
//! | the choice of the split, and the price | `plan/` |
//! | the mobility, and the flow at points | `coupling`, `flow` |

mod blob;
mod block;
mod coupling;
mod exterior;
mod far;
mod flow;
mod fold;
mod hankel;
mod harmonics;
mod medium;
mod multipoles;
mod near;
mod own;
mod plan;
mod resolution;
mod rows;
mod saved;
mod set;
mod split;
#[cfg(test)]
mod testing;
mod waves;

pub use coupling::Coupling;
pub use flow::{BallFlow, SKIN};
pub use harmonics::{Degrees, Harmonic, KINDS, POTENTIAL, RigidRow, SLIDING, rigid_row, surface_wave_number};
pub use medium::{Inside, ModeMatrix};
pub use multipoles::Expansion;
pub use own::LoneBall;
pub use plan::CouplingPlan;
pub use resolution::{Resolution, wave_content};
pub use set::{BallSet, Hub, MOST_COUPLED, MOST_DEGREES};
