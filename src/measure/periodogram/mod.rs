//! A measured power spectrum: made from a time series or given, and cut and blocked for a fit.

mod series;

use crate::Result;
use crate::error::{arg, element, require};
use crate::numerics::memory;
use crate::numerics::statistics::{DEVIATION_PER_MEDIAN, median};
use series::Periodogram;

/// Fewer points than this are no spectrum.
const FEWEST_POINTS: usize = 8;
/// A spectrum with more points than this is blocked, unless the user says otherwise.
const MOST_UNBLOCKED: usize = 2000;
/// A block is this share of its frequency wide. That resolves a resonance of Q = 200, and leaves some thousand
/// points.
const BLOCK_WIDTH: f64 = 0.0025;
/// A narrow band, as around a sharper resonance, gets narrower blocks, so that there are about this many.
const FEWEST_BLOCKS: f64 = 500.0;
/// A spectrum with no scatter at all counts as the mean of this many, which is the model's own precision.
pub(crate) const MOST_AVERAGES: f64 = 1e7;
/// The mean of n periodogram values has a log whose robust variance is 1/(n - this), by the gamma law's quartiles.
const SKEW: f64 = 0.25;
/// A file's frequencies are rounded, so they may lie this many steps from those of a Fourier transform.
const OFF_GRID: f64 = 0.05;
/// A median of overlapping differences is about a quarter as efficient as a mean of independent squares.
const MEDIAN_EFFICIENCY: f64 = 0.25;

/// The mean of `averages` periodogram values, whose frequencies have this mean and standard deviation.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct SpectrumPoint {
    /// The mean frequency, in hertz.
    pub frequency: f64,
    /// The one-sided density, in the signal's unit squared per hertz.
    pub power: f64,
    /// How many periodogram values it is the mean of. Its relative scatter is one over the root of this, unless a
    /// window has made neighbours alike.
    pub averages: f64,
    /// The standard deviation of the frequencies, in hertz; 0 for a point that is not blocked.
    pub spread: f64,
    /// How many of the spectrum's own points it is the mean of.
    pub(crate) count: usize,
}

impl SpectrumPoint {
    /// One periodogram value at this frequency, with no power yet.
    pub(crate) fn single(frequency: f64) -> Self {
        Self { frequency, power: 0.0, averages: 1.0, spread: 0.0, count: 1 }
    }
}

/// How a spectrum's averages are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Averages {
    /// It was made here from a time series, so its points are single and independent.
    Exact,
    /// They were given, and may count segments that overlap.
    Stated,
    /// They are a first estimate from the scatter.
    Estimated,
}

/// Whether power from above half the sample rate is folded into a spectrum.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Aliasing {
    /// Nobody has said, so a fit decides from the data.
    Unknown,
    /// A filter removed that power.
    Filtered,
    /// The signal was sampled at this rate with no filter.
    SampledAt(f64),
}

/// A one-sided power spectrum per hertz, with the choice of what to fit.
///
/// ```
/// use oscistokes::Spectrum;
///
/// // By Parseval's theorem, the spectrum of a wave sums to its variance.
/// let wave: Vec<f64> = (0..100).map(|i| (0.2 * std::f64::consts::PI * f64::from(i)).sin()).collect();
/// let points = Spectrum::from_series(&wave, 100.0)?.points()?;
/// assert!((points.iter().map(|point| point.power).sum::<f64>() - 0.5).abs() < 1e-12);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Spectrum {
    points: Vec<SpectrumPoint>,
    band: Option<[f64; 2]>,
    excluded: Vec<[f64; 2]>,
    /// Points in each block; without it, blocks widen with the frequency.
    block: Option<usize>,
    aliasing: Aliasing,
    averages: Averages,
    /// The metres in the signal's unit, if its file gave them.
    metres: Option<f64>,
    notes: Vec<String>,
}

impl Spectrum {
    /// From the `power` at ascending frequencies. Each value is the mean of `averages` periodogram values; without
    /// those, one number for all is estimated from the scatter. A fit allows for a window, for segments that overlap
    /// and for zero padding, which it finds in its residuals.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the sizes disagree, if there are under 8 points, if the
    /// frequencies do not ascend from above 0, if a power is negative, or if the averages are under 1.
    pub fn new(frequency: &[f64], power: &[f64], averages: Option<&[f64]>) -> Result<Self> {
        let count = frequency.len();
        arg("psd").length(power.len(), count, "frequencies")?;
        arg("averages").length(averages.map_or(count, <[f64]>::len), count, "frequencies")?;
        require!(count >= FEWEST_POINTS, "n = {count}: a spectrum needs at least {FEWEST_POINTS} points");
        let stated = |i: usize| averages.map_or(1.0, |averages| averages[i]);
        for i in 0..count {
            element("frequency", i).positive(frequency[i])?;
            require!(
                i == 0 || frequency[i] > frequency[i - 1],
                "frequency[{i}] = {}: frequencies must ascend",
                frequency[i]
            );
            element("psd", i).non_negative(power[i])?;
            let own = stated(i);
            require!(own >= 1.0 && own.is_finite(), "averages[{i}] = {own}: must be at least 1");
        }
        memory::scratch(count)?;
        let estimate = averages.is_none().then(|| averages_from_scatter(frequency, power));
        let point = |i: usize| SpectrumPoint {
            power: power[i],
            averages: estimate.unwrap_or_else(|| stated(i)),
            ..SpectrumPoint::single(frequency[i])
        };
        let note = |estimate: f64| {
            format!(
                "Its scatter from point to point is that of the mean of {estimate:.1} periodograms. A fit measures that \
                 anew, and allows for a window."
            )
        };
        Ok(Self {
            points: memory::collect((0..count).map(point))?,
            band: None,
            excluded: Vec::new(),
            block: None,
            aliasing: Aliasing::Unknown,
            averages: if averages.is_some() { Averages::Stated } else { Averages::Estimated },
            metres: None,
            notes: estimate.map(note).into_iter().collect(),
        })
    }

    /// The periodogram 2|X(f)|²/(N rate) of evenly spaced `samples`, below half the rate. Fits include aliasing.
    ///
    /// If the series drifts, a cubic is subtracted and the lowest three frequencies are left out. A note then says so.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are under 17 samples, one is not finite, or the
    /// rate is not positive.
    pub fn from_series(samples: &[f64], sample_rate: f64) -> Result<Self> {
        arg("sample_rate").positive(sample_rate)?;
        let count = samples.len();
        require!(
            count > 2 * FEWEST_POINTS,
            "n = {count}: a time series needs over {} samples",
            2 * FEWEST_POINTS
        );
        samples.iter().enumerate().try_for_each(|(i, &sample)| element("samples", i).finite(sample))?;
        let Periodogram { first_bin, power, drift } = Periodogram::new(samples, sample_rate)?;
        let bins = first_bin..first_bin + power.len();
        let frequency: Vec<f64> = bins.map(|bin| bin as f64 * sample_rate / count as f64).collect();
        let spectrum = Self::new(&frequency, &power, Some(&vec![1.0; power.len()]))?;
        let note = |range: f64| {
            format!(
                "The series drifts by {range:.2e} of its unit, so a cubic is subtracted and the spectrum starts at {:.3e} Hz.",
                frequency[0]
            )
        };
        let notes = drift.map(note).into_iter().collect();
        Ok(Self { aliasing: Aliasing::SampledAt(sample_rate), averages: Averages::Exact, notes, ..spectrum })
    }

    /// Adds what the reader of its file found: the `metres` in the signal's unit, and its `notes`.
    pub(crate) fn set_origin(&mut self, metres: Option<f64>, notes: Vec<String>) {
        self.metres = metres;
        self.notes.splice(..0, notes);
    }

    pub(crate) fn make_room_for_copy(&self) -> Result<()> {
        memory::scratch(self.points.len())
    }

    pub(crate) fn metres(&self) -> Option<f64> {
        self.metres
    }

    pub(crate) fn averages(&self) -> Averages {
        self.averages
    }

    /// The degrees of freedom of the averages; infinite unless they were estimated.
    pub(crate) fn noise_freedom(&self) -> f64 {
        if self.averages == Averages::Estimated {
            MEDIAN_EFFICIENCY * self.points.len() as f64
        } else {
            f64::INFINITY
        }
    }

    pub(crate) fn first_point(&self) -> SpectrumPoint {
        self.points[0]
    }

    pub(crate) fn highest_frequency(&self) -> f64 {
        self.points[self.points.len() - 1].frequency
    }

    /// The step between the frequencies, if they are its successive multiples, as a Fourier transform's are.
    pub(crate) fn fourier_step(&self) -> Option<f64> {
        let lowest = self.points[0].frequency;
        let step = (self.highest_frequency() - lowest) / (self.points.len() - 1) as f64;
        let first_bin = (lowest / step).round();
        let is_on_grid = |(i, point): (usize, &SpectrumPoint)| {
            (point.frequency / step - first_bin - i as f64).abs() < OFF_GRID
        };
        self.points.iter().enumerate().all(is_on_grid).then_some(step)
    }

    /// What was decided in making it, in sentences.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Limits fits to the frequencies from `low` to `high`, both included.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no point in that band.
    pub fn set_band(&mut self, low: f64, high: f64) -> Result<()> {
        require!(
            self.points.iter().any(|point| (low..=high).contains(&point.frequency)),
            "low = {low}, high = {high}: the spectrum has no point there; it runs from {} to {} Hz",
            self.points[0].frequency,
            self.highest_frequency()
        );
        self.band = Some([low, high]);
        Ok(())
    }

    /// The band that the user chose, if any.
    pub(crate) fn band(&self) -> Option<[f64; 2]> {
        self.band
    }

    /// Leaves the frequencies from `low` to `high` out of fits, as well as any that were left out before.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `low` is above `high`.
    pub fn exclude_band(&mut self, low: f64, high: f64) -> Result<()> {
        require!(low <= high, "low = {low}, high = {high}: low must not be above high");
        self.excluded.push([low, high]);
        Ok(())
    }

    /// Averages each `points` neighbours into one. With 0, a long spectrum gets blocks that widen with the frequency.
    pub fn set_blocking(&mut self, points: usize) {
        self.block = Some(points).filter(|&points| points > 0);
    }

    /// Sets the rate at which the signal was sampled with no filter against aliasing, or says that there is none.
    /// Until then, a fit of a ready-made spectrum includes aliases only if the data call for them.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the spectrum reaches above half the rate.
    pub fn set_aliasing(&mut self, sample_rate: Option<f64>) -> Result<()> {
        if let Some(rate) = sample_rate {
            arg("sample_rate").positive(rate)?;
            let highest = self.highest_frequency();
            require!(
                rate >= 2.0 * highest,
                "sample_rate = {rate}: the spectrum reaches {highest} Hz, above half of that"
            );
        }
        self.aliasing = sample_rate.map_or(Aliasing::Filtered, Aliasing::SampledAt);
        Ok(())
    }

    pub(crate) fn is_aliasing_known(&self) -> bool {
        self.aliasing != Aliasing::Unknown
    }

    pub(crate) fn aliasing_rate(&self) -> Option<f64> {
        if let Aliasing::SampledAt(rate) = self.aliasing { Some(rate) } else { None }
    }

    /// The blocks that a fit is given. None reaches across an excluded band.
    ///
    /// # Errors
    ///
    /// [`Memory`](crate::Error::Memory) if there is no room for them.
    pub fn points(&self) -> Result<Vec<SpectrumPoint>> {
        self.blocks_in(self.band.unwrap_or(Self::WHOLE_BAND))
    }

    pub(crate) const WHOLE_BAND: [f64; 2] = [0.0, f64::INFINITY];

    /// The unbroken runs of points that are in `band` and not excluded.
    pub(crate) fn runs_in(&self, band: [f64; 2]) -> impl Iterator<Item = &[SpectrumPoint]> {
        let is_left_out = move |point: &SpectrumPoint| {
            let is_in = |[low, high]: &[f64; 2]| (low..=high).contains(&&point.frequency);
            !is_in(&band) || self.excluded.iter().any(is_in)
        };
        self.points.split(is_left_out).filter(|run| !run.is_empty())
    }

    pub(crate) fn blocks_in(&self, band: [f64; 2]) -> Result<Vec<SpectrumPoint>> {
        let is_short = self.runs_in(band).map(<[_]>::len).sum::<usize>() <= MOST_UNBLOCKED;
        let [low, high] = band;
        let e_foldings = (high.min(self.highest_frequency()) / low.max(self.points[0].frequency)).ln();
        let width = (e_foldings / FEWEST_BLOCKS).clamp(0.0, BLOCK_WIDTH);
        let mut blocks = Vec::new();
        for mut run in self.runs_in(band) {
            while let Some(first) = run.first() {
                let count = match self.block {
                    Some(count) => count.min(run.len()),
                    None if is_short => 1,
                    None => run.partition_point(|point| point.frequency <= (1.0 + width) * first.frequency),
                };
                memory::reserve(&mut blocks, 1)?;
                blocks.push(block(&run[..count]));
                run = &run[count..];
            }
        }
        Ok(blocks)
    }
}

/// The mean of some points.
pub(crate) fn block(points: &[SpectrumPoint]) -> SpectrumPoint {
    if let [point] = points {
        return *point;
    }
    let averages: f64 = points.iter().map(|point| point.averages).sum();
    let mean = |of: &dyn Fn(&SpectrumPoint) -> f64| {
        points.iter().map(|point| point.averages * of(point)).sum::<f64>() / averages
    };
    let frequency = mean(&|point| point.frequency);
    let spread = mean(&|point| (point.frequency - frequency).powi(2)).sqrt();
    let count = points.iter().map(|point| point.count).sum();
    SpectrumPoint { frequency, power: mean(&|point| point.power), averages, spread, count }
}

/// The averages that would give the scatter of the powers' logs. Each is compared with the line through its
/// neighbours, so that the spectrum's own slope does not count.
fn averages_from_scatter(frequency: &[f64], power: &[f64]) -> f64 {
    let deviation = |(f, p): (&[f64], &[f64])| {
        let share = (f[1] / f[0]).ln() / (f[2] / f[0]).ln();
        let bend = p[1].ln() - (1.0 - share) * p[0].ln() - share * p[2].ln();
        bend.abs() / (1.0 + share.powi(2) + (1.0 - share).powi(2)).sqrt()
    };
    let scatter = DEVIATION_PER_MEDIAN * median(frequency.windows(3).zip(power.windows(3)).map(deviation));
    let averages = 1.0 / scatter.powi(2) + SKEW;
    if averages.is_nan() { 1.0 } else { averages.clamp(1.0, MOST_AVERAGES) }
}
