//! Rigid bodies and what holds them.

use super::bonds::new_bonds;
use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::{arg, element};
use crate::{Contact, ContactPowerLaw, Linker, Motion};

/// Makes existing beads move as one rigid body.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of beads in the body.
/// @param[in] beads (index[n]; copied) The beads that form the body.
/// @param[in] motion (integer) How the body moves, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_rigid_body(
    domain: *mut osk_domain,
    n: usize,
    beads: *const i64,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let beads = input("beads", beads, n)?;
            let body = index_output("body", body)?;
            let beads = indices("beads", beads)?;
            let motion = Motion::from_code(motion)?;
            body.set(domain.add_rigid_body(&beads, motion)? as i64);
            Ok(())
        })
    }
}

/// Moves a whole body. Its bonds keep their rest lengths.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body.
/// @param[in] displacement (real[3]; length; copied) The vector by which the body moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_move_body(domain: *mut osk_domain, body: i64, displacement: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.move_body(index(arg("body"), body)?, input("displacement", displacement, 1)?[0])
        })
    }
}

/// Turns a whole body. Its bonds keep their rest lengths.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body.
/// @param[in] rotation (real[3]; radians; copied) The direction of this vector is the axis, and its length is
///     the angle by the right-hand rule.
/// @param[in] pivot (real[3]; length; copied; may be NULL) A point on the axis. If NULL, it is the body's
///     centre.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_turn_body(
    domain: *mut osk_domain,
    body: i64,
    rotation: *const f64,
    pivot: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let rotation = input("rotation", rotation, 1)?[0];
            domain.turn_body(index(arg("body"), body)?, rotation, optional("pivot", pivot, 1)?.get(0))
        })
    }
}

/// Reads a body's size and its centre.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body.
/// @param[out] n_beads (integer; caller's; may be NULL) The number of beads in the body.
/// @param[out] centre (real[3]; length; caller's; may be NULL) The mean position of its beads, to which its
///     velocity and torque refer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_body(
    domain: *const osk_domain,
    body: i64,
    n_beads: *mut i64,
    centre: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let body = index(arg("body"), body)?;
            let count = index_output("n_beads", n_beads)?;
            let place = optional_output("centre", centre, 1)?;
            place.set(domain.body_centre(body)?);
            count.set(domain.bodies()[body].beads().len() as i64);
            Ok(())
        })
    }
}

/// Lists the beads of a body.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body.
/// @param[in] n_beads (integer) The number of beads in the body, as osk_get_body gives it.
/// @param[out] beads (index[n_beads]; caller's) The indices of its beads.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_body_beads(
    domain: *const osk_domain,
    body: i64,
    n_beads: usize,
    beads: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let body = index(arg("body"), body)?;
            domain.check_body(arg("body"), body)?;
            let members = domain.bodies()[body].beads();
            arg("n_beads").length(n_beads, members.len(), "beads in the body")?;
            output("beads", beads, n_beads)?.fill(members.iter().map(|&bead| bead as i64));
            Ok(())
        })
    }
}

/// Adds linkers from the wall to any points of rigid bodies. The points then move with their bodies. These
/// linkers are numbered together with those of osk_add_linkers.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of linkers to add.
/// @param[in] bodies (index[n]; copied) The body that each linker holds.
/// @param[in] xyz (real[n][3]; length; copied) The points at which the bodies are held, in the laboratory's
///     coordinates.
/// @param[in] anchor_xy (real[n][2]; length; copied) The points of the wall to which the linkers are fixed.
/// @param[in] stiffness (real[n]; force/length; copied) The spring constants.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
///     they are zero.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
///     tension. If NULL, they are the present lengths.
/// @param[out] first (index; caller's; may be NULL) The index of the first new linker.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_body_linkers(
    domain: *mut osk_domain,
    n: usize,
    bodies: *const i64,
    xyz: *const f64,
    anchor_xy: *const f64,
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
            let anchors = input("anchor_xy", anchor_xy, n)?;
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let first = index_output("first", first)?;
            let linkers = gather(n, |i| {
                let name = element("bodies", i);
                let body = index(name, bodies[i])?;
                let attachment = domain.attachment_named(name, body, element("xyz", i), points[i])?;
                Ok(Linker::new(attachment, anchors[i], bonds[i]))
            })?;
            first.set(domain.add_linkers(&linkers)? as i64);
            Ok(())
        })
    }
}

/// Joins free bodies to the wall, at the points under their centres. Each contact resists four motions:
/// shear, normal displacement, bending and twist.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of contacts to add.
/// @param[in] bodies (index[n]; copied) The body of each contact.
/// @param[in] stiffness (real[n][4]; force/length, times length^2 for the last two; copied) The shear,
///     normal, bending and twist stiffnesses. The last two are torques per angle. An infinite one is rigid.
/// @param[in] friction (real[n][4]; mass/time, times length^2 for the last two; copied; may be NULL) The
///     frictions, in the same order. If NULL, they are zero.
/// @param[out] first (index; caller's; may be NULL) The index of the first new contact.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_contacts(
    domain: *mut osk_domain,
    n: usize,
    bodies: *const i64,
    stiffness: *const f64,
    friction: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let bodies = input("bodies", bodies, n)?;
            let stiffness = input("stiffness", stiffness, n)?;
            let friction = optional("friction", friction, n)?;
            let first = index_output("first", first)?;
            let contacts = gather(n, |i| {
                let body = index(element("bodies", i), bodies[i])?;
                Ok(Contact::new(body, stiffness[i], friction.get(i).unwrap_or_default()))
            })?;
            first.set(domain.add_contacts(&contacts)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive contacts.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first contact to change.
/// @param[in] n (integer) The number of contacts to change.
/// @param[in] stiffness (real[n][4]; force/length, times length^2 for the last two; copied; may be NULL) The
///     shear, normal, bending and twist stiffnesses. If NULL, they stay as they are.
/// @param[in] friction (real[n][4]; mass/time, times length^2 for the last two; copied; may be NULL) The
///     frictions, in the same order. If NULL, they stay as they are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_contacts(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let Consecutive { first, items: old } = existing(domain.contacts(), first, n, "contacts")?;
            let stiffness = optional("stiffness", stiffness, n)?;
            let friction = optional("friction", friction, n)?;
            let contacts = gather(n, |i| {
                let mut contact = old[i];
                stiffness.update(i, &mut contact.stiffness);
                friction.update(i, &mut contact.friction);
                Ok(contact)
            })?;
            domain.set_contacts(first, &contacts)
        })
    }
}

/// Makes each stiffness k of consecutive contacts a power law with a constant loss angle phi, which is
/// k (-i omega/omega_ref)^(2 phi/pi). The stiffness is then its size at omega_ref, and the friction acts beside it.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first contact to change.
/// @param[in] n (integer) The number of contacts to change.
/// @param[in] omega (real; 1/time) The angular frequency omega_ref.
/// @param[in] loss_angle (real[n][4]; radians; copied) For shear, normal displacement, bending and twist. It is 0
///     for a plain spring, and pi/2 for a damper.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_contact_power_law(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    omega: f64,
    loss_angle: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let Consecutive { first, items: old } = existing(domain.contacts(), first, n, "contacts")?;
            let loss_angle: &[[f64; 4]] = input("loss_angle", loss_angle, n)?;
            let contacts = gather(n, |i| {
                Ok(Contact { power_law: Some(ContactPowerLaw::new(omega, loss_angle[i])), ..old[i] })
            })?;
            domain.set_contacts(first, &contacts)
        })
    }
}

/// Computes the force and torque that a body exerts on the liquid per unit velocity and angular velocity,
/// about its centre. The wall is at rest, and all else is free of force. An exact sphere counts as rigid and free.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] body (index) The index of the body.
/// @param[out] out (complex[6][6]; mass/time, times length for each index that is a rotation; caller's) The
///     resistance matrix. The three translations come before the three rotations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_body_resistance(
    domain: *mut osk_domain,
    omega: f64,
    body: i64,
    out: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let out = output("out", out, 1)?;
            let body = index(arg("body"), body)?;
            out.set(domain.body_resistance(omega, body)?);
            Ok(())
        })
    }
}
