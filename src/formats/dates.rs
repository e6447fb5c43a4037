//! Dates and times of day, as instruments and spreadsheets write them.

use super::value::Value;
use chrono::{Datelike, Month, NaiveDate, Weekday};

/// The seconds in a day.
pub(super) const DAY: f64 = 86400.0;
/// The hours from midnight to noon.
const NOON: f64 = 12.0;
/// A year of two digits is in this century. Only the lengths of its months matter.
const CENTURY: u32 = 2000;
/// Dates count from this day of the calendar, the last of 1899, so that their seconds keep their microseconds.
const FIRST_DAY: i32 = 693_595;
/// Words beside a date that add nothing, or have been read with the time of day.
const BESIDE_A_DATE: [&str; 5] = ["am", "pm", "utc", "gmt", "z"];

/// Whether a date such as 01/02/2026 has its day or its month first.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// A date, a time of day, or both. `None` if any part of the `text` is not understood, so that no date is dropped.
pub(super) fn parse(text: &str) -> Option<Value> {
    let text = without_iso_mark(text);
    let (clocks, others): (Vec<&str>, Vec<&str>) =
        text.split([' ', '_']).partition(|word| word.contains(':'));
    let words: Vec<&str> = others
        .iter()
        .filter(|word| clocks.is_empty() || zone(word).is_none())
        .flat_map(|word| word.split(['-', '/', '.', ',']))
        .filter(|word| !word.is_empty() && !BESIDE_A_DATE.contains(word) && word.parse::<Weekday>().is_err())
        .collect();
    let half_starts = text.ends_with("am").then_some(0.0).or(text.ends_with("pm").then_some(NOON));
    let ahead = |word: &&str| zone(word).filter(|_| !clocks.is_empty());
    let seconds = match clocks[..] {
        [] => 0.0,
        [clock] | [clock, _] if clocks[1..].iter().all(|word| zone(word).is_some()) => {
            time_of_day(clock, half_starts, !words.is_empty())?
                - clocks[1..].iter().chain(&others).find_map(ahead).unwrap_or(0.0)
        }
        _ => return None,
    };
    if words.is_empty() {
        return (!clocks.is_empty()).then_some(Value::Clock(seconds));
    }
    let at = |order| day_number(&words, order, !clocks.is_empty()).map(|day| day * DAY + seconds);
    let (day_first, month_first) = (at(DateOrder::DayFirst), at(DateOrder::MonthFirst));
    day_first.or(month_first).map(|_| Value::Date { day_first, month_first })
}

/// In lower case, with a blank for the T that joins a date to its time.
fn without_iso_mark(text: &str) -> String {
    let mut text = text.to_ascii_lowercase();
    let is_mark = |three: &[u8]| three[1] == b't' && three[0].is_ascii_digit() && three[2].is_ascii_digit();
    if let Some(place) = text.as_bytes().windows(3).position(is_mark) {
        text.replace_range(place + 1..place + 2, " ");
    }
    text
}

/// The seconds by which a zone such as +02:00, +0200 or +02 is ahead.
fn zone(word: &str) -> Option<f64> {
    let digits = word.strip_prefix(['+', '-'])?.replace(':', "");
    let number = f64::from(digits.parse::<u16>().ok().filter(|_| matches!(digits.len(), 2 | 4))?);
    let minutes =
        if digits.len() == 2 { 60.0 * number } else { 60.0 * (number / 100.0).floor() + number % 100.0 };
    Some(if word.starts_with('-') { -60.0 } else { 60.0 } * minutes)
}

/// The seconds in h:m:s, less any zone. With AM or PM, `half_starts` is the hour at which that half of the day
/// starts. Two numbers could be m:s, so they are refused unless they follow a date or come before AM or PM.
fn time_of_day(word: &str, half_starts: Option<f64>, has_date: bool) -> Option<f64> {
    let word = word.trim_end_matches(['a', 'p', 'm', 'z']).replace(',', ".");
    let (clock, ahead) = match word.find(['+', '-']) {
        Some(place) => (&word[..place], zone(&word[place..])?),
        None => (&word[..], 0.0),
    };
    let parts: Vec<f64> = clock.split(':').map(|part| part.parse().ok()).collect::<Option<_>>()?;
    let [hours, minutes, seconds] = match parts[..] {
        [hours, minutes, seconds] => [hours, minutes, seconds],
        [hours, minutes] if has_date || half_starts.is_some() => [hours, minutes, 0.0],
        _ => return None,
    };
    let hours = half_starts.map_or(hours, |start| start + hours % NOON);
    Some((hours * 60.0 + minutes) * 60.0 + seconds - ahead).filter(|seconds| seconds.is_finite())
}

/// The days from [`FIRST_DAY`] to the date in `words`. The `order` plays no part where the year comes first or the
/// month is named.
fn day_number(words: &[&str], order: DateOrder, has_clock: bool) -> Option<f64> {
    let number = |word: &str| word.parse::<u32>().ok();
    let month = |word: &str| word.parse::<Month>().ok().map(|month| month.number_from_month());
    let day = |year: &str, month: Option<u32>, day: &str| {
        let year = match year.len() {
            2 => CENTURY + number(year)?,
            4 => number(year)?,
            _ => return None,
        };
        let date = NaiveDate::from_ymd_opt(year as i32, month?, number(day)?)?;
        Some(f64::from(date.num_days_from_ce() - FIRST_DAY))
    };
    match *words {
        // Such as 20260131, which without a time of day is just a number.
        [all] if has_clock && all.len() == 8 && all.is_ascii() => {
            day(&all[..4], number(&all[4..6]), &all[6..])
        }
        [year, second, third] if year.len() == 4 && number(year).is_some() => {
            day(year, number(second).or(month(second)), third)
        }
        [first, second, year] if month(first).is_some() => day(year, month(first), second),
        [first, second, year] if month(second).is_some() => day(year, month(second), first),
        [first, second, year] if order == DateOrder::DayFirst => day(year, number(second), first),
        [first, second, year] => day(year, number(first), second),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_spelling_of_a_moment_gives_the_same_seconds() {
        // 25 March 2024 is 45375 days after the last of 1899, as a spreadsheet shows.
        let moment = Some(45375.0 * DAY + 13.0 * 3600.0 + 120.0);
        for text in [
            "2024-03-25 13:02:00",
            "2024-03-25T15:02:00+02:00",
            "2024-03-25 08:02:00 -0500",
            "2024/03/25 1:02 PM",
            "20240325_13:02:00Z",
            "25-Mar-24 13:02",
            "Mon Mar 25 13:02:00 2024",
            "March 25, 2024 1:02:00,0pm",
        ] {
            assert_eq!(parse(text), Some(Value::Date { day_first: moment, month_first: moment }), "{text}");
        }
        let Some(Value::Date { day_first: Some(day_first), month_first: Some(month_first) }) =
            parse("01.02.2024")
        else {
            panic!("it is a date")
        };
        assert_eq!(day_first - month_first, 30.0 * DAY);
        assert_eq!(parse("12:00:01.5 AM"), Some(Value::Clock(1.5)));
        for text in ["10:15", "day 3 10:00:00", "2024-02-30", "10:00:00:0001", "May", "1-2-3"] {
            assert_eq!(parse(text), None, "{text}");
        }
    }
}
