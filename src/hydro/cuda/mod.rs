//! The grid engine on an NVIDIA GPU. The driver, NVRTC and cuFFT are loaded at run time.

#![allow(unsafe_code)]

mod driver;
mod engine;
mod kernels;

#[cfg(test)]
#[path = "../../../tests/cuda/mod.rs"]
mod tests;

pub use driver::{CudaDevice, cuda_devices};
pub use engine::CudaEngine;

use super::Scene;
use super::contract::{Context, Mobility};
use super::grid::{GridEngine, Mesh};
use crate::model::{Bead, Boundary, Cell, Fluid, Model};
use crate::numerics::{UNWATCHED, difference, norm};
use crate::{C64, Error, Result};
use kernels::Kernel;
use std::sync::Arc;

/// An address in device memory.
pub type Address = u64;

/// A kernel's argument.
#[derive(Clone, Copy, Debug)]
pub enum Argument {
    Buffer(Address),
    Int(i32),
}

/// cuFFT's parameters for a batch of complex double transforms, stored without gaps and done in place.
#[derive(Clone, Copy, Debug)]
pub struct FftPlan {
    /// The slower dimension first.
    pub n: [i32; 2],
    pub distance: i32,
    pub batch: i32,
}

/// A device with the kernels loaded. The engine knows only this, so that tests can stand in for a GPU.
pub trait Gpu: Send + Sync {
    fn queue(&self) -> Result<Box<dyn Queue>>;
}

/// Work done in order, on memory that lasts as long as the queue.
pub trait Queue: Send {
    fn free_bytes(&self) -> Result<usize>;
    fn allocate(&mut self, bytes: usize) -> Result<Address>;
    /// Fills a whole allocation.
    fn upload(&mut self, to: Address, bytes: &[u8]) -> Result<()>;
    /// Waits for the work so far, and reads a whole allocation.
    fn download(&mut self, from: Address, bytes: &mut [u8]) -> Result<()>;
    fn plan_fft(&mut self, plan: FftPlan) -> Result<()>;
    /// Neither direction is normalised.
    fn fft(&mut self, field: Address, forward: bool) -> Result<()>;
    /// # Safety
    /// The arguments must be the kernel's, and describe the buffers truly.
    unsafe fn launch(&mut self, kernel: Kernel, grid: [usize; 3], arguments: &[Argument]) -> Result<()>;
}

/// Opens a GPU, and trusts it only if it agrees with the CPU on a small problem.
pub fn open(index: usize) -> Result<Arc<dyn Gpu>> {
    #[cfg(test)]
    let gpu = tests::stand_in().map_or_else(|| driver::open(index), Ok)?;
    #[cfg(not(test))]
    let gpu = driver::open(index)?;
    // Two radii, a bead at the wall and one across the edge, and a slab of more than one panel.
    let mut model = Model::new(Cell::new(Boundary::Wall, 9.0, 6.0)?, Fluid::new(1.0, 1.0)?);
    model.add_beads(&[
        Bead::new([0.1, 5.9, 0.5], 1.0, 0.0),
        Bead::new([3.0, 1.0, 2.0], 1.3, 0.0),
        Bead::new([4.0, 2.0, 16.0], 1.0, 0.0),
    ])?;
    let scene = Scene::new(&model, 0.3)?;
    let (mesh, forces) =
        (Mesh::for_mobility(&scene, 1e-3)?, (0..9).map(|i| C64::cis(i.into())).collect::<Vec<_>>());
    let context = Context { scene: &scene, threads: 1, report: UNWATCHED };
    let expected = GridEngine::new(&scene, mesh.clone(), 1)?.apply(&forces, context)?;
    let error =
        norm(&difference(&CudaEngine::new(&*gpu, &scene, &mesh)?.apply(&forces, context)?, &expected))
            / norm(&expected);
    if error <= 1e-10 {
        return Ok(gpu);
    }
    Err(Error::Device(format!(
        "GPU {index} disagrees with the CPU by {error:.1e} on a test problem, and will not be used"
    )))
}
