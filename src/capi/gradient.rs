//! Derivatives of the load.

use super::pointers::*;
use super::solution::{osk_solution, with_solution};
use crate::error::arg;
use crate::{BondGradient, Result};
use std::iter::once;

/// Writes the derivatives by stiffness, friction, transverse friction and rest length.
unsafe fn write(bonds: &[BondGradient], name: &'static str, n: usize, arrays: [*mut f64; 4]) -> Result<()> {
    arg(name).length(n, bonds.len(), &name[2..])?;
    let names = ["d_stiffness", "d_friction", "d_transverse_friction", "d_rest_length"];
    // SAFETY: the caller vouches for the pointers.
    unsafe { optional_outputs(names, arrays, n) }?.fill(
        bonds.iter().map(|bond| [bond.stiffness, bond.friction, bond.transverse_friction, bond.rest_length]),
    );
    Ok(())
}

/// The numbers of springs, linkers and contacts, if the solution has gradients. Any may be NULL.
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
            let counts = optional_outputs(
                ["n_springs", "n_linkers", "n_contacts"],
                [n_springs, n_linkers, n_contacts],
                1,
            )?;
            let gradient = solution.gradient()?;
            counts.fill(once(
                [gradient.springs.len(), gradient.linkers.len(), gradient.contacts.len()].map(|n| n as i64),
            ));
            Ok(())
        })
    }
}

/// The load's derivatives by each spring's stiffness and friction: complex[n_springs], or NULL.
/// Gradients need omega > 0, a wall that moves along a line, and no external forces.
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
            write(
                &solution.gradient()?.springs,
                "n_springs",
                n_springs,
                [d_stiffness, d_friction, std::ptr::null_mut(), std::ptr::null_mut()],
            )
        })
    }
}

/// The same by each spring's transverse friction and rest length.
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
            write(
                &solution.gradient()?.springs,
                "n_springs",
                n_springs,
                [std::ptr::null_mut(), std::ptr::null_mut(), d_transverse_friction, d_rest_length],
            )
        })
    }
}

/// The load's derivatives by each linker's stiffness and friction: complex[n_linkers], or NULL.
/// Gradients need omega > 0, a wall that moves along a line, and no external forces.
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
            write(
                &solution.gradient()?.linkers,
                "n_linkers",
                n_linkers,
                [d_stiffness, d_friction, std::ptr::null_mut(), std::ptr::null_mut()],
            )
        })
    }
}

/// The same by each linker's transverse friction and rest length.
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
            write(
                &solution.gradient()?.linkers,
                "n_linkers",
                n_linkers,
                [std::ptr::null_mut(), std::ptr::null_mut(), d_transverse_friction, d_rest_length],
            )
        })
    }
}

/// The load's derivatives by each contact's constants: complex[n_contacts][4], or NULL.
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
            let (stiffness, friction) = (
                optional_output("d_stiffness", d_stiffness, n_contacts)?,
                optional_output("d_friction", d_friction, n_contacts)?,
            );
            stiffness.fill(contacts.iter().map(|contact| contact.stiffness));
            friction.fill(contacts.iter().map(|contact| contact.friction));
            Ok(())
        })
    }
}

/// The load's derivatives by each bead's excess mass: complex[n_beads].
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
