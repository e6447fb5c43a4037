//! How much of two Gaussian kernels lies a given distance apart along z.

use crate::hydro::profile::{Profile, gaussian};
use crate::numerics::legendre::GaussRule;
use std::f64::consts::SQRT_2;

/// Below this height, in σ, a kernel and its image cancel too well for the closed form.
const GRAZING: f64 = 3e-3;

/// C(s) = ∫ upper(z + s) lower(z) dz over the liquid.
pub struct Correlation {
    upper: Profile,
    lower: Profile,
    spread: f64,
    reach: f64,
    near_wall: bool,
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
            grazing: (wall && clearance < GRAZING).then(|| GaussRule::new(48)),
        }
    }

    pub fn range(&self) -> [f64; 2] {
        let (centre, half) = (self.upper.height - self.lower.height, self.reach * self.spread);
        [centre - half, centre + half]
    }

    /// The shortest length over which it varies. The wall puts a kink in each kernel, and then only
    /// the other one smooths it.
    pub fn scale(&self) -> f64 {
        if self.near_wall { self.upper.width.min(self.lower.width) } else { self.spread }
    }

    pub fn at(&self, s: f64) -> f64 {
        let (upper, lower, spread) = (self.upper, self.lower, self.spread);
        if !self.near_wall {
            return gaussian(s - (upper.height - lower.height), spread);
        }
        if let Some(rule) = &self.grazing {
            let ([a, b], [c, d]) = (upper.support(self.reach + 1.0), lower.support(self.reach + 1.0));
            let low = (a - s).max(c);
            return rule
                .over(low, (b - s).min(d).max(low))
                .map(|(z, weight)| weight * upper.at(z + s) * lower.at(z))
                .sum();
        }
        // Each kernel and image pairs with each: a Gaussian in s, times its share above the wall.
        let mut sum = 0.0;
        for (p, q) in [(1.0, 1.0), (1.0, -1.0), (-1.0, 1.0), (-1.0, -1.0)] {
            let (a, b) = (p * upper.height - s, q * lower.height);
            let above = (a * lower.width / upper.width + b * upper.width / lower.width) / spread;
            if ((a - b) / spread).powi(2) + above.min(0.0).powi(2) < 75.0 {
                sum += p * q * gaussian(a - b, spread) * 0.5 * libm::erfc(-above / SQRT_2);
            }
        }
        sum
    }
}
