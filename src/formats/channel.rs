//! One overtone's columns in a QCM-D file, and how their changes grow from one overtone to the next.

use super::qcm::Labelled;
use crate::measure::{excursion, median};
use std::ops::RangeInclusive;

/// Δf grows as n for a rigid film and as √n for a liquid, and Δf/n hardly ever grows at all. Between these
/// powers of n, it could be either.
pub(super) const UNCLEAR_POWERS: RangeInclusive<f64> = 0.15..=0.35;
/// A change counts as a signal if it is this many times the noise.
const CLEAR_SIGNAL: f64 = 10.0;

/// One overtone's columns. They are turned from the file's numbers into f/n in hertz and a pure D.
pub(super) struct Channel<'a> {
    pub overtone: u32,
    pub frequency: Vec<f64>,
    pub dissipation: Vec<f64>,
    /// The absolute frequency, where the file has that beside its shifts.
    pub resonance: Option<f64>,
    pub frequency_column: &'a Labelled<'a>,
    pub dissipation_column: Option<&'a Labelled<'a>>,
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
            .then(|| [f64::from(channel.overtone).ln(), change.size.ln()])
    };
    power_through(channels.iter().filter_map(clear).collect())
}

/// The median slope between `points`, which are the logs of an overtone and of a size.
pub(super) fn power_through(mut points: Vec<[f64; 2]>) -> Option<f64> {
    // The fundamental feels the crystal's mounting.
    if points.len() > 2 {
        points.retain(|point| point[0] > 0.0);
    }
    let slopes = points
        .iter()
        .flat_map(|a| points.iter().filter(|b| b[0] > a[0]).map(|b| (b[1] - a[1]) / (b[0] - a[0])));
    Some(median(slopes)).filter(|power| power.is_finite())
}
