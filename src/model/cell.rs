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

/// A boundary, and a plane that is unbounded or a periodic rectangle with its sides along x and y.
///
/// ```
/// use oscistokes::{Boundary, Cell};
///
/// let cell = Cell::new(Boundary::Wall, 10.0, 10.0)?;
/// assert_eq!(cell.separation([9.0, 0.0, 1.0], [1.0, 0.0, 1.0]), [-2.0, 0.0, 0.0]);
/// # Ok::<(), oscistokes::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cell {
    boundary: Boundary,
    period: Option<[f64; 2]>,
}

impl Cell {
    /// A box of `lx` by `ly`; both infinite for an unbounded plane.
    ///
    /// # Errors
    ///
    /// [`Error::InvalidArgument`] if a side is not positive, or if only one is infinite.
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

    /// Open liquid in a box whose sides are known to be valid, if there is one.
    pub(crate) fn plane(period: Option<[f64; 2]>) -> Self {
        Self { boundary: Boundary::Open, period }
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
        self.image_near(vec3::sub(a, b), [0.0; 3])
    }

    /// The periodic image of `point` that is nearest to `target`.
    pub(crate) fn image_near(&self, mut point: Vec3, target: Vec3) -> Vec3 {
        for (axis, side) in self.sides() {
            let excess = point[axis] - target[axis];
            if 2.0 * excess.abs() >= side {
                point[axis] -= side * (excess / side).round();
            }
        }
        point
    }

    /// The periodic images of `vector` that reach no further than `reach` along x and along y.
    pub(crate) fn images_within(&self, vector: Vec3, reach: f64) -> impl Iterator<Item = Vec3> + use<> {
        let period = self.period;
        let along = move |axis: usize| {
            let side = period.map_or(0.0, |period| period[axis]);
            let boxes = |end: f64| if side > 0.0 { (end - vector[axis]) / side } else { 0.0 };
            let shifts = boxes(-reach).ceil() as i64..=boxes(reach).floor() as i64;
            shifts.map(move |shift| vector[axis] + shift as f64 * side).filter(move |x| x.abs() <= reach)
        };
        along(0).flat_map(move |x| along(1).map(move |y| [x, y, vector[2]]))
    }

    /// Each periodic axis with its side; none for an unbounded plane.
    pub(crate) fn sides(&self) -> impl Iterator<Item = (usize, f64)> + use<> {
        self.period.into_iter().flatten().enumerate()
    }

    /// The shorter side of the box; infinite for an unbounded plane.
    pub(crate) fn shortest_side(&self) -> f64 {
        self.period.map_or(f64::INFINITY, |[lx, ly]| lx.min(ly))
    }

    /// The largest share of a side of the box that `vector` spans; 0 for an unbounded plane.
    pub(crate) fn share_spanned(&self, vector: Vec3) -> f64 {
        self.sides().map(|(axis, side)| vector[axis].abs() / side).fold(0.0, f64::max)
    }

    /// The same boundary with other sides.
    pub(crate) fn resized(&self, [lx, ly]: [f64; 2]) -> Result<Self> {
        Self::new(self.boundary, lx, ly)
    }

    /// The same boundary with no periodic images.
    pub(crate) fn without_images(&self) -> Self {
        Self::unbounded(self.boundary)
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
