//! Viscoelastic contacts between rigid bodies and the wall.

use super::{Model, Motion, append};
use crate::error::{element, require, span};
use crate::{C64, Result, Vec3};

/// The force per velocity ik/ω + ξ of a spring and a damper side by side. A stiffness at ω = 0 makes it infinite,
/// and no stiffness leaves it finite.
pub(crate) fn viscoelastic(stiffness: f64, friction: f64, omega: f64) -> C64 {
    C64::new(friction, if stiffness == 0.0 { 0.0 } else { stiffness / omega })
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

impl Model {
    /// From a body's centre to the point of the wall under it, where its contacts act.
    pub(crate) fn foot_arm(&self, body: usize) -> Vec3 {
        [0.0, 0.0, -self.pose(body).centre[2]]
    }

    /// All contacts, in the order added.
    pub fn contacts(&self) -> &[Contact] {
        &self.parts.contacts
    }

    /// Adds contacts and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a constant is negative, or if a body does
    /// not exist, is a line of beads or moves with the wall. [`Unsupported`](crate::Error::Unsupported)
    /// if there is no wall.
    pub fn add_contacts(&mut self, contacts: &[Contact]) -> Result<usize> {
        self.check_contacts(contacts)?;
        append(&mut self.parts.contacts, contacts.iter().copied())
    }

    /// Replaces the contacts from `first` on.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_contacts`], and if there are not that many contacts.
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
                self.bodies()[contact.body].motion() == Motion::Free,
                "{name} = {}: the body moves with the wall, so a contact would do nothing",
                contact.body
            );
            element("stiffness", i).all_non_negative(&contact.stiffness)?;
            element("friction", i).all_non_negative(&contact.friction)?;
        }
        Ok(())
    }
}
