//! Springs, linkers and traps.

use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::element;
use crate::{Attachment, Bond, Linker, Result, Spring, Trap};

/// The host's arrays of bond constants, any of which may be NULL.
pub(super) struct BondArrays {
    pub stiffness: *const f64,
    pub friction: *const f64,
    pub transverse_friction: *const f64,
    pub rest_length: *const f64,
}

/// The constants of new bonds.
pub(super) unsafe fn new_bonds(
    n: usize,
    stiffness: *const f64,
    friction: *const f64,
    rest_length: *const f64,
) -> Result<Vec<Bond>> {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        // Unlike the other constants, the stiffness is required.
        input::<f64, _>("stiffness", stiffness, n)?;
        let mut bonds = gather(n, |_| Ok(Bond::default()))?;
        let arrays = BondArrays { stiffness, friction, transverse_friction: std::ptr::null(), rest_length };
        update(bonds.iter_mut(), arrays)?;
        Ok(bonds)
    }
}

/// Overwrites the constants whose arrays are not NULL.
pub(super) unsafe fn update<'a>(
    bonds: impl ExactSizeIterator<Item = &'a mut Bond>,
    arrays: BondArrays,
) -> Result<()> {
    let n = bonds.len();
    // SAFETY: the caller vouches for the pointers.
    let read = |name, pointer| unsafe { optional::<f64, f64>(name, pointer, n) };
    let stiffness = read("stiffness", arrays.stiffness)?;
    let friction = read("friction", arrays.friction)?;
    let transverse_friction = read("transverse_friction", arrays.transverse_friction)?;
    let rest_length = read("rest_length", arrays.rest_length)?;
    for (i, bond) in bonds.enumerate() {
        stiffness.update(i, &mut bond.stiffness);
        friction.update(i, &mut bond.friction);
        transverse_friction.update(i, &mut bond.transverse_friction);
        bond.rest_length = rest_length.get(i).or(bond.rest_length);
    }
    Ok(())
}

/// Adds springs between beads. In a periodic box, a spring joins the nearest images of its beads, unless
/// osk_set_unwrapped says otherwise.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of springs to add.
/// @param[in] pairs (index[n][2]; copied) The two beads of each spring.
/// @param[in] stiffness (real[n]; force/length; copied) The spring constants.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
///     they are zero.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
///     tension. If NULL, they are the present lengths.
/// @param[out] first (index; caller's; may be NULL) The index of the first new spring.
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
            let pairs = input::<[i64; 2], _>("pairs", pairs, n)?;
            let first = index_output("first", first)?;
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let bead = |i: usize, end: usize| index(element("pairs", i), pairs[i][end]);
            let springs = gather(n, |i| Ok(Spring::new([bead(i, 0)?, bead(i, 1)?], bonds[i])))?;
            first.set(domain.add_springs(&springs)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive springs.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first spring to change.
/// @param[in] n (integer) The number of springs to change.
/// @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they stay
///     as they are.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the springs. If NULL,
///     they stay as they are.
/// @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the springs.
///     If NULL, they stay as they are.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the springs carry no
///     tension. If NULL, they stay as they are.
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
            let Consecutive { first, items: springs } = existing(domain.springs(), first, n, "springs")?;
            let mut springs = springs.to_vec();
            update(
                springs.iter_mut().map(|spring| &mut spring.bond),
                BondArrays { stiffness, friction, transverse_friction, rest_length },
            )?;
            domain.set_springs(first, &springs)
        })
    }
}

/// Reads which beads consecutive springs join.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first spring to read.
/// @param[in] n (integer) The number of springs to read.
/// @param[out] pairs (index[n][2]; caller's) The two beads of each spring.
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
            let springs = existing(domain.springs(), first, n, "springs")?.items;
            output("pairs", pairs, n)?
                .fill(springs.iter().map(|spring| spring.beads.map(|bead| bead as i64)));
            Ok(())
        })
    }
}

/// Reads the vectors along consecutive springs, between the periodic images that they really join.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first spring to read.
/// @param[in] n (integer) The number of springs to read.
/// @param[out] vectors (real[n][3]; length; caller's) The vector from each spring's second bead to its first.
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
            let first = existing(domain.springs(), first, n, "springs")?.first;
            output("vectors", vectors, n)?.fill(gather(n, |i| domain.spring_vector(first + i))?);
            Ok(())
        })
    }
}

/// Reads the vectors along consecutive linkers, between the periodic images that they really join.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first linker to read.
/// @param[in] n (integer) The number of linkers to read.
/// @param[out] vectors (real[n][3]; length; caller's) The vector from each linker's anchor to the point that
///     it holds.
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
            let first = existing(domain.linkers(), first, n, "linkers")?.first;
            output("vectors", vectors, n)?.fill(gather(n, |i| domain.linker_vector(first + i))?);
            Ok(())
        })
    }
}

/// Adds linkers, which are springs from beads to points of the wall.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of linkers to add.
/// @param[in] beads (index[n]; copied) The bead that each linker holds.
/// @param[in] anchor_xy (real[n][2]; length; copied) The points of the wall to which the linkers are fixed.
/// @param[in] stiffness (real[n]; force/length; copied) The spring constants.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
///     they are zero.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the bonds carry no
///     tension. If NULL, they are the present lengths.
/// @param[out] first (index; caller's; may be NULL) The index of the first new linker.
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
            let beads = input("beads", beads, n)?;
            let anchors = input("anchor_xy", anchor_xy, n)?;
            let first = index_output("first", first)?;
            let bonds = new_bonds(n, stiffness, friction, rest_length)?;
            let linkers = gather(n, |i| {
                let bead = index(element("beads", i), beads[i])?;
                Ok(Linker::new(Attachment::Bead(bead), anchors[i], bonds[i]))
            })?;
            first.set(domain.add_linkers(&linkers)? as i64);
            Ok(())
        })
    }
}

/// Reads both ends of consecutive linkers.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first linker to read.
/// @param[in] n (integer) The number of linkers to read.
/// @param[out] xyz (real[n][3]; length; caller's; may be NULL) The points of the structure that the linkers
///     hold.
/// @param[out] anchor_xy (real[n][2]; length; caller's; may be NULL) The points of the wall to which the
///     linkers are fixed.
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
            let linkers = existing(domain.linkers(), first, n, "linkers")?.items;
            let ends = optional_output("xyz", xyz, n)?;
            let anchors = optional_output("anchor_xy", anchor_xy, n)?;
            ends.fill(linkers.iter().map(|linker| domain.attachment_position(linker.attachment)));
            anchors.fill(linkers.iter().map(|linker| linker.anchor));
            Ok(())
        })
    }
}

/// Changes the anchors and constants of consecutive linkers.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first linker to change.
/// @param[in] n (integer) The number of linkers to change.
/// @param[in] anchor_xy (real[n][2]; length; copied; may be NULL) The points of the wall to which the linkers
///     are fixed. If NULL, they stay as they are.
/// @param[in] stiffness (real[n]; force/length; copied; may be NULL) The spring constants. If NULL, they stay
///     as they are.
/// @param[in] friction (real[n]; mass/time; copied; may be NULL) The frictions along the linkers. If NULL,
///     they stay as they are.
/// @param[in] transverse_friction (real[n]; mass/time; copied; may be NULL) The frictions across the linkers.
///     If NULL, they stay as they are.
/// @param[in] rest_length (real[n]; length; copied; may be NULL) The lengths at which the linkers carry no
///     tension. If NULL, they stay as they are.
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
            let Consecutive { first, items: linkers } = existing(domain.linkers(), first, n, "linkers")?;
            let mut linkers = linkers.to_vec();
            let anchors = optional("anchor_xy", anchor_xy, n)?;
            for (i, linker) in linkers.iter_mut().enumerate() {
                anchors.update(i, &mut linker.anchor);
            }
            update(
                linkers.iter_mut().map(|linker| &mut linker.bond),
                BondArrays { stiffness, friction, transverse_friction, rest_length },
            )?;
            domain.set_linkers(first, &linkers)
        })
    }
}

/// Sets the rest length of every spring and linker to its present length.
///
/// @param[in,out] domain (handle; borrowed) The domain.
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

/// Adds harmonic traps, which are fixed in the laboratory.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of traps to add.
/// @param[in] beads (index[n]; copied) The bead that each trap holds.
/// @param[in] stiffness_xyz (real[n][3]; force/length; copied) The stiffnesses along x, y and z.
/// @param[out] first (index; caller's; may be NULL) The index of the first new trap.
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
            let beads = input("beads", beads, n)?;
            let stiffness = input("stiffness_xyz", stiffness_xyz, n)?;
            let first = index_output("first", first)?;
            let traps = gather(n, |i| {
                let bead = index(element("beads", i), beads[i])?;
                Ok(Trap::new(bead, stiffness[i]))
            })?;
            first.set(domain.add_traps(&traps)? as i64);
            Ok(())
        })
    }
}

/// Changes the constants of consecutive traps. A trap that stands for a cantilever may have a friction and a
/// mass of its own.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first trap to change.
/// @param[in] n (integer) The number of traps to change.
/// @param[in] stiffness_xyz (real[n][3]; force/length; copied; may be NULL) The stiffnesses along x, y and z.
///     If NULL, they stay as they are.
/// @param[in] friction_xyz (real[n][3]; mass/time; copied; may be NULL) The frictions against the laboratory
///     along x, y and z. If NULL, they stay as they are.
/// @param[in] mass_xyz (real[n][3]; mass; copied; may be NULL) The effective masses along x, y and z. If
///     NULL, they stay as they are.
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
            let Consecutive { first, items: traps } = existing(domain.traps(), first, n, "traps")?;
            let mut traps = traps.to_vec();
            let stiffness = optional("stiffness_xyz", stiffness_xyz, n)?;
            let friction = optional("friction_xyz", friction_xyz, n)?;
            let mass = optional("mass_xyz", mass_xyz, n)?;
            for (i, trap) in traps.iter_mut().enumerate() {
                stiffness.update(i, &mut trap.stiffness);
                friction.update(i, &mut trap.friction);
                mass.update(i, &mut trap.mass);
            }
            domain.set_traps(first, &traps)
        })
    }
}
