//! A bare cantilever, as a damped oscillator with the mass k/ω₀² and the friction k/(ω₀Q).
//!
//! Its spectrum is S = 2 k_BT/(πk f₀Q)/((1 - f²/f₀²)² + (f/(f₀Q))²), whose area is k_BT/k (Hutter and Bechhoefer,
//! Rev. Sci. Instrum. 64, 1868, 1993).

use super::detector::{BOLTZMANN, Signal};
use super::estimates::{Variance, around};
use super::oscillator::{self, CommonKeys, Oscillator};
use super::peaks::{Peak, peaks};
use crate::error::require;
use crate::measure::fit::{Axis, Constant, Constants, Coordinate, Everyday, Key, Role, Values};
use crate::warning::{WarningKind, warn};
use crate::{Result, Spectrum, SpectrumPoint};
use std::f64::consts::TAU;
use std::ops::Range;

/// The band, in multiples of the peak's frequency. It keeps clear of drift and of the second mode.
const BAND: [f64; 2] = [0.4, 2.0];
/// It reaches at most this many widths from a sharp peak, which has fallen 1600 times there.
const BAND_WIDTHS: f64 = 20.0;
/// A peak with less than this share of the largest one's area is not taken for the first resonance.
const SLIGHT_PEAK: f64 = 0.1;
/// The second mode's frequency over the first's. A beam in a vacuum has 6.3, a triangle less, and one in a liquid more.
const SECOND_MODE: Range<f64> = 4.0..15.0;
/// The resonance is sought up to this factor outside the band. Further out, a search would find its aliases.
const BEYOND_BAND: f64 = 1.4;
/// A resonance must be this many points wide for its shape to show.
const LEAST_WIDTH: f64 = 2.0;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cantilever {
    common: CommonKeys,
    resonance: Key,
    quality: Key,
}

impl Cantilever {
    pub fn declare(constants: &mut Constants) -> Self {
        let fitted =
            |name: &str, unit, meaning| Constant::new(name, unit, meaning).positive().with_role(Role::Shared);
        let [stiffness, resonance, quality, sensitivity, noise_floor, temperature, drift] = [
            fitted(
                "stiffness",
                "N/m",
                "That of the mode, by equipartition, with no correction for its shape.",
            ),
            fitted("resonance_frequency", "Hz", "That of the mode without its damping.")
                .mistaken_for(Everyday::frequency_below(400.0)),
            fitted("quality_factor", "", "That frequency over the width of the resonance."),
            oscillator::sensitivity(),
            oscillator::noise_floor(),
            oscillator::temperature(),
            oscillator::drift(),
        ]
        .map(|constant| constants.declare(constant));
        let common = CommonKeys { stiffness, sensitivity, noise_floor, drift, temperature, diode: None };
        Self { common, resonance, quality }
    }
}

/// The peak nearest to a `hint` of the frequency, and otherwise the lowest that is not slight. With it
/// comes any other peak that might be the first resonance instead.
fn first_resonance(hint: Option<f64>, points: &[SpectrumPoint]) -> Option<(Peak, Option<Peak>)> {
    let peaks = peaks(points);
    if let Some(hint) = hint {
        let distance = |peak: &Peak| (peak.frequency / hint).ln().abs();
        return Some((peaks.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b)))?, None));
    }
    let largest = peaks.iter().map(|peak| peak.area).fold(0.0, f64::max);
    let mut peaks = peaks.into_iter().filter(|peak| peak.area >= SLIGHT_PEAK * largest);
    let first = peaks.next()?;
    let is_rival = |(i, other): &(usize, Peak)| {
        other.area > first.area || *i == 0 && !SECOND_MODE.contains(&(other.frequency / first.frequency))
    };
    let rival = peaks.enumerate().find(is_rival).map(|(_, rival)| rival);
    Some((first, rival))
}

impl Oscillator for Cantilever {
    fn keys(&self) -> CommonKeys {
        self.common
    }

    fn signal(&self, values: &Values) -> Signal {
        let (stiffness, omega) = (values[self.common.stiffness], TAU * values[self.resonance]);
        Signal {
            friction: stiffness / (omega * values[self.quality]),
            mass: stiffness / (omega * omega),
            ..self.common.signal(values)
        }
    }

    fn band(&self, constants: &Constants, spectrum: &Spectrum) -> Result<[f64; 2]> {
        let Some((Peak { frequency, width, .. }, rival)) =
            first_resonance(constants[self.resonance].given(), &spectrum.points()?)
        else {
            warn(
                WarningKind::Assumed,
                "no resonance stands out of the spectrum, so all of it is fitted; choose a band around the first one",
            );
            return Ok(Spectrum::WHOLE_BAND);
        };
        if let Some(rival) = rival {
            warn(
                WarningKind::Assumed,
                format_args!(
                    "the peak at {frequency:.3e} Hz is taken as the first resonance, though there is another at {:.3e} Hz; \
                     choose a band around the right one",
                    rival.frequency
                ),
            );
        }
        let reach = BAND_WIDTHS * width;
        Ok([(BAND[0] * frequency).max(frequency - reach), (BAND[1] * frequency).min(frequency + reach)])
    }

    fn axes(&self, constants: &Constants, points: &[SpectrumPoint]) -> Result<Vec<Axis>> {
        let CommonKeys { stiffness, sensitivity, temperature, .. } = self.common;
        require!(
            !(constants[stiffness].is_fitted() && constants[sensitivity].is_fitted()),
            "sensitivity has no fixed value, and a cantilever's spectrum gives only the stiffness times its square; fix \
             either of them"
        );
        let peak = first_resonance(constants[self.resonance].given(), points)
            .map_or_else(|| Peak::of(points), |(peak, _)| peak);
        // By equipartition, this is the stiffness times the sensitivity squared.
        let product = BOLTZMANN * constants[temperature].value / Variance::of(points).total;
        let lowest = points[0].frequency / BEYOND_BAND;
        let highest = points[points.len() - 1].frequency * BEYOND_BAND;
        let mut axes = self.common.noise_axes(points);
        axes.push(Axis::new(self.resonance, Coordinate::between(lowest, peak.frequency, highest, lowest)));
        axes.push(Axis::new(self.quality, around(peak.frequency / peak.width)));
        axes.extend(
            constants[sensitivity]
                .given()
                .map(|metres| Axis::new(stiffness, around(product / metres.powi(2)))),
        );
        axes.extend(
            constants[stiffness].given().map(|own| Axis::new(sensitivity, around((product / own).sqrt()))),
        );
        Ok(axes)
    }

    fn doubt_fit(&self, _: &Constants, values: &Values, points: &[SpectrumPoint]) {
        let (resonance, width) = (values[self.resonance], values[self.resonance] / values[self.quality]);
        let doubt = match points
            .windows(2)
            .find(|pair| (pair[0].frequency..pair[1].frequency).contains(&resonance))
        {
            None => "lies outside the band that was fitted; choose a band around it",
            // A window or a block spreads each point over about twice its standard deviation.
            Some(pair)
                if width
                    < LEAST_WIDTH * (pair[1].frequency - pair[0].frequency).max(2.0 * pair[0].spread) =>
            {
                "is too narrow for the spectrum to resolve; use longer segments or smaller blocks, or exclude it if it \
                 is interference"
            }
            Some(_) => return,
        };
        warn(WarningKind::Undetermined, format_args!("the resonance at {resonance:.3e} Hz {doubt}"));
    }

    fn usual_misfits(&self) -> &'static str {
        "in a liquid the friction grows with the frequency, so the values move by 5 to 20% with the band; otherwise look \
         for other peaks in it"
    }
}
