//! The grid's weights and modes, laid out as the device functions read them.

use super::kernels::TILE;
use crate::hydro::Scene;
use crate::hydro::grid::{self, Mesh, Run, Stencil};
use crate::numerics::lanes::{LANES, Real4};
use crate::numerics::{ZERO, memory};
use crate::{C64, Error, Result};
use std::collections::BTreeSet;

/// Rows of the [`wave_table`].
pub const WAVE_ROWS: usize = 6;

/// An index or a size, as the device takes it.
pub fn int(value: usize) -> Result<i32> {
    i32::try_from(value).map_err(|_| {
        Error::Device("the grid or its stencils are too large for the GPU's 32-bit indices".into())
    })
}

/// All the beads' stencils.
pub struct PackedRuns {
    /// For each bead and axis, the `Run` of kernels/beads.cu: its start, its length and its offset in
    /// `weights`.
    pub runs: Vec<[i32; 3]>,
    pub weights: Vec<f64>,
}

impl PackedRuns {
    pub fn new(stencils: &[Stencil]) -> Result<Self> {
        let mut runs = memory::with_room(3 * stencils.len())?;
        let mut weights = Vec::new();
        for Stencil { x, y, z } in stencils {
            for Run { start, weights: run } in [x, y, z] {
                runs.push([int(*start)?, int(run.len())?, int(weights.len())?]);
                memory::reserve(&mut weights, run.len())?;
                weights.extend(run);
            }
        }
        // The device adds lengths to the offsets, so the end must fit too.
        int(weights.len())?;
        Ok(Self { runs, weights })
    }
}

/// The beads that reach each bin, which is one tile of one plane.
pub struct Bins {
    /// Where each bin starts in `beads`, and then where the last one ends.
    pub starts: Vec<i32>,
    pub beads: Vec<i32>,
}

/// Sorts by bin, and then by bead.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct BinEntry {
    bin: usize,
    bead: i32,
}

impl Bins {
    pub fn new(stencils: &[Stencil], mesh: &Mesh) -> Result<Self> {
        let [tiles_x, tiles_y] = mesh.points.map(|points| points.div_ceil(TILE));
        let tiles = |axis: usize, run: &Run| -> BTreeSet<usize> {
            (run.start..run.start + run.weights.len()).map(|point| point % mesh.points[axis] / TILE).collect()
        };
        let mut entries = Vec::new();
        for (bead, Stencil { x, y, z }) in stencils.iter().enumerate() {
            let bead = int(bead)?;
            let (columns, rows) = (tiles(0, x), tiles(1, y));
            memory::reserve(&mut entries, columns.len() * rows.len() * z.weights.len())?;
            for plane in z.start..z.start + z.weights.len() {
                for row in &rows {
                    let first = (plane * tiles_y + row) * tiles_x;
                    entries.extend(columns.iter().map(|column| BinEntry { bin: first + column, bead }));
                }
            }
        }
        entries.sort_unstable();
        let start = |bin: usize| int(entries.partition_point(|entry| entry.bin < bin));
        Ok(Self {
            starts: (0..=mesh.planes() * tiles_y * tiles_x).map(start).collect::<Result<_>>()?,
            beads: entries.iter().map(|entry| entry.bead).collect(),
        })
    }
}

/// Rows over all modes: the direction, k, λ and the three reflections. A skipped mode is left zero.
pub fn wave_table(scene: &Scene, mesh: &Mesh) -> Result<Vec<C64>> {
    let [nx, ny] = mesh.points;
    let mut table = memory::filled(WAVE_ROWS * nx * ny, ZERO)?;
    for mx in 0..=mesh.highest_mode(0) {
        for waves in grid::waves::<Real4>(mesh, mx, scene.alpha, mesh.gap(scene)) {
            for lane in 0..LANES.min(ny - waves.first) {
                // The modes at -kx and kx differ only in direction. At kx = 0 the second overwrites the
                // first.
                for (x, sign) in [((nx - mx) % nx, -1.0), (mx, 1.0)] {
                    let rows: [C64; WAVE_ROWS] = [
                        C64::new(sign * waves.direction[0].0[lane], waves.direction[1].0[lane]),
                        waves.k.0[lane].into(),
                        waves.lambda.lane(lane),
                        waves.below.shear.lane(lane),
                        waves.below.cross.lane(lane),
                        waves.below.mixed.lane(lane),
                    ];
                    for (row, value) in rows.into_iter().enumerate() {
                        table[(row * ny + waves.first + lane) * nx + x] = value;
                    }
                }
            }
        }
    }
    Ok(table)
}
