//! The spectrum that a detector records of a trapped sphere.
//!
//! The motion has S = 4 k_BT Re ζ/|k - iωζ|², where ζ includes a cantilever's own friction and mass. The detector
//! filters it by a² + (1 - a²)/(1 + (f/f_d)²), after Berg-Sørensen and Flyvbjerg (Rev. Sci. Instrum. 75, 594, 2004).
//! Sampling then folds every |f + n rate| onto f, and a white floor is added last.

use super::{
    CANTILEVER_FRICTION, CANTILEVER_MASS, DIODE_FREQUENCY, DIODE_SHARE, NOISE_FLOOR, SENSITIVITY, STIFFNESS,
    TEMPERATURE,
};
use crate::numerics::{I, memory};
use crate::{C64, Result, SpectrumPoint};
use std::f64::consts::TAU;

/// In joules per kelvin, by definition.
pub(super) const BOLTZMANN: f64 = 1.380649e-23;
/// Aliases are summed one by one up to this n, and the rest as an integral. That leaves 2e-4 at half the rate.
const ALIASES: usize = 6;
/// The midpoints by which that integral is taken, in 1/f. A Lorentzian's tail is constant there.
const TAIL_POINTS: usize = 16;

/// The frequencies at which the model is needed, and how they add up to each point of a spectrum.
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

    /// At each point, given the sphere's impedance at each of `omega`.
    pub fn spectrum(&self, values: &[f64], drag: &[C64]) -> Vec<f64> {
        let or =
            |index: usize, otherwise: f64| if values[index].is_nan() { otherwise } else { values[index] };
        let (friction, mass) = (or(CANTILEVER_FRICTION, 0.0), or(CANTILEVER_MASS, 0.0));
        let diode = TAU * or(DIODE_FREQUENCY, f64::INFINITY);
        let prompt = or(DIODE_SHARE, 0.0).powi(2);
        let scale = 4.0 * BOLTZMANN * values[TEMPERATURE] / or(SENSITIVITY, 1.0).powi(2);
        let term = |((&omega, weight), drag): ((&f64, &f64), &C64)| {
            let impedance = drag + friction - I * omega * mass;
            let filter = prompt + (1.0 - prompt) / (1.0 + (omega / diode).powi(2));
            weight * filter * impedance.re / (values[STIFFNESS] - I * omega * impedance).norm_sqr()
        };
        let mut terms = self.omega.iter().zip(&self.weights).zip(drag).map(term);
        let own: Vec<f64> = self.counts.iter().map(|&count| terms.by_ref().take(count).sum()).collect();
        let far: f64 = terms.sum();
        own.into_iter().map(|own| scale * (own + far) + or(NOISE_FLOOR, 0.0)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_aliased_lorentzian_has_its_closed_form() {
        let (rate, corner) = (1000.0, 80.0);
        let points = [3.0, 200.0, 500.0].map(SpectrumPoint::single);
        let detector = Detector::new(&points, Some(rate)).unwrap();
        let mut values = vec![f64::NAN; super::super::constants().len()];
        (values[STIFFNESS], values[TEMPERATURE]) = (TAU * corner, 1.0 / BOLTZMANN);
        let found = detector.spectrum(&values, &vec![C64::from(1.0); detector.omega.len()]);
        // That of a sequence whose correlation decays by c at each step.
        let c = (-TAU * corner / rate).exp();
        for (point, found) in points.iter().zip(found) {
            let exact = 2.0 / (TAU * corner * rate) * (1.0 - c * c)
                / (1.0 + c * c - 2.0 * c * (TAU * point.frequency / rate).cos());
            assert!((found / exact - 1.0).abs() < 3e-4);
        }
    }
}
