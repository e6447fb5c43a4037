//! The motion of a patch of a soft sphere's surface.
//!
//! It is the rigid motion that best fits the surface's velocity under the weight exp(-4(1 - cos θ)R²/a²), where θ is
//! the angle from the patch's middle and a is its radius.

use crate::Vec3;
use crate::hydro::balls::Degrees;
use crate::model::rigid_velocity;
use crate::numerics::legendre::GaussRule;
use crate::numerics::vec3;
use nalgebra::{Matrix6, Vector6};
use std::f64::consts::{PI, TAU};

/// A point within this share of the radius from the centre, or from the vertical axis, lies there.
const CENTRED: f64 = 1e-9;
/// The weight is cut where it has fallen by this exponent.
const FADED: f64 = 36.0;
/// Gauss nodes in θ: for the weight itself, and for each half wave of the highest harmonic.
const WEIGHT_NODES: usize = 24;
const NODES_PER_HALF_WAVE: f64 = 1.5;
/// Steps in the azimuth beyond the highest order. A product of two rigid motions has the order 2, and needs this many.
const EXTRA_STEPS: usize = 3;
/// A row whose share of a unit motion is below this has none but for rounding.
const ROUNDING: f64 = 1e-14;

/// Whether `arm` ends at the centre of a sphere of this `radius`.
pub fn is_centred(arm: Vec3, radius: f64) -> bool {
    vec3::length(arm) <= CENTRED * radius
}

/// Whether it ends on the vertical axis.
pub fn is_upright([x, y, _]: Vec3, radius: f64) -> bool {
    x.hypot(y) <= CENTRED * radius
}

/// For each of a sphere's rows, the patch's velocity at the sphere's centre, and its angular velocity.
pub struct Patch {
    pub translations: Vec<Vec3>,
    pub rotations: Vec<Vec3>,
}

impl Patch {
    /// `middle` is a unit vector.
    pub fn new(degrees: Degrees, radius: f64, middle: Vec3, patch_radius: f64) -> Self {
        let sharpness = 4.0 * (radius / patch_radius).powi(2);
        let widest = (1.0 - FADED / sharpness).max(-1.0).acos();
        let rings = GaussRule::new(
            WEIGHT_NODES + (degrees.highest as f64 * widest / PI * NODES_PER_HALF_WAVE) as usize,
        );
        // About an upright patch the rows have their own orders, and about any other all orders up to their degree.
        let steps =
            EXTRA_STEPS + if is_upright(middle, 1.0) { degrees.highest_order() } else { degrees.highest };
        let axes = vec3::axes_about(middle);
        let mut gram = Matrix6::<f64>::zeros();
        let mut projections = vec![Vector6::<f64>::zeros(); degrees.rows()];
        for (angle, step) in rings.over(0.0, widest) {
            let (sin, cos) = angle.sin_cos();
            let weight = step * sin * (-sharpness * (1.0 - cos)).exp();
            for azimuth in (0..steps).map(|i| TAU * i as f64 / steps as f64) {
                let direction = vec3::combine(&axes, [sin * azimuth.cos(), sin * azimuth.sin(), cos]);
                // Turns about the patch's own middle keep the fit well conditioned.
                let motions: [Vec3; 6] =
                    std::array::from_fn(|motion| rigid_velocity(motion, vec3::sub(direction, middle)));
                gram += Matrix6::from_fn(|i, j| weight * vec3::dot(motions[i], motions[j]));
                for (projection, field) in projections.iter_mut().zip(degrees.fields_at(direction)) {
                    *projection += Vector6::from_fn(|i, _| weight * vec3::dot(motions[i], field));
                }
            }
        }
        let inverse = gram.try_inverse().unwrap_or_default();
        let mut patch = Self { translations: Vec::new(), rotations: Vec::new() };
        for projection in projections {
            let motion = (inverse * projection).map(|share| if share.abs() < ROUNDING { 0.0 } else { share });
            let turn = [motion[3], motion[4], motion[5]];
            patch.translations.push(vec3::sub([motion[0], motion[1], motion[2]], vec3::cross(turn, middle)));
            patch.rotations.push(vec3::scale(turn, 1.0 / radius));
        }
        patch
    }

    /// For each row, the velocity that the patch's motion gives the point at `arm` from the centre.
    pub fn velocities_at(&self, arm: Vec3) -> impl Iterator<Item = Vec3> {
        self.translations
            .iter()
            .zip(&self.rotations)
            .map(move |(&slide, &turn)| vec3::add(slide, vec3::cross(turn, arm)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::{RigidRow, rigid_row};

    #[test]
    fn a_patch_follows_a_rigid_motion() {
        let (radius, arm) = (2.0, [0.5, -1.0, 3.0]);
        for middle in [[0.0, 0.0, -1.0], vec3::unit([1.0, 2.0, -0.5])] {
            let patch = Patch::new(Degrees::complete(3), radius, middle, 0.4);
            let velocities: Vec<Vec3> = patch.velocities_at(arm).collect();
            for motion in 0..6 {
                let RigidRow { row, weight } = rigid_row(motion, radius);
                assert!(
                    vec3::distance(vec3::scale(velocities[row], weight), rigid_velocity(motion, arm)) < 1e-12
                );
            }
        }
    }
}
