//! Springs, linkers and traps.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::element;
use crate::{Attachment, Bond, Linker, Result, Spring, Trap};

/// The constants of new bonds.
pub(super) unsafe fn new_bonds(
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
) -> Result<Vec<Bond>> {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        let mut bonds = gather(input::<f64, _>("stiffness", stiffness, n)?.len(), |_| Ok(Bond::default()))?;
        update(bonds.iter_mut(), [stiffness, friction, std::ptr::null(), rest_length])?;
        Ok(bonds)
    }
}

/// Overwrites the constants whose arrays are not NULL.
unsafe fn update<'a>(
    bonds: impl ExactSizeIterator<Item = &'a mut Bond>,
    arrays: [*const f64; 4],
) -> Result<()> {
    let (n, names) = (bonds.len(), ["stiffness", "friction", "transverse_friction", "rest_length"]);
    // SAFETY: the caller vouches for the pointers.
    let arrays = gather(4, |c| unsafe { optional::<f64, _>(names[c], arrays[c], n) })?;
    for (i, bond) in bonds.enumerate() {
        arrays[0].update(i, &mut bond.stiffness);
        arrays[1].update(i, &mut bond.friction);
        arrays[2].update(i, &mut bond.transverse_friction);
        bond.rest_length = arrays[3].get(i).or(bond.rest_length);
    }
    Ok(())
}

/// Adds n springs between the beads pairs[n][2], by the nearest image. `friction` acts along the
/// spring and may be NULL for zeros; `rest_length` may be NULL for the present lengths.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_springs(
    domain: *mut osk_domain,
    n: usize,
    pairs: *const i64,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (pairs, first) = (input::<[i64; 2], _>("pairs", pairs, n)?, index_output("first", first)?);
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let bead = |i: usize, end: usize| index(element("pairs", i), pairs[i][end]);
            first.set(
                domain.add_springs(&gather(n, |i| Ok(Spring::new([bead(i, 0)?, bead(i, 1)?], bonds[i])))?)?
                    as i64,
            );
            Ok(())
        })
    }
}

/// Changes n springs from `first` on. Each array is real[n], or NULL to keep that constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_springs(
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
            let (first, springs) = existing(domain.springs(), first, n, "springs")?;
            let mut springs = springs.to_vec();
            update(
                springs.iter_mut().map(|spring| &mut spring.bond),
                [stiffness, friction, transverse_friction, rest_length],
            )?;
            domain.set_springs(first, &springs)
        })
    }
}

/// Reads the beads of n springs from `first` on: pairs[n][2].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_spring_pairs(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    pairs: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (_, springs) = existing(domain.springs(), first, n, "springs")?;
            output("pairs", pairs, n)?
                .fill(springs.iter().map(|spring| spring.beads.map(|bead| bead as i64)));
            Ok(())
        })
    }
}

/// Reads the vectors[n][3] from the second bead to the first of n springs from `first` on, by the periodic
/// images that they join.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_spring_vectors(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    vectors: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, _) = existing(domain.springs(), first, n, "springs")?;
            output("vectors", vectors, n)?.fill(gather(n, |i| domain.spring_vector(first + i))?);
            Ok(())
        })
    }
}

/// Reads the vectors[n][3] from the anchor to the structure of n linkers from `first` on, by the periodic
/// images that they join.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_linker_vectors(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    vectors: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, _) = existing(domain.linkers(), first, n, "linkers")?;
            output("vectors", vectors, n)?.fill(gather(n, |i| domain.linker_vector(first + i))?);
            Ok(())
        })
    }
}

/// Adds n linkers from beads[n] to the points anchor_xy[n][2] of the wall. The constants are as in
/// osk_add_springs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_linkers(
    domain: *mut osk_domain,
    n: usize,
    beads: *const i64,
    anchor_xy: *const f64,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (beads, anchors, first) =
                (input("beads", beads, n)?, input("anchor_xy", anchor_xy, n)?, index_output("first", first)?);
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let linker = |i| {
                Ok(Linker::new(Attachment::Bead(index(element("beads", i), beads[i])?), anchors[i], bonds[i]))
            };
            first.set(domain.add_linkers(&gather(n, linker)?)? as i64);
            Ok(())
        })
    }
}

/// Reads the ends of n linkers from `first` on: xyz real[n][3] on the structure, and anchor_xy real[n][2]
/// on the wall. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_linker_ends(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    xyz: *mut f64,
    anchor_xy: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (_, linkers) = existing(domain.linkers(), first, n, "linkers")?;
            let (ends, anchors) =
                (optional_output("xyz", xyz, n)?, optional_output("anchor_xy", anchor_xy, n)?);
            ends.fill(linkers.iter().map(|linker| domain.attachment_position(linker.attachment)));
            anchors.fill(linkers.iter().map(|linker| linker.anchor));
            Ok(())
        })
    }
}

/// Changes n linkers from `first` on. Any array may be NULL to keep what it stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_linkers(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    anchor_xy: *const f64,
    stiffness: *const f64,
    friction: *const f64,
    transverse_friction: *const f64,
    rest_length: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, linkers) = existing(domain.linkers(), first, n, "linkers")?;
            let (mut linkers, anchors) = (linkers.to_vec(), optional("anchor_xy", anchor_xy, n)?);
            linkers.iter_mut().enumerate().for_each(|(i, linker)| anchors.update(i, &mut linker.anchor));
            update(
                linkers.iter_mut().map(|linker| &mut linker.bond),
                [stiffness, friction, transverse_friction, rest_length],
            )?;
            domain.set_linkers(first, &linkers)
        })
    }
}

/// Sets the rest length of every spring and linker to its present length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_relax_bonds(domain: *mut osk_domain) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.relax_bonds();
            Ok(())
        })
    }
}

/// Adds n harmonic traps, fixed in the laboratory, on beads[n]: stiffness_xyz real[n][3].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_traps(
    domain: *mut osk_domain,
    n: usize,
    beads: *const i64,
    stiffness_xyz: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (beads, stiffness, first) = (
                input("beads", beads, n)?,
                input("stiffness_xyz", stiffness_xyz, n)?,
                index_output("first", first)?,
            );
            first.set(domain.add_traps(&gather(n, |i| {
                Ok(Trap::new(index(element("beads", i), beads[i])?, stiffness[i]))
            })?)? as i64);
            Ok(())
        })
    }
}

/// Changes n traps from `first` on. A trap that is a cantilever may have its own friction against the
/// laboratory and its own effective mass. Each array is real[n][3], or NULL to keep what it stands for.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_traps(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    stiffness_xyz: *const f64,
    friction_xyz: *const f64,
    mass_xyz: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (first, traps) = existing(domain.traps(), first, n, "traps")?;
            let (mut traps, stiffness) = (traps.to_vec(), optional("stiffness_xyz", stiffness_xyz, n)?);
            let (friction, mass) =
                (optional("friction_xyz", friction_xyz, n)?, optional("mass_xyz", mass_xyz, n)?);
            for (i, trap) in traps.iter_mut().enumerate() {
                stiffness.update(i, &mut trap.stiffness);
                friction.update(i, &mut trap.friction);
                mass.update(i, &mut trap.mass);
            }
            domain.set_traps(first, &traps)
        })
    }
}
