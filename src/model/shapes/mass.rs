//! Bead masses that give a solid's true mass, centre of mass and moments of inertia.

use crate::Vec3;
use crate::numerics::legendre::GaussRule;
use std::f64::consts::PI;

/// The most even volumes for beads at `points` that share the moments, up to the second, of a stack
/// of ellipses about the z axis. `semi_axes` gives those at any height; it is smooth between `edges`.
pub fn volumes(points: &[Vec3], edges: &[f64], semi_axes: impl Fn(f64) -> [f64; 2]) -> Vec<f64> {
    let mut moments = [0.0; 10];
    for (z, dz) in GaussRule::new(4).across(edges) {
        let [a, b] = semi_axes(z);
        let means = [1.0, 0.0, 0.0, z, 0.25 * a * a, 0.25 * b * b, z * z, 0.0, 0.0, 0.0];
        moments.iter_mut().zip(means).for_each(|(moment, mean)| *moment += PI * a * b * dz * mean);
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    // Orthonormalise the monomials over the beads; one that the beads cannot tell apart is let go.
    let mut basis: Vec<(Vec<f64>, f64)> = Vec::new();
    for (monomial, mut moment) in moments.into_iter().enumerate() {
        let mut values: Vec<f64> = points
            .iter()
            .map(|&[x, y, z]| [1.0, x, y, z, x * x, y * y, z * z, x * y, y * z, z * x][monomial])
            .collect();
        let size = dot(&values, &values).sqrt();
        for (vector, its_moment) in &basis {
            let overlap = dot(vector, &values);
            values.iter_mut().zip(vector).for_each(|(value, v)| *value -= overlap * v);
            moment -= overlap * its_moment;
        }
        let length = dot(&values, &values).sqrt();
        if length > 1e-6 * size {
            basis.push((values.iter().map(|value| value / length).collect(), moment / length));
        }
    }
    (0..points.len()).map(|i| basis.iter().map(|(vector, moment)| vector[i] * moment).sum()).collect()
}
