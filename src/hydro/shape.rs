//! The shape of a bead's kernel along one axis. The kernel in space is the product of three.

use super::constants::margins;
use crate::Result;
use crate::error::require;
use crate::model::Kernel;
use std::f64::consts::{PI, TAU};

/// Peskin's kernel ends this many spacings from its centre.
const PESKIN_REACH: f64 = 1.5;
/// The fewest cells along a side of Peskin's grid, so that a kernel does not meet itself.
const FEWEST_CELLS: usize = 4;

/// exp(-x²/2σ²)/(σ√2π).
pub fn gaussian(x: f64, sigma: f64) -> f64 {
    (-0.5 * (x / sigma).powi(2)).exp() / (sigma * TAU.sqrt())
}

/// The three-point kernel of Roma, Peskin and Berger, with `x` in grid spacings.
fn three_point(x: f64) -> f64 {
    match x.abs() {
        r if r <= 0.5 => (1.0 + (1.0 - 3.0 * r * r).sqrt()) / 3.0,
        r if r < PESKIN_REACH => (5.0 - 3.0 * r - (1.0 - 3.0 * (1.0 - r).powi(2)).sqrt()) / 6.0,
        _ => 0.0,
    }
}

/// A density S(x) of unit area, scaled by a width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// The width is the standard deviation σ.
    Gaussian,
    /// The width is the spacing of its [`FixedGrid`].
    Peskin,
}

/// An in-plane grid that is part of a kernel's definition, so that no accuracy refines it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FixedGrid {
    /// Points along x and y.
    pub points: [usize; 2],
    /// The geometric mean of the spacings along x and y, which is the kernel's width along z.
    pub spacing: f64,
}

impl FixedGrid {
    /// The wave number up to which the kernel must be resolved along z.
    pub fn vertical_bandwidth(&self, accuracy: f64) -> f64 {
        margins::PESKIN_BANDWIDTH * accuracy.powf(margins::PESKIN_POWER) / self.spacing
    }
}

impl Shape {
    pub fn of(kernel: Kernel) -> Self {
        match kernel {
            Kernel::Gaussian => Self::Gaussian,
            Kernel::Peskin3 => Self::Peskin,
        }
    }

    /// The grid, if the shape needs one, for beads of `radius` in a box of `sides`. Both are in the caller's
    /// units, and the grid's spacing is in units of `length`.
    pub fn fixed_grid(self, sides: [f64; 2], radius: f64, length: f64) -> Result<Option<FixedGrid>> {
        if self == Self::Gaussian {
            return Ok(None);
        }
        let points = sides.map(|side| (side * Kernel::PESKIN_RADIUS / radius).round() as usize);
        require!(
            points.iter().all(|&n| n >= FEWEST_CELLS),
            "radius = {radius:?}: the box must span at least four Peskin grid cells"
        );
        let [lx, ly] = sides.map(|side| side / length);
        let spacing = (lx / points[0] as f64 * ly / points[1] as f64).sqrt();
        Ok(Some(FixedGrid { points, spacing }))
    }

    /// S(x).
    pub fn at(self, x: f64, width: f64) -> f64 {
        match self {
            Self::Gaussian => gaussian(x, width),
            Self::Peskin => three_point(x / width) / width,
        }
    }

    /// S(z - height) - S(z + height): the kernel less its mirror image in the wall.
    pub fn less_image(self, z: f64, height: f64, width: f64) -> f64 {
        match self {
            // The nearer Gaussian is factored out, so that nothing cancels close to the wall.
            Self::Gaussian => {
                -z.signum()
                    * gaussian(z.abs() - height, width)
                    * (-2.0 * z.abs() * height / (width * width)).exp_m1()
            }
            Self::Peskin => (three_point((z - height) / width) - three_point((z + height) / width)) / width,
        }
    }

    /// How many widths it extends from its centre, if Gaussians are cut at `gaussian_reach`.
    pub fn reach(self, gaussian_reach: f64) -> f64 {
        match self {
            Self::Gaussian => gaussian_reach,
            Self::Peskin => PESKIN_REACH,
        }
    }

    /// Where its formula changes, in widths from the centre.
    pub fn joints(self) -> &'static [f64] {
        match self {
            Self::Gaussian => &[],
            Self::Peskin => &[-PESKIN_REACH, -0.5, 0.5, PESKIN_REACH],
        }
    }

    /// Whether it has no joints, so that its values at Gauss nodes stand for it.
    pub fn is_smooth(self) -> bool {
        self.joints().is_empty()
    }

    /// The longest step, in widths, over which it is averaged with one Gauss rule.
    pub fn longest_step(self) -> f64 {
        match self {
            Self::Gaussian => margins::GAUSSIAN_STEP,
            Self::Peskin => margins::PESKIN_STEP,
        }
    }

    /// The hydrodynamic radius of a bead of this width.
    pub fn radius(self, width: f64) -> f64 {
        match self {
            Self::Gaussian => PI.sqrt() * width,
            Self::Peskin => Kernel::PESKIN_RADIUS * width,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::assert_close;

    #[test]
    fn the_three_point_kernel_meets_its_defining_conditions() {
        for centre in [0.0, 0.13, 0.5, 0.77] {
            let sum = |term: fn(f64, f64) -> f64| -> f64 {
                (-3..=3).map(|i| f64::from(i) - centre).map(|x| term(x, Shape::Peskin.at(x, 1.0))).sum()
            };
            assert_close(sum(|_, weight| weight), 1.0, 1e-15);
            assert_close(sum(|x, weight| x * weight), 0.0, 1e-15);
            assert_close(sum(|_, weight| weight * weight), 0.5, 1e-15);
        }
    }

    #[test]
    fn the_image_is_subtracted_without_cancellation() {
        for shape in [Shape::Gaussian, Shape::Peskin] {
            for z in [-0.9, 0.0, 0.4, 2.0] {
                let plain = shape.at(z - 0.6, 1.3) - shape.at(z + 0.6, 1.3);
                assert_close(shape.less_image(z, 0.6, 1.3), plain, 1e-15);
            }
        }
        // At a tiny height h the difference is the dipole -2h S'(z) = 2hz S(z)/σ².
        assert_close(Shape::Gaussian.less_image(0.7, 1e-12, 1.0), 1.4e-12 * gaussian(0.7, 1.0), 1e-26);
    }
}
