//! Fits several models of a layer, takes one, and gives the radius an interval that covers all that fit.

use super::attempt::Attempt;
use super::choice::{Score, rank};
use super::profile::Profile;
use super::quick::QuickLaw;
use crate::measure::analysis::series::Series;
use crate::measure::fit::{Candidate, Choice, Constants, Finding, INTERVAL_RISE, Trials};
use crate::warning::{WarningKind, warn};
use crate::{Error, Result};

/// The data do not decide a radius whose interval spans more than this factor.
const VAGUE: f64 = 1.5;
/// A fit that ends above this share of its greatest radius would go on.
const AT_THE_END: f64 = 0.99;

pub(super) struct Comparison<'a> {
    pub chosen: Attempt<'a>,
    pub choice: Choice,
    /// Of the radius, if the models have profiles.
    pub interval: Option<[f64; 2]>,
    is_fair: bool,
}

fn covering(a: [f64; 2], b: [f64; 2]) -> [f64; 2] {
    [a[0].min(b[0]), a[1].max(b[1])]
}

impl<'a> Comparison<'a> {
    /// Each of the `models` has one of the `laws`, and the simplest comes first.
    ///
    /// A few giants on soft contacts resonate, and so can mimic almost any shifts. So they are sought only if smaller
    /// spheres are not even fair, if the fit leads to them, or if the user's start is among them.
    pub fn new(laws: &'a [QuickLaw<'a>], models: &'a [Constants], stages: &'a Series<'a>) -> Result<Self> {
        let adsorbate = laws[0].spheres.adsorbate;
        let (giant, [.., most]) = (adsorbate.giant_radius(), adsorbate.radii());
        if models[0][adsorbate.keys.radius].given().is_none_or(|start| start < giant) {
            let usual = Self::within(giant, laws, models, stages)?;
            if usual.interval.is_none() || usual.is_fair && usual.chosen.radius() < AT_THE_END * giant {
                return Ok(usual);
            }
        }
        Self::within(most, laws, models, stages)
    }

    /// With profiles up to the radius `reach`.
    fn within(
        reach: f64,
        laws: &'a [QuickLaw<'a>],
        models: &'a [Constants],
        stages: &'a Series<'a>,
    ) -> Result<Self> {
        let mut trials = Trials::new();
        for (place, (law, constants)) in laws.iter().zip(models).enumerate() {
            // A later model may have more constants than the data can decide, or cover less than a fixed coverage.
            match Attempt::new(law, constants, stages, reach) {
                Err(Error::InvalidArgument(_)) if place > 0 => {}
                attempt => trials.add(attempt)?,
            }
        }
        let mut attempts = trials.any()?;
        let scores = attempts.iter().map(Attempt::score).collect::<Result<Vec<_>>>()?;
        let ranking = rank(&scores);

        let allowed = attempts.iter_mut().zip(&ranking.is_allowed).filter(|(_, is_allowed)| **is_allowed);
        let profiles = allowed.filter_map(|(attempt, _)| attempt.profile.as_mut());
        let intervals = profiles.map(|profile| profile.interval(INTERVAL_RISE * ranking.widening));
        let interval = intervals.collect::<Result<Vec<_>>>()?.into_iter().reduce(covering);

        let candidate = |(attempt, score): (&Attempt<'_>, &Score)| Candidate {
            name: score.name.clone(),
            profile: attempt.profile.as_ref().map_or_else(Vec::new, Profile::points),
        };
        let candidates = attempts.iter().zip(&scores).map(candidate).collect();
        let choice =
            Choice { candidates, model: scores[ranking.chosen].name.clone(), reason: ranking.reason };
        let is_fair = scores[ranking.chosen].goodness.is_fair();
        Ok(Self { chosen: attempts.swap_remove(ranking.chosen), choice, interval, is_fair })
    }
}

/// Gives the `radius` the `interval` of the profiles, and warns if that is wide.
pub(super) fn adopt_interval(radius: &mut Finding, interval: [f64; 2]) {
    // A layer that was solved may have ended beside the tables' profile.
    let is_within = (interval[0]..=interval[1]).contains(&radius.constant.value);
    let interval = if is_within { interval } else { covering(interval, radius.interval()) };
    radius.limits = Some(interval);
    let range = match interval {
        [low, high] if high <= VAGUE * low => return,
        [0.0, f64::INFINITY] => "any radius fits".into(),
        [0.0, high] => format!("any up to {high:.2e} m fits"),
        [low, f64::INFINITY] => format!("any from {low:.2e} m on fits"),
        [low, high] => format!("any from {low:.2e} to {high:.2e} m fits"),
    };
    warn(
        WarningKind::Undetermined,
        format_args!(
            "the data do not decide the radius: {range}, and the other results hold only for the best; fit the whole \
             uptake, or fix the radius"
        ),
    );
}
