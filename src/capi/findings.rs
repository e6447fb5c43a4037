//! Reading what an analysis found.

use super::analysis::osk_analysis;
use super::constants::Coded;
use super::handles::with_locked;
use super::pointers::*;
use crate::error::{arg, require};
use crate::{Error, Finding, Findings, Result, Role};
use std::ffi::c_char;

/// The quantity has no value, and the model does as its meaning says.
pub const OSK_ROLE_AUTOMATIC: i32 = 0;
/// The quantity keeps its value.
pub const OSK_ROLE_FIXED: i32 = 1;
/// One value of the quantity is fitted to all the data.
pub const OSK_ROLE_SHARED: i32 = 2;
/// The quantity is fitted anew at each time.
pub const OSK_ROLE_PER_TIME: i32 = 3;
/// The quantity follows from the others.
pub const OSK_ROLE_DERIVED: i32 = 4;

impl Coded for Role {
    const NAME: &str = "role";
    const CODES: &[(i32, Self)] = &[
        (OSK_ROLE_AUTOMATIC, Self::Automatic),
        (OSK_ROLE_FIXED, Self::Fixed),
        (OSK_ROLE_SHARED, Self::Shared),
        (OSK_ROLE_PER_TIME, Self::PerTime),
        (OSK_ROLE_DERIVED, Self::Derived),
    ];
}

/// Runs a call on an analysis that has been fitted.
pub(super) unsafe fn with_findings(
    analysis: *const osk_analysis,
    work: impl FnOnce(&Findings) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(analysis, |inquiry| Ok(work(inquiry.findings()?)?)) }
}

/// Counts an analysis' quantities and findings. All but the first are 0 until it has been fitted.
///
/// @param[in] analysis (handle; borrowed) The analysis.
/// @param[out] n_quantities (integer; caller's; may be NULL) The number of its constants and derived quantities.
/// @param[out] n_fitted (integer; caller's; may be NULL) The number of constants that were fitted.
/// @param[out] n_points (integer; caller's; may be NULL) The number of times or frequencies that were fitted.
/// @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones that were fitted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_counts(
    analysis: *const osk_analysis,
    n_quantities: *mut i64,
    n_fitted: *mut i64,
    n_points: *mut i64,
    n_overtones: *mut i64,
) -> i32 {
    let names = ["n_quantities", "n_fitted", "n_points", "n_overtones"];
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(analysis, |inquiry| {
            let outputs = optional_outputs(names, [n_quantities, n_fitted, n_points, n_overtones], 1)?;
            let count =
                |found: &Findings| [found.fitted().count(), found.points.len(), found.overtones.len()];
            let [fitted, points, overtones] = inquiry.findings.as_deref().map_or([0; 3], count);
            outputs.fill(
                [[inquiry.analysis.constants().len(), fitted, points, overtones].map(|count| count as i64)]
                    .into_iter(),
            );
            Ok(())
        })
    }
}

/// Describes one of an analysis' quantities. After a fit, the role is the one that the fit gave it.
///
/// @param[in] analysis (handle; borrowed) The analysis.
/// @param[in] index (index) The quantity's place in the list.
/// @param[in] text_size (integer) The number of bytes that each text has room for. None needs over 256.
/// @param[out] name (text[text_size]; caller's; may be NULL) Its name.
/// @param[out] unit (text[text_size]; caller's; may be NULL) Its unit, which is empty for a pure number.
/// @param[out] meaning (text[text_size]; caller's; may be NULL) What it is, and what holds if it has no value.
/// @param[out] role (integer; caller's; may be NULL) What is done with it, as an OSK_ROLE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_quantity(
    analysis: *const osk_analysis,
    index: i64,
    text_size: usize,
    name: *mut c_char,
    unit: *mut c_char,
    meaning: *mut c_char,
    role: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(analysis, |inquiry| {
            let index = super::pointers::index(arg("index"), index)?;
            let constants = inquiry.analysis.constants();
            let past_the_end = || {
                Error::InvalidArgument(format!(
                    "index = {index}: the analysis has {} quantities",
                    constants.len()
                ))
            };
            let set = constants.get(index).ok_or_else(past_the_end)?;
            let constant = inquiry.findings.as_ref().map_or(set, |found| &found.quantities[index].constant);
            let role = optional_output("role", role, 1)?;
            optional_output("name", name, text_size)?.set_text(&constant.name);
            optional_output("unit", unit, text_size)?.set_text(constant.unit);
            optional_output("meaning", meaning, text_size)?.set_text(constant.meaning);
            role.set(constant.role.code());
            Ok(())
        })
    }
}

fn single<'a>(findings: &'a Findings, name: &str) -> Result<&'a Finding> {
    let finding = findings.get(name)?;
    require!(finding.values.len() == 1, "name = {name}: it has a value at each time; ask for its history");
    Ok(finding)
}

/// Reads a quantity that has one value. For one that follows time, use osk_analysis_history.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
/// @param[in] name (text; copied) The quantity's name.
/// @param[out] value (real; the quantity's unit; caller's; may be NULL) Its value, or NaN if it has none.
/// @param[out] standard_error (real; the quantity's unit; caller's; may be NULL) Its standard error, which is 0 if it
///     is fixed. It is infinite if the data say nothing, or only that a thickness exceeds the value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_finding(
    analysis: *const osk_analysis,
    name: *const c_char,
    value: *mut f64,
    standard_error: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let Finding { values, errors, .. } = single(findings, text("name", name)?)?;
            optional_outputs(["value", "standard_error"], [value, standard_error], 1)?
                .fill([[values[0], errors[0]]].into_iter());
            Ok(())
        })
    }
}

/// Reads the 95% interval of a quantity that has one value. That of a layer's radius is from the profile of chi-square,
/// and covers every model that fits. Any other is 1.96 standard errors to each side, within the quantity's range.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
/// @param[in] name (text; copied) The quantity's name.
/// @param[out] low (real; the quantity's unit; caller's; may be NULL) The lower end. A radius that the data do not
///     bound from below has 0.
/// @param[out] high (real; the quantity's unit; caller's; may be NULL) The upper end, which may be infinite.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_interval(
    analysis: *const osk_analysis,
    name: *const c_char,
    low: *mut f64,
    high: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let interval = single(findings, text("name", name)?)?.interval();
            optional_outputs(["low", "high"], [low, high], 1)?.fill([interval].into_iter());
            Ok(())
        })
    }
}

/// Reads a quantity at each time that was fitted. One that does not follow time is repeated.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
/// @param[in] name (text; copied) The quantity's name.
/// @param[in] n_points (integer) The number of times, which must be the true number.
/// @param[out] time (real[n_points]; time; caller's; may be NULL) The times, in seconds.
/// @param[out] values (real[n_points]; the quantity's unit; caller's; may be NULL) Its values.
/// @param[out] standard_errors (real[n_points]; the quantity's unit; caller's; may be NULL) Their standard errors,
///     which include those of the shared constants, so they are not independent. Where one is infinite, a
///     thickness is a lower limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_history(
    analysis: *const osk_analysis,
    name: *const c_char,
    n_points: usize,
    time: *mut f64,
    values: *mut f64,
    standard_errors: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            let finding = findings.get(text("name", name)?)?;
            check_points(findings, true, n_points)?;
            let outputs = optional_outputs(
                ["time", "values", "standard_errors"],
                [time, values, standard_errors],
                n_points,
            )?;
            let estimates = finding.values.iter().zip(&finding.errors).cycle();
            outputs.fill(
                findings.points.iter().zip(estimates).map(|(&time, (&value, &error))| [time, value, error]),
            );
            Ok(())
        })
    }
}

fn check_points(findings: &Findings, of_recording: bool, n_points: usize) -> Result<()> {
    if findings.overtones.is_empty() == of_recording {
        let fitted = if of_recording { "a spectrum" } else { "a recording" };
        return Err(Error::Unsupported(format!("analysis was fitted to {fitted}")));
    }
    arg("n_points").length(n_points, findings.points.len(), "points")
}

/// Reads the correlations of the fitted constants, in the order of the quantities. Those that follow time are taken at
/// the last time.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted.
/// @param[in] n_fitted (integer) The number of fitted constants, which must be the true number.
/// @param[out] correlations (real[n_fitted][n_fitted]; dimensionless; caller's) The coefficient of each two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_correlations(
    analysis: *const osk_analysis,
    n_fitted: usize,
    correlations: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            arg("n_fitted").length(n_fitted, findings.fitted().count(), "fitted constants")?;
            output("correlations", correlations, n_fitted * n_fitted)?
                .fill(findings.correlations.iter().copied());
            Ok(())
        })
    }
}

/// Reads the shifts that were fitted, with the model's. A datum that was missing or a spike is NaN, as is its residual.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a recording.
/// @param[in] n_points (integer) The number of times, which must be the true number.
/// @param[in] n_overtones (integer) The number of overtones, which must be the true number.
/// @param[out] time (real[n_points]; time; caller's; may be NULL) The times, in seconds.
/// @param[out] overtones (integer[n_overtones]; caller's; may be NULL) The overtone numbers.
/// @param[out] df_per_n (real[n_points][n_overtones]; 1/time; caller's; may be NULL) The measured Delta f/n, in hertz.
/// @param[out] dd (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The measured Delta D.
/// @param[out] df_model (real[n_points][n_overtones]; 1/time; caller's; may be NULL) The model's Delta f/n.
/// @param[out] dd_model (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The model's Delta D.
/// @param[out] df_residuals (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The model less the
///     data for Delta f/n, in standard deviations of the noise and the instrument's error together.
/// @param[out] dd_residuals (real[n_points][n_overtones]; dimensionless; caller's; may be NULL) The same for Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_fitted_shifts(
    analysis: *const osk_analysis,
    n_points: usize,
    n_overtones: usize,
    time: *mut f64,
    overtones: *mut i32,
    df_per_n: *mut f64,
    dd: *mut f64,
    df_model: *mut f64,
    dd_model: *mut f64,
    df_residuals: *mut f64,
    dd_residuals: *mut f64,
) -> i32 {
    let names = ["df_per_n", "dd", "df_model", "dd_model", "df_residuals", "dd_residuals"];
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            check_points(findings, true, n_points)?;
            arg("n_overtones").length(n_overtones, findings.overtones.len(), "overtones")?;
            let time = optional_output("time", time, n_points)?;
            let overtones = optional_output("overtones", overtones, n_overtones)?;
            let count = n_points * n_overtones;
            let curves = optional_outputs(
                names,
                [df_per_n, dd, df_model, dd_model, df_residuals, dd_residuals],
                count,
            )?;
            time.fill(findings.points.iter().copied());
            overtones.fill(findings.overtones.iter().copied());
            let tables = [&findings.data, &findings.model, &findings.residuals];
            curves.fill(
                (0..count).map(|i| std::array::from_fn(|column| tables[column / 2][2 * i + column % 2])),
            );
            Ok(())
        })
    }
}

/// Reads the blocks of the spectrum that were fitted, with the model's.
///
/// @param[in] analysis (handle; borrowed) The analysis, which has been fitted to a spectrum.
/// @param[in] n_points (integer) The number of blocks, which must be the true number.
/// @param[out] frequency (real[n_points]; 1/time; caller's; may be NULL) The frequencies, in hertz.
/// @param[out] psd (real[n_points]; the signal's unit^2 time; caller's; may be NULL) The measured density.
/// @param[out] model (real[n_points]; the signal's unit^2 time; caller's; may be NULL) The model's density.
/// @param[out] residuals (real[n_points]; dimensionless; caller's; may be NULL) The model less the data, as the signed
///     root of each block's deviance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_analysis_fitted_spectrum(
    analysis: *const osk_analysis,
    n_points: usize,
    frequency: *mut f64,
    psd: *mut f64,
    model: *mut f64,
    residuals: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_findings(analysis, |findings| {
            check_points(findings, false, n_points)?;
            let outputs = optional_outputs(
                ["frequency", "psd", "model", "residuals"],
                [frequency, psd, model, residuals],
                n_points,
            )?;
            let tables = [&findings.points, &findings.data, &findings.model, &findings.residuals];
            outputs.fill((0..n_points).map(|i| tables.map(|table| table[i])));
            Ok(())
        })
    }
}
