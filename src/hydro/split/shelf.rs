//! The parts of a set-up that outlast a frame or a frequency.
//!
//! A part is taken from the shelf only where it would be rebuilt bit for bit.

use super::pairs::Tile;
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::constants::costs::{LARGEST_KEPT_TABLE_BYTES, MOST_KEPT_TABLES};
use crate::hydro::pair::{ShortPlan, ShortTable};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

/// The near field of one geometry, from one table.
struct KeptTiles {
    geometry: Arc<Geometry>,
    plan: ShortPlan,
    tiles: Arc<Vec<Tile>>,
}

#[derive(Default)]
struct Held {
    /// The one used last comes last.
    tables: Vec<Arc<ShortTable>>,
    tiles: Option<KeptTiles>,
}

#[derive(Default)]
pub struct Shelf(Mutex<Held>);

impl Shelf {
    fn held(&self) -> MutexGuard<'_, Held> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Frees all that depends on the positions.
    pub fn forget_pairs(&self) {
        self.held().tiles = None;
    }

    pub(super) fn table(
        &self,
        plan: &ShortPlan,
        build: impl FnOnce() -> Result<ShortTable>,
    ) -> Result<Arc<ShortTable>> {
        let known = self.held().tables.extract_if(.., |table| table.plan == *plan).next();
        let table = known.map_or_else(|| build().map(Arc::new), Ok)?;
        if plan.building_cost().bytes <= LARGEST_KEPT_TABLE_BYTES {
            let tables = &mut self.held().tables;
            tables.push(table.clone());
            tables.drain(..tables.len().saturating_sub(MOST_KEPT_TABLES));
        }
        Ok(table)
    }

    pub(super) fn tiles(
        &self,
        geometry: &Arc<Geometry>,
        plan: &ShortPlan,
        build: impl FnOnce() -> Result<Vec<Tile>>,
    ) -> Result<Arc<Vec<Tile>>> {
        // Stale tiles are freed before new ones are made.
        let known = self
            .held()
            .tiles
            .take()
            .filter(|kept| Arc::ptr_eq(&kept.geometry, geometry) && kept.plan == *plan);
        let tiles = known.map_or_else(|| build().map(Arc::new), |kept| Ok(kept.tiles))?;
        self.held().tiles =
            Some(KeptTiles { geometry: geometry.clone(), plan: plan.clone(), tiles: tiles.clone() });
        Ok(tiles)
    }
}
