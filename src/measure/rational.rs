//! Rational interpolation by Thiele's continued fraction, one point at a time.

use crate::C64;

/// a₀ + (x - x₀)/(a₁ + (x - x₁)/(a₂ + ...)).
#[derive(Default)]
pub struct ContinuedFraction(Vec<(f64, C64)>);

impl ContinuedFraction {
    /// Makes it pass through one more point. Fails if it already does, to rounding.
    pub fn add(&mut self, x: f64, value: C64) -> bool {
        let coefficient = self.0.iter().fold(value, |rest, &(node, a)| (x - node) / (rest - a));
        self.0.extend(coefficient.is_finite().then_some((x, coefficient)));
        coefficient.is_finite()
    }

    pub fn at(&self, x: f64) -> C64 {
        let mut terms = self.0.iter().rev();
        let last = terms.next().map_or(C64::default(), |term| term.1);
        terms.fold(last, |rest, &(node, a)| a + (x - node) / rest)
    }
}
