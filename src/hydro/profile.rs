//! A bead's kernel along z, less its mirror image above a wall.

use super::constants::margins;
use super::modes::graded_step;
use super::shape::{Shape, gaussian};
use crate::C64;
use crate::numerics::{expm1, legendre::GaussRule};
use std::f64::consts::SQRT_2;

/// S(z - height), or S(z - height) - S(z + height) if it is `mirrored`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Profile {
    pub shape: Shape,
    pub height: f64,
    pub width: f64,
    pub mirrored: bool,
}

/// A kernel's averages J over the wall's shear wave.
#[derive(Clone, Copy, Debug, Default)]
pub struct WaveAverage {
    /// J[exp(-αz)].
    pub wave: C64,
    /// J[exp(-αz) - 1], kept apart because it is tiny when δ is large.
    pub lag: C64,
}

impl Profile {
    pub fn gaussian(height: f64, sigma: f64, mirrored: bool) -> Self {
        Self { shape: Shape::Gaussian, height, width: sigma, mirrored }
    }

    /// The kernel at `z`; below a wall, its odd continuation.
    pub fn at(&self, z: f64) -> f64 {
        let Self { shape, height, width, mirrored } = *self;
        if mirrored { shape.less_image(z, height, width) } else { shape.at(z - height, width) }
    }

    /// The lowest and highest z of the kernel, with a Gaussian cut at `reach` standard deviations.
    pub fn support(&self, reach: f64) -> [f64; 2] {
        let half = self.width * self.shape.reach(reach);
        let low = self.height - half;
        [if self.mirrored { low.max(0.0) } else { low }, self.height + half]
    }

    /// Edges from `low` to `high` between which the kernel is smooth.
    pub fn pieces(&self, low: f64, high: f64) -> Vec<f64> {
        let joints = self.shape.joints().iter().map(|x| self.height + x * self.width);
        let images = joints.clone().filter(|_| self.mirrored).map(|z| -z);
        let mut edges = vec![low, high];
        edges.extend(joints.chain(images).filter(|&z| low < z && z < high));
        edges.sort_by(f64::total_cmp);
        edges
    }

    /// The kernel's averages over a wall's shear wave. `rule` serves where no formula does.
    pub fn wave_average(&self, alpha: C64, rule: &GaussRule) -> WaveAverage {
        let Self { shape, height, width, mirrored } = *self;
        if shape == Shape::Gaussian && mirrored {
            let rate = alpha.norm();
            if height > (margins::FULL_REACH + rate * width) * width {
                let exponent = alpha * (0.5 * alpha * width * width - height);
                return WaveAverage { wave: exponent.exp(), lag: expm1(exponent) };
            }
            if rate * (height + margins::FULL_REACH * width) < margins::WAVE_SERIES_REACH {
                return self.wave_series(alpha);
            }
        }
        self.wave_integral(alpha, rule)
    }

    /// J[exp(-αz)] = Σ (-α)ⁿ Dₙ/n! for a mirrored Gaussian, whose moments over z > 0 are Dₙ. With Pₙ those of the
    /// Gaussian plus its image, no term of the recurrence cancels:
    ///
    /// ```text
    /// Dₙ₊₁ = h Pₙ + nσ² Dₙ₋₁        Pₙ₊₁ = h Dₙ + nσ² Pₙ₋₁
    /// ```
    fn wave_series(&self, alpha: C64) -> WaveAverage {
        let Self { height, width, .. } = *self;
        let variance = width * width;
        let wet = libm::erf(height / (SQRT_2 * width));
        let mut before = [wet, 1.0];
        let mut moments = [height, height * wet + 2.0 * variance * gaussian(height, width)];
        let mut factor = -alpha;
        let mut lag = factor * height;
        let mut n = 1.0;
        while factor.l1_norm() * moments[0] > f64::EPSILON * lag.l1_norm() {
            let next = [0, 1].map(|i| height * moments[1 - i] + n * variance * before[i]);
            (before, moments) = (moments, next);
            n += 1.0;
            factor *= -alpha / n;
            lag += factor * moments[0];
        }
        WaveAverage { wave: lag + wet, lag }
    }

    /// Integrates the kernel against exp(-αz), with `rule` on steps that resolve both.
    fn wave_integral(&self, alpha: C64, rule: &GaussRule) -> WaveAverage {
        let [low, high] = self.support(margins::FULL_REACH);
        let longest = self.width * self.shape.longest_step();
        let mut average = WaveAverage::default();
        for piece in self.pieces(low, high).windows(2) {
            let mut start = piece[0];
            while start < piece[1] {
                let end = (start + graded_step(alpha, start).min(longest)).min(piece[1]);
                for (z, weight) in rule.over(start, end) {
                    let share = weight * self.at(z);
                    let lag = expm1(-alpha * z);
                    average.lag += share * lag;
                    average.wave += share * (lag + 1.0);
                }
                start = end;
            }
        }
        average
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::assert_close;
    use errorfunctions::ComplexErrorFunctions;

    fn average(profile: Profile, alpha: C64) -> WaveAverage {
        profile.wave_average(alpha, &GaussRule::new(margins::WAVE_AVERAGE_ORDER))
    }

    #[test]
    fn a_gaussian_s_wave_average_has_its_closed_form() {
        let sigma = 1.3;
        for alpha in [C64::new(0.1, -0.1), C64::new(2.0, -2.0), C64::new(300.0, -300.0), C64::new(0.3, -3.0)]
        {
            for height in [0.01, 1.0, 6.0, 12.0] {
                // ∫ S(z - h) exp(-αz) dz over z > 0.
                let part = |h: f64| {
                    0.5 * (-0.5 * (h / sigma).powi(2)).exp() * ((alpha * sigma - h / sigma) / SQRT_2).erfcx()
                };
                let wave = part(height) - part(-height);
                let found = average(Profile::gaussian(height, sigma, true), alpha);
                assert_close(found.wave, wave, 1e-12);
                assert_close(found.lag, wave - libm::erf(height / (sigma * SQRT_2)), 1e-12);
            }
        }
    }

    #[test]
    fn a_long_wave_lags_by_alpha_times_the_height() {
        // The first moment of a mirrored kernel is its height, however much it overlaps the wall.
        let alpha = C64::new(1e-14, -1e-14);
        for shape in [Shape::Gaussian, Shape::Peskin] {
            for height in [0.2, 1.1, 9.0] {
                let lag = average(Profile { shape, height, width: 1.5, mirrored: true }, alpha).lag;
                assert_close(lag / (-alpha * height), 1.0, 1e-11);
            }
        }
    }
}
