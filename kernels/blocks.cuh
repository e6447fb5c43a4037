// Looks each pair's block up in the table of the short waves, as src/hydro/pair/short does:
//
//     block = sum over lines and nodes of (the line's weight) (the node's weight) entries[line][node]
//
// A line holds rising distances at one pair of heights, or at one rise for pairs that do not feel the wall. The
// weights are Lagrange's, on stencils of `order` points that are centred on the pair.

// The complex numbers in an entry: all of a block's rows that come before its direction.
constexpr int NUMBERS = DIRECTION;
// A bead's height in nodes is capped at this, so that an int can count it. No table has a row so high.
constexpr double HIGHEST_NODE = 1e6;

// One of the table's radii, or *kinds* of bead.
struct BeadSize {
    double width;
    // The row of the free lines' first stencil, and the row that a node on the wall would have.
    int free_row, wall_row;
};

template <typename Kept> struct Table {
    const Phasor<Kept> *entries;
    // Each line's first entry: [rise][kind], and [target's height][source's height].
    const unsigned *free_lines, *wall_lines;
    const BeadSize *kinds;
    // The reciprocals of the denominators of Lagrange's weights.
    const Kept *denominators;
    // Heights are `spacing` widths apart, and the distances are knee sinh(step i).
    double spacing, knee, step;
    // Taken off the sum of two heights, in the test of whether a pair feels the wall.
    double skirt;
    int order, kind_count, wall_rows, has_wall;

    // The nodes of a stencil that come before the two that enclose its point.
    DEVICE int lead() const { return order / 2 - 1; }

    // The weight of a stencil's `node` for a point `offset` past a node; zero for one outside the stencil.
    DEVICE Kept weight(int node, Kept offset) const {
        if (node < 0 || node >= order) {
            return 0;
        }
        Kept product = denominators[node];
        for (int other = 0; other < order; other++) {
            product *= other == node ? 1 : offset + Kept(lead() - other);
        }
        return product;
    }
};

// A bead, as the table sees it: the first row of its stencil over the wall, and the weights from there on.
template <typename Kept> struct Station {
    int kind, first;
    Kept weights[MOST_POINTS];
};

template <typename Kept> struct Assembly {
    Search search;
    Table<Kept> table;
    Station<Kept> *stations;
    // [BlockRow][pair]
    Phasor<Kept> *blocks;
    size_t pairs;
};

// A thread for each bead. A block is odd in each height, so a node under the wall counts as minus its mirror image.
template <typename Kept> DEVICE void find_stations(const Assembly<Kept> &assembly) {
    if (thread_item() >= assembly.search.beads) {
        return;
    }
    const Table<Kept> &table = assembly.table;
    const Place place = assembly.search.places[thread_item()];
    int kind = 0;
    while (table.kinds[kind].width < place.sigma) {
        kind++;
    }
    const double nodes = table.has_wall ? fmin(place.z / (table.spacing * place.sigma), HIGHEST_NODE) : 0;
    const int first = int(nodes) - table.lead(), lowest = max(first, 1);
    const Kept offset = Kept(nodes - floor(nodes));
    Station<Kept> &station = assembly.stations[thread_item()];
    station.kind = kind;
    station.first = table.kinds[kind].wall_row + lowest;
    for (int i = 0; i < table.order; i++) {
        station.weights[i] = table.weight(lowest + i - first, offset) - table.weight(-(lowest + i) - first, offset);
    }
}

// The sum over lines, at one distance.
template <typename Kept> struct LookUp {
    const Table<Kept> &table;
    int start;
    Kept along[MOST_POINTS];
    Phasor<Kept> numbers[NUMBERS];

    DEVICE LookUp(const Table<Kept> &table_, double distance) : table(table_), numbers() {
        const double steps = asinh(distance / table.knee) / table.step;
        start = int(steps);
#pragma unroll
        for (int node = 0; node < MOST_POINTS; node++) {
            along[node] = table.weight(node, Kept(steps - start));
        }
    }

    DEVICE void add(unsigned line, Kept weight) {
        const Phasor<Kept> *entries = table.entries + NUMBERS * (size_t(line) + start);
#pragma unroll
        for (int node = 0; node < MOST_POINTS; node++) {
            if (node < table.order) {
                const Kept both = weight * along[node];
#pragma unroll
                for (int i = 0; i < NUMBERS; i++) {
                    numbers[i] += entries[NUMBERS * node + i] * both;
                }
            }
        }
    }

    // The table holds only the blocks whose target is the `upper` bead.
    DEVICE void over_wall(const Station<Kept> &upper, const Station<Kept> &lower) {
#pragma unroll 1
        for (int a = 0; a < table.order; a++) {
            const unsigned *lines = table.wall_lines + (upper.first + a) * table.wall_rows + lower.first;
#pragma unroll 1
            for (int b = 0; b < table.order; b++) {
                add(lines[b], upper.weights[a] * lower.weights[b]);
            }
        }
    }

    // With no wall, the two widths may change places.
    DEVICE void in_free_liquid(double rise, int narrow, int wide) {
        const double nodes = rise / (table.spacing * table.kinds[narrow].width);
        const int first = table.kinds[narrow].free_row + int(nodes);
#pragma unroll 1
        for (int a = 0; a < table.order; a++) {
            add(table.free_lines[(first + a) * table.kind_count + wide], table.weight(a, Kept(nodes - floor(nodes))));
        }
    }
};

// Both listings of a pair look up the same block, from its later bead to its earlier one. So they are exact transposes.
template <typename Kept> DEVICE void find_block(const Assembly<Kept> &assembly, int target, size_t pair) {
    const Search &search = assembly.search;
    const Table<Kept> &table = assembly.table;
    const int source = search.sources[pair], earlier = min(target, source), later = max(target, source);
    const Place to = search.places[earlier], from = search.places[later];
    const Station<Kept> &at_to = assembly.stations[earlier], &at_from = assembly.stations[later];
    const double x = nearest_image(to.x, from.x, search.lx), y = nearest_image(to.y, from.y, search.ly);
    const double distance = sqrt(x * x + y * y);

    LookUp<Kept> found(table, distance);
    bool is_upside_down;
    if (table.has_wall && distance + search.slope * fmax(to.z + from.z - table.skirt, 0.0) < search.range) {
        is_upside_down = at_to.first < at_from.first;
        found.over_wall(is_upside_down ? at_from : at_to, is_upside_down ? at_to : at_from);
    } else {
        is_upside_down = to.z < from.z;
        found.in_free_liquid(fabs(to.z - from.z), min(at_to.kind, at_from.kind), max(at_to.kind, at_from.kind));
    }

    // If the table's target was the later bead, its block is for the opposite direction.
    const double scale = distance == 0 ? 0 : (is_upside_down ? -1 : 1) / distance;
    const bool is_transposed = is_upside_down != (target == later);
    Phasor<Kept> *block = assembly.blocks + pair;
    block[LATERAL * assembly.pairs] = found.numbers[LATERAL];
    block[SKEW * assembly.pairs] = found.numbers[SKEW];
    block[ZZ * assembly.pairs] = found.numbers[ZZ];
    block[(is_transposed ? ZL : LZ) * assembly.pairs] = found.numbers[LZ];
    block[(is_transposed ? LZ : ZL) * assembly.pairs] = found.numbers[ZL];
    block[DIRECTION * assembly.pairs] = {Kept(x * scale), Kept(y * scale)};
}

// A team for each bead, whose members write consecutive pairs.
template <typename Kept> DEVICE void find_blocks(const Assembly<Kept> &assembly) {
    if (const size_t bead = team_bead(blockIdx.x); bead < assembly.search.beads) {
        const size_t end = assembly.search.starts[bead + 1];
        for (size_t pair = assembly.search.starts[bead] + team_member(); pair < end; pair += TEAM) {
            find_block(assembly, int(bead), pair);
        }
    }
}
