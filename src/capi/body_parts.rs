//! Springs, traps and external forces on whole bodies, with beads or without.

use super::bonds::{BondArrays, new_bonds, update};
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::solution::{osk_solution, with_solution};
use crate::error::{arg, element};
use crate::{Attachment, BodySpring, BodyTrap, Model, Result, Vec3};

/// Holds `bodies[i]` at `points[i]`. The two names are those of the arguments, for a message.
fn attachment(
    model: &Model,
    [bodies_name, points_name]: [&'static str; 2],
    i: usize,
    bodies: &[i64],
    points: &[Vec3],
) -> Result<Attachment> {
    let name = element(bodies_name, i);
    model.attachment_named(name, index(name, bodies[i])?, element(points_name, i), points[i])
}

/// Adds springs between any points of two bodies. The points then move with their bodies. Body springs are
/// numbered apart from the springs between beads.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of springs to add.
/// @param[in] bodies (index[n]; copied) The body at the first end of each spring.
/// @param[in] xyz (real[n][3]; length; copied) The points at which those bodies are held, in the
///     laboratory's coordinates.
/// @param[in] partners (index[n]; copied) The body at the second end of each spring.
/// @param[in] partner_xyz (real[n][3]; length; copied) The points at which those partners are held.
/// @param[in] stiffness (real[n]; force/length; copied) The spring constants.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
///     they are zero.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
///     tension. If NULL, they are the present lengths.
/// @param[out] first (index; caller's; may be NULL) The index of the first new body spring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_body_springs(
    domain: *mut osk_domain,
    n: usize,
    bodies: *const i64,
    xyz: *const f64,
    partners: *const i64,
    partner_xyz: *const f64,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let bodies = input("bodies", bodies, n)?;
            let points = input("xyz", xyz, n)?;
            let partners = input("partners", partners, n)?;
            let partner_points = input("partner_xyz", partner_xyz, n)?;
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let first = index_output("first", first)?;
            let springs = gather(n, |i| {
                let held = attachment(domain, ["bodies", "xyz"], i, bodies, points)?;
                let other = attachment(domain, ["partners", "partner_xyz"], i, partners, partner_points)?;
                Ok(BodySpring::new([held, other], bonds[i]))
            })?;
            first.set(domain.add_body_springs(&springs)? as i64);
            Ok(())
        })
    }
}

/// Adds springs from any points of bodies to beads. They are numbered together with those of
/// osk_add_body_springs.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of springs to add.
/// @param[in] bodies (index[n]; copied) The body at the first end of each spring.
/// @param[in] xyz (real[n][3]; length; copied) The points at which those bodies are held, in the
///     laboratory's coordinates.
/// @param[in] beads (index[n]; copied) The bead at the second end of each spring.
/// @param[in] stiffness (real[n]; force/length; copied) The spring constants.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
///     they are zero.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
///     tension. If NULL, they are the present lengths.
/// @param[out] first (index; caller's; may be NULL) The index of the first new body spring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_body_bead_springs(
    domain: *mut osk_domain,
    n: usize,
    bodies: *const i64,
    xyz: *const f64,
    beads: *const i64,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let bodies = input("bodies", bodies, n)?;
            let points = input("xyz", xyz, n)?;
            let beads = input("beads", beads, n)?;
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let first = index_output("first", first)?;
            let springs = gather(n, |i| {
                let held = attachment(domain, ["bodies", "xyz"], i, bodies, points)?;
                let other = Attachment::Bead(index(element("beads", i), beads[i])?);
                Ok(BodySpring::new([held, other], bonds[i]))
            })?;
            first.set(domain.add_body_springs(&springs)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive body springs.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first body spring to change.
/// @param[in] n (integer) The number of body springs to change.
/// @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they
///     stay as they are.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
///     they stay as they are.
/// @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the springs.
///     If NULL, they stay as they are.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which they carry no tension.
///     If NULL, they stay as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_body_springs(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
    transverse_friction: *const f64,
    rest_length: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let Consecutive { first, items } = existing(domain.body_springs(), first, n, "body springs")?;
            let mut springs = gather(n, |i| Ok(items[i]))?;
            let arrays = BondArrays { stiffness, friction, transverse_friction, rest_length };
            update(springs.iter_mut().map(|spring| &mut spring.bond), arrays)?;
            domain.set_body_springs(first, &springs)
        })
    }
}

/// Reads where the ends of consecutive body springs are now.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first body spring to read.
/// @param[in] n (integer) The number of body springs to read.
/// @param[out] xyz (real[n][3]; length; caller's; may be NULL) The springs' first ends.
/// @param[out] partner_xyz (real[n][3]; length; caller's; may be NULL) The springs' second ends, in the
///     periodic images that they join.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_body_spring_ends(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    xyz: *mut f64,
    partner_xyz: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let Consecutive { items, .. } = existing(domain.body_springs(), first, n, "body springs")?;
            let ends = |spring: &BodySpring| {
                let held = domain.attachment_position(spring.ends[0]);
                [held, crate::numerics::vec3::sub(held, domain.body_spring_span(spring).vector)]
            };
            optional_outputs(["xyz", "partner_xyz"], [xyz, partner_xyz], n)?.fill(items.iter().map(ends));
            Ok(())
        })
    }
}

/// Gives the load's derivatives by the constants of consecutive body springs.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] first (index) The index of the first body spring.
/// @param[in] n (integer) The number of body springs.
/// @param[out] d_stiffness (complex[n]; time; caller's; may be NULL) The derivatives by the stiffness.
/// @param[out] d_friction (complex[n]; dimensionless; caller's; may be NULL) The derivatives by the friction
///     along the spring.
/// @param[out] d_transverse_friction (complex[n]; dimensionless; caller's; may be NULL) The derivatives by the
///     friction across the spring.
/// @param[out] d_rest_length (complex[n]; mass/(length time); caller's; may be NULL) The derivatives by the
///     rest length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_body_spring_gradient(
    solution: *const osk_solution,
    first: i64,
    n: usize,
    d_stiffness: *mut f64,
    d_friction: *mut f64,
    d_transverse_friction: *mut f64,
    d_rest_length: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let Consecutive { items, .. } =
                existing(&solution.gradient()?.body_springs, first, n, "body springs")?;
            let names = ["d_stiffness", "d_friction", "d_transverse_friction", "d_rest_length"];
            let outputs =
                optional_outputs(names, [d_stiffness, d_friction, d_transverse_friction, d_rest_length], n)?;
            outputs.fill(
                items.iter().map(|by| [by.stiffness, by.friction, by.transverse_friction, by.rest_length]),
            );
            Ok(())
        })
    }
}

/// Adds traps or cantilevers that hold bodies at their centres, and are fixed in the laboratory.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of traps to add.
/// @param[in] bodies (index[n]; copied) The body that each trap holds.
/// @param[in] stiffness (real[n][6]; force/length, times length^2 for the last three; copied) The
///     stiffnesses for translation along x, y and z, and then for rotation about them.
/// @param[in] friction (real[n][6]; mass/time, times length^2 for the last three; copied; may be NULL) The
///     holder's own frictions against the laboratory, in the same order. If NULL, they are zero.
/// @param[in] mass (real[n][6]; mass, times length^2 for the last three; copied; may be NULL) The holder's
///     own effective masses and moments of inertia. If NULL, they are zero.
/// @param[out] first (index; caller's; may be NULL) The index of the first new body trap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_body_traps(
    domain: *mut osk_domain,
    n: usize,
    bodies: *const i64,
    stiffness: *const f64,
    friction: *const f64,
    mass: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let bodies = input("bodies", bodies, n)?;
            let stiffness = input("stiffness", stiffness, n)?;
            let friction = optional("friction", friction, n)?;
            let mass = optional("mass", mass, n)?;
            let first = index_output("first", first)?;
            let traps = gather(n, |i| {
                let mut trap = BodyTrap::new(index(element("bodies", i), bodies[i])?, stiffness[i]);
                friction.update(i, &mut trap.friction);
                mass.update(i, &mut trap.mass);
                Ok(trap)
            })?;
            first.set(domain.add_body_traps(&traps)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive body traps.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first body trap to change.
/// @param[in] n (integer) The number of body traps to change.
/// @param[in] stiffness (real[n][6]; force/length, times length^2 for the last three; copied; may be NULL)
///     The stiffnesses for translation along x, y and z, and then for rotation about them. If NULL, they
///     stay as they are.
/// @param[in] friction (real[n][6]; mass/time, times length^2 for the last three; copied; may be NULL) The
///     holder's own frictions against the laboratory, in the same order. If NULL, they stay as they are.
/// @param[in] mass (real[n][6]; mass, times length^2 for the last three; copied; may be NULL) The holder's
///     own effective masses and moments of inertia. If NULL, they stay as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_body_traps(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
    mass: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let Consecutive { first, items } = existing(domain.body_traps(), first, n, "body traps")?;
            let stiffness = optional("stiffness", stiffness, n)?;
            let friction = optional("friction", friction, n)?;
            let mass = optional("mass", mass, n)?;
            let traps = gather(n, |i| {
                let mut trap = items[i];
                stiffness.update(i, &mut trap.stiffness);
                friction.update(i, &mut trap.friction);
                mass.update(i, &mut trap.mass);
                Ok(trap)
            })?;
            domain.set_body_traps(first, &traps)
        })
    }
}

/// Sets the external oscillating forces and torques on consecutive bodies.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first body to change.
/// @param[in] n (integer) The number of bodies to change.
/// @param[in] forces (complex[n][3]; force; copied; may be NULL) The phasors of the forces at their centres.
///     If NULL, they are zero.
/// @param[in] torques (complex[n][3]; force length; copied; may be NULL) The phasors of the torques. If
///     NULL, they are zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_body_forces(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    forces: *const f64,
    torques: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let forces = optional("forces", forces, n)?;
            let torques = optional("torques", torques, n)?;
            let loads = gather(n, |i| Ok([forces.get(i), torques.get(i)].map(Option::unwrap_or_default)))?;
            domain.set_body_forces(index(arg("first"), first)?, &loads)
        })
    }
}
