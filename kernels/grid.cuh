// The grid, as its kernels see it. src/hydro/grid has the same steps for the CPU.

// A bead's weights along one axis: `length` of them from weights[offset] on, for the grid points from `start` on.
// Each bead has three runs, and those along x and y wrap around the box.
struct Run {
    int start, length;
    size_t offset;
};

// All that the sweeps need to know of a mode, with lengths in half panels. A mode that is skipped is all zeros.
template <typename Real> struct Wave {
    // The rate at which the shear wave decays along z: lambda^2 = k^2 + alpha^2.
    Phasor<Real> lambda;
    // What the liquid under the slab reflects.
    Phasor<Real> shear, cross, mixed;
    Real k;
    // The direction, for the mode whose wave numbers are both positive.
    Real cosine, sine;
    // A factor on the force.
    Real gain;
};

template <typename Real> struct Grid {
    // [vector][plane][component][y][x]
    Phasor<Real> *field;
    // [vector][bead][component]
    const Phasor<Real> *forces;
    Phasor<Real> *velocities;
    // [bead][axis]
    const Run *runs;
    Real *weights;
    // The beads that reach each brick, and where each brick's list starts.
    const int *brick_beads;
    const size_t *brick_starts;
    // [|my|][|mx|], up to half the points.
    Wave<Real> *waves;
    // [node][degree] and [degree][node]: the orthogonal matrix between a panel's values and its Legendre coefficients.
    const Real *analysis, *synthesis;
    // The off-diagonal of a panel's integration matrix.
    const Real *couplings;
    // Turns the sums over the grid into velocities at unit viscosity.
    double scale;
    int nx, ny, panels, order, beads, vectors;

    DEVICE size_t area() const { return size_t(nx) * ny; }
    DEVICE int planes() const { return panels * order; }
    DEVICE Phasor<Real> *field_of(size_t vector) const { return field + vector * 3 * planes() * area(); }
};

// A coarse grid's Kaiser bump and window; see src/hydro/grid/smoothing.rs. For a full grid, every field is zero.
struct Smoothing {
    // The bump's coefficients, in powers of 1 - x^2.
    const double *series;
    size_t terms;
    double half_x, half_y, beta, area;
    double range, sharpness, passed, end;
};

// A plane's height, and the square root of its quadrature weight.
struct Plane {
    double z, root;
};

template <typename Real> struct GridSetUp {
    Grid<Real> grid;
    const Place *places;
    const Plane *planes;
    Smoothing smoothing;
    double lx, ly;
    // Modes beyond this wave number are skipped.
    double cutoff;
    // Gaussians are cut at this many standard deviations.
    double reach;
    double half_panel;
    // The depth of liquid under the slab, which is infinite if there is no wall.
    double gap;
    double alpha_re, alpha_im;
};
