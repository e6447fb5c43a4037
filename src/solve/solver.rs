//! Takes a model through the stages of a solve. One solver may serve many models in turn.

use super::cache::{Cache, Retention};
use super::choice::{self, Aim, Estimate, Need, Purpose, Task};
use super::control::{self, Sensitive};
use super::cost::Workload;
use super::drive::{Drive, WallForce};
use super::margins::USUAL_LEVEL;
use super::powers::Powers;
use super::refinement::Settling;
use super::settings::{Method, Route, Settings, Stage};
use super::solution::{Outcome, Solution};
use super::structure::Structure;
use super::system::{System, Wanted};
use super::{blocks, constraints, coupled, gradient, restarts};
use crate::hydro::particle::{Resolution, Roster};
use crate::hydro::{Groups, Scene};
use crate::model::Model;
use crate::numerics::{inner, norm, vec3::AXES};
use crate::{C64, Error, Result};
use std::sync::{Arc, Mutex, PoisonError};

/// Up to this many beads and one exact particle, solves that share a mobility keep its matrix and factor it.
const DIRECT_BEADS: usize = 300;

/// How far a solve converged.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Convergence {
    /// The relative preconditioned residual; 0 on the mobility route.
    pub residual: f64,
    /// Mobility products used.
    pub products: usize,
}

/// The part of a solution that a solve for the load alone gets right.
pub struct Load(Solution);

impl From<Solution> for Load {
    fn from(solution: Solution) -> Self {
        Self(solution)
    }
}

impl Load {
    pub fn load(&self) -> Result<C64> {
        self.0.load()
    }

    pub fn impedance(&self) -> Result<C64> {
        self.0.impedance()
    }
}

pub struct Solver {
    pub settings: Settings,
    pub(super) cache: Cache,
    /// Shared with the assistants that sweeps, ensembles, spectra and fits solve on.
    last_solve: Arc<Mutex<Option<Convergence>>>,
}

/// What stays the same while a solve is repeated at finer accuracies.
struct Problem<'a> {
    model: &'a Model,
    omega: f64,
    scene: Scene,
    groups: Groups,
    workload: Workload,
    route: Route,
    aim: Aim,
    /// Built only once some engine has room for the work, so that a refusal is quick.
    structure: Option<Arc<Structure>>,
}

impl Solver {
    pub fn new(settings: Settings) -> Self {
        Self { settings, cache: Cache::default(), last_solve: Arc::default() }
    }

    /// A solver with the same settings and its own cache, whose solves count as this one's.
    pub fn assistant(&self, retention: Retention) -> Self {
        Self {
            settings: self.settings.clone(),
            cache: self.cache.assistant(retention),
            last_solve: self.last_solve.clone(),
        }
    }

    pub fn last_solve(&self) -> Option<Convergence> {
        *self.last_solve.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn estimate(&self, model: &Model, omega: f64, route: Route) -> Result<Estimate> {
        let mut scene = Scene::new(model, omega)?;
        if let Some(roster) = Roster::new(model, omega, &scene)? {
            scene = roster.scene(Resolution { tolerance: self.settings.tolerance, level: USUAL_LEVEL })?;
        }
        let groups = blocks::local_groups(model, &scene);
        let task = Task {
            route,
            groups: &groups,
            workload: &Workload::new(model, scene.particle_list()),
            aim: self.whole_aim(model),
        };
        let need = Need { scene: &scene, accuracy: self.settings.tolerance, purpose: Purpose::Solve(&task) };
        let device = self.cache.gpu_budget(&self.settings, &scene)?;
        Ok(choice::best(&self.settings, need, device.as_ref())?.estimate())
    }

    pub fn solve(&mut self, model: &Model, omega: f64, route: Route) -> Result<Solution> {
        self.solve_or_fall_back(model, omega, route, self.whole_aim(model))
    }

    /// Solves only as far as the load needs.
    pub fn solve_for_load(&mut self, model: &Model, omega: f64) -> Result<Load> {
        let is_stationary = self.suits_conjugate_gradients(model) && gradient::is_own_adjoint(model, omega);
        let aim = if is_stationary { Aim::Load } else { self.whole_aim(model) };
        self.solve_or_fall_back(model, omega, Route::Auto, aim).map(Load)
    }

    /// A caller's own blocks need not be symmetric.
    fn suits_conjugate_gradients(&self, model: &Model) -> bool {
        model.blocks().is_empty() && model.exact_bodies().is_empty() && self.settings.method == Method::Gmres
    }

    /// Single precision is worth trying for free beads, if they are very many or a GPU may take them.
    fn whole_aim(&self, model: &Model) -> Aim {
        if !model.bodies().is_empty() || !self.suits_conjugate_gradients(model) {
            Aim::Whole
        } else if restarts::is_basis_large(AXES.len() * model.beads().len(), &self.settings) {
            Aim::Rounded
        } else if self.settings.gpu.is_some() {
            Aim::RoundedOnGpu
        } else {
            Aim::Whole
        }
    }

    /// Whether the whole solve might succeed where one with this `aim` gave up after so many `products`.
    fn may_have_stalled(&self, aim: Aim, products: usize) -> bool {
        // The CPU might have solved it in double precision within the limit on products.
        let rounded_on_gpu = self.cache.last_rounded_on_gpu();
        match aim {
            Aim::Whole => false,
            Aim::RoundedOnGpu => rounded_on_gpu,
            Aim::Rounded | Aim::Load => rounded_on_gpu || products < self.settings.product_limit,
        }
    }

    /// If a short cut stalls, the whole solve follows.
    fn solve_or_fall_back(&mut self, model: &Model, omega: f64, route: Route, aim: Aim) -> Result<Solution> {
        let result = match self.solve_unrecorded(model, omega, route, aim, 0) {
            Err(Error::NotConverged { products, .. }) if self.may_have_stalled(aim, products) => {
                self.solve_unrecorded(model, omega, route, Aim::Whole, products)
            }
            result => result,
        };
        let convergence = match &result {
            Ok(solution) => Convergence { residual: solution.residual(), products: solution.products() },
            &Err(Error::NotConverged { residual, products }) => Convergence { residual, products },
            Err(_) => return result,
        };
        *self.last_solve.lock().unwrap_or_else(PoisonError::into_inner) = Some(convergence);
        result
    }

    /// Solves one of many models that differ only in the structure's constants.
    pub fn solve_again(&mut self, model: &Model, omega: f64) -> Result<Solution> {
        let is_small = model.beads().len() <= DIRECT_BEADS && model.exact_bodies().len() <= 1;
        self.solve(model, omega, if is_small { Route::Mobility } else { Route::Auto })
    }

    /// So many `products` have already been spent on it.
    fn solve_unrecorded(
        &mut self,
        model: &Model,
        omega: f64,
        route: Route,
        aim: Aim,
        mut products: usize,
    ) -> Result<Solution> {
        choice::admit(&self.settings, &Workload::new(model, &[]), model.beads().len())?;
        let beads = self.cache.scene(model, omega)?;
        constraints::check(model, &beads)?;
        let tolerance = self.settings.tolerance;
        let mut solve_on = |scene: Scene, coarser: Option<&Outcome>| {
            let guess = coarser.map(|coarser| scene.adopt(&coarser.scene, &coarser.state.forces));
            let wanted = if aim == Aim::Load { Wanted::Load } else { Wanted::State(guess.as_deref()) };
            let groups = blocks::local_groups(model, &scene);
            let workload = Workload::new(model, scene.particle_list());
            let mut problem = Problem { model, omega, scene, groups, workload, route, aim, structure: None };
            control::within_tolerance(tolerance, |accuracy| {
                let attempt = self.attempt(&mut problem, wanted, accuracy)?;
                products += attempt.result.products;
                Ok(attempt)
            })
        };
        let outcome = match Roster::new(model, omega, &beads)? {
            Some(roster) => Settling::of(model, &roster).refine(
                tolerance,
                |resolution, coarser| solve_on(roster.scene(resolution)?, coarser),
                |coarse, fine| fine.powers.change_from(&coarse.powers),
            ),
            None => solve_on(beads, None),
        }?;
        Solution::new(model, &self.settings, omega, Outcome { products, ..outcome })
    }

    /// One solve at one accuracy.
    fn attempt(
        &mut self,
        problem: &mut Problem<'_>,
        wanted: Wanted<'_>,
        accuracy: f64,
    ) -> Result<Sensitive<Outcome>> {
        let Problem { model, omega, scene, groups, workload, route, aim, structure } = problem;
        let settings = &self.settings;
        let task = Task { route: *route, aim: *aim, groups, workload };
        let keeps_factors = self.cache.retention == Retention::LastFrequency;
        let (choice, kept) =
            self.cache.prepare(settings, Need { scene, accuracy, purpose: Purpose::Solve(&task) })?;
        let structure = match structure {
            Some(structure) => structure,
            unbuilt => unbuilt.insert(Arc::new(Structure::new(model, *omega, scene.particle_list())?)),
        };
        let drive = &Drive::new(model, structure);
        let products_before = kept.hydro.products;
        // Stale factors are freed before new ones are made.
        let system = match kept.system.take().filter(|system| system.serves(structure, choice.route)) {
            Some(system) => {
                // A host can count on hearing from every solve, and on being able to cancel it.
                let rows = scene.layout.size();
                settings.reporter(Stage::Factors)(rows, rows)?;
                system
            }
            None => System::new(&mut kept.hydro, structure.clone(), groups, choice.route, settings)?,
        };
        let answer = system.solve(&mut kept.hydro, drive, wanted, settings)?;
        kept.system = keeps_factors.then_some(system);

        let shear_wave = kept.hydro.shear_wave(settings.threads());
        let wall_force = WallForce::new(structure, drive, &scene.layout, &shear_wave, &answer.state)
            .corrected(drive, answer.correction);
        let speed = norm(&drive.wall_velocity);
        let ambient = shear_wave.ambient(drive.wall_velocity);
        let external = || drive.forces_and_velocities(structure, &answer.state.unknowns);
        let powers = Powers {
            at_wall: wall_force.total.map(|force| force * speed),
            wall_terms: wall_force.terms * speed,
            external: external().map(|[force, velocity]| inner(&force, &velocity)).sum(),
            external_terms: external().map(|[force, velocity]| norm(&force) * norm(&velocity)).sum(),
            ambient: coupled::holding_power(&ambient, &answer.self_mobilities),
        };
        let amplification = control::amplification(&answer, scene.bead_rows(), &powers);
        let outcome = Outcome {
            state: answer.state,
            structure: structure.clone(),
            powers,
            scene: scene.clone(),
            engine: choice.quote.engine,
            route: choice.route,
            device: choice.device(),
            products: kept.hydro.products - products_before,
            residual: answer.residual,
            wall_force,
        };
        Ok(Sensitive { result: outcome, amplification })
    }
}
