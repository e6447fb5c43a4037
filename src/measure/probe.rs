//! Solves for an observable's susceptibility, at one frequency or along many.

use super::interpolation::interpolate;
use crate::numerics::{I, ZERO};
use crate::solve::{Retention, Solver};
use crate::{C64, Domain, Model, Result, Rheology, Route};

/// Up to this many frequencies are each solved; beyond, most are interpolated.
const FEW: usize = 16;

/// A copy of a model with the wall at rest, and the observable's weights as the only external forces.
pub(super) struct Probe {
    pub model: Model,
    pub solver: Solver,
    pub solves: usize,
}

impl Probe {
    pub fn new(domain: &Domain) -> Result<Self> {
        domain.make_room_for(2)?;
        let mut model = Model::clone(domain);
        if model.cell().has_wall() {
            model.set_wall_velocity([ZERO; 2])?;
        }
        model.clear_forces();
        Ok(Self { model, solver: domain.assistant(Retention::LastFrequency), solves: 0 })
    }

    /// χ = (i/ω) c·U.
    pub fn susceptibility(&mut self, omega: f64) -> Result<C64> {
        self.solves += 1;
        Ok(I / omega * self.solver.solve(&self.model, omega, Route::Auto)?.external_work())
    }

    /// χ at ascending positive frequencies.
    pub fn sweep(&mut self, omega: &[f64]) -> Result<Vec<C64>> {
        let mut known = vec![None; omega.len()];
        // A callback's dependence on frequency need not be smooth, and a table's is not.
        let is_smooth =
            !self.model.has_block_callback() && !self.model.rheology().is_some_and(Rheology::is_table);
        if omega.len() > FEW && self.solver.settings.interpolate && is_smooth {
            interpolate(omega, &mut known, self.solver.settings.tolerance, &mut |omega| {
                self.susceptibility(omega)
            })?;
        }
        omega
            .iter()
            .zip(known)
            .map(|(&omega, known)| known.map_or_else(|| self.susceptibility(omega), Ok))
            .collect()
    }
}
