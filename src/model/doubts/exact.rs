//! Solids of beads that reach into exact spheres, or come nearer to them than the beads resolve.
//!
//! A sphere's surface has no slip, so the beads' limits are those at the wall. The gaps between two exact spheres are
//! never in doubt: they are resolved or refused.

use super::crowding::warn_of_overlap;
use super::particles::BeadParticle;
use super::resolution::{NARROWEST_TO_WALL, OVERLAPPING, largest_radius, warn_of_gap};
use crate::model::{Model, Motion, Neighbours, Solid};
use crate::warning::{WarningKind, Warnings};

pub fn check(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    if model.has_exact_spheres() && !particles.is_empty() {
        check_shapes(model, particles, warnings);
        check_beads(model, particles, warnings);
    }
}

/// Finds the spheres whose surface may be within `reach` of a point, by their places among the spheres.
fn spheres_within(model: &Model, reach: f64) -> Neighbours {
    let largest = model.exact_spheres().map(|(_, sphere)| sphere.radius).fold(0.0, f64::max);
    let mut spheres = Neighbours::new(model.cell(), largest + reach);
    model.exact_spheres().enumerate().for_each(|(place, (_, sphere))| spheres.insert(place, sphere.centre));
    spheres
}

/// A shape's true surface may overlap a sphere while all its beads lie outside.
fn check_shapes(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    let shapes = || particles.iter().filter_map(|particle| Some((particle, particle.solid?)));
    let spheres: Vec<_> = model.exact_spheres().collect();
    let near = spheres_within(model, shapes().map(|(_, solid)| solid.reach()).fold(0.0, f64::max));
    for (particle, solid) in shapes() {
        near.around(solid.centre(), |place, _| {
            let (body, sphere) = spheres[place];
            let ball = Solid::ball(sphere.centre, sphere.radius);
            if !warnings.contains(WarningKind::Overlap) && solid.overlaps(&ball, model.cell()) {
                warn_of_overlap(particle, &format_args!("exact sphere {body}"), warnings);
            }
        });
    }
}

fn check_beads(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    let spheres: Vec<_> = model.exact_spheres().collect();
    let largest = particles.iter().map(|particle| largest_radius(model, particle)).fold(0.0, f64::max);
    let near = spheres_within(model, NARROWEST_TO_WALL * largest);
    for particle in particles {
        for bead in particle.beads.iter().map(|&bead| &model.beads()[bead]) {
            near.around(bead.position, |place, distance| {
                let (body, sphere) = spheres[place];
                let clearance = (distance - sphere.radius) / bead.radius;
                let is_sheared = particle.is_free || model.bodies()[body].motion() == Motion::Free;
                if is_sheared && clearance < NARROWEST_TO_WALL {
                    warn_of_gap(particle, &format_args!("exact sphere {body}"), warnings);
                }
                if particle.solid.is_none() && clearance < OVERLAPPING {
                    warn_of_overlap(particle, &format_args!("exact sphere {body}"), warnings);
                }
            });
        }
    }
}
