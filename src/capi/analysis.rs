//! Analyses: setting a model up, fitting it and simulating it.

use super::constants::Coded;
use super::domain::osk_domain;
use super::ensemble::osk_ensemble;
use super::handles::{Handle, create, destroy_idle, lock, open, with_locked};
use super::periodogram::osk_spectrum;
use super::pointers::*;
use super::qcm::checked_overtones;
use super::recording::{osk_recording, unless_zero};
use super::status::guard;
use crate::error::arg;
use crate::{Analysis, Error, Findings, Quantity, Result, Sample};
use std::ffi::c_char;
use std::sync::{Arc, Mutex};

/// A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise.
pub const OSK_SAMPLE_SPHERES: i32 = 0;
/// Flat viscoelastic layers on a crystal.
pub const OSK_SAMPLE_FILM: i32 = 1;
/// A sphere in a trap or on a cantilever, observed along the wall.
pub const OSK_SAMPLE_TRAP_PARALLEL: i32 = 2;
/// A sphere in a trap or on a cantilever, observed normal to the wall.
pub const OSK_SAMPLE_TRAP_NORMAL: i32 = 3;
/// A bare cantilever, as a damped oscillator.
pub const OSK_SAMPLE_CANTILEVER: i32 = 4;
/// The domain's own structure on a crystal, with the constants that osk_analysis_add_constant names.
pub const OSK_SAMPLE_STRUCTURE: i32 = 5;
/// A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless they are set.
pub const OSK_SAMPLE_PARTICLES: i32 = 6;
/// A film of Voigt's material, whose G' and viscosity do not change with the frequency.
pub const OSK_SAMPLE_VOIGT_FILM: i32 = 7;
/// A bulk liquid on a crystal, in place of the domain's liquid or gas.
pub const OSK_SAMPLE_LIQUID: i32 = 8;

impl Coded for Sample {
    const NAME: &str = "sample";
    const CODES: &[(i32, Self)] = &[
        (OSK_SAMPLE_SPHERES, Self::Spheres),
        (OSK_SAMPLE_FILM, Self::Film),
        (OSK_SAMPLE_TRAP_PARALLEL, Self::TrapParallel),
        (OSK_SAMPLE_TRAP_NORMAL, Self::TrapNormal),
        (OSK_SAMPLE_CANTILEVER, Self::Cantilever),
        (OSK_SAMPLE_STRUCTURE, Self::Structure),
        (OSK_SAMPLE_PARTICLES, Self::Particles),
        (OSK_SAMPLE_VOIGT_FILM, Self::VoigtFilm),
        (OSK_SAMPLE_LIQUID, Self::Liquid),
    ];
}

/// A model of a sample, whose named constants are fixed or fitted, and its last findings. It is in SI units.
#[allow(non_camel_case_types)]
pub struct osk_analysis {
    _opaque: [u8; 0],
}

impl Handle for osk_analysis {
    type Content = Mutex<Inquiry>;
    const NAME: &str = "analysis";
    const TAG: [u8; 8] = *b"oskanaly";
}

/// An analysis, with its findings if it has been fitted since it last changed.
#[derive(Clone)]
pub(super) struct Inquiry {
    pub analysis: Analysis,
    pub findings: Option<Arc<Findings>>,
}

impl Inquiry {
    pub fn findings(&self) -> Result<&Findings> {
        self.findings.as_deref().ok_or_else(|| {
            Error::Unsupported("analysis has not been fitted with its present constants".into())
        })
    }
}

/// Runs a call that changes an analysis, and so outdates its findings.
unsafe fn change(analysis: *mut osk_analysis, work: impl FnOnce(&mut Analysis) -> Result<()>) -> i32 {
    let outdate = |inquiry: &mut Inquiry| {
        work(&mut inquiry.analysis)?;
        inquiry.findings = None;
        Ok(())
    };
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(analysis, outdate) }
}

/// Frees an analysis. One that a call is using is left alone.
///
/// @param[in] analysis (handle; freed; may be NULL) The analysis, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_destroy(analysis: *mut osk_analysis) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(analysis) }
}

/// Creates an analysis with each constant in its usual role, which osk_analysis_quantity lists.
///
/// @param[in] sample (integer) What the sample is taken to be, as an OSK_SAMPLE_ constant.
/// @param[out] out (handle; free it with osk_analysis_destroy) The new analysis.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_create(sample: i32, out: *mut *mut osk_analysis) -> i32 {
    guard(|| {
        let inquiry = Inquiry { analysis: Analysis::new(Sample::from_code(sample)?), findings: None };
        // SAFETY: the caller vouches for the pointer.
        unsafe { output("out", out, 1) }?.set(create::<osk_analysis>(Mutex::new(inquiry)));
        Ok(())
    })
}

/// Creates an independent copy of an analysis, with the same constants and findings.
///
/// @param[in] analysis (handle; borrowed) The analysis.
/// @param[out] out (handle; free it with osk_analysis_destroy) The copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_copy(
    analysis: *const osk_analysis,
    out: *mut *mut osk_analysis,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(analysis, |inquiry| {
            output("out", out, 1)?.set(create::<osk_analysis>(Mutex::new(inquiry.clone())));
            Ok(())
        })
    }
}

/// Holds a constant at a value.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] name (text; copied) The constant's name, such as particle_density.
/// @param[in] value (real; the constant's unit) Its value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_fix(
    analysis: *mut osk_analysis,
    name: *const c_char,
    value: f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { change(analysis, |analysis| analysis.fix(text("name", name)?, value)) }
}

/// Fits one value of a constant to all the data.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] name (text; copied) The constant's name, such as radius.
/// @param[in] start (real; the constant's unit) A hint of its value, or 0 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_share(
    analysis: *mut osk_analysis,
    name: *const c_char,
    start: f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { change(analysis, |analysis| analysis.share(text("name", name)?, unless_zero(start))) }
}

/// Fits a constant anew at each time. That can be the coverage of spheres, any constant of a film's layers, a
/// liquid's viscosity or phase, or the number density of a structure.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] name (text; copied) The constant's name, such as modulus.
/// @param[in] start (real; the constant's unit) A hint of its value, or 0 for none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_follow(
    analysis: *mut osk_analysis,
    name: *const c_char,
    start: f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { change(analysis, |analysis| analysis.follow(text("name", name)?, unless_zero(start))) }
}

/// Has a layer of spheres solved afresh over random placements, and not taken from the library's tables. That is slower.
/// The error of the placements' mean is part of a fit's errors.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] placements (integer) The placements at each coverage, from 2 to 64. A layer that no table holds
///     otherwise has 6.
/// @param[in] seed (integer) The seed of their places, which otherwise is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_set_sampling(
    analysis: *mut osk_analysis,
    placements: i32,
    seed: u64,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        change(analysis, |analysis| analysis.set_sampling(index(arg("placements"), placements.into())?, seed))
    }
}

/// Gives an analysis of OSK_SAMPLE_STRUCTURE a constant: one value of a quantity, which some parts of the structure
/// share. It is fitted to all the data, unless it is then fixed. The analysis has its number_density from the start.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] quantity (integer) What the constant is, as an OSK_QUANTITY_ constant.
/// @param[in] n (integer) The number of members.
/// @param[in] members (index[n]; copied) The springs, linkers, contacts, beads or bodies that share it.
/// @param[in] name (text; copied; may be NULL) Its name, of letters, digits and underscores. If NULL, it takes its
///     quantity's, such as linker_stiffness.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_add_constant(
    analysis: *mut osk_analysis,
    quantity: i32,
    n: usize,
    members: *const i64,
    name: *const c_char,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        change(analysis, |analysis| {
            let members = indices("members", input("members", members, n)?)?;
            analysis.add_constant(
                Quantity::from_code(quantity)?,
                &members,
                optional_text("name", name)?.as_deref(),
            )
        })
    }
}

/// Sets the configurations that an analysis of OSK_SAMPLE_STRUCTURE averages over.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] ensemble (handle; borrowed; may be NULL) The configurations, of which the analysis keeps a copy. If
///     NULL, the domain's own is used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_set_ensemble(
    analysis: *mut osk_analysis,
    ensemble: *const osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the handles.
    unsafe {
        change(analysis, |analysis| {
            analysis.set_ensemble(if ensemble.is_null() { None } else { Some(open(ensemble)?) })
        })
    }
}

/// Fits a sample on a crystal to a recording's chosen times and overtones. The shifts are taken to be from the
/// bare crystal in the same liquid. A model that does not fit, and constants that the data do not decide, give warnings.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] domain (handle; borrowed) It gives the liquid, the tolerance, the threads and the progress callback. Its
///     box and its structure play no part, except in an analysis of OSK_SAMPLE_STRUCTURE. It is not changed.
/// @param[in] recording (handle; borrowed) The recording.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_fit_recording(
    analysis: *mut osk_analysis,
    domain: *const osk_domain,
    recording: *const osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the handles.
    unsafe {
        with_locked(analysis, |inquiry| {
            inquiry.findings =
                Some(Arc::new(inquiry.analysis.fit_recording(&*lock(domain)?, &*lock(recording)?)?));
            Ok(())
        })
    }
}

/// Fits a trap to a spectrum's chosen band, by the likelihood of averaged periodograms. A model that does not fit, and
/// constants that the data do not decide, give warnings.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
/// @param[in] spectrum (handle; borrowed) The spectrum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_fit_spectrum(
    analysis: *mut osk_analysis,
    domain: *const osk_domain,
    spectrum: *const osk_spectrum,
) -> i32 {
    // SAFETY: the caller vouches for the handles.
    unsafe {
        with_locked(analysis, |inquiry| {
            inquiry.findings =
                Some(Arc::new(inquiry.analysis.fit_spectrum(&*lock(domain)?, &*lock(spectrum)?)?));
            Ok(())
        })
    }
}

/// Computes the shifts of a sample on a crystal, with each constant at its fixed value or its start.
///
/// @param[in,out] analysis (handle; borrowed) The analysis.
/// @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
/// @param[in] f0 (real; 1/time) The fundamental frequency, in hertz.
/// @param[in] n_overtones (integer) The number of overtones.
/// @param[in] overtones (integer[n_overtones]; copied) The overtone numbers, in ascending order.
/// @param[in] n (integer) The number of amounts.
/// @param[in] amounts (real[n]; the amount's unit; copied) The coverages of spheres, the thicknesses of a film's
///     first layer, the viscosities of a liquid, or the number densities of a structure.
/// @param[out] df_per_n (real[n][n_overtones]; 1/time; caller's; may be NULL) Delta f/n, in hertz.
/// @param[out] dd (real[n][n_overtones]; dimensionless; caller's; may be NULL) Delta D, as a pure number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_simulate_shifts(
    analysis: *mut osk_analysis,
    domain: *const osk_domain,
    f0: f64,
    n_overtones: usize,
    overtones: *const i32,
    n: usize,
    amounts: *const f64,
    df_per_n: *mut f64,
    dd: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(analysis, |inquiry| {
            let overtones = checked_overtones(input("overtones", overtones, n_overtones)?)?;
            let amounts = input("amounts", amounts, n)?;
            let outputs =
                optional_outputs(["df_per_n", "dd"], [df_per_n, dd], n.saturating_mul(n_overtones))?;
            outputs.fill(
                inquiry.analysis.simulate_shifts(&*lock(domain)?, f0, &overtones, amounts)?.into_iter(),
            );
            Ok(())
        })
    }
}

/// Computes the spectrum of a trap, with each constant at its fixed value or its start. With no sensitivity, it is in
/// m^2/Hz.
///
/// @param[in] analysis (handle; borrowed) The analysis.
/// @param[in] domain (handle; borrowed) It gives the liquid and the settings, as for osk_analysis_fit_recording.
/// @param[in] n (integer) The number of frequencies.
/// @param[in] frequency (real[n]; 1/time; copied) The frequencies, in hertz.
/// @param[in] sample_rate (real; 1/time) The rate whose aliases are included, or 0 for none.
/// @param[out] psd (real[n]; the signal's unit^2 time; caller's) The one-sided density per hertz.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_simulate_spectrum(
    analysis: *const osk_analysis,
    domain: *const osk_domain,
    n: usize,
    frequency: *const f64,
    sample_rate: f64,
    psd: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(analysis, |inquiry| {
            let frequency = input("frequency", frequency, n)?;
            output("psd", psd, n)?.fill(inquiry.analysis.simulate_spectrum(
                &*lock(domain)?,
                frequency,
                unless_zero(sample_rate),
            )?);
            Ok(())
        })
    }
}
