// Turns each Fourier mode's force into its velocity; src/hydro/grid/sweep.rs explains the sweeps.
// With d = d/dz, and l and t along and across the wave vector:
//
//     downward:  (k - d) a = f_z + i f_l    (lambda - d) b = k a - i f_l    (lambda - d) tau = f_t
//     upward:    (lambda + d) c = b         (k + d) v_z = k c               (lambda + d) v_t = tau
//
// and v_l = i (c - v_z).
//
// A block holds one panel of a few modes in shared memory, and does all the work on it there. So it reads the force
// once and writes the velocity once. Only b and tau of the upper panels go back to the field in between.

// The directions of a sweep, as the sign of d/dz.
constexpr int UPWARD = 1, DOWNWARD = -1;

// A block's threads form a table, with a column for each mode. A row of it spans one cache line of the field.
template <typename Real> constexpr int MODES = LINE_BYTES / sizeof(Phasor<Real>);
template <typename Real> constexpr int ROWS = THREADS / MODES<Real>;

// One number for each node, or each Legendre coefficient, of each mode.
template <typename T, typename Real> using Panel = T[MAX_ORDER][MODES<Real>];

// Solves with 1 + rate Q, where Q is a panel's integration matrix. The rate is k or lambda.
template <typename Rate, typename Real> struct Sweep {
    Rate rate;
    Panel<Rate, Real> &inverse_pivots;
    const Real *couplings;
    int order, mode;

    DEVICE void factor() const {
        Rate pivot = rate + 1;
        for (int n = 0; n < order - 1; n++) {
            const Rate coupling = rate * couplings[n];
            inverse_pivots[n][mode] = inverse(pivot);
            pivot = coupling * (coupling * inverse_pivots[n][mode]) + 1;
        }
        inverse_pivots[order - 1][mode] = inverse(pivot + rate * inverse(Real(2 * order - 1)));
    }

    DEVICE Rate multiplier(int n) const { return rate * couplings[n] * inverse_pivots[n][mode]; }

    // Replaces f by the u of (rate + sign d/dz) u = f that enters as `edge`, and returns u where it leaves.
    // Upward that is (1 + rate Q) u = edge + Q f, and downward the same with the transpose of Q.
    DEVICE Phasor<Real> run(Real sign, Panel<Phasor<Real>, Real> &u, Phasor<Real> edge) const {
        const int last = order - 1;
        const Phasor<Real> mean = u[0][mode];
        // Eliminate forward. u overwrites f, so the neighbouring coefficients of f are kept aside.
        Phasor<Real> before = mean, here = u[1][mode];
        Phasor<Real> carried = edge + mean - here * (sign * couplings[0]);
        u[0][mode] = carried;
        for (int n = 1; n < last; n++) {
            const Phasor<Real> after = u[n + 1][mode];
            carried = (before * couplings[n - 1] - after * couplings[n] - carried * multiplier(n - 1)) * sign;
            u[n][mode] = carried;
            before = here;
            here = after;
        }
        carried = (before * couplings[last - 1] - carried * multiplier(last - 1)) * sign;
        carried = (here * inverse(Real(2 * last + 1)) + carried) * inverse_pivots[last][mode];
        u[last][mode] = carried;
        // Substitute back.
        for (int n = last - 1; n >= 0; n--) {
            carried = u[n][mode] * inverse_pivots[n][mode] + carried * multiplier(n) * sign;
            u[n][mode] = carried;
        }
        return edge + (mean - carried * rate) * 2;
    }
};

// Multiplies the three components by an order x order matrix, in place. The whole block must call it.
template <typename Real>
DEVICE void transform(Panel<Phasor<Real>, Real> (&values)[3], const Real *matrix, int order, int row, int mode) {
    constexpr int TURNS = (MAX_ORDER + ROWS<Real> - 1) / ROWS<Real>;
    Phasor<Real> sums[TURNS][3] = {};
    __syncthreads();
    for (int from = 0; from < order; from++) {
        const Phasor<Real> x = values[0][from][mode], y = values[1][from][mode], z = values[2][from][mode];
#pragma unroll
        for (int turn = 0; turn < TURNS; turn++) {
            if (const int to = row + turn * ROWS<Real>; to < order) {
                const Real entry = matrix[from * order + to];
                sums[turn][0] += x * entry;
                sums[turn][1] += y * entry;
                sums[turn][2] += z * entry;
            }
        }
    }
    __syncthreads();
#pragma unroll
    for (int turn = 0; turn < TURNS; turn++) {
        if (const int to = row + turn * ROWS<Real>; to < order) {
            for (int c = 0; c < 3; c++) {
                values[c][to][mode] = sums[turn][c];
            }
        }
    }
    __syncthreads();
}

// The wave of the mode at some `place` in a plane's transform. A place past the end gives one that is skipped.
template <typename Real> DEVICE Wave<Real> wave_at(const Grid<Real> &grid, unsigned place) {
    const int x = place % grid.nx, y = place / grid.nx;
    if (y >= grid.ny) {
        return {};
    }
    const bool flips_x = 2 * x > grid.nx, flips_y = 2 * y > grid.ny;
    Wave<Real> wave = grid.waves[(flips_y ? grid.ny - y : y) * (grid.nx / 2 + 1) + (flips_x ? grid.nx - x : x)];
    wave.cosine = flips_x ? -wave.cosine : wave.cosine;
    wave.sine = flips_y ? -wave.sine : wave.sine;
    return wave;
}

// One mode of the field.
template <typename Real> struct Column {
    Phasor<Real> *first;
    size_t area;
    DEVICE Phasor<Real> &at(int plane, int component) const { return first[(3 * plane + component) * area]; }
};

// All rows of threads move and transform a panel. Row 0 then sweeps for a, b, c and v_z, and row 1 for tau and v_t.
template <typename Real> DEVICE void solve_modes(const Grid<Real> &grid) {
    __shared__ Panel<Phasor<Real>, Real> values[3], shear_pivots;
    __shared__ Panel<Real, Real> potential_pivots;
    auto &x = values[0], &y = values[1], &z = values[2];
    const Share share = share_of_block(grid.vectors);
    const int mode = threadIdx.x % MODES<Real>, row = threadIdx.x / MODES<Real>, order = grid.order;
    const unsigned place = unsigned(share.part) * MODES<Real> + mode;
    const Column<Real> field = {grid.field_of(share.vector) + place, grid.area()};
    const Wave<Real> wave = wave_at(grid, place);
    const bool is_solved = wave.gain != 0;
    const Phasor<Real> zero = {};

    for (int plane = row; !is_solved && place < grid.area() && plane < grid.planes(); plane += ROWS<Real>) {
        field.at(plane, 0) = field.at(plane, 1) = field.at(plane, 2) = zero;
    }
    if (!__syncthreads_or(is_solved)) {
        return;
    }
    const Sweep<Real, Real> potential = {wave.k, potential_pivots, grid.couplings, order, mode};
    const Sweep<Phasor<Real>, Real> shear = {wave.lambda, shear_pivots, grid.couplings, order, mode};
    // These two rows lie in different warps, so they work at once.
    if (row == 0) {
        potential.factor();
    } else if (row == ROWS<Real> - 1) {
        shear.factor();
    }
    // What each sweep carries from one panel to the next.
    Phasor<Real> potential_edge = zero, shear_edge = zero;

    for (int bottom = grid.planes() - order; bottom >= 0; bottom -= order) {
        // x becomes i f_l, y becomes f_t, and z becomes f_z + i f_l.
        for (int n = row; n < order; n += ROWS<Real>) {
            const auto force = [&](int c) { return is_solved ? field.at(bottom + n, c) * wave.gain : zero; };
            const Phasor<Real> fx = force(0), fy = force(1);
            const Phasor<Real> along = (fx * wave.cosine + fy * wave.sine).times_i();
            x[n][mode] = along;
            y[n][mode] = fy * wave.cosine - fx * wave.sine;
            z[n][mode] = force(2) + along;
        }
        transform<Real>(values, grid.analysis, order, row, mode);
        // z becomes a, x becomes b, and y becomes tau.
        if (row == 0) {
            potential_edge = potential.run(DOWNWARD, z, potential_edge);
            for (int n = 0; n < order; n++) {
                x[n][mode] = z[n][mode] * wave.k - x[n][mode];
            }
        }
        if (row < 2) {
            shear_edge = shear.run(DOWNWARD, values[row], shear_edge);
        }
        __syncthreads();
        for (int n = row; is_solved && bottom > 0 && n < order; n += ROWS<Real>) {
            field.at(bottom + n, 0) = x[n][mode];
            field.at(bottom + n, 1) = y[n][mode];
        }
    }

    // The liquid under the slab reflects what left it. In row 1, a is zero.
    const Phasor<Real> a = potential_edge;
    potential_edge = wave.cross * shear_edge + wave.mixed * a;
    shear_edge = wave.shear * shear_edge + wave.cross * a;

    for (int bottom = 0; bottom < grid.planes(); bottom += order) {
        for (int n = row; is_solved && bottom > 0 && n < order; n += ROWS<Real>) {
            x[n][mode] = field.at(bottom + n, 0);
            y[n][mode] = field.at(bottom + n, 1);
        }
        __syncthreads();
        // x becomes c, y becomes v_t, and z becomes v_z.
        if (row < 2) {
            shear_edge = shear.run(UPWARD, values[row], shear_edge);
        }
        if (row == 0) {
            for (int n = 0; n < order; n++) {
                z[n][mode] = x[n][mode] * wave.k;
            }
            potential_edge = potential.run(UPWARD, z, potential_edge);
        }
        transform<Real>(values, grid.synthesis, order, row, mode);
        for (int n = row; is_solved && n < order; n += ROWS<Real>) {
            const Phasor<Real> along = (x[n][mode] - z[n][mode]).times_i(), across = y[n][mode];
            field.at(bottom + n, 0) = along * wave.cosine - across * wave.sine;
            field.at(bottom + n, 1) = along * wave.sine + across * wave.cosine;
            field.at(bottom + n, 2) = z[n][mode];
        }
    }
}
