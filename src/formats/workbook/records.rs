//! The records of an .xls workbook, as Microsoft's [MS-XLS] describes them: a kind, a length, and that many bytes.

use crate::formats::quoted;
use crate::{Error, Result};

/// A record's kind and its length take two bytes each.
const RECORD_HEAD_BYTES: usize = 4;

pub(super) struct Record<'a> {
    pub kind: u16,
    pub data: &'a [u8],
}

pub(super) fn damaged_xls(cause: impl std::fmt::Display) -> Error {
    Error::InvalidArgument(format!(
        "this .xls workbook is damaged, has a password, or is of a kind that is not known ({}); save it as .xlsx or as text",
        quoted(&cause.to_string())
    ))
}

/// The little-endian pair of bytes at `place`.
pub(super) fn word(bytes: &[u8], place: usize) -> Result<u16> {
    let pair = bytes.get(place..).and_then(|rest| rest.first_chunk());
    pair.map(|&pair| u16::from_le_bytes(pair)).ok_or_else(|| damaged_xls("a record is cut short"))
}

/// The little-endian four bytes at `place`.
pub(super) fn double_word(bytes: &[u8], place: usize) -> Result<usize> {
    Ok(usize::from(word(bytes, place)?) + (usize::from(word(bytes, place + 2)?) << u16::BITS))
}

/// Each record, up to the first that is cut short.
pub(super) fn records(mut stream: &[u8]) -> impl Iterator<Item = Record<'_>> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).ok()?, word(stream, 2).ok()?);
        let (data, rest) = stream[RECORD_HEAD_BYTES..].split_at_checked(length.into())?;
        stream = rest;
        Some(Record { kind, data })
    })
}
