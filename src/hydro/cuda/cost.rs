//! What work takes on a GPU, from the rates that the device reports.
//!
//! A kernel is taken to be bound by its memory traffic or by its arithmetic, whichever is slower (Williams, Waterman
//! and Patterson, Commun. ACM 52(4), 65, 2009). No GPU has been timed, so the constants are cautious guesses.

use super::arguments::{Place, Run};
use super::kernels::{BLOCK_ROWS, BRICK, MAX_ORDER, station_bytes, wave_bytes};
use super::nvidia::Float;
use super::{Gpu, Workshop};
use crate::Result;
use crate::hydro::constants::costs::{self, REAL_BYTES, VECTOR_BYTES};
use crate::hydro::constants::gpu::*;
use crate::hydro::grid::{Digits, Mesh};
use crate::hydro::pair::{NUMBERS, PairCount, ShortPlan};
use crate::hydro::split::Keeping;
use crate::hydro::{Cost, Geometry, Price};
use std::sync::Arc;

/// What a plan may use of a GPU, and what waiting for it costs.
pub struct GpuBudget {
    pub gpu: Arc<Gpu>,
    /// The device memory that a plan may take.
    pub bytes: f64,
    /// Prices are in the time of one thread. While the host waits for the device, this many could have worked.
    idle_threads: f64,
}

/// The real numbers in a complex vector, such as the velocity at one grid point.
const REALS_PER_VECTOR: f64 = 6.0;

/// Sums over the stencils of all beads: their weights along the three axes, and the points and bricks that they reach.
#[derive(Default)]
struct StencilSums {
    weights: f64,
    points: f64,
    bricks: f64,
}

impl StencilSums {
    fn new(geometry: &Geometry, mesh: &Mesh) -> Self {
        let mut sums = Self::default();
        for (share, sizes) in mesh.sampled_stencils(geometry) {
            sums.weights += share * sizes.iter().sum::<f64>();
            sums.points += share * sizes.iter().product::<f64>();
            sums.bricks += share * sizes.iter().map(|size| size / BRICK as f64 + 1.0).product::<f64>();
        }
        sums
    }
}

/// Whether the kernels' 32-bit numbers can count these beads and this grid.
fn is_countable(geometry: &Geometry, mesh: &Mesh) -> bool {
    let [nx, ny] = mesh.points.map(|points| points as f64);
    let planes = mesh.planes() as f64;
    let counts = [geometry.beads() as f64, nx * ny, planes, nx * ny * planes / (BRICK * BRICK) as f64];
    mesh.order <= MAX_ORDER && counts.iter().all(|&count| count <= MOST_COUNTED)
}

impl GpuBudget {
    /// The budget of a solver with this `workshop`, on a machine with so many `cores`.
    pub fn new(gpu: &Arc<Gpu>, workshop: &Workshop, cores: usize) -> Result<Self> {
        let bytes = workshop.room(gpu)? as f64;
        Ok(Self { gpu: gpu.clone(), bytes, idle_threads: (cores as f64).min(MOST_USEFUL_CORES) })
    }

    /// The price of a full or a coarse grid. A grid that is too large for the kernels' indices takes infinite memory.
    pub fn grid_price(&self, geometry: &Geometry, mesh: &Mesh) -> Price {
        let (speed, precision) = (&self.gpu.speed, Float::from(mesh.digits));
        let complex_bytes = 2.0 * precision.bytes() as f64;
        let (beads, planes) = (geometry.beads() as f64, mesh.planes() as f64);
        let modes = mesh.points[0] as f64 * mesh.points[1] as f64;
        let field_bytes = 3.0 * complex_bytes * modes * planes;
        let vector_bytes = 3.0 * complex_bytes * beads;
        let stencils = StencilSums::new(geometry, mesh);

        let spreading = REALS_PER_VECTOR * (BRICK.pow(3) as f64 * stencils.bricks + stencils.points);
        let each_point =
            REALS_PER_VECTOR * (2.0 * mesh.order as f64 + FFT_OPERATIONS * modes.log2()) + SWEEP_OPERATIONS;
        let on_device = speed.time(FIELD_PASSES * field_bytes, each_point * modes * planes, precision)
            + speed.time(3.0 * complex_bytes * stencils.points / CACHE_REUSE, spreading, precision)
            + SWEEP_PLANE_TIME * planes;
        let waiting = PRODUCT_START_TIME + on_device + 2.0 * vector_bytes / BUS_SPEED;

        let lists = size_of::<u32>() as f64 * stencils.bricks
            + (size_of::<Place>() + size_of::<[Run; 3]>()) as f64 * beads
            + REAL_BYTES * modes * planes / (BRICK * BRICK) as f64;
        let tables = precision.bytes() as f64 * stencils.weights + wave_bytes(precision) as f64 * modes;
        // The host finds the weights of a bead's kernel that is not smooth, such as Peskin's.
        let given = if geometry.shape.is_smooth() {
            Cost::ZERO
        } else {
            let words = GIVEN_WEIGHT_COPIES * stencils.weights + costs::STENCIL_WORDS * beads;
            Cost { time: costs::STENCIL_TIME * beads, bytes: REAL_BYTES * words }
        };
        let on_host = Cost {
            time: PLACE_TIME * beads + BRICK_ENTRY_TIME * stencils.bricks,
            bytes: lists + HOST_COPIES as f64 * VECTOR_BYTES * beads,
        };
        Price {
            setup: on_host
                + given
                + Cost::of_time(self.idle_threads * (SET_UP_START_TIME + lists / BUS_SPEED)),
            product: self.idle_threads * waiting + PACKING_TIME * beads,
            // cuFFT may work in as much memory again as the field takes.
            device_bytes: match is_countable(geometry, mesh) {
                true => SPARE_DEVICE_BYTES + 2.0 * (field_bytes + vector_bytes) + lists + tables,
                false => f64::INFINITY,
            },
        }
    }

    /// What storing and applying `pairs` takes, besides finding their blocks.
    pub fn near_price(&self, geometry: &Geometry, pairs: f64, keeping: Keeping, digits: Digits) -> Price {
        let (bytes, beads) = (stored_bytes(pairs, keeping), geometry.beads() as f64);
        let each_bead = size_of::<u64>() + station_bytes(keeping.into());
        Price {
            setup: Cost { time: 0.0, bytes: 2.0 * size_of::<u64>() as f64 * beads },
            product: self.idle_threads
                * self.gpu.speed.time(bytes, 2.0 * pairs * PAIR_OPERATIONS, digits.into()),
            device_bytes: costs::PAIR_COUNT_SAFETY * bytes + each_bead as f64 * beads,
        }
    }

    /// What it takes to find the blocks on the device. `pairs` counts all the pairs, and then those that feel the
    /// wall. So many `frames` share the `table`.
    pub fn table_price(&self, table: &ShortPlan, pairs: PairCount, keeping: Keeping, frames: f64) -> Price {
        let (speed, kept) = (&self.gpu.speed, Float::from(keeping));
        // Each pair is found for both of its beads.
        let numbers_read = 2.0 * NUMBERS as f64 * table.entries_read(pairs);
        let looking_up = speed.time(kept.bytes() as f64 * numbers_read / CACHE_REUSE, numbers_read, kept);
        let searching =
            speed.time(stored_bytes(pairs.all, keeping), 2.0 * pairs.all * SEARCH_OPERATIONS, Float::Double);
        let Cost { time, bytes } = table.building_cost;
        Price {
            setup: Cost {
                time: time / frames + self.idle_threads * (looking_up + searching),
                bytes: TABLE_COPIES * bytes,
            },
            product: 0.0,
            device_bytes: bytes,
        }
    }

    /// What sending `pairs` takes, once the host has found their blocks.
    pub fn upload_cost(&self, pairs: f64, keeping: Keeping) -> Cost {
        let bytes = costs::PAIR_COUNT_SAFETY * stored_bytes(pairs, keeping);
        Cost { time: UPLOADED_PAIR_TIME * pairs + self.idle_threads * bytes / BUS_SPEED, bytes }
    }
}

/// Each pair is stored for both of its beads.
fn stored_bytes(pairs: f64, keeping: Keeping) -> f64 {
    2.0 * pairs * (size_of::<i32>() + BLOCK_ROWS * 2 * Float::from(keeping).bytes()) as f64
}
