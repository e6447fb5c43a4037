//! How many degrees a ball needs for its neighbours: estimates of the error that stopping at a degree leaves in a load.
//!
//! They only choose where to start. The solver goes through ever finer [`Resolution`]s until two agree. From one
//! to the next, a particle's own degree, those of its close neighbours and the far degree all grow, so that none of
//! their errors can hide from that check.

use crate::C64;
use std::f64::consts::E;

/// The coarsest resolution aims at this many tolerances.
const AIM: f64 = 12.0;
/// A looser tolerance is taken as this, since the estimates do not hold at the lowest degrees.
const LOOSEST: f64 = 3e-4;
/// Each finer one aims at an error this many times smaller.
const GAIN: f64 = 8.0;
/// No estimate asks for a higher degree than this.
const HIGHEST_ESTIMATE: usize = 1000;
/// Elements further apart than this in the plane, in units of the largest reach, are coupled up to the far degree.
pub const CLOSE_RANGE: f64 = 8.0;
/// A neighbour within this many of a particle's reaches of its surface raises its degree at every resolution.
const ADJOINING: f64 = 1.0;

/// Two stuck spheres that touch converge as this times (1 + |α|R) L⁻⁵.
const STUCK_PAIR: f64 = 0.25;
const STUCK_POWER: i32 = 5;
/// Two spheres that are apart converge as this times exp(-2(L + 1)ξ), where exp(-ξ) is how far out in one
/// sphere the other's images gather.
const MUTUAL: f64 = 2.0;
/// A neighbour's flow also meets forces of high degree that the wall has caused. Summed over a layer of coverage
/// 0.3 beyond the distance d, that leaves this times (R/d)ᴸ, and (2/L)⁴ of that from degree 2 on.
const CROSSED: f64 = 0.07;
/// A sphere that slides near the wall has stronger forces of high degree. They leave this times (R/h)⁴ exp(-Lξ) (R/d)ᴸ.
const SLIDING: f64 = 0.6;
/// A shear wave from a neighbour leaves this times its content past the degree, over its distance and 1 + |α|R.
const WAVE: f64 = 0.3;

/// One of a sequence of ever finer choices of the degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resolution {
    pub tolerance: f64,
    /// 0 is the coarsest.
    pub level: usize,
}

/// A ball whose coupled degree is sought.
#[derive(Clone, Copy, PartialEq)]
pub struct Subject {
    /// Its particle's reach, which the estimates take for a sphere's radius R.
    pub radius: f64,
    /// αR.
    pub x: C64,
    /// h/R if it moves against a wall, and else infinite.
    pub sliding_height: f64,
}

/// Its neighbour: another ball, or a bead.
#[derive(Clone, Copy)]
pub struct Neighbour {
    /// Between their centres.
    pub distance: f64,
    /// Its reach; zero for a bead.
    pub radius: f64,
    /// A bead's σ.
    pub width: f64,
    /// Whether neither of the two moves.
    pub is_at_rest: bool,
}

impl Resolution {
    /// How many times finer than at the coarsest resolution the mobility's other approximations are made.
    pub fn refinement(&self) -> f64 {
        GAIN.powi(self.level as i32).sqrt()
    }

    /// The tolerance that the estimates are held to.
    pub fn trusted_tolerance(&self) -> f64 {
        self.tolerance.min(LOOSEST)
    }

    /// The least degree whose `error` meets the aim, and which is above the last resolution's by `rise` or more.
    fn degree(&self, rise: usize, error: impl Fn(f64) -> f64) -> usize {
        let least = |from: usize, level: usize| {
            let aim = AIM * self.trusted_tolerance() / GAIN.powi(level as i32);
            (from..HIGHEST_ESTIMATE).find(|&degree| error(degree as f64) <= aim).unwrap_or(HIGHEST_ESTIMATE)
        };
        (1..=self.level).fold(least(1, 0), |degree, level| least(degree + rise, level))
    }

    /// The least degree whose `error` meets the aim, and which is above the last resolution's.
    pub fn rising_degree(&self, error: impl Fn(f64) -> f64) -> usize {
        self.degree(1, error)
    }

    /// The far degree, for a `subject` that is as hard to resolve as any.
    pub fn at_a_distance(&self, subject: Subject) -> usize {
        self.rising_degree(|degree| subject.error_at(degree, CLOSE_RANGE, CLOSE_RANGE - 2.0))
    }

    /// For a ball's coupling to one neighbour.
    pub fn beside(&self, subject: Subject, neighbour: Neighbour) -> usize {
        let radius = subject.radius;
        let Neighbour { distance, width, is_at_rest, .. } = neighbour;
        let cosh =
            (distance * distance + radius * radius - neighbour.radius.powi(2)) / (2.0 * distance * radius);
        let spacing = cosh.max(1.0).acosh();
        let closeness = radius / distance;
        let stuck = STUCK_PAIR * (1.0 + subject.x.norm());
        let gap = (distance - radius - neighbour.radius).max(0.0) / radius;
        let rise = if gap <= ADJOINING { 1 } else { 0 };
        self.degree(rise, |degree| {
            let smoothing = (-0.5 * (degree * width / radius).powi(2)).exp();
            let mutual = MUTUAL * smoothing * (-2.0 * (degree + 1.0) * spacing).exp();
            let direct = if is_at_rest { mutual.min(stuck / degree.powi(STUCK_POWER)) } else { mutual };
            // The neighbour's own flow falls with the distance too.
            let direct = direct * (2.0 * closeness).min(1.0).powi(2);
            smoothing * direct.max(subject.error_at(degree, distance / radius, gap))
        })
    }
}

/// The share of a shear wave's power on a unit sphere, with x = αR, that lies past a degree. The wave meets the sphere
/// within the angle 1/√|x| if it decays as fast as it turns, and in any case has little past the degree |x|.
pub fn wave_content(degree: f64, x: C64) -> f64 {
    let size = x.norm();
    if size == 0.0 {
        return 0.0;
    }
    let damped = (-degree * (degree + 2.0) * x.re / (size * size)).exp();
    damped.min((0.5 * E * size / (degree + 1.5)).powf(2.0 * degree + 2.0))
}

impl Subject {
    /// The largest of the errors that [`CROSSED`], [`SLIDING`] and [`WAVE`] describe, for a neighbour at this `distance`
    /// and across this `gap`. Both are in its own radii.
    fn error_at(&self, degree: f64, distance: f64, gap: f64) -> f64 {
        let Self { x, sliding_height: height, .. } = *self;
        let crossed = CROSSED * (2.0 / degree).powi(4).min(1.0);
        let sliding =
            SLIDING / (height.powi(4) * (height + (height * height - 1.0).sqrt()).powi(degree as i32));
        let wave = WAVE * wave_content(degree, x) * (-x.re * gap).exp() / (distance * (1.0 + x.norm()));
        wave.max(crossed.max(sliding) / distance.powi(degree as i32))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_degree_grows_from_one_resolution_to_the_next() {
        let subject = Subject { radius: 1.0, x: C64::default(), sliding_height: 1.1 };
        let degrees = |level: usize| {
            let resolution = Resolution { tolerance: 1e-4, level };
            let close = Neighbour { distance: 2.5, radius: 1.0, width: 0.0, is_at_rest: true };
            [resolution.beside(subject, close), resolution.at_a_distance(subject)]
        };
        for level in 0..5 {
            assert!(degrees(level).iter().zip(degrees(level + 1)).all(|(&coarse, fine)| coarse < fine));
        }
    }
}
