//! QSoft's own binary .qsd files.
//!
//! The maker does not publish the layout. It was worked out by J.-M. Friedt (read_qsense_qtools) and by the authors of
//! BraTaDio. After the settings, which are text, come these little-endian parts, each led by its tag:
//!
//! ```text
//! run        the number of sensors, of cycles, and of each sensor's overtones; then each sensor
//! sensor     the number of resonances; then each resonance
//! resonance  its index k, for overtone 2k + 1; the number of readings; a counted list of pairs, which place those
//!            among the cycles; and, unless there are none, three arrays: the time in days, f in hertz, and D in 1e-6
//! array      its length, and as many doubles
//! ```
//!
//! Every tag and count is checked, so that another layout is refused.

use super::dates::DAY;
use super::notes::Notes;
use super::request::TableRequest;
use super::table::{Column, MOST_NUMBERS, Table};
use crate::error::require;
use crate::numerics::memory;
use crate::{Error, Result};

const SIGNATURE: &[u8] = b"Created by QSoft";
/// The name of the last setting of each resonance.
const LAST_SETTING: &[u8] = b"XtalDriveTimeFloat";
/// The run starts within so many bytes of the last of those settings.
const BYTES_BEFORE_RUN: usize = 64;
/// The tags that lead the parts.
const RUN: &[u8] = &[0xe4, 7, 1, 0];
const SENSOR: &[u8] = &[0xee, 7, 1, 0];
const RESONANCE: &[u8] = &[2, 8, 0, 0];
const ARRAY: &[u8] = &[0x0b, 0];
/// The largest instrument has eight sensors, and QSoft lists nine resonances of each.
const MOST_SENSORS: usize = 16;
const MOST_RESONANCES: usize = 32;

pub(super) fn is_qsd(bytes: &[u8]) -> bool {
    /// A text export may start with the same words, but has no zero byte so soon after.
    const START: usize = 64;
    let start = &bytes[..bytes.len().min(START)];
    start.starts_with(SIGNATURE) && start.contains(&0)
}

type Doubles<'a> = &'a [[u8; 8]];

struct RecordedResonance<'a> {
    overtone: usize,
    days: Doubles<'a>,
    frequency: Doubles<'a>,
    dissipation: Doubles<'a>,
}

/// The file, and how far it has been read.
struct QsdCursor<'a> {
    bytes: &'a [u8],
    place: usize,
}

impl<'a> QsdCursor<'a> {
    fn unknown(&self) -> Error {
        Error::InvalidArgument(format!(
            "this .qsd file is damaged or has a layout that is not known, from byte {} on; export it as text from \
             QSoft, QTools or Dfind",
            self.place
        ))
    }

    fn check(&self, holds: bool) -> Result<()> {
        if holds { Ok(()) } else { Err(self.unknown()) }
    }

    fn take(&mut self, count: usize) -> Result<&'a [u8]> {
        let taken = self.bytes[self.place..].get(..count).ok_or_else(|| self.unknown())?;
        self.place += count;
        Ok(taken)
    }

    fn tag(&mut self, tag: &[u8]) -> Result<()> {
        self.check(self.bytes[self.place..].starts_with(tag))?;
        self.take(tag.len()).map(|_| ())
    }

    /// Reads a count, which may not exceed `most`.
    fn count(&mut self, most: usize) -> Result<usize> {
        let count = u32::from_le_bytes(self.take(size_of::<u32>())?.as_chunks().0[0]) as usize;
        self.check(count <= most).map(|()| count)
    }

    fn array(&mut self, length: usize) -> Result<Doubles<'a>> {
        self.tag(ARRAY)?;
        let stated = self.count(length)?;
        self.check(stated == length)?;
        Ok(self.take(length * size_of::<f64>())?.as_chunks().0)
    }

    /// Reads one sensor, and gives those of its resonances that were recorded.
    fn sensor(&mut self) -> Result<Vec<RecordedResonance<'a>>> {
        self.tag(SENSOR)?;
        let mut resonances = Vec::new();
        for index in 0..self.count(MOST_RESONANCES)? {
            self.tag(RESONANCE)?;
            let stated = self.count(index)?;
            self.check(stated == index)?;
            let readings = self.count(MOST_NUMBERS)?;
            let pairs = self.count(MOST_NUMBERS)?;
            self.take(pairs * size_of::<[u32; 2]>())?;
            if readings > 0 {
                let (days, frequency, dissipation) =
                    (self.array(readings)?, self.array(readings)?, self.array(readings)?);
                self.check(days.iter().all(|&day| f64::from_le_bytes(day).is_finite()))?;
                resonances.push(RecordedResonance { overtone: 2 * index + 1, days, frequency, dissipation });
            }
        }
        Ok(resonances)
    }
}

fn sensors(bytes: &[u8]) -> Result<Vec<Vec<RecordedResonance<'_>>>> {
    let mut cursor = QsdCursor { bytes, place: SIGNATURE.len() };
    let last_setting = bytes.windows(LAST_SETTING.len()).rposition(|name| name == LAST_SETTING);
    cursor.place = last_setting.ok_or_else(|| cursor.unknown())?;
    let run = bytes[cursor.place..].windows(RUN.len()).take(BYTES_BEFORE_RUN).position(|tag| tag == RUN);
    cursor.place += run.ok_or_else(|| cursor.unknown())? + RUN.len();
    let count = cursor.count(MOST_SENSORS)?;
    // The numbers of cycles and of each sensor's overtones are not needed.
    cursor.take((1 + count) * size_of::<u32>())?;
    (0..count).map(|_| cursor.sensor()).collect()
}

/// A sensor's readings, sorted into cycles. A cycle visits the overtones in order, and passes over one that is lost.
struct Cycles {
    /// For each resonance, the cycle of each of its readings.
    of_readings: Vec<Vec<usize>>,
    /// The time at which each cycle starts, in days.
    starts: Vec<f64>,
}

fn cycles(resonances: &[RecordedResonance<'_>]) -> Result<Cycles> {
    let mut of_readings: Vec<Vec<usize>> =
        resonances.iter().map(|own| memory::with_room(own.days.len())).collect::<Result<_>>()?;
    let mut starts = Vec::new();
    let mut previous = None;
    loop {
        let next_day =
            |k: usize| Some((k, f64::from_le_bytes(*resonances[k].days.get(of_readings[k].len())?)));
        let earliest = (0..resonances.len()).filter_map(next_day).min_by(|(_, a), (_, b)| a.total_cmp(b));
        let Some((k, day)) = earliest else { return Ok(Cycles { of_readings, starts }) };
        if previous.is_none_or(|previous| k <= previous) {
            memory::reserve(&mut starts, 1)?;
            starts.push(day);
        }
        of_readings[k].push(starts.len() - 1);
        previous = Some(k);
    }
}

/// The table that QSoft would export, with times from the run's first reading.
pub(super) fn read(bytes: &[u8], request: &TableRequest<'_>) -> Result<Table> {
    require!(request.columns.is_none(), "`columns` is given, but a .qsd file has its own");
    let sensors = sensors(bytes)?;
    let cycles: Vec<_> = sensors.iter().map(|resonances| cycles(resonances)).collect::<Result<_>>()?;
    let rows = cycles.iter().map(|own| own.starts.len()).max().unwrap_or(0);
    let first_day = cycles.iter().filter_map(|own| own.starts.first().copied()).fold(f64::INFINITY, f64::min);
    require!(rows > 0, "this .qsd file holds no readings");
    let width: usize = sensors.iter().map(|resonances| 1 + 2 * resonances.len()).sum();
    require!(
        rows.saturating_mul(width) <= MOST_NUMBERS,
        "the file holds more than the limit of {MOST_NUMBERS} numbers"
    );

    let mut columns = Vec::new();
    for (sensor, (resonances, Cycles { of_readings, starts })) in (1..).zip(sensors.iter().zip(&cycles)) {
        let mut time = memory::filled(rows, f64::NAN)?;
        time.iter_mut().zip(starts).for_each(|(time, day)| *time = (day - first_day) * DAY);
        columns.push(Column::new(format!("Time_{sensor} [s]"), time));
        for (RecordedResonance { overtone, frequency, dissipation, .. }, cycles) in
            resonances.iter().zip(of_readings)
        {
            for (letter, unit, readings) in [('f', "Hz", frequency), ('D', "ppm", dissipation)] {
                let mut values = memory::filled(rows, f64::NAN)?;
                for (&cycle, &reading) in cycles.iter().zip(*readings) {
                    values[cycle] = Some(f64::from_le_bytes(reading))
                        .filter(|value| value.is_finite())
                        .unwrap_or(f64::NAN);
                }
                columns.push(Column::new(format!("{letter}{overtone}_{sensor} [{unit}]"), values));
            }
        }
    }
    let mut notes = Notes::default();
    notes.say("The file is QSoft's own .qsd.");
    Ok(Table {
        columns,
        lines: memory::collect(1..rows + 1)?,
        header: Vec::new(),
        remarks: Vec::new(),
        notes,
    })
}
