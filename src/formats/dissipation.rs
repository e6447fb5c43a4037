//! Works out what a QCM-D file's dissipation columns hold, and turns them into a pure D.

use super::channel::{Channel, UNCLEAR_POWERS, power_of_n, scale};
use super::instruments::Program;
use super::labelled::Labelled;
use super::names::{MILLIONTH, Signal, Unit};
use super::notes::Notes;
use super::options::DissipationUnit;
use super::quoted;
use crate::measure::{Fundamental, excursion};
use crate::numerics::statistics::median;
use crate::{Error, Result};
use DissipationUnit::{HalfBandwidth, HalfBandwidthPerOvertone, PeakWidth, Ppm, Pure};
use std::ops::RangeInclusive;

/// A crystal stops ringing before D reaches this, and in units of 1e-6 it is below any instrument's noise.
const LARGEST_PURE_DISSIPATION: f64 = 0.01;
/// Nothing but a film in resonance makes ΔΓ this many times |Δf|.
const IMPLAUSIBLE_LOSS: f64 = 3.0;
/// A liquid makes ΔΓ equal to -Δf. On a real crystal their ratio lies within these bounds, at every overtone.
const LIQUID_LOSS: RangeInclusive<f64> = 0.75..=1.25;
/// A shift of under this many hertz has that ratio by chance too easily, as a lone overtone does.
const LEAST_LIQUID_SHIFT: f64 = 100.0;
/// The hertz in a megahertz.
pub(super) const MEGAHERTZ: f64 = 1e6;
/// A peak in a liquid is narrower than this share of f, so a larger number from openQCM is a width in MHz.
const WIDEST_PEAK: f64 = 1e-3;

/// What is known of a file once its frequencies have been settled, and the channels hold f/n.
pub(super) struct KnownSoFar {
    /// The user's word on the dissipation.
    pub given: Option<DissipationUnit>,
    pub program: Program,
    /// Whether the file's own frequencies were divided by n.
    pub is_divided: bool,
    pub fundamental: Fundamental,
}

pub(super) fn convert(channels: &mut [Channel<'_>], known: &KnownSoFar, notes: &mut Notes) -> Result<()> {
    let Some(column) = channels.iter().find_map(|channel| channel.dissipation_column) else {
        notes.say("The file has no dissipation.");
        return Ok(());
    };
    let (unit, reason) = match known.given {
        Some(unit) => (unit, "as was given"),
        None => unit_of(channels, column, known, notes)?,
    };
    let what = match unit {
        Pure => "D as a pure number",
        Ppm => "D in units of 1e-6",
        HalfBandwidth => "a bandwidth",
        HalfBandwidthPerOvertone => "a bandwidth divided by n",
        PeakWidth => "a peak's width in MHz",
    };
    notes.say(format!("The dissipation is {what}, {reason}."));
    if known.fundamental == Fundamental::Assumed && !matches!(unit, Pure | Ppm) {
        notes.assume(Fundamental::DOUBT);
    }
    for channel in channels {
        let Some(Labelled { label, .. }) = channel.dissipation_column else { continue };
        // D = 2Γ/(n f₀).
        let halves = if label.signal == Signal::FullBandwidth { 1.0 } else { 2.0 };
        let hertz = label.unit.size().filter(|_| label.signal != Signal::Dissipation).unwrap_or(1.0);
        let (f0, n) = (known.fundamental.hertz(), f64::from(channel.overtone));
        let factor = match unit {
            Pure => 1.0,
            Ppm => MILLIONTH,
            HalfBandwidth => halves * hertz / f0 / n,
            HalfBandwidthPerOvertone => halves * hertz / f0,
            PeakWidth => MEGAHERTZ / f0 / n,
        };
        scale(&mut channel.dissipation, factor);
    }
    Ok(())
}

/// What `column` and the other overtones' columns hold, and the reason for thinking so, as the end of a sentence.
fn unit_of(
    channels: &[Channel<'_>],
    column: &Labelled<'_>,
    known: &KnownSoFar,
    notes: &mut Notes,
) -> Result<(DissipationUnit, &'static str)> {
    let Labelled { label, .. } = column;
    let name = quoted(&column.column.name);
    let size = |channel: &Channel<'_>| {
        excursion(&channel.dissipation).size.max(median(channel.dissipation.iter().map(|value| value.abs())))
    };
    let largest = median(channels.iter().map(size));
    let is_small = largest < LARGEST_PURE_DISSIPATION;
    let (unit, reason) = match (label.signal, label.unit, known.program) {
        (_, Unit::Unknown, _) => {
            return Err(Error::InvalidArgument(format!("the unit of {name} is not known; settle it with `dissipation`")));
        }
        (Signal::Dissipation, Unit::Named(_), _) => {
            if is_small && largest > 0.0 {
                notes.assume(format!(
                    "{name} is read in 1e-6 as it says, but is as small as a pure number; `dissipation` changes that"
                ));
            }
            (Ppm, "as its name says")
        }
        (Signal::Dissipation, _, Program::OpenQcmNext | Program::OpenQcmSingle) if is_small => {
            let is_next = known.program == Program::OpenQcmNext || largest > WIDEST_PEAK;
            notes.assume(format!(
                "openQCM's {name} is not D, but {}; that width over f is given in its place, so do not trust a fit to it, \
                 and use `dissipation` if the file holds something else",
                if is_next { "a peak's width in MHz, 0.3 dB down" } else { "from a peak's width at 0.707 of its height" }
            ));
            (if is_next { PeakWidth } else { Pure }, "as openQCM writes it")
        }
        (Signal::Delg, _, Program::RheoQcm) => (HalfBandwidth, "as rheoQCM writes it"),
        (Signal::Dissipation | Signal::Delg, ..) if is_small => (Pure, "as its size shows"),
        (Signal::Dissipation, ..) => (Ppm, "as its size shows"),
        (Signal::Delg, ..) => meaning_of_delg(channels, known.fundamental.hertz()).ok_or_else(|| {
            Error::InvalidArgument(format!(
                "{name} may be the half bandwidth in hertz or D in 1e-6, and the numbers do not show which; settle it \
                 with `dissipation`"
            ))
        })?,
        _ => (HalfBandwidth, "as its name says"),
    };
    if unit == HalfBandwidth && known.is_divided && !label.is_divided {
        notes.assume(format!(
            "{name} is taken as not divided by n, though the frequency is; `dissipation` changes that"
        ));
    }
    Ok((if unit == HalfBandwidth && label.is_divided { HalfBandwidthPerOvertone } else { unit }, reason))
}

/// Some programs write ΔΓ under `delg`, and others ΔD in 1e-6. This gives which it is, and why, if the numbers show
/// it.
fn meaning_of_delg(channels: &[Channel<'_>], f0: f64) -> Option<(DissipationUnit, &'static str)> {
    // ΔΓ/n for each 1 in the column.
    let per_unit = |unit: DissipationUnit, channel: &Channel<'_>| {
        if unit == Ppm { 0.5 * f0 * MILLIONTH } else { 1.0 / f64::from(channel.overtone) }
    };
    // The liquid may be there all along, or arrive during the run.
    let level = |values: &[f64]| median(values.iter().copied()).abs();
    let change = |values: &[f64]| excursion(values).size;
    let is_liquid = |unit: DissipationUnit| {
        [level, change].iter().any(|size: &fn(&[f64]) -> f64| {
            let fits = |channel: &Channel<'_>| {
                let shift = size(&channel.frequency);
                shift > LEAST_LIQUID_SHIFT
                    && LIQUID_LOSS.contains(&(per_unit(unit, channel) * size(&channel.dissipation) / shift))
            };
            channels.len() > 1 && channels.iter().all(fits)
        })
    };
    if let Some(unit) = [Ppm, HalfBandwidth].into_iter().find(|&unit| is_liquid(unit)) {
        return Some((unit, "since it then matches the frequency, as for a liquid"));
    }
    let loss = |unit: DissipationUnit| {
        let of = |channel: &Channel<'_>| {
            per_unit(unit, channel) * change(&channel.dissipation) / change(&channel.frequency)
        };
        median(channels.iter().map(of))
    };
    let is_too_large = loss(Ppm) > IMPLAUSIBLE_LOSS && loss(HalfBandwidth) <= IMPLAUSIBLE_LOSS;
    let growth = power_of_n(channels, |channel| &channel.dissipation);
    match (is_too_large, growth.is_some_and(|power| power < *UNCLEAR_POWERS.start())) {
        (true, false) => Some((HalfBandwidth, "since it is too large for D")),
        (false, true) => Some((Ppm, "since it does not grow with n as a bandwidth would")),
        _ => None,
    }
}
