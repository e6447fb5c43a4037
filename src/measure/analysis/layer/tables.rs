//! Which tables of stuck spheres a fit needs, and those that it has made before.

use super::adsorbate::{Adsorbate, HIGHEST_COVERAGE};
use super::placements::Sampling;
use super::spheres::Spheres;
use super::stuck::{Nodes, StuckTable};
use crate::Result;
use crate::error::require;
use crate::numerics::lagrange::lobatto_nodes;
use crate::solve::Bath;
use std::sync::Arc;

/// Six placements at each coverage leave about 0.5% in the dissipation, which is as much as the small box does.
const USUAL_PLACEMENTS: usize = 6;
/// One placement has no scatter, and more than 64 gain nothing.
const PLACEMENTS: std::ops::RangeInclusive<usize> = 2..=64;
/// The spheres in a box. Those that move take five times as long each.
const STUCK_SPHERES: usize = 32;
const MOVING_SPHERES: usize = 16;
/// The rough table spans these R/δ in this many nodes, and is extended by straight lines.
const ROUGH_SIZES: [f64; 2] = [0.03, 12.0];
const ROUGH_NODES: usize = 8;
/// It has this many coverages, and is solved to this tolerance.
const ROUGH_COVERAGES: usize = 5;
const ROUGH_TOLERANCE: f64 = 1e-3;
/// A fine table holds radii within this many e-foldings of its own, which is a multiple of the next.
const RADIUS_MARGIN: f64 = 0.2;
const RADIUS_STEP: f64 = 0.1;
/// It has three nodes, and one more for each such span of ln(R/δ). That interpolates to about 1e-4.
const SPAN_PER_NODE: f64 = 0.8;
/// Tables that are kept for later fits. Each is a few kilobytes.
const KEPT_TABLES: usize = 16;

pub(crate) fn check_placements(placements: usize) -> Result<()> {
    require!(
        PLACEMENTS.contains(&placements),
        "placements = {placements}: must lie between {} and {}",
        PLACEMENTS.start(),
        PLACEMENTS.end()
    );
    Ok(())
}

/// How layers are sampled, and the tables of stuck spheres made so far. Those depend on their nodes alone.
#[derive(Clone, Debug)]
pub(super) struct Tables {
    placements: usize,
    seed: u64,
    kept: Vec<Arc<StuckTable>>,
}

impl Default for Tables {
    fn default() -> Self {
        Self { placements: USUAL_PLACEMENTS, seed: 0, kept: Vec::new() }
    }
}

impl Tables {
    pub fn set_sampling(&mut self, placements: usize, seed: u64) -> Result<()> {
        check_placements(placements)?;
        (self.placements, self.seed) = (placements, seed);
        Ok(())
    }

    pub fn sampling(&self, adsorbate: &Adsorbate<'_>) -> Sampling {
        let spheres = if adsorbate.is_moving { MOVING_SPHERES } else { STUCK_SPHERES };
        Sampling { placements: self.placements, seed: self.seed, spheres, spacing: adsorbate.spacing() }
    }

    fn table(&mut self, nodes: Nodes, bath: &Bath) -> Result<Arc<StuckTable>> {
        let table = match self.kept.iter().position(|table| table.nodes == nodes) {
            Some(place) => self.kept.remove(place),
            None => Arc::new(StuckTable::new(nodes, bath)?),
        };
        self.kept.insert(0, table.clone());
        self.kept.truncate(KEPT_TABLES);
        Ok(table)
    }

    pub fn rough(&mut self, bath: &Bath) -> Result<Arc<StuckTable>> {
        let nodes = Nodes {
            sizes: lobatto_nodes(ROUGH_SIZES[0].ln(), ROUGH_SIZES[1].ln(), ROUGH_NODES),
            coverages: lobatto_nodes(0.0, HIGHEST_COVERAGE, ROUGH_COVERAGES),
            sampling: Sampling { placements: 1, seed: 0, spheres: MOVING_SPHERES, spacing: 0.0 },
            tolerance: ROUGH_TOLERANCE,
        };
        self.table(nodes, bath)
    }

    pub fn fine(&mut self, spheres: &Spheres<'_>, radius: f64, coverage: f64) -> Result<Arc<StuckTable>> {
        let centre = (RADIUS_STEP * (radius.ln() / RADIUS_STEP).round()).exp();
        let [low, high] = spheres.log_sizes(centre);
        let span = high - low + 2.0 * RADIUS_MARGIN;
        let nodes = Nodes {
            sizes: lobatto_nodes(
                low - RADIUS_MARGIN,
                high + RADIUS_MARGIN,
                3 + (span / SPAN_PER_NODE).round() as usize,
            ),
            coverages: spheres.nodes(coverage),
            sampling: self.sampling(&spheres.adsorbate),
            tolerance: spheres.bath.settings.tolerance,
        };
        self.table(nodes, spheres.bath)
    }
}
