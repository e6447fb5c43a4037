//! The coupled system of liquid and structure, and the two routes to its solution.
//!
//! A solve goes through stages, and `cache.rs` keeps each for as long as its inputs stay the same:
//!
//! | stage | depends on | type |
//! | --- | --- | --- |
//! | geometry | the box and the elements | `hydro::Geometry` |
//! | mobility | those, the liquid, the frequency and the accuracy | `hydro::Hydrodynamics` |
//! | prepared system | those, and the bonds, masses and bodies | `system::System` |
//! | solution | those, and the wall's velocity and the external forces | [`Solution`] |
//!
//! `choice.rs` picks the engine and the route, and `control.rs` keeps the promise of the tolerance, which
//! `refinement.rs` extends to exact particles. The solver sees elements only as rows of a vector.
//! `structure/` says how beads and bodies move those rows, and exact particles say so themselves, through the
//! contract of `hydro::particle`.

mod anderson;
mod bath;
mod blocks;
mod cache;
mod choice;
mod conjugate;
mod constraints;
mod control;
mod cost;
mod coupled;
mod direct;
mod domain;
mod drive;
mod gradient;
mod iterative;
mod margins;
mod mobility;
mod options;
mod powers;
mod refinement;
mod relay;
mod resistance;
mod restarts;
mod saved;
mod settings;
mod solution;
mod solver;
mod structure;
mod system;

pub use crate::hydro::GridChoice;
pub(crate) use bath::Bath;
pub use choice::Estimate;
pub(crate) use cost::kept_mobility_bytes;
pub use domain::Domain;
pub use gradient::{BondGradient, ContactGradient, Gradient};
pub use settings::{Device, Method, Progress, ProgressCallback, Route, Stage};
pub use solution::{BodyState, Solution};
pub use solver::Convergence;
pub(crate) use {cache::Retention, solver::Load, solver::Solver};
