//! Structures keep their true geometry in a periodic box, however long they are and however they are wrapped.

use crate::support::*;

const OMEGA: f64 = 0.01;
const BOX: [f64; 2] = [45.0, 45.0];

/// Joins a bead to another, or to the wall, by a block that acts as a relaxed bond along `vector`.
fn tie_along(domain: &Domain, pair: [i64; 2], vector: [f64; 3], stiffness: f64) -> &Domain {
    let square: f64 = vector.iter().map(|x| x * x).sum();
    let block = vector.map(|a| vector.map(|b| C64::from(stiffness * a * b / square)));
    ok!(osk_add_blocks(domain.0, 1, ptr(&pair), ptr(&block), null(), null(), null_mut()));
    domain
}

fn centre(domain: &Domain) -> [f64; 3] {
    read(1, |out| status!(osk_get_body(domain.0, 0, null_mut(), out)))[0]
}

#[test]
fn a_long_chain_link_keeps_its_direction_also_once_wrapped() {
    let ends = [[10.0, 0.0, 5.0], [50.0, 0.0, 15.0]];
    let [chain, exact] = [(); 2].map(|()| Domain::wall(BOX));
    chain.chain(ends, 2, 2.5, 3.0).linker(0, [10.0, 0.0], 3.0, 0.0);
    tie_along(exact.beads(&ends, 2.5, 0.0), [0, 1], [40.0, 0.0, 10.0], 3.0).linker(0, [10.0, 0.0], 3.0, 0.0);
    for frame in [ends.to_vec(), wrapped(&ends, BOX)] {
        ok!(osk_set_springs(chain.place(0, &frame).0, 0, 1, &3.0, null(), null(), null()));
        assert_eq!(chain.warnings(OMEGA), 0);
        close(chain.solve(OMEGA).load(), exact.solve(OMEGA).load(), 1e-9);
        points_close(
            &read(1, |out| status!(osk_get_spring_vectors(chain.0, 0, 1, out))),
            &[[-40.0, 0.0, -10.0]],
            1e-15,
        );
    }
}

#[test]
fn an_elastic_sphere_in_a_tight_box_keeps_its_springs() {
    let vectors = |sides| {
        let domain = Domain::wall(sides);
        let springs = domain.elastic_sphere([0.0, 0.0, 2.0], 1.0, 3.0, 9.0).count(OSK_COUNT_SPRINGS);
        read::<[f64; 3], _>(springs, |out| status!(osk_get_spring_vectors(domain.0, 0, springs, out)))
    };
    assert_eq!(vectors([2.0, 2.0]), vectors([f64::INFINITY; 2]));
}

#[test]
fn a_tether_may_span_more_than_half_the_box() {
    let vector = [30.0, -24.0, 10.0];
    let [tethered, exact] = [(); 2].map(|()| Domain::wall(BOX));
    tethered.beads(&[[1.0, 0.0, 5.0]], 2.5, 0.0).linker(0, [0.0; 2], 3.0, 0.0);
    tie_along(exact.beads(&[vector], 2.5, 0.0), [0, -1], vector, 3.0);
    let load = Ensemble::tethers(&[vector]).load(&tethered, OMEGA);
    assert_eq!(warnings(), 0);
    close(load, exact.solve(OMEGA).load(), 1e-9);
}

#[test]
fn unwrapped_coordinates_are_taken_as_they_are_whenever_that_is_declared() {
    let points = [[33.0, 0.0, 10.0], [0.0, 0.0, 4.0], [0.0, 3.0, 4.0], [39.0, 0.0, 14.0], [39.0, 3.0, 17.0]];
    let build = |declared: Option<usize>| {
        let domain = Domain::wall(BOX);
        let declare =
            |step| ok!(osk_set_unwrapped(domain.0, i32::from(declared.is_some_and(|first| first <= step))));
        declare(0);
        domain.beads(&points, 1.0, 1.0).linker(0, [0.0; 2], 3.0, 0.0).spring([0, 1], 2.0, 0.0);
        domain.body(&[1, 2, 3, 4], OSK_MOTION_FREE);
        ok!(osk_add_body_linkers(
            domain.0,
            1,
            &0,
            ptr(&[39.5, 0.0, 13.0]),
            ptr(&[37.0, 0.0]),
            &2.0,
            null(),
            null(),
            null_mut()
        ));
        declare(1);
        domain
    };
    let (early, late, never) = (build(Some(0)), build(Some(1)), build(None));
    for domain in [&early, &late] {
        points_close(&[centre(domain)], &[[19.5, 1.5, 9.75]], 1e-15);
        points_close(
            &read(2, |out| status!(osk_get_linker_vectors(domain.0, 0, 2, out))),
            &[points[0], [2.5, 0.0, 13.0]],
            1e-14,
        );
        assert_eq!(domain.warnings(OMEGA), 0);
    }
    close(late.solve(OMEGA).load(), early.solve(OMEGA).load(), 1e-9);
    assert_eq!(never.warnings(OMEGA), OSK_WARNING_IMAGE);
    ok!(osk_set_unwrapped(early.0, 0));
    close(early.solve(OMEGA).load(), never.solve(OMEGA).load(), 1e-9);
}

#[test]
fn a_sparse_body_given_whole_is_not_cut() {
    let points = [
        [0.0, 0.0, 4.0],
        [0.0, 3.0, 4.0],
        [0.0, 0.0, 7.0],
        [24.0, 0.0, 14.0],
        [24.0, 3.0, 14.0],
        [24.0, 0.0, 17.0],
    ];
    let domain = Domain::new(OSK_BOUNDARY_WALL, [40e-9; 2], 1e-3, 1e3);
    domain
        .beads(&points.map(|point| point.map(|x| 1e-9 * x)), 1.5e-9, 0.0)
        .body(&[0, 1, 2, 3, 4, 5], OSK_MOTION_FREE);
    domain.linker(0, [0.0; 2], 10.0, 0.0);
    // By the method of the reference cases.
    let exact = C64::new(-1.0840908e-13, 5.6199326e-13);
    close(domain.solve(2.0 * PI * 35e6).load(), exact, 1e-3);
    assert_eq!(domain.warnings(2.0 * PI * 35e6), OSK_WARNING_IMAGE);
    let shifted = points.map(|[x, y, z]| [1e-9 * ((x + 30.0) % 40.0), 1e-9 * y, 1e-9 * z]);
    ok!(osk_set_linkers(
        domain.place(0, &shifted).0,
        0,
        1,
        ptr(&[30e-9, 0.0]),
        null(),
        null(),
        null(),
        null()
    ));
    close(domain.solve(2.0 * PI * 35e6).load(), exact, 1e-3);
}

#[test]
fn frames_of_tight_and_of_long_shapes_are_matched_to_their_form() {
    let [sphere, rod] = [Domain::wall([2.0, 2.0]), Domain::wall([7.0, 6.0])];
    sphere.sphere([0.0, 0.0, 1.3], 1.0, 4.0, 1, OSK_MOTION_FREE);
    rod.rod([[0.0, 0.0, 2.0], [8.0, 0.0, 12.0]], 1.0, 4.0, OSK_MOTION_FREE);
    for (domain, sides, tilt) in [(sphere, [2.0, 2.0], 3.0), (rod, [7.0, 6.0], 0.1)] {
        let (original, pivot, mut random) = (domain.positions(), centre(&domain), Random::new(4));
        for _ in 0..8 {
            let angles = [random.between(-tilt, tilt), random.between(-tilt, tilt), random.between(-PI, PI)];
            let turn = |&point: &[f64; 3]| {
                (0..3).fold(point, |point, axis| turned(point, axis, angles[axis], pivot))
            };
            let whole: Vec<[f64; 3]> = original.iter().map(turn).collect();
            let rounded: Vec<[f64; 3]> =
                whole.iter().map(|point| point.map(|x| (1e4 * x).round() / 1e4)).collect();
            let expected = domain.place(0, &whole).solve(0.1).load();
            for frame in [wrapped(&rounded, sides), rounded] {
                assert_eq!(domain.place(0, &frame).warnings(0.1) & OSK_WARNING_DEFORMED, 0);
                close(domain.solve(0.1).load(), expected, 1e-3);
            }
        }
    }
}

#[test]
fn a_linker_holds_the_far_end_of_a_long_rod() {
    let domain = Domain::wall([6.0, 6.0]);
    domain.rod([[0.0, 0.0, 2.0], [9.0, 0.0, 14.0]], 1.0, 4.0, OSK_MOTION_FREE);
    for x in [-0.6, 5.4] {
        ok!(osk_add_body_linkers(
            domain.0,
            1,
            &0,
            ptr(&[x, 0.0, 1.2]),
            ptr(&[0.0; 2]),
            &1.0,
            null(),
            null(),
            null_mut()
        ));
    }
    points_close(
        &read(2, |out| status!(osk_get_linker_ends(domain.0, 0, 2, out, null_mut()))),
        &[[-0.6, 0.0, 1.2]; 2],
        1e-12,
    );
}

#[test]
fn the_modes_of_a_long_chain_are_not_folded() {
    let walk: Vec<[f64; 3]> =
        (0..30).map(f64::from).map(|i| [4.0 * i, 9.0 * (0.3 * i).sin(), 5.0 + 0.5 * i]).collect();
    let mode = |sides: [f64; 2], points: &[[f64; 3]], bonded: bool| {
        let domain = Domain::wall(sides);
        domain.beads(points, 0.3, 0.0);
        for bead in (1..30).filter(|_| bonded) {
            domain.spring([bead - 1, bead], 1.0, 0.0);
        }
        [3, 4, 5].map(|mode| domain.mode(mode)).concat()
    };
    let expected = mode([f64::INFINITY; 2], &walk, true);
    points_close(&mode(BOX, &wrapped(&walk, BOX), true), &expected, 1e-10);
    points_close(&mode(BOX, &walk, false), &expected, 1e-10);
}

/// A chain on a linker beside a sphere, all across the corner of the box.
fn cornered(sides: [f64; 2]) -> Domain {
    let domain = Domain::wall(sides);
    domain.chain([[-1.0, -1.0, 1.0], [3.0, 1.0, 5.0]], 4, 0.5, 9.0).linker(0, [-1.5, -1.0], 9.0, 0.0);
    domain.sphere([-0.4, 0.3, 8.0], 1.5, 4.0, 1, OSK_MOTION_FREE);
    domain
}

#[test]
fn the_box_changes_on_a_live_domain_before_or_after_its_frame() {
    let (old, new) = ([12.0, 11.0], [12.5, 10.0]);
    let (whole, expected) = (cornered(old).positions(), cornered(new).solve(0.1).impedance());
    for box_first in [true, false] {
        let domain = cornered(old);
        domain.place(0, &wrapped(&whole, old)).solve(0.1);
        if !box_first {
            domain.place(0, &wrapped(&whole, new));
        }
        ok!(osk_set_box(domain.0, new[0], new[1]));
        assert_eq!(domain.warnings(0.1) & OSK_WARNING_DEFORMED, 0);
        if box_first {
            domain.place(0, &wrapped(&whole, new));
        }
        close(domain.solve(0.1).impedance(), expected, 1e-9);
    }
    let domain = cornered(old);
    refused!(OSK_ERROR_ARGUMENT: osk_set_box(domain.0, 1.0, f64::INFINITY) => "both must be finite",);
    ok!(osk_set_box(domain.0, f64::INFINITY, f64::INFINITY));
    assert_eq!(domain.solve(0.1).load(), cornered([f64::INFINITY; 2]).solve(0.1).load());
}

#[test]
fn each_frame_may_bring_its_own_box() {
    let (boxes, domain, mut ensemble) =
        ([[12.0, 11.0], [12.2, 11.3]], cornered([12.0, 12.0]), Ensemble(null_mut()));
    let frames = boxes.map(|sides| wrapped(&domain.positions(), sides)).concat();
    ok!(osk_ensemble_frames_in_boxes(2, 17, ptr(&frames), ptr(&boxes), 0, &mut ensemble.0));
    let solutions = boxes.map(|sides| cornered(sides).solve(0.1));
    close(ensemble.load(&domain, 0.1), 0.5 * (solutions[0].load() + solutions[1].load()), 1e-9);
    // Each frame's impedance is per its own area.
    let (f0, none) = (0.1 / (2.0 * PI), null_mut());
    let df: f64 =
        read(1, |df| status!(osk_ensemble_sweep(domain.0, ensemble.0, f0, 1.0, 1, &1, df, none, none, none)))
            [0];
    close(df, -0.5 * f0 / PI * (solutions[0].impedance() + solutions[1].impedance()).im, 1e-9);
    refused!(OSK_ERROR_ARGUMENT:
        osk_ensemble_frames_in_boxes(2, 17, ptr(&frames), ptr(&[1.0, 1.0, 1.0, -1.0]), 0, &mut ensemble.0) => "boxes[1]: ly = -1",
    );
}
