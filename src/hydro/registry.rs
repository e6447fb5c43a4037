//! The list of engines, and the questions that are put to all of them.

use super::contract::{Engine, Planner};
use super::{Geometry, grid, pair, split};
use crate::model::Cell;
use crate::{Error, Result};

/// Every engine, in the order in which they are priced. The first wins a tie.
pub(super) static ENGINES: &[&dyn Planner] = &[&pair::PairPlanner, &grid::GridPlanner, &split::SplitPlanner];

impl Engine {
    pub(crate) fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }

    /// `Auto` has none.
    pub(super) fn planner(self) -> Option<&'static dyn Planner> {
        ENGINES.iter().copied().find(|planner| planner.engine() == self)
    }

    /// Refuses, as the argument `engine`, one that can do nothing in `cell`.
    pub(crate) fn check_cell(self, cell: Cell) -> Result<()> {
        let Some(planner) = self.planner() else { return Ok(()) };
        planner.supports_cell(cell).map_err(|error| Error::Unsupported(format!("engine: {error}")))
    }

    /// The engines to price when this one is asked for. They may still refuse the geometry.
    pub(crate) fn candidates(self, geometry: &Geometry) -> Vec<&'static dyn Planner> {
        if let Some(planner) = self.planner() {
            return vec![planner];
        }
        if geometry.beads() == 0 && geometry.layout.elements() > 0 {
            // The engines differ only in how they treat beads.
            return ENGINES[..1].to_vec();
        }
        ENGINES.to_vec()
    }
}
