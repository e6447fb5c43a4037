//! A GPU with the kernels loaded. Copies of a domain share one.

use super::check;
use super::cost::Speed;
use super::kernels::SOURCES;
use super::nvidia::{Context, Cufft, Module, compile, is_shortage};
use crate::Result;
use std::sync::{Arc, OnceLock};

pub struct Gpu {
    pub(super) module: Arc<Module>,
    pub(super) context: Arc<Context>,
    pub(super) cufft: Cufft,
    pub(super) speed: Speed,
}

impl Gpu {
    /// Opens a GPU, and trusts it only if it agrees with the CPU on small problems.
    fn open(index: usize) -> Result<Arc<Self>> {
        let context = Arc::new(Context::open(index)?);
        let (cufft, speed) = (Cufft::load(&context)?, Speed::of(&context)?);
        let module = Module::load(&context, &compile(&context, SOURCES)?)?.into();
        let gpu = Arc::new(Self { module, context, cufft, speed });
        check::against_cpu(&gpu, index).map(|()| gpu)
    }
}

/// The GPU that a domain may use. One that is too full to be opened and checked is tried again whenever it is wanted.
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

    /// None while it has never had room for its check.
    pub fn opened(&self) -> Result<Option<&Arc<Gpu>>> {
        if let Some(gpu) = self.gpu.get() {
            return Ok(Some(gpu));
        }
        match Gpu::open(self.index) {
            Err(error) if is_shortage(&error) => Ok(None),
            outcome => outcome.map(|gpu| Some(self.gpu.get_or_init(|| gpu))),
        }
    }
}
