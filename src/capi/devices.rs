//! Listing and choosing GPUs.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::status::guard;
use crate::error::{arg, require};
use crate::{Result, cuda_devices};
use std::ffi::c_char;

/// Counts the NVIDIA GPUs. If there is no driver, it fails with OSK_ERROR_DEVICE.
///
/// @param[out] count (integer; caller's) The number of GPUs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_cuda_device_count(count: *mut i32) -> i32 {
    guard(|| {
        // SAFETY: the caller vouches for the pointer.
        unsafe { output("count", count, 1) }?.set(cuda_devices()?.len() as i32);
        Ok(())
    })
}

/// Describes an NVIDIA GPU.
///
/// @param[in] index (integer) The number of the GPU, counted from 0.
/// @param[in] name_size (integer) The number of bytes that `name` has room for, its final zero included.
/// @param[out] name (text[name_size]; caller's; may be NULL) The GPU's name, cut short if it does not fit.
/// @param[out] bytes (real; bytes; caller's; may be NULL) The GPU's memory.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_cuda_device_info(
    index: i32,
    name_size: usize,
    name: *mut c_char,
    bytes: *mut f64,
) -> i32 {
    let describe = || -> Result<()> {
        // SAFETY: the caller vouches for the pointers.
        let name = unsafe { optional_output("name", name, name_size) }?;
        // SAFETY: as above.
        let bytes = unsafe { optional_output("bytes", bytes, 1) }?;
        let devices = cuda_devices()?;
        require!(
            (0..devices.len() as i32).contains(&index),
            "index = {index}: there are {} GPUs",
            devices.len()
        );
        let device = &devices[index as usize];
        name.set_text(&device.name);
        bytes.set(device.bytes as f64);
        Ok(())
    };
    guard(|| Ok(describe()?))
}

/// Chooses any GPU, where osk_set_device with OSK_DEVICE_CUDA chooses the first.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] index (integer) The number of the GPU, counted from 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_cuda_device(domain: *mut osk_domain, index: i32) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_cuda_device(super::pointers::index(arg("index"), index.into())?)
        })
    }
}
