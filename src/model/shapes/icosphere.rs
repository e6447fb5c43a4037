//! The 10T² + 2 vertices of an icosahedron whose edges are cut into T parts, with a five-fold axis along z.

use crate::Vec3;
use crate::numerics::vec3;
use std::collections::{BTreeSet, HashMap};
use std::f64::consts::PI;

const CORNERS: usize = 12;
/// Heights are rounded to one part in this many. Equal heights then have equal bits, which lets the pair
/// engine share their work.
const HEIGHT_STEPS: f64 = (1u64 << 42) as f64;

/// The number of vertices at `level` T.
pub fn count(level: usize) -> usize {
    10 * level * level + 2
}

/// The icosahedron's corners: the top, an upper and a lower ring of five, and the bottom.
fn corners() -> Vec<Vec3> {
    let on_ring = |fifths_of_a_turn: f64, z: f64| {
        let (sin, cos) = (0.4 * PI * fifths_of_a_turn).sin_cos();
        vec3::unit([2.0 * cos, 2.0 * sin, z])
    };
    let mut corners = vec![[0.0, 0.0, 1.0]];
    corners.extend((0..5).map(|i| on_ring(f64::from(i), 1.0)));
    corners.extend((0..5).map(|i| on_ring(f64::from(i) + 0.5, -1.0)));
    corners.push([0.0, 0.0, -1.0]);
    corners
}

/// The corners of each of its twenty faces.
fn faces() -> impl Iterator<Item = [usize; 3]> {
    let (top, upper, lower, bottom) = (0, 1, 6, 11);
    (0..5).flat_map(move |i| {
        let next = (i + 1) % 5;
        [
            [top, upper + i, upper + next],
            [upper + i, lower + i, upper + next],
            [lower + i, lower + next, upper + next],
            [bottom, lower + i, lower + next],
        ]
    })
}

/// How an edge of the icosahedron is cut.
#[derive(Clone, Copy, PartialEq)]
pub enum Cuts {
    /// Into equal parts of the straight edge, as the paper does.
    EqualChords,
    /// Into equal parts of its arc on the sphere, which spaces the vertices more evenly.
    EqualArcs,
}

/// Points on the unit sphere, and the edges of their triangles.
pub struct Icosphere {
    pub points: Vec<Vec3>,
    pub edges: BTreeSet<[usize; 2]>,
}

impl Icosphere {
    pub fn new(level: usize, cuts: Cuts) -> Self {
        let corners = corners();
        let edge_angle = 2f64.atan();
        // A vertex is a weighted sum of its face's corners, pushed out to the sphere.
        let weight = |steps: usize| match cuts {
            Cuts::EqualArcs => (edge_angle * steps as f64 / level as f64).sin(),
            Cuts::EqualChords => steps as f64,
        };
        let mut points = Vec::new();
        let mut edges = BTreeSet::new();
        // Faces share the vertices on their edges. The steps towards each corner identify a vertex.
        let mut indices = HashMap::new();
        for face in faces() {
            let mut vertex = |i: usize, j: usize| {
                let steps = [level - i - j, i, j];
                let mut key = [0; CORNERS];
                face.iter().zip(steps).for_each(|(&corner, steps)| key[corner] = steps);
                *indices.entry(key).or_insert_with(|| {
                    let sum = vec3::combine(&face.map(|corner| corners[corner]), steps.map(weight));
                    let [x, y, z] = vec3::unit(sum);
                    points.push([x, y, (z * HEIGHT_STEPS).round() / HEIGHT_STEPS]);
                    points.len() - 1
                })
            };
            for i in 0..level {
                for j in 0..level - i {
                    let [a, b, c] = [vertex(i, j), vertex(i + 1, j), vertex(i, j + 1)];
                    edges.extend([[a, b], [b, c], [c, a]].map(|[p, q]| [p.min(q), p.max(q)]));
                }
            }
        }
        Self { points, edges }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_a_closed_triangulation_of_the_unit_sphere() {
        for level in 1..=5 {
            for cuts in [Cuts::EqualChords, Cuts::EqualArcs] {
                let Icosphere { points, edges } = Icosphere::new(level, cuts);
                assert_eq!(points.len(), count(level));
                // Euler's V - E + F = 2, with 3F = 2E.
                assert_eq!(edges.len(), 3 * points.len() - 6);
                assert!(points.iter().all(|&point| (vec3::length(point) - 1.0).abs() < 1e-12));
                assert!(vec3::length(vec3::centroid(&points)) < 1e-12);
            }
        }
    }
}
