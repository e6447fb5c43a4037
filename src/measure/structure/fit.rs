//! Fits a structure to one set of shifts, whose standard deviations the user states.

use super::loads::{MeanLoads, VariedStructure};
use super::parameter::Parameter;
use super::quantity::Quantity;
use crate::error::{Arg, arg, element, require};
use crate::measure::fit::{
    AS_GOOD, Constants, Covariance, Effort, Evaluation, Findings, Goodness, Key, NEGLIGIBLE_GAIN, Point,
    Residuals, Role, Unknowns, search,
};
use crate::{C64, Domain, Ensemble, Resonator, Result};
use nalgebra::{DMatrix, DVector};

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

    fn has_data(&self) -> bool {
        !is_missing(self.frequency) || !is_missing(self.dissipation)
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

/// One fitted parameter.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Fitted {
    /// The best value.
    pub value: f64,
    /// From the curvature of χ² and the stated deviations; infinite if χ² is flat.
    pub standard_error: f64,
    /// Whether the standard error is smaller than the value, and the value is not on a bound.
    pub determined: bool,
}

/// The outcome of a fit.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct FitResult {
    /// In the order added.
    pub parameters: Vec<Fitted>,
    /// The correlation of each parameter with each, row by row.
    pub correlations: Vec<f64>,
    /// For each overtone, model less data in standard deviations: frequency, then dissipation. A missing
    /// value has 0.
    pub residuals: Vec<[f64; 2]>,
    /// The sum of their squares.
    pub chi_square: f64,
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
        require!(data.iter().any(Measurement::has_data), "df, dd: every value is missing");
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
        let parameter = Parameter { quantity, members: members.to_vec(), start };
        parameter.check_beside(self.parameters.iter())?;
        self.parameters.push(parameter);
        Ok(self.parameters.len() - 1)
    }

    /// Fits the structure in `domain`, alone or averaged over `ensemble`. The domain is not changed.
    ///
    /// A parameter on a bound or not determined, two that trade off, and a χ² that rejects the model give
    /// [`Warnings`](crate::Warnings).
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if there are no parameters, or if a member is
    /// not in the domain. [`Inaccurate`](crate::Error::Inaccurate) if the search stopped short of a
    /// minimum. Otherwise as for [`Domain::solve`].
    pub fn run(&self, domain: &Domain, ensemble: Option<&Ensemble>) -> Result<FitResult> {
        require!(!self.parameters.is_empty(), "fit has no parameters");
        let (constants, parameters) = self.declare()?;
        let measured = || self.data.iter().filter(|point| point.has_data());
        let omega: Vec<f64> = measured().map(|point| self.resonator.omega(point.overtone)).collect();
        let structure = VariedStructure::new(domain, ensemble, &constants, &parameters, &omega)?;
        let middle = self.resonator.omega(self.data[self.data.len() / 2].overtone);
        let start = Unknowns::new(&constants, &structure.axes(middle)?);
        let mut shifts = StatedShifts { structure, data: self.stated()? };
        let data = shifts.data.iter().flatten().count();
        let minima = search(&mut shifts, &start, Effort::Frugal { data })?;

        let Point { unknowns, chi_square, evaluation, .. } = &minima[0];
        let covariance = Covariance::of_jacobian(&evaluation.jacobian);
        let goodness = Goodness::of_stated(*chi_square, data, parameters.len());
        let mut findings = Findings::new(&constants, unknowns, &covariance, goodness);
        let mut fitted = Vec::new();
        for (i, axis) in unknowns.shared.iter().enumerate() {
            let (value, standard_error) = (unknowns.values[axis.key], covariance.error(i));
            findings[axis.key].push(value, standard_error);
            findings[axis.key].is_idle = evaluation.jacobian.column(i).amax() == 0.0;
            fitted.push(Fitted {
                value,
                standard_error,
                determined: axis.is_determined(value, standard_error),
            });
        }
        evaluation.warnings.raise();
        let rivals = minima[1..].iter().filter(|rival| rival.chi_square < chi_square + AS_GOOD);
        findings.warn(unknowns, rivals.map(|rival| &rival.unknowns.values));
        Ok(FitResult {
            parameters: fitted,
            correlations: findings.correlations,
            residuals: evaluation.residuals.as_slice().as_chunks().0.to_vec(),
            chi_square: *chi_square,
        })
    }

    /// A named constant for each parameter. Those of one quantity are told apart by their first members.
    fn declare(&self) -> Result<(Constants, Vec<(Key, Parameter)>)> {
        let (mut constants, mut keyed) = (Constants::default(), Vec::new());
        for parameter @ Parameter { quantity, members, start } in &self.parameters {
            quantity.check_mode()?;
            let mut constant = quantity.constant("");
            if self.parameters.iter().filter(|other| other.quantity == *quantity).count() > 1 {
                constant.name = format!("{} of {} {}", constant.name, quantity.member(), members[0]);
            }
            // A length of zero stands for the structure's own.
            constant.assign(
                Role::Shared,
                Some(*start).filter(|&start| start != 0.0 || parameter.length().is_none()),
            );
            keyed.push((constants.declare(constant), parameter.clone()));
        }
        Ok((constants, keyed))
    }

    /// Δf and ΔD of each overtone in turn, unless they are missing.
    fn stated(&self) -> Result<Vec<Option<Stated>>> {
        let (mut data, mut tone) = (Vec::new(), 0);
        for point in &self.data {
            let [mut frequency, dissipation] = self.resonator.shifts_per_impedance(point.overtone)?;
            if self.convention == FrequencyConvention::Whole {
                frequency *= f64::from(point.overtone);
            }
            let of_frequency = (point.frequency, C64::new(0.0, frequency));
            let of_dissipation = (point.dissipation, C64::from(dissipation / self.dissipation_unit));
            data.extend([of_frequency, of_dissipation].map(|(datum @ [value, deviation], weights)| {
                (!is_missing(datum)).then(|| Stated {
                    tone,
                    value: value / deviation,
                    weights: weights / deviation,
                })
            }));
            tone += usize::from(point.has_data());
        }
        Ok(data)
    }
}

/// One shift, in its standard deviations.
#[derive(Clone, Copy)]
struct Stated {
    /// The number of its frequency, among those that are solved.
    tone: usize,
    value: f64,
    /// What a unit of the impedance's real part adds to it, and likewise of the imaginary part.
    weights: C64,
}

impl Stated {
    /// What these impedances, or changes of them, add to it.
    fn of(&self, impedances: &[C64]) -> f64 {
        (self.weights.conj() * impedances[self.tone]).re
    }
}

struct StatedShifts<'a> {
    structure: VariedStructure<'a>,
    data: Vec<Option<Stated>>,
}

impl Residuals for StatedShifts<'_> {
    fn evaluate(&mut self, unknowns: &Unknowns) -> Result<Evaluation> {
        let MeanLoads { impedances, slopes, warnings, .. } =
            self.structure.loads(&unknowns.values, &unknowns.shared)?;
        let (data, count) = (&self.data, self.data.len());
        Ok(Evaluation {
            residuals: DVector::from_fn(count, |i, _| {
                data[i].map_or(0.0, |datum| datum.of(&impedances) - datum.value)
            }),
            jacobian: DMatrix::from_fn(count, slopes.len(), |i, j| {
                data[i].map_or(0.0, |datum| datum.of(&slopes[j]))
            }),
            warnings,
        })
    }

    fn size(&self) -> f64 {
        self.data.iter().flatten().map(|datum| datum.value.powi(2)).sum::<f64>().sqrt()
    }

    fn precision(&self) -> f64 {
        self.structure.tolerance()
    }

    fn negligible_gain(&self, _chi_square: f64) -> f64 {
        if self.structure.has_exact_slopes() { 0.0 } else { NEGLIGIBLE_GAIN }
    }
}
