//! The GPU that a domain has selected. It is trusted only once it has agreed with the CPU on small problems.

use super::nvidia::is_shortage;
use super::{Gpu, check};
use crate::Result;
use std::sync::{Arc, OnceLock};

/// A GPU that is too full to be opened and checked is tried again whenever it is wanted.
pub struct SelectedGpu {
    index: usize,
    gpu: OnceLock<Arc<Gpu>>,
}

impl SelectedGpu {
    /// It fails if the GPU cannot be opened for any reason but a lack of room.
    pub fn new(index: usize) -> Result<Self> {
        let selected = Self { index, gpu: OnceLock::new() };
        selected.opened()?;
        Ok(selected)
    }

    /// The checked GPU, or `None` if it has had no room for its check so far.
    pub fn opened(&self) -> Result<Option<&Arc<Gpu>>> {
        if let Some(gpu) = self.gpu.get() {
            return Ok(Some(gpu));
        }
        let checked =
            Gpu::open(self.index).and_then(|gpu| check::against_cpu(&gpu, self.index).map(|()| gpu));
        match checked {
            Err(error) if is_shortage(&error) => Ok(None),
            outcome => outcome.map(|gpu| Some(self.gpu.get_or_init(|| gpu))),
        }
    }
}
