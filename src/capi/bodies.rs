//! Rigid bodies and what holds them.

use super::bonds::new_bonds;
use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::{arg, element};
use crate::{Contact, Linker, Motion};

/// Makes beads[n] move as one body. `motion` is an OSK_MOTION_ constant; `body` gets its index.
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
            let (beads, body) = (input("beads", beads, n)?, index_output("body", body)?);
            body.set(domain.add_rigid_body(
                &gather(n, |i| index(element("beads", i), beads[i]))?,
                Motion::from_code(motion)?,
            )? as i64);
            Ok(())
        })
    }
}

/// Moves a whole body by displacement[3]. Its bonds keep their rest lengths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_move_body(domain: *mut osk_domain, body: i64, displacement: *const f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.move_body(index(arg("body"), body)?, input("displacement", displacement, 1)?[0])
        })
    }
}

/// Turns a whole body about the direction of rotation[3], by its length in radians and the right-hand
/// rule, around pivot[3] or, if that is NULL, its centre. Its bonds keep their rest lengths.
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

/// A body's number of beads, and their mean position real[3], to which its velocity and torque
/// refer. Either may be NULL.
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
            let (body, count, place) = (
                index(arg("body"), body)?,
                index_output("n_beads", n_beads)?,
                optional_output("centre", centre, 1)?,
            );
            place.set(domain.body_centre(body)?);
            count.set(domain.bodies()[body].beads().len() as i64);
            Ok(())
        })
    }
}

/// A body's beads[n_beads].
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

/// Adds n linkers that hold bodies[n] at the points xyz[n][3], which then move with them. They are
/// numbered with the other linkers, and the rest is as in osk_add_linkers.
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
            let (bodies, points, anchors) =
                (input("bodies", bodies, n)?, input("xyz", xyz, n)?, input("anchor_xy", anchor_xy, n)?);
            let (bonds, first) =
                (new_bonds(n, stiffness, friction, rest_length)?, index_output("first", first)?);
            let linkers = gather(n, |i| {
                let name = element("bodies", i);
                Ok(Linker::new(
                    domain.attachment_named(name, index(name, bodies[i])?, element("xyz", i), points[i])?,
                    anchors[i],
                    bonds[i],
                ))
            })?;
            first.set(domain.add_linkers(&linkers)? as i64);
            Ok(())
        })
    }
}

/// Joins free bodies[n] to the wall at the points under their centres. `stiffness` and `friction`
/// are real[n][4]: shear, normal, bending and twist. `friction` may be NULL for zeros.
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
            let (bodies, stiffness, friction) = (
                input("bodies", bodies, n)?,
                input("stiffness", stiffness, n)?,
                optional("friction", friction, n)?,
            );
            let contact = |i| {
                Ok(Contact::new(
                    index(element("bodies", i), bodies[i])?,
                    stiffness[i],
                    friction.get(i).unwrap_or_default(),
                ))
            };
            index_output("first", first)?.set(domain.add_contacts(&gather(n, contact)?)? as i64);
            Ok(())
        })
    }
}

/// Changes n contacts from `first` on. Either array may be NULL to keep what it stands for.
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
            let (first, old) = existing(domain.contacts(), first, n, "contacts")?;
            let (stiffness, friction) =
                (optional("stiffness", stiffness, n)?, optional("friction", friction, n)?);
            let contact = |i: usize| {
                Ok(Contact::new(
                    old[i].body,
                    stiffness.get(i).unwrap_or(old[i].stiffness),
                    friction.get(i).unwrap_or(old[i].friction),
                ))
            };
            let contacts = gather(n, contact)?;
            domain.set_contacts(first, &contacts)
        })
    }
}

/// The induced force and torque per unit velocity and rotation of a body: complex[6][6], translation
/// first, about its centre, with the wall at rest and all other beads free of force.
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
            output("out", out, 1)?.set(domain.body_resistance(omega, index(arg("body"), body)?)?);
            Ok(())
        })
    }
}
