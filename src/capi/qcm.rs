//! Shifts of a quartz crystal.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::status::guard;
use crate::error::{element, require};
use crate::{C64, Resonator, Result, Shifts};

pub(super) fn checked_overtones(overtones: &[i32]) -> Result<Vec<u32>> {
    gather(overtones.len(), |i| {
        require!(overtones[i] > 0, "{} = {}: overtones start at 1", element("overtones", i), overtones[i]);
        Ok(overtones[i].unsigned_abs())
    })
}

/// Checks the overtones and the five outputs, and writes the shifts that `work` finds.
unsafe fn report(
    n: usize,
    overtones: *const i32,
    arrays: [*mut f64; 5],
    work: impl FnOnce(&[u32]) -> Result<Vec<Shifts>>,
) -> Result<()> {
    let names = ["df", "df_per_n", "dgamma", "dd", "acoustic_ratio"];
    // SAFETY: the caller vouches for the pointers.
    let (overtones, outputs) =
        unsafe { (input::<i32, _>("overtones", overtones, n)?, optional_outputs(names, arrays, n)?) };
    let shifts = work(&checked_overtones(overtones)?)?;
    outputs.fill(
        shifts.iter().map(|s| {
            [s.frequency, s.frequency_per_overtone, s.half_bandwidth, s.dissipation, s.acoustic_ratio]
        }),
    );
    Ok(())
}

/// Solves at overtones[n] of a resonator with fundamental frequency f0 and acoustic impedance z_q,
/// and gives its shifts from the bare liquid: Delta f, Delta f/n, Delta Gamma, Delta D (a pure
/// number) and the acoustic ratio -Delta D/(Delta f/n), which is 0 where Delta f is. Each is real[n],
/// or NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_qcm_sweep(
    domain: *mut osk_domain,
    f0: f64,
    z_q: f64,
    n: usize,
    overtones: *const i32,
    df: *mut f64,
    df_per_n: *mut f64,
    dgamma: *mut f64,
    dd: *mut f64,
    acoustic_ratio: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            report(n, overtones, [df, df_per_n, dgamma, dd, acoustic_ratio], |overtones| {
                Resonator::new(f0, z_q)?.sweep(domain, overtones)
            })
        })
    }
}

/// The same shifts, for the given impedances z, complex[n].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_qcm_shifts(
    f0: f64,
    z_q: f64,
    n: usize,
    overtones: *const i32,
    z: *const f64,
    df: *mut f64,
    df_per_n: *mut f64,
    dgamma: *mut f64,
    dd: *mut f64,
    acoustic_ratio: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let (resonator, z) = (Resonator::new(f0, z_q)?, input::<C64, _>("z", z, n)?);
            (0..n).try_for_each(|i| element("z", i).all_finite_complex(&z[i..=i]))?;
            report(n, overtones, [df, df_per_n, dgamma, dd, acoustic_ratio], |overtones| {
                gather(n, |i| resonator.shifts(z[i], overtones[i]))
            })?;
            Ok(())
        })
    }
}
