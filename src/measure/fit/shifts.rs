//! The observables of a QCM-D fit: Δf and ΔD at each overtone, averaged over an ensemble if there is one.

use super::geometry::length_of;
use super::{Evaluation, Fit, FrequencyConvention, Measurement, Residuals, is_missing};
use crate::measure::arrangement::Arrangement;
use crate::numerics::{ZERO, memory};
use crate::solve::{Retention, Solver, kept_mobility_bytes};
use crate::{C64, Domain, Ensemble, Model, Result, Route, Warnings};
use nalgebra::{DMatrix, DVector};

pub(super) struct ShiftResiduals<'a> {
    fit: &'a Fit,
    original: &'a Model,
    arrangement: Arrangement<'a>,
    groups: Vec<Vec<usize>>,
    /// The original with the values and the member that are being tried.
    model: Model,
    /// One for each group. It keeps that geometry's mobility at every overtone, so each is assembled once.
    solvers: Vec<Solver>,
}

/// The mean impedance at one overtone, and its derivative by each parameter.
struct MeanImpedance {
    value: C64,
    slopes: Vec<C64>,
}

fn both(point: &Measurement) -> [[f64; 2]; 2] {
    [point.frequency, point.dissipation]
}

impl<'a> ShiftResiduals<'a> {
    pub fn new(fit: &'a Fit, domain: &'a Domain, ensemble: Option<&'a Ensemble>) -> Result<Self> {
        let arrangement = Arrangement::new(ensemble, domain)?;
        let groups = arrangement.groups();
        let mobilities = groups.len() * fit.data.len();
        let solve_bytes = domain.estimate(fit.resonator.omega(fit.data[0].overtone), Route::Auto)?.bytes;
        let kept_bytes = solve_bytes.min(kept_mobility_bytes(domain)) * mobilities as f64;
        let what = format_args!("keeping the fit's {mobilities} mobilities");
        memory::check(what, solve_bytes + kept_bytes, domain.memory_limit())?;
        domain.make_room_for(groups.len() + 1)?;
        let solvers = groups.iter().map(|_| domain.assistant(Retention::EveryFrequency)).collect();
        Ok(Self { fit, original: domain, arrangement, groups, model: Model::clone(domain), solvers })
    }

    fn impedance(&mut self, overtone: u32) -> Result<MeanImpedance> {
        let Self { fit, original, arrangement, groups, model, solvers } = self;
        let omega = fit.resonator.omega(overtone);
        let mut mean = MeanImpedance { value: ZERO, slopes: vec![ZERO; fit.parameters.len()] };
        for (solver, group) in solvers.iter_mut().zip(groups.iter()) {
            for &member in group {
                arrangement.arrange(member, model)?;
                let weight = arrangement.weight(member);
                let solution = solver.solve_again(model, omega)?;
                mean.value += weight * solution.impedance()?;
                let density = model.number_density().unwrap_or(0.0);
                for (slope, parameter) in mean.slopes.iter_mut().zip(&fit.parameters) {
                    *slope += weight
                        * parameter.derivative(original, solution.load()?, solution.gradient()?, density);
                }
            }
        }
        Ok(mean)
    }

    /// An impedance, or a change of it, as the two shifts of `point` over their deviations; 0 for a missing one.
    fn in_deviations(&self, point: &Measurement, impedance: C64) -> Result<[f64; 2]> {
        // The shifts are linear in the impedance, and a derivative may be of any size.
        let unit = self.fit.resonator.shifts(C64::new(1.0, 1.0), point.overtone)?;
        let frequency = match self.fit.convention {
            FrequencyConvention::Whole => unit.frequency,
            FrequencyConvention::PerOvertone => unit.frequency_per_overtone,
        };
        let shifts = [frequency * impedance.im, unit.dissipation * impedance.re / self.fit.dissipation_unit];
        Ok([0, 1].map(|c| if is_missing(both(point)[c]) { 0.0 } else { shifts[c] / both(point)[c][1] }))
    }

    fn residuals(&mut self, values: &[f64]) -> Result<(DVector<f64>, DMatrix<f64>)> {
        // The lengths are in the original already.
        for (parameter, &value) in
            self.fit.parameters.iter().zip(values).filter(|(own, _)| length_of(own).is_none())
        {
            parameter.set(value, self.original, &mut self.model)?;
        }
        let mut residuals = -self.data();
        let mut jacobian = DMatrix::zeros(residuals.len(), values.len());
        for (row, point) in self.fit.data.iter().enumerate() {
            if both(point).into_iter().all(is_missing) {
                continue;
            }
            let MeanImpedance { value, slopes } = self.impedance(point.overtone)?;
            for c in 0..2 {
                residuals[2 * row + c] += self.in_deviations(point, value)?[c];
                for (column, &slope) in slopes.iter().enumerate() {
                    jacobian[(2 * row + c, column)] = self.in_deviations(point, slope)?[c];
                }
            }
        }
        Ok((residuals, jacobian))
    }
}

impl Residuals for ShiftResiduals<'_> {
    fn evaluate(&mut self, values: &[f64]) -> Result<Evaluation> {
        let (outcome, warnings) = Warnings::during(|| self.residuals(values));
        outcome.map(|(residuals, jacobian)| Evaluation { residuals, jacobian, warnings })
    }

    fn data(&self) -> DVector<f64> {
        scaled_data(self.fit)
    }

    fn count(&self) -> usize {
        data_count(self.fit)
    }
}

/// The data in standard deviations, with zero where one is missing.
pub(super) fn scaled_data(fit: &Fit) -> DVector<f64> {
    let scaled = |datum: [f64; 2]| if is_missing(datum) { 0.0 } else { datum[0] / datum[1] };
    DVector::from_vec(fit.data.iter().flat_map(both).map(scaled).collect())
}

pub(super) fn data_count(fit: &Fit) -> usize {
    fit.data.iter().flat_map(both).filter(|&datum| !is_missing(datum)).count()
}
