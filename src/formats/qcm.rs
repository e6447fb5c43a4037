//! QCM-D exports: picks one sensor's columns, and puts them in seconds, Δf/n and ΔD.

use super::channel::Channel;
use super::clock::Clock;
use super::instruments::{self, Program};
use super::labelled::{Labelled, LabelledColumns, labelled};
use super::names::{Label, Signal};
use super::notes::Notes;
use super::options::RecordingOptions;
use super::request::TableRequest;
use super::table::{MOST_COLUMNS, Table, unknown_names, warn_of_text};
use super::{conventions, file};
use crate::error::{arg, require};
use crate::measure::LEAST_RESONANCE;
use crate::numerics::statistics::median;
use crate::{Error, Recording, Result};
use std::path::Path;

impl Recording {
    /// Reads one sensor from an instrument's file or a plain table: text, a workbook or QSoft's .qsd. [`Recording::notes`] then
    /// says what was decided.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the file cannot be read, is past the limits on size,
    /// or is ambiguous. The message then names the option that settles it.
    pub fn read(path: impl AsRef<Path>, options: &RecordingOptions) -> Result<Self> {
        options.f0.map_or(Ok(()), |f0| arg("f0").positive(f0))?;
        options.time_unit.map_or(Ok(()), |unit| arg("time_unit").positive(unit))?;
        let columns = options.columns.as_deref();
        require!(
            columns.is_none_or(|names| names.len() <= MOST_COLUMNS && is_complete(names)),
            "`columns` must name a time and a frequency among at most {MOST_COLUMNS}, as in time_s,f3,D3"
        );
        let request = TableRequest {
            is_complete,
            infer_names: instruments::names_for_log,
            columns,
            is_wanted: |name| Label::new(name).is_some(),
            most_unnamed: 0,
            decimal_mark: options.decimal_mark,
            sheet: options.sheet.as_deref(),
        };
        let path = path.as_ref();
        let recording = file::read_table(path, &request).and_then(|table| interpret(&table, options));
        recording.map_err(|error| error.within(super::file_name(path)))
    }
}

fn is_complete(names: &[String]) -> bool {
    let has =
        |signal: Signal| names.iter().filter_map(|name| Label::new(name)).any(|label| label.signal == signal);
    has(Signal::Time) && has(Signal::Frequency)
}

fn interpret(table: &Table, options: &RecordingOptions) -> Result<Recording> {
    let mut notes = table.notes.clone();
    let program = Program::of(&table.header);
    let LabelledColumns { chosen, spare } = labelled(table, program);
    let of_signal = |signal: Signal| chosen.iter().filter(move |column| column.label.signal == signal);
    let mut sensors: Vec<u32> =
        of_signal(Signal::Frequency).filter_map(|column| column.label.sensor).collect();
    sensors.sort_unstable();
    sensors.dedup();
    let unknown = || unknown_names(table.columns.iter().map(|column| column.name.as_str()));
    require!(!sensors.is_empty(), "{}", unknown());
    let sensor = options.sensor.unwrap_or(sensors[0]);
    require!(sensors.contains(&sensor), "`sensor` = {sensor}: the file has the sensors {sensors:?}");
    if sensors.len() > 1 {
        notes.say(format!("It has the sensors {sensors:?}, of which {sensor} was read."));
    }
    let own: Vec<&Labelled<'_>> = chosen
        .iter()
        .filter(|column| column.label.signal != Signal::Time && column.label.sensor == Some(sensor))
        .collect();
    let clock = Clock::choose(of_signal(Signal::Time), sensor, own[0].place);
    let clock = clock.ok_or_else(|| Error::InvalidArgument(unknown()))?;
    let (rows, time) = clock.timed_rows(table, &own, options.time_unit, &mut notes)?;
    warn_of_text(own.iter().map(|own| own.column).chain(clock.columns()));
    let mut channels = channels(&own, &spare, &rows);
    leave_out_silent(&mut channels, &mut notes);
    if channels.is_empty() {
        own.iter().try_for_each(|own| own.column.require_numbers())?;
    }
    require!(!channels.is_empty(), "sensor {sensor} has no frequencies; choose another with `sensor`");
    let fundamental = conventions::settle(&mut channels, options, program, &mut notes)?;
    let is_from_bare_crystal = channels.iter().all(|channel| channel.resonance.is_some());
    channels.sort_by_key(|channel| channel.overtone);
    let overtones: Vec<u32> = channels.iter().map(|channel| channel.overtone).collect();
    let (frequency, dissipation) =
        channels.into_iter().map(|channel| (channel.frequency, channel.dissipation)).unzip();
    let mut recording = Recording::from_columns(fundamental, time, &overtones, frequency, dissipation)?;
    if is_from_bare_crystal {
        recording.set_reference(None)?;
    }
    Ok(recording.with_origin(sensor, sensors.into_iter().collect(), notes.deliver()))
}

/// Each of a sensor's `own` frequency columns that holds anything in these `rows`, with the dissipation of the same
/// overtone.
fn channels<'a>(own: &[&'a Labelled<'a>], spare: &[Labelled<'_>], rows: &[usize]) -> Vec<Channel<'a>> {
    let values = |own: &Labelled<'_>| rows.iter().map(|&row| own.column.values[row]).collect::<Vec<f64>>();
    let is_filled = |own: &Labelled<'_>| rows.iter().any(|&row| !own.column.values[row].is_nan());
    let mut channels: Vec<Channel<'a>> = Vec::new();
    for &column in own.iter().filter(|own| own.label.signal == Signal::Frequency && is_filled(own)) {
        let number = column.label.number;
        if channels.iter().any(|channel| channel.frequency_column.label.number == number) {
            continue;
        }
        let partners =
            own.iter().filter(|own| own.label.signal != Signal::Frequency && own.label.number == number);
        let partner = partners.filter(|own| is_filled(own)).min_by_key(|own| own.label.signal).copied();
        let twin =
            spare.iter().find(|twin| twin.label.signal == Signal::Frequency && twin.label.number == number);
        let resonance =
            twin.map(|twin| median(values(twin).into_iter())).filter(|&level| level > LEAST_RESONANCE);
        channels.push(Channel {
            overtone: number.unwrap_or(1),
            resonance,
            frequency: values(column),
            dissipation: partner.map_or_else(|| vec![f64::NAN; rows.len()], values),
            frequency_column: column,
            dissipation_column: partner,
        });
    }
    channels
}

/// An overtone that was switched off is written as zeros.
fn leave_out_silent(channels: &mut Vec<Channel<'_>>, notes: &mut Notes) {
    let is_live = |channel: &Channel<'_>| channel.frequency.iter().any(|value| value.abs() > 0.0);
    if channels.iter().any(is_live) {
        for silent in channels.extract_if(.., |channel| !is_live(channel)) {
            let name = super::quoted(&silent.frequency_column.column.name);
            notes.say(format!(
                "The column {name} holds only zeros, so its overtone is dead or off, and is left out."
            ));
        }
    }
}
