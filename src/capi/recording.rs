//! QCM-D recordings: reading them, their baselines and their shifts.

use super::constants::Coded;
use super::handles::{Handle, create, destroy_idle, lock, with_locked};
use super::pointers::*;
use super::qcm::checked_overtones;
use super::status::guard;
use crate::error::arg;
use crate::{
    DecimalMark, DissipationUnit, Error, Fluid, FrequencyConvention, InstrumentError, Recording,
    RecordingOptions, Result, ZeroSource,
};
use std::ffi::c_char;
use std::sync::Mutex;

/// In place of a choice about a file: work it out from the header and the numbers.
pub const OSK_FROM_FILE: i32 = 0;

/// The file holds D as a pure number.
pub const OSK_DISSIPATION_PURE: i32 = 1;
/// The file holds D in units of 1e-6.
pub const OSK_DISSIPATION_PPM: i32 = 2;
/// The file holds the half bandwidth Gamma, in hertz.
pub const OSK_DISSIPATION_HALF_BANDWIDTH: i32 = 3;
/// The file holds Gamma/n, in hertz.
pub const OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE: i32 = 4;
/// The file holds the width of the resonance's peak in MHz, as openQCM NEXT logs it. The width over f stands in for D.
pub const OSK_DISSIPATION_PEAK_WIDTH: i32 = 5;

/// The file writes one and a half as 1.5.
pub const OSK_DECIMAL_MARK_POINT: i32 = 1;
/// The file writes one and a half as 1,5.
pub const OSK_DECIMAL_MARK_COMMA: i32 = 2;

/// The shifts count from a baseline that the library found.
pub const OSK_ZERO_FOUND: i32 = 0;
/// They count from a baseline that was given.
pub const OSK_ZERO_GIVEN: i32 = 1;
/// They count from the file's own zero or from another run, and the baseline gives only the noise.
pub const OSK_ZERO_OUTSIDE: i32 = 2;

impl Coded for ZeroSource {
    const NAME: &str = "zero";
    const CODES: &[(i32, Self)] =
        &[(OSK_ZERO_FOUND, Self::Found), (OSK_ZERO_GIVEN, Self::Given), (OSK_ZERO_OUTSIDE, Self::Outside)];
}

impl Coded for DissipationUnit {
    const NAME: &str = "dissipation";
    const CODES: &[(i32, Self)] = &[
        (OSK_DISSIPATION_PURE, Self::Pure),
        (OSK_DISSIPATION_PPM, Self::Ppm),
        (OSK_DISSIPATION_HALF_BANDWIDTH, Self::HalfBandwidth),
        (OSK_DISSIPATION_HALF_BANDWIDTH_PER_OVERTONE, Self::HalfBandwidthPerOvertone),
        (OSK_DISSIPATION_PEAK_WIDTH, Self::PeakWidth),
    ];
}

impl Coded for DecimalMark {
    const NAME: &str = "decimal_mark";
    const CODES: &[(i32, Self)] =
        &[(OSK_DECIMAL_MARK_POINT, Self::Point), (OSK_DECIMAL_MARK_COMMA, Self::Comma)];
}

/// The choice with this code, unless it is left to the file.
pub(super) fn chosen<T: Coded>(code: i32) -> Result<Option<T>> {
    (code != OSK_FROM_FILE).then(|| T::from_code(code)).transpose()
}

/// A number for which 0 means that it is not given.
pub(super) fn unless_zero(value: f64) -> Option<f64> {
    (value != 0.0).then_some(value)
}

/// One sensor's QCM-D run, with its baseline and the choice of what to fit. It is in SI units.
#[allow(non_camel_case_types)]
pub struct osk_recording {
    _opaque: [u8; 0],
}

impl Handle for osk_recording {
    type Content = Mutex<Recording>;
    const NAME: &str = "recording";
    const TAG: [u8; 8] = *b"oskrecor";
}

/// Checks a call's sizes against the recording.
fn check_sizes(recording: &Recording, n_times: Option<usize>, n_overtones: Option<usize>) -> Result<()> {
    n_times.map_or(Ok(()), |n| arg("n_times").length(n, recording.time().len(), "times"))?;
    n_overtones.map_or(Ok(()), |n| arg("n_overtones").length(n, recording.overtones().len(), "overtones"))
}

/// Frees a recording. One that a call is using is left alone.
///
/// @param[in] recording (handle; freed; may be NULL) The recording, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_destroy(recording: *mut osk_recording) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(recording) }
}

/// Reads one sensor from a file of QSense, QCM-I, AWSensors, openQCM or rheoQCM, or a plain table: text, a workbook or
/// QSoft's .qsd. Whatever is not given is worked out from the file, and osk_recording_notes tells how. If the file is
/// ambiguous, the call fails and names the argument that settles it. The baseline is the first long flat stretch in
/// water.
///
/// @param[in] path (text; copied) The file's path.
/// @param[in] sensor (integer) The sensor, counted from 1 as on the instrument, or 0 for the file's first.
/// @param[in] f0 (real; 1/time) The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none,
///     and 5 MHz is then assumed, with a warning wherever it is used.
/// @param[in] convention (integer) Whether the frequencies are divided by the overtone number, as an OSK_CONVENTION_
///     constant, or OSK_FROM_FILE.
/// @param[in] dissipation (integer) What the dissipation columns hold, as an OSK_DISSIPATION_ constant, or
///     OSK_FROM_FILE.
/// @param[in] time_unit (real; time) The seconds that 1 stands for in the time column, or 0 for the file's.
/// @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
/// @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
/// @param[out] out (handle; free it with osk_recording_destroy) The new recording.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_read_recording(
    path: *const c_char,
    sensor: i32,
    f0: f64,
    convention: i32,
    dissipation: i32,
    time_unit: f64,
    decimal_mark: i32,
    sheet: *const c_char,
    out: *mut *mut osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        osk_read_recording_columns(
            path,
            std::ptr::null(),
            sensor,
            f0,
            convention,
            dissipation,
            time_unit,
            decimal_mark,
            sheet,
            out,
        )
    }
}

/// Reads a recording as osk_read_recording does, from a file whose columns you name: a log with no header, or one whose
/// names are not understood.
///
/// @param[in] path (text; copied) The file's path.
/// @param[in] columns (text; copied) A name for each column in turn, between commas, such as
///     "time_ms,-,f3,D3". A name that is not known leaves its column out. If it is empty, the file's own names are used.
/// @param[in] sensor (integer) The sensor, counted from 1 as on the instrument, or 0 for the file's first.
/// @param[in] f0 (real; 1/time) The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none,
///     and 5 MHz is then assumed, with a warning wherever it is used.
/// @param[in] convention (integer) Whether the frequencies are divided by the overtone number, as an OSK_CONVENTION_
///     constant, or OSK_FROM_FILE.
/// @param[in] dissipation (integer) What the dissipation columns hold, as an OSK_DISSIPATION_ constant, or
///     OSK_FROM_FILE.
/// @param[in] time_unit (real; time) The seconds that 1 stands for in the time column, or 0 for the file's.
/// @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
/// @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
/// @param[out] out (handle; free it with osk_recording_destroy) The new recording.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_read_recording_columns(
    path: *const c_char,
    columns: *const c_char,
    sensor: i32,
    f0: f64,
    convention: i32,
    dissipation: i32,
    time_unit: f64,
    decimal_mark: i32,
    sheet: *const c_char,
    out: *mut *mut osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let options = RecordingOptions {
                sensor: Some(index(arg("sensor"), sensor.into())? as u32).filter(|&sensor| sensor > 0),
                f0: unless_zero(f0),
                convention: chosen::<FrequencyConvention>(convention)?,
                dissipation: chosen(dissipation)?,
                time_unit: unless_zero(time_unit),
                decimal_mark: chosen(decimal_mark)?,
                sheet: optional_text("sheet", sheet)?,
                columns: optional_text("columns", columns)?
                    .map(|names| names.split(',').map(|name| name.trim().into()).collect()),
            };
            out.set(create::<osk_recording>(Mutex::new(Recording::read(file_path(path)?, &options)?)));
            Ok(())
        })
    }
}

/// Creates a recording from arrays, which may hold absolute values or shifts. NaN marks a missing value. The baseline
/// is the first long flat stretch in water.
///
/// @param[in] f0 (real; 1/time) The fundamental frequency, in hertz.
/// @param[in] n_times (integer) The number of times.
/// @param[in] time (real[n_times]; time; copied) The times in seconds, which must not go back.
/// @param[in] n_overtones (integer) The number of overtones.
/// @param[in] overtones (integer[n_overtones]; copied) The overtone numbers, in ascending order.
/// @param[in] df_per_n (real[n_times][n_overtones]; 1/time; copied) The frequencies over the overtone number, in hertz.
/// @param[in] dd (real[n_times][n_overtones]; dimensionless; copied) The dissipations, as pure numbers.
/// @param[out] out (handle; free it with osk_recording_destroy) The new recording.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_create(
    f0: f64,
    n_times: usize,
    time: *const f64,
    n_overtones: usize,
    overtones: *const i32,
    df_per_n: *const f64,
    dd: *const f64,
    out: *mut *mut osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            let time = input("time", time, n_times)?;
            let overtones = checked_overtones(input("overtones", overtones, n_overtones)?)?;
            let count = n_times.saturating_mul(n_overtones);
            let recording = Recording::new(
                f0,
                time,
                &overtones,
                input("df_per_n", df_per_n, count)?,
                input("dd", dd, count)?,
            )?;
            out.set(create::<osk_recording>(Mutex::new(recording)));
            Ok(())
        })
    }
}

/// Creates an independent copy of a recording.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[out] out (handle; free it with osk_recording_destroy) The copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_copy(
    recording: *const osk_recording,
    out: *mut *mut osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            crate::numerics::memory::scratch(recording.time().len())?;
            output("out", out, 1)?.set(create::<osk_recording>(Mutex::new(recording.clone())));
            Ok(())
        })
    }
}

/// Counts what a recording holds.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[out] n_times (integer; caller's; may be NULL) The number of times.
/// @param[out] n_overtones (integer; caller's; may be NULL) The number of overtones.
/// @param[out] n_sensors (integer; caller's; may be NULL) The number of sensors in its file.
/// @param[out] notes_size (integer; caller's; may be NULL) The length of its notes in bytes, with the final zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_counts(
    recording: *const osk_recording,
    n_times: *mut i64,
    n_overtones: *mut i64,
    n_sensors: *mut i64,
    notes_size: *mut i64,
) -> i32 {
    let names = ["n_times", "n_overtones", "n_sensors", "notes_size"];
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |own| {
            let counts =
                [own.time().len(), own.overtones().len(), own.sensors(), own.notes().join("\n").len() + 1];
            optional_outputs(names, [n_times, n_overtones, n_sensors, notes_size], 1)?
                .fill([counts.map(|count| count as i64)].into_iter());
            Ok(())
        })
    }
}

/// Tells what was decided in reading a recording's file and in choosing its baseline, one sentence to a line.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[in] notes_size (integer) The number of bytes that `notes` has room for, its final zero included.
/// @param[out] notes (text[notes_size]; caller's) The sentences, cut short if they do not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_notes(
    recording: *const osk_recording,
    notes_size: usize,
    notes: *mut c_char,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            output("notes", notes, notes_size)?.set_text(&recording.notes().join("\n"));
            Ok(())
        })
    }
}

/// Describes a recording's crystal, baseline and overtones.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[out] f0 (real; 1/time; caller's; may be NULL) The fundamental frequency, in hertz.
/// @param[out] baseline (real[2]; time; caller's; may be NULL) The times of the baseline's first and last readings.
/// @param[in] n_overtones (integer) The number of overtones, which must be the true number.
/// @param[out] overtones (integer[n_overtones]; caller's; may be NULL) The overtone numbers.
/// @param[out] fitted (flag[n_overtones]; caller's; may be NULL) Whether fits use each overtone.
/// @param[out] df_sigma (real[n_overtones]; 1/time; caller's; may be NULL) The noise of one reading of Delta f/n.
/// @param[out] dd_sigma (real[n_overtones]; dimensionless; caller's; may be NULL) The noise of one reading of Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_overview(
    recording: *const osk_recording,
    f0: *mut f64,
    baseline: *mut f64,
    n_overtones: usize,
    overtones: *mut i32,
    fitted: *mut i32,
    df_sigma: *mut f64,
    dd_sigma: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            check_sizes(recording, None, Some(n_overtones))?;
            let f0 = optional_output("f0", f0, 1)?;
            let baseline = optional_output("baseline", baseline, 1)?;
            let overtones = optional_output("overtones", overtones, n_overtones)?;
            let fitted = optional_output("fitted", fitted, n_overtones)?;
            let noise = optional_outputs(["df_sigma", "dd_sigma"], [df_sigma, dd_sigma], n_overtones)?;
            f0.set(recording.f0());
            baseline.set(recording.baseline());
            overtones.fill(recording.overtones());
            fitted.fill(recording.fitted_overtones().into_iter().map(i32::from));
            noise.fill(recording.noise().into_iter());
            Ok(())
        })
    }
}

/// Tells which sensors a recording's file holds, and which of them it is.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[in] n_sensors (integer) The number of sensors, which must be the true number.
/// @param[out] sensors (integer[n_sensors]; caller's; may be NULL) Their numbers, as on the instrument.
/// @param[out] own (integer; caller's; may be NULL) The number of the one that was read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_sensors(
    recording: *const osk_recording,
    n_sensors: usize,
    sensors: *mut i64,
    own: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            arg("n_sensors").length(n_sensors, recording.sensors(), "sensors")?;
            let own = index_output("own", own)?;
            optional_output("sensors", sensors, n_sensors)?
                .fill(recording.sensor_numbers().iter().map(|&number| i64::from(number)));
            own.set(recording.sensor().into());
            Ok(())
        })
    }
}

/// Reads back the choice of times, and tells where the zero came from.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[out] window (real[2]; time; caller's; may be NULL) The times of the first and the last reading that fits use.
/// @param[out] average (flag; caller's; may be NULL) Whether they use the mean of those readings.
/// @param[out] zero (integer; caller's; may be NULL) What the shifts count from, as an OSK_ZERO_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_get_window(
    recording: *const osk_recording,
    window: *mut f64,
    average: *mut i32,
    zero: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            let choices = optional_outputs(["average", "zero"], [average, zero], 1)?;
            optional_output("window", window, 1)?.set(recording.window());
            choices.fill([[recording.averages_window().into(), recording.zero().code()]].into_iter());
            Ok(())
        })
    }
}

/// Sets the stretch from whose mean the shifts are measured, and from which the noise is estimated.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] start (real; time) The baseline's start, in seconds. Both ends are included.
/// @param[in] end (real; time) The baseline's end.
/// @param[in] remove_drift (flag) Whether to measure from the straight line through the baseline instead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_baseline(
    recording: *mut osk_recording,
    start: f64,
    end: f64,
    remove_drift: i32,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(recording, |recording| Ok(recording.set_baseline(start, end, remove_drift != 0)?)) }
}

/// Takes as the baseline the first long flat stretch in which the crystal is in a given liquid or gas. A new recording
/// has done so for water, and a fit does so for its own liquid unless a baseline or a reference was set.
/// osk_recording_notes tells what was chosen, and why. A recording that has a reference is left as it is.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] viscosity (real; mass/(length time)) The liquid's viscosity, in Pa s.
/// @param[in] density (real; mass/length^3) The liquid's density, in kg/m^3.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_find_baseline(
    recording: *mut osk_recording,
    viscosity: f64,
    density: f64,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_locked(recording, |recording| {
            recording.find_baseline(&Fluid::new(viscosity, density)?);
            Ok(())
        })
    }
}

/// Measures the shifts from another run of the same crystal, or from the file's own zero, as a film that was made
/// elsewhere needs. The recording's own baseline then gives only the noise.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] reference (handle; borrowed; may be NULL) A run of the bare crystal, whose baseline's mean becomes the
///     zero. If NULL, the recording must hold shifts, and they are kept as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_reference(
    recording: *mut osk_recording,
    reference: *const osk_recording,
) -> i32 {
    // SAFETY: the caller vouches for the handles.
    unsafe {
        with_locked(recording, |own| {
            if std::ptr::eq(recording, reference) {
                let message = "reference is the recording itself; set its baseline instead";
                return Err(Error::InvalidArgument(message.into()).into());
            }
            let reference = (!reference.is_null()).then(|| lock(reference)).transpose()?;
            Ok(own.set_reference(reference.as_deref())?)
        })
    }
}

/// Sets the stretch that fits use. At first, that is everything from the baseline's start on, or the whole run if it has
/// a reference.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] start (real; time) The window's start, in seconds. Both ends are included.
/// @param[in] end (real; time) The window's end.
/// @param[in] average (flag) Whether to fit the window's mean, in place of each time in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_window(
    recording: *mut osk_recording,
    start: f64,
    end: f64,
    average: i32,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(recording, |recording| Ok(recording.set_window(start, end, average != 0)?)) }
}

/// Chooses the overtones for fits and for Sauerbrey's mass. At first they are all but the fundamental, which is used
/// only if there are under two others.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] n (integer) The number of overtones chosen.
/// @param[in] overtones (integer[n]; copied) The overtone numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_overtones(
    recording: *mut osk_recording,
    n: usize,
    overtones: *const i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            Ok(recording.set_overtones(&checked_overtones(input("overtones", overtones, n)?)?)?)
        })
    }
}

/// Replaces the noise that was estimated from the baseline. Where a value is NaN, the estimate stays.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] n (integer) The number of overtones in the recording, or 1 to give them all the same noise.
/// @param[in] df_sigma (real[n]; 1/time; copied) The standard deviation of one reading of Delta f/n, in hertz.
/// @param[in] dd_sigma (real[n]; dimensionless; copied) The standard deviation of one reading of Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_noise(
    recording: *mut osk_recording,
    n: usize,
    df_sigma: *const f64,
    dd_sigma: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            let df_sigma: &[f64] = input("df_sigma", df_sigma, n)?;
            let dd_sigma: &[f64] = input("dd_sigma", dd_sigma, n)?;
            let count = if n == 1 { recording.overtones().len() } else { n };
            Ok(recording.set_noise(&gather(count, |i| Ok([df_sigma[i % n], dd_sigma[i % n]]))?)?)
        })
    }
}

/// Replaces the errors that fits allow each overtone, which do not average down along time. Each is a floor and a share
/// of the shift, in quadrature. At first they are 0.1 Hz with 0.007, and 0.05e-6 with 0.02. If all are 0, a fit is
/// judged by the noise alone.
///
/// @param[in,out] recording (handle; borrowed) The recording.
/// @param[in] n (integer) The number of overtones in the recording, or 1 to give them all the same errors.
/// @param[in] df_floor (real[n]; 1/time; copied) The floor for Delta f/n, in hertz.
/// @param[in] df_share (real[n]; dimensionless; copied) The share of Delta f/n.
/// @param[in] dd_floor (real[n]; dimensionless; copied) The floor for Delta D, as a pure number.
/// @param[in] dd_share (real[n]; dimensionless; copied) The share of Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_set_instrument_errors(
    recording: *mut osk_recording,
    n: usize,
    df_floor: *const f64,
    df_share: *const f64,
    dd_floor: *const f64,
    dd_share: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            let of_frequency: [&[f64]; 2] =
                [input("df_floor", df_floor, n)?, input("df_share", df_share, n)?];
            let of_dissipation = [input("dd_floor", dd_floor, n)?, input("dd_share", dd_share, n)?];
            let pair = |i: usize| {
                Ok([of_frequency, of_dissipation]
                    .map(|[floor, share]| InstrumentError::new(floor[i % n], share[i % n])))
            };
            let count = if n == 1 { recording.overtones().len() } else { n };
            Ok(recording.set_instrument_errors(&gather(count, pair)?)?)
        })
    }
}

/// Reads the shifts from the baseline. A missing value is NaN, and spikes are included but flagged.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[in] n_times (integer) The number of times, which must be the true number.
/// @param[in] n_overtones (integer) The number of overtones, which must be the true number.
/// @param[out] time (real[n_times]; time; caller's; may be NULL) The times, in seconds.
/// @param[out] df_per_n (real[n_times][n_overtones]; 1/time; caller's; may be NULL) Delta f/n, in hertz.
/// @param[out] dd (real[n_times][n_overtones]; dimensionless; caller's; may be NULL) Delta D, as a pure number.
/// @param[out] spikes (flag[n_times][n_overtones]; caller's; may be NULL) Whether each reading is a spike, which means
///     and fits leave out.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_shifts(
    recording: *const osk_recording,
    n_times: usize,
    n_overtones: usize,
    time: *mut f64,
    df_per_n: *mut f64,
    dd: *mut f64,
    spikes: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            check_sizes(recording, Some(n_times), Some(n_overtones))?;
            let time = optional_output("time", time, n_times)?;
            let shifts = optional_outputs(["df_per_n", "dd"], [df_per_n, dd], n_times * n_overtones)?;
            let spikes = optional_output("spikes", spikes, n_times * n_overtones)?;
            time.fill(recording.time().iter().copied());
            shifts.fill(recording.shifts());
            spikes.fill(recording.spikes().map(i32::from));
            Ok(())
        })
    }
}

/// Averages the shifts over a stretch of time. The standard errors cover those of the baseline too.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[in] start (real; time) The stretch's start, in seconds. Both ends are included.
/// @param[in] end (real; time) The stretch's end.
/// @param[in] n_overtones (integer) The number of overtones, which must be the true number.
/// @param[out] df_per_n (real[n_overtones]; 1/time; caller's; may be NULL) The mean Delta f/n, in hertz.
/// @param[out] dd (real[n_overtones]; dimensionless; caller's; may be NULL) The mean Delta D.
/// @param[out] df_per_n_error (real[n_overtones]; 1/time; caller's; may be NULL) The standard error of the mean
///     Delta f/n.
/// @param[out] dd_error (real[n_overtones]; dimensionless; caller's; may be NULL) The standard error of the mean
///     Delta D.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_window_mean(
    recording: *const osk_recording,
    start: f64,
    end: f64,
    n_overtones: usize,
    df_per_n: *mut f64,
    dd: *mut f64,
    df_per_n_error: *mut f64,
    dd_error: *mut f64,
) -> i32 {
    let names = ["df_per_n", "dd", "df_per_n_error", "dd_error"];
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            check_sizes(recording, None, Some(n_overtones))?;
            let outputs = optional_outputs(names, [df_per_n, dd, df_per_n_error, dd_error], n_overtones)?;
            outputs.fill(recording.window_mean(start, end)?.iter().map(|mean| {
                let ([df, df_error], [dd, dd_error]) = (mean.frequency_per_overtone, mean.dissipation);
                [df, dd, df_error, dd_error]
            }));
            Ok(())
        })
    }
}

/// Gives Sauerbrey's mass, which is the mass of the rigid film that would give the mean Delta f/n of the chosen
/// overtones.
///
/// @param[in] recording (handle; borrowed) The recording.
/// @param[in] n_times (integer) The number of times, which must be the true number.
/// @param[out] mass (real[n_times]; mass/length^2; caller's) The mass per area at each time, in kg/m^2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_recording_sauerbrey_mass(
    recording: *const osk_recording,
    n_times: usize,
    mass: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(recording, |recording| {
            check_sizes(recording, Some(n_times), None)?;
            output("mass", mass, n_times)?.fill(recording.sauerbrey_mass());
            Ok(())
        })
    }
}
