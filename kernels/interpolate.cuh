// Averages the velocity over each bead, as src/hydro/grid/bands.rs does. It is the transpose of spreading:
//
//     velocities[bead][c] = scale * sum over points of field[plane][c][j][i] z[plane] y[j] x[i]

// A team for each bead. Each member sums some columns of the bead's stencil.
template <typename Real> DEVICE void interpolate(const Grid<Real> &grid) {
    const Share share = share_of_block(grid.vectors);
    const size_t bead = team_bead(share.part), area = grid.area();
    const bool exists = bead < size_t(grid.beads);
    Phasor<Real> sums[3] = {};
    if (exists) {
        const Run x = grid.runs[3 * bead], y = grid.runs[3 * bead + 1], z = grid.runs[3 * bead + 2];
        const Phasor<Real> *lowest = grid.field_of(share.vector) + 3 * area * z.start;
        for (int point = team_member(); point < x.length * y.length; point += TEAM) {
            const int i = point % x.length, j = point / x.length;
            const Real in_plane = grid.weights[x.offset + i] * grid.weights[y.offset + j];
            const Phasor<Real> *column = lowest + size_t((y.start + j) % grid.ny) * grid.nx + (x.start + i) % grid.nx;
            for (int plane = 0; plane < z.length; plane++) {
                const Real weight = in_plane * grid.weights[z.offset + plane];
                for (int c = 0; c < 3; c++) {
                    sums[c] += column[(3 * plane + c) * area] * weight;
                }
            }
        }
    }
    const Phasor<Real> sum = team_sum(sums);
    if (exists && team_member() < 3) {
        grid.velocities[3 * (share.vector * grid.beads + bead) + team_member()] = sum * Real(grid.scale);
    }
}
