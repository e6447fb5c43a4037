//! Susceptibilities and thermal spectra.

#![allow(non_snake_case)]

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;

/// Computes the thermal spectrum of an observable. The wall is at rest, and external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] kT (real; energy) The thermal energy.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[in] weights_xyz (real[n_beads][3]; any unit; copied) The weights that define the observable, which
///     is the sum of the beads' displacements times these. osk_rigid_mode gives the usual ones.
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, whose
///     integral over the frequency in hertz is the observable's variance. At omega = 0 it is the limit, which
///     is infinite if nothing holds the observable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_thermal_spectrum(
    domain: *mut osk_domain,
    kT: f64,
    n_beads: usize,
    weights_xyz: *const f64,
    n: usize,
    omega: *const f64,
    psd: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("kT").non_negative(kT)?;
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            let psd = output("psd", psd, n)?;
            let weights = input("weights_xyz", weights_xyz, n_beads)?;
            let omega = input("omega", omega, n)?;
            let response = domain.response(weights, omega)?;
            psd.fill(response.thermal_spectrum(kT)?);
            Ok(())
        })
    }
}

/// Computes how an observable responds to the force that is conjugate to it. The wall is at rest, and
/// external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[in] weights_xyz (real[n_beads][3]; any unit; copied) The weights that define the observable, which
///     is the sum of the beads' displacements times these. osk_rigid_mode gives the usual ones.
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
/// @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
///     interpolated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_susceptibility(
    domain: *mut osk_domain,
    n_beads: usize,
    weights_xyz: *const f64,
    n: usize,
    omega: *const f64,
    chi: *mut f64,
    solves: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            let chi = output("chi", chi, n)?;
            let solves = index_output("solves", solves)?;
            let weights = input("weights_xyz", weights_xyz, n_beads)?;
            let omega = input("omega", omega, n)?;
            let response = domain.response(weights, omega)?;
            solves.set(response.solves as i64);
            chi.fill(response.susceptibility);
            Ok(())
        })
    }
}

/// Chooses whether a long spectrum may be interpolated.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] interpolate (flag) Whether it may, as it does by default. If not, every frequency is solved.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_interpolation(domain: *mut osk_domain, interpolate: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_interpolation(interpolate != 0);
            Ok(())
        })
    }
}

/// Gives the weights of an observable for osk_thermal_spectrum: the mean displacement of some beads, or their
/// mean rotation about an axis through their mean position.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of chosen beads.
/// @param[in] beads (index[n]; copied) The chosen beads.
/// @param[in] mode (integer) The motion: 0, 1 or 2 is the displacement along x, y or z, and 3, 4 or 5 is the
///     rotation about that axis.
/// @param[in] n_beads (integer) The number of beads in the whole domain, which must be the true number.
/// @param[out] weights_xyz (real[n_beads][3]; dimensionless, or 1/length for a rotation; caller's) The
///     weights of all beads, which are zero for those not chosen.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_rigid_mode(
    domain: *const osk_domain,
    n: usize,
    beads: *const i64,
    mode: i32,
    n_beads: usize,
    weights_xyz: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            let beads = indices("beads", input("beads", beads, n)?)?;
            let mode = index(arg("mode"), mode.into())?;
            let weights = domain.rigid_mode(&beads, mode)?;
            output("weights_xyz", weights_xyz, n_beads)?.fill(weights);
            Ok(())
        })
    }
}
