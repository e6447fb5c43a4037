//! Ellipsoids and rods: nested stacks of rings, with the beads, the spacing and the inset of the
//! calibrated sphere that has their smallest radius.

use super::spheres::calibrated_shell_radius;
use super::{Outline, Solid, calibration, icosphere, mass};
use crate::error::require;
use crate::model::matter::Matter;
use crate::model::{Boundary, Cell, MOST_PARTS, Model, Motion, Neighbours, admit};
use crate::numerics::vec3::{self, length, sub};
use crate::{Result, Vec3};
use std::f64::consts::{PI, TAU};

/// Parameters from 0 to 1 that cut a curve into equal arcs, each as near `spacing` as can be.
fn equal_arcs(curve: impl Fn(f64) -> Vec3, spacing: f64) -> Vec<f64> {
    const SAMPLES: usize = 600;
    let mut lengths = vec![0.0];
    for i in 0..SAMPLES {
        lengths.push(
            lengths[i]
                + length(sub(curve((i + 1) as f64 / SAMPLES as f64), curve(i as f64 / SAMPLES as f64))),
        );
    }
    let arcs = (lengths[SAMPLES] / spacing).round().max(1.0);
    let parameter = |arc: usize| {
        let goal = lengths[SAMPLES] * arc as f64 / arcs;
        let i = lengths.partition_point(|&length| length < goal).clamp(1, SAMPLES);
        (i as f64 - (lengths[i] - goal) / (lengths[i] - lengths[i - 1]).max(f64::MIN_POSITIVE))
            / SAMPLES as f64
    };
    (0..=arcs as usize).map(parameter).collect()
}

/// Points in a nearly triangular pattern on a surface, in its own axes.
fn surface([a, b, c]: Vec3, straight: f64, spacing: f64) -> Vec<Vec3> {
    // A ring's size and height: through one cap, the straight part and the other cap.
    let ring = |t: f64| {
        let (sin, cos) = (1.5 * PI * (t.min(1.0 / 3.0) + (t - 2.0 / 3.0).max(0.0))).sin_cos();
        (sin, c * cos + straight * (3.0 - 6.0 * t).clamp(-1.0, 1.0))
    };
    let mut points = Vec::new();
    for (row, t) in equal_arcs(|t| [0.5 * (a + b) * ring(t).0, 0.0, ring(t).1], 0.75f64.sqrt() * spacing)
        .into_iter()
        .enumerate()
    {
        let (size, z) = ring(t);
        let around = |t: f64| [a * size * (TAU * t).cos(), b * size * (TAU * t).sin(), z];
        match &equal_arcs(around, spacing)[..] {
            [_, _] => points.push([0.0, 0.0, z]),
            cuts => points.extend(
                cuts.windows(2)
                    .map(|cut| around(if row % 2 == 0 { cut[0] } else { 0.5 * (cut[0] + cut[1]) })),
            ),
        }
    }
    points
}

impl Model {
    /// Adds a rigid ellipsoid or rod with its true mass and inertia, and returns its body.
    pub fn add_solid(&mut self, solid: &Solid, density: f64, level: usize, motion: Motion) -> Result<usize> {
        let [outer, bead_radius] = calibration::of_level(level)?;
        let unit = solid.thickness();
        self.check_solid(solid, density)?;
        let ([a, b, c], straight) = (solid.semi_axes.map(|x| x / unit), solid.straight / unit);
        let count = a * b * (c + 1.5 * straight) * (icosphere::count(level) * level) as f64;
        require!(
            count <= MOST_PARTS as f64,
            "level = {level}: a shape this slender or flat would take about {count:.1e} beads"
        );
        admit(count as usize)?;
        let spacing = outer * (4.0 * PI / (0.75f64.sqrt() * icosphere::count(level) as f64)).sqrt();
        let (mut points, mut placed) =
            (Vec::new(), Neighbours::new(Cell::unbounded(Boundary::Open), 0.6 * spacing));
        for shell in (0..=level).rev() {
            let inset = 1.0 - outer * calibrated_shell_radius(shell, level);
            // The innermost surface is flat or a line, and covers itself twice.
            for point in surface([a - inset, b - inset, c - inset], straight, spacing) {
                if placed.is_clear(point) {
                    placed.insert(points.len(), point);
                    points.push(point);
                }
            }
        }
        let section = |z: f64| {
            [a, b].map(|semi_axis| semi_axis * (1.0 - ((z.abs() - straight).max(0.0) / c).powi(2)).sqrt())
        };
        let volumes = mass::volumes(&points, &[-straight - c, -straight, straight, straight + c], section)?;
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
