//! The impedance and the shifts, against physical laws.

use crate::support::*;

const F0: f64 = 5e6;

fn water() -> Domain {
    Domain::new(OSK_BOUNDARY_WALL, [20e-9, 15e-9], 1e-3, 1e3)
}

#[test]
fn no_beads_no_impedance() {
    for (domain, route) in [
        (water(), OSK_ROUTE_MOBILITY),
        (water(), OSK_ROUTE_ITERATIVE),
        (Domain::unbounded(OSK_BOUNDARY_WALL), OSK_ROUTE_AUTO),
    ] {
        assert_eq!(domain.solve_by(1e8, route).impedance(), ZERO);
    }
    assert_eq!(water().using(OSK_ENGINE_GRID, 1e-4).solve(1e8).impedance(), ZERO);
}

#[test]
fn the_bare_liquid_gives_kanazawas_shift() {
    let solution = water().solve(2.0 * PI * 3.0 * F0);
    let z: Vec<C64> = read(1, |z| status!(osk_solution_bare_impedance(solution.0, z)));
    let (mut df, mut dgamma) = (0.0, 0.0);
    ok!(osk_qcm_shifts(F0, 8.8e6, 1, &3, ptr(&z), &mut df, null_mut(), &mut dgamma, null_mut(), null_mut()));
    let kanazawa = -F0.powf(1.5) * (3.0 * 1e-3 * 1e3 / PI).sqrt() / 8.8e6;
    close(df, kanazawa, 1e-12);
    close(dgamma, -kanazawa, 1e-12);
}

#[test]
fn a_thin_stiff_load_gives_sauerbreys_shift() {
    let (domain, mass, z_q) = (water(), 1e-21, 7e6);
    domain.beads(&[[0.0, 0.0, 0.2e-9]], 0.3e-9, mass);
    domain.linker(0, [1e-9, 0.0], 1e3, 0.0).linker(0, [-1e-9, 1e-9], 1e3, 0.0).linker(
        0,
        [-1e-9, -1e-9],
        1e3,
        0.0,
    );
    let per_n: Vec<f64> = read(3, |out| {
        status!(osk_qcm_sweep(
            domain.0,
            F0,
            z_q,
            3,
            ptr(&[1, 5, 13]),
            null_mut(),
            out,
            null_mut(),
            null_mut(),
            null_mut()
        ))
    });
    per_n.into_iter().for_each(|shift| close(shift, -2.0 * F0 * F0 * mass / (20e-9 * 15e-9 * z_q), 2e-3));
}

#[test]
fn the_sweep_reports_each_overtones_impedance() {
    let (domain, mut shifts) = (Domain::trimer(), [[0.0; 2]; 5]);
    let [df, per_n, dgamma, dd, ratio] = shifts.each_mut().map(|pair| pair.as_mut_ptr());
    ok!(osk_qcm_sweep(domain.0, 0.01, 40.0, 2, ptr(&[3, 7]), df, per_n, dgamma, dd, ratio));
    for (i, n) in [3.0, 7.0].into_iter().enumerate() {
        let shift = -0.01 * domain.solve(0.02 * PI * n).impedance() / (PI * 40.0);
        let dissipation = 2.0 * shift.re / (0.01 * n);
        let expected = [shift.im, shift.im / n, shift.re, dissipation, -dissipation * n / shift.im];
        (0..5).for_each(|c| close(shifts[c][i], expected[c], 1e-9));
    }
}

#[test]
fn reduced_and_si_units_agree() {
    // Units of length, viscosity and time.
    let load = |engine: i32, [length, eta, time]: [f64; 3]| {
        let domain = Domain::new(
            OSK_BOUNDARY_WALL,
            [9.0 * length, 7.0 * length],
            eta,
            2.0 * eta * time / length.powi(2),
        );
        let drag = eta * length;
        domain.beads(&TRIMER.map(|point| point.map(|x| x * length)), 0.6 * length, 0.8 * drag * time);
        domain.spring([0, 1], 3.0 * drag / time, 0.5 * drag).body(&[1, 2], OSK_MOTION_FREE).linker(
            0,
            [0.0; 2],
            5.0 * drag / time,
            drag,
        );
        domain.using(engine, 1e-5).solve(0.3 / time).load() / drag
    };
    ENGINES
        .into_iter()
        .for_each(|engine| close(load(engine, [2e-9, 1e-3, 2e-12]), load(engine, [1.0; 3]), 1e-10));
}

#[test]
fn the_hydrodynamic_part_is_the_mean_wall_stress() {
    for engine in ENGINES {
        let solution = Domain::trimer().using(engine, 1e-7).solve(0.3);
        let mean = |z: f64| {
            let points: Vec<_> = (0..1600)
                .map(|i| [9.0 * f64::from(i / 40) / 40.0, 7.0 * f64::from(i % 40) / 40.0, z])
                .collect();
            solution.flow(&points, false).0.iter().map(|v| v[0]).sum::<C64>() / 1600.0
        };
        let mut contact = ZERO;
        let hydrodynamic: C64 =
            read(1, |out| status!(osk_solution_impedance_parts(solution.0, (&raw mut contact).cast(), out)))
                [0];
        close((4.0 * mean(1e-3) - mean(2e-3)) / 2e-3, hydrodynamic, 1e-5);
        close(contact + hydrodynamic, solution.impedance(), 1e-14);
    }
}

#[test]
fn the_contact_part_is_the_linkers_pull() {
    let domain = Domain::wall([20.0, 20.0]);
    let solution = domain.beads(&[[3.0, 0.0, 4.0]], 0.5, 1.0).linker(0, [0.0; 2], 2.0, 0.7).solve(0.5);
    let (u, mut hydrodynamic) = (solution.velocities(), [0.0; 2]);
    let contact: C64 =
        read(1, |out| status!(osk_solution_impedance_parts(solution.0, out, hydrodynamic.as_mut_ptr())))[0];
    close(contact * 400.0, (I * 4.0 + 0.7) * (0.6 * (u[0] - 1.0) + 0.8 * u[2]) * 0.6, 1e-9);
}

#[test]
fn the_wall_may_move_in_any_direction_and_phase() {
    let wall_force = |velocity: [C64; 2]| {
        let domain = Domain::trimer();
        ok!(osk_set_wall_velocity(domain.0, ptr(&velocity)));
        let solution = domain.solve(0.3);
        (read::<C64, _>(2, |out| status!(osk_solution_wall_force(solution.0, out))), solution.load())
    };
    let (a, b) = (C64::new(0.3, -2.0), C64::new(1.0, 0.4));
    let ((along_x, load), (along_y, _)) = (wall_force([1.0.into(), ZERO]), wall_force([ZERO, 1.0.into()]));
    close(along_x[1], along_y[0], 1e-9);
    close(wall_force([a, ZERO]).1, load, 1e-9);
    all_close(&wall_force([a, b]).0, &[0, 1].map(|c| a * along_x[c] + b * along_y[c]), 1e-9);
}

#[test]
fn a_large_box_tends_to_the_dilute_limit() {
    let (plane, periodic) = (Domain::unbounded(OSK_BOUNDARY_WALL), Domain::wall([500.0, 500.0]));
    ok!(osk_set_number_density(plane.0, 4e-6));
    let [dilute, boxed] = [plane, periodic].map(|domain| {
        domain.sphere([0.0, 0.0, 1.0], 1.0, 3.0, 1, OSK_MOTION_WITH_WALL).solve(0.3).impedance()
    });
    close(boxed, dilute, 1e-5);
}
