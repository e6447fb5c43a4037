//! Listing and choosing GPUs, and asking where work is done.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::solution::{osk_solution, with_solution};
use super::status::guard;
use crate::error::{arg, require};
use crate::{Error, Result, Route, add_cuda_folder, cuda_devices};
use std::ffi::c_char;

/// Counts the NVIDIA GPUs that the driver sees, which may be none. If there is no driver, it fails with
/// OSK_ERROR_DEVICE.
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

/// Adds a folder in which NVRTC and cuFFT are sought, before any other, whenever this process selects a GPU. It
/// may hold the libraries themselves, or be a toolkit's folder, or the `nvidia` folder of Python's wheels.
///
/// @param[in] path (text; copied) The folder.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_cuda_folder(path: *const c_char) -> i32 {
    // SAFETY: the caller vouches for the pointer.
    guard(|| Ok(add_cuda_folder(unsafe { file_path(path) }?)?))
}

/// Tells where a solve would compute its mobility, without solving.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] route (integer) The route to consider, as an OSK_ROUTE_ constant.
/// @param[out] device (integer; caller's; may be NULL) The device that it would use, as an OSK_DEVICE_ constant.
/// @param[out] bytes (real; bytes; caller's; may be NULL) About the most memory that it would hold on the GPU,
///     which is 0 if it would stay on the CPU.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_estimate_device(
    domain: *const osk_domain,
    omega: f64,
    route: i32,
    device: *mut i32,
    bytes: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let device = optional_output("device", device, 1)?;
            let bytes = optional_output("bytes", bytes, 1)?;
            let estimate = domain.estimate(omega, Route::from_code(route)?)?;
            device.set(estimate.device.code());
            bytes.set(estimate.device_bytes);
            Ok(())
        })
    }
}

/// Tells where the mobility of the domain's last solve, product or matrix was computed. That may have been part of
/// a sweep, an ensemble, a spectrum or a fit.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] device (integer; caller's) The device, as an OSK_DEVICE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_last_device(domain: *const osk_domain, device: *mut i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let unused = || Error::Unsupported("domain has not computed a mobility yet".into());
            output("device", device, 1)?.set(domain.last_device().ok_or_else(unused)?.code());
            Ok(())
        })
    }
}

/// Tells where a solution's mobility was computed.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] device (integer; caller's) The device, as an OSK_DEVICE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_device(solution: *const osk_solution, device: *mut i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("device", device, 1)?.set(solution.device().code());
            Ok(())
        })
    }
}
