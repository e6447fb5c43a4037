//! Fits a structure's constants to measured shifts.
//!
//! A fit has three parts, each of which can be replaced without touching the others:
//!
//! - the parameters (`parameter.rs`) say what is varied, and `coordinate.rs` gives each a unit-free axis;
//! - the observables (`shifts.rs`) turn values into residuals and their exact derivatives;
//! - the optimiser (`descent.rs`, restarted by `search.rs`) knows only the [`Residuals`] trait.

mod coordinate;
mod descent;
mod geometry;
mod parameter;
mod search;
mod shifts;
mod sphere_constant;
mod uncertainty;

pub(super) use coordinate::Coordinate;
pub(super) use descent::{GaussNewton, Optimiser, Point, is_failed_trial};
pub(super) use search::survey;
pub(super) use uncertainty::{Covariance, REJECTION_DEVIATE};

pub use geometry::Length;
pub use parameter::{BondConstant, Parameter, Quantity};
pub use sphere_constant::SphereConstant;
pub use uncertainty::{FitResult, Fitted};

use super::{Ensemble, Resonator};
use crate::error::{Arg, arg, element, require};
use crate::{Domain, Result, Warnings};

use geometry::GeometryResiduals;
use nalgebra::{DMatrix, DVector};
use shifts::ShiftResiduals;

/// Observables that a fit compares with data.
pub(super) trait Residuals {
    /// Model less data at these values of the parameters, in standard deviations, with their derivatives.
    fn evaluate(&mut self, values: &[f64]) -> Result<Evaluation>;

    /// The data, in standard deviations; zero where one is missing.
    fn data(&self) -> DVector<f64>;

    /// How many data are not missing.
    fn count(&self) -> usize;

    /// A gain that is too small to matter at this χ², since the misfit will widen the errors.
    fn negligible_gain(&self, _chi_square: f64) -> f64 {
        0.0
    }
}

/// The residuals at one set of values.
#[derive(Clone)]
pub(super) struct Evaluation {
    pub residuals: DVector<f64>,
    /// Their derivatives, with a column for each parameter.
    pub jacobian: DMatrix<f64>,
    /// The doubts about the model at those values. Only the best fit's reach the caller.
    pub warnings: Warnings,
}

/// What an instrument calls the frequency shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrequencyConvention {
    /// Δf itself.
    Whole,
    /// Δf/n.
    PerOvertone,
}

/// One overtone's shifts, each as a value and its standard deviation. NaN in either, or an infinite
/// deviation, marks a shift as missing.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Measurement {
    /// n.
    pub overtone: u32,
    /// The frequency shift.
    pub frequency: [f64; 2],
    /// The dissipation shift.
    pub dissipation: [f64; 2],
}

impl Measurement {
    /// One overtone's data.
    pub fn new(overtone: u32, frequency: [f64; 2], dissipation: [f64; 2]) -> Self {
        Self { overtone, frequency, dissipation }
    }
}

fn is_missing([value, deviation]: [f64; 2]) -> bool {
    value.is_nan() || deviation.is_nan() || deviation == f64::INFINITY
}

fn check_datum(value_name: Arg, deviation_name: Arg, datum: [f64; 2]) -> Result<()> {
    if !is_missing(datum) {
        value_name.finite(datum[0])?;
        deviation_name.positive(datum[1])?;
    }
    Ok(())
}

/// Measured shifts, and the parameters to explain them by.
///
/// ```
/// use oscistokes::*;
///
/// let mut domain = Domain::new(Cell::new(Boundary::Wall, 45e-9, 45e-9)?, Fluid::new(1e-3, 1e3)?);
/// let bead = domain.add_beads(&[Bead::new([5e-9, 0.0, 5e-9], 2.5e-9, 1.3e-23)])?;
/// domain.add_linkers(&[Linker::new(Attachment::Bead(bead), [0.0, 0.0], Bond::new(1e-2, 0.0))])?;
/// let resonator = Resonator::new(5e6, Resonator::QUARTZ)?;
/// let shifts = resonator.sweep(&mut domain, &[7])?[0];
///
/// let data = [Measurement::new(7, [shifts.frequency, 0.01], [shifts.dissipation, 1e-9])];
/// let mut fit = Fit::new(resonator, FrequencyConvention::Whole, 1.0, &data)?;
/// fit.add_parameter(Quantity::Linker(BondConstant::Stiffness), &[0], 0.0)?;
/// let stiffness = fit.run(&domain, None)?.parameters[0];
/// assert!(stiffness.determined && (stiffness.value / 1e-2 - 1.0).abs() < 1e-6);
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Fit {
    resonator: Resonator,
    convention: FrequencyConvention,
    dissipation_unit: f64,
    data: Vec<Measurement>,
    parameters: Vec<Parameter>,
}

impl Fit {
    /// `dissipation_unit` is what 1 stands for in the data: 1e-6 on most instruments.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if an overtone is 0, if a shift is infinite or
    /// its deviation not positive, or if all shifts are missing.
    pub fn new(
        resonator: Resonator,
        convention: FrequencyConvention,
        dissipation_unit: f64,
        data: &[Measurement],
    ) -> Result<Self> {
        arg("dd_unit").positive(dissipation_unit)?;
        require!(!data.is_empty(), "n = 0: a fit needs at least one overtone");
        for (i, point) in data.iter().enumerate() {
            require!(point.overtone > 0, "overtones[{i}] = 0: overtones start at 1");
            check_datum(element("df", i), element("df_sigma", i), point.frequency)?;
            check_datum(element("dd", i), element("dd_sigma", i), point.dissipation)?;
        }
        require!(
            data.iter().any(|point| !is_missing(point.frequency) || !is_missing(point.dissipation)),
            "df, dd: every value is missing"
        );
        Ok(Self { resonator, convention, dissipation_unit, data: data.to_vec(), parameters: Vec::new() })
    }

    /// The measurements.
    pub fn data(&self) -> &[Measurement] {
        &self.data
    }

    /// The parameters sought.
    pub fn parameters(&self) -> &[Parameter] {
        &self.parameters
    }

    /// Adds one value that all `members` share, to be sought from `start`, and returns its index. The
    /// start is only a hint: it may be zero, or wrong by many decades.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if `start` is negative for anything but a
    /// mass, if a constant is fitted already, or if `members` is empty for anything but the number density.
    pub fn add_parameter(&mut self, quantity: Quantity, members: &[usize], start: f64) -> Result<usize> {
        arg("start").non_negative(if quantity == Quantity::Mass { start.abs() } else { start })?;
        require!(
            members.is_empty() == (quantity == Quantity::NumberDensity),
            "n = {}: a number density has no members, and all else has some",
            members.len()
        );
        let rivals = || self.parameters.iter().filter(|other| other.quantity == quantity);
        require!(
            !members.is_empty() || rivals().next().is_none(),
            "quantity: the number density is fitted already"
        );
        let mut taken: std::collections::HashSet<usize> =
            rivals().flat_map(|other| other.members.iter().copied()).collect();
        for (i, &member) in members.iter().enumerate() {
            require!(taken.insert(member), "members[{i}] = {member}: that constant is fitted already");
        }
        self.parameters.push(Parameter { quantity, members: members.to_vec(), start });
        Ok(self.parameters.len() - 1)
    }

    /// Fits the structure in `domain`, alone or averaged over `ensemble`. The domain is not changed.
    ///
    /// A parameter on a bound or not determined, and a χ² that rejects the model, give [`Warnings`].
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are no parameters, or if a member is
    /// not in the domain. [`Inaccurate`](crate::Error::Inaccurate) if the search stopped short of a
    /// minimum. Otherwise as for [`Domain::solve`].
    pub fn run(&self, domain: &Domain, ensemble: Option<&Ensemble>) -> Result<FitResult> {
        require!(!self.parameters.is_empty(), "fit has no parameters");
        self.parameters.iter().try_for_each(|parameter| parameter.check(domain))?;
        let fixed_shape = ShiftResiduals::new(self, domain, ensemble)?;
        let omega = self.resonator.omega(self.data[self.data.len() / 2].overtone);
        let (coordinates, _) = Warnings::during(|| {
            self.parameters
                .iter()
                .map(|parameter| parameter.coordinate(domain, omega))
                .collect::<Result<Vec<_>>>()
        });
        let coordinates = coordinates?;
        let mut observables: Box<dyn Residuals> = Box::new(fixed_shape);
        let mut starts: Vec<f64> = self.parameters.iter().map(|parameter| parameter.start).collect();
        let mut optimiser = GaussNewton { precision: domain.tolerance(), negligible_gain: 0.0 };
        if self.parameters.iter().any(|parameter| geometry::length_of(parameter).is_some()) {
            observables = Box::new(GeometryResiduals::new(self, domain, ensemble, &coordinates)?);
            optimiser.negligible_gain = geometry::NEGLIGIBLE_GAIN;
            for (i, parameter) in self.parameters.iter().enumerate() {
                if geometry::length_of(parameter).is_some() && parameter.start == 0.0 {
                    starts[i] = coordinates[i].typical;
                }
            }
        }
        let best = search::minimise(&optimiser, &mut *observables, &coordinates, &starts)?;
        best.evaluation.warnings.raise();
        let result = FitResult::new(&best, &coordinates);
        result.warn(&best, &coordinates, observables.count());
        Ok(result)
    }
}
