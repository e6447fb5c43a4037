//! The part of a recording that a fit sees: the chosen times and overtones, with their errors.
//!
//! It is a table with a *row* for each time, and a *column* for Δf/n and for ΔD at each overtone. The noise is
//! correlated along time, which a column's *persistence* measures, and among the overtones, which its *coupling*
//! measures. The instrument's errors do not average down at all, and [`lasting`] weighs the rows for that.

mod lasting;
mod noise;

pub(crate) use lasting::Lasting;

use super::baseline::{Excerpt, NoiseShape, Reading, Trend};
use super::overtone::{Observable, Overtone};
use super::{Recording, Zero};
use crate::Result;
use crate::error::require;
use crate::numerics::memory;
use crate::numerics::statistics::{mean, median};
use crate::warning::{WarningKind, warn};
use noise::{Noise, NoiseClues, NoiseFamily};
use std::ops::Range;
use std::sync::Arc;

/// A baseline that is worth fewer independent readings than this cannot show how far its noise wanders.
const FEWEST_INDEPENDENT: f64 = 1.5;
/// A noise with less than this share of the variance would matter little even if it were twice as large.
const HIDDEN_NOISE: f64 = 0.25;

/// One shift, or the mean of some.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Datum {
    /// NaN if it is missing or a spike.
    pub value: f64,
    /// The standard deviation of its own noise and of the `lasting` error together.
    pub deviation: f64,
    pub lasting: f64,
    /// What the errors of the baseline's level and of its slope add to it. The whole column shares those two errors.
    pub baseline_errors: [f64; 2],
    /// The shift that the liquid alone gives the crystal, while the sample's solution is in. Otherwise it is 0.
    pub solution: f64,
    /// The time since the baseline, or since the run began if its zero is outside it.
    pub elapsed: f64,
}

impl Datum {
    fn scaled(self, scales: ErrorScales) -> Self {
        let baseline_errors = self.baseline_errors.map(|error| scales.baseline * error);
        Self { deviation: scales.own * self.deviation, baseline_errors, ..self }
    }
}

/// The factors that turn the errors of white noise with unit variance into those of a column's true noise.
#[derive(Clone, Copy, PartialEq)]
struct ErrorScales {
    /// The factor on a datum's own deviation.
    own: f64,
    /// The factor on its baseline's errors.
    baseline: f64,
}

impl ErrorScales {
    fn new(column: &NoiseClues, noise: &Noise) -> Self {
        let of_mean = |count: f64| noise.deviation * noise.persistence(count).sqrt();
        Self { own: of_mean(column.in_datum), baseline: of_mean(column.in_level) }
    }
}

/// What a column's noise does to a fit.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Spread {
    scales: ErrorScales,
    /// The factor on the variance of what one time gives, since the overtones move together.
    pub coupling: f64,
    /// How many rows are worth one independent row, with that coupling.
    pub persistence: f64,
    /// The variance of the noise over the baseline's own scatter, which shows only part of a slow noise.
    pub beyond_scatter: f64,
    /// How many independent readings the baseline is worth; none if its noise is white.
    in_baseline: Option<f64>,
}

/// Rows of Δf/n and ΔD for each overtone in turn.
#[derive(Clone)]
pub(crate) struct Selection {
    pub overtones: Vec<u32>,
    pub time: Vec<f64>,
    pub data: Vec<Datum>,
    /// The degrees of freedom of each column's noise; infinite if it was given.
    pub noise_freedom: f64,
    /// What each column's noise does to a fit.
    pub spreads: Vec<Spread>,
    /// Of each row in χ². Their mean is 1, and all are 1 unless errors last.
    pub weights: Arc<[f64]>,
    pub lasting: Option<Lasting>,
    /// The noise of the columns of each observable, in the order of a row.
    families: [NoiseFamily; 2],
}

impl Selection {
    pub fn columns(&self) -> usize {
        2 * self.overtones.len()
    }

    pub fn row(&self, row: usize) -> &[Datum] {
        &self.data[row * self.columns()..][..self.columns()]
    }

    /// How many rows are worth one independent row. With noise alone, that is in the column where they are most.
    pub fn persistence(&self) -> f64 {
        let of_noise = || self.spreads.iter().map(|spread| spread.persistence).fold(1.0, f64::max);
        self.lasting.map_or_else(of_noise, |lasting| lasting.persistence)
    }

    /// The factor on one time's variance, in the column where it is largest.
    pub fn coupling(&self) -> f64 {
        let of_noise = self.spreads.iter().map(|spread| spread.coupling).fold(1.0, f64::max);
        self.lasting.map_or(of_noise, |lasting| 1.0 + lasting.noise_share * (of_noise - 1.0))
    }

    /// Whether each datum's noise is independent of every other's.
    pub fn is_white(&self) -> bool {
        self.spreads.iter().all(|spread| spread.in_baseline.is_none() && spread.coupling == 1.0)
    }

    /// Other rows of the same columns, all with the same weight.
    fn with_rows(&self, time: Vec<f64>, data: Vec<Datum>, spreads: Vec<Spread>) -> Self {
        Self {
            overtones: self.overtones.clone(),
            weights: time.iter().map(|_| 1.0).collect(),
            time,
            data,
            noise_freedom: self.noise_freedom,
            spreads,
            lasting: None,
            families: self.families.clone(),
        }
    }

    /// At most `most` rows, at even steps of their weight from the last backwards.
    pub fn thinned(&self, most: usize) -> Self {
        let (count, stride) = (self.time.len(), self.time.len().div_ceil(most) as f64);
        // Each row stands for as many steps as begin within its weight.
        let steps = (0..count).rev().scan(0.0_f64, |passed, row| {
            let before = (*passed / stride).ceil();
            *passed += self.weights[row];
            Some((row, (passed.min(count as f64) / stride).ceil() - before))
        });
        let (rows, steps): (Vec<usize>, Vec<f64>) = steps.filter(|&(_, steps)| steps > 0.0).unzip();
        let thin =
            |spread: &Spread| Spread { persistence: (spread.persistence / stride).max(1.0), ..*spread };
        let (kept, usual) = (rows.len() as f64 / count as f64, mean(steps.iter().copied()));
        let lasting = |own: Lasting| Lasting { persistence: (own.persistence * kept).max(1.0), ..own };
        Self {
            weights: steps.iter().map(|steps| steps / usual).collect(),
            lasting: self.lasting.map(lasting),
            ..self.with_rows(
                rows.iter().map(|&row| self.time[row]).collect(),
                rows.iter().flat_map(|&row| self.row(row)).copied().collect(),
                self.spreads.iter().map(thin).collect(),
            )
        }
    }

    /// This selection with the noise that a fit's `residuals` suggest, unless that is no different. They are laid out
    /// as the data, and are in their units. If errors last, the residuals hold those, and suggest nothing.
    pub fn revised(&self, residuals: &[f64]) -> Option<Self> {
        if self.lasting.is_some() {
            return None;
        }
        let spreads = self.spreads_after(residuals);
        (spreads != self.spreads).then(|| self.clone().with_spreads(spreads))
    }

    /// Warns if the baseline is too short for its noise, unless the `revised` noise is faster, or lasting errors hide it.
    pub fn warn_of_slow_noise(&self, revised: &Self) {
        if self.lasting.is_some_and(|lasting| lasting.noise_share < HIDDEN_NOISE) {
            return;
        }
        for (offset, (observable, family)) in Observable::BOTH.into_iter().zip(&self.families).enumerate() {
            // White noise counts as any number of independent readings.
            let independent = |selection: &Self| {
                let spreads = selection.spreads.iter().skip(offset).step_by(Observable::BOTH.len());
                median(spreads.map(|spread| spread.in_baseline.unwrap_or(f64::MAX)))
            };
            let independent = independent(self).max(independent(revised));
            let (name, readings) = (observable.name(), family.readings);
            if independent < FEWEST_INDEPENDENT {
                warn(
                    WarningKind::Baseline,
                    format_args!(
                        "the {name} wanders more slowly than the baseline lasts, whose {readings} readings are worth \
                         {independent:.1} independent ones, so the errors and the verdict are rough; lengthen the \
                         baseline, or remove its drift"
                    ),
                );
            }
        }
    }

    /// Each column's spread, given a fit's `residuals`, of which there are none before a fit.
    fn spreads_after(&self, residuals: &[f64]) -> Vec<Spread> {
        let [of_frequency, of_dissipation] = std::array::from_fn(|offset| {
            let family = &self.families[offset];
            let readings = family.readings as f64;
            let of_column = |k: usize| {
                let own = residuals.iter().skip(Observable::BOTH.len() * k + offset).step_by(self.columns());
                own.copied().filter(|residual| !residual.is_nan()).collect()
            };
            let spread = move |(column, noise): (&NoiseClues, Noise)| {
                let mut scales = ErrorScales::new(column, &noise);
                scales.baseline *= family.coupling(&noise, column.in_level).sqrt();
                let in_run = column.in_datum * self.time.len() as f64;
                let persistence = noise.persistence(in_run) / noise.persistence(column.in_datum);
                Spread {
                    scales,
                    coupling: family.coupling(&noise, column.in_datum),
                    persistence: persistence * family.coupling(&noise, in_run),
                    beyond_scatter: (noise.deviation / column.scatter).powi(2),
                    in_baseline: (!noise.is_white()).then(|| readings / noise.persistence(readings)),
                }
            };
            family.columns.iter().zip(family.noises(of_column)).map(spread)
        });
        of_frequency.zip(of_dissipation).flat_map(<[Spread; 2]>::from).collect()
    }

    fn with_spreads(mut self, spreads: Vec<Spread>) -> Self {
        for (datum, (old, new)) in self.data.iter_mut().zip(self.spreads.iter().zip(&spreads).cycle()) {
            let (old, new) = (old.scales, new.scales);
            *datum =
                datum.scaled(ErrorScales { own: new.own / old.own, baseline: new.baseline / old.baseline });
        }
        Self { spreads, ..self }
    }
}

impl Recording {
    /// The mean of one observable over `rows`, with the errors that white noise of unit variance would give it.
    fn unscaled(&self, overtone: &Overtone, observable: Observable, rows: Range<usize>) -> Datum {
        let trace = overtone.trace(observable);
        let (first, usable) = (rows.start, overtone.usable(observable, rows.clone()));
        let count = usable.clone().count() as f64;
        // Within the baseline, the baseline's own error has cancelled.
        let is_baseline =
            self.zero != Zero::Outside && self.baseline.start <= rows.start && rows.end <= self.baseline.end;
        let time = mean(usable.clone().map(|row| self.time[row]));
        let origin = if self.zero == Zero::Outside { self.time[0] } else { mean(self.baseline()) };
        Datum {
            value: mean(usable.map(|row| self.shift(trace, row))),
            deviation: count.recip().sqrt(),
            lasting: 0.0,
            baseline_errors: if is_baseline { [0.0; 2] } else { trace.baseline.errors(time) },
            solution: 0.0,
            elapsed: if count > 0.0 { time } else { self.time[first] } - origin,
        }
    }

    /// The mean of one observable over `rows`.
    pub(super) fn datum(&self, overtone: &Overtone, observable: Observable, rows: Range<usize>) -> Datum {
        let others = self.fitted().filter(|other| overtone.is_fitted && other.number != overtone.number);
        let mut family =
            self.family(&[overtone].into_iter().chain(others).collect::<Vec<_>>(), observable, rows.clone());
        // This overtone comes first in the family. The others only help to show the shape of its noise.
        family.columns[0].excerpt = Self::excerpt(overtone, observable, rows.clone());
        let scales = ErrorScales::new(&family.columns[0], &family.noises(|_| Vec::new())[0]);
        self.unscaled(overtone, observable, rows).scaled(scales)
    }

    /// The noise of one observable in `rows`, about the line through them. The sample may well be changing.
    fn excerpt(overtone: &Overtone, observable: Observable, rows: Range<usize>) -> Option<Excerpt> {
        let values = overtone.usable(observable, rows).map(|row| overtone.trace(observable).values[row]);
        // About the first value, so that a level of megahertz keeps its millihertz.
        let first = values.clone().next()?;
        Excerpt::new(&values.map(|value| value - first).collect::<Vec<_>>(), Trend::Linear)
    }

    /// The noise of one observable of the `overtones`, for data that are means over as many readings as `rows` has.
    fn family(&self, overtones: &[&Overtone], observable: Observable, rows: Range<usize>) -> NoiseFamily {
        let shapes = NoiseShape::grid(self.baseline.len());
        let column = |overtone: &&Overtone| {
            let trace = overtone.trace(observable);
            let is_noisy = trace.baseline.noise.is_some_and(|noise| noise > trace.noise_floor);
            NoiseClues {
                scatter: overtone.noise(observable),
                is_given: trace.given_noise.is_some(),
                support: is_noisy.then(|| trace.baseline.support(&shapes)).flatten(),
                in_level: trace.baseline.in_level,
                in_datum: overtone.usable(observable, rows.clone()).count().max(1) as f64,
                trend: trace.baseline.trend(),
                excerpt: None,
            }
        };
        let columns: Vec<NoiseClues> = overtones.iter().map(column).collect();
        // The square of the overtones' summed noise equals their summed squares, on average, if they are independent.
        let (mut together, mut apart) = (0.0, 0.0);
        for row in self.baseline.clone() {
            let noisy = overtones
                .iter()
                .zip(&columns)
                .filter(|(own, column)| column.support.is_some() && !own.spikes[row]);
            let traces = noisy.map(|(own, _)| own.trace(observable));
            let scores = traces.filter_map(|trace| {
                trace.baseline.score(Reading { time: self.time[row], value: trace.values[row] })
            });
            together += scores.clone().sum::<f64>().powi(2);
            apart += scores.map(|score| score * score).sum::<f64>();
        }
        let coupling = if apart > 0.0 { together / apart } else { 1.0 };
        NoiseFamily { shapes, columns, coupling, readings: self.baseline.len() }
    }

    pub(crate) fn selection(&self) -> Result<Selection> {
        let window = self.window_rows();
        let fitted: Vec<&Overtone> = self.fitted().collect();
        let step = if self.averages_window { window.len() } else { 1 };
        // The readings in `shown` help the baseline to tell the shape of the noise.
        let families = |shown: Range<usize>| {
            Observable::BOTH.map(|observable| {
                let mut family = self.family(&fitted, observable, window.start..window.start + step);
                for (column, overtone) in family.columns.iter_mut().zip(&fitted) {
                    column.excerpt = Self::excerpt(overtone, observable, shown.clone());
                }
                family
            })
        };
        let mut time = memory::with_room(window.len() / step)?;
        let mut data = memory::with_room(2 * fitted.len() * window.len() / step)?;
        for first in window.clone().step_by(step) {
            let rows = first..first + step;
            let before = data.len();
            data.extend(fitted.iter().flat_map(|overtone| {
                Observable::BOTH.map(|observable| self.unscaled(overtone, observable, rows.clone()))
            }));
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
        self.warn_of_shifts();
        let traces = fitted.iter().flat_map(|overtone| [&overtone.frequency, &overtone.dissipation]);
        let errors: Vec<_> = traces.clone().map(|trace| trace.instrument_error).collect();
        let estimated = traces.filter(|trace| trace.given_noise.is_none() && trace.baseline.freedom >= 0.0);
        let estimated = estimated.map(|trace| &trace.baseline);
        if estimated.clone().any(|baseline| baseline.noise.is_none()) {
            warn(
                WarningKind::Baseline,
                "the baseline is too short to show the noise, so 0.1 Hz and 0.05e-6 are assumed; lengthen it, or give the noise",
            );
        }

        let freedom =
            median(estimated.filter(|baseline| baseline.noise.is_some()).map(|baseline| baseline.freedom));
        let unit = Spread {
            scales: ErrorScales { own: 1.0, baseline: 1.0 },
            coupling: 1.0,
            persistence: 1.0,
            beyond_scatter: 1.0,
            in_baseline: None,
        };
        let mut selection = Selection {
            overtones: fitted.iter().map(|overtone| overtone.number).collect(),
            noise_freedom: if freedom.is_nan() { f64::INFINITY } else { freedom },
            spreads: vec![unit; 2 * fitted.len()],
            weights: memory::collect(time.iter().map(|_| 1.0))?.into(),
            lasting: None,
            families: families(window.start..window.start + step),
            time,
            data,
        };
        let mut spreads = selection.spreads_after(&[]);
        if errors.iter().all(|error| error.of(1.0) == 0.0) {
            return Ok(selection.with_spreads(spreads));
        }
        // No residuals will revise the noise, but a plateau at the window's end may show that less of it is slow.
        if !self.averages_window {
            let shown = (window.len() / 2).max(self.baseline.len()).min(window.len());
            selection.families = families(window.end - shown..window.end);
            for (spread, other) in spreads.iter_mut().zip(selection.spreads_after(&[])) {
                *spread = if other.scales.baseline < spread.scales.baseline { other } else { *spread };
            }
        }
        Ok(selection.with_spreads(spreads).with_instrument_errors(&errors))
    }
}
