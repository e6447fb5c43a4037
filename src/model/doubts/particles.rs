//! Finds the groups of beads that stand for solids: rigid bodies, elastic spheres and dense networks.

use crate::model::bodies::Origin;
use crate::model::{Model, Motion, Solid};
use crate::numerics::{DisjointSets, vec3};
use std::collections::BTreeMap;
use std::fmt;

/// A bead of a solid network has at least this many springs; one of a chain has two.
const LEAST_SPRINGS: usize = 3;
/// The smallest network that holds its shape is a tetrahedron, which has this many springs.
const TETRAHEDRON_SPRINGS: usize = 6;
/// A rigid body is deformed once a bead is this many radii from its place, which changes a sphere's
/// load by up to a few percent. Coordinates stored to 0.001 nm stay well below it.
const DEFORMED: f64 = 0.05;

/// Beads that outline one solid.
pub struct BeadParticle {
    pub beads: Vec<usize>,
    /// Its rigid body, unless it is elastic.
    pub body: Option<usize>,
    /// Whether it moves against the wall, and so shears the liquid in its gaps.
    pub is_free: bool,
    /// Its true geometry, if the library built it.
    pub solid: Option<Solid>,
}

impl fmt::Display for BeadParticle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.body {
            Some(body) => write!(f, "body {body}"),
            None => write!(f, "the elastic network of bead {}", self.beads[0]),
        }
    }
}

/// All the particles of a model. No bead is in two of them.
pub fn find(model: &Model) -> Vec<BeadParticle> {
    let mut particles = rigid(model);
    particles.extend(elastic_spheres(model));
    if model.springs().len() >= TETRAHEDRON_SPRINGS {
        let networks = networks(model, &membership(model, &particles));
        particles.extend(networks);
    }
    particles
}

/// For each bead, the index of its particle.
pub fn membership(model: &Model, particles: &[BeadParticle]) -> Vec<Option<usize>> {
    let mut membership = vec![None; model.beads().len()];
    for (index, particle) in particles.iter().enumerate() {
        particle.beads.iter().for_each(|&bead| membership[bead] = Some(index));
    }
    membership
}

pub fn smallest_radius(model: &Model, body: usize) -> f64 {
    model.bodies()[body].beads().iter().map(|&bead| model.beads()[bead].radius).fold(f64::INFINITY, f64::min)
}

pub fn is_deformed(model: &Model, body: usize) -> bool {
    model.placed(body).misfit > DEFORMED * smallest_radius(model, body)
}

fn rigid(model: &Model) -> Vec<BeadParticle> {
    let bodies = model.bodies().iter().enumerate().filter(|(_, body)| body.beads().len() > 1);
    let particle = |(index, body): (usize, &crate::Body)| BeadParticle {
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

fn elastic_spheres(model: &Model) -> Vec<BeadParticle> {
    let positions = std::cell::LazyCell::new(|| model.molecules().positions);
    let mut particles = Vec::new();
    for sphere in &model.parts.elastic_spheres {
        let beads = sphere.members.beads.clone();
        if beads.clone().all(|bead| model.body_of(bead).is_none()) {
            let solid = Solid::ball(vec3::centroid(&positions[beads.clone()]), sphere.radius);
            particles.push(BeadParticle {
                beads: beads.collect(),
                body: None,
                is_free: true,
                solid: Some(solid),
            });
        }
    }
    particles
}

/// The networks of springs that hold their shape, among the beads that no particle has `taken`.
fn networks(model: &Model, taken: &[Option<usize>]) -> Vec<BeadParticle> {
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
        |network: Network| BeadParticle { beads: network.beads, body: None, is_free: true, solid: None };
    networks.into_values().filter(holds_shape).map(particle).collect()
}
