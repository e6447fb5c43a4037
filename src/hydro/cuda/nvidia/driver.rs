//! The driver's functions, and the GPUs that it lists.

use super::libraries::Library;
use super::{OUT_OF_MEMORY, SHORTAGE, SUCCESS, Status, call, functions};
use crate::{Error, Result};
use cudarc::driver::sys::{
    CUcontext, CUdevice, CUdevice_attribute, CUdeviceptr, CUfunction, CUmemPool_attribute, CUmemPoolProps,
    CUmemoryPool, CUmodule, CUstream,
};
use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::sync::atomic::{AtomicU32, Ordering::SeqCst};

/// The driver's status for a process that has not started it, or that was forked from one that had.
const NOT_INITIALIZED: Status = 3;
/// The status of a driver that sees no GPU, and so does not start.
const NO_DEVICE: Status = 100;
/// Room for a GPU's name, as the runtime allows.
const NAME_BYTES: usize = 256;

functions!(Driver {
    cuInit(c_uint);
    cuDriverGetVersion(*mut c_int);
    cuGetErrorName(Status, *mut *const c_char);
    cuDeviceGetCount(*mut c_int);
    cuDeviceGet(*mut CUdevice, c_int);
    cuDeviceGetName(*mut c_char, c_int, CUdevice);
    cuDeviceTotalMem_v2(*mut usize, CUdevice);
    cuDeviceGetAttribute(*mut c_int, CUdevice_attribute, CUdevice);
    cuDevicePrimaryCtxRetain(*mut CUcontext, CUdevice);
    cuDevicePrimaryCtxRelease_v2(CUdevice);
    cuCtxGetId(CUcontext, *mut u64);
    cuCtxGetCurrent(*mut CUcontext);
    cuCtxPushCurrent_v2(CUcontext);
    cuCtxPopCurrent_v2(*mut CUcontext);
    cuModuleLoadData(*mut CUmodule, *const c_void);
    cuModuleGetFunction(*mut CUfunction, CUmodule, *const c_char);
    cuModuleUnload(CUmodule);
    cuStreamCreate(*mut CUstream, c_uint);
    cuStreamSynchronize(CUstream);
    cuStreamDestroy_v2(CUstream);
    cuMemGetInfo_v2(*mut usize, *mut usize);
    cuMemPoolCreate(*mut CUmemoryPool, *const CUmemPoolProps);
    cuMemPoolSetAttribute(CUmemoryPool, CUmemPool_attribute, *mut c_void);
    cuMemPoolGetAttribute(CUmemoryPool, CUmemPool_attribute, *mut c_void);
    cuMemPoolDestroy(CUmemoryPool);
    cuMemAllocFromPoolAsync(*mut CUdeviceptr, usize, CUmemoryPool, CUstream);
    cuMemFreeAsync(CUdeviceptr, CUstream);
    cuMemAlloc_v2(*mut CUdeviceptr, usize);
    cuMemFree_v2(CUdeviceptr);
    cuMemcpyHtoDAsync_v2(CUdeviceptr, *const c_void, usize, CUstream);
    cuMemcpyDtoHAsync_v2(*mut c_void, CUdeviceptr, usize, CUstream);
    cuLaunchKernel(
        CUfunction, c_uint, c_uint, c_uint, c_uint, c_uint, c_uint, c_uint, CUstream, *mut *mut c_void, *mut *mut c_void
    );
});

/// The id of the process in which this library started the driver. No process has the id 0, which it holds until
/// then.
static STARTED_IN: AtomicU32 = AtomicU32::new(0);

/// Refuses a forked child, in which the driver's threads are gone and its locks may be held for ever.
pub fn require_same_process() -> Result<()> {
    let starter = STARTED_IN.load(SeqCst);
    if starter == 0 || starter == std::process::id() {
        return Ok(());
    }
    Err(Error::Device(
        "this process was forked after CUDA had started, so it cannot use a GPU; select the CPU, or spawn the process"
            .into(),
    ))
}

impl Driver {
    /// Loads the driver and starts it. Gives `None` if it sees no GPU.
    pub fn start() -> Result<Option<Self>> {
        require_same_process()?;
        let driver = Self::bind(&Library::driver()?)?;
        let starter = STARTED_IN.swap(std::process::id(), SeqCst);
        // SAFETY: it takes no pointer, and may be called again and again.
        let status = unsafe { (driver.cuInit)(0) };
        if status == NO_DEVICE {
            // Nothing has started, so a forked child may ask too.
            STARTED_IN.store(starter, SeqCst);
            return Ok(None);
        }
        driver.check("cuInit", status).map(|()| Some(driver))
    }

    pub fn check(&self, function: &str, status: Status) -> Result<()> {
        if status == SUCCESS {
            return Ok(());
        }
        let mut name = std::ptr::null();
        // SAFETY: the driver gives a string that lasts, or none for a status that it does not know.
        let name = unsafe {
            let is_known = (self.cuGetErrorName)(status, &mut name) == SUCCESS && !name.is_null();
            if is_known { CStr::from_ptr(name).to_string_lossy() } else { "unknown".into() }
        };
        let failure = format!("the CUDA driver's {function} gave status {status} ({name})");
        Err(Error::Device(match status {
            OUT_OF_MEMORY => format!("{SHORTAGE}: {failure}"),
            NOT_INITIALIZED => {
                format!("{failure}, as it does in a process that was forked after CUDA had started")
            }
            _ => failure,
        }))
    }

    /// 1000 times the major version of CUDA that it serves, plus 10 times the minor.
    pub fn version(&self) -> Result<i32> {
        let mut version = 0;
        // SAFETY: the pointer is to a local.
        unsafe { call!(self.cuDriverGetVersion(&mut version)) }.map(|()| version)
    }

    /// The number of GPUs.
    pub fn count(&self) -> Result<usize> {
        let mut count = 0;
        // SAFETY: the pointer is to a local.
        unsafe { call!(self.cuDeviceGetCount(&mut count)) }.map(|()| count as usize)
    }

    pub fn device(&self, index: usize) -> Result<CUdevice> {
        let mut device = 0;
        // SAFETY: the pointer is to a local.
        unsafe { call!(self.cuDeviceGet(&mut device, index as c_int)) }.map(|()| device)
    }

    fn describe(&self, index: usize) -> Result<CudaDevice> {
        let device = self.device(index)?;
        let (mut name, mut bytes) = ([0u8; NAME_BYTES], 0);
        // SAFETY: the pointers are to locals, and the name has the room that is given.
        unsafe {
            call!(self.cuDeviceGetName(name.as_mut_ptr().cast(), NAME_BYTES as c_int, device))?;
            call!(self.cuDeviceTotalMem_v2(&mut bytes, device))?;
        }
        let name = CStr::from_bytes_until_nul(&name).unwrap_or_default();
        Ok(CudaDevice { name: name.to_string_lossy().into(), bytes })
    }
}

/// An NVIDIA GPU.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CudaDevice {
    /// Its product name.
    pub name: String,
    /// Its memory.
    pub bytes: usize,
}

/// The GPUs, in the order of their indices. A driver may see none, but a missing driver is an error that says so.
///
/// # Errors
///
/// [`Error::Device`] if the CUDA driver is missing, or cannot start or describe a GPU.
pub fn cuda_devices() -> Result<Vec<CudaDevice>> {
    let Some(driver) = Driver::start()? else { return Ok(Vec::new()) };
    (0..driver.count()?).map(|index| driver.describe(index)).collect()
}
