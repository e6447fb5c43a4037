//! Bodies that have lost their form, that lean on an undefined spin, or that weigh less than nothing.

use super::particles::{BeadParticle, is_deformed, membership, smallest_radius};
use crate::model::bodies::Origin;
use crate::model::{Attachment, BENT, Model, Motion};
use crate::numerics::vec3;
use crate::warning::{WarningKind, Warnings};

/// An elastic sphere is torn once a spring is this many times longer or shorter than it was built.
const TORN: f64 = 2.0;
/// A total mass may fall below zero by this share of the displaced liquid's, as a bubble's does by rounding.
const MASS_SLACK: f64 = 1e-6;

pub fn check_forms(model: &Model, warnings: &mut Warnings) {
    for (index, body) in model.bodies().iter().enumerate() {
        if is_deformed(model, index) {
            warnings.add(
                WarningKind::Deformed,
                format_args!(
                    "body {index} is deformed: its beads are up to {:.2} radii from the shape it was made with; \
                     move all its beads together, or use move_body and turn_body",
                    model.placed(index).misfit / smallest_radius(model, index)
                ),
            );
        }
        if let Origin::Beads { ambiguous: true, .. } = body.origin {
            warnings.add(
                WarningKind::Image,
                format_args!(
                    "body {index} has a gap of about half the box, so it may have been given whole or wrapped; give \
                     it whole and call set_unwrapped"
                ),
            );
        }
    }
    for sphere in &model.parts.elastic_spheres {
        for spring in sphere.members.springs.clone() {
            let Some(built) = model.parts.built_springs[spring] else { continue };
            let stretch = model.spring_span(spring).length / vec3::length(built);
            if !(1.0 / TORN..=TORN).contains(&stretch) {
                warnings.add(
                    WarningKind::Deformed,
                    format_args!(
                        "the elastic sphere of bead {} is deformed: spring {spring} is {stretch:.2} times as long as \
                         it was built; move all its beads together",
                        sphere.members.beads.start
                    ),
                );
            }
        }
    }
}

/// A contact or a linker away from the axis of a nearly straight row would make it spin.
pub fn check_spins(model: &Model, warnings: &mut Warnings) {
    let contacts = model.contacts().iter().map(|contact| (contact.body, None));
    let ends = model.linkers().iter().map(|linker| linker.attachment);
    let ends = ends.chain(model.body_springs().iter().flat_map(|spring| spring.ends));
    let bonds = ends.filter_map(|end| match end {
        Attachment::Body { body, .. } => Some((body, Some(model.attachment_position(end)))),
        Attachment::Bead(_) => None,
    });
    for (body, point) in contacts.chain(bonds) {
        let pose = model.pose(body);
        let Some(line) = pose.line.filter(|_| model.bodies()[body].motion() == Motion::Free) else {
            continue;
        };
        let offset = |point| vec3::length(vec3::across(line.axis, vec3::sub(point, pose.centre)));
        if point.is_none_or(|point| offset(point) > BENT * smallest_radius(model, body)) {
            warnings.add(
                WarningKind::Spin,
                format_args!(
                    "body {body} is a nearly straight row of beads, which cannot spin about itself, but is held away \
                     from its axis; hold it by a bead, or use add_rod"
                ),
            );
        }
    }
}

/// A solid is weighed as a whole, since its mass may be shared out unevenly; other beads one by one.
pub fn check_masses(model: &Model, particles: &[BeadParticle], warnings: &mut Warnings) {
    if model.beads().iter().all(|bead| bead.excess_mass >= 0.0) {
        return;
    }
    let mut weigh = |beads: &[usize], name: &dyn std::fmt::Display| {
        let excess: f64 = beads.iter().map(|&bead| model.beads()[bead].excess_mass).sum();
        let volume: f64 = beads.iter().map(|&bead| model.displaced_volume(bead)).sum();
        let displaced = model.fluid().density() * volume;
        if excess < -(1.0 + MASS_SLACK) * displaced {
            warnings.add(
                WarningKind::NegativeMass,
                format_args!(
                    "{name} has a negative total mass: its excess mass is {excess:.3e}, and it displaces only \
                     {displaced:.3e} of liquid"
                ),
            );
        }
    };
    particles.iter().for_each(|particle| weigh(&particle.beads, particle));
    for (bead, particle) in membership(model, particles).into_iter().enumerate() {
        if particle.is_none() {
            weigh(&[bead], &format_args!("bead {bead}"));
        }
    }
}
