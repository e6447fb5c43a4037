//! Susceptibilities and thermal spectra of bodies, and of soft spheres' shapes.

#![allow(non_snake_case)]

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;
use crate::{Result, ShapeMode};

fn shape_mode(degree: i32, order: i32) -> Result<ShapeMode> {
    ShapeMode::new(index(arg("degree"), degree.into())?, order as isize)
}

/// Computes the thermal spectrum of an observable of the bodies' translation and rotation. The wall is at
/// rest, and external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] kT (real; energy) The thermal energy.
/// @param[in] n_bodies (integer) The number of bodies, which must be the true number.
/// @param[in] weights (real[n_bodies][6]; any unit; copied) The weights that define the observable: for each
///     body, those of its centre's displacement along x, y and z, and then those of its rotation about them.
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, as
///     osk_thermal_spectrum gives it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_body_spectrum(
    domain: *mut osk_domain,
    kT: f64,
    n_bodies: usize,
    weights: *const f64,
    n: usize,
    omega: *const f64,
    psd: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("kT").non_negative(kT)?;
            arg("n_bodies").length(n_bodies, domain.bodies().len(), "bodies")?;
            let psd = output("psd", psd, n)?;
            let response =
                domain.body_response(input("weights", weights, n_bodies)?, input("omega", omega, n)?)?;
            psd.fill(response.thermal_spectrum(kT)?);
            Ok(())
        })
    }
}

/// Computes how an observable of the bodies responds to the force that is conjugate to it. The wall is at
/// rest, and external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n_bodies (integer) The number of bodies, which must be the true number.
/// @param[in] weights (real[n_bodies][6]; any unit; copied) The weights that define the observable: for each
///     body, those of its centre's displacement along x, y and z, and then those of its rotation about them.
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
/// @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
///     interpolated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_body_susceptibility(
    domain: *mut osk_domain,
    n_bodies: usize,
    weights: *const f64,
    n: usize,
    omega: *const f64,
    chi: *mut f64,
    solves: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_bodies").length(n_bodies, domain.bodies().len(), "bodies")?;
            let chi = output("chi", chi, n)?;
            let solves = index_output("solves", solves)?;
            let response =
                domain.body_response(input("weights", weights, n_bodies)?, input("omega", omega, n)?)?;
            solves.set(response.solves as i64);
            chi.fill(response.susceptibility);
            Ok(())
        })
    }
}

/// Computes the thermal spectrum of one shape mode of a soft sphere: the amplitude u of one real orthonormal
/// harmonic Y in its radius R + u Y. The wall is at rest, and external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] kT (real; energy) The thermal energy.
/// @param[in] body (index) The index of the body, which must be a soft exact sphere.
/// @param[in] degree (integer) The degree l of the harmonic, from 2 to 20.
/// @param[in] order (integer) The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
///     unless m is negative, and then as sin(-m phi).
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] psd (real[n]; observable^2 time; caller's) The one-sided spectral density per hertz, as
///     osk_thermal_spectrum gives it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_shape_spectrum(
    domain: *mut osk_domain,
    kT: f64,
    body: i64,
    degree: i32,
    order: i32,
    n: usize,
    omega: *const f64,
    psd: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("kT").non_negative(kT)?;
            let psd = output("psd", psd, n)?;
            let response = domain.shape_response(
                index(arg("body"), body)?,
                shape_mode(degree, order)?,
                input("omega", omega, n)?,
            )?;
            psd.fill(response.thermal_spectrum(kT)?);
            Ok(())
        })
    }
}

/// Computes how one shape mode of a soft sphere, as osk_shape_spectrum defines it, responds to the force that is
/// conjugate to it. The wall is at rest, and external forces are left out.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be a soft exact sphere.
/// @param[in] degree (integer) The degree l of the harmonic, from 2 to 20.
/// @param[in] order (integer) The order m of the harmonic about the z axis, from -l to l. It goes as cos(m phi)
///     unless m is negative, and then as sin(-m phi).
/// @param[in] n (integer) The number of frequencies.
/// @param[in] omega (real[n]; 1/time; copied) The angular frequencies.
/// @param[out] chi (complex[n]; observable^2/energy; caller's) The observable's displacement per unit force.
/// @param[out] solves (integer; caller's; may be NULL) The number of frequencies that were solved and not
///     interpolated.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_shape_susceptibility(
    domain: *mut osk_domain,
    body: i64,
    degree: i32,
    order: i32,
    n: usize,
    omega: *const f64,
    chi: *mut f64,
    solves: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let chi = output("chi", chi, n)?;
            let solves = index_output("solves", solves)?;
            let response = domain.shape_response(
                index(arg("body"), body)?,
                shape_mode(degree, order)?,
                input("omega", omega, n)?,
            )?;
            solves.set(response.solves as i64);
            chi.fill(response.susceptibility);
            Ok(())
        })
    }
}
