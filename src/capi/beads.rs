//! Adding, changing and reading beads.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;
use crate::{Bead, Kernel};

/// Adds beads. A position outside a periodic box stands for its image inside.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of beads to add.
/// @param[in] xyz (real[n][3]; length; copied) The beads' centres.
/// @param[in] radius (real[n]; length; copied) The beads' hydrodynamic radii.
/// @param[in] excess_mass (real[n]; mass; copied; may be NULL) Each bead's mass less that of the liquid that
///     it displaces. If NULL, they are zero.
/// @param[out] first (index; caller's; may be NULL) The index of the first new bead.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_beads(
    domain: *mut osk_domain,
    n: usize,
    xyz: *const f64,
    radius: *const f64,
    excess_mass: *const f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let xyz = input("xyz", xyz, n)?;
            let radius = input("radius", radius, n)?;
            let mass = optional("excess_mass", excess_mass, n)?;
            let first = index_output("first", first)?;
            let beads = gather(n, |i| Ok(Bead::new(xyz[i], radius[i], mass.get(i).unwrap_or(0.0))))?;
            first.set(domain.add_beads(&beads)? as i64);
            Ok(())
        })
    }
}

/// Reads consecutive beads, as they were given.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first bead to read.
/// @param[in] n (integer) The number of beads to read.
/// @param[out] xyz (real[n][3]; length; caller's; may be NULL) The beads' centres.
/// @param[out] radius (real[n]; length; caller's; may be NULL) The beads' hydrodynamic radii.
/// @param[out] excess_mass (real[n]; mass; caller's; may be NULL) Each bead's mass less that of the liquid
///     that it displaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_beads(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    xyz: *mut f64,
    radius: *mut f64,
    excess_mass: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let beads = existing(domain.beads(), first, n, "beads")?.items;
            let xyz = optional_output("xyz", xyz, n)?;
            let radius = optional_output("radius", radius, n)?;
            let mass = optional_output("excess_mass", excess_mass, n)?;
            xyz.fill(beads.iter().map(|bead| bead.position));
            radius.fill(beads.iter().map(|bead| bead.radius));
            mass.fill(beads.iter().map(|bead| bead.excess_mass));
            Ok(())
        })
    }
}

/// Moves consecutive beads. Bonds keep their rest lengths, so moving a bead can stress them; see
/// osk_relax_bonds.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first bead to move.
/// @param[in] n (integer) The number of beads to move.
/// @param[in] xyz (real[n][3]; length; copied) The beads' new centres.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_positions(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    xyz: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| domain.set_positions(index(arg("first"), first)?, input("xyz", xyz, n)?))
    }
}

/// Changes the excess masses of consecutive beads.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first bead to change.
/// @param[in] n (integer) The number of beads to change.
/// @param[in] excess_mass (real[n]; mass; copied) Each bead's mass less that of the liquid that it displaces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_excess_masses(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    excess_mass: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_excess_masses(index(arg("first"), first)?, input("excess_mass", excess_mass, n)?)
        })
    }
}

/// Sets the external oscillating forces on consecutive beads.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] first (index) The index of the first bead to change.
/// @param[in] n (integer) The number of beads to change.
/// @param[in] forces (complex[n][3]; force; copied) The phasors of the forces.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_forces(
    domain: *mut osk_domain,
    first: i64,
    n: usize,
    forces: *const f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_forces(index(arg("first"), first)?, input("forces", forces, n)?)
        })
    }
}

/// Chooses the kernel of all beads. A Peskin grid must fit the box, so the beads' radius is then rounded, and
/// osk_grid tells the result.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] kernel (integer) The kernel, as an OSK_KERNEL_ constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_kernel(domain: *mut osk_domain, kernel: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_kernel(Kernel::from_code(kernel)?)) }
}
