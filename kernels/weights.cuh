// Each Gaussian bead's weights on the grid, as in src/hydro/grid/stencil.rs:
//
//     along x and y:  spacing * kernel(point - centre), summed over the periodic images
//     along z:        sqrt(quadrature weight) * (gaussian(z - height) - gaussian(z + height))
//
// The last term is the mirror image in the wall, if there is one.

DEVICE double gaussian(double x, double sigma) {
    return exp(-0.5 * (x / sigma) * (x / sigma)) / (sigma * sqrt(2 * PI));
}

// The Kaiser bump of unit area on [-1, 1].
DEVICE double bump(const Smoothing &smoothing, double x) {
    const double base = 1 - x * x;
    double sum = 0;
    for (int term = int(smoothing.terms) - 1; term >= 0 && base >= 0; term--) {
        sum = sum * base + smoothing.series[term];
    }
    return sum;
}

// A bead's density along one axis: a bump of this `half` width, a Gaussian of this `blur`, or one blurred by the other.
DEVICE double density(const Smoothing &smoothing, double half, double blur, double reach, double x) {
    if (half == 0) {
        return gaussian(x, blur);
    }
    if (blur == 0) {
        return bump(smoothing, x / half) / half;
    }
    // A trapezoidal rule that aliases no wave in the window.
    const double step = 2 * PI / (smoothing.end + reach / blur);
    const double last = floor(fmin(x + half, reach * blur) / step);
    double sum = 0;
    for (double i = ceil(fmax(x - half, -reach * blur) / step); i <= last; i++) {
        sum += gaussian(i * step, blur) * bump(smoothing, (x - i * step) / half);
    }
    return sum * step / half;
}

template <typename Real>
DEVICE void weights_in_plane(const GridSetUp<Real> &set_up, Place place, bool along_x, Run run) {
    const int points = along_x ? set_up.grid.nx : set_up.grid.ny;
    const double spacing = (along_x ? set_up.lx : set_up.ly) / points;
    const double half = along_x ? set_up.smoothing.half_x : set_up.smoothing.half_y;
    // On a coarse grid, the bump and the gain stand for a Gaussian of unit width.
    const double blur = half == 0 ? place.sigma : sqrt(place.sigma * place.sigma - 1);
    // The centre, the extent and the offsets are in grid spacings.
    const double centre = (along_x ? place.x : place.y) / spacing;
    const double extent = (half + set_up.reach * blur) / spacing;
    for (int i = 0; i < run.length; i++) {
        double offset = run.start + i - centre;
        double weight = 0;
        for (offset -= points * floor((offset + extent) / points); offset <= extent; offset += points) {
            weight += spacing * density(set_up.smoothing, half, blur, set_up.reach, offset * spacing);
        }
        set_up.grid.weights[run.offset + i] = Real(weight);
    }
}

template <typename Real> DEVICE void weights_along_z(const GridSetUp<Real> &set_up, Place place, Run run) {
    for (int i = 0; i < run.length; i++) {
        const Plane plane = set_up.planes[run.start + i];
        // The image is taken as a factor, so that nothing cancels close to the wall.
        const double with_image = isinf(set_up.gap) ? 1 : -expm1(-2 * plane.z * place.z / (place.sigma * place.sigma));
        set_up.grid.weights[run.offset + i] = Real(plane.root * gaussian(plane.z - place.z, place.sigma) * with_image);
    }
}

// A thread for each run. Neighbouring threads take the same axis, so that they keep in step.
template <typename Real> DEVICE void find_weights(const GridSetUp<Real> &set_up) {
    const size_t bead = thread_item() % set_up.grid.beads, axis = thread_item() / set_up.grid.beads;
    if (axis < 2) {
        weights_in_plane(set_up, set_up.places[bead], axis == 0, set_up.grid.runs[3 * bead + axis]);
    } else if (axis == 2) {
        weights_along_z(set_up, set_up.places[bead], set_up.grid.runs[3 * bead + axis]);
    }
}
