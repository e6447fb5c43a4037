// Lists the pairs of the near field, as src/hydro/split/listing.rs does. They are those, by the nearest image, with
//
//     distance in the plane + slope |rise| < range
//
// A pair is listed for each of its two beads, so that a product only gathers. The test gives the same bits both ways.

// A cell is at least range/CELLS_PER_RANGE wide. src/hydro/cuda/kernels.rs has the same number.
constexpr int CELLS_PER_RANGE = 2;

struct Search {
    // In the order of their cells, which run along x first.
    const Place *places;
    const int *cell_starts;
    // Where each bead's pairs start. Before the host adds them up, they are the counts.
    size_t *starts;
    int *sources;
    double lx, ly, range, slope;
    int cells_x, cells_y;
    size_t beads;
};

// a - b along a periodic side.
DEVICE double nearest_image(double a, double b, double side) {
    const double x = a - b;
    return 2 * fabs(x) > side ? x - copysign(side, x) : x;
}

// The cells along one axis in which a point's neighbours lie. They wrap around the box, and none comes twice.
struct CellsAround {
    int first, count, cells;

    DEVICE CellsAround(double x, double side, int cells_) : cells(cells_) {
        // This is CELLS_PER_RANGE cells back, plus whole boxes to keep it positive.
        first = min(int(x / side * cells), cells - 1) + CELLS_PER_RANGE * (cells - 1);
        count = min(2 * CELLS_PER_RANGE + 1, cells);
    }
    DEVICE int operator[](int step) const { return (first + step) % cells; }
};

template <typename Visit> DEVICE void visit_neighbours(const Search &search, Place target, Visit visit) {
    const CellsAround rows(target.y, search.ly, search.cells_y), columns(target.x, search.lx, search.cells_x);
    for (int step = 0; step < rows.count * columns.count; step++) {
        const int cell = rows[step / columns.count] * search.cells_x + columns[step % columns.count];
        const int end = search.cell_starts[cell + 1];
        for (int source = search.cell_starts[cell]; source < end; source++) {
            const Place other = search.places[source];
            const double x = nearest_image(target.x, other.x, search.lx);
            const double y = nearest_image(target.y, other.y, search.ly);
            // Counting and listing must agree to the last bit, so the compiler is left no choice of what to fuse.
            const double spare = fma(-search.slope, fabs(target.z - other.z), search.range);
            if (fma(x, x, y * y) < spare * fabs(spare)) {
                visit(source);
            }
        }
    }
}

// A thread for each bead. Neighbouring threads share a cell, and so read the same places.
DEVICE void count_neighbours(const Search &search) {
    if (const size_t bead = thread_item(); bead < search.beads) {
        size_t count = 0;
        visit_neighbours(search, search.places[bead], [&](int) { count++; });
        search.starts[bead] = count;
    }
}

DEVICE void list_neighbours(const Search &search) {
    if (const size_t bead = thread_item(); bead < search.beads) {
        int *next = search.sources + search.starts[bead];
        visit_neighbours(search, search.places[bead], [&](int source) { *next++ = source; });
    }
}
