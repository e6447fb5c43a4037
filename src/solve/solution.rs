//! What a solve found.

use super::coupled::State;
use super::settings::Route;
use super::structure::Structure;
use super::{Domain, Gradient, Outcome};
use crate::error::element;
use crate::hydro::{self, Engine, Layout, Scene, ShearWave};
use crate::model::{Cell, Unresolved};
use crate::numerics::{ZERO, norm, vec3};
use crate::{C64, Error, Phasor3, Result, Vec3};
use std::array::from_fn;

/// A rigid body's motion in the laboratory, and what it exerts on the liquid, about its centre.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BodyState {
    /// The centre's velocity.
    pub velocity: Phasor3,
    /// The angular velocity; none about the axis of a line of beads.
    pub rotation: Phasor3,
    /// The sum of its beads' induced forces.
    pub force: Phasor3,
    /// Their moment.
    pub torque: Phasor3,
}

/// The liquid at one point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Flow {
    /// The velocity.
    pub velocity: Phasor3,
    /// The pressure.
    pub pressure: C64,
}

/// The in-plane force on the wall, beyond the bare liquid's.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct WallForce {
    pub total: [C64; 2],
    /// The part that arrives as shear stress.
    pub hydrodynamic: [C64; 2],
    /// The sum of the sizes of the total's terms.
    pub terms: f64,
}

impl WallForce {
    pub fn new(structure: &Structure, layout: &Layout, shear: &ShearWave, state: &State) -> Self {
        let mut force = Self::default();
        for bead in 0..layout.elements() {
            let outside = structure.laboratory_force(bead, &structure.port(bead).velocity(&state.unknowns));
            let share = |weights: &[[C64; 2]]| -> [C64; 2] {
                from_fn(|c| layout.range(bead).map(|row| weights[row][c] * state.forces[row]).sum())
            };
            let lag = share(&shear.lag);
            let wave = share(&shear.wave);
            for c in 0..2 {
                force.total[c] += outside[c] + lag[c];
                force.hydrodynamic[c] += wave[c];
            }
            force.terms += norm(&outside[..2]) + norm(&lag);
        }
        force
    }
}

/// The response at one frequency. It owns its data and outlives its domain.
#[derive(Clone, Debug)]
pub struct Solution {
    omega: f64,
    route: Route,
    engine: Engine,
    products: usize,
    residual: f64,
    cell: Cell,
    wall_velocity: [C64; 2],
    number_density: Option<f64>,
    bare_impedance: C64,
    wall_force: WallForce,
    velocities: Vec<Phasor3>,
    induced_forces: Vec<Phasor3>,
    bodies: Vec<BodyState>,
    unresolved: Unresolved,
    gradient: Option<Gradient>,
    /// What sampling the flow needs.
    scene: Scene,
    tolerance: f64,
    threads: usize,
    memory_limit: f64,
}

impl Solution {
    pub(super) fn new(domain: &Domain, omega: f64, structure: &Structure, outcome: Outcome) -> Result<Self> {
        let Outcome { state, scene, choice, products, residual, wall_force, .. } = outcome;
        let in_laboratory = |relative: Phasor3| from_fn(|c| relative[c] + structure.wall_velocity[c]);
        let induced_forces: Vec<Phasor3> = state.forces.as_chunks().0.to_vec();
        let velocities: Vec<Phasor3> = (0..structure.beads())
            .map(|bead| in_laboratory(structure.port(bead).velocity(&state.unknowns)))
            .collect();
        let bodies =
            domain.bodies().iter().zip(&structure.bodies).enumerate().map(|(index, (body, frame))| {
                let loads =
                    || body.beads().iter().map(|&bead| &induced_forces[bead]).zip(&domain.pose(index).arms);
                BodyState {
                    velocity: in_laboratory(frame.point([0.0; 3]).velocity(&state.unknowns)),
                    rotation: frame.rotation().velocity(&state.unknowns),
                    force: from_fn(|c| loads().map(|(force, _)| force[c]).sum()),
                    torque: vec3::AXES.map(|axis| {
                        loads().map(|(force, &arm)| vec3::project(vec3::cross(axis, arm), force)).sum()
                    }),
                }
            });
        let fluid = domain.fluid_at(omega)?;
        let doubts = domain.doubts(fluid, omega);
        doubts.raise();
        Ok(Self {
            omega,
            route: choice.route,
            engine: choice.engine,
            products,
            residual,
            cell: domain.cell(),
            wall_velocity: domain.wall_velocity(),
            number_density: domain.number_density(),
            bare_impedance: fluid.bare_impedance(omega)?,
            wall_force,
            gradient: Gradient::new(domain, omega, structure, &state.unknowns, &velocities),
            velocities,
            bodies: bodies.collect(),
            induced_forces,
            unresolved: Unresolved::among(&doubts),
            scene,
            tolerance: domain.tolerance(),
            threads: domain.settings.threads(),
            memory_limit: domain.memory_limit(),
        })
    }

    /// The angular frequency.
    pub fn omega(&self) -> f64 {
        self.omega
    }

    /// The engine that was used.
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The route that was taken.
    pub fn route(&self) -> Route {
        self.route
    }

    /// Mobility products used: none if the matrix was kept, or assembled by pairs and factored.
    pub fn products(&self) -> usize {
        self.products
    }

    /// The relative preconditioned residual; 0 on the mobility route.
    pub fn residual(&self) -> f64 {
        self.residual
    }

    /// The force on the wall along x and y, beyond the bare liquid's.
    pub fn wall_force(&self) -> Result<[C64; 2]> {
        self.cell.require_wall("a wall force")?;
        Ok(self.wall_force.total)
    }

    /// A force per unit wall velocity, along that velocity.
    fn per_velocity(&self, force: [C64; 2]) -> Result<C64> {
        self.cell.require_wall("a load or an impedance")?;
        let speed = norm(&self.wall_velocity);
        if speed == 0.0 {
            return Err(Error::Unsupported(
                "a wall at rest has no load or impedance; ask for the wall force".into(),
            ));
        }
        Ok(crate::numerics::inner(&self.wall_velocity, &force) / (speed * speed))
    }

    /// The force on the wall per unit wall velocity: the impedance times the area.
    pub fn load(&self) -> Result<C64> {
        self.per_velocity(self.wall_force.total)
    }

    fn per_area(&self, load: C64) -> Result<C64> {
        let density = self.number_density.or(self.velocities.is_empty().then_some(0.0));
        let unset = || {
            Error::Unsupported(
                "an unbounded plane has an impedance only once its number density is set".into(),
            )
        };
        Ok(load * density.ok_or_else(unset)?)
    }

    /// The wall's stress per unit velocity, beyond the bare liquid's.
    pub fn impedance(&self) -> Result<C64> {
        self.per_area(self.load()?)
    }

    /// The contact and the hydrodynamic part of the impedance.
    pub fn impedance_parts(&self) -> Result<[C64; 2]> {
        let hydrodynamic = self.per_area(self.per_velocity(self.wall_force.hydrodynamic)?)?;
        Ok([self.impedance()? - hydrodynamic, hydrodynamic])
    }

    /// The impedance -ηα of the liquid alone.
    pub fn bare_impedance(&self) -> C64 {
        self.bare_impedance
    }

    /// The beads' velocities in the laboratory.
    pub fn velocities(&self) -> &[Phasor3] {
        &self.velocities
    }

    /// The forces that the beads exert on the liquid.
    pub fn induced_forces(&self) -> &[Phasor3] {
        &self.induced_forces
    }

    /// The rigid bodies' motions and loads.
    pub fn bodies(&self) -> &[BodyState] {
        &self.bodies
    }

    /// The load's derivatives by the structure's constants.
    pub fn gradient(&self) -> Result<&Gradient> {
        let reason = "gradients need omega > 0, a wall that moves along a line, and no external forces";
        self.gradient.as_ref().ok_or_else(|| Error::Unsupported(reason.into()))
    }

    /// What the beads are too coarse for, as a model of solid shapes.
    pub fn unresolved(&self) -> Unresolved {
        self.unresolved
    }

    /// The flow at any points of the liquid: the structure's own, plus the wall's shear wave if `total`.
    pub fn flow(&self, points: &[Vec3], total: bool) -> Result<Vec<Flow>> {
        for (i, &point) in points.iter().enumerate() {
            let name = element("xyz", i);
            self.cell.check_point(name, point)?;
            crate::error::require!(
                point.iter().all(|x| x.abs() <= 1e13 * self.scene.length),
                "{name} = {point:?}: over 1e13 bead widths from the origin"
            );
        }
        let samples = hydro::sample(
            &self.scene,
            self.engine,
            self.induced_forces.as_flattened(),
            points,
            self.tolerance,
            self.threads,
            self.memory_limit,
        )?;
        let flow = |(point, [x, y, z, pressure]): (&Vec3, [C64; 4])| {
            let wave = if total && self.scene.wall {
                (-self.scene.alpha * (point[2] / self.scene.length)).exp()
            } else {
                ZERO
            };
            Flow {
                velocity: [x + wave * self.wall_velocity[0], y + wave * self.wall_velocity[1], z],
                pressure,
            }
        };
        Ok(points.iter().zip(samples).map(flow).collect())
    }
}
