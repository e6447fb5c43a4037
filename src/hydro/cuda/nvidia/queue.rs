//! A stream of work, and the memory that it works on.
//!
//! The stream does not wait for the host's, and its memory comes in stream order from the library's pool. A plain
//! allocation or free may wait for every kernel on the device, and the default pool's settings are the host's.

use super::call;
use super::context::{PrimaryContext, Resource};
use super::driver::Driver;
use super::pool::Pool;
use crate::numerics::memory;
use crate::{Error, Result};
use bytemuck::Pod;
use cudarc::driver::sys::{self, CUmodule, CUstream, CUstream_flags};
use std::ffi::{CString, c_void};
use std::ptr::{from_mut, from_ref, null_mut, without_provenance_mut};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The precision of real numbers on the device.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Float {
    Single,
    Double,
}

impl Float {
    pub fn bytes(self) -> usize {
        match self {
            Self::Single => size_of::<f32>(),
            Self::Double => size_of::<f64>(),
        }
    }
}

/// Kernels that are loaded.
pub struct Module {
    context: Arc<PrimaryContext>,
    handle: CUmodule,
}

// SAFETY: the driver's handles may be used from any thread, and its calls are thread-safe.
unsafe impl Send for Module {}
// SAFETY: as above.
unsafe impl Sync for Module {}

impl Module {
    /// `image` is what [`compile`](super::compile) gave.
    pub fn load(context: &Arc<PrimaryContext>, image: &[u8]) -> Result<Self> {
        context.within(|driver| {
            let mut handle = null_mut();
            // SAFETY: the image is a whole cubin, or PTX with its final zero.
            unsafe { call!(driver.cuModuleLoadData(&mut handle, image.as_ptr().cast())) }?;
            Ok(Self { context: context.clone(), handle })
        })
    }
}

impl Drop for Module {
    fn drop(&mut self) {
        self.context.release(Resource::Module(self.handle));
    }
}

/// A CUDA stream, whose work is done in order. One thread at a time uses it.
pub struct Queue {
    pub(super) context: Arc<PrimaryContext>,
    module: Arc<Module>,
    pub(super) stream: CUstream,
    pool: Option<Arc<Pool>>,
    allocated: AtomicUsize,
}

// SAFETY: the driver's handles may be used from any thread, and its calls are thread-safe.
unsafe impl Send for Queue {}
// SAFETY: as above.
unsafe impl Sync for Queue {}

impl Queue {
    pub fn new(module: &Arc<Module>) -> Result<Self> {
        let pool = Pool::shared(&module.context)?;
        let context = pool.as_ref().map_or(&module.context, |pool| &pool.context).clone();
        context.within(|driver| {
            let mut stream = null_mut();
            // SAFETY: the pointer is to a local.
            unsafe {
                call!(driver.cuStreamCreate(&mut stream, CUstream_flags::CU_STREAM_NON_BLOCKING as u32))
            }?;
            let (context, module) = (context.clone(), module.clone());
            Ok(Self { context, module, stream, pool, allocated: AtomicUsize::new(0) })
        })
    }

    /// The device memory that it uses, and that which its pool has to spare.
    pub fn held_bytes(&self) -> Result<usize> {
        Ok(self.allocated.load(Relaxed) + self.pool.as_ref().map_or(Ok(0), |pool| pool.spare_bytes())?)
    }

    /// Memory that is not cleared.
    pub fn allocate(self: &Arc<Self>, bytes: usize) -> Result<Buffer> {
        self.context.within(|driver| {
            // The driver refuses to allocate nothing.
            let (mut address, bytes) = (0, bytes.max(1));
            // SAFETY: the pointer is to a local, and the stream is live in the pool's context.
            unsafe {
                match &self.pool {
                    Some(pool) => address = pool.allocate(bytes, self.stream)?,
                    None => call!(driver.cuMemAlloc_v2(&mut address, bytes))?,
                }
            }
            self.allocated.fetch_add(bytes, Relaxed);
            Ok(Buffer { queue: self.clone(), address, bytes })
        })
    }

    pub fn upload<T: Pod>(self: &Arc<Self>, values: &[T]) -> Result<Buffer> {
        let buffer = self.allocate(size_of_val(values))?;
        buffer.write(values).map(|()| buffer)
    }

    pub fn upload_as(self: &Arc<Self>, precision: Float, values: &[f64]) -> Result<Buffer> {
        let buffer = self.allocate(precision.bytes() * values.len())?;
        buffer.write_as(precision, values).map(|()| buffer)
    }

    /// Starts the kernel of this `name` on so many `blocks` of `threads`.
    ///
    /// # Safety
    /// The `argument` must be the kernel's, and must describe buffers of this queue truly.
    pub unsafe fn launch(
        &self,
        name: &str,
        blocks: usize,
        threads: usize,
        argument: &impl Pod,
    ) -> Result<()> {
        let too_large = |_| Error::Device(format!("{blocks} blocks are too many for the kernel {name}"));
        let (blocks, threads) = (i32::try_from(blocks).map_err(too_large)? as u32, threads as u32);
        if blocks == 0 {
            return Ok(());
        }
        let name = CString::new(name).unwrap_or_default();
        // In this form the driver is told the argument's size, and so can refuse a wrong one.
        let mut size = size_of_val(argument);
        let mut extra: [*mut c_void; 5] = [
            without_provenance_mut(sys::CU_LAUNCH_PARAM_BUFFER_POINTER_AS_INT as usize),
            from_ref(argument).cast_mut().cast(),
            without_provenance_mut(sys::CU_LAUNCH_PARAM_BUFFER_SIZE_AS_INT as usize),
            from_mut(&mut size).cast(),
            without_provenance_mut(sys::CU_LAUNCH_PARAM_END_AS_INT as usize),
        ];
        let (mut kernel, extra) = (null_mut(), extra.as_mut_ptr());
        // SAFETY: the caller vouches for the argument, which the driver copies before it returns.
        self.context.within(|driver| unsafe {
            call!(driver.cuModuleGetFunction(&mut kernel, self.module.handle, name.as_ptr()))?;
            call!(driver.cuLaunchKernel(
                kernel,
                blocks,
                1,
                1,
                threads,
                1,
                1,
                0,
                self.stream,
                null_mut(),
                extra
            ))
        })
    }

    /// Starts a `copy` of so many `bytes`, and waits for it and all before it. Only then is the host's memory free.
    fn copy(&self, bytes: usize, copy: impl FnOnce(&Driver) -> Result<()>) -> Result<()> {
        self.context.within(|driver| {
            let started = if bytes == 0 { Ok(()) } else { copy(driver) };
            // SAFETY: the stream is live.
            started.and(unsafe { call!(driver.cuStreamSynchronize(self.stream)) })
        })
    }
}

impl Drop for Queue {
    fn drop(&mut self) {
        self.context.release(Resource::Stream(self.stream));
    }
}

/// Device memory. Dropping it frees it, after the work that was queued before.
pub struct Buffer {
    queue: Arc<Queue>,
    address: u64,
    bytes: usize,
}

impl Buffer {
    pub fn address(&self) -> u64 {
        self.address
    }

    /// Fills it from its start.
    pub fn write<T: Pod>(&self, values: &[T]) -> Result<()> {
        let (bytes, stream) = (size_of_val(values), self.queue.stream);
        assert!(bytes <= self.bytes);
        // SAFETY: both sides have that many bytes, and the copy is waited for.
        self.queue.copy(bytes, |driver| unsafe {
            call!(driver.cuMemcpyHtoDAsync_v2(self.address, values.as_ptr().cast(), bytes, stream))
        })
    }

    pub fn write_as(&self, precision: Float, values: &[f64]) -> Result<()> {
        match precision {
            Float::Single => self.write(&memory::collect(values.iter().map(|&value| value as f32))?),
            Float::Double => self.write(values),
        }
    }

    /// Its first `count` values, once the work so far is done.
    pub fn read<T: Pod>(&self, count: usize) -> Result<Vec<T>> {
        let mut values = memory::filled(count, T::zeroed())?;
        let (bytes, stream) = (size_of_val(values.as_slice()), self.queue.stream);
        assert!(bytes <= self.bytes);
        // SAFETY: both sides have that many bytes, and the copy is waited for.
        self.queue.copy(bytes, |driver| unsafe {
            call!(driver.cuMemcpyDtoHAsync_v2(values.as_mut_ptr().cast(), self.address, bytes, stream))
        })?;
        Ok(values)
    }

    pub fn read_as(&self, precision: Float, count: usize) -> Result<Vec<f64>> {
        match precision {
            Float::Single => memory::collect(self.read::<f32>(count)?.into_iter().map(f64::from)),
            Float::Double => self.read(count),
        }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let Queue { context, stream, pool, allocated, .. } = &*self.queue;
        allocated.fetch_sub(self.bytes, Relaxed);
        match pool {
            Some(pool) => pool.free(self.address, self.bytes, *stream),
            None => context.release(Resource::Memory(self.address, *stream)),
        }
    }
}

/// Buffers that a kernel's argument points to.
#[derive(Default)]
pub struct Holdings(Vec<Buffer>);

impl Holdings {
    /// Takes the `buffer`, and gives its address.
    pub fn keep(&mut self, buffer: Buffer) -> u64 {
        let address = buffer.address;
        self.0.push(buffer);
        address
    }
}
