//! The distinct kernels along z. Beads of one height and radius share all work but the last sum.

use super::Precision;
use crate::C64;
use crate::hydro::profile::Profile;
use crate::hydro::{Cost, Scene};

#[derive(Clone)]
pub struct Layers {
    pub(super) wall: bool,
    pub(super) alpha: C64,
    pub(super) precision: Precision,
    /// By width, and then by height.
    pub(super) profiles: Vec<Profile>,
    /// Each bead's layer.
    pub(super) of: Vec<usize>,
}

impl Layers {
    /// Those of Gaussian beads at the scene's positions.
    pub fn new(scene: &Scene, precision: Precision) -> Self {
        let place = |bead: usize| (scene.sigmas[bead], scene.positions[bead][2]);
        let mut order: Vec<(f64, f64, usize)> =
            (0..scene.beads()).map(|bead| (place(bead).0, place(bead).1, bead)).collect();
        order.sort_unstable_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (mut profiles, mut of) = (Vec::new(), vec![0; scene.beads()]);
        for same in order.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            same.iter().for_each(|&(.., bead)| of[bead] = profiles.len());
            profiles.push(Profile::gaussian(same[0].1, same[0].0, scene.wall));
        }
        Self { wall: scene.wall, alpha: scene.alpha, precision, profiles, of }
    }

    /// The layers of each radius.
    pub(super) fn classes(&self) -> impl Iterator<Item = &[Profile]> {
        self.profiles.chunk_by(|a, b| a.width == b.width)
    }

    /// The longest vertical distance, by way of the wall, among the layers and any further `heights`.
    pub(super) fn depth(&self, heights: &[f64]) -> f64 {
        let ends =
            self.profiles.iter().flat_map(|profile| profile.support(3.0)).chain(heights.iter().copied());
        let (low, high) =
            ends.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), z| (low.min(z), high.max(z)));
        if self.wall { 2.0 * high } else { high - low }
    }

    /// About how long it takes to average the Green's functions over the layers of `pairs` pairs, in
    /// nanoseconds, and the bytes of the layers' own moments. There are `rules` sets of `nodes` wave numbers.
    pub(super) fn averaging_cost(&self, nodes: f64, rules: f64, pairs: f64) -> Cost {
        let layers = self.profiles.len() as f64;
        // A pair of layers is averaged once for each rule that its beads need.
        let averages = pairs.min(0.5 * layers * (layers + 1.0) * rules) + layers * rules;
        Cost {
            time: averaging_time(&self.precision, nodes, averages, rules),
            bytes: rules * nodes * (40.0 * layers + 4e3),
        }
    }
}

/// The same time, for a number of `averages`.
pub(super) fn averaging_time(precision: &Precision, nodes: f64, averages: f64, rules: f64) -> f64 {
    precision.digits * (averages * (300.0 + 5.0 * nodes) + 350.0 * nodes * rules)
}
