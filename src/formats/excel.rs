//! The kinds of workbook, which are told apart even in a build that cannot read them.

#[derive(Clone, Copy)]
pub(super) enum Excel {
    /// .xlsx, which is a zip file.
    Zipped,
    /// .xls, which is a stream of records within Microsoft's compound file.
    Compound,
    /// Such a stream by itself, as QTools writes.
    Bare,
}

impl Excel {
    /// The kind of workbook that starts with these `bytes`, if any does.
    pub fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [b'P', b'K', 3, 4, ..] => Some(Self::Zipped),
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Some(Self::Compound),
            // The record that begins a stream, in each of its versions, and its length. A tab in UTF-16 starts so too,
            // but no control character follows it.
            [9, 0 | 2 | 4 | 8, 4 | 6 | 8 | 16, 0, ..] => Some(Self::Bare),
            _ => None,
        }
    }
}
