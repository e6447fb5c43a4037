//! Chooses where to split, from the accuracy and how crowded the beads are.
//!
//! Doubling the near field's range quarters the grid, and at an even density quadruples the pairs.

use super::near;
use crate::Result;
use crate::hydro::constants::costs::{CROWD, PROBES, RANGES_PER_OCTAVE};
use crate::hydro::constants::margins::NEAR_SINGLE_PRECISION;
use crate::hydro::grid::{Mesh, Receivers};
use crate::hydro::pair::{Demand, IsolatedPlan, Layers, Precision, polar};
use crate::hydro::{Geometry, Price, Scene};
use std::sync::Arc;

pub struct SplitPlan {
    /// The grid for the long waves.
    pub far: Mesh,
    /// The near field; there is none if the box is so small that the grid takes every wave.
    pub near: Option<IsolatedPlan>,
    /// Whether the near field is stored in single precision.
    pub single: bool,
    pub price: Price,
}

impl SplitPlan {
    /// Prices ranges from half the box downward, and takes the fastest. The memory counts `threads` buffers.
    pub fn new(scene: &Scene, accuracy: f64, threads: usize) -> Result<Self> {
        let whole = Mesh::for_mobility(scene, accuracy)?;
        let precision = Precision::for_mobility(scene, accuracy);
        let layers = Arc::new(Layers::new(scene, precision));
        let single = accuracy >= NEAR_SINGLE_PRECISION;
        let widest = 0.5 * whole.period[0].min(whole.period[1]);
        let windows: Vec<_> = (0..)
            .map_while(|i| precision.window(widest * (-f64::from(i) / RANGES_PER_OCTAVE).exp2()))
            .collect();
        let mut best: Option<Self> = None;
        for (&window, pairs) in windows.iter().zip(pairs_within(scene, widest, windows.len())) {
            let far = whole.smoothed(window, accuracy, Receivers::Beads);
            let grid = far.price(scene, threads);
            // The grid only grows from here.
            if best.as_ref().is_some_and(|best| grid.typical_time() > best.price.typical_time()) {
                break;
            }
            let demand = Demand { pairs, range: window.range, taken: Some(window) };
            let near = IsolatedPlan::new(layers.clone(), demand);
            let mut price = grid + near::price(scene, pairs, single, threads);
            price.setup += near.cost;
            if best.as_ref().is_none_or(|best| price.typical_time() < best.price.typical_time()) {
                best = Some(Self { far, near: Some(near), single, price });
            }
        }
        Ok(best.unwrap_or_else(|| Self {
            price: whole.price(scene, threads),
            far: whole,
            near: None,
            single,
        }))
    }
}

/// About how many pairs, a bead with itself included, lie within each of `count` ranges from `widest` down.
fn pairs_within(geometry: &Geometry, widest: f64, count: usize) -> Vec<f64> {
    let beads = geometry.beads();
    let probes = (0..beads).step_by(beads.div_ceil(PROBES).max(1));
    let crowd = (0..beads).step_by(beads.div_ceil(CROWD).max(1));
    // The true pairs that each sampled one stands for.
    let share = 0.5 * (beads * beads) as f64 / (probes.len() * crowd.len()) as f64;
    // First count each pair under the shortest range that holds it.
    let mut found = vec![0.0; count];
    for probe in probes.take_while(|_| count > 0) {
        for other in crowd.clone().filter(|&other| other != probe) {
            let distance =
                polar(geometry.separation(geometry.positions[probe], geometry.positions[other])).distance;
            if distance < widest {
                found[((RANGES_PER_OCTAVE * (widest / distance).log2()) as usize).min(count - 1)] += share;
            }
        }
    }
    // Then add to each range the pairs of all shorter ones.
    let mut pairs = beads as f64;
    for found in found.iter_mut().rev() {
        pairs += *found;
        *found = pairs;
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
        let scene = scene(Boundary::Wall, [400.0; 2], &scattered(4000, [0.0; 3], [400.0, 400.0, 5.0]), 0.1);
        for (index, pairs) in pairs_within(&scene, 200.0, 7).into_iter().enumerate() {
            let range = 200.0 * (-(index as f64) / RANGES_PER_OCTAVE).exp2();
            let expected = 0.5 * 4000f64.powi(2) * std::f64::consts::PI * (range / 400.0).powi(2);
            assert_close(pairs / expected, 1.0, 0.03);
        }
    }
}
