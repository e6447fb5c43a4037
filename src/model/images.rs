//! Puts a cloud of beads back together after a periodic box may have wrapped it.
//!
//! This is for beads whose shape is not known beforehand. `form.rs` unwraps those whose shape is.

use super::{Bead, Cell, Neighbours};
use crate::Vec3;
use crate::numerics::vec3;

/// A cloud within this share of the box from its first bead is whole: no other images could compete.
const COMPACT: f64 = 0.125;
/// Beads are neighbours in a solid if they are within this many times the sum of their radii. The
/// calibrated spheres need 1.5.
const TOUCHING: f64 = 1.7;
/// A cloud is cut at an inner gap only if that is this many times the gap to its own image.
const CLEARLY_WRAPPED: f64 = 2.0;
/// Up to this ratio of the two gaps, either reading is plausible and the caller is warned.
const SURELY_WRAPPED: f64 = 4.0;
/// A cloud longer than the box is whole if it has no gap of this share of the box.
const WIDEST_INNER_GAP: f64 = 0.25;

/// Beads' positions, each in the periodic image that keeps them together. The first stays in place.
pub(crate) struct Whole {
    pub points: Vec<Vec3>,
    /// Whether another choice of images was nearly as plausible.
    pub ambiguous: bool,
}

/// Joins beads through the neighbours that they touch or, if they are too sparse, by their gaps.
pub(crate) fn make_whole(cell: Cell, beads: &[Bead]) -> Whole {
    let mut points: Vec<Vec3> = beads.iter().map(|bead| bead.position).collect();
    if points.iter().all(|&point| cell.share_spanned(vec3::sub(point, points[0])) < COMPACT) {
        return Whole { points, ambiguous: false };
    }
    if let Some(points) = join_touching(cell, beads) {
        return Whole { points, ambiguous: false };
    }
    let mut ambiguous = false;
    for (axis, side) in cell.sides() {
        let reading = read_gaps(beads, axis, side);
        ambiguous |= reading.ambiguous;
        if reading.wrapped {
            cut_at_widest_gap(&mut points, axis, side);
        }
    }
    Whole { points, ambiguous }
}

/// Walks from bead to touching bead. Fails if some are out of reach, or if they touch their own image.
fn join_touching(cell: Cell, beads: &[Bead]) -> Option<Vec<Vec3>> {
    let largest = beads.iter().map(|bead| bead.radius).fold(0.0, f64::max);
    let reach = 2.0 * TOUCHING * largest;
    // In so small a box the nearest image need not be the one that is touched.
    if cell.sides().any(|(_, side)| side <= 2.0 * reach) {
        return None;
    }
    let mut neighbours = Neighbours::new(cell, reach);
    for (index, bead) in beads.iter().enumerate() {
        neighbours.insert(index, bead.position);
    }
    let mut placed: Vec<Option<Vec3>> = vec![None; beads.len()];
    placed[0] = Some(beads[0].position);
    let mut frontier = vec![0];
    let mut winds = false;
    while let Some(index) = frontier.pop() {
        let here = placed[index]?;
        neighbours.around(here, |other, distance| {
            if distance > TOUCHING * (beads[index].radius + beads[other].radius) {
                return;
            }
            let there = cell.image_near(beads[other].position, here);
            match placed[other].replace(there) {
                Some(before) => winds |= vec3::distance(before, there) > reach,
                None => frontier.push(other),
            }
        });
        if winds {
            return None;
        }
    }
    placed.into_iter().collect()
}

/// What the gaps along one axis say.
struct Reading {
    wrapped: bool,
    ambiguous: bool,
}

/// Compares the widest gap inside the cloud, as it was given, with the gap to its periodic image.
fn read_gaps(beads: &[Bead], axis: usize, side: f64) -> Reading {
    let mut sorted: Vec<&Bead> = beads.iter().collect();
    sorted.sort_by(|a, b| a.position[axis].total_cmp(&b.position[axis]));
    let gaps = sorted.windows(2).map(|pair| pair[1].position[axis] - pair[0].position[axis]);
    let inner = gaps.fold(0.0, f64::max);
    let [first, last] = [sorted[0], sorted[sorted.len() - 1]];
    let outer = side - (last.position[axis] - first.position[axis]);
    if outer < 0.0 {
        return Reading { wrapped: inner >= WIDEST_INNER_GAP * side, ambiguous: false };
    }
    if outer <= first.radius + last.radius {
        return Reading { wrapped: inner > outer, ambiguous: false };
    }
    Reading {
        wrapped: inner > CLEARLY_WRAPPED * outer,
        ambiguous: inner > outer && inner < SURELY_WRAPPED * outer,
    }
}

/// Moves every point into the one period that starts and ends in their widest gap.
fn cut_at_widest_gap(points: &mut [Vec3], axis: usize, side: f64) {
    let origin = points[0][axis];
    let mut folded: Vec<f64> = points.iter().map(|point| (point[axis] - origin).rem_euclid(side)).collect();
    folded.push(side);
    folded.sort_by(f64::total_cmp);
    let gap = folded.windows(2).max_by(|a, b| (a[1] - a[0]).total_cmp(&(b[1] - b[0])));
    let cut = origin + gap.map_or(0.0, |gap| 0.5 * (gap[0] + gap[1]));
    for point in points {
        point[axis] -= side * ((point[axis] - cut) / side).ceil();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Boundary;

    fn whole(points: &[Vec3], radius: f64) -> Whole {
        let beads: Vec<Bead> = points.iter().map(|&point| Bead::new(point, radius, 0.0)).collect();
        make_whole(Cell::new(Boundary::Wall, 40.0, 40.0).unwrap(), &beads)
    }

    #[test]
    fn a_wrapped_rod_longer_than_the_box_is_followed_bead_by_bead() {
        let rod: Vec<Vec3> = (0..50).map(|i| [2.0 * f64::from(i), 3.0, f64::from(i)]).collect();
        let wrapped: Vec<Vec3> = rod.iter().map(|&[x, y, z]| [x % 40.0, y, z]).collect();
        assert_eq!(whole(&wrapped, 1.0).points, rod);
        assert_eq!(whole(&rod, 0.1).points, rod);
    }

    #[test]
    fn a_sparse_pair_is_cut_only_if_that_brings_it_much_closer() {
        for (given, joined, ambiguous) in [
            (15.0, 15.0, false),
            (24.0, 24.0, true),
            (29.0, -11.0, true),
            (35.0, -5.0, false),
            (85.0, 5.0, false),
        ] {
            let found = whole(&[[0.0, 0.0, 1.0], [given, 0.0, 1.0]], 0.5);
            assert_eq!((found.points[1][0], found.ambiguous), (joined, ambiguous));
        }
    }
}
