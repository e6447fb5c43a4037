//! The times of a QCM-D file, in seconds: from numbers in some unit, from times of day, or from dates.

use super::dates::{DAY, DateOrder};
use super::labelled::Labelled;
use super::names::{Unit, Words};
use super::notes::Notes;
use super::quoted;
use super::table::{Column, Table};
use crate::error::require;
use crate::{Error, Result};
use std::ops::Range;

/// A count of seconds since 1970 has ten digits. A larger number is in some smaller unit.
const MOST_SECONDS: f64 = 1e11;
/// A spreadsheet writes the days of the years 1970 to 2100 as these numbers.
const SERIAL_DAYS: Range<f64> = 25_569.0..73_051.0;
/// No instrument reads all its overtones in under this many seconds.
const SHORTEST_INTERVAL: f64 = 0.005;
/// Readings that follow each other within this many seconds are one unbroken run, whose dates leave no doubt.
const UNBROKEN: f64 = 3600.0;
/// An instrument may start its file with so many stale readings, from before its clock was reset.
const MOST_STALE_ROWS: usize = 3;
/// Readings count as stale only if this many times as many follow them.
const FRESH_FOR_EACH_STALE: usize = 4;

/// A sensor's column of times, with the column of their dates if the file has one.
pub(super) struct Clock<'a> {
    time: &'a Labelled<'a>,
    date: Option<&'a Column>,
}

/// The times that a column of dates gives if it is read in one order.
struct DatedTimes {
    order: DateOrder,
    time: Vec<f64>,
}

impl DatedTimes {
    fn longest_gap(&self) -> f64 {
        self.time.windows(2).map(|pair| (pair[1] - pair[0]).abs()).fold(0.0, f64::max)
    }

    fn is_ordered(&self) -> bool {
        self.time.is_sorted() || self.time.is_sorted_by(|a, b| a >= b)
    }
}

fn is_date_alone(column: &Column) -> bool {
    let mut days = column.values.iter().chain(&column.month_first).filter(|value| !value.is_nan());
    column.is_clock && days.clone().next().is_some() && days.all(|value| *value >= DAY && value % DAY == 0.0)
}

fn is_time_of_day(column: &Column) -> bool {
    column.is_clock && column.month_first.is_empty() && !column.values.iter().any(|value| *value >= DAY)
}

impl<'a> Clock<'a> {
    /// Chooses the sensor's own time, or else the nearest time before its first column, which is at `first_place`. A
    /// number is better than a time of day, and a time of day is better than a date alone.
    pub fn choose(
        candidates: impl Iterator<Item = &'a Labelled<'a>> + Clone,
        sensor: u32,
        first_place: usize,
    ) -> Option<Self> {
        // A number under "date" is a code for the day, in no known unit.
        let candidates = candidates.filter(|own| own.column.is_clock || !own.label.is_date);
        // The gravest fault comes first.
        let faults = |Labelled { column, label, place }: &&Labelled<'_>| {
            let is_empty = (0..column.values.len()).all(|row| column.is_missing(row));
            let is_foreign = label.sensor.is_some_and(|other| other != sensor);
            let has_no_scale = !column.is_clock && label.unit == Unit::Unknown;
            let closeness = (*place > first_place, place.abs_diff(first_place));
            (
                is_empty,
                is_foreign,
                has_no_scale,
                column.is_clock,
                is_date_alone(column),
                label.strangeness,
                closeness,
            )
        };
        let time = candidates.clone().min_by_key(faults)?;
        let date = candidates
            .filter(|own| is_time_of_day(time.column) && is_date_alone(own.column))
            .min_by_key(faults);
        Some(Self { time, date: date.map(|date| date.column) })
    }

    pub fn columns(&self) -> impl Iterator<Item = &'a Column> {
        [self.time.column].into_iter().chain(self.date)
    }

    /// The rows that hold something of a sensor's `own` columns, in the order of time, and their times.
    pub fn timed_rows(
        &self,
        table: &Table,
        own: &[&Labelled<'_>],
        time_unit: Option<f64>,
        notes: &mut Notes,
    ) -> Result<(Vec<usize>, Vec<f64>)> {
        let column = self.time.column;
        column.require_numbers()?;
        let has_data = |row: usize| own.iter().any(|own| !own.column.is_missing(row));
        let has_time = |row: usize| self.columns().all(|column| !column.is_missing(row));
        let mut rows: Vec<usize> =
            (0..table.lines.len()).filter(|&row| has_time(row) && has_data(row)).collect();
        // A sensor that stopped before the others is padded with zeros.
        let is_padding = |row: usize| {
            own.iter().chain([&self.time]).all(|own| own.column.values[row].abs().max(0.0) == 0.0)
        };
        rows.truncate(rows.iter().rposition(|&row| !is_padding(row)).map_or(0, |last| last + 1));
        require!(!rows.is_empty(), "no row has both a time, under {}, and a frequency", quoted(&column.name));

        let mut time = if column.is_clock {
            self.moments(&rows, notes)?
        } else {
            self.numbers(&rows, time_unit, notes)?
        };
        if time.is_sorted_by(|a, b| a >= b) && time[0] > time[time.len() - 1] {
            rows.reverse();
            time.reverse();
        }
        let goes_back =
            |time: &[f64]| time.windows(2).position(|pair| pair[1] < pair[0]).map(|before| before + 1);
        if let Some(stale) = goes_back(&time)
            && stale <= MOST_STALE_ROWS
            && FRESH_FOR_EACH_STALE * stale <= time.len() - stale
        {
            notes.say(format!(
                "The rows before line {} are left out, since the time starts again there.",
                table.lines[rows[stale]]
            ));
            rows.drain(..stale);
            time.drain(..stale);
        }
        if column.is_clock {
            let start = time[0];
            time.iter_mut().for_each(|time| *time -= start);
        }
        if let Some(row) = goes_back(&time) {
            let line = table.lines[rows[row]];
            require!(
                false,
                "line {line}: the time goes back, to {} s; sort the rows, or split the runs",
                time[row]
            );
        }
        Ok((rows, time))
    }

    /// The seconds in these `rows` of a column of plain numbers.
    fn numbers(&self, rows: &[usize], time_unit: Option<f64>, notes: &mut Notes) -> Result<Vec<f64>> {
        let Labelled { column, label, .. } = self.time;
        let name = quoted(&column.name);
        let (first, last) = (column.values[rows[0]], column.values[rows[rows.len() - 1]]);
        let is_too_quick = (last - first).abs() < SHORTEST_INTERVAL * (rows.len() - 1) as f64;
        let may_be_days = SERIAL_DAYS.contains(&first)
            && (is_too_quick || Words::new(&column.name).has(&["stamp", "timestamp"]));
        let unit = match (time_unit, label.unit) {
            (Some(unit), _) | (None, Unit::Named(unit)) => {
                notes.say(format!("The time, {name}, is in units of {unit} s."));
                unit
            }
            (None, Unit::Unnamed) if first.abs() < MOST_SECONDS && !may_be_days => {
                let how = "names no unit, and is taken as seconds; `time_unit` changes that";
                notes.say(format!("The time, {name}, {how}."));
                if label.strangeness > 0 {
                    notes.assume(format!("{name} has a word that is not known, but {how}"));
                }
                1.0
            }
            (None, _) => {
                return Err(Error::InvalidArgument(format!(
                    "the unit of {name} is not known; give it with `time_unit`"
                )));
            }
        };
        Ok(rows.iter().map(|&row| column.values[row] * unit).collect())
    }

    /// The seconds in these `rows` of a column of dates or times of day.
    fn moments(&self, rows: &[usize], notes: &mut Notes) -> Result<Vec<f64>> {
        let name = quoted(&self.time.column.name);
        let dated =
            self.date.map_or(String::new(), |date| format!(" with its dates in {}", quoted(&date.name)));
        notes.say(format!("The time, {name}, is a clock{dated}, and counts from its first row."));
        let read = |order: DateOrder| -> Vec<f64> {
            rows.iter().map(|&row| self.columns().map(|column| column.value(row, order)).sum()).collect()
        };
        if self.columns().all(is_time_of_day) {
            // A clock that goes back by over half a day has passed midnight.
            let mut time = read(DateOrder::DayFirst);
            for i in 1..time.len() {
                time[i] += DAY * ((time[i - 1] - time[i]) / DAY).round().max(0.0);
            }
            return Ok(time);
        }
        // 01/02 may be either of two days. The other dates may rule one out, and otherwise the shorter run is likelier.
        let orders = [DateOrder::DayFirst, DateOrder::MonthFirst];
        let mut readings = Vec::from(orders.map(|order| DatedTimes { order, time: read(order) }));
        readings.retain(|reading| !reading.time.iter().any(|time| time.is_nan()));
        require!(!readings.is_empty(), "some dates under {name} have the day first, and others the month");
        if readings.iter().any(DatedTimes::is_ordered) {
            readings.retain(DatedTimes::is_ordered);
        }
        readings.sort_by(|a, b| a.longest_gap().total_cmp(&b.longest_gap()));
        if let [best @ DatedTimes { time, order }, DatedTimes { time: other, .. }] = &readings[..]
            && best.longest_gap() > UNBROKEN
            && time.iter().zip(other).any(|(a, b)| (a - time[0] - (b - other[0])).abs() > UNBROKEN)
        {
            let first = if *order == DateOrder::DayFirst { "day" } else { "month" };
            notes.assume(format!(
                "the dates are read with the {first} first, which gives the shorter run; write them as 2026-01-31 to be sure"
            ));
        }
        Ok(readings.swap_remove(0).time)
    }
}
