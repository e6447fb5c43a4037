//! The near field's product, and what it costs.
//!
//! A tile works on its own copy of the beads that it touches, so that tiles can run at once and still add up in a
//! fixed order.

use super::pairs::{Blocks, GROUP, Keeping, Kinds, PairGroup, Target, Tile, tile_size};
use crate::hydro::constants::costs;
use crate::hydro::grid::Digits;
use crate::hydro::{Cost, Geometry, Price};
use crate::numerics::lanes::{Complexes, Lanes, Real4, Single8, in_registers, vectorised};
use crate::numerics::{ZERO, memory, narrowed, parallel, size_in_binary, widened};
use crate::{C64, Phasor3, Result};
use num_complex::Complex;
use std::sync::Arc;

pub struct Near {
    /// Other frequencies may share them.
    tiles: Arc<Vec<Tile>>,
    /// Each tile's share of its beads' velocities.
    shares: Vec<Vec<Phasor3>>,
    /// The factor on the blocks' stored imaginary parts.
    imaginary_scale: f64,
    /// The unit of mobility.
    unit: C64,
    digits: Digits,
    /// Nanoseconds for a product.
    time: f64,
}

/// What storing and applying `pairs` takes, besides finding their blocks.
pub fn price(geometry: &Geometry, pairs: f64, keeping: Keeping, digits: Digits, threads: usize) -> Price {
    let beads = geometry.beads() as f64;
    let tile = tile_size(geometry.beads()) as f64;
    // Each target's last group is half empty.
    let lanes = pairs + 0.5 * GROUP as f64 * beads;
    let is_large = keeping.pair_bytes() * lanes > costs::LARGE_NEAR_BYTES;
    let pair_time = if is_large { costs::LARGE_NEAR_PAIR_TIME } else { costs::NEAR_PAIR_TIME };
    // The beads in all the tiles together. No tile holds a bead twice.
    let touched = (costs::TILES_PER_BEAD * beads + costs::BORROWED_PER_PAIR * pairs / tile)
        .min(beads * (beads / tile + 1.0));
    // Each thread lists one tile's pairs at a time.
    let listing = costs::LISTED_PAIR_BYTES * pairs * (tile / beads).min(1.0);
    let listers = threads.min(geometry.beads() / costs::SMALLEST_TILE + 1) as f64;
    Price::new(
        Cost {
            time: costs::NEAR_START_TIME
                + costs::NEAR_PAIR_SETUP_TIME * pairs
                + costs::NEAR_BEAD_SETUP_TIME * beads,
            bytes: costs::PAIR_COUNT_SAFETY * keeping.pair_bytes() * lanes
                + listers * listing
                + costs::TILE_BEAD_BYTES * touched
                + costs::NEAR_BEAD_BYTES * beads,
        },
        pair_time * lanes * if digits == Digits::Single { costs::SINGLE_SHARE } else { 1.0 }
            + costs::TILE_BEAD_TIME * touched,
    )
}

impl Near {
    pub fn new(tiles: Arc<Vec<Tile>>, imaginary_scale: f64, unit: C64, digits: Digits) -> Result<Self> {
        let shares =
            tiles.iter().map(|tile| memory::filled(tile.beads.len(), [ZERO; 3])).collect::<Result<_>>()?;
        let groups: f64 =
            tiles.iter().flat_map(|tile| &tile.targets).map(|target| f64::from(target.groups)).sum();
        Ok(Self {
            time: costs::NEAR_PAIR_TIME * GROUP as f64 * groups,
            tiles,
            shares,
            imaginary_scale,
            unit,
            digits,
        })
    }

    /// Adds the near field's share of M `forces` to `velocities`.
    pub fn add_product(&mut self, forces: &[Phasor3], velocities: &mut [Phasor3], threads: usize) {
        let Self { imaginary_scale, digits, .. } = *self;
        let size = size_in_binary(forces.as_flattened());
        let work = self.tiles.iter().zip(&mut self.shares);
        parallel::for_each(parallel::worthwhile(threads, self.time), work, |(tile, share)| {
            let scaled =
                tile.beads.iter().map(|&bead| forces[bead as usize].map(|force| force * (1.0 / size)));
            match (&tile.blocks, digits) {
                (Blocks::Single(groups), Digits::Single) => {
                    multiply::<Single8, _>(tile, groups, imaginary_scale, scaled, share)
                }
                (Blocks::Single(groups), _) => {
                    multiply::<Real4, _>(tile, groups, imaginary_scale, scaled, share)
                }
                (Blocks::Slow(groups), Digits::Single) => {
                    multiply::<Single8, _>(tile, groups, imaginary_scale, scaled, share)
                }
                (Blocks::Slow(groups), _) => {
                    multiply::<Real4, _>(tile, groups, imaginary_scale, scaled, share)
                }
                (Blocks::Double(groups), _) => {
                    multiply::<Real4, _>(tile, groups, imaginary_scale, scaled, share)
                }
            }
            share.as_flattened_mut().iter_mut().for_each(|velocity| *velocity = *velocity * self.unit * size);
        });
        for (tile, shares) in self.tiles.iter().zip(&self.shares) {
            for (&bead, share) in tile.beads.iter().zip(shares) {
                (0..3).for_each(|c| velocities[bead as usize][c] += share[c]);
            }
        }
    }
}

/// The vectors of several beads, a lane for each.
type Vector<L> = [Complexes<L>; 3];
/// A bead's vector, padded so that it is moved in whole registers.
type Padded<S> = [Complex<S>; 4];

/// Finds the `velocities` of a tile's beads from their `forces`: every block acts from its source on its target, and
/// its transpose the other way.
fn multiply<L: Lanes, K: Kinds>(
    tile: &Tile,
    groups: &[PairGroup<K>],
    imaginary_scale: f64,
    forces: impl Iterator<Item = Phasor3>,
    velocities: &mut [Phasor3],
) {
    let forces: Vec<Padded<L::Scalar>> = forces.map(|[x, y, z]| [x, y, z, ZERO].map(narrowed)).collect();
    let mut sums = vec![Padded::<L::Scalar>::default(); forces.len()];
    // One target's sources, a lane for each. Filling and emptying it apart keeps the arithmetic in whole registers.
    let mut lanes: Vec<Vector<L>> = Vec::new();
    vectorised(
        #[inline(always)]
        || {
            let mut rest = groups;
            for &Target { place: target, groups: count } in &tile.targets {
                let own;
                (own, rest) = rest.split_at(count as usize);
                let registers = own.len() * GROUP / L::COUNT;
                if lanes.len() <= registers {
                    lanes.resize(registers + 1, Vector::default());
                }
                let (totals, lanes) = lanes.split_at_mut(1);
                for (lanes, sources) in lanes.iter_mut().zip(sources::<L, K>(own)) {
                    gather(lanes, sources, &forces);
                }
                exchange(forces[target as usize], own, L::constant(imaginary_scale), lanes, &mut totals[0]);
                for (lanes, sources) in lanes.iter().zip(sources::<L, K>(own)) {
                    scatter(lanes, sources, &mut sums);
                }
                scatter(&totals[0], &[target; GROUP], &mut sums);
            }
        },
    );
    velocities.iter_mut().zip(sums).for_each(|(velocity, [x, y, z, _])| *velocity = [x, y, z].map(widened));
}

/// The places of the sources, a register's worth at a time.
#[inline(always)]
fn sources<L: Lanes, K: Kinds>(groups: &[PairGroup<K>]) -> impl Iterator<Item = &[u32]> {
    (0..groups.len() * GROUP / L::COUNT).map(|register| {
        let first = register * L::COUNT;
        &groups[first / GROUP].sources[first % GROUP..][..L::COUNT]
    })
}

#[inline(always)]
fn gather<L: Lanes>(lanes: &mut Vector<L>, places: &[u32], vectors: &[Padded<L::Scalar>]) {
    for lane in 0..L::COUNT {
        let vector = &vectors[places[lane] as usize];
        for c in 0..3 {
            lanes[c].re.scalars_mut()[lane] = vector[c].re;
            lanes[c].im.scalars_mut()[lane] = vector[c].im;
        }
    }
}

#[inline(always)]
fn scatter<L: Lanes>(lanes: &Vector<L>, places: &[u32], sums: &mut [Padded<L::Scalar>]) {
    for lane in 0..L::COUNT {
        let sum = &mut sums[places[lane] as usize];
        for c in 0..3 {
            sum[c] = sum[c] + lanes[c].lane(lane);
        }
    }
}

/// Turns the sources' forces in `lanes` into their velocities from the target's `force`. `total` becomes the target's
/// velocity, whose lanes are still to be added.
#[inline(always)]
fn exchange<L: Lanes, K: Kinds>(
    force: Padded<L::Scalar>,
    groups: &[PairGroup<K>],
    imaginary_scale: L,
    lanes: &mut [Vector<L>],
    total: &mut Vector<L>,
) {
    let mut own = Vector::<L>::default();
    for c in 0..3 {
        own[c] = Complexes { re: L::all(force[c].re), im: L::all(force[c].im) };
    }
    let own = in_registers(own);
    let mut sums = Vector::<L>::default();
    for register in 0..groups.len() * GROUP / L::COUNT {
        let first = register * L::COUNT;
        let (group, first) = (&groups[first / GROUP], first % GROUP);
        let direction = [L::load(&group.direction[0][first..]), L::load(&group.direction[1][first..])];
        let mut block = [Complexes::default(); 5];
        for i in 0..5 {
            let (re, im) = (L::load(&group.real[i][first..]), L::load(&group.imaginary[i][first..]));
            block[i] = Complexes { re, im: im * imaginary_scale };
        }
        let received = block_times(block, direction, lanes[register]);
        for c in 0..3 {
            sums[c] += received[c];
        }
        // The transpose exchanges `lz` and `zl`.
        let [lateral, skew, zz, lz, zl] = block;
        lanes[register] = block_times([lateral, skew, zz, zl, lz], direction, own);
    }
    *total = in_registers(sums);
}

/// With the force f, its part `along` = n·f in the plane, and the five numbers of a block:
///
/// ```text
/// velocity in the plane = lateral f + (lz f_z - skew along) n
/// velocity along z      = zz f_z + zl along
/// ```
#[inline(always)]
fn block_times<L: Lanes>(
    [lateral, skew, zz, lz, zl]: [Complexes<L>; 5],
    [nx, ny]: [L; 2],
    [x, y, z]: Vector<L>,
) -> Vector<L> {
    let along = x * nx + y * ny;
    let pushed = lz * z - skew * along;
    [lateral * x + pushed * nx, lateral * y + pushed * ny, zz * z + zl * along]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::pair::{Cone, Demand, Isolated, IsolatedPlan, Layers, Precision};
    use crate::hydro::split::pairs::{Extent, Source, tiles};
    use crate::hydro::testing::*;
    use crate::model::Boundary;
    use crate::numerics::{UNWATCHED, bilinear};

    #[test]
    fn with_no_window_it_holds_the_free_blocks_of_the_nearest_images_in_range() {
        // A rough square lattice of several tiles, whose beads are too far apart to overlap.
        let mut beads = scattered(144, [0.0; 3], [2.0, 2.0, 6.0]);
        for (bead, (centre, _)) in beads.iter_mut().enumerate() {
            centre[0] += 13.0 * (bead % 12) as f64;
            centre[1] += 13.0 * (bead / 12) as f64;
        }
        let scene = scene(Boundary::Open, [156.0; 2], &beads, 0.01);
        let forces = phasors(3 * beads.len());
        let forces = forces.as_chunks::<3>().0;
        let demand = Demand { pairs: 1000.0, range: 27.0, taken: None };

        let cone = Cone::new(&scene, demand.range);
        let own = lone_mobility(scene.alpha, 1.0);
        let mut expected: Vec<Phasor3> = forces.iter().map(|force| force.map(|f| own * f)).collect();
        for (&target, velocity) in scene.positions.iter().zip(&mut expected) {
            for (&source, force) in scene.positions.iter().zip(forces) {
                let [x, y] = scene.separation(target, source);
                if source != target && cone.holds(x.hypot(y), target[2] - source[2]) {
                    let block = distant_block(scene.alpha, [x, y, target[2] - source[2]], 2.0);
                    (0..3).for_each(|c| velocity[c] += bilinear(&block[c], force));
                }
            }
        }

        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-7));
        let isolated = Isolated::new(&IsolatedPlan::new(layers.into(), demand), 1, UNWATCHED).unwrap();
        for (keeping, digits) in [
            (Keeping::Double, Digits::Double),
            (Keeping::Single, Digits::Double),
            (Keeping::Single, Digits::Single),
        ] {
            let mut found = vec![[ZERO; 3]; beads.len()];
            let extent = Extent { period: scene.period.unwrap(), cone, pairs: demand.pairs, keeping };
            let tiles = tiles(&scene, extent, Source::Isolated(&isolated), 2, UNWATCHED).unwrap();
            let mut near = Near::new(tiles.into(), 1.0, scene.mobility, digits).unwrap();
            near.add_product(forces, &mut found, 2);
            assert_all_close(found.as_flattened(), expected.as_flattened(), 1e-6 * own.norm());
        }
    }
}
