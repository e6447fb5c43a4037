//! Tables as text: finds the encoding and the separator, and splits the rows.

use super::header::{HEAD_ROWS, Header, LONGEST_NAME, head_cell, width};
use super::jpk;
use super::notes::Notes;
use super::numbers;
use super::request::TableRequest;
use super::table::{Builder, MOST_COLUMNS, Table};
use super::value::{DecimalMark, Value};
use crate::error::require;
use crate::numerics::memory;
use crate::{Error, Result};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;
use std::ops::ControlFlow;

/// The header is sought in this many bytes, so that each trial of a separator is quick.
const HEAD_BYTES: usize = 1 << 18;
/// No row of numbers is longer, even with the most columns.
const LONGEST_LINE: usize = 1 << 17;
/// A remark in quotes may run over this many lines. Beyond that, its closing quote is missing.
const MOST_LINES_IN_A_CELL: usize = 8;
/// The encoding, and whether the file is text at all, are judged from this many bytes.
const SAMPLED_BYTES: usize = 512;
/// In UTF-8, one byte of another encoding takes at most this many.
const MOST_DECODED_BYTES: f64 = 3.0;

/// What stands between the cells of a row.
#[derive(Clone, Copy, PartialEq)]
struct Separator {
    /// `None` for any run of blanks.
    character: Option<u8>,
    name: &'static str,
}

/// Of those that read a file equally well, the first is taken.
const SEPARATORS: [Separator; 5] = [
    Separator { character: Some(b'\t'), name: "tabs" },
    Separator { character: Some(b';'), name: "semicolons" },
    Separator { character: Some(b','), name: "commas" },
    Separator { character: Some(b'|'), name: "bars" },
    Separator { character: None, name: "blanks" },
];

/// How a row is cut into cells.
#[derive(Clone, Copy)]
struct Dialect {
    separator: Separator,
    /// Whether quotes keep a cell together. A stray quote would then swallow the cells after it.
    heeds_quotes: bool,
}

/// Numbers and the words that matter are ASCII, so a wrong guess among the 8-bit code pages changes nothing.
fn decode(bytes: &[u8]) -> Result<Cow<'_, str>> {
    // The decoder would abort if it found no memory for its copy.
    memory::probe(MOST_DECODED_BYTES * bytes.len() as f64)?;
    for (mark, read) in
        [([0xff, 0xfe, 0, 0], u32::from_le_bytes as fn(_) -> _), ([0, 0, 0xfe, 0xff], u32::from_be_bytes)]
    {
        if let Some(utf32) = bytes.strip_prefix(&mark) {
            return Ok(utf32.as_chunks().0.iter().filter_map(|&unit| char::from_u32(read(unit))).collect());
        }
    }
    let start = &bytes[..bytes.len().min(SAMPLED_BYTES)];
    // In UTF-16, every other byte of ASCII text is zero. Over half of those being so is taken as the sign.
    let zeros = |parity: usize| start.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if 4 * zeros(1) > start.len() => UTF_16LE,
        None if 4 * zeros(0) > start.len() => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => UTF_8,
        None => WINDOWS_1252,
    };
    let text = encoding.decode_with_bom_removal(bytes).0;
    require!(
        !text.trim_end_matches('\0').bytes().take(SAMPLED_BYTES).any(|byte| byte == 0),
        "this is a binary file, and neither text, a workbook nor QSoft's .qsd"
    );
    Ok(if text.contains('\n') { text } else { text.replace('\r', "\n").into() })
}

/// The words of a line. A unit in brackets stays with the name before it, and a name in quotes stays whole.
fn words(line: &str) -> Vec<&str> {
    let line = line.trim_start_matches(['#', '%']);
    let mut spans: Vec<std::ops::Range<usize>> = Vec::new();
    for word in line.split_ascii_whitespace() {
        let start = word.as_ptr().addr() - line.as_ptr().addr();
        let continues = |last: &str| {
            let is_open = |[open, close]: [char; 2]| last.matches(open).count() > last.matches(close).count();
            word.starts_with(['[', '('])
                || is_open(['[', ']'])
                || is_open(['(', ')'])
                || last.matches('"').count() == 1
        };
        match spans.last_mut() {
            Some(last) if last.len() < LONGEST_NAME && continues(&line[last.clone()]) => {
                last.end = start + word.len()
            }
            _ => spans.push(start..start + word.len()),
        }
    }
    spans.into_iter().map(|span| &line[span]).collect()
}

/// Calls `visit` with the line and the cells of each row that is not empty, until it breaks.
fn for_each_row(
    text: &str,
    dialect: Dialect,
    mut visit: impl FnMut(usize, &[&str]) -> Result<ControlFlow<()>>,
) -> Result<()> {
    let Some(delimiter) = dialect.separator.character else {
        for (index, line) in text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()) {
            if visit(index + 1, &words(line))?.is_break() {
                break;
            }
        }
        return Ok(());
    };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .quoting(dialect.heeds_quotes)
        .from_reader(text.as_bytes());
    let mut record = csv::StringRecord::new();
    while reader.read_record(&mut record).map_err(|error| Error::InvalidArgument(error.to_string()))? {
        // The reader's position is that before the line ends which it skipped.
        let (byte, line) = record.position().map_or((0, 0), |at| (at.byte() as usize, at.line() as usize));
        let skipped = text.as_bytes()[byte..].iter().take_while(|&&byte| byte == b'\r' || byte == b'\n');
        let line = line + skipped.filter(|&&byte| byte == b'\n').count();
        require!(
            record.as_slice().matches('\n').count() <= MOST_LINES_IN_A_CELL,
            "line {line} opens a quote that is not closed"
        );
        if visit(line, &record.iter().collect::<Vec<_>>())?.is_break() {
            break;
        }
    }
    Ok(())
}

/// One way to read a file, and how well its first rows come out.
struct DialectTrial {
    dialect: Dialect,
    header: Header,
    /// Whether the first row of numbers has a cell under every name.
    is_aligned: bool,
    /// How many numbers that row has.
    numbers: usize,
}

fn try_dialect(head: &str, dialect: Dialect, request: &TableRequest<'_>) -> Option<DialectTrial> {
    let mut rows: Vec<Vec<String>> = Vec::new();
    let gather = |_, cells: &[&str]| {
        rows.push(cells.iter().take(MOST_COLUMNS + 1).map(|cell| head_cell(cell)).collect());
        Ok(if rows.len() < HEAD_ROWS { ControlFlow::Continue(()) } else { ControlFlow::Break(()) })
    };
    for_each_row(head, dialect, gather).ok()?;
    let header = Header::find(&rows, request)?;
    let first = &rows[header.first_row];
    let is_aligned = width(first) == width(&header.names);
    let numbers = first.iter().filter(|cell| numbers::parse(cell).is_numeric()).count();
    Some(DialectTrial { dialect, header, is_aligned, numbers })
}

fn best_trial(text: &str, request: &TableRequest<'_>) -> Option<DialectTrial> {
    let end = (0..=text.len().min(HEAD_BYTES)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0);
    let dialects =
        [true, false].map(|heeds_quotes| SEPARATORS.map(|separator| Dialect { separator, heeds_quotes }));
    let trials =
        dialects.into_iter().flatten().filter_map(|dialect| try_dialect(&text[..end], dialect, request));
    // A lone column of 1,5 and 2,5 is not two columns, if it has one name or its decimal mark is given.
    let splits_numbers = |trial: &DialectTrial| {
        trial.dialect.separator.character == Some(b',') && request.decimal_mark == Some(DecimalMark::Comma)
    };
    trials.min_by_key(|trial| {
        std::cmp::Reverse((trial.header.wanted, trial.is_aligned, !splits_numbers(trial), trial.numbers))
    })
}

pub(super) fn read(bytes: &[u8], request: &TableRequest<'_>) -> Result<Table> {
    let text = decode(bytes)?;
    require!(!text.trim().is_empty(), "the file is empty");
    if let Some(index) = text.split('\n').position(|line| line.len() > LONGEST_LINE) {
        require!(false, "line {} is longer than the limit of {LONGEST_LINE} bytes", index + 1);
    }
    let remarks = text.lines().take(HEAD_ROWS).filter_map(|line| line.strip_prefix('#'));
    let remarks: Vec<String> = remarks.map(|remark| remark.trim().into()).collect();
    let named_in_remarks = jpk::column_names(&remarks);
    let request = &TableRequest { columns: request.columns.or(named_in_remarks.as_deref()), ..*request };
    let no_table =
        || Error::InvalidArgument(format!("there is no table of numbers in the first {HEAD_ROWS} lines"));
    let DialectTrial { dialect, header, .. } = best_trial(&text, request).ok_or_else(no_table)?;
    let columns = header.names.len();
    require!(columns <= MOST_COLUMNS, "the table has more than the limit of {MOST_COLUMNS} columns");
    let mut notes = Notes::default();
    notes.say(format!("The file is text, with {} between its columns.", dialect.separator.name));
    let mut builder = Builder::new(&header, request, notes)?;
    // A file that is still being written may end within a number.
    let cut_line = (!text.ends_with(['\n', '\r'])).then(|| text.lines().count());
    let mut rows_before = header.first_row;
    for_each_row(&text, dialect, |line, mut cells| {
        if rows_before > 0 {
            rows_before -= 1;
            return Ok(ControlFlow::Continue(()));
        }
        if Some(line) == cut_line && cells.len() < width(&header.names) {
            cells = &cells[..cells.len().saturating_sub(1)];
        } else {
            check_alignment(line, cells, columns, dialect.separator)?;
        }
        builder.push(line, |place| cells.get(place).map_or(Value::Missing, |cell| numbers::parse(cell)))?;
        Ok(ControlFlow::Continue(()))
    })?;
    Ok(Table { remarks, ..builder.finish(request)? })
}

/// Refuses a row of numbers that may not stand under their own names.
fn check_alignment(line: usize, cells: &[&str], columns: usize, separator: Separator) -> Result<()> {
    let is_number = |cell: &&str| numbers::parse(cell).is_numeric();
    if cells.len() == columns || !cells.first().is_some_and(is_number) {
        return Ok(());
    }
    require!(
        !cells.iter().skip(columns).any(is_number),
        "line {line} has more numbers than the {columns} names; name every column, and do not use the comma \
         both as the separator and in numbers"
    );
    require!(
        separator.character.is_some() || cells.len() > columns || !cells.iter().all(is_number),
        "line {line} has {} cells under {columns} names, and blanks do not show which are missing; write NaN for those",
        cells.len()
    );
    Ok(())
}
