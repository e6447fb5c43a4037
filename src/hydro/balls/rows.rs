//! Where the coupled elements have their rows in a vector of the scene's forces or velocities.

use super::fold::Fold;
use super::set::{Ball, BallSet};
use crate::C64;
use crate::hydro::Layout;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

pub struct BallRows {
    pub range: Range<usize>,
    /// The highest degree at which it has every order.
    pub coupled: usize,
    pub fold: Arc<Fold>,
}

impl BallRows {
    /// Its share of the scene's `forces` up to `degree`, with the rest folded in.
    pub fn folded(&self, degree: usize, forces: &[C64]) -> Vec<C64> {
        self.fold.folded(degree, &forces[self.range.clone()])
    }
}

pub struct SceneRows {
    pub balls: Vec<BallRows>,
    /// The first of the three rows of each bead that feels the liquid.
    pub beads: Vec<usize>,
}

impl SceneRows {
    pub fn new(set: &BallSet, layout: &Layout) -> Self {
        let mut folds = HashMap::new();
        let of_ball = |(element, &Ball { radius, degrees, .. }): (usize, &Ball)| {
            let new_fold = || Arc::new(Fold::new(set.alpha * radius, degrees));
            let fold = folds.entry((radius.to_bits(), degrees)).or_insert_with(new_fold).clone();
            BallRows { range: layout.range(element), coupled: degrees.coupled, fold }
        };
        Self {
            balls: (set.beads.len()..).zip(&set.balls).map(of_ball).collect(),
            beads: set.wet_beads().map(|(bead, _)| layout.range(bead).start).collect(),
        }
    }
}
