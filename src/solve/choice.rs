//! Picks the engine and the route from estimates of time and memory.
//!
//! The choice depends on the problem and the memory limit alone, not on the threads or on what is
//! cached, so that results are repeatable. With a GPU it also depends on the machine, and on the room that others
//! leave on the device.

use super::cost::{self, Workload};
use super::settings::{Device, Route, Settings};
use crate::hydro::cuda::GpuBudget;
use crate::hydro::{Cost, Engine, Groups, Quote, Request, Scene, Usage};
use crate::numerics::memory;
use crate::{Error, Result};

/// What a solve would use.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The engine; never `Auto`.
    pub engine: Engine,
    /// The route; never `Auto`.
    pub route: Route,
    /// About the most memory on the host, in bytes.
    pub bytes: f64,
    /// Where the mobility would be computed.
    pub device: Device,
    /// About the most memory on the GPU; 0 if that would not be used.
    pub device_bytes: f64,
}

/// One way to do the work: an engine's plan, a route, and what both would take.
#[derive(Clone)]
pub struct Choice {
    pub quote: Quote,
    pub route: Route,
    pub cost: Cost,
}

impl Choice {
    pub fn estimate(&self) -> Estimate {
        Estimate {
            engine: self.quote.engine,
            route: self.route,
            bytes: self.cost.bytes,
            device: self.device(),
            device_bytes: self.quote.plan.price().device_bytes,
        }
    }

    pub fn device(&self) -> Device {
        if self.quote.plan.variant().is_on_gpu { Device::Cuda } else { Device::Cpu }
    }
}

/// How much of a solve is needed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Aim {
    /// All of it.
    Whole,
    /// The same, from products that may round as single precision does. That is faster, but may stall.
    Rounded,
    /// The same, but only a GPU may round, since most have weak doubles.
    RoundedOnGpu,
    /// Only the load, where it is stationary. This may stall too.
    Load,
}

/// A solve by this route, which is preconditioned within these groups if it iterates.
pub struct Task<'a> {
    pub route: Route,
    pub aim: Aim,
    pub groups: &'a Groups,
    pub workload: &'a Workload,
}

/// What the mobility is wanted for.
#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Solve(&'a Task<'a>),
    Product,
    /// Its block among these elements.
    Block(&'a [usize]),
}

/// A matrix of so many `rows` takes a product for each, and other work takes `bytes` beside it.
fn matrix_usage(rows: usize, bytes: f64) -> Usage {
    Usage { products: rows as f64, bytes: Cost::of_matrix(rows).bytes + bytes, ..Usage::SOLVE }
}

impl Purpose<'_> {
    fn usage(self, settings: &Settings, scene: &Scene, device: Device) -> Usage {
        let rows = scene.layout.size();
        match self {
            Self::Product => Usage { bytes: cost::product_bytes(rows), ..Usage::PRODUCTS },
            Self::Solve(Task { route: Route::Mobility, workload, .. }) => {
                matrix_usage(rows, workload.direct().bytes)
            }
            Self::Solve(Task { aim, workload, .. }) => {
                let usage = match aim {
                    Aim::Whole => Usage::SOLVE,
                    Aim::RoundedOnGpu => Usage { may_round: device == Device::Cuda, ..Usage::SOLVE },
                    Aim::Rounded | Aim::Load => Usage::ROUNDED,
                };
                Usage { bytes: workload.iterative_bytes(settings), ..usage }
            }
            Self::Block(elements) => matrix_usage(scene.layout.size_of(elements), 0.0),
        }
    }
}

/// What is to be computed.
#[derive(Clone, Copy)]
pub struct Need<'a> {
    pub scene: &'a Scene,
    pub accuracy: f64,
    pub purpose: Purpose<'a>,
}

/// The fastest way that fits in memory. It may use the `device`.
pub fn choose(settings: &Settings, need: Need<'_>, device: Option<&GpuBudget>) -> Result<Choice> {
    let (choice, scene) = (best(settings, need, device)?, need.scene);
    let what = match scene.particle_list().len() {
        0 => format!("the {} engine, for {} beads,", choice.quote.engine.name(), scene.beads()),
        particles => format!("the mobility of {particles} exact particles and {} beads", scene.beads()),
    };
    memory::check(what, choice.cost.bytes, settings.memory_limit())?;
    Ok(choice)
}

/// The fastest way that fits in memory, or else the smallest. An engine that was named uses the `device` if it fits.
pub fn best(settings: &Settings, need: Need<'_>, device: Option<&GpuBudget>) -> Result<Choice> {
    let Need { scene, accuracy, purpose } = need;
    let all = scene.layout.all();
    let on_cpu = Request {
        scene,
        accuracy,
        elements: if let Purpose::Block(elements) = purpose { elements } else { &all },
        usage: purpose.usage(settings, scene, Device::Cpu),
        device: None,
        cores: settings.cores,
        memory_limit: settings.memory_limit(),
    };
    let on_gpu =
        device.map(|_| Request { device, usage: purpose.usage(settings, scene, Device::Cuda), ..on_cpu });
    let fits = |choice: &Choice| choice.cost.bytes <= on_cpu.memory_limit;
    let mut options: Vec<Choice> = Vec::new();
    let mut refusal = Error::Unsupported("no engine can do this".into());
    for planner in settings.engine.candidates(scene) {
        for request in on_gpu.filter(|_| planner.runs_on_gpu()).into_iter().chain([on_cpu]) {
            let is_quick = |option: &Choice| planner.is_slow_to_plan() && option.cost.time < cost::BRIEF;
            let is_enough =
                |option: &Choice| fits(option) && (settings.engine != Engine::Auto || is_quick(option));
            if options.iter().any(is_enough) {
                continue;
            }
            match Quote::new(planner, &request) {
                Ok(quote) if quote.plan.price().device_bytes > device.map_or(0.0, |device| device.bytes) => {}
                Ok(quote) => options.extend(routes(settings, &request, &quote, purpose)),
                Err(error) => refusal = error,
            }
        }
    }
    let fastest =
        options.iter().filter(|option| fits(option)).min_by(|a, b| a.cost.time.total_cmp(&b.cost.time));
    let smallest = || options.iter().min_by(|a, b| a.cost.bytes.total_cmp(&b.cost.bytes));
    fastest.or_else(smallest).cloned().ok_or(refusal)
}

/// Each way in which one engine could serve the purpose.
fn routes(settings: &Settings, request: &Request<'_>, quote: &Quote, purpose: Purpose<'_>) -> Vec<Choice> {
    let price = quote.plan.price();
    let rows = request.scene.layout.size_of(request.elements);
    let by = |route: Route, work: Cost| Choice { quote: quote.clone(), route, cost: price.setup + work };
    match purpose {
        Purpose::Product => {
            let products =
                Cost { time: request.usage.products * price.product, bytes: cost::product_bytes(rows) };
            vec![by(Route::Iterative, products)]
        }
        Purpose::Block(_) => vec![by(Route::Mobility, quote.plan.block_cost(rows))],
        Purpose::Solve(&Task { route, aim, groups, workload }) => {
            let mut choices = Vec::new();
            if route != Route::Iterative {
                choices.push(by(Route::Mobility, quote.plan.block_cost(rows) + workload.direct()));
            }
            if route != Route::Mobility {
                // What cannot fit is not planned in detail, so that its refusal is quick.
                let fits = price.setup.bytes <= request.memory_limit;
                let local = if fits { quote.plan.local_cost(groups) } else { Cost::ZERO };
                // A load errs by the square of the residual.
                let residual = if aim == Aim::Load { request.accuracy.sqrt() } else { request.accuracy };
                let iteration = workload.iterative(settings, price.product, residual);
                choices.push(by(Route::Iterative, local + iteration));
            }
            choices
        }
    }
}

/// Refuses at once a structure that no engine or route has room for.
pub fn admit(settings: &Settings, workload: &Workload, beads: usize) -> Result<()> {
    let least = workload.vector_bytes(settings).min(workload.direct().bytes);
    memory::check(format_args!("a structure of {beads} beads"), least, settings.memory_limit())?;
    memory::claim("the structure", workload.structure_bytes, settings.memory_limit())
}
