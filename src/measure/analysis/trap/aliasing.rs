//! Finds aliasing in a ready-made spectrum that says nothing of it.
//!
//! Aliases look much like a noise floor, but a floor in their place lowers a trap's stiffness by several per cent. So if
//! a Fourier transform's spectrum needs a floor or does not fit, it is also fitted as if it ended at half the sample rate.

use super::errors::Misfit;
use super::likelihood::residual;
use super::search::{Search, if_settled};
use crate::warning::{WarningKind, warn};
use crate::{Result, Spectrum, Warnings};

/// In a band that ends below this share of the highest frequency, aliases are as flat as a floor.
const FLAT_SHARE: f64 = 0.25;

/// The search that `run` makes with the spectrum's own sample rate, or with a likely one if that fits better.
pub(super) fn allow_for<'a>(
    spectrum: &Spectrum,
    run: impl Fn(Option<f64>) -> Result<Search<'a>>,
) -> Result<Search<'a>> {
    let (plain, doubts) = Warnings::during(|| run(spectrum.aliasing_rate()));
    let mut plain = plain?;
    let is_wide = plain.band[1] > FLAT_SHARE * spectrum.highest_frequency();
    let is_open = is_wide && !spectrum.is_aliasing_known() && spectrum.fourier_step().is_some();
    if is_open && (plain.has_added_floor || Misfit::of(&mut plain)?.goodness.is_rejected) {
        let rate = 2.0 * spectrum.highest_frequency();
        let (aliased, its_doubts) = Warnings::during(|| if_settled(run(Some(rate))));
        if let Some(mut aliased) = aliased?
            && is_better(&aliased, &plain)?
            && !Misfit::of(&mut aliased)?.goodness.is_rejected
        {
            its_doubts.raise();
            warn(
                WarningKind::Assumed,
                format_args!(
                    "the spectrum fits best with the aliases of sampling at {rate:.4e} Hz, so they are included; set the \
                     aliasing to that rate, or to 0 if a filter removed them"
                ),
            );
            return Ok(aliased);
        }
    }
    doubts.raise();
    Ok(plain)
}

/// Compares χ² on the plain search's points. Each fitted constant costs what it must gain to be added, and the aliases
/// half as much.
fn is_better(aliased: &Search<'_>, plain: &Search<'_>) -> Result<bool> {
    let mut likelihood = aliased.likelihood.clone();
    likelihood.set_points(plain.likelihood.points.clone())?;
    let model = likelihood.model(&aliased.best().values)?;
    let chi_square: f64 =
        likelihood.points.iter().zip(model).map(|(point, model)| residual(point, model)[0].powi(2)).sum();
    let extra = aliased.best().shared.len() as f64 - plain.best().shared.len() as f64 + 0.5;
    Ok(chi_square + extra * plain.margin(&plain.minima[0]) < plain.minima[0].chi_square)
}
