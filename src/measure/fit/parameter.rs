//! A constant that a group of springs, linkers, contacts, beads or spheres shares in a fit.

use super::coordinate::Coordinate;
use super::{Length, SphereConstant};
use crate::error::{element, require};
use crate::{Bond, BondGradient, C64, Gradient, Model, Result};
use std::f64::consts::PI;

/// Which of a bond's constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BondConstant {
    /// The stiffness.
    Stiffness,
    /// The friction along it.
    Friction,
    /// The friction across it.
    TransverseFriction,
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

/// What a parameter of a fit stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// One constant of springs.
    Spring(BondConstant),
    /// One constant of linkers.
    Linker(BondConstant),
    /// One stiffness of contacts: 0 shear, 1 normal, 2 bending or 3 twist.
    ContactStiffness(usize),
    /// One friction of contacts, likewise.
    ContactFriction(usize),
    /// The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume
    /// and plain beads equally.
    Mass,
    /// The number density on an unbounded plane; it has no members.
    NumberDensity,
    /// One constant of body springs.
    BodySpring(BondConstant),
    /// One constant of exact spheres. Its members are their bodies.
    Sphere(SphereConstant),
    /// A length of the structure. Its members are bodies, or linkers for a tether.
    Length(Length),
}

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
    /// Checks that `model` has the members.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if it has not, and
    /// [`Unsupported`](crate::Error::Unsupported) for a number density in a periodic box.
    pub fn check(&self, model: &Model) -> Result<()> {
        let (count, what) = match self.quantity {
            Quantity::Spring(_) => (model.springs().len(), "springs"),
            Quantity::Linker(_) => (model.linkers().len(), "linkers"),
            Quantity::ContactStiffness(mode) | Quantity::ContactFriction(mode) => {
                require!(mode < 4, "quantity: a contact has no mode {mode}");
                (model.contacts().len(), "contacts")
            }
            Quantity::Mass => (model.beads().len(), "beads"),
            Quantity::Length(Length::Tether) => (model.linkers().len(), "linkers"),
            Quantity::Length(_) => (model.bodies().len(), "bodies"),
            Quantity::BodySpring(_) => (model.body_springs().len(), "body springs"),
            Quantity::Sphere(constant) => {
                let mut members = self.members.iter().enumerate();
                return members.try_for_each(|(i, &body)| constant.check(element("members", i), model, body));
            }
            Quantity::NumberDensity => {
                return Model::new(model.cell(), model.fluid()).set_number_density(self.start);
            }
        };
        self.members
            .iter()
            .enumerate()
            .try_for_each(|(i, &member)| element("members", i).index(member, count, what))
    }

    /// Gives the members `value` in `model`, a copy of `original`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the value is out of range.
    pub fn set(&self, value: f64, original: &Model, model: &mut Model) -> Result<()> {
        match self.quantity {
            Quantity::NumberDensity => model.set_number_density(value),
            Quantity::Length(length) => {
                self.members.iter().try_for_each(|&member| length.set(model, member, value))
            }
            Quantity::Mass => self
                .members
                .iter()
                .zip(original.mass_shares(&self.members))
                .try_for_each(|(&bead, share)| model.set_excess_masses(bead, &[share * value])),
            Quantity::Spring(constant) => self.members.iter().try_for_each(|&i| {
                let mut spring = model.springs()[i];
                constant.set(&mut spring.bond, value);
                model.set_springs(i, &[spring])
            }),
            Quantity::Linker(constant) => self.members.iter().try_for_each(|&i| {
                let mut linker = model.linkers()[i];
                constant.set(&mut linker.bond, value);
                model.set_linkers(i, &[linker])
            }),
            Quantity::BodySpring(constant) => self.members.iter().try_for_each(|&i| {
                let mut spring = model.body_springs()[i];
                constant.set(&mut spring.bond, value);
                model.set_body_springs(i, &[spring])
            }),
            Quantity::Sphere(constant) => {
                self.members.iter().try_for_each(|&body| constant.set(model, body, value))
            }
            Quantity::ContactStiffness(mode) | Quantity::ContactFriction(mode) => {
                self.members.iter().try_for_each(|&i| {
                    let mut contact = model.contacts()[i];
                    let elastic = matches!(self.quantity, Quantity::ContactStiffness(_));
                    (if elastic { &mut contact.stiffness } else { &mut contact.friction })[mode] = value;
                    model.set_contacts(i, &[contact])
                })
            }
        }
    }

    /// The derivative of the impedance, given the load, its gradient and the number density. For a length it
    /// is given as zero, since that takes further solves.
    pub fn derivative(&self, original: &Model, load: C64, gradient: &Gradient, density: f64) -> C64 {
        let sum =
            |of: &dyn Fn(usize) -> C64| density * self.members.iter().map(|&member| of(member)).sum::<C64>();
        match self.quantity {
            Quantity::NumberDensity => load,
            Quantity::Length(_) => C64::default(),
            Quantity::Mass => {
                density
                    * self
                        .members
                        .iter()
                        .zip(original.mass_shares(&self.members))
                        .map(|(&bead, share)| share * gradient.masses[bead])
                        .sum::<C64>()
            }
            Quantity::Spring(constant) => sum(&|i| constant.derivative(&gradient.springs[i])),
            Quantity::Linker(constant) => sum(&|i| constant.derivative(&gradient.linkers[i])),
            Quantity::BodySpring(constant) => sum(&|i| constant.derivative(&gradient.body_springs[i])),
            Quantity::Sphere(constant) => sum(&|body| {
                original
                    .sphere_index(body)
                    .map_or(C64::default(), |index| constant.derivative(&gradient.spheres[index]))
            }),
            Quantity::ContactStiffness(mode) => sum(&|i| gradient.contacts[i].stiffness[mode]),
            Quantity::ContactFriction(mode) => sum(&|i| gradient.contacts[i].friction[mode]),
        }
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

    /// The axis along which it is sought. That is scaled by the value at which the constant competes
    /// with the structure's drag at `omega`, so it does not depend on the start or on the units.
    pub(super) fn coordinate(&self, model: &Model, omega: f64) -> Result<Coordinate> {
        let fluid = model.fluid_at(omega)?;
        let radius = if model.radii().next().is_none() { 1.0 } else { model.equivalent_radius() };
        let drag = fluid.stokes_drag(radius) * (1.0 + fluid.alpha(omega).norm() * radius);
        // Bending and twist are torques per angle.
        let lever = |mode: usize| if mode < 2 { 1.0 } else { radius * radius };
        Ok(match self.quantity {
            Quantity::Spring(constant) | Quantity::Linker(constant) | Quantity::BodySpring(constant) => {
                Coordinate::non_negative(if constant == BondConstant::Stiffness {
                    omega * drag
                } else {
                    drag
                })
            }
            Quantity::Sphere(constant) => Coordinate::non_negative(constant.scale(
                fluid,
                omega,
                model.exact_sphere(self.members[0])?.radius,
            )),
            Quantity::ContactStiffness(mode) => Coordinate::non_negative(omega * drag * lever(mode)),
            Quantity::ContactFriction(mode) => Coordinate::non_negative(drag * lever(mode)),
            Quantity::Mass => {
                let volume: f64 = self.members.iter().map(|&bead| model.displaced_volume(bead)).sum();
                Coordinate::signed(fluid.density() * volume.abs(), drag / omega)
            }
            Quantity::Length(length) => length.coordinate(model, self.members[0]),
            Quantity::NumberDensity => Coordinate::amplitude(1.0 / (PI * radius * radius)),
        })
    }
}
