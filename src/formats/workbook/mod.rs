//! Tables in Excel's workbooks: chooses the sheet, and reads its rows. Each kind of workbook is a [`Book`].

mod bare;
mod records;
mod xls;
mod xlsx;

use super::dates::DAY;
use super::excel::Excel;
use super::header::{HEAD_ROWS, Header, head_cell};
use super::notes::Notes;
use super::request::TableRequest;
use super::table::{Builder, Table};
use super::value::Value;
use super::{MOST_OFFERED, numbers, quoted};
use crate::Result;
use crate::error::require;
use calamine::DataRef;
use std::ops::ControlFlow;

/// The header is sought in this many sheets.
const MOST_SHEETS: usize = 32;
/// rheoQCM keeps the sample in this sheet. Others of the same form hold the bare crystal.
const SAMPLE_SHEET: &str = "S_channel";

/// A row's cells that are not empty, each with the index of its column, in that order.
type Cells<'a> = [(usize, DataRef<'a>)];
/// Takes a row's number, from 1, and its cells.
type RowVisitor<'v> = &'v mut dyn FnMut(usize, &Cells<'_>) -> Result<ControlFlow<()>>;

trait Book {
    /// The names of the sheets that hold cells.
    fn sheets(&self) -> Vec<String>;

    /// Visits each row that is not empty, until that breaks.
    fn for_each_row(&mut self, sheet: &str, visit: RowVisitor<'_>) -> Result<()>;
}

/// The names of the sheets that are grids of cells, and not charts or macros.
fn grid_names(sheets: &[calamine::Sheet]) -> Vec<String> {
    let grids = sheets.iter().filter(|sheet| sheet.typ == calamine::SheetType::WorkSheet);
    grids.map(|sheet| sheet.name.clone()).collect()
}

pub(super) fn read(bytes: &[u8], excel: Excel, request: &TableRequest<'_>) -> Result<Table> {
    match excel {
        Excel::Zipped => read_book(&mut xlsx::open(bytes)?, request),
        Excel::Compound => read_book(&mut xls::open(bytes)?, request),
        Excel::Bare => read_book(&mut bare::open(bytes)?, request),
    }
}

fn value(cell: &DataRef<'_>) -> Value {
    match cell {
        DataRef::Int(number) => Value::Number(*number as f64, None),
        DataRef::Float(number) if number.is_finite() => Value::Number(*number, None),
        // A workbook counts its times in days.
        DataRef::DateTime(time) if (time.as_f64() * DAY).is_finite() => Value::Clock(time.as_f64() * DAY),
        DataRef::SharedString(text) => numbers::parse(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) => numbers::parse(text),
        DataRef::Bool(_) | DataRef::DurationIso(_) => Value::Text,
        _ => Value::Missing,
    }
}

/// The cell as a text file would have it.
fn text(cell: &DataRef<'_>) -> String {
    match (cell, value(cell)) {
        (DataRef::SharedString(text), _) => head_cell(text),
        (DataRef::String(text) | DataRef::DateTimeIso(text), _) => head_cell(text),
        (_, Value::Number(number, _)) => number.to_string(),
        (_, Value::Clock(seconds)) => format!("0:0:{seconds}"),
        _ => String::new(),
    }
}

fn header_of(book: &mut impl Book, sheet: &str, request: &TableRequest<'_>) -> Result<Option<Header>> {
    let mut head: Vec<Vec<String>> = Vec::new();
    book.for_each_row(sheet, &mut |_, cells| {
        let mut row = vec![String::new(); cells.last().map_or(0, |(column, _)| column + 1)];
        cells.iter().for_each(|(column, cell)| row[*column] = text(cell));
        head.push(row);
        Ok(if head.len() < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
    })?;
    Ok(Header::find(&head, request))
}

/// The sheet with the data, and its header.
fn chosen_sheet(
    book: &mut impl Book,
    request: &TableRequest<'_>,
    notes: &mut Notes,
) -> Result<(String, Header)> {
    let mut sheets = book.sheets();
    if let Some(name) = request.sheet {
        let known: Vec<String> = sheets.iter().take(MOST_OFFERED).map(|sheet| quoted(sheet)).collect();
        sheets.retain(|sheet| sheet.to_lowercase() == name.to_lowercase());
        require!(!sheets.is_empty(), "`sheet` = {}: the workbook has {}", quoted(name), known.join(", "));
    }
    let mut tables = Vec::new();
    for sheet in sheets.into_iter().take(MOST_SHEETS) {
        tables.extend(header_of(book, &sheet, request)?.map(|header| (sheet, header)));
    }
    let merit = |(sheet, header): &(String, Header)| {
        ((request.is_complete)(&header.names), sheet == SAMPLE_SHEET, header.wanted)
    };
    tables.sort_by_cached_key(|table| std::cmp::Reverse(merit(table)));
    require!(!tables.is_empty(), "no sheet holds a table of numbers");
    if let [best @ (sheet, _), rival @ (other, _), ..] = &tables[..]
        && merit(best) == merit(rival)
    {
        notes.assume(format!(
            "the sheet {} was read, but {} holds such data too; choose with `sheet`",
            quoted(sheet),
            quoted(other)
        ));
    }
    Ok(tables.swap_remove(0))
}

fn read_book(book: &mut impl Book, request: &TableRequest<'_>) -> Result<Table> {
    let mut notes = Notes::default();
    let (sheet, header) = chosen_sheet(book, request, &mut notes)?;
    notes.say(format!("The file is a workbook, read from its sheet {}.", quoted(&sheet)));
    let mut builder = Builder::new(&header, request, notes)?;
    let mut rows_before = header.first_row;
    book.for_each_row(&sheet, &mut |line, cells| {
        if rows_before > 0 {
            rows_before -= 1;
        } else {
            let find = |place: usize| cells.binary_search_by_key(&place, |(column, _)| *column);
            builder.push(line, |place| find(place).map_or(Value::Missing, |index| value(&cells[index].1)))?;
        }
        Ok(ControlFlow::Continue(()))
    })?;
    builder.finish(request)
}
