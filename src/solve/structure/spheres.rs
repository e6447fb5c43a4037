//! Gives exact spheres their rows of K, their inertia and, if they are soft, their own impedance.

use super::assembly::Assembly;
use super::bodies::{BodyUnknowns, TRANSLATIONS, membrane_centre};
use super::embedding::RowTerm;
use super::material::{Material, rotation_impedance};
use super::{Grounding, Impedance, Port, Site};
use crate::Result;
use crate::hydro::balls::{Degrees, Harmonic, KINDS, POTENTIAL, RigidRow, rigid_row};
use crate::model::{ExactSphere, Fluid, ModeForce};
use crate::numerics::vec3::AXES;
use crate::numerics::{I, ZERO};
use std::f64::consts::PI;

impl Assembly<'_> {
    /// It must come after the beads and the bodies' groundings. `degrees` are those of each sphere.
    pub(super) fn add_spheres(&mut self, degrees: &[Degrees]) -> Result<()> {
        if degrees.is_empty() {
            return Ok(());
        }
        let fluid = self.model.fluid_at(self.omega)?;
        for ((body, sphere), &degrees) in self.model.exact_spheres().zip(degrees) {
            let excess_mass = (sphere.density - fluid.density()) * sphere.volume();
            self.add_to_grounding(Site::Centre(body), [-I * self.omega * excess_mass; 3]);
            match self.bodies[body] {
                BodyUnknowns::Soft { first, .. } => self.add_soft_sphere(body, sphere, first, degrees, fluid),
                BodyUnknowns::Rigid { first, .. } => {
                    let inertia = rotation_impedance(sphere.radius, sphere.density, fluid, self.omega);
                    self.add_to_grounding(Site::Rotation(body), [inertia; 3]);
                    self.add_rigid_rows(sphere, Some(first), degrees);
                }
                BodyUnknowns::None => self.add_rigid_rows(sphere, None, degrees),
            }
        }
        Ok(())
    }

    /// Only the six rows of rigid motions move.
    fn add_rigid_rows(&mut self, sphere: &ExactSphere, first: Option<usize>, degrees: Degrees) {
        let mut terms = vec![None; Degrees::complete(1).rows()];
        for motion in 0..2 * TRANSLATIONS {
            let RigidRow { row, weight } = rigid_row(motion, sphere.radius);
            // One unit of a turn moves the surface at unit speed.
            let weight = if motion < TRANSLATIONS { weight } else { weight / sphere.radius };
            terms[row] = first.map(|first| RowTerm { unknown: first + motion, weight });
        }
        for row in 0..degrees.rows() {
            self.structure.embedding.add_constrained_row(terms.get(row).copied().flatten());
        }
    }

    /// Each row is an unknown, but counts as constrained, so that the preconditioner keeps the sphere's own block.
    fn add_soft_sphere(
        &mut self,
        body: usize,
        sphere: &ExactSphere,
        first: usize,
        degrees: Degrees,
        fluid: Fluid,
    ) {
        for unknown in first..first + degrees.rows() {
            self.structure.embedding.add_constrained_row([RowTerm { unknown, weight: 1.0 }]);
        }
        let material = Material::new(sphere, fluid, self.omega, degrees.highest);
        let impedances: Vec<_> =
            (1..=degrees.highest).map(|degree| material.impedance(degree).tensor()).collect();
        let forced =
            self.model.mode_force().filter(|force| force.body == body).map(|ModeForce { mode, .. }| {
                Harmonic { degree: mode.degree, order: mode.order.unsigned_abs(), is_odd: mode.order < 0 }
            });
        for (first, harmonic) in (first..).step_by(KINDS).zip(degrees.harmonics()) {
            // The port's three "components" are the harmonic's three rows.
            let port = self.structure.ports.add(first, AXES);
            self.own_pulls.push((port, Impedance::General(impedances[harmonic.degree - 1].into())));
            if Some(harmonic) == forced {
                let port: Port = self.structure.ports.add(first + POTENTIAL, [AXES[0]]);
                self.structure.groundings.push(Grounding {
                    site: Site::ShapeMode,
                    port,
                    impedance: [ZERO; 3],
                });
            }
        }
        if let Some(membrane) = sphere.membrane {
            let mass = 4.0 * PI * sphere.radius.powi(2) * membrane.mass_per_area;
            let port = membrane_centre(&mut self.structure.ports, first, sphere);
            self.structure.groundings.push(Grounding {
                site: Site::Membrane,
                port,
                impedance: [-I * self.omega * mass; 3],
            });
        }
    }
}
