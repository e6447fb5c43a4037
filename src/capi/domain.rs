//! The domain handle: its life, and its use by one call at a time.

use super::constants::*;
use super::handles::{Handle, create, destroy, lock};
use super::pointers::{optional_output, optional_outputs, output};
use super::status::guard;
use crate::{Boundary, Cell, Domain, Error, Fluid, Result};
use std::sync::Mutex;

/// A liquid, its boundary, a structure and the settings for solving them.
#[allow(non_camel_case_types)]
pub struct osk_domain {
    _opaque: [u8; 0],
}

impl Handle for osk_domain {
    type Content = Mutex<Domain>;
    const NAME: &str = "domain";
    const TAG: [u8; 8] = *b"oskdomai";
}

pub(super) unsafe fn with_domain(
    domain: *const osk_domain,
    work: impl FnOnce(&mut Domain) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| Ok(work(&mut *unsafe { lock(domain) }?)?))
}

fn handle(domain: Domain) -> *mut osk_domain {
    create(Mutex::new(domain))
}

/// Frees a domain. NULL is ignored, and so is a domain that a call is using.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_destroy(domain: *mut osk_domain) {
    // SAFETY: the caller gives the handle up.
    unsafe {
        if lock(domain).is_ok() {
            destroy(domain);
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
            domain.make_room_for(1)?;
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

/// The boundary and the sides of the box. Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_cell(
    domain: *const osk_domain,
    boundary: *mut i32,
    lx: *mut f64,
    ly: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (boundary, sides) =
                (optional_output("boundary", boundary, 1)?, optional_outputs(["lx", "ly"], [lx, ly], 1)?);
            boundary.set(if domain.cell().has_wall() { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN });
            sides.fill(std::iter::once(domain.cell().period().unwrap_or([f64::INFINITY; 2])));
            Ok(())
        })
    }
}

/// Changes the sides of the box, which is a rectangle along x and y; lx = ly = INFINITY removes the
/// images. Nothing is rescaled: beads and anchors stay, and bonds keep their rest lengths. A body that
/// was wrapped across the old box's edge is first made whole.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_box(domain: *mut osk_domain, lx: f64, ly: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_domain(domain, |domain| domain.set_box(lx, ly)) }
}

/// Unless `unwrapped` is 0, coordinates are taken as they are: bonds, bodies, networks and modes guess no
/// periodic image, and may be of any length. With 0, as at first, they may be wrapped into the box. It
/// also holds for what was added before, and a relaxed bond stays relaxed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_unwrapped(domain: *mut osk_domain, unwrapped: i32) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_domain(domain, |domain| domain.set_unwrapped(unwrapped != 0)) }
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
