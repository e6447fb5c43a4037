//! The thermal spectrum of a trapped sphere or of a cantilever.
//!
//! - `sphere.rs`, with `drag.rs`, and `cantilever.rs`, with `peaks.rs`, are the two kinds of [`Oscillator`].
//! - `detector.rs` gives the spectrum that is recorded of either, and `likelihood.rs` compares it with the data.
//! - `search.rs` finds the best constants from those of `estimates.rs`. `scatter.rs` lets it allow for a window,
//!   `drift.rs` for drift and `aliasing.rs` for aliases. `corners.rs` tells the trap's corner from the diode's.
//! - `errors.rs` gives the verdict and the standard errors, with the share of `leakage.rs`.

mod aliasing;
mod cantilever;
mod corners;
mod detector;
mod drag;
mod drift;
mod errors;
mod estimates;
mod leakage;
mod likelihood;
mod oscillator;
mod peaks;
mod scatter;
mod search;
mod sphere;

pub(super) use cantilever::Cantilever;
pub(super) use drag::Observed;
pub(super) use oscillator::Oscillator;
pub(super) use sphere::SphereInTrap;

use crate::measure::fit::{Constants, Findings, Role};
use crate::numerics::memory;
use crate::solve::Bath;
use crate::{Result, Spectrum, SpectrumPoint};
use detector::Detector;
use drag::Height;
use search::Search;

pub(super) fn fit(
    oscillator: &dyn Oscillator,
    constants: &Constants,
    bath: &Bath,
    spectrum: &Spectrum,
) -> Result<Findings> {
    let mut constants = constants.clone();
    let sensitivity = &mut constants[oscillator.keys().sensitivity];
    if sensitivity.is_automatic() {
        let metres = spectrum.metres();
        sensitivity.set(if metres.is_some() { Role::Fixed } else { Role::Shared }, metres)?;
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
    constants: &Constants,
    frequency: &[f64],
    sample_rate: Option<f64>,
) -> Result<Vec<f64>> {
    let values = constants.for_simulation(None)?;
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
