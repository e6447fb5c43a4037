//! A log-normal spread of radii.
//!
//! The *spread* σ is the standard deviation of ln R. Radii are in units of the mean by volume, ⟨R⁴⟩/⟨R³⟩, which is
//! what a crystal measures: in a sparse layer of small spheres, Δf goes as ⟨R³⟩ and ΔD as ⟨R⁴⟩.

use std::f64::consts::{PI, SQRT_2};

/// These halvings find a normal quantile to rounding, from within this many deviations.
const HALVINGS: usize = 56;
const FURTHEST: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct SizeSpread(pub f64);

/// The share of a normal distribution that lies above `x` deviations.
fn upper_tail(x: f64) -> f64 {
    0.5 * libm::erfc(x / SQRT_2)
}

/// The inverse of [`upper_tail`].
fn deviate(tail: f64) -> f64 {
    let halve = |[low, high]: [f64; 2], _| {
        let middle = 0.5 * (low + high);
        if upper_tail(middle) > tail { [middle, high] } else { [low, middle] }
    };
    (0..HALVINGS).fold([-FURTHEST, FURTHEST], halve)[0]
}

impl SizeSpread {
    /// The radius that half of the spheres exceed.
    pub fn median(self) -> f64 {
        (-3.5 * self.0 * self.0).exp()
    }

    /// ⟨Rᵏ⟩ = medianᵏ exp(k²σ²/2).
    fn moment(self, power: f64) -> f64 {
        self.median().powf(power) * (0.5 * (power * self.0).powi(2)).exp()
    }

    /// The mean area under a sphere.
    pub fn shadow(self) -> f64 {
        PI * self.moment(2.0)
    }

    pub fn volume(self) -> f64 {
        4.0 / 3.0 * PI * self.moment(3.0)
    }

    /// Radii that stand for `count` equally likely classes, with the largest first. Each has its class's mean volume,
    /// so that even a few of them hold the volume of the long tail.
    pub fn radii(self, count: usize) -> Vec<f64> {
        if self.0 == 0.0 {
            return vec![1.0; count];
        }
        // Weighing by volume shifts the normal distribution of ln R by 3σ deviations.
        let volume_above = |class: usize| upper_tail(deviate(class as f64 / count as f64) - 3.0 * self.0);
        let share = |class: usize| volume_above(class + 1) - volume_above(class);
        (0..count).map(|class| (count as f64 * share(class) * self.moment(3.0)).cbrt()).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_classes_have_the_moments_of_the_distribution() {
        let spread = SizeSpread(0.3);
        let radii = spread.radii(33);
        let mean = |power: i32| radii.iter().map(|radius| radius.powi(power)).sum::<f64>() / 33.0;
        assert!((4.0 / 3.0 * PI * mean(3) / spread.volume() - 1.0).abs() < 1e-7);
        assert!((PI * mean(2) / spread.shadow() - 1.0).abs() < 2e-3);
        assert!((radii[16] / spread.median() - 1.0).abs() < 1e-3);
        // The classes lack the spread within each, so their mean by volume is a little low. This is by SciPy's normal law.
        assert!((mean(4) / mean(3) - 0.991_606).abs() < 1e-5);
    }
}
