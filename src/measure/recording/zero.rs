//! What a recording's shifts are measured from: a baseline that is found or given, the file's own zero, or another run.

use super::baseline::{Baseline, Reading, Trend};
use super::outline::{self, RunOutline};
use super::overtone::Observable::{self, Frequency};
use super::overtone::{Overtone, Trace};
use super::search::{self, BaselineChoice, Medium};
use super::spikes::ENOUGH_FOR_NOISE;
use super::{LEAST_RESONANCE, Recording, is_same_crystal, spikes};
use crate::error::require;
use crate::numerics::statistics::median;
use crate::warning::{WarningKind, warn};
use crate::{Error, Fluid, Resonator, Result};
use std::borrow::Cow;
use std::ops::{Range, RangeInclusive};

/// Gases have under this share of water's viscosity times density, and liquids more.
const GAS: f64 = 0.01;
/// A baseline is not flat if it scatters this many times as much as one reading does from the next.
const UNEVEN: f64 = 5.0;
/// Fewer rows than this are a table of results, and no time series. Its first row is the zero.
const SHORTEST_SERIES: usize = 8;
/// An overtone can show where a run is flat if it has this share of the readings of the fullest.
const FULL_ENOUGH: f64 = 0.9;
/// It must also be at most this many times as noisy as the median overtone.
const QUIET_ENOUGH: f64 = 3.0;
/// A file's own zero is worth a word if it is this many hertz from the baseline, which is more than a run drifts.
const LARGE_OFFSET: f64 = 5.0;
/// The run has no signal beside that offset if it moves by under this share of it.
const NO_SIGNAL: f64 = 0.05;
/// The bandwidth of a crystal in a gas, as a share of water's load. A smaller one is made up.
const DRY_BANDWIDTH: Range<f64> = 0.01..0.25;
/// Liquids whose viscosity times density have such a ratio, as water's does from 10 to 50 °C, share a baseline.
const ALIKE: RangeInclusive<f64> = 0.6..=1.5;

/// |η|ρ, which is all that the search for a baseline takes from a liquid.
fn viscosity_times_density(liquid: Fluid) -> f64 {
    liquid.viscosity().norm() * liquid.density()
}

fn is_gas(fluid: Fluid) -> bool {
    viscosity_times_density(fluid) < GAS * viscosity_times_density(Fluid::WATER)
}

/// What the shifts are measured from.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Zero {
    /// The baseline, which was found for this liquid.
    Found { liquid: Fluid, doubt: Option<String> },
    /// The baseline, which the user gave.
    Given,
    /// The file's own zero or another run. The baseline then gives only the noise.
    Outside,
}

/// Where the zero of a recording's shifts came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ZeroSource {
    /// A baseline that the library found.
    Found,
    /// A baseline that was given.
    Given,
    /// The file's own zero, or another run.
    Outside,
}

impl Recording {
    /// What the shifts count from.
    pub fn zero(&self) -> ZeroSource {
        match self.zero {
            Zero::Found { .. } => ZeroSource::Found,
            Zero::Given => ZeroSource::Given,
            Zero::Outside => ZeroSource::Outside,
        }
    }

    /// Measures the shifts from the mean between `start` and `end`, both included, and the noise about it. With
    /// `remove_drift`, they are measured from the straight line through those readings instead.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no reading then.
    pub fn set_baseline(&mut self, start: f64, end: f64, remove_drift: bool) -> Result<()> {
        let rows = self.rows(start, end)?;
        require!(
            !remove_drift || rows.len() > 2,
            "start = {start}, end = {end}: a drift needs three readings or more"
        );
        self.zero_at(rows.clone(), if remove_drift { Trend::Linear } else { Trend::Constant });
        self.zero = Zero::Given;
        self.describe_baseline(
            if remove_drift { "as was given, with its drift" } else { "as was given" },
            "",
        );
        self.warn_of_zero();
        for overtone in self.fitted() {
            let Trace { values, baseline, noise_floor, .. } = &overtone.frequency;
            let jitter = spikes::jitter(&values[rows.clone()]).max(*noise_floor);
            if let Some(scatter) = baseline.noise.filter(|&scatter| scatter > UNEVEN * jitter) {
                warn(
                    WarningKind::Baseline,
                    format_args!(
                        "the baseline is not flat: at overtone {} it wanders by {scatter:.2} Hz, where the noise is {jitter:.3} Hz; \
                         choose a quieter stretch, or remove the drift",
                        overtone.number
                    ),
                );
            }
        }
        Ok(())
    }

    /// Takes as the baseline the first long flat stretch in which the crystal is in this `liquid`, or gas. A new
    /// recording has done so for water. [`Recording::notes`] says what was chosen, and why. One that counts from a
    /// reference or from its file's own zero is left as it is.
    pub fn find_baseline(&mut self, liquid: &Fluid) {
        if self.zero != Zero::Outside {
            self.find_baseline_in(*liquid);
        }
    }

    pub(super) fn find_baseline_in(&mut self, liquid: Fluid) {
        let guide = self.guide();
        let outline = RunOutline::new(&self.time, guide, self.f0());
        let BaselineChoice { rows, reason, doubt } =
            if self.time.len() < SHORTEST_SERIES || outline.blocks.is_empty() {
                BaselineChoice { rows: 0..1, reason: "the first of so few readings".into(), doubt: None }
            } else {
                let medium = if is_gas(liquid) {
                    Medium::Gas { load_of_water: self.load(Fluid::WATER, guide) }
                } else {
                    Medium::Liquid { load: self.load(liquid, guide) }
                };
                search::baseline(&outline, medium)
            };
        let offset = median(guide.frequency.values[rows.clone()].iter().copied());
        let extent = outline::extent(&outline.blocks);
        let is_absolute = self.is_absolute();
        let has_offset = !is_absolute && offset.abs() > LARGE_OFFSET;
        let advice = "to count from that zero or from another run, use `set_reference`";
        let doubt = if has_offset && extent.size() < NO_SIGNAL * offset.abs() {
            Some(format!(
                "the run hardly moves, but lies {offset:.1} Hz from the file's own zero, which the baseline takes \
                 away; {advice}"
            ))
        } else {
            doubt.map(|doubt| format!("{doubt}; choose the baseline with `set_baseline`"))
        };
        let remark = if has_offset {
            format!(" It lies {offset:.1} Hz from the file's own zero; {advice}.")
        } else if is_absolute && outline.blocks.len() > 1 && outline.in_bands(extent) <= search::CLEAR_CHANGE
        {
            " The run has no signal; if the sample was there from the start, use `set_reference` with a run of the bare crystal.".into()
        } else {
            String::new()
        };
        self.zero_at(rows, Trend::Constant);
        self.zero = Zero::Found { liquid, doubt };
        self.describe_baseline(&reason, &remark);
    }

    /// Measures the shifts from the baseline of a `reference`, which is a run of the same crystal when bare. Without
    /// one, a file's shifts are kept as they are. This run's baseline then gives only the noise.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if absolute frequencies get no reference, or if the reference
    /// lacks an overtone that fits use, is of another crystal, or is not absolute just as this run is.
    pub fn set_reference(&mut self, reference: Option<&Self>) -> Result<()> {
        let kind = |run: &Self| if run.is_absolute() { "absolute frequencies" } else { "shifts" };
        let Some(reference) = reference else {
            require!(
                !self.is_absolute(),
                "reference: the run holds absolute frequencies, which have no zero of their own; give a run of the \
                 bare crystal"
            );
            self.measure_from("the file's own zero", |_, _| Baseline::exactly_zero());
            return Ok(());
        };
        require!(
            self.is_absolute() == reference.is_absolute(),
            "reference: it holds {}, but the run holds {}",
            kind(reference),
            kind(self)
        );
        let bare = |number: u32, observable: Observable| {
            let twin = reference.overtones.iter().find(|twin| twin.number == number);
            let readings =
                twin.map(|twin| twin.readings(observable, &reference.time, reference.baseline.clone()));
            Baseline::new(&readings.unwrap_or_default(), Trend::Constant)
        };
        for Overtone { number, frequency, .. } in self.fitted() {
            let own = median(frequency.values.iter().copied());
            let other = bare(*number, Frequency).level().ok_or_else(|| {
                Error::InvalidArgument(format!(
                    "reference: its baseline has no reading of overtone {number}; choose the overtones first"
                ))
            })?;
            require!(
                !self.is_absolute() || is_same_crystal(own, other),
                "reference: its f/n is {other:.0} Hz and the run's is {own:.0} Hz, so they are of different crystals"
            );
        }
        if !self.is_absolute() {
            warn(
                WarningKind::Assumed,
                "the run and its reference both hold shifts, which are taken to have one zero",
            );
        }
        reference.warn_of_zero();
        let [start, end] = reference.baseline();
        self.measure_from(&format!("the reference run, between {start:.1} and {end:.1} s"), bare);
        Ok(())
    }

    /// The rows that show the noise: those of the baseline. If that was found and is short, it gains the readings
    /// around it, provided that they lie on one line.
    fn rows_for_noise(&self) -> Range<usize> {
        let count = self.time.len();
        if self.zero == Zero::Given || self.baseline.len() >= ENOUGH_FOR_NOISE || count < SHORTEST_SERIES {
            return self.baseline.clone();
        }
        let start = self.baseline.start.min(count.saturating_sub(ENOUGH_FOR_NOISE));
        let wider = start..count.min(start + ENOUGH_FOR_NOISE);
        let guide = self.guide();
        let scatter =
            Baseline::new(&guide.readings(Frequency, &self.time, wider.clone()), Trend::Linear).noise;
        let jitter = spikes::jitter(&guide.frequency.values[wider.clone()]);
        if scatter.is_some_and(|scatter| scatter <= UNEVEN * jitter) { wider } else { self.baseline.clone() }
    }

    /// Measures the shifts from outside the run. `zero` gives the baseline there for an overtone's number and an
    /// observable, and `what` names it for the notes.
    fn measure_from(&mut self, what: &str, zero: impl Fn(u32, Observable) -> Baseline) {
        // The sample is on the crystal, so the noise is that about its drift.
        self.zero_at(self.rows_for_noise(), Trend::Linear);
        for overtone in &mut self.overtones {
            for observable in Observable::BOTH {
                let zero = zero(overtone.number, observable);
                let baseline = &mut overtone.trace_mut(observable).baseline;
                *baseline = baseline.measured_from(&zero);
            }
        }
        self.zero = Zero::Outside;
        let [start, end] = self.baseline();
        self.set_note_on_zero(format!(
            "The shifts count from {what}, and their noise is that from {start:.1} to {end:.1} s."
        ));
    }

    /// The recording as a fit in this `liquid` sees it. A baseline that was found for a quite different one is found again.
    pub(crate) fn in_liquid(&self, liquid: &Fluid) -> Cow<'_, Self> {
        let is_alike =
            |other| ALIKE.contains(&(viscosity_times_density(*liquid) / viscosity_times_density(other)));
        let mut recording = Cow::Borrowed(self);
        if matches!(self.zero, Zero::Found { liquid: other, .. } if !is_alike(other)) {
            recording.to_mut().find_baseline_in(*liquid);
        }
        recording.warn_of_zero();
        let guide = recording.guide();
        if let Some(dissipation) = guide.dissipation.baseline.level()
            && self.is_absolute()
            && !is_gas(*liquid)
            && DRY_BANDWIDTH.contains(&(0.5 * self.f0() * dissipation / self.load(Fluid::WATER, guide)))
        {
            warn(
                WarningKind::Baseline,
                format_args!(
                    "the fit assumes a liquid, but the shifts count from a D of {:.1}e-6 at overtone {}, which is that \
                     of a dry crystal; fit in air, or choose a baseline in the liquid",
                    1e6 * dissipation,
                    guide.number
                ),
            );
        }
        recording
    }

    /// Raises the doubts about the zero. They wait for a result, since the user may yet choose another.
    pub(super) fn warn_of_zero(&self) {
        if let Zero::Found { doubt: Some(doubt), .. } = &self.zero {
            warn(WarningKind::Baseline, doubt);
        }
        for overtone in self.fitted() {
            let is_lost = |trace: &Trace| trace.baseline.level().is_none() && trace.has_readings();
            let has_only_spikes =
                self.zero != Zero::Outside && !overtone.spikes[self.baseline.clone()].contains(&false);
            let fault = if is_lost(&overtone.frequency) || is_lost(&overtone.dissipation) {
                "no reading in the baseline, so its shifts are missing"
            } else if has_only_spikes {
                "only spikes in the baseline"
            } else {
                continue;
            };
            let number = overtone.number;
            warn(
                WarningKind::Baseline,
                format_args!("overtone {number} has {fault}; `set_baseline` chooses another"),
            );
        }
    }

    fn is_absolute(&self) -> bool {
        median(self.overtones[0].frequency.values.iter().copied()) > LEAST_RESONANCE
    }

    /// The overtone in which the baseline is sought: the lowest fitted one that is neither patchy nor noisy.
    fn guide(&self) -> &Overtone {
        let readings = |overtone: &Overtone| overtone.usable(Frequency, 0..self.time.len()).count() as f64;
        let noise = |overtone: &Overtone| spikes::jitter(&overtone.frequency.values);
        let fullest = self.fitted().map(readings).fold(0.0, f64::max);
        let full = || self.fitted().filter(move |overtone| readings(overtone) >= FULL_ENOUGH * fullest);
        let usual = median(full().map(noise));
        full().find(|overtone| noise(overtone) <= QUIET_ENOUGH * usual).unwrap_or(&self.overtones[0])
    }

    /// The fall of f/n, which is also the rise of Γ/n, that a Newtonian liquid with this |η|ρ causes.
    fn load(&self, liquid: Fluid, overtone: &Overtone) -> f64 {
        let shifts = Resonator::new(self.f0(), Resonator::QUARTZ).and_then(|crystal| {
            let newtonian = Fluid::new(liquid.viscosity().norm(), liquid.density())?;
            crystal.shifts(newtonian.bare_impedance(crystal.omega(overtone.number))?, overtone.number)
        });
        // Only numbers too large for the library are refused, and no run shows such a load.
        shifts.map_or(f64::INFINITY, |shifts| -shifts.frequency_per_overtone)
    }

    /// Makes these `rows` the baseline of every trace.
    fn zero_at(&mut self, rows: Range<usize>, trend: Trend) {
        for overtone in &mut self.overtones {
            for observable in Observable::BOTH {
                let mut readings = overtone.readings(observable, &self.time, rows.clone());
                // A few readings of the bare crystal before a step look like spikes, but are all that there is.
                if readings.is_empty() {
                    let values = &overtone.trace(observable).values;
                    let all = rows.clone().map(|row| Reading { time: self.time[row], value: values[row] });
                    readings.extend(all.filter(|reading| !reading.value.is_nan()));
                }
                overtone.trace_mut(observable).baseline = Baseline::new(&readings, trend);
            }
        }
        self.baseline = rows;
    }

    fn describe_baseline(&mut self, reason: &str, remark: &str) {
        let [start, end] = self.baseline();
        self.set_note_on_zero(format!("The baseline runs from {start:.1} to {end:.1} s, {reason}.{remark}"));
    }

    /// Replaces the note on what the shifts count from, which is always the last.
    fn set_note_on_zero(&mut self, note: String) {
        self.notes.pop();
        self.notes.push(note);
    }
}
