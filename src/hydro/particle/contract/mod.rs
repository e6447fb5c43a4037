//! What every kind of exact particle provides. The solver knows the particles through this alone.
//!
//! A particle meets all other elements through a *ball* about its hub: it feels their flow as the velocities of the
//! ball's rows, and it acts on them by forces on those rows. `hydro::balls` couples the balls, whatever is in them. So
//! a kind only has to know one particle, alone over an unbounded wall. Its work has three steps, each with its trait:
//!
//! 1. A [`ParticleKind`] places the ball of each of its bodies, and makes their particles at any resolution.
//! 2. A [`Particle`] gives its share of the coupled equations `K Y - M Λ = ambient` and `Kᵀ Λ - H Y = forcing`.
//! 3. A [`ParticleState`] tells what a solve found for it.
//!
//! Every kind keeps these rules:
//!
//! - A particle's rows are its ball's, and then any number of its own, which only it and the wall's shear wave feel.
//! - Its own block and its impedance are complex symmetric, and together they give back no more work than they take.
//! - Each resolution is finer than the last in every approximation, since the solver stops once two agree.
//! - If it can move as a whole, six of its unknowns are its rigid motions, and all its grips follow those exactly.
//!   If it is rigid, they are a body of beads': its centre's velocity, and its angular velocity times the body's size.
//! - Numbers are in the caller's units, and depend neither on the number of threads nor on earlier calls.

#[cfg(test)]
pub mod overhanging;
#[cfg(test)]
pub mod tests;

use super::results::SphereGradient;
use crate::hydro::balls::{Degrees, Hub, Resolution};
use crate::hydro::{Flow, Price, ShearWave};
use crate::model::{Body, Fluid, RIGID_MOTIONS, ShapeMode};
use crate::numerics::Report;
use crate::numerics::dense::BlockDiagonal;
use crate::numerics::sparse::Entry;
use crate::stored::Writer;
use crate::{C64, Phasor3, Result, Vec3};
use faer::Mat;
use std::fmt::Debug;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

/// A kind of particle, as the registry lists it.
pub trait ParticleKind: Sync {
    /// The ball through which the model's `body` of this `index` couples, if the body is of this kind.
    fn hub(&self, index: usize, body: &Body) -> Option<Hub>;

    /// A particle for each of the `demands`. They are made together, so that equal ones can share their work. This
    /// should be quick, since an estimate needs it too.
    fn particles(&self, demands: &[Demands<'_>], conditions: Conditions) -> Result<Vec<Arc<dyn Particle>>>;

    /// What the contract's tests run on.
    #[cfg(test)]
    fn specimens(&self) -> Vec<tests::Specimen>;
}

/// What all particles of a scene are made for.
#[derive(Clone, Copy, Debug)]
pub struct Conditions {
    /// The liquid at the angular frequency `omega`.
    pub fluid: Fluid,
    pub omega: f64,
    pub has_wall: bool,
    pub resolution: Resolution,
}

/// What one particle must resolve.
#[derive(Clone, Copy)]
pub struct Demands<'a> {
    /// The body's index in the model.
    pub index: usize,
    pub body: &'a Body,
    /// Its neighbours need every row of its ball up to this degree.
    pub coupled: usize,
    /// From the body's centre to each point where a contact or a bond holds it.
    pub arms: &'a [Vec3],
    /// The shape mode on which there is a force, if any.
    pub mode: Option<ShapeMode>,
}

/// One particle, at one frequency and one resolution.
pub trait Particle: Debug + Send + Sync + RefUnwindSafe {
    /// The rows of its ball. The coupled degree is the one that was demanded.
    fn degrees(&self) -> Degrees;

    fn size(&self) -> Size;

    /// The bits of all that its own block and its shear wave depend on, besides the liquid and the frequency. Particles
    /// of one kind with equal keys share both, and a mobility is kept for as long as no key changes.
    fn key(&self) -> Vec<u64>;

    /// The cost of making its own block, and of each product with it.
    fn own_price(&self) -> Price;

    /// Its block of M: the velocities of its rows for the forces on them, alone over an unbounded wall.
    fn own_block(&self, report: Report<'_>) -> Result<BlockDiagonal<Mat<C64>>>;

    /// How the wall's shear wave drives its rows.
    fn shear_wave(&self) -> ShearWave;

    /// Its share of K and H.
    fn mechanics(&self) -> Mechanics;

    /// How it moves where it is held at `arm` from the body's centre. That is zero, or one of the arms in its demands.
    fn grip(&self, arm: Vec3) -> Grip;

    /// From the `velocities` of its rows in the wall's frame, and the `forces` on them.
    fn state(&self, velocities: &[C64], forces: &[C64], wall_velocity: [C64; 2]) -> Arc<dyn ParticleState>;
}

#[derive(Clone, Copy)]
pub struct Size {
    /// Its ball's and its own.
    pub rows: usize,
    /// Its share of Y. With none, all its rows move with the wall.
    pub unknowns: usize,
    /// About how many entries of its own block are not zero.
    pub block_entries: f64,
}

/// What a particle's own matter adds to the liquid that fills all space. Rows and unknowns count from its own first.
#[derive(Default)]
pub struct Mechanics {
    /// The entries of K, by ascending row.
    pub links: Vec<RowLink>,
    /// The entries of -H: the force that resists each unknown. It leaves out the masses below, since the wall's
    /// acceleration acts on those too.
    pub impedance: Vec<Entry>,
    /// The mass that moves with its centre, less that of the liquid which it replaces.
    pub excess_mass: f64,
    pub other_masses: Vec<PointMass>,
    /// The port whose first component is the velocity of the shape mode that was demanded.
    pub shape_mode: Option<Vec<PortTerm>>,
}

/// The velocity that one unit of an unknown gives a row.
#[derive(Clone, Copy)]
pub struct RowLink {
    pub row: usize,
    pub unknown: usize,
    pub weight: f64,
}

/// A *port* is a place where a force acts, and is given as a list of these: an unknown, and the velocity that one unit
/// of it gives there. A port with none moves with the wall.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PortTerm {
    pub unknown: usize,
    pub direction: Vec3,
}

pub struct PointMass {
    pub mass: f64,
    pub port: Vec<PortTerm>,
}

/// The two ports of a place where a particle is held.
#[derive(Default)]
pub struct Grip {
    pub velocity: Vec<PortTerm>,
    /// Its "velocity" is the angular velocity.
    pub rotation: Vec<PortTerm>,
}

/// What a solve found for one particle. Velocities are in the laboratory.
pub trait ParticleState: Debug + Send + Sync + RefUnwindSafe {
    /// The force that it exerts on the liquid, and then the torque about the body's centre.
    fn loads(&self) -> [C64; RIGID_MOTIONS];

    /// At the unit vector `direction` from the body's centre.
    fn surface_velocity(&self, direction: Vec3) -> Phasor3;

    /// The whole flow at `offset` from its hub, wherever that is not the flow of its ball's forces: in its own
    /// matter, and in any liquid within its reach.
    fn flow_at(&self, offset: Vec3) -> Option<Flow>;

    /// The load's derivatives by its constants, if the wall alone drives, at a velocity whose square is
    /// `speed_squared`.
    fn gradient(&self, omega: f64, speed_squared: C64) -> SphereGradient;

    /// Its record in a saved solution.
    fn write(&self, out: &mut Writer);
}
