//! Rigid bodies: which beads move as one, and where they are.

use super::beads::TOUCHING_SLACK;
use super::form::{Form, Frame};
use super::images::make_whole;
use super::{Attachment, Bead, Cell, ExactSphere, Model, Motion, Pose, Solid, append};
use crate::error::{Arg, arg, element, require};
use crate::numerics::vec3::{self, add, sub};
use crate::numerics::{ZERO, memory};
use crate::{Phasor3, Result, Vec3};
use std::sync::OnceLock;

/// What a body was made from.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Origin {
    /// One of the library's shapes, which stands for this solid, given in the body's own axes.
    Shape(Solid),
    /// The user's beads, as they were then. `ambiguous` if they could be read as whole or as wrapped.
    Beads { given: Vec<Bead>, ambiguous: bool },
    /// No beads at all.
    Exact(Box<ExactSphere>),
}

/// Beads that move as one, or an exact sphere.
#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    beads: Vec<usize>,
    motion: Motion,
    pub(super) form: Form,
    pub(super) origin: Origin,
    /// The external force, at the centre.
    pub(crate) force: Phasor3,
    /// The external torque.
    pub(crate) torque: Phasor3,
}

impl Body {
    /// The body's beads.
    pub fn beads(&self) -> &[usize] {
        &self.beads
    }

    /// How it may move.
    pub fn motion(&self) -> Motion {
        self.motion
    }

    /// The exact sphere that it is, if it has no beads.
    pub fn sphere(&self) -> Option<&ExactSphere> {
        match &self.origin {
            Origin::Exact(sphere) => Some(sphere),
            _ => None,
        }
    }

    /// If it is an exact particle, a free and rigid one of its shape and of this `density`.
    pub(crate) fn loose_copy(&self, density: f64) -> Option<Self> {
        let origin = Origin::Exact(Box::new(self.sphere()?.made_rigid(density)));
        Some(Self { motion: Motion::Free, origin, ..self.clone() })
    }
}

/// A bead's place in a rigid body.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Owner {
    pub body: usize,
    /// Its index among the body's beads.
    pub place: usize,
}

impl Model {
    /// All rigid bodies, in the order added.
    pub fn bodies(&self) -> &[Body] {
        &self.parts.bodies
    }

    /// The rigid body that a bead belongs to, if any.
    pub fn body_of(&self, bead: usize) -> Option<usize> {
        self.owner(bead).map(|owner| owner.body)
    }

    pub(crate) fn owner(&self, bead: usize) -> Option<Owner> {
        self.parts.owners.get(bead).copied().flatten()
    }

    /// The mean position of a body's beads, or an exact sphere's centre. Its velocity and torque refer to that point.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such body.
    pub fn body_centre(&self, body: usize) -> Result<Vec3> {
        self.check_body(arg("body"), body)?;
        Ok(self.pose(body).centre)
    }

    /// Makes beads move as one rigid body, and returns its index. In a periodic box they may be given
    /// whole or wrapped; see [`Model::set_unwrapped`] for a body that could be read either way.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are no beads, or if one does not
    /// exist, is listed twice or belongs to a body already. [`Unsupported`](crate::Error::Unsupported)
    /// for motion with a wall that is not there.
    pub fn add_rigid_body(&mut self, beads: &[usize], motion: Motion) -> Result<usize> {
        self.check_members(beads)?;
        let (form, origin) = self.read_body(self.copies_of(beads));
        self.push_body(beads.to_vec(), motion, form, origin)
    }

    /// Refuses `beads` that cannot make a new body.
    pub(super) fn check_members(&self, beads: &[usize]) -> Result<()> {
        require!(!beads.is_empty(), "n = 0: a rigid body needs at least one bead");
        let mut seen = std::collections::HashSet::new();
        for (i, &bead) in beads.iter().enumerate() {
            let name = element("beads", i);
            self.check_bead(name, bead)?;
            require!(seen.insert(bead), "{name} = {bead}: the bead is listed twice");
            if let Some(body) = self.body_of(bead) {
                require!(false, "{name} = {bead}: the bead already belongs to body {body}");
            }
        }
        Ok(())
    }

    /// The form of a body that the user gave bead by bead.
    pub(super) fn read_body(&self, given: Vec<Bead>) -> (Form, Origin) {
        let whole = make_whole(self.wrapping_cell(), &given);
        (Form::new(&whole.points), Origin::Beads { given, ambiguous: whole.ambiguous })
    }

    pub(super) fn push_body(
        &mut self,
        beads: Vec<usize>,
        motion: Motion,
        form: Form,
        origin: Origin,
    ) -> Result<usize> {
        if motion == Motion::WithWall {
            self.cell.require_wall("motion with the wall")?;
        }
        memory::reserve(&mut self.parts.poses, 1)?;
        let body = Body { beads, motion, form, origin, force: [ZERO; 3], torque: [ZERO; 3] };
        let body = append(&mut self.parts.bodies, [body].into_iter())?;
        self.parts.poses.push(OnceLock::new());
        for (place, &bead) in self.parts.bodies[body].beads.iter().enumerate() {
            self.parts.owners[bead] = Some(Owner { body, place });
        }
        Ok(body)
    }

    /// Adds the body of an exact sphere, and returns its index.
    pub(super) fn push_sphere_body(&mut self, sphere: ExactSphere, motion: Motion) -> Result<usize> {
        self.push_body(Vec::new(), motion, Form::new(&[sphere.centre]), Origin::Exact(Box::new(sphere)))
    }

    /// The exact sphere of a body, to be changed.
    pub(super) fn sphere_mut(&mut self, body: usize) -> &mut ExactSphere {
        self.parts.poses[body].take();
        match &mut self.parts.bodies[body].origin {
            Origin::Exact(sphere) => sphere,
            _ => unreachable!("the caller has checked that body {body} is an exact sphere"),
        }
    }

    /// Moves a whole body by `displacement`. Its bonds keep their rest lengths.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such body, if a bead would go
    /// under the wall, or if a bond would collapse.
    pub fn move_body(&mut self, body: usize, displacement: Vec3) -> Result<()> {
        self.check_body(arg("body"), body)?;
        arg("displacement").all_finite(&displacement)?;
        self.carry_body("displacement", body, [0.0; 3], |point| add(point, displacement))
    }

    /// Turns a whole body about the direction of `rotation`, by its length in radians, around `pivot`
    /// or else its centre. Its bonds keep their rest lengths, and linkers hold the same points of it.
    ///
    /// # Errors
    ///
    /// As for [`Model::move_body`].
    pub fn turn_body(&mut self, body: usize, rotation: Vec3, pivot: Option<Vec3>) -> Result<()> {
        self.check_body(arg("body"), body)?;
        arg("rotation").all_finite(&rotation)?;
        arg("pivot").all_finite(&pivot.unwrap_or_default())?;
        let pivot =
            pivot.map_or(self.pose(body).centre, |pivot| self.image_on(self.wrapping_cell(), body, pivot));
        self.carry_body("rotation", body, rotation, |point| {
            add(pivot, vec3::turned(sub(point, pivot), rotation))
        })
    }

    /// `motion` says where each point goes, and `rotation` is how that turns the body.
    fn carry_body(
        &mut self,
        cause: &str,
        body: usize,
        rotation: Vec3,
        motion: impl Fn(Vec3) -> Vec3,
    ) -> Result<()> {
        let carried = if let Some(sphere) = self.bodies()[body].sphere() {
            self.carry_sphere(body, motion(sphere.centre), rotation)
        } else {
            let beads = self.bodies()[body].beads.clone();
            memory::scratch(beads.len())?;
            let size = self.pose(body).size;
            let moved =
                self.whole_points(body).into_iter().map(|point| self.rest_on_wall(motion(point), size));
            self.place_beads(&beads, &moved.collect::<Vec<_>>())
        };
        carried.map_err(|error| error.within(format_args!("{cause} of body {body}")))
    }

    /// The point of `body` that is now at `point`, for a linker to hold.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no such body, if it is one bead
    /// or a line of them, or if the point is under the wall.
    pub fn attachment_at(&self, body: usize, point: Vec3) -> Result<Attachment> {
        self.attachment_named(arg("body"), body, arg("point"), point)
    }

    pub(crate) fn attachment_named(
        &self,
        body_name: Arg,
        body: usize,
        point_name: Arg,
        point: Vec3,
    ) -> Result<Attachment> {
        self.check_solid_body(body_name, body)?;
        let point = self.rest_on_wall(point, self.pose(body).size);
        self.cell.check_point(point_name, point)?;
        Ok(self.attach(self.wrapping_cell(), body, point))
    }

    /// Holds `body` at the image of `point` in `cell` that lies on it.
    pub(super) fn attach(&self, cell: Cell, body: usize, point: Vec3) -> Attachment {
        Attachment::Body { body, local: self.body_frame(body).to_local(self.image_on(cell, body, point)) }
    }

    /// The image of `point` that is nearest to a bead of `body`. The given one wins a close contest.
    fn image_on(&self, cell: Cell, body: usize, point: Vec3) -> Vec3 {
        if let Some(sphere) = self.bodies()[body].sphere() {
            let is_on_it = vec3::distance(point, sphere.centre) <= (1.0 + TOUCHING_SLACK) * sphere.radius;
            return if is_on_it { point } else { cell.image_near(point, sphere.centre) };
        }
        let mut nearest = point;
        let mut least_distance = f64::INFINITY;
        for (centre, &bead) in self.pose(body).points().zip(&self.bodies()[body].beads) {
            let radius = self.beads()[bead].radius;
            for (image, handicap) in [(point, 0.0), (cell.image_near(point, centre), radius)] {
                let distance = vec3::distance(image, centre) + handicap;
                if distance < least_distance {
                    nearest = image;
                    least_distance = distance;
                }
            }
        }
        nearest
    }

    pub(crate) fn attachment_position(&self, attachment: Attachment) -> Vec3 {
        match attachment {
            Attachment::Bead(bead) => self.beads()[bead].position,
            Attachment::Body { body, local } => self.body_frame(body).to_world(local),
        }
    }

    /// Checks the attachment at `index` of some call's arguments.
    pub(super) fn check_attachment(&self, index: usize, attachment: Attachment) -> Result<()> {
        match attachment {
            Attachment::Bead(bead) => self.check_bead(element("beads", index), bead),
            Attachment::Body { body, .. } => self.check_solid_body(element("bodies", index), body),
        }
    }

    pub(crate) fn check_body(&self, name: Arg, body: usize) -> Result<()> {
        name.index(body, self.bodies().len(), "bodies")
    }

    /// A body held away from its beads must have all three axes.
    pub(crate) fn check_solid_body(&self, name: Arg, body: usize) -> Result<()> {
        self.check_body(name, body)?;
        require!(
            self.bodies()[body].form.has_axes() || self.bodies()[body].sphere().is_some(),
            "{name} = {body}: the body is one bead or a line of beads, whose spin is undefined; hold it by a bead"
        );
        Ok(())
    }

    pub(super) fn copies_of(&self, beads: &[usize]) -> Vec<Bead> {
        beads.iter().map(|&bead| self.beads()[bead]).collect()
    }

    /// A body's beads in the images that match its form or, if it has lost that, that join them best.
    pub(super) fn whole_points(&self, body: usize) -> Vec<Vec3> {
        let body = &self.bodies()[body];
        let cell = self.wrapping_cell();
        let points: Vec<Vec3> = body.beads.iter().map(|&bead| self.beads()[bead].position).collect();
        if cell.period().is_none() || points.is_empty() {
            return points;
        }
        body.form
            .unwrap(cell, &points)
            .unwrap_or_else(|| make_whole(cell, &self.copies_of(&body.beads)).points)
    }

    /// Where a body is now. It is worked out when first asked for, and kept until a bead moves.
    pub(super) fn placed(&self, body: usize) -> &PlacedBody {
        self.parts.poses[body].get_or_init(|| {
            if let Some(&ExactSphere { centre, radius, axes, .. }) = self.bodies()[body].sphere() {
                let pose = Pose { centre, arms: Vec::new(), size: radius, line: None };
                return PlacedBody { pose, frame: Frame { centre, axes }, misfit: 0.0 };
            }
            let points = self.whole_points(body);
            let Body { beads, form, .. } = &self.bodies()[body];
            PlacedBody {
                pose: Pose::new(&points, |place| self.beads()[beads[place]].radius),
                frame: form.frame(&points),
                misfit: form.misfit(&points),
            }
        })
    }

    pub(crate) fn pose(&self, body: usize) -> &Pose {
        &self.placed(body).pose
    }

    pub(super) fn body_frame(&self, body: usize) -> Frame {
        self.placed(body).frame
    }

    /// Forgets where every body is, after a change of the box or of the beads' radii.
    pub(super) fn forget_poses(&mut self) {
        self.parts.poses.fill(OnceLock::new());
    }
}

/// A body's present geometry.
#[derive(Clone, Debug)]
pub(super) struct PlacedBody {
    pub pose: Pose,
    pub frame: Frame,
    /// The largest distance of a bead from its place in the body's form.
    pub misfit: f64,
}
