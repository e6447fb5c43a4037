//! A real GPU, through cudarc. cudarc panics on a missing library, so each is asked for first.

use super::kernels::{self, DeviceFunction};
use super::{Address, Argument, FftPlan, Gpu, Queue};
use crate::error::require;
use crate::{Error, Result};
use cudarc::cufft;
use cudarc::driver::{
    self, CudaContext, CudaFunction, CudaSlice, CudaStream, DevicePtr, LaunchConfig, PushKernelArg,
};
use std::collections::HashMap;
use std::sync::Arc;

/// An NVIDIA GPU.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CudaDevice {
    /// Its product name.
    pub name: String,
    /// Its memory.
    pub bytes: usize,
}

/// Names the step that failed.
fn during<E: std::fmt::Debug>(step: &'static str) -> impl Fn(E) -> Error {
    move |error| Error::Device(format!("CUDA failed {step}: {error:?}"))
}

/// The number of GPUs.
fn count() -> Result<usize> {
    // SAFETY: this only tries to load the driver's library.
    if !unsafe { driver::sys::is_culib_present() } {
        return Err(Error::Device("the CUDA driver (libcuda) was not found".into()));
    }
    Ok(CudaContext::device_count().map_err(during("to start its driver"))? as usize)
}

/// The GPUs, in the order of their indices. A missing driver is an error that says so.
///
/// # Errors
///
/// [`Error::Device`] if the CUDA driver is missing, or cannot start or describe a GPU.
pub fn cuda_devices() -> Result<Vec<CudaDevice>> {
    let describe = |index: usize| {
        let device = driver::result::device::get(index as i32)?;
        // SAFETY: the driver has just given this device.
        let bytes = unsafe { driver::result::device::total_mem(device) }?;
        Ok(CudaDevice { name: driver::result::device::get_name(device)?, bytes })
    };
    (0..count()?)
        .map(describe)
        .collect::<std::result::Result<_, driver::DriverError>>()
        .map_err(during("to describe a GPU"))
}

struct RealGpu {
    context: Arc<CudaContext>,
    /// In the order of [`DeviceFunction::ALL`].
    functions: Vec<CudaFunction>,
}

/// Opens a GPU, and compiles and loads the device functions for it.
pub fn open(index: usize) -> Result<Arc<dyn Gpu>> {
    let count = count()?;
    if count == 0 {
        return Err(Error::Device("the CUDA driver finds no GPU".into()));
    }
    require!(index < count, "index = {index}: there are {count} GPUs");
    // SAFETY: this only tries to load the library.
    if !unsafe { cufft::sys::is_culib_present() } {
        return Err(Error::Device("the cuFFT library (libcufft) was not found on the library path".into()));
    }
    let context = CudaContext::new(index).map_err(during("to open the GPU"))?;
    let (major, minor) = context.compute_capability().map_err(during("to describe the GPU"))?;
    let cubin = kernels::compile(&kernels::source(), 10 * major + minor)?.cubin;
    let module =
        context.load_module(cudarc::nvrtc::Ptx::from_binary(cubin)).map_err(during("to load the kernels"))?;
    let load =
        |kernel: &DeviceFunction| module.load_function(kernel.name()).map_err(during("to find a kernel"));
    Ok(Arc::new(RealGpu { functions: DeviceFunction::ALL.iter().map(load).collect::<Result<_>>()?, context }))
}

impl Gpu for RealGpu {
    fn queue(&self) -> Result<Box<dyn Queue>> {
        let stream = self.context.new_stream().map_err(during("to create a stream"))?;
        Ok(Box::new(Stream {
            plan: None,
            buffers: HashMap::new(),
            functions: self.functions.clone(),
            stream,
        }))
    }
}

/// A CUDA stream, with all that it owns. The fields are dropped in order, so the stream goes last.
struct Stream {
    plan: Option<cufft::CudaFft>,
    buffers: HashMap<Address, CudaSlice<u8>>,
    functions: Vec<CudaFunction>,
    stream: Arc<CudaStream>,
}

impl Drop for Stream {
    fn drop(&mut self) {
        // Kernels get bare addresses, so cudarc cannot know that they may still be using the buffers.
        let _ = self.stream.synchronize();
    }
}

fn unknown(what: &str) -> Error {
    Error::Device(format!("internal error: no such {what}"))
}

impl Queue for Stream {
    fn free_bytes(&self) -> Result<usize> {
        Ok(self.stream.context().mem_get_info().map_err(during("to report its memory"))?.0)
    }

    fn allocate(&mut self, bytes: usize) -> Result<Address> {
        let buffer = self.stream.alloc_zeros::<u8>(bytes).map_err(during("to allocate device memory"))?;
        let address = buffer.device_ptr(&self.stream).0;
        self.buffers.insert(address, buffer);
        Ok(address)
    }

    fn upload(&mut self, to: Address, bytes: &[u8]) -> Result<()> {
        let buffer = self.buffers.get_mut(&to).ok_or_else(|| unknown("buffer"))?;
        self.stream.memcpy_htod(bytes, buffer).map_err(during("to copy to the GPU"))
    }

    fn download(&mut self, from: Address, bytes: &mut [u8]) -> Result<()> {
        let buffer = self.buffers.get(&from).ok_or_else(|| unknown("buffer"))?;
        self.stream
            .memcpy_dtoh(buffer, bytes)
            .and_then(|()| self.stream.synchronize())
            .map_err(during("to run the kernels or copy their result"))
    }

    fn plan_fft(&mut self, FftPlan { n, distance, batch }: FftPlan) -> Result<()> {
        let kind = cufft::sys::cufftType::CUFFT_Z2Z;
        let plan = cufft::CudaFft::plan_many(
            &n,
            Some(&n),
            1,
            distance,
            Some(&n),
            1,
            distance,
            kind,
            batch,
            self.stream.clone(),
        );
        self.plan = Some(plan.map_err(during("to plan a transform, which takes device memory too"))?);
        Ok(())
    }

    fn fft(&mut self, field: Address, forward: bool) -> Result<()> {
        let plan = self.plan.as_ref().ok_or_else(|| unknown("plan"))?;
        let direction = if forward { cufft::FftDirection::Forward } else { cufft::FftDirection::Inverse };
        self.stream.context().bind_to_thread().map_err(during("to use the GPU from this thread"))?;
        // SAFETY: the plan is live and was made for this field. The safe call cannot work in place.
        unsafe { cufft::result::exec_z2z(plan.handle(), field as *mut _, field as *mut _, direction as i32) }
            .map_err(during("in a transform"))
    }

    unsafe fn launch(
        &mut self,
        kernel: DeviceFunction,
        grid: [usize; 3],
        arguments: &[Argument],
    ) -> Result<()> {
        let mut launch = self.stream.launch_builder(&self.functions[kernel as usize]);
        for argument in arguments {
            match argument {
                Argument::Buffer(address) => launch.arg(address),
                Argument::Int(value) => launch.arg(value),
            };
        }
        let [grid_dim, block_dim] = [grid, kernel.block()].map(|sizes| sizes.map(|size| size as u32).into());
        // SAFETY: the caller vouches for the arguments.
        unsafe { launch.launch(LaunchConfig { grid_dim, block_dim, shared_mem_bytes: 0 }) }
            .map(drop)
            .map_err(during("to launch a kernel"))
    }
}
