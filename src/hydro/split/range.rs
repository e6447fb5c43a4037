//! Chooses where to split, from the accuracy and how crowded the beads are.
//!
//! Doubling the near field's range quarters the grid, and at an even density quadruples the pairs.

use super::pairs::{Extent, Keeping};
use super::tariff::Tariff;
use crate::hydro::constants::costs::{self, CROWD, RANGES_PER_OCTAVE};
use crate::hydro::contract::Request;
use crate::hydro::cuda::Gpu;
use crate::hydro::grid::{Mesh, Receivers};
use crate::hydro::pair::{Cone, Demand, IsolatedPlan, Layers, PairCount, Precision, ShortPlan, Survey};
use crate::hydro::{Geometry, Price};
use crate::{Result, Vec3};
use std::cell::LazyCell;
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
    /// Where it runs, if not on the CPU.
    pub gpu: Option<Arc<Gpu>>,
}

impl SplitPlan {
    /// Prices ranges from half the box downward. It takes the fastest that fits in memory, or else the smallest.
    pub fn new(request: &Request<'_>) -> Result<Self> {
        let Request { scene, accuracy, .. } = *request;
        let tariff = Tariff(request);
        let gpu = || request.device.map(|device| device.gpu.clone());
        let whole = request.full_mesh()?;
        let precision = Precision::for_mobility(scene, accuracy);
        let layers = LazyCell::new(|| Arc::new(Layers::new(scene, precision)));
        let survey = Survey::new(scene, accuracy);
        let widest = Cone::new(scene, 0.5 * whole.period[0].min(whole.period[1]));
        let range = |step: i32| widest.range * (-f64::from(step) / f64::from(RANGES_PER_OCTAVE)).exp2();
        let windows: Vec<_> = (0..).map_while(|step| precision.window(range(step))).collect();
        let would_lead = |price: Price, best: &Option<Self>| {
            best.as_ref().is_none_or(|best| tariff.rank(price) < tariff.rank(best.price))
        };
        let mut best: Option<Self> = None;
        for (&window, count) in windows.iter().zip(pairs_within(scene, whole.period, widest, windows.len())) {
            let mut far = whole.smoothed(window, accuracy, Receivers::Beads);
            far.digits = tariff.digits(&far);
            let grid = request.grid_price(&far);
            // The grid only grows from here.
            if !would_lead(grid, &best) {
                break;
            }
            let priced = |keeping| grid + tariff.near(count.all, keeping, far.digits);
            // Not even free blocks would make this range the best.
            if !would_lead(priced(tariff.slow_keeping()), &best) {
                continue;
            }
            let offer = |best: &mut Option<Self>, blocks: BlockPlan, keeping: Keeping, price: Price| {
                if would_lead(price, best) {
                    let cone = widest.reaching(window.range);
                    let extent = Extent { period: whole.period, cone, pairs: count.all, keeping };
                    *best = Some(Self {
                        far: far.clone(),
                        near: Some(NearPlan { extent, blocks }),
                        price,
                        gpu: gpu(),
                    });
                }
            };

            let looking_up = |table: &ShortPlan| tariff.looking_up(table, count);
            let time = |table: &ShortPlan| looking_up(table).setup.time;
            if let Some(table) = survey.as_ref().and_then(|survey| ShortPlan::best(survey, window, time)) {
                let is_slow = table.stands_for_slow_flows(scene.alpha);
                let keeping = if is_slow { tariff.slow_keeping() } else { tariff.keeping() };
                let price = priced(keeping) + looking_up(&table);
                offer(&mut best, BlockPlan::Table(table), keeping, price);
            }
            // Planning the integrals is slow, so it is done only if they could win.
            let keeping = tariff.keeping();
            let least = priced(keeping) + tariff.integrating(count.all);
            if would_lead(least, &best) {
                let demand = Demand { pairs: count.all, range: window.range, taken: Some(window) };
                let isolated = IsolatedPlan::new(layers.clone(), demand);
                let price = least + isolated.cost.into();
                offer(&mut best, BlockPlan::Isolated(isolated), keeping, price);
            }
        }
        Ok(best.unwrap_or_else(|| Self {
            price: request.grid_price(&whole),
            far: whole,
            near: None,
            gpu: gpu(),
        }))
    }
}

/// How many of the ranges hold a pair whose span is this `share` of the widest. It has no branches, and reads a
/// logarithm off the exponent, because a new frame's planning is mostly this.
#[inline(always)]
fn ranges_holding(share: f64) -> u64 {
    let power = (1..RANGES_PER_OCTAVE).fold(share, |power, _| power * share);
    let exponent = |x: f64| x.to_bits() >> (f64::MANTISSA_DIGITS - 1);
    exponent(1.0).saturating_sub(exponent(power))
}

/// About how many pairs lie within each of `count` ranges, from the `widest` cone's down.
fn pairs_within(geometry: &Geometry, period: [f64; 2], widest: Cone, count: usize) -> Vec<PairCount> {
    let (beads, positions) = (geometry.beads(), &geometry.positions);
    let probes = costs::FEWEST_PROBES.max(beads / costs::BEADS_PER_PROBE);
    // An odd step does not fall in with the even lengths that chains and solids often have.
    let probes = (0..beads).step_by(beads.div_ceil(probes).max(1) | 1);
    let stride = beads.div_ceil(CROWD).max(1);
    let crowd: Vec<Vec3> = positions.iter().step_by(stride).copied().collect();
    // The true pairs that each sampled one stands for.
    let share = 0.5 * (beads * beads) as f64 / (probes.len() * crowd.len()) as f64;
    // First tally the pairs by how many ranges hold them: all of them, and those that feel the wall.
    let mut tallies = vec![[0u64; 2]; count + 1];
    let mut holding = vec![[0; 2]; crowd.len()];
    let scale = 1.0 / widest.range;
    for probe in probes.take_while(|_| count > 0) {
        let a = positions[probe];
        for (b, holding) in crowd.iter().zip(&mut holding) {
            let apart = |axis: usize| (a[axis] - b[axis]).abs().min(period[axis] - (a[axis] - b[axis]).abs());
            let distance = (apart(0) * apart(0) + apart(1) * apart(1)).sqrt();
            let span = widest.span(distance, a[2] - b[2]);
            let wall_span = widest.wall_span(distance, [a[2], b[2]]).max(span);
            *holding = [ranges_holding(span * scale), ranges_holding(wall_span * scale)];
        }
        // A bead's own block is counted below.
        if probe % stride == 0 {
            holding[probe / stride] = [0; 2];
        }
        for holding in &holding {
            (0..2).for_each(|kind| tallies[count.min(holding[kind] as usize)][kind] += 1);
        }
    }
    // Then give each range the pairs of all shorter ones.
    let mut found = vec![PairCount::default(); count];
    let mut sum = PairCount { all: beads as f64, at_wall: if geometry.wall { beads as f64 } else { 0.0 } };
    for (found, &[all, at_wall]) in found.iter_mut().zip(&tallies[1..]).rev() {
        sum = PairCount { all: sum.all + share * all as f64, at_wall: sum.at_wall + share * at_wall as f64 };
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
        for (index, pairs) in
            pairs_within(&scene, scene.period.unwrap(), Cone::new(&scene, 200.0), 7).into_iter().enumerate()
        {
            let range = 200.0 * (-(index as f64) / f64::from(RANGES_PER_OCTAVE)).exp2();
            let expected = 0.5 * 4000f64.powi(2) * std::f64::consts::PI * (range / 400.0).powi(2);
            assert_close(pairs.all / expected, 1.0, 0.03);
        }
    }
}
