//! One model of a layer, from a first search to its findings.

use super::choice::Score;
use super::hold::Give;
use super::placements::Sampling;
use super::profile::Profile;
use super::quick::QuickLaw;
use super::solved::SolvedLaw;
use crate::measure::analysis::series::{Law, Optimum, RunFit, Series};
use crate::measure::fit::{Constants, Findings, Role};
use crate::{Error, Result};

/// A coverage from a rough fit is raised by this factor, so that the next nodes are likely to reach the true one.
const HEADROOM: f64 = 1.05;
/// A fit has settled when it ends this near to where the layer was solved. Its error is about the square.
const SETTLED: f64 = 0.05;
/// The layer is solved anew at most this many times.
const MOST_ROUNDS: usize = 10;
/// All the placements move the answer a little from that of one, so they get this many tries before it is sketched anew.
const FULL_TRIES: usize = 2;
/// The share by which rounding may put a coverage past its bound.
const ROUNDING: f64 = 1e-9;

/// A model that has been fitted to a run's stages by its quick law.
pub(super) struct Attempt<'a> {
    pub law: &'a QuickLaw<'a>,
    pub constants: &'a Constants,
    stages: &'a Series<'a>,
    optimum: Optimum,
    /// Only a radius that is fitted has one, and only if the tables make that quick.
    pub profile: Option<Profile<'a>>,
}

impl<'a> Attempt<'a> {
    /// A profile goes as far as the radius `reach`.
    pub fn new(
        law: &'a QuickLaw<'a>,
        constants: &'a Constants,
        stages: &'a Series<'a>,
        reach: f64,
    ) -> Result<Self> {
        let (spheres, keys) = (law.spheres, law.spheres.adsorbate.keys);
        if constants[keys.coverage].role == Role::Fixed {
            spheres.check_coverage("coverage", constants[keys.coverage].value)?;
        }
        let unknowns = |radius: Option<f64>| stages.unknowns(constants, &spheres.adsorbate.axes(radius));
        // The other constants' scales depend on the radius, which stuck spheres give roughly.
        let if_stuck = || -> Result<f64> {
            let mut start = unknowns(None);
            start.shared.retain(|axis| [keys.radius, keys.coverage].contains(&axis.key));
            Ok(stages.search(&QuickLaw::as_if_stuck(spheres), &start, &[])?.best.unknowns.values[keys.radius])
        };
        let (optimum, profile) = if spheres.is_tabulated && constants[keys.radius].is_fitted() {
            let profile = Profile::new(law, stages, constants, reach)?;
            (Optimum { best: profile.best(), rivals: Vec::new() }, Some(profile))
        } else {
            let radius = constants[keys.radius].given().map_or_else(if_stuck, Ok)?;
            (stages.search(law, &unknowns(Some(radius)), &[])?, None)
        };
        Ok(Self { law, constants, stages, optimum, profile })
    }

    pub fn radius(&self) -> f64 {
        self.optimum.best.unknowns.values[self.law.spheres.adsorbate.keys.radius]
    }

    fn name(&self) -> String {
        let adsorbate = self.law.spheres.adsorbate;
        let contact = match adsorbate.give {
            Some(Give::Bending) => "bending",
            Some(Give::Sliding) => "sliding",
            None if adsorbate.is_moving => "compliant",
            None => "stuck",
        };
        if self.constants[adsorbate.keys.spread].is_absent() {
            contact.into()
        } else {
            format!("{contact} with a spread")
        }
    }

    pub fn score(&self) -> Result<Score> {
        let best = &self.optimum.best;
        let (name, unknowns) = (self.name(), best.unknowns.shared.len());
        Ok(Score { name, unknowns, goodness: self.stages.goodness(self.law, best)? })
    }

    /// The findings for the whole `series`. The layer is solved if the tables do not hold it, or if `must_solve`.
    pub fn conclude(self, series: &Series<'_>, sampling: Sampling, must_solve: bool) -> Result<Findings> {
        let Self { law: quick, constants, stages, mut optimum, .. } = self;
        // With the noise alone, each reading says something.
        let fitted = if series.has_lasting_errors() { stages } else { series };
        let conclude = |law: &dyn Law, optimum: &Optimum| {
            quick.spheres.warn_of_gap(&optimum.best.unknowns.values);
            if series.has_lasting_errors() {
                series.conclude_from(stages, law, optimum, constants)
            } else {
                series.conclude(law, optimum, constants)
            }
        };
        if !series.has_lasting_errors() {
            optimum.best = series.descend(quick, &optimum.best.unknowns)?;
        }
        if !must_solve && quick.holds(&optimum.best.unknowns.values) {
            return conclude(quick, &optimum);
        }
        let law = settle(quick, fitted, &mut optimum.best, sampling)?;
        conclude(&law, &optimum)
    }
}

/// Solves the layer where the `best` fit lies, and fits again, until that no longer moves it.
fn settle<'a>(
    quick: &'a QuickLaw<'a>,
    series: &Series<'_>,
    best: &mut RunFit,
    sampling: Sampling,
) -> Result<SolvedLaw<'a>> {
    let coverage = |estimate: &RunFit| estimate.largest(quick.spheres.adsorbate.keys.coverage);
    let has_settled = |law: &SolvedLaw<'_>, best: &mut RunFit| -> Result<bool> {
        *best = series.descend(law, &best.unknowns)?;
        let is_reached = coverage(best) <= law.nodes[law.nodes.len() - 1] * (1.0 + ROUNDING);
        Ok(is_reached && law.distance(&best.unknowns.values)? < SETTLED)
    };
    for _ in 0..MOST_ROUNDS {
        let nodes = quick.spheres.nodes(HEADROOM * coverage(best));
        // A rough law is first corrected by one placement, which also gives the slopes.
        let is_rough = !quick.spheres.is_tabulated;
        let sketch =
            is_rough.then(|| SolvedLaw::sketch(quick, &best.unknowns, &nodes, sampling)).transpose()?;
        if let Some(sketch) = &sketch
            && !has_settled(sketch, best)?
        {
            continue;
        }
        for _ in 0..if is_rough { FULL_TRIES } else { 1 } {
            let law = SolvedLaw::new(quick, &best.unknowns.values, &nodes, sampling)?;
            let law = sketch.iter().fold(law, SolvedLaw::with_slopes_of);
            if has_settled(&law, best)? {
                return Ok(law);
            }
        }
    }
    Err(Error::Inaccurate(
        "the fit does not settle: it moves on each time that the layer is solved anew; fix some of the constants".into(),
    ))
}
