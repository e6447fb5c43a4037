//! The iterative route as a fixed point: Λ is the local response to the flow that the rest of Λ makes.
//!
//! Stiff bonds make the plain residual lie, so every method stops on the step of this map.

use super::blocks::BlockSystem;
use super::coupled::{Factored, State, power_norm, respond, zeros};
use super::settings::{Progress, Settings, Stage};
use super::structure::Structure;
use crate::hydro::Hydrodynamics;
use crate::numerics::{ONE, add_scaled, difference};
use crate::{C64, Error, Result};

pub struct Iteration<'a> {
    pub hydro: &'a mut Hydrodynamics,
    pub local: &'a BlockSystem,
    pub structure: &'a Structure,
    pub settings: &'a Settings,
    pub ambient: &'a [C64],
    pub drive: &'a [C64],
    pub threads: usize,
    /// The relative residual to reach.
    pub goal: f64,
    pub products: usize,
    pub residual: f64,
}

/// One application of the map.
pub struct Step {
    /// MΛ for the forces given.
    pub flow: Vec<C64>,
    /// The improved forces, and the motion that goes with them.
    pub state: State,
    /// The improved forces less those given.
    pub change: Vec<C64>,
}

impl Iteration<'_> {
    /// MΛ, and the part of it that the local blocks leave out.
    fn flows(&mut self, forces: &[C64]) -> Result<(Vec<C64>, Vec<C64>)> {
        let total = self.settings.product_limit;
        self.settings.report(Progress {
            stage: Stage::Iteration,
            done: self.products,
            total,
            residual: self.residual,
        })?;
        if self.products >= total {
            return Err(Error::NotConverged { residual: self.residual, products: self.products });
        }
        self.products += 1;
        let flow = self
            .hydro
            .apply(forces, self.threads, &|done, total| self.settings.report_columns(done, total))?;
        let remote = difference(&flow, &self.local.mobility(forces));
        Ok((flow, remote))
    }

    fn respond(&self, ambient: &[C64], drive: &[C64]) -> Result<State> {
        respond(self.local, self.structure, ambient, drive, (0.1 * self.goal).max(1e-12))
    }

    pub fn norm(&self, forces: &[C64]) -> f64 {
        power_norm(forces, self.local.self_mobilities())
    }

    /// The factor for each component that turns [`Iteration::norm`] into the Euclidean one.
    pub fn weights(&self) -> Vec<f64> {
        self.local.self_mobilities().iter().flat_map(|mobility| [mobility.sqrt(); 3]).collect()
    }

    /// The map at Λ = 0, which needs no product.
    pub fn start(&self) -> Result<Step> {
        let state = self.respond(self.ambient, self.drive)?;
        Ok(Step { flow: zeros(self.ambient.len()), change: state.forces.clone(), state })
    }

    /// The map at `forces`; records the residual.
    pub fn step(&mut self, forces: &[C64]) -> Result<Step> {
        let (flow, mut ambient) = self.flows(forces)?;
        add_scaled(&mut ambient, ONE, self.ambient);
        let state = self.respond(&ambient, self.drive)?;
        let change = difference(&state.forces, forces);
        self.residual = self.norm(&change) / self.size(&state.forces);
        Ok(Step { flow, state, change })
    }

    /// What a residual is relative to: the forces, unless they are lost in the flow's rounding.
    pub fn size(&self, forces: &[C64]) -> f64 {
        let noise = super::coupled::noise(self.ambient, self.local.self_mobilities());
        self.norm(forces).max(10.0 * noise / self.goal).max(f64::MIN_POSITIVE)
    }

    /// The linear part of the map.
    pub fn linear(&mut self, forces: &[C64]) -> Result<Vec<C64>> {
        let (_, remote) = self.flows(forces)?;
        Ok(self.respond(&remote, &zeros(self.drive.len()))?.forces)
    }
}
