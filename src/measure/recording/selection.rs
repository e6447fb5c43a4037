//! The part of a recording that a fit sees: the chosen times and overtones, with their errors.

use super::{Overtone, Recording, Zero, median};
use crate::Result;
use crate::error::require;
use crate::numerics::memory;
use crate::warning::{WarningKind, warn};
use std::ops::Range;

/// One shift, or the mean of some.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Datum {
    /// NaN if it is missing or a spike.
    pub value: f64,
    /// The standard deviation of its own noise.
    pub deviation: f64,
    /// What the errors of the baseline's level and slope add to it. All its column shares those.
    pub baseline_errors: [f64; 2],
}

/// Rows of Δf/n and ΔD for each overtone in turn.
#[derive(Clone)]
pub(crate) struct Selection {
    pub overtones: Vec<u32>,
    pub time: Vec<f64>,
    pub data: Vec<Datum>,
    /// The degrees of freedom of each column's noise; infinite if it was given.
    pub noise_freedom: f64,
    /// How many rows are worth one independent row.
    pub persistence: f64,
}

impl Selection {
    pub fn columns(&self) -> usize {
        2 * self.overtones.len()
    }

    pub fn row(&self, row: usize) -> &[Datum] {
        &self.data[row * self.columns()..][..self.columns()]
    }

    /// At most `most` rows, spread evenly up to the last.
    pub fn thinned(&self, most: usize) -> Self {
        let rows = (0..self.time.len()).rev().step_by(self.time.len().div_ceil(most));
        Self {
            overtones: self.overtones.clone(),
            time: rows.clone().map(|row| self.time[row]).collect(),
            data: rows.flat_map(|row| self.row(row)).copied().collect(),
            ..*self
        }
    }
}

impl Recording {
    /// The mean of trace `c` over `rows`.
    pub(super) fn datum(&self, overtone: &Overtone, c: usize, rows: Range<usize>) -> Datum {
        let trace = &overtone.traces[c];
        let usable = rows.clone().filter(|&row| !overtone.spikes[row] && !trace.values[row].is_nan());
        let count = usable.clone().count() as f64;
        let mean = |of: &dyn Fn(usize) -> f64| usable.clone().map(of).sum::<f64>() / count;
        let noise = overtone.noise(c);
        // Within the baseline its error has cancelled.
        let is_baseline =
            self.zero != Zero::Outside && self.baseline.start <= rows.start && rows.end <= self.baseline.end;
        let errors = trace.baseline.errors(mean(&|row| self.time[row]));
        Datum {
            value: mean(&|row| self.shift(trace, row)),
            deviation: noise * (trace.baseline.persistence.min(count) / count).sqrt(),
            baseline_errors: errors.map(|error| if is_baseline { 0.0 } else { noise * error }),
        }
    }

    pub(crate) fn selection(&self) -> Result<Selection> {
        let first = if self.zero == Zero::Outside { 0 } else { self.baseline.start };
        let window = self.window.clone().unwrap_or(first..self.time.len());
        let fitted: Vec<&Overtone> = self.fitted().collect();
        let step = if self.averages_window { window.len() } else { 1 };
        let mut time = memory::with_room(window.len() / step)?;
        let mut data = memory::with_room(2 * fitted.len() * window.len() / step)?;
        for first in window.step_by(step) {
            let rows = first..first + step;
            let before = data.len();
            data.extend(
                fitted.iter().flat_map(|overtone| [0, 1].map(|c| self.datum(overtone, c, rows.clone()))),
            );
            if data[before..].iter().all(|datum: &Datum| datum.value.is_nan()) {
                data.truncate(before);
            } else {
                time.push(0.5 * (self.time[rows.start] + self.time[rows.end - 1]));
            }
        }
        require!(
            !time.is_empty(),
            "recording: the chosen overtones have no readings in the baseline, or none in the window"
        );
        let traces = || {
            fitted.iter().flat_map(|overtone| &overtone.traces).filter(|trace| trace.baseline.freedom >= 0.0)
        };
        let estimated = || traces().filter(|trace| trace.given_noise.is_none()).map(|trace| &trace.baseline);
        if estimated().any(|baseline| baseline.noise.is_nan()) {
            warn(
                WarningKind::Baseline,
                "the baseline is too short to show the noise, so 0.1 Hz and 0.05e-6 are assumed; lengthen it, or give the noise",
            );
        }
        let freedom =
            median(estimated().filter(|baseline| !baseline.noise.is_nan()).map(|baseline| baseline.freedom));
        Ok(Selection {
            overtones: fitted.iter().map(|overtone| overtone.number).collect(),
            persistence: median(traces().map(|trace| trace.baseline.persistence)).min(time.len() as f64),
            noise_freedom: if freedom.is_nan() { f64::INFINITY } else { freedom },
            time,
            data,
        })
    }
}
