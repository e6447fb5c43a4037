//! Shapes made of many beads.

use super::constants::{Coded, OSK_CONSTRUCTION_CALIBRATED};
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::status::guard;
use crate::error::arg;
use crate::numerics::vec3::AXES;
use crate::{Bead, Bond, Construction, Domain, Members, Motion, Result, Solid, Sphere, place_discs};

unsafe fn sphere(
    centre: *const f64,
    radius: f64,
    density: f64,
    level: i32,
    construction: i32,
) -> Result<Sphere> {
    // SAFETY: the caller vouches for the pointer.
    let centre = unsafe { input("centre", centre, 1) }?[0];
    let level = index(arg("level"), level.into())?;
    let construction = Construction::from_code(construction)?;
    Ok(Sphere::new(centre, radius, density, level).with_construction(construction))
}

/// Fills a solid with beads, and writes the index of the new body.
fn add_solid(
    domain: &mut Domain,
    solid: &Solid,
    density: f64,
    level: i32,
    motion: i32,
    body: Output<i64>,
) -> Result<()> {
    let level = index(arg("level"), level.into())?;
    let motion = Motion::from_code(motion)?;
    body.set(domain.add_solid(solid, density, level, motion)? as i64);
    Ok(())
}

/// The new beads and springs, as C's `members` array lists them.
fn listed(Members { beads, springs }: Members) -> [i64; 4] {
    [beads.start, beads.len(), springs.start, springs.len()].map(|number| number as i64)
}

/// Adds a rigid sphere of beads that has the true sphere's radius, mass and moment of inertia.
/// osk_get_body_beads lists its beads.
/// For a whole sphere, osk_add_exact_sphere is faster and more accurate.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The sphere's centre.
/// @param[in] radius (real; length) The sphere's radius.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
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

/// Adds a rigid sphere as osk_add_sphere does, but with a choice of how it is built.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The sphere's centre.
/// @param[in] radius (real; length) The sphere's radius.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] construction (integer) How the beads are laid out, as an OSK_CONSTRUCTION_ constant.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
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
            let body = index_output("body", body)?;
            let motion = Motion::from_code(motion)?;
            body.set(domain.add_sphere(&sphere, motion)? as i64);
            Ok(())
        })
    }
}

/// Adds a sphere whose beads are joined to their neighbours by relaxed springs.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The sphere's centre.
/// @param[in] radius (real; length) The sphere's radius.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] construction (integer) How the beads are laid out, as an OSK_CONSTRUCTION_ constant.
/// @param[in] stiffness (real; force/length) The spring constant of every spring.
/// @param[in] friction (real; mass/time) The friction along every spring.
/// @param[out] members (integer[4]; caller's; may be NULL) The index of the first new bead, the number of new
///     beads, the index of the first new spring and the number of new springs.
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
            let members = optional_output("members", members, 1)?;
            let bond = Bond::new(stiffness, friction);
            members.set(listed(domain.add_elastic_sphere(&sphere, bond)?));
            Ok(())
        })
    }
}

/// Adds the part of a rigid sphere that lies above the wall. A centre at z = 0 gives a hemisphere.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The sphere's centre.
/// @param[in] radius (real; length) The whole sphere's radius.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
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
            let body = index_output("body", body)?;
            let motion = Motion::from_code(motion)?;
            body.set(domain.add_truncated_sphere(&sphere, motion)? as i64);
            Ok(())
        })
    }
}

/// Adds a rigid ellipsoid. Its beads are as large as those of a sphere with the same level and the
/// ellipsoid's smallest radius.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The ellipsoid's centre.
/// @param[in] semi_axes (real[3]; length; copied) The lengths of the three semi-axes.
/// @param[in] axes (real[3][3]; any unit; copied; may be NULL) The directions of the three semi-axes, one
///     vector after another. They must be perpendicular. If NULL, they are x, y and z.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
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
            let centre = input("centre", centre, 1)?[0];
            let semi_axes = input("semi_axes", semi_axes, 1)?[0];
            let solid = Solid::ellipsoid(centre, semi_axes, axes)?;
            add_solid(domain, &solid, density, level, motion, index_output("body", body)?)
        })
    }
}

/// Adds a rigid cylinder with a hemisphere added at each end. Its beads are as large as those of a sphere
/// with the same level and radius.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] start (real[3]; length; copied) The centre of the first hemisphere.
/// @param[in] end (real[3]; length; copied) The centre of the second hemisphere.
/// @param[in] radius (real; length) The rod's radius.
/// @param[in] density (real; mass/length^3) The solid's own density.
/// @param[in] level (integer) The resolution, from 1 to 10. A sphere of level 1, 2, 3, 4 or 5 has 13, 55,
///     147, 309 or 561 beads.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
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
            let start = input("start", start, 1)?[0];
            let end = input("end", end, 1)?[0];
            let solid = Solid::rod(start, end, radius)?;
            add_solid(domain, &solid, density, level, motion, index_output("body", body)?)
        })
    }
}

/// Adds a straight chain of equal, evenly spaced beads, each joined to the next by a relaxed spring.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] start (real[3]; length; copied) The centre of the first bead.
/// @param[in] end (real[3]; length; copied) The centre of the last bead.
/// @param[in] n (integer) The number of beads, which is at least 2.
/// @param[in] radius (real; length) The hydrodynamic radius of every bead.
/// @param[in] excess_mass (real; mass) Each bead's mass less that of the liquid that it displaces.
/// @param[in] stiffness (real; force/length) The spring constant of every spring.
/// @param[in] friction (real; mass/time) The friction along every spring.
/// @param[out] members (integer[4]; caller's; may be NULL) The index of the first new bead, the number of new
///     beads, the index of the first new spring and the number of new springs.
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
            let first = Bead::new(input("start", start, 1)?[0], radius, excess_mass);
            let end = input("end", end, 1)?[0];
            let members = optional_output("members", members, 1)?;
            let bond = Bond::new(stiffness, friction);
            members.set(listed(domain.add_chain(first, end, n, bond)?));
            Ok(())
        })
    }
}

/// Makes an elastic network of existing beads, by joining every two that are close enough with a relaxed
/// spring.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of beads in the network.
/// @param[in] beads (index[n]; copied) The beads that form the network.
/// @param[in] cutoff (real; length) The greatest distance at which two beads are joined.
/// @param[in] stiffness (real; force/length) The spring constant of every spring.
/// @param[in] friction (real; mass/time) The friction along every spring.
/// @param[out] first (index; caller's; may be NULL) The index of the first new spring.
/// @param[out] count (integer; caller's; may be NULL) The number of new springs.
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
            let beads = input("beads", beads, n)?;
            let first = index_output("first", first)?;
            let count = index_output("count", count)?;
            let springs =
                domain.add_network(&indices("beads", beads)?, cutoff, Bond::new(stiffness, friction))?;
            first.set(springs.start as i64);
            count.set(springs.len() as i64);
            Ok(())
        })
    }
}

/// Places discs at random in a periodic box so that they do not overlap. They may cover up to half of its
/// area.
///
/// @param[in] lx (real; length) The side of the box along x.
/// @param[in] ly (real; length) The side of the box along y.
/// @param[in] radius (real; length) The radius of every disc.
/// @param[in] n (integer) The number of discs.
/// @param[in] seed (integer) The seed of the random numbers. One seed always gives the same centres.
/// @param[out] xy (real[n][2]; length; caller's) The discs' centres.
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
