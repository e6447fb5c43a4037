//! A random layer of equal exact spheres, which shield each other.
//!
//! A rough table of stuck spheres first finds the size and the coverages. Only then are the placements solved that the
//! answer needs: by `stuck.rs` for rigid spheres on the wall, and by `held.rs` for all others.

mod curve;
mod held;
mod particle;
mod placements;
mod stuck;
mod tables;

pub(super) use particle::constants;
pub(super) use tables::Tables;

use super::constants::{Constant, Role, Unknowns};
use super::findings::Findings;
use super::given_values;
use super::series::{Estimate, Law, Optimum, Series};
use crate::error::require;

use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{C64, Error, Fluid, Result};
use curve::nodes_up_to;
use held::{HeldLaw, RoughLaw, Spheres};
use particle::{COVERAGE, GAP, LEAST_GAP, Particle, RADIUS};

use stuck::{Layout, StuckLaw, StuckTable, log_size};

/// Spheres that move take five times as long each, so a layer of them is solved this many times as loosely as the domain asks.
const MOVING_LOOSENESS: f64 = 10.0;
/// A coverage from a rough fit is raised by this factor, so that the next table is likely to reach the true one.
const HEADROOM: f64 = 1.05;
/// A fit has settled when it ends this near to where the shielding was solved. Its error is about the square.
const SETTLED: f64 = 0.05;
/// The shielding is solved anew at most this many times.
const MOST_ROUNDS: usize = 10;

/// The spheres of an analysis at some frequencies.
struct Layer<'a> {
    spheres: Spheres<'a>,
    tones: Vec<(f64, Fluid)>,
    /// Whether a table of stuck spheres describes them.
    is_tabulated: bool,
}

impl<'a> Layer<'a> {
    fn new(constants: &[Constant], bath: &'a Bath, omega: &'a [f64]) -> Result<Self> {
        let tones =
            omega.iter().map(|&omega| Ok((omega, bath.fluid_at(omega)?))).collect::<Result<Vec<_>>>()?;
        let (middle, fluid) = tones[tones.len() / 2];
        let particle = Particle::new(constants, fluid, middle)?;
        let gap = &constants[GAP];
        let touches = gap.is_automatic() || gap.role == Role::Fixed && gap.value == 0.0;
        let is_newtonian = tones.iter().all(|(_, fluid)| fluid.viscosity().im == 0.0);
        let is_tabulated = !particle.is_moving && touches && is_newtonian;
        Ok(Self { spheres: Spheres { particle, bath, omega }, tones, is_tabulated })
    }

    fn stuck<'b>(&'b self, table: &'b StuckTable) -> StuckLaw<'b> {
        StuckLaw { table, tones: &self.tones }
    }

    /// The least and the greatest ln(R/δ) among the overtones.
    fn log_sizes(&self, radius: f64) -> [f64; 2] {
        let sizes = self.tones.iter().map(|&(omega, fluid)| log_size(radius, fluid, omega));
        [sizes.clone().fold(f64::MAX, f64::min), sizes.fold(f64::MIN, f64::max)]
    }

    fn nodes(&self, coverage: f64) -> Vec<f64> {
        nodes_up_to(coverage, self.spheres.particle.highest_coverage())
    }

    fn check_coverage(&self, name: impl std::fmt::Display, coverage: f64) -> Result<()> {
        let highest = self.spheres.particle.highest_coverage();
        require!(
            coverage <= highest,
            "{name} = {coverage}: a random layer of these spheres covers at most {highest}"
        );
        Ok(())
    }

    fn held(&self, tables: &Tables, values: &[f64], nodes: Vec<f64>) -> Result<HeldLaw<'_>> {
        let Spheres { particle, bath, .. } = &self.spheres;
        let looseness = if particle.is_moving { MOVING_LOOSENESS } else { 1.0 };
        let tolerance = (looseness * bath.settings.tolerance).min(held::LOOSE_TOLERANCE);
        HeldLaw::new(&self.spheres, values, nodes, tables.sampling(particle), tolerance)
    }

    fn warn_of_gap(&self, values: &[f64]) {
        if self.spheres.particle.is_moving && values[GAP] < LEAST_GAP * values[RADIUS] {
            warn(
                WarningKind::Gap,
                format_args!(
                    "spheres that move need a gap, so the model has {LEAST_GAP} radii in place of {:.2e} m",
                    values[GAP]
                ),
            );
        }
    }
}

fn unsettled() -> Error {
    Error::Inaccurate("the fit does not settle: it moves on each time that the layer is solved anew; fix some of the constants".into())
}

pub(super) fn fit(constants: &[Constant], tables: &mut Tables, series: &Series<'_>) -> Result<Findings> {
    let layer = Layer::new(constants, series.bath, &series.omega)?;
    if constants[COVERAGE].role == Role::Fixed {
        layer.check_coverage("coverage", constants[COVERAGE].value)?;
    }
    let unknowns =
        |radius: f64| Unknowns::new(constants, |index| layer.spheres.particle.coordinate(index, radius));
    let rough = tables.rough(series.bath)?;
    let mut start = unknowns(constants[RADIUS].value);
    let (findings, optimum) = if layer.is_tabulated {
        let optimum = series.search(&layer.stuck(&rough), &start, &[])?;
        refine_stuck(&layer, constants, tables, series, optimum)?
    } else {
        if constants[RADIUS].value.is_nan() {
            // The other constants' scales depend on the radius, which stuck spheres give roughly.
            start.shared.retain(|axis| axis.index <= COVERAGE);
            start = unknowns(series.search(&layer.stuck(&rough), &start, &[])?.best.unknowns.values[RADIUS]);
        }
        let law = RoughLaw { spheres: &layer.spheres, stuck: layer.stuck(&rough) };
        let optimum = series.search(&law, &start, &[])?;
        refine_held(&layer, constants, tables, series, optimum)?
    };
    layer.warn_of_gap(&optimum.best.unknowns.values);
    findings.warn(&optimum.best.unknowns);
    optimum.rivals.iter().for_each(|rival| findings.warn_of_rival(rival));
    Ok(findings)
}

/// Fits with fine tables until one holds its own answer.
fn refine_stuck(
    layer: &Layer<'_>,
    constants: &[Constant],
    tables: &mut Tables,
    series: &Series<'_>,
    mut optimum: Optimum,
) -> Result<(Findings, Optimum)> {
    for _ in 0..MOST_ROUNDS {
        let coverage = HEADROOM * optimum.best.largest(COVERAGE);
        let table = tables.fine(layer, optimum.best.unknowns.values[RADIUS], coverage)?;
        let law = layer.stuck(&table);
        optimum.best = series.descend(&law, &optimum.best.unknowns)?;
        let Layout { sizes, coverages, .. } = &table.layout;
        let [low, high] = layer.log_sizes(optimum.best.unknowns.values[RADIUS]);
        if sizes[0] <= low
            && high <= sizes[sizes.len() - 1]
            && reaches(coverages, optimum.best.largest(COVERAGE))
        {
            return Ok((series.conclude(&law, &optimum.best, constants, &particle::derived)?, optimum));
        }
    }
    Err(unsettled())
}

/// Whether the last of `nodes` is at `coverage` or above, but for rounding.
fn reaches(nodes: &[f64], coverage: f64) -> bool {
    coverage <= nodes[nodes.len() - 1] * (1.0 + 1e-9)
}

/// Fits with the shielding of one placement until that settles, and then with all of them.
fn refine_held(
    layer: &Layer<'_>,
    constants: &[Constant],
    tables: &Tables,
    series: &Series<'_>,
    mut optimum: Optimum,
) -> Result<(Findings, Optimum)> {
    let sampling = tables.sampling(&layer.spheres.particle);
    let best = &mut optimum.best;
    for _ in 0..MOST_ROUNDS {
        let nodes = layer.nodes(HEADROOM * best.largest(COVERAGE));
        let sketch = HeldLaw::sketch(&layer.spheres, &best.unknowns, nodes, sampling)?;
        let has_settled = |law: &HeldLaw<'_>, best: &mut Estimate| -> Result<bool> {
            *best = series.descend(law, &best.unknowns)?;
            Ok(reaches(&law.nodes, best.largest(COVERAGE)) && law.distance(&best.unknowns.values)? < SETTLED)
        };
        if !has_settled(&sketch, best)? {
            continue;
        }
        // The other placements move the answer a little, but leave the slopes good.
        for _ in 0..2 {
            let law =
                layer.held(tables, &best.unknowns.values, sketch.nodes.clone())?.with_slopes_of(&sketch);
            if has_settled(&law, best)? {
                return Ok((series.conclude(&law, best, constants, &particle::derived)?, optimum));
            }
        }
    }
    Err(unsettled())
}

pub(super) fn simulate(
    constants: &[Constant],
    tables: &mut Tables,
    bath: &Bath,
    omega: &[f64],
    coverages: &[f64],
) -> Result<Vec<C64>> {
    let layer = Layer::new(constants, bath, omega)?;
    let given = given_values(constants, Some(COVERAGE))?;
    for (i, &coverage) in coverages.iter().enumerate() {
        layer.check_coverage(format_args!("amounts[{i}]"), coverage)?;
    }
    layer.warn_of_gap(&given);
    let highest = coverages.iter().copied().fold(0.0, f64::max);
    let sweep = |law: &dyn Law| {
        let curve = law.at(&given)?;
        let mut values = given.clone();
        let mut impedances = vec![C64::default(); coverages.len() * omega.len()];
        for (&coverage, out) in coverages.iter().zip(impedances.chunks_mut(omega.len())) {
            values[COVERAGE] = coverage;
            curve.impedances(&values, out);
        }
        Ok(impedances)
    };
    if layer.is_tabulated {
        sweep(&layer.stuck(&*tables.fine(&layer, given[RADIUS], highest)?))
    } else {
        sweep(&layer.held(tables, &given, layer.nodes(highest))?)
    }
}
