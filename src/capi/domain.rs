//! The domain handle: its life, and its use by one call at a time.

use super::constants::*;
use super::handles::{Handle, create, destroy_idle, lock};
use super::pointers::{input, optional_output, optional_outputs, output};
use super::status::guard;
use crate::model::Part;
use crate::{Boundary, Cell, Domain, Fluid, Result};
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

/// Runs one call on a domain, which is locked meanwhile, and gives its status.
pub(super) unsafe fn with_domain(
    domain: *const osk_domain,
    work: impl FnOnce(&mut Domain) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    let held = || unsafe { lock(domain) };
    guard(|| {
        let mut domain = held()?;
        let before = domain.census();
        work(&mut domain)?;
        domain.note_batches(before);
        Ok(())
    })
}

fn handle(domain: Domain) -> *mut osk_domain {
    create(Mutex::new(domain))
}

/// Frees a domain. A domain that a call is using is left alone.
///
/// @param[in] domain (handle; freed; may be NULL) The domain, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_destroy(domain: *mut osk_domain) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy_idle(domain) }
}

/// Creates a domain that holds only a Newtonian liquid.
///
/// @param[in] boundary (integer) Whether there is a wall, as an OSK_BOUNDARY_ constant.
/// @param[in] lx (real; length) The side of the periodic box along x. If both sides are infinite, the plane
///     has no periodic images.
/// @param[in] ly (real; length) The side of the periodic box along y.
/// @param[in] viscosity (real; mass/(length time)) The liquid's dynamic viscosity.
/// @param[in] density (real; mass/length^3) The liquid's density.
/// @param[out] out (handle; free it with osk_domain_destroy) The new domain.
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
            let cell = Cell::new(Boundary::from_code(boundary)?, lx, ly)?;
            let fluid = Fluid::new(viscosity, density)?;
            out.set(handle(Domain::new(cell, fluid)));
            Ok(())
        })
    }
}

/// Creates an independent copy of a domain, with the same settings and callbacks.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] out (handle; free it with osk_domain_destroy) The copy.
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
///
/// @param[in,out] domain (handle; borrowed) The domain.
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

/// Counts one kind of part in a domain.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] what (integer) The kind to count, as an OSK_COUNT_ constant.
/// @param[out] count (integer; caller's) The number of such parts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_domain_count(domain: *const osk_domain, what: i32, count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let found = domain.count(Part::from_code(what)?);
            output("count", count, 1)?.set(found as i64);
            Ok(())
        })
    }
}

/// Warns if a part is the first of several that one call added. The bindings call this where a single index or value
/// may have been meant for them all. It changes nothing.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] what (integer) The kind of part, as an OSK_COUNT_ constant.
/// @param[in] part (index) The part that is about to be taken alone. One that does not exist gives no warning.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_doubt_single(domain: *const osk_domain, what: i32, part: i64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe {
        with_domain(domain, |domain| {
            let kind = Part::from_code(what)?;
            if let Ok(index) = usize::try_from(part) {
                domain.doubt_single(kind, index);
            }
            Ok(())
        })
    }
}

/// Reads the boundary and the sides of the box.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] boundary (integer; caller's; may be NULL) Whether there is a wall, as an OSK_BOUNDARY_
///     constant.
/// @param[out] lx (real; length; caller's; may be NULL) The side of the periodic box along x. If both sides
///     are infinite, the plane has no periodic images.
/// @param[out] ly (real; length; caller's; may be NULL) The side of the periodic box along y.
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
            let boundary = optional_output("boundary", boundary, 1)?;
            let sides = optional_outputs(["lx", "ly"], [lx, ly], 1)?;
            boundary.set(if domain.cell().has_wall() { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN });
            sides.fill(std::iter::once(domain.cell().period().unwrap_or([f64::INFINITY; 2])));
            Ok(())
        })
    }
}

/// Changes the sides of the box, which is a rectangle along x and y. Nothing is rescaled: beads and anchors
/// stay where they are, and bonds keep their rest lengths. A body that was wrapped across the old box's edge
/// is first made whole.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] lx (real; length) The side of the periodic box along x. If both sides are infinite, the plane
///     has no periodic images.
/// @param[in] ly (real; length) The side of the periodic box along y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_box(domain: *mut osk_domain, lx: f64, ly: f64) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_domain(domain, |domain| domain.set_box(lx, ly)) }
}

/// Declares whether coordinates are unwrapped. Unwrapped ones are taken as they are, so bonds, bodies,
/// networks and modes guess no periodic image and may be of any length. The choice also holds for what was
/// added before, and a relaxed bond stays relaxed.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] unwrapped (flag) Whether the coordinates are unwrapped. By default they are not, and may be
///     wrapped into the box.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_unwrapped(domain: *mut osk_domain, unwrapped: i32) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_domain(domain, |domain| domain.set_unwrapped(unwrapped != 0)) }
}

/// Sets the velocity at which the wall oscillates in its own plane.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] velocity (complex[2]; length/time; copied) The phasors along x and y, which are 1 and 0 by
///     default. Zeros hold the wall still.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_wall_velocity(domain: *mut osk_domain, velocity: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_wall_velocity(input("velocity", velocity, 1)?[0])) }
}

/// Sets how densely copies of the structure cover an unbounded plane. This turns a load into an impedance, in
/// the dilute limit.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] number_density (real; 1/length^2) The number of copies per unit area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_number_density(domain: *mut osk_domain, number_density: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_number_density(number_density)) }
}
