//! Each bead's weights on the grid.

use super::mesh::Mesh;
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::constants::{costs, margins};
use crate::hydro::profile::Profile;
use crate::numerics::{legendre::GaussRule, memory, parallel};
use std::ops::Range;

/// Weights on consecutive grid points from `start` on.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub start: usize,
    pub weights: Vec<f64>,
}

/// A bead's weight at a grid point is the product of one weight from each run.
#[derive(Clone, Debug, Default)]
pub struct Stencil {
    /// The kernel's value times the spacing. The runs along x and y wrap around the box.
    pub x: Run,
    pub y: Run,
    /// The kernel's value times the square root of the quadrature weight.
    pub z: Run,
}

/// One for each bead; that of a bead on the wall is empty.
pub fn stencils(geometry: &Geometry, mesh: &Mesh, threads: usize) -> Result<Vec<Stencil>> {
    let nodes = GaussRule::new(mesh.order);
    let projection = (!geometry.shape.is_smooth())
        .then(|| GaussRule::new(mesh.order / 2 + margins::PROJECTION_SPARE_NODES));
    let stencil = |bead: usize| {
        if geometry.on_wall(bead) {
            return Stencil::default();
        }
        let profile = geometry.profile(bead);
        Stencil {
            x: in_plane(geometry, mesh, bead, 0),
            y: in_plane(geometry, mesh, bead, 1),
            z: match &projection {
                Some(rule) => projected(&profile, mesh, &nodes, rule),
                None => sampled(&profile, mesh, &nodes),
            },
        }
    };
    let mut stencils = memory::filled(geometry.beads(), Stencil::default())?;
    let threads = parallel::worthwhile(threads, costs::STENCIL_TIME * geometry.beads() as f64);
    parallel::for_each(threads, stencils.chunks_mut(parallel::BATCH).enumerate(), |(batch, stencils)| {
        (batch * parallel::BATCH..).zip(stencils).for_each(|(bead, slot)| *slot = stencil(bead));
    });
    Ok(stencils)
}

/// The grid points that a bead reaches along x or y, before they are folded into the box.
pub struct Span {
    /// The bead's, in spacings.
    centre: f64,
    first: i64,
    last: i64,
}

impl Span {
    pub fn new(geometry: &Geometry, mesh: &Mesh, bead: usize, axis: usize) -> Self {
        let spacing = mesh.spacing(axis);
        let centre = geometry.positions[bead][axis] / spacing;
        let half = mesh.half_width(geometry, bead, axis) / spacing;
        Self { centre, first: (centre - half).ceil() as i64, last: (centre + half).floor() as i64 }
    }

    /// Its run along an axis of so many `points`. It starts in the box, and may pass the end.
    pub fn folded(&self, points: usize) -> Range<usize> {
        let start = self.first.rem_euclid(points as i64) as usize;
        start..start + points.min((self.last - self.first + 1) as usize)
    }
}

fn in_plane(geometry: &Geometry, mesh: &Mesh, bead: usize, axis: usize) -> Run {
    let spacing = mesh.spacing(axis);
    let points = mesh.points[axis];
    let width = mesh.kernel_width(geometry, bead, axis) / spacing;
    let span = Span::new(geometry, mesh, bead, axis);
    let (Span { centre, first, last }, run) = (&span, span.folded(points));
    let mut weights = vec![0.0; run.len()];
    for point in *first..=*last {
        let offset = point as f64 - centre;
        // A kernel wider than the box meets its own images.
        weights[(point - first) as usize % points] += match &mesh.smoothing {
            Some(smoothing) => spacing * smoothing.kernel(axis, geometry.sigmas[bead], offset * spacing),
            None => geometry.shape.at(offset, width),
        };
    }
    Run { start: run.start, weights }
}

struct Panel {
    index: usize,
    /// The height of its lower end.
    edge: f64,
}

/// The panels that overlap a range of heights.
fn panels(mesh: &Mesh, [low, high]: [f64; 2]) -> impl Iterator<Item = Panel> {
    let bottom = mesh.slab[0];
    let width = mesh.panel_width();
    let [first, last] = [low, high].map(|z| (((z - bottom) / width) as usize).min(mesh.panels - 1));
    (first..=last).map(move |index| Panel { index, edge: bottom + index as f64 * width })
}

/// A smooth kernel S is sampled at the nodes: √w S(z) for the node z of weight w.
fn sampled(profile: &Profile, mesh: &Mesh, nodes: &GaussRule) -> Run {
    let [low, high] = profile.support(mesh.reach);
    let mut run = Run::default();
    for Panel { index, edge } in panels(mesh, [low, high]) {
        for (node, (z, weight)) in nodes.over(edge, edge + mesh.panel_width()).enumerate() {
            if (low..=high).contains(&z) {
                if run.weights.is_empty() {
                    run.start = index * mesh.order + node;
                    run.weights.reserve(mesh.order / 2);
                }
                run.weights.push(weight.sqrt() * profile.at(z));
            }
        }
    }
    run
}

/// A kernel with joints is projected on each panel's polynomials, which keeps its moments:
/// ∫ S(z) ℓ(z) dz/√w for the node whose Lagrange polynomial is ℓ. `rule` integrates each smooth piece.
fn projected(profile: &Profile, mesh: &Mesh, nodes: &GaussRule, rule: &GaussRule) -> Run {
    let [low, high] = profile.support(mesh.reach);
    let width = mesh.panel_width();
    let mut run = Run::default();
    for Panel { index, edge } in panels(mesh, [low, high]) {
        if run.weights.is_empty() {
            run.start = index * mesh.order;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::Scene;
    use crate::hydro::testing::{assert_close, model};
    use crate::model::{Boundary, Kernel};

    #[test]
    fn a_stencil_has_unit_weight_and_is_centred_on_its_bead() {
        // The first bead lies across the edge of the box, and the slab takes more than one panel.
        let beads = [([0.3, 19.6, 2.0], 1.0), ([11.0, 7.0, 21.3], 1.0)];
        for kernel in [Kernel::Gaussian, Kernel::Peskin3] {
            let mut model = model(Boundary::Open, [24.0, 20.0], &beads);
            model.set_kernel(kernel).unwrap();
            let scene = Scene::new(&model, 0.1).unwrap();
            let mesh = Mesh::for_mobility(&scene, 1e-8).unwrap();
            assert!(mesh.panels > 1);
            let edges: Vec<f64> =
                (0..=mesh.panels).map(|i| mesh.slab[0] + i as f64 * mesh.panel_width()).collect();
            let planes: Vec<_> = GaussRule::new(mesh.order).across(&edges).collect();
            for (Stencil { x, y, z }, (centre, _)) in stencils(&scene, &mesh, 1).unwrap().iter().zip(beads) {
                for (axis, run) in [x, y].into_iter().enumerate() {
                    let places = (run.start..).map(|point| point as f64 * mesh.spacing(axis));
                    let mean: f64 = places.zip(&run.weights).map(|(place, weight)| place * weight).sum();
                    assert_close(run.weights.iter().sum::<f64>(), 1.0, 1e-8);
                    assert_close(mean % mesh.period[axis], centre[axis], 1e-6);
                }
                let moment = |power: i32| -> f64 {
                    let terms = planes[z.start..].iter().zip(&z.weights);
                    terms.map(|((at, w), weight)| (at - centre[2]).powi(power) * w.sqrt() * weight).sum()
                };
                assert_close(moment(0), 1.0, 1e-8);
                assert_close(moment(1), 0.0, 1e-7);
            }
        }
    }
}
