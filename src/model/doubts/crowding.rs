//! Solids that overlap, and layers too dense for the dilute limit.

use super::particles::{BeadParticle, membership};
use crate::model::{Model, Neighbours, Solid};
use crate::numerics::{ZERO, vec3};
use crate::warning::{WarningKind, Warnings};
use std::f64::consts::PI;

/// Above this share of the wall covered, shielding changes ΔD by over a sixth; see `docs/validation.md`.
const MOST_DILUTE_COVERAGE: f64 = 0.02;
/// A bead is inside a solid once this share of its radius, around its centre, reaches into it.
const CORE: f64 = 0.01;

pub fn warn_of_overlap(particle: &BeadParticle, other: &dyn std::fmt::Display, warnings: &mut Warnings) {
    warnings.add(
        WarningKind::Overlap,
        format_args!("{particle} overlaps {other}, which no real solids do; move them apart"),
    );
}

/// Checks the solids whose true geometry is known against the wall, each other and the other particles' beads.
pub fn check_overlaps(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    let cell = model.cell();
    let solids: Vec<(&BeadParticle, Solid)> =
        particles.iter().filter_map(|particle| Some((particle, particle.solid?))).collect();
    let Some(reach) = solids.iter().map(|(_, solid)| solid.reach()).reduce(f64::max) else { return };
    let mut neighbours = Neighbours::new(cell, 2.0 * reach);
    for (index, (particle, solid)) in solids.iter().enumerate() {
        // An elastic sphere may flatten against the wall.
        if cell.has_wall() && particle.body.is_some() && solid.overlaps_wall() {
            warn_of_overlap(particle, &"the wall", warnings);
        }
        if solid.overlaps_own_image(cell) {
            warn_of_overlap(particle, &"its own periodic image", warnings);
        }
        check_against(particle, solid, &solids, &neighbours, model, warnings);
        neighbours.insert(index, solid.centre());
    }
    for particle in particles.iter().filter(|particle| particle.solid.is_none()) {
        for bead in particle.beads.iter().map(|&bead| model.beads()[bead]) {
            let core = Solid::ball(bead.position, CORE * bead.radius);
            check_against(particle, &core, &solids, &neighbours, model, warnings);
        }
    }
}

/// Warns if `solid`, which is a `particle` or a part of it, overlaps one of the `others` that `neighbours` holds.
fn check_against(
    particle: &BeadParticle,
    solid: &Solid,
    others: &[(&BeadParticle, Solid)],
    neighbours: &Neighbours,
    model: &Model,
    warnings: &mut Warnings,
) {
    neighbours.around(solid.centre(), |other, _| {
        let (name, other) = &others[other];
        if !warnings.contains(WarningKind::Overlap) && solid.overlaps(other, model.cell()) {
            warn_of_overlap(particle, name, warnings);
        }
    });
}

/// Warns if the copies on an unbounded plane cover too much of the wall for the dilute limit.
pub fn check_coverage(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    let has_impedance = model.cell().period().is_none() && model.wall_velocity() != [ZERO; 2];
    let Some(density) = model.number_density().filter(|_| has_impedance) else { return };
    let membership = membership(model, particles);
    let loose = (0..model.beads().len()).filter(|&bead| membership[bead].is_none());
    let area = loose.map(|bead| footprint(model, &[bead])).sum::<f64>()
        + particles.iter().map(|particle| footprint(model, &particle.beads)).sum::<f64>()
        + model.exact_spheres().map(|(_, sphere)| PI * sphere.radius.powi(2)).sum::<f64>();
    let coverage = density * area;
    if coverage > MOST_DILUTE_COVERAGE {
        warnings.add(
            WarningKind::NotDilute,
            format_args!(
                "the number density {density:.3e} covers about {coverage:.3} of the wall, too much for the dilute \
                 limit, which leaves out shielding; use a periodic box"
            ),
        );
    }
}

/// About the area that beads cover, seen from above: that of their discs, or of the ellipse that has
/// their second moments if that is less. It is within about a quarter for the library's shapes.
fn footprint(model: &Model, beads: &[usize]) -> f64 {
    let beads = model.copies_of(beads);
    let centre = vec3::centroid(&beads.iter().map(|bead| bead.position).collect::<Vec<_>>());
    let [mut xx, mut xy, mut yy, mut discs] = [0.0; 4];
    for bead in &beads {
        let [x, y, _] = vec3::sub(bead.position, centre);
        // A disc of radius a has the second moment a²/4 about its own centre.
        xx += x * x + 0.25 * bead.radius.powi(2);
        yy += y * y + 0.25 * bead.radius.powi(2);
        xy += x * y;
        discs += PI * bead.radius.powi(2);
    }
    discs.min(4.0 * PI * (xx * yy - xy * xy).sqrt() / beads.len() as f64)
}
