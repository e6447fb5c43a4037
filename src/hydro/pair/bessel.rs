//! J₀, J₁ and J₂ at once, from a table of Taylor series.

use crate::hydro::constants::margins::{BESSEL_STEP as STEP, BESSEL_TERMS as TERMS};
use crate::numerics::lanes::Real4;

/// For each node, the Taylor coefficients there. The first three lanes of each are those of J₀, J₁ and J₂.
pub struct Bessel(Vec<[Real4; TERMS]>);

impl Bessel {
    /// For arguments from zero to `largest`.
    pub fn up_to(largest: f64) -> Self {
        Self((0..(largest / STEP) as usize + 2).map(|node| series(node as f64 * STEP)).collect())
    }

    /// J₀, J₁ and J₂ at each of four arguments.
    #[inline(always)]
    pub fn at(&self, x: Real4) -> [Real4; 3] {
        let [a, b, c, d] = [self.one(x.0[0]), self.one(x.0[1]), self.one(x.0[2]), self.one(x.0[3])];
        [Real4([a[0], b[0], c[0], d[0]]), Real4([a[1], b[1], c[1], d[1]]), Real4([a[2], b[2], c[2], d[2]])]
    }

    #[inline(always)]
    fn one(&self, x: f64) -> [f64; 4] {
        let node = (x * (1.0 / STEP) + 0.5) as i32;
        let series = &self.0[node as usize];
        let offset = x - f64::from(node) * STEP;
        let mut sum = series[TERMS - 1];
        for term in (0..TERMS - 1).rev() {
            sum = sum * offset + series[term];
        }
        sum.0
    }
}

/// The Taylor coefficients about `x`.
fn series(x: f64) -> [Real4; TERMS] {
    // Each derivative, by 2Jₙ' = Jₙ₋₁ - Jₙ₊₁, loses one order at either end. So start from the orders
    // 1 - TERMS to TERMS + 1, with J₋ₙ = (-1)ⁿ Jₙ.
    let positive: Vec<f64> = (0..TERMS as i32 + 2).map(|n| libm::jn(n, x)).collect();
    let negative = (1..TERMS).rev().map(|n| if n % 2 == 0 { positive[n] } else { -positive[n] });
    let mut orders: Vec<f64> = negative.chain(positive.iter().copied()).collect();
    std::array::from_fn(|term| {
        let zero = TERMS - 1 - term;
        let coefficients = Real4([orders[zero], orders[zero + 1], orders[zero + 2], 0.0]);
        orders = orders.windows(3).map(|j| 0.5 * (j[0] - j[2]) / (term + 1) as f64).collect();
        coefficients
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, integral};
    use std::f64::consts::PI;

    #[test]
    fn the_table_matches_bessel_s_integral() {
        let bessel = Bessel::up_to(30.0);
        for x in [[0.0, 0.124, 0.125, 1.0], [2.4048, 7.375, 19.9, 30.0]] {
            for (order, values) in bessel.at(Real4(x)).into_iter().enumerate() {
                for (x, value) in x.into_iter().zip(values.0) {
                    assert_close(
                        value,
                        integral(0.0, PI, |t| (order as f64 * t - x * t.sin()).cos()) / PI,
                        2e-12,
                    );
                }
            }
        }
    }
}
