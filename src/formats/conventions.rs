//! Works out what a QCM-D file's frequencies are: which overtones, absolute or shifts, and divided by n or not.

use super::channel::{Channel, SizeAtOvertone, UNCLEAR_POWERS, power_of_n, power_through, scale};
use super::dissipation::{self, KnownSoFar, MEGAHERTZ};
use super::instruments::Program;
use super::names::{Label, Unit, Words};
use super::notes::Notes;
use super::options::RecordingOptions;
use super::quoted;
use crate::error::require;
use crate::measure::{Fundamental, HIGHEST_OVERTONE, LEAST_RESONANCE, excursion, is_same_crystal};
use crate::numerics::statistics::median;
use crate::{Error, FrequencyConvention, Result};
use std::ops::RangeInclusive;

/// The fundamentals of common crystals, by which a lone absolute frequency is told from its overtones.
const USUAL_FUNDAMENTALS: RangeInclusive<f64> = 4e6..=11e6;
/// The fundamentals of the crystals that openQCM sells.
const OPENQCM_FUNDAMENTALS: [f64; 2] = [5e6, 1e7];
/// Those crystals are true to this share, so their odd overtones cannot be confused.
const OPENQCM_SPREAD: f64 = 0.02;
/// Drift and temperature move f/n by up to this many hertz, and differently at each overtone.
const LEAST_SIGNAL: f64 = 2.0;
/// A file's offset from its own zero is a load, and no drift, if it is this many hertz at every overtone.
const LEAST_LOAD: f64 = 100.0;

/// Gives each channel its overtone, and turns its values into f/n and a pure D. It adds what was decided to `notes`,
/// and returns the fundamental.
pub(super) fn settle(
    channels: &mut Vec<Channel<'_>>,
    options: &RecordingOptions,
    program: Program,
    notes: &mut Notes,
) -> Result<Fundamental> {
    for channel in channels.iter_mut() {
        let (name, unit) = (&channel.frequency_column.column.name, channel.frequency_column.label.unit);
        require!(
            unit != Unit::Unknown,
            "the unit of {} is not known; write it in Hz, or rename it with `columns`",
            quoted(name)
        );
        scale(&mut channel.frequency, unit.size().unwrap_or(1.0));
    }
    let level =
        |channel: &Channel<'_>| median(channel.frequency.iter().copied().filter(|&value| value != 0.0));
    let is_absolute = channels.iter().any(|channel| level(channel) > LEAST_RESONANCE);
    if is_absolute {
        channels.retain(|channel| level(channel) > LEAST_RESONANCE);
    }
    let levels: Option<Vec<f64>> = is_absolute.then(|| channels.iter().map(level).collect());
    number_overtones(channels, levels.as_deref(), options, program, notes)?;
    let (convention, reason) = match (options.convention, &levels) {
        (Some(given), _) => (given, "as was given"),
        (None, Some(levels)) => {
            (convention_of_resonances(channels, levels, options.f0)?, "as their sizes show")
        }
        (None, None) if program == Program::RheoQcm => (FrequencyConvention::Whole, "as rheoQCM writes them"),
        (None, None) => convention_of_shifts(channels, notes)?,
    };
    let is_divided = convention == FrequencyConvention::PerOvertone;
    notes.say(format!(
        "The frequencies are {}, and {} by n, {reason}.",
        if is_absolute { "absolute" } else { "shifts" },
        if is_divided { "already divided" } else { "not divided" }
    ));
    for channel in channels.iter_mut().filter(|_| !is_divided) {
        let overtone = f64::from(channel.overtone);
        channel.frequency.iter_mut().for_each(|value| *value /= overtone);
    }
    // The bare crystal's frequency is the resonance less its shift.
    let bare = |channel: &Channel<'_>| {
        Some(channel.resonance? / f64::from(channel.overtone) - level(channel).min(0.0))
    };
    let measured = if is_absolute { drop_lost_resonances(channels) } else { channels.iter().find_map(bare) };
    let fundamental = match (options.f0, measured) {
        (Some(given), Some(measured)) if !is_same_crystal(given, measured) => {
            return Err(Error::InvalidArgument(format!(
                "`f0` = {given}: the file's own fundamental is {measured:.0} Hz"
            )));
        }
        (Some(f0), _) | (None, Some(f0)) => Fundamental::Known(f0),
        (None, None) => Fundamental::Assumed,
    };
    notes.say(match fundamental {
        Fundamental::Known(f0) => format!("The fundamental is {:.4} MHz.", f0 / MEGAHERTZ),
        Fundamental::Assumed => {
            "The file does not give the fundamental, so 5 MHz is assumed; `f0` changes that.".into()
        }
    });
    dissipation::convert(
        channels,
        &KnownSoFar { given: options.dissipation, program, is_divided, fundamental },
        notes,
    )?;
    Ok(fundamental)
}

/// Gives each channel its overtone. `levels` are the frequencies, if they are absolute.
fn number_overtones(
    channels: &mut [Channel<'_>],
    levels: Option<&[f64]>,
    options: &RecordingOptions,
    program: Program,
    notes: &mut Notes,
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
            is_same_crystal(
                level / (2.0 * f64::from(number) + 1.0),
                options.f0.unwrap_or(Fundamental::Assumed.hertz()),
            )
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
                let is_crystal = |&f0: &f64| {
                    let overtone = (level / f0).round();
                    program == Program::OpenQcmSingle
                        && overtone % 2.0 == 1.0
                        && (level / overtone / f0 - 1.0).abs() < OPENQCM_SPREAD
                };
                let f0 = options.f0.or(OPENQCM_FUNDAMENTALS.into_iter().find(is_crystal));
                require!(
                    f0.is_some() || level <= *USUAL_FUNDAMENTALS.end(),
                    "{name} is at {level:.0} Hz, which may be a fundamental or an overtone; settle it with `f0`"
                );
                f0.map_or(1, |f0| (level / f0).round() as u32)
            }
            (None, None) => {
                notes.assume(format!(
                    "{name} names no overtone, and is taken as the fundamental; `columns` can rename it"
                ));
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

/// Whether absolute frequencies, which lie at these `levels`, are divided by n.
fn convention_of_resonances(
    channels: &[Channel<'_>],
    levels: &[f64],
    f0: Option<f64>,
) -> Result<FrequencyConvention> {
    let divided: Vec<f64> =
        channels.iter().zip(levels).map(|(channel, level)| level / f64::from(channel.overtone)).collect();
    let agree = |fundamentals: &[f64]| fundamentals.iter().all(|&own| is_same_crystal(own, fundamentals[0]));
    let is_likely = |own: f64| f0.map_or(USUAL_FUNDAMENTALS.contains(&own), |f0| is_same_crystal(own, f0));
    match (agree(&divided), agree(levels)) {
        (true, true) if is_likely(levels[0]) && !is_likely(divided[0]) => Ok(FrequencyConvention::PerOvertone),
        (true, _) => Ok(FrequencyConvention::Whole),
        (false, true) => Ok(FrequencyConvention::PerOvertone),
        (false, false) => Err(Error::InvalidArgument(
            "the frequencies are not the overtones of one crystal; check the columns' names, or give `convention`".into(),
        )),
    }
}

/// Whether shifts are divided by n, and the reason for thinking so, as the end of a sentence.
fn convention_of_shifts(
    channels: &[Channel<'_>],
    notes: &mut Notes,
) -> Result<(FrequencyConvention, &'static str)> {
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
    // A run with no signal may still lie far from the file's zero, under a liquid or a film.
    let load = |channel: &Channel<'_>| {
        let load = -median(channel.frequency.iter().copied());
        (load > LEAST_LOAD).then_some(SizeAtOvertone { overtone: channel.overtone, size: load })
    };
    let power_of_load = || power_through(channels.iter().map(load).collect::<Option<_>>()?);
    // Drift grows with n by chance, and a true signal as a power of n.
    let is_drift = |channel: &Channel<'_>| {
        excursion(&channel.frequency).size < LEAST_SIGNAL * f64::from(channel.overtone)
    };
    let may_be_drift = 2 * channels.iter().filter(|channel| is_drift(channel)).count() > channels.len();
    let growth = power_of_n(channels, |channel| &channel.frequency);
    let of_load = power_of_load().filter(|_| may_be_drift || growth.is_none());
    let is_doubtful = may_be_drift && of_load.is_none();
    let cause = match of_load.or(growth) {
        Some(power) if power < *UNCLEAR_POWERS.start() => {
            return Ok((PerOvertone, "since they do not grow with n"));
        }
        Some(power) if power > *UNCLEAR_POWERS.end() && !(is_doubtful && channels.iter().all(is_qsense)) => {
            if is_doubtful {
                notes.assume("the shifts grow with n and are taken as not divided by it, but are as small as drift; `convention` changes that");
            }
            return Ok((Whole, "since they grow with n"));
        }
        _ if channels.iter().all(is_qsense) => return Ok((PerOvertone, "as QSense writes them")),
        Some(power) => format!("they grow as n to the power {power:.2}, which fits both"),
        None => "fewer than two overtones show a clear signal".into(),
    };
    Err(Error::InvalidArgument(format!(
        "the file does not say whether its frequency shifts are divided by n, and {cause}; settle it with `convention`"
    )))
}

/// Marks as missing the zeros that an instrument writes when it has lost the resonance, and returns the lowest overtone's f/n.
fn drop_lost_resonances(channels: &mut [Channel<'_>]) -> Option<f64> {
    let level =
        |channel: &Channel<'_>| median(channel.frequency.iter().copied().filter(|&value| value > 0.0));
    for channel in channels.iter_mut() {
        for (frequency, dissipation) in channel.frequency.iter_mut().zip(&mut channel.dissipation) {
            if *frequency <= 0.0 {
                (*frequency, *dissipation) = (f64::NAN, f64::NAN);
            }
        }
    }
    channels.iter().min_by_key(|channel| channel.overtone).map(level)
}
