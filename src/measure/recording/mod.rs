//! One sensor's QCM-D run: its shifts from a baseline, their noise, and which of them a fit should use.
//!
//! Each [`overtone`] holds its readings, with their [`spikes`] flagged, unless it is [`dead`]. [`zero`] decides what the shifts count from:
//! usually a [`baseline`], which [`search`] finds in the run's [`outline`]. A fit sees only a [`selection`]. NaN
//! marks a reading that is missing, as it does for the user.

mod baseline;
mod dead;
mod instrument;
mod outline;
mod overtone;
mod search;
mod selection;
mod spikes;
mod zero;

pub use instrument::InstrumentError;
pub(crate) use selection::{Datum, Lasting, Selection};
pub(crate) use spikes::excursion;
pub use zero::ZeroSource;

use super::Resonator;
use crate::error::{arg, element, require};
use crate::numerics::memory;
use crate::numerics::statistics::{mean, median};
use crate::warning::{WarningKind, warn};
use crate::{Fluid, Result};
use baseline::Reading;
use overtone::{Observable, Overtone, Trace};
use std::ops::Range;
use zero::Zero;

/// No instrument reaches this overtone, so a higher number in a file is something else.
pub(crate) const HIGHEST_OVERTONE: u32 = 99;
/// No crystal resonates below this many hertz, and no shift is as large.
pub(crate) const LEAST_RESONANCE: f64 = 1e6;
/// One crystal gives the same f/n to within this share, at every overtone and under any film that it can carry.
const SAME_CRYSTAL: f64 = 0.05;
/// A crystal in water has a D of less than this. So large an error is in another unit, and any model would fit with it.
const WHOLE_DISSIPATION: f64 = 1e-3;
/// No crystal rings with so large a D, and the noise of any instrument is larger in units of 1e-6.
const DEAD_CRYSTAL: f64 = 1e-2;

/// Whether two values of f/n can be those of one crystal.
pub(crate) fn is_same_crystal(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < SAME_CRYSTAL
}

/// A crystal's fundamental frequency, which a file of shifts does not give.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Fundamental {
    Known(f64),
    /// It is taken to be 5 MHz, as nearly all QCM-D sensors have.
    Assumed,
}

impl Fundamental {
    pub const DOUBT: &str =
        "the file does not give the fundamental, so 5 MHz is assumed; give `f0` to confirm or change it";

    pub fn hertz(self) -> f64 {
        match self {
            Self::Known(f0) => f0,
            Self::Assumed => 5e6,
        }
    }

    /// The hertz for a result that depends on them. It warns if they are only assumed.
    pub fn for_use(self) -> f64 {
        if self == Self::Assumed {
            warn(WarningKind::Assumed, Self::DOUBT);
        }
        self.hertz()
    }
}

/// The mean shifts of one overtone over a window. Each is a value and its standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct MeanShifts {
    /// Δf/n, in hertz.
    pub frequency_per_overtone: [f64; 2],
    /// ΔD, as a pure number.
    pub dissipation: [f64; 2],
}

/// The frequency and dissipation of one sensor's overtones against time, in SI units.
///
/// ```
/// use oscistokes::Recording;
///
/// // A rigid film arrives after 30 s, and lowers f/n by 10 Hz.
/// let time: Vec<f64> = (0..60).map(f64::from).collect();
/// let frequency: Vec<f64> = time.iter().map(|&t| if t < 30.0 { 5e6 } else { 5e6 - 10.0 }).collect();
/// let mut recording = Recording::new(5e6, &time, &[3], &frequency, &[0.0; 60])?;
/// recording.set_baseline(0.0, 20.0, false)?;
/// assert_eq!(recording.window_mean(40.0, 59.0)?[0].frequency_per_overtone[0], -10.0);
/// assert!((recording.sauerbrey_mass()[59] / 176e-8 - 1.0).abs() < 1e-12);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Recording {
    fundamental: Fundamental,
    time: Vec<f64>,
    overtones: Vec<Overtone>,
    /// The rows of the baseline.
    baseline: Range<usize>,
    zero: Zero,
    /// The rows that the user chose for fits. Otherwise they use all from the baseline's start on, or the whole run
    /// if its zero is outside it.
    window: Option<Range<usize>>,
    /// Whether fits use the window's mean, in place of its rows.
    averages_window: bool,
    /// The numbers of the sensors in its file, and its own.
    sensors: Vec<u32>,
    sensor: u32,
    notes: Vec<String>,
}

impl Recording {
    /// From f/n and D, each with a row of overtones for every time. They may be absolute or shifts, and NaN marks
    /// a missing value. The baseline is the first long flat stretch in water.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the sizes disagree, if the time goes back, if a value is
    /// infinite, or unless the overtones ascend from 1 to at most 99.
    pub fn new(
        f0: f64,
        time: &[f64],
        overtones: &[u32],
        frequency_per_overtone: &[f64],
        dissipation: &[f64],
    ) -> Result<Self> {
        arg("f0").positive(f0)?;
        let count = overtones.len();
        let columns = |name, rows: &[f64]| {
            arg(name).length(rows.len(), time.len().saturating_mul(count), "times and overtones")?;
            (0..count)
                .map(|k| memory::collect(rows.iter().skip(k).step_by(count).copied()))
                .collect::<Result<Vec<_>>>()
        };
        let frequency = columns("df_per_n", frequency_per_overtone)?;
        if median(dissipation.iter().map(|own| own.abs())) > DEAD_CRYSTAL {
            warn(WarningKind::Units, "dd seems to be in 1e-6, but is taken as a pure number");
        }
        let dissipation = columns("dd", dissipation)?;
        Self::from_columns(
            Fundamental::Known(f0),
            memory::collect(time.iter().copied())?,
            overtones,
            frequency,
            dissipation,
        )
    }

    pub(crate) fn from_columns(
        fundamental: Fundamental,
        time: Vec<f64>,
        numbers: &[u32],
        frequency: Vec<Vec<f64>>,
        dissipation: Vec<Vec<f64>>,
    ) -> Result<Self> {
        require!(
            !time.is_empty() && !numbers.is_empty(),
            "time, overtones: a recording needs at least one of each"
        );
        memory::scratch(time.len())?;
        for (i, &moment) in time.iter().enumerate() {
            element("time", i).finite(moment)?;
            require!(i == 0 || moment >= time[i - 1], "time[{i}] = {moment}: the time goes back");
        }
        check_overtones(numbers)?;
        let mut overtones = Vec::new();
        for ((&number, frequency), dissipation) in numbers.iter().zip(frequency).zip(dissipation) {
            for (name, values) in [("df_per_n", &frequency), ("dd", &dissipation)] {
                let mut given = values.iter().enumerate().filter(|(_, value)| !value.is_nan());
                given.try_for_each(|(i, &value)| element(name, i).finite(value))?;
            }
            overtones.push(Overtone::new(number, frequency, dissipation));
        }
        let symptoms = dead::symptoms(&overtones, fundamental.hertz());
        overtones.iter_mut().zip(symptoms).for_each(|(overtone, symptom)| overtone.symptom = symptom);
        // The fundamental reaches the crystal's mounting, so it is fitted only for want of others.
        if numbers.len() > 2 {
            overtones[0].is_fitted = numbers[0] > 1;
        }
        let mut recording = Self {
            fundamental,
            time,
            overtones,
            baseline: 0..0,
            zero: Zero::Given,
            window: None,
            averages_window: false,
            sensors: vec![1],
            sensor: 1,
            notes: Vec::new(),
        };
        recording.find_baseline_in(Fluid::WATER);
        recording.warn_of_spikes();
        Ok(recording)
    }

    /// Adds what the reader of its file found: its own `sensor` among the `sensors` there, and its `notes`.
    pub(crate) fn with_origin(mut self, sensor: u32, sensors: Vec<u32>, notes: Vec<String>) -> Self {
        self.notes.splice(..0, notes);
        Self { sensor, sensors, ..self }
    }

    /// The fundamental frequency.
    pub fn f0(&self) -> f64 {
        self.fundamental.hertz()
    }

    /// The crystal, for a result that depends on it.
    pub(crate) fn resonator(&self) -> Result<Resonator> {
        Resonator::new(self.fundamental.for_use(), Resonator::QUARTZ)
    }

    /// The times of the readings.
    pub fn time(&self) -> &[f64] {
        &self.time
    }

    /// The overtones, in ascending order.
    pub fn overtones(&self) -> Vec<u32> {
        self.overtones.iter().map(|overtone| overtone.number).collect()
    }

    /// Whether fits use each overtone.
    pub fn fitted_overtones(&self) -> Vec<bool> {
        self.overtones.iter().map(|overtone| overtone.is_fitted).collect()
    }

    /// How many sensors its file holds.
    pub fn sensors(&self) -> usize {
        self.sensors.len()
    }

    /// Their numbers, as on the instrument.
    pub fn sensor_numbers(&self) -> &[u32] {
        &self.sensors
    }

    /// The number of the one that was read.
    pub fn sensor(&self) -> u32 {
        self.sensor
    }

    /// What was decided in reading its file, and then what the shifts are measured from, in sentences.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// The times of the first and the last reading in the baseline.
    pub fn baseline(&self) -> [f64; 2] {
        [self.time[self.baseline.start], self.time[self.baseline.end - 1]]
    }

    /// The times of the first and the last reading that fits use.
    pub fn window(&self) -> [f64; 2] {
        let rows = self.window_rows();
        [self.time[rows.start], self.time[rows.end - 1]]
    }

    /// Whether fits use the window's mean, in place of its readings.
    pub fn averages_window(&self) -> bool {
        self.averages_window
    }

    fn window_rows(&self) -> Range<usize> {
        let first = if self.zero == Zero::Outside { 0 } else { self.baseline.start };
        self.window.clone().unwrap_or(first..self.time.len())
    }

    /// Δf/n and ΔD for each overtone at each time in turn, with NaN where one is missing. Spikes are included.
    pub fn shifts(&self) -> impl Iterator<Item = [f64; 2]> + Clone {
        self.warn_of_shifts();
        let at = move |row| {
            self.overtones.iter().map(move |overtone: &Overtone| {
                Observable::BOTH.map(|observable| self.shift(overtone.trace(observable), row))
            })
        };
        (0..self.time.len()).flat_map(at)
    }

    /// For each pair of [`Recording::shifts`], whether it is a spike, which means and fits leave out.
    pub fn spikes(&self) -> impl Iterator<Item = bool> {
        (0..self.time.len())
            .flat_map(move |row| self.overtones.iter().map(move |overtone| overtone.spikes[row]))
    }

    /// For each overtone, the standard deviation of one reading of Δf/n and of ΔD.
    pub fn noise(&self) -> Vec<[f64; 2]> {
        self.overtones
            .iter()
            .map(|overtone| Observable::BOTH.map(|observable| overtone.noise(observable)))
            .collect()
    }

    fn fitted(&self) -> impl Iterator<Item = &Overtone> + Clone {
        self.overtones.iter().filter(|overtone| overtone.is_fitted)
    }

    fn shift(&self, trace: &Trace, row: usize) -> f64 {
        trace.baseline.shift(Reading { time: self.time[row], value: trace.values[row] })
    }

    /// The rows from `start` to `end`, both included.
    fn rows(&self, start: f64, end: f64) -> Result<Range<usize>> {
        require!(start <= end, "start = {start}, end = {end}: the start must not be after the end");
        let rows =
            self.time.partition_point(|&time| time < start)..self.time.partition_point(|&time| time <= end);
        require!(
            !rows.is_empty(),
            "start = {start}, end = {end}: there is no reading then; the run lasts from {} to {} s",
            self.time[0],
            self.time[self.time.len() - 1]
        );
        Ok(rows)
    }

    /// Raises the doubts that go with any use of the shifts.
    fn warn_of_shifts(&self) {
        self.warn_of_zero();
        let dead = self.fitted().filter_map(|overtone| {
            Some(format!("overtone {} seems dead: {}", overtone.number, overtone.symptom.as_ref()?))
        });
        let dead = dead.collect::<Vec<_>>().join("; ");
        if !dead.is_empty() {
            warn(WarningKind::DeadOvertone, format_args!("{dead}; choose the others with `set_overtones`"));
        }
    }

    fn warn_of_spikes(&self) {
        let is_spike = |row: &usize| self.overtones.iter().any(|overtone| overtone.spikes[*row]);
        let mut rows = (0..self.time.len()).filter(is_spike);
        if let Some(first) = rows.next() {
            warn(
                WarningKind::Spikes,
                format_args!(
                    "there are spikes at {} of the {} times, first at {:.1} s; they are flagged, and left out of means and fits",
                    rows.count() + 1,
                    self.time.len(),
                    self.time[first]
                ),
            );
        }
    }

    /// Limits fits to the readings from `start` to `end`, both included. With `average`, they fit the mean of those.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no reading then.
    pub fn set_window(&mut self, start: f64, end: f64, average: bool) -> Result<()> {
        self.window = Some(self.rows(start, end)?);
        self.averages_window = average;
        Ok(())
    }

    /// Chooses the overtones for fits and for Sauerbrey's mass. At first, those are all but the fundamental.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are none, or one is not in the recording.
    pub fn set_overtones(&mut self, overtones: &[u32]) -> Result<()> {
        require!(!overtones.is_empty(), "n = 0: a fit needs at least one overtone");
        let known = self.overtones();
        for (i, number) in overtones.iter().enumerate() {
            require!(known.contains(number), "overtones[{i}] = {number}: the recording has {known:?}");
        }
        self.overtones
            .iter_mut()
            .for_each(|overtone| overtone.is_fitted = overtones.contains(&overtone.number));
        Ok(())
    }

    /// Replaces the noise that was found in the baseline. Each overtone has a standard deviation for Δf/n and one
    /// for ΔD, where NaN keeps the baseline's.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless there is a pair for each overtone, and all are
    /// positive or NaN.
    pub fn set_noise(&mut self, noise: &[[f64; 2]]) -> Result<()> {
        arg("n").length(noise.len(), self.overtones.len(), "overtones")?;
        for (i, pair) in noise.iter().enumerate() {
            let mut given =
                ["df_sigma", "dd_sigma"].into_iter().zip(pair).filter(|(_, sigma)| !sigma.is_nan());
            given.try_for_each(|(name, &sigma)| element(name, i).positive(sigma))?;
        }
        for (overtone, pair) in self.overtones.iter_mut().zip(noise) {
            for (observable, &sigma) in Observable::BOTH.into_iter().zip(pair) {
                overtone.trace_mut(observable).given_noise = Some(sigma).filter(|sigma| !sigma.is_nan());
            }
        }
        Ok(())
    }

    /// Replaces the errors that fits allow each overtone, for Δf/n and then for ΔD. At first they are 0.1 Hz with 0.7%,
    /// and 0.05e-6 with 2%. If all are 0, a fit is judged by the noise alone.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless there is a pair for each overtone, with no negative
    /// floor, and with shares from 0 to 1.
    pub fn set_instrument_errors(&mut self, errors: &[[InstrumentError; 2]]) -> Result<()> {
        const NAMES: [[&str; 2]; 2] = [["df_floor", "df_share"], ["dd_floor", "dd_share"]];
        arg("n").length(errors.len(), self.overtones.len(), "overtones")?;
        for (i, pair) in errors.iter().enumerate() {
            for ([floor, share], error) in NAMES.into_iter().zip(pair) {
                element(floor, i).non_negative(error.floor)?;
                require!(
                    (0.0..=1.0).contains(&error.share),
                    "{share}[{i}] = {:?}: must lie between 0 and 1; it is not a percentage",
                    error.share
                );
            }
        }
        if let Some(i) =
            errors.iter().position(|[_, of_dissipation]| of_dissipation.floor >= WHOLE_DISSIPATION)
        {
            let floor = errors[i][1].floor;
            warn(
                WarningKind::Units,
                format_args!("dd_floor[{i}] = {floor:?} seems to be in 1e-6, but is taken as a pure number"),
            );
        }
        for (overtone, pair) in self.overtones.iter_mut().zip(errors) {
            for (observable, &error) in Observable::BOTH.into_iter().zip(pair) {
                overtone.trace_mut(observable).instrument_error = error;
            }
        }
        Ok(())
    }

    /// Each overtone's mean shifts from `start` to `end`, both included. The errors cover the baseline's too.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no reading then.
    pub fn window_mean(&self, start: f64, end: f64) -> Result<Vec<MeanShifts>> {
        let rows = self.rows(start, end)?;
        self.warn_of_shifts();
        let of_overtone = |overtone: &Overtone| {
            let [frequency_per_overtone, dissipation] = Observable::BOTH.map(|observable| {
                let datum = self.datum(overtone, observable, rows.clone());
                let [level, slope] = datum.baseline_errors;
                [datum.value, datum.deviation.hypot(level).hypot(slope)]
            });
            MeanShifts { frequency_per_overtone, dissipation }
        };
        Ok(self.overtones.iter().map(of_overtone).collect())
    }

    /// At each time, the mass per area of the rigid film that would give the mean Δf/n of the chosen overtones:
    /// -Z_q Δf/(2 n f₀²), after Sauerbrey (Z. Phys. 155, 206, 1959).
    pub fn sauerbrey_mass(&self) -> Vec<f64> {
        self.warn_of_shifts();
        let per_hertz = -Resonator::QUARTZ / (2.0 * self.fundamental.for_use().powi(2));
        let at = |row: usize| {
            let fitted = self.fitted().filter(|overtone| !overtone.spikes[row]);
            let shifts = fitted.map(|overtone| self.shift(&overtone.frequency, row));
            per_hertz * mean(shifts.filter(|shift| !shift.is_nan()))
        };
        (0..self.time.len()).map(at).collect()
    }
}

pub(crate) fn check_overtones(numbers: &[u32]) -> Result<()> {
    for (i, &number) in numbers.iter().enumerate() {
        require!(
            (1..=HIGHEST_OVERTONE).contains(&number) && (i == 0 || number > numbers[i - 1]),
            "overtones[{i}] = {number}: overtones must ascend, from 1 to at most {HIGHEST_OVERTONE}"
        );
    }
    Ok(())
}
