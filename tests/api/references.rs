//! The tolerance promise, against exact answers.

use crate::reference_cases::Case;
use crate::support::*;

/// The worst errors of the mobility and of the load over the cases; asserts the promise for each.
fn worst(engine: i32, tolerance: f64, chosen: impl Fn(&Case) -> bool) -> [f64; 2] {
    let mut worst = [0.0f64; 2];
    for case in Case::all().into_iter().filter(chosen) {
        let (domain, name) = (case.domain(), case.name());
        domain.using(engine, tolerance);
        if case.reals("load").is_empty() {
            let error = error(&domain.mobility(case.omega()), &case.complex("mobility"));
            assert!(error <= tolerance, "{name}: the mobility is off by {error:e} at {tolerance:e}");
            worst[0] = worst[0].max(error);
            continue;
        }
        // Forming a large matrix on the grid is the same code as for a small one, only slow.
        let slow = [OSK_ENGINE_GRID, OSK_ENGINE_SPLIT].contains(&engine)
            && case.reals("radius").len() > if tolerance < 1e-4 { 3 } else { 13 };
        for route in ROUTES.into_iter().skip(slow.into()) {
            let solution = domain.solve_by(case.omega(), route);
            let error = error(&[solution.load()], &case.complex("load"));
            assert!(error <= 10.0 * tolerance, "{name}: the load is off by {error:e} at {tolerance:e}");
            all_close(&solution.velocities()[..3], &case.complex("first_bead_velocity"), 10.0 * tolerance);
            worst[1] = worst[1].max(error);
        }
    }
    worst
}

#[test]
fn tolerance_sweep() {
    println!("requested, then mobility and load errors on the grid, by pairs and split");
    for tolerance in [1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7, 1e-8] {
        let errors = ENGINES.map(|engine| {
            let [mobility, load] = worst(engine, tolerance, |case| match engine {
                OSK_ENGINE_PAIR => true,
                OSK_ENGINE_GRID if case.name().starts_with("shell") => false,
                _ => !case.reals("box").is_empty(),
            });
            format!("{mobility:.1e} | {load:.1e}")
        });
        println!("| {tolerance:.0e} | {} |", errors.join(" | "));
    }
}

#[test]
fn a_rigid_shell_on_the_grid() {
    let case = Case::named("shell92_rigid_free");
    let solution = case.domain().using(OSK_ENGINE_GRID, 1e-3).solve_by(case.omega(), OSK_ROUTE_ITERATIVE);
    close(solution.load(), case.complex("load")[0], 1e-2);
}

#[test]
fn the_automatic_choice_keeps_the_promise() {
    assert!(worst(OSK_ENGINE_AUTO, 1e-4, |_| true)[1] > 0.0);
}

#[test]
fn the_automatic_choice_follows_the_cost() {
    let few = Case::named("shell92_kappa1");
    assert_eq!(few.domain().solve(few.omega()).method()[0], OSK_ENGINE_PAIR);
    for (side, engine) in [(6.0, OSK_ENGINE_GRID), (100.0, OSK_ENGINE_SPLIT)] {
        let many = Domain::wall([side, side]);
        many.beads(&Random::new(1).points(600, [side, side, 8.0]), 1.0, 1.0);
        assert_eq!(many.solve(0.1).method(), [engine, OSK_ROUTE_ITERATIVE]);
    }
}
