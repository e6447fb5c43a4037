//! The Kaiser–Bessel bump, I₀(β√(1 - x²)) on [-1, 1], scaled to unit area.
//!
//! Its transform has fallen by about exp(-β) at the frequency β. No bump of this width falls sooner.
//! See Kaiser and Schafer, IEEE Trans. Acoust. Speech Signal Process. 28, 105 (1980).

/// The series ends once its terms are falling and are below this, which is under the rounding of the sum.
const NEGLIGIBLE_TERM: f64 = 1e-17;

#[derive(Clone, Debug, PartialEq)]
pub struct Kaiser {
    pub beta: f64,
    /// The area before scaling, 2 sinh(β)/β.
    pub area: f64,
    /// The coefficients (β²/4)ᵐ/(m!)² of the powers of 1 - x², over the area.
    pub series: Vec<f64>,
}

impl Kaiser {
    pub fn new(beta: f64) -> Self {
        let area = 2.0 * beta.sinh() / beta;
        let mut coefficient = 1.0 / area;
        let mut series = vec![coefficient];
        // The coefficients grow until m = β/2.
        while coefficient > NEGLIGIBLE_TERM || 2.0 * (series.len() as f64) < beta {
            coefficient *= (0.5 * beta / series.len() as f64).powi(2);
            series.push(coefficient);
        }
        Self { beta, area, series }
    }

    /// The bump at `x`.
    pub fn at(&self, x: f64) -> f64 {
        let base = 1.0 - x * x;
        if base < 0.0 {
            0.0
        } else {
            self.series.iter().rev().fold(0.0, |sum, coefficient| sum * base + coefficient)
        }
    }

    /// The Fourier transform at a frequency k below β: 2 sinh(√(β² - k²))/√(β² - k²), over the area.
    pub fn transform(&self, frequency: f64) -> f64 {
        let root = (self.beta * self.beta - frequency * frequency).sqrt();
        2.0 * root.sinh() / (root * self.area)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::legendre::GaussRule;

    #[test]
    fn the_peak_is_the_bessel_function() {
        // I₀(5), from Abramowitz and Stegun's table 9.11.
        let bump = Kaiser::new(5.0);
        assert!((bump.at(0.0) * bump.area - 27.239_871_82).abs() < 1e-8);
        assert_eq!(bump.at(1.0001), 0.0);
    }

    #[test]
    fn the_transform_is_the_bumps_cosine_integral() {
        for beta in [5.0, 20.0, 40.0] {
            let bump = Kaiser::new(beta);
            for frequency in [0.0, 0.3 * beta, 0.9 * beta] {
                let integrand = |(x, dx): (f64, f64)| bump.at(x) * (frequency * x).cos() * dx;
                let integral: f64 = GaussRule::new(80).over(-1.0, 1.0).map(integrand).sum();
                assert!((integral - bump.transform(frequency)).abs() < 1e-13, "β = {beta}, k = {frequency}");
            }
        }
    }
}
