//! Ensembles and their averages.

use super::domain::{osk_domain, with_domain};
use super::handles::{Handle, create, destroy, open};
use super::pointers::*;
use super::qcm::checked_overtones;
use super::status::guard;
use crate::error::arg;
use crate::{Ensemble, Resonator};

/// Weighted configurations of one structure. It never changes, and many threads may use it at once.
#[allow(non_camel_case_types)]
pub struct osk_ensemble {
    _opaque: [u8; 0],
}

impl Handle for osk_ensemble {
    type Content = Ensemble;
    const NAME: &str = "ensemble";
    const TAG: [u8; 8] = *b"oskensem";
}

/// Frees an ensemble.
///
/// @param[in] ensemble (handle; freed; may be NULL) The ensemble, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_destroy(ensemble: *mut osk_ensemble) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy(ensemble) }
}

/// Creates the paper's tether ensemble, in which the linker has a Gaussian length and any direction that ends
/// high enough above the wall.
///
/// @param[in] mean (real; length) The mean of the Gaussian.
/// @param[in] deviation (real; length) The standard deviation of the Gaussian.
/// @param[in] min_height (real; length) The least height above the wall at which the linker may end.
/// @param[in] order (integer) The order of the quadrature, from 3 to 32. It gives 6 order^3 members, at 3
///     order different heights.
/// @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_gaussian_tether(
    mean: f64,
    deviation: f64,
    min_height: f64,
    order: i32,
    out: *mut *mut osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let order = index(arg("order"), order.into())?;
            let ensemble = Ensemble::gaussian_tether(mean, deviation, min_height, order)?;
            out.set(create::<osk_ensemble>(ensemble));
            Ok(())
        })
    }
}

/// Creates any tether ensemble. In each member, what hangs on the domain's one linker is carried, without
/// turning, until the linker lies relaxed along that member's vector. All else stays where it is.
///
/// @param[in] n (integer) The number of members.
/// @param[in] vectors (real[n][3]; length; copied) The vector from the anchor to the linker's other end, in
///     each member.
/// @param[in] weights (real[n]; any unit; copied) The members' statistical weights, which the library
///     normalises.
/// @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_tethers(
    n: usize,
    vectors: *const f64,
    weights: *const f64,
    out: *mut *mut osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let vectors = input("vectors", vectors, n)?;
            let weights = input("weights", weights, n)?;
            let ensemble = Ensemble::tethers(vectors, weights)?;
            out.set(create::<osk_ensemble>(ensemble));
            Ok(())
        })
    }
}

/// Creates an ensemble of equally weighted frames, such as those of a simulation. In each frame, the centres of
/// all exact spheres may follow those of the beads, and then count among them.
///
/// @param[in] n_frames (integer) The number of frames.
/// @param[in] n_beads (integer) The number of beads in each frame.
/// @param[in] xyz (real[n_frames][n_beads][3]; length; copied) The centres of all beads in each frame.
/// @param[in] relax (flag) Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep
///     their rest lengths.
/// @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_frames(
    n_frames: usize,
    n_beads: usize,
    xyz: *const f64,
    relax: i32,
    out: *mut *mut osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let positions = input("xyz", xyz, n_frames.saturating_mul(n_beads))?;
            let ensemble = Ensemble::frames(positions, n_beads, relax != 0)?;
            out.set(create::<osk_ensemble>(ensemble));
            Ok(())
        })
    }
}

/// Creates an ensemble of equally weighted frames that each have their own box, as those of a run at constant
/// pressure do. Anchors stay where they are.
///
/// @param[in] n_frames (integer) The number of frames.
/// @param[in] n_beads (integer) The number of beads in each frame.
/// @param[in] xyz (real[n_frames][n_beads][3]; length; copied) The centres of all beads in each frame.
/// @param[in] boxes (real[n_frames][2]; length; copied) The sides of each frame's box along x and y.
/// @param[in] relax (flag) Whether each frame is taken as an equilibrium of the bonds. If not, the bonds keep
///     their rest lengths.
/// @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_frames_in_boxes(
    n_frames: usize,
    n_beads: usize,
    xyz: *const f64,
    boxes: *const f64,
    relax: i32,
    out: *mut *mut osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let positions = input("xyz", xyz, n_frames.saturating_mul(n_beads))?;
            let boxes = input("boxes", boxes, n_frames)?;
            let ensemble = Ensemble::frames_in_boxes(positions, n_beads, boxes, relax != 0)?;
            out.set(create::<osk_ensemble>(ensemble));
            Ok(())
        })
    }
}

/// Averages the load over an ensemble. The standard errors take frames as independent. They are infinite for
/// a single frame, and 0 for a tether ensemble.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] ensemble (handle; borrowed) The ensemble.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] load (complex; mass/time; caller's) The mean load.
/// @param[out] standard_error (real[2]; mass/time; caller's; may be NULL) The standard errors of its real and
///     imaginary parts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_load(
    domain: *const osk_domain,
    ensemble: *const osk_ensemble,
    omega: f64,
    load: *mut f64,
    standard_error: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let load = output("load", load, 1)?;
            let error = optional_output("standard_error", standard_error, 1)?;
            let average = open(ensemble)?.load(domain, omega)?;
            load.set(average.mean);
            error.set(average.standard_error);
            Ok(())
        })
    }
}

/// Averages the QCM-D shifts over an ensemble. The standard errors are as in osk_ensemble_load.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] ensemble (handle; borrowed) The ensemble.
/// @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
/// @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
///     units, it is OSK_QUARTZ_IMPEDANCE.
/// @param[in] n (integer) The number of overtones.
/// @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
/// @param[out] df_per_n (real[n]; 1/time; caller's; may be NULL) The means of Delta f/n.
/// @param[out] dd (real[n]; dimensionless; caller's; may be NULL) The means of Delta D, as pure numbers and
///     not in units of 1e-6.
/// @param[out] df_per_n_error (real[n]; 1/time; caller's; may be NULL) The standard errors of Delta f/n.
/// @param[out] dd_error (real[n]; dimensionless; caller's; may be NULL) The standard errors of Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_sweep(
    domain: *const osk_domain,
    ensemble: *const osk_ensemble,
    f0: f64,
    z_q: f64,
    n: usize,
    overtones: *const i32,
    df_per_n: *mut f64,
    dd: *mut f64,
    df_per_n_error: *mut f64,
    dd_error: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let ensemble = open(ensemble)?;
            let resonator = Resonator::new(f0, z_q)?;
            let overtones = checked_overtones(input("overtones", overtones, n)?)?;
            let names = ["df_per_n", "dd", "df_per_n_error", "dd_error"];
            let outputs = optional_outputs(names, [df_per_n, dd, df_per_n_error, dd_error], n)?;
            let averages = gather(n, |i| ensemble.shifts(domain, &resonator, overtones[i]))?;
            outputs.fill(averages.iter().map(|average| {
                let mean = average.mean;
                let error = average.standard_error;
                [
                    mean.frequency_per_overtone,
                    mean.dissipation,
                    error.frequency_per_overtone,
                    error.dissipation,
                ]
            }));
            Ok(())
        })
    }
}

/// Averages the load over a tether ensemble, for every combination of the linker's stiffness and friction.
/// The whole map costs two solves for each member.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] ensemble (handle; borrowed) The ensemble, which must be one of tethers.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] n_stiffness (integer) The number of stiffnesses.
/// @param[in] stiffness (real[n_stiffness]; force/length; copied) The linker's stiffnesses to try.
/// @param[in] n_friction (integer) The number of frictions.
/// @param[in] friction (real[n_friction]; mass/time; copied) The linker's frictions to try.
/// @param[out] loads (complex[n_stiffness][n_friction]; mass/time; caller's) The mean load for each
///     combination.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_map(
    domain: *const osk_domain,
    ensemble: *const osk_ensemble,
    omega: f64,
    n_stiffness: usize,
    stiffness: *const f64,
    n_friction: usize,
    friction: *const f64,
    loads: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let stiffness = input("stiffness", stiffness, n_stiffness)?;
            let friction = input("friction", friction, n_friction)?;
            let loads = output("loads", loads, n_stiffness.saturating_mul(n_friction))?;
            loads.fill(open(ensemble)?.tether_map(domain, omega, stiffness, friction)?);
            Ok(())
        })
    }
}
