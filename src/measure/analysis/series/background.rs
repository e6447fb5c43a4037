//! What shifts a crystal besides the sample on it: the solution that brings the sample, and a drift.
//!
//! A liquid's load goes as √(ηρ). So a solution whose ηρ is larger by the share ε adds √(1 + ε) - 1 times the load of
//! the liquid itself (Kanazawa and Gordon, Anal. Chem. 57, 1770, 1985). Its effect on the sample's own load is smaller
//! than that load by about ε, and is left out.

use crate::measure::fit::{Axis, Constant, Constants, Coordinate, Key, Role, Values};
use crate::measure::recording::Datum;

/// A solution may be from half to twice as viscous. A larger change needs a baseline in that liquid.
const VISCOSITY_CHANGES: [f64; 2] = [-0.5, 1.0];
/// The usual drifts of Δf/n and of ΔD in a second, which are 1 Hz and 0.1e-6 in three hours.
const USUAL_DRIFTS: [f64; 2] = [1e-4, 1e-11];

#[derive(Clone, Copy, Debug)]
pub(crate) struct Background {
    viscosity_change: Key,
    pub(super) arrival_time: Key,
    pub(super) rinse_time: Key,
    /// Of Δf/n and of ΔD.
    drifts: [Key; 2],
}

impl Background {
    pub fn declare(constants: &mut Constants) -> Self {
        let change =
            "The share by which the sample's solution has a larger viscosity times density; otherwise 0.";
        let time = |name, meaning| Constant::new(name, "s", meaning).signed().at_most(Role::Fixed);
        let drift = |name, unit, meaning| Constant::new(name, unit, meaning).signed();
        Self {
            viscosity_change: constants.declare(
                Constant::new("viscosity_change", "", change)
                    .between(VISCOSITY_CHANGES[0], VISCOSITY_CHANGES[1]),
            ),
            arrival_time: constants.declare(time(
                "arrival_time",
                "When that solution comes in; otherwise when the shifts first stand out.",
            )),
            rinse_time: constants.declare(time("rinse_time", "When it is rinsed out; otherwise it stays.")),
            drifts: [
                drift("frequency_drift", "Hz/s", "The drift of Delta f/n since the baseline; otherwise 0."),
                drift("dissipation_drift", "1/s", "The drift of Delta D since the baseline; otherwise 0."),
            ]
            .map(|constant| constants.declare(constant)),
        }
    }

    pub(super) fn axes(&self) -> [Axis; 3] {
        let [least, most] = VISCOSITY_CHANGES;
        let [of_frequency, of_dissipation] =
            [0, 1].map(|kind| Axis::new(self.drifts[kind], Coordinate::signed(USUAL_DRIFTS[kind], 0.0)));
        [
            Axis::new(self.viscosity_change, Coordinate::between(least, 0.0, most, most)),
            of_frequency,
            of_dissipation,
        ]
    }

    /// What it adds to each of one time's `data`.
    pub(super) fn shifts(&self, data: &[Datum], values: &Values) -> impl Iterator<Item = f64> {
        let solution = values.get(self.viscosity_change).map_or(0.0, |change| (1.0 + change).sqrt() - 1.0);
        let drifts = self.drifts.map(|key| values.get(key).unwrap_or(0.0));
        data.iter()
            .enumerate()
            .map(move |(i, datum)| solution * datum.solution + drifts[i % 2] * datum.elapsed)
    }

    /// The derivatives of those shifts by a constant, if it is one of its own.
    pub(super) fn slopes(&self, key: Key, data: &[Datum], values: &Values) -> Option<Vec<f64>> {
        if key == self.viscosity_change {
            return Some(
                data.iter().map(|datum| 0.5 * datum.solution / (1.0 + values[key]).sqrt()).collect(),
            );
        }
        let kind = self.drifts.iter().position(|&own| own == key)?;
        Some(
            data.iter()
                .enumerate()
                .map(|(i, datum)| if i % 2 == kind { datum.elapsed } else { 0.0 })
                .collect(),
        )
    }
}
