//! Viscoelastic contacts between rigid bodies and the wall.

use super::gaps::{NARROWEST_TO_WALL, is_clear_of_wall};
use super::{Model, Motion, admit, append};
use crate::error::{arg, element, require, span};
use crate::numerics::memory;
use crate::{C64, Result, Vec3};
use std::f64::consts::FRAC_PI_2;

/// A sphere that moves cannot touch the wall. It keeps this gap unless it is given another, in radii.
pub(crate) const USUAL_GAP: f64 = 0.05;

/// The force per velocity ik/ω + ξ of a spring and a damper side by side. A stiffness at ω = 0 makes it infinite,
/// and no stiffness leaves it finite.
pub(crate) fn viscoelastic(stiffness: f64, friction: f64, omega: f64) -> C64 {
    C64::new(friction, if stiffness == 0.0 { 0.0 } else { stiffness / omega })
}

/// The one causal law whose loss `angle` φ is the same at all frequencies: (-iω/ω_ref)^(2φ/π), where `ratio` is
/// ω/ω_ref. See Kjartansson (J. Geophys. Res. 84, 4737, 1979).
pub(crate) fn power_law(angle: f64, ratio: f64) -> C64 {
    // Written so, a damper has no stiffness at all, where a cosine would leave its rounding.
    ratio.powf(angle / FRAC_PI_2) * C64::new((FRAC_PI_2 - angle).sin(), -angle.sin())
}

/// Makes each stiffness k of a contact a power law with a constant loss angle φ: k (-iω/ω_ref)^(2φ/π).
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ContactPowerLaw {
    /// The angular frequency ω_ref at which the stiffnesses are given.
    pub omega: f64,
    /// In radians, from 0 for a spring to π/2 for a damper.
    pub loss_angle: [f64; 4],
}

impl ContactPowerLaw {
    /// A law with these constants.
    pub fn new(omega: f64, loss_angle: [f64; 4]) -> Self {
        Self { omega, loss_angle }
    }
}

/// A viscoelastic joint between a free body and the wall, at the point under the body's centre.
/// Both arrays run shear, normal, bending, twist; the last two are torques per angle or its rate.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Contact {
    /// The body.
    pub body: usize,
    /// Elastic constants. An infinite one makes the contact rigid in that way.
    pub stiffness: [f64; 4],
    /// Friction constants.
    pub friction: [f64; 4],
    /// Without it, the stiffnesses are plain springs.
    pub power_law: Option<ContactPowerLaw>,
}

impl Contact {
    /// A contact for one body.
    pub fn new(body: usize, stiffness: [f64; 4], friction: [f64; 4]) -> Self {
        Self { body, stiffness, friction, power_law: None }
    }

    /// The complex stiffness of one `mode`, over its constant.
    pub(crate) fn dispersion(&self, mode: usize, omega: f64) -> C64 {
        self.power_law.map_or(1.0.into(), |law| power_law(law.loss_angle[mode], omega / law.omega))
    }

    /// The derivative of the log of that by the loss angle.
    pub(crate) fn dispersion_per_angle(&self, omega: f64) -> C64 {
        self.power_law.map_or(0.0.into(), |law| C64::new((omega / law.omega).ln() / FRAC_PI_2, -1.0))
    }

    /// The force per velocity in one `mode` that is not rigid, or the torque per angular velocity.
    pub(crate) fn impedance(&self, mode: usize, omega: f64) -> C64 {
        let (stiffness, friction) = (self.stiffness[mode], self.friction[mode]);
        // At ω = 0 a power law is as infinite as a spring, unless it is a damper.
        match self.power_law.filter(|_| stiffness > 0.0) {
            Some(law) if law.loss_angle[mode] == FRAC_PI_2 => (friction + stiffness / law.omega).into(),
            Some(_) if omega > 0.0 => {
                friction + viscoelastic(stiffness, 0.0, omega) * self.dispersion(mode, omega)
            }
            _ => viscoelastic(stiffness, friction, omega),
        }
    }
}

impl Model {
    /// From a body's centre to the point of the wall under it, where its contacts act.
    pub(crate) fn foot_arm(&self, body: usize) -> Vec3 {
        [0.0, 0.0, -self.pose(body).centre[2]]
    }

    /// Adds a free exact sphere over the point `xy` of the wall, with a contact of this `stiffness` and `friction`, and
    /// returns its body. Its `gap` to the wall is 0.05 radii unless it is given.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_exact_sphere`] and [`Model::add_contacts`], and if the gap is under 0.002 radii.
    pub fn add_sphere_on_contact(
        &mut self,
        [x, y]: [f64; 2],
        radius: f64,
        density: f64,
        stiffness: [f64; 4],
        friction: [f64; 4],
        gap: Option<f64>,
    ) -> Result<usize> {
        self.cell.require_wall("a contact")?;
        arg("radius").positive(radius)?;
        arg("xy").all_finite(&[x, y])?;
        let gap = gap.unwrap_or(USUAL_GAP * radius);
        require!(
            gap.is_finite() && is_clear_of_wall(gap / radius),
            "gap = {gap:?}: a sphere that moves needs at least {NARROWEST_TO_WALL} radii"
        );
        for (name, stiffness) in ["shear", "normal", "bending", "twist"].into_iter().zip(stiffness) {
            require!(stiffness >= 0.0, "{name} = {stiffness:?}: must be 0 or more, or infinite for rigid");
        }
        arg("friction").all_non_negative(&friction)?;
        // With that room, the contact cannot fail once the sphere is there.
        admit(self.contacts().len() + 1)?;
        memory::reserve(&mut self.parts.contacts, 1)?;
        let body = self.add_exact_sphere([x, y, radius + gap], radius, density, Motion::Free)?;
        self.parts.contacts.push(Contact::new(body, stiffness, friction));
        Ok(body)
    }

    /// All contacts, in the order added.
    pub fn contacts(&self) -> &[Contact] {
        &self.parts.contacts
    }

    /// Adds contacts and returns the index of the first.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a constant is out of range, or if a body does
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
                "{name} = {}: the body moves with the wall, so a contact would do nothing; make it free, \
                 or use `add_sphere_on_contact`",
                contact.body
            );
            let finite = contact.stiffness.map(|own| if own == f64::INFINITY { 0.0 } else { own });
            element("stiffness", i).all_non_negative(&finite)?;
            element("friction", i).all_non_negative(&contact.friction)?;
            if let Some(ContactPowerLaw { omega, loss_angle }) = contact.power_law {
                arg("omega").positive(omega)?;
                require!(
                    loss_angle.iter().all(|angle| (0.0..=FRAC_PI_2).contains(angle)),
                    "loss_angle[{i}] = {loss_angle:?}: each must lie between 0 and pi/2 rad; they are not in degrees"
                );
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_power_law_runs_from_a_spring_to_a_damper() {
        let power_law = Some(ContactPowerLaw::new(2.0, [0.0, 0.5 * FRAC_PI_2, FRAC_PI_2, 0.0]));
        let contact = Contact { power_law, ..Contact::new(0, [3.0; 4], [0.5; 4]) };
        // Halfway, i k/ω √(-iω/ω_ref) = k (1 + i)/√(2 ω ω_ref).
        for (mode, expected) in
            [C64::new(0.5, 0.75), C64::new(1.25, 0.75), C64::new(2.0, 0.0)].iter().enumerate()
        {
            assert!((contact.impedance(mode, 4.0) - expected).norm() < 1e-15);
        }
    }
}
