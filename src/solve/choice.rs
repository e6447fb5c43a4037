//! Picks the engine and the route from estimates of time and memory.
//!
//! The choice depends on the problem and the memory limit alone, not on the threads or on what is
//! cached, so that results are repeatable.

use super::blocks::{LARGEST_BLOCK, local_groups};
use super::settings::{Method, Route};
use super::{Domain, gmres};
use crate::hydro::{Cost, Engine, GridChoice, Groups, Quote, Request, Scene, TYPICAL_PRODUCTS};
use crate::model::Motion;
use crate::numerics::memory;
use crate::{Error, Result};

/// Nanoseconds per cubed row of a complex LU.
const FACTOR_TIME: f64 = 0.2;
/// Nanoseconds of work too short to repay an engine that is slow to plan.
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

/// An estimate, with the plan that it priced.
#[derive(Clone)]
pub(crate) struct Choice {
    pub estimate: Estimate,
    pub quote: Quote,
}

/// What the mobility is wanted for.
#[derive(Clone, Copy)]
pub(crate) enum Task<'a> {
    /// A solve, preconditioned within these groups if it iterates.
    Solve(Route, &'a Groups),
    Product,
    /// Its block among these beads.
    Block(&'a [usize]),
}

impl Domain {
    /// The engine, route and memory of a solve, without doing it. It may exceed the memory limit.
    pub fn estimate(&self, omega: f64, route: Route) -> Result<Estimate> {
        let scene = Scene::new(self, omega)?;
        let groups = Groups::new(&scene, local_groups(self, &scene));
        Ok(self.best(&scene, self.tolerance(), Task::Solve(route, &groups))?.estimate)
    }

    /// The grid that the grid engine would use.
    pub fn grid(&self, omega: f64) -> Result<GridChoice> {
        GridChoice::new(&Scene::new(self, omega)?, self.tolerance())
    }

    /// The best way that fits in memory.
    pub(crate) fn choose(&self, scene: &Scene, accuracy: f64, task: Task<'_>) -> Result<Choice> {
        let choice = self.best(scene, accuracy, task)?;
        let Estimate { engine, bytes, .. } = choice.estimate;
        let what = format_args!("the {} engine, for {} beads,", engine.name(), scene.beads());
        memory::check(what, bytes, self.memory_limit())?;
        Ok(choice)
    }

    /// The fastest way that fits in memory, or else the smallest.
    fn best(&self, scene: &Scene, accuracy: f64, task: Task<'_>) -> Result<Choice> {
        let all = scene.layout.all();
        let request = Request {
            scene,
            accuracy,
            elements: if let Task::Block(elements) = task { elements } else { &all },
            processor: &self.settings.processor,
            cores: self.settings.cores,
            memory_limit: self.memory_limit(),
        };
        let rows = scene.layout.size_of(request.elements);
        let mut options = Vec::new();
        let mut refusal = Error::Unsupported("no engine can do this".into());
        let rank = |(time, Choice { estimate, .. }): &(f64, Choice)| {
            if estimate.bytes <= self.memory_limit() { (0, *time) } else { (1, estimate.bytes) }
        };
        for planner in self.settings.engine.candidates(scene, request.processor) {
            if planner.is_slow_to_plan() && options.iter().any(|option| rank(option) < (0, BRIEF)) {
                continue;
            }
            let quote = match Quote::new(planner, &request) {
                Ok(quote) => quote,
                Err(error) => {
                    refusal = error;
                    continue;
                }
            };
            let price = quote.plan.price();
            let mut offer = |route, work: Cost| {
                let Cost { time, bytes } = price.setup + work;
                let estimate = Estimate { engine: quote.engine, route, bytes };
                options.push((time, Choice { estimate, quote: quote.clone() }))
            };
            match task {
                Task::Product => offer(
                    Route::Iterative,
                    Cost { time: TYPICAL_PRODUCTS * price.product, bytes: 64.0 * rows as f64 },
                ),
                Task::Block(_) => offer(Route::Mobility, quote.plan.block_cost(rows)),
                Task::Solve(route, groups) => {
                    if route != Route::Iterative {
                        offer(Route::Mobility, quote.plan.block_cost(rows) + self.direct_cost());
                    }
                    if route != Route::Mobility {
                        // What cannot fit is not planned in detail, so that its refusal is quick.
                        let fits = price.setup.bytes <= self.memory_limit();
                        let local = if fits { quote.plan.local_cost(groups) } else { Cost::ZERO };
                        offer(Route::Iterative, local + self.iterative_cost(price.product, accuracy));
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

    fn direct_cost(&self) -> Cost {
        let turning = self.bodies().iter().filter(|body| body.motion() == Motion::Free).count();
        let size = (3 * self.beads().len() + 6 * turning) as f64;
        let symmetry = if self.free_beads() == 0 { 0.5 } else { 1.0 };
        Cost {
            time: symmetry * FACTOR_TIME * size.powi(3),
            bytes: 16.0 * size * size + self.structure_bytes(),
        }
    }

    fn iterative_cost(&self, product_time: f64, accuracy: f64) -> Cost {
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
        let time = products * (product_time + 6.0 * entries + 3e3 * bonds) + 0.5 * FACTOR_TIME * cubes;
        Cost { time, bytes: 16.0 * entries + self.iteration_bytes() }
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
        let least = self.iteration_bytes().min(self.direct_cost().bytes);
        memory::check(
            format_args!("a structure of {} beads", self.beads().len()),
            least,
            self.memory_limit(),
        )?;
        memory::claim("the structure", self.structure_bytes(), self.memory_limit())
    }
}
