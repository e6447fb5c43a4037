//! Chooses where to split, from the accuracy and how crowded the beads are.
//!
//! Doubling the near field's range quarters the grid, and at an even density quadruples the pairs.

use super::near;
use crate::hydro::grid::Plan;
use crate::hydro::pair::{Demand, Layers, Precision, polar};
use crate::hydro::{Cost, Scene};
use crate::{Error, Result};

/// Ranges tried for each halving.
const RANGES_PER_OCTAVE: f64 = 3.0;
/// Beads whose neighbours are counted, and the most beads among which they are sought.
const PROBES: usize = 48;
const CROWD: usize = 20_000;
/// The finest accuracy for which the near field is stored in single precision.
const SINGLE_PRECISION: f64 = 1e-6;

pub struct Split {
    pub far: Plan,
    pub(super) layers: Layers,
    /// The near field; there is none if the box is so small that the grid takes every wave.
    pub demand: Option<Demand>,
    pub(super) single: bool,
    pub cost: Cost,
}

impl Split {
    pub fn new(scene: &Scene, accuracy: f64, threads: usize) -> Result<Self> {
        let Some([lx, ly]) = scene.period.filter(|_| scene.peskin.is_none()) else {
            return Err(Error::Unsupported(
                "the split engine needs a periodic box and Gaussian beads".into(),
            ));
        };
        let (whole, precision) =
            (Plan::for_mobility(scene, accuracy)?, Precision::for_mobility(scene, accuracy));
        let (layers, single) = (Layers::new(scene, precision), accuracy >= SINGLE_PRECISION);
        let widest = 0.5 * lx.min(ly);
        let windows: Vec<_> = (0..)
            .map_while(|i| precision.window(widest * (-f64::from(i) / RANGES_PER_OCTAVE).exp2()))
            .collect();
        let total = |cost: &Cost| cost.setup + Cost::PRODUCTS * cost.product;
        let mut best: Option<(Plan, Demand, Cost)> = None;
        for (&window, pairs) in windows.iter().zip(pairs_within(scene, widest, windows.len())) {
            let far = whole.smoothed(window, accuracy, true);
            let mut cost = Cost::of_grid(&far, scene, threads);
            // The grid only grows from here.
            if best.as_ref().is_some_and(|best| total(&cost) > total(&best.2)) {
                break;
            }
            let demand = Demand { pairs, range: window.range, taken: Some(window) };
            let ((blocks, tables), stored) =
                (demand.cost(&layers), near::cost(scene, pairs, single, threads));
            cost.setup += blocks + stored.setup;
            cost.product += stored.product;
            cost.bytes += tables + stored.bytes;
            if best.as_ref().is_none_or(|best| total(&cost) < total(&best.2)) {
                best = Some((far, demand, cost));
            }
        }
        Ok(match best {
            Some((far, demand, cost)) => Self { far, layers, demand: Some(demand), single, cost },
            None => {
                Self { cost: Cost::of_grid(&whole, scene, threads), far: whole, layers, demand: None, single }
            }
        })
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
