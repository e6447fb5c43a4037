//! From a measurement to an answer: ready-made models, fitted to a recording or a spectrum.
//! - `units.rs` doubts values that are plainly not in SI.
//!
//! - `constants.rs` names a model's constants, and `findings.rs` holds what a fit found and its doubts.
//! - `series/` fits any law of a recording's shifts; `layer/` and `film.rs` are such laws.
//! - `trap/` fits a thermal spectrum.
//!
//! The optimiser is that of `measure/fit`.

mod constants;
mod film;
mod findings;
mod layer;
mod series;
mod statistics;
mod trap;
mod units;

pub use constants::{Constant, Role};
pub use findings::{Finding, Findings, Goodness};

use super::recording::check_overtones;
use crate::error::{arg, element, require};
use crate::numerics::memory;
use crate::solve::Bath;
use crate::{C64, Domain, Error, Recording, Resonator, Result, Spectrum};
use trap::{Oscillator, cantilever::Cantilever, sphere::TrappedSphere};
use units::UnitDoubts;

/// What an analysis takes the sample to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sample {
    /// A random layer of equal spheres on a crystal.
    Spheres,
    /// Flat viscoelastic layers on a crystal.
    Film,
    /// A trapped sphere, observed along the wall.
    TrapParallel,
    /// A trapped sphere, observed normal to the wall.
    TrapNormal,
    /// A bare cantilever, as a damped oscillator. The liquid plays no part.
    Cantilever,
}

/// A model whose named constants are fixed or fitted, in SI units.
///
/// A [`Domain`] gives it the liquid, the tolerance, the threads and the progress callback. The domain's box and
/// structure play no part. A value that is plainly in an everyday unit, such as 25 for kelvin, gives a warning.
///
/// ```
/// use oscistokes::{Analysis, Boundary, Cell, Domain, Fluid, Recording, Sample};
///
/// let water = Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(0.89e-3, 997.0)?);
/// let mut film = Analysis::new(Sample::Film);
/// film.fix("modulus", 1e10)?;
/// film.fix("phase", 0.0)?;
///
/// // By Sauerbrey's law, Δf/n = -10 Hz on a 5 MHz crystal is a rigid film of 1.76 nm.
/// let recording = Recording::new(5e6, &[0.0, 1.0], &[3], &[0.0, -10.0], &[0.0, 0.0])?;
/// let thickness = film.fit_recording(&water, &recording)?.get("thickness")?.values[1];
/// assert!((thickness / 1.76e-9 - 1.0).abs() < 1e-3);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Analysis {
    sample: Sample,
    constants: Vec<Constant>,
    tables: layer::Tables,
}

impl Analysis {
    /// An analysis with each constant in its usual role, which [`Analysis::constants`] lists.
    pub fn new(sample: Sample) -> Self {
        let constants = match sample {
            Sample::Spheres => layer::constants(),
            Sample::Film => film::constants(),
            Sample::TrapParallel | Sample::TrapNormal => trap::sphere::constants(),
            Sample::Cantilever => trap::cantilever::constants(),
        };
        Self { sample, constants, tables: layer::Tables::default() }
    }

    /// The model's constants, and then what follows from them.
    pub fn constants(&self) -> &[Constant] {
        &self.constants
    }

    fn set(&mut self, name: &str, role: Role, value: f64) -> Result<()> {
        let index = constants::index_of(self.constants.iter().map(|constant| constant.name.as_str()), name)?;
        self.constants[index].set(role, value)
    }

    /// Holds a constant at `value`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the model has no such constant, or the value is out of range.
    pub fn fix(&mut self, name: &str, value: f64) -> Result<()> {
        self.set(name, Role::Fixed, value)
    }

    /// Fits one value of a constant to all the data. `start` is only a hint.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fix`], and if the constant can only be fixed.
    pub fn share(&mut self, name: &str, start: Option<f64>) -> Result<()> {
        self.set(name, Role::Shared, start.unwrap_or(f64::NAN))
    }

    /// Fits a constant anew at each time. `start` is only a hint.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fix`], and if the constant cannot follow time.
    pub fn follow(&mut self, name: &str, start: Option<f64>) -> Result<()> {
        self.set(name, Role::PerTime, start.unwrap_or(f64::NAN))
    }

    /// Sets how many random placements a layer of spheres is averaged over at each coverage, and their seed.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless there are from 2 to 64.
    pub fn set_sampling(&mut self, placements: usize, seed: u64) -> Result<()> {
        self.tables.set_sampling(placements, seed)
    }

    fn wrong_data(&self, wanted: &str) -> Error {
        Error::Unsupported(format!("the analysis is of {:?}, which has no {wanted}", self.sample))
    }

    fn oscillator<'a>(&self, bath: &'a Bath) -> Result<Box<dyn Oscillator + 'a>> {
        Ok(match self.sample {
            Sample::TrapParallel => Box::new(TrappedSphere::new(&self.constants, 0, bath)?),
            Sample::TrapNormal => Box::new(TrappedSphere::new(&self.constants, 2, bath)?),
            Sample::Cantilever => Box::new(Cantilever),
            _ => return Err(self.wrong_data("thermal spectrum")),
        })
    }

    /// The doubts about the units of the constants and the liquid.
    fn unit_doubts(&self, domain: &Domain) -> UnitDoubts {
        let doubts = UnitDoubts::of_constants(&self.constants);
        if self.sample == Sample::Cantilever { doubts } else { doubts.and_liquid(domain) }
    }

    /// Fits spheres or a film to the recording's chosen times and overtones. The shifts are taken to be from the bare
    /// crystal in the same liquid. A misfit, and a constant that the data do not decide, give warnings.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a constant has no value, nothing is fitted, or the data are fewer than the
    /// unknowns. [`Error::Unsupported`] for a trap or a cantilever. [`Error::Inaccurate`] if the search does not settle. Otherwise as
    /// for [`Domain::solve`].
    pub fn fit_recording(&mut self, domain: &Domain, recording: &Recording) -> Result<Findings> {
        require!(self.constants.iter().any(Constant::is_fitted), "analysis: every constant is fixed");
        let bath = Bath::of(domain);
        let data = || {
            let resonator = recording.resonator()?;
            let recording = recording.in_liquid(&domain.fluid());
            series::Series::new(&bath, resonator, recording.selection()?)
        };
        let doubts = self.unit_doubts(domain).and_crystal(recording.resonator().ok());
        doubts.attend(|| match self.sample {
            Sample::Spheres => layer::fit(&self.constants, &mut self.tables, &data()?),
            Sample::Film => film::fit(&self.constants, &data()?),
            _ => Err(self.wrong_data("QCM-D shifts")),
        })
    }

    /// Fits a trap or a cantilever to the spectrum's chosen band, by the likelihood of averaged periodograms. If no band
    /// was chosen, a cantilever's is that of its first resonance. The fit allows for a window and for drift, and may
    /// leave out points that those have spoilt. [`Findings::points`] has the frequencies that it used.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fit_recording`], with [`Error::Unsupported`] for spheres on a crystal or a film.
    pub fn fit_spectrum(&self, domain: &Domain, spectrum: &Spectrum) -> Result<Findings> {
        let bath = Bath::of(domain);
        self.unit_doubts(domain)
            .attend(|| trap::fit(&*self.oscillator(&bath)?, &self.constants, &bath, spectrum))
    }

    /// The model's Δf/n and ΔD at each overtone, for each of `amounts` in turn. Those are coverages of spheres, or
    /// thicknesses of a film's first layer. The other constants are at their fixed values or their starts.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a constant has no value, an amount is out of range, or the overtones do not
    /// ascend. Otherwise as for [`Analysis::fit_recording`].
    pub fn simulate_shifts(
        &mut self,
        domain: &Domain,
        f0: f64,
        overtones: &[u32],
        amounts: &[f64],
    ) -> Result<Vec<[f64; 2]>> {
        let resonator = Resonator::new(f0, Resonator::QUARTZ)?;
        require!(!overtones.is_empty(), "overtones: there are none");
        check_overtones(overtones)?;
        amounts.iter().enumerate().try_for_each(|(i, &amount)| element("amounts", i).non_negative(amount))?;
        memory::scratch(amounts.len().saturating_mul(overtones.len()))?;
        let omega: Vec<f64> = overtones.iter().map(|&overtone| resonator.omega(overtone)).collect();
        let doubts = self.unit_doubts(domain).and_crystal(Some(resonator));
        let doubts = if self.sample == Sample::Film { doubts.and_thicknesses(amounts) } else { doubts };
        let impedances: Vec<C64> = doubts.attend(|| match self.sample {
            Sample::Spheres => {
                layer::simulate(&self.constants, &mut self.tables, &Bath::of(domain), &omega, amounts)
            }
            Sample::Film => film::simulate(&self.constants, &Bath::of(domain), &omega, amounts),
            _ => Err(self.wrong_data("QCM-D shifts")),
        })?;
        let shifts = |(&impedance, &overtone)| {
            resonator
                .shifts(impedance, overtone)
                .map(|shifts| [shifts.frequency_per_overtone, shifts.dissipation])
        };
        impedances.iter().zip(overtones.iter().cycle()).map(shifts).collect()
    }

    /// The model's one-sided spectrum at frequencies in hertz, with its constants at their fixed values or their
    /// starts. With a `sample_rate`, it includes aliasing.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a constant has no value, or a frequency is not positive or is above half the
    /// rate. Otherwise as for [`Analysis::fit_spectrum`].
    pub fn simulate_spectrum(
        &self,
        domain: &Domain,
        frequency: &[f64],
        sample_rate: Option<f64>,
    ) -> Result<Vec<f64>> {
        sample_rate.map_or(Ok(()), |rate| arg("sample_rate").positive(rate))?;
        for (i, &own) in frequency.iter().enumerate() {
            element("frequency", i).positive(own)?;
            require!(
                sample_rate.is_none_or(|rate| 2.0 * own <= rate),
                "frequency[{i}] = {own}: above half the sample rate"
            );
        }
        let bath = Bath::of(domain);
        self.unit_doubts(domain)
            .attend(|| trap::simulate(&*self.oscillator(&bath)?, &self.constants, frequency, sample_rate))
    }
}

/// The values for a simulation, in which each fitted constant but `varied` needs its start.
fn given_values(constants: &[Constant], varied: Option<usize>) -> Result<Vec<f64>> {
    for (index, Constant { name, value, .. }) in
        constants.iter().enumerate().filter(|(_, constant)| constant.is_fitted())
    {
        require!(!value.is_nan() || Some(index) == varied, "{name} has no value; fix it, or give it a start");
    }
    Ok(constants.iter().map(|constant| constant.value).collect())
}
