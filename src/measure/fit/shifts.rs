//! The observables of a QCM-D fit: Δf and ΔD at each overtone, averaged over an ensemble if there is one.

use super::{Evaluation, Fit, FrequencyConvention, Measurement, Residuals, is_missing};
use crate::measure::arrangement::Arrangement;
use crate::numerics::{ZERO, memory};
use crate::{C64, Domain, Ensemble, Result, Route, Warnings};
use nalgebra::{DMatrix, DVector};

pub(super) struct ShiftResiduals<'a> {
    fit: &'a Fit,
    original: &'a Domain,
    arrangement: Arrangement<'a>,
    groups: Vec<Vec<usize>>,
    /// One for each overtone and group, so that each mobility is assembled once.
    copies: Vec<Domain>,
}

/// The mean impedance at one overtone, and its derivative by each parameter.
struct Impedance {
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
        let copies = groups.len() * fit.data.len();
        let bytes = domain.estimate(fit.resonator.omega(fit.data[0].overtone), Route::Auto)?.bytes;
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
        let copies = (0..copies).map(|_| domain.working_copy()).collect();
        Ok(Self { fit, original: domain, arrangement, groups, copies })
    }

    fn impedance(&mut self, row: usize, values: &[f64]) -> Result<Impedance> {
        let Self { fit, original, arrangement, groups, copies } = self;
        let omega = fit.resonator.omega(fit.data[row].overtone);
        let mut mean = Impedance { value: ZERO, slopes: vec![ZERO; values.len()] };
        for (copy, group) in copies[row * groups.len()..].iter_mut().zip(groups.iter()) {
            for (parameter, &value) in fit.parameters.iter().zip(values) {
                parameter.set(value, original, copy)?;
            }
            for &member in group {
                arrangement.arrange(member, copy)?;
                let weight = arrangement.weight(member);
                let solution = copy.solve_again(omega)?;
                mean.value += weight * solution.impedance()?;
                let density = copy.number_density().unwrap_or(0.0);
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
        let mut residuals = -self.data();
        let mut jacobian = DMatrix::zeros(residuals.len(), values.len());
        for (row, point) in self.fit.data.iter().enumerate() {
            if both(point).into_iter().all(is_missing) {
                continue;
            }
            let Impedance { value, slopes } = self.impedance(row, values)?;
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
        let scaled = |datum: [f64; 2]| if is_missing(datum) { 0.0 } else { datum[0] / datum[1] };
        DVector::from_vec(self.fit.data.iter().flat_map(both).map(scaled).collect())
    }

    fn count(&self) -> usize {
        self.fit.data.iter().flat_map(both).filter(|&datum| !is_missing(datum)).count()
    }
}
