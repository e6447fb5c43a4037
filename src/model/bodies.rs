//! Rigid bodies, and their viscoelastic contacts with the wall.

use super::{Attachment, Model, append};
use crate::error::{Arg, arg, element, require, span};
use crate::numerics::vec3::{self, cross, dot, length, sub};
use crate::{Result, Vec3};

/// How a rigid body may move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Motion {
    /// As the forces on it dictate.
    Free,
    /// With the wall.
    WithWall,
}

/// Beads that move as one.
#[derive(Clone, Debug, PartialEq)]
pub struct Body {
    beads: Vec<usize>,
    motion: Motion,
    /// Each bead's distance from the first, by which whole coordinates are told from folded ones.
    distances: Vec<f64>,
    /// Three beads, by their place in the body, that span its axes; none if it is a point or a line.
    tripod: Option<[usize; 3]>,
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
}

/// A viscoelastic joint between a free body and the wall, at the point under the body's centre.
/// Both arrays run shear, normal, bending, twist; the last two are torques per angle or its rate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The body.
    pub body: usize,
    /// Elastic constants.
    pub stiffness: [f64; 4],
    /// Friction constants.
    pub friction: [f64; 4],
}

impl Contact {
    /// A contact for one body.
    pub fn new(body: usize, stiffness: [f64; 4], friction: [f64; 4]) -> Self {
        Self { body, stiffness, friction }
    }
}

/// A body's present geometry, made whole across the periodic edges.
pub(crate) struct Pose {
    /// The mean of the beads' positions.
    pub centre: Vec3,
    /// From the centre to each bead.
    pub arms: Vec<Vec3>,
    /// The axes about which turning moves some bead: three, two for a line, none for a point.
    pub turns: Vec<Vec3>,
}

impl Pose {
    fn new(points: &[Vec3]) -> Self {
        let centre = vec3::centroid(points);
        let arms: Vec<Vec3> = points.iter().map(|&point| sub(point, centre)).collect();
        let longest = arms[farthest(&arms, length)];
        let turns = if length(longest) <= 8.0 * f64::EPSILON * length(centre) {
            Vec::new()
        } else if tripod(&arms).is_none() {
            vec3::axes_about(vec3::unit(longest))[..2].to_vec()
        } else {
            vec3::AXES.to_vec()
        };
        Self { centre, arms, turns }
    }

    fn axes(&self, tripod: Option<[usize; 3]>) -> [Vec3; 3] {
        let Some([a, b, c]) = tripod.map(|tripod| tripod.map(|bead| self.arms[bead])) else {
            return vec3::AXES;
        };
        let first = vec3::unit(sub(b, a));
        let third = vec3::unit(cross(first, sub(c, a)));
        [first, cross(third, first), third]
    }
}

fn farthest(points: &[Vec3], distance: impl Fn(Vec3) -> f64) -> usize {
    (0..points.len()).max_by(|&a, &b| distance(points[a]).total_cmp(&distance(points[b]))).unwrap_or(0)
}

fn tripod(points: &[Vec3]) -> Option<[usize; 3]> {
    let a = farthest(points, |point| length(sub(point, points[0])));
    let b = farthest(points, |point| length(sub(point, points[a])));
    let edge = sub(points[b], points[a]);
    let area = |point: Vec3| length(cross(edge, sub(point, points[a])));
    let c = farthest(points, area);
    (area(points[c]) > 1e-7 * dot(edge, edge)).then_some([a, b, c])
}

/// Joins coordinates that may have been folded, by cutting the period at their widest gap.
fn unfold(points: &mut [Vec3], axis: usize, side: f64) {
    let origin = points[0][axis];
    let mut folded: Vec<f64> = points.iter().map(|point| (point[axis] - origin).rem_euclid(side)).collect();
    folded.push(side);
    folded.sort_by(f64::total_cmp);
    let gap = folded.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    let cut = origin + gap.map_or(0.0, |gap| 0.5 * (gap[0] + gap[1]));
    for point in points {
        point[axis] -= side * ((point[axis] - cut) / side).ceil();
    }
}

fn distances_from_first(points: &[Vec3]) -> Vec<f64> {
    points.iter().map(|&point| length(sub(point, points[0]))).collect()
}

impl Model {
    /// All rigid bodies, in the order added.
    pub fn bodies(&self) -> &[Body] {
        &self.parts.bodies
    }

    /// All contacts, in the order added.
    pub fn contacts(&self) -> &[Contact] {
        &self.parts.contacts
    }

    /// The rigid body that a bead belongs to, if any.
    pub fn body_of(&self, bead: usize) -> Option<usize> {
        self.parts.owners.get(bead).copied().flatten()
    }

    /// The mean position of a body's beads: the point its velocity and torque refer to.
    pub fn body_centre(&self, body: usize) -> Result<Vec3> {
        self.check_body(arg("body"), body)?;
        Ok(self.pose(body).centre)
    }

    /// Makes beads move as one rigid body, and returns its index.
    pub fn add_rigid_body(&mut self, beads: &[usize], motion: Motion) -> Result<usize> {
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
        let points = self.unfolded(self.positions_of(beads));
        self.push_body(beads.to_vec(), motion, &points)
    }

    /// Records a body whose beads are whole at `points`.
    pub(super) fn push_body(&mut self, beads: Vec<usize>, motion: Motion, points: &[Vec3]) -> Result<usize> {
        if motion == Motion::WithWall {
            self.cell.require_wall("motion with the wall")?;
        }
        let body = Body { beads, motion, distances: distances_from_first(points), tripod: tripod(points) };
        let index = append(&mut self.parts.bodies, [body].into_iter())?;
        self.parts.bodies[index].beads.iter().for_each(|&bead| self.parts.owners[bead] = Some(index));
        Ok(index)
    }

    /// The point of `body` that is now at `point`, for a linker to hold.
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
        self.cell.check_point(point_name, point)?;
        let pose = self.pose(body);
        let arm = self.cell.separation(point, pose.centre);
        Ok(Attachment::Body { body, local: pose.axes(self.bodies()[body].tripod).map(|axis| dot(axis, arm)) })
    }

    /// Adds contacts and returns the index of the first.
    pub fn add_contacts(&mut self, contacts: &[Contact]) -> Result<usize> {
        self.check_contacts(contacts)?;
        append(&mut self.parts.contacts, contacts.iter().copied())
    }

    /// Replaces the contacts from `first` on.
    pub fn set_contacts(&mut self, first: usize, contacts: &[Contact]) -> Result<()> {
        let range = span(first, contacts.len(), self.contacts().len(), "contacts")?;
        self.check_contacts(contacts)?;
        self.parts.contacts[range].copy_from_slice(contacts);
        Ok(())
    }

    fn check_contacts(&self, contacts: &[Contact]) -> Result<()> {
        for (i, contact) in contacts.iter().enumerate() {
            self.cell.require_wall("a contact")?;
            let name = element("bodies", i);
            self.check_solid_body(name, contact.body)?;
            require!(
                self.bodies()[contact.body].motion == Motion::Free,
                "{name} = {}: the body moves with the wall, so a contact would do nothing",
                contact.body
            );
            contact.stiffness.iter().try_for_each(|&k| element("stiffness", i).non_negative(k))?;
            contact.friction.iter().try_for_each(|&xi| element("friction", i).non_negative(xi))?;
        }
        Ok(())
    }

    pub(crate) fn check_body(&self, name: Arg, body: usize) -> Result<()> {
        name.index(body, self.bodies().len(), "bodies")
    }

    /// A body held away from its beads must have all three rotations.
    pub(crate) fn check_solid_body(&self, name: Arg, body: usize) -> Result<()> {
        self.check_body(name, body)?;
        require!(
            self.bodies()[body].tripod.is_some() && self.pose(body).turns.len() == 3,
            "{name} = {body}: the body is one bead or a line of beads, whose spin is undefined; hold it by a bead"
        );
        Ok(())
    }

    fn positions_of(&self, beads: &[usize]) -> Vec<Vec3> {
        beads.iter().map(|&bead| self.beads()[bead].position).collect()
    }

    fn unfolded(&self, mut points: Vec<Vec3>) -> Vec<Vec3> {
        for (axis, side) in self.cell.period().into_iter().flatten().enumerate() {
            unfold(&mut points, axis, side);
        }
        points
    }

    /// From the mean position of any beads to each, made whole.
    pub(crate) fn arms_of(&self, beads: &[usize]) -> Vec<Vec3> {
        match self.body_of(beads[0]).filter(|&body| self.bodies()[body].beads == beads) {
            Some(body) => self.pose(body).arms,
            None => Pose::new(&self.unfolded(self.positions_of(beads))).arms,
        }
    }

    pub(crate) fn pose(&self, body: usize) -> Pose {
        let body = &self.bodies()[body];
        let points = self.positions_of(&body.beads);
        let whole = (distances_from_first(&points).iter().zip(&body.distances))
            .all(|(now, then)| (now - then).abs() <= 1e-6 * then);
        Pose::new(&if whole { points } else { self.unfolded(points) })
    }

    pub(crate) fn attachment_position(&self, attachment: Attachment) -> Vec3 {
        match attachment {
            Attachment::Bead(bead) => self.beads()[bead].position,
            Attachment::Body { body, local } => {
                let pose = self.pose(body);
                vec3::add(pose.centre, self.arm(body, &pose, local))
            }
        }
    }

    /// From a body's centre to a point given in its own axes.
    pub(crate) fn arm(&self, body: usize, pose: &Pose, local: Vec3) -> Vec3 {
        vec3::combine(&pose.axes(self.bodies()[body].tripod), local)
    }
}
