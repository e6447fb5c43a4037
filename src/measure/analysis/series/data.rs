//! The rows of a recording that are fitted, and passes over them.

use super::background::Background;
use super::law::Curve;
use super::merit::{is_loud, is_silent};
use crate::error::require;
use crate::measure::fit::{Axis, Constants, Unknowns, Values};
use crate::measure::recording::{Datum, Selection};
use crate::numerics::parallel;
use crate::solve::Bath;
use crate::{C64, Resonator, Result, Stage};
use nalgebra::{DMatrix, DVector};
use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The times are summed in pieces of this many whatever the threads, so that the result has the same bits. A piece
/// takes milliseconds, and progress is reported between pieces.
pub(super) const PIECE: usize = 64;
/// Nanoseconds to fit one time, to decide on threads.
const ROW_TIME: f64 = 1e4;

/// The data of a fit, with the liquid and the crystal. A *row* holds Δf/n and ΔD of each overtone at one time.
pub(crate) struct Series<'a> {
    bath: &'a Bath,
    /// Of each overtone.
    pub omega: Vec<f64>,
    /// For each overtone, Δf/n per unit of Im Z, and ΔD per unit of Re Z.
    pub(super) response: Vec<[f64; 2]>,
    pub(super) selection: Selection,
    pub(super) background: Background,
    /// The passes over these times or a choice of them, which is the progress that a fit reports.
    passes: Arc<AtomicUsize>,
}

impl<'a> Series<'a> {
    pub fn new(
        bath: &'a Bath,
        resonator: Resonator,
        selection: Selection,
        background: Background,
    ) -> Result<Self> {
        let overtones = selection.overtones.iter();
        let series = Self {
            bath,
            omega: overtones.clone().map(|&overtone| resonator.omega(overtone)).collect(),
            response: overtones
                .map(|&overtone| resonator.shifts_per_impedance(overtone))
                .collect::<Result<_>>()?,
            selection,
            background,
            passes: Arc::default(),
        };
        series.report()?;
        Ok(series)
    }

    /// Marks the rows in which the sample's solution is over the crystal.
    pub fn with_solution(mut self, constants: &Constants) -> Result<Self> {
        let first = |stands_out: &dyn Fn(&[Datum]) -> bool| {
            let mut rows = (0..self.rows()).map(|row| (self.selection.time[row], self.selection.row(row)));
            rows.find(|(_, data)| data[0].elapsed >= 0.0 && stands_out(data)).map(|(time, _)| time)
        };
        let found = || first(&is_loud).or_else(|| first(&|data| !is_silent(data)));
        let arrival = constants[self.background.arrival_time].given();
        let rinse = constants[self.background.rinse_time].given().unwrap_or(f64::INFINITY);
        require!(
            arrival.is_none_or(|arrival| arrival < rinse),
            "rinse_time = {rinse}: must be after arrival_time"
        );
        let stay = arrival.or_else(found).unwrap_or(f64::INFINITY)..rinse;
        let of_liquid = self.omega.iter().map(|&omega| self.bath.fluid_at(omega)?.bare_impedance(omega));
        let shifts: Vec<f64> = self.as_shifts(&of_liquid.collect::<Result<Vec<_>>>()?).collect();
        for (data, time) in self.selection.data.chunks_mut(shifts.len()).zip(&self.selection.time) {
            if stay.contains(time) {
                data.iter_mut().zip(&shifts).for_each(|(datum, &shift)| datum.solution = shift);
            }
        }
        Ok(self)
    }

    /// The constants that are fitted, along a law's `axes` or the background's.
    pub fn unknowns(&self, constants: &Constants, axes: &[Axis]) -> Unknowns {
        Unknowns::new(constants, &[axes, &self.background.axes()].concat())
    }

    /// A few rows of means, which say as much as all the rows if errors last. The law must be about straight between
    /// them. Its own `errors` of Δf/n and of ΔD, as shares, count as lasting too.
    pub fn in_stages(&self, errors: [f64; 2]) -> Self {
        self.with_selection(self.selection.in_stages(errors))
    }

    pub fn has_lasting_errors(&self) -> bool {
        self.selection.lasting.is_some()
    }

    pub(super) fn with_selection(&self, selection: Selection) -> Self {
        let (omega, response) = (self.omega.clone(), self.response.clone());
        Self {
            bath: self.bath,
            omega,
            response,
            selection,
            background: self.background,
            passes: self.passes.clone(),
        }
    }

    pub(super) fn rows(&self) -> usize {
        self.selection.time.len()
    }

    /// Of the data that are not missing.
    pub(super) fn count(&self) -> usize {
        self.selection.data.iter().filter(|datum| !datum.value.is_nan()).count()
    }

    pub(super) fn report(&self) -> Result<()> {
        self.bath.settings.reporter(Stage::Fitting)(self.passes.load(Relaxed), 0)
    }

    /// `work` on each piece of the rows, in order.
    pub(super) fn in_pieces<T: Send>(&self, work: impl Fn(Range<usize>) -> T + Sync) -> Result<Vec<T>> {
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
    pub(super) fn each_row<T: Send>(
        &self,
        work: impl Fn(usize) -> T + Sync,
    ) -> Result<impl Iterator<Item = T>> {
        Ok(self.in_pieces(|rows| rows.map(&work).collect::<Vec<_>>())?.into_iter().flatten())
    }

    /// The weighted sum over the rows of BᵀB, where B is what `columns` gives.
    pub(super) fn gram(&self, columns: impl Fn(usize) -> DMatrix<f64> + Sync) -> Result<DMatrix<f64>> {
        let square = |row: usize| {
            let matrix = columns(row);
            matrix.tr_mul(&matrix) * self.selection.weights[row]
        };
        Ok(total(self.in_pieces(|rows| total(rows.map(square)))?.into_iter()))
    }

    /// Impedances, or changes of them, as a row.
    pub(super) fn as_shifts(&self, impedances: &[C64]) -> impl Iterator<Item = f64> {
        let both = |(z, [frequency, dissipation]): (&C64, &[f64; 2])| [frequency * z.im, dissipation * z.re];
        impedances.iter().zip(&self.response).flat_map(both)
    }

    /// The impedance at each overtone that one time's `data` stand for.
    pub(super) fn loads(&self, data: &[Datum]) -> Vec<C64> {
        let load = |(pair, [frequency, dissipation]): (&[Datum], &[f64; 2])| {
            C64::new(pair[1].value / dissipation, pair[0].value / frequency)
        };
        data.chunks(2).zip(&self.response).map(load).collect()
    }

    /// The model less one time's `data`, in deviations.
    pub(super) fn residuals(&self, data: &[Datum], curve: &dyn Curve, values: &Values) -> DVector<f64> {
        let impedances = curve.impedances(values);
        let shifts = self.modelled(data, &impedances, values);
        in_deviations(data, shifts.zip(data).map(|(shift, datum)| shift - datum.value))
    }

    /// The model of one time's `data`: the shifts of the sample's `impedances`, and the background's.
    pub(super) fn modelled(
        &self,
        data: &[Datum],
        impedances: &[C64],
        values: &Values,
    ) -> impl Iterator<Item = f64> {
        self.as_shifts(impedances).zip(self.background.shifts(data, values)).map(|(own, other)| own + other)
    }
}

/// Shifts over the deviations of the `data`, with 0 for a missing datum.
pub(super) fn in_deviations(data: &[Datum], shifts: impl Iterator<Item = f64>) -> DVector<f64> {
    let scaled =
        |(shift, datum): (f64, &Datum)| if datum.value.is_nan() { 0.0 } else { shift / datum.deviation };
    DVector::from_iterator(data.len(), shifts.zip(data).map(scaled))
}

pub(super) fn total(terms: impl Iterator<Item = DMatrix<f64>>) -> DMatrix<f64> {
    terms.reduce(|sum, term| sum + term).expect("there is at least one time")
}
