//! Whether beads are fine enough to stand for the solid that they outline.
//!
//! Both limits lie about where a calibrated sphere's error passes 3%; see `docs/shapes.md`.

use super::particles::{BeadParticle, membership};
use crate::C64;
use crate::model::{Model, Neighbours};
use crate::numerics::vec3;
use crate::warning::{WarningKind, Warnings};
use std::f64::consts::SQRT_2;

/// If the penetration depth δ is less than this many bead radii, the shear layer leaks between a solid's beads.
const THINNEST_LAYER: f64 = 2.5;
/// Below this many bead radii from a bead's centre to the wall, the liquid between is not resolved.
pub const NARROWEST_TO_WALL: f64 = 2.0;
/// The narrowest resolved distance between the beads of two solids, over the sum of their radii. The other solid's
/// surface acts as a wall, and lies about half a radius beyond its beads' centres.
const NARROWEST_BETWEEN: f64 = 0.5 * (NARROWEST_TO_WALL + 0.5);
/// Beads of two solids whose true geometry is unknown overlap below this share of the sum of their
/// radii. Copies of calibrated spheres that just touch come as near as 0.35.
pub const OVERLAPPING: f64 = 0.3;

pub fn largest_radius(model: &Model, particle: &BeadParticle) -> f64 {
    particle.beads.iter().map(|&bead| model.beads()[bead].radius).fold(0.0, f64::max)
}

pub fn check_shear_layer(model: &Model, particles: &[BeadParticle], alpha: C64, warnings: &mut Warnings) {
    let depth = SQRT_2 / alpha.norm();
    for particle in particles {
        let radii = depth / largest_radius(model, particle);
        if radii < THINNEST_LAYER {
            warnings.add(
                WarningKind::Penetration,
                format_args!(
                    "the penetration depth is {radii:.2} radii of the beads of {particle}, too thin for them to \
                     stand for a solid; use smaller beads or a higher level"
                ),
            );
        }
    }
}

/// Looks at every bead that is near the wall, near another particle or near its own particle's image.
pub fn check_gaps(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    if particles.is_empty() {
        return;
    }
    let membership = membership(model, particles);
    let largest = particles.iter().map(|particle| largest_radius(model, particle)).fold(0.0, f64::max);
    let mut neighbours = Neighbours::new(model.cell(), 2.0 * NARROWEST_BETWEEN * largest);
    for (index, particle) in particles.iter().enumerate() {
        for &bead in &particle.beads {
            let crate::Bead { position, radius, .. } = model.beads()[bead];
            if model.cell().has_wall() && particle.is_free && position[2] < NARROWEST_TO_WALL * radius {
                warn_of_gap(particle, &"the wall", warnings);
            }
            neighbours.around(position, |other, distance| {
                let closeness = distance / (radius + model.beads()[other].radius);
                let Some(neighbour) = membership[other].filter(|_| closeness < NARROWEST_BETWEEN) else {
                    return;
                };
                let name: &dyn std::fmt::Display = match neighbour == index {
                    false => &particles[neighbour],
                    true if meets_own_image(model, [bead, other], distance) => &"its own periodic image",
                    true => return,
                };
                let neighbour = &particles[neighbour];
                if particle.is_free || neighbour.is_free {
                    warn_of_gap(particle, name, warnings);
                }
                if closeness < OVERLAPPING && (particle.solid.is_none() || neighbour.solid.is_none()) {
                    super::crowding::warn_of_overlap(particle, name, warnings);
                }
            });
            neighbours.insert(bead, position);
        }
    }
}

/// Whether two beads of one rigid body are only this `distance` apart across the box's edge.
fn meets_own_image(model: &Model, beads: [usize; 2], distance: f64) -> bool {
    let [Some(a), Some(b)] = beads.map(|bead| model.owner(bead)) else { return false };
    let arms = &model.pose(a.body).arms;
    vec3::distance(arms[a.place], arms[b.place]) > distance + model.beads()[beads[0]].radius
}

pub fn warn_of_gap(particle: &BeadParticle, other: &dyn std::fmt::Display, warnings: &mut Warnings) {
    warnings.add(
        WarningKind::Gap,
        format_args!(
            "the gap between {particle} and {other} is narrower than its beads resolve; use smaller beads or a \
             higher level"
        ),
    );
}
