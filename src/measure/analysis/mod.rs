//! From a measurement to an answer: ready-made models, fitted to a recording or a spectrum.
//!
//! - `series/` fits any model on a crystal to a recording. `layer/`, `film/`, `liquid.rs` and `own.rs` are such models.
//! - `trap/` fits a thermal spectrum.
//!
//! Their constants, searches, errors and verdicts are those of `measure/fit`.

mod crystal;
mod film;
mod layer;
mod liquid;
mod own;
mod series;
mod trap;

use super::fit::{Constant, Constants, Everyday, Findings, Role, UnitDoubts};
use super::recording::check_overtones;
use crate::error::{arg, element, require};
use crate::numerics::memory;
use crate::solve::Bath;
use crate::{Domain, Ensemble, Error, Quantity, Recording, Resonator, Result, Spectrum};
use crystal::{Experiment, OnCrystal};
use film::Film;
use layer::{Layer, UnsetContact};
use liquid::BulkLiquid;
use own::OwnStructure;
use series::{Background, Series};
use std::f64::consts::TAU;
use std::sync::Arc;
use trap::{Cantilever, Observed, Oscillator, SphereInTrap};

/// What an analysis takes the sample to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sample {
    /// A random layer of spheres on a crystal, which are equal and stuck unless their constants say otherwise.
    Spheres,
    /// Flat viscoelastic layers on a crystal.
    Film,
    /// A trapped sphere, observed along the wall.
    TrapParallel,
    /// A trapped sphere, observed normal to the wall.
    TrapNormal,
    /// A bare cantilever, as a damped oscillator. The liquid plays no part.
    Cantilever,
    /// The domain's own structure on a crystal, with the constants that [`Analysis::add_constant`] names.
    Structure,
    /// A layer of spheres with the same constants, whose contact and spread of sizes the fit chooses unless they are set.
    Particles,
    /// A film of Voigt's material, whose G' and viscosity do not change with the frequency.
    VoigtFilm,
    /// A bulk liquid on a crystal, in place of the domain's liquid or gas.
    Liquid,
}

/// A sample's model, which holds the keys to its constants.
#[derive(Clone, Debug)]
enum SampleModel {
    Spheres(Layer),
    Film(Box<Film>),
    Liquid(BulkLiquid),
    Structure(OwnStructure),
    Trap(SphereInTrap),
    Cantilever(Cantilever),
}

impl SampleModel {
    fn on_crystal(&self) -> Option<&dyn OnCrystal> {
        match self {
            Self::Spheres(layer) => Some(layer),
            Self::Film(film) => Some(&**film),
            Self::Liquid(liquid) => Some(liquid),
            Self::Structure(structure) => Some(structure),
            Self::Trap(_) | Self::Cantilever(_) => None,
        }
    }
}

/// A model whose named constants are fixed or fitted, in SI units.
///
/// A [`Domain`] gives it the liquid, the tolerance, the threads and the progress callback. The domain's box and
/// structure play no part, except in a [`Sample::Structure`]. A value that is plainly in an everyday unit, such as 25
/// for kelvin, gives a warning.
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
    constants: Constants,
    model: SampleModel,
    /// Every model on a crystal has one.
    background: Option<Background>,
}

impl Analysis {
    /// An analysis with each constant in its usual role, which [`Analysis::constants`] lists.
    pub fn new(sample: Sample) -> Self {
        let mut constants = Constants::default();
        let model = match sample {
            Sample::Spheres => SampleModel::Spheres(Layer::declare(&mut constants, UnsetContact::Stuck)),
            Sample::Particles => SampleModel::Spheres(Layer::declare(&mut constants, UnsetContact::Chosen)),
            Sample::Film => SampleModel::Film(Film::declare(&mut constants).into()),
            Sample::VoigtFilm => SampleModel::Film(Film::declare_voigt(&mut constants).into()),
            Sample::Liquid => SampleModel::Liquid(BulkLiquid::declare(&mut constants)),
            Sample::Structure => SampleModel::Structure(OwnStructure::declare(&mut constants)),
            Sample::TrapParallel => {
                SampleModel::Trap(SphereInTrap::declare(&mut constants, Observed::Parallel))
            }
            Sample::TrapNormal => SampleModel::Trap(SphereInTrap::declare(&mut constants, Observed::Normal)),
            Sample::Cantilever => SampleModel::Cantilever(Cantilever::declare(&mut constants)),
        };
        let background = model.on_crystal().map(|_| Background::declare(&mut constants));
        Self { sample, constants, model, background }
    }

    /// The model's constants, and then what follows from them.
    pub fn constants(&self) -> &[Constant] {
        self.constants.all()
    }

    fn set(&mut self, name: &str, role: Role, value: Option<f64>) -> Result<()> {
        let key = self.constants.named(name)?;
        self.constants[key].set(role, value)
    }

    /// Holds a constant at `value`.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if the model has no such constant, or the value is out of range.
    pub fn fix(&mut self, name: &str, value: f64) -> Result<()> {
        self.set(name, Role::Fixed, Some(value))
    }

    /// Fits one value of a constant to all the data. `start` is only a hint.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fix`], and if the constant can only be fixed.
    pub fn share(&mut self, name: &str, start: Option<f64>) -> Result<()> {
        self.set(name, Role::Shared, start)
    }

    /// Fits a constant anew at each time. `start` is only a hint.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fix`], and if the constant cannot follow time.
    pub fn follow(&mut self, name: &str, start: Option<f64>) -> Result<()> {
        self.set(name, Role::PerTime, start)
    }

    /// Has a layer of spheres solved afresh, and not taken from the library's tables. It is averaged over this many
    /// random placements at each coverage, which have this seed.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless there are from 2 to 64.
    pub fn set_sampling(&mut self, placements: usize, seed: u64) -> Result<()> {
        match &mut self.model {
            SampleModel::Spheres(layer) => layer.set_sampling(placements, seed),
            // No other sample has placements, but the arguments are checked all the same.
            _ => layer::check_placements(placements),
        }
    }

    /// Gives a [`Sample::Structure`] a constant that all `members` share, which is fitted unless it is then fixed.
    /// Without a `name` it takes its quantity's, such as `linker_stiffness`.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] for another sample. [`Error::InvalidArgument`] if there are no members, if one has that
    /// constant already, or if the name is taken or is not one word.
    pub fn add_constant(&mut self, quantity: Quantity, members: &[usize], name: Option<&str>) -> Result<()> {
        let SampleModel::Structure(structure) = &mut self.model else {
            return Err(lacks(self.sample, "structure of its own"));
        };
        structure.add(&mut self.constants, quantity, members, name)
    }

    /// Sets the configurations that a [`Sample::Structure`] is averaged over. Without any, the domain's own is used.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] for another sample, and [`Error::Memory`] if there is no room for a copy.
    pub fn set_ensemble(&mut self, ensemble: Option<&Ensemble>) -> Result<()> {
        let SampleModel::Structure(structure) = &mut self.model else {
            return Err(lacks(self.sample, "structure of its own"));
        };
        structure.ensemble = ensemble.map(Ensemble::copy).transpose()?.map(Arc::new);
        Ok(())
    }

    fn on_crystal(&self) -> Result<(&dyn OnCrystal, Background)> {
        self.model.on_crystal().zip(self.background).ok_or_else(|| lacks(self.sample, "QCM-D shifts"))
    }

    fn oscillator<'a>(&self, bath: &'a Bath) -> Result<Box<dyn Oscillator + 'a>> {
        match &self.model {
            SampleModel::Trap(sphere) => Ok(Box::new(sphere.in_liquid(&self.constants, bath)?)),
            SampleModel::Cantilever(cantilever) => Ok(Box::new(*cantilever)),
            _ => Err(lacks(self.sample, "thermal spectrum")),
        }
    }

    /// The doubts about the units of the constants, the liquid and any crystal.
    fn unit_doubts(&self, domain: &Domain, crystal: Option<Resonator>) -> UnitDoubts {
        let doubts = UnitDoubts(self.constants().iter().filter_map(Constant::unit_doubt).collect());
        let doubts = if self.sample == Sample::Cantilever { doubts } else { doubts.and_liquid(domain) };
        // To a hundredth of a hertz, since the way through the angular frequency blurs the last digit.
        let f0 = crystal.map(|crystal| (100.0 * crystal.omega(1) / TAU).round() / 100.0);
        doubts.and(f0.and_then(|f0| Everyday::CRYSTAL.doubt("f0", f0, "Hz")))
    }

    /// Fits a sample on a crystal to the recording's chosen times and overtones. The shifts are taken to be
    /// from the bare crystal in the same liquid. A misfit, and a constant that the data do not decide, give warnings.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a constant has no value, nothing is fitted, or the data are fewer than the
    /// unknowns. [`Error::Unsupported`] for a trap or a cantilever. [`Error::Inaccurate`] if the search does not settle.
    /// Otherwise as for [`Domain::solve`].
    pub fn fit_recording(&mut self, domain: &Domain, recording: &Recording) -> Result<Findings> {
        self.unit_doubts(domain, recording.resonator().ok()).attend(|| {
            let (model, background) = self.on_crystal()?;
            let (bath, resonator) = (Bath::of(domain), recording.resonator()?);
            let selection = recording.in_liquid(&domain.fluid()).selection()?;
            let series =
                Series::new(&bath, resonator, selection, background)?.with_solution(&self.constants)?;
            let experiment =
                Experiment { constants: &self.constants, domain, bath: &bath, omega: &series.omega };
            model.fit(experiment, &series)
        })
    }

    /// Fits a trap or a cantilever to the spectrum's chosen band, by the likelihood of averaged periodograms. If no band
    /// was chosen, a cantilever's is that of its first resonance. The fit allows for a window and for drift, and may
    /// leave out points that those have spoilt. [`Findings::points`] has the frequencies that it used.
    ///
    /// # Errors
    ///
    /// As for [`Analysis::fit_recording`], with [`Error::Unsupported`] for a sample on a crystal.
    pub fn fit_spectrum(&self, domain: &Domain, spectrum: &Spectrum) -> Result<Findings> {
        let bath = Bath::of(domain);
        self.unit_doubts(domain, None)
            .attend(|| trap::fit(&*self.oscillator(&bath)?, &self.constants, &bath, spectrum))
    }

    /// The model's Δf/n and ΔD at each overtone, for each of `amounts` in turn. Those are coverages of spheres,
    /// thicknesses of a film's first layer, viscosities of a liquid, or number densities of a structure. The other
    /// constants are at their fixed values or their starts. A solution's viscosity and a drift play no part.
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
        let doubts = self.unit_doubts(domain, Some(resonator));
        let (model, _) = self.on_crystal()?;
        let amount = &self.constants[model.amount()];
        let doubt = amounts
            .iter()
            .enumerate()
            .find_map(|(i, &value)| amount.doubt_about(element("amounts", i), value));
        let experiment =
            Experiment { constants: &self.constants, domain, bath: &Bath::of(domain), omega: &omega };
        let impedances = doubts.and(doubt).attend(|| model.simulate(experiment, amounts))?;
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
        self.unit_doubts(domain, None)
            .attend(|| trap::simulate(&*self.oscillator(&bath)?, &self.constants, frequency, sample_rate))
    }
}

fn lacks(sample: Sample, wanted: &str) -> Error {
    Error::Unsupported(format!("the analysis is of {sample:?}, which has no {wanted}"))
}
