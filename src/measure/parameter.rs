//! A constant that a group of springs, linkers, contacts or beads shares in a fit.

use crate::error::{element, require};
use crate::numerics::ZERO;
use crate::{Bond, BondGradient, C64, Gradient, Model, Result};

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
    /// The total excess mass of beads, shared as it is now, or equally if that is zero.
    Mass,
    /// The number density on an unbounded plane; it has no members.
    NumberDensity,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub quantity: Quantity,
    pub members: Vec<usize>,
    pub start: f64,
}

impl Parameter {
    pub fn check(&self, model: &Model) -> Result<()> {
        let (count, what) = match self.quantity {
            Quantity::Spring(_) => (model.springs().len(), "springs"),
            Quantity::Linker(_) => (model.linkers().len(), "linkers"),
            Quantity::ContactStiffness(mode) | Quantity::ContactFriction(mode) => {
                require!(mode < 4, "quantity: a contact has no mode {mode}");
                (model.contacts().len(), "contacts")
            }
            Quantity::Mass => (model.beads().len(), "beads"),
            Quantity::NumberDensity => return model.clone().set_number_density(self.start),
        };
        self.members
            .iter()
            .enumerate()
            .try_for_each(|(i, &member)| element("members", i).index(member, count, what))
    }

    /// Each bead's share of a mass.
    fn shares(&self, original: &Model) -> Vec<f64> {
        let masses = self.members.iter().map(|&bead| original.beads()[bead].excess_mass);
        let total: f64 = masses.clone().sum();
        masses.map(|mass| if total == 0.0 { 1.0 / self.members.len() as f64 } else { mass / total }).collect()
    }

    /// Gives the members `value` in `model`, a copy of `original`.
    pub fn set(&self, value: f64, original: &Model, model: &mut Model) -> Result<()> {
        match self.quantity {
            Quantity::NumberDensity => model.set_number_density(value),
            Quantity::Mass => self
                .members
                .iter()
                .zip(self.shares(original))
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

    /// The derivative of the impedance, given the load, its gradient and the number density.
    pub fn derivative(&self, original: &Model, load: C64, gradient: &Gradient, density: f64) -> C64 {
        let sum =
            |of: &dyn Fn(usize) -> C64| density * self.members.iter().map(|&member| of(member)).sum::<C64>();
        match self.quantity {
            Quantity::NumberDensity => load,
            Quantity::Mass => {
                density
                    * self
                        .members
                        .iter()
                        .zip(self.shares(original))
                        .fold(ZERO, |sum, (&bead, share)| sum + share * gradient.masses[bead])
            }
            Quantity::Spring(constant) => sum(&|i| constant.derivative(&gradient.springs[i])),
            Quantity::Linker(constant) => sum(&|i| constant.derivative(&gradient.linkers[i])),
            Quantity::ContactStiffness(mode) => sum(&|i| gradient.contacts[i].stiffness[mode]),
            Quantity::ContactFriction(mode) => sum(&|i| gradient.contacts[i].friction[mode]),
        }
    }

    /// The value, and its derivative, at the unit-free coordinate `x` that is 0 at the start. All but a
    /// mass are positive and vary by their logarithm, which saturates so that no step overflows.
    pub fn at(&self, x: f64) -> (f64, f64) {
        const E_FOLDINGS: f64 = 20.0;
        if self.quantity == Quantity::Mass {
            return (self.start * (1.0 + x), self.start);
        }
        let squashed = (x / E_FOLDINGS).tanh();
        let value = self.start * (E_FOLDINGS * squashed).exp();
        (value, value * (1.0 - squashed * squashed))
    }
}
