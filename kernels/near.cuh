// Adds the near field to the velocities, as src/hydro/split/near.rs does. With a pair's direction n in the plane, and
// the force f on its source,
//
//     velocity in the plane += lateral f + (lz f_z - skew n.f) n
//     velocity along z      += zz f_z + zl n.f
//
// The transpose of a block has the same n, with lz and zl exchanged.

// The numbers of a block, in the order of a table's entry. The direction follows them, as x + iy.
enum BlockRow { LATERAL, SKEW, ZZ, LZ, ZL, DIRECTION };

template <typename Real, typename Kept> struct NearField {
    // Where each bead's pairs start.
    const size_t *starts;
    const int *sources;
    // [BlockRow][pair]
    const Phasor<Kept> *blocks;
    // [vector][bead][component]
    const Phasor<Real> *forces;
    Phasor<Real> *velocities;
    size_t pairs;
    // The factor on the stored imaginary parts, by which slow flows share their blocks.
    double imaginary_scale;
    int beads, vectors;
};

// A team for each bead, whose members read consecutive pairs.
template <typename Real, typename Kept> DEVICE void add_near(const NearField<Real, Kept> &near) {
    const Share share = share_of_block(near.vectors);
    const size_t bead = team_bead(share.part), first_row = 3 * share.vector * near.beads;
    const bool exists = bead < size_t(near.beads);
    const Real imaginary_scale = Real(near.imaginary_scale);
    Phasor<Real> sums[3] = {};
    if (exists) {
        const size_t end = near.starts[bead + 1];
        for (size_t pair = near.starts[bead] + team_member(); pair < end; pair += TEAM) {
            const auto number = [&](BlockRow row) {
                const Phasor<Kept> stored = near.blocks[row * near.pairs + pair];
                return Phasor<Real>{stored.re, stored.im * imaginary_scale};
            };
            const Phasor<Kept> direction = near.blocks[DIRECTION * near.pairs + pair];
            const Real nx = direction.re, ny = direction.im;
            const Phasor<Real> *force = near.forces + first_row + 3 * size_t(near.sources[pair]);
            const Phasor<Real> fx = force[0], fy = force[1], fz = force[2];
            const Phasor<Real> along = fx * nx + fy * ny, lateral = number(LATERAL);
            const Phasor<Real> pushed = number(LZ) * fz - number(SKEW) * along;
            sums[0] += lateral * fx + pushed * nx;
            sums[1] += lateral * fy + pushed * ny;
            sums[2] += number(ZZ) * fz + number(ZL) * along;
        }
    }
    const Phasor<Real> sum = team_sum(sums);
    if (exists && team_member() < 3) {
        near.velocities[first_row + 3 * bead + team_member()] += sum;
    }
}
