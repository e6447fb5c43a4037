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
    let overtones = unsafe { input::<i32, _>("overtones", overtones, n) }?;
    // SAFETY: as above.
    let outputs = unsafe { optional_outputs(names, arrays, n) }?;
    let shifts = work(&checked_overtones(overtones)?)?;
    outputs.fill(shifts.iter().map(|shift| {
        [
            shift.frequency,
            shift.frequency_per_overtone,
            shift.half_bandwidth,
            shift.dissipation,
            shift.acoustic_ratio,
        ]
    }));
    Ok(())
}

/// Solves at several overtones of a quartz resonator, and gives its shifts from the bare liquid.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
/// @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
///     units, it is OSK_QUARTZ_IMPEDANCE.
/// @param[in] n (integer) The number of overtones.
/// @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
/// @param[out] df (real[n]; 1/time; caller's; may be NULL) The frequency shifts Delta f.
/// @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The frequency shifts divided by the overtone
///     number, Delta f/n.
/// @param[out] dgamma (real[n]; 1/time; caller's; may be NULL) The shifts of the half bandwidth, Delta Gamma.
/// @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The dissipation shifts Delta D, as pure
///     numbers and not in units of 1e-6.
/// @param[out] acoustic_ratio (real[n]; time; caller's; may be NULL) The ratios -Delta D/(Delta f/n), or 0
///     where Delta f is 0.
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

/// Converts impedances into the shifts of a quartz resonator, as osk_qcm_sweep gives them.
///
/// @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
/// @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
///     units, it is OSK_QUARTZ_IMPEDANCE.
/// @param[in] n (integer) The number of overtones.
/// @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
/// @param[in] z (complex[n]; mass/(length^2 time); copied) The impedance at each overtone, less the bare
///     liquid's.
/// @param[out] df (real[n]; 1/time; caller's; may be NULL) The frequency shifts Delta f.
/// @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The frequency shifts divided by the overtone
///     number, Delta f/n.
/// @param[out] dgamma (real[n]; 1/time; caller's; may be NULL) The shifts of the half bandwidth, Delta Gamma.
/// @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The dissipation shifts Delta D, as pure
///     numbers and not in units of 1e-6.
/// @param[out] acoustic_ratio (real[n]; time; caller's; may be NULL) The ratios -Delta D/(Delta f/n), or 0
///     where Delta f is 0.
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
            let resonator = Resonator::new(f0, z_q)?;
            let z = input::<C64, _>("z", z, n)?;
            for (i, &impedance) in z.iter().enumerate() {
                element("z", i).all_finite_complex(&[impedance])?;
            }
            report(n, overtones, [df, df_per_n, dgamma, dd, acoustic_ratio], |overtones| {
                gather(n, |i| resonator.shifts(z[i], overtones[i]))
            })?;
            Ok(())
        })
    }
}
