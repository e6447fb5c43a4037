//! What exact spheres refuse, by name and with the cure.

use super::*;

#[test]
fn bad_arguments_are_named_and_change_nothing() {
    let domain = Domain::wall([12.0, 12.0]);
    domain.exact([0.0, 0.0, 1.0], 1.0, 2.0, STUCK).exact([4.0, 0.0, 2.0], 1.0, 2.0, FREE);
    domain.beads(&[[0.0, 4.0, 1.0]], 0.5, 0.0).body(&[0], FREE);
    let (d, before, none) = (domain.0, domain.solve(0.3), null_mut());
    let (centre, point, mut out) = ([8.0, 8.0, 2.0], [4.0, 0.0, 3.0], [0.0; 6]);
    let out = out.as_mut_ptr();
    refused!(OSK_ERROR_ARGUMENT:
        osk_add_exact_sphere(d, ptr(&centre), -1.0, 2.0, FREE, none) => "radius",
        osk_add_exact_sphere(d, ptr(&centre), 1.0, f64::NAN, FREE, none) => "density",
        osk_add_exact_sphere(d, ptr(&centre), 2.1, 2.0, STUCK, none) => "under the wall",
        osk_add_exact_sphere(d, ptr(&centre), 1.0, 2.0, 7, none) => "motion",
        osk_add_exact_sphere(d, null(), 1.0, 2.0, FREE, none) => "centre",
        osk_add_sphere_layer(d, 30, 1.0, 2.0, 1, STUCK, 0.0, 0.0, none) => "coverage",
        osk_add_sphere_layer(d, 3, 1.0, -2.0, 1, STUCK, 0.0, 0.0, none) => "density",
        osk_add_sphere_layer(d, 3, 1.0, 2.0, 1, STUCK, -1.0, 0.0, none) => "gap",
        osk_set_sphere_interior(d, 0, 1.0, 1.0) => "hold it by a contact",
        osk_set_sphere_interior(d, 1, -1.0, 1.0) => "shear_modulus",
        osk_set_sphere_interior(d, 2, 1.0, 1.0) => "made of beads",
        osk_set_sphere_interior(d, 3, 1.0, 1.0) => "body = 3",
        osk_set_sphere_membrane(d, 1, ptr(&[1.0, -1.0, 1.0]), null(), 0.0) => "moduli[1]",
        osk_set_sphere_tension(d, 1, -1.0) => "tension",
        osk_set_sphere_tension(d, 1, f64::NAN) => "tension",
        osk_set_sphere_tension(d, 0, 1.0) => "hold it by a contact",
        osk_solution_tension_gradient(before.0, 2, out) => "no exact sphere",
        osk_solution_tension_gradient(before.0, 1, null_mut()) => "d_tension",
        osk_set_contact_radius(d, 1, 0.01) => "between 0.05 and 2",
        osk_set_sphere_density(d, 1, -1.0) => "density",
        osk_move_body(d, 1, ptr(&[0.0, 0.0, -1.5])) => "under the wall",
        osk_add_body_springs(d, 1, &1, ptr(&point), &1, ptr(&centre), &1.0, null(), null(), none) => "both its ends",
        osk_add_body_springs(d, 1, &1, ptr(&point), &0, ptr(&point), &1.0, null(), null(), none) => "zero length",
        osk_add_body_bead_springs(d, 1, &1, ptr(&point), &5, &1.0, null(), null(), none) => "beads[0] = 5",
        osk_set_body_springs(d, 0, 1, &1.0, null(), null(), null()) => "0 body springs",
        osk_add_body_traps(d, 1, &1, ptr(&[-1.0; 6]), null(), null(), none) => "stiffness[0]",
        osk_set_body_forces(d, 2, 1, null(), ptr(&[1.0; 6])) => "spin is undefined",
        osk_get_exact_spheres(d, 1, 2, none, null_mut(), null_mut(), null_mut()) => "2 exact spheres",
        osk_body_spectrum(d, 1.0, 1, ptr(&unit(0)), 1, &1.0, out) => "n_bodies",
        osk_shape_spectrum(d, 1.0, 1, 2, 0, 1, &1.0, out) => "rigid",
        osk_shape_spectrum(d, 1.0, 1, 1, 0, 1, &1.0, out) => "degree = 1",
        osk_shape_spectrum(d, 1.0, 1, 2, -3, 1, &1.0, out) => "order = -3",
        osk_solution_sphere_degrees(before.0, 2, none, none) => "no exact sphere",
        osk_solution_surface_velocities(before.0, 1, 1, ptr(&[0.0; 3]), out) => "directions[0]",
        osk_body_resistance(d, 0.3, 0, [0.0; 72].as_mut_ptr()) => "exact sphere 0 moves against the wall",
    );
    assert_eq!(domain.solve(0.3).load(), before.load());
    refused!(OSK_ERROR_UNSUPPORTED:
        osk_add_sphere_layer(Domain::unbounded(OSK_BOUNDARY_WALL).0, 3, 1.0, 2.0, 1, STUCK, 0.0, 0.0, none) => "periodic box",
        osk_add_exact_sphere(Domain::unbounded(OSK_BOUNDARY_OPEN).0, ptr(&centre), 1.0, 2.0, STUCK, none) => "needs a wall",
    );
}

#[test]
fn a_solve_past_a_limit_names_the_spheres_and_the_cure() {
    let refusal = |build: &dyn Fn(&Domain), omega: f64, status: i32, words: &[&str]| {
        let domain = Domain::wall([9.0, 2.02]);
        build(domain.exact([0.0, 0.0, 1.0], 1.0, 2.0, STUCK));
        assert_eq!(domain.try_solve(omega, OSK_ROUTE_AUTO).err(), Some(status), "{words:?}: {}", message());
        assert!(words.iter().all(|word| message().contains(word)), "{}", message());
    };
    let argument = OSK_ERROR_ARGUMENT;
    let small = |domain: &Domain| _ = domain.exact([4.0, 0.0, 0.6], 0.5, 2.0, FREE);
    refusal(
        &|d| _ = d.exact([7.1, 0.0, 1.0], 1.0, 2.0, STUCK),
        1.0,
        argument,
        &["spheres 0 and 1 overlap", "apart"],
    );
    refusal(
        &|d| _ = d.exact([4.0, 0.0, 1.1], 1.1, 2.0, STUCK),
        1.0,
        argument,
        &["sphere 1 and its periodic image"],
    );
    refusal(
        &|d| _ = d.exact([4.0, 0.0, 0.5], 0.5, 2.0, FREE),
        1.0,
        argument,
        &["sphere 1", "wall", "lift it"],
    );
    refusal(&|d| _ = d.exact([1.52, 0.0, 1.0], 0.5, 2.0, FREE), 1.0, argument, &["spheres 0 and 1", "0.05"]);
    refusal(
        &|d| _ = d.exact([4.0, 0.0, 1.0], 0.001, 2.0, FREE),
        1.0,
        argument,
        &["sphere 1", "make it a bead"],
    );
    refusal(&|d| _ = d.beads(&[[0.5, 0.0, 1.0]], 0.1, 0.0), 1.0, argument, &["bead 0", "sphere 0"]);
    refusal(&|_| (), 2e4, argument, &["penetration depths"]);
    refusal(
        &|d| _ = d.beads(&[[1.001, 0.0, 1.0]], 0.001, 0.0),
        1.0,
        OSK_ERROR_INACCURATE,
        &["sphere 0", "larger beads"],
    );
    let held = |domain: &Domain| {
        small(domain);
        domain.interior(1, 1.0, 1.0).contact(1, [0.0; 4], [1.0; 4]);
    };
    refusal(&held, 1.0, argument, &["soft sphere 1", "set_contact_radius"]);
    let elastic = |domain: &Domain| {
        small(domain);
        domain.interior(1, 1.0, 1.0);
    };
    refusal(&elastic, 0.0, argument, &["omega = 0"]);
    let tense = |domain: &Domain| {
        small(domain);
        domain.tension(1, 1.0);
    };
    refusal(&tense, 0.0, argument, &["omega = 0"]);
    let peskin = |domain: &Domain| {
        ok!(osk_set_kernel(domain.beads(&[[4.0, 0.0, 1.0]], 0.3, 0.0).0, OSK_KERNEL_PESKIN3))
    };
    refusal(&peskin, 1.0, OSK_ERROR_UNSUPPORTED, &["Gaussian"]);
    refusal(&|d| ok!(osk_set_memory_limit(d.0, 1e5)), 1.0, OSK_ERROR_MEMORY, &["memory limit"]);
}
