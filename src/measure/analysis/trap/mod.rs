//! The thermal spectrum of a trapped sphere or of a cantilever.
//!
//! - `sphere.rs`, with `drag.rs`, and `cantilever.rs`, with `peaks.rs`, are the two kinds of [`Oscillator`].
//! - `detector.rs` gives the spectrum that is recorded of either, and `likelihood.rs` compares it with the data.
//! - `search.rs` finds the best constants from those of `estimates.rs`. `scatter.rs` lets it allow for a window,
//!   `drift.rs` for drift and `aliasing.rs` for aliases. `corners.rs` tells the trap's corner from the diode's.
//! - `errors.rs` gives the verdict and the standard errors, with the share of `leakage.rs`.

mod aliasing;
pub(super) mod cantilever;
mod corners;
mod detector;
mod drag;
mod drift;
mod errors;
mod estimates;
mod leakage;
mod likelihood;
mod peaks;
mod scatter;
mod search;
pub(super) mod sphere;

use super::constants::{Constant, Role};
use super::findings::Findings;
use super::given_values;
use crate::measure::fit::Coordinate;
use crate::numerics::memory;
use crate::solve::Bath;
use crate::{Result, Spectrum, SpectrumPoint};
use detector::{Detector, Signal};
use drag::{Drag, Height};
use search::Search;

/// Something that heat moves against a spring. `values` are those of its constants, in their order.
pub(super) trait Oscillator {
    fn signal(&self, values: &[f64]) -> Signal;

    /// The drag on its sphere at these angular frequencies, if it has one.
    fn drag(&self, _omega: &[f64]) -> Result<Option<Drag<'_>>> {
        Ok(None)
    }

    fn height(&self, _values: &[f64]) -> Height {
        Height::NoWall
    }

    /// The band to fit if the user has chosen none.
    fn band(&self, _constants: &[Constant], _spectrum: &Spectrum) -> Result<[f64; 2]> {
        Ok(Spectrum::WHOLE_BAND)
    }

    /// The axis along which each constant would be sought.
    fn axes(&self, constants: &[Constant], points: &[SpectrumPoint]) -> Result<Vec<Coordinate>>;

    /// Warns if the model itself is doubtful at frequencies up to `highest`, in hertz.
    fn doubt_model(&self, _highest: f64) -> Result<()> {
        Ok(())
    }

    /// Raises its own doubts about a fit to `points`.
    fn doubt_fit(&self, constants: &[Constant], values: &[f64], points: &[SpectrumPoint]);

    /// What to tell the user if it does not fit.
    fn usual_misfits(&self) -> &'static str;
}

fn sensitivity() -> Constant {
    Constant::new(
        "sensitivity",
        "m/V",
        "The metres in one unit of the signal; it is fitted unless the file gives it.",
    )
    .positive()
}

fn noise_floor() -> Constant {
    Constant::new(
        "noise_floor",
        "V^2/Hz",
        "White noise, in the spectrum's unit; it is fitted if the data call for one.",
    )
}

fn drift() -> Constant {
    Constant::new("drift", "V^2 Hz", "Slow drift adds this over f^2; it is fitted if the data call for it.")
}

fn temperature() -> Constant {
    Constant::new("temperature", "K", "The liquid's temperature.")
        .positive()
        .fixed_at(298.15)
        .at_most(Role::Fixed)
}

/// The place of one of the constants above, which every oscillator has, or of the stiffness.
fn place(constants: &[Constant], name: &str) -> usize {
    constants.iter().position(|constant| constant.name == name).expect("every oscillator has this constant")
}

/// A constant's value, unless it is automatic.
fn given(value: f64) -> Option<f64> {
    Some(value).filter(|value| !value.is_nan())
}

pub(super) fn fit(
    oscillator: &dyn Oscillator,
    constants: &[Constant],
    bath: &Bath,
    spectrum: &Spectrum,
) -> Result<Findings> {
    let mut constants = constants.to_vec();
    let sensitivity = place(&constants, "sensitivity");
    if constants[sensitivity].is_automatic() {
        let metres = spectrum.metres();
        constants[sensitivity]
            .set(if metres.is_some() { Role::Fixed } else { Role::Shared }, metres.unwrap_or(f64::NAN))?;
    }
    let band = spectrum.band().map_or_else(|| oscillator.band(&constants, spectrum), Ok)?;
    let mut search = aliasing::allow_for(spectrum, |sample_rate| {
        drift::allow_for(Search::new(oscillator, constants.clone(), bath, spectrum, band, sample_rate)?)
    })?;
    corners::tell_apart(&mut search)?;
    errors::conclude(&mut search)
}

pub(super) fn simulate(
    oscillator: &dyn Oscillator,
    constants: &[Constant],
    frequency: &[f64],
    sample_rate: Option<f64>,
) -> Result<Vec<f64>> {
    let values = given_values(constants, None)?;
    if frequency.is_empty() {
        return Ok(Vec::new());
    }
    oscillator.doubt_model(frequency.iter().copied().fold(0.0, f64::max))?;
    let points = memory::collect(frequency.iter().copied().map(SpectrumPoint::single))?;
    let detector = Detector::new(&points, sample_rate)?;
    // A start needs no mesh of gaps.
    let height = match oscillator.height(&values) {
        Height::Sought(height) => Height::Fixed(height),
        other => other,
    };
    let mut drag = oscillator.drag(&detector.omega)?;
    let drag = drag.as_mut().map(|drag| drag.at(height)).transpose()?;
    Ok(detector.spectrum(&oscillator.signal(&values), drag))
}
