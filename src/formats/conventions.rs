//! Works out what a QCM-D file's numbers are: which overtones, absolute or shifts, divided by n or not, and in what unit.

use super::names::{Label, MILLIONTH, Signal, Words};
use super::qcm::{DissipationUnit, Labelled, RecordingOptions};
use super::quoted;
use crate::error::require;
use crate::measure::{Fundamental, HIGHEST_OVERTONE, LEAST_RESONANCE, excursion, median};
use crate::warning::{WarningKind, warn};
use crate::{Error, FrequencyConvention, Result};
use std::ops::RangeInclusive;

/// The fundamentals of common crystals, by which a lone absolute frequency is told from its overtones.
const USUAL_FUNDAMENTALS: RangeInclusive<f64> = 4e6..=11e6;
/// The overtones of one crystal give the same f/n to within this share.
const SAME_CRYSTAL: f64 = 0.05;
/// Δf grows as n for a rigid film and as √n for a liquid, and Δf/n hardly ever grows at all. Between these
/// powers of n, it could be either.
const UNCLEAR_POWERS: RangeInclusive<f64> = 0.15..=0.35;
/// A change counts as a signal if it is this many times the noise.
const CLEAR_SIGNAL: f64 = 10.0;
/// A crystal stops ringing before D reaches this, and in units of 1e-6 it is below any instrument's noise.
const LARGEST_PURE_DISSIPATION: f64 = 0.01;
/// Read as ΔD, `delg` would make ΔΓ over this many times |Δf|, where a liquid gives 1: so it is ΔΓ.
const IMPLAUSIBLE_LOSS: f64 = 3.0;

/// One overtone's columns. [`settle`] turns them from the file's numbers into f/n in hertz and a pure D.
pub(super) struct Channel<'a> {
    pub overtone: u32,
    pub frequency: Vec<f64>,
    pub dissipation: Vec<f64>,
    pub frequency_column: &'a Labelled<'a>,
    pub dissipation_column: Option<&'a Labelled<'a>>,
}

fn scale(values: &mut [f64], factor: f64) {
    values.iter_mut().for_each(|value| *value *= factor);
}

/// Numbers and converts the channels, adds what was decided to `notes`, and returns the fundamental.
pub(super) fn settle(
    channels: &mut Vec<Channel<'_>>,
    options: &RecordingOptions,
    notes: &mut Vec<String>,
) -> Result<Fundamental> {
    for channel in channels.iter_mut() {
        scale(&mut channel.frequency, channel.frequency_column.label.unit.unwrap_or(1.0));
    }
    let level =
        |channel: &Channel<'_>| median(channel.frequency.iter().copied().filter(|&value| value != 0.0));
    let is_absolute = channels.iter().any(|channel| level(channel) > LEAST_RESONANCE);
    if is_absolute {
        channels.retain(|channel| level(channel) > LEAST_RESONANCE);
    }
    let levels: Option<Vec<f64>> = is_absolute.then(|| channels.iter().map(level).collect());
    number_overtones(channels, levels.as_deref(), options)?;
    let (convention, reason) = match (options.convention, &levels) {
        (Some(given), _) => (given, "as was given"),
        (None, Some(levels)) => {
            (convention_of_resonances(channels, levels, options.f0)?, "as their sizes show")
        }
        (None, None) => convention_of_shifts(channels)?,
    };
    let is_divided = convention == FrequencyConvention::PerOvertone;
    notes.push(format!(
        "The frequencies are {}, and {} by n, {reason}.",
        if is_absolute { "absolute" } else { "shifts" },
        if is_divided { "already divided" } else { "not divided" }
    ));
    for channel in channels.iter_mut().filter(|_| !is_divided) {
        let overtone = f64::from(channel.overtone);
        channel.frequency.iter_mut().for_each(|value| *value /= overtone);
    }
    let measured = is_absolute.then(|| drop_lost_resonances(channels));
    let fundamental = match (options.f0, measured) {
        (Some(given), Some(measured)) if !are_alike(given, measured) => {
            return Err(Error::InvalidArgument(format!(
                "`f0` = {given}: the file's own fundamental is {measured:.0} Hz"
            )));
        }
        (Some(f0), _) | (None, Some(f0)) => Fundamental::Known(f0),
        (None, None) => Fundamental::Assumed,
    };
    notes.push(match fundamental {
        Fundamental::Known(f0) => format!("The fundamental is {:.4} MHz.", f0 / 1e6),
        Fundamental::Assumed => {
            "The file does not give the fundamental, so 5 MHz is assumed; `f0` changes that.".into()
        }
    });
    convert_dissipation(channels, options.dissipation, is_divided, fundamental, notes)?;
    Ok(fundamental)
}

fn are_alike(a: f64, b: f64) -> bool {
    (a / b - 1.0).abs() < SAME_CRYSTAL
}

/// Gives each channel its overtone. `levels` are the frequencies, if they are absolute.
fn number_overtones(
    channels: &mut [Channel<'_>],
    levels: Option<&[f64]>,
    options: &RecordingOptions,
) -> Result<()> {
    let numbers: Vec<Option<u32>> =
        channels.iter().map(|channel| channel.frequency_column.label.number).collect();
    let is_even = |number: &Option<u32>| number.is_some_and(|number| number % 2 == 0);
    // Beside f3 and f5, f0 is the fundamental. Beside f1, or with f2, the columns are counted 0, 1, 2.
    let counts_from_zero =
        numbers.iter().any(|number| is_even(number) && (*number != Some(0) || numbers.contains(&Some(1))));
    let is_open_qcm =
        |channel: &Channel<'_>| channel.frequency_column.column.name.to_lowercase().starts_with("frequency_");
    let fits_count = |(level, number): (&f64, &Option<u32>)| {
        number.is_some_and(|number| {
            are_alike(level / (2.0 * f64::from(number) + 1.0), options.f0.unwrap_or(5e6))
        })
    };
    let counts_from_zero = counts_from_zero
        || channels.iter().all(is_open_qcm)
            && levels.is_some_and(|levels| levels.iter().zip(&numbers).all(fits_count));
    for (index, channel) in channels.iter_mut().enumerate() {
        let name = quoted(&channel.frequency_column.column.name);
        let level = levels.map(|levels| levels[index]);
        channel.overtone = match (numbers[index], level) {
            (Some(number), _) if counts_from_zero => {
                require!(
                    level.is_some() || numbers.contains(&Some(0)),
                    "{name}: the columns are not numbered by odd overtones; rename them f1, f3, f5"
                );
                number.saturating_mul(2).saturating_add(1)
            }
            (Some(number), _) => number.max(1),
            (None, Some(level)) => {
                require!(
                    options.f0.is_some() || level <= *USUAL_FUNDAMENTALS.end(),
                    "{name} is at {level:.0} Hz, which may be a fundamental or an overtone; settle it with `f0`"
                );
                options.f0.map_or(1, |f0| (level / f0).round() as u32)
            }
            (None, None) => {
                warn(
                    WarningKind::Assumed,
                    format_args!(
                        "{name} names no overtone, and is taken as the fundamental; rename it if it is not"
                    ),
                );
                1
            }
        };
        require!(
            (1..=HIGHEST_OVERTONE).contains(&channel.overtone),
            "{name}: overtones run from 1 to {HIGHEST_OVERTONE}"
        );
    }
    Ok(())
}

fn convention_of_resonances(
    channels: &[Channel<'_>],
    levels: &[f64],
    f0: Option<f64>,
) -> Result<FrequencyConvention> {
    let divided: Vec<f64> =
        channels.iter().zip(levels).map(|(channel, level)| level / f64::from(channel.overtone)).collect();
    let agree = |fundamentals: &[f64]| fundamentals.iter().all(|&own| are_alike(own, fundamentals[0]));
    let is_likely = |own: f64| f0.map_or(USUAL_FUNDAMENTALS.contains(&own), |f0| are_alike(own, f0));
    match (agree(&divided), agree(levels)) {
        (true, true) if is_likely(levels[0]) && !is_likely(divided[0]) => Ok(FrequencyConvention::PerOvertone),
        (true, _) => Ok(FrequencyConvention::Whole),
        (false, true) => Ok(FrequencyConvention::PerOvertone),
        (false, false) => Err(Error::InvalidArgument(
            "the frequencies are not the overtones of one crystal; check the columns' names, or give `convention`".into(),
        )),
    }
}

/// The power of n by which the changes in `values` grow: the median over all pairs of overtones with a clear signal.
fn power_of_n<'a>(
    channels: &[Channel<'a>],
    values: impl for<'b> Fn(&'b Channel<'a>) -> &'b [f64],
) -> Option<f64> {
    let clear = |channel: &Channel<'a>| {
        let change = excursion(values(channel));
        (change.size > CLEAR_SIGNAL * change.noise)
            .then(|| [f64::from(channel.overtone).ln(), change.size.ln()])
    };
    let mut points: Vec<[f64; 2]> = channels.iter().filter_map(clear).collect();
    // The fundamental feels the crystal's mounting.
    if points.len() > 2 {
        points.retain(|point| point[0] > 0.0);
    }
    let slopes = points
        .iter()
        .flat_map(|a| points.iter().filter(|b| b[0] > a[0]).map(|b| (b[1] - a[1]) / (b[0] - a[0])));
    Some(median(slopes)).filter(|power| power.is_finite())
}

fn convention_of_shifts(channels: &[Channel<'_>]) -> Result<(FrequencyConvention, &'static str)> {
    use FrequencyConvention::{PerOvertone, Whole};
    if channels.iter().any(|channel| channel.frequency_column.label.is_divided) {
        return Ok((PerOvertone, "as their names say"));
    }
    if channels.iter().all(|channel| channel.overtone == 1) {
        return Ok((Whole, "which is the same for the fundamental"));
    }
    // QSense's names, such as f3_1 and F_1:3, are an f and two numbers.
    let is_qsense = |channel: &Channel<'_>| {
        let name = &channel.frequency_column.column.name;
        Words::new(name).name[0] == "f" && Label::new(name).is_some_and(|label| label.sensor.is_some())
    };
    let cause = match power_of_n(channels, |channel| &channel.frequency) {
        Some(power) if power < *UNCLEAR_POWERS.start() => {
            return Ok((PerOvertone, "since they do not grow with n"));
        }
        Some(power) if power > *UNCLEAR_POWERS.end() => return Ok((Whole, "since they grow with n")),
        _ if channels.iter().all(is_qsense) => return Ok((PerOvertone, "as QSense writes them")),
        Some(power) => format!("they grow as n to the power {power:.2}, which fits both"),
        None => "fewer than two overtones show a clear signal".into(),
    };
    Err(Error::InvalidArgument(format!(
        "the file does not say whether its frequency shifts are divided by n, and {cause}; settle it with `convention`"
    )))
}

/// Marks as missing the zeros that an instrument writes when it has lost the resonance, and returns the lowest overtone's f/n.
fn drop_lost_resonances(channels: &mut [Channel<'_>]) -> f64 {
    let level =
        |channel: &Channel<'_>| median(channel.frequency.iter().copied().filter(|&value| value > 0.0));
    for channel in channels.iter_mut() {
        for (frequency, dissipation) in channel.frequency.iter_mut().zip(&mut channel.dissipation) {
            if *frequency <= 0.0 {
                (*frequency, *dissipation) = (f64::NAN, f64::NAN);
            }
        }
    }
    channels.iter().min_by_key(|channel| channel.overtone).map_or(f64::NAN, level)
}

fn convert_dissipation(
    channels: &mut [Channel<'_>],
    given: Option<DissipationUnit>,
    is_divided: bool,
    fundamental: Fundamental,
    notes: &mut Vec<String>,
) -> Result<()> {
    let Some(column) = channels.iter().find_map(|channel| channel.dissipation_column) else {
        notes.push("The file has no dissipation.".into());
        return Ok(());
    };
    let (unit, reason) = match given {
        Some(unit) => (unit, "as was given"),
        None => dissipation_unit(channels, column, is_divided, fundamental.hertz())?,
    };
    let what = match unit {
        DissipationUnit::Pure => "D as a pure number",
        DissipationUnit::Ppm => "D in units of 1e-6",
        DissipationUnit::HalfBandwidth => "a bandwidth",
        DissipationUnit::HalfBandwidthPerOvertone => "a bandwidth divided by n",
    };
    notes.push(format!("The dissipation is {what}, {reason}."));
    for channel in channels {
        let Some(Labelled { label, .. }) = channel.dissipation_column else { continue };
        // D = 2Γ/(n f₀).
        let halves = if label.signal == Signal::FullBandwidth { 1.0 } else { 2.0 };
        let hertz = label.unit.filter(|_| label.signal != Signal::Dissipation).unwrap_or(1.0);
        let per_bandwidth = || halves * hertz / fundamental.for_use();
        let factor = match unit {
            DissipationUnit::Pure => 1.0,
            DissipationUnit::Ppm => MILLIONTH,
            DissipationUnit::HalfBandwidth => per_bandwidth() / f64::from(channel.overtone),
            DissipationUnit::HalfBandwidthPerOvertone => per_bandwidth(),
        };
        scale(&mut channel.dissipation, factor);
    }
    Ok(())
}

/// What `column` and its like hold. The channels' frequencies are already divided by n, and were so in the file if
/// `is_divided`.
fn dissipation_unit(
    channels: &[Channel<'_>],
    column: &Labelled<'_>,
    is_divided: bool,
    f0: f64,
) -> Result<(DissipationUnit, &'static str)> {
    use DissipationUnit::{HalfBandwidth, HalfBandwidthPerOvertone, Ppm, Pure};
    let name = quoted(&column.column.name);
    let size = |channel: &Channel<'_>| {
        excursion(&channel.dissipation).size.max(median(channel.dissipation.iter().map(|value| value.abs())))
    };
    let largest = median(channels.iter().map(size));
    let is_small = largest < LARGEST_PURE_DISSIPATION;
    let bandwidth = |reason| {
        if is_divided && !column.label.is_divided {
            warn(
                WarningKind::Assumed,
                format_args!(
                    "{name} is taken as not divided by n, though the frequency is; `dissipation` changes that"
                ),
            );
        }
        Ok((if column.label.is_divided { HalfBandwidthPerOvertone } else { HalfBandwidth }, reason))
    };
    match column.label.signal {
        Signal::Dissipation if column.label.unit.is_some() => {
            if is_small && largest > 0.0 {
                warn(
                    WarningKind::Assumed,
                    format_args!(
                        "{name} is read in 1e-6 as it says, but is as small as a pure number; `dissipation` changes that"
                    ),
                );
            }
            Ok((Ppm, "as its name says"))
        }
        Signal::Dissipation | Signal::Delg if is_small => Ok((Pure, "as its size shows")),
        Signal::Dissipation => Ok((Ppm, "as its size shows")),
        Signal::Delg => {
            let loss = |channel: &Channel<'_>| {
                0.5 * f0 * MILLIONTH * excursion(&channel.dissipation).size
                    / excursion(&channel.frequency).size
            };
            if median(channels.iter().map(loss)) > IMPLAUSIBLE_LOSS {
                bandwidth("since it is too large for D")
            } else if power_of_n(channels, |channel| &channel.dissipation)
                .is_some_and(|power| power < *UNCLEAR_POWERS.start())
            {
                Ok((Ppm, "since it does not grow with n as a bandwidth would"))
            } else {
                Err(Error::InvalidArgument(format!(
                    "{name} may be the half bandwidth in hertz or D in 1e-6, and the numbers fit both; settle it with `dissipation`"
                )))
            }
        }
        _ => bandwidth("as its name says"),
    }
}
