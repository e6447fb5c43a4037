//! Bead masses that give a solid's true mass, centre of mass and moments of inertia.

use crate::numerics::legendre::GaussRule;
use crate::numerics::orthogonal::Basis;
use crate::numerics::{bilinear, norm};
use crate::{C64, Result, Vec3};
use std::f64::consts::PI;

/// A monomial is let go if the lower ones span all but this share of it on the beads, as they do on a shell.
const DISTINCT: f64 = 1e-6;
/// Gauss nodes between two edges. They are exact, since a cross-section's moments are quartic in z.
const NODES: usize = 4;

/// The monomials up to the second degree.
fn monomials([x, y, z]: Vec3) -> [f64; 10] {
    [1.0, x, y, z, x * x, y * y, z * z, x * y, y * z, z * x]
}

/// Their integrals over a stack of ellipses about the z axis.
fn true_moments(edges: &[f64], semi_axes: impl Fn(f64) -> [f64; 2]) -> [f64; 10] {
    let mut moments = [0.0; 10];
    for (z, dz) in GaussRule::new(NODES).across(edges) {
        let [a, b] = semi_axes(z);
        let means = [1.0, 0.0, 0.0, z, 0.25 * a * a, 0.25 * b * b, z * z, 0.0, 0.0, 0.0];
        moments.iter_mut().zip(means).for_each(|(moment, mean)| *moment += PI * a * b * dz * mean);
    }
    moments
}

/// The most even volumes for beads at `points` that share the moments, up to the second, of a stack
/// of ellipses about the z axis. `semi_axes` gives those at any height; it is smooth between `edges`.
///
/// With the monomials made orthonormal over the beads, the volumes are their sum, each times its true moment.
pub fn volumes(points: &[Vec3], edges: &[f64], semi_axes: impl Fn(f64) -> [f64; 2]) -> Result<Vec<f64>> {
    let mut basis = Basis::default();
    let mut moments: Vec<C64> = Vec::new();
    for (index, moment) in true_moments(edges, semi_axes).into_iter().enumerate() {
        let mut values: Vec<C64> = points.iter().map(|&point| monomials(point)[index].into()).collect();
        let size = norm(&values);
        let rest = moment - bilinear(&basis.remove_from(&mut values), &moments);
        if norm(&values) > DISTINCT * size {
            moments.push(rest / basis.push(&values)?);
        }
    }
    Ok(basis.combine(&moments, points.len()).iter().map(|volume| volume.re).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::vec3::{AXES, scale};

    #[test]
    fn an_octahedron_and_its_centre_share_a_balls_moments() {
        // Each of a pair on an axis takes half of the ball's 4π/15, and the centre takes the rest of 4π/3.
        let mut points = vec![[0.0; 3]];
        points.extend(AXES.into_iter().flat_map(|axis| [axis, scale(axis, -1.0)]));
        let volumes = volumes(&points, &[-1.0, 1.0], |z| [(1.0 - z * z).sqrt(); 2]).unwrap();
        assert!((volumes[0] - 8.0 * PI / 15.0).abs() < 1e-14);
        assert!(volumes[1..].iter().all(|volume| (volume - 2.0 * PI / 15.0).abs() < 1e-14));
    }
}
