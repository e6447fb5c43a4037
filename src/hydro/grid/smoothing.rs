//! A coarse grid that carries only the long waves.
//!
//! The beads are then narrower than its spacing. So they are spread in the plane by a Kaiser bump, the
//! narrowest kernel that does not alias, and each mode trades the bump's transform for the bead's.

use crate::hydro::constants::margins;
use crate::hydro::shape::gaussian;
use crate::hydro::window::Window;
use crate::numerics::kaiser::Kaiser;
use std::f64::consts::TAU;

/// What the flow on a coarse grid is wanted at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Receivers {
    /// They average it with the bump again.
    Beads,
    /// They sum its modes directly.
    Points,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Smoothing {
    pub window: Window,
    pub bump: Kaiser,
    /// The bump's half-widths along x and y.
    pub halves: [f64; 2],
    receivers: Receivers,
    /// Gaussians are cut at this many standard deviations.
    reach: f64,
}

impl Smoothing {
    /// For a grid of these `spacings` along x and y, which keeps the `window`'s waves up to the `cutoff`.
    pub fn new(
        window: Window,
        cutoff: f64,
        spacings: [f64; 2],
        accuracy: f64,
        reach: f64,
        receivers: Receivers,
    ) -> Self {
        let bump = Kaiser::new(margins::KAISER_BETA - accuracy.ln());
        // The bump's transform must have died out by the first alias of the shortest wave.
        Self {
            window,
            halves: spacings.map(|spacing| bump.beta / (TAU / spacing - cutoff)),
            bump,
            receivers,
            reach,
        }
    }

    /// The factor on the mode of this wave vector, for beads of unit width:
    /// W(k) times exp(-k²/2)/bump(k) for the source, and that ratio again for a bead that receives.
    pub fn gain(&self, [x, y]: [f64; 2]) -> f64 {
        let square = x * x + y * y;
        let one = (-0.5 * square).exp()
            / (self.bump.transform(x * self.halves[0]) * self.bump.transform(y * self.halves[1]));
        self.window.at(square.sqrt()) * if self.receivers == Receivers::Beads { one * one } else { one }
    }

    /// How far a bead of width `sigma` is spread along an axis.
    pub fn half_width(&self, axis: usize, sigma: f64) -> f64 {
        self.halves[axis] + self.reach * (sigma * sigma - 1.0).sqrt()
    }

    /// Its density at `x` from the centre.
    ///
    /// A wider bead is a unit one blurred by a Gaussian of variance σ² - 1. So this is
    /// ∫ gaussian(shift, blur) bump(x - shift) d shift, by a trapezoidal rule that aliases no wave in the
    /// window.
    pub fn kernel(&self, axis: usize, sigma: f64, x: f64) -> f64 {
        let half = self.halves[axis];
        let blur = (sigma * sigma - 1.0).sqrt();
        if blur == 0.0 {
            return self.bump.at(x / half) / half;
        }
        let step = TAU / (self.window.end() + self.reach / blur);
        let end = self.reach * blur;
        let first = ((x - half).max(-end) / step).ceil() as i64;
        let last = ((x + half).min(end) / step).floor() as i64;
        let shifts = (first..=last).map(|i| i as f64 * step);
        shifts.map(|shift| gaussian(shift, blur) * self.bump.at((x - shift) / half)).sum::<f64>() * step
            / half
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::testing::assert_close;

    #[test]
    fn spreading_and_the_gain_give_a_gaussian_s_long_waves() {
        let window = Window { range: 60.0, sharpness: 3.5, passed: 0.0 };
        let spacings = [3.0, 3.3];
        let smoothing = Smoothing::new(window, window.end(), spacings, 1e-6, 6.0, Receivers::Points);
        let centre = [0.4, -1.3];
        for sigma in [1.0, 1.01, 4.0] {
            for wave in [[0.0, 0.0], [0.1, -0.2], [0.45, 0.1], [0.0, 0.7]] {
                let [along_x, along_y] = [0, 1].map(|axis| {
                    let offsets = (-30..=30).map(|point| f64::from(point) * spacings[axis] - centre[axis]);
                    let term = |x: f64| C64::cis(wave[axis] * x) * smoothing.kernel(axis, sigma, x);
                    offsets.map(term).sum::<C64>() * spacings[axis]
                });
                let k = wave[0].hypot(wave[1]);
                let expected = window.at(k) * (-0.5 * (k * sigma).powi(2)).exp();
                assert_close(along_x * along_y * smoothing.gain(wave), expected, 1e-6);
            }
        }
    }
}
