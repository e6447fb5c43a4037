//! How a domain is solved, as opposed to what is in it.

use crate::hydro::Engine;
use crate::hydro::cuda::SelectedGpu;
use crate::numerics::machine;
use crate::{Error, Result};
use std::sync::Arc;

/// A looser tolerance would save little, and rounding stops a tighter one being kept.
pub(super) const TOLERANCES: std::ops::RangeInclusive<f64> = 1e-8..=1e-2;
/// More threads than any one machine has cores would only waste memory.
pub(super) const MOST_THREADS: usize = 1024;
/// It gives loads to 0.1%, which is finer than an instrument or a model of beads can tell.
const DEFAULT_TOLERANCE: f64 = 1e-4;
/// Most solves take tens of products, so one that takes this many is not going to converge.
const DEFAULT_PRODUCT_LIMIT: usize = 1000;
/// Every other step is an Anderson step, and the history is deep enough for rigid bodies to converge.
const DEFAULT_ANDERSON: Anderson = Anderson { depth: 100, relaxation: None, period: 2 };

/// Where the mobility is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Device {
    /// The processor.
    Cpu,
    /// An NVIDIA GPU.
    Cuda,
}

/// How the coupled equations are solved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// Whichever is estimated to be faster.
    Auto,
    /// Form the mobility matrix and factor.
    Mobility,
    /// Iterate on mobility products.
    Iterative,
}

/// The iterative route's method.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Preconditioned GMRES.
    Gmres,
    /// The paper's alternating Anderson–Jacobi scheme. With rigid bodies it is preconditioned.
    Anderson,
    /// The same scheme on the preconditioned equations.
    PreconditionedAnderson,
}

/// The part of a solve under way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// Setting the mobility up, or forming its matrix.
    Mobility,
    /// Iterating; the total is the limit on products.
    Iteration,
    /// Factoring a dense matrix, or those of many bodies.
    Factors,
    /// Solving the random placements of a layer of spheres.
    Placements,
    /// Trying constants in an analysis; the total is 0, since it is not known.
    Fitting,
}

/// How far a solve has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// What is being done.
    pub stage: Stage,
    /// Columns or other parts done, or products used.
    pub done: usize,
    /// The most there will be.
    pub total: usize,
    /// The relative residual; 1 while there is none.
    pub residual: f64,
}

/// Called on the solving thread; `false` cancels.
pub type ProgressCallback = Arc<dyn Fn(Progress) -> bool + Send + Sync>;

/// The options of the Anderson scheme; see [`Domain::set_anderson`](super::Domain::set_anderson).
#[derive(Clone, Copy, Debug)]
pub(crate) struct Anderson {
    pub depth: usize,
    pub relaxation: Option<f64>,
    pub period: usize,
}

#[derive(Clone)]
pub(crate) struct Settings {
    pub tolerance: f64,
    pub engine: Engine,
    /// The GPU that may be used.
    pub gpu: Option<Arc<SelectedGpu>>,
    /// 0 stands for all the cores.
    pub threads: usize,
    pub(super) memory_limit: Option<f64>,
    pub method: Method,
    pub anderson: Anderson,
    pub product_limit: usize,
    pub interpolate: bool,
    pub(super) progress: Option<ProgressCallback>,
    /// Estimates count a buffer for each core, so that the threads asked for do not change the choice.
    pub cores: usize,
    /// The default memory limit, found once because that reads files.
    machine_memory: f64,
}

impl Settings {
    pub fn new() -> Self {
        Self {
            tolerance: DEFAULT_TOLERANCE,
            engine: Engine::Auto,
            gpu: None,
            threads: 0,
            memory_limit: None,
            method: Method::Gmres,
            anderson: DEFAULT_ANDERSON,
            product_limit: DEFAULT_PRODUCT_LIMIT,
            interpolate: true,
            progress: None,
            cores: std::thread::available_parallelism().map_or(1, usize::from),
            machine_memory: machine::default_memory_limit(),
        }
    }

    pub fn threads(&self) -> usize {
        if self.threads == 0 { self.cores } else { self.threads }
    }

    pub fn memory_limit(&self) -> f64 {
        self.memory_limit.unwrap_or(self.machine_memory)
    }

    pub fn report(&self, progress: Progress) -> Result<()> {
        if self.progress.as_ref().is_none_or(|callback| callback(progress)) {
            Ok(())
        } else {
            Err(Error::Cancelled)
        }
    }

    /// Reports the progress of a stage that has no residual.
    pub fn reporter(&self, stage: Stage) -> impl Fn(usize, usize) -> Result<()> {
        move |done, total| self.report(Progress { stage, done, total, residual: 1.0 })
    }
}
