//! A surface's tension, against Helfrich's bilayer and Lamb's drop.

use super::*;

#[test]
fn a_bilayer_has_helfrichs_stiffnesses() {
    let (radius, bending) = (5e-6, 1e-19);
    for own_tension in [0.0, 3e-8] {
        let water = Domain::new(OSK_BOUNDARY_OPEN, [f64::INFINITY; 2], 0.89e-3, 997.0);
        water
            .exact([0.0; 3], radius, 997.0, FREE)
            .tension(0, own_tension + 2.0 * bending / (radius * radius));
        water.membrane(0, [0.0, 0.2, bending], [0.0; 3], 0.0);
        for degree in [2, 3, 4, 9] {
            // Milner and Safran, Phys. Rev. A 36, 4371 (1987).
            let l = f64::from(degree);
            let stiffness =
                (l - 1.0) * (l + 2.0) * (l * (l + 1.0) * bending / (radius * radius) + own_tension);
            close(water.shape_susceptibility([degree, 1], 0.0), 1.0 / stiffness, 1e-3);
        }
    }
}

#[test]
fn a_thin_drop_rings_at_lambs_frequencies() {
    let (radius, inside, outside, tension) = (1.5, 3.0, 2.0, 0.7);
    let domain = Domain::new(OSK_BOUNDARY_OPEN, [f64::INFINITY; 2], 1e-3, outside);
    domain.exact([0.0; 3], radius, inside, FREE).interior(0, 0.0, 1e-9).tension(0, tension);
    for degree in [2, 3, 5] {
        // Lamb, Hydrodynamics, § 275.
        let l = f64::from(degree);
        let inertia = radius.powi(3) * ((l + 1.0) * inside + l * outside);
        let omega = ((l - 1.0) * l * (l + 1.0) * (l + 2.0) * tension / inertia).sqrt();
        let [below, above] =
            [0.998, 1.002].map(|share| domain.shape_susceptibility([degree, 0], share * omega));
        assert!(below.re > 0.0 && above.re < 0.0, "degree {degree}: {below}, {above}");
    }
}

#[test]
fn a_viscous_drop_relaxes_at_taylors_rate_however_slowly() {
    for (ratio, tension) in [(0.2, 1.0), (1.0, 1e-12), (7.0, 1e3)] {
        let domain = Domain::new(OSK_BOUNDARY_OPEN, [f64::INFINITY; 2], 1.0, 1e-14);
        domain.exact([0.0; 3], 1.0, 1e-14, FREE).tension(0, tension).interior(0, 0.0, ratio);
        let rate = tension * 40.0 * (ratio + 1.0) / ((2.0 * ratio + 3.0) * (19.0 * ratio + 16.0));
        close(domain.shape_susceptibility([2, 0], rate), 0.25 / tension / (1.0 - I), 1e-6);
        close(domain.shape_susceptibility([2, 0], 0.0), 0.25 / tension, 1e-3);
    }
}

/// A sphere of 50 nm on a contact in water, which nothing but its tension makes soft.
fn droplet(tension: f64) -> Domain {
    let domain = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3);
    ok!(osk_set_number_density(domain.0, 1e12));
    domain.within(1e-6).exact([0.0, 0.0, 55e-9], 50e-9, 1100.0, FREE).tension(0, tension).patch(0, 30e-9);
    domain.contact(0, [50.0, 50.0, 1e-14, 1e-14], [0.0; 4]);
    domain
}

#[test]
fn the_gradient_is_the_loads_difference_quotient_and_the_tension_is_saved() {
    let (tension, step, omega) = (0.02, 2e-5, 2e8);
    let solution = droplet(tension).reloaded().solve(omega);
    let found: C64 = read(1, |out| status!(osk_solution_tension_gradient(solution.0, 0, out)))[0];
    let [above, below] = [step, -step].map(|step| droplet(tension + step).solve(omega).load());
    close(found, (above - below) / (2.0 * step), 1e-5);
    assert_eq!(solution.load(), droplet(tension).solve(omega).load());
}

#[test]
fn a_fit_finds_a_tension() {
    let (overtones, none) = ([3, 7], null_mut());
    let (mut df, mut dd, mut fit) = ([0.0; 2], [0.0; 2], null_mut());
    let (n, convention) = (ptr(&overtones), OSK_CONVENTION_PER_OVERTONE);
    ok!(osk_qcm_sweep(droplet(0.02).0, 5e6, 8.8e6, 2, n, none, df.as_mut_ptr(), none, dd.as_mut_ptr(), none));
    let [df_error, dd_error] = [[1e-4; 2], [1e-10; 2]];
    ok!(osk_fit_create(
        5e6,
        8.8e6,
        convention,
        1.0,
        2,
        n,
        ptr(&df),
        ptr(&df_error),
        ptr(&dd),
        ptr(&dd_error),
        &mut fit
    ));
    ok!(osk_fit_add_parameter(fit, OSK_QUANTITY_SPHERE_TENSION, 1, &0, 0.003, null_mut()));
    ok!(osk_fit_run(fit, droplet(1.0).0, null()));
    close(
        read::<f64, _>(1, |value| status!(osk_fit_parameters(fit, 1, value, none, none, null_mut())))[0],
        0.02,
        1e-3,
    );
    let rigid = Domain::wall([9.0, 9.0]);
    refused!(OSK_ERROR_ARGUMENT:
        osk_fit_run(fit, rigid.exact([0.0, 0.0, 2.0], 1.0, 2.0, FREE).0, null()) => "set_sphere_tension",
    );
    status!(osk_fit_destroy(fit));
}

#[test]
fn a_sparse_layer_in_an_analysis_has_the_tension_too() {
    let (radius, coverage, mut analysis, none) = (50e-9, 1e-6, null_mut(), null_mut());
    ok!(osk_analysis_create(OSK_SAMPLE_SPHERES, &mut analysis));
    ok!(osk_analysis_set_sampling(analysis, 2, 0));
    for (name, value) in [(c"radius", radius), (c"particle_density", 1100.0), (c"tension", 0.02)] {
        ok!(osk_analysis_fix(analysis, name.as_ptr(), value));
    }
    let alone = Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3);
    let found: Vec<f64> = read(1, |df| {
        status!(osk_analysis_simulate_shifts(analysis, alone.0, 5e6, 1, &7, 1, &coverage, df, none))
    });
    status!(osk_analysis_destroy(analysis));
    ok!(osk_set_number_density(alone.0, coverage / (PI * radius * radius)));
    alone.exact([0.0, 0.0, 1.05 * radius], radius, 1100.0, FREE).tension(0, 0.02).patch(0, 0.5 * radius);
    alone.contact(0, [1e5, 1e5, 1e-9, 1e-9], [0.0; 4]);
    let expected: Vec<f64> =
        read(1, |df| status!(osk_qcm_sweep(alone.0, 5e6, 8.8e6, 1, &7, none, df, none, none, none)));
    close(found[0], expected[0], 2e-3);
}
