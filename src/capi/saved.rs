//! Handles as bytes, to keep in a file or to send to another process.

use super::domain::{osk_domain, with_domain};
use super::ensemble::osk_ensemble;
use super::handles::{Handle, create, open, with_locked};
use super::mean::osk_mean;
use super::pointers::{input, output};
use super::solution::osk_solution;
use super::status::guard;
use crate::Result;
use crate::error::require;
use crate::stored::Saved;
use std::sync::Mutex;

unsafe fn count_bytes(object: &impl Saved, count: *mut i64) -> Result<()> {
    // SAFETY: the caller vouches for the pointer.
    unsafe { output("byte_count", count, 1) }.map(|count| count.set(object.length() as i64))
}

unsafe fn write_bytes(object: &impl Saved, n: usize, bytes: *mut u8) -> Result<()> {
    // SAFETY: the caller vouches for the pointer.
    let out = unsafe { output("bytes", bytes, n) }?;
    let packed = object.pack()?;
    require!(n == packed.len(), "n = {n}: it takes {} bytes", packed.len());
    out.fill(packed);
    Ok(())
}

/// Makes a handle from saved bytes. `hold` puts the object in the form that its handle keeps.
unsafe fn read_bytes<T: Saved, H: Handle>(
    n: usize,
    bytes: *const u8,
    out: *mut *mut H,
    hold: fn(T) -> H::Content,
) -> i32 {
    guard(|| {
        // SAFETY: the caller vouches for the pointers.
        let (bytes, out) = unsafe { (input("bytes", bytes, n)?, output("out", out, 1)?) };
        out.set(create::<H>(hold(T::unpack(bytes)?)));
        Ok(())
    })
}

/// Counts the bytes that osk_domain_to_bytes writes.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] byte_count (integer; caller's) The number of bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_byte_count(domain: *const osk_domain, byte_count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| count_bytes(&*domain, byte_count)) }
}

/// Saves a domain whole and exactly, with its settings. Only its device and its callbacks are left out.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of bytes, from osk_domain_byte_count.
/// @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_to_bytes(domain: *const osk_domain, n: usize, bytes: *mut u8) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| write_bytes(&*domain, n, bytes)) }
}

/// Creates a domain from the bytes of osk_domain_to_bytes. It runs on the CPU. If it had a block
/// callback, it refuses to solve until that is set again or removed.
///
/// @param[in] n (integer) The number of bytes.
/// @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
/// @param[out] out (handle; free it with osk_domain_destroy) The new domain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_from_bytes(n: usize, bytes: *const u8, out: *mut *mut osk_domain) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { read_bytes(n, bytes, out, Mutex::new) }
}

/// Counts the bytes that osk_solution_to_bytes writes.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] byte_count (integer; caller's) The number of bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_byte_count(solution: *const osk_solution, byte_count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { guard(|| Ok(count_bytes(open(solution)?, byte_count)?)) }
}

/// Saves a solution whole and exactly.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n (integer) The number of bytes, from osk_solution_byte_count.
/// @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_to_bytes(
    solution: *const osk_solution,
    n: usize,
    bytes: *mut u8,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { guard(|| Ok(write_bytes(open(solution)?, n, bytes)?)) }
}

/// Creates a solution from the bytes of osk_solution_to_bytes.
///
/// @param[in] n (integer) The number of bytes.
/// @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
/// @param[out] out (handle; free it with osk_solution_destroy) The new solution.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_from_bytes(
    n: usize,
    bytes: *const u8,
    out: *mut *mut osk_solution,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { read_bytes(n, bytes, out, std::convert::identity) }
}

/// Counts the bytes that osk_ensemble_to_bytes writes.
///
/// @param[in] ensemble (handle; borrowed) The ensemble.
/// @param[out] byte_count (integer; caller's) The number of bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_byte_count(ensemble: *const osk_ensemble, byte_count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { guard(|| Ok(count_bytes(open(ensemble)?, byte_count)?)) }
}

/// Saves an ensemble whole and exactly.
///
/// @param[in] ensemble (handle; borrowed) The ensemble.
/// @param[in] n (integer) The number of bytes, from osk_ensemble_byte_count.
/// @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_to_bytes(
    ensemble: *const osk_ensemble,
    n: usize,
    bytes: *mut u8,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { guard(|| Ok(write_bytes(open(ensemble)?, n, bytes)?)) }
}

/// Creates an ensemble from the bytes of osk_ensemble_to_bytes.
///
/// @param[in] n (integer) The number of bytes.
/// @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
/// @param[out] out (handle; free it with osk_ensemble_destroy) The new ensemble.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_ensemble_from_bytes(
    n: usize,
    bytes: *const u8,
    out: *mut *mut osk_ensemble,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { read_bytes(n, bytes, out, std::convert::identity) }
}

/// Counts the bytes that osk_mean_to_bytes writes.
///
/// @param[in] mean (handle; borrowed) The running mean.
/// @param[out] byte_count (integer; caller's) The number of bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_byte_count(mean: *const osk_mean, byte_count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_locked(mean, |mean| Ok(count_bytes(&*mean, byte_count)?)) }
}

/// Saves a running mean, so that a restarted simulation can go on adding to it.
///
/// @param[in] mean (handle; borrowed) The running mean.
/// @param[in] n (integer) The number of bytes, from osk_mean_byte_count.
/// @param[out] bytes (byte[n]; caller's) The bytes, which any machine and every later release can read.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_to_bytes(mean: *const osk_mean, n: usize, bytes: *mut u8) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_locked(mean, |mean| Ok(write_bytes(&*mean, n, bytes)?)) }
}

/// Creates a running mean from the bytes of osk_mean_to_bytes.
///
/// @param[in] n (integer) The number of bytes.
/// @param[in] bytes (byte[n]; copied) The bytes. Damaged ones are refused, as are those of a newer format.
/// @param[out] out (handle; free it with osk_mean_destroy) The new running mean.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mean_from_bytes(n: usize, bytes: *const u8, out: *mut *mut osk_mean) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { read_bytes(n, bytes, out, Mutex::new) }
}
