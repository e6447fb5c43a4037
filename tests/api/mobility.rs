//! What any mobility must obey.

use crate::support::*;

fn cloud(boundary: i32, shift: [f64; 2]) -> Domain {
    let domain = Domain::new(boundary, [11.0, 8.0], 1.0, 2.0);
    for (i, [x, y, z]) in Random::new(2).points(6, [11.0, 8.0, 3.0]).into_iter().enumerate() {
        domain.beads(&[[x + shift[0], y + shift[1], z]], 0.7 + 0.1 * i as f64, 0.0);
    }
    domain
}

#[test]
fn products_are_symmetric_and_are_the_matrix() {
    let mut random = Random::new(3);
    let dot = |a: &[C64], b: &[C64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<C64>();
    for (engine, boundary) in
        ENGINES.into_iter().flat_map(|engine| [(engine, OSK_BOUNDARY_WALL), (engine, OSK_BOUNDARY_OPEN)])
    {
        let (domain, f, g) = (cloud(boundary, [0.0; 2]), random.phasors(18), random.phasors(18));
        let moved = domain.using(engine, 1e-2).apply(0.3, &f);
        close(dot(&g, &moved), dot(&f, &domain.apply(0.3, &g)), 1e-12);
        all_close(
            &domain.mobility(0.3).chunks(18).map(|row| dot(row, &f)).collect::<Vec<_>>(),
            &moved,
            1e-12,
        );
    }
}

#[test]
fn dissipative_down_to_contact() {
    let mut random = Random::new(4);
    for (engine, omega) in
        ENGINES.into_iter().flat_map(|engine| [0.0, 0.5, 50.0].map(|omega| (engine, omega)))
    {
        let mut previous = f64::INFINITY;
        for z in [1.0, 0.3, 1e-2, 1e-5, 0.0] {
            let domain = Domain::wall([8.0, 6.0]);
            domain.beads(&[[0.0, 0.0, z], [0.8, 0.3, 0.5 * z]], 1.0, 0.0).using(engine, 1e-3);
            for _ in 0..10 {
                let forces = random.phasors(6);
                let power: f64 =
                    domain.apply(omega, &forces).iter().zip(&forces).map(|(u, f)| (f.conj() * u).re).sum();
                assert!(
                    if z > 0.0 { power > 0.0 } else { power == 0.0 },
                    "z = {z}, omega = {omega}: {power}"
                );
            }
            let own = domain.mobility(omega)[0].norm();
            assert!(own < previous);
            previous = own;
        }
    }
}

#[test]
fn invariant_under_translation_and_folded_into_the_box() {
    for engine in ENGINES {
        let mobility = |shift| cloud(OSK_BOUNDARY_WALL, shift).using(engine, 1e-6).mobility(0.3);
        all_close(&mobility([3.21, -0.77]), &mobility([0.0; 2]), 1e-6);
        all_close(&mobility([-33.0, 800.0]), &mobility([0.0; 2]), 1e-11);
    }
}

#[test]
fn a_free_bead_has_the_closed_form() {
    use errorfunctions::ComplexErrorFunctions;
    for omega in [0.0, 1e-8, 0.1, 3.0, 400.0f64] {
        let alpha = C64::new(1.0, -1.0) * omega.sqrt();
        let mobility = Domain::unbounded(OSK_BOUNDARY_OPEN)
            .beads(&[[0.0; 3]], 1.0, 0.0)
            .using(OSK_ENGINE_AUTO, 1e-8)
            .mobility(omega);
        let exact = (1.0 - alpha * (alpha / PI.sqrt()).erfcx()) / (6.0 * PI);
        all_close(&mobility, &[exact, ZERO, ZERO, ZERO, exact, ZERO, ZERO, ZERO, exact], 1e-8);
    }
}

#[test]
fn distant_beads_meet_through_the_oseen_tensor() {
    let mobility =
        Domain::unbounded(OSK_BOUNDARY_OPEN).beads(&[[0.0; 3], [1e7, 0.0, 0.0]], 1.0, 0.0).mobility(0.0);
    close(mobility[3], 1.0 / (4.0 * PI * 1e7), 1e-4);
    close(mobility[10], 1.0 / (8.0 * PI * 1e7), 1e-4);
}

fn peskin(radius: f64) -> Domain {
    let domain = Domain::wall([20.0, 16.0]);
    domain.beads(&[[3.3, 4.1, 6.0], [7.0, 5.6, 7.5], [12.8, 0.2, 5.0]], radius, 0.0);
    ok!(osk_set_kernel(domain.0, OSK_KERNEL_PESKIN3));
    domain
}

#[test]
fn peskin_beads_match_gaussian_ones_of_the_reported_radius() {
    let (domain, mut radius, mut shape) = (peskin(1.1), 0.0, [0; 3]);
    ok!(osk_grid(domain.0, 0.1, shape.as_mut_ptr(), null_mut(), null_mut(), &mut radius));
    assert_eq!(shape[..2], [18, 14]);
    close(radius, 0.984 * (320.0 / 252f64).sqrt(), 1e-12);
    for omega in [0.0, 0.1] {
        all_close(
            &domain.mobility(omega),
            &Domain::wall([20.0, 16.0]).beads(&domain.positions(), radius, 0.0).mobility(omega),
            0.03,
        );
    }
}

#[test]
fn peskin_beads_converge_along_z() {
    for (omega, height) in [(0.0, 4.0), (0.0, 0.2), (20.0, 0.7)] {
        let domain = peskin(1.0);
        ok!(osk_set_positions(
            domain.0,
            0,
            3,
            ptr(&[[3.3, 4.1, height], [5.0, 4.0, 0.8 * height], [9.0, 9.0, height]])
        ));
        let fine = domain.using(OSK_ENGINE_GRID, 1e-8).mobility(omega);
        for tolerance in [1e-2, 1e-4, 1e-6] {
            all_close(&domain.using(OSK_ENGINE_GRID, tolerance).mobility(omega), &fine, tolerance);
        }
    }
}

#[test]
fn the_grid_follows_the_tolerance_and_meshes_only_the_kernels() {
    let domain = Domain::wall([20.0, 10.0]);
    domain.beads(&[[0.0, 0.0, 1000.0]], 1.0, 0.0);
    let [coarse, fine] = [1e-2, 1e-8].map(|tolerance| {
        let (mut shape, mut slab, mut support) = ([0; 3], [0.0; 2], 0.0);
        ok!(osk_grid(
            domain.using(OSK_ENGINE_GRID, tolerance).0,
            0.1,
            shape.as_mut_ptr(),
            slab.as_mut_ptr(),
            &mut support,
            null_mut()
        ));
        assert!(support < 5.0 && shape[0] > shape[1]);
        close(slab[0], 1000.0 - support, 1e-12);
        close(slab[1], 1000.0 + support, 1e-12);
        shape
    });
    assert!((0..3).all(|axis| coarse[axis] < fine[axis]));
}

#[test]
fn the_same_bits_for_any_thread_count() {
    let domain = Domain::wall([40.0, 30.0]);
    domain.beads(&Random::new(5).points(100, [40.0, 30.0, 6.0]), 1.0, 3.0).sphere(
        [9.0, 9.0, 13.0],
        6.0,
        3.0,
        2,
        OSK_MOTION_FREE,
    );
    for (engine, route) in [
        (OSK_ENGINE_GRID, OSK_ROUTE_ITERATIVE),
        (OSK_ENGINE_PAIR, OSK_ROUTE_ITERATIVE),
        (OSK_ENGINE_PAIR, OSK_ROUTE_MOBILITY),
    ] {
        let results = [1, 2, 5].map(|threads| {
            let mut copy = Domain(null_mut());
            ok!(osk_domain_copy(domain.using(engine, 1e-3).0, &mut copy.0));
            ok!(osk_set_threads(copy.0, threads));
            let solution = copy.solve_by(0.1, route);
            (solution.velocities(), solution.load(), solution.flow(&TRIMER, true))
        });
        assert!(results[0] == results[1] && results[0] == results[2]);
    }
}

#[test]
fn many_vectors_get_the_bits_that_each_would_alone() {
    let mut forces = Random::new(8).phasors(4 * 9);
    for engine in ENGINES {
        let domain = Domain::trimer();
        domain.using(engine, 1e-3);
        let together: Vec<C64> = read(forces.len(), |out| {
            status!(osk_mobility_apply_many(domain.0, 0.3, 4, 3, ptr(&forces), out))
        });
        assert_eq!(
            together,
            forces.chunks(9).flat_map(|vector| domain.apply(0.3, vector)).collect::<Vec<_>>()
        );
    }
    let (domain, empty, mut out) = (Domain::trimer(), Domain::wall([9.0; 2]), [0.0; 72]);
    ok!(osk_mobility_apply_many(domain.0, 0.3, 0, 3, null(), null_mut()));
    ok!(osk_mobility_apply_many(empty.0, 0.3, 5, 0, null(), null_mut()));
    forces[30].re = f64::NAN;
    refused!(OSK_ERROR_ARGUMENT:
        osk_mobility_apply_many(domain.0, 0.3, 4, 3, ptr(&forces), out.as_mut_ptr()) => "forces[10]",
        osk_mobility_apply_many(domain.0, 0.3, 3, 4, ptr(&forces), out.as_mut_ptr()) => "n_beads",
        osk_mobility_apply_many(domain.0, 0.3, usize::MAX, 3, ptr(&forces), out.as_mut_ptr()) => "velocities",
    );
}
