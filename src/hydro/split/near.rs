//! The near field: the short waves' block for each pair within range, stored once for both directions.
//!
//! The beads are cut into compact tiles. A tile works on its own copy of the beads that it touches, so
//! that tiles can run at once and still add up in a fixed order.

use crate::hydro::pair::{Cache, Demand, Isolated, Radial, polar};
use crate::hydro::{Cost, Scene};
use crate::model::{Boundary, Cell, Neighbours};
use crate::numerics::lanes::{Real4, vectorised};
use crate::numerics::{Report, ZERO, memory, parallel};
use crate::{C64, Phasor3, Result};

/// Beads to a tile.
const TILE: usize = 128;
/// Nanoseconds for a pair in a product.
const PAIR_TIME: f64 = 14.0;

struct Pair<T> {
    /// The target and the source, among the tile's beads.
    places: [u32; 2],
    /// The direction, and then the block's five complex numbers.
    numbers: [T; 12],
}

enum Pairs {
    Single(Vec<Pair<f32>>),
    Double(Vec<Pair<f64>>),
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
pub fn cost(scene: &Scene, pairs: f64, single: bool, threads: usize) -> Cost {
    let (beads, each) =
        (scene.beads() as f64, if single { size_of::<Pair<f32>>() } else { size_of::<Pair<f64>>() });
    let touched = 2.0 * beads + 4.0 * pairs / TILE as f64;
    // The count of pairs is from a sample, and a tile's list is sorted before it is stored.
    let sorting = 96.0 * pairs * (threads as f64 * TILE as f64 / beads).min(1.0);
    Cost {
        bytes: 1.2 * each as f64 * pairs + sorting + 56.0 * touched + 150.0 * beads,
        setup: 200.0 * pairs + 2e3 * beads,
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
        let strip = (TILE as f64 * lx * ly / scene.beads() as f64).sqrt().max(demand.range);
        order.sort_by(|&a, &b| {
            (flat(a)[1] / strip)
                .floor()
                .total_cmp(&(flat(b)[1] / strip).floor())
                .then(flat(a)[0].total_cmp(&flat(b)[0]))
        });
        let mut neighbours = Neighbours::new(Cell::new(Boundary::Open, lx, ly)?, demand.range);
        order.iter().enumerate().for_each(|(rank, &bead)| neighbours.insert(rank, flat(bead)));

        let mut tiles: Vec<Option<Tile>> = order.chunks(TILE).map(|_| None).collect();
        let work = order.chunks(TILE).enumerate().zip(&mut tiles);
        parallel::watched(
            parallel::worthwhile(threads, 1e3 * demand.pairs),
            work,
            report,
            |((index, own), tile)| {
                let mut pairs = Vec::new();
                for (rank, &bead) in (index * TILE..).zip(own) {
                    let mut others = Vec::new();
                    // Each bead takes half of its neighbours, so that all tiles have the same work.
                    let ahead = |other: usize| {
                        let gap = 2 * ((other + order.len() - rank) % order.len());
                        gap < order.len() || (gap == order.len() && rank < other)
                    };
                    neighbours
                        .around(flat(bead), |other, _| others.extend(ahead(other).then(|| order[other])));
                    memory::reserve(&mut pairs, others.len())?;
                    pairs.extend(others.into_iter().map(|other| {
                        if isolated.key(bead) < isolated.key(other) { [other, bead] } else { [bead, other] }
                    }));
                }
                pairs.sort_by_cached_key(|pair| pair.map(|bead| isolated.key(bead) as u32));
                *tile = Some(Tile::new(scene, isolated, &pairs, single)?);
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

impl Tile {
    fn new(scene: &Scene, isolated: &Isolated, pairs: &[[usize; 2]], single: bool) -> Result<Self> {
        let mut beads = pairs.as_flattened().to_vec();
        beads.sort_unstable();
        beads.dedup();
        beads.shrink_to_fit();
        let mut cache = Cache::default();
        let blocks = pairs.iter().map(|&[target, source]| {
            let (distance, [x, y]) =
                polar(scene.separation(scene.positions[target], scene.positions[source]));
            let Radial { lateral, skew, zz, lz, zl } = vectorised(
                #[inline(always)]
                || isolated.between(target, source, distance, &mut cache),
            );
            // A bead's own block is applied in both directions too.
            let share = if target == source { 0.5 } else { 1.0 };
            Pair {
                places: [target, source].map(|bead| beads.partition_point(|&other| other < bead) as u32),
                numbers: bytemuck::cast([C64::new(x, y), lateral * share, skew, zz * share, lz, zl]),
            }
        });
        let rounded = |pair: Pair<f64>| Pair { places: pair.places, numbers: pair.numbers.map(|x| x as f32) };
        let pairs = if single {
            Pairs::Single(memory::collect(blocks.map(rounded))?)
        } else {
            Pairs::Double(memory::collect(blocks)?)
        };
        Ok(Self { velocities: memory::filled(beads.len(), [ZERO; 3])?, beads, pairs })
    }
}

/// Each vector holds two complex numbers: one on its way to the target, and one to the source.
#[inline(always)]
fn multiply<T: Copy + Into<f64>>(pairs: &[Pair<T>], forces: &[Phasor3], velocities: &mut [Phasor3]) {
    for Pair { places, numbers } in pairs {
        let (target, source) = (places[0] as usize, places[1] as usize);
        let (there, here) = (&forces[source], &forces[target]);
        let both = |c: usize| Real4([there[c].re, there[c].im, here[c].re, here[c].im]);
        let number = |at: usize| -> f64 { numbers[at].into() };
        // The product with the complex numbers at `first` and at `second`.
        let times = |Real4(v): Real4, first: usize, second: usize| {
            let (re, im) = ([number(first), number(second)], [number(first + 1), number(second + 1)]);
            Real4(v) * Real4([re[0], re[0], re[1], re[1]])
                + Real4([-v[1], v[0], -v[3], v[2]]) * Real4([im[0], im[0], im[1], im[1]])
        };
        let (x, y, z) = (both(0), both(1), both(2));
        let along = x * number(0) + y * number(1);
        let pushed = times(z, 8, 10) - times(along, 4, 4);
        let results = [
            times(x, 2, 2) + pushed * number(0),
            times(y, 2, 2) + pushed * number(1),
            times(z, 6, 6) + times(along, 10, 8),
        ];
        for (place, at) in [(target, 0), (source, 2)] {
            let velocity = &mut velocities[place];
            for c in 0..3 {
                velocity[c] += C64::new(results[c].0[at], results[c].0[at + 1]);
            }
        }
    }
}
