//! A body's resistance to its six rigid motions.

use super::blocks::factor_mobility;
use super::choice::{Need, Purpose};
use super::control::{Sensitive, within_tolerance};
use super::coupled::{power_norm, self_mobilities};
use super::refinement::Settling;
use super::settings::Stage;
use super::structure::Entry;
use super::{Domain, Solver};
use crate::error::arg;
use crate::hydro::particle::Roster;
use crate::hydro::{Cost, Scene};
use crate::model::{RIGID_MOTIONS, ROTATIONS, rigid_velocity};
use crate::numerics::{UNWATCHED, memory};
use crate::{C64, Error, Result};
use faer::Mat;
use std::array::from_fn;

type Resistance = [[C64; RIGID_MOTIONS]; RIGID_MOTIONS];

impl Domain {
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
    /// [`Error::Singular`] if one of its beads sits on the wall. Otherwise as for [`Domain::solve`].
    pub fn body_resistance(&mut self, omega: f64, body: usize) -> Result<[[C64; 6]; 6]> {
        let Self { model, solver } = self;
        model.check_body(arg("body"), body)?;
        let scene = solver.cache.scene(model, omega)?;
        let fluid = model.fluid_at(omega)?;
        if let Some(loose) = model.bodies()[body].loose_copy(fluid.density()) {
            model.check_gaps_alone(body)?;
            return solver
                .particle_resistance(&Roster::alone(model, omega, body, &loose), model.pose(body).size);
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
        model.doubts_about_solids(fluid, omega).raise();
        within_tolerance(solver.settings.tolerance, |accuracy| {
            solver.resistance(&scene, beads, &motions, accuracy)
        })
    }
}

impl Solver {
    /// That of the `roster`'s one particle, which is rigid, free and as dense as the liquid. `size` is its body's.
    fn particle_resistance(&mut self, roster: &Roster<'_>, size: f64) -> Result<Resistance> {
        let tolerance = self.settings.tolerance;
        // The amount of each unknown in a unit of its motion.
        let amount = |motion: usize| if ROTATIONS.contains(&motion) { size } else { 1.0 };
        // What it takes to make the liquid inside move rigidly.
        let mut inside = Vec::new();
        let at = |resolution, _: Option<&Resistance>| {
            let scene = roster.scene(resolution)?;
            let mechanics = scene.particle_list()[0].mechanics();
            let mut motions = Mat::zeros(scene.layout.size(), RIGID_MOTIONS);
            for link in mechanics.links {
                motions[(link.row, link.unknown)] = (link.weight * amount(link.unknown)).into();
            }
            inside = mechanics.impedance;
            Ok(self.resistance(&scene, &[0], &motions, tolerance)?.result)
        };
        // Each entry is held to the diagonal ones of its row and column, which is stricter than the promise.
        let change = |coarse: &Resistance, fine: &Resistance| {
            let entry = |(i, j): (usize, usize)| {
                (fine[i][j] - coarse[i][j]).norm() / (fine[i][i] * fine[j][j]).norm().sqrt()
            };
            (0..RIGID_MOTIONS).flat_map(|i| (0..=i).map(move |j| (i, j))).map(entry).fold(0.0, f64::max)
        };
        let mut resistance = Settling::USUAL.refine(tolerance, at, change)?;
        for Entry { row, column, value } in inside {
            resistance[row][column] += value * (amount(row) * amount(column));
        }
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
