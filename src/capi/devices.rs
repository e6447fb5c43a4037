//! Listing and choosing GPUs.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::status::guard;
use crate::error::{arg, require};
use crate::{Result, cuda_devices};
use std::ffi::c_char;

/// The number of NVIDIA GPUs. A missing driver is OSK_ERROR_DEVICE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_cuda_device_count(count: *mut i32) -> i32 {
    guard(|| {
        // SAFETY: the caller vouches for the pointer.
        unsafe { output("count", count, 1) }?.set(cuda_devices()?.len() as i32);
        Ok(())
    })
}

/// A GPU's name, cut to fit name[name_size] with its final zero, and its memory in bytes. Either may
/// be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_cuda_device_info(
    index: i32,
    name_size: usize,
    name: *mut c_char,
    bytes: *mut f64,
) -> i32 {
    let describe = || -> Result<()> {
        // SAFETY: the caller vouches for the pointers.
        let (name, bytes) =
            unsafe { (optional_output("name", name, name_size)?, optional_output("bytes", bytes, 1)?) };
        let devices = cuda_devices()?;
        require!(
            (0..devices.len() as i32).contains(&index),
            "index = {index}: there are {} GPUs",
            devices.len()
        );
        name.fill(devices[index as usize].name.bytes().take(name_size.saturating_sub(1)).chain([0]));
        bytes.set(devices[index as usize].bytes as f64);
        Ok(())
    };
    guard(|| Ok(describe()?))
}

/// As osk_set_device with OSK_DEVICE_CUDA, for any GPU and not just the first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_cuda_device(domain: *mut osk_domain, index: i32) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_cuda_device(super::pointers::index(arg("index"), index.into())?)
        })
    }
}
