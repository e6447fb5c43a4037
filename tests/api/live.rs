//! Changing, copying and clearing a domain.

use crate::support::*;

#[test]
fn the_mobility_is_kept_while_only_bonds_change() {
    let domain = Domain::trimer();
    let first = domain.using(OSK_ENGINE_GRID, 1e-4).solve_by(0.3, OSK_ROUTE_MOBILITY);
    ok!(osk_set_springs(domain.0, 1, 1, &0.1, null(), null(), null()));
    ok!(osk_set_excess_masses(domain.0, 0, 3, ptr(&[2.0; 3])));
    let second = domain.solve_by(0.3, OSK_ROUTE_MOBILITY);
    assert_eq!([first.products(), second.products()], [9, 0]);
    let fresh = Domain::wall([9.0, 7.0]);
    fresh.beads(&TRIMER, 0.6, 2.0).spring([0, 1], 3.0, 0.5).spring([1, 2], 0.1, 0.0).linker(
        0,
        [0.2, 0.1],
        5.0,
        1.0,
    );
    assert_eq!(second.load(), fresh.using(OSK_ENGINE_GRID, 1e-4).solve_by(0.3, OSK_ROUTE_MOBILITY).load());
}

#[test]
fn a_result_that_needs_a_finer_mobility_keeps_both() {
    let domain = Domain::wall([9.0, 7.0]);
    domain.beads(&[[1.0, 1.0, 2.0], [1.1, 1.0, 2.1]], 1.0, 0.0).spring([0, 1], 1e9, 0.0);
    let solve = || domain.using(OSK_ENGINE_GRID, 1e-3).solve_by(0.3, OSK_ROUTE_MOBILITY);
    let (first, second) = (solve(), solve());
    assert!(first.products() > 6 && second.products() == 0 && first.load() == second.load());
    close(first.load(), domain.using(OSK_ENGINE_PAIR, 1e-7).solve(0.3).load(), 1e-2);
}

#[test]
fn positions_frequency_and_liquid_can_change() {
    for engine in ENGINES {
        let (domain, expected) = (Domain::trimer(), Domain::trimer().using(engine, 1e-4).solve(0.3).load());
        let changed = || assert!(error(&[domain.solve(0.3).load()], &[expected]) > 1e-2);
        domain.using(engine, 1e-4).solve(2.0);
        assert_eq!(domain.solve(0.3).load(), expected);
        ok!(osk_set_fluid(domain.0, 3.0, 2.0));
        changed();
        ok!(osk_set_fluid(domain.0, 1.0, 2.0));
        ok!(osk_set_positions(domain.0, 1, 1, ptr(&[1.0, 1.0, 4.0])));
        changed();
        ok!(osk_relax_bonds(domain.0));
        ok!(osk_set_positions(domain.0, 0, 3, ptr(&TRIMER)));
        changed();
        ok!(osk_relax_bonds(domain.0));
        assert_eq!(domain.solve(0.3).load(), expected);
    }
}

#[test]
fn copies_and_solutions_outlive_the_domain() {
    let (domain, mut copy) = (Domain::trimer(), Domain(null_mut()));
    let solution = domain.solve(0.3);
    ok!(osk_domain_copy(domain.0, &mut copy.0));
    ok!(osk_domain_clear(domain.0));
    assert!((OSK_COUNT_BEADS..=OSK_COUNT_CONTACTS).all(|what| domain.count(what) == 0));
    assert_eq!(domain.solve(0.3).load(), ZERO);
    drop(domain);
    assert_eq!(copy.solve(0.3).load(), solution.load());
    assert_eq!(copy.solve(0.3).flow(&TRIMER, true), solution.flow(&TRIMER, true));
}

#[test]
fn separate_domains_solve_at_once() {
    let solve = || Domain::trimer().using(OSK_ENGINE_GRID, 1e-5).solve(0.3).load();
    let threads = [(); 3].map(|()| std::thread::spawn(solve));
    threads.into_iter().for_each(|thread| assert_eq!(thread.join().unwrap(), solve()));
}

#[test]
fn the_version_is_the_packages() {
    assert_eq!(status!(std::ffi::CStr::from_ptr(osk_version())).to_str(), Ok(env!("CARGO_PKG_VERSION")));
}

#[test]
fn the_last_residual_follows_every_kind_of_solve() {
    let domain = Domain::wall([40.0, 40.0]);
    domain.beads(&Random::new(2).points(320, [40.0, 40.0, 6.0]), 1.0, 30.0).linker(0, [0.0; 2], 1.0, 0.0);
    let last = || {
        let (mut residual, mut products) = (0.0, 0);
        ok!(osk_last_residual(domain.0, &mut residual, &mut products));
        (residual, products)
    };
    let (weights, ensemble, mut out) = (domain.mode(0), Ensemble::tethers(&[[0.0, 0.0, 9.0]]), [0.0; 2]);
    let (out, none) = (out.as_mut_ptr(), null_mut());
    let calls: [&dyn Fn() -> i32; 3] = [
        &|| status!(osk_qcm_sweep(domain.0, 0.1, 1.0, 1, &3, none, none, none, none, none)),
        &|| status!(osk_ensemble_load(domain.0, ensemble.0, 1.0, out, none)),
        &|| status!(osk_thermal_spectrum(domain.0, 1.0, 320, ptr(&weights), 1, &1.0, out)),
    ];
    for (limit, call) in (1..).zip(calls) {
        ok!(osk_set_product_limit(domain.0, limit));
        assert_eq!(call(), OSK_ERROR_NOT_CONVERGED);
        assert!(last().0 > 1e-4 && last().1 == limit);
    }
}

#[test]
fn an_empty_box_of_any_shape_has_no_load() {
    for sides in [[1e30, 1.0], [1.0, 1e30], [1e-60, 1e60], [1e60, 1e60]] {
        for engine in [OSK_ENGINE_AUTO, OSK_ENGINE_GRID, OSK_ENGINE_PAIR, OSK_ENGINE_SPLIT] {
            let domain = Domain::wall(sides);
            for route in ROUTES {
                assert_eq!(domain.using(engine, 1e-4).solve_by(0.3, route).impedance(), ZERO);
            }
            ok!(osk_grid(domain.0, 0.3, null_mut(), null_mut(), null_mut(), null_mut()));
            ok!(osk_mobility_apply(domain.0, 0.3, 0, null(), null_mut()));
            ok!(osk_mobility_matrix(domain.0, 0.3, 0, null_mut()));
        }
    }
}
