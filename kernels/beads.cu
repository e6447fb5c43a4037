// Spreading and interpolation, with the same weights and so exact transposes of each other.
// With the weights x, y and z of each bead's three runs:
//
//     spread:       field[plane][c][j][i] = sum over beads of forces[bead][c] z[plane] y[j] x[i]
//     interpolate:  velocities[bead][c] = sum over points of field[plane][c][j][i] z[plane] y[j] x[i]

// A bead's weights along one axis: `length` of them from weights[offset] on, for the grid points from
// `start` on. Each bead has three, and those along x and y wrap around the box.
struct Run {
    int start, length, offset;
};

// A run's weight at one of the `points` along its axis; zero outside the run.
INLINE double weight_at(Run run, int point, int points, const double *__restrict__ weights) {
    const int step = point >= run.start ? point - run.start : point + points - run.start;
    return step < run.length ? weights[run.offset + step] : 0.0;
}

// One block for each TILE x TILE patch of each plane. It gathers from the beads binned to that patch, so
// it needs no atomics, writes every point once, and adds in a fixed order.
extern "C" __global__ void spread(const double2 *__restrict__ forces, const Run *__restrict__ runs,
                                  const double *__restrict__ weights, const int *__restrict__ bin_starts,
                                  const int *__restrict__ bin_beads, double2 *__restrict__ field, int nx,
                                  int ny) {
    __shared__ double along_x[TILE][TILE], along_y[TILE][TILE];
    __shared__ double2 amounts[TILE][3];
    const int tx = threadIdx.x, ty = threadIdx.y;
    const int plane = blockIdx.y;
    const int tiles_x = (nx + TILE - 1) / TILE;
    const int left = blockIdx.x % tiles_x * TILE, bottom = blockIdx.x / tiles_x * TILE;
    const size_t bin = (size_t)plane * gridDim.x + blockIdx.x;
    const int end = bin_starts[bin + 1];
    double2 sums[3] = {zero(), zero(), zero()};
    for (int first = bin_starts[bin]; first < end; first += TILE) {
        // Each row of threads copies one bead's weights to shared memory, where the whole block reads them.
        if (first + ty < end) {
            const size_t bead = bin_beads[first + ty];
            along_x[ty][tx] = weight_at(runs[3 * bead], left + tx, nx, weights);
            along_y[ty][tx] = weight_at(runs[3 * bead + 1], bottom + tx, ny, weights);
            if (tx < 3) {
                const Run z = runs[3 * bead + 2];
                amounts[ty][tx] = forces[3 * bead + tx] * weights[z.offset + plane - z.start];
            }
        }
        __syncthreads();
        for (int staged = 0; staged < TILE && first + staged < end; staged++) {
            const double weight = along_x[staged][tx] * along_y[staged][ty];
            for (int c = 0; c < 3; c++) {
                sums[c] = sums[c] + amounts[staged][c] * weight;
            }
        }
        __syncthreads();
    }
    if (left + tx < nx && bottom + ty < ny) {
        for (int c = 0; c < 3; c++) {
            field[((size_t)(3 * plane + c) * ny + bottom + ty) * nx + left + tx] = sums[c];
        }
    }
}

// One block of THREADS for each bead. Each thread sums some columns of the bead's stencil.
extern "C" __global__ void interpolate(const double2 *__restrict__ field, const Run *__restrict__ runs,
                                       const double *__restrict__ weights, double2 *__restrict__ velocities,
                                       int nx, int ny) {
    __shared__ double2 partial[3][THREADS];
    const size_t bead = blockIdx.x;
    const size_t area = (size_t)nx * ny;
    const int thread = threadIdx.x;
    const Run x = runs[3 * bead], y = runs[3 * bead + 1], z = runs[3 * bead + 2];
    double2 sums[3] = {zero(), zero(), zero()};
    for (int point = thread; point < x.length * y.length; point += THREADS) {
        const int i = point % x.length, j = point / x.length;
        const double in_plane = weights[x.offset + i] * weights[y.offset + j];
        const double2 *column = field + 3 * area * z.start + (size_t)((y.start + j) % ny) * nx + (x.start + i) % nx;
        for (int plane = 0; plane < z.length; plane++) {
            for (int c = 0; c < 3; c++) {
                sums[c] = sums[c] + column[(3 * plane + c) * area] * (in_plane * weights[z.offset + plane]);
            }
        }
    }
    for (int c = 0; c < 3; c++) {
        partial[c][thread] = sums[c];
    }
    // Add the threads' sums in pairs, so that the order is fixed.
    for (int half = THREADS / 2; half > 0; half /= 2) {
        __syncthreads();
        for (int c = 0; c < 3 && thread < half; c++) {
            partial[c][thread] = partial[c][thread] + partial[c][thread + half];
        }
    }
    __syncthreads();
    if (thread < 3) {
        velocities[3 * bead + thread] = partial[thread][0];
    }
}
