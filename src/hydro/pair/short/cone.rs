//! The pairs that the short waves reach.
//!
//! A wave that is damped by exp(-k |Δz|) adds about exp(-p²(s² + 2t - t²)) to a block, where s and t are the distance
//! and the rise over the range. That is below exp(-p²) once s + t > 1. The wall's part falls likewise with the sum
//! of the heights.

use crate::hydro::Scene;
use crate::hydro::constants::margins;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cone {
    /// The longest distance in the plane.
    pub range: f64,
    /// What a unit of height takes off that distance.
    pub slope: f64,
    /// What is taken off the sum of two heights; `None` if there is no wall.
    pub skirt: Option<f64>,
}

impl Cone {
    pub fn new(scene: &Scene, range: f64) -> Self {
        // A viscoelastic liquid's shear waves may travel along z with little damping.
        let slope = if scene.mobility.im == 0.0 { margins::CONE_SLOPE } else { 0.0 };
        Self { range, slope, skirt: scene.wall.then(|| margins::CONE_SKIRT * scene.widest()) }
    }

    /// The same shape at another range.
    pub fn reaching(self, range: f64) -> Self {
        Self { range, ..self }
    }

    pub fn has_wall(&self) -> bool {
        self.skirt.is_some()
    }

    /// The shortest range that holds a pair.
    #[inline(always)]
    pub fn span(&self, distance: f64, rise: f64) -> f64 {
        distance + self.slope * rise.abs()
    }

    /// The shortest range at which the wall matters to a pair that is held.
    #[inline(always)]
    pub fn wall_span(&self, distance: f64, [a, b]: [f64; 2]) -> f64 {
        self.skirt.map_or(f64::INFINITY, |skirt| distance + self.slope * (a + b - skirt).max(0.0))
    }

    #[cfg(test)]
    pub fn holds(&self, distance: f64, rise: f64) -> bool {
        self.span(distance, rise) < self.range
    }

    #[inline(always)]
    pub fn feels_wall(&self, distance: f64, heights: [f64; 2]) -> bool {
        self.wall_span(distance, heights) < self.range
    }

    /// The largest rise that it holds.
    pub fn tallest_rise(&self) -> f64 {
        self.range / self.slope
    }

    /// The largest sum of two heights at which the wall matters.
    pub fn tallest_sum(&self) -> f64 {
        self.tallest_rise() + self.skirt.unwrap_or(0.0)
    }
}
