//! What the hydrodynamics depends on, in units of the smallest kernel width.

use super::profile::Profile;
use crate::error::require;
use crate::model::{Cell, Kernel, Model};
use crate::numerics::memory;
use crate::{C64, Error, Result, Vec3};
use std::f64::consts::PI;

/// Beads closer to the wall than this many kernel widths sit on it.
const ON_THE_WALL: f64 = 1e-12;
/// The largest |α|σ: beyond it, the terms of the Green's function cancel to rounding.
const THINNEST_LAYER: f64 = 1e4;
/// The largest ratio of any two lengths.
const WIDEST_RANGE: f64 = 1e13;

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub wall: bool,
    pub period: Option<[f64; 2]>,
    pub alpha: C64,
    /// Folded into the box, if there is one.
    pub positions: Vec<Vec3>,
    pub sigmas: Vec<f64>,
    /// Grid points along x and y, if the kernel is Peskin's.
    pub peskin: Option<[usize; 2]>,
    /// The unit of length.
    pub length: f64,
    /// The unit of mobility, 1/(η length).
    pub mobility: C64,
}

impl Scene {
    pub fn new(model: &Model, omega: f64) -> Result<Self> {
        let fluid = model.fluid_at(omega)?;
        let (cell, beads) = (model.cell(), model.beads());
        memory::scratch(beads.len())?;
        let smallest = beads.iter().map(|bead| bead.radius).reduce(f64::min);
        let radius = smallest.or(cell.period().map(|[lx, ly]| lx.min(ly))).unwrap_or(1.0);
        let length = radius / PI.sqrt();
        let mut scene = Self {
            wall: cell.has_wall(),
            period: cell.period().map(|period| period.map(|side| side / length)),
            alpha: fluid.alpha(omega) * length,
            positions: Vec::new(),
            sigmas: beads.iter().map(|bead| bead.radius / radius).collect(),
            peskin: None,
            length,
            mobility: (fluid.viscosity() * length).inv(),
        };
        scene.positions = beads.iter().map(|bead| scene.reduced(bead.position)).collect();
        for (position, sigma) in scene.positions.iter_mut().zip(&scene.sigmas) {
            if scene.wall && position[2] < ON_THE_WALL * sigma {
                position[2] = 0.0;
            }
        }
        if beads.is_empty() {
            // With nothing in it, a box's shape has no effect, and must not size any grid.
            scene.period = scene.period.map(|[lx, ly]| [lx.min(ly); 2]);
        } else {
            scene.check_ranges(omega)?;
            if model.kernel() == Kernel::Peskin3 {
                scene.peskin = Some(peskin_points(cell, radius)?);
            }
        }
        Ok(scene)
    }

    fn check_ranges(&self, omega: f64) -> Result<()> {
        if !self.wall && self.period.is_some() && self.alpha.norm() < 1e-100 {
            return Err(Error::Singular(format!(
                "omega = {omega:?}: a net force on an open periodic domain has no steady flow"
            )));
        }
        let widest = self.sigmas.iter().copied().fold(1.0, f64::max);
        require!(
            widest <= 1e3,
            "radius: the largest bead is {widest:.3e} times the smallest; the limit is 1000"
        );
        require!(
            self.alpha.norm() * widest <= THINNEST_LAYER,
            "omega = {omega:?}: the penetration depth is below 1e-4 bead radii"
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

    /// A point in these units, folded into the box.
    pub fn reduced(&self, point: Vec3) -> Vec3 {
        let mut point = point.map(|x| x / self.length);
        for (x, side) in point.iter_mut().zip(self.period.into_iter().flatten()) {
            *x = x.rem_euclid(side);
        }
        point
    }

    /// The in-plane part of `a - b`, by the nearest image, for points that are folded into the box.
    #[inline(always)]
    pub fn separation(&self, a: Vec3, b: Vec3) -> [f64; 2] {
        let sides = self.period.unwrap_or([f64::INFINITY; 2]);
        [0, 1].map(|axis| {
            let x = a[axis] - b[axis];
            if 2.0 * x.abs() > sides[axis] { x - sides[axis].copysign(x) } else { x }
        })
    }

    pub fn beads(&self) -> usize {
        self.positions.len()
    }

    /// The spacing of the Peskin grid, as the mean of those along x and y.
    pub fn peskin_spacing(&self) -> Option<f64> {
        let ([lx, ly], [nx, ny]) = self.period.zip(self.peskin)?;
        Some((lx / nx as f64 * ly / ny as f64).sqrt())
    }

    /// A bead's kernel along z.
    pub fn profile(&self, bead: usize) -> Profile {
        let height = self.positions[bead][2];
        match self.peskin_spacing() {
            Some(spacing) => Profile::peskin(height, spacing, self.wall),
            None => Profile::gaussian(height, self.sigmas[bead], self.wall),
        }
    }

    /// About the size of the mean flow's share of a bead's mobility, which rules in a small box.
    pub fn uniform_mobility(&self, bead: usize) -> f64 {
        let depth =
            (0.5 / self.alpha.norm()).min(if self.wall { self.positions[bead][2] } else { f64::INFINITY });
        let felt = if self.wall { (self.positions[bead][2] / self.sigmas[bead]).min(1.0) } else { 1.0 };
        self.period.map_or(0.0, |[lx, ly]| self.mobility.norm() * depth * felt / (lx * ly))
    }

    /// A bead on the wall has no kernel: it neither feels nor moves the liquid.
    pub fn on_wall(&self, bead: usize) -> bool {
        self.wall && self.positions[bead][2] == 0.0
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
