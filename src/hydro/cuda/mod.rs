//! The grid engine on an NVIDIA GPU. The driver, NVRTC and cuFFT are loaded at run time.

#![allow(unsafe_code)]

mod check;
mod device;
mod driver;
mod engine;
mod kernels;
mod tables;

#[cfg(test)]
#[path = "../../../tests/cuda/mod.rs"]
mod tests;

pub use driver::{CudaDevice, cuda_devices};
pub use engine::CudaEngine;

pub use device::Gpu;

use crate::Result;
use device::{Address, Argument, FftPlan, Queue};
use kernels::DeviceFunction;
use std::sync::Arc;

/// Opens a GPU, and trusts it only if it agrees with the CPU on a small problem.
pub fn open(index: usize) -> Result<Arc<dyn Gpu>> {
    #[cfg(test)]
    let gpu = tests::stand_in().map_or_else(|| driver::open(index), Ok)?;
    #[cfg(not(test))]
    let gpu = driver::open(index)?;
    check::against_cpu(gpu.as_ref(), index)?;
    Ok(gpu)
}
