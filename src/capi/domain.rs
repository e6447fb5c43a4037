//! The domain handle: its life, and its use by one call at a time.

use super::constants::*;
use super::handles::{Handle, create, destroy, lock};
use super::pointers::{optional_output, optional_outputs, output};
use super::status::{Outcome, guard};
use crate::{Boundary, Cell, Domain, Error, Fluid, Result};
use std::sync::Mutex;

/// A liquid, its boundary, a structure and the settings for solving them.
#[allow(non_camel_case_types)]
pub struct osk_domain {
    _opaque: [u8; 0],
}

impl Handle for osk_domain {
    type Content = Mutex<DomainState>;
    const NAME: &str = "domain";
    const TAG: [u8; 8] = *b"oskdomai";
}

pub(super) struct DomainState {
    pub domain: Domain,
    /// The residual and products of the last solve that converged or gave up.
    pub last_solve: Option<(f64, usize)>,
}

pub(super) unsafe fn with_state(
    domain: *const osk_domain,
    work: impl FnOnce(&mut DomainState) -> Outcome,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| work(&mut *unsafe { lock(domain) }?))
}

pub(super) unsafe fn with_domain(
    domain: *const osk_domain,
    work: impl FnOnce(&mut Domain) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    unsafe { with_state(domain, |state| Ok(work(&mut state.domain)?)) }
}

fn handle(domain: Domain) -> *mut osk_domain {
    create(Mutex::new(DomainState { domain, last_solve: None }))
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

/// The boundary and the sides that the domain was created with. Any output may be NULL.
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

/// Replaces the liquid's viscosity by the complex eta' + i eta'' = (G'' + i G')/omega, at every
/// frequency. The loss tangent eta'/eta'' must be at least 0.1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_complex_viscosity(domain: *mut osk_domain, viscosity: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let fluid = Fluid::viscoelastic(
                super::pointers::input("viscosity", viscosity, 1)?[0],
                domain.fluid().density(),
            )?;
            domain.set_fluid(fluid);
            Ok(())
        })
    }
}
