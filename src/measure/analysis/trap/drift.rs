//! Drift and slow wandering, which add power at a spectrum's lowest frequencies and so pass for a softer spring.
//!
//! A steady drift and a random walk both add A/f², which is fitted if it lowers χ² enough. Anything steeper, or a slow
//! vibration, then still leaves points far above the model, and the band is made to start above those.

use super::errors::Misfit;
use super::search::{Search, also_fitting, if_settled};
use crate::Result;
use crate::measure::fit::Point;
use crate::warning::{WarningKind, warn};

/// Only this share of the points, the lowest, may be left out, in up to this many steps.
const SLOW_SHARE: f64 = 0.125;
const MOST_CUTS: usize = 4;
/// A point this many standard deviations above the model is not noise.
const OUTLIER: f64 = 4.0;
/// If the model is rejected even so, drift is blamed only if it explains this share of the excess of χ².
const BLAME: f64 = 0.5;

/// The `plain` search itself if there is no drift, and otherwise one that allows for it, with a warning.
pub(super) fn allow_for(mut plain: Search<'_>) -> Result<Search<'_>> {
    let Some(first) = minimum_with_drift(&mut plain)? else { return Ok(plain) };
    let chi_square = plain.minima[0].chi_square;
    let is_blamed = chi_square - first.chi_square > BLAME * (chi_square - plain.worths().iter().sum::<f64>());
    // A floor may have made up for some of the drift's misfit, so it is decided anew.
    let steady = plain.given_constants();
    let drifting = also_fitting(&steady, plain.keys.drift);
    let mut search = plain.again(drifting.clone(), plain.band, &first.unknowns)?;
    for _ in 0..MOST_CUTS {
        let Some(low) = above_outliers(&mut search)? else { break };
        let band = [low, search.band[1]];
        search = search.again(steady.clone(), band, search.best())?;
        let Some(minimum) = minimum_with_drift(&mut search)? else { break };
        search = search.again(drifting.clone(), band, &minimum.unknowns)?;
    }
    if !is_blamed && Misfit::of(&mut search)?.goodness.is_rejected {
        return Ok(plain);
    }
    let lowest = search.likelihood.points[0].frequency;
    let remedy = match (search.constants[search.keys.drift].is_automatic(), search.band[0] > plain.band[0]) {
        (true, _) => format!("the fit starts at {lowest:.3e} Hz"),
        (false, true) => format!("the fit starts at {lowest:.3e} Hz and adds drift/f^2"),
        (false, false) => "the fit adds drift/f^2".into(),
    };
    warn(
        WarningKind::Drift,
        format_args!(
            "the lowest frequencies have more power than the model, as from drift or slow vibration, so {remedy}; check \
             that a band which starts higher gives the same"
        ),
    );
    Ok(search)
}

/// The best minimum with A/f² added, if that is plainly better than without.
fn minimum_with_drift(search: &mut Search<'_>) -> Result<Option<Point>> {
    if !search.is_open(search.keys.drift) {
        return Ok(None);
    }
    let constants = also_fitting(&search.constants, search.keys.drift);
    let start = search.start(&constants, Some(search.best()));
    let mut found = if_settled(search.descend(&start))?;
    // A large drift leads the plain fit far astray.
    if found.is_none() || Misfit::of(search)?.goodness.is_rejected {
        found = if_settled(search.survey(&start))?.and_then(|minima| minima.into_iter().next()).or(found);
    }
    Ok(found.filter(|minimum| search.is_beaten_by(minimum)))
}

/// The frequency just above the last of the lowest points that lies far above the model.
fn above_outliers(search: &mut Search<'_>) -> Result<Option<f64>> {
    let residuals = Misfit::of(search)?.residuals;
    let slow = &residuals[..(SLOW_SHARE * residuals.len() as f64) as usize];
    let points = &search.likelihood.points;
    let last = slow.iter().rposition(|&residual| residual < -OUTLIER);
    // A fit needs two points more than it has unknowns, and the cut takes the outlier too.
    let spare = points.len().saturating_sub(search.best().shared.len() + 3);
    Ok(last
        .filter(|&last| last < spare)
        .map(|last| 0.5 * (points[last].frequency + points[last + 1].frequency)))
}
