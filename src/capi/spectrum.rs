//! Susceptibilities and thermal spectra.

#![allow(non_snake_case)]

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::{arg, element};

/// The one-sided thermal density per hertz, psd[n], at the angular frequencies omega[n], of the sum
/// of the beads' displacements times weights_xyz[n_beads][3]. Its integral over frequency in hertz is
/// that sum's variance. The wall is at rest, and external forces are left out. At omega = 0 it is the
/// limit, which is infinite if nothing holds the sum.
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
            output("psd", psd, n)?.fill(
                domain
                    .response(input("weights_xyz", weights_xyz, n_beads)?, input("omega", omega, n)?)?
                    .thermal_spectrum(kT)?,
            );
            Ok(())
        })
    }
}

/// The same observable's displacement per unit force, chi complex[n]. `solves`, which may be NULL,
/// gets the number of frequencies that were solved and not interpolated.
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
            let (chi, solves) = (output("chi", chi, n)?, index_output("solves", solves)?);
            let response =
                domain.response(input("weights_xyz", weights_xyz, n_beads)?, input("omega", omega, n)?)?;
            solves.set(response.solves as i64);
            chi.fill(response.susceptibility);
            Ok(())
        })
    }
}

/// With 0, spectra are solved at every frequency. Otherwise, as at first, long ones are interpolated.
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

/// The weights_xyz[n_beads][3] of the mean displacement of beads[n] along x, y or z (mode 0 to 2), or
/// of their mean rotation about that axis through their mean position (3 to 5).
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
            let beads = input("beads", beads, n)?;
            let weights = domain.rigid_mode(
                &gather(n, |i| index(element("beads", i), beads[i]))?,
                index(arg("mode"), mode.into())?,
            )?;
            output("weights_xyz", weights_xyz, n_beads)?.fill(weights);
            Ok(())
        })
    }
}
