//! Exact spheres: a force on the surface, expanded in harmonics, stands for each. `docs/spheres.md` has the theory.
//!
//! | part | files |
//! | --- | --- |
//! | one sphere in free liquid | `harmonics`, `medium`, `exterior` |
//! | its plane waves, and their integrals | `waves`, `multipoles`, `hankel` |
//! | its block with the wall | `own` |
//! | a pair's block | `block`, `free`, `tilt`, `band`, and for beads `guest`, `stack` and `blurred` |
//! | all near pairs | `pairs`, `near`, `table`, `kept` |
//! | the lattice of a periodic box | `split`, `levels`, `far`, `quad`, `mean` |
//! | the degrees | `resolution`, `set`, `fold` |
//! | the whole | `coupling`, `flow`, `costs` |

mod band;
mod block;
mod blurred;
mod costs;
mod coupling;
mod exterior;
mod far;
mod flow;
mod fold;
mod free;
mod guest;
mod hankel;
mod harmonics;
mod kept;
mod levels;
mod mean;
mod medium;
mod multipoles;
mod near;
mod own;
mod pairs;
mod quad;
mod resolution;
mod saved;
mod set;
mod split;
mod stack;
mod table;
#[cfg(test)]
mod testing;
mod tilt;
mod waves;

pub use coupling::{Coupling, CouplingPlan};
pub use flow::SKIN;
pub use harmonics::{Degrees, Harmonic, KINDS, POTENTIAL, RigidRow, SLIDING, rigid_row, surface_wave_number};
pub use medium::{Inside, ModeMatrix};
pub use multipoles::Expansion;
pub use own::LoneBall;
pub use resolution::{Resolution, wave_content};
pub use set::{BallSet, Hub, MOST_COUPLED, MOST_DEGREES};
