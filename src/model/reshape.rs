//! Changes of geometry that a fit makes: a body's size and height, and a tether's length. Bonds keep their strain.
//!
//! They act on a fit's own copy of the model, so one that fails may leave it half changed.

use super::bodies::Origin;
use super::{Attachment, Bond, Model};
use crate::error::arg;
use crate::numerics::vec3::{add, scale, sub};
use crate::{Result, Vec3};
use std::f64::consts::PI;

impl Model {
    /// The radius of the sphere that has a body's volume.
    pub(crate) fn body_size(&self, body: usize) -> f64 {
        let body = &self.bodies()[body];
        let volume = || body.beads().iter().map(|&bead| self.displaced_volume(bead)).sum::<f64>();
        body.sphere().map_or_else(|| (0.75 * volume() / PI).cbrt(), |sphere| sphere.radius)
    }

    /// The height of a body's lowest point, or 0 if that is under the wall.
    pub(crate) fn body_height(&self, body: usize) -> f64 {
        let lowest = match &self.bodies()[body].origin {
            Origin::Shape(solid) => solid.carried_by(self.body_frame(body)).bottom(),
            Origin::Exact(sphere) => sphere.centre[2] - sphere.radius,
            Origin::Beads { .. } => {
                let beads = self.copies_of(self.bodies()[body].beads());
                beads.iter().map(|bead| bead.position[2] - bead.radius).fold(f64::INFINITY, f64::min)
            }
        };
        lowest.max(0.0)
    }

    fn bond_lengths(&self) -> Vec<f64> {
        let springs = (0..self.springs().len()).map(|i| self.spring_span(i));
        let linkers = (0..self.linkers().len()).map(|i| self.linker_span(i));
        let body_springs = self.body_springs().iter().map(|spring| self.body_spring_span(spring));
        springs.chain(linkers).chain(body_springs).map(|span| span.length).collect()
    }

    /// Runs `change`, and scales each bond's rest length with its length.
    fn keeping_strain(&mut self, change: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let before = self.bond_lengths();
        change(self)?;
        self.check_bond_lengths()?;
        let after = self.bond_lengths();
        let parts = &mut self.parts;
        let springs = parts.springs.iter_mut().map(|spring| &mut spring.bond);
        let linkers = parts.linkers.iter_mut().map(|linker| &mut linker.bond);
        let bonds =
            springs.chain(linkers).chain(parts.body_springs.iter_mut().map(|spring| &mut spring.bond));
        for ((Bond { rest_length, .. }, before), after) in bonds.zip(before).zip(after) {
            *rest_length = rest_length.map(|rest| rest / before * after);
        }
        Ok(())
    }

    /// Lifts or lowers a body until its lowest point is at `height`.
    pub(crate) fn set_body_height(&mut self, body: usize, height: f64) -> Result<()> {
        arg("height").non_negative(height)?;
        let lift = height - self.body_height(body);
        self.keeping_strain(|model| model.move_body(body, [0.0, 0.0, lift]))
    }

    /// Scales a body, and keeps its density. The fixed point lies under its centre, at the height of its lowest
    /// point.
    pub(crate) fn set_body_size(&mut self, body: usize, size: f64) -> Result<()> {
        arg("size").positive(size)?;
        let factor = size / self.body_size(body);
        let [x, y, _] = self.pose(body).centre;
        let pivot = [x, y, self.body_height(body)];
        self.keeping_strain(|model| {
            model.scale_body(body, factor, |point| add(pivot, scale(sub(point, pivot), factor)));
            Ok(())
        })
    }

    /// Scales every length of a body by `factor`. `moved` says where each point goes.
    fn scale_body(&mut self, body: usize, factor: f64, moved: impl Fn(Vec3) -> Vec3) {
        let points: Vec<Vec3> = self.whole_points(body).into_iter().map(&moved).collect();
        let old_frame = self.body_frame(body);
        let parts = &mut self.parts;
        for (&index, &point) in parts.bodies[body].beads().iter().zip(&points) {
            let bead = &mut parts.beads[index];
            (bead.position, bead.radius) = (point, bead.radius * factor);
            bead.excess_mass *= factor.powi(3);
            if let Some(matter) = &mut parts.matter[index] {
                matter.volume *= factor.powi(3);
                matter.filling = matter.filling.map(|half_side| half_side * factor);
            }
        }
        let own = &mut parts.bodies[body];
        own.form = own.form.scaled(factor);
        match &mut own.origin {
            Origin::Shape(solid) => *solid = solid.scaled(factor),
            Origin::Beads { given, .. } => given
                .iter_mut()
                .for_each(|bead| (bead.position, bead.radius) = (moved(bead.position), bead.radius * factor)),
            Origin::Exact(sphere) => {
                sphere.radius *= factor;
                sphere.centre = moved(old_frame.centre);
                sphere.centre[2] = sphere.centre[2].max(sphere.radius);
                sphere.contact_radius = sphere.contact_radius.map(|radius| radius * factor);
            }
        }
        parts.poses[body].take();
        let linked = parts.linkers.iter_mut().map(|linker| &mut linker.attachment);
        for attachment in linked.chain(parts.body_springs.iter_mut().flat_map(|spring| &mut spring.ends)) {
            if let Attachment::Body { body: held, local } = attachment
                && *held == body
            {
                *local = scale(*local, factor);
            }
        }
    }

    /// Carries all that hangs on a linker along it, until it has this `length`.
    pub(crate) fn set_tether_length(&mut self, linker: usize, length: f64) -> Result<()> {
        arg("length").positive(length)?;
        let span = self.linker_span(linker);
        let vector = scale(span.axis(), length);
        self.keeping_strain(|model| {
            model.parts.built_linkers[linker] = Some(vector);
            model.carry(&model.hanging_on(model.linkers()[linker].attachment), None, sub(vector, span.vector))
        })
    }

    /// Puts what is `carried` at its place in `original`, or else in this model, plus `shift`.
    pub(crate) fn carry(
        &mut self,
        carried: &super::Hanging,
        original: Option<&Self>,
        shift: Vec3,
    ) -> Result<()> {
        let source = original.unwrap_or(self);
        let moved = |&bead: &usize| {
            source.rest_on_wall(add(source.beads()[bead].position, shift), source.beads()[bead].radius)
        };
        let positions: Vec<Vec3> = carried.beads.iter().map(moved).collect();
        let centres: Vec<Vec3> =
            carried.spheres.iter().map(|&body| add(source.pose(body).centre, shift)).collect();
        for (&body, centre) in carried.spheres.iter().zip(centres) {
            self.place_sphere(arg("the centre"), body, centre, [0.0; 3])?;
        }
        self.place_beads(&carried.beads, &positions)
    }
}
