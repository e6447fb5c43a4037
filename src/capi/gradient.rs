//! Derivatives of the load.

use super::pointers::*;
use super::solution::{osk_solution, with_solution};
use crate::error::arg;
use crate::{BondGradient, Result};

/// Writes the derivatives by stiffness and friction.
unsafe fn write_axial(bonds: &[BondGradient], d_stiffness: *mut f64, d_friction: *mut f64) -> Result<()> {
    // SAFETY: the caller vouches for the pointers.
    let outputs =
        unsafe { optional_outputs(["d_stiffness", "d_friction"], [d_stiffness, d_friction], bonds.len()) }?;
    outputs.fill(bonds.iter().map(|bond| [bond.stiffness, bond.friction]));
    Ok(())
}

/// Writes the derivatives by transverse friction and rest length.
unsafe fn write_transverse(
    bonds: &[BondGradient],
    d_transverse_friction: *mut f64,
    d_rest_length: *mut f64,
) -> Result<()> {
    // SAFETY: the caller vouches for the pointers.
    let outputs = unsafe {
        optional_outputs(
            ["d_transverse_friction", "d_rest_length"],
            [d_transverse_friction, d_rest_length],
            bonds.len(),
        )
    }?;
    outputs.fill(bonds.iter().map(|bond| [bond.transverse_friction, bond.rest_length]));
    Ok(())
}

/// Counts the parts for which a solution has gradients. It fails if the solution has no gradients.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] n_springs (integer; caller's; may be NULL) The number of springs.
/// @param[out] n_linkers (integer; caller's; may be NULL) The number of linkers.
/// @param[out] n_contacts (integer; caller's; may be NULL) The number of contacts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_gradient_counts(
    solution: *const osk_solution,
    n_springs: *mut i64,
    n_linkers: *mut i64,
    n_contacts: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let n_springs = index_output("n_springs", n_springs)?;
            let n_linkers = index_output("n_linkers", n_linkers)?;
            let n_contacts = index_output("n_contacts", n_contacts)?;
            let gradient = solution.gradient()?;
            n_springs.set(gradient.springs.len() as i64);
            n_linkers.set(gradient.linkers.len() as i64);
            n_contacts.set(gradient.contacts.len() as i64);
            Ok(())
        })
    }
}

/// Gives the load's derivatives by each spring's stiffness and friction. Gradients need omega > 0, a wall
/// that moves along a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_springs (integer) The number of springs, which must be the true number.
/// @param[out] d_stiffness (complex[n_springs]; time; caller's; may be NULL) The derivatives by each
///     stiffness.
/// @param[out] d_friction (complex[n_springs]; dimensionless; caller's; may be NULL) The derivatives by each
///     friction along the bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_spring_gradient(
    solution: *const osk_solution,
    n_springs: usize,
    d_stiffness: *mut f64,
    d_friction: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let springs = &solution.gradient()?.springs;
            arg("n_springs").length(n_springs, springs.len(), "springs")?;
            write_axial(springs, d_stiffness, d_friction)
        })
    }
}

/// Gives the load's derivatives by each spring's transverse friction and rest length. Gradients need omega >
/// 0, a wall that moves along a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_springs (integer) The number of springs, which must be the true number.
/// @param[out] d_transverse_friction (complex[n_springs]; dimensionless; caller's; may be NULL) The
///     derivatives by each friction across the bond.
/// @param[out] d_rest_length (complex[n_springs]; mass/(length time); caller's; may be NULL) The derivatives
///     by each rest length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_spring_transverse_gradient(
    solution: *const osk_solution,
    n_springs: usize,
    d_transverse_friction: *mut f64,
    d_rest_length: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let springs = &solution.gradient()?.springs;
            arg("n_springs").length(n_springs, springs.len(), "springs")?;
            write_transverse(springs, d_transverse_friction, d_rest_length)
        })
    }
}

/// Gives the load's derivatives by each linker's stiffness and friction. Gradients need omega > 0, a wall
/// that moves along a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_linkers (integer) The number of linkers, which must be the true number.
/// @param[out] d_stiffness (complex[n_linkers]; time; caller's; may be NULL) The derivatives by each
///     stiffness.
/// @param[out] d_friction (complex[n_linkers]; dimensionless; caller's; may be NULL) The derivatives by each
///     friction along the bond.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_linker_gradient(
    solution: *const osk_solution,
    n_linkers: usize,
    d_stiffness: *mut f64,
    d_friction: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let linkers = &solution.gradient()?.linkers;
            arg("n_linkers").length(n_linkers, linkers.len(), "linkers")?;
            write_axial(linkers, d_stiffness, d_friction)
        })
    }
}

/// Gives the load's derivatives by each linker's transverse friction and rest length. Gradients need omega >
/// 0, a wall that moves along a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_linkers (integer) The number of linkers, which must be the true number.
/// @param[out] d_transverse_friction (complex[n_linkers]; dimensionless; caller's; may be NULL) The
///     derivatives by each friction across the bond.
/// @param[out] d_rest_length (complex[n_linkers]; mass/(length time); caller's; may be NULL) The derivatives
///     by each rest length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_linker_transverse_gradient(
    solution: *const osk_solution,
    n_linkers: usize,
    d_transverse_friction: *mut f64,
    d_rest_length: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let linkers = &solution.gradient()?.linkers;
            arg("n_linkers").length(n_linkers, linkers.len(), "linkers")?;
            write_transverse(linkers, d_transverse_friction, d_rest_length)
        })
    }
}

/// Gives the load's derivatives by each contact's constants. Gradients need omega > 0, a wall that moves
/// along a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_contacts (integer) The number of contacts, which must be the true number.
/// @param[out] d_stiffness (complex[n_contacts][4]; time, over length^2 for the last two; caller's; may be
///     NULL) The derivatives by the shear, normal, bending and twist stiffnesses.
/// @param[out] d_friction (complex[n_contacts][4]; dimensionless, over length^2 for the last two; caller's;
///     may be NULL) The derivatives by the frictions, in the same order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_contact_gradient(
    solution: *const osk_solution,
    n_contacts: usize,
    d_stiffness: *mut f64,
    d_friction: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let contacts = &solution.gradient()?.contacts;
            arg("n_contacts").length(n_contacts, contacts.len(), "contacts")?;
            let stiffness = optional_output("d_stiffness", d_stiffness, n_contacts)?;
            let friction = optional_output("d_friction", d_friction, n_contacts)?;
            stiffness.fill(contacts.iter().map(|contact| contact.stiffness));
            friction.fill(contacts.iter().map(|contact| contact.friction));
            Ok(())
        })
    }
}

/// Gives the load's derivatives by each bead's excess mass. Gradients need omega > 0, a wall that moves along
/// a line, and no external forces.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[out] d_mass (complex[n_beads]; 1/time; caller's) The derivatives.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_mass_gradient(
    solution: *const osk_solution,
    n_beads: usize,
    d_mass: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let masses = &solution.gradient()?.masses;
            arg("n_beads").length(n_beads, masses.len(), "beads")?;
            output("d_mass", d_mass, n_beads)?.fill(masses.iter().copied());
            Ok(())
        })
    }
}
