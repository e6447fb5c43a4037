//! Structures built from many beads.

mod calibration;
mod convex;
mod icosphere;
mod mass;
mod networks;
mod placement;
mod solids;
mod spheres;

pub use convex::Solid;
pub(crate) use placement::adsorb_discs;
pub use placement::place_discs;
pub use spheres::{Construction, Sphere};

use super::beads::TOUCHING_SLACK;
use super::bodies::Origin;
use super::form::Form;
use super::matter::Matter;
use super::{Bead, Bond, Model, Motion, Spring};
use crate::error::{arg, require};
use crate::numerics::vec3;
use crate::{Result, Vec3};
use std::ops::Range;

/// A shape's bead within this many of its radii of the wall sits on it.
const ON_THE_WALL: f64 = 1e-7;

/// The beads and springs that a shape made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Members {
    /// The beads' indices.
    pub beads: Range<usize>,
    /// The springs' indices.
    pub springs: Range<usize>,
}

/// A sphere of beads and springs, remembered so that it can be checked for overlap and damage.
#[derive(Clone, Debug)]
pub(super) struct ElasticSphere {
    pub members: Members,
    pub radius: f64,
}

/// A solid, and the beads that stand for it.
struct Outline {
    solid: Solid,
    points: Vec<Vec3>,
    bead_radius: f64,
    /// Each bead's share of the solid.
    matter: Vec<Matter>,
}

impl Model {
    /// Refuses a solid of negative density, or one that reaches under the wall.
    fn check_solid(&self, solid: &Solid, density: f64) -> Result<()> {
        arg("density").non_negative(density)?;
        let bottom = solid.bottom();
        require!(
            !self.cell.has_wall() || bottom >= -TOUCHING_SLACK * solid.thickness(),
            "centre: the shape reaches z = {bottom:?}, under the wall at z = 0"
        );
        Ok(())
    }

    /// Refuses an outline whose beads are wider than the box, unless it leans clear of its images.
    fn check_fits_box(&self, outline: &Outline) -> Result<()> {
        for (axis, side) in self.cell.sides() {
            let along = outline.points.iter().map(|point| point[axis]);
            let width = along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min);
            require!(
                width < side || !outline.solid.overlaps_own_image(self.cell),
                "radius: the shape is {width:?} wide and would overlap its image in a box of {side:?}"
            );
        }
        Ok(())
    }

    /// Adds an outline's beads and then whatever `tie` does with them, or nothing at all.
    fn add_outline<T>(
        &mut self,
        outline: &Outline,
        tie: impl FnOnce(&mut Self, Range<usize>) -> Result<T>,
    ) -> Result<T> {
        self.check_fits_box(outline)?;
        let radius = outline.bead_radius;
        let bead = |(&point, matter): (&Vec3, &Matter)| {
            let [x, y, z] = self.rest_on_wall(point, outline.solid.thickness());
            let z = if self.cell.has_wall() && z.abs() < ON_THE_WALL * radius { 0.0 } else { z };
            Bead::new([x, y, z], radius, matter.excess_mass(self.fluid).unwrap_or(0.0))
        };
        let beads: Vec<Bead> = outline.points.iter().zip(&outline.matter).map(bead).collect();
        self.add_tied(&beads, |model, range| {
            for (bead, &matter) in range.clone().zip(&outline.matter) {
                model.parts.matter[bead] = Some(matter);
            }
            tie(model, range)
        })
    }

    /// Adds beads and then whatever `tie` does with them, or nothing at all.
    fn add_tied<T>(
        &mut self,
        beads: &[Bead],
        tie: impl FnOnce(&mut Self, Range<usize>) -> Result<T>,
    ) -> Result<T> {
        let first = self.add_beads(beads)?;
        tie(self, first..first + beads.len()).inspect_err(|_| self.parts.keep_beads(first))
    }

    fn add_rigid(&mut self, outline: &Outline, motion: Motion) -> Result<usize> {
        self.add_outline(outline, |model, range| {
            let points: Vec<Vec3> = model.beads()[range.clone()].iter().map(|bead| bead.position).collect();
            let form = Form::new(&points);
            let solid = outline.solid.within(form.frame(&points));
            model.push_body(range.collect(), motion, form, Origin::Shape(solid))
        })
    }

    /// Joins `pairs` of the new `beads` by springs that keep their true geometry in any box.
    fn tie_elastically(&mut self, beads: Range<usize>, pairs: &[[usize; 2]], bond: Bond) -> Result<Members> {
        let springs: Vec<Spring> =
            pairs.iter().map(|pair| Spring::new(pair.map(|i| beads.start + i), bond)).collect();
        let points: Vec<Vec3> = self.beads()[beads.clone()].iter().map(|bead| bead.position).collect();
        let built = |i: usize| Some(vec3::sub(points[pairs[i][0]], points[pairs[i][1]]));
        let first = self.add_built_springs(&springs, built)?;
        Ok(Members { beads, springs: first..first + springs.len() })
    }
}
