//! The grid engine: Fourier modes in the plane, and Legendre polynomials along z.
//!
//! A product makes three passes over the field:
//!
//! 1. [`bands`] spreads the forces on a few rows at a time, and transforms them along x.
//! 2. [`columns`] takes one wave number along x at a time. It transforms along y and z, turns each mode's
//!    force into its velocity by the [`sweep`]s, and transforms back.
//! 3. [`bands`] transforms back along x, and averages the velocity over each bead.
//!
//! The third pass is the transpose of the first, so the mobility is symmetric to rounding.

mod bands;
mod choice;
mod columns;
mod cost;
mod engine;
mod flow;
mod mesh;
mod patches;
mod planner;
mod smoothing;
mod stencil;
mod sweep;
mod transform;
mod waves;

pub use choice::GridChoice;
pub use mesh::{Digits, Mesh};
pub use planner::GridPlanner;
pub use smoothing::Receivers;
// A GPU applies the same weights and panels.
pub(super) use {
    smoothing::Smoothing,
    stencil::{Span, Stencil, stencils},
    sweep::couplings,
    transform::synthesis,
};
