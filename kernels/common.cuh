// What all kernels share: sizes, complex numbers, and the ways in which threads divide their work.
//
// `Real` is the type of a product's arithmetic, and `Kept` is the type in which the near field is stored. Lengths are
// in units of the smallest kernel width.

#define DEVICE __device__ __forceinline__

// src/hydro/cuda/kernels.rs has the same sizes, with their reasons.
constexpr int THREADS = 128;
constexpr int TEAM = 32;
constexpr int BRICK = 8;
constexpr int LINE_BYTES = 128;
constexpr int MAX_ORDER = 44;
constexpr int MOST_POINTS = 12;

constexpr double PI = 3.14159265358979323846;

// A bead's centre, folded into the box, and its kernel's width. Beads are numbered in the order of their places.
struct Place {
    double x, y, z, sigma;
};

// NVRTC has no header for complex numbers.
template <typename Real> struct alignas(2 * sizeof(Real)) Phasor {
    Real re, im;

    DEVICE Phasor operator-() const { return {-re, -im}; }
    DEVICE Phasor operator+(Phasor other) const { return {re + other.re, im + other.im}; }
    DEVICE Phasor operator-(Phasor other) const { return {re - other.re, im - other.im}; }
    DEVICE Phasor operator+(Real x) const { return {re + x, im}; }
    DEVICE Phasor operator*(Real x) const { return {re * x, im * x}; }
    DEVICE Phasor operator*(Phasor other) const {
        return {re * other.re - im * other.im, re * other.im + im * other.re};
    }
    DEVICE void operator+=(Phasor other) { *this = *this + other; }
    DEVICE Phasor times_i() const { return {-im, re}; }
    template <typename Other> DEVICE Phasor<Other> as() const { return {Other(re), Other(im)}; }
};

DEVICE float inverse(float x) { return 1 / x; }
DEVICE double inverse(double x) { return 1 / x; }
template <typename Real> DEVICE Phasor<Real> inverse(Phasor<Real> z) {
    return Phasor<Real>{z.re, -z.im} * inverse(z.re * z.re + z.im * z.im);
}

// This thread's item, in a kernel that gives each thread one.
DEVICE size_t thread_item() { return size_t(blockIdx.x) * THREADS + threadIdx.x; }

// A block's work: one part of one vector. Blocks that do the same part of different vectors are neighbours, so that
// they find their tables in the cache.
struct Share {
    size_t part, vector;
};
DEVICE Share share_of_block(unsigned vectors) { return {blockIdx.x / vectors, blockIdx.x % vectors}; }

// Where a TEAM of threads works on each bead: this thread's bead, and its number in the team.
DEVICE size_t team_bead(size_t part) { return part * (THREADS / TEAM) + threadIdx.x / TEAM; }
DEVICE int team_member() { return threadIdx.x % TEAM; }

// Adds up a team's vectors. Its first three members each get one component. The whole block must call it.
template <typename Real> DEVICE Phasor<Real> team_sum(const Phasor<Real> (&own)[3]) {
    // The extra column puts the three components in different banks.
    __shared__ Phasor<Real> terms[3][THREADS + 1];
    for (int c = 0; c < 3; c++) {
        terms[c][threadIdx.x] = own[c];
    }
    __syncthreads();
    const int c = team_member();
    Phasor<Real> sum = {};
    if (c < 3) {
        for (int member = 0; member < TEAM; member++) {
            sum += terms[c][threadIdx.x - c + member];
        }
    }
    return sum;
}
