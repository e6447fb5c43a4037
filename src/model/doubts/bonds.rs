//! Bonds that may join another periodic image than was meant.

use crate::Vec3;
use crate::model::{Bond, BondSpan, Cell, Model};
use crate::numerics::vec3::{self, length};
use crate::warning::{WarningKind, Warnings};
use std::fmt::Display;

/// From this share of the box on, a bond is about to flip to the next image.
const NEAR_HALF: f64 = 0.45;
/// A bond that was folded to its nearest image, and still spans this share of the box, may well have
/// been meant as it was given.
const LONG_WHEN_FOLDED: f64 = 0.25;
/// A rest length disagrees grossly once it is this many times the bond's length, or that much shorter.
const GROSS_RATIO: f64 = 2.0;
/// A wrong image errs by about the box, so a mismatch below this share of it is taken as pre-stress.
const GROSS_SHARE: f64 = 0.1;
/// Another image is a likelier partner if it leaves less than this share of the mismatch.
const BETTER_MATCH: f64 = 0.25;
/// A bond that the library built has not moved if it is within this share of its length of how it was built.
const UNMOVED: f64 = 0.05;

pub fn check(model: &Model, warnings: &mut Warnings) {
    if model.cell().period().is_none() {
        return;
    }
    for (i, spring) in model.springs().iter().enumerate() {
        if model.body_around(spring).is_none() {
            let built = model.parts.built_springs[i];
            check_bond(
                model,
                &format_args!("spring {i}"),
                &spring.bond,
                model.spring_span(i),
                built,
                warnings,
            );
        }
    }
    for (i, linker) in model.linkers().iter().enumerate() {
        let built = model.parts.built_linkers[i];
        check_bond(model, &format_args!("linker {i}"), &linker.bond, model.linker_span(i), built, warnings);
    }
    for (i, spring) in model.body_springs().iter().enumerate() {
        let span = model.body_spring_span(spring);
        check_bond(model, &format_args!("body spring {i}"), &spring.bond, span, None, warnings);
    }
}

/// `built` is the vector along which the library built the bond, if it did.
fn check_bond(
    model: &Model,
    name: &dyn Display,
    bond: &Bond,
    span: BondSpan,
    built: Option<Vec3>,
    warnings: &mut Warnings,
) {
    let cell = model.cell();
    let share = cell.share_spanned(span.vector);
    let as_built = built.is_some_and(|built| vec3::distance(built, span.vector) <= UNMOVED * span.length);
    let limit = if span.wrapped { LONG_WHEN_FOLDED } else { NEAR_HALF };
    if share > limit && !as_built && !model.is_unwrapped() {
        warnings.add(
            WarningKind::Image,
            format_args!(
                "{name} spans {share:.2} of the box, so it may join another periodic image than was meant; use a \
                 larger box, or give whole coordinates and call set_unwrapped"
            ),
        );
    }
    // A rest length of zero is an entropic spring, which says nothing of the image.
    let Some(rest_length) = bond.rest_length.filter(|&rest_length| rest_length > 0.0) else { return };
    if disagrees(cell, span, rest_length) {
        warnings.add(
            WarningKind::RestLength,
            format_args!(
                "{name} has the rest length {rest_length:.3e}, but joins a periodic image {:.3e} away; check the \
                 box, and whether the coordinates are wrapped",
                span.length
            ),
        );
    }
}

/// Whether a bond's rest length suggests that it was meant to join another periodic image.
fn disagrees(cell: Cell, span: BondSpan, rest_length: f64) -> bool {
    let mismatch = (span.length - rest_length).abs();
    if mismatch < GROSS_SHARE * cell.shortest_side() {
        return false;
    }
    let fits_better = |image: Vec3| (length(image) - rest_length).abs() < BETTER_MATCH * mismatch;
    let next_images = cell.sides().flat_map(|(axis, side)| {
        [side, -side].map(|shift| vec3::add(span.vector, vec3::scale(vec3::AXES[axis], shift)))
    });
    !(1.0 / GROSS_RATIO..=GROSS_RATIO).contains(&(rest_length / span.length))
        || next_images.into_iter().any(fits_better)
}
