//! Seeded sequences of calls, valid and not, on every engine.
//!
//! A twin gets only the calls that succeeded and never solves. So if it gives the same bits once saved and loaded,
//! then failed calls changed nothing, no kept set-up was stale, and the bytes held everything.

mod calls;

use crate::support::*;
use calls::World;

#[derive(Debug, Default)]
struct Tally {
    refused_calls: usize,
    solves: [usize; 4],
    /// By status.
    refused_solves: [usize; 11],
    /// In tolerances.
    worst: f64,
}

fn solve(world: &mut World, domain: &Domain, twin: &Domain, tally: &mut Tally) {
    let (omega, route) = (world.omega * world.random.pick(&[1.0, 1.0, 3.0]), world.random.pick(&[0, 1, 2]));
    let (found, fresh) = (domain.try_solve(omega, route), twin.reloaded().try_solve(omega, route));
    let (found, fresh) = match (found, fresh) {
        (Ok(found), Ok(fresh)) => (found, fresh),
        (found, fresh) => {
            let status = found.err();
            assert!(
                status == fresh.err() && status != Some(OSK_ERROR_INTERNAL) && message().len() > 20,
                "{}",
                message()
            );
            tally.refused_solves[status.unwrap() as usize] += 1;
            return;
        }
    };
    let (velocities, engine) = (found.velocities(), found.method()[0]);
    assert!(velocities == fresh.velocities() && velocities.iter().all(|v| v.is_finite()));
    if !world.wall {
        return;
    }
    let (bare, impedance): (C64, _) =
        (read(1, |z| status!(osk_solution_bare_impedance(found.0, z)))[0], found.impedance());
    assert!((impedance + bare).re <= 10.0 * world.tolerance * impedance.norm(), "it gains energy");
    let reference = twin.copy();
    ok!(osk_set_memory_limit(reference.0, 0.0));
    if let Ok(exact) = reference.using(OSK_ENGINE_PAIR, 1e-8).try_solve(omega, OSK_ROUTE_MOBILITY)
        && exact.load() != ZERO
    {
        // A load that nearly cancels is held to a tenth of its terms.
        let alpha = C64::new(1.0, -1.0) * (omega / world.omega).sqrt() / world.depth;
        let term =
            |(point, force): (&[f64; 3], &[C64])| ((-alpha * point[2]).exp() - 1.0).norm() * force[0].norm();
        let terms: f64 = domain.positions().iter().zip(exact.forces().chunks(3)).map(term).sum();
        let off =
            (found.load() - exact.load()).norm() / (world.tolerance * exact.load().norm().max(0.1 * terms));
        assert!(off <= 10.0, "engine {engine}, route {route}: the load is off by {off} tolerances");
        tally.worst = tally.worst.max(off);
        tally.solves[engine as usize] += 1;
    }
}

#[test]
fn every_call_succeeds_or_is_cleanly_refused() {
    let mut tally = Tally::default();
    for seed in seeds(50) {
        println!("seed {seed}");
        let (mut world, domain) = World::new(seed);
        let twin = domain.copy();
        for step in 1..=36 {
            let call = world.next_call(&domain);
            match call(domain.0) {
                OSK_OK => assert_eq!(call(twin.0), OSK_OK),
                status => {
                    assert!((OSK_ERROR_ARGUMENT..OSK_ERROR_BUSY).contains(&status), "{}", message());
                    tally.refused_calls += 1;
                }
            }
            if step % 9 == 0 {
                world.choose_settings([&domain, &twin]);
                solve(&mut world, &domain, &twin, &mut tally);
            }
        }
    }
    println!("{tally:.2?}");
    assert!(tally.refused_calls > 100 && tally.solves[1..].iter().all(|&solves| solves >= 10));
}
