//! The spheres of an analysis at the frequencies of a recording, and their loads.

use super::adsorbate::{Adsorbate, Keys, LEAST_GAP};
use super::curve::nodes_up_to;
use super::placements::{Placement, solve_all, unsolvable};
use crate::error::require;
use crate::measure::analysis::crystal::Experiment;
use crate::measure::fit::Values;
use crate::solve::Bath;
use crate::warning::{WarningKind, warn};
use crate::{C64, Fluid, Result};
use std::f64::consts::SQRT_2;

/// One angular frequency, with the liquid at it.
#[derive(Clone, Copy)]
pub(super) struct Tone {
    pub omega: f64,
    pub fluid: Fluid,
}

impl Tone {
    /// ln(R/δ).
    pub fn log_size(&self, radius: f64) -> f64 {
        (radius * self.fluid.alpha(self.omega).norm() / SQRT_2).ln()
    }
}

pub(super) struct Spheres<'a> {
    pub adsorbate: Adsorbate<'a>,
    pub bath: &'a Bath,
    pub tones: Vec<Tone>,
    /// Whether a table of stuck spheres describes them.
    pub is_tabulated: bool,
}

impl<'a> Spheres<'a> {
    pub fn new(keys: &'a Keys, Experiment { constants, bath, omega, .. }: Experiment<'a>) -> Result<Self> {
        let tone = |&omega: &f64| Ok(Tone { omega, fluid: bath.fluid_at(omega)? });
        let tones = omega.iter().map(tone).collect::<Result<Vec<_>>>()?;
        let middle = tones[tones.len() / 2];
        let adsorbate = Adsorbate::new(keys, constants, middle.fluid, middle.omega)?;
        let is_newtonian = tones.iter().all(|tone| tone.fluid.viscosity().im == 0.0);
        let is_tabulated = !adsorbate.is_moving && constants[keys.gap].is_absent() && is_newtonian;
        Ok(Self { adsorbate, bath, tones, is_tabulated })
    }

    /// The least and the greatest ln(R/δ) among the overtones.
    pub fn log_sizes(&self, radius: f64) -> [f64; 2] {
        let sizes = self.tones.iter().map(|tone| tone.log_size(radius));
        [sizes.clone().fold(f64::MAX, f64::min), sizes.fold(f64::MIN, f64::max)]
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
        placement.load(liquid, radius, tone.omega, |model, place| self.adsorbate.add(model, values, place))
    }

    /// The load per sphere ℓ, for each coverage, placement and frequency.
    pub fn loads(
        &self,
        placements: &[Vec<Placement>],
        values: &Values,
        tolerance: f64,
    ) -> Result<Vec<Vec<Vec<C64>>>> {
        let liquid = self.bath.with_tolerance(tolerance);
        solve_all(self.bath, placements, self.tones.len(), |placement, k| {
            self.load(&liquid, placement, values, &self.tones[k])
        })
    }

    /// ln ℓ of one sphere alone, at each frequency.
    pub fn lone_logs(&self, values: &Values) -> Result<Vec<C64>> {
        let log = |tone: &Tone| {
            let load = self.load(self.bath, &Placement::lone(), values, tone).map_err(unsolvable)?;
            // A sphere of the liquid itself has no load at all.
            Ok(if load == C64::default() { f64::MIN_POSITIVE.ln().into() } else { load.ln() })
        };
        self.tones.iter().map(log).collect()
    }
}
