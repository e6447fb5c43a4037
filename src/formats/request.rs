//! What a reader of recordings or of spectra asks of a file.

use super::value::DecimalMark;

/// What a reader looks for in a table.
#[derive(Clone, Copy)]
pub(super) struct TableRequest<'a> {
    /// Whether a name is that of a column to keep. The header is the row with the most of them.
    pub is_wanted: fn(&str) -> bool,
    /// A table with no more columns than this keeps them all, whatever their names.
    pub most_unnamed: usize,
    /// Whether a sheet with these names holds all that is needed.
    #[cfg_attr(not(feature = "xlsx"), allow(dead_code))]
    pub is_complete: fn(&[String]) -> bool,
    /// Names for a table that has none that are wanted, from one of its first rows.
    pub infer_names: fn(&[String]) -> Option<Vec<String>>,
    /// The names of all the columns, in place of any header.
    pub columns: Option<&'a [String]>,
    pub decimal_mark: Option<DecimalMark>,
    pub sheet: Option<&'a str>,
}
