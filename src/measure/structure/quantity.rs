//! The kinds of constant that a structure has: the name, the unit and the natural size of each.

use crate::error::require;
use crate::measure::fit::{Constant, Everyday};
use crate::{Fluid, Result};
use std::f64::consts::{FRAC_PI_2, PI};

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

/// Which of an exact sphere's constants.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SphereConstant {
    /// The density.
    Density,
    /// The interior's shear modulus.
    ShearModulus,
    /// The interior's viscosity.
    Viscosity,
    /// One of the membrane's moduli: 0 shear, 1 area or 2 bending.
    MembraneModulus(usize),
    /// One of the membrane's viscosities, likewise.
    MembraneViscosity(usize),
    /// The membrane's mass per area.
    MassPerArea,
    /// The surface's tension.
    Tension,
}

/// Which length of a structure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Length {
    /// The radius of the sphere with a body's volume. The body grows about its lowest point, at its own density.
    BodySize,
    /// The height of a body's lowest point above the wall.
    BodyHeight,
    /// The length of a linker, which carries all that hangs on it. With a tether ensemble, the mean length.
    Tether,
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
    /// One loss angle of contacts that have a power law, in the order of their stiffnesses.
    ContactLossAngle(usize),
}

/// One way in which a contact or a membrane gives.
pub(crate) struct Deformation {
    name: &'static str,
    /// Whether its constants are torques per angle, and not forces per length.
    is_angular: bool,
}

const SHEAR: Deformation = Deformation { name: "shear", is_angular: false };
const BENDING: Deformation = Deformation { name: "bending", is_angular: true };
/// In the order of the constants of a [`Contact`](crate::Contact), and of a [`Membrane`](crate::Membrane).
pub(crate) const CONTACT_MODES: [Deformation; 4] = [
    SHEAR,
    Deformation { name: "normal", is_angular: false },
    BENDING,
    Deformation { name: "twist", is_angular: true },
];
pub(crate) const MEMBRANE_MODES: [Deformation; 3] =
    [SHEAR, Deformation { name: "area", is_angular: false }, BENDING];

impl Deformation {
    /// The unit of its constant, where that of a plain spring or dashpot is `linear`.
    fn unit(&self, linear: &'static str, angular: &'static str) -> &'static str {
        if self.is_angular { angular } else { linear }
    }

    /// The power of the size in the constants of contacts that are alike in all else.
    pub(crate) fn size_power(&self) -> i32 {
        if self.is_angular { 3 } else { 1 }
    }

    /// Its constant over that of a plain spring or dashpot at the distance `radius`.
    fn lever(&self, radius: f64) -> f64 {
        if self.is_angular { radius * radius } else { 1.0 }
    }
}

impl Quantity {
    /// Refuses a mode that does not exist. The other methods rely on that.
    pub(crate) fn check_mode(self) -> Result<()> {
        use SphereConstant::{MembraneModulus, MembraneViscosity};
        if let Self::ContactStiffness(mode) | Self::ContactFriction(mode) | Self::ContactLossAngle(mode) =
            self
        {
            require!(mode < CONTACT_MODES.len(), "quantity: a contact has no mode {mode}");
        } else if let Self::Sphere(MembraneModulus(mode) | MembraneViscosity(mode)) = self {
            require!(mode < MEMBRANE_MODES.len(), "quantity: a membrane has no constant {mode}");
        }
        Ok(())
    }

    /// What each of its members is.
    pub(super) fn member(self) -> &'static str {
        match self {
            Self::Spring(_) => "spring",
            Self::BodySpring(_) => "body spring",
            Self::Linker(_) | Self::Length(Length::Tether) => "linker",
            Self::ContactStiffness(_) | Self::ContactFriction(_) | Self::ContactLossAngle(_) => "contact",
            Self::Mass => "bead",
            Self::Sphere(_) | Self::Length(_) | Self::NumberDensity => "body",
        }
    }

    /// A constant with its name and its SI unit.
    pub(crate) fn constant(self, meaning: &'static str) -> Constant {
        let plain = |name: &str, unit| Constant::new(name, unit, meaning);
        let of_bond = |bond: &str, constant: BondConstant| match constant {
            BondConstant::Stiffness => plain(&format!("{bond}_stiffness"), "N/m"),
            BondConstant::Friction => plain(&format!("{bond}_friction"), "N s/m"),
            BondConstant::TransverseFriction => plain(&format!("{bond}_transverse_friction"), "N s/m"),
        };
        let of_mode = |part: &str, mode: &Deformation, kind: &str, linear, angular| {
            plain(&format!("{part}_{}_{kind}", mode.name), mode.unit(linear, angular))
        };
        match self {
            Self::Spring(constant) => of_bond("spring", constant),
            Self::Linker(constant) => of_bond("linker", constant),
            Self::BodySpring(constant) => of_bond("body_spring", constant),
            Self::ContactStiffness(mode) => {
                of_mode("contact", &CONTACT_MODES[mode], "stiffness", "N/m", "N m")
            }
            Self::ContactFriction(mode) => {
                of_mode("contact", &CONTACT_MODES[mode], "friction", "N s/m", "N m s")
            }
            Self::ContactLossAngle(mode) => {
                of_mode("contact", &CONTACT_MODES[mode], "loss_angle", "rad", "rad").between(0.0, FRAC_PI_2)
            }
            Self::Mass => plain("excess_mass", "kg").signed(),
            Self::NumberDensity => plain("number_density", "1/m^2"),
            Self::Length(Length::BodySize) => {
                plain("body_size", "m").positive().mistaken_for(Everyday::LENGTH)
            }
            Self::Length(Length::BodyHeight) => plain("body_height", "m").mistaken_for(Everyday::LENGTH),
            Self::Length(Length::Tether) => {
                plain("tether_length", "m").positive().mistaken_for(Everyday::LENGTH)
            }
            Self::Sphere(constant) => match constant {
                SphereConstant::Density => {
                    plain("particle_density", "kg/m^3").mistaken_for(Everyday::PARTICLE_DENSITY)
                }
                SphereConstant::ShearModulus => {
                    plain("shear_modulus", "Pa").mistaken_for(Everyday::modulus_below(10.0))
                }
                SphereConstant::Viscosity => plain("particle_viscosity", "Pa s"),
                SphereConstant::MembraneModulus(mode) => {
                    let (mode, in_kt) =
                        (&MEMBRANE_MODES[mode], Everyday { values: 0.1..1e4, hint: "1 kT is 4.1e-21 J" });
                    let modulus = of_mode("membrane", mode, "modulus", "N/m", "J");
                    if mode.is_angular { modulus.mistaken_for(in_kt) } else { modulus }
                }
                SphereConstant::MembraneViscosity(mode) => {
                    of_mode("membrane", &MEMBRANE_MODES[mode], "viscosity", "N s/m", "J s")
                }
                SphereConstant::MassPerArea => plain("membrane_mass", "kg/m^2").mistaken_for(Everyday {
                    values: 0.1..f64::INFINITY,
                    hint: "1 mg/m^2, or 100 ng/cm^2, is 1e-6 kg/m^2",
                }),
                SphereConstant::Tension => plain("tension", "N/m"),
            },
        }
    }

    /// The value at which it competes with the liquid around something of this `radius`. A search along that scale
    /// depends neither on its start nor on the units.
    pub(crate) fn scale(self, fluid: Fluid, omega: f64, radius: f64) -> f64 {
        let inertia = 1.0 + fluid.alpha(omega).norm() * radius;
        let (drag, viscosity) = (fluid.stokes_drag(radius) * inertia, fluid.viscosity().norm() * inertia);
        match self {
            Self::Spring(constant) | Self::Linker(constant) | Self::BodySpring(constant) => {
                if constant == BondConstant::Stiffness { omega * drag } else { drag }
            }
            Self::ContactStiffness(mode) => omega * drag * CONTACT_MODES[mode].lever(radius),
            Self::ContactFriction(mode) => drag * CONTACT_MODES[mode].lever(radius),
            // Halfway from a spring to a damper.
            Self::ContactLossAngle(_) => 0.5 * FRAC_PI_2,
            Self::Mass => drag / omega,
            Self::NumberDensity => 1.0 / (PI * radius * radius),
            Self::Length(_) => radius,
            Self::Sphere(constant) => match constant {
                SphereConstant::Density => fluid.density(),
                SphereConstant::ShearModulus => omega * viscosity,
                SphereConstant::Viscosity => viscosity,
                SphereConstant::MembraneModulus(mode) => {
                    omega * viscosity * radius * MEMBRANE_MODES[mode].lever(radius)
                }
                SphereConstant::MembraneViscosity(mode) => {
                    viscosity * radius * MEMBRANE_MODES[mode].lever(radius)
                }
                SphereConstant::MassPerArea => fluid.density() * radius,
                SphereConstant::Tension => omega * viscosity * radius,
            },
        }
    }
}
