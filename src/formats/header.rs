//! Finds the names of a table's columns, and its first row of numbers.

use super::numbers;
use super::request::TableRequest;
use super::value::Value;

/// The header is sought among this many rows.
pub(super) const HEAD_ROWS: usize = 200;
/// A longer cell is a remark, and no column's name.
pub(super) const LONGEST_NAME: usize = 120;

/// Which of a file's first rows names the columns, and where the numbers begin.
pub(super) struct Header {
    pub names: Vec<String>,
    /// The index of the first row of numbers.
    pub first_row: usize,
    /// How many of the names are wanted.
    pub wanted: usize,
    /// Whether the names were worked out from the numbers.
    pub is_inferred: bool,
}

/// Whether numbers outweigh text in a row. An export may lead with a date, and end with a remark.
fn holds_numbers(row: &[String]) -> bool {
    let values: Vec<Value> = row.iter().map(|cell| numbers::parse(cell)).collect();
    let numbers = values.iter().filter(|value| value.is_numeric()).count();
    numbers > 0 && numbers >= values.iter().filter(|&&value| value == Value::Text).count()
}

impl Header {
    /// The header among a file's first rows, its `head`. There is none if no row holds numbers.
    pub fn find(head: &[Vec<String>], request: &TableRequest<'_>) -> Option<Self> {
        let is_numeric: Vec<bool> = head.iter().map(|row| holds_numbers(row)).collect();
        let wanted = |names: &[String]| names.iter().filter(|name| (request.is_wanted)(name)).count();
        let renamed = |header: Self, names: Vec<String>| Self { wanted: wanted(&names), names, ..header };
        if let Some(names) = request.columns {
            return Self::unnamed(head, &is_numeric).map(|header| renamed(header, names.to_vec()));
        }
        let under = |index: usize| {
            let first_row = (index + 1..head.len()).find(|&row| is_numeric[row])?;
            let mut names = head[index].clone();
            // Units may have a row of their own.
            if let Some(units) =
                head[index + 1..first_row].iter().find(|row| width(row) >= width(&names).min(2))
            {
                for (name, unit) in names.iter_mut().zip(units).filter(|(_, unit)| !unit.is_empty()) {
                    *name = format!("{name} [{unit}]");
                }
            }
            Some(Self { wanted: wanted(&names), names, first_row, is_inferred: false })
        };
        let candidates = (0..head.len()).filter(|&row| !is_numeric[row] && wanted(&head[row]) > 0);
        let named = candidates.filter_map(under).max_by_key(|header| header.wanted);
        // A title such as "Frequency sweep" is no header: its numbers have other columns.
        let fits =
            |header: &Self| header.wanted > 1 || width(&head[header.first_row]) == width(&header.names);
        named.filter(fits).or_else(|| {
            let header = Self::unnamed(head, &is_numeric)?;
            Some(match head[header.first_row..].iter().find_map(|row| (request.infer_names)(row)) {
                Some(names) => Self { is_inferred: true, ..renamed(header, names) },
                None => header,
            })
        })
    }

    /// The longest run of numbers, under whatever names stand above it.
    fn unnamed(head: &[Vec<String>], is_numeric: &[bool]) -> Option<Self> {
        let filled: Vec<usize> = (0..head.len()).filter(|&row| width(&head[row]) > 0).collect();
        let runs = filled.chunk_by(|&a, &b| is_numeric[a] == is_numeric[b]);
        let first_row = runs.filter(|run| is_numeric[run[0]]).max_by_key(|run| run.len())?[0];
        let columns = width(&head[first_row]);
        let above = filled.iter().rfind(|&&row| row < first_row).map(|&row| &head[row]);
        let names = above.filter(|names| width(names) == columns).cloned();
        Some(Self {
            names: names.unwrap_or(vec![String::new(); columns]),
            first_row,
            wanted: 0,
            is_inferred: false,
        })
    }
}

/// The number of cells up to the last that is not empty.
pub(super) fn width(row: &[String]) -> usize {
    row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// A cell of one of the first rows, trimmed and cut to the length of a name.
pub(super) fn head_cell(cell: &str) -> String {
    numbers::trimmed(&cell.chars().take(LONGEST_NAME).collect::<String>()).into()
}
