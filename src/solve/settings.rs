//! How a domain is solved, as opposed to what is in it.

use super::Domain;
use crate::error::{arg, require};
use crate::hydro::Engine;
use crate::hydro::cuda::SelectedGpu;
use crate::numerics::machine;
use crate::{Error, Result};
use std::sync::Arc;

/// A looser tolerance would save little, and rounding stops a tighter one being kept.
pub(super) const TOLERANCES: std::ops::RangeInclusive<f64> = 1e-8..=1e-2;
/// More threads than any one machine has cores would only waste memory.
pub(super) const MOST_THREADS: usize = 1024;
/// Each Anderson step costs the square of the depth.
const DEEPEST_HISTORY: usize = 1000;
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

/// The options of the Anderson scheme; see [`Domain::set_anderson`].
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
    pub(super) threads: usize,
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

impl Domain {
    /// Promises mobilities within `tolerance` of the largest entry, and loads within ten times it.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless it lies between 1e-8 and 1e-2.
    pub fn set_tolerance(&mut self, tolerance: f64) -> Result<()> {
        require!(
            TOLERANCES.contains(&tolerance),
            "tolerance = {tolerance:?}: must lie between 1e-8 and 1e-2"
        );
        self.solver.settings.tolerance = tolerance;
        Ok(())
    }

    /// The tolerance; 1e-4 at first.
    pub fn tolerance(&self) -> f64 {
        self.solver.settings.tolerance
    }

    /// Chooses the engine.
    ///
    /// # Errors
    ///
    /// [`Error::Unsupported`] if the engine needs a periodic box and there is none.
    pub fn set_engine(&mut self, engine: Engine) -> Result<()> {
        engine.check_cell(self.cell())?;
        self.solver.settings.engine = engine;
        Ok(())
    }

    /// Keeps the domain on the CPU, or lets it use the first GPU as [`Domain::set_cuda_device`] does.
    ///
    /// # Errors
    ///
    /// As for [`Domain::set_cuda_device`].
    pub fn set_device(&mut self, device: Device) -> Result<()> {
        if device == Device::Cuda {
            return self.set_cuda_device(0);
        }
        if self.solver.settings.gpu.take().is_some() {
            self.solver.cache.clear();
        }
        Ok(())
    }

    /// Lets the grid and split engines use one of the [`cuda_devices`](crate::cuda_devices), if it passes a check
    /// against the CPU. They do if it has room, and if they were chosen by name or it is estimated to be faster.
    /// One that has no room even for the check is checked once it has.
    ///
    /// # Errors
    ///
    /// [`Error::Device`] if there is no driver or no such GPU, or if it fails the check. The domain then
    /// stays where it was.
    pub fn set_cuda_device(&mut self, index: usize) -> Result<()> {
        self.solver.settings.gpu = Some(SelectedGpu::new(index)?.into());
        self.solver.cache.clear();
        Ok(())
    }

    /// Sets the most threads a call may use; 0 is all that the process may use.
    pub fn set_threads(&mut self, threads: usize) {
        self.solver.settings.threads = threads.min(MOST_THREADS);
    }

    /// Sets the most memory a call may use; `None` is three quarters of what the machine allows.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless the limit is positive and finite.
    pub fn set_memory_limit(&mut self, bytes: Option<f64>) -> Result<()> {
        bytes.map_or(Ok(()), |bytes| arg("bytes").positive(bytes))?;
        self.solver.settings.memory_limit = bytes;
        Ok(())
    }

    /// The memory limit in force, in bytes.
    pub fn memory_limit(&self) -> f64 {
        self.solver.settings.memory_limit()
    }

    /// Chooses the iterative route's method.
    pub fn set_method(&mut self, method: Method) {
        self.solver.settings.method = method;
    }

    /// Sets the Anderson scheme's history m (100 at first), its relaxation β (`None` picks a stable
    /// one) and the iterations from one Anderson step to the next (2).
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] unless `depth` is from 1 to 1000, `relaxation` is above 0 and at most 1,
    /// and `period` is at least 1.
    pub fn set_anderson(&mut self, depth: usize, relaxation: Option<f64>, period: usize) -> Result<()> {
        require!(
            (1..=DEEPEST_HISTORY).contains(&depth),
            "depth = {depth}: must lie between 1 and {DEEPEST_HISTORY}"
        );
        if let Some(relaxation) = relaxation {
            require!(
                relaxation > 0.0 && relaxation <= 1.0,
                "relaxation = {relaxation:?}: must be above 0 and at most 1"
            );
        }
        require!(period > 0, "period = 0: must be at least 1");
        self.solver.settings.anderson = Anderson { depth, relaxation, period };
        Ok(())
    }

    /// Sets the most mobility products that one iterative solve may use; 1000 at first.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if it is 0.
    pub fn set_product_limit(&mut self, limit: usize) -> Result<()> {
        require!(limit > 0, "limit = 0: must be at least 1");
        self.solver.settings.product_limit = limit;
        Ok(())
    }

    /// Chooses whether a long spectrum is interpolated, as at first, or solved at every frequency.
    pub fn set_interpolation(&mut self, interpolate: bool) {
        self.solver.settings.interpolate = interpolate;
    }

    /// Sets the callback that hears of progress and may cancel.
    pub fn set_progress(&mut self, callback: Option<ProgressCallback>) {
        self.solver.settings.progress = callback;
    }
}
