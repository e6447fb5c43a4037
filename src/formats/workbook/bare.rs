//! QTools' .xls exports. Each is one sheet's records with no container, which calamine does not open. Only plain numbers
//! and labels are known, and any other record is refused.

use super::records::{Record, damaged_xls, records, word};
use super::{Book, RowVisitor};
use crate::Result;
use crate::formats::table::MOST_COLUMNS;
use crate::numerics::memory;
use calamine::DataRef;

/// The kinds of record. Excel 2 has the low byte alone, and later versions add to it.
const BEGINNING: u8 = 0x09;
const DIMENSIONS: u8 = 0x00;
const END: u16 = 0x000a;
const BLANK: u8 = 0x01;
const OLD_INTEGER: u16 = 0x0002;
const OLD_NUMBER: u16 = 0x0003;
const OLD_LABEL: u16 = 0x0004;
const NUMBER: u16 = 0x0203;
const LABEL: u16 = 0x0204;
/// The byte at which a cell's value starts. It follows the row, the column and the style, which has a byte more in
/// Excel 2.
const OLD_VALUE: usize = 7;
const VALUE: usize = 6;

struct SheetCell<'a> {
    row: u16,
    column: u16,
    record: Record<'a>,
}

/// The cells, row by row.
pub(super) struct Sheet<'a>(Vec<SheetCell<'a>>);

pub(super) fn open(bytes: &[u8]) -> Result<Sheet<'_>> {
    let mut cells = Vec::new();
    for (index, record) in records(bytes).enumerate() {
        match (record.kind, record.kind.to_le_bytes()) {
            (END, _) => {
                let place = |cell: &SheetCell<'_>| (cell.row, cell.column);
                cells.sort_unstable_by_key(place);
                // A writer repeats places when it runs past the 65,536 rows of the format.
                if cells.windows(2).any(|pair| place(&pair[0]) == place(&pair[1])) {
                    return Err(damaged_xls("a cell is written twice"));
                }
                return Ok(Sheet(cells));
            }
            (_, [BEGINNING, _]) if index == 0 => {}
            (_, [DIMENSIONS | BLANK, 0 | 2]) => {}
            (OLD_INTEGER | OLD_NUMBER | OLD_LABEL | NUMBER | LABEL, _) => {
                memory::reserve(&mut cells, 1)?;
                cells.push(SheetCell { row: word(record.data, 0)?, column: word(record.data, 2)?, record });
            }
            (kind, _) => return Err(damaged_xls(format!("a record of kind {kind:#06x}"))),
        }
    }
    Err(damaged_xls("it is cut short"))
}

fn content(Record { kind, data }: &Record<'_>) -> Result<DataRef<'static>> {
    let exactly = |start: usize, length: usize| {
        data.get(start..)
            .filter(|rest| rest.len() == length)
            .ok_or_else(|| damaged_xls("a cell has the wrong length"))
    };
    let number =
        |start| Ok(DataRef::Float(f64::from_le_bytes(exactly(start, size_of::<f64>())?.as_chunks().0[0])));
    let label = |start, length| {
        Ok(DataRef::String(encoding_rs::WINDOWS_1252.decode(exactly(start, length)?).0.into()))
    };
    match *kind {
        OLD_INTEGER => Ok(DataRef::Int(word(data, OLD_VALUE)?.into())),
        OLD_NUMBER => number(OLD_VALUE),
        NUMBER => number(VALUE),
        OLD_LABEL => label(OLD_VALUE + 1, data.get(OLD_VALUE).copied().unwrap_or(0).into()),
        _ => label(VALUE + 2, word(data, VALUE)?.into()),
    }
}

impl Book for Sheet<'_> {
    /// The one sheet has no name in the file, and Excel calls it this.
    fn sheets(&self) -> Vec<String> {
        vec!["Sheet1".into()]
    }

    fn for_each_row(&mut self, _: &str, visit: RowVisitor<'_>) -> Result<()> {
        for row in self.0.chunk_by(|a, b| a.row == b.row) {
            let kept = row.iter().filter(|cell| usize::from(cell.column) < MOST_COLUMNS);
            let cells: Vec<_> =
                kept.map(|cell| Ok((cell.column.into(), content(&cell.record)?))).collect::<Result<_>>()?;
            if visit(usize::from(row[0].row) + 1, &cells)?.is_break() {
                break;
            }
        }
        Ok(())
    }
}
