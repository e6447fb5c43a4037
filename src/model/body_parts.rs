//! What acts on whole bodies, with beads or without: springs to other things, traps, and external forces.

use super::{Attachment, Bond, BondSpan, ModeForce, Model, append};
use crate::error::{element, require, span};
use crate::numerics::{ZERO, memory};
use crate::{Phasor3, Result};

/// A bond between any two points of the structure. It joins periodic images as a [`Spring`](super::Spring) does.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BodySpring {
    /// Its two ends, which must not be on one body.
    pub ends: [Attachment; 2],
    /// The constants.
    pub bond: Bond,
}

impl BodySpring {
    /// A spring between two points.
    pub fn new(ends: [Attachment; 2], bond: Bond) -> Self {
        Self { ends, bond }
    }
}

/// A harmonic well fixed in the laboratory that holds a body at its centre. Each array has three entries for
/// translation along x, y and z, and three for rotation about them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct BodyTrap {
    /// The body that it holds.
    pub body: usize,
    /// Forces per length, and then torques per angle.
    pub stiffness: [f64; 6],
    /// The holder's own friction against the laboratory, such as a cantilever's.
    pub friction: [f64; 6],
    /// The holder's own effective mass, and then its moments of inertia.
    pub mass: [f64; 6],
}

impl BodyTrap {
    /// A trap with no friction or mass of its own.
    pub fn new(body: usize, stiffness: [f64; 6]) -> Self {
        Self { body, stiffness, friction: [0.0; 6], mass: [0.0; 6] }
    }
}

impl Model {
    /// All springs between attachments, in the order added.
    pub fn body_springs(&self) -> &[BodySpring] {
        &self.parts.body_springs
    }

    /// Adds springs between attachments, and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a bead or a body does not exist, a constant is
    /// negative, or a spring has zero length or both ends on one body.
    pub fn add_body_springs(&mut self, springs: &[BodySpring]) -> Result<usize> {
        let settled = self.settled_body_springs(springs)?;
        append(&mut self.parts.body_springs, settled.into_iter())
    }

    /// Replaces the springs between attachments from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_body_springs`], and if there are not that many.
    pub fn set_body_springs(&mut self, first: usize, springs: &[BodySpring]) -> Result<()> {
        let range = span(first, springs.len(), self.body_springs().len(), "body springs")?;
        let settled = self.settled_body_springs(springs)?;
        self.parts.body_springs[range].copy_from_slice(&settled);
        Ok(())
    }

    pub(crate) fn body_spring_span(&self, spring: &BodySpring) -> BondSpan {
        let [first, second] = spring.ends.map(|end| self.attachment_position(end));
        self.span_between(first, second, None)
    }

    /// The body that an attachment is on, if any.
    pub(crate) fn body_under(&self, attachment: Attachment) -> Option<usize> {
        match attachment {
            Attachment::Bead(bead) => self.body_of(bead),
            Attachment::Body { body, .. } => Some(body),
        }
    }

    /// The springs, validated and each with a rest length.
    fn settled_body_springs(&self, springs: &[BodySpring]) -> Result<Vec<BodySpring>> {
        let mut settled = memory::with_room(springs.len())?;
        for (i, spring) in springs.iter().enumerate() {
            spring.ends.iter().try_for_each(|&end| self.check_attachment(i, end))?;
            if let [Some(first), Some(second)] = spring.ends.map(|end| self.body_under(end)) {
                require!(first != second, "bodies[{i}] = {first}: the spring has both its ends on that body");
            }
            let span = self.body_spring_span(spring);
            span.check_length(element("xyz", i), format_args!("the spring"))?;
            settled.push(BodySpring { bond: spring.bond.settled(i, span.length)?, ..*spring });
        }
        Ok(settled)
    }

    /// All traps on bodies, in the order added.
    pub fn body_traps(&self) -> &[BodyTrap] {
        &self.parts.body_traps
    }

    /// Adds traps on bodies, and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a body does not exist or a constant is negative.
    pub fn add_body_traps(&mut self, traps: &[BodyTrap]) -> Result<usize> {
        self.check_body_traps(traps)?;
        append(&mut self.parts.body_traps, traps.iter().copied())
    }

    /// Replaces the traps on bodies from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_body_traps`], and if there are not that many.
    pub fn set_body_traps(&mut self, first: usize, traps: &[BodyTrap]) -> Result<()> {
        let range = span(first, traps.len(), self.body_traps().len(), "body traps")?;
        self.check_body_traps(traps)?;
        self.parts.body_traps[range].copy_from_slice(traps);
        Ok(())
    }

    fn check_body_traps(&self, traps: &[BodyTrap]) -> Result<()> {
        for (i, trap) in traps.iter().enumerate() {
            self.check_body(element("bodies", i), trap.body)?;
            element("stiffness", i).all_non_negative(&trap.stiffness)?;
            element("friction", i).all_non_negative(&trap.friction)?;
            element("mass", i).all_non_negative(&trap.mass)?;
        }
        Ok(())
    }

    /// Sets the external oscillating force at the centre, and then the torque, on each body from `first` on.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are not that many bodies, if a number is not
    /// finite, or for a torque on one bead or a line of beads, whose spin is undefined.
    pub fn set_body_forces(&mut self, first: usize, loads: &[[Phasor3; 2]]) -> Result<()> {
        let range = span(first, loads.len(), self.bodies().len(), "bodies")?;
        for (i, [force, torque]) in loads.iter().enumerate() {
            element("forces", i).all_finite_complex(force)?;
            element("torques", i).all_finite_complex(torque)?;
            if *torque != [ZERO; 3] {
                self.check_solid_body(element("the body of torques", i), first + i)?;
            }
        }
        for (body, &[force, torque]) in self.parts.bodies[range].iter_mut().zip(loads) {
            (body.force, body.torque) = (force, torque);
        }
        Ok(())
    }

    pub(crate) fn mode_force(&self) -> Option<ModeForce> {
        self.parts.mode_force
    }

    pub(crate) fn set_mode_force(&mut self, force: ModeForce) {
        self.parts.mode_force = Some(force);
    }

    /// Whether anything but the wall drives the structure.
    pub(crate) fn has_external_forces(&self) -> bool {
        self.beads().iter().any(|bead| bead.force != [ZERO; 3])
            || self.bodies().iter().any(|body| body.force != [ZERO; 3] || body.torque != [ZERO; 3])
            || self.parts.mode_force.is_some()
    }

    /// Removes every external force.
    pub(crate) fn clear_forces(&mut self) {
        self.parts.beads.iter_mut().for_each(|bead| bead.force = [ZERO; 3]);
        self.parts.bodies.iter_mut().for_each(|body| (body.force, body.torque) = ([ZERO; 3], [ZERO; 3]));
        self.parts.mode_force = None;
    }
}
