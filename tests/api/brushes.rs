//! What a simulation asks for: loads alone, at many overtones, for beads that move, in little memory.

use crate::support::*;

const TOLERANCE: f64 = 1e-4;

/// Random walks of beads of unit radius on linkers, over a wall with δ = 1/√ω.
fn brush(random: &mut Random, [chains, length]: [usize; 2], step: f64, stiffness: f64) -> Domain {
    let side = (chains as f64 * random.spanning(15.0, 200.0)).sqrt();
    let domain = Domain::wall([side, 1.1 * side]);
    let mass = random.pick(&[0.0, 5.0]);
    for chain in 0..chains {
        let [x, y, _] = random.points(1, [side; 3])[0];
        let mut points = vec![[x, y, step]];
        while points.len() < length {
            let ([x, y, z], rise) = (points[points.len() - 1], random.between(-1.0, 1.0));
            let across = C64::from_polar(step * (1.0 - rise * rise).sqrt(), random.between(0.0, 2.0 * PI));
            points.push([x + across.re, y + across.im, (z + step * rise).abs()]);
        }
        let first = (chain * length) as i64;
        domain.beads(&points, 1.0, mass).linker(first, [x, y], stiffness, 0.0);
        (first + 1..first + length as i64)
            .for_each(|bead| _ = domain.spring([bead - 1, bead], stiffness, 0.0));
    }
    domain
}

/// The impedances that a sweep finds, from ΔΓ + iΔf = -f₀Z/(πZ_q).
fn swept(domain: &Domain, omega: f64, overtones: &[i32]) -> Vec<C64> {
    let (f0, n, none) = (omega / (2.0 * PI), overtones.len(), null_mut());
    let (mut df, mut gamma) = (vec![0.0; n], vec![0.0; n]);
    ok!(osk_qcm_sweep(
        domain.0,
        f0,
        1.0,
        n,
        ptr(overtones),
        df.as_mut_ptr(),
        none,
        gamma.as_mut_ptr(),
        none,
        none
    ));
    gamma.into_iter().zip(df).map(|(gamma, df)| -PI / f0 * C64::new(gamma, df)).collect()
}

fn last_products(domain: &Domain) -> i64 {
    read(1, |products| status!(osk_last_residual(domain.0, null_mut(), products)))[0]
}

#[test]
fn a_load_alone_keeps_the_promise_in_fewer_products() {
    let (mut worst, mut products) = (0.0f64, [0; 2]);
    for seed in seeds(8) {
        let mut random = Random::new(seed);
        let omega = random.spanning(1e-5, 0.3);
        // Steps below 2 make neighbours overlap, and stiff bonds between those make very weak modes.
        let (step, stiffness) = (random.pick(&[0.6, 2.2, 2.2]), 6.0 * PI * omega * random.spanning(0.1, 1e4));
        let domain = brush(&mut random, [104, 5], step, stiffness);
        if seed % 3 == 1 {
            domain.sphere(
                [0.0, 0.0, 12.0],
                2.0,
                3.0,
                1,
                random.pick(&[OSK_MOTION_FREE, OSK_MOTION_WITH_WALL]),
            );
        }
        ok!(osk_set_wall_velocity(domain.0, ptr(&[0.6, -0.8].map(|x| x * C64::new(1.0, 2.0)))));
        let exact = domain.copy().using(OSK_ENGINE_SPLIT, 1e-6).solve(omega).impedance();
        let off = (swept(domain.using(OSK_ENGINE_SPLIT, TOLERANCE), omega, &[1])[0] / exact - 1.0).norm()
            / TOLERANCE;
        assert!(off <= 10.0, "seed {seed}: off by {off} tolerances");
        worst = worst.max(off);
        // Bonds far stiffer than the drag may hide weak modes, so nothing is saved there.
        if stiffness < 100.0 * 6.0 * PI * omega && seed % 3 != 1 {
            products[0] += last_products(&domain);
            products[1] += domain.solve(omega).products();
        }
    }
    println!("worst {worst:.2} tolerances; products for loads and for whole solves: {products:?}");
    assert!(3 * products[0] < 2 * products[1]);
}

#[test]
fn frames_and_overtones_do_not_depend_on_earlier_ones_or_on_the_threads() {
    let (mut random, omega) = (Random::new(1), 1e-5);
    let domain = brush(&mut random, [100, 8], 2.2, 1e-3);
    let forces = random.phasors(3 * 800);
    ok!(osk_set_threads(domain.0, 3));
    for _ in 0..2 {
        let fresh = domain.copy();
        ok!(osk_set_threads(fresh.0, 1));
        assert!(domain.apply(omega, &forces) == fresh.copy().apply(omega, &forces));
        assert_eq!(swept(&domain, omega, &[3, 13, 7])[2], swept(&fresh.copy(), omega, &[7])[0]);
        assert!(domain.solve(omega).velocities() == fresh.solve(omega).velocities());
        let moved: Vec<_> =
            domain.positions().iter().map(|&[x, y, z]| [x, y + 0.1 * x.sin(), 1.01 * z]).collect();
        domain.place(0, &moved);
    }
}

#[test]
fn products_in_single_precision_keep_the_tolerance_in_any_units() {
    for seed in seeds(8) {
        let mut random = Random::new(seed);
        let (radius, omega) = (random.spanning(1e-10, 1e3), random.spanning(1e-7, 2.0));
        let (side, top) = (radius * random.spanning(40.0, 150.0), radius * random.spanning(0.01, 15.0));
        let domain = Domain::new(
            random.pick(&[OSK_BOUNDARY_WALL, OSK_BOUNDARY_WALL, OSK_BOUNDARY_OPEN]),
            [side; 2],
            1.0,
            2.0,
        );
        for kind in [1.0, random.pick(&[1.0, 1.4])] {
            domain.beads(&random.points(500, [side, side, top]), kind * radius, 0.0);
        }
        let (omega, size) = (omega / (radius * radius), random.pick(&[1e-45, 1.0, 1e45]));
        let forces: Vec<C64> = random.phasors(3000).iter().map(|force| force * size).collect();
        let exact = domain.copy().using(OSK_ENGINE_GRID, 1e-6).apply(omega, &forces);
        all_close(&domain.using(OSK_ENGINE_SPLIT, TOLERANCE).apply(omega, &forces), &exact, TOLERANCE);
    }
}

#[test]
fn a_tight_memory_limit_changes_the_plan_and_not_the_answer() {
    let (mut random, omega) = (Random::new(3), 1e-3);
    let domain = brush(&mut random, [300, 10], 2.2, 0.1);
    let estimate = || {
        read::<f64, _>(1, |bytes| {
            status!(osk_estimate(domain.0, omega, OSK_ROUTE_AUTO, bytes, null_mut(), null_mut()))
        })[0]
    };
    let (roomy, limit) = (domain.solve(omega), 0.65 * estimate());
    ok!(osk_set_memory_limit(domain.0, limit));
    let cramped = domain.solve(omega);
    assert!(estimate() <= limit && cramped.velocities() != roomy.velocities());
    all_close(&cramped.velocities(), &roomy.velocities(), 10.0 * TOLERANCE);
    close(cramped.load(), roomy.load(), 10.0 * TOLERANCE);
}
