//! The iterative route as a fixed point: Λ is the local response to the flow that the rest of Λ makes.
//!
//! With M̃ the preconditioner's mobility and S its response to a flow, the map is
//!
//! ```text
//! Λ → S(ambient + (M - M̃) Λ)
//! ```
//!
//! With stiff bonds a small plain residual does not bound the error, so every method stops on the step
//! of this map, which is the preconditioned residual.

use super::coupled::{self, Factored, State, power_norm, respond};
use super::margins::{FINEST, NOISE_CLEARANCE, PRECONDITIONER_SHARE, ROUNDED_FORCES, UNREFINED_SHARE};
use super::settings::{Progress, Settings, Stage};
use crate::hydro::Hydrodynamics;
use crate::numerics::{ONE, ZERO, add_scaled, difference, inner};
use crate::{C64, Error, Result};

pub struct Iteration<'a> {
    pub hydro: &'a mut Hydrodynamics,
    /// The coupled equations with M̃.
    pub local: &'a dyn Factored,
    pub settings: &'a Settings,
    pub ambient: &'a [C64],
    pub forcing: &'a [C64],
    /// The relative residual to reach.
    pub goal: f64,
    pub products: usize,
    pub residual: f64,
    /// Whether the local factors are known to need no refinement.
    pub is_precise: bool,
}

/// One application of the map.
pub struct Iterate {
    /// MΛ for the forces given.
    pub flow: Vec<C64>,
    /// The improved forces, and the motion that goes with them.
    pub state: State,
    /// The improved forces less those given.
    pub change: Vec<C64>,
}

impl Iteration<'_> {
    pub fn not_converged(&self) -> Error {
        Error::NotConverged { residual: self.residual, products: self.products }
    }

    /// MΛ, counted against the limit on products.
    fn flow(&mut self, forces: &[C64]) -> Result<Vec<C64>> {
        let total = self.settings.product_limit;
        self.settings.report(Progress {
            stage: Stage::Iteration,
            done: self.products,
            total,
            residual: self.residual,
        })?;
        if self.products >= total {
            return Err(self.not_converged());
        }
        self.products += 1;
        self.hydro.apply(forces, self.settings.threads(), &self.settings.reporter(Stage::Mobility))
    }

    pub fn respond(&self, ambient: &[C64], forcing: &[C64]) -> Result<State> {
        if forcing.is_empty() {
            // With nothing free to move there is no stiffness, and so no lost digits to restore.
            return Ok(self.local.solve(ambient, forcing));
        }
        respond(self.local, ambient, forcing, (PRECONDITIONER_SHARE * self.goal).max(FINEST))
    }

    pub fn norm(&self, forces: &[C64]) -> f64 {
        power_norm(forces, self.local.self_mobilities())
    }

    /// The map at Λ = 0, which needs no product.
    pub fn start(&mut self) -> Result<Iterate> {
        let state = self.respond(self.ambient, self.forcing)?;
        if !self.forcing.is_empty() {
            let error = difference(&self.local.solve(self.ambient, self.forcing).forces, &state.forces);
            let allowed = UNREFINED_SHARE * PRECONDITIONER_SHARE * self.goal;
            self.is_precise = self.norm(&error) < allowed * self.norm(&state.forces);
        }
        Ok(Iterate { flow: vec![ZERO; self.ambient.len()], change: state.forces.clone(), state })
    }

    /// The map at `forces`. It records the residual.
    pub fn step(&mut self, forces: &[C64]) -> Result<Iterate> {
        let flow = self.flow(forces)?;
        let mut ambient = difference(&flow, &self.local.mobility(forces));
        add_scaled(&mut ambient, ONE, self.ambient);
        let state = self.respond(&ambient, self.forcing)?;
        let change = difference(&state.forces, forces);
        self.residual = self.relative(&change, &state.forces);
        Ok(Iterate { flow, state, change })
    }

    /// The size of a `change` of the `forces`.
    ///
    /// Where an exact particle touches the wall, some forces move almost no liquid, and rounding alone sets them. The
    /// power that they really spend leaves those out, and is what the load depends on.
    pub fn relative(&self, change: &[C64], forces: &[C64]) -> f64 {
        let plain = self.norm(change) / self.size(forces);
        if self.hydro.scene.particles.is_none() || plain <= self.goal || plain > ROUNDED_FORCES {
            return plain;
        }
        let power = |forces: &[C64]| inner(forces, &self.local.mobility(forces)).norm();
        plain.min((power(change) / power(forces)).sqrt())
    }

    /// What a residual is relative to: the forces, unless they are lost in the flow's rounding.
    pub fn size(&self, forces: &[C64]) -> f64 {
        let noise = coupled::noise(self.ambient, self.local.self_mobilities());
        self.norm(forces).max(NOISE_CLEARANCE * noise / self.goal).max(f64::MIN_POSITIVE)
    }

    /// (M - M̃) Λ.
    pub fn remote(&mut self, forces: &[C64]) -> Result<Vec<C64>> {
        Ok(difference(&self.flow(forces)?, &self.local.mobility(forces)))
    }

    /// S `flow`. It may go unrefined, since every method ends with a refined step of the whole map.
    pub fn response(&self, flow: &[C64]) -> Result<Vec<C64>> {
        let unforced = &vec![ZERO; self.forcing.len()];
        Ok(if self.is_precise { self.local.solve(flow, unforced) } else { self.respond(flow, unforced)? }
            .forces)
    }

    /// The linear part of the map.
    pub fn linear(&mut self, forces: &[C64]) -> Result<Vec<C64>> {
        let remote = self.remote(forces)?;
        self.response(&remote)
    }
}
