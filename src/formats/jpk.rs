//! JPK's thermal tunes (.tnd), which name their columns and give their calibration in remarks above the numbers.

use super::names::{LENGTH_UNITS, Words};
use super::notes::Notes;
use super::numbers;
use super::quoted;
use super::value::Value;

/// How the name of the averaged spectrum starts, which JPK itself fits. The column before it holds only the last of
/// the spectra that were averaged.
pub(super) const AVERAGED: &str = "average";
/// The remarks that a user will want beside a fit.
const WORTH_REPEATING: [&str; 5] =
    ["spring constant", "parameter.f", "parameter.Q", "settings.temperature", "cantilever.correction factor"];

/// What follows `key` and a colon.
fn remark<'a>(remarks: &'a [String], key: &str) -> Option<&'a str> {
    remarks.iter().find_map(|line| Some(line.strip_prefix(key)?.strip_prefix(':')?.trim()))
}

/// The columns' names with their units, if these are the `remarks` of such a file.
pub(super) fn column_names(remarks: &[String]) -> Option<Vec<String>> {
    let in_quotes = |key| remark(remarks, key).map(|list| list.split('\'').skip(1).step_by(2));
    let names =
        in_quotes("Channels")?.zip(in_quotes("Units")?).map(|(name, unit)| format!("{name} [{unit}]"));
    Some(names.collect::<Vec<_>>()).filter(|names| !names.is_empty())
}

/// The metres for each volt, if the file gives them. JPK's own results go into the `notes`.
pub(super) fn calibration(remarks: &[String], notes: &mut Notes) -> Option<f64> {
    let known =
        WORTH_REPEATING.iter().filter_map(|key| Some(format!("{key} {}", quoted(remark(remarks, key)?))));
    let known: Vec<String> = known.collect();
    if !known.is_empty() {
        notes.say(format!("JPK's header has {}; a fit uses none of those.", known.join(", ")));
    }
    let text = remark(remarks, "sensitivity")?;
    let metres = text.split_once(' ').and_then(|(number, unit)| {
        let (Value::Number(number, _) | Value::Doubtful(number, _)) = numbers::parse(number) else {
            return None;
        };
        let unit = Words::new(unit);
        Some(number * unit.scale(&LENGTH_UNITS)?).filter(|metres| *metres > 0.0 && unit.has(&["v"]))
    });
    match metres {
        Some(metres) => notes.say(format!("Its header gives the sensitivity as {metres:.5e} m/V.")),
        None => {
            notes.assume(format!("the sensitivity {} is not understood, so it is not used", quoted(text)))
        }
    }
    metres
}
