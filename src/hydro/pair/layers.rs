//! The distinct kernels along z. Beads of one height and radius share all work but the last sum.

use super::Precision;
use crate::C64;
use crate::hydro::constants::{costs, margins};
use crate::hydro::profile::Profile;
use crate::hydro::{Cost, Scene};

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
        let profile =
            |bead: usize| Profile::gaussian(scene.positions[bead][2], scene.sigmas[bead], scene.wall);
        let mut order: Vec<(Profile, usize)> = (0..scene.beads()).map(|bead| (profile(bead), bead)).collect();
        order.sort_unstable_by(|(a, _), (b, _)| {
            a.width.total_cmp(&b.width).then(a.height.total_cmp(&b.height))
        });
        let mut profiles = Vec::new();
        let mut of = vec![0; scene.beads()];
        for (profile, bead) in order {
            if profiles.last() != Some(&profile) {
                profiles.push(profile);
            }
            of[bead] = profiles.len() - 1;
        }
        Self { wall: scene.wall, alpha: scene.alpha, precision, profiles, of }
    }

    /// The layers of each radius.
    pub(super) fn classes(&self) -> impl Iterator<Item = &[Profile]> {
        self.profiles.chunk_by(|a, b| a.width == b.width)
    }

    /// The longest vertical distance, by way of the wall, among the layers and any further `heights`.
    pub(super) fn depth(&self, heights: &[f64]) -> f64 {
        let ends = self
            .profiles
            .iter()
            .flat_map(|profile| profile.support(margins::DEPTH_REACH))
            .chain(heights.iter().copied());
        let (low, high) =
            ends.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), z| (low.min(z), high.max(z)));
        if self.wall { 2.0 * high } else { high - low }
    }

    /// The cost of averaging the Green's functions over the layers of `pairs` pairs, for `rules` sets of
    /// `nodes` wave numbers.
    pub(super) fn averaging_cost(&self, nodes: f64, rules: f64, pairs: f64) -> Cost {
        let layers = self.profiles.len() as f64;
        // A pair of layers is averaged once for each rule that its beads need, and so is each layer alone.
        let averages = pairs.min(0.5 * layers * (layers + 1.0) * rules) + layers * rules;
        Cost {
            time: averaging_time(&self.precision, nodes, averages, rules),
            bytes: rules * nodes * (costs::MOMENT_BYTES * layers + costs::LAPLACE_BYTES),
        }
    }
}

/// The time of a number of `averages`, and of the Laplace weights that they share.
pub(super) fn averaging_time(precision: &Precision, nodes: f64, averages: f64, rules: f64) -> f64 {
    let each = costs::CORRELATION_TIME + costs::MOMENT_TIME * nodes;
    precision.log_accuracy * (averages * each + costs::LAPLACE_TIME * nodes * rules)
}
