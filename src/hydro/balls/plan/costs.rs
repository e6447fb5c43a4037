//! What the balls' work takes. Times are nanoseconds on one thread, from `perf` on the sphere workloads of
//! `make bench`. They decide only which split and which route are taken.

use crate::hydro::balls::blob::{BEAD_FIELDS, Blob};
use crate::hydro::balls::near::KeptBlock;
use crate::hydro::{Cost, Price};
use crate::numerics::parallel;

/// The first touch of a byte of memory.
pub const FRESH_BYTE_TIME: f64 = 0.5;
/// A solve of balls takes about this many products.
pub const PRODUCTS: f64 = 12.0;
/// Threads are started about this often in a product, and each start must pay for itself.
const STAGES: f64 = 3.0;

/// What a pair holds besides its block, with its share of a product's buffer.
const PAIR_BYTES: f64 = 1e3;
/// One entry in a product, and a pair's turns.
const ENTRY_TIME: f64 = 1.2;
const PAIR_TIME: f64 = 200.0;
/// One entry at one wave number of a Hankel integral, and a pair's free block.
const NODE_TIME: f64 = 4.0;
const FREE_TIME: f64 = 3e4;
/// The wave numbers of such an integral, over -ln of its accuracy.
const NODES_PER_E_FOLDING: f64 = 8.0;
/// One entry of a block that is interpolated in the distance.
const INTERPOLATION_TIME: f64 = 15.0;
/// The blocks that such a table is made from, over all its bands.
const TABLE_BLOCKS: f64 = 80.0;
/// The block of a bead whose kernel is cut by the wall.
const BLURRED_TIME: f64 = 2e6;

/// For each quartet of the lattice's modes: one level's sweeps, and one row's amplitudes there.
pub const LEVEL_TIME: f64 = 200.0;
pub const LEVEL_ROW_TIME: f64 = 12.0;
/// One row of one ball, if it is summed with its own phases, and one blob.
pub const MEMBER_ROW_TIME: f64 = 4.0;
pub const BLOB_TIME: f64 = 300.0;
/// Setting up one row's amplitudes, and a cut bead's.
pub const QUARTET_ROW_TIME: f64 = 20.0;
pub const CUT_BLOB_TIME: f64 = 1e4;
/// The memory of those.
pub const QUARTET_ROW_BYTES: f64 = 32.0;
pub const QUARTET_BLOB_BYTES: f64 = 300.0;
/// One row's spectrum on one level.
pub const SPECTRUM_BYTES: f64 = 64.0;
/// Both transforms, for one point of a row's grid, and one point of a ball's bump.
pub const GRID_POINT_TIME: f64 = 10.0;
pub const BUMP_TIME: f64 = 2.0;
/// No memory holds a lattice with more quartets than this.
pub const MOST_QUARTETS: f64 = 1e12;

/// How many of the `threads` are worth starting for a product of this `price`.
pub fn product_threads(threads: usize, price: Price) -> usize {
    parallel::worthwhile(threads, price.product / STAGES)
}

/// How many pairs the near field holds.
pub struct Pairs {
    pub of_balls: f64,
    pub with_blobs: f64,
    pub with_cut_blobs: f64,
    /// The different radii and heights among the balls. Pairs of the same kinds share a table.
    pub kinds: f64,
}

impl Pairs {
    /// For balls of this many `fields`, and integrals of this many `nodes`.
    pub fn price(&self, fields: f64, nodes: f64, log_accuracy: f64) -> Price {
        let [ball_entries, blob_entries] = [fields * fields, fields * BEAD_FIELDS as f64];
        let integral = |entries: f64| FREE_TIME + NODE_TIME * nodes * entries;
        let integrated = self.of_balls.min(TABLE_BLOCKS * self.kinds * self.kinds);
        let time = integrated * integral(ball_entries)
            + self.with_blobs * integral(blob_entries)
            + self.with_cut_blobs * BLURRED_TIME;
        let count = self.of_balls + self.with_blobs;
        let overhead = Price::new(Cost { time, bytes: PAIR_BYTES * count }, PAIR_TIME * count);
        overhead + of_entries(self.of_balls * ball_entries + self.with_blobs * blob_entries, log_accuracy)
    }
}

/// Keeping and applying entries of pairs' blocks.
pub fn of_entries(entries: f64, log_accuracy: f64) -> Price {
    Price::new(
        Cost { time: INTERPOLATION_TIME * entries, bytes: KeptBlock::entry_bytes(log_accuracy) * entries },
        ENTRY_TIME * entries,
    )
}

/// The near field of an unbounded plane, which holds every pair.
pub fn of_all_pairs(balls: usize, blobs: &[Blob], fields: usize, log_accuracy: f64) -> Price {
    let balls = balls as f64;
    let pairs = Pairs {
        of_balls: 0.5 * balls * (balls - 1.0),
        with_blobs: balls * blobs.len() as f64,
        with_cut_blobs: balls * blobs.iter().filter(|blob| blob.is_cut).count() as f64,
        kinds: balls,
    };
    pairs.price(fields as f64, NODES_PER_E_FOLDING * log_accuracy, log_accuracy)
}
