//! The constants of the engines' cost estimates, and the sizes that trade one cost against another.
//!
//! A name that ends in `_TIME` is in nanoseconds on one thread, and one that ends in `_BYTES` is memory.
//! Times need only be right relative to each other, since they rank the plans. Memory should err on the high
//! side. `make constants` prints each estimate beside a measurement, on workloads where a few constants
//! dominate.

/// One complex number.
pub const COMPLEX_BYTES: f64 = size_of::<crate::C64>() as f64;
/// One real number.
pub const REAL_BYTES: f64 = size_of::<f64>() as f64;
/// One complex vector of three components.
pub const VECTOR_BYTES: f64 = 3.0 * COMPLEX_BYTES;
/// One bead's average over the wall's shear wave.
pub const WAVE_AVERAGE_TIME: f64 = 500.0;
/// The partial sums, phases and polynomials of one point at which the flow is sampled.
pub const FLOW_POINT_BYTES: f64 = 2e3;

// The grid's shape.

/// The transform within a panel costs its order squared, so a slab that needs more nodes takes more panels.
pub const LARGEST_ORDER: f64 = 40.0;
/// A coarse grid's points over the fewest that hold its waves: more make the spreading narrower.
pub const OVERSAMPLING: f64 = 1.125;
/// Beads from which the work of spreading is estimated.
pub const STENCIL_SAMPLES: usize = 256;
/// Panels' worth of planes in a smooth kernel's stencil beyond its width, as Gauss nodes crowd at panel ends.
pub const SAMPLED_SPARE_PANELS: f64 = 0.1;
/// The same for a projected kernel, which fills every panel that it touches.
pub const PROJECTED_SPARE_PANELS: f64 = 2.0;
/// The work of starting on a patch, in points along x.
pub const PATCH_OVERHEAD: usize = 2;

/// Points along x whose rows of one band stay in the nearest cache.
pub const CACHED_POINTS: usize = 64;

// The grid's set-up.

/// Planning the transforms.
pub const GRID_START_TIME: f64 = 2e5;
/// One bead's stencil and patches.
pub const STENCIL_TIME: f64 = 2e3;
/// The rates and reflections of one mode that is solved.
pub const MODE_SETUP_TIME: f64 = 150.0;
/// Clearing the field at one grid point.
pub const POINT_SETUP_TIME: f64 = 20.0;
/// The rates and reflections of one mode, solved or not; used only to share the set-up among threads.
pub const MEAN_MODE_TIME: f64 = 50.0;

// The grid's product.

/// The transforms along y, for each grid point.
pub const Y_TRANSFORM_TIME: f64 = 20.0;
/// The transforms along z and the six sweeps, for each plane of each mode that is solved.
pub const SWEEP_TIME: f64 = 35.0;
/// The transforms along x, for each grid point in a band that holds a bead.
pub const X_TRANSFORM_TIME: f64 = 22.0;
/// Spreading to one point of one stencil, and interpolating from it.
pub const STENCIL_POINT_TIME: f64 = 0.9;

/// A product's time in single precision, over that in double.
pub const SINGLE_SHARE: f64 = 0.5;
/// Fewer beads than this keep double precision, which then costs little.
pub const FEWEST_SINGLE_BEADS: usize = 500;

// The grid's memory.

/// The rates and reflections of one mode; those at kx and -kx are shared.
pub const MODE_BYTES: f64 = 48.0;
/// The slice through which one band writes to one wave number along x.
pub const SLICE_BYTES: f64 = 16.0;
/// The most points by which a line along y is padded.
pub const LINE_PADDING: f64 = 32.0;
/// A stencil's bookkeeping, in real numbers.
pub const STENCIL_WORDS: f64 = 32.0;
/// One patch, in real numbers.
pub const PATCH_WORDS: f64 = 28.0;
/// A bead's index, force and average in one band, in real numbers.
pub const BAND_ENTRY_WORDS: f64 = 13.0;
/// A field past this size is kept in single precision, if the accuracy allows.
pub const LARGE_FIELD_BYTES: f64 = 1e8;

// The pair engine.

/// Wave numbers in one rule of a Hankel integral, for each unit of `log_accuracy`.
pub const HANKEL_NODES: f64 = 9.0;
/// The same over all the rules that the flow at points may need.
pub const FLOW_HANKEL_NODES: f64 = 100.0;
/// A lattice's modes fill a quarter of an ellipse: this share, about √(π/4), of each side of its rectangle.
pub const LATTICE_FILL: f64 = 0.9;
/// Evaluating the correlation of one pair of layers, for each unit of `log_accuracy`.
pub const CORRELATION_TIME: f64 = 300.0;
/// Its moments at one wave number, for each unit of `log_accuracy`.
pub const MOMENT_TIME: f64 = 5.0;
/// The Laplace weights of one wave number, for each unit of `log_accuracy`.
pub const LAPLACE_TIME: f64 = 350.0;
/// The Laplace weights and shifts of one wave number.
pub const LAPLACE_BYTES: f64 = 4e3;
/// One layer's moments at one wave number.
pub const MOMENT_BYTES: f64 = 40.0;
/// Sorting one bead into its layer.
pub const LAYER_BYTES: f64 = 64.0;
/// One wave number of one pair's Hankel integral.
pub const HANKEL_NODE_TIME: f64 = 12.0;
/// Writing one pair's block into the matrix.
pub const BLOCK_TIME: f64 = 150.0;
/// The same in a box, with the phases of its lattice sum.
pub const LATTICE_BLOCK_TIME: f64 = 300.0;
/// One mode of one pair's lattice sum.
pub const LATTICE_MODE_TIME: f64 = 8.0;
/// One entry of the matrix in a product.
pub const MATRIX_ENTRY_TIME: f64 = 1.5;
/// Beads of one layer whose columns one work item fills.
pub const BEADS_PER_ITEM: usize = 32;
/// Points of one height at which one work item samples the flow.
pub const POINTS_PER_ITEM: usize = 256;

// The table of pairs.

/// Up to this many pairs never repay a table, nor the search for one.
pub const FEW_PAIRS: f64 = 300.0;
/// A larger table would be read from memory, at no gain over integrating.
pub const LARGEST_TABLE_BYTES: f64 = 4e8;
/// More heights than a table of that size could hold.
pub const MOST_TABLE_HEIGHTS: usize = 2000;
/// One wave number of one entry of the table.
pub const TABLE_NODE_TIME: f64 = 2.5;
/// The Bessel functions of one wave number at one distance.
pub const BESSEL_TIME: f64 = 10.0;
/// Their memory.
pub const BESSEL_BYTES: f64 = 24.0;
/// The weights of one look-up.
pub const LOOKUP_TIME: f64 = 130.0;
/// Each entry that a look-up reads, for each byte of one of its numbers.
pub const LOOKUP_ENTRY_TIME: f64 = 0.3;
/// One layer's weights on the table's heights.
pub const HEIGHT_WEIGHTS_BYTES: f64 = 112.0;

// The shared table of the short waves.

/// Each radius has its own heights, so with more radii than this no table is small enough.
pub const MOST_TABLE_RADII: usize = 8;
/// Its heights start and end at multiples of this, in σ.
pub const SLAB_STEP: f64 = 4.0;
/// Heights from whose lines its size is estimated.
pub const TABLE_SAMPLES: usize = 6;
/// The weights of one look-up.
pub const SHORT_LOOKUP_TIME: f64 = 70.0;
/// Each entry that a look-up reads, for each byte of one of its numbers.
pub const SHORT_ENTRY_TIME: f64 = 0.25;
/// Heights whose look-ups are made together. Their lines then stay in cache.
pub const ROWS_PER_KEY: u64 = 8;
/// Tables kept for later frames. A range that lies between two choices, or a sensitive result, needs several.
pub const MOST_KEPT_TABLES: usize = 3;
/// A larger table is not kept.
pub const LARGEST_KEPT_TABLE_BYTES: f64 = 6e7;

// The split engine.

/// Ranges of the near field that are priced for each halving.
pub const RANGES_PER_OCTAVE: i32 = 6;
/// Beads whose neighbours are counted to estimate the pairs in range.
pub const FEWEST_PROBES: usize = 32;
/// Among many beads, one in this many is such a probe.
pub const BEADS_PER_PROBE: usize = 2000;
/// The most beads among which those neighbours are sought.
pub const CROWD: usize = 20_000;
/// Room for more pairs than that sample predicts.
pub const PAIR_COUNT_SAFETY: f64 = 1.1;
/// Tiles that are aimed for. Large tiles look their blocks up faster, but there must be enough for the
/// threads.
pub const TILES: usize = 16;
/// The fewest beads in a tile.
pub const SMALLEST_TILE: usize = 64;
/// The most beads in a tile, whose vectors then stay in cache.
pub const LARGEST_TILE: usize = 1024;
/// Finding and storing one pair, besides computing its block.
pub const NEAR_PAIR_SETUP_TIME: f64 = 150.0;
/// Sorting it among the others, where no shared table gives the blocks.
pub const PAIR_SORTING_TIME: f64 = 60.0;
/// Finding, computing and storing one pair; used only to share the set-up among threads.
pub const NEAR_PAIR_WHOLE_TIME: f64 = 400.0;
/// The work on any near field that threads cannot share, such as its quadrature rules. It counts double for that.
pub const NEAR_START_TIME: f64 = 1.5e7;
/// Sorting one bead and searching the cells around it.
pub const NEAR_BEAD_SETUP_TIME: f64 = 700.0;
/// One pair in a product.
pub const NEAR_PAIR_TIME: f64 = 11.0;
/// Past this size a near field is read from far memory, and is most of what a solve holds.
pub const LARGE_NEAR_BYTES: f64 = 1e9;
/// One pair of such a field. It errs on the high side, which trades a little time for much memory.
pub const LARGE_NEAR_PAIR_TIME: f64 = 19.0;
/// Copying one bead's vectors to and from one tile.
pub const TILE_BEAD_TIME: f64 = 20.0;
/// One bead's index and velocity in one tile.
pub const TILE_BEAD_BYTES: f64 = 56.0;
/// The tiles that hold a bead with no neighbours, allowing for their lists' growth.
pub const TILES_PER_BEAD: f64 = 3.0;
/// The beads that a tile borrows from others, for each pair that one of its beads has.
pub const BORROWED_PER_PAIR: f64 = 4.0;
/// One pair in a tile's list while that grows and is sorted, allowing for tiles more crowded than the mean.
pub const LISTED_PAIR_BYTES: f64 = 128.0;
/// One bead in the neighbour search.
pub const NEAR_BEAD_BYTES: f64 = 60.0;
