//! Fits a law to a recording, with some constants shared and others free at each time.
//!
//! - `row.rs` fits one time from a start, and `path.rs` finds each time's start by following a branch along the run.
//! - `projection.rs` leads the shared constants to the nearest minimum, and `search.rs` chooses among the minima.
//! - `verdict.rs` judges the fit, `errors.rs` gives its errors, and `limits.rs` the limits that replace some of those.
//!
//! Each of them passes over the times a bounded number of times, so a fit's cost is linear in their number.

mod errors;
mod limits;
mod path;
mod projection;
mod row;
mod search;
mod verdict;

pub(super) use projection::Estimate;
pub(super) use search::Optimum;

use super::constants::{Axis, Unknowns};
use crate::measure::recording::Selection;
use crate::numerics::parallel;
use crate::solve::Bath;
use crate::{C64, Resonator, Result, Stage};
use nalgebra::DMatrix;
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The times are summed in pieces of this many whatever the threads, so that the result has the same bits. A piece
/// takes milliseconds, and progress is reported between pieces.
const PIECE: usize = 64;
/// The step of a finite difference along a shared axis. It is long enough to pass over a solver's error.
const SHARED_STEP: f64 = 3e-3;
/// Nanoseconds to fit one time, to decide on threads.
const ROW_TIME: f64 = 1e4;

/// A model of the load on a crystal.
pub(super) trait Law: Sync {
    /// Does the work that depends only on the shared constants among `values`.
    fn at(&self, values: &[f64]) -> Result<Box<dyn Curve + '_>>;

    /// The step of a finite difference along a shared axis.
    fn step(&self) -> f64 {
        SHARED_STEP
    }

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

    /// Sets the constants that follow time to where their search starts, given Sauerbrey's mass per area.
    fn guess(&self, _mass: f64, _values: &mut [f64]) {}

    /// What a fit needs to know if shear waves cross the sample and come back.
    fn echoes(&self) -> Option<&dyn Echoes> {
        None
    }
}

/// The load of a layer winds about that of an endless one as it thickens, once for each resonance. So χ² has a
/// minimum on each turn, or *branch*, and is flat once the wave no longer comes back.
pub(super) trait Echoes {
    /// Copies of `values` with a thickness among the `axes` moved to each branch that might give the measured `loads`.
    fn branches(&self, loads: &[C64], values: &[f64], axes: &[Axis]) -> Vec<Vec<f64>>;

    /// Copies of `values` that span the materials which the `axes` allow, in groups. The best of each is worth a fit.
    fn materials(&self, values: &[f64], axes: &[Axis]) -> Vec<Vec<Vec<f64>>>;

    /// How many resonances the highest overtone has passed.
    fn resonances(&self, values: &[f64]) -> usize;

    /// Whether the constant at `index` is the thickness of a layer.
    fn is_thickness(&self, index: usize) -> bool;

    /// If the constant at `index` is the thickness of a layer that damps waves, that from which none comes back.
    fn endless(&self, values: &[f64], index: usize) -> Option<f64>;
}

/// The data of a fit, with the liquid and the crystal.
pub(super) struct Series<'a> {
    pub bath: &'a Bath,
    /// Of each overtone.
    pub omega: Vec<f64>,
    /// For each overtone, Δf/n per unit of Im Z, and ΔD per unit of Re Z.
    response: Vec<[f64; 2]>,
    selection: Selection,
    /// The passes over these times or a choice of them, which is the progress that a fit reports.
    passes: Arc<AtomicUsize>,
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
        let series = Self {
            bath,
            omega: selection.overtones.iter().map(|&overtone| resonator.omega(overtone)).collect(),
            response: selection.overtones.iter().map(response).collect::<Result<_>>()?,
            selection,
            passes: Arc::default(),
        };
        series.report()?;
        Ok(series)
    }

    fn with_selection(&self, selection: Selection) -> Self {
        let (omega, response) = (self.omega.clone(), self.response.clone());
        Self { bath: self.bath, omega, response, selection, passes: self.passes.clone() }
    }

    fn rows(&self) -> usize {
        self.selection.time.len()
    }

    fn count(&self) -> usize {
        self.selection.data.iter().filter(|datum| !datum.value.is_nan()).count()
    }

    fn report(&self) -> Result<()> {
        self.bath.settings.reporter(Stage::Fitting)(self.passes.load(Relaxed), 0)
    }

    /// `work` on each piece of the rows, in order.
    fn in_pieces<T: Send>(&self, work: impl Fn(Range<usize>) -> T + Sync) -> Result<Vec<T>> {
        self.passes.fetch_add(1, Relaxed);
        let threads = parallel::worthwhile(self.bath.settings.threads(), ROW_TIME * self.rows() as f64);
        let mut pieces: Vec<Option<T>> = (0..self.rows().div_ceil(PIECE)).map(|_| None).collect();
        parallel::watched(threads, pieces.iter_mut().enumerate(), &|_, _| self.report(), |(piece, slot)| {
            *slot = Some(work(piece * PIECE..self.rows().min((piece + 1) * PIECE)));
            Ok(())
        })?;
        Ok(pieces.into_iter().flatten().collect())
    }

    /// `work` on each row, in order.
    fn each_row<T: Send>(&self, work: impl Fn(usize) -> T + Sync) -> Result<impl Iterator<Item = T>> {
        Ok(self.in_pieces(|rows| rows.map(&work).collect::<Vec<_>>())?.into_iter().flatten())
    }

    /// The sum over the rows of BᵀB, where B is what `columns` gives.
    fn gram(&self, columns: impl Fn(usize) -> DMatrix<f64> + Sync) -> Result<DMatrix<f64>> {
        let square = |matrix: DMatrix<f64>| matrix.tr_mul(&matrix);
        Ok(total(self.in_pieces(|rows| total(rows.map(&columns).map(square)))?.into_iter()))
    }

    fn trial<'b>(&self, law: &'b dyn Law, unknowns: Unknowns) -> Result<Trial<'b>> {
        let mut variants = vec![unknowns.values.clone()];
        for axis in &unknowns.shared {
            for side in axis.coordinate.around(unknowns.values[axis.index], law.step()) {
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
}

fn total(terms: impl Iterator<Item = DMatrix<f64>>) -> DMatrix<f64> {
    terms.reduce(|sum, term| sum + term).expect("there is at least one time")
}
