//! The true geometry of the convex solids that beads stand for, and whether two of them overlap.

use crate::error::{arg, element, require};
use crate::model::Cell;
use crate::model::form::Frame;
use crate::numerics::vec3::{self, AXES, add, dot, length, scale, sub};
use crate::stored::record;
use crate::{Result, Vec3};

/// Directions count as perpendicular up to this cosine, which allows for axes typed to four digits.
const PERPENDICULAR: f64 = 1e-3;
/// Solids overlap once one reaches into the other by this share of their thicknesses. Solids that are
/// meant to touch stay below it, also when their coordinates are rounded.
const OVERLAP_MARGIN: f64 = 0.005;
/// Steps of the search for a separating plane. Solids that touch need about a dozen.
const MOST_STEPS: usize = 100;
/// Images are searched this many boxes away at most, which bounds the work for a very long solid.
const FURTHEST_IMAGE: f64 = 100.0;
/// The search has reached the origin once it is within this share of the margin.
const ARRIVED: f64 = 0.1;
/// The floor of a solid that is whole: the bottom of its last semi-axis.
const UNCUT: f64 = -1.0;

/// An ellipsoid, or one cut at its equator and drawn out into a rod.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Solid {
    pub(super) centre: Vec3,
    /// Its beads lie on rings about the last of these axes.
    pub(super) axes: [Vec3; 3],
    pub(super) semi_axes: Vec3,
    /// Half the length of the straight part.
    pub(super) straight: f64,
    /// It is cut off below this height above its centre, in units of the last semi-axis.
    floor: f64,
}

impl Solid {
    /// An ellipsoid with `semi_axes` along the three perpendicular `axes`.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if a semi-axis is not positive, or if the axes
    /// are not perpendicular.
    pub fn ellipsoid(centre: Vec3, semi_axes: Vec3, axes: [Vec3; 3]) -> Result<Self> {
        arg("centre").all_finite(&centre)?;
        for i in 0..3 {
            element("semi_axes", i).positive(semi_axes[i])?;
            element("axes", i).positive(length(axes[i]))?;
        }
        let [first, second, third] = axes.map(vec3::unit);
        for (i, cosine) in [dot(first, second), dot(second, third), dot(third, first)].into_iter().enumerate()
        {
            require!(cosine.abs() < PERPENDICULAR, "axes[{i}] is not perpendicular to axes[{}]", (i + 1) % 3);
        }
        let second = vec3::unit(vec3::across(first, second));
        let axes = [first, second, vec3::unit(vec3::across(first, vec3::across(second, third)))];
        // The rings are roundest about the axis whose partners are most alike.
        let unlike = |i: &usize| (semi_axes[(i + 1) % 3] / semi_axes[(i + 2) % 3]).ln().abs();
        let pole = (0..3).min_by(|a, b| unlike(a).total_cmp(&unlike(b))).unwrap_or(2);
        let order = [(pole + 1) % 3, (pole + 2) % 3, pole];
        let semi_axes = order.map(|i| semi_axes[i]);
        Ok(Self { centre, axes: order.map(|i| axes[i]), semi_axes, straight: 0.0, floor: UNCUT })
    }

    /// A cylinder from `start` to `end`, with a hemisphere added at each.
    ///
    /// # Errors
    ///
    /// [`InvalidArgument`](crate::Error::InvalidArgument) if the radius or the length is not positive.
    pub fn rod(start: Vec3, end: Vec3, radius: f64) -> Result<Self> {
        arg("start").all_finite(&start)?;
        arg("end").all_finite(&end)?;
        arg("radius").positive(radius)?;
        let span = sub(end, start);
        require!(length(span) > 0.0, "end = {end:?}: the rod has zero length, so no direction");
        Ok(Self {
            centre: vec3::centroid(&[start, end]),
            axes: vec3::axes_about(vec3::unit(span)),
            semi_axes: [radius; 3],
            straight: 0.5 * length(span),
            floor: UNCUT,
        })
    }

    /// A whole sphere.
    pub(in crate::model) fn ball(centre: Vec3, radius: f64) -> Self {
        Self::cap(centre, radius, UNCUT)
    }

    /// The part of a sphere that is more than `floor` radii above its centre.
    pub(in crate::model) fn cap(centre: Vec3, radius: f64, floor: f64) -> Self {
        Self { centre, axes: AXES, semi_axes: [radius; 3], straight: 0.0, floor }
    }

    pub(in crate::model) fn centre(&self) -> Vec3 {
        self.centre
    }

    /// The smallest semi-axis.
    pub(in crate::model) fn thickness(&self) -> f64 {
        self.semi_axes.into_iter().fold(f64::INFINITY, f64::min)
    }

    /// No point is further than this from the centre.
    pub(in crate::model) fn reach(&self) -> f64 {
        self.semi_axes.into_iter().fold(0.0, f64::max) + self.straight
    }

    /// The same solid, described in the axes of `frame`.
    pub(in crate::model) fn within(&self, frame: Frame) -> Self {
        let axes = self.axes.map(|axis| vec3::components(&frame.axes, axis));
        Self { centre: frame.to_local(self.centre), axes, ..*self }
    }

    /// The same solid, `factor` times as large about the origin.
    pub(in crate::model) fn scaled(&self, factor: f64) -> Self {
        let [centre, semi_axes] = [self.centre, self.semi_axes].map(|lengths| scale(lengths, factor));
        Self { centre, semi_axes, straight: self.straight * factor, ..*self }
    }

    /// The inverse of [`Solid::within`].
    pub(in crate::model) fn carried_by(&self, frame: Frame) -> Self {
        let axes = self.axes.map(|axis| vec3::combine(&frame.axes, axis));
        Self { centre: frame.to_world(self.centre), axes, ..*self }
    }

    /// From the centre to the point that lies furthest along `direction`.
    fn support(&self, direction: Vec3) -> Vec3 {
        let local = vec3::components(&self.axes, direction);
        // On the unit sphere of which the ellipsoid is a stretched copy.
        let [mut x, mut y, mut z] = vec3::unit([0, 1, 2].map(|i| self.semi_axes[i] * local[i]));
        if z < self.floor {
            let to_rim = (1.0 - self.floor.powi(2)).sqrt() / x.hypot(y).max(f64::MIN_POSITIVE);
            [x, y, z] = [x * to_rim, y * to_rim, self.floor];
        }
        let [a, b, c] = self.semi_axes;
        vec3::combine(&self.axes, [a * x, b * y, c * z + self.straight.copysign(local[2])])
    }

    /// The height of the lowest point.
    pub(in crate::model) fn bottom(&self) -> f64 {
        self.centre[2] + self.support([0.0, 0.0, -1.0])[2]
    }

    /// Whether it reaches into the wall by more than rounding explains.
    pub(in crate::model) fn overlaps_wall(&self) -> bool {
        self.bottom() < -2.0 * OVERLAP_MARGIN * self.thickness()
    }

    /// Whether it overlaps `other`, whose centre is taken to lie at `offset` from its own.
    ///
    /// This is the method of Gilbert, Johnson and Keerthi (IEEE J. Robot. Autom. 4, 193, 1988): it walks
    /// towards the point of the solids' difference that is nearest to the origin, until it finds a plane
    /// between them.
    fn overlaps_at(&self, other: &Self, offset: Vec3) -> bool {
        let margin = OVERLAP_MARGIN * (self.thickness() + other.thickness());
        // The difference is shrunk by the margin, so that the walk also ends where the solids just touch.
        let extreme = |direction: Vec3| {
            let corner = sub(self.support(direction), add(offset, other.support(scale(direction, -1.0))));
            sub(corner, scale(direction, margin))
        };
        let mut nearest = extreme(if offset == [0.0; 3] { AXES[0] } else { vec3::unit(offset) });
        let mut simplex = vec![nearest];
        for _ in 0..MOST_STEPS {
            if length(nearest) < ARRIVED * margin {
                break;
            }
            let direction = scale(vec3::unit(nearest), -1.0);
            let corner = extreme(direction);
            if dot(corner, direction) < 0.0 {
                return false;
            }
            simplex.push(corner);
            (nearest, simplex) = nearest_face(&simplex);
        }
        true
    }

    /// Whether it overlaps `other`, or any periodic image of that.
    pub(in crate::model) fn overlaps(&self, other: &Self, cell: Cell) -> bool {
        self.offsets_to(other, cell).any(|offset| self.overlaps_at(other, offset))
    }

    pub(in crate::model) fn overlaps_own_image(&self, cell: Cell) -> bool {
        self.offsets_to(self, cell).any(|offset| offset != [0.0; 3] && self.overlaps_at(self, offset))
    }

    /// From the centre to that of each image of `other` that is near enough to overlap.
    fn offsets_to(&self, other: &Self, cell: Cell) -> impl Iterator<Item = Vec3> {
        let reach = self.reach() + other.reach();
        let searched = reach.min(FURTHEST_IMAGE * cell.shortest_side());
        cell.images_within(sub(other.centre, self.centre), searched)
            .filter(move |&offset| length(offset) < reach)
    }
}

/// The point of a simplex that is nearest to the origin, and the corners of the face on which it lies.
fn nearest_face(corners: &[Vec3]) -> (Vec3, Vec<Vec3>) {
    let (mut nearest, mut its_face) = (corners[0], vec![corners[0]]);
    // The bits of `subset` say which corners a face has.
    for subset in 2..1_usize << corners.len() {
        let face: Vec<Vec3> =
            (0..corners.len()).filter(|i| subset >> i & 1 == 1).map(|i| corners[i]).collect();
        if let Some(point) = foot_on(&face).filter(|&point| length(point) < length(nearest)) {
            (nearest, its_face) = (point, face);
        }
    }
    (nearest, its_face)
}

/// The foot of the perpendicular from the origin, if it falls within the face.
fn foot_on(face: &[Vec3]) -> Option<Vec3> {
    let edges: Vec<Vec3> = face[1..].iter().map(|&corner| sub(corner, face[0])).collect();
    if edges.is_empty() {
        return Some(face[0]);
    }
    let gram = nalgebra::DMatrix::from_fn(edges.len(), edges.len(), |i, j| dot(edges[i], edges[j]));
    let shares = gram.lu().solve(&nalgebra::DVector::from_fn(edges.len(), |i, _| -dot(edges[i], face[0])))?;
    let foot = edges.iter().zip(&shares).map(|(&edge, &share)| scale(edge, share)).fold(face[0], add);
    (shares.min() >= 0.0 && shares.sum() <= 1.0).then_some(foot)
}

record!(Solid { centre, axes, semi_axes, straight, floor } check |solid: &Solid| {
    arg("a solid").all_finite([solid.centre, solid.axes[0], solid.axes[1], solid.axes[2]].as_flattened())?;
    arg("a solid's straight part and floor").all_non_negative(&[solid.straight, 1.0 - solid.floor.abs()])?;
    solid.semi_axes.iter().try_for_each(|&semi_axis| arg("a solid's semi-axis").positive(semi_axis))
});

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Boundary;

    fn overlap(a: Solid, b: Solid) -> bool {
        a.overlaps(&b, Cell::unbounded(Boundary::Open))
    }

    #[test]
    fn solids_that_touch_do_not_overlap_but_nearer_ones_do() {
        for (distance, expected) in [(1.0, false), (0.999, false), (0.98, true), (0.1, true), (0.0, true)] {
            let sphere = |x: f64| Solid::ball([0.6 * x, 0.0, 0.8 * x], 1.0);
            assert_eq!(overlap(sphere(0.0), sphere(2.0 * distance)), expected);
            let along_x = Solid::rod([-20.0, 0.0, 0.0], [5.0, 0.0, 0.0], 1.0).unwrap();
            let oblique = Solid::rod([-3.0, -3.0, 2.0 * distance], [9.0, 9.0, 2.0 * distance], 1.0).unwrap();
            assert_eq!(overlap(along_x, oblique), expected);
            // The rims of two shallow caps, whose radius is 0.6.
            let cap = |x: f64| Solid::cap([x, 0.0, -0.8], 1.0, 0.8);
            assert_eq!(overlap(cap(0.0), cap(1.2 * distance)), expected);
        }
    }

    #[test]
    fn a_leaning_rod_clears_its_image_where_a_lying_one_does_not() {
        let cell = Cell::new(Boundary::Wall, 20.0, 20.0).unwrap();
        for (height, expected) in [(24.0, false), (2.0, true)] {
            let rod = Solid::rod([0.0, 0.0, 2.0], [22.0, 0.0, height], 1.5).unwrap();
            assert_eq!(rod.overlaps_own_image(cell), expected);
        }
    }
}
