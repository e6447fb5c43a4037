//! Seeded random systems of exact spheres keep the promise, or are refused with a reason.

use super::*;

/// A system and its frequency, in units that differ from seed to seed.
fn system(seed: u64) -> (Domain, f64) {
    let mut random = Random::new(seed);
    let (length, viscosity, density) =
        (random.spanning(1e-9, 1e2), random.spanning(1e-3, 1.0), random.spanning(1.0, 1e3));
    let sides =
        if random.chance(0.6) { [(); 2].map(|()| random.spanning(2.6, 20.0)) } else { [f64::INFINITY; 2] };
    let omega = 2.0 * viscosity / density * (random.spanning(0.01, 30.0) / length).powi(2);
    let domain = Domain::new(OSK_BOUNDARY_WALL, sides.map(|side| side * length), viscosity, density);
    if random.chance(0.2) {
        ok!(osk_set_complex_viscosity(domain.0, ptr(&[viscosity, viscosity * random.between(0.0, 9.0)])));
    }
    let mut placed: Vec<([f64; 3], f64)> = Vec::new();
    let gap_to = |placed: &[([f64; 3], f64)], centre: [f64; 3], radius: f64| {
        let apart = |a: f64, b: f64, side: f64| {
            if side.is_finite() { (a - b) - side * ((a - b) / side).round() } else { a - b }
        };
        let distance = |[x, y, z]: [f64; 3]| {
            apart(x, centre[0], sides[0]).hypot(apart(y, centre[1], sides[1])).hypot(z - centre[2])
        };
        placed.iter().map(|&(other, size)| distance(other) - size - radius).fold(f64::INFINITY, f64::min)
    };
    let all_stuck = random.chance(0.4);
    for _ in 0..random.pick(&[1, 2, 4]) {
        let radius = if placed.is_empty() { 1.0 } else { random.spanning(0.3, 1.0) };
        let is_stuck = all_stuck || random.chance(0.3);
        let height = radius * if is_stuck { 1.0 } else { 1.0 + random.spanning(0.005, 3.0) };
        let centre = [random.between(0.0, 4.0), random.between(0.0, 4.0), height];
        if gap_to(&placed, centre, radius) < if all_stuck { 0.0 } else { 0.25 } {
            continue;
        }
        let (body, size, drag) = (placed.len() as i64, radius * length, viscosity * omega * radius * length);
        placed.push((centre, radius));
        domain.exact(
            centre.map(|x| x * length),
            size,
            density * random.spanning(0.1, 20.0),
            if is_stuck { STUCK } else { FREE },
        );
        if is_stuck {
            continue;
        }
        domain.patch(body, size * random.between(0.3, 1.0));
        if random.chance(0.3) {
            domain.interior(
                body,
                viscosity * omega * random.spanning(1e-2, 1e5),
                viscosity * random.spanning(0.1, 100.0),
            );
        }
        if random.chance(0.2) {
            domain.membrane(
                body,
                [0.1, 100.0, 0.01 * size * size].map(|x| x * drag * random.spanning(0.01, 100.0)),
                [0.0; 3],
                0.0,
            );
        }
        if random.chance(0.5) {
            domain.contact(
                body,
                [1.0, 1.0, size * size, size * size].map(|x| x * drag * random.spanning(1.0, 1e5)),
                [0.0; 4],
            );
        }
    }
    let (centre, radius) = (
        [random.between(0.0, 4.0), random.between(0.0, 4.0), random.spanning(0.05, 3.0)],
        random.spanning(0.1, 0.6),
    );
    if random.chance(0.4) && gap_to(&placed, centre, 0.0) > 0.3 {
        domain.beads(&[centre.map(|x| x * length)], radius * length, 0.0);
        domain.linker(
            0,
            [(centre[0] + 0.3) * length, centre[1] * length],
            viscosity * omega * length * random.spanning(1.0, 1e3),
            0.0,
        );
    }
    (domain, omega)
}

/// The size that a load is held to. One that nearly cancels is held to a tenth of its terms, such as the bodies' forces.
fn size_of_load(solution: &Solution, bodies: usize) -> f64 {
    let none = null_mut();
    let forces: Vec<[C64; 3]> =
        read(bodies, |force| status!(osk_solution_bodies(solution.0, bodies, none, none, force, none)));
    solution.load().norm().max(0.1 * forces.iter().map(|force| force[0].norm()).sum::<f64>())
}

#[test]
fn every_load_of_exact_spheres_is_within_the_promise() {
    let (mut worst, mut systems, mut refusals) = (0.0f64, 0, 0);
    for seed in seeds(24) {
        let (domain, omega) = system(seed);
        let tolerance = [1e-2, 1e-3, 1e-4][seed as usize % 3];
        let solve = |tolerance: f64, route: i32| {
            domain.within(tolerance).try_solve(omega, route).map_err(|_| message())
        };
        systems += 1;
        let route = ROUTES[seed as usize % 2];
        match solve(tolerance, route)
            .and_then(|found| Ok((found, solve(0.01 * tolerance, OSK_ROUTE_ITERATIVE)?)))
        {
            Ok((found, finer)) => {
                let size = size_of_load(&finer, domain.count(OSK_COUNT_BODIES))
                    .max(rounding(&domain, omega) / tolerance);
                let off = (found.load() - finer.load()).norm() / (size * tolerance);
                assert!(off <= 10.0, "seed {seed}: the load is off by {off} tolerances");
                worst = worst.max(off);
            }
            Err(reason) => {
                println!("seed {seed}: {reason}");
                assert!(!reason.contains("internal"));
                refusals += 1;
            }
        }
    }
    println!("the worst load is off by {worst:.2} tolerances; {refusals} of {systems} systems refused");
    assert!(refusals * 50 <= systems);
}

/// The rounding error of a load, which is all that is left of it for a sphere many δ above the wall.
fn rounding(domain: &Domain, omega: f64) -> f64 {
    let (mut viscosity, mut density, mut radius) = ([0.0; 2], 0.0, 0.0);
    ok!(osk_get_fluid(domain.0, omega, viscosity.as_mut_ptr(), &mut density));
    ok!(osk_get_exact_spheres(domain.0, 0, 1, null_mut(), null_mut(), &mut radius, null_mut()));
    1e-13
        * radius
        * (6.0 * PI * viscosity[0].hypot(viscosity[1]) + 2.0 * PI * omega * density * radius * radius)
}
