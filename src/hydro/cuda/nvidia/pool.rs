//! A pool of device memory, which all the process's work on one GPU shares.
//!
//! The driver reserves twice the GPU's memory in address space for each pool, and Windows has about 1 TiB for CUDA.
//! A pool for each domain would exhaust that. A cap on each would only put it off, and needs CUDA 12.2.

use super::call;
use super::context::{PrimaryContext, Resource};
use crate::Result;
use cudarc::driver::sys::{
    CUdevice_attribute, CUmemAllocationHandleType, CUmemAllocationType, CUmemLocation, CUmemLocationType,
    CUmemPool_attribute, CUmemPoolProps, CUmemoryPool, CUstream,
};
use std::ptr::{from_mut, null_mut};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError, Weak};

/// A pool keeps up to this much of what is freed, so that frames seldom wait for the system to map memory.
const SPARE_BYTES: usize = 1 << 27;
/// The limit on what it holds moves in such steps, so that small domains set it only once.
const THRESHOLD_STEP: usize = SPARE_BYTES / 2;

/// The pools in use, one for each GPU. Each ends with its last user.
static POOLS: Mutex<Vec<Weak<Pool>>> = Mutex::new(Vec::new());

pub struct Pool {
    /// The pool's memory must be given back through this context, which frees it even after a reset.
    pub context: Arc<PrimaryContext>,
    handle: CUmemoryPool,
    used_bytes: AtomicUsize,
    /// The most that the driver has been told to hold. It counts the memory in use as well as the spare.
    threshold: AtomicUsize,
}

// SAFETY: the driver's handles may be used from any thread, and its calls are thread-safe.
unsafe impl Send for Pool {}
// SAFETY: as above.
unsafe impl Sync for Pool {}

impl Pool {
    /// The pool of this `context`, or `None` on the few devices that have no pools.
    pub fn shared(context: &Arc<PrimaryContext>) -> Result<Option<Arc<Self>>> {
        // A forked child is refused before it takes the lock.
        context.within(|driver| {
            if context.attribute(CUdevice_attribute::CU_DEVICE_ATTRIBUTE_MEMORY_POOLS_SUPPORTED)? == 0 {
                return Ok(None);
            }
            let mut pools = POOLS.lock().unwrap_or_else(PoisonError::into_inner);
            pools.retain(|pool| pool.strong_count() > 0);
            if let Some(pool) =
                pools.iter().filter_map(Weak::upgrade).find(|pool| pool.context.is_same_as(context))
            {
                return Ok(Some(pool));
            }
            let properties = CUmemPoolProps {
                allocType: CUmemAllocationType::CU_MEM_ALLOCATION_TYPE_PINNED,
                handleTypes: CUmemAllocationHandleType::CU_MEM_HANDLE_TYPE_NONE,
                location: CUmemLocation {
                    type_: CUmemLocationType::CU_MEM_LOCATION_TYPE_DEVICE,
                    id: context.device,
                },
                win32SecurityAttributes: null_mut(),
                reserved: [0; _],
            };
            let mut handle = null_mut();
            // SAFETY: the pointers are to locals.
            unsafe { call!(driver.cuMemPoolCreate(&mut handle, &properties)) }?;
            let pool = Arc::new(Self {
                context: context.clone(),
                handle,
                used_bytes: 0.into(),
                threshold: 0.into(),
            });
            pools.push(Arc::downgrade(&pool));
            Ok(Some(pool))
        })
    }

    /// The bytes that the pool holds and nobody uses.
    pub fn spare_bytes(&self) -> Result<usize> {
        let (reserved, mut bytes) = (CUmemPool_attribute::CU_MEMPOOL_ATTR_RESERVED_MEM_CURRENT, 0u64);
        // SAFETY: the pool is live, and this attribute has 64 bits.
        self.context.within(|driver| unsafe {
            call!(driver.cuMemPoolGetAttribute(self.handle, reserved, from_mut(&mut bytes).cast()))
        })?;
        Ok((bytes as usize).saturating_sub(self.used_bytes.load(Relaxed)))
    }

    /// The address of new memory, which may be used in the order of the `stream`.
    ///
    /// # Safety
    /// The pool's context must be current, and the stream must be one of its own.
    pub unsafe fn allocate(&self, bytes: usize, stream: CUstream) -> Result<u64> {
        let (driver, mut address) = (&self.context.driver, 0);
        // SAFETY: the pointer is to a local, and the caller vouches for the stream.
        unsafe { call!(driver.cuMemAllocFromPoolAsync(&mut address, bytes, self.handle, stream)) }?;
        self.used_bytes.fetch_add(bytes, Relaxed);
        Ok(address)
    }

    /// The reverse of [`Pool::allocate`].
    pub fn free(&self, address: u64, bytes: usize, stream: CUstream) {
        let used = self.used_bytes.fetch_sub(bytes, Relaxed) - bytes;
        let wanted = used - used % THRESHOLD_STEP + SPARE_BYTES;
        let threshold = (self.threshold.swap(wanted, Relaxed) != wanted).then_some(wanted as u64);
        self.context.release(Resource::Pooled { address, stream, pool: self.handle, threshold });
    }
}

impl Drop for Pool {
    fn drop(&mut self) {
        self.context.release(Resource::Pool(self.handle));
    }
}
