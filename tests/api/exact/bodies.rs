//! Exact spheres as full bodies: forces, traps, springs, moves, spectra, ensembles, gradients and fits.

use super::*;

#[test]
fn forces_and_torques_give_the_motion_that_the_resistance_says() {
    let domain = Domain::wall([5.0, 7.0]);
    domain.within(1e-6).exact([1.0, 2.0, 1.3], 1.0, 2.0, FREE);
    let (resistance, load) = (domain.resistance(0.6), Random::new(1).phasors(6));
    let [velocity, rotation, force, torque] =
        domain.push(0, load.clone().try_into().unwrap()).solve(0.6).body();
    let motion = [velocity, rotation].concat();
    let needed: Vec<C64> =
        resistance.chunks(6).map(|row| row.iter().zip(&motion).map(|(a, b)| a * b).sum()).collect();
    all_close(&needed, &load, 1e-5);
    all_close(&[force, torque].concat(), &load, 1e-8);
}

#[test]
fn a_trapped_spheres_spectra_are_mazur_and_bedeauxs() {
    let domain = Domain::unbounded(OSK_BOUNDARY_OPEN);
    domain.exact([0.0; 3], 1.0, 5.0, FREE).hold(0, [1.0; 6]);
    ok!(osk_set_body_traps(domain.0, 0, 1, ptr(&[40.0; 6]), ptr(&[2.0; 6]), ptr(&[0.5; 6])));
    let omega: Vec<f64> = (0..200).map(|i| 0.05 * f64::from(i * i)).collect();
    for motion in [1, 5] {
        let psd: Vec<f64> = read(200, |psd| {
            status!(osk_body_spectrum(domain.0, 0.25, 1, ptr(&unit(motion)), 200, ptr(&omega), psd))
        });
        for (&found, &omega) in psd.iter().zip(&omega) {
            let x = C64::new(1.0, -1.0) * omega.sqrt();
            let mass = 5.0 * 4.0 / 3.0 * PI;
            let impedance = 2.0 - I * omega * 0.5
                + match motion {
                    1 => 6.0 * PI * (1.0 + x + x * x / 9.0) - I * omega * mass,
                    _ => 8.0 * PI * (1.0 + x * x / (3.0 + 3.0 * x)) - I * omega * 0.4 * mass,
                };
            close(found, impedance.re / (40.0 - I * omega * impedance).norm_sqr(), 1e-3);
        }
    }
}

#[test]
fn a_colloids_interpolated_spectrum_is_that_of_its_resistance() {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.exact([0.0, 0.0, 1.02], 1.0, 2.0, FREE).hold(0, [0.0, 0.0, 1e3, 0.0, 0.0, 0.0]);
    let omega: Vec<f64> = (0..100).map(|i| 0.01 * 1.097f64.powi(i)).collect();
    let mut solves = 0;
    let chi: Vec<C64> = read(100, |chi| {
        status!(osk_body_susceptibility(domain.0, 1, ptr(&unit(2)), 100, ptr(&omega), chi, &mut solves))
    });
    assert!(solves < 30);
    for i in [0, 37, 71, 98] {
        close(chi[i].im, (1e3 - I * omega[i] * domain.within(1e-6).resistance(omega[i])[14]).inv().im, 1e-3);
    }
}

#[test]
fn on_a_body_of_beads_the_new_parts_act_as_those_on_its_beads_do() {
    let build = || {
        let domain = Domain::wall([9.0, 8.0]);
        domain.sphere([0.0, 0.0, 2.0], 1.0, 3.0, 1, FREE).sphere([3.0, 1.0, 2.5], 1.0, 3.0, 1, FREE);
        domain.beads(&[[1.0, 3.0, 1.0]], 0.3, 0.1);
        domain
    };
    let (plain, whole) = (build(), build());
    let (points, force) = (plain.positions(), [I, ZERO, 2.0 * I]);
    plain.trap(0, [1.0, 2.0, 3.0]).spring([4, 17], 5.0, 0.5).spring([20, 26], 2.0, 0.1);
    ok!(osk_set_springs(plain.0, 0, 2, null(), null(), ptr(&[0.2, 0.3]), ptr(&[1.0, 2.0])));
    ok!(osk_set_forces(plain.0, 13, 1, ptr(&force)));
    whole.hold(0, [1.0, 2.0, 3.0, 0.0, 0.0, 0.0]);
    ok!(osk_add_body_springs(
        whole.0,
        1,
        &0,
        ptr(&points[4]),
        &1,
        ptr(&points[17]),
        &5.0,
        &0.5,
        null(),
        null_mut()
    ));
    ok!(osk_add_body_bead_springs(whole.0, 1, &1, ptr(&points[20]), &26, &2.0, &0.1, null(), null_mut()));
    ok!(osk_set_body_springs(whole.0, 0, 2, null(), null(), ptr(&[0.2, 0.3]), ptr(&[1.0, 2.0])));
    ok!(osk_set_body_forces(whole.0, 1, 1, ptr(&force), null()));
    all_close(&whole.solve(0.5).velocities(), &plain.solve(0.5).velocities(), 1e-10);
    let ends = read(2, |ends| status!(osk_get_body_spring_ends(whole.0, 0, 2, null_mut(), ends)));
    points_close(&ends, &[points[17], points[26]], 1e-12);
    assert_eq!([OSK_COUNT_BODY_SPRINGS, OSK_COUNT_BODY_TRAPS].map(|what| whole.count(what)), [2, 1]);
}

/// A rigid sphere on a linker, a vesicle on a contact, and a stretched spring between them. Its constants are the
/// first's density, the second's ten, and the spring's four.
fn pair(c: [f64; 15]) -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.within(1e-5).exact([0.0, 0.0, 2.0], 1.0, c[0], FREE).tether(
        0,
        [0.0, 0.0, 1.0],
        [0.5, 0.2],
        [6.0, 0.3],
    );
    domain.exact([4.0, 1.0, 1.2], 0.8, c[1], FREE).interior(1, c[2], c[3]).patch(1, 1.0);
    domain.membrane(1, [c[4], c[5], c[6]], [c[7], c[8], c[9]], c[10]).contact(1, [9.0; 4], [0.2; 4]);
    let ends = [[0.6, 0.0, 2.8], [4.0, 1.0, 2.0]];
    ok!(osk_add_body_springs(
        domain.0,
        1,
        &0,
        ptr(&ends[0]),
        &1,
        ptr(&ends[1]),
        &c[11],
        &c[12],
        &c[14],
        null_mut()
    ));
    ok!(osk_set_body_springs(domain.0, 0, 1, null(), null(), &c[13], null()));
    domain
}

#[test]
fn every_gradient_is_the_loads_difference_quotient() {
    let constants = [3.0, 2.5, 2.0, 0.7, 1.5, 8.0, 0.1, 0.4, 0.6, 0.02, 0.3, 4.0, 0.5, 0.2, 3.0];
    let solution = pair(constants).solve(0.7);
    let mut found = [ZERO; 15];
    let at = found.as_mut_ptr().cast::<f64>();
    let place = |index: usize| at.wrapping_add(2 * index);
    let none = null_mut();
    ok!(osk_solution_sphere_gradient(solution.0, 0, place(0), none, none, none, none, none));
    ok!(osk_solution_sphere_gradient(
        solution.0,
        1,
        place(1),
        place(2),
        place(3),
        place(4),
        place(7),
        place(10)
    ));
    ok!(osk_solution_body_spring_gradient(solution.0, 0, 1, place(11), place(12), place(13), place(14)));
    for (index, found) in found.into_iter().enumerate() {
        let step = 1e-3 * constants[index];
        let [above, below] = [step, -step].map(|step| {
            let mut changed = constants;
            changed[index] += step;
            pair(changed).solve(0.7).load()
        });
        close(found, (above - below) / (2.0 * step), 1e-5);
    }
}

#[test]
fn a_moved_and_turned_sphere_is_one_that_was_built_there() {
    let moved = Domain::wall([8.0, 7.0]);
    moved.exact([1.0, 1.0, 2.0], 1.0, 3.0, FREE).tether(0, [1.0, 1.0, 1.0], [1.5, 1.0], [5.0, 0.2]);
    ok!(osk_move_body(moved.0, 0, ptr(&[8.5, 0.0, 0.5])));
    ok!(osk_turn_body(moved.0, 0, ptr(&[0.0, -0.5 * PI, 0.0]), null()));
    ok!(osk_relax_bonds(moved.0));
    let built = Domain::wall([8.0, 7.0]);
    built.exact([1.5, 1.0, 2.5], 1.0, 1.0, FREE).tether(0, [2.5, 1.0, 2.5], [1.5, 1.0], [5.0, 0.2]);
    ok!(osk_set_sphere_density(built.0, 0, 3.0));
    close(moved.solve(0.4).load(), built.solve(0.4).load(), 1e-9);
    let centres =
        read(1, |xyz| status!(osk_get_exact_spheres(moved.0, 0, 1, null_mut(), xyz, null_mut(), null_mut())));
    points_close(&centres, &[[9.5, 1.0, 2.5]], 1e-15);
}

#[test]
fn ensembles_carry_exact_spheres() {
    let at = |[x, y, z]: [f64; 3]| {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        domain.exact([x, y, z + 1.0], 1.0, 3.0, FREE).tether(0, [x, y, z], [0.0; 2], [5.0, 0.2]);
        domain.beads(&[[x + 2.0, y, z + 1.0]], 0.2, 0.1);
        ok!(osk_add_body_bead_springs(
            domain.0,
            1,
            &0,
            ptr(&[x + 1.0, y, z + 1.0]),
            &0,
            &3.0,
            null(),
            null(),
            null_mut()
        ));
        domain
    };
    let ends = [[0.5, 0.0, 0.8], [-0.3, 0.9, 0.8], [1.0, 1.0, 0.3]];
    let mean =
        |route| ends.iter().map(|&end| at(end).try_solve(0.4, route).unwrap().load()).sum::<C64>() / 3.0;
    let domain = at([0.0, 0.0, 1.0]);
    // Tethers are solved directly, and frames by the automatic route.
    close(Ensemble::tethers(&ends).load(&domain, 0.4), mean(OSK_ROUTE_MOBILITY), 1e-9);

    let frames = ends.map(|[x, y, z]| [[x + 2.0, y, z + 1.0], [x, y, z + 1.0]]);
    let mut ensemble = Ensemble(null_mut());
    ok!(osk_ensemble_frames(3, 2, ptr(&frames), 1, &mut ensemble.0));
    close(ensemble.load(&domain, 0.4), mean(OSK_ROUTE_AUTO), 1e-9);
}

#[test]
fn a_fit_finds_a_gels_modulus_and_viscosity_from_afar() {
    let gel = |modulus: f64, viscosity: f64| {
        let domain = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3);
        ok!(osk_set_number_density(domain.0, 1e12));
        domain.exact([0.0, 0.0, 55e-9], 50e-9, 1100.0, FREE).interior(0, modulus, viscosity).patch(0, 30e-9);
        domain.contact(0, [50.0, 50.0, 1e-14, 1e-14], [0.0; 4]);
        domain
    };
    let overtones = [3, 5, 7, 9];
    let (mut df, mut dd, mut fit, none) = ([0.0; 4], [0.0; 4], null_mut(), null_mut());
    ok!(osk_qcm_sweep(
        gel(2e6, 4e-3).0,
        5e6,
        8.8e6,
        4,
        ptr(&overtones),
        none,
        df.as_mut_ptr(),
        none,
        dd.as_mut_ptr(),
        none
    ));
    let convention = OSK_CONVENTION_PER_OVERTONE;
    ok!(osk_fit_create(
        5e6,
        8.8e6,
        convention,
        1.0,
        4,
        ptr(&overtones),
        ptr(&df),
        ptr(&[0.01; 4]),
        ptr(&dd),
        ptr(&[1e-8; 4]),
        &mut fit
    ));
    ok!(osk_fit_add_parameter(fit, OSK_QUANTITY_SPHERE_SHEAR_MODULUS, 1, &0, 1e5, null_mut()));
    ok!(osk_fit_add_parameter(fit, OSK_QUANTITY_SPHERE_VISCOSITY, 1, &0, 1e-3, null_mut()));
    ok!(osk_fit_run(fit, gel(1.0, 1.0).0, null()));
    let values: Vec<f64> =
        read(2, |values| status!(osk_fit_parameters(fit, 2, values, none, none, null_mut())));
    close(values[0], 2e6, 1e-3);
    close(values[1], 4e-3, 1e-3);
    ok!(osk_fit_add_parameter(fit, OSK_QUANTITY_MEMBRANE_AREA_MODULUS, 1, &0, 1.0, null_mut()));
    refused!(OSK_ERROR_ARGUMENT: osk_fit_run(fit, gel(1.0, 1.0).0, null()) => "has no membrane",);
    status!(osk_fit_destroy(fit));
}
