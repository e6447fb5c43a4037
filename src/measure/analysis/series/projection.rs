//! Leads the shared constants to the nearest minimum of χ².
//!
//! The optimiser sees only those. At each of its trials, every time is fitted by itself, and the derivatives are
//! projected off what that time's own constants can absorb. This is the variable projection of Golub and Pereyra
//! (SIAM J. Numer. Anal. 10, 413, 1973).

use super::path::Path;
use super::row::Row;
use super::{Law, Series, total};
use crate::measure::analysis::constants::Unknowns;
use crate::measure::analysis::statistics::{self, AS_GOOD, Minimum, with_unit_diagonal};
use crate::measure::fit::{Evaluation, Residuals};
use crate::measure::recording::Datum;
use crate::{Error, Result, Warnings};
use nalgebra::DVector;

/// The branches are chosen anew wherever a descent ends, and it goes on at most this many times.
const MOST_ROUNDS: usize = 4;
/// A misfit persists along a run, so one standard error is then worth about a hundredth of χ². A gain below this
/// share of the misfit is a hundredth of such an error.
const NEGLIGIBLE_SHARE: f64 = 1e-6;
/// Other branches are worth another descent if they gain this share of χ², which is about one such error.
const WORTHWHILE_SHARE: f64 = 1e-2;

/// A minimum of χ² over all the constants.
#[derive(Clone)]
pub(in crate::measure::analysis) struct Estimate {
    pub unknowns: Unknowns,
    pub(super) path: Path,
}

impl Estimate {
    /// The largest value that the constant at `index` takes at any time.
    pub fn largest(&self, index: usize) -> f64 {
        (0..self.path.rows()).map(|row| self.values(row)[index]).fold(0.0, f64::max)
    }

    /// Of all the constants at one time.
    pub(super) fn values(&self, row: usize) -> Vec<f64> {
        self.path.values(row, &self.unknowns)
    }

    pub(super) fn chi_square(&self) -> f64 {
        self.path.chi_square()
    }
}

impl Series<'_> {
    /// The minimum nearest to the shared constants of `start`.
    pub fn descend(&self, law: &dyn Law, start: &Unknowns) -> Result<Estimate> {
        let curve = law.at(&start.values)?;
        let mut estimate = Estimate { unknowns: start.clone(), path: self.follow(&*curve, start)? };
        for _ in 0..if start.shared.is_empty() { 0 } else { MOST_ROUNDS } {
            estimate = self.descend_along(law, estimate)?;
            if curve.echoes().is_none() {
                break;
            }
            let path = self.follow(&*law.at(&estimate.unknowns.values)?, &estimate.unknowns)?;
            let gain = estimate.chi_square() - path.chi_square();
            let is_settled = gain < AS_GOOD + WORTHWHILE_SHARE * path.chi_square();
            if gain > -AS_GOOD {
                estimate.path = path;
            }
            if is_settled {
                break;
            }
        }
        Ok(estimate)
    }

    /// The nearest minimum on the same branches.
    pub(super) fn descend_along(&self, law: &dyn Law, start: Estimate) -> Result<Estimate> {
        let Estimate { unknowns, path } = start;
        let mut projection = Projection::new(self, law, &unknowns, Some(path));
        let Minimum { unknowns, .. } = statistics::descend(&mut projection, &unknowns)?;
        Ok(Estimate { unknowns, path: projection.path.expect("it began with one") })
    }

    /// The distinct minima that many starts lead to, with each time fitted from its first guess.
    pub(super) fn minima(&self, law: &dyn Law, start: &Unknowns) -> Result<Vec<Minimum>> {
        statistics::search(&mut Projection::new(self, law, start, None), start)
    }
}

/// A series as the optimiser sees it.
struct Projection<'a> {
    series: &'a Series<'a>,
    law: &'a dyn Law,
    unknowns: &'a Unknowns,
    /// Where each time ended in the best trial so far, and so starts in the next. Without it, each starts afresh.
    path: Option<Path>,
    lowest: f64,
}

impl<'a> Projection<'a> {
    fn new(series: &'a Series<'a>, law: &'a dyn Law, unknowns: &'a Unknowns, path: Option<Path>) -> Self {
        Self { series, law, unknowns, path, lowest: f64::INFINITY }
    }
}

impl Residuals for Projection<'_> {
    /// The optimiser needs only the products of the residuals and their derivatives. So it gets the smallest
    /// matrix that has the same products, in place of a row for each datum.
    fn evaluate(&mut self, values: &[f64]) -> Result<Evaluation> {
        let series = self.series;
        let trial = series.trial(self.law, self.unknowns.with_shared(values))?;
        let (curve, unknowns) = (&*trial.curve, &trial.unknowns);
        let pieces = series.in_pieces(|rows| {
            let mut ends = Vec::new();
            let gram = total(rows.map(|row| {
                let start = match &self.path {
                    Some(path) => path.values(row, unknowns),
                    None => series.first_guess(row, curve, unknowns),
                };
                let row = Row::fit(series, series.selection.row(row), curve, &unknowns.per_time, start);
                ends.push(row.end(&unknowns.per_time));
                let rest = row.unabsorbed(row.columns(&trial, &[]));
                rest.tr_mul(&rest)
            }));
            (gram, ends)
        })?;
        let (grams, ends): (Vec<_>, Vec<_>) = pieces.into_iter().unzip();
        let gram = total(grams.into_iter());
        if !gram.sum().is_finite() {
            return Err(Error::Inaccurate("the model's shifts overflow, in units of the noise".into()));
        }
        let chi_square = gram[(values.len(), values.len())];
        if let Some(path) = self.path.as_mut().filter(|_| chi_square < self.lowest) {
            (path.ends, self.lowest) = (ends.into_iter().flatten().collect(), chi_square);
        }
        let (unit, lengths) = with_unit_diagonal(&gram);
        let eigen = unit.symmetric_eigen();
        let root = eigen.eigenvectors.transpose().map_with_location(|i, j, entry| {
            if gram[(j, j)] > 0.0 { eigen.eigenvalues[i].max(0.0).sqrt() * entry * lengths[j] } else { 0.0 }
        });
        Ok(Evaluation {
            residuals: root.column(values.len()).into(),
            jacobian: root.columns(0, values.len()).into(),
            warnings: Warnings::default(),
        })
    }

    fn data(&self) -> DVector<f64> {
        let known = self.series.selection.data.iter().filter(|datum| !datum.value.is_nan());
        let squares: f64 = known.map(|Datum { value, deviation, .. }| (value / deviation).powi(2)).sum();
        DVector::from_element(1, squares.sqrt())
    }

    fn count(&self) -> usize {
        self.series.count()
    }

    fn negligible_gain(&self, chi_square: f64) -> f64 {
        NEGLIGIBLE_SHARE * (chi_square - self.series.selection.data.len() as f64).max(0.0)
    }
}
