//! A quadrature over the ends of a tether of Gaussian length and any direction.
//!
//! The length ℓ has the weight exp(-(ℓ - mean)²/2 deviation²) dℓ, and the direction sin θ dθ dφ. With the
//! height z = ℓ cos θ as a variable, sin θ dθ = dz/ℓ. Nodes then share heights, and with them the pair
//! engine's tables.

use crate::Vec3;
use crate::numerics::legendre::GaussRule;
use std::f64::consts::TAU;

/// The Gaussian is cut at this many standard deviations, which leaves out 4e-8 of it.
const TAILS: f64 = 5.5;

pub(super) struct GaussianTether {
    pub mean: f64,
    pub deviation: f64,
    /// The end stays at least this far above the wall.
    pub min_height: f64,
}

/// One end of the tether, and its weight before normalising.
pub(super) struct Node {
    pub vector: Vec3,
    pub weight: f64,
}

impl GaussianTether {
    fn shortest(&self) -> f64 {
        self.mean - TAILS * self.deviation
    }

    pub fn longest(&self) -> f64 {
        self.mean + TAILS * self.deviation
    }

    /// 3 `order` heights z, each with its dz.
    fn heights(&self, order: usize) -> Vec<(f64, f64)> {
        if self.min_height >= self.shortest() || self.deviation == 0.0 {
            return GaussRule::new(3 * order).over(self.min_height, self.longest()).collect();
        }
        // Every tether reaches the heights below the shortest length. Above it, the weight falls quickly.
        let mut heights: Vec<_> = GaussRule::new(order).over(self.min_height, self.shortest()).collect();
        heights.extend(GaussRule::new(2 * order).over(self.shortest(), self.longest()));
        heights
    }

    /// The lengths that reach the height `z`, each with its Gaussian weight times dℓ.
    fn lengths(&self, rule: &GaussRule, z: f64) -> Vec<(f64, f64)> {
        if self.deviation == 0.0 {
            return vec![(self.mean, 1.0)];
        }
        let gaussian = |length: f64| (-0.5 * ((length - self.mean) / self.deviation).powi(2)).exp();
        let reaching = rule.over(z.max(self.shortest()), self.longest());
        reaching.map(|(length, step)| (length, step * gaussian(length))).collect()
    }

    /// For each height, 2 `order` lengths with `order` azimuths each.
    pub fn quadrature(&self, order: usize) -> Vec<Node> {
        let rule = GaussRule::new(2 * order);
        let mut nodes = Vec::new();
        for (z, dz) in self.heights(order) {
            for (length, share) in self.lengths(&rule, z) {
                let across = (length * length - z * z).max(0.0).sqrt();
                for azimuth in 0..order {
                    let (sin, cos) = (TAU * (azimuth as f64 + 0.5) / order as f64).sin_cos();
                    nodes.push(Node { vector: [across * cos, across * sin, z], weight: share * dz / length });
                }
            }
        }
        nodes
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_free_tether_has_a_third_of_its_mean_square_length_along_each_axis() {
        for deviation in [0.0, 0.1] {
            let nodes = GaussianTether { mean: 1.0, deviation, min_height: 0.0 }.quadrature(12);
            let total: f64 = nodes.iter().map(|node| node.weight).sum();
            for axis in 0..3 {
                let square: f64 = nodes.iter().map(|node| node.weight * node.vector[axis].powi(2)).sum();
                assert!((3.0 * square / total - (1.0 + deviation * deviation)).abs() < 1e-6);
            }
        }
    }
}
