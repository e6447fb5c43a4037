//! Solving, and the mobility on its own.

use super::domain::{osk_domain, with_domain};
use super::handles::create;
use super::pointers::*;
use super::solution::osk_solution;
use crate::error::arg;
use crate::{Error, Route};

unsafe fn solve(domain: *mut osk_domain, omega: f64, route: Route, out: *mut *mut osk_solution) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            output("out", out, 1)?.set(create::<osk_solution>(domain.solve_by(omega, route)?));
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

/// The relative residual and the products of the domain's last solve that succeeded or gave
/// OSK_ERROR_NOT_CONVERGED, also within a sweep, an ensemble, a spectrum or a fit. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_last_residual(
    domain: *const osk_domain,
    residual: *mut f64,
    products: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let (residual, products) =
                (optional_output("residual", residual, 1)?, index_output("products", products)?);
            let last = domain
                .last_solve()
                .ok_or_else(|| Error::Unsupported("domain has not been solved yet".into()))?;
            residual.set(last.residual);
            products.set(last.products as i64);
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
