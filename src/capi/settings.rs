//! How a domain is solved, and what that will take.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;
use crate::{Device, Engine, Method, ProgressCallback, Route};
use std::ffi::c_void;
use std::sync::Arc;

/// Hears of progress: an OSK_STAGE_ constant, the work done out of the most there will be, and the
/// relative residual (1 while there is none). It returns 0 to go on, and anything else to cancel.
#[allow(non_camel_case_types)]
pub type osk_progress_callback =
    Option<unsafe extern "C" fn(user: *mut c_void, stage: i32, done: i64, total: i64, residual: f64) -> i32>;

/// The host's pointer, which the library only hands back.
pub(super) struct UserData(pub *mut c_void);

// SAFETY: never dereferenced here, and handed back only on the thread that the host calls from.
unsafe impl Send for UserData {}
// SAFETY: as for `Send`.
unsafe impl Sync for UserData {}

impl UserData {
    pub fn get(&self) -> *mut c_void {
        self.0
    }
}

/// Promises mobility entries within `tolerance` of the largest one, and loads within ten times it.
/// From 1e-2 to 1e-8; 1e-4 at first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_tolerance(domain: *mut osk_domain, tolerance: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_tolerance(tolerance)) }
}

/// Chooses the engine, an OSK_ENGINE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_engine(domain: *mut osk_domain, engine: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_engine(Engine::from_code(engine)?)) }
}

/// Chooses the device, an OSK_DEVICE_ constant. A GPU is first checked against the CPU; if it cannot be
/// used, the status is OSK_ERROR_DEVICE and the domain stays where it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_device(domain: *mut osk_domain, device: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_device(Device::from_code(device)?)) }
}

/// Sets the most threads a call may use; 0, as at first, is all that the process may use. Results
/// are the same bits for any number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_threads(domain: *mut osk_domain, threads: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_threads(index(arg("threads"), threads.into())?);
            Ok(())
        })
    }
}

/// Sets the most memory a call may use, in bytes; 0, as at first, is three quarters of what the
/// machine allows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_memory_limit(domain: *mut osk_domain, bytes: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_memory_limit((bytes != 0.0).then_some(bytes))) }
}

/// The memory limit in force, in bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_memory_limit(domain: *const osk_domain, bytes: *mut f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            output("bytes", bytes, 1)?.set(domain.memory_limit());
            Ok(())
        })
    }
}

/// Chooses the iterative route's method, an OSK_METHOD_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_method(domain: *mut osk_domain, method: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_method(Method::from_code(method)?);
            Ok(())
        })
    }
}

/// Sets the Anderson scheme's history m (100 at first), its relaxation beta (0, as at first, picks a
/// stable one) and the iterations from one Anderson step to the next (2).
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_anderson(
    domain: *mut osk_domain,
    depth: i32,
    relaxation: f64,
    period: i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_anderson(
                index(arg("depth"), depth.into())?,
                (relaxation != 0.0).then_some(relaxation),
                index(arg("period"), period.into())?,
            )
        })
    }
}

/// Sets the most mobility products that one iteration may use; 1000 at first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_product_limit(domain: *mut osk_domain, limit: i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_product_limit(index(arg("limit"), limit)?)) }
}

/// Sets the callback that hears of progress, on the calling thread, and may cancel. NULL removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_progress(
    domain: *mut osk_domain,
    callback: osk_progress_callback,
    user: *mut c_void,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let user = UserData(user);
            domain.set_progress(callback.map(|callback| -> ProgressCallback {
                Arc::new(move |at| {
                    callback(user.get(), at.stage.code(), at.done as i64, at.total as i64, at.residual) == 0
                })
            }));
            Ok(())
        })
    }
}

/// What a solve by `route`, an OSK_ROUTE_ constant, would use: about its most memory in bytes, its
/// engine and its route. It answers past the memory limit too. Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_estimate(
    domain: *const osk_domain,
    omega: f64,
    route: i32,
    bytes: *mut f64,
    chosen_engine: *mut i32,
    chosen_route: *mut i32,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (bytes, engine, chosen) = (
                optional_output("bytes", bytes, 1)?,
                optional_output("chosen_engine", chosen_engine, 1)?,
                optional_output("chosen_route", chosen_route, 1)?,
            );
            let estimate = domain.estimate(omega, Route::from_code(route)?)?;
            bytes.set(estimate.bytes);
            engine.set(estimate.engine.code());
            chosen.set(estimate.route.code());
            Ok(())
        })
    }
}

/// The grid that the tolerance asks for: its points shape[3], the heights slab[2] between which it
/// lies, the half-width `support` of the widest kernel, and the `radius` that a Peskin bead really
/// has on it (for Gaussian beads, the smallest radius). Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_grid(
    domain: *const osk_domain,
    omega: f64,
    shape: *mut i64,
    slab: *mut f64,
    support: *mut f64,
    radius: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (shape, slab) = (optional_output("shape", shape, 1)?, optional_output("slab", slab, 1)?);
            let (support, radius) =
                (optional_output("support", support, 1)?, optional_output("radius", radius, 1)?);
            let grid = domain.grid(omega)?;
            shape.set(grid.shape.map(|points| points as i64));
            slab.set(grid.slab);
            support.set(grid.support);
            radius.set(grid.radius);
            Ok(())
        })
    }
}
