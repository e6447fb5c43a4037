//! The domain handle: its life, and its use by one call at a time.

use super::constants::*;
use super::pointers::output;
use super::status::{Failure, OSK_ERROR_BUSY, Outcome, guard};
use crate::error::require;
use crate::{Boundary, Cell, Domain, Error, Fluid, Result};
use std::sync::{Mutex, MutexGuard, TryLockError};

/// A liquid, its boundary, a structure and the settings for solving them.
#[allow(non_camel_case_types)]
pub struct osk_domain {
    _opaque: [u8; 0],
}

/// A handle's content after a tag, by which a pointer to something else is told from it.
#[repr(C)]
pub(super) struct Tagged<T>(pub u64, pub T);

const TAG: u64 = u64::from_be_bytes(*b"oskdomai");

pub(super) struct Session {
    pub domain: Domain,
    /// The residual and products of the last solve that converged or gave up.
    pub last_solve: Option<(f64, usize)>,
}

/// The content of a handle that bears `tag`.
pub(super) unsafe fn untag<'a, T>(name: &str, handle: *const Tagged<T>, tag: u64) -> Result<&'a T> {
    require!(!handle.is_null(), "{name} is NULL");
    // SAFETY: every handle starts with its tag, and the rest is read only if that matches.
    unsafe {
        require!(
            handle.is_aligned() && handle.cast::<u64>().read() == tag,
            "{name} is not a live osk_{name}"
        );
        Ok(&(*handle).1)
    }
}

unsafe fn lock<'a>(domain: *const osk_domain) -> std::result::Result<MutexGuard<'a, Session>, Failure> {
    // SAFETY: the caller vouches for the handle.
    match unsafe { untag::<Mutex<Session>>("domain", domain.cast(), TAG) }?.try_lock() {
        Ok(session) => Ok(session),
        Err(TryLockError::Poisoned(session)) => Ok(session.into_inner()),
        Err(TryLockError::WouldBlock) => {
            Err(Failure(OSK_ERROR_BUSY, "domain is in use by another call".into()))
        }
    }
}

pub(super) unsafe fn with_session(
    domain: *const osk_domain,
    work: impl FnOnce(&mut Session) -> Outcome,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| work(&mut *unsafe { lock(domain) }?))
}

pub(super) unsafe fn with_domain(
    domain: *const osk_domain,
    work: impl FnOnce(&mut Domain) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_session(domain, |session| Ok(work(&mut session.domain)?)) }
}

fn handle(domain: Domain) -> *mut osk_domain {
    Box::into_raw(Box::new(Tagged(TAG, Mutex::new(Session { domain, last_solve: None })))).cast()
}

/// Frees a domain. NULL is ignored, and so is a domain that a call is using.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_destroy(domain: *mut osk_domain) {
    // SAFETY: a live, idle handle came from `handle`, and the caller gives it up.
    unsafe {
        if lock(domain).is_ok() {
            domain.cast::<u64>().write_volatile(0);
            drop(Box::from_raw(domain.cast::<Tagged<Mutex<Session>>>()));
        }
    }
}

/// Creates an empty domain. `boundary` is an OSK_BOUNDARY_ constant; lx = ly = INFINITY is a plane
/// with no periodic images.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_create(
    boundary: i32,
    lx: f64,
    ly: f64,
    viscosity: f64,
    density: f64,
    out: *mut *mut osk_domain,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        guard(|| {
            let out = output("out", out, 1)?;
            out.set(handle(Domain::new(
                Cell::new(Boundary::from_code(boundary)?, lx, ly)?,
                Fluid::new(viscosity, density)?,
            )));
            Ok(())
        })
    }
}

/// Creates an independent copy, with the same settings and callbacks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_copy(domain: *const osk_domain, out: *mut *mut osk_domain) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            output("out", out, 1)?.set(handle(domain.clone()));
            Ok(())
        })
    }
}

/// Removes the beads and all that acts on them. The liquid, the wall and the settings stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_clear(domain: *mut osk_domain) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.clear();
            Ok(())
        })
    }
}

/// How many there are of `what`, an OSK_COUNT_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_count(domain: *const osk_domain, what: i32, count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let found = match what {
                OSK_COUNT_BEADS => domain.beads().len(),
                OSK_COUNT_SPRINGS => domain.springs().len(),
                OSK_COUNT_LINKERS => domain.linkers().len(),
                OSK_COUNT_TRAPS => domain.traps().len(),
                OSK_COUNT_BLOCKS => domain.blocks().len(),
                OSK_COUNT_BODIES => domain.bodies().len(),
                OSK_COUNT_CONTACTS => domain.contacts().len(),
                _ => {
                    return Err(Error::InvalidArgument(format!("what = {what}: not an OSK_COUNT_ constant")));
                }
            };
            output("count", count, 1)?.set(found as i64);
            Ok(())
        })
    }
}

/// Replaces the liquid.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_fluid(domain: *mut osk_domain, viscosity: f64, density: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_fluid(Fluid::new(viscosity, density)?);
            Ok(())
        })
    }
}

/// Sets the wall's velocity along x and y: complex[2], at first (1, 0). Zero holds the wall still.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_wall_velocity(domain: *mut osk_domain, velocity: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_wall_velocity(super::pointers::input("velocity", velocity, 1)?[0])
        })
    }
}

/// Sets the copies of the structure per unit area of an unbounded plane, which turns a load into an
/// impedance in the dilute limit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_number_density(domain: *mut osk_domain, number_density: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_number_density(number_density)) }
}
