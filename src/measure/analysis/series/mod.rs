//! Fits a law to a recording, with some constants shared and others free at each time.
//!
//! The optimiser sees only the shared ones. At each of its trials, every time is fitted by itself (`row.rs`), and the
//! derivatives are projected off what that time's own constants can absorb. This is the variable projection of Golub
//! and Pereyra (SIAM J. Numer. Anal. 10, 413, 1973), and its cost is linear in the number of times.

mod errors;
mod row;

use super::constants::Unknowns;
use super::statistics::{self, AS_GOOD, Minimum, with_unit_diagonal};
use crate::error::require;
use crate::measure::fit::{Evaluation, Residuals};
use crate::measure::recording::{Datum, Selection};
use crate::numerics::parallel;
use crate::solve::Bath;
use crate::{C64, Resonator, Result, Stage, Warnings};
use nalgebra::{DMatrix, DVector};
use row::Row;
use std::ops::Range;

/// The search from many starts looks at this many times. Its best few minima are then refined on all.
const SURVEYED_ROWS: usize = 48;
const REFINED_MINIMA: usize = 3;
/// The times are summed in this many pieces whatever the threads, so that the result has the same bits.
const PIECES: usize = 64;
/// The step of a finite difference along an axis. It is long enough to pass over a solver's error.
const SHARED_STEP: f64 = 3e-3;
/// Nanoseconds to fit one time, to decide on threads.
const ROW_TIME: f64 = 2e4;

/// A model of the load on a crystal.
pub(super) trait Law: Sync {
    /// Does the work that depends only on the shared constants among `values`.
    fn at(&self, values: &[f64]) -> Result<Box<dyn Curve + '_>>;

    /// Sets the constants that follow time to where their search starts, given Sauerbrey's mass per area.
    fn guess(&self, _mass: f64, _values: &mut [f64]) {}

    /// Whether `at` is worth a thread.
    fn is_slow(&self) -> bool {
        false
    }
}

/// A law at one set of shared constants. It is quick to evaluate at each time's `values`.
pub(super) trait Curve: Send + Sync {
    /// The load impedance at each overtone.
    fn impedances(&self, values: &[f64], out: &mut [C64]);

    /// The model's own independent errors, each as the change of those impedances by one standard deviation.
    fn errors(&self, _values: &[f64]) -> Vec<Vec<C64>> {
        Vec::new()
    }
}

/// The data of a fit, with the liquid and the crystal.
pub(super) struct Series<'a> {
    pub bath: &'a Bath,
    /// Of each overtone.
    pub omega: Vec<f64>,
    /// For each overtone, Δf/n per unit of Im Z, and ΔD per unit of Re Z.
    response: Vec<[f64; 2]>,
    selection: Selection,
}

/// The best shared constants, and others that fit about as well.
pub(super) struct Optimum {
    pub best: Unknowns,
    pub rivals: Vec<Unknowns>,
}

/// A law at the shared constants being tried, and a step to either side of each.
struct Trial<'a> {
    unknowns: Unknowns,
    curve: Box<dyn Curve + 'a>,
    sides: Vec<[Side<'a>; 2]>,
}

/// A value of one shared constant, and the law there.
type Side<'a> = (f64, Box<dyn Curve + 'a>);

impl<'a> Series<'a> {
    pub fn new(bath: &'a Bath, resonator: Resonator, selection: Selection) -> Result<Self> {
        let response = |&overtone: &u32| {
            let unit = resonator.shifts(C64::new(1.0, 1.0), overtone)?;
            Ok([unit.frequency_per_overtone, unit.dissipation])
        };
        Ok(Self {
            bath,
            omega: selection.overtones.iter().map(|&overtone| resonator.omega(overtone)).collect(),
            response: selection.overtones.iter().map(response).collect::<Result<_>>()?,
            selection,
        })
    }

    fn rows(&self) -> usize {
        self.selection.time.len()
    }

    fn count(&self) -> usize {
        self.selection.data.iter().filter(|datum| !datum.value.is_nan()).count()
    }

    /// `work` on each piece of the rows, in order.
    fn in_pieces<T: Send>(&self, work: impl Fn(Range<usize>) -> T + Sync) -> Vec<T> {
        let size = self.rows().div_ceil(PIECES);
        let threads = parallel::worthwhile(self.bath.settings.threads(), ROW_TIME * self.rows() as f64);
        parallel::map(threads, self.rows().div_ceil(size), |piece| {
            work(piece * size..self.rows().min((piece + 1) * size))
        })
    }

    fn trial<'b>(&self, law: &'b dyn Law, unknowns: Unknowns) -> Result<Trial<'b>> {
        let mut variants = vec![unknowns.values.clone()];
        for axis in &unknowns.shared {
            for side in axis.coordinate.around(unknowns.values[axis.index], SHARED_STEP) {
                variants.push(unknowns.values.clone());
                variants.last_mut().expect("one was just added")[axis.index] = side;
            }
        }
        let threads = if law.is_slow() { self.bath.settings.threads() } else { 1 };
        let curves = parallel::map(threads, variants.len(), |index| law.at(&variants[index]));
        let mut curves = curves.into_iter().collect::<Result<Vec<_>>>()?.into_iter().zip(&variants);
        let mut next = || curves.next().expect("each variant has its curve");
        let curve = next().0;
        let sides = unknowns
            .shared
            .iter()
            .map(|axis| [next(), next()].map(|(curve, values)| (values[axis.index], curve)))
            .collect();
        Ok(Trial { unknowns, curve, sides })
    }

    /// Searches from many starts.
    pub fn search(&self, law: &dyn Law, start: &Unknowns) -> Result<Optimum> {
        let unknown = start.shared.len() + start.per_time.len() * self.rows();
        require!(
            self.count() >= unknown && self.selection.columns() >= start.per_time.len(),
            "recording: its {} values cannot decide {unknown} unknowns; add overtones, or fix some constants",
            self.count()
        );
        let sparse = Series {
            selection: self.selection.thinned(SURVEYED_ROWS),
            omega: self.omega.clone(),
            response: self.response.clone(),
            ..*self
        };
        let surveyed = statistics::search(&mut Projection::new(&sparse, law, start), start)?;
        let mut minima = vec![self.descend(law, &surveyed[0].unknowns)?];
        // A rival that the few times cannot rule out is judged on all. One that fails is no rival.
        let bar = 2.0 * surveyed[0].chi_square + AS_GOOD;
        for rival in surveyed.iter().take(REFINED_MINIMA).skip(1).filter(|rival| rival.chi_square < bar) {
            match self.descend(law, &rival.unknowns) {
                Err(error) if crate::measure::fit::is_failed_trial(&error) => {}
                outcome => minima.push(outcome?),
            }
        }
        minima.sort_by(|a, b| a.chi_square.total_cmp(&b.chi_square));
        let misfit = (minima[0].chi_square / (self.count() - unknown).max(1) as f64).max(1.0);
        let bar = minima[0].chi_square + AS_GOOD * misfit * self.selection.persistence;
        let mut as_good =
            minima.into_iter().filter(|minimum| minimum.chi_square <= bar).map(|minimum| minimum.unknowns);
        Ok(Optimum {
            best: as_good.next().expect("the best is as good as itself"),
            rivals: as_good.collect(),
        })
    }

    /// The minimum nearest to `start`.
    pub fn descend(&self, law: &dyn Law, start: &Unknowns) -> Result<Minimum> {
        statistics::descend(&mut Projection::new(self, law, start), start)
    }

    /// The largest value that the constant at `index` takes at any time.
    pub fn largest(&self, law: &dyn Law, unknowns: &Unknowns, index: usize) -> Result<f64> {
        let curve = law.at(&unknowns.values)?;
        let of_piece = |rows: Range<usize>| {
            rows.map(|row| Row::fit(self, row, law, &*curve, unknowns).values[index]).fold(0.0, f64::max)
        };
        Ok(self.in_pieces(of_piece).into_iter().fold(0.0, f64::max))
    }

    /// The sum over the times of BᵀB, where B is what `columns` gives, less what the time's own constants absorb.
    fn gram(
        &self,
        law: &dyn Law,
        trial: &Trial<'_>,
        columns: impl Fn(&Row<'_>) -> DMatrix<f64> + Sync,
    ) -> DMatrix<f64> {
        let of_row = |row: usize| {
            let row = Row::fit(self, row, law, &*trial.curve, &trial.unknowns);
            let rest = row.unabsorbed(columns(&row));
            rest.transpose() * rest
        };
        let pieces = self.in_pieces(|rows| rows.map(of_row).reduce(|sum, term| sum + term));
        pieces.into_iter().flatten().reduce(|sum, piece| sum + piece).expect("there is at least one time")
    }
}

/// A series as the optimiser sees it.
struct Projection<'a> {
    series: &'a Series<'a>,
    law: &'a dyn Law,
    unknowns: &'a Unknowns,
    trials: usize,
}

impl<'a> Projection<'a> {
    fn new(series: &'a Series<'a>, law: &'a dyn Law, unknowns: &'a Unknowns) -> Self {
        Self { series, law, unknowns, trials: 0 }
    }
}

impl Residuals for Projection<'_> {
    /// The optimiser needs only the products of the residuals and their derivatives. So it gets the smallest
    /// matrix that has the same products, in place of a row for each datum.
    fn evaluate(&mut self, values: &[f64]) -> Result<Evaluation> {
        self.trials += 1;
        self.series.bath.settings.reporter(Stage::Fitting)(self.trials, 0)?;
        let trial = self.series.trial(self.law, self.unknowns.with_shared(values))?;
        let gram = self.series.gram(self.law, &trial, |row| row.columns(&trial, &[]));
        if !gram.sum().is_finite() {
            return Err(crate::Error::Inaccurate(
                "the model's shifts overflow, in units of the noise".into(),
            ));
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
}
