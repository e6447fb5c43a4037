//! The warnings of a thread's last call, as flags and as text.

use super::constants::Coded;
use super::pointers::c_string;
use crate::{WarningKind, Warnings};
use std::cell::Cell;
use std::ffi::c_char;

/// Warning: a gap between a solid and the wall, or another solid, is too narrow for its beads.
pub const OSK_WARNING_GAP: i32 = 1;
/// Warning: the shear layer is too thin for a solid's beads.
pub const OSK_WARNING_PENETRATION: i32 = 2;
/// Warning: solids overlap each other, their periodic images or the wall.
pub const OSK_WARNING_OVERLAP: i32 = 4;
/// Warning: a body or an elastic sphere no longer has the shape that it was made with.
pub const OSK_WARNING_DEFORMED: i32 = 8;
/// Warning: it is unclear which periodic image a bond or a body is meant to join.
pub const OSK_WARNING_IMAGE: i32 = 16;
/// Warning: a bond's rest length disagrees grossly with the periodic image that it joins.
pub const OSK_WARNING_REST_LENGTH: i32 = 32;
/// Warning: the number density on an unbounded plane is too high for the dilute limit.
pub const OSK_WARNING_NOT_DILUTE: i32 = 64;
/// Warning: a bead or a solid has a negative total mass.
pub const OSK_WARNING_NEGATIVE_MASS: i32 = 128;
/// Warning: a thermal spectrum was asked of a response that is not causal.
pub const OSK_WARNING_NOT_CAUSAL: i32 = 256;
/// Warning: the frequency lies outside the table of viscosities, or above those at which a trapped sphere is solved.
pub const OSK_WARNING_EXTRAPOLATED: i32 = 512;
/// Warning: the result depends on the spin of a row of beads about itself.
pub const OSK_WARNING_SPIN: i32 = 1024;
/// Warning: a fitted parameter ended on a bound.
pub const OSK_WARNING_ON_BOUND: i32 = 2048;
/// Warning: chi-square rejects the fitted model.
pub const OSK_WARNING_REJECTED: i32 = 4096;
/// Warning: the data do not determine a fitted parameter.
pub const OSK_WARNING_UNDETERMINED: i32 = 8192;
/// Warning: two or three fitted constants trade off against each other.
pub const OSK_WARNING_DEGENERATE: i32 = 16384;
/// Warning: a file does not say something that the result depends on, so the usual was assumed.
pub const OSK_WARNING_ASSUMED: i32 = 32768;
/// Warning: cells of a file could not be read, and count as missing.
pub const OSK_WARNING_LEFT_OUT: i32 = 65536;
/// Warning: a recording has spikes, which means and fits leave out.
pub const OSK_WARNING_SPIKES: i32 = 131072;
/// Warning: a baseline is not flat, or too short to show the noise.
pub const OSK_WARNING_BASELINE: i32 = 262144;
/// Warning: a running mean or a spectrum has too few independent values for a standard error to be trusted.
pub const OSK_WARNING_SHORT_RUN: i32 = 524288;
/// Warning: a value given to an analysis seems to be in an everyday unit, and not in SI.
pub const OSK_WARNING_UNITS: i32 = 1048576;
/// Warning: a spectrum has more power at its lowest frequencies than thermal motion gives.
pub const OSK_WARNING_DRIFT: i32 = 2097152;
/// Warning: a call took only the first of several parts that were added together.
pub const OSK_WARNING_ONLY_FIRST: i32 = 4194304;
/// Warning: an overtone of a recording is mostly missing, does not move, or jumps about.
pub const OSK_WARNING_DEAD_OVERTONE: i32 = 8388608;

impl Coded for WarningKind {
    const NAME: &str = "warning";
    const CODES: &[(i32, Self)] = &[
        (OSK_WARNING_GAP, Self::Gap),
        (OSK_WARNING_PENETRATION, Self::Penetration),
        (OSK_WARNING_OVERLAP, Self::Overlap),
        (OSK_WARNING_DEFORMED, Self::Deformed),
        (OSK_WARNING_IMAGE, Self::Image),
        (OSK_WARNING_REST_LENGTH, Self::RestLength),
        (OSK_WARNING_NOT_DILUTE, Self::NotDilute),
        (OSK_WARNING_NEGATIVE_MASS, Self::NegativeMass),
        (OSK_WARNING_NOT_CAUSAL, Self::NotCausal),
        (OSK_WARNING_EXTRAPOLATED, Self::Extrapolated),
        (OSK_WARNING_SPIN, Self::Spin),
        (OSK_WARNING_ON_BOUND, Self::OnBound),
        (OSK_WARNING_REJECTED, Self::Rejected),
        (OSK_WARNING_UNDETERMINED, Self::Undetermined),
        (OSK_WARNING_DEGENERATE, Self::Degenerate),
        (OSK_WARNING_ASSUMED, Self::Assumed),
        (OSK_WARNING_LEFT_OUT, Self::LeftOut),
        (OSK_WARNING_SPIKES, Self::Spikes),
        (OSK_WARNING_BASELINE, Self::Baseline),
        (OSK_WARNING_SHORT_RUN, Self::ShortRun),
        (OSK_WARNING_UNITS, Self::Units),
        (OSK_WARNING_DRIFT, Self::Drift),
        (OSK_WARNING_ONLY_FIRST, Self::OnlyFirst),
        (OSK_WARNING_DEAD_OVERTONE, Self::DeadOvertone),
    ];
}

/// Room for a line of every kind at once.
const TEXT_BYTES: usize = 4096;

thread_local! {
    static FLAGS: Cell<i32> = const { Cell::new(0) };
    // A fixed buffer has no destructor, which would stop the library from being unloaded.
    static TEXT: Cell<[u8; TEXT_BYTES]> = const { Cell::new([0; TEXT_BYTES]) };
}

/// Makes these the warnings of the thread's last call. One that failed has none.
pub(super) fn publish_warnings(warnings: Option<&Warnings>) {
    let flags = warnings.into_iter().flat_map(Warnings::iter).map(|warning| warning.kind.code()).sum();
    if FLAGS.replace(flags) != 0 || flags != 0 {
        TEXT.set(c_string(&warnings.map(Warnings::to_string).unwrap_or_default()));
    }
}

/// Gives the sum of the OSK_WARNING_ flags of this thread's last call that returned a status, or 0 if nothing about
/// its result is doubtful. Ask before the next call. The sum is not itself a status.
#[unsafe(no_mangle)]
pub extern "C" fn osk_last_warning_flags() -> i32 {
    FLAGS.get()
}

/// Gives the warnings of this thread's last call as text, or "". There is one line for each flag, lowest first, that
/// names the first offender and the cure. The library owns the text, which is valid until this thread's next call.
#[unsafe(no_mangle)]
pub extern "C" fn osk_last_warnings() -> *const c_char {
    TEXT.with(|text| text.as_ptr().cast_const().cast())
}
