//! The margins that turn a requested accuracy into grids, cut-offs and quadrature rules.
//!
//! Most truncations leave an error like exp(-x), so the engines work with `log_accuracy` = -ln(accuracy). A
//! margin that is added to it covers the error's prefactor: one more unit makes that error e times smaller.
//! The margins are empirical. `make constants` prints the achieved error over the requested one, for scenes
//! that strain each group of them, and the random systems of the API tests hold the result to the tolerance.

/// A quantity that grows linearly with `log_accuracy`.
#[derive(Clone, Copy)]
pub struct Linear {
    base: f64,
    slope: f64,
}

impl Linear {
    pub fn at(self, log_accuracy: f64) -> f64 {
        self.base + self.slope * log_accuracy
    }
}

// Shared by all engines.

/// The accuracy of the preconditioner's blocks. It changes the number of iterations, not their result.
pub const LOCAL_ACCURACY: f64 = 1e-4;
/// In a crowd, it rounds each lone bead's height and radius to this many steps for each doubling.
pub const LONE_STEPS_PER_OCTAVE: f64 = 6.0;
/// Standard deviations beyond which a Gaussian is below rounding: exp(-8.6²/2) is 1e-16.
pub const FULL_REACH: f64 = 8.6;
/// Gauss nodes for each step of a kernel's average over the shear wave, which is taken to rounding.
pub const WAVE_AVERAGE_ORDER: usize = 16;
/// The longest such step across a Gaussian, in standard deviations.
pub const GAUSSIAN_STEP: f64 = 3.0;
/// The same across Peskin's kernel, in spacings. It is short because the kernel's square roots branch nearby.
pub const PESKIN_STEP: f64 = 0.5;
/// Up to this many penetration depths above the wall, that average is summed as a series in α.
pub const WAVE_SERIES_REACH: f64 = 3.0;
/// The change of the exponent of exp(-rate z) over one step of a graded rule.
pub const GRADED_EXPONENT: f64 = 4.0;

// The grid.

/// Added to `log_accuracy` for the highest wave number that is kept.
pub const GRID_BANDWIDTH: f64 = 1.3;
/// Added to `log_accuracy` for the distance at which Gaussians are cut.
pub const GRID_REACH: f64 = 2.0;
/// Added to that as well for a bead at the wall, whose kernel is a derivative and has heavier tails.
pub const GRID_DIPOLE_REACH: f64 = 1.5;
/// Gauss nodes in each panel beyond the one for each radian of the shortest wave over half the panel.
pub const GRID_SPARE_NODES: f64 = 2.0;
/// The wave number along z that resolves Peskin's kernel is this times accuracy^[`PESKIN_POWER`] per spacing.
pub const PESKIN_BANDWIDTH: f64 = 3.0;
/// The kernel's second derivative jumps, so its error falls only as a power of the resolution.
pub const PESKIN_POWER: f64 = -1.0 / 6.0;
/// Gauss nodes that project Peskin's kernel on a panel's polynomials, beyond those that the polynomials need.
pub const PROJECTION_SPARE_NODES: usize = 20;
/// Added to `log_accuracy` for the flow at points. The pressure weighs short waves more than a mobility does.
pub const GRID_FLOW: f64 = 4.0;
/// The factor on the accuracy of the flow's other approximations: Peskin's kernel, and the Kaiser bump.
pub const GRID_FLOW_FACTOR: f64 = 0.01;
/// Gauss nodes in each panel beyond those that the wall's shear layer needs, for the flow at points.
pub const GRID_FLOW_SPARE_NODES: f64 = 4.0;
/// Added to `log_accuracy` for the β of the Kaiser bump, whose aliases fall as exp(-β).
pub const KAISER_BETA: f64 = 4.7;

// The pair engine.

/// Added to `log_accuracy` for each of the pair engine's approximations, since their errors add up.
pub const PAIR: f64 = 2.0;
/// The factor on the accuracy for the flow at points.
pub const PAIR_FLOW_FACTOR: f64 = 0.1;
/// Added to the pair engine's `log_accuracy` for where Gaussians are cut, in space and in wave number.
pub const PAIR_TAIL: f64 = 2.5;
/// Taken from it for the p² of a window, whose error is well below exp(-p²).
pub const WINDOW_RELIEF: f64 = 1.5;
/// Gauss nodes in each panel of a Hankel integral.
pub const HANKEL_ORDER: Linear = Linear { base: 3.5, slope: 0.4 };
/// The first panel of a Hankel integral is no shorter than this share of the accuracy, over the longest
/// distance.
pub const HANKEL_FIRST_PANEL: f64 = 0.1;
/// A panel that starts at k is at most this many times k long, which resolves exp(-kz) at every height.
pub const HANKEL_GROWTH: f64 = 1.5;
/// Up to this many times |α|, a viscoelastic liquid's shear waves oscillate along z.
pub const TRAVELLING_WAVES: f64 = 1.5;
/// The length of a panel that approaches the branch point of λ, over its start's distance from that point.
pub const BEFORE_BRANCH: f64 = 0.65;
/// The same for a panel that leads away from it.
pub const AFTER_BRANCH: f64 = 1.4;
/// The shortest panel near the branch point, over the first panel. It keeps their number finite.
pub const AT_BRANCH: f64 = 0.05;
/// Standard deviations of each kernel that count toward the longest vertical distance.
pub const DEPTH_REACH: f64 = 3.0;
/// Nodes that interpolate a profile on each panel of a Laplace integral.
pub const LAPLACE_ORDER: Linear = Linear { base: 6.0, slope: 0.7 };
/// The width of those panels, in the profile's shortest lengths.
pub const LAPLACE_PANEL: f64 = 4.0;
/// Gauss nodes for the exponentials on such a panel, beyond those that the polynomials need.
pub const LAPLACE_SPARE_NODES: usize = 7;
/// The graded steps that one such rule spans.
pub const LAPLACE_STEPS: f64 = 2.0;
/// Below this height, in σ, a kernel and its image cancel too well for the closed form of their correlation.
pub const GRAZING: f64 = 3e-3;
/// Gauss nodes for the quadrature that replaces the closed form there.
pub const GRAZING_ORDER: usize = 48;
/// Standard deviations that this quadrature adds to the reach, for a dipole's heavier tails.
pub const GRAZING_REACH: f64 = 1.0;
/// The spacing of the table of Bessel functions.
pub const BESSEL_STEP: f64 = 0.25;
/// Terms of each of its Taylor series, which are then good to 2e-12 over half a step.
pub const BESSEL_TERMS: usize = 8;

// The table of pairs. With p points in a stencil, each number says how fast a block varies.

/// Along z, a Gaussian's derivative of order p is about that of a wave whose (kσ)² is this times p; about
/// 1/e.
pub const TABLE_HEIGHT_RATE: f64 = 0.36;
/// The same if all beads are near the wall, where the largest entry is itself a derivative.
pub const TABLE_WALL_HEIGHT_RATE: f64 = 0.6;
/// The height, in σ, below which a bead is near the wall in that sense.
pub const TABLE_NEAR_WALL: f64 = 2.0;
/// Per unit of ln r, powers of r and damped waves turn by this times p.
pub const TABLE_DISTANCE_RATE: f64 = 0.8;
/// Per unit of ln r, a window's ripple turns by this times the largest phase kr under the window.
pub const TABLE_RIPPLE_RATE: f64 = 0.4;
/// The same in the split's own table, whose blocks have faded where that ripple is fastest.
pub const SHORT_RIPPLE_RATE: f64 = 0.15;
/// The largest `log_accuracy` of the pair engine for a table in single precision: a tolerance of 1e-5.
pub const TABLE_SINGLE_PRECISION: f64 = 13.6;

// The split engine and the GPU.

/// Taken from -ln(accuracy) for the fall of the window at the grid's last wave. Few modes lie in its tail.
pub const CUTOFF_RELIEF: f64 = 3.3;
/// That fall is no less than this, since at a coarse accuracy the tail would hold many modes after all.
pub const LEAST_CUTOFF_DEPTH: f64 = 2.6;
/// The part of the grid's error along z that is left under a window is the square of this times the window's middle
/// over the bandwidth.
pub const VERTICAL_SHARE: f64 = 1.5;
/// That ratio is taken as no less, since the uniform mode keeps its error in any case.
pub const LEAST_VERTICAL_SHARE: f64 = 0.2;
/// Added to `log_accuracy` for the error in a kernel's weight on such a grid. It counts at both beads, with both signs
/// of the alias.
pub const VERTICAL_ALIAS: f64 = 2.9;
/// The finest accuracy for which a product is worked out in single precision, which leaves about 1e-6.
pub const PRODUCT_SINGLE_PRECISION: f64 = 5e-5;
/// The largest |α|σ for that. In thinner shear layers the terms of a mode cancel.
pub const SINGLE_PRECISION_ALPHA: f64 = 1.0;
/// What a unit of height takes off the near field's range. It is below 1 for the powers of kz in a block.
pub const CONE_SLOPE: f64 = 0.9;
/// Taken off the sum of two heights, in the widest σ. A bead within half of it always feels the wall, so that its
/// errors vanish there as its blocks do.
pub const CONE_SKIRT: f64 = 4.0;
/// Flow is slow while (α/k)⁴ is below this share of the accuracy, for the k at the window's middle.
pub const SLOW_FLOW_SHARE: f64 = 0.05;
/// The finest accuracy for which a large grid's field is kept in single precision. An iteration must not see its
/// rounding.
pub const FIELD_SINGLE_PRECISION: f64 = 1e-5;
/// The finest accuracy for which slow flow's near field is kept in still fewer digits, which leave about 5e-6.
pub const SLOW_NEAR_PRECISION: f64 = 5e-5;
/// The finest accuracy for which the near field is stored in single precision, whose rounding is 6e-8.
pub const NEAR_SINGLE_PRECISION: f64 = 1e-6;
/// The same on a GPU, which also looks its blocks up in the precision in which it stores them.
pub const GPU_NEAR_SINGLE_PRECISION: f64 = 1e-5;
/// The least |α| for single precision with no wall. The uniform mode grows as 1/α, and would overflow.
pub const SINGLE_PRECISION_OPEN_ALPHA: f64 = 1e-15;
/// The accuracy of the problem on which a GPU is checked; a coarse one keeps the check quick.
pub const GPU_CHECK_ACCURACY: f64 = 1e-2;
/// The most by which a GPU may differ from the CPU there. Both apply one operator, so only rounding differs.
pub const GPU_AGREEMENT: f64 = 1e-10;
/// The same where either of them has used single precision.
pub const GPU_SINGLE_AGREEMENT: f64 = 5e-6;
