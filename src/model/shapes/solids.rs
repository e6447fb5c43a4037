//! Ellipsoids and rods: nested stacks of rings, with the beads, the spacing and the inset of the
//! calibrated sphere that has their smallest radius.

use super::calibration::{self, Calibration};
use super::spheres::calibrated_shell_radius;
use super::{Outline, Solid, icosphere, mass};
use crate::error::require;
use crate::model::matter::Matter;
use crate::model::{Boundary, Cell, MOST_PARTS, Model, Motion, Neighbours, admit};
use crate::numerics::vec3;
use crate::{Result, Vec3};
use std::f64::consts::{PI, TAU};

/// The straight pieces by which a curve's length is measured. They miss 5 parts in 10⁶ of a circle's.
const PIECES: usize = 600;
/// The distance between the rows of a triangular lattice, over its spacing: √3/2.
const ROW_HEIGHT: f64 = 0.866_025_403_784_438_6;
/// A bead is left out if an earlier one is within this share of the spacing.
const CLOSEST: f64 = 0.6;

/// Parameters from 0 to 1 that cut a curve into equal arcs, each as near `spacing` as can be.
fn equal_arcs(curve: impl Fn(f64) -> Vec3, spacing: f64) -> Vec<f64> {
    let end_of = |piece: usize| curve(piece as f64 / PIECES as f64);
    let mut lengths = vec![0.0];
    for piece in 0..PIECES {
        lengths.push(lengths[piece] + vec3::distance(end_of(piece + 1), end_of(piece)));
    }
    let arcs = (lengths[PIECES] / spacing).round().max(1.0);
    let parameter = |arc: usize| {
        let goal = lengths[PIECES] * arc as f64 / arcs;
        let piece = lengths.partition_point(|&length| length < goal).clamp(1, PIECES);
        let piece_length = (lengths[piece] - lengths[piece - 1]).max(f64::MIN_POSITIVE);
        (piece as f64 - (lengths[piece] - goal) / piece_length) / PIECES as f64
    };
    (0..=arcs as usize).map(parameter).collect()
}

/// An ellipsoid that is cut at its equator, with a cylinder put in between the halves.
#[derive(Clone, Copy)]
struct Surface {
    semi_axes: Vec3,
    /// Half the cylinder's length.
    straight: f64,
}

/// The surface's cross-section at one height.
struct BeadRing {
    /// Its size over the equator's.
    size: f64,
    z: f64,
}

impl Surface {
    /// The ring at `t` from 0 to 1. The upper cap, the cylinder and the lower cap take a third each.
    fn ring(&self, t: f64) -> BeadRing {
        let polar_angle = 1.5 * PI * (t.min(1.0 / 3.0) + (t - 2.0 / 3.0).max(0.0));
        let (sin, cos) = polar_angle.sin_cos();
        BeadRing { size: sin, z: self.semi_axes[2] * cos + self.straight * (3.0 - 6.0 * t).clamp(-1.0, 1.0) }
    }

    /// The semi-axes of the cross-section at height `z`.
    fn section(&self, z: f64) -> [f64; 2] {
        let [a, b, c] = self.semi_axes;
        let into_cap = (z.abs() - self.straight).max(0.0) / c;
        [a, b].map(|semi_axis| semi_axis * (1.0 - into_cap.powi(2)).sqrt())
    }

    /// Points on it in a nearly triangular pattern: rings, of which every other is turned by half a step.
    fn points(&self, spacing: f64) -> Vec<Vec3> {
        let [a, b, _] = self.semi_axes;
        let meridian = |t: f64| {
            let BeadRing { size, z } = self.ring(t);
            [0.5 * (a + b) * size, 0.0, z]
        };
        let mut points = Vec::new();
        for (row, t) in equal_arcs(meridian, ROW_HEIGHT * spacing).into_iter().enumerate() {
            let BeadRing { size, z } = self.ring(t);
            let around = |turn: f64| [a * size * (TAU * turn).cos(), b * size * (TAU * turn).sin(), z];
            let cuts = equal_arcs(around, spacing);
            if cuts.len() == 2 {
                // A ring of one bead has it on the axis.
                points.push([0.0, 0.0, z]);
                continue;
            }
            let turn = |arc: &[f64]| if row % 2 == 0 { arc[0] } else { 0.5 * (arc[0] + arc[1]) };
            points.extend(cuts.windows(2).map(turn).map(around));
        }
        points
    }

    /// Points on nested copies of it, inset as the shells of a calibrated sphere of unit radius are.
    fn fill(&self, level: usize, outer_shell: f64) -> Vec<Vec3> {
        // A bead of a triangular lattice takes the area ROW_HEIGHT spacing².
        let spacing = outer_shell * (4.0 * PI / (ROW_HEIGHT * icosphere::count(level) as f64)).sqrt();
        let mut points = Vec::new();
        let mut placed = Neighbours::new(Cell::unbounded(Boundary::Open), CLOSEST * spacing);
        for shell in (0..=level).rev() {
            let inset = 1.0 - outer_shell * calibrated_shell_radius(shell, level);
            let inner = Self { semi_axes: self.semi_axes.map(|semi_axis| semi_axis - inset), ..*self };
            // The innermost surface is flat or a line, so its two sides fall on each other.
            for point in inner.points(spacing) {
                if placed.is_clear(point) {
                    placed.insert(points.len(), point);
                    points.push(point);
                }
            }
        }
        points
    }
}

impl Model {
    /// Adds a rigid ellipsoid or rod with its true mass and inertia, and returns its body.
    ///
    /// # Errors
    ///
    /// As for [`Model::add_sphere`], and [`InvalidArgument`](crate::Error::InvalidArgument) if the shape is
    /// so slender or flat that it would take too many beads.
    pub fn add_solid(&mut self, solid: &Solid, density: f64, level: usize, motion: Motion) -> Result<usize> {
        let Calibration { outer_shell, bead_radius } = calibration::of_level(level)?;
        self.check_solid(solid, density)?;
        // The beads are laid out in the solid's own axes, with its smallest radius as the unit of length.
        let unit = solid.thickness();
        let [a, b, c] = solid.semi_axes.map(|semi_axis| semi_axis / unit);
        let straight = solid.straight / unit;
        let volume_in_spheres = a * b * (c + 1.5 * straight);
        let count = volume_in_spheres * (icosphere::count(level) * level) as f64;
        require!(
            count <= MOST_PARTS as f64,
            "level = {level}: a shape this slender or flat would take about {count:.1e} beads"
        );
        admit(count as usize)?;
        let surface = Surface { semi_axes: [a, b, c], straight };
        let points = surface.fill(level, outer_shell);
        let joints = [-straight - c, -straight, straight, straight + c];
        let volumes = mass::volumes(&points, &joints, |z| surface.section(z))?;
        let place =
            |&point: &Vec3| vec3::add(solid.centre, vec3::combine(&solid.axes, vec3::scale(point, unit)));
        let outline = Outline {
            solid: *solid,
            points: points.iter().map(place).collect(),
            bead_radius: bead_radius * unit,
            matter: volumes.iter().map(|volume| Matter::new(volume * unit.powi(3), density)).collect(),
        };
        self.add_rigid(&outline, motion)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_run_at_an_uneven_pace_is_cut_evenly() {
        let cuts = equal_arcs(|t| [4.0 * t * t, 0.0, 0.0], 1.1);
        assert_eq!(cuts.len(), 5);
        assert!(cuts.iter().enumerate().all(|(arc, t)| (4.0 * t * t - arc as f64).abs() < 1e-5));
    }

    #[test]
    fn a_rods_points_are_one_radius_from_its_axis_and_cover_it() {
        let spacing = 0.2;
        let points = Surface { semi_axes: [1.0; 3], straight: 2.0 }.points(spacing);
        for &point in &points {
            assert!((vec3::distance(point, [0.0, 0.0, point[2].clamp(-2.0, 2.0)]) - 1.0).abs() < 1e-12);
        }
        let area = 4.0 * PI + 8.0 * PI;
        // Rounding the beads in a ring and the rings in a meridian, some 30 and 40, costs up to 3%.
        assert!((points.len() as f64 * ROW_HEIGHT * spacing * spacing / area - 1.0).abs() < 0.03);
    }
}
