//! The liquid.

use crate::error::{arg, require};
use crate::numerics::I;
use crate::{C64, Result};

/// An incompressible liquid.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fluid {
    viscosity: C64,
    density: f64,
}

impl Fluid {
    /// A Newtonian liquid.
    pub fn new(viscosity: f64, density: f64) -> Result<Self> {
        arg("viscosity").positive(viscosity)?;
        arg("density").positive(density)?;
        Ok(Self { viscosity: viscosity.into(), density })
    }

    /// The least η'/η'' for which the tolerance is kept. Below it, shear waves travel too far.
    pub const LEAST_LOSS_TANGENT: f64 = 0.1;

    /// A liquid of complex viscosity η' + iη'' = (G'' + iG')/ω.
    pub fn viscoelastic(viscosity: C64, density: f64) -> Result<Self> {
        let fluid = Self::new(viscosity.re, density)?;
        arg("viscosity's imaginary part").non_negative(viscosity.im)?;
        require!(
            viscosity.re >= Self::LEAST_LOSS_TANGENT * viscosity.im,
            "viscosity = {viscosity}: the loss tangent is {:.3}, and must be at least {}",
            viscosity.re / viscosity.im,
            Self::LEAST_LOSS_TANGENT
        );
        Ok(Self { viscosity, ..fluid })
    }

    /// The dynamic viscosity η.
    pub fn viscosity(&self) -> C64 {
        self.viscosity
    }

    /// The mass density ρ.
    pub fn density(&self) -> f64 {
        self.density
    }

    /// α = sqrt(-iωρ/η): the wall's shear wave goes as exp(-αz).
    pub fn alpha(&self, omega: f64) -> C64 {
        (-I * omega * self.density / self.viscosity).sqrt()
    }

    /// The impedance -ηα of the liquid alone on a wall.
    pub fn bare_impedance(&self, omega: f64) -> Result<C64> {
        arg("omega").non_negative(omega)?;
        Ok(-self.viscosity * self.alpha(omega))
    }
}
