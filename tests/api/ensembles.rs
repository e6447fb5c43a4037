//! Averages over tethers and over frames.

use crate::support::*;

fn average(domain: &Domain, ensemble: &Ensemble, omega: f64) -> (C64, [f64; 2]) {
    let mut error = [0.0; 2];
    (
        read(1, |load| status!(osk_ensemble_load(domain.0, ensemble.0, omega, load, error.as_mut_ptr())))[0],
        error,
    )
}

/// An elastic head, held at its centre at the end of `vector`.
fn head(vector: [f64; 3], stiffness: f64, friction: f64) -> Domain {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    ok!(osk_add_elastic_sphere(
        domain.0,
        ptr(&vector),
        1.0,
        3.0,
        1,
        OSK_CONSTRUCTION_FILLED,
        50.0,
        0.0,
        null_mut()
    ));
    domain.linker(0, [0.0; 2], stiffness, friction);
    domain
}

#[test]
fn a_weighted_ensemble_and_its_map_are_the_mean_of_single_solves() {
    let (vectors, weights) = ([[1.0, 2.0, 3.0], [0.0, 0.0, 2.0], [-3.0, 0.5, 3.0]], [2.0, 1.0, 5.0]);
    let mut ensemble = Ensemble(null_mut());
    ok!(osk_ensemble_tethers(3, ptr(&vectors), ptr(&weights), &mut ensemble.0));
    let exact = |k, xi| {
        vectors
            .iter()
            .zip(weights)
            .map(|(&vector, weight)| weight / 8.0 * head(vector, k, xi).solve(0.1).load())
            .sum::<C64>()
    };
    let (domain, stiffness, friction) = (head([5.0, 5.0, 9.0], 2.0, 3.0), [0.0, 0.3, 1e6], [0.0, 40.0]);
    let (mean, error) = average(&domain, &ensemble, 0.1);
    close(mean, exact(2.0, 3.0), 1e-5);
    assert_eq!(error, [0.0; 2]);
    let map: Vec<C64> = read(6, |out| {
        status!(osk_ensemble_map(domain.0, ensemble.0, 0.1, 3, ptr(&stiffness), 2, ptr(&friction), out))
    });
    (0..6).for_each(|i| close(map[i], exact(stiffness[i / 2], friction[i % 2]), 1e-5));
}

#[test]
fn the_gaussian_tether_is_the_average_over_length_and_cone() {
    // Heavy and unlinked, a bead's load depends on its height alone, whose density is known.
    let bead = |z: f64| {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        domain.beads(&[[0.0, 0.0, z]], 1.0, 3.0).linker(0, [0.0; 2], 0.0, 0.0);
        domain
    };
    for deviation in [0.0, 0.2, 1.2] {
        let density = |z: f64| -> f64 {
            let lengths = (0..2000).map(|i| z + 0.006 * (f64::from(i) + 0.5));
            if deviation == 0.0 {
                f64::from(z < 4.0)
            } else {
                lengths.map(|l| (-0.5 * ((l - 4.0) / deviation).powi(2)).exp() / l).sum()
            }
        };
        let heights = (0..450).map(|i| 2.0 + 0.02 * (f64::from(i) + 0.5));
        let exact = heights.clone().map(|z| density(z) * bead(z).solve(0.05).load()).sum::<C64>()
            / heights.map(density).sum::<f64>();
        close(average(&bead(3.0), &Ensemble::gaussian(4.0, deviation, 2.0, 8), 0.05).0, exact, 1e-4);
    }
}

#[test]
fn the_papers_protein_has_the_known_shifts() {
    // Per unit coverage at n = 7 and γ = 1, from an independent calculation quoted to these digits.
    let (radius, omega) = (2.5e-9, 2.0 * PI * 35e6);
    for (kappa, df, dd) in [(1.0, -108.0, 21e-6), (3.0, -162.0, 29e-6)] {
        let (domain, drag) =
            (Domain::new(OSK_BOUNDARY_WALL, [f64::INFINITY; 2], 1e-3, 1e3), 6e-3 * PI * radius);
        domain.beads(&[[0.0, 0.0, 1e-8]], radius, 200.0 * 8.0 * radius.powi(3)).linker(
            0,
            [0.0; 2],
            kappa * omega * drag,
            drag,
        );
        ok!(osk_set_number_density(domain.0, 1.0 / (PI * radius * radius)));
        let (ensemble, mut found) = (Ensemble::gaussian(10e-9, 3e-9, 2.0 * radius, 8), [0.0; 2]);
        ok!(osk_ensemble_sweep(
            domain.0,
            ensemble.0,
            5e6,
            8.8e6,
            1,
            &7,
            &mut found[0],
            &mut found[1],
            null_mut(),
            null_mut()
        ));
        println!("kappa {kappa}: {found:?}");
        assert!((found[0] - df).abs() <= 0.5 && (found[1] - dd).abs() <= 0.5e-6, "{found:?}");
    }
}

#[test]
fn frames_give_a_mean_and_its_standard_error() {
    let frames = [TRIMER, TRIMER.map(|[x, y, z]| [y, x, z + 1.0])];
    for relax in [0, 1] {
        let (domain, mut ensemble) = (Domain::trimer(), Ensemble(null_mut()));
        ok!(osk_ensemble_frames(2, 3, ptr(&frames), relax, &mut ensemble.0));
        let (mean, error) = average(&domain, &ensemble, 0.3);
        let first = domain.solve(0.3).load();
        ok!(osk_set_positions(domain.0, 0, 3, ptr(&frames[1])));
        if relax == 1 {
            ok!(osk_relax_bonds(domain.0));
        }
        let half = 0.5 * (domain.solve(0.3).load() - first);
        close(mean, first + half, 1e-9);
        close(C64::new(error[0], error[1]), C64::new(half.re.abs(), half.im.abs()), 1e-9);
    }
}

#[test]
fn ensembles_that_do_not_fit_the_structure_are_refused() {
    let (mut z, mut frames) = ([0.0; 2], Ensemble(null_mut()));
    let load = z.as_mut_ptr();
    ok!(osk_ensemble_frames(1, 2, ptr(&TRIMER), 0, &mut frames.0));
    refused!(OSK_ERROR_ARGUMENT:
        osk_ensemble_load(Domain::trimer().0, frames.0, 0.3, load, null_mut()) => "there are 3 beads",
        osk_ensemble_load(head([0.0, 0.0, 3.0], 1.0, 1.0).0, Ensemble::gaussian(3.0, 0.0, 0.0, 3).0, 0.3, load, null_mut()) => "under the wall",
        osk_ensemble_load(Domain::trimer().0, null(), 0.3, load, null_mut()) => "ensemble is NULL",
    );
    refused!(OSK_ERROR_UNSUPPORTED:
        osk_ensemble_load(Domain::wall([9.0; 2]).0, Ensemble::gaussian(2.0, 0.0, 1.0, 3).0, 0.3, load, null_mut()) => "exactly one linker",
    );
}

#[test]
fn a_tether_moves_only_what_hangs_on_it() {
    let scene = |[x, y, z]: [f64; 3]| {
        let domain = Domain::wall([30.0, 30.0]);
        domain.chain([[x - 2.0, y, z], [x - 2.0, y, z + 2.0]], 2, 0.8, 5.0).linker(0, [-2.0, 0.0], 4.0, 0.5);
        domain.sphere([6.0, 0.0, 2.0], 2.0, 3.0, 1, OSK_MOTION_WITH_WALL).beads(
            &[[-6.0, 3.0, 1.0]],
            0.8,
            2.0,
        );
        domain
    };
    let vectors = [[3.0, 0.0, 4.0], [-1.0, 2.0, 4.0], [0.0, 0.0, 1.5]];
    let mean = vectors.iter().map(|&vector| scene(vector).solve(0.1).load()).sum::<C64>() / 3.0;
    close(Ensemble::tethers(&vectors).load(&scene([1.0, 1.0, 9.0]), 0.1), mean, 1e-4);
}
