//! The near field: the short waves' block for each pair within range, stored once for both directions.
//!
//! The beads are cut into compact tiles. A tile works on its own copy of the beads that it touches, so
//! that tiles can run at once and still add up in a fixed order.

use crate::hydro::constants::costs;
use crate::hydro::pair::{AverageCache, Demand, Isolated, Polar, Radial, polar};
use crate::hydro::{Cost, Geometry, Price, Scene};
use crate::model::{Boundary, Cell, Neighbours};
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::{Report, Stored, ZERO, memory, parallel};
use crate::{C64, Phasor3, Result, Vec3};

/// The place in a tile of a bead that it does not touch.
const ABSENT: u32 = u32::MAX;

/// The beads whose pairs one tile holds.
fn tile_size(beads: usize) -> usize {
    (beads / costs::TILES).clamp(costs::SMALLEST_TILE, costs::LARGEST_TILE)
}

/// Four pairs. Spare lanes hold zeros.
struct FourPairs<T> {
    /// The targets and the sources, among the tile's beads.
    places: [[u32; LANES]; 2],
    /// The direction n, and then the real and imaginary parts of the five numbers of a [`Radial`].
    numbers: [[T; LANES]; 12],
}

enum Pairs {
    Single(Vec<FourPairs<f32>>),
    Double(Vec<FourPairs<f64>>),
}

/// A pair on its way to being stored.
struct Listed {
    /// The keys of the target and the source, as one number to sort by.
    keys: u64,
    /// The target and the source, among the tile's beads.
    places: [u32; 2],
}

struct Tile {
    /// Every bead that its pairs touch.
    beads: Vec<usize>,
    pairs: Pairs,
    /// Its share of those beads' velocities.
    velocities: Vec<Phasor3>,
}

pub struct Near {
    tiles: Vec<Tile>,
    /// The unit of mobility.
    unit: C64,
    /// Nanoseconds for a product.
    time: f64,
}

/// What storing and applying `pairs` takes, besides finding their blocks.
pub fn price(geometry: &Geometry, pairs: f64, single: bool, threads: usize) -> Price {
    let beads = geometry.beads() as f64;
    let tile = tile_size(geometry.beads()) as f64;
    let pair_bytes = if single { size_of::<FourPairs<f32>>() } else { size_of::<FourPairs<f64>>() } / LANES;
    // The beads in all the tiles together. No tile holds a bead twice.
    let touched = (costs::TILES_PER_BEAD * beads + costs::BORROWED_PER_PAIR * pairs / tile)
        .min(beads * (beads / tile + 1.0));
    // Each thread lists one tile's pairs at a time, and notes every bead's place in that tile.
    let listing =
        costs::LISTED_PAIR_BYTES * pairs * (tile / beads).min(1.0) + size_of::<u32>() as f64 * beads;
    let listers = threads.min(geometry.beads() / costs::SMALLEST_TILE + 1) as f64;
    Price {
        setup: Cost {
            time: costs::NEAR_PAIR_SETUP_TIME * pairs + costs::NEAR_BEAD_SETUP_TIME * beads,
            bytes: costs::PAIR_COUNT_SAFETY * pair_bytes as f64 * pairs
                + listers * listing
                + costs::TILE_BEAD_BYTES * touched
                + costs::NEAR_BEAD_BYTES * beads,
        },
        product: costs::NEAR_PAIR_TIME * pairs + costs::TILE_BEAD_TIME * touched,
    }
}

/// The beads off the wall, in an order in which each run of them is compact. A bead's place in it is its
/// rank.
struct Ranking<'a> {
    geometry: &'a Geometry,
    order: Vec<usize>,
    /// Finds the ranks within range of a point in the plane.
    neighbours: Neighbours,
    /// For each rank, [`Isolated::key`].
    keys: Vec<u64>,
}

/// One tile's pairs, before their blocks are known.
struct Listing {
    beads: Vec<usize>,
    pairs: Vec<Listed>,
}

fn in_plane(geometry: &Geometry, bead: usize) -> Vec3 {
    [geometry.positions[bead][0], geometry.positions[bead][1], 0.0]
}

impl<'a> Ranking<'a> {
    /// Sorts the beads into strips about as wide as a square tile, and along x within each strip.
    fn new(geometry: &'a Geometry, isolated: &Isolated, range: f64) -> Result<Self> {
        let [lx, ly] = geometry.period.unwrap_or([f64::INFINITY; 2]);
        let beads = geometry.beads();
        let strip_width = (tile_size(beads) as f64 * lx * ly / beads as f64).sqrt().max(range);
        let strip = |bead: usize| (geometry.positions[bead][1] / strip_width).floor();
        let x = |bead: usize| geometry.positions[bead][0];
        let mut order: Vec<usize> = (0..beads).filter(|&bead| !geometry.on_wall(bead)).collect();
        order.sort_by(|&a, &b| strip(a).total_cmp(&strip(b)).then(x(a).total_cmp(&x(b))));
        let mut neighbours = Neighbours::new(Cell::new(Boundary::Open, lx, ly)?, range);
        for (rank, &bead) in order.iter().enumerate() {
            neighbours.insert(rank, in_plane(geometry, bead));
        }
        let keys = order.iter().map(|&bead| isolated.key(bead) as u64).collect();
        Ok(Self { geometry, order, neighbours, keys })
    }

    /// Whether the pair belongs to `rank` and not to `other`. A bead owns its pairs with itself and with the
    /// half of the ranks that follow it in a circle, so that all tiles have about the same work.
    fn owns(&self, rank: usize, other: usize) -> bool {
        let count = self.order.len();
        let ahead = if other < rank { other + count - rank } else { other - rank };
        2 * ahead < count || (2 * ahead == count && rank < other)
    }

    /// The pairs that `ranks` own, in the order in which their blocks are found fastest.
    fn list(&self, ranks: std::ops::Range<usize>) -> Result<Listing> {
        let mut beads = Vec::new();
        let mut pairs = Vec::new();
        let mut places = memory::filled(self.order.len(), ABSENT)?;
        let mut others = Vec::new();
        for rank in ranks {
            let centre = in_plane(self.geometry, self.order[rank]);
            self.neighbours.around(centre, |other, _| others.extend(self.owns(rank, other).then_some(other)));
            memory::reserve(&mut pairs, others.len())?;
            for other in others.drain(..) {
                let [a, b] = [rank, other].map(|rank| {
                    if places[rank] == ABSENT {
                        places[rank] = beads.len() as u32;
                        beads.push(self.order[rank]);
                    }
                    (self.keys[rank], places[rank])
                });
                // The bead of the higher key is the target, so that look-ups stay in one half of the table.
                let (target_key, target) = a.max(b);
                let (source_key, source) = a.min(b);
                pairs.push(Listed { keys: target_key << u32::BITS | source_key, places: [target, source] });
            }
        }
        pairs.sort_unstable_by_key(|pair| pair.keys);
        Ok(Listing { beads, pairs })
    }
}

impl Near {
    /// The blocks of `isolated` within the `demand`'s range, kept in single precision if `single`.
    pub fn new(
        scene: &Scene,
        isolated: &Isolated,
        demand: Demand,
        single: bool,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let ranking = Ranking::new(scene, isolated, demand.range)?;
        let ranks = ranking.order.len();
        let size = tile_size(scene.beads());
        let mut tiles: Vec<Option<Tile>> = (0..ranks.div_ceil(size)).map(|_| None).collect();
        let threads = parallel::worthwhile(threads, costs::NEAR_PAIR_WHOLE_TIME * demand.pairs);
        parallel::watched(threads, (0..ranks).step_by(size).zip(&mut tiles), report, |(first, tile)| {
            let Listing { beads, pairs } = ranking.list(first..ranks.min(first + size))?;
            let pairs = match single {
                true => Pairs::Single(blocks(scene, isolated, &beads, &pairs)?),
                false => Pairs::Double(blocks(scene, isolated, &beads, &pairs)?),
            };
            *tile = Some(Tile { velocities: memory::filled(beads.len(), [ZERO; 3])?, beads, pairs });
            Ok(())
        })?;
        Ok(Self {
            tiles: tiles.into_iter().flatten().collect(),
            unit: scene.mobility,
            time: costs::NEAR_PAIR_TIME * demand.pairs,
        })
    }

    /// Adds the near field's share of M `forces` to `velocities`.
    pub fn add_product(&mut self, forces: &[Phasor3], velocities: &mut [Phasor3], threads: usize) {
        parallel::for_each(parallel::worthwhile(threads, self.time), self.tiles.iter_mut(), |tile| {
            let forces: Vec<Phasor3> =
                tile.beads.iter().map(|&bead| forces[bead].map(|force| force * self.unit)).collect();
            tile.velocities.fill([ZERO; 3]);
            vectorised(
                #[inline(always)]
                || match &tile.pairs {
                    Pairs::Single(pairs) => multiply(pairs, &forces, &mut tile.velocities),
                    Pairs::Double(pairs) => multiply(pairs, &forces, &mut tile.velocities),
                },
            );
        });
        for tile in &self.tiles {
            for (&bead, share) in tile.beads.iter().zip(&tile.velocities) {
                (0..3).for_each(|c| velocities[bead][c] += share[c]);
            }
        }
    }
}

/// The blocks of a tile's `pairs`, whose places refer to `beads`.
fn blocks<T: Stored>(
    scene: &Scene,
    isolated: &Isolated,
    beads: &[usize],
    pairs: &[Listed],
) -> Result<Vec<FourPairs<T>>> {
    let mut cache = AverageCache::default();
    memory::collect(pairs.chunks(LANES).map(|pairs| {
        let mut group = FourPairs { places: Default::default(), numbers: Default::default() };
        for (lane, pair) in pairs.iter().enumerate() {
            let [target, source] = pair.places.map(|place| beads[place as usize]);
            let Polar { distance, direction: [x, y] } =
                polar(scene.separation(scene.positions[target], scene.positions[source]));
            let Radial { lateral, skew, zz, lz, zl } = isolated.between(target, source, distance, &mut cache);
            // A bead's own block is applied in both directions too, so half of it is stored.
            let share = if target == source { 0.5 } else { 1.0 };
            let numbers: [f64; 12] =
                bytemuck::cast([C64::new(x, y), lateral * share, skew, zz * share, lz, zl]);
            (0..12).for_each(|i| group.numbers[i][lane] = T::nearest(numbers[i]));
            (0..2).for_each(|end| group.places[end][lane] = pair.places[end]);
        }
        group
    }))
}

/// For each pair, with the force f, its part `along` = n·f in the plane, and the numbers of its [`Radial`]:
///
/// ```text
/// velocity in the plane += lateral f + (lz f_z - skew along) n
/// velocity along z      += zz f_z + zl along
/// ```
///
/// From the target back to the source the block is transposed, which exchanges `lz` and `zl`.
#[inline(always)]
fn multiply<T: Stored>(groups: &[FourPairs<T>], forces: &[Phasor3], velocities: &mut [Phasor3]) {
    for FourPairs { places, numbers } in groups {
        let (nx, ny) = (widened(&numbers[0]), widened(&numbers[1]));
        let mut block = [Complex4::ZERO; 5];
        for i in 0..5 {
            block[i] = Complex4 { re: widened(&numbers[2 + 2 * i]), im: widened(&numbers[3 + 2 * i]) };
        }
        let [lateral, skew, zz, lz, zl] = block;
        for (to, from, column, row) in [(&places[0], &places[1], lz, zl), (&places[1], &places[0], zl, lz)] {
            let [a, b, c, d] = [
                &forces[from[0] as usize],
                &forces[from[1] as usize],
                &forces[from[2] as usize],
                &forces[from[3] as usize],
            ];
            let x = Complex4::pack([a[0], b[0], c[0], d[0]]);
            let y = Complex4::pack([a[1], b[1], c[1], d[1]]);
            let z = Complex4::pack([a[2], b[2], c[2], d[2]]);
            let along = x * nx + y * ny;
            let pushed = column * z - skew * along;
            let results = [lateral * x + pushed * nx, lateral * y + pushed * ny, zz * z + row * along];
            for lane in 0..LANES {
                let velocity = &mut velocities[to[lane] as usize];
                for c in 0..3 {
                    velocity[c] += results[c].lane(lane);
                }
            }
        }
    }
}

#[inline(always)]
fn widened<T: Stored>(x: &[T; LANES]) -> Real4 {
    Real4([x[0].into(), x[1].into(), x[2].into(), x[3].into()])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::pair::{IsolatedPlan, Layers, Precision};
    use crate::hydro::testing::*;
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

        let own = lone_mobility(scene.alpha, 1.0);
        let mut expected: Vec<Phasor3> = forces.iter().map(|force| force.map(|f| own * f)).collect();
        for (&target, velocity) in scene.positions.iter().zip(&mut expected) {
            for (&source, force) in scene.positions.iter().zip(forces) {
                let [x, y] = scene.separation(target, source);
                if source != target && x.hypot(y) < demand.range {
                    let block = distant_block(scene.alpha, [x, y, target[2] - source[2]], 2.0);
                    (0..3).for_each(|c| velocity[c] += bilinear(&block[c], force));
                }
            }
        }

        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-7));
        let isolated = Isolated::new(&IsolatedPlan::new(layers.into(), demand), 1, UNWATCHED).unwrap();
        for single in [false, true] {
            let mut found = vec![[ZERO; 3]; beads.len()];
            let mut near = Near::new(&scene, &isolated, demand, single, 2, UNWATCHED).unwrap();
            near.add_product(forces, &mut found, 2);
            assert_all_close(found.as_flattened(), expected.as_flattened(), 1e-6 * own.norm());
        }
    }
}
