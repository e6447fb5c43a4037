//! Fitting measured shifts.

use super::constants::Coded;
use super::domain::osk_domain;
use super::ensemble::osk_ensemble;
use super::handles::{Handle, create, destroy_idle, lock, open, with_locked};
use super::pointers::*;
use super::qcm::checked_overtones;
use super::status::guard;
use crate::error::arg;
use crate::{
    BondConstant, Error, Fit, FitResult, FrequencyConvention, Length, Measurement, Quantity, Resonator,
    Result, SphereConstant,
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
/// The stiffness of body springs.
pub const OSK_QUANTITY_BODY_SPRING_STIFFNESS: i32 = 16;
/// The friction of body springs.
pub const OSK_QUANTITY_BODY_SPRING_FRICTION: i32 = 17;
/// The transverse friction of body springs.
pub const OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION: i32 = 18;
/// The density of exact spheres. The members of this and the following are their bodies.
pub const OSK_QUANTITY_SPHERE_DENSITY: i32 = 19;
/// The shear modulus of soft spheres' interiors.
pub const OSK_QUANTITY_SPHERE_SHEAR_MODULUS: i32 = 20;
/// The viscosity of soft spheres' interiors.
pub const OSK_QUANTITY_SPHERE_VISCOSITY: i32 = 21;
/// The shear modulus of membranes.
pub const OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS: i32 = 22;
/// The area modulus of membranes.
pub const OSK_QUANTITY_MEMBRANE_AREA_MODULUS: i32 = 23;
/// The bending modulus of membranes.
pub const OSK_QUANTITY_MEMBRANE_BENDING_MODULUS: i32 = 24;
/// The shear viscosity of membranes.
pub const OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY: i32 = 25;
/// The area viscosity of membranes.
pub const OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY: i32 = 26;
/// The bending viscosity of membranes.
pub const OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY: i32 = 27;
/// The mass per area of membranes.
pub const OSK_QUANTITY_MEMBRANE_MASS: i32 = 28;
/// The length of linkers, which carry all that hangs on them. With a tether ensemble, it is the mean length.
pub const OSK_QUANTITY_TETHER_LENGTH: i32 = 29;
/// The size of bodies, as the radius of the sphere of their volume. Each grows about its lowest point, at its own density.
pub const OSK_QUANTITY_BODY_SIZE: i32 = 30;
/// The height of bodies' lowest points above the wall.
pub const OSK_QUANTITY_BODY_HEIGHT: i32 = 31;
/// The tension of soft spheres' surfaces.
pub const OSK_QUANTITY_SPHERE_TENSION: i32 = 32;
/// The shear loss angle of contacts that have a power law.
pub const OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE: i32 = 33;
/// The normal loss angle of contacts that have a power law.
pub const OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE: i32 = 34;
/// The bending loss angle of contacts that have a power law.
pub const OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE: i32 = 35;
/// The twist loss angle of contacts that have a power law.
pub const OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE: i32 = 36;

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
        (OSK_QUANTITY_BODY_SPRING_STIFFNESS, Self::BodySpring(BondConstant::Stiffness)),
        (OSK_QUANTITY_BODY_SPRING_FRICTION, Self::BodySpring(BondConstant::Friction)),
        (OSK_QUANTITY_BODY_SPRING_TRANSVERSE_FRICTION, Self::BodySpring(BondConstant::TransverseFriction)),
        (OSK_QUANTITY_SPHERE_DENSITY, Self::Sphere(SphereConstant::Density)),
        (OSK_QUANTITY_SPHERE_SHEAR_MODULUS, Self::Sphere(SphereConstant::ShearModulus)),
        (OSK_QUANTITY_SPHERE_VISCOSITY, Self::Sphere(SphereConstant::Viscosity)),
        (OSK_QUANTITY_MEMBRANE_SHEAR_MODULUS, Self::Sphere(SphereConstant::MembraneModulus(0))),
        (OSK_QUANTITY_MEMBRANE_AREA_MODULUS, Self::Sphere(SphereConstant::MembraneModulus(1))),
        (OSK_QUANTITY_MEMBRANE_BENDING_MODULUS, Self::Sphere(SphereConstant::MembraneModulus(2))),
        (OSK_QUANTITY_MEMBRANE_SHEAR_VISCOSITY, Self::Sphere(SphereConstant::MembraneViscosity(0))),
        (OSK_QUANTITY_MEMBRANE_AREA_VISCOSITY, Self::Sphere(SphereConstant::MembraneViscosity(1))),
        (OSK_QUANTITY_MEMBRANE_BENDING_VISCOSITY, Self::Sphere(SphereConstant::MembraneViscosity(2))),
        (OSK_QUANTITY_MEMBRANE_MASS, Self::Sphere(SphereConstant::MassPerArea)),
        (OSK_QUANTITY_TETHER_LENGTH, Self::Length(Length::Tether)),
        (OSK_QUANTITY_BODY_SIZE, Self::Length(Length::BodySize)),
        (OSK_QUANTITY_BODY_HEIGHT, Self::Length(Length::BodyHeight)),
        (OSK_QUANTITY_SPHERE_TENSION, Self::Sphere(SphereConstant::Tension)),
        (OSK_QUANTITY_CONTACT_SHEAR_LOSS_ANGLE, Self::ContactLossAngle(0)),
        (OSK_QUANTITY_CONTACT_NORMAL_LOSS_ANGLE, Self::ContactLossAngle(1)),
        (OSK_QUANTITY_CONTACT_BENDING_LOSS_ANGLE, Self::ContactLossAngle(2)),
        (OSK_QUANTITY_CONTACT_TWIST_LOSS_ANGLE, Self::ContactLossAngle(3)),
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

/// A fit, with its result if it has been run since its parameters last changed.
#[derive(Clone)]
pub(super) struct Study {
    pub fit: Fit,
    pub result: Option<FitResult>,
}

impl Study {
    fn result(&self) -> Result<&FitResult> {
        self.result
            .as_ref()
            .ok_or_else(|| Error::Unsupported("fit has not been run with its present parameters".into()))
    }
}

/// Frees a fit. A fit that a call is using is left alone.
///
/// @param[in] fit (handle; freed; may be NULL) The fit, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_destroy(fit: *mut osk_fit) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(fit) }
}

/// Creates a fit to measured QCM-D shifts. NaN, or an infinite standard deviation, marks a missing value.
/// An analysis of OSK_SAMPLE_STRUCTURE does the same and more, so prefer that in a new program.
///
/// @param[in] f0 (real; 1/time) The resonator's fundamental frequency, in cycles and not radians.
/// @param[in] z_q (real; mass/(length^2 time)) The resonator's acoustic impedance. For AT-cut quartz in SI
///     units, it is OSK_QUARTZ_IMPEDANCE.
/// @param[in] convention (integer) Whether `df` is already divided by the overtone number, as an
///     OSK_CONVENTION_ constant.
/// @param[in] dd_unit (real; dimensionless) What 1 stands for in `dd` and `dd_sigma`. It is 1e-6 on most
///     instruments.
/// @param[in] n (integer) The number of overtones.
/// @param[in] overtones (integer[n]; copied) The overtone numbers, where 1 is the fundamental.
/// @param[in] df (real[n]; 1/time; copied) The measured frequency shifts.
/// @param[in] df_sigma (real[n]; 1/time; copied) The standard deviations of `df`, in the same convention.
/// @param[in] dd (real[n]; units of dd_unit; copied) The measured dissipation shifts.
/// @param[in] dd_sigma (real[n]; units of dd_unit; copied) The standard deviations of `dd`.
/// @param[out] out (handle; free it with osk_fit_destroy) The new fit.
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
            let df = input("df", df, n)?;
            let df_sigma = input("df_sigma", df_sigma, n)?;
            let dd = input("dd", dd, n)?;
            let dd_sigma = input("dd_sigma", dd_sigma, n)?;
            let data = gather(n, |i| {
                Ok(Measurement::new(overtones[i], [df[i], df_sigma[i]], [dd[i], dd_sigma[i]]))
            })?;
            let resonator = Resonator::new(f0, z_q)?;
            let convention = FrequencyConvention::from_code(convention)?;
            let fit = Fit::new(resonator, convention, dd_unit, &data)?;
            output("out", out, 1)?.set(create::<osk_fit>(Mutex::new(Study { fit, result: None })));
            Ok(())
        })
    }
}

/// Creates an independent copy of a fit, with the same data, parameters and result.
///
/// @param[in] fit (handle; borrowed) The fit.
/// @param[out] out (handle; free it with osk_fit_destroy) The copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_copy(fit: *const osk_fit, out: *mut *mut osk_fit) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(fit, |study| {
            output("out", out, 1)?.set(create::<osk_fit>(Mutex::new(study.clone())));
            Ok(())
        })
    }
}

/// Adds a parameter to a fit: one value of a quantity, which some parts of the structure share.
///
/// @param[in,out] fit (handle; borrowed) The fit.
/// @param[in] quantity (integer) What the parameter is, as an OSK_QUANTITY_ constant.
/// @param[in] n (integer) The number of members.
/// @param[in] members (index[n]; copied) The springs, linkers, contacts, beads or bodies that share it. The
///     number density has none.
/// @param[in] start (real; the quantity's unit) The value at which the search starts. It may be zero or far
///     off, but negative only for a mass.
/// @param[out] parameter (index; caller's; may be NULL) The index of the new parameter.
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
        with_locked(fit, |study| {
            let members = input("members", members, n)?;
            let parameter = index_output("parameter", parameter)?;
            let quantity = Quantity::from_code(quantity)?;
            let members = indices("members", members)?;
            parameter.set(study.fit.add_parameter(quantity, &members, start)? as i64);
            study.result = None;
            Ok(())
        })
    }
}

/// Finds the parameters that explain the data best. A search that stops short of a minimum fails with
/// OSK_ERROR_INACCURATE.
///
/// @param[in,out] fit (handle; borrowed) The fit.
/// @param[in] domain (handle; borrowed) The structure whose parameters are sought. It is not changed.
/// @param[in] ensemble (handle; borrowed; may be NULL) The configurations to average over. If NULL, the
///     domain's own is used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_run(
    fit: *mut osk_fit,
    domain: *const osk_domain,
    ensemble: *const osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(fit, |study| {
            let ensemble = if ensemble.is_null() { None } else { Some(open(ensemble)?) };
            study.result = Some(study.fit.run(&*lock(domain)?, ensemble)?);
            Ok(())
        })
    }
}

/// Counts a fit's overtones and parameters.
///
/// @param[in] fit (handle; borrowed) The fit.
/// @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
/// @param[out] n_parameters (integer; caller's; may be NULL) The number of parameters.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_counts(
    fit: *const osk_fit,
    n_overtones: *mut i64,
    n_parameters: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(fit, |study| {
            let n_overtones = index_output("n_overtones", n_overtones)?;
            let n_parameters = index_output("n_parameters", n_parameters)?;
            n_overtones.set(study.fit.data().len() as i64);
            n_parameters.set(study.fit.parameters().len() as i64);
            Ok(())
        })
    }
}

/// Reads the parameters that osk_fit_run found.
///
/// @param[in] fit (handle; borrowed) The fit.
/// @param[in] n (integer) The number of parameters, which must be the true number.
/// @param[out] values (real[n]; each quantity's unit; caller's; may be NULL) The best values.
/// @param[out] standard_errors (real[n]; each quantity's unit; caller's; may be NULL) Their standard errors,
///     which are infinite where the data say nothing.
/// @param[out] correlations (real[n][n]; dimensionless; caller's; may be NULL) The correlation coefficient of
///     each two parameters.
/// @param[out] determined (flag[n]; caller's; may be NULL) Whether the data determine each parameter. They do
///     not where its error exceeds its value.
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
        with_locked(fit, |study| {
            let FitResult { parameters, correlations: matrix, .. } = study.result()?;
            arg("n").length(n, parameters.len(), "parameters")?;
            let values = optional_output("values", values, n)?;
            let errors = optional_output("standard_errors", standard_errors, n)?;
            let correlations = optional_output("correlations", correlations, n * n)?;
            let determined = optional_output("determined", determined, n)?;
            values.fill(parameters.iter().map(|parameter| parameter.value));
            errors.fill(parameters.iter().map(|parameter| parameter.standard_error));
            correlations.fill(matrix.iter().copied());
            determined.fill(parameters.iter().map(|parameter| i32::from(parameter.determined)));
            Ok(())
        })
    }
}

/// Reads how far the fitted model is from the data.
///
/// @param[in] fit (handle; borrowed) The fit.
/// @param[in] n (integer) The number of overtones, which must be the true number.
/// @param[out] residuals (real[n][2]; dimensionless; caller's; may be NULL) The model less the data at each
///     overtone, in standard deviations: first the frequency shift, then the dissipation.
/// @param[out] chi_square (real; dimensionless; caller's; may be NULL) The sum of the residuals' squares.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_fit_residuals(
    fit: *const osk_fit,
    n: usize,
    residuals: *mut f64,
    chi_square: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(fit, |study| {
            let result = study.result()?;
            arg("n").length(n, result.residuals.len(), "overtones")?;
            let residuals = optional_output("residuals", residuals, n)?;
            let chi_square = optional_output("chi_square", chi_square, 1)?;
            residuals.fill(result.residuals.iter().copied());
            chi_square.set(result.chi_square);
            Ok(())
        })
    }
}
