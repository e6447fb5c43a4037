//! Solving, and the mobility on its own.

use super::domain::with_state;
use super::domain::{osk_domain, with_domain};
use super::handles::create;
use super::pointers::*;
use super::solution::osk_solution;
use crate::error::arg;
use crate::{Error, Route};

unsafe fn solve(domain: *mut osk_domain, omega: f64, route: Route, out: *mut *mut osk_solution) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_state(domain, |state| {
            let out = output("out", out, 1)?;
            let result = state.domain.solve_by(omega, route);
            match &result {
                Ok(solution) => state.last_solve = Some((solution.residual(), solution.products())),
                Err(Error::NotConverged { residual, products }) => {
                    state.last_solve = Some((*residual, *products))
                }
                Err(_) => {}
            }
            out.set(create::<osk_solution>(result?));
            Ok(())
        })
    }
}

/// Solves at the angular frequency omega, by the route estimated to be faster.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve(domain: *mut osk_domain, omega: f64, out: *mut *mut osk_solution) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Auto, out) }
}

/// Solves by forming the mobility matrix, which is kept while only bonds, masses and forces change.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve_mobility(
    domain: *mut osk_domain,
    omega: f64,
    out: *mut *mut osk_solution,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Mobility, out) }
}

/// Solves by iterating on mobility products; see osk_set_method.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve_iterative(
    domain: *mut osk_domain,
    omega: f64,
    out: *mut *mut osk_solution,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Iterative, out) }
}

/// The relative residual and the products of the domain's last osk_solve call that succeeded or gave
/// OSK_ERROR_NOT_CONVERGED. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_last_residual(
    domain: *const osk_domain,
    residual: *mut f64,
    products: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_state(domain, |state| {
            let (residual, products) =
                (optional_output("residual", residual, 1)?, index_output("products", products)?);
            let last = state
                .last_solve
                .ok_or_else(|| Error::Unsupported("domain has not been solved yet".into()))?;
            residual.set(last.0);
            products.set(last.1 as i64);
            Ok(())
        })
    }
}

/// The velocities that forces on the beads give, with the wall at rest; both are
/// complex[n_beads][3], and may be the same array. The set-up is kept while positions and omega are.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mobility_apply(
    domain: *mut osk_domain,
    omega: f64,
    n_beads: usize,
    forces: *const f64,
    velocities: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            output("velocities", velocities, n_beads)?
                .fill(domain.mobility_apply(omega, input("forces", forces, n_beads)?)?);
            Ok(())
        })
    }
}

/// The symmetric mobility matrix: complex[3 n_beads][3 n_beads].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mobility_matrix(
    domain: *mut osk_domain,
    omega: f64,
    n_beads: usize,
    out: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            let out = output("out", out, n_beads.saturating_mul(9 * n_beads))?;
            let matrix = domain.kept_matrix(omega)?;
            out.fill((0..matrix.ncols()).flat_map(|column| matrix.col_as_slice(column)).copied());
            Ok(())
        })
    }
}
