//! Ellipsoids and rods: nested stacks of rings, with the beads, the spacing and the inset of the
//! calibrated sphere that has their smallest radius.

use super::spheres::calibrated_shell_radius;
use super::{calibration, icosphere, mass};
use crate::error::{arg, element, require};
use crate::model::{Boundary, Cell, MOST_PARTS, Model, Motion, Neighbours, admit};
use crate::numerics::vec3::{self, dot, length, sub};
use crate::{Result, Vec3};
use std::f64::consts::{PI, TAU};

/// An ellipsoid, or one cut at its equator and drawn out into a rod.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Solid {
    centre: Vec3,
    /// The rings lie about the last.
    axes: [Vec3; 3],
    semi_axes: Vec3,
    /// Half the length of the straight part.
    straight: f64,
}

impl Solid {
    /// An ellipsoid with `semi_axes` along the three perpendicular `axes`.
    pub fn ellipsoid(centre: Vec3, semi_axes: Vec3, axes: [Vec3; 3]) -> Result<Self> {
        arg("centre").all_finite(&centre)?;
        for i in 0..3 {
            element("semi_axes", i).positive(semi_axes[i])?;
            element("axes", i).positive(length(axes[i]))?;
        }
        let axes = axes.map(vec3::unit);
        for i in 0..3 {
            require!(
                dot(axes[i], axes[(i + 1) % 3]).abs() < 1e-6,
                "axes[{i}] is not perpendicular to axes[{}]",
                (i + 1) % 3
            );
        }
        // The rings are roundest about the axis whose partners are most alike.
        let unlike = |i: &usize| (semi_axes[(i + 1) % 3] / semi_axes[(i + 2) % 3]).ln().abs();
        let pole = (0..3).min_by(|a, b| unlike(a).total_cmp(&unlike(b))).unwrap_or(2);
        let order = [(pole + 1) % 3, (pole + 2) % 3, pole];
        Ok(Self {
            centre,
            axes: order.map(|i| axes[i]),
            semi_axes: order.map(|i| semi_axes[i]),
            straight: 0.0,
        })
    }

    /// A cylinder from `start` to `end`, with a hemisphere added at each.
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
        })
    }

    fn bottom(&self) -> f64 {
        let reach = length([0, 1, 2].map(|i| self.semi_axes[i] * self.axes[i][2]));
        self.centre[2] - reach - self.straight * self.axes[2][2].abs()
    }
}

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
        let unit = solid.semi_axes.into_iter().fold(f64::INFINITY, f64::min);
        let excess_density = self.check_solid(solid.bottom(), unit, density)?;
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
        let volumes = mass::volumes(&points, &[-straight - c, -straight, straight, straight + c], section);
        let masses: Vec<f64> = volumes.iter().map(|volume| volume * unit.powi(3) * excess_density).collect();
        points.iter_mut().for_each(|point| {
            *point = vec3::add(solid.centre, vec3::combine(&solid.axes, vec3::scale(*point, unit)))
        });
        let beads = self.outline(&points, bead_radius * unit, &masses)?;
        self.add_rigid(&beads, motion)
    }
}
