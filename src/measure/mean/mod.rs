//! The running mean of the shifts over the frames of a simulation.

mod plateau;
mod stream;

use super::Resonator;
use crate::error::{arg, element, require};
use crate::numerics::memory;
use crate::stored::{record, saved_as};
use crate::warning::{WarningKind, warn};
use crate::{Domain, Result};
use stream::{Stream, Uncertainty};

/// With fewer independent frames, a standard error is itself uncertain by a third, and tends to be too small.
const FEWEST_INDEPENDENT: f64 = 20.0;

/// The mean shifts at one overtone. The standard errors allow for the frames' correlation and for their own
/// uncertainty, so that 1.96 of them make a 95% interval.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct StreamedShifts {
    /// Δf/n.
    pub frequency_per_overtone: f64,
    /// ΔD, as a pure number.
    pub dissipation: f64,
    /// The standard error of Δf/n; infinite for one frame.
    pub frequency_error: f64,
    /// That of ΔD.
    pub dissipation_error: f64,
    /// How many independent frames the run is worth, for whichever of the two decorrelates more slowly.
    pub independent_frames: f64,
}

/// Takes frames one at a time, in their order and at even intervals, and keeps none of them.
///
/// ```
/// use oscistokes::{Resonator, RunningMean};
///
/// let mut mean = RunningMean::new(Resonator::new(5e6, Resonator::QUARTZ)?, &[3])?;
/// mean.add_shifts(&[-10.0], &[1e-6])?;
/// mean.add_shifts(&[-12.0], &[3e-6])?;
/// assert_eq!(mean.shifts()?[0].frequency_per_overtone, -11.0);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RunningMean {
    resonator: Resonator,
    overtones: Vec<u32>,
    /// Δf/n at each overtone, and then ΔD at each.
    series: Vec<Stream>,
}

saved_as!(RunningMean, Mean);
record!(RunningMean { resonator, overtones, series } check |mean: &RunningMean| {
    check_overtones(&mean.overtones)?;
    arg("the series").length(mean.series.len(), 2 * mean.overtones.len(), "shifts")?;
    require!(mean.series.iter().all(|series| series.count() == mean.frames()), "the series differ in length");
    Ok(())
});

fn check_overtones(overtones: &[u32]) -> Result<()> {
    require!(!overtones.is_empty(), "n = 0: a mean needs at least one overtone");
    overtones
        .iter()
        .enumerate()
        .try_for_each(|(i, &n)| super::qcm::check_overtone(element("overtones", i), n))
}

impl RunningMean {
    /// One with no frames yet.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no overtone, or one is 0.
    pub fn new(resonator: Resonator, overtones: &[u32]) -> Result<Self> {
        check_overtones(overtones)?;
        memory::scratch(overtones.len())?;
        Ok(Self {
            resonator,
            overtones: overtones.to_vec(),
            series: vec![Stream::default(); 2 * overtones.len()],
        })
    }

    /// Its overtones.
    pub fn overtones(&self) -> &[u32] {
        &self.overtones
    }

    /// The frames added so far.
    pub fn frames(&self) -> usize {
        self.series[0].count()
    }

    /// Solves the domain as it stands, and adds its shifts.
    ///
    /// # Errors
    ///
    /// As for [`Resonator::sweep`]. A frame that fails is not counted.
    pub fn add_frame(&mut self, domain: &mut Domain) -> Result<()> {
        let shifts = self.resonator.sweep(domain, &self.overtones)?;
        let (df, dd): (Vec<f64>, Vec<f64>) =
            shifts.iter().map(|shift| (shift.frequency_per_overtone, shift.dissipation)).unzip();
        self.add_shifts(&df, &dd)
    }

    /// Adds a frame that was solved elsewhere, by its Δf/n and ΔD at each overtone.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless each list has a finite number for each overtone.
    pub fn add_shifts(&mut self, df_per_n: &[f64], dd: &[f64]) -> Result<()> {
        for (name, values) in [("df_per_n", df_per_n), ("dd", dd)] {
            arg(name).length(values.len(), self.overtones.len(), "overtones")?;
            values.iter().enumerate().try_for_each(|(i, &value)| element(name, i).finite(value))?;
        }
        self.series.iter_mut().zip(df_per_n.iter().chain(dd)).for_each(|(series, &value)| series.add(value));
        Ok(())
    }

    /// The means so far. It warns if the run is too short for their errors to be trusted.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there is no frame yet.
    pub fn shifts(&self) -> Result<Vec<StreamedShifts>> {
        require!(self.frames() > 0, "mean: it has no frames yet");
        let uncertainties = memory::collect(self.series.iter().map(Stream::uncertainty))?;
        self.warn_if_short(&uncertainties);
        let count = self.overtones.len();
        memory::collect((0..count).map(|df| {
            let dd = count + df;
            StreamedShifts {
                frequency_per_overtone: self.series[df].mean(),
                dissipation: self.series[dd].mean(),
                frequency_error: uncertainties[df].standard_error,
                dissipation_error: uncertainties[dd].standard_error,
                independent_frames: uncertainties[df].independent.min(uncertainties[dd].independent),
            }
        }))
    }

    fn warn_if_short(&self, uncertainties: &[Uncertainty]) {
        let fewest = uncertainties.iter().map(|own| own.independent).fold(f64::INFINITY, f64::min);
        let frames = self.frames();
        let cause = if fewest < FEWEST_INDEPENDENT {
            format!("the number of independent frames is about {fewest:.0}, out of {frames}")
        } else if uncertainties.iter().any(|own| own.is_unsettled) {
            format!(
                "under their faster motion, the shifts drift or relax over a good part of all {frames} frames"
            )
        } else {
            return;
        };
        warn(
            WarningKind::ShortRun,
            format_args!("{cause}, so the standard errors may be too small; run for longer"),
        );
    }
}
