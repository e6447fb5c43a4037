//! The blocks between beads with no periodic images: integrated one by one, or looked up if they are many.

use super::Layers;
use super::Radial;
use super::green::Spectrum;
use super::hankel::{Averages, Hankel};
use super::layout::TableNodes;
use super::table::Table;
use crate::Result;
use crate::hydro::Cost;
use crate::hydro::window::Window;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, parallel};
use std::sync::Arc;

/// The pairs that will be asked for.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    pub pairs: f64,
    /// The longest in-plane distance.
    pub range: f64,
    /// The long waves that are left to a lattice or a grid.
    pub taken: Option<Window>,
}

/// The faster way to meet a [`Demand`].
pub struct IsolatedPlan {
    pub(super) layers: Arc<Layers>,
    pub demand: Demand,
    /// The table, if one is worth having.
    table: Option<TableNodes>,
    pub cost: Cost,
}

impl IsolatedPlan {
    pub fn new(layers: Arc<Layers>, demand: Demand) -> Self {
        let Demand { pairs, range, taken } = demand;
        let mut cost = Cost::ZERO;
        if pairs > 0.0 {
            let (nodes, levels) = Hankel::size(&layers.precision, range);
            cost = layers.averaging_cost(nodes, levels, pairs);
            cost.time += 12.0 * nodes * pairs;
        }
        // Few pairs never repay a table, nor the search for one.
        let table = (pairs > 300.0).then(|| TableNodes::best(&layers, taken, range, pairs)).flatten();
        let table = table.filter(|table| table.time < cost.time);
        if let Some(table) = table {
            cost = Cost { time: table.time, bytes: table.bytes };
        }
        cost.bytes += 64.0 * layers.of.len() as f64;
        Self { layers, demand, table, cost }
    }
}

pub struct Isolated {
    pub(super) hankel: Hankel,
    table: Option<Table>,
}

/// What consecutive pairs of the same two layers share.
#[derive(Default)]
pub struct Cache {
    layers: [usize; 2],
    averages: Averages<1>,
}

impl Isolated {
    pub fn new(plan: &IsolatedPlan, threads: usize, report: Report<'_>) -> Result<Self> {
        let IsolatedPlan { layers, demand, .. } = plan;
        let build = |layout: TableNodes| {
            Table::new(layers, demand.taken, layout, parallel::worthwhile(threads, layout.time), report)
        };
        let table = plan.table.map(build).transpose()?;
        Ok(Self { hankel: Hankel::new(layers.clone(), demand.taken, &[]), table })
    }

    /// Pairs are fastest in the order of their beads' keys.
    pub fn key(&self, bead: usize) -> usize {
        let layer = self.hankel.layers.of[bead];
        self.table.as_ref().map_or(layer, |table| table.key(layer))
    }

    /// The velocity of the bead `target` for a force on `source`.
    pub fn between(&self, target: usize, source: usize, distance: f64, cache: &mut Cache) -> Radial {
        let [target, source] = [target, source].map(|bead| self.hankel.layers.of[bead]);
        if let Some(table) = &self.table {
            return table.at(target, source, distance);
        }
        if std::mem::replace(&mut cache.layers, [target, source]) != [target, source] {
            cache.averages.clear();
        }
        let average = |spectrum: &Spectrum| self.hankel.average(spectrum, target, source);
        vectorised(
            #[inline(always)]
            || self.hankel.sum(distance, &mut cache.averages, |spectrum| [average(spectrum)])[0],
        )
    }
}
