//! The constants of a GPU's cost estimates, and the sizes of its batches. Times are in nanoseconds.
//!
//! No GPU has been timed. The counts of bytes and operations follow from the kernels, and the times and the shares
//! are cautious guesses, those on the host included.

// The device's speed.

/// The share of the memory's peak bandwidth that a kernel reaches.
pub const BANDWIDTH_SHARE: f64 = 0.5;
/// The same for its arithmetic, which also waits for loads and does its own indexing.
pub const ARITHMETIC_SHARE: f64 = 0.3;
/// The fewest lanes for single precision that a multiprocessor has had since compute capability 5.
pub const LANES_PER_MULTIPROCESSOR: f64 = 64.0;
/// Bytes in a nanosecond, for a GPU that shares the host's memory and reports no clock for it.
pub const LEAST_BANDWIDTH: f64 = 25.0;
/// The clock of one that reports none for its multiprocessors.
pub const LEAST_GIGAHERTZ: f64 = 0.5;
/// Bytes in a nanosecond between pageable memory and the device.
pub const BUS_SPEED: f64 = 6.0;
/// The CPU's engines are taken to gain from no more cores than this.
pub const MOST_USEFUL_CORES: f64 = 8.0;
/// Reads of a stencil's points or of a table's entries, for each one that reaches the device's memory.
pub const CACHE_REUSE: f64 = 4.0;

// A product.

/// Its eight or so launches, and two copies that are waited for.
pub const PRODUCT_START_TIME: f64 = 8e4;
/// Fields' worth of bytes that it moves: one to spread, eight in the transforms and three for the modes.
pub const FIELD_PASSES: f64 = 12.0;
/// Operations of the transforms there and back, for each real number and each doubling of the modes.
pub const FFT_OPERATIONS: f64 = 3.0;
/// Operations of the six sweeps for one plane of one mode, counting the lanes that idle beside them.
pub const SWEEP_OPERATIONS: f64 = 400.0;
/// Four sweeps of a mode follow each other, and no more threads can shorten a plane of them.
pub const SWEEP_PLANE_TIME: f64 = 300.0;
/// Operations for one pair, in one direction.
pub const PAIR_OPERATIONS: f64 = 50.0;
/// The host's time to put one bead's force in order, and its velocity back.
pub const PACKING_TIME: f64 = 30.0;

// The set-up.

/// Its allocations, uploads and launches, and a share of planning the transforms.
pub const SET_UP_START_TIME: f64 = 2e6;
/// The host's time to sort one bead and find its runs.
pub const PLACE_TIME: f64 = 150.0;
/// The host's time to list one bead in one brick.
pub const BRICK_ENTRY_TIME: f64 = 10.0;
/// Operations in double precision to find one pair: some ten candidates are tested twice, and its distance is placed.
pub const SEARCH_OPERATIONS: f64 = 400.0;
/// The host's time to rearrange one pair that it has integrated.
pub const UPLOADED_PAIR_TIME: f64 = 80.0;

// Memory.

/// Device memory for what no estimate counts: cuFFT's own tables, and the pool's rounding.
pub const SPARE_DEVICE_BYTES: f64 = 6.4e7;
/// The copies of a vector that the host holds during a product.
pub const HOST_COPIES: usize = 4;
/// The same for the weights of Peskin's kernel, allowing for their list's growth.
pub const GIVEN_WEIGHT_COPIES: f64 = 4.0;
/// The same for a table: itself, a copy in double precision, and the one that is sent.
pub const TABLE_COPIES: f64 = 4.0;
/// The most beads, modes, planes or bricks. Three times as many still fit in 31 bits.
pub const MOST_COUNTED: f64 = 7e8;
/// Vectors that are worked on at once. More would not fill a device any further.
pub const MOST_BATCHED: usize = 32;
/// Nor would a batch that takes more memory than this.
pub const LARGEST_BATCH_BYTES: usize = 1 << 27;
/// Plans of cuFFT that are kept. Frames differ in their numbers of planes, and planning takes milliseconds.
pub const MOST_KEPT_TRANSFORMS: usize = 8;
