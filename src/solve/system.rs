//! The prepared system: the coupled equations factored once, for any number of right-hand sides.

use super::blocks::BlockFactors;
use super::coupled::{Factored, State, respond};
use super::direct::DenseFactors;
use super::drive::Drive;
use super::iterative::Iteration;
use super::margins::{
    COARSE_SPHERE_RESIDUAL, FINEST, LOOSEST_RESIDUAL, REFINEMENT_SHARE, RESIDUAL_SHARE, SPHERE_RESIDUAL,
};
use super::settings::{Method, Route, Settings, Stage};
use super::structure::Structure;
use super::{anderson, restarts};
use crate::hydro::{Groups, Hydrodynamics};
use crate::{C64, Result};
use std::sync::Arc;

enum Factors {
    /// The mobility route with free elements: one dense LU.
    Dense(DenseFactors),
    /// The mobility route with rigid bodies alone, whose matrix is symmetric and takes half the work.
    Rigid(BlockFactors),
    /// The iterative route's preconditioner.
    Local(BlockFactors),
}

/// A structure and its factors. It belongs to the mobility that it was made on.
pub struct System {
    structure: Arc<Structure>,
    factors: Factors,
}

/// The response to one drive.
pub struct Answer {
    pub state: State,
    /// The relative preconditioned residual; 0 on the mobility route.
    pub residual: f64,
    /// For each row, the size of its element's mobility, by which errors are weighed.
    pub self_mobilities: Vec<f64>,
}

impl System {
    /// The iterative `route` is preconditioned within the `groups`.
    pub fn new(
        hydro: &mut Hydrodynamics,
        structure: Arc<Structure>,
        groups: &Groups,
        route: Route,
        settings: &Settings,
    ) -> Result<Self> {
        let scene = hydro.scene.clone();
        let threads = settings.threads();
        let assembling = settings.reporter(Stage::Mobility);
        let factoring = settings.reporter(Stage::Factors);
        let factors = if route == Route::Iterative {
            let blocks = hydro.local_blocks(groups, threads, &assembling)?;
            Factors::Local(BlockFactors::new(
                groups.members(),
                blocks,
                &scene,
                &structure,
                threads,
                &factoring,
            )?)
        } else if structure.embedding.free_rows().is_empty() {
            let wet: Vec<usize> =
                (0..scene.layout.elements()).filter(|&element| !scene.on_wall(element)).collect();
            let block = hydro.submatrix(&wet, threads, &assembling)?;
            Factors::Rigid(BlockFactors::new(
                &[wet],
                vec![block.into()],
                &scene,
                &structure,
                threads,
                &factoring,
            )?)
        } else {
            let matrix = hydro.matrix(threads, &assembling)?;
            Factors::Dense(DenseFactors::new(matrix, &scene, &structure, threads, &factoring)?)
        };
        Ok(Self { structure, factors })
    }

    /// Whether these are the factors that `structure` would get on this route.
    pub fn serves(&self, structure: &Structure, route: Route) -> bool {
        matches!(self.factors, Factors::Local(_)) == (route == Route::Iterative)
            && *self.structure == *structure
    }

    /// GMRES begins at the forces `guess`, if there are any.
    pub fn solve(
        &self,
        hydro: &mut Hydrodynamics,
        drive: &Drive,
        guess: Option<&[C64]>,
        settings: &Settings,
    ) -> Result<Answer> {
        let threads = settings.threads();
        let ambient = hydro.shear_wave(threads).ambient(drive.wall_velocity);
        let forcing = drive.forcing(&self.structure);
        let refine = |factors: &dyn Factored| {
            let state = respond(factors, &ambient, &forcing, REFINEMENT_SHARE * settings.tolerance)?;
            Ok(Answer { state, residual: 0.0, self_mobilities: factors.self_mobilities().to_vec() })
        };
        match &self.factors {
            Factors::Dense(factors) => {
                let matrix = hydro.matrix(threads, &settings.reporter(Stage::Mobility))?;
                refine(&factors.with(matrix, &self.structure, threads))
            }
            Factors::Rigid(factors) => refine(&factors.with(&self.structure, threads)),
            Factors::Local(factors) => {
                iterate(hydro, &factors.with(&self.structure, threads), [&ambient, &forcing], guess, settings)
            }
        }
    }
}

fn iterate(
    hydro: &mut Hydrodynamics,
    local: &dyn Factored,
    [ambient, forcing]: [&[C64]; 2],
    guess: Option<&[C64]>,
    settings: &Settings,
) -> Result<Answer> {
    let scene = hydro.scene.clone();
    let goal = match scene.spheres.as_ref().filter(|_| scene.beads() == 0) {
        Some(set) if set.resolution.level == 0 => {
            COARSE_SPHERE_RESIDUAL * hydro.accuracy.min(LOOSEST_RESIDUAL)
        }
        Some(_) => SPHERE_RESIDUAL * hydro.accuracy.min(LOOSEST_RESIDUAL),
        None => (RESIDUAL_SHARE * hydro.accuracy).clamp(FINEST, LOOSEST_RESIDUAL),
    };
    let mut iteration =
        Iteration { hydro, local, settings, ambient, forcing, goal, products: 0, residual: 1.0 };
    let state = match settings.method {
        Method::Gmres => restarts::solve(&mut iteration, guess),
        Method::Anderson => anderson::solve(&mut iteration, false),
        Method::PreconditionedAnderson => anderson::solve(&mut iteration, true),
    }?;
    // The local blocks know nothing of the periodic images.
    let mut self_mobilities = local.self_mobilities().to_vec();
    for element in 0..scene.beads() {
        let uniform = scene.uniform_mobility(element);
        self_mobilities[scene.layout.range(element)].iter_mut().for_each(|size| *size += uniform);
    }
    Ok(Answer { state, residual: iteration.residual, self_mobilities })
}
