//! The liquid and its viscosity.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::{Fluid, Relaxation, Rheology};

/// Replaces the liquid by a Newtonian one. Shapes keep their density, so their excess masses follow the
/// liquid's. Excess masses that were given as such stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_fluid(domain: *mut osk_domain, viscosity: f64, density: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_fluid(Fluid::new(viscosity, density)?);
            Ok(())
        })
    }
}

/// Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
/// frequency. The loss tangent eta'/eta'' must be at least 0.1. Such a constant is not causal, so it
/// suits one frequency and not a spectrum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_complex_viscosity(domain: *mut osk_domain, viscosity: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let fluid = Fluid::viscoelastic(input("viscosity", viscosity, 1)?[0], domain.fluid().density())?;
            domain.set_fluid(fluid);
            Ok(())
        })
    }
}

/// Lets the viscosity be solvent_viscosity plus the sum of viscosities[n]/(1 - i omega
/// relaxation_times[n]). One term is Jeffreys' liquid, or with no solvent Maxwell's. A frequency at which
/// the loss tangent is below 0.1 is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_maxwell_viscosity(
    domain: *mut osk_domain,
    solvent_viscosity: f64,
    n: usize,
    viscosities: *const f64,
    relaxation_times: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let viscosities = input("viscosities", viscosities, n)?;
            let times = input("relaxation_times", relaxation_times, n)?;
            let relaxations = gather(n, |i| Ok(Relaxation::new(viscosities[i], times[i])))?;
            domain.set_rheology(Rheology::maxwell(solvent_viscosity, &relaxations)?);
            Ok(())
        })
    }
}

/// Lets the viscosity be solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1), so that
/// both moduli grow as omega^exponent. The exponent is above 0, and at most the Newtonian liquid's 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_power_law_viscosity(
    domain: *mut osk_domain,
    solvent_viscosity: f64,
    viscosity: f64,
    reference_omega: f64,
    exponent: f64,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_rheology(Rheology::power_law(
                solvent_viscosity,
                viscosity,
                reference_omega,
                exponent,
            )?);
            Ok(())
        })
    }
}

/// Lets the viscosity follow a table: viscosities complex[n] at the angular frequencies omega[n], in any
/// order. Between them its logarithm is linear in that of omega. Beyond them the nearest holds, with a warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_viscosity_table(
    domain: *mut osk_domain,
    n: usize,
    omega: *const f64,
    viscosities: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_rheology(Rheology::table(
                input("omega", omega, n)?,
                input("viscosities", viscosities, n)?,
            )?);
            Ok(())
        })
    }
}

/// The viscosity that a solve at omega uses, one complex number, and the liquid's density. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_fluid(
    domain: *const osk_domain,
    omega: f64,
    viscosity: *mut f64,
    density: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let viscosity = optional_output("viscosity", viscosity, 1)?;
            let density = optional_output("density", density, 1)?;
            let fluid = domain.fluid_at(omega)?;
            viscosity.set(fluid.viscosity());
            density.set(fluid.density());
            Ok(())
        })
    }
}
