//! Fits a structure's constants to measured shifts, by Levenberg–Marquardt with exact gradients.

use super::parameter::{Parameter, Quantity};
use super::uncertainty::FitResult;
use super::{Ensemble, Resonator};
use crate::error::{arg, element, require};
use crate::numerics::{ZERO, memory};
use crate::{C64, Domain, Error, Result, Route};
use levenberg_marquardt::{LeastSquaresProblem, LevenbergMarquardt, TerminationReason};
use nalgebra::{DMatrix, DVector, Dyn, Owned};

/// What an instrument calls the frequency shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrequencyConvention {
    /// Δf itself.
    Whole,
    /// Δf/n.
    PerOvertone,
}

/// One overtone's shifts, each as a value and its standard deviation.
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

/// Measured shifts, and the parameters to explain them by.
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
            element("df", i).finite(point.frequency[0])?;
            element("df_sigma", i).positive(point.frequency[1])?;
            element("dd", i).finite(point.dissipation[0])?;
            element("dd_sigma", i).positive(point.dissipation[1])?;
        }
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

    /// Adds one value that all `members` share, to be sought from `start`, and returns its index.
    pub fn add_parameter(&mut self, quantity: Quantity, members: &[usize], start: f64) -> Result<usize> {
        arg("start").positive(if quantity == Quantity::Mass { start.abs() } else { start })?;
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
    pub fn run(&self, domain: &Domain, ensemble: Option<&Ensemble>) -> Result<FitResult> {
        require!(!self.parameters.is_empty(), "fit has no parameters");
        self.parameters.iter().try_for_each(|parameter| parameter.check(domain))?;
        let groups = ensemble.map_or_else(|| vec![vec![0]], Ensemble::groups);
        let copies = groups.len() * self.data.len();
        let bytes = domain.estimate(self.resonator.omega(self.data[0].overtone), Route::Auto)?.bytes;
        let kept = bytes.min(
            144.0 * (domain.beads().len() as f64).powi(2)
                + 1e3 * (domain.beads().len() + domain.springs().len()) as f64,
        );
        memory::check(
            format_args!("keeping the fit's {copies} mobilities"),
            bytes + kept * copies as f64,
            domain.memory_limit(),
        )?;
        domain.make_room_for(copies + 1)?;
        let start = DVector::zeros(self.parameters.len());
        let mut problem = Problem {
            fit: self,
            original: domain,
            ensemble,
            groups,
            copies: vec![domain.clone(); copies],
            x: start.clone(),
            at_x: Err(Error::Cancelled),
        };
        problem.set_params(&start);
        // A short first step keeps a poor start from leaping to where the load no longer depends on it.
        let (problem, report) = LevenbergMarquardt::new()
            .with_tol(1e-8)
            .with_scale_diag(false)
            .with_stepbound(1.0)
            .minimize(problem);
        let (residuals, jacobian) = problem.at_x?;
        if matches!(report.termination, TerminationReason::LostPatience | TerminationReason::Numerical(_)) {
            return Err(Error::Inaccurate(format!(
                "the fit did not settle in {} steps; try other starting values",
                report.number_of_evaluations
            )));
        }
        let values: Vec<(f64, f64)> =
            self.parameters.iter().zip(&problem.x).map(|(parameter, &x)| parameter.at(x)).collect();
        Ok(FitResult::new(&values, &residuals, jacobian))
    }

    /// An impedance, or a change of it, as the two shifts of `point` over their deviations.
    fn in_deviations(&self, point: &Measurement, impedance: C64) -> Result<[f64; 2]> {
        // The shifts are linear in the impedance, and a derivative may be of any size.
        let unit = self.resonator.shifts(C64::new(1.0, 1.0), point.overtone)?;
        let frequency = if self.convention == FrequencyConvention::Whole {
            unit.frequency
        } else {
            unit.frequency_per_overtone
        };
        Ok([
            frequency * impedance.im / point.frequency[1],
            unit.dissipation * impedance.re / self.dissipation_unit / point.dissipation[1],
        ])
    }
}

struct Problem<'a> {
    fit: &'a Fit,
    original: &'a Domain,
    ensemble: Option<&'a Ensemble>,
    groups: Vec<Vec<usize>>,
    /// One for each overtone and group, so that each mobility is assembled once.
    copies: Vec<Domain>,
    x: DVector<f64>,
    at_x: Result<(DVector<f64>, DMatrix<f64>)>,
}

impl Problem<'_> {
    /// The residuals, model less data, and their derivatives by x.
    fn evaluate(&mut self) -> Result<(DVector<f64>, DMatrix<f64>)> {
        let Self { fit, original, ensemble, groups, copies, x, .. } = self;
        let (mut residuals, mut jacobian) =
            (DVector::zeros(2 * fit.data.len()), DMatrix::zeros(2 * fit.data.len(), x.len()));
        for (row, (point, copies)) in fit.data.iter().zip(copies.chunks_mut(groups.len())).enumerate() {
            let (mut impedance, mut slopes) = (ZERO, vec![ZERO; x.len()]);
            for (copy, group) in copies.iter_mut().zip(groups.iter()) {
                fit.parameters
                    .iter()
                    .zip(x.iter())
                    .try_for_each(|(parameter, &x)| parameter.set(parameter.at(x).0, original, copy))?;
                for &member in group {
                    ensemble.map_or(Ok(()), |ensemble| ensemble.arrange(member, original, copy))?;
                    let weight = ensemble.map_or(1.0, |ensemble| ensemble.weights()[member]);
                    let solution = copy.solve_again(fit.resonator.omega(point.overtone))?;
                    impedance += weight * solution.impedance()?;
                    let (load, gradient, density) =
                        (solution.load()?, solution.gradient()?, copy.number_density().unwrap_or(0.0));
                    for (slope, parameter) in slopes.iter_mut().zip(&fit.parameters) {
                        *slope += weight * parameter.derivative(original, load, gradient, density);
                    }
                }
            }
            for (c, data) in [point.frequency, point.dissipation].into_iter().enumerate() {
                residuals[2 * row + c] = fit.in_deviations(point, impedance)?[c] - data[0] / data[1];
                for (column, (slope, parameter)) in slopes.iter().zip(&fit.parameters).enumerate() {
                    jacobian[(2 * row + c, column)] =
                        fit.in_deviations(point, slope * parameter.at(x[column]).1)?[c];
                }
            }
        }
        Ok((residuals, jacobian))
    }
}

impl LeastSquaresProblem<f64, Dyn, Dyn> for Problem<'_> {
    type ResidualStorage = Owned<f64, Dyn>;
    type JacobianStorage = Owned<f64, Dyn, Dyn>;
    type ParameterStorage = Owned<f64, Dyn>;

    fn set_params(&mut self, x: &DVector<f64>) {
        self.x.copy_from(x);
        self.at_x = self.evaluate();
    }

    fn params(&self) -> DVector<f64> {
        self.x.clone()
    }

    fn residuals(&self) -> Option<DVector<f64>> {
        self.at_x.as_ref().ok().map(|found| found.0.clone())
    }

    fn jacobian(&self) -> Option<DMatrix<f64>> {
        self.at_x.as_ref().ok().map(|found| found.1.clone())
    }
}
