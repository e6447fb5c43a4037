//! The records of an .xls workbook, as Microsoft's [MS-XLS] describes them: a kind, a length, and that many bytes.

use super::damaged_xls;
use crate::Result;

pub(super) struct Record<'a> {
    pub kind: u16,
    pub data: &'a [u8],
}

/// The little-endian pair of bytes at `place`.
pub(super) fn word(bytes: &[u8], place: usize) -> Result<u16> {
    let pair = bytes.get(place..).and_then(|rest| rest.first_chunk());
    pair.map(|&pair| u16::from_le_bytes(pair)).ok_or_else(|| damaged_xls("a record is cut short"))
}

/// Each record, up to the first that is cut short.
pub(super) fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).ok()?, word(stream, 2).ok()?);
        let (data, rest) = stream[4..].split_at_checked(length.into())?;
        stream = rest;
        Some(Record { kind, data })
    })
}
