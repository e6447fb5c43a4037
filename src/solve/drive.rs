//! The right-hand side of a solve, and the force on the wall that results.

use super::coupled::State;
use super::structure::{Grounding, Site, Structure};
use crate::hydro::{Layout, ShearWave};
use crate::model::Model;
use crate::numerics::{ZERO, bilinear, norm};
use crate::{C64, Phasor3};
use std::array::from_fn;

/// What sets the structure in motion.
pub struct Drive {
    /// V, along x and y.
    pub wall_velocity: [C64; 2],
    /// The external force at each of the structure's groundings.
    external: Vec<Phasor3>,
}

impl Drive {
    pub fn new(model: &Model, structure: &Structure) -> Self {
        let external = |grounding: &Grounding| match grounding.site {
            Site::Bead(bead) => model.beads()[bead].force,
            Site::Centre(body) => model.bodies()[body].force,
            Site::Rotation(body) => model.bodies()[body].torque,
            Site::ShapeMode => [model.mode_force().map_or(ZERO, |mode| mode.force), ZERO, ZERO],
            Site::OtherMass => [ZERO; 3],
        };
        Self {
            wall_velocity: model.wall_velocity(),
            external: structure.groundings.iter().map(external).collect(),
        }
    }

    /// The force from the laboratory (inertia, traps, external) at a grounding that moves at `relative`
    /// to the wall: E - B(W + V).
    fn laboratory_force(&self, structure: &Structure, index: usize, relative: Phasor3) -> Phasor3 {
        let Grounding { site, impedance, .. } = structure.groundings[index];
        let [vx, vy] = if site.translates() { self.wall_velocity } else { [ZERO; 2] };
        from_fn(|c| self.external[index][c] - impedance[c] * (relative[c] + [vx, vy, ZERO][c]))
    }

    /// The force on the structure's unknowns while they are zero, so that it moves with the wall.
    pub fn forcing(&self, structure: &Structure) -> Vec<C64> {
        let mut forcing = vec![ZERO; structure.unknowns()];
        for (index, grounding) in structure.groundings.iter().enumerate() {
            structure.ports.push(
                grounding.port,
                &self.laboratory_force(structure, index, [ZERO; 3]),
                &mut forcing,
            );
        }
        forcing
    }

    /// Each external force, with the velocity where it acts in the wall's frame.
    pub fn forces_and_velocities(
        &self,
        structure: &Structure,
        unknowns: &[C64],
    ) -> impl Iterator<Item = [Phasor3; 2]> {
        let forced =
            self.external.iter().zip(&structure.groundings).filter(|(force, _)| **force != [ZERO; 3]);
        forced.map(|(&force, grounding)| [force, structure.ports.velocity(grounding.port, unknowns)])
    }
}

/// The in-plane force on the wall, beyond the bare liquid's.
#[derive(Clone, Copy, Debug, Default)]
pub struct WallForce {
    pub total: [C64; 2],
    /// The part that arrives as shear stress.
    pub hydrodynamic: [C64; 2],
    /// The sum of the sizes of the total's terms.
    pub terms: f64,
}

impl WallForce {
    /// total = Σ (forces from the laboratory) + Σ J[exp(-αz) - 1] Λ, and hydrodynamic = Σ J[exp(-αz)] Λ.
    pub fn new(
        structure: &Structure,
        drive: &Drive,
        layout: &Layout,
        shear_wave: &ShearWave,
        state: &State,
    ) -> Self {
        let mut force = Self::default();
        for (index, grounding) in
            structure.groundings.iter().enumerate().filter(|(_, part)| part.site.translates())
        {
            let velocity = structure.ports.velocity(grounding.port, &state.unknowns);
            let [x, y, _] = drive.laboratory_force(structure, index, velocity);
            force.add_term([x, y]);
        }
        for element in 0..layout.elements() {
            let share = |weights: &[[C64; 2]]| -> [C64; 2] {
                from_fn(|axis| layout.range(element).map(|row| weights[row][axis] * state.forces[row]).sum())
            };
            force.add_term(share(&shear_wave.lag));
            let stress = share(&shear_wave.wave);
            force.hydrodynamic = from_fn(|axis| force.hydrodynamic[axis] + stress[axis]);
        }
        force
    }

    /// Adds to the total what changes the power V·F by `correction`.
    pub fn corrected(mut self, drive: &Drive, correction: C64) -> Self {
        if correction != ZERO {
            let along = correction.fdiv(bilinear(&drive.wall_velocity, &drive.wall_velocity));
            self.total = from_fn(|axis| self.total[axis] + along * drive.wall_velocity[axis]);
        }
        self
    }

    fn add_term(&mut self, term: [C64; 2]) {
        self.total = from_fn(|axis| self.total[axis] + term[axis]);
        self.terms += norm(&term);
    }
}
