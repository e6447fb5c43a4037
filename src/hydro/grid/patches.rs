//! The beads' stencils, cut up and laid out in the order in which a band of rows reads them.

use super::mesh::{Mesh, ROWS};
use super::stencil::Stencil;
use crate::Result;
use crate::hydro::constants::costs::PATCH_OVERHEAD;
use crate::numerics::memory;
use std::ops::Range;

/// The most points along x in a patch, whose weights then stay in registers.
pub const WIDE_PATCH: usize = 8;
/// The other width, for stencils that would leave much of a wide patch empty.
pub const NARROW_PATCH: usize = 6;

/// Part of a bead's stencil in the plane.
pub struct Patch {
    /// The bead's place in the band.
    pub place: u32,
    /// The first point along x; the last may pass the box's edge.
    pub start: u32,
    /// The band's rows that it touches.
    pub rows: Range<u32>,
    /// The weights along x, padded with zeros.
    pub x: [f64; WIDE_PATCH],
    /// The weight of each of the band's rows.
    pub y: [f64; ROWS],
}

/// A patch's planes, and where the band keeps their weights.
#[derive(Clone, Copy)]
pub struct PlaneSpan {
    pub first: u32,
    pub count: u32,
    /// Their start in [`Band::z`].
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
    pub spans: Vec<PlaneSpan>,
    /// Each bead's weights along z, one bead after another.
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
            let mut patch = Patch {
                place: self.beads.len() as u32 - 1,
                start: (x.start + piece * width) as u32,
                rows: row as u32..(row + y.len()) as u32,
                x: [0.0; WIDE_PATCH],
                y: [0.0; ROWS],
            };
            patch.x[..weights.len()].copy_from_slice(weights);
            patch.y[row..row + y.len()].copy_from_slice(y);
            memory::reserve(&mut self.patches, 1)?;
            memory::reserve(&mut self.spans, 1)?;
            self.patches.push(patch);
            self.spans.push(PlaneSpan {
                first: z.start as u32,
                count: z.weights.len() as u32,
                weights: self.z.len() - z.weights.len(),
            });
        }
        Ok(())
    }
}

/// The width of patches that makes the least work.
pub fn patch_width(stencils: &[Stencil]) -> usize {
    let work = |width: usize| {
        let patches: usize = stencils.iter().map(|stencil| stencil.x.weights.len().div_ceil(width)).sum();
        patches * (width + PATCH_OVERHEAD)
    };
    if work(NARROW_PATCH) < work(WIDE_PATCH) { NARROW_PATCH } else { WIDE_PATCH }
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
        let mut row = stencils[bead].y.start;
        let mut rest = stencils[bead].y.weights.as_slice();
        while !rest.is_empty() {
            // As many rows as fit before the end of the band, or of the box.
            let (y, later) = rest.split_at(rest.len().min(ROWS - row % ROWS).min(rows - row));
            bands[row / ROWS].add(bead, &stencils[bead], row % ROWS, y, width)?;
            row = (row + y.len()) % rows;
            rest = later;
        }
    }
    bands.retain(|band| !band.beads.is_empty());
    Ok(bands)
}
