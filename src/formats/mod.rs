//! Instruments' files. There is no physics here.
//!
//! First a file becomes a [`table`] of named columns of numbers. [`file`] tells whether it is [`text`], a workbook or
//! QSoft's own ([`qsoft`]), [`header`] finds the names, and [`numbers`] and [`dates`] read each cell's [`value`].
//!
//! Then [`qcm`] or [`spectrum`] gives the columns their meaning, from their [`names`]. For a QCM-D file, [`clock`]
//! works out the times, [`conventions`] the frequencies and [`dissipation`] the rest. Each decision goes in the
//! [`notes`].

mod channel;
mod clock;
mod conventions;
mod dates;
mod dissipation;
mod excel;
mod file;
mod header;
mod instruments;
mod jpk;
mod labelled;
mod names;
mod notes;
mod numbers;
mod options;
mod qcm;
mod qsoft;
mod request;
mod spectrum;
mod table;
mod text;
mod value;
#[cfg(feature = "xlsx")]
mod workbook;

pub use options::{DissipationUnit, RecordingOptions};
pub use spectrum::SpectrumOptions;
pub use value::DecimalMark;

/// The most characters of a file's text that a message repeats.
const LONGEST_QUOTE: usize = 48;
/// The most names of sheets or of signals that a message offers to choose from.
const MOST_OFFERED: usize = 4;

/// A file's text for a message: in quotes, cut short, and with its control characters escaped.
fn quoted(text: &str) -> String {
    let kept: String = text.chars().take(LONGEST_QUOTE).collect();
    format!("{kept:?}{}", if kept.len() < text.len() { "..." } else { "" })
}

/// How a message names the file that it is about. The folders would crowd out the cause.
fn file_name(path: &std::path::Path) -> String {
    quoted(&path.file_name().unwrap_or(path.as_os_str()).to_string_lossy())
}
