//! The liquid.

use crate::error::{Arg, arg, require};
use crate::numerics::I;
use crate::{C64, Result};

/// An incompressible liquid.
///
/// ```
/// use oscistokes::Fluid;
///
/// // A 5 MHz shear wave reaches about 250 nm into water.
/// let water = Fluid::new(1e-3, 1e3)?;
/// let depth = 1.0 / water.alpha(std::f64::consts::TAU * 5e6).re;
/// assert!((depth - 252e-9).abs() < 1e-9);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fluid {
    viscosity: C64,
    density: f64,
}

impl Fluid {
    /// A Newtonian liquid.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless both numbers are positive and finite.
    pub fn new(viscosity: f64, density: f64) -> Result<Self> {
        arg("viscosity").positive(viscosity)?;
        arg("density").positive(density)?;
        Ok(Self { viscosity: viscosity.into(), density })
    }

    /// Water at 25 °C.
    pub(crate) const WATER: Self = Self { viscosity: C64::new(0.89e-3, 0.0), density: 997.0 };

    /// The least η'/η'' for which the tolerance is kept. Below it, shear waves travel too far.
    pub const LEAST_LOSS_TANGENT: f64 = 0.1;

    /// A liquid of complex viscosity η' + iη'' = (G'' + iG')/ω.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless η' and the density are positive, η'' is
    /// not negative, and η'/η'' is at least [`Fluid::LEAST_LOSS_TANGENT`].
    pub fn viscoelastic(viscosity: C64, density: f64) -> Result<Self> {
        Self::check_viscosity(arg("viscosity"), viscosity)?;
        Ok(Self { viscosity, ..Self::new(viscosity.re, density)? })
    }

    pub(super) fn check_viscosity(name: Arg, viscosity: C64) -> Result<()> {
        name.positive(viscosity.re)?;
        name.finite(viscosity.im)?;
        require!(viscosity.im >= 0.0, "{name} = {viscosity}: the imaginary part must not be negative");
        require!(
            viscosity.re >= Self::LEAST_LOSS_TANGENT * viscosity.im,
            "{name} = {viscosity}: the loss tangent is {:.3}, and must be at least {}; add a solvent's viscosity",
            viscosity.re / viscosity.im,
            Self::LEAST_LOSS_TANGENT
        );
        Ok(())
    }

    pub(super) fn lightened(self, factor: f64) -> Self {
        Self { density: factor * self.density, ..self }
    }

    /// Stokes' steady drag 6π|η|a on a sphere, as a scale of friction.
    pub(crate) fn stokes_drag(&self, radius: f64) -> f64 {
        6.0 * std::f64::consts::PI * self.viscosity.norm() * radius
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
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `omega` is negative or not finite.
    pub fn bare_impedance(&self, omega: f64) -> Result<C64> {
        arg("omega").non_negative(omega)?;
        Ok(-self.viscosity * self.alpha(omega))
    }
}
