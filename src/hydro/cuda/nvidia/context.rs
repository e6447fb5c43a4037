//! One GPU's primary context, which the host may be using too.
//!
//! It is current only inside [`PrimaryContext::within`], so the host never sees it change. Nothing that was made in it is
//! touched after the host has reset the device, since the same handles may then be the host's own.

use super::driver::{Driver, require_same_process};
use super::{SUCCESS, Status, call};
use crate::error::require;
use crate::{Error, Result};
use cudarc::driver::sys::{
    CUcontext, CUdevice, CUdevice_attribute, CUdeviceptr, CUmemPool_attribute, CUmemoryPool, CUmodule,
    CUstream,
};
use std::ffi::c_int;
use std::ptr::{from_mut, null_mut};
use std::sync::{Mutex, PoisonError};

/// The driver's status for a context that has been reset, and not used since.
const CONTEXT_IS_DESTROYED: Status = 709;

/// Something that must be given back to the driver or to cuFFT.
pub enum Resource {
    /// Memory from a pool, with the stream that uses it, and any new limit on what the pool holds.
    Pooled {
        address: CUdeviceptr,
        stream: CUstream,
        pool: CUmemoryPool,
        threshold: Option<u64>,
    },
    Memory(CUdeviceptr, CUstream),
    Pool(CUmemoryPool),
    Stream(CUstream),
    Module(CUmodule),
    /// A plan of cuFFT, with the function that destroys it.
    Plan(c_int, unsafe extern "system" fn(c_int) -> Status),
}

pub struct PrimaryContext {
    pub(super) driver: Driver,
    pub(super) device: CUdevice,
    handle: CUcontext,
    /// The driver gives a context a new number when it is reset.
    number: u64,
    /// What could not be given back yet, in the order in which it must be.
    owed: Mutex<Vec<Resource>>,
}

// SAFETY: the driver's handles may be used from any thread, and its calls are thread-safe.
unsafe impl Send for PrimaryContext {}
// SAFETY: as above.
unsafe impl Sync for PrimaryContext {}

/// A context that has been entered. Dropping this puts the thread's own context back, also when a panic unwinds.
struct Entered<'a> {
    driver: &'a Driver,
    /// The context that was pushed, if one still has to be popped.
    pushed: Option<CUcontext>,
}

impl<'a> Entered<'a> {
    fn current(driver: &Driver) -> Result<CUcontext> {
        let mut current = null_mut();
        // SAFETY: the pointer is to a local.
        unsafe { call!(driver.cuCtxGetCurrent(&mut current)) }.map(|()| current)
    }

    /// `handle` is a primary context that is retained.
    fn start(driver: &'a Driver, handle: CUcontext) -> Result<Self> {
        let entered = Self { driver, pushed: (Self::current(driver)? != handle).then_some(handle) };
        if entered.pushed.is_some() {
            // SAFETY: the handle of a primary context stays valid while it is retained.
            unsafe { call!(driver.cuCtxPushCurrent_v2(handle)) }?;
        }
        Ok(entered)
    }

    fn end(&mut self) -> Result<()> {
        let driver = self.driver;
        if self.pushed.is_some() {
            // SAFETY: the pointer is to a local, and the context on top is the one that was pushed.
            unsafe { call!(driver.cuCtxPopCurrent_v2(&mut null_mut())) }?;
        }
        self.pushed = None;
        Ok(())
    }
}

impl Drop for Entered<'_> {
    /// A push or a pop that failed may still have had its effect, so it looks before it pops.
    fn drop(&mut self) {
        if self.pushed.is_some_and(|pushed| Self::current(self.driver) == Ok(pushed)) {
            let _ = self.end();
        }
    }
}

impl PrimaryContext {
    pub fn open(index: usize) -> Result<Self> {
        let none =
            || Error::Device("the CUDA driver finds no GPU; CUDA_VISIBLE_DEVICES may hide them".into());
        let driver = Driver::start()?.ok_or_else(none)?;
        let count = driver.count()?;
        if count == 0 {
            return Err(none());
        }
        require!(index < count, "index = {index}: there are {count} GPUs");
        let device = driver.device(index)?;
        let mut handle = null_mut();
        // SAFETY: the pointer is to a local. Dropping the context releases it.
        unsafe { call!(driver.cuDevicePrimaryCtxRetain(&mut handle, device)) }?;
        let mut context = Self { driver, device, handle, number: 0, owed: Mutex::default() };
        // SAFETY: the context is retained, and the pointer is to a field.
        unsafe { call!(driver.cuCtxGetId(handle, &mut context.number)) }?;
        Ok(context)
    }

    /// Whether both contexts are of one GPU, with no reset between their openings.
    pub(super) fn is_same_as(&self, other: &Self) -> bool {
        (self.device, self.number) == (other.device, other.number)
    }

    pub fn attribute(&self, attribute: CUdevice_attribute) -> Result<i32> {
        let (driver, mut value) = (&self.driver, 0);
        // SAFETY: the pointer is to a local.
        unsafe { call!(driver.cuDeviceGetAttribute(&mut value, attribute, self.device)) }.map(|()| value)
    }

    /// The compute capability, such as 80.
    pub fn capability(&self) -> Result<i32> {
        Ok(10 * self.attribute(CUdevice_attribute::CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)?
            + self.attribute(CUdevice_attribute::CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR)?)
    }

    /// The device memory that nobody holds.
    pub fn free_bytes(&self) -> Result<usize> {
        let (mut free, mut total) = (0, 0);
        // SAFETY: the pointers are to locals.
        self.within(|driver| unsafe { call!(driver.cuMemGetInfo_v2(&mut free, &mut total)) }).map(|()| free)
    }

    /// Runs `work` with this context current, if all that was made in it is still there.
    pub(super) fn within<T>(&self, work: impl FnOnce(&Driver) -> Result<T>) -> Result<T> {
        require_same_process()?;
        let mut number = 0;
        // SAFETY: the context is retained, and the pointer is to a local.
        let status = unsafe { (self.driver.cuCtxGetId)(self.handle, &mut number) };
        if status == CONTEXT_IS_DESTROYED || (status == SUCCESS && number != self.number) {
            return Err(Error::Device(
                "the GPU was reset after it had been selected; select it again".into(),
            ));
        }
        self.driver.check("cuCtxGetId", status)?;
        let mut entered = Entered::start(&self.driver, self.handle)?;
        let outcome = work(&self.driver)?;
        entered.end().map(|()| outcome)
    }

    /// Gives `resource` back now if the context can be entered, and else later. It never fails.
    pub(super) fn release(&self, resource: Resource) {
        // A forked child must not even take the lock.
        if require_same_process().is_err() {
            return;
        }
        let mut owed = self.owed.lock().unwrap_or_else(PoisonError::into_inner);
        owed.push(resource);
        let mut attempt = || {
            self.within(|driver| {
                // SAFETY: the context is current and has not been reset, and each resource is given up once.
                owed.drain(..).for_each(|resource| unsafe { resource.give_back(driver) });
                Ok(())
            })
        };
        // There may be no later call, so one failure to enter is not taken for an answer.
        let _ = attempt().or_else(|_| attempt());
    }

    /// Frees the pools and their memory after a reset. The reset destroyed all that the context held, but pools
    /// belong to no context.
    fn salvage(&self, owed: Vec<Resource>) -> Result<()> {
        let (driver, mut handle) = (&self.driver, null_mut());
        // SAFETY: retaining brings the context back to life. The reset has ended all work on this memory.
        unsafe {
            call!(driver.cuDevicePrimaryCtxRetain(&mut handle, self.device))?;
            if let Ok(_entered) = Entered::start(driver, handle) {
                for resource in owed {
                    match resource {
                        Resource::Pooled { address, .. } => (driver.cuMemFree_v2)(address),
                        Resource::Pool(pool) => (driver.cuMemPoolDestroy)(pool),
                        _ => continue,
                    };
                }
            }
            call!(driver.cuDevicePrimaryCtxRelease_v2(self.device))
        }
    }
}

impl Resource {
    /// A failure is ignored: nothing can be done about it, and trying again might free something twice.
    ///
    /// # Safety
    /// Its context must be current, and must not have been reset.
    unsafe fn give_back(self, driver: &Driver) {
        // SAFETY: the caller vouches for the context, and a stream and a pool outlive their memory.
        unsafe {
            match self {
                Self::Pooled { address, stream, pool, threshold } => {
                    if let Some(mut threshold) = threshold {
                        let attribute = CUmemPool_attribute::CU_MEMPOOL_ATTR_RELEASE_THRESHOLD;
                        (driver.cuMemPoolSetAttribute)(pool, attribute, from_mut(&mut threshold).cast());
                    }
                    (driver.cuMemFreeAsync)(address, stream);
                    // A pool returns memory to the device only when its stream is waited for.
                    (driver.cuStreamSynchronize)(stream)
                }
                Self::Memory(address, stream) => {
                    (driver.cuStreamSynchronize)(stream);
                    (driver.cuMemFree_v2)(address)
                }
                Self::Pool(pool) => (driver.cuMemPoolDestroy)(pool),
                Self::Stream(stream) => (driver.cuStreamDestroy_v2)(stream),
                Self::Module(module) => (driver.cuModuleUnload)(module),
                Self::Plan(plan, destroy) => destroy(plan),
            };
        }
    }
}

impl Drop for PrimaryContext {
    fn drop(&mut self) {
        if require_same_process().is_err() {
            return;
        }
        let owed = std::mem::take(self.owed.get_mut().unwrap_or_else(PoisonError::into_inner));
        if owed.iter().any(|resource| matches!(resource, Resource::Pool(_))) {
            let _ = self.salvage(owed);
        }
        // SAFETY: it was retained when it was opened, and may be released even after a reset.
        unsafe { (self.driver.cuDevicePrimaryCtxRelease_v2)(self.device) };
    }
}
