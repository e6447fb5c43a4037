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

/// Solves at one frequency, by the route that is estimated to be faster.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve(domain: *mut osk_domain, omega: f64, out: *mut *mut osk_solution) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Auto, out) }
}

/// Solves by forming the mobility matrix. The matrix is kept for as long as only bonds, masses and forces
/// change.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve_mobility(
    domain: *mut osk_domain,
    omega: f64,
    out: *mut *mut osk_solution,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Mobility, out) }
}

/// Solves by iterating on mobility products, with the method that osk_set_method chose.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[out] out (handle; free it with osk_solution_destroy) The solution, which outlives the domain.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solve_iterative(
    domain: *mut osk_domain,
    omega: f64,
    out: *mut *mut osk_solution,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { solve(domain, omega, Route::Iterative, out) }
}

/// Tells how far the domain's last solve came, if it succeeded or failed with OSK_ERROR_NOT_CONVERGED. That
/// solve may have been part of a sweep, an ensemble, a spectrum or a fit.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[out] residual (real; dimensionless; caller's; may be NULL) The relative residual.
/// @param[out] products (integer; caller's; may be NULL) The number of mobility products used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_last_residual(
    domain: *const osk_domain,
    residual: *mut f64,
    products: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let residual = optional_output("residual", residual, 1)?;
            let products = index_output("products", products)?;
            let last = domain
                .last_solve()
                .ok_or_else(|| Error::Unsupported("domain has not been solved yet".into()))?;
            residual.set(last.residual);
            products.set(last.products as i64);
            Ok(())
        })
    }
}

/// Computes the velocities that forces on the beads give, with the wall at rest. The set-up is kept for as
/// long as the positions and the frequency stay the same.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[in] forces (complex[n_beads][3]; force; copied) The force that each bead exerts on the liquid.
/// @param[out] velocities (complex[n_beads][3]; length/time; caller's) The beads' velocities. In C, this may
///     be the same array as `forces`.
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
            let velocities = output("velocities", velocities, n_beads)?;
            let forces = input("forces", forces, n_beads)?;
            velocities.fill(domain.mobility_apply(omega, forces)?);
            Ok(())
        })
    }
}

/// Does the same as osk_mobility_apply for several vectors of forces. Each gets the bits that it would alone, but
/// a GPU takes many at once.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] n_vectors (integer) The number of vectors.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[in] forces (complex[n_vectors][n_beads][3]; force; copied) The forces on the liquid, in each vector.
/// @param[out] velocities (complex[n_vectors][n_beads][3]; length/time; caller's) The beads' velocities for each.
///     In C, this may be the same array as `forces`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_mobility_apply_many(
    domain: *mut osk_domain,
    omega: f64,
    n_vectors: usize,
    n_beads: usize,
    forces: *const f64,
    velocities: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            arg("n_beads").length(n_beads, domain.beads().len(), "beads")?;
            let count = n_vectors.saturating_mul(n_beads);
            let velocities = output("velocities", velocities, count)?;
            let forces = input("forces", forces, count)?;
            velocities.fill(domain.mobility_apply_many(omega, forces)?);
            Ok(())
        })
    }
}

/// Computes the mobility matrix, which turns the beads' forces into their velocities.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] omega (real; 1/time) The angular frequency.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[out] out (complex[3 n_beads][3 n_beads]; time/mass; caller's) The symmetric matrix. Its rows and
///     columns run through x, y and z of each bead in turn.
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
            // The matrix is symmetric, so its columns serve as C's rows.
            out.fill((0..matrix.ncols()).flat_map(|column| matrix.col_as_slice(column)).copied());
            Ok(())
        })
    }
}
