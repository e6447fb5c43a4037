//! Each bead's weights on the grid.

use super::plan::Plan;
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

pub fn stencils(scene: &Scene, plan: &Plan) -> Result<Vec<Stencil>> {
    let nodes = GaussRule::new(plan.order);
    let projection = scene.peskin.map(|_| GaussRule::new(plan.order / 2 + 20));
    memory::collect((0..scene.beads()).map(|bead| {
        if scene.on_wall(bead) {
            return Stencil::default();
        }
        let profile = scene.profile(bead);
        Stencil {
            x: in_plane(scene, plan, bead, 0),
            y: in_plane(scene, plan, bead, 1),
            z: match &projection {
                Some(rule) => projected(&profile, plan, &nodes, rule),
                None => sampled(&profile, plan, &nodes),
            },
        }
    }))
}

fn in_plane(scene: &Scene, plan: &Plan, bead: usize, axis: usize) -> Run {
    let (spacing, points) = (plan.spacing(axis), plan.points[axis]);
    let (centre, sigma) = (scene.positions[bead][axis] / spacing, scene.sigmas[bead] / spacing);
    let half = plan.half_width(scene, bead, axis) / spacing;
    let (first, last) = ((centre - half).ceil() as i64, (centre + half).floor() as i64);
    let mut weights = vec![0.0; points.min((last - first + 1) as usize)];
    for point in first..=last {
        let offset = point as f64 - centre;
        // A kernel wider than the box meets its own images.
        weights[(point - first) as usize % points] += match &plan.smoothing {
            Some(smoothing) => spacing * smoothing.kernel(axis, scene.sigmas[bead], offset * spacing),
            None if scene.peskin.is_some() => peskin(offset),
            None => gaussian(offset, sigma),
        };
    }
    Run { start: first.rem_euclid(points as i64) as usize, weights }
}

/// The panels that overlap a range of heights, each with its lower edge.
fn panels(plan: &Plan, [low, high]: [f64; 2]) -> impl Iterator<Item = (usize, f64)> {
    let (bottom, width) = (plan.slab[0], plan.panel_width());
    let [first, last] = [low, high].map(|z| (((z - bottom) / width) as usize).min(plan.panels - 1));
    (first..=last).map(move |panel| (panel, bottom + panel as f64 * width))
}

/// A Gaussian is smooth enough to be sampled at the nodes.
fn sampled(profile: &Profile, plan: &Plan, nodes: &GaussRule) -> Run {
    let [low, high] = profile.support(plan.reach);
    let mut run = Run::default();
    for (panel, edge) in panels(plan, [low, high]) {
        for (node, (z, weight)) in nodes.over(edge, edge + plan.panel_width()).enumerate() {
            if (low..=high).contains(&z) {
                if run.weights.is_empty() {
                    run.start = panel * plan.order + node;
                }
                run.weights.push(weight.sqrt() * profile.at(z));
            }
        }
    }
    run
}

/// Peskin's kernel is not: it is projected on each panel's polynomials, which keeps its moments.
fn projected(profile: &Profile, plan: &Plan, nodes: &GaussRule, rule: &GaussRule) -> Run {
    let ([low, high], width) = (profile.support(0.0), plan.panel_width());
    let mut run = Run::default();
    for (panel, edge) in panels(plan, [low, high]) {
        if run.weights.is_empty() {
            run.start = panel * plan.order;
        }
        let mut moments = vec![0.0; plan.order];
        for (z, weight) in rule.across(&profile.pieces(low.max(edge), high.min(edge + width))) {
            let share = weight * profile.at(z);
            moments.iter_mut().zip(nodes.lagrange((z - edge) / width)).for_each(|(m, l)| *m += share * l);
        }
        run.weights.extend(moments.iter().zip(&nodes.weights).map(|(m, w)| m / (w * width).sqrt()));
    }
    run
}
