//! A file as named columns of numbers, whatever its encoding, separator and decimal mark.

use super::numbers::{self, DecimalMark, Value};
use super::{quoted, text};
use crate::error::require;
use crate::numerics::memory;
use crate::warning::{WarningKind, warn};
use crate::{Error, Result};
use std::io::Read;
use std::path::Path;

/// A day of four sensors at ten points a second is about this large. It also limits an unzipped workbook.
pub(super) const MOST_BYTES: u64 = 256 << 20;
/// The widest export has 106 columns for each sensor.
pub(super) const MOST_COLUMNS: usize = 4096;
/// The numbers that are kept take 8 bytes each.
const MOST_NUMBERS: usize = 30_000_000;
/// The header is sought among this many rows.
pub(super) const HEAD_ROWS: usize = 200;
/// A longer cell is a remark, and no column's name.
pub(super) const LONGEST_NAME: usize = 120;

/// What a reader looks for in a table.
pub(super) struct Request<'a> {
    /// Whether a name is that of a column to keep. The header is the row with the most of them.
    pub is_wanted: fn(&str) -> bool,
    /// Otherwise, up to this many columns are kept whatever their names.
    pub most_unnamed: usize,
    pub decimal_mark: Option<DecimalMark>,
    pub sheet: Option<&'a str>,
}

pub(super) struct Column {
    pub name: String,
    /// NaN where a cell is missing.
    pub values: Vec<f64>,
    /// Whether its cells are times of day.
    pub is_clock: bool,
}

pub(super) struct Table {
    pub columns: Vec<Column>,
    /// The file's line for each row, counted from 1.
    pub lines: Vec<usize>,
    /// What was decided, in sentences.
    pub notes: Vec<String>,
}

impl Table {
    pub fn read(path: &Path, request: &Request<'_>) -> Result<Self> {
        let bytes = read_bytes(path)?;
        require!(
            !bytes[..bytes.len().min(64)].windows(16).any(|start| start == b"Created by QSoft"),
            "this is QSoft's own binary .qsd file; export it as text or xlsx from QSoft, QTools or Dfind"
        );
        require!(
            !bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]),
            "this is an old .xls workbook, or one with a password; save it as .xlsx or as text"
        );
        if !bytes.starts_with(b"PK\x03\x04") {
            require!(request.sheet.is_none(), "`sheet` is given, but this is a text file");
            return text::read(&bytes, request);
        }
        #[cfg(feature = "xlsx")]
        return super::workbook::read(&bytes, request);
        #[cfg(not(feature = "xlsx"))]
        Err(Error::Unsupported(
            "this library was built without its xlsx feature; save the sheet as text".into(),
        ))
    }
}

fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let unreadable = |error: std::io::Error| Error::InvalidArgument(format!("it cannot be read: {error}"));
    let check = |size: u64| {
        require!(
            size <= MOST_BYTES,
            "the file is larger than the limit of {} MiB; split it",
            MOST_BYTES >> 20
        );
        Ok(())
    };
    let file = std::fs::File::open(path).map_err(unreadable)?;
    let size = file.metadata().map_err(unreadable)?.len();
    check(size)?;
    let mut bytes = memory::with_room(size as usize + 1)?;
    // A pipe has no size to check beforehand.
    file.take(MOST_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)?;
    check(bytes.len() as u64).map(|()| bytes)
}

/// Which of a file's first rows names the columns, and where the numbers begin.
pub(super) struct Header {
    pub names: Vec<String>,
    /// The index of the first row of numbers.
    pub first_row: usize,
    /// How many of the names are wanted.
    pub wanted: usize,
}

/// Whether numbers outweigh text in a row. An export may lead with a date, and end with a remark.
fn holds_numbers(row: &[String]) -> bool {
    let values: Vec<Value> = row.iter().map(|cell| numbers::parse(cell)).collect();
    let numbers = values.iter().filter(|value| value.is_numeric()).count();
    numbers > 0 && numbers >= values.iter().filter(|&&value| value == Value::Text).count()
}

impl Header {
    /// None if there are no numbers under any row.
    pub fn find(head: &[Vec<String>], request: &Request<'_>) -> Option<Self> {
        let is_numeric: Vec<bool> = head.iter().map(|row| holds_numbers(row)).collect();
        let wanted = |names: &[String]| names.iter().filter(|name| (request.is_wanted)(name)).count();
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
            Some(Self { wanted: wanted(&names), names, first_row })
        };
        let candidates = (0..head.len()).filter(|&row| !is_numeric[row] && wanted(&head[row]) > 0);
        let named = candidates.filter_map(under).max_by_key(|header| header.wanted);
        // A title such as "Frequency sweep" is no header: its numbers have other columns.
        let fits =
            |header: &Self| header.wanted > 1 || width(&head[header.first_row]) == width(&header.names);
        named.filter(fits).or_else(|| Self::unnamed(head, &is_numeric))
    }

    /// The longest run of numbers, under whatever names stand above it.
    fn unnamed(head: &[Vec<String>], is_numeric: &[bool]) -> Option<Self> {
        let filled: Vec<usize> = (0..head.len()).filter(|&row| width(&head[row]) > 0).collect();
        let runs = filled.chunk_by(|&a, &b| is_numeric[a] == is_numeric[b]);
        let first_row = runs.filter(|run| is_numeric[run[0]]).max_by_key(|run| run.len())?[0];
        let columns = width(&head[first_row]);
        let above = filled.iter().rfind(|&&row| row < first_row).map(|&row| &head[row]);
        let names = above.filter(|names| width(names) == columns).cloned();
        Some(Self { names: names.unwrap_or(vec![String::new(); columns]), first_row, wanted: 0 })
    }
}

/// The number of cells up to the last that is not empty.
pub(super) fn width(row: &[String]) -> usize {
    row.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// A cell of one of the first rows.
pub(super) fn head_cell(cell: &str) -> String {
    numbers::trimmed(&cell.chars().take(LONGEST_NAME).collect::<String>()).into()
}

/// A number such as 1,234, which is read once the whole file has shown its decimal mark.
struct Doubt {
    row: u32,
    column: u16,
    mark: DecimalMark,
}

/// Gathers the rows under a header.
pub(super) struct Builder {
    table: Table,
    /// The place of each kept column in the file.
    places: Vec<usize>,
    /// The marks that some number has proved to be decimal.
    proved: Vec<DecimalMark>,
    doubts: Vec<Doubt>,
    /// How many cells among numbers hold text, and the line and column of the first.
    unreadable: usize,
    first_unreadable: Option<(usize, usize)>,
    row: Vec<Value>,
}

impl Builder {
    pub fn new(header: &Header, request: &Request<'_>, notes: Vec<String>) -> Result<Self> {
        let names = &header.names;
        let all = 0..width(names).max(if header.wanted == 0 { names.len() } else { 0 });
        let keeps_all = all.len() <= request.most_unnamed;
        let places: Vec<usize> =
            all.filter(|&place| keeps_all || (request.is_wanted)(&names[place])).collect();
        require!(!places.is_empty(), "{}", unknown_names(names.iter().map(String::as_str)));
        let column =
            |&place: &usize| Column { name: names[place].clone(), values: Vec::new(), is_clock: false };
        Ok(Self {
            table: Table { columns: places.iter().map(column).collect(), lines: Vec::new(), notes },
            places,
            proved: Vec::new(),
            doubts: Vec::new(),
            unreadable: 0,
            first_unreadable: None,
            row: Vec::new(),
        })
    }

    /// Adds the row at `line`, whose cell at each place is given by `cell`. Remarks and repeated headers are skipped.
    pub fn push(&mut self, line: usize, cell: impl Fn(usize) -> Value) -> Result<()> {
        self.row.clear();
        self.row.extend(self.places.iter().map(|&place| cell(place)));
        if !self.row.iter().any(|value| value.is_numeric()) || cell(0) == Value::Summary {
            return Ok(());
        }
        let row = self.table.lines.len();
        require!(
            (row + 1) * (self.places.len() + 1) <= MOST_NUMBERS,
            "line {line}: the file holds more than the limit of {MOST_NUMBERS} numbers; split it"
        );
        memory::reserve(&mut self.table.lines, 1)?;
        self.table.lines.push(line);
        for (index, (column, &value)) in self.table.columns.iter_mut().zip(&self.row).enumerate() {
            match value {
                Value::Number(_, Some(mark)) if !self.proved.contains(&mark) => self.proved.push(mark),
                Value::Doubtful(_, mark) => {
                    memory::reserve(&mut self.doubts, 1)?;
                    self.doubts.push(Doubt { row: row as u32, column: index as u16, mark });
                }
                Value::Clock(_) => column.is_clock = true,
                Value::Text | Value::Summary => {
                    self.unreadable += 1;
                    self.first_unreadable.get_or_insert((line, index));
                }
                _ => {}
            }
            memory::reserve(&mut column.values, 1)?;
            column.values.push(match value {
                Value::Number(number, _) | Value::Doubtful(number, _) | Value::Clock(number) => number,
                Value::Missing | Value::Summary | Value::Text => f64::NAN,
            });
        }
        Ok(())
    }

    pub fn finish(mut self, request: &Request<'_>) -> Result<Table> {
        require!(!self.table.lines.is_empty(), "there are no numbers under the header");
        if let Some((line, column)) = self.first_unreadable {
            let Column { name, values, .. } = &self.table.columns[column];
            require!(
                !(request.is_wanted)(name) || column > 0 || values.iter().any(|value| !value.is_nan()),
                "line {line}: the cells under {} are not bare numbers; a unit belongs in the header",
                quoted(name)
            );
        }
        let decimal = request.decimal_mark.map_or(self.proved, |mark| vec![mark]);
        for Doubt { row, column, mark } in self.doubts {
            let value = &mut self.table.columns[usize::from(column)].values[row as usize];
            require!(
                !decimal.is_empty() || mark == DecimalMark::Point,
                "line {}: the comma in {} may be a decimal mark or stand between thousands, and no number in the file \
                 tells which; settle it with `decimal_mark`",
                self.table.lines[row as usize],
                format!("{value:.3}").replace('.', ",")
            );
            if decimal == [mark.other()] {
                *value = (*value * 1000.0).round();
            }
        }
        if decimal == [DecimalMark::Comma] {
            self.table.notes.push("The decimal mark is a comma.".into());
        }
        if let Some((line, column)) = self.first_unreadable {
            warn(
                WarningKind::LeftOut,
                format_args!(
                    "{} cells hold text in place of a number and count as missing; the first is on line {line}, under {}",
                    self.unreadable,
                    quoted(&self.table.columns[column].name)
                ),
            );
        }
        Ok(self.table)
    }
}

/// The complaint about a header that lacks what was looked for.
pub(super) fn unknown_names<'a>(names: impl Iterator<Item = &'a str>) -> String {
    const SHOWN: usize = 3;
    let shown: Vec<String> = names.filter(|name| !name.is_empty()).take(SHOWN).map(quoted).collect();
    let found = if shown.is_empty() {
        "the columns have no names".into()
    } else {
        format!("the columns include {}", shown.join(", "))
    };
    format!(
        "{found}; a QCM-D table needs names such as time_s, df3_per_n_hz and dd3_ppm, and a spectrum frequency_hz and psd"
    )
}
