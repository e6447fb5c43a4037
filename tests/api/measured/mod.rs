//! From files to answers: recordings, spectra and analyses.

mod correlated_noise;
mod films;
mod forms;
mod hostile_files;
mod instruments;
mod layers;
mod particles;
mod shifts;
mod structures;
mod summaries;
mod thick_films;
mod traps;

use crate::support::*;
use std::ffi::{CStr, CString};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

pub const F0: f64 = 5e6;
pub const VISCOSITY: f64 = 1e-3;
pub const DENSITY: f64 = 1e3;

pub fn water() -> Domain {
    let water = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], VISCOSITY, DENSITY);
    water.using(OSK_ENGINE_AUTO, 1e-3);
    water
}

/// A standard normal number, by Box and Muller.
pub fn normal(random: &mut Random) -> f64 {
    (-2.0 * (1.0 - random.between(0.0, 1.0)).ln()).sqrt() * random.between(0.0, 2.0 * PI).cos()
}

/// A file that is removed when dropped.
pub struct File(pub CString);

impl File {
    pub fn new(bytes: impl AsRef<[u8]>) -> Self {
        static COUNT: AtomicUsize = AtomicUsize::new(0);
        // Windows spells a name that is not ASCII in another way than C does.
        let path = format!(
            "{}/mätning-測定-{}-{}.dat",
            env!("CARGO_TARGET_TMPDIR"),
            std::process::id(),
            COUNT.fetch_add(1, Relaxed)
        );
        std::fs::write(&path, bytes).unwrap();
        Self(CString::new(path).unwrap())
    }

    pub fn path(&self) -> &str {
        self.0.to_str().unwrap()
    }
}

impl Drop for File {
    fn drop(&mut self) {
        std::fs::remove_file(self.path()).unwrap();
    }
}

/// The arguments of `osk_read_recording` that are 0 unless a test gives them.
#[derive(Clone, Copy, Default)]
pub struct Told {
    pub sensor: i32,
    pub f0: f64,
    pub convention: i32,
    pub dissipation: i32,
    pub time_unit: f64,
    pub decimal_mark: i32,
    pub sheet: &'static CStr,
}

pub struct Recording(pub *mut osk_recording);

impl Drop for Recording {
    fn drop(&mut self) {
        status!(osk_recording_destroy(self.0));
    }
}

/// Row by row, with a column for each overtone.
#[derive(Clone, Debug, PartialEq)]
pub struct Shifts {
    pub time: Vec<f64>,
    pub df: Vec<f64>,
    pub dd: Vec<f64>,
}

impl Shifts {
    /// Each of `levels` for `readings` seconds, with noise.
    pub fn noisy(levels: &Shifts, readings: usize, noise: [f64; 2], random: &mut Random) -> Self {
        let width = levels.df.len() / levels.time.len();
        let mut repeated = |table: &[f64], sigma: f64| {
            let rows = table.chunks(width).flat_map(|row| row.repeat(readings));
            rows.map(|value| value + sigma * normal(random)).collect()
        };
        let time = (0..levels.time.len() * readings).map(|second| second as f64).collect();
        Self { time, df: repeated(&levels.df, noise[0]), dd: repeated(&levels.dd, noise[1]) }
    }

    /// The same as a usual instrument reads them. After the first level, each overtone has an offset and a gain.
    pub fn measured(levels: &Shifts, readings: usize, random: &mut Random) -> Self {
        let (width, mut levels) = (levels.df.len() / levels.time.len(), levels.clone());
        for (table, [floor, share]) in [(&mut levels.df, [0.1, 0.007]), (&mut levels.dd, [5e-8, 0.02])] {
            for overtone in 0..width {
                let [offset, gain] = [floor * normal(random), 1.0 + share * normal(random)];
                table
                    .iter_mut()
                    .skip(width + overtone)
                    .step_by(width)
                    .for_each(|own| *own = gain * *own + offset);
            }
        }
        Self::noisy(&levels, readings, [0.05, 2e-8], random)
    }
}

impl Recording {
    /// From an instrument that has noise and no other error.
    pub fn new(overtones: &[i32], shifts: &Shifts) -> Self {
        let recording = Self::with_usual_errors(overtones, shifts);
        ok!(osk_recording_set_instrument_errors(recording.0, 1, &0.0, &0.0, &0.0, &0.0));
        recording
    }

    pub fn with_usual_errors(overtones: &[i32], Shifts { time, df, dd }: &Shifts) -> Self {
        let mut handle = null_mut();
        ok!(osk_recording_create(
            F0,
            time.len(),
            ptr(time),
            overtones.len(),
            ptr(overtones),
            ptr(df),
            ptr(dd),
            &mut handle
        ));
        Self(handle)
    }

    /// The message, if it is refused.
    pub fn read(bytes: impl AsRef<[u8]>, told: Told) -> Result<Self, String> {
        let Told { sensor, f0, convention, dissipation, time_unit, decimal_mark, sheet } = told;
        let (file, mut out) = (File::new(bytes), null_mut());
        match status!(osk_read_recording(
            file.0.as_ptr(),
            sensor,
            f0,
            convention,
            dissipation,
            time_unit,
            decimal_mark,
            sheet.as_ptr(),
            &mut out
        )) {
            OSK_OK => Ok(Self(out)),
            status => {
                assert_eq!(status, OSK_ERROR_ARGUMENT, "{}", message());
                Err(message())
            }
        }
    }

    pub fn baseline(&self, start: f64, end: f64) -> &Self {
        ok!(osk_recording_set_baseline(self.0, start, end, 0));
        self
    }

    /// The times, the overtones, the sensors and the bytes of the notes.
    pub fn counts(&self) -> [usize; 4] {
        let mut counts = [0_i64; 4];
        let [a, b, c, d] = counts.each_mut();
        ok!(osk_recording_counts(self.0, a, b, c, d));
        counts.map(|count| count as usize)
    }

    pub fn notes(&self) -> String {
        let size = self.counts()[3];
        let bytes: Vec<u8> = read(size, |notes| status!(osk_recording_notes(self.0, size, notes)));
        CStr::from_bytes_with_nul(&bytes).unwrap().to_str().unwrap().into()
    }

    pub fn shifts(&self) -> Shifts {
        let [times, overtones, ..] = self.counts();
        let (mut df, mut dd) = (vec![0.0; times * overtones], vec![0.0; times * overtones]);
        let time = read(times, |time| {
            status!(osk_recording_shifts(
                self.0,
                times,
                overtones,
                time,
                df.as_mut_ptr(),
                dd.as_mut_ptr(),
                null_mut()
            ))
        });
        Shifts { time, df, dd }
    }
}

pub struct Analysis(pub *mut osk_analysis);

impl Drop for Analysis {
    fn drop(&mut self) {
        status!(osk_analysis_destroy(self.0));
    }
}

impl Analysis {
    pub fn new(sample: i32, fixed: &[(&CStr, f64)]) -> Self {
        let mut handle = null_mut();
        ok!(osk_analysis_create(sample, &mut handle));
        fixed.iter().for_each(|(name, value)| ok!(osk_analysis_fix(handle, name.as_ptr(), *value)));
        Self(handle)
    }

    pub fn sharing(self, names: &[&CStr]) -> Self {
        names.iter().for_each(|name| ok!(osk_analysis_share(self.0, name.as_ptr(), 0.0)));
        self
    }

    /// The "times" are the amounts.
    pub fn simulate(&self, liquid: &Domain, overtones: &[i32], amounts: &[f64]) -> Shifts {
        let (n, count) = (overtones.len(), amounts.len());
        let mut dd = vec![0.0; n * count];
        let df = read(n * count, |df| {
            status!(osk_analysis_simulate_shifts(
                self.0,
                liquid.0,
                F0,
                n,
                ptr(overtones),
                count,
                ptr(amounts),
                df,
                dd.as_mut_ptr()
            ))
        });
        Shifts { time: amounts.to_vec(), df, dd }
    }

    /// The flags of the fit's warnings.
    pub fn fit(&self, liquid: &Domain, recording: &Recording) -> i32 {
        ok!(osk_analysis_fit_recording(self.0, liquid.0, recording.0));
        warnings()
    }

    /// The value and its error.
    pub fn finding(&self, name: &CStr) -> [f64; 2] {
        let [mut value, mut error] = [0.0; 2];
        ok!(osk_analysis_finding(self.0, name.as_ptr(), &mut value, &mut error));
        [value, error]
    }

    pub fn interval(&self, name: &CStr) -> [f64; 2] {
        let [mut low, mut high] = [0.0; 2];
        ok!(osk_analysis_interval(self.0, name.as_ptr(), &mut low, &mut high));
        [low, high]
    }

    /// Of Δf/n and of ΔD, and the grade.
    pub fn misfit(&self) -> ([f64; 2], i32) {
        let ([mut df, mut dd], mut grade) = ([0.0; 2], -1);
        ok!(osk_analysis_misfit(self.0, &mut df, &mut dd, &mut grade));
        ([df, dd], grade)
    }

    pub fn points(&self) -> usize {
        read::<i64, _>(1, |n| status!(osk_analysis_counts(self.0, null_mut(), null_mut(), n, null_mut())))[0]
            as usize
    }

    pub fn history(&self, name: &CStr) -> Vec<[f64; 2]> {
        let n = self.points();
        let mut errors = vec![0.0; n];
        let values: Vec<f64> = read(n, |values| {
            status!(osk_analysis_history(self.0, name.as_ptr(), n, null_mut(), values, errors.as_mut_ptr()))
        });
        values.into_iter().zip(errors).map(Into::into).collect()
    }
}

/// Whether the 95% interval of a finding holds the `truth`.
pub fn holds([value, error]: [f64; 2], truth: f64) -> bool {
    (value - truth).abs() < 1.96 * error
}

/// Asserts that 95% intervals held at least about that often, and nine times in ten once there are enough trials.
#[track_caller]
pub fn assert_mostly_held(what: &str, held: f64, trials: usize) {
    let share = held / trials as f64;
    let by_chance = 3.0 * (0.95 * 0.05 / trials as f64).sqrt();
    assert!(share >= (0.95 - by_chance).min(0.9), "{what}: {share} of {trials} held");
}

/// Asserts that 95% intervals held about that often: within three standard deviations of the count.
#[track_caller]
pub fn assert_calibrated(what: &str, held: usize, trials: usize) {
    println!("{what}: the 95% intervals held in {held} of {trials}");
    let trials = trials as f64;
    assert!(
        (held as f64 - 0.95 * trials).abs() < 3.0 * (0.95 * 0.05 * trials).sqrt(),
        "{what}: {held} of {trials}"
    );
}

#[track_caller]
pub fn within_errors([value, error]: [f64; 2], truth: f64, most_error: f64) {
    assert!(
        (value - truth).abs() < 4.0 * error && error < most_error * truth,
        "{value} ± {error} for {truth}"
    );
}
