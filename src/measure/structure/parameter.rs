//! One value that some parts of a structure share: how it is set, its derivative, and the axis along which it is sought.

use super::quantity::{BondConstant, Length, Quantity, SphereConstant};
use crate::error::{Arg, element, require};
use crate::measure::fit::Coordinate;
use crate::{Bond, BondGradient, C64, Gradient, Interior, Membrane, Model, Result, SphereGradient};
use std::collections::HashSet;

/// A length is sought within this factor of the structure's own.
const LENGTH_RATIO: f64 = 20.0;
/// A height's axis is linear up to this share of the body's size.
const LOW: f64 = 0.1;

/// One value that a fit seeks; [`Fit::add_parameter`](crate::Fit::add_parameter) makes it.
#[derive(Clone, Debug)]
pub struct Parameter {
    /// What it stands for.
    pub quantity: Quantity,
    /// The springs, linkers, contacts, beads or bodies that share it.
    pub members: Vec<usize>,
    /// Where the search begins.
    pub start: f64,
}

impl Parameter {
    /// Refuses members that a quantity cannot have, or that one of the `others` has taken.
    pub(crate) fn check_beside<'a>(&self, others: impl Iterator<Item = &'a Self>) -> Result<()> {
        require!(
            self.members.is_empty() == (self.quantity == Quantity::NumberDensity),
            "n = {}: a number density has no members, and all else has some",
            self.members.len()
        );
        let mut rivals = others.filter(|other| other.quantity == self.quantity).peekable();
        require!(
            !self.members.is_empty() || rivals.peek().is_none(),
            "quantity: the number density is fitted already"
        );
        let mut taken: HashSet<usize> = rivals.flat_map(|other| other.members.iter().copied()).collect();
        for (i, &member) in self.members.iter().enumerate() {
            require!(taken.insert(member), "members[{i}] = {member}: that constant is fitted already");
        }
        Ok(())
    }

    /// Checks that `model` has the members.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if it has not, and
    /// [`Unsupported`](crate::Error::Unsupported) for a number density in a periodic box.
    pub fn check(&self, model: &Model) -> Result<()> {
        self.quantity.check_mode()?;
        let mut members = self.members.iter().enumerate().map(|(i, &member)| (element("members", i), member));
        let (count, what) = match self.quantity {
            Quantity::Spring(_) => (model.springs().len(), "springs"),
            Quantity::BodySpring(_) => (model.body_springs().len(), "body springs"),
            Quantity::Linker(_) | Quantity::Length(Length::Tether) => (model.linkers().len(), "linkers"),
            Quantity::ContactStiffness(_) | Quantity::ContactFriction(_) => {
                (model.contacts().len(), "contacts")
            }
            Quantity::ContactLossAngle(_) => {
                return members.try_for_each(|(name, contact)| {
                    name.index(contact, model.contacts().len(), "contacts")?;
                    require!(
                        model.contacts()[contact].power_law.is_some(),
                        "{name} = {contact}: the contact has no power law; give it one with set_contact_power_law first"
                    );
                    Ok(())
                });
            }
            Quantity::Mass => (model.beads().len(), "beads"),
            Quantity::Length(_) => (model.bodies().len(), "bodies"),
            Quantity::Sphere(constant) => {
                return members.try_for_each(|(name, body)| constant.check(name, model, body));
            }
            Quantity::NumberDensity => {
                return Model::new(model.cell(), model.fluid()).set_number_density(self.start);
            }
        };
        members.try_for_each(|(name, member)| name.index(member, count, what))
    }

    /// Each member, with the share of the value that it takes. Only a mass is divided up.
    fn shares(&self, original: &Model) -> impl Iterator<Item = (usize, f64)> {
        let shares =
            if self.quantity == Quantity::Mass { original.mass_shares(&self.members) } else { Vec::new() };
        self.members.iter().copied().zip(shares.into_iter().chain(std::iter::repeat(1.0)))
    }

    /// Gives the members `value` in `model`, a copy of `original`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the value is out of range.
    pub fn set(&self, value: f64, original: &Model, model: &mut Model) -> Result<()> {
        if self.quantity == Quantity::NumberDensity {
            return model.set_number_density(value);
        }
        self.shares(original).try_for_each(|(member, share)| self.quantity.set(model, member, share * value))
    }

    /// The derivative of the impedance, given the load, its gradient and the number density. For a length or
    /// a loss angle it is given as zero, since those need further solves or the frequency.
    pub fn derivative(&self, original: &Model, load: C64, gradient: &Gradient, density: f64) -> C64 {
        if self.quantity == Quantity::NumberDensity {
            return load;
        }
        let of_member =
            |(member, share): (usize, f64)| share * self.quantity.derivative(original, member, gradient);
        density * self.shares(original).map(of_member).sum::<C64>()
    }

    /// The derivative of the load of this `model` if the parameter is a loss angle, and otherwise zero.
    pub(super) fn by_loss_angle(&self, model: &Model, omega: f64, gradient: &Gradient) -> C64 {
        let Quantity::ContactLossAngle(mode) = self.quantity else { return C64::default() };
        let of_member = |&member: &usize| {
            let contact = model.contacts()[member];
            // A rigid contact has no loss, whatever its angle.
            let stiffness = Some(contact.stiffness[mode]).filter(|own| own.is_finite()).unwrap_or(0.0);
            gradient.contacts[member].stiffness[mode] * stiffness * contact.dispersion_per_angle(omega)
        };
        self.members.iter().map(of_member).sum()
    }

    /// The value and its derivative at `x` on a local axis that is 0 at the start: relative for a mass,
    /// and otherwise logarithmic within 20 e-foldings. Fits do not use it, since it cannot leave zero.
    #[doc(hidden)]
    pub fn at(&self, x: f64) -> (f64, f64) {
        const E_FOLDINGS: f64 = 20.0;
        if self.quantity == Quantity::Mass {
            return (self.start * (1.0 + x), self.start);
        }
        let squashed = (x / E_FOLDINGS).tanh();
        let value = self.start * (E_FOLDINGS * squashed).exp();
        (value, value * (1.0 - squashed * squashed))
    }

    pub(super) fn length(&self) -> Option<Length> {
        if let Quantity::Length(length) = self.quantity { Some(length) } else { None }
    }

    /// For a `model` that has its members, at a typical frequency.
    pub(super) fn coordinate(&self, model: &Model, omega: f64) -> Result<Coordinate> {
        let fluid = model.fluid_at(omega)?;
        let radius = match self.quantity {
            Quantity::Sphere(_) => model.exact_sphere(self.members[0])?.radius,
            _ if model.radii().next().is_none() => 1.0,
            _ => model.equivalent_radius(),
        };
        let scale = self.quantity.scale(fluid, omega, radius);
        let around =
            |own: f64| Coordinate::between(own / LENGTH_RATIO, own, own * LENGTH_RATIO, own / LENGTH_RATIO);
        Ok(match self.quantity {
            Quantity::NumberDensity => Coordinate::amplitude(scale),
            Quantity::Mass => {
                let volume: f64 = self.members.iter().map(|&bead| model.displaced_volume(bead)).sum();
                Coordinate::signed(fluid.density() * volume.abs(), scale)
            }
            Quantity::Length(Length::BodySize) => around(model.body_size(self.members[0])),
            Quantity::Length(Length::Tether) => around(model.linker_span(self.members[0]).length),
            Quantity::Length(Length::BodyHeight) => {
                let size = model.body_size(self.members[0]);
                let typical = model.body_height(self.members[0]).max(LOW * size);
                Coordinate::between(0.0, typical, LENGTH_RATIO * typical.max(size), LOW * size)
            }
            Quantity::ContactLossAngle(_) => Coordinate::loss_angle(),
            _ => Coordinate::non_negative(scale),
        })
    }
}

impl Quantity {
    /// Gives one `member` a value.
    pub(crate) fn set(self, model: &mut Model, member: usize, value: f64) -> Result<()> {
        match self {
            Self::NumberDensity => model.set_number_density(value),
            Self::Mass => model.set_excess_masses(member, &[value]),
            Self::Length(Length::BodySize) => model.set_body_size(member, value),
            Self::Length(Length::BodyHeight) => model.set_body_height(member, value),
            Self::Length(Length::Tether) => model.set_tether_length(member, value),
            Self::Sphere(constant) => constant.set(model, member, value),
            Self::Spring(constant) => {
                let mut spring = model.springs()[member];
                constant.set(&mut spring.bond, value);
                model.set_springs(member, &[spring])
            }
            Self::Linker(constant) => {
                let mut linker = model.linkers()[member];
                constant.set(&mut linker.bond, value);
                model.set_linkers(member, &[linker])
            }
            Self::BodySpring(constant) => {
                let mut spring = model.body_springs()[member];
                constant.set(&mut spring.bond, value);
                model.set_body_springs(member, &[spring])
            }
            Self::ContactStiffness(mode) | Self::ContactFriction(mode) => {
                let mut contact = model.contacts()[member];
                let is_elastic = matches!(self, Self::ContactStiffness(_));
                (if is_elastic { &mut contact.stiffness } else { &mut contact.friction })[mode] = value;
                model.set_contacts(member, &[contact])
            }
            Self::ContactLossAngle(mode) => {
                let mut contact = model.contacts()[member];
                contact.power_law.iter_mut().for_each(|law| law.loss_angle[mode] = value);
                model.set_contacts(member, &[contact])
            }
        }
    }

    /// Of the load, by the value of one `member`.
    fn derivative(self, model: &Model, member: usize, gradient: &Gradient) -> C64 {
        match self {
            Self::NumberDensity | Self::Length(_) | Self::ContactLossAngle(_) => C64::default(),
            Self::Mass => gradient.masses[member],
            Self::Spring(constant) => constant.derivative(&gradient.springs[member]),
            Self::Linker(constant) => constant.derivative(&gradient.linkers[member]),
            Self::BodySpring(constant) => constant.derivative(&gradient.body_springs[member]),
            Self::ContactStiffness(mode) => gradient.contacts[member].stiffness[mode],
            Self::ContactFriction(mode) => gradient.contacts[member].friction[mode],
            Self::Sphere(constant) => model
                .sphere_index(member)
                .map_or(C64::default(), |index| constant.derivative(&gradient.spheres[index])),
        }
    }
}

impl BondConstant {
    fn set(self, bond: &mut Bond, value: f64) {
        match self {
            Self::Stiffness => bond.stiffness = value,
            Self::Friction => bond.friction = value,
            Self::TransverseFriction => bond.transverse_friction = value,
        }
    }

    fn derivative(self, gradient: &BondGradient) -> C64 {
        match self {
            Self::Stiffness => gradient.stiffness,
            Self::Friction => gradient.friction,
            Self::TransverseFriction => gradient.transverse_friction,
        }
    }
}

impl SphereConstant {
    /// Checks that `body` is a sphere which has this constant.
    fn check(self, name: Arg, model: &Model, body: usize) -> Result<()> {
        let sphere = model.sphere_named(name, body)?;
        let (has_part, part) = match self {
            Self::Density => return Ok(()),
            Self::ShearModulus | Self::Viscosity => (sphere.interior.is_some(), "interior"),
            Self::Tension => (sphere.tension.is_some(), "tension"),
            _ => (sphere.membrane.is_some(), "membrane"),
        };
        require!(
            has_part,
            "{name} = {body}: the sphere has no {part}; give it one with set_sphere_{part} first"
        );
        Ok(())
    }

    fn set(self, model: &mut Model, body: usize, value: f64) -> Result<()> {
        let sphere = model.exact_sphere(body)?;
        let mut interior = sphere.interior.unwrap_or(Interior::new(0.0, 0.0));
        let mut membrane = sphere.membrane.unwrap_or(Membrane::new([0.0; 3], [0.0; 3], 0.0));
        match self {
            Self::Density => return model.set_sphere_density(body, value),
            Self::Tension => return model.set_sphere_tension(body, value),
            Self::ShearModulus => interior.shear_modulus = value,
            Self::Viscosity => interior.viscosity = value,
            Self::MembraneModulus(mode) => membrane.moduli[mode] = value,
            Self::MembraneViscosity(mode) => membrane.viscosities[mode] = value,
            Self::MassPerArea => membrane.mass_per_area = value,
        }
        match self {
            Self::ShearModulus | Self::Viscosity => model.set_sphere_interior(body, interior),
            _ => model.set_sphere_membrane(body, membrane),
        }
    }

    fn derivative(self, gradient: &SphereGradient) -> C64 {
        match self {
            Self::Density => gradient.density,
            Self::ShearModulus => gradient.shear_modulus,
            Self::Viscosity => gradient.viscosity,
            Self::MembraneModulus(mode) => gradient.membrane_moduli[mode],
            Self::MembraneViscosity(mode) => gradient.membrane_viscosities[mode],
            Self::MassPerArea => gradient.mass_per_area,
            Self::Tension => gradient.tension,
        }
    }
}
