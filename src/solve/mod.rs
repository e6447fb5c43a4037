//! The coupled system of liquid and structure, and the two routes to its solution.

mod anderson;
mod blocks;
mod choice;
mod constraints;
mod coupled;
mod direct;
mod gmres;
mod gradient;
mod iterative;
mod mobility;
mod settings;
mod solution;
mod structure;

pub use crate::hydro::GridChoice;
pub use choice::Estimate;
pub use gradient::{BondGradient, ContactGradient, Gradient};
pub use settings::{Device, Method, Progress, ProgressCallback, Route, Stage};
pub use solution::{BodyState, Flow, Solution};

use crate::hydro::{Engine, Groups, Hydrodynamics, Scene};
use crate::model::{Cell, Fluid, Model};
use crate::numerics::{memory, norm};
use crate::{Error, Result};
use blocks::BlockSystem;
use choice::{Choice, Task};
use coupled::{Factored, State, power_norm, respond};
use direct::DenseSystem;
use iterative::Iteration;
use settings::Settings;
use solution::WallForce;
use std::sync::{Arc, Mutex, PoisonError};
use structure::Structure;

/// The finest accuracy that the engines reach in double precision.
const FINEST: f64 = 1e-12;
/// Stiffly joined beads that overlap make modes which a looser residual would not even see.
const LOOSEST_RESIDUAL: f64 = 1e-4;
/// Set-ups kept for one scene: a sensitive result needs a coarse one and a fine one every time.
const MOST_KEPT: usize = 3;
/// A load smaller than this share of its terms is held to that share instead.
const CANCELLATION: f64 = 0.1;

/// A [`Model`], whose methods it offers, with the settings and the set-up for solving it.
pub struct Domain {
    model: Model,
    pub(crate) settings: Settings,
    /// Kept for as long as they describe the beads, the liquid and the frequency; the latest last.
    hydro: Vec<Hydrodynamics>,
    /// The choice for products with that scene, under an accuracy, engine and memory limit.
    product_choice: Option<((f64, Engine, f64), Choice)>,
    /// Shared with the working copies that sweeps, ensembles, spectra and fits solve on.
    last_solve: Arc<Mutex<Option<Convergence>>>,
}

/// How far a solve converged.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Convergence {
    /// The relative preconditioned residual; 0 on the mobility route.
    pub residual: f64,
    /// Mobility products used.
    pub products: usize,
}

impl Clone for Domain {
    fn clone(&self) -> Self {
        Self {
            model: self.model.clone(),
            settings: self.settings.clone(),
            hydro: Vec::new(),
            product_choice: None,
            last_solve: Arc::default(),
        }
    }
}

impl std::ops::Deref for Domain {
    type Target = Model;
    fn deref(&self) -> &Model {
        &self.model
    }
}

impl std::ops::DerefMut for Domain {
    fn deref_mut(&mut self) -> &mut Model {
        &mut self.model
    }
}

/// One solve at one accuracy.
struct Outcome {
    state: State,
    scene: Scene,
    choice: Estimate,
    products: usize,
    residual: f64,
    wall_force: WallForce,
    /// The result's relative error per unit relative error of the mobility.
    amplification: f64,
}

impl Domain {
    /// An empty domain.
    pub fn new(cell: Cell, fluid: Fluid) -> Self {
        Self {
            model: Model::new(cell, fluid),
            settings: Settings::new(),
            hydro: Vec::new(),
            product_choice: None,
            last_solve: Arc::default(),
        }
    }

    /// Solves at the angular frequency `omega`, by the route estimated to be faster.
    pub fn solve(&mut self, omega: f64) -> Result<Solution> {
        self.solve_by(omega, Route::Auto)
    }

    /// Solves at the angular frequency `omega`.
    pub fn solve_by(&mut self, omega: f64, route: Route) -> Result<Solution> {
        let result = self.solve_unrecorded(omega, route);
        let convergence = match &result {
            Ok(solution) => Convergence { residual: solution.residual(), products: solution.products() },
            &Err(Error::NotConverged { residual, products }) => Convergence { residual, products },
            Err(_) => return result,
        };
        *self.last_solve.lock().unwrap_or_else(PoisonError::into_inner) = Some(convergence);
        result
    }

    /// The last solve that converged or gave up, also within a sweep, an ensemble, a spectrum or a fit.
    pub fn last_solve(&self) -> Option<Convergence> {
        *self.last_solve.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A copy whose solves count as this domain's.
    pub(crate) fn working_copy(&self) -> Self {
        Self { last_solve: self.last_solve.clone(), ..self.clone() }
    }

    fn solve_unrecorded(&mut self, omega: f64, route: Route) -> Result<Solution> {
        self.admit_structure()?;
        let (scene, tolerance) = (Scene::new(self, omega)?, self.tolerance());
        constraints::check(self, &scene)?;
        let structure = Structure::new(self, omega)?;
        let mut products = 0;
        let outcome = self.within_tolerance(|domain, accuracy| {
            let outcome = domain.attempt(scene.clone(), &structure, accuracy, route)?;
            products += outcome.products;
            let excess = accuracy * outcome.amplification / tolerance;
            Ok((outcome, excess))
        })?;
        Solution::new(self, omega, &structure, Outcome { products, ..outcome })
    }

    /// Runs `work` with the mobility at the tolerance, and again at a finer accuracy if its result
    /// amplifies errors. `work` returns that result and its possible error, in tolerances.
    pub(crate) fn within_tolerance<T>(
        &mut self,
        mut work: impl FnMut(&mut Self, f64) -> Result<(T, f64)>,
    ) -> Result<T> {
        let mut accuracy = self.tolerance();
        loop {
            let (result, error) = work(self, accuracy)?;
            if error <= 10.0 {
                return Ok(result);
            }
            if accuracy <= FINEST || !error.is_finite() {
                return Err(Error::Inaccurate(format!(
                    "the result magnifies errors of the mobility {:.1e} times, too much for the tolerance: \
                     look for a sharp resonance, or for stiffly joined beads that nearly coincide",
                    error * self.tolerance() / accuracy
                )));
            }
            // Whole decades, so that a nearby problem finds this set-up still cached.
            accuracy = (accuracy / 10f64.powf((error / 5.0).log10().ceil())).max(FINEST);
        }
    }

    /// The mobility for a task, from the cache if it is still the same.
    pub(crate) fn prepare(
        &mut self,
        scene: Scene,
        accuracy: f64,
        task: Task<'_>,
    ) -> Result<(&mut Hydrodynamics, &Settings, Estimate)> {
        self.hydro.retain(|hydro| hydro.scene == scene);
        if self.hydro.is_empty() {
            self.product_choice = None;
        }
        let terms = (accuracy, self.settings.engine, self.memory_limit());
        let chosen = match (task, &self.product_choice) {
            (Task::Product, Some((known, chosen))) if *known == terms => chosen.clone(),
            _ => self.choose(&scene, accuracy, task)?,
        };
        if let Task::Product = task {
            self.product_choice = Some((terms, chosen.clone()));
        }
        let Choice { estimate: choice, quote } = chosen;
        let kept =
            self.hydro.iter().position(|hydro| hydro.engine == choice.engine && hydro.accuracy == accuracy);
        let hydro = match kept {
            Some(index) => self.hydro.remove(index),
            None => Hydrodynamics::new(quote),
        };
        // The others stay only while they are small beside the memory limit.
        let room = self.memory_limit() - choice.bytes;
        while self.hydro.len() >= MOST_KEPT
            || self.hydro.iter().map(|other| other.bytes).sum::<f64>() > (0.25 * room).max(0.0)
        {
            self.hydro.remove(0);
        }
        if choice.bytes > hydro.bytes {
            memory::probe(choice.bytes - hydro.bytes)?;
        }
        let last = self.hydro.len();
        self.hydro.push(hydro);
        self.hydro[last].bytes = self.hydro[last].bytes.max(choice.bytes);
        Ok((&mut self.hydro[last], &self.settings, choice))
    }

    fn attempt(
        &mut self,
        scene: Scene,
        structure: &Structure,
        accuracy: f64,
        route: Route,
    ) -> Result<Outcome> {
        let groups = Groups::new(&scene, blocks::local_groups(self, &scene));
        let (hydro, settings, choice) = self.prepare(scene, accuracy, Task::Solve(route, &groups))?;
        let (scene, threads, before) = (hydro.scene.clone(), settings.threads(), hydro.products);
        let shear = hydro.shear_wave(threads);
        let ambient = shear.ambient([structure.wall_velocity[0], structure.wall_velocity[1]]);
        let (drive, goal) = (structure.drive(), (0.05 * accuracy).clamp(FINEST, LOOSEST_RESIDUAL));
        let (state, residual, mobilities) = if choice.route == Route::Mobility {
            let factors = factor_exactly(hydro, structure, settings)?;
            (
                respond(&*factors, structure, &ambient, &drive, 0.01 * settings.tolerance)?,
                0.0,
                factors.self_mobilities().to_vec(),
            )
        } else {
            let mobilities =
                hydro.local_blocks(&groups, threads, &|done, total| settings.report_columns(done, total))?;
            let local = BlockSystem::new(
                groups.into_members(),
                mobilities,
                &scene,
                structure,
                threads,
                &|done, total| settings.report_factors(done, total),
            )?;
            let mut iteration = Iteration {
                hydro,
                local: &local,
                structure,
                settings,
                ambient: &ambient,
                drive: &drive,
                threads,
                goal,
                products: 0,
                residual: 1.0,
            };
            let state = match settings.method {
                Method::Gmres => gmres::solve(&mut iteration),
                method => anderson::solve(&mut iteration, method == Method::PreconditionedAnderson),
            }?;
            // The local blocks know nothing of the periodic images.
            let sizes = local.self_mobilities().iter().enumerate();
            (
                state,
                iteration.residual,
                sizes.map(|(bead, size)| size + scene.uniform_mobility(bead)).collect(),
            )
        };
        let wall_force = WallForce::new(structure, &scene.layout, &shear, &state);
        let amplification = amplification(structure, &state, &wall_force, &mobilities);
        Ok(Outcome {
            state,
            scene,
            choice,
            products: hydro.products - before,
            residual,
            wall_force,
            amplification,
        })
    }
}

/// The coupled equations with the whole mobility matrix, factored.
fn factor_exactly<'a>(
    hydro: &'a mut Hydrodynamics,
    structure: &Structure,
    settings: &Settings,
) -> Result<Box<dyn Factored + 'a>> {
    let (scene, threads) = (hydro.scene.clone(), settings.threads());
    let report = |done, total| settings.report_columns(done, total);
    let factoring = |done, total| settings.report_factors(done, total);
    if structure.constrained.contains(&false) {
        return Ok(Box::new(DenseSystem::new(
            hydro.matrix(threads, &report)?,
            &scene,
            structure,
            threads,
            &factoring,
        )?));
    }
    // With rigid bodies alone the matrix to factor is symmetric, which halves the work.
    let beads: Vec<usize> = (0..scene.beads()).filter(|&bead| !scene.on_wall(bead)).collect();
    let mobility = hydro.submatrix(&beads, threads, &report)?;
    Ok(Box::new(BlockSystem::new(vec![beads], vec![mobility], &scene, structure, threads, &factoring)?))
}

/// An error δM of the mobility moves the power at the drive by Λᵀ δM Λ. This is the size of that per
/// unit relative error, over the power: the wall's, and that of any external forces.
fn amplification(
    structure: &Structure,
    state: &State,
    wall_force: &WallForce,
    self_mobilities: &[f64],
) -> f64 {
    let at_wall =
        norm(&structure.wall_velocity) * norm(&wall_force.total).max(CANCELLATION * wall_force.terms);
    let stake = power_norm(&state.forces, self_mobilities).powi(2);
    if stake == 0.0 { 0.0 } else { stake / (at_wall + structure.external_power(&state.unknowns)) }
}
