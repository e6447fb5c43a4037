//! The columns of a QCM-D file with what their names say, and the choice among those that hold the same subject.

use super::instruments::Program;
use super::names::{Label, Signal};
use super::table::{Column, Table};
use std::collections::{HashMap, HashSet};

/// A column with what its name says.
pub(super) struct Labelled<'a> {
    pub column: &'a Column,
    pub label: Label,
    /// Its index in the table.
    pub place: usize,
}

/// The columns whose names are understood.
pub(super) struct LabelledColumns<'a> {
    /// The plainest column for each signal of each overtone and sensor.
    pub chosen: Vec<Labelled<'a>>,
    /// The columns that repeat a chosen one, as absolute values where that has shifts or the other way round.
    pub spare: Vec<Labelled<'a>>,
}

/// Where names repeat with no sensor in them, each repeat is taken as the next sensor.
pub(super) fn labelled(table: &Table, program: Program) -> LabelledColumns<'_> {
    let all = table.columns.iter().enumerate();
    let mut all: Vec<Labelled<'_>> = all
        .filter_map(|(place, column)| Some(Labelled { column, label: Label::new(&column.name)?, place }))
        .collect();
    let subject = |label: &Label| (label.signal, label.number, label.sensor);
    let mut plainest = HashMap::new();
    for Labelled { label, .. } in &all {
        let least = plainest.entry(subject(label)).or_insert(label.strangeness);
        *least = label.strangeness.min(*least);
    }
    all.retain(|Labelled { label, .. }| {
        label.signal == Signal::Time || label.strangeness == plainest[&subject(label)]
    });
    // rheoQCM's shifts count from the bare crystal, so none of its absolute values can stand beside them. Another
    // program's shifts say less than its absolute values, and serve only for want of those.
    let filled = || all.iter().filter(|own| own.column.has_values());
    let subjects = |is_shift: bool| -> HashSet<_> {
        filled().filter(|own| own.label.is_shift == is_shift).map(|own| subject(&own.label)).collect()
    };
    let (shifts, absolute) = (subjects(true), subjects(false));
    let is_spare = |label: &Label| match (label.signal, label.is_shift) {
        (Signal::Time, _) => false,
        (_, is_shift) if program == Program::RheoQcm && !shifts.is_empty() => !is_shift,
        (_, true) => absolute.contains(&subject(label)),
        (_, false) => shifts.contains(&subject(label)) && !absolute.contains(&subject(label)),
    };
    let (spare, mut chosen): (Vec<_>, Vec<_>) = all.into_iter().partition(|own| is_spare(&own.label));
    let mut repeats = HashMap::new();
    for Labelled { label, .. } in &mut chosen {
        if label.signal != Signal::Time && label.sensor.is_none() {
            label.sensor = Some(*repeats.entry(subject(label)).and_modify(|count| *count += 1).or_insert(1));
        }
    }
    LabelledColumns { chosen, spare }
}
