//! The sampled flow solves the oscillatory Stokes equations.

use crate::support::*;

/// Beads pushed by external forces, starting `lift` higher than the trimer's.
fn pushed(boundary: i32, sides: [f64; 2], lift: f64) -> Domain {
    let domain = Domain::new(boundary, sides, 1.0, 2.0);
    domain.beads(&TRIMER.map(|[x, y, z]| [x, y, z + lift]), 0.8, 0.0);
    ok!(osk_set_forces(domain.0, 0, 3, ptr(&Random::new(6).phasors(9))));
    domain
}

#[test]
fn the_engines_agree_inside_above_and_below_the_slab() {
    let mut points = Random::new(7).points(40, [9.0, 7.0, 16.0]);
    points.extend([[1.0, 0.5, 0.0], [1.0, 0.5, 0.02], TRIMER[0], [-20.0, 3.0, 1e4]]);
    for (boundary, lift, omega) in [
        (OSK_BOUNDARY_WALL, -1.0, 0.3),
        (OSK_BOUNDARY_WALL, 6.0, 0.0),
        (OSK_BOUNDARY_WALL, 0.0, 200.0),
        (OSK_BOUNDARY_OPEN, 6.0, 0.3),
    ] {
        let domain = pushed(boundary, [9.0, 7.0], lift);
        points[0] = domain.positions()[1];
        let flow = |engine, tolerance| domain.using(engine, tolerance).solve(omega).flow(&points, false);
        for (engine, other) in [(OSK_ENGINE_GRID, OSK_ENGINE_PAIR), (OSK_ENGINE_PAIR, OSK_ENGINE_GRID)] {
            let exact = flow(other, 1e-8);
            for tolerance in [1e-3, 1e-6] {
                let (velocity, pressure) = flow(engine, tolerance);
                all_close(velocity.as_flattened(), exact.0.as_flattened(), tolerance);
                all_close(&pressure, &exact.1, tolerance);
            }
        }
    }
}

#[test]
fn the_liquid_sticks_to_the_wall() {
    for engine in ENGINES {
        let solution = pushed(OSK_BOUNDARY_WALL, [9.0, 7.0], -0.8).using(engine, 1e-6).solve(0.3);
        for velocity in solution.flow(&Random::new(8).points(10, [9.0, 7.0, 0.0]), true).0 {
            all_close(&velocity, &[1.0.into(), ZERO, ZERO], 1e-7);
        }
    }
}

#[test]
fn mass_and_momentum_are_conserved() {
    let (h, omega, sigma) = (0.01, 0.3, 0.8 / PI.sqrt());
    for (sides, engine, centre) in [
        ([9.0, 7.0], OSK_ENGINE_GRID, [1.3, 0.6, 0.9]),
        ([9.0, 7.0], OSK_ENGINE_GRID, [2.0, 2.0, 7.0]),
        ([f64::INFINITY; 2], OSK_ENGINE_PAIR, [1.3, 0.6, 0.9]),
    ] {
        let solution = pushed(OSK_BOUNDARY_WALL, sides, 0.0).using(engine, 1e-8).solve(omega);
        let mut points = vec![centre; 7];
        (0..6).for_each(|i| points[i][i / 2] += if i % 2 == 0 { h } else { -h });
        let (v, p) = solution.flow(&points, true);
        let slopes = [0, 1, 2].map(|c| (v[2 * c][c] - v[2 * c + 1][c]) / (2.0 * h));
        close(slopes[0] + slopes[1], -slopes[2], 1e-3);
        let kernel = |bead: [f64; 3], sign: f64| {
            let square = (centre[0] - bead[0]).powi(2)
                + (centre[1] - bead[1]).powi(2)
                + (centre[2] - sign * bead[2]).powi(2);
            (-0.5 * square / (sigma * sigma)).exp() / (2.0 * PI * sigma * sigma).powf(1.5)
        };
        let forces = solution.forces();
        let balance = [0, 1, 2].map(|c| {
            let laplacian = ((0..6).map(|i| v[i][c]).sum::<C64>() - 6.0 * v[6][c]) / (h * h);
            laplacian
                + 2.0 * I * omega * v[6][c]
                + (0..3)
                    .map(|i| forces[3 * i + c] * (kernel(TRIMER[i], 1.0) - kernel(TRIMER[i], -1.0)))
                    .sum::<C64>()
        });
        all_close(&balance, &[0, 1, 2].map(|c| (p[2 * c] - p[2 * c + 1]) / (2.0 * h)), 2e-3);
    }
}

#[test]
fn peskin_beads_make_the_same_far_flow() {
    let (domain, points) =
        (pushed(OSK_BOUNDARY_WALL, [13.0, 13.0], 2.0), [[7.0, 8.0, 4.0], [2.0, 1.0, 11.0]]);
    let gaussian = domain.solve(0.1).flow(&points, false);
    ok!(osk_set_kernel(domain.0, OSK_KERNEL_PESKIN3));
    all_close(domain.solve(0.1).flow(&points, false).0.as_flattened(), gaussian.0.as_flattened(), 0.03);
}
