//! Shapes made of many beads.

use super::constants::{Coded, OSK_CONSTRUCTION_CALIBRATED};
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::status::guard;
use crate::error::{arg, element};
use crate::numerics::vec3::AXES;
use crate::{Bead, Bond, Construction, Members, Motion, Result, Solid, Sphere, place_discs};

unsafe fn sphere(
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    construction: i32,
) -> Result<Sphere> {
    // SAFETY: the caller vouches for the pointer.
    let centre = unsafe { input("centre", centre, 1) }?[0];
    Ok(Sphere::new(centre, radius, density, index(arg("level"), level.into())?)
        .with_construction(Construction::from_code(construction)?))
}

fn listed(Members { beads, springs }: Members) -> [i64; 4] {
    [beads.start, beads.len(), springs.start, springs.len()].map(|number| number as i64)
}

/// Adds a rigid sphere with the true radius, mass and moment of inertia. `level` runs from 1 to 10:
/// 13, 55, 147, 309, 561 ... beads, which osk_get_body_beads lists. `motion` is an OSK_MOTION_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_sphere(
    domain: *mut osk_domain,
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the contract is the same.
    unsafe {
        osk_add_icosphere(domain, centre, radius, density, level, OSK_CONSTRUCTION_CALIBRATED, motion, body)
    }
}

/// As osk_add_sphere, by any OSK_CONSTRUCTION_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_icosphere(
    domain: *mut osk_domain,
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    construction: i32,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let sphere = sphere(centre, radius, density, level, construction)?;
            index_output("body", body)?.set(domain.add_sphere(&sphere, Motion::from_code(motion)?)? as i64);
            Ok(())
        })
    }
}

/// Adds a sphere whose beads are joined to their neighbours by relaxed springs. `members`, which may
/// be NULL, gets the first bead, the number of beads, the first spring and the number of springs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_elastic_sphere(
    domain: *mut osk_domain,
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    construction: i32,
    stiffness: f64,
    friction: f64,
    members: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let sphere = sphere(centre, radius, density, level, construction)?;
            optional_output("members", members, 1)?
                .set(listed(domain.add_elastic_sphere(&sphere, Bond::new(stiffness, friction))?));
            Ok(())
        })
    }
}

/// As osk_add_sphere, for the part of the sphere above the wall: a hemisphere if the centre has z = 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_truncated_sphere(
    domain: *mut osk_domain,
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let sphere = sphere(centre, radius, density, level, OSK_CONSTRUCTION_CALIBRATED)?;
            index_output("body", body)?
                .set(domain.add_truncated_sphere(&sphere, Motion::from_code(motion)?)? as i64);
            Ok(())
        })
    }
}

/// Adds a rigid ellipsoid with semi_axes[3] along the perpendicular directions axes[3][3], or along
/// x, y and z if that is NULL. Its beads are those of a sphere of this level and its smallest radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_ellipsoid(
    domain: *mut osk_domain,
    centre: *const f64,
    semi_axes: *const f64,
    axes: *const f64,
    density: f64,
    level: i32,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let axes = optional("axes", axes, 1)?.get(0).unwrap_or(AXES);
            let solid =
                Solid::ellipsoid(input("centre", centre, 1)?[0], input("semi_axes", semi_axes, 1)?[0], axes)?;
            index_output("body", body)?.set(domain.add_solid(
                &solid,
                density,
                index(arg("level"), level.into())?,
                Motion::from_code(motion)?,
            )? as i64);
            Ok(())
        })
    }
}

/// Adds a rigid cylinder from start[3] to end[3], with a hemisphere added at each. Its beads are
/// those of a sphere of this level and radius.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_rod(
    domain: *mut osk_domain,
    start: *const f64,
    end: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let solid = Solid::rod(input("start", start, 1)?[0], input("end", end, 1)?[0], radius)?;
            index_output("body", body)?.set(domain.add_solid(
                &solid,
                density,
                index(arg("level"), level.into())?,
                Motion::from_code(motion)?,
            )? as i64);
            Ok(())
        })
    }
}

/// Adds n equal beads from start[3] to end[3], each joined to the next by a relaxed spring. `members`
/// is as in osk_add_elastic_sphere.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_chain(
    domain: *mut osk_domain,
    start: *const f64,
    end: *const f64,
    n: usize,
    radius: f64,
    excess_mass: f64,
    stiffness: f64,
    friction: f64,
    members: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, end) =
                (Bead::new(input("start", start, 1)?[0], radius, excess_mass), input("end", end, 1)?[0]);
            optional_output("members", members, 1)?.set(listed(domain.add_chain(
                first,
                end,
                n,
                Bond::new(stiffness, friction),
            )?));
            Ok(())
        })
    }
}

/// Joins every two of beads[n] that are within `cutoff` by a relaxed spring. `first` and `count`,
/// which may be NULL, get the first new spring and their number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_network(
    domain: *mut osk_domain,
    n: usize,
    beads: *const i64,
    cutoff: f64,
    stiffness: f64,
    friction: f64,
    first: *mut i64,
    count: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (beads, first, count) =
                (input("beads", beads, n)?, index_output("first", first)?, index_output("count", count)?);
            let springs = domain.add_network(
                &gather(n, |i| index(element("beads", i), beads[i]))?,
                cutoff,
                Bond::new(stiffness, friction),
            )?;
            first.set(springs.start as i64);
            count.set(springs.len() as i64);
            Ok(())
        })
    }
}

/// Random centres xy[n][2] of discs that do not overlap in a periodic box, up to a coverage of 0.5.
/// One seed always gives the same centres.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_place_discs(
    lx: f64,
    ly: f64,
    radius: f64,
    n: usize,
    seed: u64,
    xy: *mut f64,
) -> i32 {
    guard(|| {
        // SAFETY: the caller vouches for the pointer.
        unsafe { output("xy", xy, n) }?.fill(place_discs(lx, ly, radius, n, seed)?);
        Ok(())
    })
}
