//! The near field: the short waves' block for each pair within range, stored once for both directions.
//!
//! The beads are cut into compact tiles. A tile works on its own copy of the beads that it touches, so
//! that tiles can run at once and still add up in a fixed order.

use crate::hydro::pair::{Cache, Demand, Isolated, Radial, polar};
use crate::hydro::{Cost, Price, Scene};
use crate::model::{Boundary, Cell, Neighbours};
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use crate::numerics::{Report, Stored, ZERO, memory, parallel};
use crate::{C64, Phasor3, Result};

/// Beads to a tile. Large tiles look their blocks up faster, but there must be enough for the threads.
fn tile_size(beads: usize) -> usize {
    (beads / 16).clamp(64, 1024)
}

/// Nanoseconds for a pair in a product.
const PAIR_TIME: f64 = 18.0;

/// Four pairs. Spare lanes hold zeros.
struct Group<T> {
    /// The targets and the sources, among the tile's beads.
    places: [[u32; LANES]; 2],
    /// The direction, and then the block's five complex numbers.
    numbers: [[T; LANES]; 12],
}

enum Pairs {
    Single(Vec<Group<f32>>),
    Double(Vec<Group<f64>>),
}

/// A pair on its way to being stored.
struct Listed {
    keys: u64,
    places: [u32; 2],
}

struct Tile {
    beads: Vec<usize>,
    pairs: Pairs,
    velocities: Vec<Phasor3>,
}

pub struct Near {
    tiles: Vec<Tile>,
    unit: C64,
    time: f64,
}

/// What storing and applying `pairs` takes, besides finding their blocks.
pub fn price(scene: &Scene, pairs: f64, single: bool, threads: usize) -> Price {
    let (beads, tile) = (scene.beads() as f64, tile_size(scene.beads()) as f64);
    let each = if single { size_of::<Group<f32>>() } else { size_of::<Group<f64>>() } / LANES;
    let touched = (2.0 * beads + 4.0 * pairs / tile).min(beads * (beads / tile + 1.0));
    // The count of pairs is from a sample, and a tile's list is sorted before it is stored.
    let sorting =
        threads.min(scene.beads() / 64 + 1) as f64 * (64.0 * pairs * (tile / beads).min(1.0) + 4.0 * beads);
    Price {
        setup: Cost {
            time: 350.0 * pairs + 2e3 * beads,
            bytes: 1.2 * each as f64 * pairs + sorting + 56.0 * touched + 150.0 * beads,
        },
        product: PAIR_TIME * pairs + 20.0 * touched,
    }
}

impl Near {
    pub fn new(
        scene: &Scene,
        isolated: &Isolated,
        demand: Demand,
        single: bool,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let [lx, ly] = scene.period.unwrap_or([f64::INFINITY; 2]);
        let flat = |bead: usize| [scene.positions[bead][0], scene.positions[bead][1], 0.0];
        let mut order: Vec<usize> = (0..scene.beads()).filter(|&bead| !scene.on_wall(bead)).collect();
        let size = tile_size(scene.beads());
        let strip = (size as f64 * lx * ly / scene.beads() as f64).sqrt().max(demand.range);
        order.sort_by(|&a, &b| {
            (flat(a)[1] / strip)
                .floor()
                .total_cmp(&(flat(b)[1] / strip).floor())
                .then(flat(a)[0].total_cmp(&flat(b)[0]))
        });
        let mut neighbours = Neighbours::new(Cell::new(Boundary::Open, lx, ly)?, demand.range);
        order.iter().enumerate().for_each(|(rank, &bead)| neighbours.insert(rank, flat(bead)));
        let keys: Vec<u64> = order.iter().map(|&bead| isolated.key(bead) as u64).collect();

        let mut tiles: Vec<Option<Tile>> = order.chunks(size).map(|_| None).collect();
        let work = (0..order.len()).step_by(size).zip(&mut tiles);
        parallel::watched(
            parallel::worthwhile(threads, 1e3 * demand.pairs),
            work,
            report,
            |(first, tile)| {
                let (mut beads, mut places) = (Vec::new(), memory::filled(order.len(), u32::MAX)?);
                let (mut pairs, mut others) = (Vec::new(), Vec::new());
                for rank in first..order.len().min(first + size) {
                    // Each bead takes half of its neighbours, so that all tiles have the same work.
                    let ahead = |other: usize| {
                        let gap = 2 * if other < rank { other + order.len() - rank } else { other - rank };
                        gap < order.len() || (gap == order.len() && rank < other)
                    };
                    neighbours
                        .around(flat(order[rank]), |other, _| others.extend(ahead(other).then_some(other)));
                    memory::reserve(&mut pairs, others.len())?;
                    for other in others.drain(..) {
                        let ends = [rank, other].map(|rank| {
                            if places[rank] == u32::MAX {
                                places[rank] = beads.len() as u32;
                                beads.push(order[rank]);
                            }
                            (keys[rank], places[rank])
                        });
                        let (target, source) = (ends[0].max(ends[1]), ends[0].min(ends[1]));
                        pairs.push(Listed { keys: target.0 << 32 | source.0, places: [target.1, source.1] });
                    }
                }
                pairs.sort_unstable_by_key(|pair| pair.keys);
                let pairs = match single {
                    true => Pairs::Single(blocks(scene, isolated, &beads, &pairs)?),
                    false => Pairs::Double(blocks(scene, isolated, &beads, &pairs)?),
                };
                *tile = Some(Tile { velocities: memory::filled(beads.len(), [ZERO; 3])?, beads, pairs });
                Ok(())
            },
        )?;
        Ok(Self {
            tiles: tiles.into_iter().flatten().collect(),
            unit: scene.mobility,
            time: PAIR_TIME * demand.pairs,
        })
    }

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

fn blocks<T: Stored>(
    scene: &Scene,
    isolated: &Isolated,
    beads: &[usize],
    pairs: &[Listed],
) -> Result<Vec<Group<T>>> {
    let mut cache = Cache::default();
    memory::collect(pairs.chunks(LANES).map(|pairs| {
        let mut group = Group { places: Default::default(), numbers: Default::default() };
        for (lane, pair) in pairs.iter().enumerate() {
            let [target, source] = pair.places.map(|place| beads[place as usize]);
            let (distance, [x, y]) =
                polar(scene.separation(scene.positions[target], scene.positions[source]));
            let Radial { lateral, skew, zz, lz, zl } = isolated.between(target, source, distance, &mut cache);
            // A bead's own block is applied in both directions too.
            let share = if target == source { 0.5 } else { 1.0 };
            let numbers: [f64; 12] =
                bytemuck::cast([C64::new(x, y), lateral * share, skew, zz * share, lz, zl]);
            (0..12).for_each(|i| group.numbers[i][lane] = T::nearest(numbers[i]));
            (0..2).for_each(|end| group.places[end][lane] = pair.places[end]);
        }
        group
    }))
}

#[inline(always)]
fn multiply<T: Stored>(groups: &[Group<T>], forces: &[Phasor3], velocities: &mut [Phasor3]) {
    for Group { places, numbers } in groups {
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
