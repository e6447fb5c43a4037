//! Chooses where to split, from the accuracy and how crowded the beads are.
//!
//! Doubling the near field's range quarters the grid, and at an even density quadruples the pairs.

use super::near;
use super::pairs::{Extent, Keeping};
use crate::Result;
use crate::hydro::constants::costs::{self, CROWD, RANGES_PER_OCTAVE};
use crate::hydro::constants::margins::{self, NEAR_SINGLE_PRECISION};
use crate::hydro::contract::Usage;
use crate::hydro::grid::{Digits, Mesh, Receivers};
use crate::hydro::pair::{Cone, Demand, IsolatedPlan, Layers, Precision, ShortPlan, Survey, polar};
use crate::hydro::{Cost, Geometry, Price, Scene};
use std::sync::Arc;

/// How the near field's blocks are found.
pub enum BlockPlan {
    /// From a table that frames and slow frequencies share.
    Table(ShortPlan),
    /// For these beads alone, which is faster if they have few heights or many radii.
    Isolated(IsolatedPlan),
}

pub struct NearPlan {
    pub extent: Extent,
    pub blocks: BlockPlan,
}

pub struct SplitPlan {
    /// The grid for the long waves.
    pub far: Mesh,
    /// There is none if the box is so small that the grid takes every wave.
    pub near: Option<NearPlan>,
    pub price: Price,
}

/// The pairs within one range, a bead with itself included.
#[derive(Clone, Copy, Default)]
struct PairCount {
    all: f64,
    /// Those that feel the wall.
    at_wall: f64,
}

impl SplitPlan {
    /// Prices ranges from half the box downward. It takes the fastest that fits in `room` bytes, or else the smallest.
    /// The memory counts `threads` buffers.
    pub fn new(scene: &Scene, accuracy: f64, usage: Usage, room: f64, threads: usize) -> Result<Self> {
        let whole = Mesh::for_mobility(scene, accuracy)?;
        let precision = Precision::for_mobility(scene, accuracy);
        let layers = Arc::new(Layers::new(scene, precision));
        let survey = Survey::new(scene, accuracy);
        let usual = if accuracy >= NEAR_SINGLE_PRECISION { Keeping::Single } else { Keeping::Double };
        let widest = Cone::new(scene, 0.5 * whole.period[0].min(whole.period[1]));
        let range = |step: i32| widest.range * (-f64::from(step) / f64::from(RANGES_PER_OCTAVE)).exp2();
        let windows: Vec<_> = (0..).map_while(|step| precision.window(range(step))).collect();
        // The bytes past the room, and then the time.
        let rank = |price: Price| ((price.setup.bytes - room).max(0.0), price.time_with(usage.products));
        let mut best: Option<Self> = None;
        for (&window, count) in windows.iter().zip(pairs_within(scene, widest, windows.len())) {
            let mut far = whole.smoothed(window, accuracy, Receivers::Beads);
            far.digits = digits(scene, accuracy, usage, &far);
            let grid = far.price(scene, threads);
            // The grid only grows from here.
            if best.as_ref().is_some_and(|best| rank(grid) > rank(best.price)) {
                break;
            }
            let priced =
                |keeping: Keeping| grid + near::price(scene, count.all, keeping, far.digits, threads);
            // Not even free blocks would make this range the best.
            if best.as_ref().is_some_and(|best| rank(priced(Keeping::Slow)) > rank(best.price)) {
                continue;
            }
            let demand = Demand { pairs: count.all, range: window.range, taken: Some(window) };
            let isolated = IsolatedPlan::new(layers.clone(), demand);
            let own = isolated.cost + Cost::of_time(costs::PAIR_SORTING_TIME * count.all);
            let mut options = vec![(own, BlockPlan::Isolated(isolated))];
            let pairs = [count.all, count.at_wall];
            let table =
                survey.as_ref().and_then(|survey| ShortPlan::best(survey, window, pairs, usage.frames));
            options.extend(table.map(|table| (table.cost(pairs, usage.frames), BlockPlan::Table(table))));
            for (cost, blocks) in options {
                let is_slow =
                    matches!(&blocks, BlockPlan::Table(table) if table.stands_for_slow_flows(scene.alpha));
                let keeping =
                    if is_slow && accuracy >= margins::SLOW_NEAR_PRECISION { Keeping::Slow } else { usual };
                let mut price = priced(keeping);
                price.setup += cost;
                if best.as_ref().is_none_or(|best| rank(price) < rank(best.price)) {
                    let cone = widest.reaching(window.range);
                    let extent = Extent { period: whole.period, cone, pairs: count.all, keeping };
                    best = Some(Self { far: far.clone(), near: Some(NearPlan { extent, blocks }), price });
                }
            }
        }
        Ok(best.unwrap_or_else(|| Self { price: whole.price(scene, threads), far: whole, near: None }))
    }
}

/// The fewest digits that serve.
fn digits(scene: &Scene, accuracy: f64, usage: Usage, far: &Mesh) -> Digits {
    let is_benign = accuracy >= margins::PRODUCT_SINGLE_PRECISION
        && scene.alpha.norm() * scene.widest() <= margins::SINGLE_PRECISION_ALPHA;
    if usage.may_round && is_benign && scene.beads() >= costs::FEWEST_SINGLE_BEADS {
        Digits::Single
    } else if accuracy >= margins::FIELD_SINGLE_PRECISION && far.field_bytes() > costs::LARGE_FIELD_BYTES {
        Digits::KeptSingle
    } else {
        Digits::Double
    }
}

/// About how many pairs lie within each of `count` ranges, from the `widest` cone's down.
fn pairs_within(geometry: &Geometry, widest: Cone, count: usize) -> Vec<PairCount> {
    let beads = geometry.beads();
    let probes = costs::FEWEST_PROBES.max(beads / costs::BEADS_PER_PROBE);
    let probes = (0..beads).step_by(beads.div_ceil(probes).max(1) | 1);
    let crowd = (0..beads).step_by(beads.div_ceil(CROWD).max(1));
    // The true pairs that each sampled one stands for.
    let share = 0.5 * (beads * beads) as f64 / (probes.len() * crowd.len()) as f64;
    // First count each pair under the shortest range that holds it.
    let shortest = |span: f64| {
        let steps = usize::try_from(libm::ilogb((widest.range / span).powi(RANGES_PER_OCTAVE))).ok()?;
        Some(steps.min(count - 1))
    };
    let mut found = vec![PairCount::default(); count];
    for probe in probes.take_while(|_| count > 0) {
        for other in crowd.clone().filter(|&other| other != probe) {
            let [a, b] = [probe, other].map(|bead| geometry.positions[bead]);
            let distance = polar(geometry.separation(a, b)).distance;
            let span = widest.span(distance, a[2] - b[2]);
            if let Some(index) = shortest(span) {
                found[index].all += share;
                let wall_span = widest.wall_span(distance, [a[2], b[2]]).max(span);
                shortest(wall_span).into_iter().for_each(|index| found[index].at_wall += share);
            }
        }
    }
    // Then add to each range the pairs of all shorter ones.
    let mut sum = PairCount { all: beads as f64, at_wall: if geometry.wall { beads as f64 } else { 0.0 } };
    for found in found.iter_mut().rev() {
        sum = PairCount { all: sum.all + found.all, at_wall: sum.at_wall + found.at_wall };
        *found = sum;
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, scattered, scene};
    use crate::model::Boundary;

    #[test]
    fn an_even_layer_has_pairs_in_proportion_to_the_area_in_range() {
        let scene = scene(Boundary::Wall, [400.0; 2], &scattered(4000, [0.0; 3], [400.0, 400.0, 0.1]), 0.1);
        for (index, pairs) in pairs_within(&scene, Cone::new(&scene, 200.0), 7).into_iter().enumerate() {
            let range = 200.0 * (-(index as f64) / f64::from(RANGES_PER_OCTAVE)).exp2();
            let expected = 0.5 * 4000f64.powi(2) * std::f64::consts::PI * (range / 400.0).powi(2);
            assert_close(pairs.all / expected, 1.0, 0.03);
        }
    }
}
