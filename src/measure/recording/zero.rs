//! What a recording's shifts are measured from: a baseline that is found or given, the file's own zero, or another run.

use super::baseline::Baseline;
use super::outline::{self, Outline};
use super::search::{self, Choice, Medium};
use super::{LEAST_RESONANCE, Overtone, Recording, Trace, is_same_crystal, median, spikes};
use crate::error::require;
use crate::warning::{WarningKind, warn};
use crate::{Fluid, Resonator, Result};
use std::borrow::Cow;
use std::f64::consts::PI;
use std::ops::{Range, RangeInclusive};

/// The viscosity times the density of water at 25 °C, which is all that a crystal feels of a liquid.
pub(super) const WATER: f64 = 0.89e-3 * 997.0;
/// Gases have under this share of that, and liquids more.
const GAS: f64 = 0.01;
/// A baseline is not flat if it scatters this many times as much as one reading does from the next.
const UNEVEN: f64 = 5.0;
/// Fewer rows than this are a table of results, and no time series. Its first row is the zero.
const SHORTEST_SERIES: usize = 8;
/// This many readings give the noise to an eighth.
const ENOUGH_FOR_NOISE: usize = 32;
/// An overtone can show where a run is flat if it has this share of the readings of the fullest, and is at most the
/// next number of times as noisy as most.
const FULL_ENOUGH: f64 = 0.9;
const QUIET_ENOUGH: f64 = 3.0;
/// A file's own zero is worth a word if it is this many hertz from the baseline, which is more than a run drifts.
const LARGE_OFFSET: f64 = 5.0;
/// The run has no signal beside that offset if it moves by under this share of it.
const NO_SIGNAL: f64 = 0.05;
/// A crystal in a gas has a bandwidth of under this share of water's load. One under the next share is made up.
const DRY_BANDWIDTH: f64 = 0.25;
const REAL_BANDWIDTH: f64 = 0.01;
/// Liquids whose viscosity times density have such a ratio, as water's does from 10 to 50 °C, share a baseline.
const ALIKE: RangeInclusive<f64> = 0.6..=1.5;

/// What the shifts are measured from.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Zero {
    /// The baseline, which was found for a liquid of this viscosity times density.
    Found { liquid: f64, doubt: Option<String> },
    /// The baseline, which the user gave.
    Given,
    /// The file's own zero or another run. The baseline then gives only the noise.
    Outside,
}

impl Recording {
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
        self.zero_at(rows.clone(), remove_drift);
        self.zero = Zero::Given;
        self.describe_baseline(
            if remove_drift { "as was given, with its drift" } else { "as was given" },
            "",
        );
        self.warn_of_zero();
        for overtone in self.fitted() {
            let Trace { values, baseline, noise_floor, .. } = &overtone.traces[0];
            let jitter = spikes::jitter(&values[rows.clone()]).max(*noise_floor);
            if baseline.noise > UNEVEN * jitter {
                warn(
                    WarningKind::Baseline,
                    format_args!(
                        "the baseline is not flat: at overtone {} it wanders by {:.2} Hz, where the noise is {jitter:.3} Hz; \
                         choose a quieter stretch, or remove the drift",
                        overtone.number, baseline.noise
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
            self.find_baseline_in(liquid.viscosity().norm() * liquid.density());
        }
    }

    pub(super) fn find_baseline_in(&mut self, liquid: f64) {
        let guide = self.guide();
        let outline = Outline::new(&self.time, guide, self.f0());
        let Choice { rows, reason, doubt } = if self.time.len() < SHORTEST_SERIES || outline.blocks.is_empty()
        {
            Choice { rows: 0..1, reason: "the first of so few readings".into(), doubt: None }
        } else {
            let medium = if liquid < GAS * WATER {
                Medium::Gas { load_of_water: self.load(WATER, guide) }
            } else {
                Medium::Liquid { load: self.load(liquid, guide) }
            };
            search::baseline(&outline, medium, guide.has_dissipation())
        };
        let offset = median(guide.traces[0].values[rows.clone()].iter().copied());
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
        self.zero_at(rows, false);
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
        let bare = |number: u32, c: usize| {
            let twin = reference.overtones.iter().find(|twin| twin.number == number);
            let readings = twin.map(|twin| twin.readings(c, &reference.time, reference.baseline.clone()));
            Baseline::new(&readings.unwrap_or_default(), false)
        };
        for Overtone { number, traces: [frequency, _], .. } in self.fitted() {
            let (own, other) = (median(frequency.values.iter().copied()), bare(*number, 0).level());
            require!(
                !other.is_nan(),
                "reference: its baseline has no reading of overtone {number}; choose the overtones first"
            );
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

    /// The baseline. One that was found and is short gains the readings around it, if they lie on one line.
    fn rows_for_noise(&self) -> Range<usize> {
        let count = self.time.len();
        if self.zero == Zero::Given || self.baseline.len() >= ENOUGH_FOR_NOISE || count < SHORTEST_SERIES {
            return self.baseline.clone();
        }
        let start = self.baseline.start.min(count.saturating_sub(ENOUGH_FOR_NOISE));
        let wider = start..count.min(start + ENOUGH_FOR_NOISE);
        let guide = self.guide();
        let scatter = Baseline::new(&guide.readings(0, &self.time, wider.clone()), true).noise;
        let jitter = spikes::jitter(&guide.traces[0].values[wider.clone()]);
        if scatter <= UNEVEN * jitter { wider } else { self.baseline.clone() }
    }

    /// `zero` gives the baseline elsewhere, for an overtone's number and a trace.
    fn measure_from(&mut self, what: &str, zero: impl Fn(u32, usize) -> Baseline) {
        // The sample is on the crystal, so the noise is that about its drift.
        self.zero_at(self.rows_for_noise(), true);
        for Overtone { number, traces, .. } in &mut self.overtones {
            for (c, trace) in traces.iter_mut().enumerate() {
                trace.baseline = trace.baseline.measured_from(&zero(*number, c));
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
        let liquid = liquid.viscosity().norm() * liquid.density();
        let mut recording = Cow::Borrowed(self);
        if matches!(self.zero, Zero::Found { liquid: other, .. } if !ALIKE.contains(&(liquid / other))) {
            recording.to_mut().find_baseline_in(liquid);
        }
        recording.warn_of_zero();
        let guide = recording.guide();
        let bandwidth = 0.5 * self.f0() * guide.traces[1].baseline.level() / self.load(WATER, guide);
        if self.is_absolute() && liquid > GAS * WATER && (REAL_BANDWIDTH..DRY_BANDWIDTH).contains(&bandwidth)
        {
            warn(
                WarningKind::Baseline,
                format_args!(
                    "the fit assumes a liquid, but the shifts count from a D of {:.1}e-6 at overtone {}, which is that \
                     of a dry crystal; fit in air, or choose a baseline in the liquid",
                    1e6 * guide.traces[1].baseline.level(),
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
            let is_lost = |trace: &Trace| {
                trace.baseline.level().is_nan() && trace.values.iter().any(|value| !value.is_nan())
            };
            let has_only_spikes =
                self.zero != Zero::Outside && !overtone.spikes[self.baseline.clone()].contains(&false);
            let fault = if overtone.traces.iter().any(is_lost) {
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
        median(self.overtones[0].traces[0].values.iter().copied()) > LEAST_RESONANCE
    }

    /// The lowest fitted overtone that is neither patchy nor noisy.
    fn guide(&self) -> &Overtone {
        let readings = |overtone: &Overtone| overtone.usable(0, 0..self.time.len()).count() as f64;
        let noise = |overtone: &Overtone| spikes::jitter(&overtone.traces[0].values);
        let fullest = self.fitted().map(readings).fold(0.0, f64::max);
        let full = || self.fitted().filter(move |overtone| readings(overtone) >= FULL_ENOUGH * fullest);
        let usual = median(full().map(noise));
        full().find(|overtone| noise(overtone) <= QUIET_ENOUGH * usual).unwrap_or(&self.overtones[0])
    }

    /// The fall of f/n, and the rise of Γ/n, that a `liquid` causes: f₀ √(f₀ηρ/(πn))/Z_q.
    fn load(&self, liquid: f64, overtone: &Overtone) -> f64 {
        self.f0() * (self.f0() * liquid / (PI * f64::from(overtone.number))).sqrt() / Resonator::QUARTZ
    }

    fn zero_at(&mut self, rows: Range<usize>, with_drift: bool) {
        for overtone in &mut self.overtones {
            for c in 0..overtone.traces.len() {
                let mut readings = overtone.readings(c, &self.time, rows.clone());
                // A few readings of the bare crystal before a step look like spikes, but are all that there is.
                if readings.is_empty() {
                    let all = rows.clone().map(|row| (self.time[row], overtone.traces[c].values[row]));
                    readings.extend(all.filter(|(_, value)| !value.is_nan()));
                }
                overtone.traces[c].baseline = Baseline::new(&readings, with_drift);
            }
        }
        self.baseline = rows;
    }

    fn describe_baseline(&mut self, reason: &str, remark: &str) {
        let [start, end] = self.baseline();
        self.set_note_on_zero(format!("The baseline runs from {start:.1} to {end:.1} s, {reason}.{remark}"));
    }

    /// That note is always the last.
    fn set_note_on_zero(&mut self, note: String) {
        self.notes.pop();
        self.notes.push(note);
    }
}
