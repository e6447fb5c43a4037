//! Picks the engine and the route from estimates of time and memory.
//!
//! The choice depends on the problem and the memory limit alone, not on the threads or on what is
//! cached, so that results are repeatable.

use super::blocks::{LARGEST_BLOCK, local_groups};
use super::settings::{Method, Route};
use super::{Domain, gmres};
use crate::hydro::grid::Plan;
use crate::hydro::{Cost, Engine, Scene, local_task};
use crate::model::{Kernel, Motion};
use crate::numerics::memory;
use crate::{Error, Result};
use std::cell::LazyCell;
use std::f64::consts::PI;

/// Nanoseconds per cubed row of a complex LU.
const FACTOR_TIME: f64 = 0.2;
/// Nanoseconds of work too short to repay planning a split.
const BRIEF: f64 = 2e6;

/// What a solve would use.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The engine; never `Auto`.
    pub engine: Engine,
    /// The route; never `Auto`.
    pub route: Route,
    /// About the most memory, in bytes.
    pub bytes: f64,
}

/// The grid that the tolerance asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GridChoice {
    /// Points along x, y and z.
    pub shape: [usize; 3],
    /// The heights between which the grid lies.
    pub slab: [f64; 2],
    /// The half-width of the widest kernel.
    pub support: f64,
    /// The radius that a Peskin bead really has on this grid, or the smallest Gaussian radius.
    pub radius: f64,
}

/// What the mobility is wanted for.
#[derive(Clone, Copy)]
pub(crate) enum Task<'a> {
    Solve(Route),
    Product,
    /// Its block among these beads.
    Block(&'a [usize]),
}

impl Domain {
    /// The engine, route and memory of a solve, without doing it. It may exceed the memory limit.
    pub fn estimate(&self, omega: f64, route: Route) -> Result<Estimate> {
        self.best(&Scene::new(self, omega)?, self.tolerance(), Task::Solve(route))
    }

    /// The grid that the grid engine would use.
    pub fn grid(&self, omega: f64) -> Result<GridChoice> {
        let scene = Scene::new(self, omega)?;
        let plan = Plan::for_mobility(&scene, self.tolerance())?;
        let (support, radius) = match scene.peskin_spacing() {
            Some(spacing) => (1.5 * spacing, Kernel::PESKIN_RADIUS * spacing),
            None => (plan.reach * scene.sigmas.iter().copied().fold(1.0, f64::max), PI.sqrt()),
        };
        Ok(GridChoice {
            shape: [plan.points[0], plan.points[1], plan.planes()],
            slab: plan.slab.map(|z| z * scene.length),
            support: support * scene.length,
            radius: radius * scene.length,
        })
    }

    /// The best way that fits in memory.
    pub(crate) fn choose(&self, scene: &Scene, accuracy: f64, task: Task<'_>) -> Result<Estimate> {
        let choice = self.best(scene, accuracy, task)?;
        let what = format_args!("the {} engine, for {} beads,", choice.engine.name(), scene.beads());
        memory::check(what, choice.bytes, self.memory_limit())?;
        Ok(choice)
    }

    /// The fastest way that fits in memory, or else the smallest.
    fn best(&self, scene: &Scene, accuracy: f64, task: Task<'_>) -> Result<Estimate> {
        // Whoever selects a GPU wants the engine that runs on it.
        let on_gpu =
            self.settings.engine == Engine::Auto && self.settings.gpu.is_some() && scene.period.is_some();
        let wanted = if on_gpu { Engine::Grid } else { self.settings.engine };
        let all: Vec<usize> = (0..scene.beads()).collect();
        let beads = if let Task::Block(beads) = task { beads } else { &all };
        let local = LazyCell::new(|| local_task(scene, &local_groups(self, scene)).cost());
        let (mut options, mut refusal) = (Vec::new(), Error::Unsupported("no engine can do this".into()));
        let rank = |(time, estimate): &(f64, Estimate)| {
            if estimate.bytes <= self.memory_limit() { (0, *time) } else { (1, estimate.bytes) }
        };
        for engine in [Engine::Pair, Engine::Grid, Engine::Split] {
            let settled = engine == Engine::Split && options.iter().any(|option| rank(option) < (0, BRIEF));
            if settled || ![Engine::Auto, engine].contains(&wanted) {
                continue;
            }
            // What cannot fit is not planned in detail, so that its refusal is quick.
            let (size, formed) = (3.0 * beads.len() as f64, engine == Engine::Pair);
            let cost = match 16.0 * size * size {
                bytes if formed && bytes > self.memory_limit() && scene.peskin.is_none() => {
                    Ok(Cost { bytes, setup: 0.0, product: 0.0 })
                }
                _ => Cost::of(engine, scene, beads, accuracy, self.settings.cores),
            };
            let cost = match cost {
                Ok(cost) => cost,
                Err(error) => {
                    refusal = error;
                    continue;
                }
            };
            // The pair engine starts from the matrix; the others form it, or its local blocks, at a price.
            let matrix = if formed { (0.0, 0.0) } else { (size * cost.product, 16.0 * size * size) };
            let mut offer = |route, first: (f64, f64), then: (f64, f64)| {
                let bytes = cost.bytes + first.1 + then.1;
                options.push((cost.setup + first.0 + then.0, Estimate { engine, route, bytes }))
            };
            match task {
                Task::Product => {
                    offer(Route::Iterative, (Cost::PRODUCTS * cost.product, 64.0 * size), (0.0, 0.0))
                }
                Task::Block(_) => offer(Route::Mobility, matrix, (0.0, 0.0)),
                Task::Solve(route) => {
                    if route != Route::Iterative {
                        offer(Route::Mobility, matrix, self.direct_cost());
                    }
                    if route != Route::Mobility {
                        offer(
                            Route::Iterative,
                            if formed || cost.bytes > self.memory_limit() { (0.0, 0.0) } else { *local },
                            self.iterative_cost(&cost, accuracy),
                        );
                    }
                }
            }
        }
        let best = options
            .into_iter()
            .min_by(|a, b| rank(a).partial_cmp(&rank(b)).unwrap_or(std::cmp::Ordering::Equal));
        best.map(|option| option.1).ok_or(refusal)
    }

    fn free_beads(&self) -> usize {
        self.beads().len() - self.bodies().iter().map(|body| body.beads().len()).sum::<usize>()
    }

    /// The memory of the structure's elements and their sparse entries.
    fn structure_bytes(&self) -> f64 {
        let elements = self.springs().len() + self.linkers().len() + self.blocks().len();
        4e3 * elements as f64 + 2e3 * self.beads().len() as f64
    }

    fn direct_cost(&self) -> (f64, f64) {
        let turning = self.bodies().iter().filter(|body| body.motion() == Motion::Free).count();
        let size = (3 * self.beads().len() + 6 * turning) as f64;
        let symmetry = if self.free_beads() == 0 { 0.5 } else { 1.0 };
        (symmetry * FACTOR_TIME * size.powi(3), 16.0 * size * size + self.structure_bytes())
    }

    fn iterative_cost(&self, cost: &Cost, accuracy: f64) -> (f64, f64) {
        let (mut entries, mut cubes, mut split) = (0.0, 0.0, false);
        for body in self.bodies() {
            let (rows, block) =
                (3.0 * body.beads().len() as f64, 3.0 * body.beads().len().min(LARGEST_BLOCK) as f64);
            (entries, cubes, split) =
                (entries + rows * block, cubes + rows * block * block, split || block < rows);
        }
        // Products per digit: more when a body is preconditioned in pieces.
        let products = -accuracy.log10() * if split { 40.0 } else { 4.0 };
        let bonds = (self.springs().len() + self.blocks().len() + self.free_beads()) as f64;
        let time = products * (cost.product + 6.0 * entries + 3e3 * bonds) + 0.5 * FACTOR_TIME * cubes;
        (time, 16.0 * entries + self.iteration_bytes())
    }

    /// The memory of the iterative route's vectors and sparse factors.
    fn iteration_bytes(&self) -> f64 {
        let vectors = match self.settings.method {
            Method::Gmres => gmres::RESTART.min(self.settings.product_limit),
            _ => 3 * self.settings.anderson.depth,
        };
        48.0 * (vectors * self.beads().len()) as f64 + 3.0 * self.structure_bytes()
    }

    /// Refuses at once a structure that no engine or route has room for.
    pub(super) fn admit_structure(&self) -> Result<()> {
        let least = self.iteration_bytes().min(self.direct_cost().1);
        memory::check(
            format_args!("a structure of {} beads", self.beads().len()),
            least,
            self.memory_limit(),
        )?;
        memory::claim("the structure", self.structure_bytes(), self.memory_limit())
    }
}
