//! The hydrodynamics: velocities from forces, by any engine, behind one contract.
//!
//! The work goes in stages, and each stage can be kept while the later ones change:
//!
//! 1. A [`Geometry`] holds the box and the elements.
//! 2. A [`Scene`] adds the liquid and the frequency.
//! 3. A [`Quote`] adds an accuracy and one engine's plan, whose cost the solver compares with the others'.
//! 4. [`Hydrodynamics`] sets that plan up, and gives products and blocks of the mobility.
//!
//! To add an engine, give it a folder that implements the traits of [`contract`], and list it in
//! [`registry`]. Its tuned numbers go in [`constants`]. docs/theory.md has the mathematics.
//!
//! Exact particles have a contract of their own, in [`particle`], and join the beads of any engine.

mod balls;
mod constants;
mod contract;
mod cost;
pub mod cuda;
mod facade;
mod flow;
mod geometry;
mod grid;
mod groups;
mod layout;
mod modes;
mod pair;
pub mod particle;
mod point;
mod profile;
mod quadrature;
mod registry;
mod saved;
mod scene;
mod shape;
mod shear_wave;
mod split;
#[cfg(test)]
mod testing;
mod window;

pub use contract::{Engine, LocalBlock, Request, Usage};
pub use cost::{Cost, Price};
pub use facade::{Hydrodynamics, Quote};
pub use flow::sample;
pub use geometry::Geometry;
pub use grid::GridChoice;
pub use groups::Groups;
pub use layout::Layout;
pub use point::Flow;
pub use scene::Scene;
pub use shear_wave::ShearWave;
pub use split::Shelf;
