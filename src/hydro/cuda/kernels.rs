//! The kernels' source, their names, and the sizes that they share with the host.

use super::nvidia::{Float, Queue, SourceFile};
use crate::Result;
use crate::hydro::grid::Digits;
use crate::hydro::pair::MOST_POINTS;
use crate::hydro::split::Keeping;
use bytemuck::Pod;

/// Threads in a block. Four warps leave room for several blocks on a multiprocessor, even at 128 registers.
pub const THREADS: usize = 128;
/// Threads that work on one bead: a warp, which reads consecutive memory at once.
pub const TEAM: usize = 32;
/// The side of the cubes of grid points that spreading fills. A coarse grid's stencils are about as wide.
pub const BRICK: usize = 8;
/// A cache line of the device. A block that solves modes takes as many as fill one.
pub const LINE_BYTES: usize = 128;
/// The most Gauss nodes in a panel. It sizes arrays on the device, and covers every mesh for the mobility.
pub const MAX_ORDER: usize = 44;
/// Cells of the neighbour search in one range. With more, less is searched in vain but more cells are visited.
pub const CELLS_PER_RANGE: usize = 2;

macro_rules! sources {
    ($($name:literal),*) => {
        &[$(SourceFile { name: $name, text: include_str!(concat!("../../../kernels/", $name)) }),*]
    };
}

/// The files of kernels/. The first includes the others.
pub const SOURCES: &[SourceFile] = sources!(
    "entries.cu",
    "common.cuh",
    "grid.cuh",
    "weights.cuh",
    "waves.cuh",
    "spread.cuh",
    "modes.cuh",
    "interpolate.cuh",
    "neighbours.cuh",
    "blocks.cuh",
    "near.cuh"
);

/// The precision in which a product is worked out.
impl From<Digits> for Float {
    fn from(digits: Digits) -> Self {
        if digits == Digits::Single { Self::Single } else { Self::Double }
    }
}

/// The precision in which the near field's blocks are kept.
impl From<Keeping> for Float {
    fn from(keeping: Keeping) -> Self {
        if keeping == Keeping::Double { Self::Double } else { Self::Single }
    }
}

/// An entry point of kernels/entries.cu.
#[derive(Clone, Copy)]
pub enum DeviceKernel {
    FindWeights(Float),
    FindWaves(Float),
    CountPairs,
    ListPairs,
    FindStations(Float),
    FindBlocks(Float),
    Spread(Float),
    SolveModes(Float),
    Interpolate(Float),
    /// The arithmetic is in the precision `real`, and the blocks are in the precision `kept`.
    AddNear {
        real: Float,
        kept: Float,
    },
}

impl DeviceKernel {
    fn name(self) -> String {
        let of = |stem: &str, precision: Float| match precision {
            Float::Single => format!("{stem}_single"),
            Float::Double => format!("{stem}_double"),
        };
        match self {
            Self::FindWeights(precision) => of("find_weights", precision),
            Self::FindWaves(precision) => of("find_waves", precision),
            Self::CountPairs => "count_pairs".into(),
            Self::ListPairs => "list_pairs".into(),
            Self::FindStations(precision) => of("find_stations", precision),
            Self::FindBlocks(precision) => of("find_blocks", precision),
            Self::Spread(precision) => of("spread", precision),
            Self::SolveModes(precision) => of("solve_modes", precision),
            Self::Interpolate(precision) => of("interpolate", precision),
            Self::AddNear { real, kept } if real == kept => of("add_near", real),
            Self::AddNear { .. } => "add_near_mixed".into(),
        }
    }

    /// The runs, modes, beads or bricks that one block takes.
    fn items_per_block(self) -> usize {
        match self {
            Self::Spread(_) => 1,
            Self::SolveModes(precision) => LINE_BYTES / (2 * precision.bytes()),
            Self::FindBlocks(_) | Self::Interpolate(_) | Self::AddNear { .. } => THREADS / TEAM,
            _ => THREADS,
        }
    }

    /// Starts it on so many `items` of each of so many `vectors`.
    ///
    /// # Safety
    /// The `argument` must be this kernel's, and must describe buffers of the `queue` truly.
    pub unsafe fn launch(
        self,
        queue: &Queue,
        items: usize,
        vectors: usize,
        argument: &impl Pod,
    ) -> Result<()> {
        let threads = if let Self::Spread(_) = self { BRICK * BRICK } else { THREADS };
        // SAFETY: the caller vouches for the argument.
        unsafe {
            queue.launch(&self.name(), vectors * items.div_ceil(self.items_per_block()), threads, argument)
        }
    }
}

/// The bytes of a `Wave` of kernels/grid.cuh: four complex numbers and four real ones.
pub fn wave_bytes(precision: Float) -> usize {
    12 * precision.bytes()
}

/// The bytes of a `Station` of kernels/blocks.cuh.
pub fn station_bytes(kept: Float) -> usize {
    2 * size_of::<i32>() + MOST_POINTS * kept.bytes()
}

/// The complex numbers of a pair in kernels/near.cuh: the five of its block, and its direction.
pub const BLOCK_ROWS: usize = 6;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_kernels_have_the_same_sizes() {
        let sizes = [
            ("THREADS", THREADS),
            ("TEAM", TEAM),
            ("BRICK", BRICK),
            ("LINE_BYTES", LINE_BYTES),
            ("MAX_ORDER", MAX_ORDER),
            ("MOST_POINTS", MOST_POINTS),
            ("CELLS_PER_RANGE", CELLS_PER_RANGE),
        ];
        for (name, size) in sizes {
            let line = format!("constexpr int {name} = {size};");
            assert!(SOURCES.iter().any(|source| source.text.contains(&line)), "{line}");
        }
    }
}
