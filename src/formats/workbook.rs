//! Tables in xlsx workbooks. A sheet is streamed cell by cell, since its stated size may be anything.

use super::numbers::{self, Value};
use super::quoted;
use super::table::{Builder, HEAD_ROWS, Header, MOST_BYTES, MOST_COLUMNS, Request, Table, head_cell};
use crate::error::require;
use crate::{Error, Result};
use calamine::{DataRef, Reader, Xlsx};
use std::io::{Cursor, Read};
use std::ops::ControlFlow;

/// The parts other than sheets, such as the list of strings, are held whole and grow several times in memory.
const MOST_BYTES_BESIDE_SHEETS: u64 = 32 << 20;
/// A workbook has a few parts for each sheet and chart.
const MOST_PARTS: usize = 2000;
/// The header is sought in this many sheets.
const MOST_SHEETS: usize = 32;
/// A workbook counts its times in days.
const SECONDS_PER_DAY: f64 = 86400.0;

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::InvalidArgument(format!(
        "this zip file is damaged, or is no xlsx workbook: {}",
        quoted(&error.to_string())
    ))
}

/// Refuses a workbook that unzips to more than the limits, whatever sizes it states.
fn check_unzipped_size(bytes: &[u8]) -> Result<()> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    require!(archive.len() <= MOST_PARTS, "the workbook has more than the limit of {MOST_PARTS} parts");
    let mut total = 0_u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        let stated = part.size();
        total = total.saturating_add(stated);
        let is_held_whole =
            name.ends_with("sharedstrings.xml") || !name.contains("sheet") && name.ends_with(".xml");
        require!(
            total <= MOST_BYTES && (!is_held_whole || stated <= MOST_BYTES_BESIDE_SHEETS),
            "the workbook unzips to more than the limit of {} MiB, or of {} MiB for its text; save the sheet as text",
            MOST_BYTES >> 20,
            MOST_BYTES_BESIDE_SHEETS >> 20
        );
        let found = std::io::copy(&mut part.take(stated + 1), &mut std::io::sink()).map_err(damaged)?;
        require!(found <= stated, "the workbook is damaged: {} is larger than it claims", quoted(&name));
    }
    Ok(())
}

fn value(cell: &DataRef<'_>) -> Value {
    match cell {
        DataRef::Int(number) => Value::Number(*number as f64, None),
        DataRef::Float(number) if number.is_finite() => Value::Number(*number, None),
        DataRef::DateTime(time) => Value::Clock(time.as_f64() * SECONDS_PER_DAY),
        DataRef::SharedString(text) => numbers::parse(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) => numbers::parse(text),
        DataRef::Bool(_) | DataRef::DurationIso(_) => Value::Text,
        _ => Value::Missing,
    }
}

fn text(cell: &DataRef<'_>) -> String {
    match (cell, value(cell)) {
        (DataRef::SharedString(text), _) => head_cell(text),
        (DataRef::String(text), _) => head_cell(text),
        (_, Value::Number(number, _) | Value::Clock(number)) => number.to_string(),
        _ => String::new(),
    }
}

/// A row's cells that are not empty, in the order of their columns.
type Row<'a> = [(usize, DataRef<'a>)];

/// Calls `visit` with the number and the cells of each row that is not empty, until it breaks.
fn for_each_row(
    workbook: &mut Workbook<'_>,
    sheet: &str,
    mut visit: impl FnMut(usize, &Row<'_>) -> Result<ControlFlow<()>>,
) -> Result<()> {
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut row = Vec::new();
    let mut line = 0;
    loop {
        let cell = reader.next_cell().map_err(damaged)?;
        let next_line = cell.as_ref().map(|cell| cell.get_position().0 as usize + 1);
        if next_line != Some(line) && !row.is_empty() {
            if visit(line, &row)?.is_break() {
                return Ok(());
            }
            row.clear();
        }
        let (Some(cell), Some(next_line)) = (cell, next_line) else { return Ok(()) };
        line = next_line;
        let column = cell.get_position().1 as usize;
        if column < MOST_COLUMNS && *cell.get_value() != DataRef::Empty {
            require!(
                row.last().is_none_or(|&(last, _)| last < column),
                "row {line} has its cells out of order"
            );
            row.push((column, cell.get_value().clone()));
        }
    }
}

fn header_of(workbook: &mut Workbook<'_>, sheet: &str, request: &Request<'_>) -> Result<Option<Header>> {
    let mut head: Vec<Vec<String>> = Vec::new();
    for_each_row(workbook, sheet, |_, cells| {
        let mut row = vec![String::new(); cells.last().map_or(0, |(column, _)| column + 1)];
        cells.iter().for_each(|(column, cell)| row[*column] = text(cell));
        head.push(row);
        Ok(if head.len() < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
    })?;
    Ok(Header::find(&head, request))
}

pub(super) fn read(bytes: &[u8], request: &Request<'_>) -> Result<Table> {
    check_unzipped_size(bytes)?;
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_grid = |sheet: &&calamine::Sheet| sheet.typ == calamine::SheetType::WorkSheet;
    let mut sheets: Vec<String> =
        workbook.sheets_metadata().iter().filter(is_grid).map(|sheet| sheet.name.clone()).collect();
    if let Some(name) = request.sheet {
        let known: Vec<String> = sheets.iter().take(4).map(|sheet| quoted(sheet)).collect();
        sheets.retain(|sheet| sheet.to_lowercase() == name.to_lowercase());
        require!(!sheets.is_empty(), "`sheet` = {}: the workbook has {}", quoted(name), known.join(", "));
    }
    let mut tables = Vec::new();
    for sheet in sheets.iter().take(MOST_SHEETS) {
        tables.extend(header_of(&mut workbook, sheet, request)?.map(|header| (sheet, header)));
    }
    let best = tables.iter().min_by_key(|(_, header)| std::cmp::Reverse(header.wanted));
    let (sheet, header) =
        best.ok_or_else(|| Error::InvalidArgument("no sheet holds a table of numbers".into()))?;
    if let Some((rival, _)) =
        tables.iter().find(|(other, rival)| other != sheet && rival.wanted == header.wanted)
    {
        crate::warning::warn(
            crate::WarningKind::Assumed,
            format_args!(
                "the sheet {} was read, but {} holds such data too; choose with `sheet`",
                quoted(sheet),
                quoted(rival)
            ),
        );
    }
    let mut builder = Builder::new(
        header,
        request,
        vec![format!("The file is a workbook, read from its sheet {}.", quoted(sheet))],
    )?;
    let mut rows_before = header.first_row;
    for_each_row(&mut workbook, sheet, |line, cells| {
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
