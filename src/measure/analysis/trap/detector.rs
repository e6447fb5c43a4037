//! The spectrum that a detector records of an oscillator.
//!
//! The motion has S = 4 k_BT Re ζ/|k - iωζ|², where ζ includes a cantilever's own friction and mass. The detector
//! filters it by a² + (1 - a²)/(1 + (f/f_d)²), after Berg-Sørensen and Flyvbjerg (Rev. Sci. Instrum. 75, 594, 2004).
//! Drift adds A/f². Sampling then folds every |f + n rate| onto f, and a white floor is added last.
//!
//! Segments of length L that have no taper multiply the motion's correlation by 1 - |t|/L, or nearly by exp(-|t|/L).
//! That turns -iω into s = 1/L - iω, and gives S = 4 k_BT (Re ζ + |ζ|²/(kL))/|k + sζ|².

use crate::numerics::{I, ZERO, memory};
use crate::{C64, Result, SpectrumPoint};
use std::f64::consts::TAU;

/// In joules per kelvin, by definition.
pub(super) const BOLTZMANN: f64 = 1.380649e-23;
/// Aliases are summed one by one up to this n, and the rest as an integral. That leaves 2e-4 at half the rate.
const ALIASES: usize = 6;
/// The midpoints by which that integral is taken, in 1/f. A Lorentzian's tail is constant there.
const TAIL_POINTS: usize = 16;

/// All that decides a spectrum, but for a sphere's drag. The default has none of the optional parts.
#[derive(Clone, Copy, Default)]
pub(crate) struct Signal {
    pub temperature: f64,
    pub stiffness: f64,
    /// A cantilever's own.
    pub friction: f64,
    pub mass: f64,
    /// The metres in the signal's unit; without it, the unit is the metre.
    pub sensitivity: Option<f64>,
    pub diode_frequency: Option<f64>,
    pub diode_share: f64,
    pub noise_floor: f64,
    /// A in A/f².
    pub drift: f64,
    /// One over the length of segments that have no taper.
    pub leak_rate: f64,
}

/// The frequencies at which the model is needed, and how they add up to each point of a spectrum.
#[derive(Clone)]
pub(super) struct Detector {
    pub omega: Vec<f64>,
    weights: Vec<f64>,
    /// How many of them belong to each point. Those that remain are the far aliases, which all points share.
    counts: Vec<usize>,
}

impl Detector {
    pub fn new(points: &[SpectrumPoint], sample_rate: Option<f64>) -> Result<Self> {
        memory::scratch(points.len().saturating_mul(2 * ALIASES + 2))?;
        let mut terms = Vec::new();
        let mut counts = Vec::new();
        for &SpectrumPoint { frequency, spread, .. } in points {
            let before = terms.len();
            // Two points a standard deviation to either side give a block's mean, to third order in its width.
            if spread > 0.0 && spread < frequency {
                terms.extend([(frequency - spread, 0.5), (frequency + spread, 0.5)]);
            } else {
                terms.push((frequency, 1.0));
            }
            if let Some(rate) = sample_rate {
                terms.extend(
                    (1..=ALIASES)
                        .flat_map(|n| [-frequency, frequency].map(|own| (n as f64 * rate + own, 1.0))),
                );
            }
            counts.push(terms.len() - before);
        }
        if let Some(rate) = sample_rate {
            let edge = (ALIASES as f64 + 0.5) * rate;
            let shares = (0..TAIL_POINTS).map(|i| (i as f64 + 0.5) / TAIL_POINTS as f64);
            terms.extend(
                shares.map(|share| (edge / share, 2.0 * edge / (rate * share * share * TAIL_POINTS as f64))),
            );
        }
        let (omega, weights) = terms.into_iter().map(|(frequency, weight)| (TAU * frequency, weight)).unzip();
        Ok(Self { omega, weights, counts })
    }

    /// At each point, given a sphere's impedance at each of `omega`, if there is a sphere.
    pub fn spectrum(&self, signal: &Signal, drag: Option<&[C64]>) -> Vec<f64> {
        let Signal { stiffness, friction, mass, leak_rate, .. } = *signal;
        let diode_time = signal.diode_frequency.map(|corner| 1.0 / (TAU * corner));
        let prompt = signal.diode_share.powi(2);
        let scale = 4.0 * BOLTZMANN * signal.temperature / signal.sensitivity.unwrap_or(1.0).powi(2);
        let leak = if leak_rate > 0.0 { leak_rate / stiffness } else { 0.0 };
        let term = |(i, (&omega, weight)): (usize, (&f64, &f64))| {
            let s = leak_rate - I * omega;
            let impedance = drag.map_or(ZERO, |drag| drag[i]) + friction + s * mass;
            let motion =
                (impedance.re + leak * impedance.norm_sqr()) / (stiffness + s * impedance).norm_sqr();
            let filter =
                diode_time.map_or(1.0, |time| prompt + (1.0 - prompt) / (1.0 + (omega * time).powi(2)));
            let drift = if signal.drift > 0.0 { signal.drift * (TAU / omega).powi(2) } else { 0.0 };
            weight * (scale * filter * motion + drift)
        };
        let mut terms = self.omega.iter().zip(&self.weights).enumerate().map(term);
        let own: Vec<f64> = self.counts.iter().map(|&count| terms.by_ref().take(count).sum()).collect();
        let far: f64 = terms.sum();
        own.into_iter().map(|own| own + far + signal.noise_floor).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// With k_BT and the friction both 1.
    fn lorentzian(corner: f64) -> Signal {
        Signal { temperature: 1.0 / BOLTZMANN, stiffness: TAU * corner, friction: 1.0, ..Signal::default() }
    }

    #[test]
    fn leakage_is_that_of_fejers_kernel() {
        // The transform of (1 - |t|/L) exp(-k|t|)/k, for an L of 1 that is much longer than 1/k.
        let (signal, points) = (lorentzian(30.0), [3.0, 30.0, 200.0].map(SpectrumPoint::single));
        let found =
            Detector::new(&points, None).unwrap().spectrum(&Signal { leak_rate: 1.0, ..signal }, None);
        for (point, found) in points.iter().zip(found) {
            let pole = (signal.stiffness - I * TAU * point.frequency).inv();
            assert!((found / (4.0 / signal.stiffness * (pole - pole * pole).re) - 1.0).abs() < 1e-4);
        }
    }

    #[test]
    fn an_aliased_lorentzian_has_its_closed_form() {
        let (rate, corner) = (1000.0, 80.0);
        let points = [3.0, 200.0, 500.0].map(SpectrumPoint::single);
        let detector = Detector::new(&points, Some(rate)).unwrap();
        let found = detector.spectrum(&lorentzian(corner), None);
        // That of a sequence whose correlation decays by c at each step.
        let c = (-TAU * corner / rate).exp();
        for (point, found) in points.iter().zip(found) {
            let exact = 2.0 / (TAU * corner * rate) * (1.0 - c * c)
                / (1.0 + c * c - 2.0 * c * (TAU * point.frequency / rate).cos());
            assert!((found / exact - 1.0).abs() < 3e-4);
        }
    }
}
