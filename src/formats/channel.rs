//! One overtone's columns in a QCM-D file, and how their changes grow from one overtone to the next.

use super::labelled::Labelled;
use crate::measure::excursion;
use crate::numerics::statistics::median;
use std::ops::RangeInclusive;

/// Δf grows as n for a rigid film and as √n for a liquid, and Δf/n hardly ever grows at all. Between these
/// powers of n, it could be either.
pub(super) const UNCLEAR_POWERS: RangeInclusive<f64> = 0.15..=0.35;
/// A change counts as a signal if it is this many times the noise.
const CLEAR_SIGNAL: f64 = 10.0;

/// One overtone's columns. They are turned from the file's numbers into f/n in hertz and a pure D.
pub(super) struct Channel<'a> {
    /// At first this is the number in the column's name. `conventions.rs` then works out what that stands for.
    pub overtone: u32,
    pub frequency: Vec<f64>,
    pub dissipation: Vec<f64>,
    /// The absolute frequency, where the file has that beside its shifts.
    pub resonance: Option<f64>,
    pub frequency_column: &'a Labelled<'a>,
    pub dissipation_column: Option<&'a Labelled<'a>>,
}

/// How far a column moves, or lies from zero, at one overtone.
pub(super) struct SizeAtOvertone {
    pub overtone: u32,
    pub size: f64,
}

pub(super) fn scale(values: &mut [f64], factor: f64) {
    values.iter_mut().for_each(|value| *value *= factor);
}

/// The power of n by which the changes in `values` grow: the median over all pairs of overtones with a clear signal.
pub(super) fn power_of_n<'a>(
    channels: &[Channel<'a>],
    values: impl for<'b> Fn(&'b Channel<'a>) -> &'b [f64],
) -> Option<f64> {
    let clear = |channel: &Channel<'a>| {
        let change = excursion(values(channel));
        (change.size > CLEAR_SIGNAL * change.noise)
            .then_some(SizeAtOvertone { overtone: channel.overtone, size: change.size })
    };
    power_through(channels.iter().filter_map(clear).collect())
}

/// The power of n by which the sizes grow: the median slope between any two `points`, on logarithmic axes.
pub(super) fn power_through(mut points: Vec<SizeAtOvertone>) -> Option<f64> {
    // The fundamental feels the crystal's mounting, so it is left out if there are others.
    if points.len() > 2 {
        points.retain(|point| point.overtone > 1);
    }
    let slope = |a: &SizeAtOvertone, b: &SizeAtOvertone| {
        (b.size.ln() - a.size.ln()) / (f64::from(b.overtone).ln() - f64::from(a.overtone).ln())
    };
    let slopes = points
        .iter()
        .flat_map(|a| points.iter().filter(|b| b.overtone > a.overtone).map(move |b| slope(a, b)));
    Some(median(slopes)).filter(|power| power.is_finite())
}
