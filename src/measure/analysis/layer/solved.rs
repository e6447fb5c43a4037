//! Spheres that no table holds: soft, at a gap, very large, in a viscoelastic liquid, or with the user's own sampling.
//!
//! A layer takes too long to solve at every trial. But its load over that of the [`QuickLaw`] changes slowly. So the
//! log of that ratio, the *correction*, is solved at one set of constants, and is solved again wherever the fit ends until
//! that no longer moves it. This is the space mapping of Bandler and others (IEEE Trans. Microwave Theory Tech. 42, 2536,
//! 1994). Where the quick law is only rough, the correction also gets a slope along each constant that is fitted.

use super::curve::{LayerCurve, STEP, continuous_logs, mean_and_errors};
use super::placements::{Placement, Sampling};
use super::quick::QuickLaw;
use crate::measure::analysis::series::{Curve, Law, Trial};
use crate::measure::fit::{Axis, Unknowns, Values};
use crate::{C64, Result};

/// The step along each axis by which the correction's slope is found. It must stand out from a loose solve's error.
const SLOPE_STEP: f64 = 0.15;
/// A slope is followed for about this many e-foldings of its constant, and then levels off.
const SLOPE_REACH: f64 = 2.0;
/// The tolerance of the solves that give only slopes.
const LOOSE_TOLERANCE: f64 = 3e-3;
/// Spheres that move take five times as long each, so a layer of them is solved this many times as loosely as the domain asks.
const MOVING_LOOSENESS: f64 = 10.0;
/// A correction changes by at most about this for each e-folding of the radius.
const PER_RADIUS: f64 = 0.25;

/// A number for each frequency and node.
type Corrections = Vec<Vec<C64>>;

/// The correction near one set of constants.
pub(super) struct SolvedLaw<'a> {
    quick: &'a QuickLaw<'a>,
    centre: Values,
    pub nodes: Vec<f64>,
    corrections: Corrections,
    /// The same per e-folding of some fitted constants.
    slopes: Vec<(Axis, Corrections)>,
    sampling_errors: Vec<(usize, Vec<C64>)>,
    tolerance: f64,
    sampling: Sampling,
}

impl<'a> SolvedLaw<'a> {
    /// From all the placements at `values`, with no slopes.
    pub fn new(quick: &'a QuickLaw<'a>, values: &Values, nodes: &[f64], sampling: Sampling) -> Result<Self> {
        let spheres = quick.spheres;
        let looseness = if spheres.adsorbate.is_moving { MOVING_LOOSENESS } else { 1.0 };
        let tolerance = (looseness * spheres.bath.settings.tolerance).min(LOOSE_TOLERANCE);
        let placements = sampling.at(nodes, spheres.adsorbate.keys.size_spread(values), spheres.bath)?;
        Self::of_placements(quick, values, nodes, sampling, &placements, tolerance)
    }

    /// From the most typical placement at each node, with the slopes along the shared axes.
    pub fn sketch(
        quick: &'a QuickLaw<'a>,
        centre: &Unknowns,
        nodes: &[f64],
        sampling: Sampling,
    ) -> Result<Self> {
        let (keys, bath) = (quick.spheres.adsorbate.keys, quick.spheres.bath);
        let mut placements = sampling.at(nodes, keys.size_spread(&centre.values), bath)?;
        placements.iter_mut().for_each(|own| own.truncate(1));
        let at = |values: &Values| {
            Self::of_placements(quick, values, nodes, sampling, &placements, LOOSE_TOLERANCE)
        };
        let sketch = at(&centre.values)?;
        let slope = |&axis: &Axis| {
            let [low, high] = axis.coordinate.around(centre.values[axis.key], SLOPE_STEP);
            let reach = |value: f64| axis.coordinate.place(value) - axis.place(&centre.values);
            let side = if reach(high) > 0.5 * SLOPE_STEP { high } else { low };
            let mut slopes = at(&centre.values.with(axis.key, side))?.corrections;
            for (slope, log) in slopes.iter_mut().flatten().zip(sketch.corrections.iter().flatten()) {
                // The two phases may differ by whole turns.
                *slope = (*slope - log).exp().ln() / reach(side);
            }
            Ok((axis, slopes))
        };
        // Another spread would need other placements, whose scatter would hide the slope.
        let own = quick.spheres.adsorbate.axes(None);
        let has_slope = |axis: &&Axis| {
            ![keys.spread, keys.coverage].contains(&axis.key) && own.iter().any(|own| own.key == axis.key)
        };
        let slopes = centre.shared.iter().filter(has_slope).map(slope).collect::<Result<_>>()?;
        Ok(Self { slopes, ..sketch })
    }

    fn of_placements(
        quick: &'a QuickLaw<'a>,
        values: &Values,
        nodes: &[f64],
        sampling: Sampling,
        placements: &[Vec<Placement>],
        tolerance: f64,
    ) -> Result<Self> {
        let base = quick.curve(values)?.resampled(nodes);
        let (mut means, mut sampling_errors) = (Vec::new(), Vec::new());
        for (node, mut loads) in quick.spheres.loads(placements, values, tolerance)?.into_iter().enumerate() {
            for (load, unshielded) in loads.iter_mut().flat_map(|own| own.iter_mut().zip(&base.unshielded)) {
                *load -= unshielded;
            }
            let (mean, errors) = mean_and_errors(&loads);
            means.push(mean);
            sampling_errors.extend(errors.into_iter().map(|errors| (node, errors)));
        }
        let of_tone = |(k, logs): (usize, &Vec<C64>)| {
            continuous_logs(means.iter().zip(logs).map(|(mean, log)| mean[k] / log.exp()))
        };
        Ok(Self {
            quick,
            centre: values.clone(),
            nodes: nodes.into(),
            corrections: base.logs.iter().enumerate().map(of_tone).collect(),
            slopes: Vec::new(),
            sampling_errors,
            tolerance,
            sampling,
        })
    }

    pub fn with_slopes_of(self, sketch: &Self) -> Self {
        Self { slopes: sketch.slopes.clone(), ..self }
    }

    /// What the slopes add to the correction at `values`.
    fn changes(&self, values: &Values) -> Corrections {
        let mut changes = vec![vec![C64::default(); self.nodes.len()]; self.corrections.len()];
        for (axis, slopes) in &self.slopes {
            let distance = axis.place(values) - axis.place(&self.centre);
            let reach = SLOPE_REACH * (distance / SLOPE_REACH).tanh();
            changes
                .iter_mut()
                .flatten()
                .zip(slopes.iter().flatten())
                .for_each(|(sum, slope)| *sum += reach * slope);
        }
        changes
    }

    /// How far `values` are from where the layer was solved: the largest change of the correction, or of the phase of
    /// a lone sphere's load.
    pub fn distance(&self, values: &Values) -> Result<f64> {
        let [here, there] = [self.quick.curve(&self.centre)?.logs, self.quick.curve(values)?.logs];
        let turns = here.iter().zip(&there).map(|(here, there)| (there[0] - here[0]).exp().arg().abs());
        let radius = self.quick.spheres.adsorbate.keys.radius;
        let by_radius = PER_RADIUS * (values[radius] / self.centre[radius]).ln().abs();
        Ok(self
            .changes(values)
            .iter()
            .flatten()
            .map(|change| change.norm())
            .chain(turns)
            .fold(by_radius, f64::max))
    }
}

impl Law for SolvedLaw<'_> {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        let mut curve = self.quick.curve(values)?.resampled(&self.nodes);
        for addition in [&self.corrections, &self.changes(values)] {
            curve.logs.iter_mut().flatten().zip(addition.iter().flatten()).for_each(|(log, own)| *log += own);
        }
        Ok(Box::new(LayerCurve {
            sampling_errors: self.sampling_errors.clone(),
            tolerance: self.tolerance,
            spheres: self.sampling.spheres,
            ..curve
        }))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, self.quick.threads())
    }
}
