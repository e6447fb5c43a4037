//! The likelihood of a spectrum.
//!
//! The mean y of n periodogram values follows a gamma law about the model m (Whittle, Ark. Mat. 2, 423, 1953). Its
//! likelihood is greatest where the sum of the deviances 2n(y/m - 1 - ln(y/m)) is least, so their signed roots serve
//! as residuals. Least squares on y itself would be biased by about 1/n.

use super::detector::{Detector, Signal};
use super::drag::Drag;
use super::oscillator::Oscillator;
use crate::measure::fit::{Evaluation, Residuals, Unknowns, Values};
use crate::solve::Bath;
use crate::{Result, SpectrumPoint, Stage, Warnings};
use nalgebra::{DMatrix, DVector};
use std::f64::consts::TAU;

/// The step of a finite difference along an axis. It is short, since a resonance may be sharp.
const STEP: f64 = 3e-5;

/// A spectrum's points, and the model at them.
#[derive(Clone)]
pub(super) struct Likelihood<'a> {
    bath: &'a Bath,
    pub oscillator: &'a dyn Oscillator,
    /// Their averages are the weights in the fit.
    pub points: Vec<SpectrumPoint>,
    sample_rate: Option<f64>,
    detector: Detector,
    drag: Option<Drag<'a>>,
    trials: usize,
}

impl<'a> Likelihood<'a> {
    pub fn new(
        oscillator: &'a dyn Oscillator,
        bath: &'a Bath,
        points: Vec<SpectrumPoint>,
        sample_rate: Option<f64>,
    ) -> Result<Self> {
        let detector = Detector::new(&points, sample_rate)?;
        let drag = oscillator.drag(&detector.omega)?;
        Ok(Self { bath, oscillator, points, sample_rate, detector, drag, trials: 0 })
    }

    /// Takes other points from within the first band, and keeps what has been solved.
    pub fn set_points(&mut self, points: Vec<SpectrumPoint>) -> Result<()> {
        self.detector = Detector::new(&points, self.sample_rate)?;
        self.points = points;
        self.drag.as_mut().map_or(Ok(()), |drag| drag.set_frequencies(&self.detector.omega))
    }

    pub fn model(&mut self, values: &Values) -> Result<Vec<f64>> {
        self.leaky_model(values, 0.0)
    }

    /// The model for segments that last 1/`leak_rate` and have no taper.
    pub fn leaky_model(&mut self, values: &Values, leak_rate: f64) -> Result<Vec<f64>> {
        let signal = Signal { leak_rate, ..self.oscillator.signal(values) };
        let drag = self.drag.as_mut().map(|drag| drag.at(self.oscillator.height(values))).transpose()?;
        Ok(self.detector.spectrum(&signal, drag))
    }

    /// Where the friction at the lowest frequency balances the stiffness, in hertz.
    pub fn corner(&mut self, values: &Values) -> Result<f64> {
        let Signal { stiffness, friction, .. } = self.oscillator.signal(values);
        let drag = self.drag.as_mut().map(|drag| drag.at(self.oscillator.height(values))).transpose()?;
        Ok(stiffness / (TAU * (friction + drag.map_or(0.0, |drag| drag[0].re))))
    }

    /// The derivatives of the model's log by each fitted constant.
    pub fn log_slopes(&mut self, unknowns: &Unknowns) -> Result<DMatrix<f64>> {
        let mut slopes = DMatrix::zeros(self.points.len(), unknowns.shared.len());
        for (column, axis) in unknowns.shared.iter().enumerate() {
            let ([low, high], span) = axis.across(&unknowns.values, STEP, |values| self.model(values));
            for (row, (low, high)) in low?.into_iter().zip(high?).enumerate() {
                slopes[(row, column)] = (high / low).ln() / span;
            }
        }
        Ok(slopes)
    }
}

/// The signed root of a point's deviance, and its derivative by the model's log.
pub(super) fn residual(point: &SpectrumPoint, model: f64) -> [f64; 2] {
    // Below this excess the deviance cancels, and is its own first term.
    const NEAR: f64 = 1e-5;
    let excess = point.power / model - 1.0;
    let root = point.averages.sqrt();
    if excess.abs() < NEAR {
        return [-root * excess, root];
    }
    let residual = -(2.0 * (excess - (point.power / model).ln())).sqrt().copysign(excess);
    [root * residual, -root * excess / residual]
}

impl Residuals for Likelihood<'_> {
    fn evaluate(&mut self, unknowns: &Unknowns) -> Result<Evaluation> {
        self.trials += 1;
        self.bath.settings.reporter(Stage::Fitting)(self.trials, 0)?;
        let model = self.model(&unknowns.values)?;
        let terms: Vec<[f64; 2]> =
            self.points.iter().zip(model).map(|(point, model)| residual(point, model)).collect();
        Ok(Evaluation {
            residuals: DVector::from_fn(terms.len(), |row, _| terms[row][0]),
            jacobian: self.log_slopes(unknowns)?.map_with_location(|row, _, slope| terms[row][1] * slope),
            warnings: Warnings::default(),
        })
    }

    fn size(&self) -> f64 {
        self.points.iter().map(|point| point.averages).sum::<f64>().sqrt()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn half_the_slope_of_the_deviance_is_the_gamma_laws_score() {
        for power in [0.01, 1.0 - 1e-7, 1.3, 40.0] {
            let [residual, slope] =
                residual(&SpectrumPoint { power, averages: 7.0, ..SpectrumPoint::single(1.0) }, 1.0);
            assert!((residual * slope / (7.0 * (1.0 - power)) - 1.0).abs() < 1e-6);
        }
    }
}
