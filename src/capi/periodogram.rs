//! Measured power spectra: reading or making them, and choosing what to fit.

use super::handles::{Handle, create, destroy_idle, with_locked};
use super::pointers::*;
use super::recording::{chosen, unless_zero};
use super::status::guard;
use crate::error::arg;
use crate::{Result, Spectrum, SpectrumOptions};
use std::ffi::c_char;
use std::sync::Mutex;

/// A measured one-sided power spectrum per hertz, with the choice of what to fit.
#[allow(non_camel_case_types)]
pub struct osk_spectrum {
    _opaque: [u8; 0],
}

impl Handle for osk_spectrum {
    type Content = Mutex<Spectrum>;
    const NAME: &str = "spectrum";
    const TAG: [u8; 8] = *b"oskspect";
}

/// Runs a call that makes a spectrum.
unsafe fn hand_over(out: *mut *mut osk_spectrum, make: impl FnOnce() -> Result<Spectrum>) -> i32 {
    guard(|| {
        // SAFETY: the caller vouches for the pointer.
        unsafe { output("out", out, 1) }?.set(create::<osk_spectrum>(Mutex::new(make()?)));
        Ok(())
    })
}

/// Frees a spectrum. One that a call is using is left alone.
///
/// @param[in] spectrum (handle; freed; may be NULL) The spectrum, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_destroy(spectrum: *mut osk_spectrum) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(spectrum) }
}

/// Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked out from
/// the file, and osk_spectrum_notes tells how. If the file is ambiguous, the call fails and names the argument that
/// settles it.
///
/// @param[in] path (text; copied) The file's path.
/// @param[in] column (text; copied; may be NULL) The name of the signal's column. If NULL, the file must have only one.
/// @param[in] sample_rate (real; 1/time) The samples per second of a time series, or 0 to find that from its times.
/// @param[in] averages (real; dimensionless) How many periodogram values each point of a spectrum is the mean of, or 0
///     to take that from a column or else from the scatter.
/// @param[in] decimal_mark (integer) The decimal mark, as an OSK_DECIMAL_MARK_ constant, or OSK_FROM_FILE.
/// @param[in] sheet (text; copied; may be NULL) The name of a workbook's sheet. If NULL, the one with the data is read.
/// @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_read_spectrum(
    path: *const c_char,
    column: *const c_char,
    sample_rate: f64,
    averages: f64,
    decimal_mark: i32,
    sheet: *const c_char,
    out: *mut *mut osk_spectrum,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        hand_over(out, || {
            let options = SpectrumOptions {
                column: optional_text("column", column)?,
                sample_rate: unless_zero(sample_rate),
                averages: unless_zero(averages),
                decimal_mark: chosen(decimal_mark)?,
                sheet: optional_text("sheet", sheet)?,
            };
            Spectrum::read(file_path(path)?, &options)
        })
    }
}

/// Creates a spectrum from its points.
///
/// @param[in] n (integer) The number of points, which is at least 8.
/// @param[in] frequency (real[n]; 1/time; copied) The frequencies in hertz, ascending from above 0.
/// @param[in] psd (real[n]; the signal's unit^2 time; copied) The one-sided density per hertz.
/// @param[in] averages (real[n]; dimensionless; copied; may be NULL) How many periodogram values each point is
///     the mean of. If NULL, one number for all is estimated from the scatter. Either way, a fit allows for a window
///     and for segments that overlap.
/// @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_create(
    n: usize,
    frequency: *const f64,
    psd: *const f64,
    averages: *const f64,
    out: *mut *mut osk_spectrum,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        hand_over(out, || {
            let averages = (!averages.is_null()).then(|| input("averages", averages, n)).transpose()?;
            Spectrum::new(input("frequency", frequency, n)?, input("psd", psd, n)?, averages)
        })
    }
}

/// Creates the spectrum of a time series. Fits of it include aliasing, unless osk_spectrum_set_aliasing says otherwise.
/// A drift is subtracted if there is one, and osk_spectrum_notes then says so.
///
/// @param[in] n (integer) The number of samples.
/// @param[in] samples (real[n]; the signal's unit; copied) The evenly spaced samples.
/// @param[in] sample_rate (real; 1/time) The samples per second.
/// @param[out] out (handle; free it with osk_spectrum_destroy) The new spectrum.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_series_spectrum(
    n: usize,
    samples: *const f64,
    sample_rate: f64,
    out: *mut *mut osk_spectrum,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { hand_over(out, || Spectrum::from_series(input("samples", samples, n)?, sample_rate)) }
}

/// Creates an independent copy of a spectrum.
///
/// @param[in] spectrum (handle; borrowed) The spectrum.
/// @param[out] out (handle; free it with osk_spectrum_destroy) The copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_copy(
    spectrum: *const osk_spectrum,
    out: *mut *mut osk_spectrum,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(spectrum, |spectrum| {
            spectrum.make_room_for_copy()?;
            output("out", out, 1)?.set(create::<osk_spectrum>(Mutex::new(spectrum.clone())));
            Ok(())
        })
    }
}

/// Counts what a spectrum holds.
///
/// @param[in] spectrum (handle; borrowed) The spectrum.
/// @param[out] n_points (integer; caller's; may be NULL) The number of blocks that a fit sees.
/// @param[out] notes_size (integer; caller's; may be NULL) The length of its notes in bytes, with the final zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_counts(
    spectrum: *const osk_spectrum,
    n_points: *mut i64,
    notes_size: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(spectrum, |spectrum| {
            let outputs = optional_outputs(["n_points", "notes_size"], [n_points, notes_size], 1)?;
            outputs.fill(
                [[spectrum.points()?.len() as i64, spectrum.notes().join("\n").len() as i64 + 1]].into_iter(),
            );
            Ok(())
        })
    }
}

/// Tells what was decided in making a spectrum, one sentence to a line.
///
/// @param[in] spectrum (handle; borrowed) The spectrum.
/// @param[in] notes_size (integer) The number of bytes that `notes` has room for, its final zero included.
/// @param[out] notes (text[notes_size]; caller's) The sentences, cut short if they do not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_notes(
    spectrum: *const osk_spectrum,
    notes_size: usize,
    notes: *mut c_char,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(spectrum, |spectrum| {
            output("notes", notes, notes_size)?.set_text(&spectrum.notes().join("\n"));
            Ok(())
        })
    }
}

/// Limits fits to a band of frequencies.
///
/// @param[in,out] spectrum (handle; borrowed) The spectrum.
/// @param[in] low (real; 1/time) The lowest frequency, in hertz. Both ends are included.
/// @param[in] high (real; 1/time) The highest frequency.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_set_band(spectrum: *mut osk_spectrum, low: f64, high: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(spectrum, |spectrum| Ok(spectrum.set_band(low, high)?)) }
}

/// Leaves one more band out of fits, such as a peak from the mains.
///
/// @param[in,out] spectrum (handle; borrowed) The spectrum.
/// @param[in] low (real; 1/time) The band's lowest frequency, in hertz. Both ends are included.
/// @param[in] high (real; 1/time) The band's highest frequency.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_add_exclusion(spectrum: *mut osk_spectrum, low: f64, high: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(spectrum, |spectrum| Ok(spectrum.exclude_band(low, high)?)) }
}

/// Sets how many neighbouring points are averaged into each block.
///
/// @param[in,out] spectrum (handle; borrowed) The spectrum.
/// @param[in] points (integer) The points in a block. With 0, as at first, a spectrum of over 2000 points gets blocks
///     that are 0.25% of their frequency wide, or less in a narrow band.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_set_blocking(spectrum: *mut osk_spectrum, points: i64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_locked(spectrum, |spectrum| {
            spectrum.set_blocking(index(arg("points"), points)?);
            Ok(())
        })
    }
}

/// Says whether higher frequencies are folded into a spectrum by its sampling. Until this is called, a fit of a
/// spectrum that was not made from a time series includes them only if the data call for them.
///
/// @param[in,out] spectrum (handle; borrowed) The spectrum.
/// @param[in] sample_rate (real; 1/time) The samples per second, or 0 if a filter removed every frequency above
///     half the rate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_set_aliasing(spectrum: *mut osk_spectrum, sample_rate: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_locked(spectrum, |spectrum| Ok(spectrum.set_aliasing(unless_zero(sample_rate))?)) }
}

/// Reads the blocks that a fit sees.
///
/// @param[in] spectrum (handle; borrowed) The spectrum.
/// @param[in] n (integer) The number of blocks, which must be the true number.
/// @param[out] frequency (real[n]; 1/time; caller's; may be NULL) The blocks' mean frequencies, in hertz.
/// @param[out] psd (real[n]; the signal's unit^2 time; caller's; may be NULL) The blocks' mean spectral densities.
/// @param[out] averages (real[n]; dimensionless; caller's; may be NULL) How many periodogram values each block is
///     the mean of.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_spectrum_points(
    spectrum: *const osk_spectrum,
    n: usize,
    frequency: *mut f64,
    psd: *mut f64,
    averages: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_locked(spectrum, |spectrum| {
            let points = spectrum.points()?;
            arg("n").length(n, points.len(), "blocks")?;
            let outputs = optional_outputs(["frequency", "psd", "averages"], [frequency, psd, averages], n)?;
            outputs.fill(points.iter().map(|point| [point.frequency, point.power, point.averages]));
            Ok(())
        })
    }
}
