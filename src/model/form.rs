//! The shape that a rigid body was made with, and how later positions of its beads are matched to it.
//!
//! Three *marker* beads fix the body's axes: two that are far apart, and the one furthest from the line between them.

use super::Cell;
use crate::Vec3;
use crate::error::arg;
use crate::numerics::vec3::{self, cross, distance, dot, length, sub};
use crate::stored::record;

/// A third marker is used if it lies this share of the body's length off the line of the other two.
/// Below that, rounding alone would set the axes.
const LEAST_WIDTH: f64 = 1e-7;
/// Positions are taken to have this shape if no bead is further from its place than this share of the body's size.
/// Wrong images misplace a bead by about the box, and thermal noise by far less.
const RECOGNISABLE: f64 = 0.5;
/// If the positions fit to this share of the body's size, no other images are tried.
const EXACT: f64 = 1e-6;
/// Other images are taken only if they cut the misfit to this share. Where rounding alone separates two
/// choices, the coordinates then stay as they were given.
const CLEARLY_BETTER: f64 = 0.5;
/// The images of each marker that are tried: a distance fixes an image up to its mirror images in x and y.
const CANDIDATES: usize = 4;
/// Images are sought this many boxes away at most, which bounds the work for a very long body.
const FURTHEST_IMAGE: f64 = 300.0;

/// A centre and three axes that move with a body.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Frame {
    pub centre: Vec3,
    pub axes: [Vec3; 3],
}

impl Frame {
    pub fn to_local(self, point: Vec3) -> Vec3 {
        vec3::components(&self.axes, sub(point, self.centre))
    }

    pub fn to_world(self, local: Vec3) -> Vec3 {
        vec3::add(self.centre, vec3::combine(&self.axes, local))
    }
}

/// A body's beads in its own axes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Form {
    /// From the mean position to each bead.
    local: Vec<Vec3>,
    /// The two markers that are far apart, by their place in the body. The first axis runs between them.
    ends: [usize; 2],
    /// The third marker, which fixes the second axis. A point or a line has none.
    side: Option<usize>,
}

/// The index of the point for which `measure` is largest.
pub(super) fn farthest(points: &[Vec3], measure: impl Fn(Vec3) -> f64) -> usize {
    (0..points.len()).max_by(|&a, &b| measure(points[a]).total_cmp(&measure(points[b]))).unwrap_or(0)
}

/// Axes along `edge`, towards `towards` and normal to both. What those leave open is chosen freely.
fn axes_of(edge: Vec3, towards: Option<Vec3>) -> [Vec3; 3] {
    if length(edge) == 0.0 {
        return vec3::AXES;
    }
    let first = vec3::unit(edge);
    let normal = towards.map(|towards| cross(first, towards)).filter(|&normal| length(normal) > 0.0);
    let third = normal.map_or_else(|| vec3::axes_about(first)[1], vec3::unit);
    [first, cross(third, first), third]
}

impl Form {
    /// The number of its beads.
    pub fn beads(&self) -> usize {
        self.local.len()
    }

    /// The form of beads that are whole at `points`.
    pub fn new(points: &[Vec3]) -> Self {
        let a = farthest(points, |point| distance(point, points[0]));
        let b = farthest(points, |point| distance(point, points[a]));
        let edge = sub(points[b], points[a]);
        let area = |point: Vec3| length(cross(edge, sub(point, points[a])));
        let c = farthest(points, area);
        let side = (area(points[c]) > LEAST_WIDTH * dot(edge, edge)).then_some(c);
        let mut form = Self { local: Vec::new(), ends: [a, b], side };
        let frame = form.frame(points);
        form.local = points.iter().map(|&point| frame.to_local(point)).collect();
        form
    }

    /// The same shape, `factor` times as large.
    pub fn scaled(&self, factor: f64) -> Self {
        Self { local: self.local.iter().map(|&arm| vec3::scale(arm, factor)).collect(), ..*self }
    }

    /// Whether the beads fix all three axes, as a point or a line does not.
    pub fn has_axes(&self) -> bool {
        self.side.is_some()
    }

    /// Where the body is, if its beads are whole at `points`.
    pub fn frame(&self, points: &[Vec3]) -> Frame {
        let [a, b] = self.ends.map(|end| points[end]);
        let axes = axes_of(sub(b, a), self.side.map(|side| sub(points[side], a)));
        Frame { centre: vec3::centroid(points), axes }
    }

    /// The largest distance of any of `points` from its place in this form.
    pub fn misfit(&self, points: &[Vec3]) -> f64 {
        let frame = self.frame(points);
        let places = self.local.iter().map(|&local| frame.to_world(local));
        places.zip(points).map(|(place, &point)| distance(place, point)).fold(0.0, f64::max)
    }

    /// The largest distance of a bead from the centre.
    fn size(&self) -> f64 {
        self.local.iter().map(|&arm| length(arm)).fold(0.0, f64::max)
    }

    /// The periodic images of `points` that best have this form, or none if no choice resembles it.
    /// The first point stays in place.
    ///
    /// The markers' images are those at the right distances from each other. They fix the body's axes,
    /// and each other bead then takes the image nearest to its place.
    pub fn unwrap(&self, cell: Cell, points: &[Vec3]) -> Option<Vec<Vec3>> {
        let size = self.size();
        let mut best = points.to_vec();
        let mut least_misfit = self.misfit(points);
        if least_misfit > EXACT * size {
            for axes in self.candidate_axes(cell, points) {
                let placed = self.place(cell, points, &axes);
                let misfit = self.misfit(&placed);
                if misfit < CLEARLY_BETTER * least_misfit {
                    best = placed;
                    least_misfit = misfit;
                }
            }
        }
        (least_misfit <= RECOGNISABLE * size).then_some(best)
    }

    /// The axes that the body would have with each likely choice of the markers' images.
    fn candidate_axes(&self, cell: Cell, points: &[Vec3]) -> Vec<[Vec3; 3]> {
        let [a, b] = self.ends;
        let apart = |i: usize, j: usize| distance(self.local[i], self.local[j]);
        let mut candidates = Vec::new();
        let edge_error = |edge: Vec3| (length(edge) - apart(a, b)).abs();
        for edge in best_images(cell, sub(points[b], points[a]), apart(a, b), edge_error) {
            let Some(c) = self.side else {
                candidates.push(axes_of(edge, None));
                continue;
            };
            let error =
                |arm: Vec3| (length(arm) - apart(a, c)).abs() + (distance(arm, edge) - apart(b, c)).abs();
            let arms = best_images(cell, sub(points[c], points[a]), apart(a, c), error);
            candidates.extend(arms.into_iter().map(|arm| axes_of(edge, Some(arm))));
        }
        candidates
    }

    /// Each point's image nearest to where a body with these axes would have it.
    fn place(&self, cell: Cell, points: &[Vec3], axes: &[Vec3; 3]) -> Vec<Vec3> {
        let place = |local: Vec3| vec3::add(points[0], vec3::combine(axes, sub(local, self.local[0])));
        points.iter().zip(&self.local).map(|(&point, &local)| cell.image_near(point, place(local))).collect()
    }
}

/// The few images of `vector`, of about the length `expected`, whose `error` is least.
fn best_images(cell: Cell, vector: Vec3, expected: f64, error: impl Fn(Vec3) -> f64) -> Vec<Vec3> {
    let reach = ((1.0 + RECOGNISABLE) * expected).min(FURTHEST_IMAGE * cell.shortest_side());
    let mut images: Vec<Vec3> = cell.images_within(vector, reach).collect();
    images.sort_by(|&a, &b| error(a).total_cmp(&error(b)));
    images.truncate(CANDIDATES);
    images
}

record!(Form { local, ends, side } check |form: &Form| {
    form.ends.iter().chain(&form.side).try_for_each(|&place| arg("a bead of a form").index(place, form.beads(), "beads"))?;
    arg("a form").all_finite(form.local.as_flattened())
});

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Boundary;

    const DUMBBELL: [Vec3; 5] =
        [[0.0, 0.0, 4.0], [0.0, 3.0, 4.0], [0.0, 0.0, 7.0], [64.0, 0.0, 14.0], [64.0, 3.0, 14.0]];

    #[test]
    fn a_turned_and_wrapped_frame_is_recognised() {
        let cell = Cell::new(Boundary::Open, 40.0, 31.0).unwrap();
        for step in 0..20 {
            let rotation = vec3::scale([0.3, -0.2, 0.5], f64::from(step));
            let turned = DUMBBELL.map(|point| vec3::turned(point, rotation));
            let wrapped = turned.map(|point| cell.image_near(point, turned[0]));
            let found = Form::new(&DUMBBELL).unwrap(cell, &wrapped).unwrap();
            assert!(found.iter().zip(turned).all(|(&found, right)| distance(found, right) < 1e-12));
        }
    }

    #[test]
    fn another_shape_is_not_recognised() {
        let cell = Cell::new(Boundary::Open, 400.0, 400.0).unwrap();
        assert_eq!(Form::new(&DUMBBELL).unwrap(cell, &DUMBBELL.map(|point| vec3::scale(point, 0.1))), None);
    }
}
