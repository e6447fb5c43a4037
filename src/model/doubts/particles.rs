//! Finds the groups of beads that stand for solids: rigid bodies, elastic spheres and dense networks.

use super::bodies::is_deformed;
use crate::model::bodies::Origin;
use crate::model::{Model, Motion, Solid};
use crate::numerics::{DisjointSets, vec3};
use std::collections::BTreeMap;
use std::fmt;

/// A bead of a solid network has at least this many springs; one of a chain has two.
const LEAST_SPRINGS: usize = 3;

/// Beads that outline one solid.
pub struct Particle {
    pub beads: Vec<usize>,
    /// Its rigid body, unless it is elastic.
    pub body: Option<usize>,
    /// Whether it moves against the wall, and so shears the liquid in its gaps.
    pub is_free: bool,
    /// Its true geometry, if the library built it.
    pub solid: Option<Solid>,
}

impl fmt::Display for Particle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.body {
            Some(body) => write!(f, "body {body}"),
            None => write!(f, "the elastic network of bead {}", self.beads[0]),
        }
    }
}

/// No bead is in two of them.
pub fn find(model: &Model) -> Vec<Particle> {
    let mut particles = rigid(model);
    particles.extend(elastic_spheres(model));
    if model.springs().len() >= 2 * LEAST_SPRINGS {
        let networks = networks(model, &membership(model, &particles));
        particles.extend(networks);
    }
    particles
}

/// For each bead, the index of its particle.
pub fn membership(model: &Model, particles: &[Particle]) -> Vec<Option<usize>> {
    let mut membership = vec![None; model.beads().len()];
    for (index, particle) in particles.iter().enumerate() {
        particle.beads.iter().for_each(|&bead| membership[bead] = Some(index));
    }
    membership
}

fn rigid(model: &Model) -> Vec<Particle> {
    let bodies = model.bodies().iter().enumerate().filter(|(_, body)| body.beads().len() > 1);
    let particle = |(index, body): (usize, &crate::Body)| Particle {
        beads: body.beads().to_vec(),
        body: Some(index),
        is_free: body.motion() == Motion::Free,
        solid: match &body.origin {
            Origin::Shape(solid) if !is_deformed(model, index) => {
                Some(solid.carried_by(model.body_frame(index)))
            }
            _ => None,
        },
    };
    bodies.map(particle).collect()
}

fn elastic_spheres(model: &Model) -> Vec<Particle> {
    let positions = std::cell::LazyCell::new(|| model.molecules().positions);
    let mut particles = Vec::new();
    for sphere in &model.parts.elastic_spheres {
        let beads = sphere.members.beads.clone();
        if beads.clone().all(|bead| model.body_of(bead).is_none()) {
            let solid = Solid::cap(vec3::centroid(&positions[beads.clone()]), sphere.radius, -1.0);
            particles.push(Particle {
                beads: beads.collect(),
                body: None,
                is_free: true,
                solid: Some(solid),
            });
        }
    }
    particles
}

/// The other beads that have springs enough to hold a shape.
fn networks(model: &Model, taken: &[Option<usize>]) -> Vec<Particle> {
    let mut degrees = vec![0; model.beads().len()];
    model.springs().iter().flat_map(|spring| spring.beads).for_each(|bead| degrees[bead] += 1);
    let is_node = |bead: usize| degrees[bead] >= LEAST_SPRINGS && taken[bead].is_none();
    let edges =
        || model.springs().iter().map(|spring| spring.beads).filter(|&[a, b]| is_node(a) && is_node(b));
    let mut sets = DisjointSets((0..degrees.len()).collect());
    edges().for_each(|[a, b]| sets.join(a, b));

    #[derive(Default)]
    struct Network {
        beads: Vec<usize>,
        springs: usize,
    }
    let mut networks = BTreeMap::<usize, Network>::new();
    for bead in (0..degrees.len()).filter(|&bead| is_node(bead)) {
        networks.entry(sets.root(bead)).or_default().beads.push(bead);
    }
    edges().for_each(|[a, _]| networks.entry(sets.root(a)).or_default().springs += 1);
    // Maxwell's count for a rigid frame is 3N - 6. Proteins near their cut-off have fewer, but over 2N.
    let holds_shape = |Network { beads, springs }: &Network| {
        beads.len() > LEAST_SPRINGS && *springs >= (3 * beads.len() - 6).min(2 * beads.len())
    };
    let particle =
        |network: Network| Particle { beads: network.beads, body: None, is_free: true, solid: None };
    networks.into_values().filter(holds_shape).map(particle).collect()
}
