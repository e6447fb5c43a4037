//! What a solve found.

use super::Gradient;
use super::coupled::State;
use super::drive::WallForce;
use super::powers::Powers;
use super::settings::{Device, MOST_THREADS, Route, Settings, TOLERANCES};
use super::structure::{Port, Structure};
use crate::error::{arg, element, require};
use crate::hydro::particle::{ParticleSet, ParticleState, SphereDegrees, complete_gradients};
use crate::hydro::{self, Engine, Flow, Scene};
use crate::model::{Cell, Model, ROTATIONS, Unresolved, rigid_velocity};
use crate::numerics::{ZERO, bilinear, inner, memory, norm, vec3};
use crate::stored::{Reader, record};
use crate::{C64, Error, Phasor3, Result, Vec3};
use std::array::from_fn;
use std::cell::LazyCell;
use std::sync::Arc;

/// A point may lie this many bead widths from the origin. Further out, rounding blurs the beads.
const FURTHEST_POINT: f64 = 1e13;

/// A rigid body's motion in the laboratory, and what it exerts on the liquid, about its centre.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BodyState {
    /// The centre's velocity.
    pub velocity: Phasor3,
    /// The angular velocity; none about the axis of a line of beads.
    pub rotation: Phasor3,
    /// The sum of its induced forces.
    pub force: Phasor3,
    /// Their moment.
    pub torque: Phasor3,
}

/// One solve at one accuracy, before it is put in the model's terms.
pub(super) struct Outcome {
    pub state: State,
    pub structure: Arc<Structure>,
    pub powers: Powers,
    pub scene: Scene,
    pub engine: Engine,
    pub route: Route,
    pub device: Device,
    pub products: usize,
    pub residual: f64,
    pub wall_force: WallForce,
}

/// The response at one frequency. It owns its data and outlives its domain.
///
/// ```
/// use oscistokes::{Attachment, Bead, Bond, Boundary, Cell, Domain, Fluid, Linker};
///
/// let mut domain = Domain::new(Cell::new(Boundary::Wall, 20.0, 20.0)?, Fluid::new(1.0, 1.0)?);
/// let bead = domain.add_beads(&[Bead::new([2.0, 0.0, 3.0], 1.0, 0.0)])?;
/// domain.add_linkers(&[Linker::new(Attachment::Bead(bead), [0.0, 0.0], Bond::new(5.0, 0.0))])?;
/// let solution = domain.solve(0.1)?;
///
/// assert!((solution.load()? - 400.0 * solution.impedance()?).norm() < 1e-12);
/// let on_wall = solution.flow(&[[5.0, 5.0, 0.0]], true)?[0];
/// assert!((on_wall.velocity[0] - 1.0).norm() < 1e-4, "the liquid does not slip");
/// println!("d(load)/dk = {}", solution.gradient()?.linkers[0].stiffness);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solution {
    omega: f64,
    route: Route,
    engine: Engine,
    device: Device,
    products: usize,
    residual: f64,
    cell: Cell,
    wall_velocity: [C64; 2],
    number_density: Option<f64>,
    bare_impedance: C64,
    wall_force: WallForce,
    velocities: Vec<Phasor3>,
    /// Λ in every row: the beads' and then the exact particles'.
    forces: Vec<C64>,
    bodies: Vec<BodyState>,
    particles: Vec<Arc<dyn ParticleState>>,
    external_work: C64,
    unresolved: Unresolved,
    gradient: Option<Gradient>,
    /// What sampling the flow needs.
    scene: Scene,
    tolerance: f64,
    threads: usize,
    memory_limit: f64,
}

impl Solution {
    /// It raises the model's warnings.
    pub(super) fn new(model: &Model, settings: &Settings, omega: f64, outcome: Outcome) -> Result<Self> {
        let Outcome { state, structure, scene, .. } = outcome;
        let fluid = model.fluid_at(omega)?;
        let of_rows = LazyCell::new(|| structure.embedding.velocities(&state.unknowns));
        let particles = scene.particle_list().iter().zip(scene.particle_rows()).map(|(particle, rows)| {
            particle.state(&of_rows[rows.clone()], &state.forces[rows], model.wall_velocity())
        });
        let particles: Vec<_> = particles.collect();
        let [vx, vy] = model.wall_velocity();
        let in_laboratory = |port: Port| {
            let [x, y, z] = structure.ports.velocity(port, &state.unknowns);
            [x + vx, y + vy, z]
        };
        let of_beads = &structure.groundings[..model.beads().len()];
        let velocities: Vec<Phasor3> =
            of_beads.iter().map(|grounding| in_laboratory(grounding.port)).collect();
        let induced_forces: &[Phasor3] = state.forces.as_chunks().0;
        let body_state = |body: usize| {
            // The work of the induced forces in each rigid motion.
            let load = |motion: usize| {
                if let Ok(place) = model.exact_bodies().binary_search(&body) {
                    return particles[place].loads()[motion];
                }
                let beads = model.bodies()[body].beads().iter().zip(&model.pose(body).arms);
                beads
                    .map(|(&bead, &arm)| vec3::project(rigid_velocity(motion, arm), &induced_forces[bead]))
                    .sum()
            };
            BodyState {
                velocity: in_laboratory(structure.bodies[body].velocity),
                rotation: structure.ports.velocity(structure.bodies[body].rotation, &state.unknowns),
                force: from_fn(load),
                torque: from_fn(|axis| load(ROTATIONS.start + axis)),
            }
        };
        let doubts = model.doubts(fluid, omega);
        doubts.raise();
        Ok(Self {
            omega,
            route: outcome.route,
            engine: outcome.engine,
            device: outcome.device,
            products: outcome.products,
            residual: outcome.residual,
            cell: model.cell(),
            wall_velocity: model.wall_velocity(),
            number_density: model.number_density(),
            bare_impedance: fluid.bare_impedance(omega)?,
            wall_force: outcome.wall_force,
            gradient: Gradient::new(model, omega, &structure, &state.unknowns, &velocities, &particles),
            velocities,
            bodies: (0..model.bodies().len()).map(body_state).collect(),
            forces: state.forces,
            particles,
            external_work: outcome.powers.external,
            unresolved: Unresolved::among(&doubts),
            scene,
            tolerance: settings.tolerance,
            threads: settings.threads(),
            memory_limit: settings.memory_limit(),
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

    /// Where the mobility was computed.
    pub fn device(&self) -> Device {
        self.device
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
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if there is no wall.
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
        Ok(inner(&self.wall_velocity, &force) / (speed * speed))
    }

    /// The force on the wall per unit wall velocity: the impedance times the area.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if there is no wall, or it is at rest.
    pub fn load(&self) -> Result<C64> {
        self.per_velocity(self.wall_force.total)
    }

    fn per_area(&self, load: C64) -> Result<C64> {
        let density = self.number_density.or(self.forces.is_empty().then_some(0.0));
        let unset = || {
            Error::Unsupported(
                "an unbounded plane has an impedance only once its number density is set".into(),
            )
        };
        Ok(load * density.ok_or_else(unset)?)
    }

    /// The wall's stress per unit velocity, beyond the bare liquid's.
    ///
    /// # Errors
    ///
    /// As for [`Solution::load`], and [`Error::Unsupported`] for an unbounded plane with no number density.
    pub fn impedance(&self) -> Result<C64> {
        self.per_area(self.load()?)
    }

    /// The contact and the hydrodynamic part of the impedance.
    ///
    /// # Errors
    ///
    /// As for [`Solution::impedance`].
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
        &self.forces.as_chunks().0[..self.velocities.len()]
    }

    /// The rigid bodies' motions and loads.
    pub fn bodies(&self) -> &[BodyState] {
        &self.bodies
    }

    /// The sum of the conjugate external forces times the velocities where they act.
    pub(crate) fn external_work(&self) -> C64 {
        self.external_work
    }

    /// The exact particles, and a body's place among them.
    fn find_particle(&self, body: usize) -> Result<(&ParticleSet, usize)> {
        let found = self.scene.particles.as_deref().and_then(|set| Some((set, set.place_of(body)?)));
        found.ok_or_else(|| {
            Error::InvalidArgument(format!("body = {body}: the solution has no exact sphere of that index"))
        })
    }

    pub(crate) fn particle_place(&self, body: usize) -> Result<usize> {
        self.find_particle(body).map(|(_, place)| place)
    }

    /// The degrees that the solver chose for an exact sphere.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the body is no exact sphere.
    pub fn sphere_degrees(&self, body: usize) -> Result<SphereDegrees> {
        self.find_particle(body).map(|(set, place)| set.fineness(place))
    }

    /// The velocity of an exact sphere's surface in the laboratory, in some `directions` from its centre. Its
    /// displacement is i/ω times that.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the body is no exact sphere, or if a direction is zero or not finite.
    pub fn surface_velocities(&self, body: usize, directions: &[Vec3]) -> Result<Vec<Phasor3>> {
        let particle = &self.particles[self.particle_place(body)?];
        for (i, direction) in directions.iter().enumerate() {
            element("directions", i).all_finite(direction)?;
            element("the length of directions", i).positive(vec3::length(*direction))?;
        }
        memory::collect(directions.iter().map(|&direction| particle.surface_velocity(vec3::unit(direction))))
    }

    /// The load's derivatives by the structure's constants.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] unless ω > 0, the wall moves along a line, and there are no external forces.
    pub fn gradient(&self) -> Result<&Gradient> {
        let reason = "gradients need omega > 0, a wall that moves along a line, and no external forces";
        self.gradient.as_ref().ok_or_else(|| Error::Unsupported(reason.into()))
    }

    /// What the beads are too coarse for, as a model of solid shapes.
    pub fn unresolved(&self) -> Unresolved {
        self.unresolved
    }

    /// The flow at any points of the liquid: the structure's own, plus the wall's shear wave if `total`.
    /// Inside an exact sphere the total velocity is that of the sphere's own matter, and the pressure is given as 0.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a point is not finite or is under the wall. [`Error::Memory`] if the
    /// sampling would pass the memory limit.
    pub fn flow(&self, points: &[Vec3], total: bool) -> Result<Vec<Flow>> {
        for (i, &point) in points.iter().enumerate() {
            let name = element("xyz", i);
            self.cell.check_point(name, point)?;
            require!(
                point.iter().all(|x| x.abs() <= FURTHEST_POINT * self.scene.length),
                "{name} = {point:?}: over {FURTHEST_POINT:e} bead widths from the origin"
            );
        }
        let samples = hydro::sample(
            &self.scene,
            self.engine,
            &self.forces,
            points,
            self.tolerance,
            self.threads,
            self.memory_limit,
        )?;
        // The samples leave the shear wave out, and the particles' own flows include it.
        let plus_wave = |flow: Flow, height: f64, share: f64| {
            let Scene { alpha, .. } = self.scene;
            let wave =
                if self.scene.wall { share * (-alpha * (height / self.scene.length)).exp() } else { ZERO };
            let [x, y, z] = flow.velocity;
            Flow { velocity: [x + wave * self.wall_velocity[0], y + wave * self.wall_velocity[1], z], ..flow }
        };
        let within = self.scene.particles.as_ref().map(|set| set.flow_within(&self.particles, self.cell));
        let flow = |(&point, [x, y, z, pressure]): (&Vec3, [C64; 4])| match within
            .as_ref()
            .and_then(|within| within(point))
        {
            Some(flow) => plus_wave(flow, point[2], f64::from(total) - 1.0),
            None => plus_wave(Flow { velocity: [x, y, z], pressure }, point[2], total.into()),
        };
        Ok(points.iter().zip(samples).map(flow).collect())
    }
}

record!(Solution {
    omega, route, engine, products, residual, cell, wall_velocity, number_density, bare_impedance, wall_force, velocities,
    forces, bodies, particles, external_work, unresolved, gradient, scene, tolerance, threads, memory_limit,
} since Solution 2 { device = Device::Cpu } check |solution: &Solution| {
    let Solution { scene, .. } = solution;
    arg("the velocities").length(solution.velocities.len(), scene.beads(), "beads")?;
    arg("the forces").length(solution.forces.len(), scene.layout.size(), "rows")?;
    arg("the particles").length(solution.particles.len(), scene.particle_rows().count(), "particles")?;
    require!(
        TOLERANCES.contains(&solution.tolerance) && solution.threads <= MOST_THREADS && solution.engine != Engine::Auto,
        "its settings are out of range"
    );
    arg("the memory limit").positive(solution.memory_limit)
}, upgrade Solution::upgraded);

impl Solution {
    /// Works out what older bytes lack.
    fn upgraded(mut self, input: &Reader<'_>) -> Self {
        if let Some(gradient) = &mut self.gradient {
            let speed_squared = bilinear(&self.wall_velocity, &self.wall_velocity);
            complete_gradients(input, &mut gradient.spheres, &self.particles, self.omega, speed_squared);
        }
        self
    }
}
