//! Reads a file, and tells its kind from its first bytes. Its name is not believed.

use super::table::{MOST_BYTES, Request, Table};
use super::{qsoft, text};
use crate::error::require;
use crate::numerics::memory;
use crate::{Error, Result};
use std::io::Read;
use std::path::Path;

/// The kinds of workbook.
#[derive(Clone, Copy)]
pub(super) enum Excel {
    /// .xlsx, which is a zip file.
    Zipped,
    /// .xls, which is a stream of records within Microsoft's compound file.
    Compound,
    /// Such a stream by itself, as QTools writes.
    Bare,
}

pub(super) fn read_table(path: &Path, request: &Request<'_>) -> Result<Table> {
    let bytes = read_bytes(path)?;
    let excel = match bytes[..] {
        [b'P', b'K', 3, 4, ..] => Excel::Zipped,
        [0xd0, 0xcf, 0x11, 0xe0, ..] => Excel::Compound,
        // The record that begins a stream, in each of its versions, and its length. A tab in UTF-16 starts so too, but
        // no control character follows it.
        [9, 0 | 2 | 4 | 8, 4 | 6 | 8 | 16, 0, ..] => Excel::Bare,
        _ => {
            require!(request.sheet.is_none(), "`sheet` is given, but this is no workbook");
            return if qsoft::is_qsd(&bytes) {
                qsoft::read(&bytes, request)
            } else {
                text::read(&bytes, request)
            };
        }
    };
    read_workbook(&bytes, excel, request)
}

#[cfg(feature = "xlsx")]
use super::workbook::read as read_workbook;

#[cfg(not(feature = "xlsx"))]
fn read_workbook(_: &[u8], _: Excel, _: &Request<'_>) -> Result<Table> {
    Err(Error::Unsupported("this library was built without its xlsx feature; save the sheet as text".into()))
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
