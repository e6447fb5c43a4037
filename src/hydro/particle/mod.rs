//! Exact particles: bodies that have no beads, and whose response is resolved to the tolerance.
//!
//! The solver knows them through [`contract`] alone. To add a kind, give it a folder that implements those traits,
//! and list it in [`registry`].
//!
//! | file | job |
//! | --- | --- |
//! | `roster` | finds a model's particles, and makes their scene at each resolution |
//! | `set` | holds a scene's particles and their balls |
//! | `engine` | adds their rows to the mobility of any engine's beads |
//! | `results`, `saved` | give what a solution tells of them, and its bytes |

mod contract;
mod engine;
mod registry;
mod results;
mod roster;
mod saved;
mod set;
mod sphere;

pub use super::balls::Resolution;
pub use contract::{Grip, Particle, ParticleState, PortTerm, Size};
pub(super) use engine::plan;
pub use results::{SphereDegrees, SphereGradient};
pub use roster::Roster;
pub use saved::complete_gradients;
pub use set::ParticleSet;
