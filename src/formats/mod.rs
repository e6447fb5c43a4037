//! Instruments' files. There is no physics here.
//!
//! A file becomes a `Table` of named columns of numbers (`table.rs`, `header.rs`). `file.rs` tells whether it is text
//! (`text.rs`, `jpk.rs`), a workbook (`workbook/`) or QSoft's own (`qsoft.rs`). `qcm.rs` and `spectrum.rs` then give
//! the columns their meaning.

mod channel;
mod clock;
mod conventions;
mod dates;
mod dissipation;
mod file;
mod header;
mod instruments;
mod jpk;
mod names;
mod notes;
mod numbers;
mod qcm;
mod qsoft;
mod spectrum;
mod table;
mod text;
#[cfg(feature = "xlsx")]
mod workbook;

pub use numbers::DecimalMark;
pub use qcm::{DissipationUnit, RecordingOptions};
pub use spectrum::SpectrumOptions;

/// The most characters of a file's text that a message repeats.
const LONGEST_QUOTE: usize = 48;

/// A file's text for a message: in quotes, cut short, and with its control characters escaped.
fn quoted(text: &str) -> String {
    let kept: String = text.chars().take(LONGEST_QUOTE).collect();
    format!("{kept:?}{}", if kept.len() < text.len() { "..." } else { "" })
}

/// How a message names the file that it is about. The folders would crowd out the cause.
fn file_name(path: &std::path::Path) -> String {
    quoted(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
}
