//! Solids of beads beside exact spheres get the warnings that they would beside each other.

use super::*;

const HEIGHT: f64 = 6.0;
const SIDE: f64 = 14.0;
/// Adds a solid that ends at x = 0, and lies before that.
type Shape<'a> = &'a dyn Fn(&Domain);

/// The warnings of a solve with an exact sphere of unit radius, whose surface starts at x = `gap`.
fn beside(shape: Shape<'_>, gap: f64, motion: i32, boxes_away: f64) -> i32 {
    let domain =
        if boxes_away == 0.0 { Domain::unbounded(OSK_BOUNDARY_WALL) } else { Domain::wall([SIDE; 2]) };
    shape(domain.within(1e-2));
    let flags = domain.exact([gap + 1.0 + boxes_away * SIDE, 0.0, HEIGHT], 1.0, 2.0, motion).warnings(0.01);
    assert!(warning_text().lines().all(|line| line.contains("exact sphere")), "{}", warning_text());
    flags
}

fn ball(domain: &Domain, motion: i32) -> &Domain {
    domain.sphere([-1.0, 0.0, HEIGHT], 1.0, 3.0, 1, motion)
}

#[test]
fn every_shape_is_told_of_an_overlap_and_of_a_narrow_gap_also_across_the_box() {
    let shapes: [Shape<'_>; 3] = [
        &|domain| _ = ball(domain, FREE),
        &|domain| _ = domain.rod([[-3.0, 0.0, HEIGHT], [-1.0, 0.0, HEIGHT]], 1.0, 3.0, FREE),
        &|domain| _ = domain.elastic_sphere([-1.0, 0.0, HEIGHT], 1.0, 3.0, 9.0),
    ];
    for (shape, boxes_away) in shapes.into_iter().zip([0.0, -1.0, 2.0]) {
        assert_eq!(beside(shape, -0.05, FREE, boxes_away), OSK_WARNING_GAP | OSK_WARNING_OVERLAP);
        assert_eq!(beside(shape, 0.02, STUCK, boxes_away), OSK_WARNING_GAP);
        assert_eq!(beside(shape, 2.0, FREE, boxes_away), 0);
    }
}

#[test]
fn solids_that_move_with_the_wall_may_touch_but_not_overlap() {
    let stuck: Shape<'_> = &|domain| _ = ball(domain, STUCK);
    assert_eq!(beside(stuck, 0.0, STUCK, 0.0), 0);
    assert_eq!(beside(stuck, 0.0, FREE, 0.0), OSK_WARNING_GAP);
    assert_eq!(beside(stuck, -0.05, STUCK, 0.0), OSK_WARNING_OVERLAP);
}

#[test]
fn a_solid_given_bead_by_bead_is_judged_by_its_beads_and_loose_beads_are_not() {
    let row = [0.0, -1.0, -2.0].map(|x| [x, 0.0, HEIGHT]);
    let rigid: Shape<'_> = &|domain| _ = domain.beads(&row, 0.6, 0.0).body(&[0, 1, 2], FREE);
    assert_eq!(beside(rigid, 0.1, FREE, 1.0), OSK_WARNING_GAP | OSK_WARNING_OVERLAP);
    assert_eq!(beside(rigid, 1.1, FREE, 0.0), OSK_WARNING_GAP);
    assert_eq!(beside(rigid, 1.3, FREE, 0.0), 0);
    assert_eq!(beside(&|domain| _ = domain.beads(&row, 0.6, 0.0), 0.1, FREE, 0.0), 0);
}

#[test]
fn a_sphere_inside_a_hollow_shape_overlaps_it() {
    let shell: Shape<'_> = &|domain| _ = domain.sphere([0.0, 0.0, HEIGHT], 5.0, 3.0, 1, STUCK);
    assert_eq!(beside(shell, 0.3, STUCK, 0.0), OSK_WARNING_OVERLAP);
}
