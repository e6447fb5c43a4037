//! How far a model lies from a recording, in the instrument's own units, and what that is worth.

use super::data::Series;
use crate::measure::fit::{Goodness, Grade, Misfit};
use crate::numerics::statistics::mean;

/// A model of pure noise has a mean square of at most one deviation squared, and is nowhere this many deviations large.
const SIGNAL_ON_THE_WHOLE: f64 = 2.0;
const SIGNAL_ANYWHERE: f64 = 5.0;

impl Series<'_> {
    /// Whether Δf/n or ΔD of the `model` stands out from errors that are this many `times` the data's deviations.
    pub(super) fn has_signal(&self, model: &[f64], times: f64) -> bool {
        let (selection, columns) = (&self.selection, self.selection.columns());
        (0..2).any(|kind| {
            let known = (kind..model.len()).step_by(2).filter(|&i| !selection.data[i].value.is_nan());
            let size = |i: usize| (model[i] / selection.data[i].deviation / times).abs();
            mean(known.clone().map(|i| selection.weights[i / columns] * size(i).powi(2)))
                > SIGNAL_ON_THE_WHOLE
                || known.into_iter().any(|i| size(i) > SIGNAL_ANYWHERE)
        })
    }

    pub(super) fn misfit(&self, model: &[f64], goodness: &Goodness, has_signal: bool) -> Misfit {
        let [frequency_per_overtone, dissipation] = [0, 1].map(|kind| {
            let misses = model.iter().zip(&self.selection.data).map(|(model, datum)| model - datum.value);
            mean(misses.skip(kind).step_by(2).filter(|miss| !miss.is_nan()).map(|miss| miss * miss)).sqrt()
        });
        let grade = match (goodness.is_rejected, has_signal) {
            (false, true) => Grade::Good,
            (true, true) if goodness.is_fair() => Grade::Fair,
            (false, false) => Grade::NoSignal,
            (true, _) => Grade::Poor,
        };
        Misfit { frequency_per_overtone, dissipation, grade }
    }
}
