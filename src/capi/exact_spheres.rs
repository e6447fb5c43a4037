//! Exact spheres: adding them, making them soft, and reading what a solve found for them.

use super::constants::Coded;
use super::domain::{osk_domain, with_domain};
use super::pointers::*;
use super::solution::{osk_solution, with_solution};
use crate::error::{arg, span};
use crate::{Interior, Membrane, Motion, SphereLayer};

/// Adds a rigid sphere that is exact to the tolerance. It is a body with no beads. A free one needs a gap of
/// at least 0.002 radii to the wall and 0.05 radii to other spheres, and one that moves with the wall may
/// touch both. A solve checks those gaps.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] centre (real[3]; length; copied) The centre.
/// @param[in] radius (real; length) The radius.
/// @param[in] density (real; mass/length^3) The mass density.
/// @param[in] motion (integer) How it may move, as an OSK_MOTION_ constant.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_exact_sphere(
    domain: *mut osk_domain,
    centre: *const f64,
    radius: f64,
    density: f64,
    motion: i32,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let body = index_output("body", body)?;
            let centre = input("centre", centre, 1)?[0];
            body.set(domain.add_exact_sphere(centre, radius, density, Motion::from_code(motion)?)? as i64);
            Ok(())
        })
    }
}

/// Adds a free exact sphere that a contact holds just above the wall, as for an adsorbed particle that can rock or
/// slide. An infinite stiffness is rigid. The new contact is the domain's last.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] radius (real; length) The radius.
/// @param[in] density (real; mass/length^3) The mass density.
/// @param[in] shear (real; force/length) The contact's stiffness against sliding.
/// @param[in] normal (real; force/length) Its stiffness against lifting.
/// @param[in] bending (real; force length) Its stiffness against rocking, as a torque per angle.
/// @param[in] twist (real; force length) Its stiffness against turning about the vertical.
/// @param[in] friction (real[4]; mass/time, times length^2 for the last two; copied; may be NULL) Its frictions, in
///     the same order. If NULL, they are zero.
/// @param[in] xy (real[2]; length; copied; may be NULL) The point of the wall under the sphere. If NULL, it is the
///     origin.
/// @param[in] gap (real; length) The height of the sphere's lowest point, which is at least 0.002 radii. 0 stands for
///     0.05 radii, as in the fits of layers.
/// @param[out] body (index; caller's; may be NULL) The index of the new body.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_sphere_on_contact(
    domain: *mut osk_domain,
    radius: f64,
    density: f64,
    shear: f64,
    normal: f64,
    bending: f64,
    twist: f64,
    friction: *const f64,
    xy: *const f64,
    gap: f64,
    body: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let body = index_output("body", body)?;
            let friction = optional("friction", friction, 1)?.get(0).unwrap_or_default();
            let xy = optional("xy", xy, 1)?.get(0).unwrap_or_default();
            let (stiffness, gap) = ([shear, normal, bending, twist], (gap != 0.0).then_some(gap));
            body.set(domain.add_sphere_on_contact(xy, radius, density, stiffness, friction, gap)? as i64);
            Ok(())
        })
    }
}

/// Adds equal exact spheres at random places of a periodic box. They take no heed of what is in the box
/// already. With half the spacing added to their radius, they may cover up to half of its area.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] n (integer) The number of spheres.
/// @param[in] radius (real; length) Their radius.
/// @param[in] density (real; mass/length^3) Their mass density.
/// @param[in] seed (integer) The seed of the random numbers. One seed always gives the same places.
/// @param[in] motion (integer) How they may move, as an OSK_MOTION_ constant.
/// @param[in] gap (real; length) The height of their lowest points above z = 0.
/// @param[in] spacing (real; length) The least gap between two of them.
/// @param[out] first (index; caller's; may be NULL) The index of the first new body.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_add_sphere_layer(
    domain: *mut osk_domain,
    n: usize,
    radius: f64,
    density: f64,
    seed: u64,
    motion: i32,
    gap: f64,
    spacing: f64,
    first: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let first = index_output("first", first)?;
            let layer =
                SphereLayer { count: n, radius, density, gap, spacing, motion: Motion::from_code(motion)? };
            first.set(domain.add_sphere_layer(&layer, seed)?.start as i64);
            Ok(())
        })
    }
}

/// Makes a free exact sphere soft, as an incompressible gel or, with no shear modulus, as a drop.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] shear_modulus (real; force/length^2) The shear modulus G.
/// @param[in] viscosity (real; force time/length^2) The viscosity, which acts in parallel with it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_sphere_interior(
    domain: *mut osk_domain,
    body: i64,
    shear_modulus: f64,
    viscosity: f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            domain.set_sphere_interior(index(arg("body"), body)?, Interior::new(shear_modulus, viscosity))
        })
    }
}

/// Makes a free exact sphere soft, as a vesicle or a capsid. Unless osk_set_sphere_interior says otherwise,
/// its inside is as viscous as the liquid. The membrane is relaxed as a sphere, so Helfrich's bilayer needs
/// osk_set_sphere_tension too.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] moduli (real[3]; force/length, times length^2 for the last; copied) The membrane's shear, area
///     and bending moduli.
/// @param[in] viscosities (real[3]; mass/time, times length^2 for the last; copied; may be NULL) Its
///     viscosities, in the same order. If NULL, they are zero.
/// @param[in] mass_per_area (real; mass/length^2) Its mass per area, which adds to the sphere's mass.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_sphere_membrane(
    domain: *mut osk_domain,
    body: i64,
    moduli: *const f64,
    viscosities: *const f64,
    mass_per_area: f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let viscosities = optional("viscosities", viscosities, 1)?.get(0).unwrap_or_default();
            let membrane = Membrane::new(input("moduli", moduli, 1)?[0], viscosities, mass_per_area);
            domain.set_sphere_membrane(index(arg("body"), body)?, membrane)
        })
    }
}

/// Gives a free exact sphere's surface a tension, and so makes it soft. A drop then has capillary modes. A
/// membrane with the bending modulus kappa becomes Helfrich's bilayer at the tension 2 kappa/R^2, to which any
/// tension of the bilayer itself adds.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] tension (real; force/length) The tension.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_sphere_tension(domain: *mut osk_domain, body: i64, tension: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_sphere_tension(index(arg("body"), body)?, tension)) }
}

/// Sets the radius of the patches over which a contact, a linker or a spring holds a soft sphere. A soft
/// sphere that is held must have one, and a rigid sphere ignores it.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] radius (real; length) The patch's radius, from 0.05 to 2 times the sphere's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_contact_radius(domain: *mut osk_domain, body: i64, radius: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_contact_radius(index(arg("body"), body)?, radius)) }
}

/// Changes the density of an exact sphere.
///
/// @param[in,out] domain (handle; borrowed) The domain.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] density (real; mass/length^3) The mass density.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_set_sphere_density(domain: *mut osk_domain, body: i64, density: f64) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe { with_domain(domain, |domain| domain.set_sphere_density(index(arg("body"), body)?, density)) }
}

/// Reads consecutive exact spheres, which are numbered among themselves in the order added.
///
/// @param[in] domain (handle; borrowed) The domain.
/// @param[in] first (index) The number of the first sphere to read.
/// @param[in] n (integer) The number of spheres to read.
/// @param[out] bodies (index[n]; caller's; may be NULL) The body that each sphere is.
/// @param[out] xyz (real[n][3]; length; caller's; may be NULL) Their centres.
/// @param[out] radius (real[n]; length; caller's; may be NULL) Their radii.
/// @param[out] density (real[n]; mass/length^3; caller's; may be NULL) Their mass densities.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_get_exact_spheres(
    domain: *const osk_domain,
    first: i64,
    n: usize,
    bodies: *mut i64,
    xyz: *mut f64,
    radius: *mut f64,
    density: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_domain(domain, |domain| {
            let range = span(index(arg("first"), first)?, n, domain.exact_spheres().len(), "exact spheres")?;
            let bodies = optional_output("bodies", bodies, n)?;
            let centres = optional_output("xyz", xyz, n)?;
            let numbers = optional_outputs(["radius", "density"], [radius, density], n)?;
            let spheres = domain.exact_spheres().skip(range.start);
            bodies.fill(spheres.clone().map(|(body, _)| body as i64));
            centres.fill(spheres.clone().map(|(_, sphere)| sphere.centre));
            numbers.fill(spheres.map(|(_, sphere)| [sphere.radius, sphere.density]));
            Ok(())
        })
    }
}

/// Tells which degrees of surface harmonics the solver chose for an exact sphere.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[out] highest (integer; caller's; may be NULL) The highest degree of all, which the wall and any
///     patches call for.
/// @param[out] coupled (integer; caller's; may be NULL) The highest degree at which it is coupled to its
///     neighbours.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_sphere_degrees(
    solution: *const osk_solution,
    body: i64,
    highest: *mut i64,
    coupled: *mut i64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let outputs = optional_outputs(["highest", "coupled"], [highest, coupled], 1)?;
            let degrees = solution.sphere_degrees(index(arg("body"), body)?)?;
            outputs.fill([[degrees.highest as i64, degrees.coupled as i64]].into_iter());
            Ok(())
        })
    }
}

/// Gives the velocity of an exact sphere's surface in the laboratory. Its displacement, and so a soft
/// sphere's deformation, is i/omega times that.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[in] n (integer) The number of directions.
/// @param[in] directions (real[n][3]; any unit; copied) From the centre towards each point of the surface.
/// @param[out] velocities (complex[n][3]; length/time; caller's) The velocity at each point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_surface_velocities(
    solution: *const osk_solution,
    body: i64,
    n: usize,
    directions: *const f64,
    velocities: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let velocities = output("velocities", velocities, n)?;
            velocities.fill(
                solution
                    .surface_velocities(index(arg("body"), body)?, input("directions", directions, n)?)?,
            );
            Ok(())
        })
    }
}

/// Gives the load's derivatives by an exact sphere's constants. All but the first are zero for a rigid
/// sphere.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[out] d_density (complex; length^3/time; caller's; may be NULL) By the density.
/// @param[out] d_shear_modulus (complex; length time; caller's; may be NULL) By the interior's shear modulus.
/// @param[out] d_viscosity (complex; length; caller's; may be NULL) By the interior's viscosity.
/// @param[out] d_membrane_moduli (complex[3]; time, over length^2 for the last; caller's; may be NULL) By the
///     membrane's shear, area and bending moduli.
/// @param[out] d_membrane_viscosities (complex[3]; dimensionless, over length^2 for the last; caller's; may
///     be NULL) By the membrane's three viscosities.
/// @param[out] d_mass_per_area (complex; length^2/time; caller's; may be NULL) By the membrane's mass per
///     area.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_sphere_gradient(
    solution: *const osk_solution,
    body: i64,
    d_density: *mut f64,
    d_shear_modulus: *mut f64,
    d_viscosity: *mut f64,
    d_membrane_moduli: *mut f64,
    d_membrane_viscosities: *mut f64,
    d_mass_per_area: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let names = ["d_density", "d_shear_modulus", "d_viscosity", "d_mass_per_area"];
            let numbers =
                optional_outputs(names, [d_density, d_shear_modulus, d_viscosity, d_mass_per_area], 1)?;
            let names = ["d_membrane_moduli", "d_membrane_viscosities"];
            let triples = optional_outputs(names, [d_membrane_moduli, d_membrane_viscosities], 1)?;
            let sphere = solution.particle_place(index(arg("body"), body)?)?;
            let by = solution.gradient()?.spheres[sphere];
            numbers.fill([[by.density, by.shear_modulus, by.viscosity, by.mass_per_area]].into_iter());
            triples.fill([[by.membrane_moduli, by.membrane_viscosities]].into_iter());
            Ok(())
        })
    }
}

/// Gives the load's derivative by an exact sphere's tension. It is zero for a rigid sphere.
///
/// @param[in] solution (handle; borrowed) The solution.
/// @param[in] body (index) The index of the body, which must be an exact sphere.
/// @param[out] d_tension (complex; time; caller's) The derivative.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn osk_solution_tension_gradient(
    solution: *const osk_solution,
    body: i64,
    d_tension: *mut f64,
) -> i32 {
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        with_solution(solution, |solution| {
            let d_tension = output("d_tension", d_tension, 1)?;
            let sphere = solution.particle_place(index(arg("body"), body)?)?;
            d_tension.set(solution.gradient()?.spheres[sphere].tension);
            Ok(())
        })
    }
}
