//! The prepared system: the coupled equations factored once, for any number of right-hand sides.

use super::blocks::{BlockFactors, LocalMobility};
use super::coupled::{Factored, State, respond};
use super::direct::DenseFactors;
use super::drive::{Drive, WallForce};
use super::iterative::Iteration;
use super::margins::{
    COARSE_PARTICLE_RESIDUAL, FINEST, LOOSEST_RESIDUAL, PARTICLE_RESIDUAL, REFINEMENT_SHARE, RESIDUAL_SHARE,
};
use super::settings::{Method, Route, Settings, Stage};
use super::structure::Structure;
use super::{anderson, conjugate, restarts};
use crate::hydro::{Groups, Hydrodynamics};
use crate::numerics::{ZERO, bilinear};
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

/// What a solve is to find.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    /// The forces and the motion. GMRES begins at these forces, if there are any.
    State(Option<&'a [C64]>),
    /// Only the load, where it is stationary. If this stalls, it is for the caller to solve in full.
    Load,
}

/// The response to one drive.
pub struct Answer {
    pub state: State,
    /// The relative preconditioned residual; 0 on the mobility route.
    pub residual: f64,
    /// For each row, the size of its element's mobility, by which errors are weighed.
    pub self_mobilities: Vec<f64>,
    /// To be added to the wall's power V·F, if the state is only good enough for the load.
    pub correction: C64,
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
            let members = groups.members();
            let blocks = if members.is_empty() {
                Vec::new()
            } else {
                hydro.local_blocks(groups, threads, &assembling)?
            };
            let mobility = LocalMobility {
                groups: members,
                blocks,
                lone: groups.lone_mobilities(threads, &assembling)?,
            };
            Factors::Local(BlockFactors::new(mobility, &scene, &structure, threads, &factoring)?)
        } else if structure.embedding.free_rows().is_empty() {
            let wet: Vec<usize> =
                (0..scene.layout.elements()).filter(|&element| !scene.on_wall(element)).collect();
            let block = hydro.submatrix(&wet, threads, &assembling)?;
            let mobility = LocalMobility { groups: &[wet], blocks: vec![block.into()], lone: Vec::new() };
            Factors::Rigid(BlockFactors::new(mobility, &scene, &structure, threads, &factoring)?)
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

    pub fn solve(
        &self,
        hydro: &mut Hydrodynamics,
        drive: &Drive,
        wanted: Wanted<'_>,
        settings: &Settings,
    ) -> Result<Answer> {
        let threads = settings.threads();
        let ambient = hydro.shear_wave(threads).ambient(drive.wall_velocity);
        let forcing = drive.forcing(&self.structure);
        let refine = |factors: &dyn Factored| {
            let state = respond(factors, &ambient, &forcing, REFINEMENT_SHARE * settings.tolerance)?;
            Ok(Answer {
                state,
                residual: 0.0,
                self_mobilities: factors.self_mobilities().to_vec(),
                correction: ZERO,
            })
        };
        match &self.factors {
            Factors::Dense(factors) => {
                let matrix = hydro.matrix(threads, &settings.reporter(Stage::Mobility))?;
                refine(&factors.with(matrix, &self.structure, threads))
            }
            Factors::Rigid(factors) => refine(&factors.with(&self.structure, threads)),
            Factors::Local(factors) => {
                let local = &factors.with(&self.structure, threads);
                let (ambient, forcing, goal) = (&ambient, &forcing, residual_goal(hydro));
                let iteration = Iteration {
                    hydro,
                    local,
                    settings,
                    ambient,
                    forcing,
                    goal,
                    products: 0,
                    residual: 1.0,
                    is_precise: false,
                };
                iterate(iteration, drive, wanted, factors.stiffness)
            }
        }
    }
}

fn residual_goal(hydro: &Hydrodynamics) -> f64 {
    match hydro.scene.particles.as_ref().filter(|_| hydro.scene.beads() == 0) {
        Some(set) if set.is_coarsest() => COARSE_PARTICLE_RESIDUAL * hydro.accuracy.min(LOOSEST_RESIDUAL),
        Some(_) => PARTICLE_RESIDUAL * hydro.accuracy.min(LOOSEST_RESIDUAL),
        None => (RESIDUAL_SHARE * hydro.accuracy).clamp(FINEST, LOOSEST_RESIDUAL),
    }
}

/// GMRES, unless conjugate gradients can spare it some of its products or its memory. It gives the state, and the
/// correction to the wall's power.
fn by_krylov(
    iteration: &mut Iteration<'_>,
    drive: &Drive,
    wanted: Wanted<'_>,
    stiffness: f64,
) -> Result<(State, C64)> {
    let scene = iteration.hydro.scene.clone();
    let structure = iteration.local.structure();
    let is_symmetric = scene.particles.is_none() && structure.is_symmetric();
    let guess = match wanted {
        Wanted::State(Some(guess)) => Some(guess.to_vec()),
        Wanted::Load => {
            let wave = iteration.hydro.shear_wave(iteration.settings.threads());
            let force = |state: &State| WallForce::new(structure, drive, &scene.layout, &wave, state).total;
            return conjugate::load(
                iteration,
                |state| bilinear(&drive.wall_velocity, &force(state)),
                stiffness,
            );
        }
        _ if is_symmetric && restarts::is_basis_large(scene.layout.size(), iteration.settings) => {
            conjugate::approach(iteration)?
        }
        _ => None,
    };
    Ok((restarts::solve(iteration, guess.as_deref())?, ZERO))
}

fn iterate(
    mut iteration: Iteration<'_>,
    drive: &Drive,
    wanted: Wanted<'_>,
    stiffness: f64,
) -> Result<Answer> {
    let (state, correction) = match iteration.settings.method {
        Method::Gmres => by_krylov(&mut iteration, drive, wanted, stiffness)?,
        Method::Anderson | Method::PreconditionedAnderson => (anderson::solve(&mut iteration)?, ZERO),
    };
    let Iteration { hydro, local, residual, .. } = iteration;
    let scene = &hydro.scene;
    // The local blocks know nothing of the periodic images.
    let mut self_mobilities = local.self_mobilities().to_vec();
    for element in 0..scene.beads() {
        let uniform = scene.uniform_mobility(element);
        self_mobilities[scene.layout.range(element)].iter_mut().for_each(|size| *size += uniform);
    }
    Ok(Answer { state, residual, self_mobilities, correction })
}
