//! Fitting measured shifts.

use super::constants::Coded;
use super::domain::osk_domain;
use super::ensemble::osk_ensemble;
use super::handles::{Handle, create, destroy, lock, open};
use super::pointers::*;
use super::qcm::checked_overtones;
use super::status::{Outcome, guard};
use crate::error::{arg, element};
use crate::{
    BondConstant, Error, Fit, FitResult, FrequencyConvention, Measurement, Quantity, Resonator, Result,
};
use std::sync::Mutex;

/// The data hold Delta f itself. No convention is 0, so that none is chosen by oversight.
pub const OSK_CONVENTION_WHOLE: i32 = 1;
/// The data hold Delta f/n.
pub const OSK_CONVENTION_PER_OVERTONE: i32 = 2;

/// The stiffness of springs.
pub const OSK_QUANTITY_SPRING_STIFFNESS: i32 = 0;
/// The friction of springs.
pub const OSK_QUANTITY_SPRING_FRICTION: i32 = 1;
/// The transverse friction of springs.
pub const OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION: i32 = 2;
/// The stiffness of linkers.
pub const OSK_QUANTITY_LINKER_STIFFNESS: i32 = 3;
/// The friction of linkers.
pub const OSK_QUANTITY_LINKER_FRICTION: i32 = 4;
/// The transverse friction of linkers.
pub const OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION: i32 = 5;
/// The shear stiffness of contacts.
pub const OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS: i32 = 6;
/// The normal stiffness of contacts.
pub const OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS: i32 = 7;
/// The bending stiffness of contacts.
pub const OSK_QUANTITY_CONTACT_BENDING_STIFFNESS: i32 = 8;
/// The twist stiffness of contacts.
pub const OSK_QUANTITY_CONTACT_TWIST_STIFFNESS: i32 = 9;
/// The shear friction of contacts.
pub const OSK_QUANTITY_CONTACT_SHEAR_FRICTION: i32 = 10;
/// The normal friction of contacts.
pub const OSK_QUANTITY_CONTACT_NORMAL_FRICTION: i32 = 11;
/// The bending friction of contacts.
pub const OSK_QUANTITY_CONTACT_BENDING_FRICTION: i32 = 12;
/// The twist friction of contacts.
pub const OSK_QUANTITY_CONTACT_TWIST_FRICTION: i32 = 13;
/// The total excess mass of beads, shared as it is now. If that is zero, shapes share it by volume and
/// plain beads equally.
pub const OSK_QUANTITY_MASS: i32 = 14;
/// The number density on an unbounded plane, which sets the coverage; it has no members.
pub const OSK_QUANTITY_NUMBER_DENSITY: i32 = 15;

impl Coded for FrequencyConvention {
    const NAME: &str = "convention";
    const CODES: &[(i32, Self)] =
        &[(OSK_CONVENTION_WHOLE, Self::Whole), (OSK_CONVENTION_PER_OVERTONE, Self::PerOvertone)];
}

impl Coded for Quantity {
    const NAME: &str = "quantity";
    const CODES: &[(i32, Self)] = &[
        (OSK_QUANTITY_SPRING_STIFFNESS, Self::Spring(BondConstant::Stiffness)),
        (OSK_QUANTITY_SPRING_FRICTION, Self::Spring(BondConstant::Friction)),
        (OSK_QUANTITY_SPRING_TRANSVERSE_FRICTION, Self::Spring(BondConstant::TransverseFriction)),
        (OSK_QUANTITY_LINKER_STIFFNESS, Self::Linker(BondConstant::Stiffness)),
        (OSK_QUANTITY_LINKER_FRICTION, Self::Linker(BondConstant::Friction)),
        (OSK_QUANTITY_LINKER_TRANSVERSE_FRICTION, Self::Linker(BondConstant::TransverseFriction)),
        (OSK_QUANTITY_CONTACT_SHEAR_STIFFNESS, Self::ContactStiffness(0)),
        (OSK_QUANTITY_CONTACT_NORMAL_STIFFNESS, Self::ContactStiffness(1)),
        (OSK_QUANTITY_CONTACT_BENDING_STIFFNESS, Self::ContactStiffness(2)),
        (OSK_QUANTITY_CONTACT_TWIST_STIFFNESS, Self::ContactStiffness(3)),
        (OSK_QUANTITY_CONTACT_SHEAR_FRICTION, Self::ContactFriction(0)),
        (OSK_QUANTITY_CONTACT_NORMAL_FRICTION, Self::ContactFriction(1)),
        (OSK_QUANTITY_CONTACT_BENDING_FRICTION, Self::ContactFriction(2)),
        (OSK_QUANTITY_CONTACT_TWIST_FRICTION, Self::ContactFriction(3)),
        (OSK_QUANTITY_MASS, Self::Mass),
        (OSK_QUANTITY_NUMBER_DENSITY, Self::NumberDensity),
    ];
}

/// Measured shifts, the parameters to explain them by, and the result once it has been run.
#[allow(non_camel_case_types)]
pub struct osk_fit {
    _opaque: [u8; 0],
}

impl Handle for osk_fit {
    type Content = Mutex<Study>;
    const NAME: &str = "fit";
    const TAG: [u8; 8] = *b"oskfit..";
}

#[derive(Clone)]
pub(super) struct Study {
    fit: Fit,
    result: Option<FitResult>,
}

impl Study {
    fn result(&self) -> Result<&FitResult> {
        self.result
            .as_ref()
            .ok_or_else(|| Error::Unsupported("fit has not been run with its present parameters".into()))
    }
}

unsafe fn with_fit(fit: *const osk_fit, work: impl FnOnce(&mut Study) -> Outcome) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| work(&mut *unsafe { lock(fit) }?))
}

/// Frees a fit. NULL is ignored, and so is a fit that a call is using.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_destroy(fit: *mut osk_fit) {
    // SAFETY: the caller gives the handle up.
    unsafe {
        if lock(fit).is_ok() {
            destroy(fit);
        }
    }
}

/// Takes the shifts measured at overtones[n], with their standard deviations; each is real[n].
/// `convention`, an OSK_CONVENTION_ constant, says whether df is divided by n, and `dd_unit` what 1
/// stands for in dd: 1e-6 on most instruments. NaN, or an infinite deviation, marks a missing value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_create(
    f0: f64,
    z_q: f64,
    convention: i32,
    dd_unit: f64,
    n: usize,
    overtones: *const i32,
    df: *const f64,
    df_sigma: *const f64,
    dd: *const f64,
    dd_sigma: *const f64,
    out: *mut *mut osk_fit,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let overtones = checked_overtones(input("overtones", overtones, n)?)?;
            let (df, df_sigma, dd, dd_sigma) = (
                input("df", df, n)?,
                input("df_sigma", df_sigma, n)?,
                input("dd", dd, n)?,
                input("dd_sigma", dd_sigma, n)?,
            );
            let data = gather(n, |i| {
                Ok(Measurement::new(overtones[i], [df[i], df_sigma[i]], [dd[i], dd_sigma[i]]))
            })?;
            let fit = Fit::new(
                Resonator::new(f0, z_q)?,
                FrequencyConvention::from_code(convention)?,
                dd_unit,
                &data,
            )?;
            output("out", out, 1)?.set(create::<osk_fit>(Mutex::new(Study { fit, result: None })));
            Ok(())
        })
    }
}

/// Creates an independent copy, with the same data, parameters and result.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_copy(fit: *const osk_fit, out: *mut *mut osk_fit) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |study| {
            output("out", out, 1)?.set(create::<osk_fit>(Mutex::new(study.clone())));
            Ok(())
        })
    }
}

/// Adds one value of `quantity`, an OSK_QUANTITY_ constant, that members[n] share. It is sought from
/// `start`, which may be zero or far off, but negative only for a mass. `parameter` gets its index.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_add_parameter(
    fit: *mut osk_fit,
    quantity: i32,
    n: usize,
    members: *const i64,
    start: f64,
    parameter: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |fit| {
            let (members, parameter) = (input("members", members, n)?, index_output("parameter", parameter)?);
            parameter.set(fit.fit.add_parameter(
                Quantity::from_code(quantity)?,
                &gather(n, |i| index(element("members", i), members[i]))?,
                start,
            )? as i64);
            fit.result = None;
            Ok(())
        })
    }
}

/// Fits the structure in `domain`, averaged over `ensemble` unless that is NULL. The domain is not
/// changed. A search that stops short of a minimum gives OSK_ERROR_INACCURATE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_run(
    fit: *mut osk_fit,
    domain: *const osk_domain,
    ensemble: *const osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |fit| {
            let ensemble = if ensemble.is_null() { None } else { Some(open(ensemble)?) };
            fit.result = Some(fit.fit.run(&*lock(domain)?, ensemble)?);
            Ok(())
        })
    }
}

/// The numbers of overtones and of parameters. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_counts(
    fit: *const osk_fit,
    n_overtones: *mut i64,
    n_parameters: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |state| {
            optional_outputs(["n_overtones", "n_parameters"], [n_overtones, n_parameters], 1)?.fill(
                std::iter::once([state.fit.data().len(), state.fit.parameters().len()].map(|n| n as i64)),
            );
            Ok(())
        })
    }
}

/// The n parameters' values[n], standard_errors[n] (infinite where the data say nothing) and
/// correlations[n][n]. determined[n] is 0 where the error exceeds the value. Any may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_parameters(
    fit: *const osk_fit,
    n: usize,
    values: *mut f64,
    standard_errors: *mut f64,
    correlations: *mut f64,
    determined: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |fit| {
            let FitResult { parameters, correlations: matrix, .. } = fit.result()?;
            arg("n").length(n, parameters.len(), "parameters")?;
            let (values, errors) = (
                optional_output("values", values, n)?,
                optional_output("standard_errors", standard_errors, n)?,
            );
            let (correlations, determined) = (
                optional_output("correlations", correlations, n * n)?,
                optional_output("determined", determined, n)?,
            );
            values.fill(parameters.iter().map(|parameter| parameter.value));
            errors.fill(parameters.iter().map(|parameter| parameter.standard_error));
            correlations.fill(matrix.iter().copied());
            determined.fill(parameters.iter().map(|parameter| i32::from(parameter.determined)));
            Ok(())
        })
    }
}

/// Model less data at the n overtones, in standard deviations: residuals[n][2], frequency then
/// dissipation, and the sum of their squares. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_residuals(
    fit: *const osk_fit,
    n: usize,
    residuals: *mut f64,
    chi_square: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_fit(fit, |fit| {
            let result = fit.result()?;
            arg("n").length(n, result.residuals.len(), "overtones")?;
            let (residuals, chi_square) =
                (optional_output("residuals", residuals, n)?, optional_output("chi_square", chi_square, 1)?);
            residuals.fill(result.residuals.iter().copied());
            chi_square.set(result.chi_square);
            Ok(())
        })
    }
}
