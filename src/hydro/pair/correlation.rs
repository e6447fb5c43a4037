//! How much of two Gaussian kernels lies a given distance apart along z.

use crate::hydro::constants::margins;
use crate::hydro::profile::Profile;
use crate::hydro::shape::gaussian;
use crate::numerics::legendre::GaussRule;
use std::f64::consts::SQRT_2;

/// A term of the closed form that is below exp(-x/2) for this x is lost in rounding.
const NEGLIGIBLE: f64 = 75.0;

/// C(s) = ∫ upper(z + s) lower(z) dz over the liquid.
pub struct Correlation {
    upper: Profile,
    lower: Profile,
    /// The joint width, √(σ₁² + σ₂²).
    spread: f64,
    reach: f64,
    /// Whether the wall cuts either kernel. If not, C is a Gaussian of that width.
    near_wall: bool,
    /// The quadrature for a kernel too close to the wall for the closed form.
    grazing: Option<GaussRule>,
}

impl Correlation {
    /// Gaussians are negligible beyond `reach` standard deviations.
    pub fn new(upper: Profile, lower: Profile, wall: bool, reach: f64) -> Self {
        let clearance = (upper.height / upper.width).min(lower.height / lower.width);
        Self {
            upper,
            lower,
            spread: upper.width.hypot(lower.width),
            reach,
            near_wall: wall && clearance < reach,
            grazing: (wall && clearance < margins::GRAZING).then(|| GaussRule::new(margins::GRAZING_ORDER)),
        }
    }

    /// The values of s outside which it is negligible.
    pub fn range(&self) -> [f64; 2] {
        let centre = self.upper.height - self.lower.height;
        let half = self.reach * self.spread;
        [centre - half, centre + half]
    }

    /// The shortest length over which it varies. The wall puts a kink in each kernel, and then only
    /// the other one smooths it.
    pub fn scale(&self) -> f64 {
        if self.near_wall { self.upper.width.min(self.lower.width) } else { self.spread }
    }

    /// C(s), for s ≥ 0.
    ///
    /// Near the wall, each kernel is a Gaussian less its image, so there are four terms. In each, the
    /// Gaussians in z have centres `a` and `b`, and their product integrates over z > 0 to gaussian(a - b,
    /// spread) erfc(-above/√2)/2, where `above` is the product's centre in its own widths.
    pub fn at(&self, s: f64) -> f64 {
        let Self { upper, lower, spread, .. } = *self;
        if !self.near_wall {
            return gaussian(s - (upper.height - lower.height), spread);
        }
        if let Some(rule) = &self.grazing {
            let [upper_low, upper_high] = upper.support(self.reach + margins::GRAZING_REACH);
            let [lower_low, lower_high] = lower.support(self.reach + margins::GRAZING_REACH);
            let low = (upper_low - s).max(lower_low);
            let high = (upper_high - s).min(lower_high).max(low);
            return rule.over(low, high).map(|(z, weight)| weight * upper.at(z + s) * lower.at(z)).sum();
        }
        let mut sum = 0.0;
        for (upper_sign, lower_sign) in [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)] {
            let a = upper_sign * upper.height - s;
            let b = lower_sign * lower.height;
            let above = (a * lower.width / upper.width + b * upper.width / lower.width) / spread;
            if ((a - b) / spread).powi(2) + above.min(0.0).powi(2) < NEGLIGIBLE {
                sum += upper_sign * lower_sign * gaussian(a - b, spread) * 0.5 * libm::erfc(-above / SQRT_2);
            }
        }
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, integral};

    #[test]
    fn each_branch_matches_the_defining_integral() {
        // Clear of the wall, near it, grazing it, and with no wall.
        for (wall, heights) in
            [(true, [16.0, 14.0]), (true, [0.4, 1.5]), (true, [1e-3, 1e-5]), (false, [0.4, -1.0])]
        {
            let upper = Profile::gaussian(heights[0], 1.0, wall);
            let lower = Profile::gaussian(heights[1], 1.6, wall);
            let [low, high] = lower.support(7.0);
            let exact = |s: f64| integral(low, high, |z| upper.at(z + s) * lower.at(z));
            for s in [0.0, 0.8, 3.0] {
                assert_close(Correlation::new(upper, lower, wall, 7.0).at(s), exact(s), 1e-9 * exact(0.0).re);
            }
        }
    }
}
