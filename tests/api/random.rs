//! The engines, and the two routes, agree on seeded random systems over wide ranges.

use crate::support::*;

/// The share of these solves that the manual says may be refused.
const MOST_REFUSED: f64 = 0.006;

/// A system, and its frequency.
fn system(seed: u64) -> (Domain, f64, bool) {
    let mut random = Random::new(seed);
    let (a, wall, ratio) = (
        random.spanning(1e-10, 1e3),
        random.chance(0.8),
        if random.chance(0.5) { 1.0 } else { random.spanning(1.0, 6.0) },
    );
    let sides = [(); 2].map(|()| a * random.spanning(0.7, 30.0));
    let (eta, rho) = (random.spanning(1e-3, 10.0), random.spanning(1.0, 1e3));
    let omega = 2.0 * eta
        / rho
        / (a * random.spanning(0.05, 1e3) * if random.chance(0.2) { 1e3 } else { 1.0 }).powi(2);
    let domain = Domain::new(if wall { OSK_BOUNDARY_WALL } else { OSK_BOUNDARY_OPEN }, sides, eta, rho);
    if seed % 5 == 4 {
        ok!(osk_set_complex_viscosity(domain.0, ptr(&[eta, eta * random.between(0.0, 10.0)])));
    }
    let (count, top, drag) =
        (random.between(1.0, 6.0) as i64, a * random.spanning(0.01, 20.0), 6.0 * PI * eta * a);
    let lift = if random.chance(0.2) { a * random.spanning(1.0, 100.0) } else { 0.0 };
    for (i, [x, y, z]) in random.points(count as usize, [sides[0], sides[1], top]).into_iter().enumerate() {
        let (radius, x) = (a * random.spanning(1.0, ratio), if random.chance(0.2) { sides[0] } else { x });
        let height = if i > 0 && random.chance(0.1) { 0.0 } else { z + lift };
        domain.beads(&[[x, y, height]], radius, random.spanning(1e-2, 1e2) * drag / omega);
    }
    for bead in 0..count {
        let (stiffness, friction) =
            (random.spanning(1e-3, 1e12) * drag * omega, random.between(-2.0, 2.0).max(0.0) * drag);
        if bead > 0 && random.chance(0.7) {
            domain.spring([bead - 1, bead], stiffness, friction);
        } else if wall {
            domain.linker(bead, [0.3 * a, 0.1 * a], stiffness, friction);
        }
    }
    if count > 2 && random.chance(0.3) {
        domain.body(&[0, 2], if wall && random.chance(0.5) { OSK_MOTION_WITH_WALL } else { OSK_MOTION_FREE });
    }
    (domain, omega, wall)
}

#[test]
fn every_answer_is_within_tolerance() {
    let (mut worst, mut solves, mut refusals) = ([[0.0f64; 2]; 3], 0, 0);
    for seed in seeds(100) {
        let ((domain, omega, wall), tolerance) = (system(seed), [1e-2, 1e-3, 1e-4, 1e-6][seed as usize % 4]);
        for (e, engine) in ENGINES.into_iter().enumerate() {
            let exact = domain.using(ENGINES[usize::from(engine != OSK_ENGINE_PAIR)], 1e-8).mobility(omega);
            let reference = domain.try_solve(omega, OSK_ROUTE_MOBILITY).ok().filter(|_| wall);
            let off = error(&domain.using(engine, tolerance).mobility(omega), &exact) / tolerance;
            assert!(off <= 1.0, "seed {seed}, engine {engine}: the mobility is off by {off} tolerances");
            worst[e][0] = worst[e][0].max(off);
            for route in ROUTES.into_iter().filter(|_| wall) {
                solves += 1;
                let (Ok(solution), Some(reference)) = (domain.try_solve(omega, route), &reference) else {
                    println!("seed {seed}, engine {engine}, route {route}: {}", message());
                    assert!(!message().contains("internal"));
                    refusals += 1;
                    continue;
                };
                let off = error(&[solution.load()], &[reference.load()]) / tolerance;
                assert!(
                    off <= 10.0,
                    "seed {seed}, engine {engine}, route {route}: the load is off by {off} tolerances"
                );
                worst[e][1] = worst[e][1].max(off);
                let bare: C64 = read(1, |z| status!(osk_solution_bare_impedance(solution.0, z)))[0];
                assert!(
                    (solution.impedance() + bare).re <= 10.0 * tolerance * solution.impedance().norm(),
                    "seed {seed} gains energy"
                );
            }
        }
    }
    println!(
        "worst mobility and load errors in tolerances, grid, pair and split: {worst:.2?}; {refusals} of {solves} solves refused"
    );
    assert!(f64::from(refusals) < MOST_REFUSED * f64::from(solves));
}
