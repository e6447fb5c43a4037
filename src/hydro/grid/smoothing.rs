//! A coarse grid that carries only the long waves.
//!
//! The beads are then narrower than its spacing. So they are spread in the plane by a Kaiser bump, the
//! narrowest kernel that does not alias, and each mode trades the bump's transform for the bead's.

use crate::hydro::profile::gaussian;
use crate::hydro::window::Window;
use crate::numerics::kaiser::Kaiser;
use std::f64::consts::TAU;

#[derive(Clone, Debug, PartialEq)]
pub struct Smoothing {
    pub window: Window,
    bump: Kaiser,
    /// The bump's half-widths along x and y.
    halves: [f64; 2],
    /// Whether beads receive the flow, and not points.
    to_beads: bool,
    reach: f64,
}

impl Smoothing {
    /// Gaussians are cut at `reach` standard deviations.
    pub fn new(window: Window, spacings: [f64; 2], accuracy: f64, reach: f64, to_beads: bool) -> Self {
        let bump = Kaiser::new(4.7 - accuracy.ln());
        // The bump's transform must have died out by the first alias of the shortest wave.
        Self {
            window,
            bump,
            halves: spacings.map(|spacing| bump.beta / (TAU / spacing - window.end())),
            to_beads,
            reach,
        }
    }

    /// The factor on the mode of this wave vector, for beads of unit width.
    pub fn gain(&self, [x, y]: [f64; 2]) -> f64 {
        let square = x * x + y * y;
        let one = (-0.5 * square).exp()
            / (self.bump.transform(x * self.halves[0]) * self.bump.transform(y * self.halves[1]));
        self.window.at(square.sqrt()) * if self.to_beads { one * one } else { one }
    }

    /// How far a bead of width `sigma` is spread along an axis.
    pub fn half_width(&self, axis: usize, sigma: f64) -> f64 {
        self.halves[axis] + self.reach * (sigma * sigma - 1.0).sqrt()
    }

    /// Its density at `x` from the centre. A wider bead is a row of unit ones under a Gaussian.
    pub fn kernel(&self, axis: usize, sigma: f64, x: f64) -> f64 {
        let (half, blur) = (self.halves[axis], (sigma * sigma - 1.0).sqrt());
        if blur == 0.0 {
            return self.bump.at(x / half) / half;
        }
        let (step, end) = (TAU / (self.window.end() + self.reach / blur), self.reach * blur);
        let (first, last) =
            (((x - half).max(-end) / step).ceil() as i64, ((x + half).min(end) / step).floor() as i64);
        let row = (first..=last).map(|i| i as f64 * step);
        row.map(|shift| gaussian(shift, blur) * self.bump.at((x - shift) / half)).sum::<f64>() * step / half
    }
}
