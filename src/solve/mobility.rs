//! The mobility on its own: its product, its matrix and a body's resistance.

use super::Domain;
use super::blocks::factor_mobility;
use super::choice::Task;
use super::coupled::self_mobility;
use crate::error::{arg, element};
use crate::hydro::Scene;
use crate::model::rigid_velocity;
use crate::numerics::memory;
use crate::{C64, Error, Phasor3, Result};
use faer::Mat;
use std::array::from_fn;

impl Domain {
    /// The velocities that `forces` on the beads give, with the wall at rest.
    pub fn mobility_apply(&mut self, omega: f64, forces: &[Phasor3]) -> Result<Vec<Phasor3>> {
        arg("forces").length(forces.len(), self.beads().len(), "beads")?;
        forces
            .iter()
            .enumerate()
            .try_for_each(|(i, force)| element("forces", i).all_finite_complex(force))?;
        let (hydro, settings, _) = self.prepare(Scene::new(self, omega)?, self.tolerance(), Task::Product)?;
        let velocities = hydro.apply(forces.as_flattened(), settings.threads(), &|done, total| {
            settings.report_columns(done, total)
        })?;
        Ok(velocities.as_chunks().0.to_vec())
    }

    /// Writes the symmetric 3N x 3N mobility matrix.
    pub fn mobility_matrix(&mut self, omega: f64, out: &mut [C64]) -> Result<()> {
        let size = 3 * self.beads().len();
        arg("out").length(out.len(), size * size, "entries")?;
        let matrix = self.kept_matrix(omega)?;
        (0..size).for_each(|j| out[j * size..][..size].copy_from_slice(matrix.col_as_slice(j)));
        Ok(())
    }

    pub(crate) fn kept_matrix(&mut self, omega: f64) -> Result<&Mat<C64>> {
        let (scene, all) = (Scene::new(self, omega)?, (0..self.beads().len()).collect::<Vec<_>>());
        let (hydro, settings, _) = self.prepare(scene, self.tolerance(), Task::Block(&all))?;
        hydro.matrix(settings.threads(), &|done, total| settings.report_columns(done, total))
    }

    /// The induced force and torque per unit velocity and rotation of a body, about its centre, with
    /// the wall at rest and all other beads free of force.
    pub fn body_resistance(&mut self, omega: f64, body: usize) -> Result<[[C64; 6]; 6]> {
        self.check_body(arg("body"), body)?;
        let (scene, tolerance) = (Scene::new(self, omega)?, self.tolerance());
        let (beads, arms) = (self.bodies()[body].beads().to_vec(), self.pose(body).arms.clone());
        if let Some(bead) = beads.iter().find(|&&bead| scene.on_wall(bead)) {
            return Err(Error::Singular(format!(
                "bead {bead} of body {body} sits on the wall, so the resistance is infinite"
            )));
        }
        memory::claim(
            "the body's resistance",
            16.0 * (3.0 * beads.len() as f64).powi(2),
            self.memory_limit(),
        )?;
        let motions = Mat::<C64>::from_fn(3 * beads.len(), 6, |i, motion| {
            rigid_velocity(motion, arms[i / 3])[i % 3].into()
        });
        self.doubts_about_solids(self.fluid_at(omega)?, omega).raise();
        self.within_tolerance(|domain, accuracy| {
            let (hydro, settings, _) = domain.prepare(scene.clone(), accuracy, Task::Block(&beads))?;
            let mobility = hydro
                .block(&beads, settings.threads(), &|done, total| settings.report_columns(done, total))?;
            let sizes: Vec<f64> = (0..beads.len()).map(|place| self_mobility(&mobility, place)).collect();
            let mut forces = motions.clone();
            factor_mobility(mobility, &beads, settings.threads(), &|done, total| {
                settings.report_factors(done, total)
            })?
            .solve(forces.as_mut());
            let resistance = motions.transpose() * &forces;
            let power =
                |motion: usize| super::coupled::power_norm(forces.col_as_slice(motion), &sizes).powi(2);
            let amplification =
                (0..6).map(|motion| power(motion) / resistance[(motion, motion)].norm()).fold(0.0, f64::max);
            Ok((
                from_fn(|i| from_fn(|j| resistance[(i.max(j), i.min(j))])),
                accuracy * amplification / tolerance,
            ))
        })
    }
}
