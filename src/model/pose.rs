//! The rigid motions of a set of beads: the one place that decides which rotations they have.
//!
//! Beads are point forces, so a straight row cannot spin about itself. A row that is bent ever so
//! slightly could, at no cost, and would use that to move its beads sideways by as much as it liked. Real
//! beads resist spinning, so the spin is let in gradually as the bend grows to a share of their radius.

use super::form::farthest;
use crate::Vec3;
use crate::numerics::vec3::{self, AXES, cross, dot, length, scale, sub};

/// A row is straight while no bead is more than this many radii off its axis. Coordinates stored to
/// 0.001 nm stay below it for beads down to the size of an atom.
const STRAIGHT: f64 = 0.01;
/// From this many radii off the axis on, the spin is as free as any other rotation.
pub(crate) const BENT: f64 = 0.1;
/// Each step of the power iteration gains a factor of about BENT² on a row whose axis matters.
const AXIS_ITERATIONS: usize = 8;
/// The error that rounding leaves in a difference of coordinates, relative to their size. It allows for a few steps.
pub(super) const COORDINATE_ROUNDING: f64 = 8.0 * f64::EPSILON;

/// How a rigid body may move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Motion {
    /// As the forces on it dictate.
    Free,
    /// With the wall.
    WithWall,
}

/// A row of beads that is straight, or nearly.
#[derive(Clone, Copy, Debug)]
pub(crate) struct BeadLine {
    /// Its direction.
    pub axis: Vec3,
    /// How free it is to spin, from 0 when it is straight to 1 when it is bent.
    pub freedom: f64,
    /// The largest distance of a bead from the axis.
    pub offset: f64,
}

/// Where some beads are, made whole across the periodic edges.
#[derive(Clone, Debug)]
pub(crate) struct Pose {
    /// The mean of the beads' positions.
    pub centre: Vec3,
    /// From the centre to each bead.
    pub arms: Vec<Vec3>,
    /// The length of the longest arm; zero for a single point.
    pub size: f64,
    /// Set if the beads lie on a line, or nearly.
    pub line: Option<BeadLine>,
}

/// The translations along x, y and z, and then the rotations about them.
pub(crate) const RIGID_MOTIONS: usize = 6;
pub(crate) const ROTATIONS: std::ops::Range<usize> = AXES.len()..RIGID_MOTIONS;

/// The velocity at `arm` in one of those.
pub(crate) fn rigid_velocity(motion: usize, arm: Vec3) -> Vec3 {
    if motion < 3 { AXES[motion] } else { cross(AXES[motion - 3], arm) }
}

impl Pose {
    /// The pose of beads at `points`. `radius` gives each bead's radius, by its index among them.
    pub fn new(points: &[Vec3], radius: impl Fn(usize) -> f64) -> Self {
        let centre = vec3::centroid(points);
        let arms: Vec<Vec3> = points.iter().map(|&point| sub(point, centre)).collect();
        let longest = arms[farthest(&arms, length)];
        let size = length(longest);
        if size <= COORDINATE_ROUNDING * length(centre) {
            return Self { centre, arms, size: 0.0, line: None };
        }
        let axis = principal_axis(&arms, longest);
        let offsets = arms.iter().map(|&arm| length(vec3::across(axis, arm)));
        // Beads that overlap deeply are judged against the row's length instead.
        let bends = offsets.clone().enumerate().map(|(i, offset)| offset / radius(i).min(size));
        let bend = bends.fold(0.0, f64::max);
        let freedom = ((bend - STRAIGHT) / (BENT - STRAIGHT)).max(0.0);
        let line = (bend < BENT).then(|| BeadLine { axis, freedom, offset: offsets.fold(0.0, f64::max) });
        Self { centre, arms, size, line }
    }

    /// The beads' positions.
    pub fn points(&self) -> impl Iterator<Item = Vec3> {
        self.arms.iter().map(|&arm| vec3::add(self.centre, arm))
    }

    /// The angular velocities that span the beads' rotations: three, two for a straight row, or none for
    /// a point. Each moves the furthest bead at about unit speed, except that a row's spin, which comes
    /// last, is scaled by its freedom.
    pub fn turns(&self) -> Vec<Vec3> {
        let per_size = |axis: Vec3| scale(axis, 1.0 / self.size);
        match self.line {
            None if self.size == 0.0 => Vec::new(),
            None => AXES.map(per_size).to_vec(),
            Some(BeadLine { axis, freedom, offset }) => {
                let [first, second, _] = vec3::axes_about(axis);
                let spin = (freedom > 0.0).then(|| scale(axis, freedom / offset));
                [per_size(first), per_size(second)].into_iter().chain(spin).collect()
            }
        }
    }

    /// The friction on a nearly straight row's spin, in units of one bead's drag. It vanishes smoothly
    /// as the row bends, so that the response is continuous in the coordinates.
    pub fn spin_friction(&self) -> Option<f64> {
        self.line.filter(|line| line.freedom > 0.0).map(|line| (1.0 - line.freedom.powi(2)).powi(2))
    }
}

/// The direction in which the arms extend furthest, by power iteration from `guess`.
fn principal_axis(arms: &[Vec3], guess: Vec3) -> Vec3 {
    let spread =
        AXES.map(|axis| arms.iter().map(|&arm| scale(arm, dot(arm, axis))).fold([0.0; 3], vec3::add));
    let trace = spread[0][0] + spread[1][1] + spread[2][2];
    let step = |axis: Vec3, _| vec3::unit(scale(vec3::combine(&spread, axis), 1.0 / trace));
    (0..AXIS_ITERATIONS).fold(vec3::unit(guess), step)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn bent_by(offset: f64) -> Pose {
        Pose::new(&[[-2.0, 0.0, 0.0], [0.0, 1.5 * offset, 0.0], [2.0, 0.0, 0.0]], |_| 1.0)
    }

    #[test]
    fn a_row_gains_its_spin_as_it_bends() {
        let counts = [0.0, 0.009, 0.05, 0.2].map(|offset| bent_by(offset).turns().len());
        assert_eq!(counts, [2, 2, 3, 3]);
        assert!((bent_by(0.055).line.unwrap().freedom - 0.5).abs() < 1e-12);
        assert!(bent_by(0.0999).spin_friction().unwrap() < 1e-4 && bent_by(0.1001).spin_friction().is_none());
        assert!(Pose::new(&[[1.0, 2.0, 3.0]], |_| 1.0).turns().is_empty());
    }
}
