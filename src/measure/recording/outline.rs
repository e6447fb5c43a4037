//! The outline of a run: one overtone, smoothed over some seconds, and the stretches in which it is flat.

use super::overtone::{Observable, Overtone};
use super::spikes::{jitter, rounding_step};
use crate::numerics::statistics::{mean, median};
use std::ops::{Range, Sub};

/// A stretch is long if it lasts this many seconds, or this share of a run that is shorter than ten minutes.
const LONG_SECONDS: f64 = 60.0;
const LONG_SHARE: f64 = 0.1;
/// No stretch has fewer readings, since those would tell nothing of the noise.
pub(super) const FEWEST_READINGS: usize = 4;
/// Readings are smoothed in blocks, of which this many make a long stretch.
const BLOCKS_IN_LONG: f64 = 12.0;
/// A very long run has longer blocks, so that the search takes no noticeable time.
const MOST_BLOCKS: usize = 10_000;
/// A stretch is flat if it stays within a band this many hertz wide, which a good instrument keeps for some minutes.
const BAND_HERTZ: f64 = 1.0;
/// The band narrows to this share of all that the run moves, so that a small signal is not taken for drift.
const BAND_SHARE: f64 = 0.02;
/// No instrument holds still within fewer hertz than this.
const LEAST_BAND_HERTZ: f64 = 0.2;
/// The band is no narrower than this many standard deviations, which hold some thousand blocks of noise.
const BAND_DEVIATIONS: f64 = 7.0;
/// A stretch gives way to one that starts within it and is this much longer, as happens while a run settles.
const CLEARLY_LONGER: f64 = 1.1;
/// Such rivals are tried from this many starts.
const RIVAL_STARTS: usize = 8;
/// Two parts of a stretch differ if their means lie this many standard errors apart.
const DIFFERENT_PARTS: f64 = 4.0;
/// Cutting off parts that differ leaves at least this share of a stretch, and half of a long one.
const LEAST_CORE: f64 = 1.0 / 3.0;

/// Where a resonance lies and how wide it is, as f/n and Γ/n = f₀D/2, or a change in those. Both are in hertz, and a
/// change of liquid moves them equally and oppositely.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Resonance {
    pub frequency: f64,
    /// Zero if the run has no dissipation.
    pub bandwidth: f64,
}

impl Resonance {
    /// The larger of the two in size.
    pub fn size(self) -> f64 {
        self.frequency.abs().max(self.bandwidth.abs())
    }

    /// Applies one formula to the frequency and to the bandwidth. The formula is given a function that picks that
    /// part of any resonance.
    fn from_each(value: impl Fn(fn(Resonance) -> f64) -> f64) -> Self {
        Self { frequency: value(|level| level.frequency), bandwidth: value(|level| level.bandwidth) }
    }
}

impl Sub for Resonance {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self::from_each(|part| part(self) - part(other))
    }
}

/// The medians of some readings in a row.
#[derive(Clone, Debug)]
pub(super) struct ReadingBlock {
    pub rows: Range<usize>,
    /// The number of usable readings in those rows.
    pub readings: usize,
    /// The times of the first reading and the last.
    pub start: f64,
    pub end: f64,
    pub level: Resonance,
}

/// Blocks in a row, as their indices in a [`RunOutline`].
pub(super) type Stretch = Range<usize>;

pub(super) struct RunOutline {
    pub blocks: Vec<ReadingBlock>,
    /// How many seconds a long stretch lasts.
    pub long: f64,
    /// The standard deviation of a block.
    noise: Resonance,
    /// The width of the band within which a stretch is flat.
    pub band: Resonance,
    pub has_dissipation: bool,
}

impl RunOutline {
    /// Spikes and missing readings are passed over, so there may be no blocks.
    pub fn new(time: &[f64], overtone: &Overtone, f0: f64) -> Self {
        let (frequency, dissipation) = (&overtone.frequency.values, &overtone.dissipation.values);
        let has_dissipation = overtone.dissipation.has_readings();
        let level = |row: usize| Resonance {
            frequency: frequency[row],
            bandwidth: if has_dissipation { 0.5 * f0 * dissipation[row] } else { 0.0 },
        };
        let is_usable = |&row: &usize| {
            !overtone.spikes[row] && !level(row).frequency.is_nan() && !level(row).bandwidth.is_nan()
        };
        let rows: Vec<usize> = (0..time.len()).filter(is_usable).collect();
        let long = LONG_SECONDS.min(LONG_SHARE * (time[time.len() - 1] - time[0]));
        let interval = median(rows.windows(2).map(|pair| time[pair[1]] - time[pair[0]]));
        let readings = if interval > 0.0 { (long / BLOCKS_IN_LONG / interval) as usize } else { 1 };
        let block = |rows: &[usize]| {
            let (first, last) = (rows[0], rows[rows.len() - 1]);
            ReadingBlock {
                rows: first..last + 1,
                readings: rows.len(),
                start: time[first],
                end: time[last],
                level: Resonance::from_each(|part| median(rows.iter().map(|&row| part(level(row))))),
            }
        };
        Self::of_blocks(
            rows.chunks(readings.max(rows.len().div_ceil(MOST_BLOCKS)).max(1)).map(block).collect(),
            long,
            has_dissipation,
        )
    }

    /// The noise and the band are those of these `blocks` alone.
    pub fn of_blocks(blocks: Vec<ReadingBlock>, long: f64, has_dissipation: bool) -> Self {
        let noise = Resonance::from_each(|part| {
            let values: Vec<f64> = blocks.iter().map(|block| part(block.level)).collect();
            // Rounded readings flip between two values, a whole step apart.
            jitter(&values)
                .max(rounding_step(&values).min(BAND_HERTZ) / BAND_DEVIATIONS)
                .max(Observable::Frequency.least_noise())
        });
        let drift = (BAND_SHARE * extent(&blocks).size()).clamp(LEAST_BAND_HERTZ, BAND_HERTZ);
        let band = Resonance::from_each(|part| drift.max(BAND_DEVIATIONS * part(noise)));
        Self { blocks, long, noise, band, has_dissipation }
    }

    pub fn level(&self, stretch: &Stretch) -> Resonance {
        Resonance::from_each(|part| {
            median(self.blocks[stretch.clone()].iter().map(|block| part(block.level)))
        })
    }

    pub fn readings(&self, stretch: &Stretch) -> usize {
        self.blocks[stretch.clone()].iter().map(|block| block.readings).sum()
    }

    pub fn duration(&self, stretch: &Stretch) -> f64 {
        self.blocks[stretch.end - 1].end - self.blocks[stretch.start].start
    }

    pub fn rows(&self, stretch: &Stretch) -> Range<usize> {
        self.blocks[stretch.start].rows.start..self.blocks[stretch.end - 1].rows.end
    }

    /// The size of a `change`, in widths of the band.
    pub fn in_bands(&self, change: Resonance) -> f64 {
        Resonance::from_each(|part| part(change) / part(self.band)).size()
    }

    /// The most that the `others` differ from a stretch, in widths of the band.
    pub fn departure(&self, stretch: &Stretch, others: Stretch) -> f64 {
        let level = self.level(stretch);
        self.blocks[others].iter().map(|block| self.in_bands(block.level - level)).fold(0.0, f64::max)
    }

    /// As many blocks from `start` on as stay within the band.
    pub fn flat_from(&self, start: usize) -> Stretch {
        let (mut low, mut high) = (self.blocks[start].level, self.blocks[start].level);
        let stays = |block: &&ReadingBlock| {
            low = Resonance::from_each(|part| part(low).min(part(block.level)));
            high = Resonance::from_each(|part| part(high).max(part(block.level)));
            self.in_bands(high - low) <= 1.0
        };
        start..start + self.blocks[start..].iter().take_while(stays).count()
    }

    /// Whether a stretch lasts that many `seconds`, and has enough readings to show the noise.
    pub fn lasts(&self, stretch: &Stretch, seconds: f64) -> bool {
        // One block is flat whatever its readings do.
        stretch.len() > 1 && self.duration(stretch) >= seconds && self.readings(stretch) >= FEWEST_READINGS
    }

    /// The long flat stretches, in order.
    pub fn plateaus(&self) -> Vec<Stretch> {
        let mut plateaus: Vec<Stretch> = Vec::new();
        let mut start = 0;
        while start < self.blocks.len() {
            let stretch = self.flat_from(start);
            start += 1;
            if self.lasts(&stretch, self.long) {
                let settled = self.settled(stretch);
                start = settled.end;
                plateaus.push(settled);
            }
        }
        plateaus
    }

    /// Moves a flat stretch on for as long as that makes it longer.
    fn settled(&self, mut stretch: Stretch) -> Stretch {
        loop {
            let starts = stretch.clone().step_by(stretch.len().div_ceil(RIVAL_STARTS));
            let least = CLEARLY_LONGER * self.duration(&stretch);
            match starts.map(|start| self.flat_from(start)).find(|rival| self.duration(rival) > least) {
                Some(rival) => stretch = rival,
                None => return stretch,
            }
        }
    }

    /// A flat stretch without the end of the settling and the start of the signal, which its band lets in.
    pub fn core(&self, mut stretch: Stretch) -> Stretch {
        let fewest = LEAST_CORE * stretch.len() as f64;
        let shortest = 0.5 * self.long.min(self.duration(&stretch));
        let is_enough = |part: &Stretch| part.len() as f64 >= fewest && self.lasts(part, shortest);
        let unevenness = |part: &Stretch| self.in_bands(extent(&self.blocks[part.clone()]));
        while let Some(cut) = self.change_within(&stretch) {
            let parts = [stretch.start..cut, cut..stretch.end].into_iter().filter(is_enough);
            match parts.min_by(|a, b| unevenness(a).total_cmp(&unevenness(b))) {
                Some(flatter) => stretch = flatter,
                None => break,
            }
        }
        stretch
    }

    /// The block at which the mean changes most clearly, if it does. For the first k of m blocks, the two means differ
    /// by |Σ(x - mean)| √(m/(k(m - k))) standard errors (Page, Biometrika 42, 523, 1955).
    fn change_within(&self, stretch: &Stretch) -> Option<usize> {
        let blocks = &self.blocks[stretch.clone()];
        let (origin, all) = (blocks[0].level, blocks.len() as f64);
        let centre = Resonance::from_each(|part| mean(blocks.iter().map(|block| part(block.level - origin))));
        let mut sum = Resonance { frequency: 0.0, bandwidth: 0.0 };
        let (mut most_errors, mut clearest) = (DIFFERENT_PARTS, None);
        for before in 1..blocks.len() {
            sum = Resonance::from_each(|part| part(sum) + part(blocks[before - 1].level - origin - centre));
            let weight = (all / (before as f64 * (all - before as f64))).sqrt();
            let errors = weight * Resonance::from_each(|part| part(sum) / part(self.noise)).size();
            if errors > most_errors {
                (most_errors, clearest) = (errors, Some(stretch.start + before));
            }
        }
        clearest
    }
}

/// The highest level less the lowest.
pub(super) fn extent(blocks: &[ReadingBlock]) -> Resonance {
    Resonance::from_each(|part| {
        let values = || blocks.iter().map(|block| part(block.level));
        (values().fold(f64::NAN, f64::max) - values().fold(f64::NAN, f64::min)).max(0.0)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plateau_starts_after_the_settling_and_its_core_ends_before_the_signal() {
        let time: Vec<f64> = (0..1500).map(f64::from).collect();
        let shift = |&t: &f64| {
            20.0 * (-t / 40.0).exp() + 0.02 * (2.4 * t).sin() - 0.1 * (t - 700.0).clamp(0.0, 500.0)
        };
        let overtone = Overtone::new(3, time.iter().map(shift).collect(), vec![f64::NAN; time.len()]);
        let outline = RunOutline::new(&time, &overtone, 5e6);
        let plateaus = outline.plateaus();
        assert_eq!(plateaus.len(), 2);
        // The settling is under 0.1 Hz from 212 s on.
        let core = outline.rows(&outline.core(plateaus[0].clone()));
        assert!(core.start > 212 && core.end <= 701 && core.len() > 190, "{core:?}");
    }
}
