//! A random layer of exact spheres, which shield each other.
//!
//! - `constants.rs` declares the model, `adsorbate.rs` builds its spheres, and `sizes.rs` spreads their sizes.
//! - `table.rs` holds layers of rigid spheres that are stuck or whose contact gives in one way, which `quick.rs` makes a
//!   law of. `solved.rs` corrects that law by direct solves of some `placements.rs`, where no table holds.
//! - `choice.rs` lists the models to try and ranks them. Each is fitted in `attempt.rs`, along the radius by
//!   `profile.rs`, and `comparison.rs` puts those together.

mod adsorbate;
mod attempt;
mod choice;
mod comparison;
mod constants;
mod curve;
mod hold;
mod placements;
mod profile;
mod quick;
mod reduced;
mod sizes;
mod solved;
mod spheres;
mod table;
#[cfg(test)]
mod tabulate;

use super::crystal::{Experiment, OnCrystal};
use super::series::{Law, Series};
use crate::error::require;
use crate::measure::fit::{Constants, Findings, Key};
use crate::{C64, Result};
use adsorbate::Adsorbate;
use comparison::{Comparison, adopt_interval};
use constants::Keys;
use placements::Sampling;
use quick::QuickLaw;
use solved::SolvedLaw;
use spheres::Spheres;

/// Six placements at each coverage leave about 0.5% in the dissipation, which is as much as the small box does.
const USUAL_PLACEMENTS: usize = 6;
/// One placement has no scatter, and more than 64 gain nothing.
const PLACEMENTS: std::ops::RangeInclusive<usize> = 2..=64;
/// The spheres in a box that is solved. Those that move take five times as long each.
const STUCK_SPHERES: usize = 32;
const MOVING_SPHERES: usize = 16;
/// At each overtone, the tables are good to about these shares of Δf/n and of ΔD, however good the instrument is.
const TABLE_ERRORS: [f64; 2] = [0.002, 0.01];

/// What holds if no constant of the contact is set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum UnsetContact {
    Stuck,
    Chosen,
}

#[derive(Clone, Debug)]
pub(super) struct Layer {
    keys: Keys,
    unset_contact: UnsetContact,
    /// The user's number of placements and their seed, with which every layer is solved.
    sampling: Option<(usize, u64)>,
}

pub(super) fn check_placements(placements: usize) -> Result<()> {
    require!(
        PLACEMENTS.contains(&placements),
        "placements = {placements}: must lie between {} and {}",
        PLACEMENTS.start(),
        PLACEMENTS.end()
    );
    Ok(())
}

impl Layer {
    pub fn declare(constants: &mut Constants, unset_contact: UnsetContact) -> Self {
        Self { keys: Keys::declare(constants), unset_contact, sampling: None }
    }

    pub fn set_sampling(&mut self, placements: usize, seed: u64) -> Result<()> {
        check_placements(placements)?;
        self.sampling = Some((placements, seed));
        Ok(())
    }

    fn sampling(&self, adsorbate: &Adsorbate<'_>) -> Sampling {
        let (placements, seed) = self.sampling.unwrap_or((USUAL_PLACEMENTS, 0));
        let spheres = if adsorbate.is_moving { MOVING_SPHERES } else { STUCK_SPHERES };
        Sampling { placements, seed, spheres, spacing: adsorbate.spacing() }
    }

    /// The constants of each model to try. Only the tables are quick enough to choose among several.
    fn models(&self, experiment: Experiment<'_>) -> Result<Vec<Constants>> {
        let (keys, constants) = (&self.keys, experiment.constants);
        let is_set = |key: Key| !constants[key].is_automatic();
        if self.unset_contact == UnsetContact::Chosen && !keys.compliances.iter().any(|&(key, _)| is_set(key))
        {
            let models = choice::models(keys, constants);
            if !is_set(keys.gap)
                && Spheres::new(keys, Experiment { constants: &models[0], ..experiment })?.is_tabulated
            {
                return Ok(models);
            }
        }
        Ok(vec![constants.clone()])
    }
}

impl OnCrystal for Layer {
    fn amount(&self) -> Key {
        self.keys.coverage
    }

    fn fit(&self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings> {
        let (keys, stages, models) = (&self.keys, series.in_stages(TABLE_ERRORS), self.models(experiment)?);
        let spheres =
            models.iter().map(|constants| Spheres::new(keys, Experiment { constants, ..experiment }));
        let spheres = spheres.collect::<Result<Vec<_>>>()?;
        let laws: Vec<QuickLaw<'_>> = spheres.iter().map(QuickLaw::new).collect();
        series.check(&series.unknowns(&models[0], &spheres[0].adsorbate.axes(None)))?;

        let Comparison { chosen, choice, interval, .. } = Comparison::new(&laws, &models, &stages)?;
        let (sampling, liquid) = (self.sampling(&chosen.law.spheres.adsorbate), experiment.domain.fluid());
        let mut findings = chosen.conclude(series, sampling, self.sampling.is_some())?;
        findings.choice = Some(choice);
        findings.hold_steady(&[keys.median_radius], &[]);
        findings[keys.extrapolated_height]
            .replace(stages.extrapolated_height(liquid.density()).unwrap_or([f64::NAN; 2]));
        interval.into_iter().for_each(|interval| adopt_interval(&mut findings[keys.radius], interval));
        Ok(findings)
    }

    fn simulate(&self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>> {
        let (coverage, spheres) = (self.keys.coverage, Spheres::new(&self.keys, experiment)?);
        let (values, quick) = (experiment.constants.for_simulation(Some(coverage))?, QuickLaw::new(&spheres));
        for (i, &amount) in amounts.iter().enumerate() {
            spheres.check_coverage(format_args!("amounts[{i}]"), amount)?;
        }
        spheres.warn_of_gap(&values);
        if self.sampling.is_none() && quick.holds(&values) {
            return quick.sweep(&values, coverage, amounts);
        }
        let nodes = spheres.nodes(amounts.iter().copied().fold(0.0, f64::max));
        SolvedLaw::new(&quick, &values, &nodes, self.sampling(&spheres.adsorbate))?
            .sweep(&values, coverage, amounts)
    }
}
