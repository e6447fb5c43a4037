//! The constants of exact spheres that a fit can seek.

use crate::error::{Arg, require};
use crate::{C64, Fluid, Interior, Membrane, Model, Result, SphereGradient};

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

/// The index of a membrane's bending constant, which is an energy.
const BENDING: usize = 2;

impl SphereConstant {
    /// Checks that `body` is a sphere which has this constant.
    pub(super) fn check(self, name: Arg, model: &Model, body: usize) -> Result<()> {
        let sphere = model.sphere_named(name, body)?;
        if let Self::MembraneModulus(index) | Self::MembraneViscosity(index) = self {
            require!(index <= BENDING, "quantity: a membrane has no constant {index}");
        }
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

    pub(super) fn set(self, model: &mut Model, body: usize, value: f64) -> Result<()> {
        let sphere = model.exact_sphere(body)?;
        let mut interior = sphere.interior.unwrap_or(Interior::new(0.0, 0.0));
        let mut membrane = sphere.membrane.unwrap_or(Membrane::new([0.0; 3], [0.0; 3], 0.0));
        match self {
            Self::Density => return model.set_sphere_density(body, value),
            Self::Tension => return model.set_sphere_tension(body, value),
            Self::ShearModulus => interior.shear_modulus = value,
            Self::Viscosity => interior.viscosity = value,
            Self::MembraneModulus(index) => membrane.moduli[index] = value,
            Self::MembraneViscosity(index) => membrane.viscosities[index] = value,
            Self::MassPerArea => membrane.mass_per_area = value,
        }
        match self {
            Self::ShearModulus | Self::Viscosity => model.set_sphere_interior(body, interior),
            _ => model.set_sphere_membrane(body, membrane),
        }
    }

    pub(super) fn derivative(self, gradient: &SphereGradient) -> C64 {
        match self {
            Self::Density => gradient.density,
            Self::ShearModulus => gradient.shear_modulus,
            Self::Viscosity => gradient.viscosity,
            Self::MembraneModulus(index) => gradient.membrane_moduli[index],
            Self::MembraneViscosity(index) => gradient.membrane_viscosities[index],
            Self::MassPerArea => gradient.mass_per_area,
            Self::Tension => gradient.tension,
        }
    }

    /// The value at which it competes with the liquid around a sphere of this `radius`.
    pub(in crate::measure) fn scale(self, fluid: Fluid, omega: f64, radius: f64) -> f64 {
        let viscosity = fluid.viscosity().norm() * (1.0 + fluid.alpha(omega).norm() * radius);
        let of_membrane = |index: usize| viscosity * radius.powi(if index == BENDING { 3 } else { 1 });
        match self {
            Self::Density => fluid.density(),
            Self::ShearModulus => omega * viscosity,
            Self::Viscosity => viscosity,
            Self::MembraneModulus(index) => omega * of_membrane(index),
            Self::MembraneViscosity(index) => of_membrane(index),
            Self::MassPerArea => fluid.density() * radius,
            Self::Tension => omega * viscosity * radius,
        }
    }
}
