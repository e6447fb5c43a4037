//! Adding, changing and reading beads.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use crate::error::arg;
use crate::{Bead, Kernel};

/// Adds n beads: xyz real[n][3], hydrodynamic radius real[n], and excess_mass real[n] or NULL for
/// zeros. Positions outside a periodic box are folded in. `first` gets the first new index.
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
            let (xyz, radius) = (input("xyz", xyz, n)?, input("radius", radius, n)?);
            let (mass, first) = (optional("excess_mass", excess_mass, n)?, index_output("first", first)?);
            first.set(
                domain.add_beads(&gather(n, |i| {
                    Ok(Bead::new(xyz[i], radius[i], mass.get(i).unwrap_or(0.0)))
                })?)? as i64,
            );
            Ok(())
        })
    }
}

/// Reads n beads from `first` on, as they were given. Any of the arrays may be NULL.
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
            let (_, beads) = existing(domain.beads(), first, n, "beads")?;
            let (xyz, radius, mass) = (
                optional_output("xyz", xyz, n)?,
                optional_output("radius", radius, n)?,
                optional_output("excess_mass", excess_mass, n)?,
            );
            xyz.fill(beads.iter().map(|bead| bead.position));
            radius.fill(beads.iter().map(|bead| bead.radius));
            mass.fill(beads.iter().map(|bead| bead.excess_mass));
            Ok(())
        })
    }
}

/// Moves n beads from `first` on: xyz real[n][3]. Bonds keep their rest lengths; see osk_relax_bonds.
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

/// Sets the excess masses of n beads from `first` on: real[n].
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

/// Sets the external oscillating forces on n beads from `first` on: complex[n][3].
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

/// Chooses the kernel of all beads, an OSK_KERNEL_ constant. A Peskin grid must fit the box, so the
/// radius is rounded: osk_grid tells to what.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_kernel(domain: *mut osk_domain, kernel: i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_kernel(Kernel::from_code(kernel)?)) }
}
