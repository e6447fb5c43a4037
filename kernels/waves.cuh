// The table of modes, always worked out in double precision. src/hydro/modes.rs derives the formulas.
//
// With lambda^2 = k^2 + alpha^2, a mode decays over a distance s as
//
//     E = exp(-k s)      L = exp(-lambda s)      D = (E - L)/(lambda - k)
//
// and the liquid under the slab reflects the integrals of L^2, k L D and k^2 D^2 over its depth.

using Complex = Phasor<double>;

// Below this size, 1 - exp(-z) is z to far better than rounding.
constexpr double TINY = 1e-30;

// The root whose real part is positive.
DEVICE Complex square_root(Complex z) {
    const double larger = sqrt(0.5 * (hypot(z.re, z.im) + fabs(z.re)));
    const double smaller = 0.5 * fabs(z.im) / larger;
    return z.re > 0 ? Complex{larger, copysign(smaller, z.im)} : Complex{smaller, copysign(larger, z.im)};
}

// exp(z) - 1, without cancellation at small z.
DEVICE Complex exp_less_one(Complex z) {
    const double grown = expm1(z.re);
    double sine, cosine;
    // Unlike sincos, this needs no stack to reduce a large angle.
    sincospi(z.im / (2 * PI), &sine, &cosine);
    const double versine = 2 * sine * sine;
    return {grown * (1 - versine) - versine, (grown + 1) * 2 * sine * cosine};
}

// The integral of exp(-rate s) from 0 to `depth`, which may be infinite.
DEVICE Complex decay_integral(Complex rate, double depth) {
    if (isinf(depth)) {
        return inverse(rate);
    }
    const Complex z = rate * depth;
    return fabs(z.re) + fabs(z.im) < TINY ? Complex{depth, 0} : -exp_less_one(-z) * inverse(z) * depth;
}

// E, L and D.
struct Decay {
    double potential;
    Complex shear, mixed;
};

// `excess` is lambda - k. Whichever of E and L decays more slowly is factored out of D.
DEVICE Decay decay(double k, Complex lambda, Complex excess, double s) {
    const double potential = exp(-k * s);
    if (excess.re < 0) {
        const Complex shear = (exp_less_one({0, -lambda.im * s}) + 1) * exp(-lambda.re * s);
        return {potential, shear, shear * decay_integral(-excess, s)};
    }
    const Complex mixed = decay_integral(excess, s) * potential;
    return {potential, -(excess * mixed) + potential, mixed};
}

// A mode's rates and reflections, over liquid of depth `gap`.
template <typename Real> DEVICE Wave<Real> wave_over(double k, Complex alpha, double gap) {
    const Complex lambda = k == 0 ? alpha : square_root(alpha * alpha + k * k);
    Wave<Real> wave = {};
    wave.k = Real(k);
    wave.lambda = lambda.as<Real>();
    wave.shear = decay_integral(lambda * 2, gap).as<Real>();
    if (k == 0 || gap == 0) {
        return wave;
    }
    const Complex over_sum = inverse(lambda + k), over_lambda = inverse(lambda);
    const Decay end = isinf(gap) ? Decay{} : decay(k, lambda, alpha * alpha * over_sum, gap);
    const Complex potential_mixed = (decay_integral({2 * k, 0}, gap) - end.mixed * end.potential) * over_sum;
    wave.cross = ((decay_integral(lambda + k, gap) - end.shear * end.mixed) * over_lambda * (0.5 * k)).as<Real>();
    wave.mixed = ((potential_mixed - end.mixed * end.mixed * 0.5) * over_lambda * (k * k)).as<Real>();
    return wave;
}

DEVICE double bump_transform(const Smoothing &smoothing, double frequency) {
    const double root = sqrt(smoothing.beta * smoothing.beta - frequency * frequency);
    return 2 * sinh(root) / (root * smoothing.area);
}

// W(k) (exp(-k^2/2)/bump(k))^2. The window W keeps the long waves. The ratio trades the bump's transform for a
// bead's, once for spreading and once for averaging.
DEVICE double smoothing_gain(const Smoothing &smoothing, double kx, double ky, double k) {
    const double ratio = exp(-0.5 * k * k) / (bump_transform(smoothing, kx * smoothing.half_x) *
                                              bump_transform(smoothing, ky * smoothing.half_y));
    const double edge = 0.5 * (k - smoothing.passed) * smoothing.range / smoothing.sharpness - smoothing.sharpness;
    return (k == 0 ? 1 : 0.5 * erfc(edge)) * ratio * ratio;
}

// A thread for each mode whose wave numbers are not negative. The others differ only in direction.
template <typename Real> DEVICE void find_waves(const GridSetUp<Real> &set_up) {
    const Grid<Real> &grid = set_up.grid;
    const size_t mx = thread_item() % (grid.nx / 2 + 1), my = thread_item() / (grid.nx / 2 + 1);
    if (my > size_t(grid.ny / 2)) {
        return;
    }
    const double kx = 2 * PI * mx / set_up.lx, ky = 2 * PI * my / set_up.ly;
    const double k = sqrt(kx * kx + ky * ky), unit = set_up.half_panel;
    Wave<Real> wave = {};
    // The Nyquist modes have no direction, and are skipped too.
    if (k <= set_up.cutoff && 2 * mx != size_t(grid.nx) && 2 * my != size_t(grid.ny)) {
        wave = wave_over<Real>(k * unit, Complex{set_up.alpha_re, set_up.alpha_im} * unit, set_up.gap / unit);
        // Any direction will do for the uniform mode.
        wave.cosine = Real(k == 0 ? 1 : kx / k);
        wave.sine = Real(k == 0 ? 0 : ky / k);
        wave.gain = Real(set_up.smoothing.terms == 0 ? 1 : smoothing_gain(set_up.smoothing, kx, ky, k));
    }
    grid.waves[thread_item()] = wave;
}
