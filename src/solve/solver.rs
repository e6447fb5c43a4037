//! Takes a model through the stages of a solve. One solver may serve many models in turn.

use super::cache::{Cache, Retention};
use super::choice::{self, Estimate, Purpose};
use super::control::{self, Sensitive};
use super::cost::Workload;
use super::drive::{Drive, WallForce};
use super::settings::{Route, Settings};
use super::solution::{Outcome, Solution};
use super::structure::{Structure, layout_of};
use super::system::System;
use super::{blocks, constraints};
use crate::hydro::{Groups, Scene};
use crate::model::Model;
use crate::{Error, Result};
use std::sync::{Arc, Mutex, PoisonError};

/// Up to this many beads, solves that share a mobility keep its matrix and factor it.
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

pub struct Solver {
    pub settings: Settings,
    pub(super) cache: Cache,
    /// Shared with the assistants that sweeps, ensembles, spectra and fits solve on.
    last_solve: Arc<Mutex<Option<Convergence>>>,
}

/// What stays the same while a solve is repeated at finer accuracies.
struct Problem {
    scene: Scene,
    structure: Arc<Structure>,
    drive: Drive,
    groups: Groups,
    workload: Workload,
    route: Route,
}

impl Solver {
    pub fn new(settings: Settings) -> Self {
        Self { settings, cache: Cache::default(), last_solve: Arc::default() }
    }

    /// A solver with the same settings and its own cache, whose solves count as this one's.
    pub fn assistant(&self, retention: Retention) -> Self {
        Self {
            settings: self.settings.clone(),
            cache: Cache::new(retention),
            last_solve: self.last_solve.clone(),
        }
    }

    pub fn last_solve(&self) -> Option<Convergence> {
        *self.last_solve.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn estimate(&self, model: &Model, omega: f64, route: Route) -> Result<Estimate> {
        let scene = Scene::new(model, omega)?;
        let groups = Groups::new(&scene, blocks::local_groups(model, &scene));
        let purpose =
            Purpose::Solve { route, groups: &groups, workload: &Workload::new(model, &scene.layout) };
        Ok(choice::best(&self.settings, &scene, self.settings.tolerance, purpose)?.estimate())
    }

    pub fn solve(&mut self, model: &Model, omega: f64, route: Route) -> Result<Solution> {
        let result = self.solve_unrecorded(model, omega, route);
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
        self.solve(
            model,
            omega,
            if model.beads().len() <= DIRECT_BEADS { Route::Mobility } else { Route::Auto },
        )
    }

    fn solve_unrecorded(&mut self, model: &Model, omega: f64, route: Route) -> Result<Solution> {
        let workload = Workload::new(model, &layout_of(model));
        choice::admit(&self.settings, &workload, model.beads().len())?;
        let scene = self.cache.scene(model, omega)?;
        constraints::check(model, &scene)?;
        let problem = Problem {
            structure: Arc::new(Structure::new(model, omega)?),
            drive: Drive::new(model),
            groups: Groups::new(&scene, blocks::local_groups(model, &scene)),
            scene,
            workload,
            route,
        };
        let mut products = 0;
        let outcome = control::within_tolerance(self.settings.tolerance, |accuracy| {
            let attempt = self.attempt(&problem, accuracy)?;
            products += attempt.result.products;
            Ok(attempt)
        })?;
        Solution::new(model, &self.settings, omega, &problem.structure, Outcome { products, ..outcome })
    }

    /// One solve at one accuracy.
    fn attempt(&mut self, problem: &Problem, accuracy: f64) -> Result<Sensitive<Outcome>> {
        let Problem { scene, structure, drive, groups, workload, route } = problem;
        let settings = &self.settings;
        let choice =
            choice::choose(settings, scene, accuracy, Purpose::Solve { route: *route, groups, workload })?;
        let keeps_factors = self.cache.retention == Retention::LastFrequency;
        let kept = self.cache.mobility(&choice, settings.memory_limit())?;
        let products_before = kept.hydro.products;
        // Stale factors are freed before new ones are made.
        let system = match kept.system.take().filter(|system| system.serves(structure, choice.route)) {
            Some(system) => system,
            None => System::new(&mut kept.hydro, structure.clone(), groups, choice.route, settings)?,
        };
        let answer = system.solve(&mut kept.hydro, drive, settings)?;
        kept.system = keeps_factors.then_some(system);

        let shear_wave = kept.hydro.shear_wave(settings.threads());
        let wall_force = WallForce::new(structure, drive, &scene.layout, &shear_wave, &answer.state);
        let amplification = control::amplification(structure, drive, &answer, &wall_force);
        let outcome = Outcome {
            state: answer.state,
            scene: scene.clone(),
            engine: choice.quote.engine,
            route: choice.route,
            products: kept.hydro.products - products_before,
            residual: answer.residual,
            wall_force,
        };
        Ok(Sensitive { result: outcome, amplification })
    }
}
