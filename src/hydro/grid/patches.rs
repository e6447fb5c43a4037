//! The beads' stencils, cut up and laid out in the order in which a band of rows reads them.

use super::mesh::{Mesh, ROWS};
use super::stencil::Stencil;
use crate::Result;
use crate::numerics::memory;
use std::ops::Range;

/// The most points along x in a patch, whose weights then stay in registers.
pub const WIDTH: usize = 8;

/// Part of a bead's stencil in the plane.
pub struct Patch {
    /// The bead's place in the band.
    pub place: u32,
    /// The first point along x; the last may pass the box's edge.
    pub start: u32,
    /// The band's rows that it touches.
    pub rows: Range<u32>,
    pub x: [f64; WIDTH],
    pub y: [f64; ROWS],
}

/// A patch's planes, and where the band keeps their weights.
#[derive(Clone, Copy)]
pub struct Reach {
    pub first: u32,
    pub count: u32,
    pub weights: usize,
}

/// Up to [`ROWS`] consecutive rows, in all the planes where they hold a kernel.
#[derive(Default)]
pub struct Band {
    pub first_row: usize,
    pub planes: Range<usize>,
    pub beads: Vec<usize>,
    pub patches: Vec<Patch>,
    /// One for each patch, kept apart so that those of other planes are passed over quickly.
    pub reaches: Vec<Reach>,
    pub z: Vec<f64>,
}

impl Band {
    /// Complex numbers that the band holds for each wave number along x.
    pub fn size(&self) -> usize {
        3 * ROWS * self.planes.len()
    }

    /// Adds a stencil's `y` weights, from the band's row `row` on, in patches `width` wide.
    fn add(&mut self, bead: usize, stencil: &Stencil, row: usize, y: &[f64], width: usize) -> Result<()> {
        let Stencil { x, z, .. } = stencil;
        if self.beads.last() != Some(&bead) {
            let planes = z.start..z.start + z.weights.len();
            let known = if self.beads.is_empty() { &planes } else { &self.planes };
            self.planes = known.start.min(planes.start)..known.end.max(planes.end);
            memory::reserve(&mut self.beads, 1)?;
            memory::reserve(&mut self.z, z.weights.len())?;
            self.beads.push(bead);
            self.z.extend(&z.weights);
        }
        for (piece, weights) in x.weights.chunks(width).enumerate() {
            let (place, start) = (self.beads.len() as u32 - 1, (x.start + piece * width) as u32);
            let mut patch = Patch {
                place,
                start,
                rows: row as u32..(row + y.len()) as u32,
                x: [0.0; WIDTH],
                y: [0.0; ROWS],
            };
            patch.x[..weights.len()].copy_from_slice(weights);
            patch.y[row..row + y.len()].copy_from_slice(y);
            memory::reserve(&mut self.patches, 1)?;
            memory::reserve(&mut self.reaches, 1)?;
            self.patches.push(patch);
            let (first, count) = (z.start as u32, z.weights.len() as u32);
            self.reaches.push(Reach { first, count, weights: self.z.len() - z.weights.len() });
        }
        Ok(())
    }
}

/// The width of patches, 6 or [`WIDTH`], that leaves the fewest weights zero.
pub fn patch_width(stencils: &[Stencil]) -> usize {
    let work = |width: usize| {
        stencils.iter().map(|stencil| stencil.x.weights.len().div_ceil(width) * (width + 2)).sum::<usize>()
    };
    if work(6) < work(WIDTH) { 6 } else { WIDTH }
}

/// The bands that hold a kernel. Empty ones are neither stored nor transformed.
pub fn bands(stencils: &[Stencil], mesh: &Mesh, width: usize) -> Result<Vec<Band>> {
    let rows = mesh.points[1];
    let mut bands =
        memory::collect((0..rows).step_by(ROWS).map(|first_row| Band { first_row, ..Band::default() }))?;
    // In order of x, so that neighbours in a band share cache lines.
    let mut order: Vec<usize> = (0..stencils.len()).collect();
    order.sort_by_key(|&bead| stencils[bead].x.start);
    for bead in order {
        let (mut row, mut rest) = (stencils[bead].y.start, stencils[bead].y.weights.as_slice());
        while !rest.is_empty() {
            let (y, later) = rest.split_at(rest.len().min(ROWS - row % ROWS).min(rows - row));
            bands[row / ROWS].add(bead, &stencils[bead], row % ROWS, y, width)?;
            (row, rest) = ((row + y.len()) % rows, later);
        }
    }
    bands.retain(|band| !band.beads.is_empty());
    Ok(bands)
}
