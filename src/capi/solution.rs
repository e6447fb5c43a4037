//! The solution handle and its results.

use super::constants::*;
use super::handles::{Handle, destroy, open};
use super::pointers::*;
use super::status::guard;
use crate::error::arg;
use crate::{Result, Solution};

/// The response at one frequency. It outlives its domain, and many threads may read it at once.
#[allow(non_camel_case_types)]
pub struct osk_solution {
    _opaque: [u8; 0],
}

impl Handle for osk_solution {
    type Content = Solution;
    const NAME: &str = "solution";
    const TAG: [u8; 8] = *b"osksolut";
}

pub(super) unsafe fn with_solution(
    solution: *const osk_solution,
    work: impl FnOnce(&Solution) -> Result<()>,
) -> i32 {
    // SAFETY: the caller vouches for the handle.
    guard(|| Ok(work(unsafe { open(solution) }?)?))
}

/// Frees a solution. NULL is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_destroy(solution: *mut osk_solution) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy(solution) }
}

/// The wall's stress per unit velocity, beyond the bare liquid's: one complex number. An unbounded
/// plane needs osk_set_number_density first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_impedance(solution: *const osk_solution, z: *mut f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("z", z, 1)?.set(solution.impedance()?);
            Ok(())
        })
    }
}

/// The impedance's two parts, each one complex number: what bonds and touching beads hand to the
/// wall directly, and the liquid's shear stress.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_impedance_parts(
    solution: *const osk_solution,
    contact: *mut f64,
    hydrodynamic: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let (contact, hydrodynamic) =
                (output("contact", contact, 1)?, output("hydrodynamic", hydrodynamic, 1)?);
            let parts = solution.impedance_parts()?;
            contact.set(parts[0]);
            hydrodynamic.set(parts[1]);
            Ok(())
        })
    }
}

/// The impedance of the liquid alone, -eta alpha: one complex number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_bare_impedance(solution: *const osk_solution, z: *mut f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("z", z, 1)?.set(solution.bare_impedance());
            Ok(())
        })
    }
}

/// The impedance times the area, also when the plane is unbounded: one complex number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_load(solution: *const osk_solution, load: *mut f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("load", load, 1)?.set(solution.load()?);
            Ok(())
        })
    }
}

/// The force on the wall along x and y, beyond the bare liquid's: complex[2].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_wall_force(solution: *const osk_solution, force: *mut f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("force", force, 1)?.set(solution.wall_force()?);
            Ok(())
        })
    }
}

/// The numbers of beads and of bodies. Either may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_counts(
    solution: *const osk_solution,
    n_beads: *mut i64,
    n_bodies: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let (beads, bodies) = (index_output("n_beads", n_beads)?, index_output("n_bodies", n_bodies)?);
            beads.set(solution.velocities().len() as i64);
            bodies.set(solution.bodies().len() as i64);
            Ok(())
        })
    }
}

/// The beads' velocities in the laboratory: complex[n_beads][3].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_velocities(
    solution: *const osk_solution,
    n_beads: usize,
    out: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            arg("n_beads").length(n_beads, solution.velocities().len(), "beads")?;
            output("out", out, n_beads)?.fill(solution.velocities().iter().copied());
            Ok(())
        })
    }
}

/// The forces that the beads exert on the liquid: complex[n_beads][3].
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_induced_forces(
    solution: *const osk_solution,
    n_beads: usize,
    out: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            arg("n_beads").length(n_beads, solution.induced_forces().len(), "beads")?;
            output("out", out, n_beads)?.fill(solution.induced_forces().iter().copied());
            Ok(())
        })
    }
}

/// The bodies' velocities and angular velocities, and the forces and torques that they exert on the
/// liquid, about their centres. Each is complex[n_bodies][3], or NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_bodies(
    solution: *const osk_solution,
    n_bodies: usize,
    velocity: *mut f64,
    rotation: *mut f64,
    force: *mut f64,
    torque: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            arg("n_bodies").length(n_bodies, solution.bodies().len(), "bodies")?;
            optional_outputs(
                ["velocity", "rotation", "force", "torque"],
                [velocity, rotation, force, torque],
                n_bodies,
            )?
            .fill(
                solution.bodies().iter().map(|body| [body.velocity, body.rotation, body.force, body.torque]),
            );
            Ok(())
        })
    }
}

/// The mobility products used: none if the matrix was kept, or assembled by pairs and factored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_products(solution: *const osk_solution, count: *mut i64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            output("count", count, 1)?.set(solution.products() as i64);
            Ok(())
        })
    }
}

/// The engine and the route that were used, and the relative preconditioned residual (0 on the
/// mobility route). Any output may be NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_method(
    solution: *const osk_solution,
    engine: *mut i32,
    route: *mut i32,
    residual: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let (engine, route, residual) = (
                optional_output("engine", engine, 1)?,
                optional_output("route", route, 1)?,
                optional_output("residual", residual, 1)?,
            );
            engine.set(solution.engine().code());
            route.set(solution.route().code());
            residual.set(solution.residual());
            Ok(())
        })
    }
}

/// The sum of the OSK_UNRESOLVED_ flags that apply: what the beads are too coarse for, as a model of
/// solid bodies. The tolerance still holds for the beads themselves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_unresolved(solution: *const osk_solution, flags: *mut i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let found = solution.unresolved();
            output("flags", flags, 1)?.set(
                i32::from(found.gap) * OSK_UNRESOLVED_GAP
                    + i32::from(found.penetration) * OSK_UNRESOLVED_PENETRATION
                    + i32::from(found.overlap) * OSK_UNRESOLVED_OVERLAP,
            );
            Ok(())
        })
    }
}

/// The flow at any points xyz[n][3] of the liquid: velocity complex[n][3] and pressure complex[n],
/// either of which may be NULL. It is the structure's own, plus the wall's shear wave unless `total`
/// is 0. Points of equal height share most of the work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_flow(
    solution: *const osk_solution,
    n: usize,
    xyz: *const f64,
    total: i32,
    velocity: *mut f64,
    pressure: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let (velocity, pressure) =
                (optional_output("velocity", velocity, n)?, optional_output("pressure", pressure, n)?);
            let flow = solution.flow(input("xyz", xyz, n)?, total != 0)?;
            velocity.fill(flow.iter().map(|flow| flow.velocity));
            pressure.fill(flow.iter().map(|flow| flow.pressure));
            Ok(())
        })
    }
}
