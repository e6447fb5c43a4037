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

/// Frees an ensemble. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_destroy(ensemble: *mut osk_ensemble) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy(ensemble) }
}

/// The paper's tether ensemble: a Gaussian length, and any direction that ends at least `min_height`
/// above the wall. `order`, from 3 to 32, sets the quadrature: 6 order^3 members at 3 order heights.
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
            output("out", out, 1)?.set(create::<osk_ensemble>(Ensemble::gaussian_tether(
                mean,
                deviation,
                min_height,
                index(arg("order"), order.into())?,
            )?));
            Ok(())
        })
    }
}

/// Any tether ensemble. What hangs on the domain's one linker is carried, without turning, so that the
/// linker is relaxed along each of vectors[n][3]. All else stays. weights[n] are normalised.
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
            output("out", out, 1)?.set(create::<osk_ensemble>(Ensemble::tethers(
                input("vectors", vectors, n)?,
                input("weights", weights, n)?,
            )?));
            Ok(())
        })
    }
}

/// Equally weighted frames xyz[n_frames][n_beads][3]. Unless `relax` is 0, each is taken as an
/// equilibrium of the bonds; with 0, they keep their rest lengths.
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
            output("out", out, 1)?.set(create::<osk_ensemble>(Ensemble::frames(
                input("xyz", xyz, n_frames.saturating_mul(n_beads))?,
                n_beads,
                relax != 0,
            )?));
            Ok(())
        })
    }
}

/// As osk_ensemble_frames, for a run at constant pressure: each frame has its own lx and ly in
/// boxes[n_frames][2]. Anchors stay where they are.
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
            out.set(create::<osk_ensemble>(Ensemble::frames_in_boxes(
                positions,
                n_beads,
                boxes,
                relax != 0,
            )?));
            Ok(())
        })
    }
}

/// The mean load, one complex number, and the standard errors of its two parts, real[2] or NULL. They
/// take frames as independent, and are infinite for one frame and 0 for tethers.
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
            let (load, error) =
                (output("load", load, 1)?, optional_output("standard_error", standard_error, 1)?);
            let average = open(ensemble)?.load(domain, omega)?;
            load.set(average.mean);
            error.set(average.standard_error);
            Ok(())
        })
    }
}

/// The mean Delta f/n and Delta D at overtones[n], and their standard errors. Each is real[n], or NULL.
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
            let (ensemble, resonator, overtones) = (
                open(ensemble)?,
                Resonator::new(f0, z_q)?,
                checked_overtones(input("overtones", overtones, n)?)?,
            );
            let names = ["df_per_n", "dd", "df_per_n_error", "dd_error"];
            let outputs = optional_outputs(names, [df_per_n, dd, df_per_n_error, dd_error], n)?;
            let averages = gather(n, |i| ensemble.shifts(domain, &resonator, overtones[i]))?;
            outputs.fill(averages.iter().map(|average| {
                let (mean, error) = (average.mean, average.standard_error);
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

/// A tether ensemble's mean load for every stiffness and friction of the linker:
/// loads complex[n_stiffness][n_friction]. The whole map costs two solves for each member.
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
            let (stiffness, friction) =
                (input("stiffness", stiffness, n_stiffness)?, input("friction", friction, n_friction)?);
            output("loads", loads, n_stiffness.saturating_mul(n_friction))?
                .fill(open(ensemble)?.tether_map(domain, omega, stiffness, friction)?);
            Ok(())
        })
    }
}
