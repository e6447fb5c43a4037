//! Leads the shared constants to the nearest minimum of χ².
//!
//! The optimiser sees only those. At each of its trials, every time is fitted by itself, and the derivatives are
//! projected off what that time's own constants can absorb. This is the variable projection of Golub and Pereyra
//! (SIAM J. Numer. Anal. 10, 413, 1973).

use super::data::{Series, total};
use super::law::Law;
use super::merit::loudness;
use super::path::Path;
use super::time_fit::TimeFit;
use crate::measure::fit::{
    self, AS_GOOD, Effort, Evaluation, Key, NEGLIGIBLE_GAIN, Point, Residuals, Unknowns, Values,
    with_unit_diagonal,
};
use crate::{Error, Result, Warnings};

/// The branches are chosen anew wherever a descent ends, and it goes on at most this many times.
const MOST_ROUNDS: usize = 4;
/// A misfit persists along a run, so one standard error is then worth about a hundredth of χ². A gain below this
/// share of the misfit is a hundredth of such an error.
const NEGLIGIBLE_SHARE: f64 = 1e-6;
/// Other branches are worth another descent if they gain this share of χ², which is about one such error.
const WORTHWHILE_SHARE: f64 = 1e-2;

/// A profile needs χ² only to this, on the scale of a standard error, and to this share of what exceeds the data's number.
const ROUGH_GAIN: f64 = 2e-3;
const ROUGH_SHARE: f64 = 3e-3;

/// How near to its minimum a descent must come.
#[derive(Clone, Copy)]
enum Aim {
    Exact,
    /// Near enough for a profile, even if it stalls in a flat valley.
    Rough,
}

/// A minimum of χ² over all the constants.
#[derive(Clone)]
pub(crate) struct RunFit {
    pub unknowns: Unknowns,
    pub(super) path: Path,
}

impl RunFit {
    /// The largest value that a constant takes at any time.
    pub fn largest(&self, key: Key) -> f64 {
        (0..self.path.rows()).map(|row| self.values(row)[key]).fold(0.0, f64::max)
    }

    /// Of all the constants at one time.
    pub(super) fn values(&self, row: usize) -> Values {
        self.path.values(row, &self.unknowns)
    }

    pub(super) fn chi_square(&self) -> f64 {
        self.path.chi_square()
    }
}

impl Series<'_> {
    /// The minimum nearest to the shared constants of `start`.
    pub fn descend(&self, law: &dyn Law, start: &Unknowns) -> Result<RunFit> {
        let curve = law.at(&start.values)?;
        let mut estimate = RunFit { unknowns: start.clone(), path: self.follow(&*curve, start)? };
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

    /// An estimate's χ² with no allowance for common errors, on the scale on which a standard error raises it by 1.
    pub fn chi_square(&self, estimate: &RunFit) -> f64 {
        estimate.chi_square() / self.selection.persistence()
    }

    /// The nearest minimum on the same branches.
    pub(super) fn descend_along(&self, law: &dyn Law, start: RunFit) -> Result<RunFit> {
        self.optimise(law, start, Aim::Exact)
    }

    /// As [`Series::descend`] for a law with no branches, but only as near as a profile needs.
    pub fn approach(&self, law: &dyn Law, start: &Unknowns) -> Result<RunFit> {
        let path = self.follow(&*law.at(&start.values)?, start)?;
        self.optimise(law, RunFit { unknowns: start.clone(), path }, Aim::Rough)
    }

    fn optimise(&self, law: &dyn Law, RunFit { unknowns, path }: RunFit, aim: Aim) -> Result<RunFit> {
        let mut projection = Projection { series: self, law, aim, path: Some(path), lowest: f64::INFINITY };
        let Point { unknowns, .. } = match aim {
            Aim::Exact => fit::descend(&mut projection, &unknowns)?,
            Aim::Rough => fit::approach(&mut projection, &unknowns)?,
        };
        Ok(RunFit { unknowns, path: projection.path.expect("it began with one") })
    }

    /// The distinct minima that many starts lead to, with each time fitted from its first guess.
    pub(super) fn minima(&self, law: &dyn Law, start: &Unknowns) -> Result<Vec<Point>> {
        fit::search(
            &mut Projection { series: self, law, aim: Aim::Exact, path: None, lowest: f64::INFINITY },
            start,
            Effort::Thorough,
        )
    }
}

/// A series as the optimiser sees it.
struct Projection<'a> {
    series: &'a Series<'a>,
    law: &'a dyn Law,
    aim: Aim,
    /// Where each time ended in the best trial so far, and so starts in the next. Without it, each starts afresh.
    path: Option<Path>,
    /// The χ² of that trial.
    lowest: f64,
}

impl Residuals for Projection<'_> {
    /// The optimiser needs only the products of the residuals and their derivatives. So it gets the smallest
    /// matrix that has the same products, in place of a row for each datum.
    fn evaluate(&mut self, unknowns: &Unknowns) -> Result<Evaluation> {
        let (series, trial) = (self.series, self.law.trial(unknowns)?);
        let (curve, path, shared) = (&*trial.curve, &self.path, unknowns.shared.len());
        let pieces = series.in_pieces(|rows| {
            let mut ends = Vec::new();
            let gram = total(rows.map(|row| {
                let start = match path {
                    Some(path) => path.values(row, unknowns),
                    None => series.first_guess(row, curve, unknowns),
                };
                let fit =
                    TimeFit::nearest(series, series.selection.row(row), curve, &unknowns.per_time, start);
                ends.push(fit.end(&unknowns.per_time));
                let rest = fit.unabsorbed(fit.columns(&trial, &[]));
                rest.tr_mul(&rest) * series.selection.weights[row]
            }));
            (gram, ends)
        })?;
        let (grams, ends): (Vec<_>, Vec<_>) = pieces.into_iter().unzip();
        let gram = total(grams.into_iter());
        if !gram.sum().is_finite() {
            return Err(Error::Inaccurate("the model's shifts overflow, in units of the noise".into()));
        }
        let chi_square = gram[(shared, shared)];
        if let Some(path) = self.path.as_mut().filter(|_| chi_square < self.lowest) {
            (path.ends, self.lowest) = (ends.into_iter().flatten().collect(), chi_square);
        }
        let (unit, lengths) = with_unit_diagonal(&gram);
        let eigen = unit.symmetric_eigen();
        let root = eigen.eigenvectors.transpose().map_with_location(|i, j, entry| {
            if gram[(j, j)] > 0.0 { eigen.eigenvalues[i].max(0.0).sqrt() * entry * lengths[j] } else { 0.0 }
        });
        Ok(Evaluation {
            residuals: root.column(shared).into(),
            jacobian: root.columns(0, shared).into(),
            warnings: Warnings::default(),
        })
    }

    fn size(&self) -> f64 {
        loudness(&self.series.selection.data).sqrt()
    }

    fn negligible_gain(&self, chi_square: f64) -> f64 {
        let selection = &self.series.selection;
        let excess = (chi_square - selection.data.len() as f64).max(0.0);
        match self.aim {
            Aim::Exact => NEGLIGIBLE_GAIN + NEGLIGIBLE_SHARE * excess,
            Aim::Rough => ROUGH_GAIN * selection.persistence() + ROUGH_SHARE * excess,
        }
    }
}
