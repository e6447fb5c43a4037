//! The first stage: all that the hydrodynamics needs and that depends on neither frequency nor liquid.

use super::Layout;
use super::layout::BEAD_WIDTH;
use super::profile::Profile;
use super::shape::{FixedGrid, Shape};
use crate::error::require;
use crate::model::{Cell, Model};
use crate::numerics::memory;
use crate::{Result, Vec3};
use std::f64::consts::PI;

/// Beads closer to the wall than this many kernel widths sit on it.
const ON_THE_WALL: f64 = 1e-12;
/// The largest ratio of any two lengths.
const WIDEST_RANGE: f64 = 1e13;
/// The largest ratio of two radii, since every quadrature must resolve the smallest bead across the largest.
const WIDEST_BEAD: f64 = 1e3;
/// The shortest side of a box, in kernel widths.
const NARROWEST_BOX: f64 = 1e-3;

/// The box and the elements in it. Lengths are in units of the smallest kernel width.
#[derive(Clone, Debug, PartialEq)]
pub struct Geometry {
    /// Whether there is a wall at z = 0.
    pub wall: bool,
    /// The sides of the periodic box, if there is one.
    pub period: Option<[f64; 2]>,
    /// The unit of length, in the caller's units.
    pub length: f64,
    /// The rows of each element in a vector of forces or velocities.
    pub layout: Layout,
    /// The beads' centres, folded into the box.
    pub(super) positions: Vec<Vec3>,
    /// The beads' widths σ = a/√π; the smallest is 1.
    pub(super) sigmas: Vec<f64>,
    /// The shape of every bead's kernel.
    pub(super) shape: Shape,
    /// The in-plane grid, if the shape has one of its own.
    pub(super) fixed_grid: Option<FixedGrid>,
}

impl Geometry {
    /// That of the model's beads.
    pub fn new(model: &Model) -> Result<Self> {
        let cell = model.cell();
        let beads = model.beads();
        memory::scratch(beads.len())?;
        let Some(radius) = beads.iter().map(|bead| bead.radius).reduce(f64::min) else {
            return Ok(Self::empty(cell, cell.period().map_or(1.0, |[lx, ly]| lx.min(ly)) / PI.sqrt()));
        };
        let length = radius / PI.sqrt();
        let mut geometry = Self {
            period: cell.period().map(|period| period.map(|side| side / length)),
            layout: Layout::new(beads.iter().map(|_| BEAD_WIDTH)),
            sigmas: beads.iter().map(|bead| bead.radius / radius).collect(),
            shape: Shape::of(model.kernel()),
            ..Self::empty(cell, length)
        };
        geometry.positions = beads.iter().map(|bead| geometry.reduced(bead.position)).collect();
        for (position, sigma) in geometry.positions.iter_mut().zip(&geometry.sigmas) {
            if geometry.wall && position[2] < ON_THE_WALL * sigma {
                position[2] = 0.0;
            }
        }
        geometry.check_ranges()?;
        geometry.fixed_grid = geometry.shape.fixed_grid(cell.period().unwrap_or_default(), radius, length)?;
        Ok(geometry)
    }

    /// One with no beads, in the unit `length`. A box's sides then have no effect on any engine, and are made equal
    /// so that they size no grid.
    pub(super) fn empty(cell: Cell, length: f64) -> Self {
        Self {
            wall: cell.has_wall(),
            period: cell.period().map(|[lx, ly]| [lx.min(ly) / length; 2]),
            length,
            layout: Layout::new([]),
            positions: Vec::new(),
            sigmas: Vec::new(),
            shape: Shape::Gaussian,
            fixed_grid: None,
        }
    }

    pub(super) fn check_ranges(&self) -> Result<()> {
        let widest = self.widest();
        require!(
            widest <= WIDEST_BEAD,
            "radius: the largest bead is {widest:.3e} times the smallest; the limit is {WIDEST_BEAD}"
        );
        let sides = self.period.into_iter().flatten();
        require!(
            sides.clone().all(|side| side >= NARROWEST_BOX),
            "lx, ly: the box is thousands of times smaller than a bead"
        );
        require!(
            sides.chain(self.positions.iter().flatten().copied()).all(|x| x.abs() <= WIDEST_RANGE),
            "lx, ly, xyz: the system spans more than {WIDEST_RANGE:e} of its smallest bead"
        );
        Ok(())
    }

    /// The number of beads, which are the first elements.
    pub fn beads(&self) -> usize {
        self.positions.len()
    }

    /// The beads' rows, which come first.
    pub fn bead_rows(&self) -> usize {
        BEAD_WIDTH * self.beads()
    }

    /// Whether an element sits on the wall. It then has no kernel: it neither feels nor moves the liquid.
    pub fn on_wall(&self, element: usize) -> bool {
        self.wall && self.positions.get(element).is_some_and(|position| position[2] == 0.0)
    }

    /// These beads, followed by other elements of these `widths`.
    pub(super) fn followed_by(&self, widths: impl Iterator<Item = usize>) -> Self {
        let layout = Layout::new(self.positions.iter().map(|_| BEAD_WIDTH).chain(widths));
        Self { layout, ..self.clone() }
    }

    /// Some of the beads, in the same box and units.
    pub(super) fn selection(&self, beads: &[usize]) -> Self {
        Self {
            layout: Layout::new(beads.iter().map(|_| BEAD_WIDTH)),
            positions: beads.iter().map(|&bead| self.positions[bead]).collect(),
            sigmas: beads.iter().map(|&bead| self.sigmas[bead]).collect(),
            ..*self
        }
    }

    pub(super) fn has_gaussian_beads(&self) -> bool {
        self.shape == Shape::Gaussian
    }

    /// The largest σ.
    pub(super) fn widest(&self) -> f64 {
        self.sigmas.iter().copied().fold(1.0, f64::max)
    }

    /// A point in these units, folded into the box.
    pub(super) fn reduced(&self, point: Vec3) -> Vec3 {
        let mut point = point.map(|x| x / self.length);
        for (x, side) in point.iter_mut().zip(self.period.into_iter().flatten()) {
            *x = x.rem_euclid(side);
        }
        point
    }

    /// The in-plane part of `a - b`, by the nearest image, for points that are folded into the box.
    #[inline(always)]
    pub(super) fn separation(&self, a: Vec3, b: Vec3) -> [f64; 2] {
        let sides = self.period.unwrap_or([f64::INFINITY; 2]);
        [0, 1].map(|axis| {
            let x = a[axis] - b[axis];
            if 2.0 * x.abs() > sides[axis] { x - sides[axis].copysign(x) } else { x }
        })
    }

    /// The kernel's width along z, for a bead of this `sigma`.
    pub(super) fn kernel_width(&self, sigma: f64) -> f64 {
        self.fixed_grid.map_or(sigma, |grid| grid.spacing)
    }

    /// A bead's kernel along z.
    pub(super) fn profile(&self, bead: usize) -> Profile {
        Profile {
            shape: self.shape,
            height: self.positions[bead][2],
            width: self.kernel_width(self.sigmas[bead]),
            mirrored: self.wall,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::Scene;
    use crate::hydro::testing::*;
    use crate::model::Boundary;

    #[test]
    fn lengths_are_in_the_smallest_width_and_folded_into_the_box() {
        let beads = [([-2.0, 2.0, 6.0], 2.0), ([22.0, 38.0, 0.0], 4.0)];
        let geometry = Geometry::new(&model(Boundary::Wall, [20.0, 40.0], &beads)).unwrap();
        assert_close(geometry.length, 2.0, 1e-15);
        assert_close(geometry.positions[0][0], 9.0, 1e-14);
        let [x, y] = geometry.separation(geometry.positions[0], geometry.positions[1]);
        assert_close(x, -2.0, 1e-14);
        assert_close(y, 2.0, 1e-14);
        assert!(!geometry.on_wall(0) && geometry.on_wall(1));
    }

    #[test]
    fn frequencies_share_one_geometry() {
        let model = model(Boundary::Wall, UNBOUNDED, &[([0.0, 0.0, 3.0], 2.0)]);
        let first = Scene::new(&model, 1.0).unwrap();
        let third = Scene::at(first.geometry.clone(), model.fluid_at(9.0).unwrap(), 9.0).unwrap();
        assert_close(third.alpha, crate::C64::new(6.0, -6.0), 1e-14);
        assert!(third != first && third == Scene::new(&model, 9.0).unwrap());
    }
}
