//! A GPU with the kernels loaded. Copies of a domain share one.

use super::check;
use super::cost::Speed;
use super::kernels::SOURCES;
use super::nvidia::{Context, Cufft, Module, compile};
use crate::Result;
use std::sync::Arc;

pub struct Gpu {
    pub(super) module: Arc<Module>,
    pub(super) context: Arc<Context>,
    pub(super) cufft: Cufft,
    pub(super) speed: Speed,
}

impl Gpu {
    /// Opens a GPU, and trusts it only if it agrees with the CPU on small problems.
    pub fn open(index: usize) -> Result<Arc<Self>> {
        let context = Arc::new(Context::open(index)?);
        let (cufft, speed) = (Cufft::load(&context)?, Speed::of(&context)?);
        let module = Module::load(&context, &compile(&context, SOURCES)?)?.into();
        let gpu = Arc::new(Self { module, context, cufft, speed });
        check::against_cpu(&gpu, index).map(|()| gpu)
    }
}
