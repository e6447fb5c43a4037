//! The iterative route: its cost, its methods, and how it stops.

use crate::reference_cases::Case;
use crate::support::*;
use std::ffi::c_void;

#[test]
fn stiffness_does_not_slow_gmres() {
    for (case, engine) in ["dispersion9_kappa1", "dispersion9_kappa1e+07"]
        .into_iter()
        .flat_map(|name| ENGINES.map(|engine| (Case::named(name), engine)))
    {
        let products =
            case.domain().using(engine, 1e-6).solve_by(case.omega(), OSK_ROUTE_ITERATIVE).products();
        println!("{}: {products} products", case.name());
        assert!((1..=25).contains(&products));
    }
}

#[test]
fn anderson_keeps_the_promise() {
    for name in [
        "prestressed_across_the_edge",
        "protein_globule_n7",
        "shell92_kappa1",
        "shell92_rigid_free",
        "dispersion9_kappa1",
    ] {
        for (method, relaxation) in [
            (OSK_METHOD_ANDERSON, 0.0),
            (OSK_METHOD_ANDERSON, 1e-4),
            (OSK_METHOD_PRECONDITIONED_ANDERSON, 0.0),
        ] {
            let case = Case::named(name);
            let domain = case.domain();
            ok!(osk_set_method(domain.0, method));
            ok!(osk_set_anderson(domain.0, 100, relaxation, 2));
            let solution = domain.solve_by(case.omega(), OSK_ROUTE_ITERATIVE);
            println!("{name}, method {method}, relaxation {relaxation}: {} products", solution.products());
            close(solution.load(), case.complex("load")[0], 1e-3);
        }
    }
}

#[test]
fn giving_up_is_a_status_with_a_residual() {
    let case = Case::named("dispersion9_kappa1e+07");
    for method in [OSK_METHOD_GMRES, OSK_METHOD_ANDERSON] {
        let (domain, mut residual, mut products) = (case.domain(), 0.0, 0);
        ok!(osk_set_method(domain.0, method));
        ok!(osk_set_product_limit(domain.0, 3));
        assert_eq!(domain.try_solve(1.0, OSK_ROUTE_ITERATIVE).err(), Some(OSK_ERROR_NOT_CONVERGED));
        ok!(osk_last_residual(domain.0, &mut residual, &mut products));
        assert!(products == 3 && residual > 1e-4 && residual.is_finite());
        close(domain.solve_by(1.0, OSK_ROUTE_MOBILITY).load(), case.complex("load")[0], 1e-3);
    }
}

struct Listener {
    domain: *mut osk_domain,
    heard: Vec<(i32, i64)>,
}

unsafe extern "C" fn listen(user: *mut c_void, stage: i32, done: i64, total: i64, _residual: f64) -> i32 {
    let listener = status!(&mut *user.cast::<Listener>());
    // The domain is in use, so it can be neither changed nor freed.
    status!(osk_domain_destroy(listener.domain));
    if done <= total && status!(osk_domain_clear(listener.domain)) == OSK_ERROR_BUSY {
        listener.heard.push((stage, done));
    }
    i32::from(done == 2)
}

#[test]
fn a_callback_hears_progress_and_can_cancel() {
    for (route, stage) in ROUTES.into_iter().zip([OSK_STAGE_MOBILITY, OSK_STAGE_ITERATION]) {
        let domain = Domain::trimer();
        let mut listener = Listener { domain: domain.using(OSK_ENGINE_GRID, 1e-4).0, heard: Vec::new() };
        ok!(osk_set_progress(domain.0, Some(listen), (&raw mut listener).cast()));
        assert_eq!(domain.try_solve(0.3, route).err(), Some(OSK_ERROR_CANCELLED));
        assert_eq!(listener.heard[0], (OSK_STAGE_MOBILITY, 0));
        assert!(listener.heard.ends_with(&[(stage, 0), (stage, 1), (stage, 2)]));
        ok!(osk_set_progress(domain.0, None, null_mut()));
        close(domain.solve_by(0.3, route).load(), Domain::trimer().solve(0.3).load(), 1e-3);
    }
}
