//! A table of the short waves' blocks that does not depend on where the beads are, so that frames can share it.
//!
//! Short waves die out with height as they do with distance, so most pairs never feel the wall. Their blocks depend
//! on two numbers, the distance and the rise. Only the [`Cone`] of pairs near the wall needs both heights.
//!
//! [`plan`] says what a table holds, [`build`] integrates it, and this file looks blocks up. A GPU takes
//! a [`flat`] copy.

mod build;
mod cone;
mod flat;
mod plan;

pub use cone::Cone;
pub use flat::FlatTable;
pub use plan::{PairCount, ShortPlan, Survey};

use super::Radial;
use super::nodes::{DistanceWeights, HeightPlace, MOST_POINTS, NUMBERS};
use crate::Result;
use crate::hydro::constants::costs;
use crate::hydro::profile::Profile;
use crate::numerics::lanes::{Lanes, Real4, Single8, in_registers, vectorised};
use crate::numerics::{Kept, Report};
use build::Lines;

/// The lines with no wall, and those over it.
struct Entries<T> {
    free: Lines<T>,
    wall: Lines<T>,
}

enum Storage {
    Single(Entries<f32>),
    Double(Entries<f64>),
}

/// Where one radius starts among the free lines, and among those over the wall.
#[derive(Clone, Copy, Default)]
struct FirstRows {
    free: usize,
    wall: usize,
}

pub struct ShortTable {
    pub plan: ShortPlan,
    /// For each radius.
    first_rows: Vec<FirstRows>,
    storage: Storage,
}

/// A bead, as the table sees it.
#[derive(Clone, Copy)]
pub struct Station {
    /// Which of the table's radii it has.
    class: usize,
    height: f64,
    /// The first row of its stencil over the wall, and the weights from there on.
    first: usize,
    weights: [f64; MOST_POINTS],
}

impl ShortTable {
    pub fn new(plan: &ShortPlan, threads: usize, report: Report<'_>) -> Result<Self> {
        let mut rows = FirstRows::default();
        let first_rows = plan.widths.iter().map(|&width| {
            let first = rows;
            rows.free += plan.rises(width).count();
            rows.wall += plan.heights(width).count();
            first
        });
        let storage = match plan.nodes.single {
            true => Storage::Single(build::entries(plan, threads, report)?),
            false => Storage::Double(build::entries(plan, threads, report)?),
        };
        Ok(Self { first_rows: first_rows.collect(), plan: plan.clone(), storage })
    }

    /// A bead of one of the table's widths.
    pub fn station(&self, height: f64, width: f64) -> Station {
        let nodes = &self.plan.nodes;
        let class = self.plan.widths.partition_point(|&other| other < width);
        let mut station = Station { class, height, first: 0, weights: [0.0; MOST_POINTS] };
        if self.plan.cone.has_wall() {
            let (lowest, weights) = nodes.over_wall(nodes.around(&Profile::gaussian(height, width, true)));
            station.first = self.first_rows[class].wall + (lowest - self.plan.heights(width).start) as usize;
            station.weights = weights;
        }
        station
    }

    /// Pairs with near keys read the same part of the table. Those with none read a part that stays in cache.
    pub fn key(&self, [a, b]: [&Station; 2], distance: f64) -> Option<u64> {
        let [upper, lower] = [a.first.max(b.first), a.first.min(b.first)].map(|row| row as u64);
        let key = (upper / costs::ROWS_PER_KEY) << u32::BITS | lower;
        self.plan.cone.feels_wall(distance, [a.height, b.height]).then_some(key)
    }

    /// The velocity of the first of a `pair` for a force on the second, if the cone holds them.
    pub fn at(&self, pair: [&Station; 2], distance: f64) -> Radial {
        // The second parameter is the registers that a stencil's entries fill: its order times `NUMBERS`, over the lanes.
        match (&self.storage, self.plan.nodes.order) {
            (Storage::Single(entries), 6) => self.look_up::<Single8, 8>(entries, pair, distance),
            (Storage::Single(entries), 8) => self.look_up::<Single8, 10>(entries, pair, distance),
            (Storage::Single(entries), _) => self.look_up::<Single8, 15>(entries, pair, distance),
            (Storage::Double(entries), 6) => self.look_up::<Real4, 15>(entries, pair, distance),
            (Storage::Double(entries), 8) => self.look_up::<Real4, 20>(entries, pair, distance),
            (Storage::Double(entries), _) => self.look_up::<Real4, 30>(entries, pair, distance),
        }
    }

    /// The heights are summed first, while the distance's stencil stays in `N` registers.
    fn look_up<L: Lanes, const N: usize>(
        &self,
        entries: &Entries<L::Scalar>,
        [target, source]: [&Station; 2],
        distance: f64,
    ) -> Radial {
        vectorised(
            #[inline(always)]
            || {
                let order = N * L::COUNT / NUMBERS;
                let nodes = self.plan.nodes.of_order(order);
                let DistanceWeights { start, weights: along } = nodes.along(distance);
                let mut sums = [L::default(); N];
                // Only one of a block and its transpose is held.
                let is_transposed;
                if self.plan.cone.feels_wall(distance, [target.height, source.height]) {
                    is_transposed = target.first < source.first;
                    let [upper, lower] = if is_transposed { [source, target] } else { [target, source] };
                    for a in 0..order {
                        let row = &entries.wall[upper.first + a];
                        for b in 0..order {
                            add(
                                &mut sums,
                                row.run(lower.first + b, start),
                                upper.weights[a] * lower.weights[b],
                            );
                        }
                    }
                } else {
                    // With no wall, the two widths may change places.
                    is_transposed = target.height < source.height;
                    let (narrow, wide) = (target.class.min(source.class), target.class.max(source.class));
                    let rise = (target.height - source.height).abs();
                    let HeightPlace { first, offset } =
                        nodes.around(&Profile::gaussian(rise, self.plan.widths[narrow], false));
                    let first = self.first_rows[narrow].free + (first + nodes.lead() as i64) as usize;
                    let weights = nodes.weights(offset);
                    for a in 0..order {
                        add(&mut sums, entries.free[first + a].run(wide, start), weights[a]);
                    }
                }
                let sums = in_registers(sums);
                let sums: &[L::Scalar] = bytemuck::cast_slice(&sums);
                let mut numbers = [L::Scalar::default(); NUMBERS];
                for node in 0..order {
                    let weight = L::Scalar::nearest(along[node]);
                    for i in 0..NUMBERS {
                        numbers[i] += sums[node * NUMBERS + i] * weight;
                    }
                }
                let radial = Radial::from(numbers.map(Into::into));
                if is_transposed { radial.transposed() } else { radial }
            },
        )
    }
}

/// `sums` += `weight` `run`.
#[inline(always)]
fn add<L: Lanes, const N: usize>(sums: &mut [L; N], run: &[L::Scalar], weight: f64) {
    let (run, weight) = (&run[..N * L::COUNT], L::constant(weight));
    for i in 0..N {
        sums[i] += L::load(&run[i * L::COUNT..]) * weight;
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::pair::{AverageCache, Demand, Isolated, IsolatedPlan, Layers, Precision};
    use crate::hydro::testing::*;
    use crate::model::Boundary;
    use crate::numerics::UNWATCHED;

    /// The largest error over the accuracy, of the pairs in the cone and of the blocks that it leaves out.
    fn worst_error(boundary: Boundary, omega: f64, range: f64, accuracy: f64) -> f64 {
        let mut beads = scattered(14, [0.0, 0.0, 0.1], [0.0, 0.0, 1.2 * range]);
        beads.extend([([0.0, 0.0, 0.01], 1.0), ([0.0, 0.0, 2.1], 1.0), ([0.0, 0.0, 5.0], 1.5)]);
        let scene = scene(boundary, UNBOUNDED, &beads, omega);
        let precision = Precision::for_mobility(&scene, accuracy);
        let window = precision.window(range).unwrap();
        let time = |plan: &ShortPlan| plan.cost(PairCount { all: 1e6, at_wall: 1e6 }, 1.0).time;
        let plan = ShortPlan::best(&Survey::new(&scene, accuracy).unwrap(), window, time).unwrap();
        let table = ShortTable::new(&plan, 2, UNWATCHED).unwrap();
        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 0.01 * accuracy));
        let demand = Demand { pairs: 1.0, range, taken: Some(window) };
        let direct = Isolated::new(&IsolatedPlan::new(layers.into(), demand), 1, UNWATCHED).unwrap();
        let station = |bead: usize| table.station(scene.positions[bead][2], scene.sigmas[bead]);
        let factor = crate::numerics::I * plan.imaginary_scale(scene.alpha);
        let (mut cache, mut worst) = (AverageCache::default(), 0.0f64);
        for (target, source) in (0..beads.len()).flat_map(|i| (0..beads.len()).map(move |j| (i, j))) {
            for distance in (0..12).map(|step| range * f64::from(step) / 12.0) {
                let [target_at, source_at] = [target, source].map(station);
                let is_held = plan.cone.holds(distance, target_at.height - source_at.height);
                let found =
                    if is_held { table.at([&target_at, &source_at], distance) } else { Radial::default() };
                let exact = direct.between(target, source, distance, &mut cache);
                let [found, exact] =
                    [found, exact].map(|block| [block.lateral, block.skew, block.zz, block.lz, block.zl]);
                for (found, exact) in found.into_iter().zip(exact) {
                    worst = worst.max((found.re + factor * found.im - exact).norm());
                }
            }
        }
        worst / (accuracy * lone_mobility(scene.alpha, 1.0).norm())
    }

    #[test]
    fn its_blocks_are_the_integrals_and_those_outside_the_cone_are_negligible() {
        let mut errors = Vec::new();
        for boundary in [Boundary::Wall, Boundary::Open] {
            // Slow flow, which shares one table, and then ever thinner shear layers.
            for omega in [1e-7, 2e-4, 0.01, 0.1, 5.0] {
                for (range, accuracy) in [(12.0, 1e-3), (16.0, 1e-4), (36.0, 1e-4), (24.0, 1e-7)] {
                    errors.push((worst_error(boundary, omega, range, accuracy), boundary, omega, range));
                }
            }
        }
        errors.retain(|(error, ..)| *error > 0.5);
        assert!(errors.is_empty(), "{errors:?}");
    }
}
