//! A GPU with the kernels loaded, and its speed. Copies of a domain share one.

use super::kernels::SOURCES;
use super::nvidia::{Cufft, Float, Module, PrimaryContext, compile};
use crate::Result;
use crate::hydro::constants::gpu::*;
use cudarc::driver::sys::CUdevice_attribute::*;
use std::sync::Arc;

pub struct Gpu {
    pub(super) module: Arc<Module>,
    pub(super) context: Arc<PrimaryContext>,
    pub(super) cufft: Cufft,
    pub(super) speed: Speed,
}

impl Gpu {
    /// Opens the GPU with this `index`, and compiles the kernels for it.
    pub(super) fn open(index: usize) -> Result<Arc<Self>> {
        let context = Arc::new(PrimaryContext::open(index)?);
        let (cufft, speed) = (Cufft::load(&context)?, Speed::of(&context)?);
        let module = Module::load(&context, &compile(&context, SOURCES)?)?.into();
        Ok(Arc::new(Self { module, context, cufft, speed }))
    }
}

/// The rates that a kernel can count on, for each nanosecond.
#[derive(Clone, Copy)]
pub struct Speed {
    /// Bytes of device memory that are read or written.
    bytes: f64,
    /// Multiplications with an addition, in single precision.
    operations: f64,
    /// How many times slower those operations are in double precision.
    double_penalty: f64,
}

impl Speed {
    fn of(context: &PrimaryContext) -> Result<Self> {
        let value = |attribute| context.attribute(attribute).map(f64::from);
        // Clocks are given in kHz, and memory moves twice in each cycle.
        let gigahertz = |attribute| value(attribute).map(|rate| 1e-6 * rate);
        let bus_bytes = value(CU_DEVICE_ATTRIBUTE_GLOBAL_MEMORY_BUS_WIDTH)? / f64::from(u8::BITS);
        let bytes = 2.0 * gigahertz(CU_DEVICE_ATTRIBUTE_MEMORY_CLOCK_RATE)? * bus_bytes;
        let lanes = LANES_PER_MULTIPROCESSOR * value(CU_DEVICE_ATTRIBUTE_MULTIPROCESSOR_COUNT)?;
        Ok(Self {
            bytes: BANDWIDTH_SHARE * bytes.max(LEAST_BANDWIDTH),
            operations: ARITHMETIC_SHARE
                * lanes
                * gigahertz(CU_DEVICE_ATTRIBUTE_CLOCK_RATE)?.max(LEAST_GIGAHERTZ),
            double_penalty: value(CU_DEVICE_ATTRIBUTE_SINGLE_TO_DOUBLE_PRECISION_PERF_RATIO)?.max(1.0),
        })
    }

    /// The nanoseconds of a kernel that moves so many `bytes` and does so many `operations`.
    pub fn time(&self, bytes: f64, operations: f64, precision: Float) -> f64 {
        let penalty = if precision == Float::Double { self.double_penalty } else { 1.0 };
        (bytes / self.bytes).max(penalty * operations / self.operations)
    }
}
