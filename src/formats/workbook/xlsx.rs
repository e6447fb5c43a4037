//! Excel's .xlsx workbooks. A sheet is streamed cell by cell, since its stated size may be anything.

use super::{Book, RowVisitor, grid_names};
use crate::error::require;
use crate::formats::quoted;
use crate::formats::table::{MOST_BYTES, MOST_COLUMNS};
use crate::{Error, Result};
use calamine::{DataRef, Reader, Xlsx};
use std::io::{Cursor, Read};

/// The parts other than sheets, such as the list of strings, are held whole and grow several times in memory.
const MOST_BYTES_BESIDE_SHEETS: u64 = 32 << 20;
/// A workbook has a few parts for each sheet and chart.
const MOST_PARTS: usize = 2000;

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

pub(super) fn open(bytes: &[u8]) -> Result<Xlsx<Cursor<&[u8]>>> {
    check_unzipped_size(bytes)?;
    Xlsx::new(Cursor::new(bytes)).map_err(damaged)
}

impl Book for Xlsx<Cursor<&[u8]>> {
    fn sheets(&self) -> Vec<String> {
        grid_names(self.sheets_metadata())
    }

    fn for_each_row(&mut self, sheet: &str, visit: RowVisitor<'_>) -> Result<()> {
        let mut reader = self.worksheet_cells_reader(sheet).map_err(damaged)?;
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
}
