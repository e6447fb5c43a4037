//! The calls by which a domain's settings are changed.

use super::Domain;
use super::settings::{Anderson, Device, MOST_THREADS, Method, ProgressCallback, TOLERANCES};
use crate::Result;
use crate::error::{arg, require};
use crate::hydro::Engine;
use crate::hydro::cuda::SelectedGpu;

/// Each Anderson step costs the square of the depth.
const DEEPEST_HISTORY: usize = 1000;

impl Domain {
    /// Promises mobilities within `tolerance` of the largest entry, and loads within ten times it.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless it lies between 1e-8 and 1e-2.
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
    /// [`Unsupported`](crate::Error::Unsupported) if the engine needs a periodic box and there is none.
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
    /// [`Device`](crate::Error::Device) if there is no driver or no such GPU, or if it fails the check. The domain then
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
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless the limit is positive and finite.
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
    /// [`InvalidArgument`](crate::Error::InvalidArgument) unless `depth` is from 1 to 1000, `relaxation` is above 0
    /// and at most 1, and `period` is at least 1.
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
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if it is 0.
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
