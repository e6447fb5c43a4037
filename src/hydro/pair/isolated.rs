//! The blocks between beads with no periodic images: integrated one by one, or looked up if they are many.

use super::Layers;
use super::Radial;
use super::green::Spectrum;
use super::hankel::{Averages, Hankel};
use super::layout::Layout;
use super::table::Table;
use crate::Result;
use crate::hydro::window::Window;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, parallel};

/// The pairs that will be asked for.
#[derive(Clone, Copy, Debug)]
pub struct Demand {
    pub pairs: f64,
    /// The longest in-plane distance.
    pub range: f64,
    /// The long waves that are left to a lattice or a grid.
    pub taken: Option<Window>,
}

impl Demand {
    /// About how long the pairs take in nanoseconds, their memory, and the table if one is worth having.
    pub(super) fn best(&self, layers: &Layers) -> (f64, f64, Option<Layout>) {
        if self.pairs == 0.0 {
            return (0.0, 0.0, None);
        }
        let (nodes, levels) = Hankel::size(&layers.precision, self.range);
        let (averaging, bytes) = layers.averaging_cost(nodes, levels, self.pairs);
        let time = averaging + 12.0 * nodes * self.pairs;
        // Few pairs never repay a table, nor the search for one.
        match (self.pairs > 300.0).then(|| Layout::best(layers, self.taken, self.range, self.pairs)).flatten()
        {
            Some(layout) if layout.time < time => (layout.time, layout.bytes, Some(layout)),
            _ => (time, bytes, None),
        }
    }

    /// About how long the pairs take in nanoseconds, and their memory.
    pub fn cost(&self, layers: &Layers) -> (f64, f64) {
        let (time, bytes, _) = self.best(layers);
        (time, bytes + 64.0 * layers.of.len() as f64)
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
    pub fn new(layers: Layers, demand: Demand, threads: usize, report: Report<'_>) -> Result<Self> {
        let build = |layout: Layout| {
            Table::new(&layers, demand.taken, layout, parallel::worthwhile(threads, layout.time), report)
        };
        let table = demand.best(&layers).2.map(build).transpose()?;
        Ok(Self { hankel: Hankel::new(layers, demand.taken, &[]), table })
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
