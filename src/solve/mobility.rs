//! The mobility on its own: its product, its matrix and a body's resistance.

use super::blocks::factor_mobility;
use super::choice::{Need, Purpose};
use super::control::{Sensitive, within_tolerance};
use super::coupled::{power_norm, self_mobilities};
use super::margins::SETTLED_TOLERANCES;
use super::refinement::until_settled;
use super::settings::{Settings, Stage};
use super::structure::rotation_impedance;
use super::{Domain, Solver};
use crate::error::{arg, element, require};
use crate::hydro::balls::{RigidRow, rigid_row};
use crate::hydro::{Cost, Hydrodynamics, Scene};
use crate::model::{ExactSphere, Model, SphereDemands, rigid_velocity};
use crate::numerics::{UNWATCHED, memory};
use crate::{C64, Error, Phasor3, Result};
use faer::Mat;
use std::array::from_fn;

/// Translation along x, y and z, and rotation about them.
const RIGID_MOTIONS: usize = 6;
type Resistance = [[C64; RIGID_MOTIONS]; RIGID_MOTIONS];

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
    /// [`Error::InvalidArgument`] unless there is a finite force for each bead. Otherwise as for [`Domain::solve`].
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
    /// [`Error::InvalidArgument`] unless the forces are finite, and fill whole vectors. Otherwise as for
    /// [`Domain::solve`].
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
    /// [`Error::InvalidArgument`] unless `out` has 9N² entries. Otherwise as for [`Domain::solve`].
    pub fn mobility_matrix(&mut self, omega: f64, out: &mut [C64]) -> Result<()> {
        let size = super::structure::layout_of(self).size();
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

    /// The induced force and torque per unit velocity and rotation of a body, about its centre, with
    /// the wall at rest and all else free of force. An exact sphere counts as rigid and free, even if it is not.
    ///
    /// ```
    /// use oscistokes::{Boundary, Cell, Domain, Fluid, Motion, Sphere};
    ///
    /// let mut domain = Domain::new(Cell::unbounded(Boundary::Open), Fluid::new(1.0, 1.0)?);
    /// let body = domain.add_sphere(&Sphere::new([0.0; 3], 1.0, 1.0, 1), Motion::Free)?;
    /// let drag = domain.body_resistance(0.0, body)?[0][0];
    /// assert!((drag / (6.0 * std::f64::consts::PI) - 1.0).norm() < 1e-3);
    /// # Ok::<(), oscistokes::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if there is no such body or an exact sphere's gap is too narrow, and
    /// [`Error::Singular`] if one of its beads
    /// sits on the wall. Otherwise as for [`Domain::solve`].
    pub fn body_resistance(&mut self, omega: f64, body: usize) -> Result<[[C64; 6]; 6]> {
        let Self { model, solver } = self;
        model.check_body(arg("body"), body)?;
        let scene = solver.cache.scene(model, omega)?;
        if let Some(sphere) = model.bodies()[body].sphere() {
            return solver.sphere_resistance(model, (body, sphere), &scene, omega);
        }
        let beads = model.bodies()[body].beads();
        if let Some(bead) = beads.iter().find(|&&bead| scene.on_wall(bead)) {
            return Err(Error::Singular(format!(
                "bead {bead} of body {body} sits on the wall, so the resistance is infinite"
            )));
        }
        let rows = scene.layout.size_of(beads);
        memory::claim("the body's resistance", Cost::of_matrix(rows).bytes, solver.settings.memory_limit())?;
        let mut motions = Mat::zeros(rows, RIGID_MOTIONS);
        for motion in 0..RIGID_MOTIONS {
            let velocities = model.pose(body).arms.iter().flat_map(|&arm| rigid_velocity(motion, arm));
            velocities.enumerate().for_each(|(row, velocity)| motions[(row, motion)] = velocity.into());
        }
        model.doubts_about_solids(model.fluid_at(omega)?, omega).raise();
        within_tolerance(solver.settings.tolerance, |accuracy| {
            solver.resistance(&scene, beads, &motions, accuracy)
        })
    }
}

impl Solver {
    /// That of a rigid sphere of this size, alone with its images. `beads` is the scene of the model's beads.
    fn sphere_resistance(
        &mut self,
        model: &Model,
        (body, sphere): (usize, &ExactSphere),
        beads: &Scene,
        omega: f64,
    ) -> Result<Resistance> {
        let ExactSphere { centre, radius, .. } = *sphere;
        let alone = [SphereDemands {
            body,
            centre,
            radius,
            is_moving: true,
            patch_radius: None,
            is_held_off_axis: false,
            mode: None,
        }];
        model.check_gaps(&alone, false)?;
        let tolerance = self.settings.tolerance;
        let at = |resolution, _: Option<&Resistance>| {
            let scene = beads.with_spheres(model, (&alone, false), omega, resolution)?;
            let mut motions = Mat::zeros(scene.layout.size(), RIGID_MOTIONS);
            for motion in 0..RIGID_MOTIONS {
                let RigidRow { row, weight } = rigid_row(motion, radius);
                motions[(row, motion)] = weight.into();
            }
            Ok(self.resistance(&scene, &[0], &motions, tolerance)?.result)
        };
        // Each entry is held to the diagonal ones of its row and column, which is stricter than the promise.
        let change = |coarse: &Resistance, fine: &Resistance| {
            let entry = |(i, j): (usize, usize)| {
                (fine[i][j] - coarse[i][j]).norm() / (fine[i][i] * fine[j][j]).norm().sqrt()
            };
            (0..RIGID_MOTIONS).flat_map(|i| (0..=i).map(move |j| (i, j))).map(entry).fold(0.0, f64::max)
        };
        let mut resistance = until_settled(tolerance, (SETTLED_TOLERANCES, 1), at, change)?;
        let fluid = model.fluid_at(omega)?;
        let inside = rotation_impedance(radius, fluid.density(), fluid, omega);
        (3..RIGID_MOTIONS).for_each(|turn| resistance[turn][turn] += inside);
        Ok(resistance)
    }

    /// Kᵀ M⁻¹ K, for the `motions` K of some `elements`.
    fn resistance(
        &mut self,
        scene: &Scene,
        elements: &[usize],
        motions: &Mat<C64>,
        accuracy: f64,
    ) -> Result<Sensitive<Resistance>> {
        let settings = &self.settings;
        let threads = settings.threads();
        let (_, kept) =
            self.cache.prepare(settings, Need { scene, accuracy, purpose: Purpose::Block(elements) })?;
        // The block needs the memory that the factors of an earlier solve would hold.
        kept.system = None;
        let mobility = kept.hydro.block(elements, threads, &settings.reporter(Stage::Mobility))?;
        let sizes = self_mobilities(|row| mobility[(row, row)], &scene.layout, elements);
        let factors =
            factor_mobility(mobility.into(), scene, elements, threads, &settings.reporter(Stage::Factors))?;
        let mut forces = motions.clone();
        factors.solve_columns(forces.as_mut(), UNWATCHED)?;
        let resistance = motions.transpose() * &forces;
        let amplification = |motion: usize| {
            power_norm(forces.col_as_slice(motion), &sizes).powi(2) / resistance[(motion, motion)].norm()
        };
        Ok(Sensitive {
            // One triangle serves both, so that rounding leaves no asymmetry.
            result: from_fn(|i| from_fn(|j| resistance[(i.max(j), i.min(j))])),
            amplification: (0..RIGID_MOTIONS).map(amplification).fold(0.0, f64::max),
        })
    }
}
