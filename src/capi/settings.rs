//! How a domain is solved, and what that will take.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;
use crate::{Device, Engine, Method, ProgressCallback, Route};
use std::ffi::c_void;
use std::iter::once;
use std::sync::Arc;

/// A function that hears how far a call has come. It returns 0 to go on, and anything else to cancel the
/// call.
///
/// @param[in] user (pointer; caller's; may be NULL) The pointer that was given to osk_set_progress.
/// @param[in] stage (integer) What is being done, as an OSK_STAGE_ constant, which also says what the work is
///     counted in.
/// @param[in] done (integer) The work done so far in this stage.
/// @param[in] total (integer) The most work that this stage will take.
/// @param[in] residual (real; dimensionless) The relative residual, or 1 while there is none.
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

/// Sets the accuracy. The error of each entry of the mobility stays within the tolerance times the largest
/// entry, and the relative error of a load within ten times the tolerance.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] tolerance (real; dimensionless) The tolerance, from 1e-2 to 1e-8. The default is 1e-4.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_tolerance(domain: *mut osk_domain, tolerance: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_tolerance(tolerance)) }
}

/// Chooses how the hydrodynamic mobility is computed.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] engine (integer) The engine, as an OSK_ENGINE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_engine(domain: *mut osk_domain, engine: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_engine(Engine::from_code(engine)?)) }
}

/// Chooses the hardware that may compute. A GPU is first checked against the CPU. If it cannot be used, the call
/// fails with OSK_ERROR_DEVICE and the domain keeps its device. Work then stays on the CPU while the GPU has
/// too little room, even for its check, or if the engine is chosen automatically and the CPU is estimated to
/// be faster.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] device (integer) The device, as an OSK_DEVICE_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_device(domain: *mut osk_domain, device: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_device(Device::from_code(device)?)) }
}

/// Limits the threads that a call may use. Results have the same bits for any number of threads.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] threads (integer) The most threads. The default, 0, allows all that the process may use.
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

/// Limits the memory that a call may use.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] bytes (real; bytes) The limit. The default, 0, stands for three quarters of what the machine
///     allows.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_memory_limit(domain: *mut osk_domain, bytes: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_memory_limit((bytes != 0.0).then_some(bytes))) }
}

/// Reads the memory limit that is in force.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] bytes (real; bytes; caller's) The limit.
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

/// Chooses how the iterative route iterates.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] method (integer) The method, as an OSK_METHOD_ constant.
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

/// Tunes the Anderson scheme.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] depth (integer) The number m of earlier iterates that are kept, from 1 to 1000. The default is
///     100.
/// @param[in] relaxation (real; dimensionless) The relaxation beta, which is at most 1. The default, 0, picks
///     a stable one.
/// @param[in] period (integer) The number of iterations from one Anderson step to the next. The default is 2.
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
            let depth = index(arg("depth"), depth.into())?;
            let relaxation = (relaxation != 0.0).then_some(relaxation);
            let period = index(arg("period"), period.into())?;
            domain.set_anderson(depth, relaxation, period)
        })
    }
}

/// Limits the work of the iterative route.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] limit (integer) The most mobility products that one solve may use. The default is 1000.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_product_limit(domain: *mut osk_domain, limit: i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_product_limit(index(arg("limit"), limit)?)) }
}

/// Reads back a domain's settings, each as its own call would take it.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] tolerance (real; dimensionless; caller's; may be NULL) The tolerance.
/// @param[out] engine (integer; caller's; may be NULL) The engine that was asked for, as an OSK_ENGINE_ constant.
/// @param[out] device (integer; caller's; may be NULL) The hardware that may compute, as an OSK_DEVICE_ constant.
/// @param[out] threads (integer; caller's; may be NULL) The most threads, or 0 for all.
/// @param[out] method (integer; caller's; may be NULL) The iterative method, as an OSK_METHOD_ constant.
/// @param[out] anderson_depth (integer; caller's; may be NULL) The depth of the Anderson scheme.
/// @param[out] anderson_relaxation (real; dimensionless; caller's; may be NULL) Its relaxation, or 0 if it is picked.
/// @param[out] anderson_period (integer; caller's; may be NULL) Its period.
/// @param[out] product_limit (integer; caller's; may be NULL) The most mobility products in one solve.
/// @param[out] interpolation (flag; caller's; may be NULL) Whether long spectra are interpolated.
/// @param[out] kernel (integer; caller's; may be NULL) The beads' kernel, as an OSK_KERNEL_ constant.
/// @param[out] unwrapped (flag; caller's; may be NULL) Whether the coordinates are unwrapped.
/// @param[out] wall_velocity (complex[2]; length/time; caller's; may be NULL) The wall's velocity along x and y.
/// @param[out] number_density (real; 1/length^2; caller's; may be NULL) The copies per area, which a box sets. It is
///     NaN on an unbounded plane that has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_settings(
    domain: *const osk_domain,
    tolerance: *mut f64,
    engine: *mut i32,
    device: *mut i32,
    threads: *mut i64,
    method: *mut i32,
    anderson_depth: *mut i64,
    anderson_relaxation: *mut f64,
    anderson_period: *mut i64,
    product_limit: *mut i64,
    interpolation: *mut i32,
    kernel: *mut i32,
    unwrapped: *mut i32,
    wall_velocity: *mut f64,
    number_density: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let names = ["tolerance", "anderson_relaxation", "number_density"];
            let numbers = optional_outputs(names, [tolerance, anderson_relaxation, number_density], 1)?;
            let names = ["engine", "device", "method", "kernel", "interpolation", "unwrapped"];
            let choices =
                optional_outputs(names, [engine, device, method, kernel, interpolation, unwrapped], 1)?;
            let names = ["threads", "anderson_depth", "anderson_period", "product_limit"];
            let counts =
                optional_outputs(names, [threads, anderson_depth, anderson_period, product_limit], 1)?;
            optional_output("wall_velocity", wall_velocity, 1)?.set(domain.wall_velocity());

            let (settings, anderson) = (domain.settings(), domain.settings().anderson);
            let density = domain.number_density().unwrap_or(f64::NAN);
            numbers.fill(once([settings.tolerance, anderson.relaxation.unwrap_or(0.0), density]));
            choices.fill(once([
                settings.engine.code(),
                if settings.gpu.is_some() { Device::Cuda } else { Device::Cpu }.code(),
                settings.method.code(),
                domain.kernel().code(),
                settings.interpolate.into(),
                domain.is_unwrapped().into(),
            ]));
            let own = [settings.threads, anderson.depth, anderson.period, settings.product_limit];
            counts.fill(once(own.map(|count| count as i64)));
            Ok(())
        })
    }
}

/// Sets a callback that hears of progress and may cancel a call. It runs on the calling thread.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] callback (function; kept; may be NULL) The function to call. If NULL, the callback is removed.
/// @param[in] user (pointer; kept; may be NULL) Any pointer, which the library only hands back to the
///     callback. What it points to must live as long as the domain or any copy of it has this callback.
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
                Arc::new(move |progress| {
                    let done = progress.done as i64;
                    let total = progress.total as i64;
                    callback(user.get(), progress.stage.code(), done, total, progress.residual) == 0
                })
            }));
            Ok(())
        })
    }
}

/// Tells what a solve would use, without solving. It also answers for a solve that is past the memory limit.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] route (integer) The route to consider, as an OSK_ROUTE_ constant.
/// @param[out] bytes (real; bytes; caller's; may be NULL) About the most of the host's memory that the solve
///     would hold at once.
/// @param[out] chosen_engine (integer; caller's; may be NULL) The engine that it would use, as an OSK_ENGINE_
///     constant.
/// @param[out] chosen_route (integer; caller's; may be NULL) The route that it would take, as an OSK_ROUTE_
///     constant.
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
            let bytes = optional_output("bytes", bytes, 1)?;
            let engine = optional_output("chosen_engine", chosen_engine, 1)?;
            let chosen = optional_output("chosen_route", chosen_route, 1)?;
            let estimate = domain.estimate(omega, Route::from_code(route)?)?;
            bytes.set(estimate.bytes);
            engine.set(estimate.engine.code());
            chosen.set(estimate.route.code());
            Ok(())
        })
    }
}

/// Describes the grid that the tolerance asks for.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] shape (integer[3]; caller's; may be NULL) The number of points along x, y and z.
/// @param[out] slab (real[2]; length; caller's; may be NULL) The two heights between which the grid lies.
/// @param[out] support (real; length; caller's; may be NULL) The half-width of the widest kernel.
/// @param[out] radius (real; length; caller's; may be NULL) The radius that a Peskin bead really has on this
///     grid. For Gaussian beads, it is the smallest radius.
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
            let shape = optional_output("shape", shape, 1)?;
            let slab = optional_output("slab", slab, 1)?;
            let support = optional_output("support", support, 1)?;
            let radius = optional_output("radius", radius, 1)?;
            let grid = domain.grid(omega)?;
            shape.set(grid.shape.map(|points| points as i64));
            slab.set(grid.slab);
            support.set(grid.support);
            radius.set(grid.radius);
            Ok(())
        })
    }
}
