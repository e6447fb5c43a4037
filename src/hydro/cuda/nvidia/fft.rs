//! Transforms in the plane, by cuFFT.

use super::context::{PrimaryContext, Resource};
use super::libraries::{Library, not_found, toolkits};
use super::queue::{Buffer, Float, Queue};
use super::{OUT_OF_MEMORY, SHORTAGE, SUCCESS, Status, call, functions};
use crate::{Error, Result};
use cudarc::cufft::sys::{cufftHandle, cufftType};
use cudarc::driver::sys::CUstream;
use std::ffi::{c_int, c_void};
use std::ptr::{null_mut, without_provenance_mut};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// cuFFT names a direction by the sign of its exponent.
#[derive(Clone, Copy)]
pub enum FftDirection {
    Forward = -1,
    Inverse = 1,
}

/// cuFFT also gives this status when it finds no room for its own kernels and tables. If the cause is another, the CPU
/// can take over just as well.
const INTERNAL_ERROR: Status = 5;

functions!(Cufft {
    cufftCreate(*mut cufftHandle);
    cufftSetAutoAllocation(cufftHandle, c_int);
    cufftMakePlanMany64(cufftHandle, c_int, *mut i64, *mut i64, i64, i64, *mut i64, i64, i64, cufftType, i64, *mut usize);
    cufftSetStream(cufftHandle, CUstream);
    cufftSetWorkArea(cufftHandle, *mut c_void);
    cufftExecC2C(cufftHandle, *mut c_void, *mut c_void, c_int);
    cufftExecZ2Z(cufftHandle, *mut c_void, *mut c_void, c_int);
    cufftDestroy(cufftHandle);
});

impl Cufft {
    /// Loads the newest cuFFT that can serve the context's GPU.
    pub fn load(context: &PrimaryContext) -> Result<Self> {
        let toolkits = toolkits(context.driver.version()?, context.capability()?)?;
        let files = toolkits.iter().map(|toolkit| toolkit.cufft);
        Self::bind(&files.clone().find_map(Library::find).ok_or_else(|| not_found("cuFFT", files))?)
    }

    fn check(&self, function: &str, status: Status) -> Result<()> {
        match status {
            SUCCESS => Ok(()),
            OUT_OF_MEMORY | INTERNAL_ERROR => {
                Err(Error::Device(format!("{SHORTAGE}: cuFFT's {function} gave status {status}")))
            }
            _ => Err(Error::Device(format!("cuFFT's {function} gave status {status}"))),
        }
    }
}

/// A plan for complex transforms in place, of layers that are stored without gaps.
pub struct FftPlan {
    queue: Arc<Queue>,
    cufft: Cufft,
    plan: cufftHandle,
    precision: Float,
    /// The working memory that it must be lent. cuFFT's own allocations would wait for the host's kernels.
    pub work_bytes: usize,
    has_run: AtomicBool,
}

impl FftPlan {
    pub fn new(
        cufft: Cufft,
        queue: &Arc<Queue>,
        precision: Float,
        [nx, ny, layers]: [usize; 3],
    ) -> Result<Self> {
        let kind = if precision == Float::Single { cufftType::CUFFT_C2C } else { cufftType::CUFFT_Z2Z };
        let (mut sizes, area) = ([ny as i64, nx as i64], (nx * ny) as i64);
        // SAFETY: the pointers are to locals, and the stream lasts as long as the plan.
        queue.context.within(|_| unsafe {
            let mut plan = 0;
            call!(cufft.cufftCreate(&mut plan))?;
            let mut transform =
                Self { queue: queue.clone(), cufft, plan, precision, work_bytes: 0, has_run: false.into() };
            call!(cufft.cufftSetAutoAllocation(plan, 0))?;
            call!(cufft.cufftMakePlanMany64(
                plan,
                sizes.len() as c_int,
                sizes.as_mut_ptr(),
                null_mut(),
                1,
                area,
                null_mut(),
                1,
                area,
                kind,
                layers as i64,
                &mut transform.work_bytes,
            ))?;
            call!(cufft.cufftSetStream(plan, queue.stream)).map(|()| transform)
        })
    }

    /// Runs a new plan once. CUDA may load its kernels only then, and a shortage must show while the CPU can take over.
    ///
    /// # Safety
    /// As for [`FftPlan::run`]. The `field` is overwritten.
    pub unsafe fn try_out(&self, field: &Buffer, work: &Buffer) -> Result<()> {
        if !self.has_run.load(Relaxed) {
            // SAFETY: the caller vouches for the memory.
            unsafe { self.run([field.address()].into_iter(), work, FftDirection::Forward) }?;
            self.has_run.store(true, Relaxed);
        }
        Ok(())
    }

    /// Transforms each of the `fields`. Neither direction is normalised.
    ///
    /// # Safety
    /// Each field must be the address of all the plan's layers, and `work` must have the plan's working memory.
    pub unsafe fn run(
        &self,
        mut fields: impl Iterator<Item = u64>,
        work: &Buffer,
        direction: FftDirection,
    ) -> Result<()> {
        let Self { cufft, plan, .. } = *self;
        let sign = direction as c_int;
        let pointer = |address: u64| without_provenance_mut(address as usize);
        // SAFETY: the caller vouches for the memory.
        self.queue.context.within(|_| unsafe {
            call!(cufft.cufftSetWorkArea(plan, pointer(work.address())))?;
            fields.try_for_each(|field| match self.precision {
                Float::Single => call!(cufft.cufftExecC2C(plan, pointer(field), pointer(field), sign)),
                Float::Double => call!(cufft.cufftExecZ2Z(plan, pointer(field), pointer(field), sign)),
            })
        })
    }
}

impl Drop for FftPlan {
    fn drop(&mut self) {
        self.queue.context.release(Resource::Plan(self.plan, self.cufft.cufftDestroy));
    }
}
