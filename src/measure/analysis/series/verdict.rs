//! The verdict on a series' fit.
//!
//! The instrument's errors are in the rows' deviations and weights, and χ² also allows for the errors of `common.rs`. Where
//! the instrument has none, the verdict rests on the noise, and `by_noise.rs` gives it.

use super::common::allow_for_common_errors;
use super::data::Series;
use super::law::{Curve, Law, Trial};
use super::projection::RunFit;
use crate::Result;
use crate::measure::fit::{Goodness, Unknowns, is_too_large};
use crate::measure::recording::{Datum, Lasting};
use nalgebra::DMatrix;

/// A model beside the data.
pub(super) struct Judgement {
    /// That of [`Series::gram_of_errors`].
    pub gram: DMatrix<f64>,
    pub goodness: Goodness,
    /// The share of the model that is not noise.
    pub signal: f64,
    /// Whether the model stands out from the errors.
    pub has_signal: bool,
}

impl Series<'_> {
    pub fn goodness(&self, law: &dyn Law, best: &RunFit) -> Result<Goodness> {
        Ok(self.judge(&law.trial(&best.unknowns)?, best)?.goodness)
    }

    pub(super) fn judge(&self, trial: &Trial<'_>, best: &RunFit) -> Result<Judgement> {
        let model = self.model(&*trial.curve, best)?;
        let free = |row: usize| self.time_fit(best, trial, row).free_constants() as f64;
        let free = self.weighted_sum(self.each_row(free)?);
        let known = |row: usize| self.selection.row(row).iter().filter(|datum| !datum.value.is_nan()).count();
        let spare = self.weighted_sum((0..self.rows()).map(|row| known(row) as f64)) - free;
        let (shared, gram) = (trial.unknowns.shared.len(), self.gram_of_errors(best, trial)?);
        let goodness = match self.selection.lasting {
            Some(lasting) => self.verdict_by_lasting_errors(lasting, &gram, &trial.unknowns, spare),
            None => self.verdict_by_noise(
                &gram,
                shared,
                (spare - shared as f64).max(0.0),
                &self.in_all_deviations(&model),
                self.one_kind_misfits(best, trial, &gram)?,
            ),
        };
        let underrated = if goodness.is_rejected { 1.0 } else { goodness.error_scale };
        let has_signal = self.has_signal(&model, underrated);
        Ok(Judgement { signal: self.signal_share(&model, free), has_signal, gram, goodness })
    }

    fn weighted_sum(&self, of_rows: impl Iterator<Item = f64>) -> f64 {
        of_rows.zip(&*self.selection.weights).map(|(own, weight)| own * weight).sum()
    }

    /// The model's shifts, laid out as the data.
    pub(super) fn model(&self, curve: &dyn Curve, best: &RunFit) -> Result<Vec<f64>> {
        let shifts = |row: usize| {
            let values = best.values(row);
            self.modelled(self.selection.row(row), &curve.impedances(&values), &values).collect::<Vec<_>>()
        };
        Ok(self.each_row(shifts)?.flatten().collect())
    }

    /// The `model` less the data, in deviations, with NaN for a missing datum.
    pub(super) fn in_all_deviations(&self, model: &[f64]) -> Vec<f64> {
        model
            .iter()
            .zip(&self.selection.data)
            .map(|(model, datum)| (model - datum.value) / datum.deviation)
            .collect()
    }

    /// `spare` is the weighted number of data, less the constants of single times.
    fn verdict_by_lasting_errors(
        &self,
        Lasting { persistence, noise_share }: Lasting,
        gram: &DMatrix<f64>,
        Unknowns { shared, values, .. }: &Unknowns,
        spare: f64,
    ) -> Goodness {
        // A slow noise that the overtones share makes a run worth less than one reading, which only the test allows for.
        let worth = (self.rows() as f64 / persistence).min(1.0);
        let persistence = persistence * worth;
        // A constant on a bound cannot go on to where χ² would be lower.
        let is_held =
            |i: usize| shared.get(i).is_some_and(|axis| axis.coordinate.is_on_bound(values[axis.key]));
        let scaled = |i, j, entry: f64| if is_held(i) || is_held(j) { 0.0 } else { entry / persistence };
        let (gram, last) = (gram.map_with_location(scaled), gram.nrows() - 1);
        // The fit has taken all that the shared constants can gain by themselves, whatever their slopes still promise.
        let alone = gram.clone().remove_rows(shared.len(), last - shared.len());
        let alone =
            allow_for_common_errors(&alone.remove_columns(shared.len(), last - shared.len()), shared.len());
        let chi_square =
            allow_for_common_errors(&gram, shared.len()).chi_square + (gram[(last, last)] - alone.chi_square);
        let freedom =
            (spare / persistence - (0..shared.len()).filter(|&i| !is_held(i)).count() as f64).max(0.0);
        let ratio = chi_square / freedom.max(1.0);
        // Only the noise's share of the variance is estimated from the baseline.
        let is_rejected = is_too_large(ratio, worth * freedom, self.freedom_of_noise() / noise_share.powi(2));
        // A model that passes only for such doubts has its errors widened all the same.
        let is_doubtful = is_rejected || is_too_large(ratio, freedom, f64::INFINITY);
        Goodness {
            chi_square,
            freedom,
            is_rejected,
            error_scale: if is_doubtful { ratio.sqrt() } else { 1.0 },
        }
    }

    /// The share of the `model` that is not noise. Each of the `free` constants that follow time takes up one unit of
    /// χ² even from a blank run, and that tells nothing of the shared ones.
    fn signal_share(&self, model: &[f64], free: f64) -> f64 {
        let square = |(model, datum): (&f64, &Datum)| {
            if datum.value.is_nan() { 0.0 } else { (model / datum.deviation).powi(2) }
        };
        let of_row =
            |(row, model): (usize, &[f64])| model.iter().zip(self.selection.row(row)).map(square).sum();
        let explained = self.weighted_sum(model.chunks(self.selection.columns()).enumerate().map(of_row));
        (1.0 - free / explained).max(0.0)
    }
}
