//! Which grid points each bead reaches. That is all the host does for a Gaussian bead; the device finds the weights.

use super::arguments::{Plane, Run};
use super::kernels::BRICK;
use super::places::{Buckets, Places};
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::grid::{self, Mesh, Stencil};
use crate::numerics::legendre::GaussRule;
use crate::numerics::memory;
use std::ops::Range;

/// The beads' runs along x, y and z, in the device's order.
pub struct Stencils {
    pub runs: Vec<[Run; 3]>,
    /// The number of weights in all the runs.
    pub length: usize,
    /// The weights themselves, if the beads' kernel is not smooth. Only the host can project such a kernel on the
    /// panels.
    pub given: Option<Vec<f64>>,
}

/// The grid's planes, from the bottom up: one at each Gauss node of each panel.
pub fn planes(mesh: &Mesh) -> Vec<Plane> {
    let (rule, width) = (GaussRule::new(mesh.order), mesh.panel_width());
    let edges = (0..mesh.panels).map(|panel| mesh.slab[0] + panel as f64 * width);
    edges
        .flat_map(|edge| rule.over(edge, edge + width))
        .map(|(z, weight)| Plane { z, root: weight.sqrt() })
        .collect()
}

/// The number of bricks along x, y and z.
pub fn bricks(mesh: &Mesh) -> [usize; 3] {
    [mesh.points[0], mesh.points[1], mesh.planes()].map(|points| points.div_ceil(BRICK))
}

impl Stencils {
    pub fn new(
        geometry: &Geometry,
        mesh: &Mesh,
        places: &Places,
        planes: &[Plane],
        threads: usize,
    ) -> Result<Self> {
        let beads = places.beads().iter().map(|&bead| bead as usize);
        let mut length = 0;
        let mut run = |points: Range<usize>| {
            let offset = length as u64;
            length += points.len();
            Run { start: points.start as i32, length: points.len() as i32, offset }
        };
        if geometry.shape.is_smooth() {
            let reached = |bead: usize| {
                let [low, high] = geometry.profile(bead).support(mesh.reach);
                let z = planes.partition_point(|plane| plane.z < low)
                    ..planes.partition_point(|plane| plane.z <= high);
                let [x, y] =
                    [0, 1].map(|axis| grid::Span::new(geometry, mesh, bead, axis).folded(mesh.points[axis]));
                [x, y, z].map(&mut run)
            };
            let runs = memory::collect(beads.map(reached))?;
            return Ok(Self { runs, length, given: None });
        }
        let stencils = grid::stencils(geometry, mesh, threads)?;
        let (mut runs, mut given) = (memory::with_room(beads.len())?, Vec::new());
        for Stencil { x, y, z } in beads.map(|bead| &stencils[bead]) {
            runs.push([x, y, z].map(|own| run(own.start..own.start + own.weights.len())));
            for own in [x, y, z] {
                memory::reserve(&mut given, own.weights.len())?;
                given.extend(&own.weights);
            }
        }
        Ok(Self { runs, length, given: Some(given) })
    }

    /// The beads that reach each brick. Bricks run along x first, and along z last.
    pub fn by_brick(&self, mesh: &Mesh) -> Result<Buckets> {
        let [along_x, along_y, along_z] = bricks(mesh);
        Buckets::new(along_x * along_y * along_z, |add| {
            for (bead, [x, y, z]) in (0..).zip(&self.runs) {
                let (columns, rows) = (reached_bricks(x, mesh.points[0]), reached_bricks(y, mesh.points[1]));
                for layer in reached_bricks(z, mesh.planes()) {
                    for row in rows.clone() {
                        columns
                            .clone()
                            .for_each(|column| add((layer * along_y + row) * along_x + column, bead));
                    }
                }
            }
        })
    }
}

/// The bricks that a run reaches along an axis of so many `points`, each once.
fn reached_bricks(run: &Run, points: usize) -> impl Iterator<Item = usize> + Clone {
    let (start, end) = (run.start as usize, (run.start + run.length) as usize);
    let first = start / BRICK;
    // The part that wraps around the box may reach the first brick again.
    let wrapped = end.saturating_sub(points).div_ceil(BRICK).min(first);
    (0..wrapped).chain(first..end.min(points).div_ceil(BRICK))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_reaches_the_brick_of_each_of_its_points_once() {
        for points in [4, 8, 20, 28] {
            for (start, length) in
                (0..points).flat_map(|start| (1..=points).map(move |length| (start, length)))
            {
                let mut expected: Vec<usize> =
                    (start..start + length).map(|point| point % points / BRICK).collect();
                expected.sort_unstable();
                expected.dedup();
                let run = Run { start: start as i32, length: length as i32, offset: 0 };
                assert_eq!(reached_bricks(&run, points).collect::<Vec<_>>(), expected);
            }
        }
    }
}
