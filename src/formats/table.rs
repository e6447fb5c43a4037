//! A file as named columns of numbers, whatever its encoding, separator and decimal mark.

use super::dates::DateOrder;
use super::header::{Header, width};
use super::notes::Notes;
use super::quoted;
use super::request::TableRequest;
use super::value::{DecimalMark, Value};
use crate::Result;
use crate::error::require;
use crate::numerics::memory;
use crate::warning::{WarningKind, warn};

/// A day of four sensors at ten points a second is about this large. It also limits an unzipped workbook.
pub(super) const MOST_BYTES: u64 = 256 << 20;
/// The widest export has 106 columns for each sensor.
pub(super) const MOST_COLUMNS: usize = 4096;
/// The numbers that are kept take 8 bytes each.
pub(super) const MOST_NUMBERS: usize = 30_000_000;

pub(super) struct Column {
    pub name: String,
    /// NaN where a cell is missing.
    pub values: Vec<f64>,
    /// Whether its cells are dates or times of day. The values then have the day before the month.
    pub is_clock: bool,
    /// The values with the month first; empty unless it has dates.
    pub month_first: Vec<f64>,
    unreadable: Option<Unreadable>,
}

/// The cells of a column that hold text in place of a number.
#[derive(Clone, Copy)]
struct Unreadable {
    count: usize,
    first_line: usize,
}

impl Column {
    pub fn new(name: String, values: Vec<f64>) -> Self {
        Self { name, values, is_clock: false, month_first: Vec::new(), unreadable: None }
    }

    /// The value in a `row`, if the column's dates are written in this `order`.
    pub fn value(&self, row: usize, order: DateOrder) -> f64 {
        *self.month_first.get(row).filter(|_| order == DateOrder::MonthFirst).unwrap_or(&self.values[row])
    }

    pub fn has_values(&self) -> bool {
        self.values.iter().any(|value| !value.is_nan())
    }

    pub fn is_missing(&self, row: usize) -> bool {
        self.values[row].is_nan() && self.month_first.get(row).is_none_or(|value| value.is_nan())
    }

    /// Refuses a column that holds only text.
    pub fn require_numbers(&self) -> Result<()> {
        let Some(Unreadable { first_line, .. }) = self.unreadable else { return Ok(()) };
        require!(
            (0..self.values.len()).any(|row| !self.is_missing(row)),
            "line {first_line}: the cells under {} are not bare numbers or known times; a unit belongs in the header",
            quoted(&self.name)
        );
        Ok(())
    }

    fn push(&mut self, value: Value, line: usize) -> Result<()> {
        let [day_first, month_first] = match value {
            Value::Number(number, _) | Value::Doubtful(number, _) | Value::Clock(number) => [number; 2],
            Value::Date { day_first, month_first } => {
                [day_first, month_first].map(|time| time.unwrap_or(f64::NAN))
            }
            Value::Missing | Value::Summary | Value::Text => [f64::NAN; 2],
        };
        self.is_clock |= matches!(value, Value::Clock(_) | Value::Date { .. });
        if matches!(value, Value::Text | Value::Summary) {
            self.unreadable.get_or_insert(Unreadable { count: 0, first_line: line }).count += 1;
        }
        if matches!(value, Value::Date { .. }) || !self.month_first.is_empty() {
            let earlier = &self.values[self.month_first.len()..];
            memory::reserve(&mut self.month_first, earlier.len() + 1)?;
            self.month_first.extend(earlier.iter().chain([&month_first]));
        }
        memory::reserve(&mut self.values, 1)?;
        self.values.push(day_first);
        Ok(())
    }
}

/// Warns of text among the numbers of the columns that were `used`.
pub(super) fn warn_of_text<'a>(used: impl Iterator<Item = &'a Column>) {
    let faulty: Vec<_> = used.filter_map(|column| Some((column.unreadable?, &column.name))).collect();
    if let Some((first, name)) = faulty.iter().min_by_key(|(cells, _)| cells.first_line) {
        warn(
            WarningKind::LeftOut,
            format_args!(
                "{} cells hold text in place of a number and count as missing; the first is on line {}, under {}",
                faulty.iter().map(|(cells, _)| cells.count).sum::<usize>(),
                first.first_line,
                quoted(name)
            ),
        );
    }
}

pub(super) struct Table {
    /// The columns that were kept.
    pub columns: Vec<Column>,
    /// The file's line for each row, counted from 1.
    pub lines: Vec<usize>,
    /// The names of all the columns.
    pub header: Vec<String>,
    /// The first lines of a text file that start with `#`, without it.
    pub remarks: Vec<String>,
    pub notes: Notes,
}

/// A number such as 1,234, which is read once the whole file has shown its decimal mark.
struct DoubtfulNumber {
    row: u32,
    column: u16,
    mark: DecimalMark,
}

/// Gathers the rows under a header.
pub(super) struct Builder {
    table: Table,
    /// For each kept column, its index among all the file's.
    places: Vec<usize>,
    /// The marks that some number has proved to be decimal.
    proved: Vec<DecimalMark>,
    doubts: Vec<DoubtfulNumber>,
    /// The row that is being added. It is kept to reuse its memory.
    row: Vec<Value>,
}

impl Builder {
    pub fn new(header: &Header, request: &TableRequest<'_>, mut notes: Notes) -> Result<Self> {
        let names = &header.names;
        let all = 0..width(names).max(if header.wanted == 0 { names.len() } else { 0 });
        let keeps_all = all.len() <= request.most_unnamed;
        let places: Vec<usize> =
            all.filter(|&place| keeps_all || (request.is_wanted)(&names[place])).collect();
        require!(!places.is_empty(), "{}", unknown_names(names.iter().map(String::as_str)));
        if header.is_inferred {
            notes.say(format!(
                "It has no header, so its columns are taken as {}; `columns` changes that.",
                names[..width(names)].join(",")
            ));
        }
        let columns = places.iter().map(|&place| Column::new(names[place].clone(), Vec::new())).collect();
        Ok(Self {
            table: Table { columns, lines: Vec::new(), header: names.clone(), remarks: Vec::new(), notes },
            places,
            proved: Vec::new(),
            doubts: Vec::new(),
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
                    self.doubts.push(DoubtfulNumber { row: row as u32, column: index as u16, mark });
                }
                _ => {}
            }
            column.push(value, line)?;
        }
        Ok(())
    }

    pub fn finish(mut self, request: &TableRequest<'_>) -> Result<Table> {
        require!(!self.table.lines.is_empty(), "there are no numbers under the header");
        let decimal = request.decimal_mark.map_or(self.proved, |mark| vec![mark]);
        for DoubtfulNumber { row, column, mark } in self.doubts {
            let value = &mut self.table.columns[usize::from(column)].values[row as usize];
            require!(
                !decimal.is_empty() || mark == DecimalMark::Point,
                "line {}: the comma in {} may be a decimal mark or stand between thousands, and no number in the file \
                 tells which; settle it with `decimal_mark`",
                self.table.lines[row as usize],
                format!("{value:.3}").replace('.', ",")
            );
            // The mark stood between thousands, so the three digits after it are no fraction.
            if decimal == [mark.other()] {
                *value = (*value * 1000.0).round();
            }
        }
        if decimal == [DecimalMark::Comma] {
            self.table.notes.say("The decimal mark is a comma.");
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
        "{found}; a QCM-D table needs names such as time_s, df3_per_n_hz and dd3_ppm, which `columns` can give it, and a spectrum frequency_hz and psd"
    )
}
