// The work along z for each Fourier mode; src/hydro/grid/sweep.rs explains the sweeps.
// With d = d/dz, and l and t along and across the wave vector:
//
//     downward:  (k - d) a = f_z + i f_l    (lambda - d) b = k a - i f_l    (lambda - d) tau = f_t
//     upward:    (lambda + d) c = b         (k + d) v_z = k c               (lambda + d) v_t = tau
//
// and v_l = i (c - v_z).

// The directions of a sweep, as the sign of d/dz.
constexpr double UPWARD = 1.0, DOWNWARD = -1.0;

// The rows of the table of modes, as src/hydro/cuda/tables.rs fills them.
enum WaveRow { DIRECTION, WAVE_NUMBER, LAMBDA, REFLECTED_SHEAR, REFLECTED_CROSS, REFLECTED_MIXED };

// Multiplies each panel of each mode by an order x order matrix, in place: from Gauss nodes to Legendre
// coefficients, or back. A block takes WARP modes of one component of one panel.
extern "C" __global__ void transform(double2 *field, const double *__restrict__ matrix, int modes, int order) {
    __shared__ double2 values[MAX_ORDER][WARP];
    const int lane = threadIdx.x;
    const int mode = blockIdx.x * WARP + lane;
    const size_t stride = 3 * (size_t)modes;
    const size_t start = blockIdx.y * order * stride + (size_t)blockIdx.z * modes + mode;
    for (int row = threadIdx.y; row < order && mode < modes; row += blockDim.y) {
        values[row][lane] = field[start + row * stride];
    }
    __syncthreads();
    for (int row = threadIdx.y; row < order && mode < modes; row += blockDim.y) {
        double2 sum = zero();
        for (int column = 0; column < order; column++) {
            sum = sum + values[column][lane] * matrix[row * order + column];
        }
        field[start + row * stride] = sum;
    }
}

// One component of one mode, along z.
struct Line {
    double2 *first;
    size_t stride;
    __device__ double2 &operator[](int n) const { return first[n * stride]; }
};

// The factors of 1 + rate Q for a real or a complex rate, with Q one panel's integration matrix.
template <typename T> struct Sweep {
    T rate;
    T inverse_pivots[MAX_ORDER];
    const double *couplings;
    int panels, order;

    __device__ Sweep(T rate_, const double *couplings_, int panels_, int order_)
        : rate(rate_), couplings(couplings_), panels(panels_), order(order_) {
        T pivot = rate + 1.0;
        for (int n = 0; n < order - 1; n++) {
            const T coupling = rate * couplings[n];
            inverse_pivots[n] = inverse(pivot);
            pivot = coupling * (coupling * inverse_pivots[n]) + 1.0;
        }
        inverse_pivots[order - 1] = inverse(pivot + rate * (1.0 / (2 * order - 1)));
    }

    __device__ T multiplier(int n) const { return rate * couplings[n] * inverse_pivots[n]; }

    // Replaces f by the u of (rate + sign d/dz) u = f that enters as `edge`, and returns u where it leaves.
    // Each panel solves (1 + rate Q) u = edge + Q f upward, and the same with the transpose of Q downward.
    __device__ double2 run(double sign, Line line, double2 edge) const {
        const int last = order - 1;
        for (int step = 0; step < panels; step++) {
            const Line u = {&line[order * (sign > 0 ? step : panels - 1 - step)], line.stride};
            const double2 mean = u[0];
            // Eliminate forward. u overwrites f, so the neighbouring coefficients of f are kept aside.
            double2 before = mean, here = u[1];
            double2 carried = edge + mean - here * (sign * couplings[0]);
            u[0] = carried;
            for (int n = 1; n < last; n++) {
                const double2 after = u[n + 1];
                carried = (before * couplings[n - 1] - after * couplings[n] - carried * multiplier(n - 1)) * sign;
                u[n] = carried;
                before = here;
                here = after;
            }
            carried = (before * couplings[last - 1] - carried * multiplier(last - 1)) * sign;
            carried = (here * (1.0 / (2 * last + 1)) + carried) * inverse_pivots[last];
            u[last] = carried;
            // Substitute back.
            for (int n = last - 1; n >= 0; n--) {
                carried = u[n] * inverse_pivots[n] + carried * multiplier(n) * sign;
                u[n] = carried;
            }
            edge = edge + (mean - carried * rate) * 2.0;
        }
        return edge;
    }
};

// One thread for each mode turns force into velocity. `waves` is complex[WaveRow][modes].
// A skipped mode has no direction.
extern "C" __global__ void solve_modes(double2 *field, const double2 *__restrict__ waves,
                                       const double *__restrict__ couplings, int modes, int panels, int order) {
    const size_t mode = (size_t)blockIdx.x * blockDim.x + threadIdx.x;
    const size_t count = modes;
    if (mode >= count) {
        return;
    }
    const Line x = {field + mode, 3 * count}, y = {x.first + count, x.stride}, z = {y.first + count, x.stride};
    const double2 *wave = waves + mode;
    const double cosine = wave[DIRECTION * count].x, sine = wave[DIRECTION * count].y;
    const double k = wave[WAVE_NUMBER * count].x;
    const int planes = panels * order;
    if (cosine == 0.0 && sine == 0.0) {
        for (int n = 0; n < planes; n++) {
            x[n] = y[n] = z[n] = zero();
        }
        return;
    }
    const Sweep<double> potential(k, couplings, panels, order);
    const Sweep<double2> shear(wave[LAMBDA * count], couplings, panels, order);
    // x becomes i f_l, y becomes f_t, and z becomes f_z + i f_l.
    for (int n = 0; n < planes; n++) {
        const double2 fx = x[n], fy = y[n];
        const double2 along = times_i(fx * cosine + fy * sine);
        x[n] = along;
        y[n] = fy * cosine - fx * sine;
        z[n] = z[n] + along;
    }
    // Downward: z becomes a, x becomes b, and y becomes tau. Each sweep returns its value at the bottom.
    const double2 a = potential.run(DOWNWARD, z, zero());
    for (int n = 0; n < planes; n++) {
        x[n] = z[n] * k - x[n];
    }
    const double2 b = shear.run(DOWNWARD, x, zero());
    const double2 tau = shear.run(DOWNWARD, y, zero());
    // Upward, from what the liquid under the slab reflects: x becomes c, y becomes v_t, and z becomes v_z.
    const double2 direct = wave[REFLECTED_SHEAR * count];
    const double2 cross = wave[REFLECTED_CROSS * count];
    const double2 mixed = wave[REFLECTED_MIXED * count];
    shear.run(UPWARD, x, direct * b + cross * a);
    shear.run(UPWARD, y, direct * tau);
    for (int n = 0; n < planes; n++) {
        z[n] = x[n] * k;
    }
    potential.run(UPWARD, z, cross * b + mixed * a);
    for (int n = 0; n < planes; n++) {
        const double2 along = times_i(x[n] - z[n]);
        const double2 across = y[n];
        x[n] = along * cosine - across * sine;
        y[n] = along * sine + across * cosine;
    }
}
