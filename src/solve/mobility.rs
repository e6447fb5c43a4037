//! The beads' mobility on its own: its product and its matrix.

use super::choice::{Need, Purpose};
use super::settings::{Settings, Stage};
use super::{Domain, Solver};
use crate::error::{arg, element, require};
use crate::hydro::Hydrodynamics;
use crate::numerics::memory;
use crate::numerics::vec3::AXES;
use crate::{C64, Phasor3, Result};
use faer::Mat;

impl Domain {
    /// The velocities that `forces` on the beads give, with the wall at rest. Bodies and exact spheres play no part.
    ///
    /// ```
    /// use oscistokes::{Bead, Boundary, C64, Cell, Domain, Fluid};
    ///
    /// let mut domain = Domain::new(Cell::new(Boundary::Wall, 20.0, 20.0)?, Fluid::new(1.0, 1.0)?);
    /// domain.add_beads(&[Bead::new([0.0, 0.0, 3.0], 1.0, 0.0), Bead::new([4.0, 0.0, 3.0], 1.0, 0.0)])?;
    /// let forces = [[1.0, 0.0, 0.0].map(C64::from), [C64::default(); 3]];
    /// let velocities = domain.mobility_apply(0.01, &forces)?;
    /// assert!(velocities[0][0].re > velocities[1][0].re && velocities[1][0].re > 0.0);
    /// # Ok::<(), oscistokes::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless there is a finite force for each bead. Otherwise
    /// as for [`Domain::solve`].
    pub fn mobility_apply(&mut self, omega: f64, forces: &[Phasor3]) -> Result<Vec<Phasor3>> {
        arg("forces").length(forces.len(), self.beads().len(), "beads")?;
        let (hydro, settings) = self.mobility_for_products(omega, forces)?;
        let velocities =
            hydro.apply(forces.as_flattened(), settings.threads(), &settings.reporter(Stage::Mobility))?;
        Ok(velocities.as_chunks().0.to_vec())
    }

    /// The same for several vectors of forces, given one after another. Each gets the bits that it would alone, but a
    /// GPU takes many at once.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless the forces are finite, and fill whole vectors.
    /// Otherwise as for [`Domain::solve`].
    pub fn mobility_apply_many(&mut self, omega: f64, forces: &[Phasor3]) -> Result<Vec<Phasor3>> {
        let beads = self.beads().len();
        require!(
            forces.len().is_multiple_of(beads),
            "forces: size {} given, but there are {beads} beads in each vector",
            forces.len()
        );
        let (hydro, settings) = self.mobility_for_products(omega, forces)?;
        let (threads, report) = (settings.threads(), settings.reporter(Stage::Mobility));
        let mut velocities = memory::with_room(forces.len())?;
        let size = hydro.batch_size(threads, &report)?;
        for (done, batch) in (0..).step_by(size).zip(forces.chunks(size * beads.max(1))) {
            report(done, forces.len() / beads)?;
            let copy = |vector: &[Phasor3]| memory::collect(vector.as_flattened().iter().copied());
            let vectors = batch.chunks(beads).map(copy).collect::<Result<Vec<_>>>()?;
            for vector in hydro.apply_many(&vectors, threads, &report)? {
                velocities.extend(vector.as_chunks().0);
            }
        }
        Ok(velocities)
    }

    /// The mobility that products use, if the `forces` are finite.
    fn mobility_for_products(
        &mut self,
        omega: f64,
        forces: &[Phasor3],
    ) -> Result<(&mut Hydrodynamics, &Settings)> {
        for (i, force) in forces.iter().enumerate() {
            element("forces", i).all_finite_complex(force)?;
        }
        let Solver { settings, cache, .. } = &mut self.solver;
        let scene = cache.scene(&self.model, omega)?;
        let need = Need { scene: &scene, accuracy: settings.tolerance, purpose: Purpose::Product };
        Ok((&mut cache.prepare(settings, need)?.1.hydro, settings))
    }

    /// Writes the symmetric 3N x 3N mobility matrix.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless `out` has 9N² entries. Otherwise as for
    /// [`Domain::solve`].
    pub fn mobility_matrix(&mut self, omega: f64, out: &mut [C64]) -> Result<()> {
        let size = AXES.len() * self.beads().len();
        arg("out").length(out.len(), size * size, "entries")?;
        let matrix = self.kept_matrix(omega)?;
        (0..size).for_each(|j| out[j * size..][..size].copy_from_slice(matrix.col_as_slice(j)));
        Ok(())
    }

    pub(crate) fn kept_matrix(&mut self, omega: f64) -> Result<&Mat<C64>> {
        let Solver { settings, cache, .. } = &mut self.solver;
        let scene = cache.scene(&self.model, omega)?;
        let need = Need {
            scene: &scene,
            accuracy: settings.tolerance,
            purpose: Purpose::Block(&scene.layout.all()),
        };
        let hydro = &mut cache.prepare(settings, need)?.1.hydro;
        hydro.matrix(settings.threads(), &settings.reporter(Stage::Mobility))
    }
}
