//! The liquid and its viscosity.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::{Fluid, Relaxation, Rheology};

/// Replaces the liquid by a Newtonian one. Shapes keep their own density, so their excess masses change with
/// the liquid's. Excess masses that were given directly stay as they are.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] viscosity (real; mass/(length time)) The liquid's dynamic viscosity.
/// @param[in] density (real; mass/length^3) The liquid's density.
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

/// Gives the liquid one complex viscosity at every frequency. Such a constant is not causal, so it suits a
/// single frequency and not a spectrum.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] viscosity (complex; mass/(length time); copied) The viscosity eta' + i eta'' = (G'' + i
///     G')/omega. The loss tangent eta'/eta'' must be at least 0.1.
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

/// Gives the liquid a viscosity that relaxes: the solvent's, plus a sum of terms eta/(1 - i omega tau). One
/// term makes Jeffreys' liquid, or Maxwell's if there is no solvent. A frequency at which the loss tangent is
/// below 0.1 is refused.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] solvent_viscosity (real; mass/(length time)) The Newtonian part of the viscosity, which may be
///     0.
/// @param[in] n (integer) The number of terms.
/// @param[in] viscosities (real[n]; mass/(length time); copied) Each term's steady viscosity eta.
/// @param[in] relaxation_times (real[n]; time; copied) Each term's relaxation time tau.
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

/// Gives the liquid the viscosity `solvent_viscosity + viscosity (-i omega/reference_omega)^(exponent - 1)`,
/// so that both moduli of the second term grow as omega^exponent.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] solvent_viscosity (real; mass/(length time)) The Newtonian part of the viscosity, which may be
///     0.
/// @param[in] viscosity (real; mass/(length time)) The magnitude of the second term at the reference
///     frequency.
/// @param[in] reference_omega (real; 1/time) The angular frequency to which `viscosity` refers.
/// @param[in] exponent (real; dimensionless) The power, which is above 0 and at most 1. A Newtonian liquid
///     has 1.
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
            let rheology = Rheology::power_law(solvent_viscosity, viscosity, reference_omega, exponent)?;
            domain.set_rheology(rheology);
            Ok(())
        })
    }
}

/// Makes the liquid's viscosity follow a table. Between entries, the logarithm of the viscosity is linear in
/// that of omega. Beyond the table, the nearest entry holds and there is a warning.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of entries.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies, in any order.
/// @param[in] viscosities (complex[n]; mass/(length time); copied) The viscosities eta' + i eta'' at those
///     frequencies.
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
            let omega = input("omega", omega, n)?;
            let viscosities = input("viscosities", viscosities, n)?;
            domain.set_rheology(Rheology::table(omega, viscosities)?);
            Ok(())
        })
    }
}

/// Reads the liquid's properties at one frequency.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] viscosity (complex; mass/(length time); caller's; may be NULL) The viscosity that a solve at
///     this frequency uses.
/// @param[out] density (real; mass/length^3; caller's; may be NULL) The liquid's density.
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
