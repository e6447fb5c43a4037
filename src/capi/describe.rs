//! Handles and quantities in words, which every binding prints.

use super::analysis::{Inquiry, osk_analysis};
use super::domain::osk_domain;
use super::ensemble::osk_ensemble;
use super::fit::{Study, osk_fit};
use super::handles::{lock, open};
use super::mean::osk_mean;
use super::periodogram::osk_spectrum;
use super::pointers::*;
use super::recording::osk_recording;
use super::solution::osk_solution;
use super::status::{Failure, guard};
use crate::error::require;
use crate::measure::{readable, table};
use crate::model::Part;
use crate::{C64, Domain, Error, Recording, Role, Solution, Spectrum};
use std::ffi::{c_char, c_void};

/// Such as "3 beads".
fn counted(count: usize, [one, several]: [&str; 2]) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// A number in the caller's own units.
fn plain(number: f64) -> String {
    readable(number, 0.0, "")
}

fn phasor(number: C64) -> String {
    match number.im {
        0.0 => plain(number.re),
        im => format!("{} {} {}i", plain(number.re), if im < 0.0 { '-' } else { '+' }, plain(im.abs())),
    }
}

/// An option's name, as the bindings spell it.
fn option(choice: impl std::fmt::Debug) -> String {
    format!("{choice:?}").to_lowercase()
}

fn domain(domain: &Domain) -> String {
    let present = Part::ALL.into_iter().filter(|&part| domain.count(part) > 0);
    let parts: Vec<String> = present.map(|part| counted(domain.count(part), part.names())).collect();
    let (cell, fluid, settings) = (domain.cell(), domain.fluid(), domain.settings());
    let viscosity =
        if domain.rheology().is_some() { "by frequency".into() } else { phasor(fluid.viscosity()) };
    format!(
        "{} {}, {}; viscosity {viscosity}, density {}; tolerance {:e}, engine {}",
        if parts.is_empty() { "liquid alone".into() } else { parts.join(", ") },
        if cell.has_wall() { "over a wall" } else { "in the open" },
        cell.period().map_or("unbounded".into(), |[lx, ly]| format!(
            "in a box of {} x {}",
            plain(lx),
            plain(ly)
        )),
        plain(fluid.density()),
        settings.tolerance,
        option(settings.engine),
    )
}

fn solution(solution: &Solution) -> String {
    format!(
        "{} and {} at omega = {}{}; engine {}, route {}",
        counted(solution.velocities().len(), Part::Bead.names()),
        counted(solution.bodies().len(), Part::Body.names()),
        plain(solution.omega()),
        solution.load().map_or_else(|_| String::new(), |load| format!(", with the load {}", phasor(load))),
        option(solution.engine()),
        option(solution.route()),
    )
}

fn fit(Study { fit, result }: &Study) -> String {
    let head = format!(
        "{} for {}",
        counted(fit.parameters().len(), ["parameter", "parameters"]),
        counted(fit.data().len(), ["overtone", "overtones"])
    );
    let Some(result) = result else { return format!("{head}, not yet run") };
    let row = |(parameter, found): (&crate::Parameter, &crate::Fitted)| {
        let remark = if found.determined { "" } else { "not decided by the data" };
        [parameter.quantity.constant("").name, readable(found.value, found.standard_error, ""), remark.into()]
    };
    let rows: Vec<_> = fit.parameters().iter().zip(&result.parameters).map(row).collect();
    format!("{head}, with a chi-square of {:.1}{}", result.chi_square, table(&rows))
}

fn recording(recording: &Recording) -> String {
    let (time, [start, end]) = (recording.time(), recording.baseline().map(plain));
    format!(
        "{} from {} to {} s, at the overtones {:?} of {}; baseline {start} to {end} s\n{}",
        counted(time.len(), ["reading", "readings"]),
        plain(time[0]),
        plain(time[time.len() - 1]),
        recording.overtones(),
        readable(recording.f0(), 0.0, "Hz"),
        recording.notes().join("\n"),
    )
}

fn spectrum(spectrum: &Spectrum) -> String {
    let [low, high] =
        [spectrum.first_point().frequency, spectrum.highest_frequency()].map(|own| readable(own, 0.0, "Hz"));
    format!("from {low} to {high}\n{}", spectrum.notes().join("\n"))
}

fn analysis(Inquiry { analysis, findings }: &Inquiry) -> String {
    if let Some(findings) = findings {
        return findings.to_string();
    }
    let named = |is_wanted: fn(Role) -> bool| {
        let constants = analysis.constants().iter().filter(|constant| is_wanted(constant.role));
        constants.map(|constant| constant.name.as_str()).collect::<Vec<_>>().join(", ")
    };
    format!("not yet fitted; it will fit {}", named(|role| matches!(role, Role::Shared | Role::PerTime)))
}

unsafe fn description(handle: *const c_void) -> Result<String, Failure> {
    // SAFETY: the caller vouches for the handle, and `open` reads only its tag unless that matches.
    unsafe {
        Ok(if open(handle.cast::<osk_domain>()).is_ok() {
            domain(&*lock(handle.cast::<osk_domain>())?)
        } else if let Ok(own) = open(handle.cast::<osk_solution>()) {
            solution(own)
        } else if let Ok(ensemble) = open(handle.cast::<osk_ensemble>()) {
            counted(ensemble.weights().len(), ["configuration", "configurations"])
        } else if open(handle.cast::<osk_fit>()).is_ok() {
            fit(&*lock(handle.cast::<osk_fit>())?)
        } else if open(handle.cast::<osk_recording>()).is_ok() {
            recording(&*lock(handle.cast::<osk_recording>())?)
        } else if open(handle.cast::<osk_spectrum>()).is_ok() {
            spectrum(&*lock(handle.cast::<osk_spectrum>())?)
        } else if open(handle.cast::<osk_analysis>()).is_ok() {
            analysis(&*lock(handle.cast::<osk_analysis>())?)
        } else if open(handle.cast::<osk_mean>()).is_ok() {
            let mean = lock(handle.cast::<osk_mean>())?;
            format!("{} at the overtones {:?}", counted(mean.frames(), ["frame", "frames"]), mean.overtones())
        } else {
            return Err(Error::InvalidArgument("handle is NULL, or is not a live handle".into()).into());
        })
    }
}

/// Describes any handle for a person to read. The first line sums it up. A fitted analysis gives its verdict, and a
/// table of its findings in everyday units. Rows of a table are indented, with two or more spaces between their cells.
/// The wording may change from one release to the next.
///
/// @param[in] handle (handle; borrowed) A handle of any kind.
/// @param[in] text_size (integer) The number of bytes that the text has room for. A longer text is cut, and 4096 hold
///     that of any ready-made model.
/// @param[out] text (text[text_size]; caller's) The description, with no newline at its end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_describe(handle: *const c_void, text_size: usize, text: *mut c_char) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    guard(|| unsafe {
        output("text", text, text_size)?.set_text(description(handle)?.trim_end());
        Ok(())
    })
}

/// Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as its error
/// allows.
///
/// @param[in] value (real; that unit) The value.
/// @param[in] standard_error (real; that unit) Its standard error, or 0 for none.
/// @param[in] unit (text; copied) An SI unit, as osk_analysis_quantity spells it. Any other is left as it is.
/// @param[in] text_size (integer) The number of bytes that the text has room for. It needs 64 more than the unit.
/// @param[out] text (text[text_size]; caller's) The value, its error and the everyday unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_format_quantity(
    value: f64,
    standard_error: f64,
    unit: *const c_char,
    text_size: usize,
    text: *mut c_char,
) -> i32 {
    let work = || {
        require!(
            standard_error >= 0.0 || standard_error.is_nan(),
            "standard_error = {standard_error:?}: must not be negative"
        );
        // SAFETY: the caller vouches for the pointers.
        unsafe {
            let words = readable(value, standard_error, super::pointers::text("unit", unit)?);
            output("text", text, text_size)?.set_text(&words);
        }
        Ok(())
    };
    guard(|| Ok(work()?))
}
