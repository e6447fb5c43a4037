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

/// Frees a solution.
///
/// @param[in] solution (handle; freed; may be NULL) The solution, which must not be used afterwards.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_destroy(solution: *mut osk_solution) {
    // SAFETY: the caller gives the handle up.
    unsafe { destroy(solution) }
}

/// Gives the impedance, which is the stress on the wall per unit velocity, less the bare liquid's. On an
/// unbounded plane, call osk_set_number_density before solving.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] z (complex; mass/(length^2 time); caller's) The impedance.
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

/// Splits the impedance into its two parts.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] contact (complex; mass/(length^2 time); caller's) The part that bonds and touching beads hand
///     to the wall directly.
/// @param[out] hydrodynamic (complex; mass/(length^2 time); caller's) The part that is the liquid's shear
///     stress.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_impedance_parts(
    solution: *const osk_solution,
    contact: *mut f64,
    hydrodynamic: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let contact = output("contact", contact, 1)?;
            let hydrodynamic = output("hydrodynamic", hydrodynamic, 1)?;
            let [direct, through_liquid] = solution.impedance_parts()?;
            contact.set(direct);
            hydrodynamic.set(through_liquid);
            Ok(())
        })
    }
}

/// Gives the impedance of the liquid alone, which is -eta alpha with alpha^2 = -i omega rho/eta.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] z (complex; mass/(length^2 time); caller's) The bare liquid's impedance.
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

/// Gives the load, which is the impedance times the area. It is also defined on an unbounded plane.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] load (complex; mass/time; caller's) The load.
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

/// Gives the force on the wall, less the bare liquid's.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] force (complex[2]; force; caller's) The force along x and y.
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

/// Counts the beads and bodies of a solution.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] n_beads (integer; caller's; may be NULL) The number of beads.
/// @param[out] n_bodies (integer; caller's; may be NULL) The number of bodies.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_counts(
    solution: *const osk_solution,
    n_beads: *mut i64,
    n_bodies: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let beads = index_output("n_beads", n_beads)?;
            let bodies = index_output("n_bodies", n_bodies)?;
            beads.set(solution.velocities().len() as i64);
            bodies.set(solution.bodies().len() as i64);
            Ok(())
        })
    }
}

/// Gives the beads' velocities in the laboratory.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[out] out (complex[n_beads][3]; length/time; caller's) The velocities.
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

/// Gives the forces that the beads exert on the liquid.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_beads (integer) The number of beads, which must be the true number.
/// @param[out] out (complex[n_beads][3]; force; caller's) The forces.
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

/// Gives the motion of the rigid bodies, and what they exert on the liquid.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n_bodies (integer) The number of bodies, which must be the true number.
/// @param[out] velocity (complex[n_bodies][3]; length/time; caller's; may be NULL) The velocities of the
///     bodies' centres.
/// @param[out] rotation (complex[n_bodies][3]; radians/time; caller's; may be NULL) The bodies' angular
///     velocities.
/// @param[out] force (complex[n_bodies][3]; force; caller's; may be NULL) The forces that the bodies exert on
///     the liquid.
/// @param[out] torque (complex[n_bodies][3]; force length; caller's; may be NULL) The torques that the bodies
///     exert on the liquid, about their centres.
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
            let names = ["velocity", "rotation", "force", "torque"];
            let outputs = optional_outputs(names, [velocity, rotation, force, torque], n_bodies)?;
            let bodies = solution.bodies().iter();
            outputs.fill(bodies.map(|body| [body.velocity, body.rotation, body.force, body.torque]));
            Ok(())
        })
    }
}

/// Counts the mobility products that the solve used. It used none if the matrix was kept from before, or was
/// assembled pair by pair and factored.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] count (integer; caller's) The number of products.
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

/// Tells how a solution was found.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] engine (integer; caller's; may be NULL) The engine that was used, as an OSK_ENGINE_ constant.
/// @param[out] route (integer; caller's; may be NULL) The route that was taken, as an OSK_ROUTE_ constant.
/// @param[out] residual (real; dimensionless; caller's; may be NULL) The relative preconditioned residual,
///     which is 0 on the mobility route.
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
            let engine = optional_output("engine", engine, 1)?;
            let route = optional_output("route", route, 1)?;
            let residual = optional_output("residual", residual, 1)?;
            engine.set(solution.engine().code());
            route.set(solution.route().code());
            residual.set(solution.residual());
            Ok(())
        })
    }
}

/// Tells what the beads are too coarse for, as a model of solid bodies. The tolerance still holds for the
/// beads themselves.
/// The warnings of the solve say the same and more.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[out] flags (integer; caller's) The sum of the OSK_UNRESOLVED_ flags that apply.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_unresolved(solution: *const osk_solution, flags: *mut i32) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let found = solution.unresolved();
            let mut sum = 0;
            if found.gap {
                sum += OSK_UNRESOLVED_GAP;
            }
            if found.penetration {
                sum += OSK_UNRESOLVED_PENETRATION;
            }
            if found.overlap {
                sum += OSK_UNRESOLVED_OVERLAP;
            }
            output("flags", flags, 1)?.set(sum);
            Ok(())
        })
    }
}

/// Computes the flow at any points of the liquid. Points of equal height share most of the work. Inside an
/// exact sphere, the total velocity is that of the sphere's own matter, and the pressure is given as 0.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] n (integer) The number of points.
/// @param[in] xyz (real[n][3]; length; copied) The points.
/// @param[in] total (flag) Whether the wall's shear wave is added to the structure's own flow.
/// @param[out] velocity (complex[n][3]; length/time; caller's; may be NULL) The liquid's velocity at each
///     point.
/// @param[out] pressure (complex[n]; force/length^2; caller's; may be NULL) The pressure at each point.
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
            let velocity = optional_output("velocity", velocity, n)?;
            let pressure = optional_output("pressure", pressure, n)?;
            let flow = solution.flow(input("xyz", xyz, n)?, total != 0)?;
            velocity.fill(flow.iter().map(|flow| flow.velocity));
            pressure.fill(flow.iter().map(|flow| flow.pressure));
            Ok(())
        })
    }
}
