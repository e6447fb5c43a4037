//! The first stage: all that the hydrodynamics needs and that depends on neither frequency nor liquid.

use super::Layout;
use super::layout::BEAD_WIDTH;
use super::profile::Profile;
use crate::error::require;
use crate::model::{Cell, Kernel, Model};
use crate::numerics::memory;
use crate::{Result, Vec3};
use std::f64::consts::PI;

/// Beads closer to the wall than this many kernel widths sit on it.
const ON_THE_WALL: f64 = 1e-12;
/// The largest ratio of any two lengths.
const WIDEST_RANGE: f64 = 1e13;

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
    /// Grid points along x and y, if the kernel is Peskin's.
    pub(super) peskin: Option<[usize; 2]>,
}

impl Geometry {
    pub fn new(model: &Model) -> Result<Self> {
        let cell = model.cell();
        let beads = model.beads();
        memory::scratch(beads.len())?;
        let smallest = beads.iter().map(|bead| bead.radius).reduce(f64::min);
        let radius = smallest.or(cell.period().map(|[lx, ly]| lx.min(ly))).unwrap_or(1.0);
        let length = radius / PI.sqrt();
        let mut geometry = Self {
            wall: cell.has_wall(),
            period: cell.period().map(|period| period.map(|side| side / length)),
            length,
            layout: Layout::new(beads.iter().map(|_| BEAD_WIDTH)),
            positions: Vec::new(),
            sigmas: beads.iter().map(|bead| bead.radius / radius).collect(),
            peskin: None,
        };
        geometry.positions = beads.iter().map(|bead| geometry.reduced(bead.position)).collect();
        for (position, sigma) in geometry.positions.iter_mut().zip(&geometry.sigmas) {
            if geometry.wall && position[2] < ON_THE_WALL * sigma {
                position[2] = 0.0;
            }
        }
        if beads.is_empty() {
            // With nothing in it, a box's shape has no effect, and must not size any grid.
            geometry.period = geometry.period.map(|[lx, ly]| [lx.min(ly); 2]);
        } else {
            geometry.check_ranges()?;
            if model.kernel() == Kernel::Peskin3 {
                geometry.peskin = Some(peskin_points(cell, radius)?);
            }
        }
        Ok(geometry)
    }

    fn check_ranges(&self) -> Result<()> {
        let widest = self.widest();
        require!(
            widest <= 1e3,
            "radius: the largest bead is {widest:.3e} times the smallest; the limit is 1000"
        );
        let sides = self.period.into_iter().flatten();
        require!(
            sides.clone().all(|side| side >= 1e-3),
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

    /// Whether an element sits on the wall. It then has no kernel: it neither feels nor moves the liquid.
    pub fn on_wall(&self, element: usize) -> bool {
        self.wall && self.positions[element][2] == 0.0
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

    /// The spacing of the Peskin grid, as the mean of those along x and y.
    pub(super) fn peskin_spacing(&self) -> Option<f64> {
        let ([lx, ly], [nx, ny]) = self.period.zip(self.peskin)?;
        Some((lx / nx as f64 * ly / ny as f64).sqrt())
    }

    /// A bead's kernel along z.
    pub(super) fn profile(&self, bead: usize) -> Profile {
        let height = self.positions[bead][2];
        match self.peskin_spacing() {
            Some(spacing) => Profile::peskin(height, spacing, self.wall),
            None => Profile::gaussian(height, self.sigmas[bead], self.wall),
        }
    }
}

fn peskin_points(cell: Cell, radius: f64) -> Result<[usize; 2]> {
    let points = cell
        .period()
        .unwrap_or_default()
        .map(|side| (side * Kernel::PESKIN_RADIUS / radius).round() as usize);
    require!(
        points.iter().all(|&n| n >= 4),
        "radius = {radius:?}: the box must span at least four Peskin grid cells"
    );
    Ok(points)
}
