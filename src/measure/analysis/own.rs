//! A structure of the user's own, on a crystal.
//!
//! On an unbounded plane the structures do not feel each other, so Z = n ℓ. The load ℓ of one is solved at each trial of
//! the shared constants, and the number density n may follow time at no cost. A periodic box has its own density.

use super::crystal::{Experiment, OnCrystal};
use super::series::{Curve, Law, Series, Trial};
use crate::error::require;
use crate::measure::fit::{Axis, Constants, Coordinate, Findings, Key, Role, Unknowns, Values};
use crate::measure::structure::{MeanLoads, VariedStructure};
use crate::numerics::statistics::error_shares;
use crate::numerics::{I, ONE, ZERO};
use crate::{C64, Ensemble, Parameter, Quantity, Result};
use nalgebra::DMatrix;
use std::cell::RefCell;
use std::sync::Arc;

/// A number density that follows time starts at this share of a full layer, and is sought up to this many layers.
const SPARSE: f64 = 0.01;
const MOST_LAYERS: f64 = 1e3;
/// A name must fit into the texts of the C calls.
const LONGEST_NAME: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct OwnStructure {
    number_density: Key,
    /// The number density is among them.
    parameters: Vec<(Key, Parameter)>,
    pub ensemble: Option<Arc<Ensemble>>,
}

impl OwnStructure {
    pub fn declare(constants: &mut Constants) -> Self {
        let quantity = Quantity::NumberDensity;
        let meaning = "The structures per area; otherwise it follows time, unless a periodic box sets it.";
        let number_density = constants.declare(quantity.constant(meaning).at_most(Role::PerTime));
        let parameters = vec![(number_density, Parameter { quantity, members: Vec::new(), start: 0.0 })];
        Self { number_density, parameters, ensemble: None }
    }

    pub fn add(
        &mut self,
        constants: &mut Constants,
        quantity: Quantity,
        members: &[usize],
        name: Option<&str>,
    ) -> Result<()> {
        quantity.check_mode()?;
        let parameter = Parameter { quantity, members: members.to_vec(), start: 0.0 };
        parameter.check_beside(self.parameters.iter().map(|(_, other)| other))?;
        let mut constant = quantity.constant("One value that some parts of the structure share.");
        if let Some(name) = name {
            let is_word = name.chars().all(|letter| letter.is_ascii_alphanumeric() || letter == '_');
            require!(
                is_word && (1..=LONGEST_NAME).contains(&name.len()),
                "name: must have from 1 to {LONGEST_NAME} letters, digits or underscores"
            );
            constant.name = name.into();
        }
        require!(
            constants.named(&constant.name).is_err(),
            "name = {}: that is taken; give another",
            constant.name
        );
        self.parameters.push((constants.declare(constant.with_role(Role::Shared)), parameter));
        Ok(())
    }

    /// It has a number density only if that has been given a role.
    fn law<'a>(
        &'a self,
        constants: &Constants,
        Experiment { domain, omega, .. }: Experiment<'a>,
    ) -> Result<OwnLaw<'a>> {
        domain.cell().require_wall("a resonator")?;
        require!(domain.radii().next().is_some(), "domain: it holds no structure; add its beads or spheres");
        let number_density = Some(self.number_density).filter(|&key| !constants[key].is_automatic());
        let structure =
            VariedStructure::new(domain, self.ensemble.as_deref(), constants, &self.parameters, omega)?;
        Ok(OwnLaw { number_density, structure: structure.into() })
    }
}

impl OnCrystal for OwnStructure {
    fn amount(&self) -> Key {
        self.number_density
    }

    fn fit(&self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings> {
        let mut constants = experiment.constants.clone();
        let density = &mut constants[self.number_density];
        if density.is_automatic() && experiment.domain.cell().period().is_none() {
            density.assign(Role::PerTime, None);
        }
        let law = self.law(&constants, experiment)?;
        let mut axes = law.structure.borrow().axes(series.omega[series.omega.len() / 2])?;
        for Axis { coordinate, .. } in
            axes.iter_mut().filter(|axis| constants[axis.key].role == Role::PerTime)
        {
            // Z is linear in it, so a linear axis takes each time to its answer at once.
            let full = coordinate.typical;
            *coordinate = Coordinate::between(0.0, SPARSE * full, MOST_LAYERS * full, full);
        }
        let optimum = series.search(&law, &series.unknowns(&constants, &axes), &[])?;
        let findings = series.conclude(&law, &optimum, &constants)?;
        // The solver's own doubts, such as whether the layer is dilute, are those at the densest time.
        let densest = law.number_density.map_or(0.0, |key| optimum.best.largest(key));
        law.loads(&optimum.best.unknowns.values, densest, &[])?.warnings.raise();
        Ok(findings)
    }

    fn simulate(&self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>> {
        let mut constants = experiment.constants.clone();
        constants[self.number_density].assign(Role::PerTime, None);
        let law = self.law(&constants, experiment)?;
        let values = constants.for_simulation(Some(self.number_density))?;
        law.loads(&values, amounts.iter().copied().fold(0.0, f64::max), &[])?.warnings.raise();
        law.sweep(&values, self.number_density, amounts)
    }
}

struct OwnLaw<'a> {
    /// A periodic box has none.
    number_density: Option<Key>,
    structure: RefCell<VariedStructure<'a>>,
}

impl OwnLaw<'_> {
    /// The solver's answer at a number `density`, or in the box.
    fn loads(&self, values: &Values, density: f64, axes: &[Axis]) -> Result<MeanLoads> {
        let values = self.number_density.map_or_else(|| values.clone(), |key| values.with(key, density));
        self.structure.borrow_mut().loads(&values, axes)
    }

    fn curve(&self, MeanLoads { impedances, frames, .. }: &MeanLoads) -> Box<dyn Curve> {
        let mut errors = sampling_errors(frames);
        // The solver may miss each part of each overtone's load by its tolerance.
        for (k, impedance) in impedances.iter().enumerate() {
            for part in [ONE, I] {
                let mut error = vec![ZERO; impedances.len()];
                error[k] = part * self.structure.borrow().tolerance() * impedance.norm();
                errors.push(error);
            }
        }
        Box::new(Proportional { factor: self.number_density, impedances: impedances.clone(), errors })
    }
}

impl Law for OwnLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        Ok(self.curve(&self.loads(values, 1.0, &[])?))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        let loads = self.loads(&unknowns.values, 1.0, &unknowns.shared)?;
        let slope = |(axis, impedances): (&Axis, &Vec<C64>)| -> Box<dyn Curve> {
            let factor = self.number_density.filter(|&key| key != axis.key);
            Box::new(Proportional { factor, impedances: impedances.clone(), errors: Vec::new() })
        };
        let slopes = unknowns.shared.iter().zip(&loads.slopes).map(slope).collect();
        Ok(Trial { unknowns: unknowns.clone(), curve: self.curve(&loads), slopes })
    }
}

/// Independent errors of the mean of some `frames`, which are given for each frequency.
///
/// Each frame's share of that error is one. But the triangle of their QR factors has the same covariance, and no more
/// rows than there are real numbers in a frame.
fn sampling_errors(frames: &[Vec<C64>]) -> Vec<Vec<C64>> {
    let shares: Vec<Vec<C64>> = frames.iter().map(|samples| error_shares(samples).collect()).collect();
    if shares[0].is_empty() {
        return Vec::new();
    }
    let part = |frame: usize, column: usize| {
        let C64 { re, im } = shares[column / 2][frame];
        [re, im][column % 2]
    };
    let triangle = DMatrix::from_fn(shares[0].len(), 2 * shares.len(), part).qr().r();
    triangle
        .row_iter()
        .map(|row| (0..shares.len()).map(|k| C64::new(row[2 * k], row[2 * k + 1])).collect())
        .collect()
}

/// Impedances and their errors that are all proportional to one constant, or else do not change.
struct Proportional {
    factor: Option<Key>,
    impedances: Vec<C64>,
    errors: Vec<Vec<C64>>,
}

impl Proportional {
    fn scaled(&self, impedances: &[C64], values: &Values) -> Vec<C64> {
        let factor = self.factor.map_or(1.0, |key| values[key]);
        impedances.iter().map(|impedance| factor * impedance).collect()
    }
}

impl Curve for Proportional {
    fn impedances(&self, values: &Values) -> Vec<C64> {
        self.scaled(&self.impedances, values)
    }

    fn errors(&self, values: &Values) -> Vec<Vec<C64>> {
        self.errors.iter().map(|error| self.scaled(error, values)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_few_errors_have_the_covariance_of_the_mean_of_many_frames() {
        // Both parts have a variance of 10/3 and a covariance of -10/3, and there are four frames.
        let errors = sampling_errors(&[[-2.0, -1.0, 1.0, 2.0].map(|x| C64::new(5.0 + x, -x)).to_vec()]);
        let sum = |of: fn(C64) -> f64| errors.iter().map(|error| of(error[0])).sum::<f64>();
        assert_eq!(errors.len(), 2);
        assert!(
            (sum(|z| z.re * z.re) - 10.0 / 12.0).abs() + (sum(|z| z.re * z.im) + 10.0 / 12.0).abs() < 1e-14
        );
    }
}
