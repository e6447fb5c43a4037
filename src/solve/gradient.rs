//! Exact derivatives of the load. The system is symmetric, so the solution is its own adjoint:
//!
//! ```text
//! d(load) = -ΔWᵀ dB ΔW / V²      for any coupling B with the velocity ΔW across it
//! d(load) = iω uᵀu dmₑ / V²      for a bead that moves at u in the laboratory
//! ```

use super::structure::{Lever, Structure, Tie};
use crate::hydro::particle::{ParticleState, SphereGradient};
use crate::model::Model;
use crate::numerics::{I, ZERO, bilinear, norm, vec3};
use crate::{C64, Phasor3};
use std::sync::Arc;

/// The wall moves along a line if its two components are in phase to within this angle.
const IN_PHASE: f64 = 1e-12;

/// The load's derivatives by one bond's constants.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BondGradient {
    /// By the stiffness.
    pub stiffness: C64,
    /// By the friction along it.
    pub friction: C64,
    /// By the friction across it.
    pub transverse_friction: C64,
    /// By the rest length.
    pub rest_length: C64,
}

/// The load's derivatives by one contact's constants: shear, normal, bending and twist.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ContactGradient {
    /// By the stiffnesses.
    pub stiffness: [C64; 4],
    /// By the frictions.
    pub friction: [C64; 4],
}

/// The load's derivatives by all the structure's constants.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Gradient {
    /// For each spring.
    pub springs: Vec<BondGradient>,
    /// For each linker.
    pub linkers: Vec<BondGradient>,
    /// For each contact.
    pub contacts: Vec<ContactGradient>,
    /// By each bead's excess mass.
    pub masses: Vec<C64>,
    /// For each body spring.
    pub body_springs: Vec<BondGradient>,
    /// For each exact sphere, in the order of [`Model::exact_spheres`].
    pub spheres: Vec<SphereGradient>,
}

/// Whether the wall alone drives, along a line, at ω > 0.
pub(super) fn is_own_adjoint(model: &Model, omega: f64) -> bool {
    let wall = model.wall_velocity();
    let along_a_line = (wall[0].conj() * wall[1]).im.abs() < IN_PHASE * norm(&wall).powi(2);
    along_a_line && omega != 0.0 && !model.has_external_forces()
}

impl Gradient {
    /// None unless the solution is its own adjoint: only then is no second solve needed.
    pub(super) fn new(
        model: &Model,
        omega: f64,
        structure: &Structure,
        unknowns: &[C64],
        velocities: &[Phasor3],
        particles: &[Arc<dyn ParticleState>],
    ) -> Option<Self> {
        let wall = model.wall_velocity();
        let speed_squared = bilinear(&wall, &wall);
        if !is_own_adjoint(model, omega) {
            return None;
        }
        let mut stretches = structure.stretches(unknowns);
        // The structure lists them in the order in which they are taken below.
        let mut next = || stretches.next().unwrap_or_default();
        // Ωᵀ S Ω for a lever of stiffness S per unit tension, on a body that turns at Ω.
        let turning = |lever: Lever| {
            let rotation = structure.ports.velocity(structure.bodies[lever.body].rotation, unknowns);
            bilinear(&rotation, &lever.stiffness().map(|row| vec3::project(row, &rotation)))
        };
        let mut of_bond = |tie: Tie| {
            let stretch = next();
            let friction = -vec3::project(tie.span.axis(), &stretch).powi(2) / speed_squared;
            let across = -bilinear(&stretch, &stretch) / speed_squared - friction;
            let levers = -tie.levers.into_iter().flatten().map(turning).sum::<C64>() / speed_squared;
            // The tension k(r - d) stiffens the bond sideways by 1/r, and turns its levers.
            let by_tension =
                if tie.is_inside_body { ZERO } else { I / omega * (across / tie.span.length + levers) };
            BondGradient {
                stiffness: I / omega * friction + tie.strain() * tie.span.length * by_tension,
                friction,
                transverse_friction: across,
                rest_length: -tie.bond.stiffness * by_tension,
            }
        };
        let springs = (0..model.springs().len()).map(|i| of_bond(Tie::of_spring(model, i))).collect();
        let linkers = (0..model.linkers().len()).map(|i| of_bond(Tie::of_linker(model, i))).collect();
        let body_springs =
            (0..model.body_springs().len()).map(|i| of_bond(Tie::of_body_spring(model, i))).collect();
        let contacts = model.contacts().iter().map(|contact| {
            let [slide, turn] = [next(), next()].map(|stretch| stretch.map(|w| -w * w / speed_squared));
            let friction = [slide[0] + slide[1], slide[2], turn[0] + turn[1], turn[2]];
            let stiffness =
                std::array::from_fn(|mode| I / omega * friction[mode] * contact.dispersion(mode, omega));
            ContactGradient { stiffness, friction }
        });
        let masses = velocities.iter().map(|u| I * omega * bilinear(u, u) / speed_squared).collect();
        let spheres = particles.iter().map(|particle| particle.gradient(omega, speed_squared)).collect();
        Some(Self { springs, linkers, contacts: contacts.collect(), masses, body_springs, spheres })
    }
}
