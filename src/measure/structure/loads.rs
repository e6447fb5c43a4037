//! A structure's impedance at some frequencies, averaged over its ensemble, with the derivatives by its parameters.
//!
//! The solver gives those exactly, except for a length. That changes the mobility, so it takes a finite difference.

use super::parameter::Parameter;
use super::quantity::Length;
use crate::error::require;
use crate::measure::arrangement::Arrangement;
use crate::measure::fit::{Axis, Constants, Key, Values};
use crate::numerics::{ZERO, memory};
use crate::solve::{Retention, Solver, kept_mobility_bytes};
use crate::{C64, Domain, Ensemble, Error, Model, Result, Route, Warnings};

/// The step along a length's axis. The solver's error over it is then small, and so is the curvature.
const LENGTH_STEP: f64 = 0.01;
/// A derivative is the square of a velocity. If a constant could change the load by less than this share, that velocity
/// is only rounding, and the constant has no effect.
const IDLE: f64 = 1e-24;

/// Each list has an entry for each frequency.
pub(crate) struct MeanLoads {
    pub impedances: Vec<C64>,
    /// Their derivatives along each axis that was asked for.
    pub slopes: Vec<Vec<C64>>,
    /// The impedance of each member, if the members are random frames.
    pub frames: Vec<Vec<C64>>,
    pub warnings: Warnings,
}

/// The user's domain, which is not changed, with the constant that stands for each of its parameters.
#[derive(Clone, Copy)]
struct Given<'a> {
    domain: &'a Domain,
    ensemble: Option<&'a Ensemble>,
    parameters: &'a [(Key, Parameter)],
    omega: &'a [f64],
}

pub(crate) struct VariedStructure<'a> {
    /// As the user gave it, which serves every trial unless a length is varied.
    shape: FixedShape<'a>,
    /// In the order in which they are applied.
    lengths: Vec<&'a (Key, Parameter)>,
}

impl<'a> VariedStructure<'a> {
    pub fn new(
        domain: &'a Domain,
        ensemble: Option<&'a Ensemble>,
        constants: &Constants,
        parameters: &'a [(Key, Parameter)],
        omega: &'a [f64],
    ) -> Result<Self> {
        for (key, parameter) in parameters.iter().filter(|(key, _)| !constants[*key].is_automatic()) {
            parameter.check(domain).map_err(|error| error.within(&constants[*key].name))?;
        }
        let shape = FixedShape::new(Given { domain, ensemble, parameters, omega })?;
        let mut lengths: Vec<_> =
            parameters.iter().filter(|(_, parameter)| parameter.length().is_some()).collect();
        lengths.sort_by_key(|(_, parameter)| parameter.length());
        require!(
            lengths.is_empty() || !ensemble.is_some_and(Ensemble::is_sampled),
            "ensemble: frames set the geometry, so it cannot be fitted"
        );
        Ok(Self { shape, lengths })
    }

    pub fn has_exact_slopes(&self) -> bool {
        self.lengths.is_empty()
    }

    pub fn tolerance(&self) -> f64 {
        self.shape.given.domain.tolerance()
    }

    /// The axis of each parameter, scaled to the structure at a typical frequency.
    pub fn axes(&self, omega: f64) -> Result<Vec<Axis>> {
        let Given { domain, parameters, .. } = self.shape.given;
        let axis =
            |(key, parameter): &(Key, Parameter)| Ok(Axis::new(*key, parameter.coordinate(domain, omega)?));
        Warnings::during(|| parameters.iter().map(axis).collect()).0
    }

    /// A parameter that has no value stays as it is in the domain.
    pub fn loads(&mut self, values: &Values, axes: &[Axis]) -> Result<MeanLoads> {
        if self.lengths.is_empty() {
            return self.shape.loads(values, axes);
        }
        let mut loads = self.reshaped(values, axes)?;
        for (axis, slopes) in axes.iter().zip(&mut loads.slopes) {
            if self.lengths.iter().all(|(key, _)| *key != axis.key) {
                continue;
            }
            let side = |length: f64| match self.reshaped(&values.with(axis.key, length), &[]) {
                Ok(there) => Ok((length, there.impedances)),
                // At the edge of what can be built, the difference is one-sided.
                Err(Error::Inaccurate(_)) => Ok((values[axis.key], loads.impedances.clone())),
                Err(error) => Err(error),
            };
            let [below, above] = axis.coordinate.around(values[axis.key], LENGTH_STEP).map(side);
            let ((shorter, below), (longer, above)) = (below?, above?);
            *slopes =
                below.iter().zip(above).map(|(below, above)| (above - below) / (longer - shorter)).collect();
        }
        Ok(loads)
    }

    /// For a copy with the lengths among `values`. A shape that cannot be built or solved only turns a search back.
    fn reshaped(&self, values: &Values, axes: &[Axis]) -> Result<MeanLoads> {
        let given = self.shape.given;
        let solve = || {
            given.domain.make_room_for(1)?;
            let (mut domain, mut stretched) = (given.domain.clone(), None);
            for (key, parameter) in &self.lengths {
                match given.ensemble.filter(|_| parameter.length() == Some(Length::Tether)) {
                    Some(ensemble) => stretched = Some(ensemble.with_mean_length(values[*key])?),
                    None => parameter.set(values[*key], given.domain, &mut domain)?,
                }
            }
            let ensemble = stretched.as_ref().or(given.ensemble);
            FixedShape::new(Given { domain: &domain, ensemble, ..given })?.loads(values, axes)
        };
        Warnings::during(solve).0.map_err(|error| match error {
            Error::InvalidArgument(cause) | Error::Memory(cause) => {
                Error::Inaccurate(format!("the structure cannot take the shape that the fit tried: {cause}"))
            }
            other => other,
        })
    }
}

/// A structure whose geometry is settled.
struct FixedShape<'a> {
    given: Given<'a>,
    arrangement: Arrangement<'a>,
    /// The members that share each geometry, with a solver that keeps its mobility at every frequency.
    groups: Vec<(Vec<usize>, Solver)>,
    /// A copy with the values and the member that are being tried.
    model: Model,
}

impl<'a> FixedShape<'a> {
    fn new(given: Given<'a>) -> Result<Self> {
        let Given { domain, ensemble, omega, .. } = given;
        let arrangement = Arrangement::new(ensemble, domain)?;
        let groups = arrangement.groups();
        let mobilities = groups.len() * omega.len();
        let solve_bytes = domain.estimate(omega[0], Route::Auto)?.bytes;
        let kept_bytes = solve_bytes.min(kept_mobility_bytes(domain)) * mobilities as f64;
        let what = format_args!("keeping the fit's {mobilities} mobilities");
        memory::check(what, solve_bytes + kept_bytes, domain.memory_limit())?;
        domain.make_room_for(groups.len() + 1)?;
        let groups =
            groups.into_iter().map(|group| (group, domain.assistant(Retention::EveryFrequency))).collect();
        Ok(Self { given, arrangement, groups, model: Model::clone(domain) })
    }

    fn loads(&mut self, values: &Values, axes: &[Axis]) -> Result<MeanLoads> {
        let (outcome, warnings) = Warnings::during(|| self.solve(values, axes));
        let mut loads = MeanLoads { warnings, ..outcome? };
        for (axis, slopes) in axes.iter().zip(&mut loads.slopes) {
            // A constant c acts as c/(c + typical), so its whole effect is this many times its slope.
            let typical = axis.coordinate.typical;
            let reach = (values[axis.key].abs() + typical).powi(2) / typical;
            let is_unfelt = |(slope, own): (&C64, &C64)| reach * slope.norm() < IDLE * own.norm();
            if slopes.iter().zip(&loads.impedances).all(is_unfelt) {
                slopes.fill(ZERO);
            }
        }
        Ok(loads)
    }

    fn solve(&mut self, values: &Values, axes: &[Axis]) -> Result<MeanLoads> {
        let Self { given: Given { domain, ensemble, parameters, omega }, arrangement, groups, model } = self;
        // The lengths are in the domain already.
        for (key, parameter) in parameters.iter().filter(|(_, parameter)| parameter.length().is_none()) {
            values.get(*key).map_or(Ok(()), |value| parameter.set(value, domain, model))?;
        }
        let sought = |axis: &Axis| parameters.iter().find(|(key, _)| *key == axis.key).map(|(_, own)| own);
        // An axis may be no constant of the structure, which then has no slope along it.
        let sought: Vec<Option<&Parameter>> = axes.iter().map(sought).collect();
        let mut impedances = vec![ZERO; omega.len()];
        let mut slopes = vec![impedances.clone(); sought.len()];
        let mut frames = vec![Vec::new(); omega.len()];
        for (k, &omega) in omega.iter().enumerate() {
            for (members, solver) in groups.iter_mut() {
                for &member in &*members {
                    arrangement.arrange(member, model)?;
                    let (weight, solution) = (arrangement.weight(member), solver.solve_again(model, omega)?);
                    let (impedance, density) = (solution.impedance()?, model.number_density().unwrap_or(0.0));
                    impedances[k] += weight * impedance;
                    frames[k].extend(ensemble.filter(|ensemble| ensemble.is_sampled()).map(|_| impedance));
                    for (slopes, parameter) in slopes.iter_mut().zip(&sought) {
                        let Some(parameter) = parameter else { continue };
                        let gradient = solution.gradient()?;
                        slopes[k] += weight
                            * (parameter.derivative(domain, solution.load()?, gradient, density)
                                + density * parameter.by_loss_angle(model, omega, gradient));
                    }
                }
            }
        }
        Ok(MeanLoads { impedances, slopes, frames, warnings: Warnings::default() })
    }
}
