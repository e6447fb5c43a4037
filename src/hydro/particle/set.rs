//! A scene's particles at one resolution, with their balls.

use super::contract::{Particle, ParticleState};
use super::results::SphereDegrees;
use crate::Vec3;
use crate::hydro::balls::{BallSet, Hub};
use crate::hydro::{Flow, ShearWave};
use crate::model::{Cell, Neighbours};
use crate::numerics::vec3;
use std::collections::HashMap;
use std::sync::Arc;

/// What the particles that share their own block and their shear wave have in common.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct ResponseKey {
    noun: &'static str,
    bits: Vec<u64>,
}

#[derive(Debug)]
pub struct ParticleSet {
    pub(in crate::hydro) balls: BallSet,
    /// One for each ball. A set that was read from bytes has none, since a flow needs only the balls.
    pub(in crate::hydro) particles: Vec<Arc<dyn Particle>>,
    /// The different keys, and the first particle that has each.
    keys: Vec<ResponseKey>,
    pub(super) originals: Vec<Arc<dyn Particle>>,
    /// For each particle, the place of its own among those.
    pub(super) original_of: Vec<usize>,
}

/// Equal sets have the same mobility and shear wave, though their matter may differ.
impl PartialEq for ParticleSet {
    fn eq(&self, other: &Self) -> bool {
        self.balls == other.balls && self.keys == other.keys && self.original_of == other.original_of
    }
}

impl ParticleSet {
    /// Gives the `balls` of these `hubs` all the degrees that their `particles` have.
    pub fn new(mut balls: BallSet, hubs: &[Hub], particles: Vec<Arc<dyn Particle>>) -> Self {
        let (mut keys, mut originals, mut original_of) = (Vec::new(), Vec::new(), Vec::new());
        let mut places = HashMap::new();
        for ((ball, hub), particle) in balls.balls.iter_mut().zip(hubs).zip(&particles) {
            ball.degrees = particle.degrees();
            let place = places
                .entry(ResponseKey { noun: hub.noun, bits: particle.key() })
                .or_insert_with_key(|key| {
                    keys.push(key.clone());
                    originals.push(particle.clone());
                    keys.len() - 1
                });
            original_of.push(*place);
        }
        Self { balls, particles, keys, originals, original_of }
    }

    /// Whether no resolution is coarser.
    pub fn is_coarsest(&self) -> bool {
        self.balls.resolution.level == 0
    }

    /// A body's place among the particles.
    pub fn place_of(&self, body: usize) -> Option<usize> {
        self.balls.balls.binary_search_by_key(&body, |ball| ball.body).ok()
    }

    /// What messages call the particle at this `place`.
    pub fn name(&self, place: usize) -> String {
        format!("{} {}", self.keys[self.original_of[place]].noun, self.balls.balls[place].body)
    }

    /// How finely the particle at this `place` is resolved.
    pub fn fineness(&self, place: usize) -> SphereDegrees {
        let degrees = self.balls.balls[place].degrees;
        SphereDegrees { highest: degrees.highest, coupled: degrees.coupled }
    }

    /// Appends the rows of every particle.
    pub fn extend_shear_wave(&self, rows: &mut ShearWave) {
        let waves: Vec<ShearWave> = self.originals.iter().map(|particle| particle.shear_wave()).collect();
        for &original in &self.original_of {
            rows.wave.extend(&waves[original].wave);
            rows.lag.extend(&waves[original].lag);
        }
    }

    /// Gives the whole flow at a point, if one of the particles' `states` does.
    pub fn flow_within(
        &self,
        states: &[Arc<dyn ParticleState>],
        cell: Cell,
    ) -> impl Fn(Vec3) -> Option<Flow> {
        let unit = self.balls.unit;
        let hubs: Vec<Vec3> = self.balls.centres().into_iter().map(|hub| vec3::scale(hub, unit)).collect();
        let mut near = Neighbours::new(cell, unit);
        hubs.iter().enumerate().for_each(|(place, &hub)| near.insert(place, hub));
        move |point| {
            let mut flow = None;
            near.around(point, |place, _| {
                flow = states[place].flow_at(cell.separation(point, hubs[place])).or(flow)
            });
            flow
        }
    }
}
