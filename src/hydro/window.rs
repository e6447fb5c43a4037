//! The in-plane split between long waves and short ones.
//!
//! W(k) steps smoothly from 1 to 0 over a width of 2β/r_c. Then the waves under 1 - W add up to nothing
//! beyond the distance r_c, to about exp(-β).

use crate::numerics::kaiser::Kaiser;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    /// r_c.
    pub range: f64,
    step: Kaiser,
    /// The wave number at which the step starts.
    passed: f64,
}

impl Window {
    pub fn new(range: f64, sharpness: f64, passed: f64) -> Self {
        Self { range, step: Kaiser::new(sharpness), passed }
    }

    /// The wave number beyond which W is zero.
    pub fn end(&self) -> f64 {
        self.passed + 2.0 * self.step.beta / self.range
    }

    pub fn at(&self, k: f64) -> f64 {
        self.step.tail((k - self.passed) * self.range / self.step.beta - 1.0)
    }
}
