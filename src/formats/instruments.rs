//! What some programs' files mean but do not say.

use super::names::{Label, Signal, Words};
use super::numbers;
use super::value::Value;
use crate::measure::LEAST_RESONANCE;

/// A program that is known by the names of its columns.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Program {
    /// Its `delf` and `delg` are Δf and ΔΓ in hertz, not divided by n, and count from the bare crystal.
    RheoQcm,
    /// openQCM NEXT. Its "Dissipation" is the width of a peak in MHz, taken 0.3 dB below the top.
    OpenQcmNext,
    /// openQCM Q-1. Its "Dissipation" is the width of a peak at 0.707 of the top, over f. The NEXT writes the same names
    /// when it follows only one overtone.
    OpenQcmSingle,
    Other,
}

impl Program {
    pub fn of(header: &[String]) -> Self {
        let has = |name: &str| header.iter().any(|own| Words::new(own).name == Words::new(name).name);
        let labels = || header.iter().filter_map(|name| Label::new(name));
        let dissipations = labels().filter(|label| label.signal == Signal::Dissipation).count();
        let has_rheoqcm_names =
            |n: &str| ["f", "g", "delf", "delg"].iter().all(|name| has(&format!("{name}{n}")));
        if has("queue_id") || ["1", "3", "5"].into_iter().any(has_rheoqcm_names) {
            Self::RheoQcm
        } else if has("Frequency_0") && has("Dissipation_0")
            || has("Relative_time") && has("Date") && dissipations > 1
        {
            Self::OpenQcmNext
        } else if has("Relative_time") && has("Resonance_Frequency") {
            Self::OpenQcmSingle
        } else {
            Self::Other
        }
    }
}

/// Names for the columns of a log with no header, from one `row`. That needs a time of day and one absolute
/// frequency, as openQCM's Wi2 writes, since nothing else shows what it is.
pub(super) fn names_for_log(row: &[String]) -> Option<Vec<String>> {
    let name = |cell: &String| match numbers::parse(cell) {
        Value::Date { .. } if !cell.contains(':') => "date",
        Value::Date { .. } | Value::Clock(_) => "time",
        Value::Number(number, _) if number > LEAST_RESONANCE => "f",
        _ => "-",
    };
    let names: Vec<&str> = row.iter().map(name).collect();
    let is_single = |name: &str| names.iter().filter(|own| **own == name).count() == 1;
    (is_single("time") && is_single("f")).then(|| names.into_iter().map(String::from).collect())
}
