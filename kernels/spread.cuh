// Spreads the forces on the grid, as src/hydro/grid/bands.rs does. With the weights x, y and z of each bead's three runs,
//
//     field[plane][c][j][i] = sum over beads of forces[bead][c] z[plane] y[j] x[i]

// Beads that are copied to shared memory at a time. Several for each row of threads hide the wait for their loads.
constexpr int STAGED = 4 * BRICK;

// A run's weight at one of the `points` along its axis; zero outside the run.
template <typename Real> DEVICE Real weight_at(const Real *weights, Run run, int point, int points) {
    const int step = point >= run.start ? point - run.start : point + points - run.start;
    return step < run.length ? weights[run.offset + step] : 0;
}

// A block for each brick, with a thread for each of its columns. It gathers from the beads that reach the brick, and
// writes each point once.
template <typename Real> DEVICE void spread(const Grid<Real> &grid) {
    __shared__ Real along_x[STAGED][BRICK], along_y[STAGED][BRICK], along_z[STAGED][BRICK];
    __shared__ Phasor<Real> forces[STAGED][3];
    const Share share = share_of_block(grid.vectors);
    const unsigned brick = unsigned(share.part);
    const unsigned bricks_x = (grid.nx + BRICK - 1) / BRICK, bricks_y = (grid.ny + BRICK - 1) / BRICK;
    const int left = brick % bricks_x * BRICK, front = brick / bricks_x % bricks_y * BRICK;
    const int bottom = brick / bricks_x / bricks_y * BRICK;
    const int i = threadIdx.x % BRICK, j = threadIdx.x / BRICK;

    Phasor<Real> sums[BRICK][3] = {};
    const size_t end = grid.brick_starts[brick + 1];
    for (size_t first = grid.brick_starts[brick]; first < end; first += STAGED) {
        const int count = end - first < STAGED ? int(end - first) : STAGED;
        for (int staged = j; staged < count; staged += BRICK) {
            const size_t bead = grid.brick_beads[first + staged];
            along_x[staged][i] = weight_at(grid.weights, grid.runs[3 * bead], left + i, grid.nx);
            along_y[staged][i] = weight_at(grid.weights, grid.runs[3 * bead + 1], front + i, grid.ny);
            along_z[staged][i] = weight_at(grid.weights, grid.runs[3 * bead + 2], bottom + i, grid.planes());
            if (i < 3) {
                forces[staged][i] = grid.forces[3 * (share.vector * grid.beads + bead) + i];
            }
        }
        __syncthreads();
        for (int staged = 0; staged < count; staged++) {
            const Real in_plane = along_x[staged][i] * along_y[staged][j];
            // A stencil often misses a whole warp's half of the brick.
            if (in_plane == 0) {
                continue;
            }
#pragma unroll
            for (int c = 0; c < 3; c++) {
                const Phasor<Real> amount = forces[staged][c] * in_plane;
#pragma unroll
                for (int plane = 0; plane < BRICK; plane++) {
                    sums[plane][c] += amount * along_z[staged][plane];
                }
            }
        }
        __syncthreads();
    }

    if (left + i >= grid.nx || front + j >= grid.ny) {
        return;
    }
    Phasor<Real> *column = grid.field_of(share.vector) + size_t(front + j) * grid.nx + left + i;
#pragma unroll
    for (int plane = 0; plane < BRICK; plane++) {
#pragma unroll
        for (int c = 0; c < 3; c++) {
            if (bottom + plane < grid.planes()) {
                column[(3 * (bottom + plane) + c) * grid.area()] = sums[plane][c];
            }
        }
    }
}
