//! Rational interpolation by Thiele's continued fraction, one point at a time.

use crate::C64;

/// One term of the fraction, xₖ and aₖ.
struct Term {
    node: f64,
    coefficient: C64,
}

/// a₀ + (x - x₀)/(a₁ + (x - x₁)/(a₂ + ...)), with the nodes xₖ and the coefficients aₖ.
#[derive(Default)]
pub struct ContinuedFraction(Vec<Term>);

impl ContinuedFraction {
    /// Makes it pass through one more point. Returns false if it already does, to rounding.
    pub fn add(&mut self, x: f64, value: C64) -> bool {
        let coefficient = self.0.iter().fold(value, |rest, term| (x - term.node) / (rest - term.coefficient));
        if coefficient.is_finite() {
            self.0.push(Term { node: x, coefficient });
        }
        coefficient.is_finite()
    }

    pub fn at(&self, x: f64) -> C64 {
        let mut terms = self.0.iter().rev();
        let innermost = terms.next().map_or(C64::default(), |term| term.coefficient);
        terms.fold(innermost, |rest, term| term.coefficient + (x - term.node) / rest)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_points_give_a_ratio_of_quadratics() {
        let exact = |x: f64| C64::new(x * x - 3.0, x) / C64::new(x * x + 1.0, 0.1 - x);
        let mut fraction = ContinuedFraction::default();
        assert!([0.0, 2.0, 0.7, 1.1, 3.0].into_iter().all(|x| fraction.add(x, exact(x))));
        assert!([-4.0, 0.3, 9.0].into_iter().all(|x| (fraction.at(x) - exact(x)).norm() < 1e-12));
    }
}
