//! Doubtful input gets its warning from every call that returns a result, and ordinary input gets none.

use crate::support::*;

const OMEGA: f64 = 0.1;

fn plane() -> Domain {
    Domain::unbounded(OSK_BOUNDARY_WALL)
}

#[test]
fn every_call_with_a_result_passes_a_warning_on() {
    let domain = Domain::wall([30.0, 30.0]);
    domain.sphere([0.0, 0.0, 1.02], 1.0, 3.0, 1, OSK_MOTION_FREE).linker(0, [1.0, 0.0], 1.0, 0.0);
    let (d, ensemble, weights) =
        (domain.0, Ensemble::tethers(&[[0.0, 0.0, 9.0], [0.0, 0.0, 1.02]]), domain.mode(0));
    let (mut buffer, mut fit) = ([0.0; 72], null_mut());
    let (out, none) = (buffer.as_mut_ptr(), null_mut());
    ok!(osk_fit_create(0.01, 1.0, OSK_CONVENTION_WHOLE, 1.0, 1, &1, &0.0, &1.0, &0.0, &1.0, &mut fit));
    ok!(osk_fit_add_parameter(fit, OSK_QUANTITY_LINKER_STIFFNESS, 1, &0, 1.0, null_mut()));
    let calls: [&dyn Fn() -> i32; 9] = [
        &|| domain.try_solve(OMEGA, OSK_ROUTE_ITERATIVE).err().unwrap_or(OSK_OK),
        &|| status!(osk_qcm_sweep(d, 0.01, 1.0, 2, ptr(&[1, 3]), out, none, none, none, none)),
        &|| status!(osk_ensemble_load(d, ensemble.0, OMEGA, out, none)),
        &|| status!(osk_ensemble_sweep(d, ensemble.0, 0.01, 1.0, 1, &1, out, none, none, none)),
        &|| status!(osk_ensemble_map(d, ensemble.0, OMEGA, 1, &1.0, 1, &1.0, out)),
        &|| status!(osk_thermal_spectrum(d, 1.0, 13, ptr(&weights), 1, &OMEGA, out)),
        &|| status!(osk_susceptibility(d, 13, ptr(&weights), 1, &OMEGA, out, null_mut())),
        &|| status!(osk_body_resistance(d, OMEGA, 0, out)),
        &|| status!(osk_fit_run(fit, d, null())),
    ];
    for (i, call) in calls.into_iter().enumerate() {
        assert_eq!(call(), OSK_OK, "call {i}: {}", message());
        assert_ne!(warnings() & OSK_WARNING_GAP, 0, "call {i}");
        assert!(warning_text().starts_with("the gap between body 0 and the wall"));
        assert_eq!(std::thread::spawn(warnings).join().unwrap(), 0);
        assert_eq!(status!(osk_set_tolerance(d, [1e-4, 5.0][i % 2])), [OSK_OK, OSK_ERROR_ARGUMENT][i % 2]);
        assert_eq!(warnings(), 0);
    }
    status!(osk_fit_destroy(fit));
}

#[test]
fn elastic_networks_are_judged_as_solids_and_chains_are_not() {
    assert_eq!(plane().elastic_sphere([0.0, 0.0, 3.0], 1.0, 3.0, 9.0).warnings(OMEGA), 0);
    assert_eq!(plane().elastic_sphere([0.0, 0.0, 1.2], 1.0, 3.0, 9.0).warnings(OMEGA), OSK_WARNING_GAP);
    assert_eq!(plane().elastic_sphere([0.0, 0.0, 3.0], 1.0, 3.0, 9.0).warnings(9.0), OSK_WARNING_PENETRATION);
    assert_eq!(plane().chain([[0.0, 0.0, 0.5], [9.0, 0.0, 0.5]], 12, 0.4, 9.0).warnings(9.0), 0);
    let network = plane();
    network.beads(&plane().elastic_sphere([0.0, 0.0, 1.2], 1.0, 3.0, 9.0).positions(), 0.4, 0.0);
    ok!(osk_add_network(
        network.0,
        13,
        ptr(&(0..13).collect::<Vec<i64>>()),
        1.2,
        9.0,
        0.0,
        null_mut(),
        null_mut()
    ));
    assert_eq!(network.warnings(9.0), OSK_WARNING_GAP + OSK_WARNING_PENETRATION);
}

#[test]
fn solids_that_overlap_are_told_from_those_that_touch() {
    let stuck = OSK_MOTION_WITH_WALL;
    let overlap = |domain: &Domain| {
        let solution = domain.solve(OMEGA);
        let found = warnings() & OSK_WARNING_OVERLAP != 0;
        let unresolved: i32 = read(1, |out| status!(osk_solution_unresolved(solution.0, out)))[0];
        assert_eq!(unresolved & OSK_UNRESOLVED_OVERLAP != 0, found);
        found
    };
    let sphere_at = |domain: &Domain, x: f64| overlap(domain.sphere([x, 0.0, 1.0], 1.0, 3.0, 1, stuck));
    for (x, expected) in [(2.0, false), (1.9, true), (0.3, true)] {
        assert_eq!(sphere_at(plane().sphere([0.0, 0.0, 1.0], 1.0, 3.0, 1, stuck), x), expected);
        assert_eq!(
            sphere_at(Domain::wall([9.0, 9.0]).sphere([27.0, 0.0, 1.0], 1.0, 3.0, 1, stuck), x),
            expected
        );
        assert_eq!(sphere_at(plane().rod([[0.0, -3.0, 1.0], [0.0, 1.0, 1.0]], 1.0, 3.0, stuck), x), expected);
        assert_eq!(sphere_at(plane().elastic_sphere([0.0, 0.0, 1.0], 1.0, 3.0, 9.0), x), expected);
    }
    assert!(!sphere_at(&Domain::wall([2.0, 2.0]), 0.0) && sphere_at(&Domain::wall([1.7, 9.0]), 0.0));

    // Bodies given bead by bead: inside a solid, in each other, and in their own image.
    let dimer = |domain: &Domain, x: f64, length: f64| {
        let first = domain.count(OSK_COUNT_BEADS) as i64;
        overlap(
            domain.beads(&[[x, 0.1, 1.0], [x + length, 0.1, 1.0]], 0.3, 0.0).body(&[first, first + 1], stuck),
        )
    };
    assert!(dimer(plane().sphere([0.0, 0.0, 1.0], 1.0, 3.0, 1, stuck), 0.4, 1.0));
    let domain = plane();
    assert!(!dimer(&domain, 0.0, 1.0) && !dimer(&domain, 1.6, 1.0) && dimer(&domain, 2.7, 1.0));
    let domain = Domain::wall([5.0, 5.0]);
    ok!(osk_set_unwrapped(domain.0, 1));
    assert!(dimer(&domain, 0.0, 4.9));

    let domain = plane();
    assert!(!sphere_at(&domain, 0.0));
    ok!(osk_move_body(domain.0, 0, ptr(&[0.0, 0.0, -0.1])));
    assert!(
        overlap(&domain)
            && domain.warnings(OMEGA) == OSK_WARNING_OVERLAP
            && warning_text().contains("the wall")
    );
}

#[test]
fn a_deformed_shape_is_noticed_until_it_is_whole_again() {
    let centre = [0.0, 0.0, 4.0];
    let [sphere, rod, elastic] = [(); 3].map(|()| Domain::wall([20.0, 20.0]));
    sphere.sphere(centre, 1.0, 3.0, 1, OSK_MOTION_FREE);
    rod.rod([centre, [2.0, 0.0, 4.0]], 1.0, 3.0, OSK_MOTION_FREE);
    elastic.elastic_sphere(centre, 1.0, 3.0, 9.0);
    for domain in [sphere, rod, elastic] {
        let lifted: Vec<[f64; 3]> = domain.positions().iter().map(|&[x, y, z]| [x, y, z + 3.0]).collect();
        assert_eq!(
            domain.place(0, &lifted[..1]).warnings(OMEGA) & OSK_WARNING_DEFORMED,
            OSK_WARNING_DEFORMED
        );
        assert_eq!(domain.place(1, &lifted[1..]).warnings(OMEGA), 0);
    }
}

#[test]
fn bonds_whose_image_is_in_doubt() {
    let linked = |x: f64, rest_length: Option<f64>| {
        let domain = Domain::wall([45.0, 45.0]);
        domain.beads(&[[x, 0.0, 10.0]], 2.5, 0.0);
        let rest_length = rest_length.as_ref().map_or(null(), std::ptr::from_ref);
        ok!(osk_add_linkers(domain.0, 1, &0, ptr(&[0.0; 2]), &1.0, null(), rest_length, null_mut()));
        domain.warnings(OMEGA)
    };
    assert_eq!([5.0, 15.0, 40.0, 95.0].map(|x| linked(x, None)), [0; 4]);
    assert_eq!([21.0, 23.0, 30.0].map(|x| linked(x, None)), [OSK_WARNING_IMAGE; 3]);
    assert_eq!([0.0, 8.0, 14.0].map(|rest_length| linked(40.0, Some(rest_length))), [0; 3]);
    assert_eq!([2.0, 41.2].map(|rest_length| linked(40.0, Some(rest_length))), [OSK_WARNING_REST_LENGTH; 2]);
    assert_eq!(linked(30.0, Some(31.6)), OSK_WARNING_IMAGE + OSK_WARNING_REST_LENGTH);
}

#[test]
fn a_coverage_too_high_to_be_dilute() {
    let [bead, sphere] = [plane(), plane()];
    bead.beads(&[[0.0, 0.0, 3.0]], 2.0, 0.0);
    sphere.sphere([0.0, 0.0, 2.0], 2.0, 3.0, 2, OSK_MOTION_WITH_WALL);
    for domain in [bead, sphere] {
        for (coverage, expected) in [(0.01, 0), (0.04, OSK_WARNING_NOT_DILUTE)] {
            ok!(osk_set_number_density(domain.0, coverage / (4.0 * PI)));
            assert_eq!(domain.warnings(OMEGA), expected);
        }
    }
}

#[test]
fn a_negative_total_mass() {
    // A bead of unit radius displaces 8 volumes of density 2.
    assert_eq!(plane().beads(&[[0.0, 0.0, 3.0]], 1.0, -16.0).warnings(OMEGA), 0);
    assert_eq!(plane().beads(&[[0.0, 0.0, 3.0]], 1.0, -17.0).warnings(OMEGA), OSK_WARNING_NEGATIVE_MASS);
    let bubble = plane();
    assert_eq!(bubble.sphere([0.0, 0.0, 3.0], 1.0, 0.0, 2, OSK_MOTION_FREE).warnings(OMEGA), 0);
    ok!(osk_set_excess_masses(bubble.0, 0, 1, &-1.0));
    assert_eq!(bubble.warnings(OMEGA), OSK_WARNING_NEGATIVE_MASS);
}

#[test]
fn a_row_that_is_held_off_its_axis() {
    let domain = plane();
    domain
        .beads(&[[0.0, 0.0, 3.0], [2.0, 1e-4, 3.0], [4.0, 0.0, 3.0]], 1.0, 0.0)
        .body(&[0, 1, 2], OSK_MOTION_FREE);
    ok!(osk_add_body_linkers(
        domain.0,
        1,
        &0,
        ptr(&[5.0, 0.0, 3.0]),
        ptr(&[6.0, 0.0]),
        &1.0,
        null(),
        null(),
        null_mut()
    ));
    assert_eq!(domain.warnings(OMEGA), 0);
    ok!(osk_add_contacts(domain.0, 1, &0, ptr(&[1.0; 4]), null(), null_mut()));
    assert_eq!(domain.warnings(OMEGA), OSK_WARNING_SPIN);
}
