//! How many degrees a sphere needs: estimates of the error that stopping at a degree leaves in a load.
//!
//! They only choose where to start. The solver goes through ever finer [`Resolution`]s until two agree, and
//! every degree grows from one to the next, so that no error can hide from that check.

use crate::C64;

/// The coarsest resolution aims at this many tolerances.
const AIM: f64 = 2.0;
/// Each finer one aims at an error this many times smaller.
const GAIN: f64 = 8.0;
/// No estimate asks for a higher degree than this.
const HIGHEST_ESTIMATE: usize = 1000;

/// Across a narrow gap to the wall, the error is about this times (1 + y + y²) exp(-y), with y = 2Lξ and
/// cosh ξ = h/R. That fits the resistance of Brenner's series from gaps of 0.002R up.
const LUBRICATION: f64 = 1.5;
/// A sphere that is stuck on the wall converges as this times (1 + |α|R) L⁻⁵.
const STUCK: f64 = 0.06;
const STUCK_POWER: i32 = 5;
/// Two stuck spheres that touch converge as this times L⁻⁵.
const STUCK_PAIR: f64 = 0.1;
/// Two spheres that are apart converge as this times exp(-2(L + 1)ξ), where exp(-ξ) is how far out in one
/// sphere the other's images gather.
const MUTUAL: f64 = 0.6;
/// A neighbour's flow also meets forces of high degree that the wall has caused. Summed over a dense layer
/// beyond the distance d, that leaves this times (R/d)ᴸ⁺¹/(L + 1)³.
const CROSSED: f64 = 0.1;

/// One of a sequence of ever finer choices of the degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resolution {
    pub tolerance: f64,
    /// 0 is the coarsest.
    pub level: usize,
}

/// A sphere's neighbour: another sphere, or a bead.
#[derive(Clone, Copy)]
pub struct Neighbour {
    /// Between their centres.
    pub distance: f64,
    /// Zero for a bead.
    pub radius: f64,
    /// A bead's σ.
    pub width: f64,
    /// Whether neither of the two moves.
    pub is_at_rest: bool,
}

impl Resolution {
    /// How many times finer than the tolerance the mobility's other approximations are made.
    pub fn refinement(&self) -> f64 {
        GAIN.powi(self.level as i32).sqrt()
    }

    fn degree(&self, error: impl Fn(f64) -> f64) -> usize {
        let least = |from: usize, aim: f64| {
            (from..HIGHEST_ESTIMATE).find(|&degree| error(degree as f64) <= aim).unwrap_or(HIGHEST_ESTIMATE)
        };
        let coarsest = least(1, AIM * self.tolerance);
        let finer =
            |degree: usize, level: usize| least(degree + 1, AIM * self.tolerance / GAIN.powi(level as i32));
        (1..=self.level).fold(coarsest, finer)
    }

    /// For a sphere of unit radius whose centre is at `height`, with x = αR.
    pub fn with_wall(&self, height: f64, x: C64, is_moving: bool) -> usize {
        let spacing = height.max(1.0).acosh();
        self.degree(|degree| {
            let y = 2.0 * degree * spacing;
            let across_gap = LUBRICATION * (1.0 + y + y * y) * (-y).exp() / (height * height);
            let stuck = STUCK * (1.0 + x.norm()) / degree.powi(STUCK_POWER);
            // The shear layer at the wall meets the sphere within the angle 1/√|x|.
            let in_layer = (-degree * (degree + 2.0) / x.norm()).exp();
            (if is_moving { across_gap } else { across_gap.min(stuck) }).max(in_layer * stuck)
        })
    }

    /// For a soft sphere that is held over a patch of this `radius`, in its own radii. The patch's weight is a
    /// Gaussian in the angle, so the compliance converges as exp(-(La/2R)²).
    pub fn under_patch(&self, radius: f64) -> usize {
        self.degree(|degree| (-(0.5 * degree * radius).powi(2)).exp())
    }

    /// For a sphere of this `radius`, in its coupling to one neighbour.
    pub fn beside(&self, radius: f64, neighbour: Neighbour) -> usize {
        let Neighbour { distance, width, is_at_rest, .. } = neighbour;
        let cosh =
            (distance * distance + radius * radius - neighbour.radius.powi(2)) / (2.0 * distance * radius);
        let spacing = cosh.max(1.0).acosh();
        self.degree(|degree| {
            let smoothing = (degree * width / radius).powi(2);
            let mutual = MUTUAL * (-2.0 * (degree + 1.0) * spacing - smoothing).exp();
            let crossed = CROSSED * (radius / distance).powf(degree + 1.0) / (degree + 1.0).powi(3);
            let direct = if is_at_rest { mutual.min(STUCK_PAIR / degree.powi(STUCK_POWER)) } else { mutual };
            // The neighbour's own flow falls with the distance too.
            direct * (2.0 * radius / distance).min(1.0).powi(2) + crossed * (-0.5 * smoothing).exp()
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_degree_grows_from_one_resolution_to_the_next() {
        let degrees = |level: usize| {
            let resolution = Resolution { tolerance: 1e-4, level };
            let far = Neighbour { distance: 1e3, radius: 1.0, width: 0.0, is_at_rest: true };
            [
                resolution.with_wall(1.0, C64::new(1.0, -1.0), false),
                resolution.under_patch(0.3),
                resolution.beside(1.0, far),
            ]
        };
        for level in 0..5 {
            assert!(degrees(level).iter().zip(degrees(level + 1)).all(|(&coarse, fine)| coarse < fine));
        }
    }
}
