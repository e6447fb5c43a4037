//! The 10T² + 2 vertices of a subdivided icosahedron, with a five-fold axis along z.

use crate::Vec3;
use crate::numerics::vec3;
use std::collections::{BTreeSet, HashMap};
use std::f64::consts::PI;

pub fn count(level: usize) -> usize {
    10 * level * level + 2
}

/// Points on the unit sphere, and the edges of their triangles.
pub struct Icosphere {
    pub points: Vec<Vec3>,
    pub edges: BTreeSet<[usize; 2]>,
}

impl Icosphere {
    /// With `even`, edges are cut into equal arcs instead of equal chords, which evens out the spacing.
    pub fn new(level: usize, even: bool) -> Self {
        let ring = |i: usize, turn: f64, z: f64| {
            let (sin, cos) = (0.4 * PI * (i as f64 + turn)).sin_cos();
            vec3::unit([2.0 * cos, 2.0 * sin, z])
        };
        let mut corners = vec![[0.0, 0.0, 1.0]];
        corners.extend((0..5).map(|i| ring(i, 0.0, 1.0)).chain((0..5).map(|i| ring(i, 0.5, -1.0))));
        corners.push([0.0, 0.0, -1.0]);
        let faces = (0..5).flat_map(|i| {
            let j = (i + 1) % 5;
            [[0, 1 + i, 1 + j], [1 + i, 6 + i, 1 + j], [6 + i, 6 + j, 1 + j], [11, 6 + i, 6 + j]]
        });
        let weight = |steps: usize| {
            if even { (2f64.atan() * steps as f64 / level as f64).sin() } else { steps as f64 }
        };
        let (mut points, mut edges, mut known) = (Vec::new(), BTreeSet::new(), HashMap::new());
        for face in faces {
            let mut vertex = |i: usize, j: usize| {
                let steps = [level - i - j, i, j];
                let mut key = [0; 12];
                face.iter().zip(steps).for_each(|(&corner, steps)| key[corner] = steps);
                *known.entry(key).or_insert_with(|| {
                    let [x, y, z] =
                        vec3::unit(vec3::combine(&face.map(|corner| corners[corner]), steps.map(weight)));
                    // Equal heights become equal bits, which lets the pair engine share their work.
                    points.push([x, y, (z * 2f64.powi(42)).round() / 2f64.powi(42)]);
                    points.len() - 1
                })
            };
            for (i, j) in (0..level).flat_map(|i| (0..level - i).map(move |j| (i, j))) {
                let [a, b, c] = [vertex(i, j), vertex(i + 1, j), vertex(i, j + 1)];
                edges.extend([[a, b], [b, c], [c, a]].map(|[p, q]| [p.min(q), p.max(q)]));
            }
        }
        Self { points, edges }
    }
}
