//! The running mean of a simulation's frames.

use super::domain::osk_domain;
use super::handles::{Handle, create, destroy_idle, lock, with_locked};
use super::pointers::*;
use super::qcm::checked_overtones;
use super::status::guard;
use crate::error::arg;
use crate::{Resonator, RunningMean};
use std::sync::Mutex;

/// The running mean of the shifts over a simulation's frames, whose standard errors allow for their correlation.
#[allow(non_camel_case_types)]
pub struct osk_mean {
    _opaque: [u8; 0],
}

impl Handle for osk_mean {
    type Content = Mutex<RunningMean>;
    const NAME: &str = "mean";
    const TAG: [u8; 8] = *b"oskrmean";
}

/// Frees a running mean. One that a call is using is left alone.
///
/// @param[in] mean (handle; freed; may be NULL) The running mean, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_destroy(mean: *mut osk_mean) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(mean) }
}

/// Creates a running mean with no frames. Add them in their order, at even intervals of the simulation's time.
///
/// @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
/// @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
///     units, it is OSK_QUARTZ_IMPEDANCE.
/// @param[in] n (integer) The number of overtones.
/// @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
/// @param[out] out (handle; free it with osk_mean_destroy) The new running mean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_create(
    f0: f64,
    z_q: f64,
    n: usize,
    overtones: *const i32,
    out: *mut *mut osk_mean,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let overtones = checked_overtones(input("overtones", overtones, n)?)?;
            out.set(create::<osk_mean>(Mutex::new(RunningMean::new(Resonator::new(f0, z_q)?, &overtones)?)));
            Ok(())
        })
    }
}

/// Creates an independent copy of a running mean.
///
/// @param[in] mean (handle; borrowed) The running mean.
/// @param[out] out (handle; free it with osk_mean_destroy) The copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_copy(mean: *const osk_mean, out: *mut *mut osk_mean) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(mean, |mean| {
            output("out", out, 1)?.set(create::<osk_mean>(Mutex::new(mean.clone())));
            Ok(())
        })
    }
}

/// Solves a domain as it stands, as osk_qcm_sweep does, and adds its shifts. A frame that fails is not counted.
///
/// @param[in,out] mean (handle; borrowed) The running mean.
/// @param[in,out] domain (handle; borrowed) The domain, with its beads at this frame's positions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_add_frame(mean: *mut osk_mean, domain: *mut osk_domain) -> i32 {
    // SAFETY: the caller vouches for the handles.
    unsafe { with_locked(mean, |mean| Ok(mean.add_frame(&mut *lock(domain)?)?)) }
}

/// Adds a frame that was solved elsewhere, such as in another process.
///
/// @param[in,out] mean (handle; borrowed) The running mean.
/// @param[in] n (integer) The number of overtones, which must be the mean's.
/// @param[in] df_per_n (real[n]; 1/time; copied) The frame's Delta f/n at each overtone.
/// @param[in] dd (real[n]; dimensionless; copied) Its Delta D at each overtone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_add_shifts(
    mean: *mut osk_mean,
    n: usize,
    df_per_n: *const f64,
    dd: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(mean, |mean| Ok(mean.add_shifts(input("df_per_n", df_per_n, n)?, input("dd", dd, n)?)?))
    }
}

/// Counts a running mean's frames and overtones.
///
/// @param[in] mean (handle; borrowed) The running mean.
/// @param[out] n_frames (integer; caller's; may be NULL) The frames added so far.
/// @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_counts(
    mean: *const osk_mean,
    n_frames: *mut i64,
    n_overtones: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(mean, |mean| {
            let outputs = optional_outputs(["n_frames", "n_overtones"], [n_frames, n_overtones], 1)?;
            outputs.fill([[mean.frames() as i64, mean.overtones().len() as i64]].into_iter());
            Ok(())
        })
    }
}

/// Gives the mean shifts so far, with errors of which 1.96 make a 95% interval. It warns if the run is too
/// short for those to be trusted.
///
/// @param[in] mean (handle; borrowed) The running mean, with at least one frame.
/// @param[in] n (integer) The number of overtones, which must be the mean's.
/// @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The means of Delta f/n.
/// @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The means of Delta D.
/// @param[out] df_per_n_error (real[n]; 1/time; caller's; may be NULL) The standard errors of Delta f/n, which
///     are infinite for one frame.
/// @param[out] dd_error (real[n]; dimensionless; caller's; may be NULL) The standard errors of Delta D.
/// @param[out] independent_frames (real[n]; dimensionless; caller's; may be NULL) How many independent frames
///     the run is worth at each overtone.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_shifts(
    mean: *const osk_mean,
    n: usize,
    df_per_n: *mut f64,
    dd: *mut f64,
    df_per_n_error: *mut f64,
    dd_error: *mut f64,
    independent_frames: *mut f64,
) -> i32 {
    let names = ["df_per_n", "dd", "df_per_n_error", "dd_error", "independent_frames"];
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(mean, |mean| {
            arg("n").length(n, mean.overtones().len(), "overtones")?;
            let outputs =
                optional_outputs(names, [df_per_n, dd, df_per_n_error, dd_error, independent_frames], n)?;
            outputs.fill(mean.shifts()?.iter().map(|shift| {
                [
                    shift.frequency_per_overtone,
                    shift.dissipation,
                    shift.frequency_error,
                    shift.dissipation_error,
                    shift.independent_frames,
                ]
            }));
            Ok(())
        })
    }
}
