//! The readings of one overtone: its frequency and its dissipation against time, with their spikes and their noise.

use super::baseline::{Baseline, Reading, Trend};
use super::instrument::InstrumentError;
use super::spikes::{rounding_step, spikes};
use std::ops::Range;

/// One of the two things that are read at each overtone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Observable {
    /// f/n, in hertz.
    Frequency,
    /// D, as a pure number.
    Dissipation,
}

impl Observable {
    /// In the order of every pair that the library takes or gives.
    pub const BOTH: [Self; 2] = [Self::Frequency, Self::Dissipation];

    pub fn name(self) -> &'static str {
        match self {
            Self::Frequency => "frequency",
            Self::Dissipation => "dissipation",
        }
    }

    /// The least noise, which is below any instrument's and serves made-up data.
    pub fn least_noise(self) -> f64 {
        match self {
            Self::Frequency => 1e-3,
            Self::Dissipation => 1e-10,
        }
    }

    /// The noise of a good instrument, which is assumed where the baseline is too short to tell.
    fn usual_noise(self) -> f64 {
        match self {
            Self::Frequency => 0.1,
            Self::Dissipation => 5e-8,
        }
    }

    /// The scatter of the overtones about a smooth curve, in public runs of three makes of instrument.
    fn usual_error(self) -> InstrumentError {
        match self {
            Self::Frequency => InstrumentError::new(0.1, 0.007),
            Self::Dissipation => InstrumentError::new(5e-8, 0.02),
        }
    }
}

/// One observable against time.
#[derive(Clone, Debug)]
pub(super) struct Trace {
    /// NaN where a reading is missing.
    pub values: Vec<f64>,
    pub baseline: Baseline,
    /// What rounding adds to the noise, or the least noise if that is more.
    pub noise_floor: f64,
    /// The user's noise, which replaces the baseline's.
    pub given_noise: Option<f64>,
    pub instrument_error: InstrumentError,
}

impl Trace {
    fn new(observable: Observable, values: Vec<f64>) -> Self {
        // Rounding to a step q is an error of q/√12.
        let noise_floor = (rounding_step(&values) / 12f64.sqrt()).max(observable.least_noise());
        let (baseline, instrument_error) = (Baseline::new(&[], Trend::Constant), observable.usual_error());
        Self { values, baseline, noise_floor, given_noise: None, instrument_error }
    }

    pub fn has_readings(&self) -> bool {
        self.values.iter().any(|value| !value.is_nan())
    }
}

#[derive(Clone, Debug)]
pub(super) struct Overtone {
    pub number: u32,
    pub frequency: Trace,
    pub dissipation: Trace,
    /// For each time, whether either is a spike. They come from one ring-down, so neither is then trusted.
    pub spikes: Vec<bool>,
    pub is_fitted: bool,
    /// Why it seems dead, if it does.
    pub symptom: Option<String>,
}

impl Overtone {
    pub fn new(number: u32, frequency: Vec<f64>, dissipation: Vec<f64>) -> Self {
        let in_frequency = spikes(&frequency, Observable::Frequency.least_noise());
        let in_dissipation = spikes(&dissipation, Observable::Dissipation.least_noise());
        Self {
            number,
            frequency: Trace::new(Observable::Frequency, frequency),
            dissipation: Trace::new(Observable::Dissipation, dissipation),
            spikes: in_frequency.into_iter().zip(in_dissipation).map(|(f, d)| f || d).collect(),
            is_fitted: true,
            symptom: None,
        }
    }

    pub fn trace(&self, observable: Observable) -> &Trace {
        match observable {
            Observable::Frequency => &self.frequency,
            Observable::Dissipation => &self.dissipation,
        }
    }

    pub fn trace_mut(&mut self, observable: Observable) -> &mut Trace {
        match observable {
            Observable::Frequency => &mut self.frequency,
            Observable::Dissipation => &mut self.dissipation,
        }
    }

    /// Those of the `rows` that have neither a spike nor a gap.
    pub fn usable(&self, observable: Observable, rows: Range<usize>) -> impl Iterator<Item = usize> + Clone {
        let values = &self.trace(observable).values;
        rows.filter(move |&row| !self.spikes[row] && !values[row].is_nan())
    }

    /// The readings in the usable `rows`.
    pub fn readings(&self, observable: Observable, time: &[f64], rows: Range<usize>) -> Vec<Reading> {
        let values = &self.trace(observable).values;
        self.usable(observable, rows).map(|row| Reading { time: time[row], value: values[row] }).collect()
    }

    /// The standard deviation of one reading.
    pub fn noise(&self, observable: Observable) -> f64 {
        let Trace { baseline, noise_floor, given_noise, .. } = self.trace(observable);
        given_noise
            .or(baseline.noise.map(|noise| noise.max(*noise_floor)))
            .unwrap_or(observable.usual_noise())
    }
}
