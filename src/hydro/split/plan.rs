//! Chooses where to split, from the accuracy and how crowded the beads are.
//!
//! Doubling the near field's range quarters the grid, and at an even density quadruples the pairs.

use super::near;
use crate::Result;
use crate::hydro::grid::Mesh;
use crate::hydro::pair::{Demand, IsolatedPlan, Layers, Precision, polar};
use crate::hydro::{Price, Scene};
use std::sync::Arc;

/// Ranges tried for each halving.
const RANGES_PER_OCTAVE: f64 = 3.0;
/// Beads whose neighbours are counted, and the most beads among which they are sought.
const PROBES: usize = 48;
const CROWD: usize = 20_000;
/// The finest accuracy for which the near field is stored in single precision.
const SINGLE_PRECISION: f64 = 1e-6;

pub struct SplitPlan {
    pub far: Mesh,
    /// The near field; there is none if the box is so small that the grid takes every wave.
    pub near: Option<IsolatedPlan>,
    /// Whether the near field is stored in single precision.
    pub single: bool,
    pub price: Price,
}

impl SplitPlan {
    pub fn new(scene: &Scene, accuracy: f64, threads: usize) -> Result<Self> {
        let whole = Mesh::for_mobility(scene, accuracy)?;
        let precision = Precision::for_mobility(scene, accuracy);
        let layers = Arc::new(Layers::new(scene, precision));
        let single = accuracy >= SINGLE_PRECISION;
        let widest = 0.5 * whole.period[0].min(whole.period[1]);
        let windows: Vec<_> = (0..)
            .map_while(|i| precision.window(widest * (-f64::from(i) / RANGES_PER_OCTAVE).exp2()))
            .collect();
        let mut best: Option<Self> = None;
        for (&window, pairs) in windows.iter().zip(pairs_within(scene, widest, windows.len())) {
            let far = whole.smoothed(window, accuracy, true);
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
fn pairs_within(scene: &Scene, widest: f64, count: usize) -> Vec<f64> {
    let (mut found, beads) = (vec![0.0; count], scene.beads());
    let probes = (0..beads).step_by(beads.div_ceil(PROBES).max(1));
    let crowd = (0..beads).step_by(beads.div_ceil(CROWD).max(1));
    let share = 0.5 * (beads * beads) as f64 / (probes.len() * crowd.len()) as f64;
    for probe in probes.take_while(|_| count > 0) {
        for other in crowd.clone().filter(|&other| other != probe) {
            let (distance, _) = polar(scene.separation(scene.positions[probe], scene.positions[other]));
            if distance < widest {
                found[((RANGES_PER_OCTAVE * (widest / distance).log2()) as usize).min(count - 1)] += share;
            }
        }
    }
    let mut pairs = beads as f64;
    for found in found.iter_mut().rev() {
        pairs += *found;
        *found = pairs;
    }
    found
}
