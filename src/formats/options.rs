//! What a user can say about a QCM-D file, where the file itself leaves it open.

use super::value::DecimalMark;
use crate::FrequencyConvention;

/// What the numbers in a file's dissipation columns are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DissipationUnit {
    /// D as a pure number.
    Pure,
    /// D in units of 1e-6.
    Ppm,
    /// The half bandwidth Γ, in hertz.
    HalfBandwidth,
    /// Γ/n, in hertz.
    HalfBandwidthPerOvertone,
    /// The width of the resonance's peak in MHz, as openQCM NEXT logs it. That over f stands in for D.
    PeakWidth,
}

/// What to tell [`Recording::read`](crate::Recording::read). Whatever is left out is worked out from the file.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RecordingOptions {
    /// The sensor, counted from 1 as on the instrument; otherwise the first in the file.
    pub sensor: Option<u32>,
    /// The fundamental frequency, in hertz.
    pub f0: Option<f64>,
    /// Whether the frequencies are divided by the overtone.
    pub convention: Option<FrequencyConvention>,
    /// What the dissipation columns hold.
    pub dissipation: Option<DissipationUnit>,
    /// The seconds that 1 stands for in the time column.
    pub time_unit: Option<f64>,
    /// The decimal mark.
    pub decimal_mark: Option<DecimalMark>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
    /// A name for each of the file's columns, in place of any header. One such as `-` leaves its column out.
    pub columns: Option<Vec<String>>,
}
