//! A random layer of equal exact spheres, which shield each other.
//!
//! A rough table of stuck spheres first finds the size and the coverages. Only then are the placements solved that the
//! answer needs: by `stuck.rs` for rigid spheres on the wall, and by `held.rs` for all others.

mod adsorbate;
mod curve;
mod held;
mod placements;
mod spheres;
mod stuck;
mod tables;

pub(super) use tables::check_placements;

use super::crystal::{Experiment, OnCrystal};
use super::series::{Law, Optimum, RunFit, Series};
use crate::measure::fit::{Constants, Findings, Key, Role, Unknowns};
use crate::{C64, Error, Result};
use adsorbate::Keys;
use held::{HeldLaw, RoughLaw};
use spheres::Spheres;
use stuck::{Nodes, StuckLaw};
use tables::Tables;

/// A coverage from a rough fit is raised by this factor, so that the next table is likely to reach the true one.
const HEADROOM: f64 = 1.05;
/// A fit has settled when it ends this near to where the shielding was solved. Its error is about the square.
const SETTLED: f64 = 0.05;
/// The shielding is solved anew at most this many times.
const MOST_ROUNDS: usize = 10;
/// All the placements move the answer a little from that of one, so they get this many tries before it is sketched anew.
const FULL_TRIES: usize = 2;
/// The share by which rounding may put a coverage past its bound.
const ROUNDING: f64 = 1e-9;

#[derive(Clone, Debug)]
pub(super) struct Layer {
    keys: Keys,
    tables: Tables,
}

impl Layer {
    pub fn declare(constants: &mut Constants) -> Self {
        Self { keys: Keys::declare(constants), tables: Tables::default() }
    }

    pub fn set_sampling(&mut self, placements: usize, seed: u64) -> Result<()> {
        self.tables.set_sampling(placements, seed)
    }
}

impl OnCrystal for Layer {
    fn amount(&self) -> Key {
        self.keys.coverage
    }

    fn fit(&mut self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings> {
        let (Self { keys, tables }, constants) = (self, experiment.constants);
        let spheres = &Spheres::new(keys, experiment)?;
        if constants[keys.coverage].role == Role::Fixed {
            spheres.check_coverage("coverage", constants[keys.coverage].value)?;
        }
        let unknowns = |radius: Option<f64>| Unknowns::new(constants, &spheres.adsorbate.axes(radius));
        let stuck = StuckLaw { table: &*tables.rough(experiment.bath)?, spheres };
        let mut start = unknowns(constants[keys.radius].given());
        let fit = Refinement { spheres, constants, series };
        if spheres.is_tabulated {
            return fit.with_fine_tables(tables, series.search(&stuck, &start, &[])?);
        }
        if constants[keys.radius].given().is_none() {
            // The other constants' scales depend on the radius, which stuck spheres give roughly.
            start.shared.retain(|axis| [keys.radius, keys.coverage].contains(&axis.key));
            start = unknowns(series.search(&stuck, &start, &[])?.best.unknowns.values.get(keys.radius));
        }
        fit.with_true_shielding(tables, series.search(&RoughLaw(stuck), &start, &[])?)
    }

    fn simulate(&mut self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>> {
        let Self { keys, tables } = self;
        let spheres = &Spheres::new(keys, experiment)?;
        let values = experiment.constants.for_simulation(Some(keys.coverage))?;
        for (i, &coverage) in amounts.iter().enumerate() {
            spheres.check_coverage(format_args!("amounts[{i}]"), coverage)?;
        }
        spheres.warn_of_gap(&values);
        let highest = amounts.iter().copied().fold(0.0, f64::max);
        if spheres.is_tabulated {
            let table = tables.fine(spheres, values[keys.radius], highest)?;
            StuckLaw { table: &table, spheres }.sweep(&values, keys.coverage, amounts)
        } else {
            let sampling = tables.sampling(&spheres.adsorbate);
            HeldLaw::new(spheres, &values, spheres.nodes(highest), sampling)?.sweep(
                &values,
                keys.coverage,
                amounts,
            )
        }
    }
}

/// The way from a rough optimum to the findings.
struct Refinement<'a> {
    spheres: &'a Spheres<'a>,
    constants: &'a Constants,
    series: &'a Series<'a>,
}

impl Refinement<'_> {
    fn coverage(&self, estimate: &RunFit) -> f64 {
        estimate.largest(self.spheres.adsorbate.keys.coverage)
    }

    /// Whether the last of the `coverages` is as high as any of an estimate.
    fn reaches(&self, coverages: &[f64], estimate: &RunFit) -> bool {
        self.coverage(estimate) <= coverages[coverages.len() - 1] * (1.0 + ROUNDING)
    }

    fn conclude(&self, law: &dyn Law, optimum: &Optimum) -> Result<Findings> {
        self.spheres.warn_of_gap(&optimum.best.unknowns.values);
        self.series.conclude(law, optimum, self.constants)
    }

    /// Fits with fine tables until one holds its own answer.
    fn with_fine_tables(&self, tables: &mut Tables, mut optimum: Optimum) -> Result<Findings> {
        let Self { spheres, series, .. } = *self;
        let radius = |estimate: &RunFit| estimate.unknowns.values[spheres.adsorbate.keys.radius];
        for _ in 0..MOST_ROUNDS {
            let table =
                tables.fine(spheres, radius(&optimum.best), HEADROOM * self.coverage(&optimum.best))?;
            let law = StuckLaw { table: &table, spheres };
            optimum.best = series.descend(&law, &optimum.best.unknowns)?;
            let Nodes { sizes, coverages, .. } = &table.nodes;
            let [low, high] = spheres.log_sizes(radius(&optimum.best));
            if sizes[0] <= low && high <= sizes[sizes.len() - 1] && self.reaches(coverages, &optimum.best) {
                return self.conclude(&law, &optimum);
            }
        }
        Err(unsettled())
    }

    /// Fits with the shielding of one placement until that settles, and then with all of them.
    fn with_true_shielding(&self, tables: &Tables, mut optimum: Optimum) -> Result<Findings> {
        let Self { spheres, series, .. } = *self;
        let sampling = tables.sampling(&spheres.adsorbate);
        let has_settled = |law: &HeldLaw<'_>, best: &mut RunFit| -> Result<bool> {
            *best = series.descend(law, &best.unknowns)?;
            Ok(self.reaches(&law.nodes, best) && law.distance(&best.unknowns.values)? < SETTLED)
        };
        for _ in 0..MOST_ROUNDS {
            let nodes = spheres.nodes(HEADROOM * self.coverage(&optimum.best));
            let sketch = HeldLaw::sketch(spheres, &optimum.best.unknowns, nodes, sampling)?;
            if !has_settled(&sketch, &mut optimum.best)? {
                continue;
            }
            for _ in 0..FULL_TRIES {
                let law =
                    HeldLaw::new(spheres, &optimum.best.unknowns.values, sketch.nodes.clone(), sampling)?;
                let law = law.with_slopes_of(&sketch);
                if has_settled(&law, &mut optimum.best)? {
                    return self.conclude(&law, &optimum);
                }
            }
        }
        Err(unsettled())
    }
}

fn unsettled() -> Error {
    Error::Inaccurate(
        "the fit does not settle: it moves on each time that the layer is solved anew; \
         fix some of the constants"
            .into(),
    )
}
