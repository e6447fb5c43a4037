//! Exact spheres: a force on the surface, expanded in harmonics, stands for each. `docs/spheres.md` has the theory.
//!
//! | part | files |
//! | --- | --- |
//! | one sphere in free liquid | `harmonics`, `medium`, `exterior` |
//! | its plane waves, and their integrals | `waves`, `multipoles`, `hankel` |
//! | beads and points | `blob` |
//! | its block with the wall | `own` |
//! | the degrees | `resolution`, `set`, `fold` |
//! | the near field of pairs | `block`, `near/` |
//! | the far field of a periodic box | `split`, `far/` |
//! | the whole | `plan/`, `rows`, `coupling`, `flow` |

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
