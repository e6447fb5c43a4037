//! What the engine needs of a GPU.

use super::DeviceFunction;
use crate::Result;

/// An address in device memory.
pub type Address = u64;

/// An argument of a device function.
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
    /// From one transform's data to the next.
    pub distance: i32,
    pub batch: i32,
}

/// A device with the kernels loaded. The engine knows only this, so that tests can stand in for a GPU.
pub trait Gpu: Send + Sync {
    /// A new queue, whose work is independent of any other's.
    fn queue(&self) -> Result<Box<dyn Queue>>;
}

/// Work done in order, on memory that lasts as long as the queue.
pub trait Queue: Send {
    /// The device memory that is not yet taken.
    fn free_bytes(&self) -> Result<usize>;
    fn allocate(&mut self, bytes: usize) -> Result<Address>;
    /// Fills a whole allocation.
    fn upload(&mut self, to: Address, bytes: &[u8]) -> Result<()>;
    /// Waits for the work so far, and reads a whole allocation.
    fn download(&mut self, from: Address, bytes: &mut [u8]) -> Result<()>;
    /// Prepares the transform that [`Queue::fft`] does.
    fn plan_fft(&mut self, plan: FftPlan) -> Result<()>;
    /// Neither direction is normalised.
    fn fft(&mut self, field: Address, forward: bool) -> Result<()>;
    /// Starts `kernel` on a `grid` of blocks.
    ///
    /// # Safety
    /// The arguments must be the kernel's, and describe the buffers truly.
    unsafe fn launch(
        &mut self,
        kernel: DeviceFunction,
        grid: [usize; 3],
        arguments: &[Argument],
    ) -> Result<()>;
}
