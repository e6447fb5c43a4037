//! How well an analysis fits, and which model it chose.

use super::analysis::osk_analysis;
use super::constants::Coded;
use super::findings::with_findings;
use super::pointers::*;
use crate::error::{arg, element};
use crate::{Choice, Error, Findings, Grade, Result};
use std::ffi::c_char;

/// The model fits within the errors.
pub const OSK_GRADE_GOOD: i32 = 0;
/// The model is rejected, but misses by at most three times the errors.
pub const OSK_GRADE_FAIR: i32 = 1;
/// The model misses by more, or explains none of the shifts.
pub const OSK_GRADE_POOR: i32 = 2;
/// The shifts do not stand out from the errors, so there is nothing to fit.
pub const OSK_GRADE_NO_SIGNAL: i32 = 3;

impl Coded for Grade {
    const NAME: &str = "grade";
    const CODES: &[(i32, Self)] = &[
        (OSK_GRADE_GOOD, Self::Good),
        (OSK_GRADE_FAIR, Self::Fair),
        (OSK_GRADE_POOR, Self::Poor),
        (OSK_GRADE_NO_SIGNAL, Self::NoSignal),
    ];
}

/// Tells how well the model fits.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
/// @param[out] chi_square (real; dimensionless; caller's; may be NULL) Chi-square, after allowing for the errors of the
///     instrument, of the baseline and of the model itself.
/// @param[out] freedom (real; dimensionless; caller's; may be NULL) The data less the unknowns, which is what
///     chi-square should be about. Readings that share an error count as one.
/// @param[out] error_scale (real; dimensionless; caller's; may be NULL) The factor by which a misfit has widened the
///     noise's share of the shared constants' errors.
/// @param[out] rejected (flag; caller's; may be NULL) Whether a right model would fit so badly less than once in a
///     thousand times.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_goodness(
    analysis: *const osk_analysis,
    chi_square: *mut f64,
    freedom: *mut f64,
    error_scale: *mut f64,
    rejected: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |Findings { goodness, .. }| {
            let numbers = optional_outputs(
                ["chi_square", "freedom", "error_scale"],
                [chi_square, freedom, error_scale],
                1,
            )?;
            optional_output("rejected", rejected, 1)?.set(i32::from(goodness.is_rejected));
            numbers.fill([[goodness.chi_square, goodness.freedom, goodness.error_scale]].into_iter());
            Ok(())
        })
    }
}

/// Tells how far the model lies from a recording, as root mean squares over all that was fitted, and grades the fit.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a recording.
/// @param[out] df_per_n (real; 1/time; caller's; may be NULL) The misfit of Delta f/n, in hertz.
/// @param[out] dd (real; dimensionless; caller's; may be NULL) The misfit of Delta D, as a pure number.
/// @param[out] grade (integer; caller's; may be NULL) What the fit is worth, as an OSK_GRADE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_misfit(
    analysis: *const osk_analysis,
    df_per_n: *mut f64,
    dd: *mut f64,
    grade: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let misfit = findings
                .misfit
                .ok_or_else(|| Error::Unsupported("analysis was fitted to a spectrum".into()))?;
            let numbers = optional_outputs(["df_per_n", "dd"], [df_per_n, dd], 1)?;
            optional_output("grade", grade, 1)?.set(misfit.grade.code());
            numbers.fill([[misfit.frequency_per_overtone, misfit.dissipation]].into_iter());
            Ok(())
        })
    }
}

fn choice(findings: &Findings) -> Result<&Choice> {
    findings.choice.as_ref().ok_or_else(|| Error::Unsupported("analysis is not of a layer of spheres".into()))
}

/// Tells which model of a layer of spheres the fit took, and why.
///
/// @param[in] analysis (handle; borrowed) The analysis of spheres or particles, which has been fitted.
/// @param[in] text_size (integer) The number of bytes that each text has room for. None needs over 1024.
/// @param[out] model (text[text_size]; caller's; may be NULL) Its name: stuck, bending, sliding, or compliant for any
///     other spheres that move. The words "with a spread" may follow.
/// @param[out] reason (text[text_size]; caller's; may be NULL) Why it was taken, in sentences.
/// @param[out] n_models (integer; caller's; may be NULL) The number of models that were tried.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_choice(
    analysis: *const osk_analysis,
    text_size: usize,
    model: *mut c_char,
    reason: *mut c_char,
    n_models: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let (choice, n_models) = (choice(findings)?, optional_output("n_models", n_models, 1)?);
            optional_output("model", model, text_size)?.set_text(&choice.model);
            optional_output("reason", reason, text_size)?.set_text(&choice.reason);
            n_models.set(choice.candidates.len() as i64);
            Ok(())
        })
    }
}

/// Reads the profile of one of the models that were tried: the least chi-square that it has at each radius.
///
/// @param[in] analysis (handle; borrowed) The analysis of spheres or particles, which has been fitted.
/// @param[in] index (index) The model's place among those, from the simplest on.
/// @param[in] n (integer) The number of radii.
/// @param[in] radius (real[n]; length; copied) The radii, in metres.
/// @param[in] text_size (integer) The number of bytes that the name has room for. None needs over 256.
/// @param[out] model (text[text_size]; caller's; may be NULL) The model's name.
/// @param[out] chi_square (real[n]; dimensionless; caller's; may be NULL) The profile. It is NaN where it was not
///     followed, and everywhere if the radius is fixed or the model has no table.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_profile(
    analysis: *const osk_analysis,
    index: i64,
    n: usize,
    radius: *const f64,
    text_size: usize,
    model: *mut c_char,
    chi_square: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let (candidates, index) =
                (&choice(findings)?.candidates, super::pointers::index(arg("index"), index)?);
            arg("index").index(index, candidates.len(), "models")?;
            let radius: &[f64] = input("radius", radius, n)?;
            let profile = gather(n, |i| {
                element("radius", i).positive(radius[i])?;
                Ok(candidates[index].chi_square_at(radius[i]))
            })?;
            let chi_square = optional_output("chi_square", chi_square, n)?;
            optional_output("model", model, text_size)?.set_text(&candidates[index].name);
            chi_square.fill(profile);
            Ok(())
        })
    }
}
