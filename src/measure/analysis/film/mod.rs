//! Flat viscoelastic layers between a crystal and a liquid or a gas.
//!
//! `stack.rs` gives their load, and `echoes.rs` the thicknesses that might give a measured one. `rheology.rs` states
//! their moduli in the forms that users compare.

mod constants;
mod echoes;
mod rheology;
mod stack;

pub(super) use constants::Film;

use super::crystal::{Experiment, OnCrystal};
use super::series::{Law, Series};
use crate::measure::fit::{Axis, Findings, Key, is_failed_trial};
use crate::{C64, Result};
use stack::Stack;

impl OnCrystal for Film {
    fn amount(&self) -> Key {
        self.layers[0].thickness
    }

    fn fit(&self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings> {
        let Experiment { constants, bath, omega, .. } = experiment;
        self.check(constants)?;
        let stack = Stack::new(*self, bath, omega)?;
        let mut unknowns = series.unknowns(constants, self.layers.map(|layer| layer.axes()).as_flattened());
        // Even a known thickness is freed while single times are explored, since χ² is then smooth in the moduli.
        let thickness = self.layers[0].thickness_axis();
        let others = unknowns.axes().filter(|axis| axis.key != thickness.key);
        let explored: Vec<Axis> = [&thickness].into_iter().chain(others).copied().collect();

        // Moduli that follow time start from the one value that suits all times best, unless they have a start.
        let mut held = unknowns.clone();
        let lacks_start =
            |axis: &mut Axis| self.layer_of(axis.key).is_none() && constants[axis.key].given().is_none();
        held.shared.extend(held.per_time.extract_if(.., lacks_start));
        if held.shared.len() > unknowns.shared.len() {
            match series.surveyed().search(&stack, &held, &explored) {
                Err(error) if is_failed_trial(&error) => {}
                outcome => unknowns.values = outcome?.best.unknowns.values,
            }
        }
        let mut findings =
            series.conclude(&stack, &series.search(&stack, &unknowns, &explored)?, constants)?;
        for (layer, rheology) in self.layers.iter().zip(&self.rheologies) {
            findings.hold_steady(&rheology.keys(), &[layer.modulus, layer.phase]);
        }
        Ok(findings)
    }

    fn simulate(&self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>> {
        let Experiment { constants, bath, omega, .. } = experiment;
        self.check(constants)?;
        let values = constants.for_simulation(Some(self.amount()))?;
        Stack::new(*self, bath, omega)?.sweep(&values, self.amount(), amounts)
    }
}
