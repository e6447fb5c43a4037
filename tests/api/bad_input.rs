//! Bad input gets a status and a message that names it, and changes nothing.

use crate::support::*;

const NAN: f64 = f64::NAN;

#[test]
fn bad_arguments_change_nothing() {
    let domain = Domain::trimer();
    let (d, solution, none) = (domain.0, domain.solve(0.3), null_mut::<i64>());
    let (mut buffer, mut handle, mut out) = ([7.0; 200], null_mut(), null_mut());
    let (b, ones) = (buffer.as_mut_ptr(), [1.0; 20]);
    let one = ones.as_ptr();
    refused!(OSK_ERROR_ARGUMENT:
        osk_domain_create(7, 1.0, 1.0, 1.0, 1.0, &mut handle) => "boundary = 7",
        osk_domain_create(0, NAN, 1.0, 1.0, 1.0, &mut handle) => "lx = NaN",
        osk_domain_create(0, 1.0, f64::INFINITY, 1.0, 1.0, &mut handle) => "ly = inf",
        osk_domain_create(0, 1.0, 1.0, 0.0, 1.0, &mut handle) => "viscosity = 0",
        osk_domain_create(0, 1.0, 1.0, 1.0, 1.0, null_mut()) => "out is NULL",
        osk_add_beads(null_mut(), 1, one, one, one, none) => "domain is NULL",
        osk_add_beads(solution.0.cast(), 1, one, one, one, none) => "not a live osk_domain",
        osk_add_beads(d, 1, null(), one, one, none) => "xyz is NULL",
        osk_add_beads(d, usize::MAX, one, one, one, none) => "impossibly large",
        osk_add_beads(d, 2, ptr(&[1.0, 1.0, 1.0, 1.0, NAN, 1.0]), one, one, none) => "xyz[1] = NaN",
        osk_add_beads(d, 2, ptr(&[1.0, 1.0, 1.0, 1.0, 1.0, -0.1]), one, one, none) => "xyz[1] has z = -0.1",
        osk_add_beads(d, 2, one, ptr(&[1.0, -2.0]), one, none) => "radius[1] = -2",
        osk_add_beads(d, 1, one, one, &f64::INFINITY, none) => "excess_mass[0] = inf",
        osk_add_springs(d, 2, ptr(&[0i64, 2, 1, 3]), one, one, one, none) => "pairs[1] = 3",
        osk_add_springs(d, 1, ptr(&[0i64, -1]), one, one, one, none) => "pairs[0] = -1",
        osk_add_springs(d, 1, ptr(&[1i64, 1]), one, one, one, none) => "zero length",
        osk_add_springs(d, 1, ptr(&[0i64, 2]), null(), one, one, none) => "stiffness is NULL",
        osk_add_springs(d, 1, ptr(&[0i64, 2]), one, &-1.0, one, none) => "friction[0] = -1",
        osk_add_linkers(d, 1, &9, one, one, one, one, none) => "beads[0] = 9",
        osk_add_linkers(d, 1, &0, ptr(&[0.0, NAN]), one, one, one, none) => "anchor_xy[0]",
        osk_add_traps(d, 1, &0, ptr(&[1.0, NAN, 1.0]), none) => "stiffness_xyz[0]",
        osk_add_blocks(d, 1, ptr(&[1i64, 1]), one, one, one, none) => "to itself",
        osk_add_rigid_body(d, 2, ptr(&[1i64, 1]), 0, none) => "beads[1] = 1",
        osk_add_rigid_body(d, 1, &1, 5, none) => "motion = 5",
        osk_add_contacts(d, 1, &0, one, one, none) => "bodies[0] = 0",
        osk_add_sphere(d, one, 2.0, 1.0, 1, 0, none) => "under the wall",
        osk_add_sphere(d, one, 1.0, 1.0, 99, 0, none) => "level = 99",
        osk_add_sphere(d, ptr(&[0.0, 0.0, 9.0]), 8.0, 1.0, 1, 0, none) => "overlap its image",
        osk_add_elastic_sphere(d, one, 1.0, 1.0, 1, 0, -1.0, 0.0, none) => "stiffness[0] = -1",
        osk_add_rod(d, one, one, 1.0, 1.0, 1, 0, none) => "zero length",
        osk_add_ellipsoid(d, one, one, one, 1.0, 1, 0, none) => "perpendicular",
        osk_add_chain(d, one, one, 3, 1.0, 0.0, 1.0, 0.0, none) => "zero length",
        osk_place_discs(10.0, 10.0, 1.0, 17, 0, b) => "coverage",
        osk_set_positions(d, 0, 1, ptr(&TRIMER[1])) => "springs[0]",
        osk_set_positions(d, 0, 1, ptr(&[0.2, 0.1, 0.0])) => "linkers[0]",
        osk_set_positions(d, 2, 2, one) => "first = 2, n = 2",
        osk_set_springs(d, 0, 2, ptr(&[9.0, NAN]), null(), null(), null()) => "stiffness[1] = NaN",
        osk_set_forces(d, 0, 1, ptr(&[NAN; 6])) => "forces[0]",
        osk_set_wall_velocity(d, ptr(&[NAN; 4])) => "velocity",
        osk_set_tolerance(d, 1e-9) => "tolerance = 1e-9",
        osk_set_tolerance(d, NAN) => "tolerance = NaN",
        osk_set_threads(d, -1) => "threads = -1",
        osk_set_engine(d, 9) => "engine = 9",
        osk_set_anderson(d, 10, 2.0, 2) => "relaxation = 2",
        osk_solve(d, -1.0, &mut out) => "omega = -1",
        osk_solve(d, NAN, &mut out) => "omega = NaN",
        osk_solve(d, 0.0, &mut out) => "omega = 0",
        osk_solve(d, 1e30, &mut out) => "penetration depth",
        osk_solve(d, 1.0, null_mut()) => "out is NULL",
        osk_mobility_matrix(d, 1.0, 2, b) => "n_beads: size 2",
        osk_mobility_apply(d, 1.0, 3, ptr(&[NAN; 18]), b) => "forces[0]",
        osk_body_resistance(d, 1.0, 0, b) => "body = 0",
        osk_qcm_sweep(d, 1.0, 1.0, 2, ptr(&[1, 0]), b, b, b, b, b) => "overtones[1] = 0",
        osk_solution_velocities(solution.0, 2, b) => "n_beads: size 2",
        osk_solution_load(null(), b) => "solution is NULL",
        osk_solution_flow(solution.0, 1, ptr(&[0.0, 0.0, -1.0]), 0, b, b) => "under the wall",
    );
    assert!(buffer == [7.0; 200] && handle.is_null() && out.is_null());
    assert_eq!(domain.solve(0.3).velocities(), solution.velocities());
    status!(osk_domain_destroy(null_mut()));
    status!(osk_solution_destroy(null_mut()));
}

#[test]
fn requests_without_meaning_are_refused() {
    let (open, plane, mut z) = (
        Domain::new(OSK_BOUNDARY_OPEN, [9.0; 2], 1.0, 1.0),
        Domain::unbounded(OSK_BOUNDARY_WALL),
        [0.0; 200],
    );
    let [in_open, on_plane] = [&open, &plane].map(|domain| domain.beads(&TRIMER, 0.5, 1.0).solve(1.0));
    refused!(OSK_ERROR_UNSUPPORTED:
        osk_add_linkers(open.0, 1, &0, ptr(&[0.0; 2]), &1.0, null(), null(), null_mut()) => "needs a wall",
        osk_add_sphere(open.0, ptr(&TRIMER), 1.0, 1.0, 1, OSK_MOTION_WITH_WALL, null_mut()) => "needs a wall",
        osk_solution_load(in_open.0, z.as_mut_ptr()) => "needs a wall",
        osk_solution_impedance(on_plane.0, z.as_mut_ptr()) => "number density",
        osk_set_number_density(open.0, 1.0) => "periodic box",
        osk_set_engine(plane.0, OSK_ENGINE_GRID) => "periodic box",
        osk_set_engine(plane.0, OSK_ENGINE_SPLIT) => "split engine needs a periodic box",
        osk_set_kernel(plane.0, OSK_KERNEL_PESKIN3) => "periodic box",
    );
    refused!(OSK_ERROR_SINGULAR: osk_mobility_matrix(open.0, 0.0, 3, z.as_mut_ptr()) => "no steady flow",);
    ok!(osk_set_kernel(open.0, OSK_KERNEL_PESKIN3));
    refused!(OSK_ERROR_ARGUMENT: osk_add_beads(open.0, 1, ptr(&TRIMER), &0.6, null(), null_mut()) => "one radius",);
    assert_eq!(open.count(OSK_COUNT_BEADS), 3);
}

#[test]
fn a_singular_system_is_an_error() {
    // A negative friction that cancels the drag leaves the motion undetermined.
    for route in ROUTES {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        let mut friction = [ZERO; 9];
        friction[0] =
            -1.0 / domain.beads(&[[0.0, 0.0, 2.0]], 1.0, 0.0).using(OSK_ENGINE_AUTO, 1e-8).mobility(0.3)[0];
        ok!(osk_add_blocks(domain.0, 1, ptr(&[0i64, -1]), null(), ptr(&friction), null(), null_mut()));
        let status = domain.try_solve(0.3, route).err().unwrap();
        assert!([OSK_ERROR_SINGULAR, OSK_ERROR_INACCURATE].contains(&status), "{}", message());
        assert!(domain.solve_by(0.6, route).load().is_finite());
    }
}

#[test]
fn work_past_the_memory_limit_is_refused() {
    let (domain, mut bytes, mut limit) = (Domain::trimer(), 0.0, 0.0);
    ok!(osk_estimate(
        domain.using(OSK_ENGINE_GRID, 1e-4).0,
        0.3,
        OSK_ROUTE_ITERATIVE,
        &mut bytes,
        null_mut(),
        null_mut()
    ));
    ok!(osk_set_memory_limit(domain.0, 0.99 * bytes));
    assert_eq!(domain.try_solve(0.3, OSK_ROUTE_ITERATIVE).err(), Some(OSK_ERROR_MEMORY));
    assert!(message().contains("memory limit"));
    ok!(osk_set_memory_limit(domain.0, bytes));
    ok!(osk_get_memory_limit(domain.0, &mut limit));
    assert!(limit == bytes && domain.solve_by(0.3, OSK_ROUTE_ITERATIVE).load().is_finite());
    for (sides, top) in [([1e7, 1e7], 1.0), ([1e12, 1e12], 1e11), ([50.0, 50.0], 1e11)] {
        let vast = Domain::wall(sides);
        vast.beads(&[[0.0, 0.0, 1.0], [3.0, 0.0, top]], 1.0, 1.0).using(OSK_ENGINE_GRID, 1e-4);
        assert_eq!(vast.try_solve(0.3, OSK_ROUTE_AUTO).err(), Some(OSK_ERROR_MEMORY), "{}", message());
        assert!(vast.using(OSK_ENGINE_AUTO, 1e-4).solve(0.3).load().is_finite());
    }
}
