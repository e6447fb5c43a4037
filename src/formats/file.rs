//! Reads a file, and tells its kind from its first bytes. Its name is not believed.

use super::excel::Excel;
use super::request::TableRequest;
use super::table::{MOST_BYTES, Table};
use super::{qsoft, text};
use crate::error::require;
use crate::numerics::memory;
use crate::{Error, Result};
use std::io::Read;
use std::path::Path;

pub(super) fn read_table(path: &Path, request: &TableRequest<'_>) -> Result<Table> {
    let bytes = read_bytes(path)?;
    if let Some(excel) = Excel::of(&bytes) {
        return read_workbook(&bytes, excel, request);
    }
    require!(request.sheet.is_none(), "`sheet` is given, but this is no workbook");
    if qsoft::is_qsd(&bytes) { qsoft::read(&bytes, request) } else { text::read(&bytes, request) }
}

#[cfg(feature = "xlsx")]
use super::workbook::read as read_workbook;

#[cfg(not(feature = "xlsx"))]
fn read_workbook(_: &[u8], _: Excel, _: &TableRequest<'_>) -> Result<Table> {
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
