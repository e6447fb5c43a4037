//! Many beads, where the split engine has a near field and blocks come from tables.

use crate::support::*;

/// Beads compared in each crowd: too few for a table, so their own matrix is integrated directly.
const FEW: usize = 8;

/// A seeded crowd and its first few beads alone, and the frequency.
fn crowd(seed: u64, periodic: bool) -> ([Domain; 2], f64) {
    let mut random = Random::new(seed);
    let (a, aspect) =
        (random.spanning(1e-10, 1e3), if random.chance(0.3) { random.spanning(1.0, 50.0) } else { 1.0 });
    let narrow = a * random.spanning(12.0, 200.0);
    let (sides, top) = ([narrow * aspect, narrow], a * random.spanning(0.01, 10.0));
    let (ratio, lift) = (random.spanning(1.0, 20.0), random.pick(&[0.0, 0.0, 30.0]) * a);
    let (kinds, count) = (random.pick(&[1, 1, 1, 2, 0]), 200);
    // Clustered, so that the few are near and far from each other.
    let spread = [sides[0].min(a * random.spanning(10.0, 1e3)), narrow, top];
    let mut beads: Vec<([f64; 3], f64)> = Vec::new();
    for (i, [x, y, z]) in
        random.points(if kinds == 0 { count / 4 } else { count }, spread).into_iter().enumerate()
    {
        let radius = a * if kinds == 0 { random.spanning(1.0, ratio) } else { ratio.powi(i as i32 % kinds) };
        let point = match i {
            1 => [0, 1, 2].map(|c| beads[0].0[c] + a * random.between(0.0, 2.0) * f64::from(c < 2)),
            2 => [0.0, narrow, z + lift],
            3 => [x, y, lift],
            _ => [x, y, z + lift],
        };
        beads.push((point, radius));
    }
    let (boundary, omega) = (
        random.pick(&[OSK_BOUNDARY_WALL, OSK_BOUNDARY_WALL, OSK_BOUNDARY_OPEN]),
        (a * random.spanning(0.05, 1e3)).powi(-2),
    );
    let elastic = random.chance(0.2).then(|| random.between(0.0, 10.0));
    let domains = [&beads[..], &beads[..FEW]].map(|beads| {
        let domain = Domain::new(boundary, if periodic { sides } else { [f64::INFINITY; 2] }, 1.0, 2.0);
        for &(point, radius) in beads {
            domain.beads(&[point], radius, 0.0);
        }
        if let Some(elastic) = elastic {
            ok!(osk_set_complex_viscosity(domain.0, ptr(&[1.0, elastic])));
        }
        domain
    });
    (domains, omega)
}

#[test]
fn entries_are_within_tolerance() {
    let mut worst = [0.0f64; 2];
    for seed in seeds(24) {
        let (engine, tolerance) = (
            [OSK_ENGINE_SPLIT, OSK_ENGINE_SPLIT, OSK_ENGINE_PAIR][seed as usize % 3],
            [1e-2, 1e-4, 1e-5, 1e-7][seed as usize % 4],
        );
        let ([all, few], omega) = crowd(seed, engine == OSK_ENGINE_SPLIT || seed % 2 == 0);
        let exact = few.using(OSK_ENGINE_PAIR, 1e-8).mobility(omega);
        let largest = exact.iter().map(|entry| entry.norm()).fold(0.0, f64::max);
        all.using(engine, tolerance);
        for column in [0, 2, 4, 6, 14] {
            let mut forces = vec![ZERO; 3 * all.count(OSK_COUNT_BEADS)];
            forces[column] = 1.0.into();
            for (found, expected) in
                all.apply(omega, &forces).iter().zip(&exact[3 * FEW * column..][..3 * FEW])
            {
                let off = (found - expected).norm() / (largest * tolerance);
                assert!(off <= 1.0, "seed {seed}, column {column}: off by {off} tolerances");
                let worst = &mut worst[usize::from(engine == OSK_ENGINE_SPLIT)];
                *worst = worst.max(off);
            }
        }
    }
    println!("worst entries in tolerances, pair then split: {worst:.2?}");
}

fn layer(count: usize) -> Domain {
    let domain = Domain::wall([60.0, 45.0]);
    domain.beads(&Random::new(3).points(count, [60.0, 45.0, 5.0]), 1.0, 2.0);
    domain
}

#[test]
fn the_split_product_is_symmetric_dissipative_and_the_same_on_any_threads() {
    let (domain, mut random) = (layer(400), Random::new(4));
    let (f, g) = (random.phasors(1200), random.phasors(1200));
    let [mf, mg] = [&f, &g].map(|forces| domain.using(OSK_ENGINE_SPLIT, 1e-3).apply(0.05, forces));
    let dot = |a: &[C64], b: &[C64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<C64>();
    close(dot(&g, &mf), dot(&f, &mg), 1e-11);
    assert!(dot(&f.iter().map(C64::conj).collect::<Vec<_>>(), &mf).re > 0.0);
    for threads in [1, 3] {
        let copy = domain.copy();
        ok!(osk_set_threads(copy.0, threads));
        assert_eq!(copy.apply(0.05, &f), mf);
    }
}

#[test]
fn the_split_engine_gives_the_grid_engines_load_and_flow() {
    let (domain, points) = (layer(150), Random::new(5).points(12, [60.0, 45.0, 12.0]));
    let [split, grid] =
        [OSK_ENGINE_SPLIT, OSK_ENGINE_GRID].map(|engine| domain.using(engine, 1e-4).solve(0.05));
    close(split.load(), grid.load(), 2e-4);
    let (split, grid) = (split.flow(&points, false), grid.flow(&points, false));
    all_close(split.0.as_flattened(), grid.0.as_flattened(), 2e-4);
    all_close(&split.1, &grid.1, 2e-4);
}

#[test]
fn a_sparse_layer_of_spheres_tends_to_the_lone_sphere() {
    let load = |side: f64, centres: &[[f64; 2]]| {
        let domain = Domain::wall([side; 2]);
        for &[x, y] in centres {
            domain.sphere([x, y, 1.0], 1.0, 2.0, 1, OSK_MOTION_WITH_WALL);
        }
        domain.solve(0.25).load() / centres.len() as f64
    };
    let lone = load(f64::INFINITY, &[[0.0; 2]]);
    let [dense, sparse, sparser] = [0.3, 0.01, 0.001].map(|coverage| {
        let side = (40.0 * PI / coverage).sqrt();
        let centres = read(40, |xy| status!(osk_place_discs(side, side, 1.0, 40, 1, xy)));
        (load(side, &centres) / lone - 1.0).norm()
    });
    // Spheres shield each other in proportion to the coverage.
    assert!(dense > 0.3 && sparse < 0.1 && sparser < 0.01, "{dense}, {sparse}, {sparser}");
}

#[test]
fn a_bead_s_own_mobility_keeps_a_coarse_tolerance_at_any_height() {
    let domain = Domain::new(OSK_BOUNDARY_OPEN, [64.0, 53.0], 1.0, 2.0);
    domain.beads(&Random::new(6).points(150, [64.0, 53.0, 12.5]), 1.0, 0.0);
    let lone = Domain::new(OSK_BOUNDARY_OPEN, [64.0, 53.0], 1.0, 2.0);
    // With no wall, it is the same at every place.
    let exact = lone.beads(&[[0.0; 3]], 1.0, 0.0).using(OSK_ENGINE_PAIR, 1e-8).mobility(2e-6)[0];
    domain.using(OSK_ENGINE_SPLIT, 1e-2);
    for row in (0..90).step_by(3) {
        let mut forces = vec![ZERO; 450];
        forces[row] = 1.0.into();
        close(domain.apply(2e-6, &forces)[row], exact, 1e-2);
    }
}
