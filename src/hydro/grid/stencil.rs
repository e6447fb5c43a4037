//! Each bead's weights on the grid.

use super::mesh::Mesh;
use crate::Result;
use crate::hydro::Scene;
use crate::hydro::profile::{Profile, gaussian, peskin};
use crate::numerics::{legendre::GaussRule, memory};

/// Weights on consecutive grid points from `start` on.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub start: usize,
    pub weights: Vec<f64>,
}

#[derive(Clone, Debug, Default)]
pub struct Stencil {
    /// The runs along x and y wrap around the box.
    pub x: Run,
    pub y: Run,
    /// The kernel's value times the square root of the quadrature weight.
    pub z: Run,
}

pub fn stencils(scene: &Scene, mesh: &Mesh) -> Result<Vec<Stencil>> {
    let nodes = GaussRule::new(mesh.order);
    let projection = scene.peskin.map(|_| GaussRule::new(mesh.order / 2 + 20));
    memory::collect((0..scene.beads()).map(|bead| {
        if scene.on_wall(bead) {
            return Stencil::default();
        }
        let profile = scene.profile(bead);
        Stencil {
            x: in_plane(scene, mesh, bead, 0),
            y: in_plane(scene, mesh, bead, 1),
            z: match &projection {
                Some(rule) => projected(&profile, mesh, &nodes, rule),
                None => sampled(&profile, mesh, &nodes),
            },
        }
    }))
}

fn in_plane(scene: &Scene, mesh: &Mesh, bead: usize, axis: usize) -> Run {
    let (spacing, points) = (mesh.spacing(axis), mesh.points[axis]);
    let (centre, sigma) = (scene.positions[bead][axis] / spacing, scene.sigmas[bead] / spacing);
    let half = mesh.half_width(scene, bead, axis) / spacing;
    let (first, last) = ((centre - half).ceil() as i64, (centre + half).floor() as i64);
    let mut weights = vec![0.0; points.min((last - first + 1) as usize)];
    for point in first..=last {
        let offset = point as f64 - centre;
        // A kernel wider than the box meets its own images.
        weights[(point - first) as usize % points] += match &mesh.smoothing {
            Some(smoothing) => spacing * smoothing.kernel(axis, scene.sigmas[bead], offset * spacing),
            None if scene.peskin.is_some() => peskin(offset),
            None => gaussian(offset, sigma),
        };
    }
    Run { start: first.rem_euclid(points as i64) as usize, weights }
}

/// The panels that overlap a range of heights, each with its lower edge.
fn panels(mesh: &Mesh, [low, high]: [f64; 2]) -> impl Iterator<Item = (usize, f64)> {
    let (bottom, width) = (mesh.slab[0], mesh.panel_width());
    let [first, last] = [low, high].map(|z| (((z - bottom) / width) as usize).min(mesh.panels - 1));
    (first..=last).map(move |panel| (panel, bottom + panel as f64 * width))
}

/// A Gaussian is smooth enough to be sampled at the nodes.
fn sampled(profile: &Profile, mesh: &Mesh, nodes: &GaussRule) -> Run {
    let [low, high] = profile.support(mesh.reach);
    let mut run = Run::default();
    for (panel, edge) in panels(mesh, [low, high]) {
        for (node, (z, weight)) in nodes.over(edge, edge + mesh.panel_width()).enumerate() {
            if (low..=high).contains(&z) {
                if run.weights.is_empty() {
                    run.start = panel * mesh.order + node;
                }
                run.weights.push(weight.sqrt() * profile.at(z));
            }
        }
    }
    run
}

/// Peskin's kernel is not: it is projected on each panel's polynomials, which keeps its moments.
fn projected(profile: &Profile, mesh: &Mesh, nodes: &GaussRule, rule: &GaussRule) -> Run {
    let ([low, high], width) = (profile.support(0.0), mesh.panel_width());
    let mut run = Run::default();
    for (panel, edge) in panels(mesh, [low, high]) {
        if run.weights.is_empty() {
            run.start = panel * mesh.order;
        }
        let mut moments = vec![0.0; mesh.order];
        for (z, weight) in rule.across(&profile.pieces(low.max(edge), high.min(edge + width))) {
            let share = weight * profile.at(z);
            moments.iter_mut().zip(nodes.lagrange((z - edge) / width)).for_each(|(m, l)| *m += share * l);
        }
        run.weights.extend(moments.iter().zip(&nodes.weights).map(|(m, w)| m / (w * width).sqrt()));
    }
    run
}
