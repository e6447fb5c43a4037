//! The spheres of an analysis at the frequencies of a recording, and their loads by direct solves.

use super::adsorbate::{Adsorbate, LEAST_GAP};
use super::constants::Keys;
use super::curve::nodes_up_to;
use super::placements::{Placement, solve_all, unsolvable};
use crate::error::require;
use crate::measure::analysis::crystal::Experiment;
use crate::measure::fit::Values;
use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{C64, Fluid, Result};

/// This many sizes stand for a spread in a first search.
const ROUGH_CLASSES: usize = 4;

/// One angular frequency, with the liquid at it.
#[derive(Clone, Copy)]
pub(super) struct Tone {
    pub omega: f64,
    pub fluid: Fluid,
}

pub(super) struct Spheres<'a> {
    pub adsorbate: Adsorbate<'a>,
    pub bath: &'a Bath,
    pub tones: Vec<Tone>,
    /// Whether they are of a kind that the tables describe.
    pub is_tabulated: bool,
}

impl<'a> Spheres<'a> {
    pub fn new(keys: &'a Keys, Experiment { constants, bath, omega, .. }: Experiment<'a>) -> Result<Self> {
        let tone = |&omega: &f64| Ok(Tone { omega, fluid: bath.fluid_at(omega)? });
        let tones = omega.iter().map(tone).collect::<Result<Vec<_>>>()?;
        let middle = tones[tones.len() / 2];
        let adsorbate = Adsorbate::new(keys, constants, middle.fluid, middle.omega)?;
        let is_newtonian = tones.iter().all(|tone| tone.fluid.viscosity().im == 0.0);
        let gap = &constants[keys.gap];
        let is_plain = if adsorbate.is_moving {
            adsorbate.give.is_some() && gap.is_automatic()
        } else {
            gap.is_absent()
        };
        Ok(Self { adsorbate, bath, tones, is_tabulated: is_plain && is_newtonian })
    }

    /// The coverages at which to solve, so as to reach this one.
    pub fn nodes(&self, coverage: f64) -> Vec<f64> {
        nodes_up_to(coverage, self.adsorbate.highest_coverage())
    }

    pub fn check_coverage(&self, name: impl std::fmt::Display, coverage: f64) -> Result<()> {
        let highest = self.adsorbate.highest_coverage();
        require!(
            coverage <= highest,
            "{name} = {coverage}: a random layer of these spheres covers at most {highest}"
        );
        Ok(())
    }

    pub fn warn_of_gap(&self, values: &Values) {
        let Adsorbate { keys, is_moving, .. } = self.adsorbate;
        if let Some(gap) =
            values.get(keys.gap).filter(|&gap| is_moving && gap < LEAST_GAP * values[keys.radius])
        {
            warn(
                WarningKind::Gap,
                format_args!(
                    "spheres that move need a gap, so the model has {LEAST_GAP} radii in place of {gap:.2e} m"
                ),
            );
        }
    }

    fn load(&self, liquid: &Bath, placement: &Placement, values: &Values, tone: &Tone) -> Result<C64> {
        let radius = values[self.adsorbate.keys.radius];
        let solved = placement
            .solve(liquid, radius, tone.omega, |model, _, disc| self.adsorbate.add(model, values, disc));
        Ok(solved?.0)
    }

    /// The load per volume ℓ, for each coverage, placement and frequency. Spheres alone have the domain's tolerance.
    pub fn loads(
        &self,
        placements: &[Vec<Placement>],
        values: &Values,
        tolerance: f64,
    ) -> Result<Vec<Vec<Vec<C64>>>> {
        let loose = self.bath.with_tolerance(tolerance);
        solve_all(self.bath, placements, self.tones.len(), |placement, k| {
            self.load(if placement.is_lone() { self.bath } else { &loose }, placement, values, &self.tones[k])
        })
    }

    /// ln ℓ of spheres that are alone, at each frequency. With a spread, it is rough.
    pub fn lone_logs(&self, values: &Values) -> Result<Vec<C64>> {
        let alone = Placement::lone(self.adsorbate.keys.size_spread(values), ROUGH_CLASSES);
        let log = |tone: &Tone| {
            let load = self.load(self.bath, &alone, values, tone).map_err(unsolvable)?;
            // A sphere of the liquid itself has no load at all.
            Ok(if load == C64::default() { f64::MIN_POSITIVE.ln().into() } else { load.ln() })
        };
        self.tones.iter().map(log).collect()
    }
}
