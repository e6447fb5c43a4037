//! A layer's impedance at any coverage θ, from its load per volume of spheres ℓ at a few.
//!
//! Z = θ ℓ(θ) ⟨V⟩/⟨πR²⟩. Shielding lowers the dissipation per sphere a hundredfold, so it is ln ℓ that is a polynomial
//! in θ. The first node is θ = 0, with each sphere alone, which makes the dilute limit exact.

use super::constants::Keys;
use crate::C64;
use crate::measure::analysis::series::Curve;
use crate::measure::fit::Values;
use crate::numerics::statistics::{error_shares, mean};
use crate::numerics::{ZERO, lagrange};
use std::f64::consts::TAU;

/// The step of a finite difference along a shared axis. It is long enough to pass over a solver's error.
pub(super) const STEP: f64 = 3e-3;
/// A layer that is solved reaches one of these coverages, with this many nodes. It then interpolates to about 1e-3.
const REACHES: [(f64, usize); 5] = [(0.04, 3), (0.125, 4), (0.25, 5), (0.375, 6), (0.5, 7)];
/// Against much larger boxes, the dissipation and the frequency differ by about these shares over the number of
/// spheres in a dense box.
const SMALL_BOX_ERROR: C64 = C64::new(0.2, 0.07);
/// Real particles need not stay where they land. At a coverage of 0.35, discs that have come to equilibrium differ from
/// those of random sequential adsorption by these shares.
const ARRANGEMENT_ERROR: C64 = C64::new(0.015, 0.004);
/// Both errors are those of the shielding, and fade below this coverage.
const DILUTE: f64 = 0.05;
/// What interpolation leaves at each overtone, likewise.
const INTERPOLATION_ERROR: C64 = C64::new(1e-3, 1e-4);
/// The solver's errors in tolerances. The dissipation is the smaller part of the load, so its share is larger.
const SOLVER_ERROR: C64 = C64::new(5.0, 0.5);

/// The nodes of a layer that reaches `coverage`, or else `highest`.
pub(super) fn nodes_up_to(coverage: f64, highest: f64) -> Vec<f64> {
    let &(reach, count) =
        REACHES.iter().find(|(reach, _)| coverage <= *reach).unwrap_or(&REACHES[REACHES.len() - 1]);
    lagrange::lobatto_nodes(0.0, reach.min(highest), count)
}

/// From the `loads` of each placement and case: the mean of each case, and the independent errors of those means as
/// shares of them, one for each placement.
pub(super) fn mean_and_errors(loads: &[Vec<C64>]) -> (Vec<C64>, Vec<Vec<C64>>) {
    let mut errors = vec![Vec::new(); loads.len()];
    let of_case = |case: usize| {
        let samples: Vec<C64> = loads.iter().map(|own| own[case]).collect();
        let mean = mean(samples.iter().copied());
        for (own, share) in errors.iter_mut().zip(error_shares(&samples)) {
            own.push(if share == ZERO { ZERO } else { share / mean });
        }
        mean
    };
    ((0..loads[0].len()).map(of_case).collect(), errors)
}

/// The logs of `values`, with a phase that runs on from each to the next. That of 0 counts as the one before it.
pub(super) fn continuous_logs(values: impl Iterator<Item = C64>) -> Vec<C64> {
    let step = |last: &mut C64, value: C64| {
        let log = value.ln();
        if log.is_finite() {
            *last = C64::new(log.re, log.im - TAU * ((log.im - last.im) / TAU).round());
        }
        Some(*last)
    };
    values.scan(ZERO, step).collect()
}

pub(super) struct LayerCurve<'a> {
    pub keys: &'a Keys,
    /// ⟨V⟩/⟨πR²⟩, the height of the spheres' volume if it were spread over their shadows.
    pub thickness: f64,
    pub nodes: Vec<f64>,
    /// ln ℓ, for each overtone and node.
    pub logs: Vec<Vec<C64>>,
    /// For each overtone, a load per volume that nothing shields.
    pub unshielded: Vec<C64>,
    /// Independent errors of ln ℓ from sampling: the node of each, and its size at each overtone.
    pub sampling_errors: Vec<(usize, Vec<C64>)>,
    pub tolerance: f64,
    pub spheres: usize,
}

impl LayerCurve<'_> {
    /// The spheres' volume per area of the crystal.
    fn volume(&self, values: &Values) -> f64 {
        values[self.keys.coverage] * self.thickness
    }

    /// How much of an error of the shielding shows, from 0 to 1.
    fn crowding(&self, values: &Values) -> f64 {
        (values[self.keys.coverage] / DILUTE).min(1.0)
    }

    /// The same curve through other `nodes`, without its sampling errors.
    pub fn resampled(self, nodes: &[f64]) -> Self {
        let weights: Vec<Vec<f64>> = nodes.iter().map(|&node| lagrange::weights(&self.nodes, node)).collect();
        let moved =
            |logs: &Vec<C64>| weights.iter().map(|weights| lagrange::combine(weights, logs)).collect();
        Self {
            nodes: nodes.into(),
            logs: self.logs.iter().map(moved).collect(),
            sampling_errors: Vec::new(),
            ..self
        }
    }

    /// The shielded part of the impedance at each overtone, given each node's weight.
    fn shielded(&self, values: &Values, weights: &[f64]) -> impl Iterator<Item = C64> {
        let volume = self.volume(values);
        self.logs.iter().map(move |logs| volume * lagrange::combine(weights, logs).exp())
    }
}

impl Curve for LayerCurve<'_> {
    fn impedances(&self, values: &Values) -> Vec<C64> {
        let (weights, volume) =
            (lagrange::weights(&self.nodes, values[self.keys.coverage]), self.volume(values));
        self.shielded(values, &weights)
            .zip(&self.unshielded)
            .map(|(shielded, bare)| shielded + volume * bare)
            .collect()
    }

    fn derive(&self, values: &mut Values) {
        self.keys.derive(values);
    }

    fn errors(&self, values: &Values) -> Vec<Vec<C64>> {
        let weights = lagrange::weights(&self.nodes, values[self.keys.coverage]);
        let impedances: Vec<C64> = self.shielded(values, &weights).collect();
        let of_sampling = |(node, errors): &(usize, Vec<C64>)| {
            impedances
                .iter()
                .zip(errors)
                .map(|(impedance, error)| impedance * error * weights[*node])
                .collect()
        };
        let mut errors: Vec<Vec<C64>> = self.sampling_errors.iter().map(of_sampling).collect();
        let solver = SOLVER_ERROR * self.tolerance;
        let of_all = SMALL_BOX_ERROR / self.spheres as f64 * self.crowding(values) + solver;
        let of_each = INTERPOLATION_ERROR + solver;
        for (shares, only) in
            [(of_all, None)].into_iter().chain((0..impedances.len()).map(|k| (of_each, Some(k))))
        {
            for [re, im] in [[shares.re, 0.0], [0.0, shares.im]] {
                let change = |(k, z): (usize, &C64)| {
                    C64::new(re * z.re, im * z.im) * f64::from(only.is_none_or(|only| only == k))
                };
                errors.push(impedances.iter().enumerate().map(change).collect());
            }
        }
        errors
    }

    fn idealisations(&self, values: &Values) -> Vec<Vec<C64>> {
        let weights = lagrange::weights(&self.nodes, values[self.keys.coverage]);
        let shares = ARRANGEMENT_ERROR * self.crowding(values);
        let of_parts = |[re, im]: [f64; 2]| {
            self.shielded(values, &weights).map(|z| C64::new(re * z.re, im * z.im)).collect()
        };
        [[shares.re, 0.0], [0.0, shares.im]].map(of_parts).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_phase_runs_on_past_a_half_turn() {
        let logs = continuous_logs((0..4).map(|node| C64::new(-0.5, 1.5).scale(f64::from(node)).exp()));
        assert!((logs[3] - C64::new(-1.5, 4.5)).norm() < 1e-14);
    }
}
