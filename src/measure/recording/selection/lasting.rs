//! Errors that last: the weight that they leave to each row, and a run's means over its stages.
//!
//! Readings of one state of the sample share one error, so a long plateau says no more than a short one. And nothing
//! shows that the errors at different states are independent. So a whole run counts as one reading of each overtone,
//! which is divided evenly among its *levels* of Δf/n. A row with the `share` s of that reading has the weight
//!
//! ```text
//! w = 1/((1 - φ) p + φ/s)
//! ```
//!
//! where φ is the part of its variance that lasts, and p is the noise's persistence. By the inequality of Cauchy and
//! Schwarz, the errors of a fit with these weights hold however the lasting errors are correlated along time.

use super::{Datum, Selection, Spread};
use crate::measure::recording::instrument::InstrumentError;
use crate::numerics::statistics::mean;
use std::collections::BTreeMap;

/// Within one of this many levels, a layer's shifts are straight to about 0.1%.
const LEVELS: usize = 16;
/// A level is at least this many deviations wide, so that the noise does not sort the rows.
const LEAST_WIDTH: f64 = 5.0;
/// The highest level ends where this share of the rows lies below, so that a glitch does not set the scale.
const TOP: f64 = 0.99;
/// The lowest level holds the baseline, which says nothing of the sample. It gets this much of another level's share.
const EMPTY_SHARE: f64 = 0.1;
/// A level with this many rows gets half of a full share. The overtones are read in turn, so those of a quick change
/// belong to different states.
const FEW_ROWS: f64 = 10.0;
/// A *stage* is the part of a level within one of this many spans of time, which keeps a drift or a rinse in sight.
const SPANS: usize = 4;

/// What lasting errors do to a fit.
#[derive(Clone, Copy)]
pub(crate) struct Lasting {
    /// How many rows of weight 1 are worth one independent row.
    pub persistence: f64,
    /// The part of the variance that is noise, on average.
    pub noise_share: f64,
}

impl Datum {
    fn lasting_share(&self) -> f64 {
        (self.lasting / self.deviation).powi(2)
    }
}

fn known(data: &[Datum]) -> impl Iterator<Item = &Datum> + Clone {
    data.iter().filter(|datum| !datum.value.is_nan())
}

impl Selection {
    /// Adds the instrument's `errors`, of which each column has one.
    pub(super) fn with_instrument_errors(mut self, errors: &[InstrumentError]) -> Self {
        for (datum, error) in self.data.iter_mut().zip(errors.iter().cycle()) {
            datum.lasting = error.of(datum.value);
            datum.deviation = datum.deviation.hypot(datum.lasting);
        }
        let shares = shares(&self.levels());
        self.weighted(&shares)
    }

    /// The level of each row.
    fn levels(&self) -> Vec<usize> {
        let of_row = |row: usize, of: fn(&Datum) -> f64| {
            let frequencies = self.row(row).iter().step_by(2).filter(|datum| !datum.value.is_nan());
            // A row with no Δf/n counts as empty.
            mean(frequencies.map(of)).max(0.0)
        };
        let rows = 0..self.time.len();
        let heights: Vec<f64> = rows.clone().map(|row| of_row(row, |datum| datum.value.abs())).collect();
        let top = (TOP * (heights.len() - 1) as f64).ceil() as usize;
        let top = *heights.clone().select_nth_unstable_by(top, f64::total_cmp).1;
        let least = LEAST_WIDTH * mean(rows.map(|row| of_row(row, |datum| datum.deviation)));
        // The top is the middle of its level, since a plateau usually lies there.
        let width = (top / (LEVELS as f64 - 0.5)).max(least);
        heights.iter().map(|height| ((height / width) as usize).min(LEVELS - 1)).collect()
    }

    fn weighted(mut self, shares: &[f64]) -> Self {
        let of_noise = mean(self.spreads.iter().map(|spread| spread.persistence));
        let weight = |(row, share): (usize, &f64)| {
            // The column whose error lasts most decides, which errs on the safe side.
            let lasting = known(self.row(row)).map(Datum::lasting_share).fold(0.0, f64::max);
            ((1.0 - lasting) * of_noise + lasting / share).recip()
        };
        let weights: Vec<f64> = shares.iter().enumerate().map(weight).collect();
        let persistence = mean(weights.iter().copied()).recip();
        self.weights = weights.iter().map(|weight| weight * persistence).collect();
        let noise = |row: usize| {
            self.weights[row] * mean(known(self.row(row)).map(|datum| 1.0 - datum.lasting_share()))
        };
        self.lasting = Some(Lasting { persistence, noise_share: mean((0..shares.len()).map(noise)) });
        self
    }

    /// A row of means for each stage. Their lasting errors include the baseline's, and these shares of Δf/n and of ΔD.
    pub fn in_stages(&self, shares_of_shifts: [f64; 2]) -> Self {
        let (levels, mut stages) = (self.levels(), BTreeMap::<_, Vec<usize>>::new());
        for (row, level) in levels.iter().enumerate() {
            stages.entry((row * SPANS / levels.len(), level)).or_default().push(row);
        }
        let datum = |rows: &[usize], column: usize| {
            let own: Vec<Datum> = rows.iter().map(|&row| self.row(row)[column]).collect();
            let (count, mean_of) =
                (known(&own).count() as f64, |of: fn(&Datum) -> f64| mean(known(&own).map(of)));
            if count == 0.0 {
                return own[0];
            }
            let Spread { coupling, persistence, .. } = self.spreads[column];
            let noise = mean_of(|datum| datum.deviation.powi(2) - datum.lasting.powi(2))
                * coupling.min(persistence / count);
            let value = mean_of(|datum| datum.value);
            let of_baseline = mean_of(|datum| datum.baseline_errors[0].hypot(datum.baseline_errors[1]));
            let lasting =
                mean_of(|datum| datum.lasting).hypot(of_baseline).hypot(shares_of_shifts[column % 2] * value);
            Datum {
                value,
                deviation: (noise + lasting * lasting).sqrt(),
                lasting,
                baseline_errors: [0.0; 2],
                solution: mean_of(|datum| datum.solution),
                elapsed: mean_of(|datum| datum.elapsed),
            }
        };
        let of_rows = shares(&levels);
        let shares: Vec<f64> =
            stages.values().map(|rows| rows.iter().map(|&row| of_rows[row]).sum()).collect();
        let data =
            stages.values().flat_map(|rows| (0..self.columns()).map(|column| datum(rows, column))).collect();
        let time = stages.values().map(|rows| mean(rows.iter().map(|&row| self.time[row]))).collect();
        let independent = |spread: &Spread| Spread { persistence: 1.0, coupling: 1.0, ..*spread };
        self.with_rows(time, data, self.spreads.iter().map(independent).collect()).weighted(&shares)
    }
}

/// Each row's share of the one reading that a run is worth, from the rows' `levels`.
fn shares(levels: &[usize]) -> Vec<f64> {
    let mut counts = [0.0; LEVELS];
    levels.iter().for_each(|&level| counts[level] += 1.0);
    let of_row = |&level: &usize| (if level == 0 { EMPTY_SHARE } else { 1.0 }) / (counts[level] + FEW_ROWS);
    let total: f64 = levels.iter().map(of_row).sum();
    levels.iter().map(|level| of_row(level) / total).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_plateau_gets_little_more_than_a_level_on_the_way_to_it() {
        let shares = shares(&[vec![0; 990], vec![7; 90], vec![15; 990]].concat());
        let [empty, rising, plateau] =
            [0..990, 990..1080, 1080..2070].map(|rows| shares[rows].iter().sum::<f64>());
        assert!((empty + rising + plateau - 1.0).abs() < 1e-12);
        assert!((plateau / rising - 1.1).abs() + (empty / plateau - 0.1).abs() < 1e-12);
    }
}
