//! The beads' stencils, cut up and laid out in the order in which a band of rows reads them.

use super::mesh::{Mesh, ROWS};
use super::stencil::Stencil;
use crate::Result;
use crate::hydro::constants::costs::{CACHED_POINTS, PATCH_OVERHEAD, STENCIL_TIME};
use crate::numerics::lanes::Lanes;
use crate::numerics::{Stored, UNWATCHED, memory, parallel};
use std::ops::Range;

/// The most points along x in a patch, whose weights then stay in registers.
pub const WIDE_PATCH: usize = 8;
/// The other width, for stencils that would leave much of a wide patch empty.
pub const NARROW_PATCH: usize = 6;

/// Part of a bead's stencil in the plane.
pub struct Patch<S> {
    /// The bead's place in the band.
    pub place: u32,
    /// The first point along x; the last may pass the box's edge.
    pub start: u32,
    /// The band's rows that it touches.
    pub rows: Range<u32>,
    /// The weights along x, padded with zeros. Each comes twice, to meet interleaved complex numbers.
    pub x: [[S; 2]; WIDE_PATCH],
    /// The weight of each of the band's rows.
    pub y: [S; ROWS],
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
pub struct Band<S> {
    pub first_row: usize,
    pub planes: Range<usize>,
    pub beads: Vec<usize>,
    pub patches: Vec<Patch<S>>,
    /// One for each patch, kept apart so that those of other planes are passed over quickly.
    pub spans: Vec<PlaneSpan>,
    /// Each bead's weights along z, one bead after another.
    pub z: Vec<S>,
}

impl<S: Stored> Band<S> {
    /// Complex numbers that the band holds for each wave number along x.
    pub fn size(&self) -> usize {
        3 * ROWS * self.planes.len()
    }

    /// Adds a stencil's `y` weights, from the band's row `row` on, in patches `width` wide.
    fn add(&mut self, bead: usize, stencil: &Stencil, row: usize, y: &[f64], width: usize) {
        let Stencil { x, z, .. } = stencil;
        if self.beads.last() != Some(&bead) {
            let planes = z.start..z.start + z.weights.len();
            let known = if self.beads.is_empty() { &planes } else { &self.planes };
            self.planes = known.start.min(planes.start)..known.end.max(planes.end);
            self.beads.push(bead);
            self.z.extend(z.weights.iter().map(|&weight| S::nearest(weight)));
        }
        for (piece, weights) in x.weights.chunks(width).enumerate() {
            let mut patch = Patch {
                place: self.beads.len() as u32 - 1,
                start: (x.start + piece * width) as u32,
                rows: row as u32..(row + y.len()) as u32,
                x: Default::default(),
                y: Default::default(),
            };
            patch.x.iter_mut().zip(weights).for_each(|(pair, &weight)| *pair = [S::nearest(weight); 2]);
            patch.y[row..].iter_mut().zip(y).for_each(|(slot, &weight)| *slot = S::nearest(weight));
            self.patches.push(patch);
            self.spans.push(PlaneSpan {
                first: z.start as u32,
                count: z.weights.len() as u32,
                weights: self.z.len() - z.weights.len(),
            });
        }
    }
}

/// The width of patches that makes the least work.
pub fn patch_width<L: Lanes>(stencils: &[Stencil]) -> usize {
    let work = |width: usize| {
        let patches: usize = stencils.iter().map(|stencil| stencil.x.weights.len().div_ceil(width)).sum();
        patches * (width + PATCH_OVERHEAD)
    };
    let fills_registers = (2 * NARROW_PATCH).is_multiple_of(L::COUNT);
    if fills_registers && work(NARROW_PATCH) < work(WIDE_PATCH) { NARROW_PATCH } else { WIDE_PATCH }
}

/// The rows of one bead's stencil that lie in one band.
struct Piece {
    bead: usize,
    /// The first one's place in the band.
    row: usize,
    /// Their places among the stencil's weights along y.
    weights: Range<usize>,
}

/// The bands that hold a kernel. Empty ones are neither stored nor transformed.
pub fn bands<S: Stored>(
    stencils: &[Stencil],
    mesh: &Mesh,
    width: usize,
    threads: usize,
) -> Result<Vec<Band<S>>> {
    let rows = mesh.points[1];
    let empty = |first_row| (Band { first_row, ..Band::default() }, Vec::new());
    let mut bands = memory::collect((0..rows).step_by(ROWS).map(empty))?;
    for (bead, Stencil { y, .. }) in stencils.iter().enumerate() {
        let (mut row, mut done) = (y.start, 0);
        while done < y.weights.len() {
            // As many rows as fit before the end of the band, or of the box.
            let count = (y.weights.len() - done).min(ROWS - row % ROWS).min(rows - row);
            let pieces = &mut bands[row / ROWS].1;
            memory::reserve(pieces, 1)?;
            pieces.push(Piece { bead, row: row % ROWS, weights: done..done + count });
            (row, done) = ((row + count) % rows, done + count);
        }
    }
    bands.retain(|(_, pieces)| !pieces.is_empty());
    let threads = parallel::worthwhile(threads, STENCIL_TIME * stencils.len() as f64);
    parallel::watched(threads, bands.iter_mut(), UNWATCHED, |(band, pieces)| {
        // Neighbours along x share cache lines. Among them, the patches of one plane then follow each other.
        pieces.sort_by_cached_key(|piece| {
            let Stencil { x, z, .. } = &stencils[piece.bead];
            (x.start / CACHED_POINTS, z.start)
        });
        let sizes = pieces.iter().map(|piece| &stencils[piece.bead]);
        let patches = sizes.clone().map(|stencil| stencil.x.weights.len().div_ceil(width)).sum();
        band.beads = memory::with_room(pieces.len())?;
        band.z = memory::with_room(sizes.map(|stencil| stencil.z.weights.len()).sum())?;
        band.patches = memory::with_room(patches)?;
        band.spans = memory::with_room(patches)?;
        for Piece { bead, row, weights } in std::mem::take(pieces) {
            band.add(bead, &stencils[bead], row, &stencils[bead].y.weights[weights], width);
        }
        Ok(())
    })?;
    Ok(bands.into_iter().map(|(band, _)| band).collect())
}
