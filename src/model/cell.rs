//! The region that the liquid fills.

use crate::error::{arg, require};
use crate::numerics::vec3;
use crate::{Error, Result, Vec3};

/// What lies below the structure. Above it the liquid is always open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Boundary {
    /// A no-slip wall at z = 0.
    Wall,
    /// More liquid.
    Open,
}

/// A boundary, and a plane that is periodic or unbounded.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    boundary: Boundary,
    period: Option<[f64; 2]>,
}

impl Cell {
    /// A box of `lx` by `ly`; both infinite for an unbounded plane.
    pub fn new(boundary: Boundary, lx: f64, ly: f64) -> Result<Self> {
        if lx == f64::INFINITY && ly == f64::INFINITY {
            return Ok(Self::unbounded(boundary));
        }
        require!(
            lx != f64::INFINITY && ly != f64::INFINITY,
            "lx = {lx:?}, ly = {ly:?}: both must be finite, or both infinite"
        );
        arg("lx").positive(lx)?;
        arg("ly").positive(ly)?;
        Ok(Self { boundary, period: Some([lx, ly]) })
    }

    /// A plane with no periodic images.
    pub fn unbounded(boundary: Boundary) -> Self {
        Self { boundary, period: None }
    }

    /// Whether there is a wall at z = 0.
    pub fn has_wall(&self) -> bool {
        self.boundary == Boundary::Wall
    }

    /// The box's sides, unless the plane is unbounded.
    pub fn period(&self) -> Option<[f64; 2]> {
        self.period
    }

    /// `a - b`, by the nearest periodic image.
    pub fn separation(&self, a: Vec3, b: Vec3) -> Vec3 {
        let mut separation = vec3::sub(a, b);
        for (x, side) in separation.iter_mut().zip(self.period.into_iter().flatten()) {
            if 2.0 * x.abs() >= side {
                *x -= side * (*x / side).round();
            }
        }
        separation
    }

    pub(crate) fn require_wall(&self, what: &str) -> Result<()> {
        match self.boundary {
            Boundary::Wall => Ok(()),
            Boundary::Open => {
                Err(Error::Unsupported(format!("{what} needs a wall, and this domain is open")))
            }
        }
    }

    /// A point must be finite and in the liquid.
    pub(crate) fn check_point(&self, name: crate::error::Arg, point: Vec3) -> Result<()> {
        name.all_finite(&point)?;
        require!(
            !self.has_wall() || point[2] >= 0.0,
            "{name} has z = {:?}: it is under the wall at z = 0",
            point[2]
        );
        Ok(())
    }
}
