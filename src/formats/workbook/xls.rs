//! Excel's .xls workbooks. calamine loads all their sheets at once, so their sizes are checked first.

use super::records::{Record, damaged_xls, double_word, records, word};
use super::{Book, RowVisitor, grid_names};
use crate::Result;
use crate::error::require;
use crate::formats::table::{MOST_BYTES, MOST_COLUMNS};
use crate::numerics::{memory, panics};
use calamine::{Data, DataRef, Reader, Xls, XlsOptions};
use std::io::{Cursor, Read};

/// The format has 65,536 rows, so this is 128 full columns. Empty cells between others count too.
const MOST_CELLS: usize = 1 << 23;
/// Each sheet may be made to start anywhere in the file, and is read to its end.
const MOST_SHEETS: usize = 256;
/// Cells and their copies take about this many times the bytes of their records.
const GROWTH: f64 = 32.0;
/// The kinds of record: a sheet's place, the list of shared strings, its sequel, and a cell that refers to that list.
const SHEET: u16 = 0x0085;
const STRINGS: u16 = 0x00fc;
const SEQUEL: u16 = 0x003c;
const SHARED_STRING: u16 = 0x00fd;
/// The byte at which such a cell has its string's index, after its row, its column and its style.
const STRING_INDEX: usize = 6;
/// In UTF-8, one of a string's characters takes at most this many bytes.
const MOST_CHARACTER_BYTES: f64 = 3.0;

pub(super) fn open(bytes: &[u8]) -> Result<Xls<Cursor<&[u8]>>> {
    let checked = || {
        check_sizes(&stream(bytes)?)?;
        let mut options = XlsOptions::default();
        options.max_cells = MOST_CELLS;
        Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
            calamine::XlsError::CellLimitExceeded { .. } => crate::Error::InvalidArgument(format!(
                "the workbook spans more than the limit of {MOST_CELLS} cells; save the sheet as text"
            )),
            other => damaged_xls(other),
        })
    };
    // The crates may panic on a damaged file, which is bad input and no fault of the library.
    panics::catch(true, checked).unwrap_or_else(|_| Err(damaged_xls("its parts do not fit together")))
}

/// The records, out of their container.
fn stream(bytes: &[u8]) -> Result<Vec<u8>> {
    let mut container = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged_xls)?;
    let stream =
        container.open_stream("Workbook").or_else(|_| container.open_stream("Book")).map_err(damaged_xls)?;
    if stream.len() > bytes.len() as u64 {
        return Err(damaged_xls("its records claim to be longer than the file"));
    }
    let mut records = memory::with_room(bytes.len() + 1)?;
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(damaged_xls)?;
    Ok(records)
}

/// Refuses a workbook whose cells would outgrow the limit, as each gets its own copy of a shared string.
fn check_sizes(stream: &[u8]) -> Result<()> {
    let count = |kind: u16| records(stream).filter(|record| record.kind == kind).count();
    require!(count(SHEET) <= MOST_SHEETS, "the workbook has more than the limit of {MOST_SHEETS} sheets");
    let mut list = records(stream).skip_while(|record| record.kind != STRINGS);
    let lengths = match list.next() {
        Some(first) => string_lengths(first, list.take_while(|record| record.kind == SEQUEL))?,
        None => Vec::new(),
    };
    let mut text = 0;
    for Record { data, .. } in records(stream).filter(|record| record.kind == SHARED_STRING) {
        text += lengths.get(double_word(data, STRING_INDEX)?).map_or(0, |&length| u64::from(length));
    }
    require!(
        text <= MOST_BYTES,
        "the workbook's text comes to more than the limit of {} MiB; save the sheet as text",
        MOST_BYTES >> 20
    );
    memory::probe(
        GROWTH * stream.len() as f64
            + (MOST_CELLS * size_of::<Data>()) as f64
            + MOST_CHARACTER_BYTES * text as f64,
    )
}

/// The number of characters in each shared string ([MS-XLS] 2.5.293).
fn string_lengths<'a>(first: Record<'a>, mut sequels: impl Iterator<Item = Record<'a>>) -> Result<Vec<u16>> {
    /// A string's flags: its characters have two bytes, it has runs of styles, and it has a phonetic part.
    const WIDE: u8 = 1;
    const STYLED: u8 = 8;
    const PHONETIC: u8 = 4;
    /// The list starts with two counts, which take this many bytes.
    const COUNTS: usize = 8;
    let cut_short = || damaged_xls("its list of strings is cut short");
    let mut lengths = Vec::new();
    let mut rest = first.data.get(COUNTS..).ok_or_else(cut_short)?;
    loop {
        while rest.is_empty() {
            let Some(sequel) = sequels.next() else { return Ok(lengths) };
            rest = sequel.data;
        }
        // A string has its length in two bytes and its flags in one. Then come the sizes of what trails its
        // characters: two bytes that count the runs of styles, of four bytes each, and four that measure the phonetics.
        let (length, mut flags) = (word(rest, 0)?, *rest.get(2).ok_or_else(cut_short)?);
        let (mut start, mut trailer) = (3, 0);
        if flags & STYLED != 0 {
            trailer += 4 * usize::from(word(rest, start)?);
            start += 2;
        }
        if flags & PHONETIC != 0 {
            trailer += double_word(rest, start)?;
            start += 4;
        }
        rest = &rest[start..];
        // Characters that run on into a sequel get new flags there.
        let mut characters = usize::from(length);
        loop {
            let width = 1 + usize::from(flags & WIDE);
            let here = characters.min(rest.len() / width);
            (characters, rest) = (characters - here, &rest[here * width..]);
            if characters == 0 {
                break;
            }
            let (&own_flags, own) =
                sequels.next().and_then(|sequel| sequel.data.split_first()).ok_or_else(cut_short)?;
            (flags, rest) = (own_flags, own);
        }
        while trailer > rest.len() {
            trailer -= rest.len();
            rest = sequels.next().ok_or_else(cut_short)?.data;
        }
        rest = &rest[trailer..];
        memory::reserve(&mut lengths, 1)?;
        lengths.push(length);
    }
}

impl Book for Xls<Cursor<&[u8]>> {
    fn sheets(&self) -> Vec<String> {
        grid_names(self.sheets_metadata())
    }

    fn for_each_row(&mut self, sheet: &str, visit: RowVisitor<'_>) -> Result<()> {
        let range = self.worksheet_range(sheet).map_err(damaged_xls)?;
        let (top, left) = range.start().unwrap_or_default();
        for (line, row) in (top as usize + 1..).zip(range.rows()) {
            let placed = (left as usize..MOST_COLUMNS).zip(row);
            let cells: Vec<_> = placed.filter_map(|(column, cell)| Some((column, borrowed(cell)?))).collect();
            if !cells.is_empty() && visit(line, &cells)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}

fn borrowed(cell: &Data) -> Option<DataRef<'_>> {
    Some(match cell {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::DateTime(time) => DataRef::DateTime(*time),
        Data::Error(_) | Data::Empty => return None,
    })
}
