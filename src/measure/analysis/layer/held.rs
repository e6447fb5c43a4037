//! Any other spheres: held by a contact, soft, at a gap, or in a viscoelastic liquid.
//!
//! They have too many constants for a table. But ℓ(θ) = ℓ(0) S(θ), where the sphere alone is quick to solve at every
//! trial, and the shielding S changes slowly. So ln S is solved at one set of constants, with its slope along each
//! that is fitted, and is solved again wherever the fit ends until that no longer moves it. This is the space mapping
//! of Bandler and others (IEEE Trans. Microwave Theory Tech. 42, 2536, 1994).

use super::curve::{LayerCurve, STEP, mean_and_errors};
use super::placements::Sampling;
use super::spheres::Spheres;
use super::stuck::StuckLaw;
use crate::measure::analysis::series::{Curve, Law, Trial};
use crate::measure::fit::{Axis, Unknowns, Values};
use crate::{C64, Result};

/// The step along each axis by which the shielding's slope is found. It must stand out from a loose solve's error.
const SLOPE_STEP: f64 = 0.15;
/// A slope is followed for about this many e-foldings of its constant, and then levels off.
const SLOPE_REACH: f64 = 2.0;
/// The tolerance of the solves that give only slopes.
const LOOSE_TOLERANCE: f64 = 3e-3;
/// Spheres that move take five times as long each, so a layer of them is solved this many times as loosely as the domain asks.
const MOVING_LOOSENESS: f64 = 10.0;

/// ln S for each frequency and node, from ℓ for each node and frequency. Its phase runs on from node to node.
fn log_shielding(loads: &[Vec<C64>]) -> Vec<Vec<C64>> {
    let at = |k: usize| {
        let steps = loads
            .windows(2)
            .map(|pair| (pair[1][k] / pair[0][k]).ln())
            .map(|step| if step.is_finite() { step } else { C64::default() });
        let sums = steps.scan(C64::default(), |sum, step| {
            *sum += step;
            Some(*sum)
        });
        [C64::default()].into_iter().chain(sums).collect()
    };
    (0..loads[0].len()).map(at).collect()
}

/// For the first search, the shielding is taken from stuck spheres of the same size.
pub(super) struct RoughLaw<'a>(pub StuckLaw<'a>);

impl Law for RoughLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        let mut curve = self.0.curve(values);
        for ((logs, unshielded), lone) in
            curve.logs.iter_mut().zip(&mut curve.unshielded).zip(self.0.spheres.lone_logs(values)?)
        {
            let first = logs[0];
            logs.iter_mut().for_each(|log| *log += lone - first);
            *unshielded = C64::default();
        }
        Ok(Box::new(curve))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, self.0.spheres.bath.settings.threads())
    }
}

/// The shielding near one set of constants.
pub(super) struct HeldLaw<'a> {
    spheres: &'a Spheres<'a>,
    centre: Values,
    pub nodes: Vec<f64>,
    /// ln S for each frequency and node.
    logs: Vec<Vec<C64>>,
    /// The same per e-folding of each fitted constant.
    slopes: Vec<(Axis, Vec<Vec<C64>>)>,
    sampling_errors: Vec<(usize, Vec<C64>)>,
    tolerance: f64,
    sampling: Sampling,
}

impl<'a> HeldLaw<'a> {
    /// From the most typical placement at each node, with the slopes along the shared axes.
    pub fn sketch(
        spheres: &'a Spheres<'a>,
        centre: &Unknowns,
        nodes: Vec<f64>,
        sampling: Sampling,
    ) -> Result<Self> {
        let mut placements = sampling.at(&nodes, spheres.bath)?;
        placements.iter_mut().for_each(|own| own.truncate(1));
        let shielding = |values: &Values| {
            let loads = spheres.loads(&placements, values, LOOSE_TOLERANCE)?;
            Ok(log_shielding(&loads.into_iter().flatten().collect::<Vec<_>>()))
        };
        let logs = shielding(&centre.values)?;
        let slope = |&axis: &Axis| {
            let [low, high] = axis.coordinate.around(centre.values[axis.key], SLOPE_STEP);
            let reach = |value: f64| axis.coordinate.place(value) - axis.place(&centre.values);
            let side = if reach(high) > 0.5 * SLOPE_STEP { high } else { low };
            let mut slopes = shielding(&centre.values.with(axis.key, side))?;
            slopes
                .iter_mut()
                .flatten()
                .zip(logs.iter().flatten())
                .for_each(|(slope, log)| *slope = (*slope - log) / reach(side));
            Ok((axis, slopes))
        };
        let slopes = centre.shared.iter().map(slope).collect::<Result<_>>()?;
        Ok(Self {
            spheres,
            centre: centre.values.clone(),
            nodes,
            logs,
            slopes,
            sampling_errors: Vec::new(),
            tolerance: LOOSE_TOLERANCE,
            sampling,
        })
    }

    /// From all the placements at `values`, with no slopes.
    pub fn new(
        spheres: &'a Spheres<'a>,
        values: &Values,
        nodes: Vec<f64>,
        sampling: Sampling,
    ) -> Result<Self> {
        let looseness = if spheres.adsorbate.is_moving { MOVING_LOOSENESS } else { 1.0 };
        let tolerance = (looseness * spheres.bath.settings.tolerance).min(LOOSE_TOLERANCE);
        let placements = sampling.at(&nodes, spheres.bath)?;
        let mut means = Vec::new();
        let mut sampling_errors = Vec::new();
        for (node, loads) in spheres.loads(&placements, values, tolerance)?.iter().enumerate() {
            let (mean, errors) = mean_and_errors(loads);
            means.push(mean);
            sampling_errors.extend(errors.into_iter().map(|errors| (node, errors)));
        }
        Ok(Self {
            spheres,
            centre: values.clone(),
            nodes,
            logs: log_shielding(&means),
            slopes: Vec::new(),
            sampling_errors,
            tolerance,
            sampling,
        })
    }

    pub fn with_slopes_of(self, sketch: &Self) -> Self {
        Self { slopes: sketch.slopes.clone(), ..self }
    }

    /// What the slopes add to ln S at `values`, for each frequency and node.
    fn correction(&self, values: &Values) -> Vec<Vec<C64>> {
        let mut correction = vec![vec![C64::default(); self.nodes.len()]; self.logs.len()];
        for (axis, slopes) in &self.slopes {
            let distance = axis.place(values) - axis.place(&self.centre);
            let reach = SLOPE_REACH * (distance / SLOPE_REACH).tanh();
            correction
                .iter_mut()
                .flatten()
                .zip(slopes.iter().flatten())
                .for_each(|(sum, slope)| *sum += reach * slope);
        }
        correction
    }

    /// How far `values` are from where the shielding was solved: the largest change of ln S, or of the phase of ℓ(0).
    pub fn distance(&self, values: &Values) -> Result<f64> {
        let [here, there] = [&self.centre, values].map(|values| self.spheres.lone_logs(values));
        let turns = here?.into_iter().zip(there?).map(|(here, there)| (there - here).exp().arg().abs());
        Ok(self
            .correction(values)
            .iter()
            .flatten()
            .map(|change| change.norm())
            .chain(turns)
            .fold(0.0, f64::max))
    }
}

impl Law for HeldLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        let mut logs = self.correction(values);
        for ((logs, shielding), lone) in logs.iter_mut().zip(&self.logs).zip(self.spheres.lone_logs(values)?)
        {
            logs.iter_mut().zip(shielding).for_each(|(log, shielding)| *log += shielding + lone);
        }
        let keys = self.spheres.adsorbate.keys;
        Ok(Box::new(LayerCurve {
            keys,
            radius: values[keys.radius],
            nodes: self.nodes.clone(),
            unshielded: vec![C64::default(); logs.len()],
            logs,
            sampling_errors: self.sampling_errors.clone(),
            tolerance: self.tolerance,
            spheres: self.sampling.spheres,
        }))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, self.spheres.bath.settings.threads())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_phase_of_the_shielding_runs_on_past_a_half_turn() {
        let loads: Vec<Vec<C64>> =
            (0..4).map(|node| vec![3.0 * C64::new(-0.5, 1.5).scale(f64::from(node)).exp()]).collect();
        assert!((log_shielding(&loads)[0][3] - C64::new(-1.5, 4.5)).norm() < 1e-14);
    }
}
