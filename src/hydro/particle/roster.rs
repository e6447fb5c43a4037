//! A model's exact particles, from which their scene is made at any resolution.

use super::contract::{Conditions, Demands};
use super::registry::PARTICLE_KINDS;
use super::set::ParticleSet;
use crate::hydro::balls::{BallSet, Hub, Resolution};
use crate::hydro::{Geometry, Scene};
use crate::model::{Body, Model, ShapeMode};
use crate::numerics::memory;
use crate::{Error, Result, Vec3};
use std::sync::Arc;

/// What stays the same about one particle from one resolution to the next.
struct Enrolled<'a> {
    /// Its kind's place in the registry.
    kind: usize,
    hub: Hub,
    body: &'a Body,
    arms: Vec<Vec3>,
    mode: Option<ShapeMode>,
}

impl<'a> Enrolled<'a> {
    /// One that nothing holds or pushes.
    fn new(index: usize, body: &'a Body) -> Self {
        let claim = |kind: usize| Some((kind, PARTICLE_KINDS[kind].hub(index, body)?));
        let (kind, hub) =
            (0..PARTICLE_KINDS.len()).find_map(claim).expect("every body without beads has a kind");
        Self { kind, hub, body, arms: Vec::new(), mode: None }
    }
}

pub struct Roster<'a> {
    model: &'a Model,
    omega: f64,
    /// By ascending body.
    members: Vec<Enrolled<'a>>,
    /// The beads beside them, if there are any.
    beads: Option<Arc<Geometry>>,
}

impl<'a> Roster<'a> {
    /// All the model's particles, if it has any. It refuses gaps past the limits. `beads` is the scene of its beads
    /// at `omega`.
    pub fn new(model: &'a Model, omega: f64, beads: &Scene) -> Result<Option<Self>> {
        let bodies = model.exact_bodies();
        if bodies.is_empty() {
            return Ok(None);
        }
        model.check_exact_gaps()?;
        let mut members =
            memory::collect(bodies.iter().map(|&body| Enrolled::new(body, &model.bodies()[body])))?;
        for (body, arm) in model.held_points() {
            if let Ok(place) = bodies.binary_search(&body) {
                members[place].arms.push(arm);
            }
        }
        if let Some(force) = model.mode_force()
            && let Ok(place) = bodies.binary_search(&force.body)
        {
            members[place].mode = Some(force.mode);
        }
        if beads.beads() > 0 && !beads.has_gaussian_beads() {
            let noun = members[0].hub.noun;
            return Err(Error::Unsupported(format!("{noun}s can share a domain only with Gaussian beads")));
        }
        Ok(Some(Self { model, omega, members, beads: (beads.beads() > 0).then(|| beads.geometry.clone()) }))
    }

    /// Just one `body`, in the model's cell and liquid. Messages call it by this `index`.
    pub fn alone(model: &'a Model, omega: f64, index: usize, body: &'a Body) -> Self {
        Self { model, omega, members: vec![Enrolled::new(index, body)], beads: None }
    }

    /// Whether every particle moves with the wall.
    pub fn is_at_rest(&self) -> bool {
        self.members.iter().all(|member| !member.hub.is_moving)
    }

    pub fn scene(&self, resolution: Resolution) -> Result<Scene> {
        let Self { model, omega, .. } = *self;
        let fluid = model.fluid_at(omega)?;
        let beads = self.beads.as_deref();
        let hubs = memory::collect(self.members.iter().map(|member| member.hub))?;
        let balls = BallSet::new(model, &hubs, beads, fluid, omega, resolution)?;
        let conditions = Conditions { fluid, omega, has_wall: model.cell().has_wall(), resolution };
        let mut particles = vec![None; hubs.len()];
        for (kind, maker) in PARTICLE_KINDS.iter().enumerate() {
            let places: Vec<usize> =
                (0..hubs.len()).filter(|&place| self.members[place].kind == kind).collect();
            let demands = |&place: &usize| {
                let Enrolled { hub, body, ref arms, mode, .. } = self.members[place];
                Demands { index: hub.body, body, coupled: balls.balls[place].degrees.coupled, arms, mode }
            };
            let demands = memory::collect(places.iter().map(demands))?;
            for (&place, particle) in places.iter().zip(maker.particles(&demands, conditions)?) {
                particles[place] = Some(particle);
            }
        }
        let set = ParticleSet::new(balls, &hubs, particles.into_iter().flatten().collect());
        Scene::of_particles(model.cell(), beads, set, fluid, omega)
    }
}
