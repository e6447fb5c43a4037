//! A bead's kernel along z, less its mirror image above a wall.

use super::modes::graded_step;
use crate::C64;
use crate::numerics::{ZERO, expm1, legendre::GaussRule};
use std::f64::consts::TAU;

/// Standard deviations beyond which a Gaussian is below rounding.
const FULL_REACH: f64 = 8.6;

pub fn gaussian(x: f64, sigma: f64) -> f64 {
    (-0.5 * (x / sigma).powi(2)).exp() / (sigma * TAU.sqrt())
}

/// The three-point kernel of Roma, Peskin and Berger, with `x` in grid spacings.
pub fn peskin(x: f64) -> f64 {
    match x.abs() {
        r if r <= 0.5 => (1.0 + (1.0 - 3.0 * r * r).sqrt()) / 3.0,
        r if r < 1.5 => (5.0 - 3.0 * r - (1.0 - 3.0 * (1.0 - r).powi(2)).sqrt()) / 6.0,
        _ => 0.0,
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Profile {
    pub height: f64,
    /// σ, or the Peskin grid spacing.
    pub width: f64,
    is_peskin: bool,
    mirrored: bool,
}

/// A kernel's averages over the wall's shear wave.
#[derive(Clone, Copy, Debug, Default)]
pub struct WaveAverage {
    /// J[exp(-αz)].
    pub wave: C64,
    /// J[exp(-αz) - 1], kept apart because it is tiny when δ is large.
    pub lag: C64,
}

impl Profile {
    pub fn gaussian(height: f64, sigma: f64, mirrored: bool) -> Self {
        Self { height, width: sigma, is_peskin: false, mirrored }
    }

    pub fn peskin(height: f64, spacing: f64, mirrored: bool) -> Self {
        Self { height, width: spacing, is_peskin: true, mirrored }
    }

    /// The kernel at `z`; below a wall, its odd continuation.
    pub fn at(&self, z: f64) -> f64 {
        let Self { height, width, .. } = *self;
        match (self.is_peskin, self.mirrored) {
            (false, false) => gaussian(z - height, width),
            (false, true) => {
                -z.signum()
                    * gaussian(z.abs() - height, width)
                    * (-2.0 * z.abs() * height / (width * width)).exp_m1()
            }
            (true, false) => peskin((z - height) / width) / width,
            (true, true) => (peskin((z - height) / width) - peskin((z + height) / width)) / width,
        }
    }

    /// Where the kernel lives, with a Gaussian cut at `reach` standard deviations.
    pub fn support(&self, reach: f64) -> [f64; 2] {
        let half = self.width * if self.is_peskin { 1.5 } else { reach };
        let low = self.height - half;
        [if self.mirrored { low.max(0.0) } else { low }, self.height + half]
    }

    /// Edges from `low` to `high` between which the kernel is smooth.
    pub fn pieces(&self, low: f64, high: f64) -> Vec<f64> {
        let mut edges = vec![low, high];
        if self.is_peskin {
            let joints = [-1.5, -0.5, 0.5, 1.5].map(|x| self.height + x * self.width);
            let images = joints.iter().filter(|_| self.mirrored).map(|z| -z);
            edges.extend(joints.into_iter().chain(images).filter(|&z| low < z && z < high));
            edges.sort_by(f64::total_cmp);
        }
        edges
    }

    pub fn wave_average(&self, alpha: C64, rule: &GaussRule) -> WaveAverage {
        let [low, high] = self.support(FULL_REACH);
        let longest = self.width * if self.is_peskin { 0.5 } else { 3.0 };
        let mut average = WaveAverage { wave: ZERO, lag: ZERO };
        for piece in self.pieces(low, high).windows(2) {
            let mut start = piece[0];
            while start < piece[1] {
                let end = (start + graded_step(alpha, start).min(longest)).min(piece[1]);
                for (z, weight) in rule.over(start, end) {
                    let (share, lag) = (weight * self.at(z), expm1(-alpha * z));
                    average.lag += share * lag;
                    average.wave += share * (lag + 1.0);
                }
                start = end;
            }
        }
        average
    }
}
