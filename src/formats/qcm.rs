//! QCM-D exports: picks one sensor's columns, and puts them in seconds, Δf/n and ΔD.

use super::conventions::{self, Channel};
use super::names::{Label, Signal};
use super::numbers::DecimalMark;
use super::quoted;
use super::table::{Column, Request, Table, unknown_names};
use crate::error::{arg, require};
use crate::{FrequencyConvention, Recording, Result};
use std::collections::HashMap;
use std::path::Path;

/// A clock that goes back by over half of this has passed midnight.
const DAY: f64 = 86400.0;

/// What the numbers in a file's dissipation columns are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DissipationUnit {
    /// D as a pure number.
    Pure,
    /// D in units of 1e-6.
    Ppm,
    /// The half bandwidth Γ, in hertz.
    HalfBandwidth,
    /// Γ/n, in hertz.
    HalfBandwidthPerOvertone,
}

/// What to tell [`Recording::read`]. Whatever is left out is worked out from the file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RecordingOptions {
    /// The sensor, counted from 1 as on the instrument; otherwise the first in the file.
    pub sensor: Option<u32>,
    /// The fundamental frequency, in hertz.
    pub f0: Option<f64>,
    /// Whether the frequencies are divided by the overtone.
    pub convention: Option<FrequencyConvention>,
    /// What the dissipation columns hold.
    pub dissipation: Option<DissipationUnit>,
    /// The seconds that 1 stands for in the time column.
    pub time_unit: Option<f64>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
}

/// A column with what its name says.
pub(super) struct Labelled<'a> {
    pub column: &'a Column,
    pub label: Label,
    /// Its index in the table.
    place: usize,
}

impl Recording {
    /// Reads one sensor from an instrument's export or a plain table, as text or xlsx. [`Recording::notes`] then
    /// says what was decided.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the file cannot be read, is past the limits on size,
    /// or is ambiguous. The message then names the option that settles it.
    pub fn read(path: impl AsRef<Path>, options: &RecordingOptions) -> Result<Self> {
        options.f0.map_or(Ok(()), |f0| arg("f0").positive(f0))?;
        options.time_unit.map_or(Ok(()), |unit| arg("time_unit").positive(unit))?;
        let request = Request {
            is_wanted: |name| Label::new(name).is_some(),
            most_unnamed: 0,
            decimal_mark: options.decimal_mark,
            sheet: options.sheet.as_deref(),
        };
        let path = path.as_ref();
        let recording = Table::read(path, &request).and_then(|table| interpret(&table, options));
        recording.map_err(|error| error.within(super::file_name(path)))
    }
}

fn interpret(table: &Table, options: &RecordingOptions) -> Result<Recording> {
    let mut notes = table.notes.clone();
    let columns = labelled(table);
    let of_signal = |signal: Signal| columns.iter().filter(move |column| column.label.signal == signal);
    let mut sensors: Vec<u32> =
        of_signal(Signal::Frequency).filter_map(|column| column.label.sensor).collect();
    sensors.sort_unstable();
    sensors.dedup();
    require!(
        !sensors.is_empty() && of_signal(Signal::Time).next().is_some(),
        "{}",
        unknown_names(table.columns.iter().map(|column| column.name.as_str()))
    );
    let sensor = options.sensor.unwrap_or(sensors[0]);
    require!(sensors.contains(&sensor), "`sensor` = {sensor}: the file has the sensors {sensors:?}");
    if sensors.len() > 1 {
        notes.push(format!("It has the sensors {sensors:?}, of which {sensor} was read."));
    }
    let own: Vec<&Labelled<'_>> = columns
        .iter()
        .filter(|column| column.label.signal != Signal::Time && column.label.sensor == Some(sensor))
        .collect();
    let clock = time_column(of_signal(Signal::Time), sensor, own[0].place).expect("there is a time column");
    let (rows, time) = timed_rows(table, clock, &own, options.time_unit, &mut notes)?;
    let mut channels = channels(&own, &rows);
    require!(!channels.is_empty(), "sensor {sensor} has no frequencies; choose another with `sensor`");
    let fundamental = conventions::settle(&mut channels, options, &mut notes)?;
    channels.sort_by_key(|channel| channel.overtone);
    let overtones: Vec<u32> = channels.iter().map(|channel| channel.overtone).collect();
    let (frequency, dissipation) =
        channels.into_iter().map(|channel| (channel.frequency, channel.dissipation)).unzip();
    let recording = Recording::from_columns(fundamental, time, &overtones, frequency, dissipation)?;
    Ok(recording.with_origin(sensors.len(), notes))
}

/// The plainest column for each thing. Where names repeat with no sensor in them, each repeat is the next sensor.
fn labelled(table: &Table) -> Vec<Labelled<'_>> {
    let labels = table.columns.iter().map(|column| Label::new(&column.name)).enumerate();
    let mut labels: Vec<(usize, Label)> = labels.filter_map(|(place, label)| Some((place, label?))).collect();
    let thing = |label: &Label| (label.signal as u8, label.number, label.sensor);
    let mut plainest = HashMap::new();
    for (_, label) in &labels {
        let least = plainest.entry(thing(label)).or_insert(label.strangeness);
        *least = label.strangeness.min(*least);
    }
    labels.retain(|(_, label)| label.signal == Signal::Time || label.strangeness == plainest[&thing(label)]);
    let mut repeats = HashMap::new();
    for (_, label) in
        labels.iter_mut().filter(|(_, label)| label.signal != Signal::Time && label.sensor.is_none())
    {
        label.sensor = Some(*repeats.entry(thing(label)).and_modify(|count| *count += 1).or_insert(1));
    }
    labels
        .into_iter()
        .map(|(place, label)| Labelled { column: &table.columns[place], label, place })
        .collect()
}

/// The sensor's own time, or else the nearest before its first column. A count of seconds is better than a clock.
fn time_column<'a, 'b>(
    candidates: impl Iterator<Item = &'a Labelled<'b>>,
    sensor: u32,
    first_place: usize,
) -> Option<&'a Labelled<'b>> {
    candidates.min_by_key(|Labelled { column, label, place }| {
        let is_empty = column.values.iter().all(|value| value.is_nan());
        let is_foreign = label.sensor.is_some_and(|other| other != sensor);
        (
            is_empty,
            is_foreign,
            column.is_clock,
            label.strangeness,
            *place > first_place,
            place.abs_diff(first_place),
        )
    })
}

/// The rows that hold something of this sensor, in the order of time, and their times in seconds.
fn timed_rows(
    table: &Table,
    clock: &Labelled<'_>,
    own: &[&Labelled<'_>],
    time_unit: Option<f64>,
    notes: &mut Vec<String>,
) -> Result<(Vec<usize>, Vec<f64>)> {
    let Labelled { column, label, .. } = clock;
    let has_data = |row: usize| own.iter().any(|own| !own.column.values[row].is_nan());
    let mut rows: Vec<usize> =
        (0..table.lines.len()).filter(|&row| !column.values[row].is_nan() && has_data(row)).collect();
    // A sensor that stopped before the others is padded with zeros.
    let is_padding =
        |row: usize| own.iter().chain([&clock]).all(|own| own.column.values[row].abs().max(0.0) == 0.0);
    rows.truncate(rows.iter().rposition(|&row| !is_padding(row)).map_or(0, |last| last + 1));
    require!(!rows.is_empty(), "no row has both a time, under {}, and a frequency", quoted(&column.name));
    let unit = if column.is_clock { 1.0 } else { time_unit.or(label.unit).unwrap_or(1.0) };
    let mut time: Vec<f64> = rows.iter().map(|&row| column.values[row] * unit).collect();
    if column.is_clock {
        for i in 1..time.len() {
            time[i] += DAY * ((time[i - 1] - time[i]) / DAY).round().max(0.0);
        }
    }
    if time.is_sorted_by(|a, b| a >= b) && time[0] > time[time.len() - 1] {
        rows.reverse();
        time.reverse();
    }
    if let Some(before) = time.windows(2).position(|pair| pair[1] < pair[0]) {
        let line = table.lines[rows[before + 1]];
        require!(
            false,
            "line {line}: the time goes back, to {} s; sort the rows, or split the runs",
            time[before + 1]
        );
    }
    let how = if column.is_clock {
        let start = time[0];
        time.iter_mut().for_each(|time| *time -= start);
        "is a clock, and counts from its first row".into()
    } else if time_unit.or(label.unit).is_none() {
        "names no unit, and is taken as seconds; `time_unit` changes that".into()
    } else {
        format!("is in units of {unit} s")
    };
    notes.push(format!("The time, {}, {how}.", quoted(&column.name)));
    Ok((rows, time))
}

/// Each frequency column that holds anything, with the dissipation of the same overtone.
fn channels<'a>(own: &[&'a Labelled<'a>], rows: &[usize]) -> Vec<Channel<'a>> {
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
        let partner = partners.filter(|own| is_filled(own)).min_by_key(|own| own.label.signal as u8).copied();
        channels.push(Channel {
            overtone: 0,
            frequency: values(column),
            dissipation: partner.map_or_else(|| vec![f64::NAN; rows.len()], values),
            frequency_column: column,
            dissipation_column: partner,
        });
    }
    // An overtone that was switched off is written as zeros.
    let is_live = |channel: &Channel<'_>| channel.frequency.iter().any(|value| value.abs() > 0.0);
    if channels.iter().any(is_live) {
        channels.retain(is_live);
    }
    channels
}
