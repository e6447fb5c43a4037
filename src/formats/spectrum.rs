//! Files that hold a power spectrum, or the time series from which to make one.

use super::names::{COUNTS, FREQUENCY_UNITS, LENGTH_UNITS, TIME, Unit, Words};
use super::notes::Notes;
use super::request::TableRequest;
use super::table::{Column, Table, unknown_names, warn_of_text};
use super::value::DecimalMark;
use super::{MOST_OFFERED, file, jpk, quoted};
use crate::error::{arg, require};
use crate::{Error, Result, Spectrum};
use std::path::Path;

const FREQUENCY: [&str; 4] = ["f", "freq", "frequency", "frequencies"];
const POWER: [&str; 7] = ["psd", "power", "spectrum", "spectral", "density", "p", "sxx"];
const AMPLITUDE: [&str; 2] = ["asd", "sqrt"];
const AVERAGES: [&str; 8] = ["n", "averages", "avg", "navg", "count", "block", "blocks", "points"];
const POSITION: [&str; 8] = ["x", "y", "z", "position", "signal", "voltage", "deflection", "displacement"];
/// A density in these is not one per hertz.
const OTHER_DENSITIES: [&str; 7] = ["db", "dbv", "dbm", "dbc", "khz", "mhz", "rad"];
/// A table this narrow is read whatever its names are.
const MOST_COLUMNS: usize = 16;
/// Times are rounded in a file, so a sample may lie this many steps from its even place.
const JITTER: f64 = 0.6;
/// Thermal motion is sampled faster than this many times a second, so times that are slower may not be in seconds.
const SLOW_RATE: f64 = 1e3;

/// What to tell [`Spectrum::read`]. Whatever is left out is worked out from the file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SpectrumOptions {
    /// The name of the column to read, where there are several, or its number from 1.
    pub column: Option<String>,
    /// The samples per second, for a time series that has no times.
    pub sample_rate: Option<f64>,
    /// How many periodogram values each point of a spectrum is the mean of.
    pub averages: Option<f64>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
}

/// What a column's name says that it holds.
#[derive(Clone, Copy, PartialEq)]
enum ColumnRole {
    Frequency,
    Time,
    Averages,
    Power,
    Position,
}

fn role_of(name: &str) -> Option<ColumnRole> {
    let words = Words::new(name);
    let has = |choices: &[&str]| words.name.iter().any(|word| choices.contains(&word.as_str()));
    let is_per_hertz = words.has(&["/", "per"]) && words.has(&["hz"]);
    if has(&POWER) || has(&AMPLITUDE) || is_per_hertz || words.name.first().is_some_and(|word| word == "s") {
        Some(ColumnRole::Power)
    } else if has(&FREQUENCY) || words.name == ["hz"] || has(&["omega"]) {
        Some(ColumnRole::Frequency)
    } else if has(&TIME) {
        Some(ColumnRole::Time)
    } else if has(&AVERAGES) {
        Some(ColumnRole::Averages)
    } else {
        has(&POSITION).then_some(ColumnRole::Position)
    }
}

impl Spectrum {
    /// Reads a one-sided power spectrum per hertz, or a time series, as text or a workbook, or JPK's .tnd. [`Spectrum::notes`] then says
    /// what was decided.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the file cannot be read, is past the limits on size,
    /// or is ambiguous. The message then names the option that settles it.
    pub fn read(path: impl AsRef<Path>, options: &SpectrumOptions) -> Result<Self> {
        options.sample_rate.map_or(Ok(()), |rate| arg("sample_rate").positive(rate))?;
        let request = TableRequest {
            is_wanted: |name| role_of(name).is_some(),
            most_unnamed: MOST_COLUMNS,
            is_complete: |_| true,
            infer_names: |_| None,
            columns: None,
            decimal_mark: options.decimal_mark,
            sheet: options.sheet.as_deref(),
        };
        let path = path.as_ref();
        let spectrum = file::read_table(path, &request).and_then(|table| interpret(&table, options));
        spectrum.map_err(|error| error.within(super::file_name(path)))
    }
}

fn interpret(table: &Table, options: &SpectrumOptions) -> Result<Spectrum> {
    let mut notes = table.notes.clone();
    let role = |column: &Column| role_of(&column.name);
    table.columns.first().filter(|first| role(first).is_some()).map_or(Ok(()), Column::require_numbers)?;
    let columns: Vec<&Column> = table.columns.iter().filter(|column| column.has_values()).collect();
    let named = |wanted: ColumnRole| columns.iter().copied().find(|column| role(column) == Some(wanted));
    let unnamed_axis = match columns[..] {
        [first, _, ..] if role(first).is_none() && first.values.is_sorted() => Some(first),
        _ => None,
    };
    let axis = named(ColumnRole::Frequency).or(named(ColumnRole::Time)).or(unnamed_axis);
    let is_signal = |column: &&Column| {
        let is_axis = axis.is_some_and(|axis| std::ptr::eq(axis, *column));
        !is_axis && matches!(role(column), None | Some(ColumnRole::Power | ColumnRole::Position))
    };
    let signal = chosen_signal(columns.iter().copied().filter(is_signal).collect(), table, options)?;
    let is_spectrum = axis.is_some_and(|axis| match (role(axis), role(signal)) {
        (Some(of_axis), _) => of_axis == ColumnRole::Frequency,
        (None, Some(of_signal)) => of_signal == ColumnRole::Power,
        (None, None) => {
            let is_positive = !signal.values.iter().any(|&value| value < 0.0);
            let what = if is_positive { "frequency and power" } else { "time and position" };
            notes.assume(format!("the columns' names say nothing, so they are taken as {what}"));
            is_positive
        }
    });
    warn_of_text(axis.into_iter().chain([signal]));
    let mut spectrum = match axis.filter(|_| is_spectrum) {
        Some(frequency) => {
            notes.say(format!("The column {} is read as a one-sided power spectrum.", quoted(&signal.name)));
            from_powers(frequency, signal, named(ColumnRole::Averages), options)?
        }
        None => {
            let rate = sample_rate(axis, table, options, &mut notes)?;
            notes.say(format!(
                "The column {} is read as a time series, at {rate} samples a second.",
                quoted(&signal.name)
            ));
            if let Some(row) = signal.values.iter().position(|value| value.is_nan()) {
                require!(
                    false,
                    "line {}: a sample is missing, and a spectrum needs an unbroken series",
                    table.lines[row]
                );
            }
            Spectrum::from_series(&signal.values, rate)?
        }
    };
    let words = Words::new(&signal.name);
    let mut metres = words.scale(&LENGTH_UNITS);
    if let Some(metres) = metres {
        notes.say(format!("Its name gives its unit as {metres:e} m."));
    } else if is_jpk(table) && words.has(&["v"]) {
        metres = jpk::calibration(&table.remarks, &mut notes);
    }
    spectrum.set_origin(metres, notes.deliver());
    Ok(spectrum)
}

fn is_jpk(table: &Table) -> bool {
    jpk::column_names(&table.remarks).is_some()
}

/// Whether a column only counts the rows. With no name, that is what pandas writes for its index.
fn is_count(column: &Column) -> bool {
    let first = column.values[0];
    Words::new(&column.name).has(&COUNTS)
        || matches!(first, 0.0 | 1.0)
            && column.values.iter().zip(0..).all(|(&value, row)| value == first + f64::from(row))
}

/// The one of the `signals` that is to be read: the user's choice, JPK's average, or the only one with a telling
/// name.
fn chosen_signal<'a>(
    mut signals: Vec<&'a Column>,
    table: &Table,
    options: &SpectrumOptions,
) -> Result<&'a Column> {
    let names: Vec<String> = signals.iter().take(MOST_OFFERED).map(|column| quoted(&column.name)).collect();
    if let Some(name) = &options.column {
        let numbered =
            name.parse::<usize>().ok().and_then(|number| table.columns.get(number.checked_sub(1)?));
        let is_named = |column: &Column| {
            column.name.eq_ignore_ascii_case(name) || Words::new(&column.name).name == Words::new(name).name
        };
        let numbered = numbered.filter(|_| !table.columns.iter().any(is_named));
        signals.retain(|column| numbered.map_or(is_named(column), |own| std::ptr::eq(own, *column)));
        require!(!signals.is_empty(), "`column` = {}: the file has {}", quoted(name), names.join(", "));
    } else if is_jpk(table) {
        signals.sort_by_key(|column| !column.name.starts_with(jpk::AVERAGED));
        signals.truncate(1);
    } else if signals.iter().any(|column| role_of(&column.name).is_some()) {
        signals.retain(|column| role_of(&column.name).is_some());
    }
    require!(
        signals.len() < 2,
        "the file has several signals, {}; choose one by its name or its number with `column`",
        names.join(", ")
    );
    let nothing =
        || Error::InvalidArgument(unknown_names(table.columns.iter().map(|column| column.name.as_str())));
    signals.pop().ok_or_else(nothing)
}

fn from_powers(
    frequency: &Column,
    power: &Column,
    averages: Option<&Column>,
    options: &SpectrumOptions,
) -> Result<Spectrum> {
    let words = Words::new(&frequency.name);
    let is_angular = words.has(&["omega", "rad"]);
    let name = quoted(&frequency.name);
    let hertz = match words.unit_among(&FREQUENCY_UNITS) {
        Unit::Named(hertz) => hertz,
        _ if is_angular => 1.0 / std::f64::consts::TAU,
        Unit::Unknown if words.unit != ["1", "/", "s"] => {
            return Err(Error::InvalidArgument(format!("the unit of {name} is not known; write it in Hz")));
        }
        _ => 1.0,
    };
    require!(
        role_of(&frequency.name).is_some() || power.name.is_empty() || !is_count(frequency),
        "the first column, {name}, only counts the rows; a spectrum needs one of frequencies, such as frequency_hz"
    );
    require!(
        !Words::new(&power.name).has(&OTHER_DENSITIES),
        "{} is not a plain density per hertz; convert it",
        quoted(&power.name)
    );
    let is_amplitude = Words::new(&power.name).has(&AMPLITUDE) || power.name.contains('√');
    // The value at zero frequency is the signal's offset.
    let mut rows: Vec<usize> = (0..power.values.len())
        .filter(|&row| frequency.values[row] > 0.0 && !power.values[row].is_nan())
        .collect();
    rows.sort_by(|&a, &b| frequency.values[a].total_cmp(&frequency.values[b]));
    let of_rows = |value: &dyn Fn(usize) -> f64| rows.iter().map(|&row| value(row)).collect::<Vec<f64>>();
    let averages = match options.averages {
        Some(averages) => Some(vec![averages; rows.len()]),
        None => averages.map(|column| of_rows(&|row| column.values[row])),
    };
    let power = of_rows(&|row| power.values[row].powi(if is_amplitude { 2 } else { 1 }));
    Spectrum::new(&of_rows(&|row| hertz * frequency.values[row]), &power, averages.as_deref())
}

fn sample_rate(
    time: Option<&Column>,
    table: &Table,
    options: &SpectrumOptions,
    notes: &mut Notes,
) -> Result<f64> {
    if let Some(rate) = options.sample_rate {
        return Ok(rate);
    }
    let no_times =
        || Error::InvalidArgument("the file has neither frequencies nor times; give `sample_rate`".into());
    let time = time.ok_or_else(no_times)?;
    let Column { name, values, .. } = time;
    if let Some(row) = values.iter().position(|value| value.is_nan()) {
        require!(false, "line {}: the time is missing; fill it in, or give `sample_rate`", table.lines[row]);
    }
    let step = (values[values.len() - 1] - values[0]) / (values.len() - 1) as f64;
    let is_even = |row: usize| (values[row] - values[0] - row as f64 * step).abs() < JITTER * step;
    if let Some(row) = (0..values.len()).find(|&row| !is_even(row)) {
        require!(
            false,
            "line {}: the times are not evenly spaced; if they are only rounded, give `sample_rate`",
            table.lines[row]
        );
    }
    let is_named_time = role_of(name) == Some(ColumnRole::Time);
    let seconds = match Words::new(name).unit_of_time() {
        _ if time.is_clock => 1.0,
        Unit::Named(seconds) => seconds,
        Unit::Unnamed if !is_count(time) && (is_named_time || name.is_empty()) => {
            if !is_named_time || step * SLOW_RATE >= 1.0 {
                let name = if is_named_time { quoted(name) } else { "the first column".into() };
                notes.assume(format!(
                    "{name} names no unit, and is taken as seconds; `sample_rate` changes that"
                ));
            }
            1.0
        }
        _ => {
            return Err(Error::InvalidArgument(format!(
                "the column {} counts the rows, or is in a unit that is not known; give `sample_rate`",
                quoted(name)
            )));
        }
    };
    Ok(1.0 / (step * seconds))
}
