//! The parts of a set-up that outlast a frame or a frequency.
//!
//! A part is taken from the shelf only where it would be rebuilt bit for bit.

use super::pairs::Tile;
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::cuda::Workshop;
use crate::hydro::pair::{ShortPlan, ShortTable};
use crate::numerics::{Recent, Report};
use std::sync::Arc;

#[derive(Default)]
pub struct Shelf {
    tables: Recent<ShortPlan, ShortTable>,
    /// The near field of one geometry, from one table.
    pub(super) tiles: Recent<(ShortPlan, Arc<Geometry>), Vec<Tile>>,
    /// The same things on a GPU.
    pub workshop: Workshop,
}

impl Shelf {
    /// Frees all that depends on the positions.
    pub fn forget_pairs(&self) {
        self.tiles.clear();
        self.workshop.forget_pairs();
    }

    pub(in crate::hydro) fn table(
        &self,
        plan: &ShortPlan,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Arc<ShortTable>> {
        let build = || ShortTable::new(plan, threads, report).map(Arc::new);
        self.tables.get(plan.clone(), plan.most_kept(), build)
    }
}
