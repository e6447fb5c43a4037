//! The Kaiser–Bessel bump, I₀(β√(1 - x²)) on [-1, 1], scaled to unit area.
//!
//! Its transform falls by about exp(-β) at the frequency β, which is as soon as any bump's can.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kaiser {
    pub beta: f64,
    /// The area before scaling, 2 sinh(β)/β.
    area: f64,
}

impl Kaiser {
    pub fn new(beta: f64) -> Self {
        Self { beta, area: 2.0 * beta.sinh() / beta }
    }

    /// The coefficients of the bump in powers of 1 - x².
    fn series(&self) -> impl Iterator<Item = (f64, f64)> {
        let (quarter, first) = (0.25 * self.beta * self.beta, (0.0, 1.0 / self.area));
        std::iter::successors(Some(first), move |&(m, term): &(f64, f64)| {
            (term > 1e-17 || 2.0 * m < self.beta).then(|| (m + 1.0, term * quarter / (m + 1.0).powi(2)))
        })
    }

    pub fn at(&self, x: f64) -> f64 {
        let (rest, mut power, mut sum) = (1.0 - x * x, 1.0, 0.0);
        for (_, term) in self.series().take_while(|_| rest >= 0.0) {
            sum += term * power;
            power *= rest;
        }
        sum
    }

    /// The Fourier transform, at a frequency below β.
    pub fn transform(&self, frequency: f64) -> f64 {
        let root = (self.beta * self.beta - frequency * frequency).sqrt();
        2.0 * root.sinh() / (root * self.area)
    }
}
