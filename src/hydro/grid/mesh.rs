//! The grid's points and panels, and how they follow from the accuracy.

use super::smoothing::{Receivers, Smoothing};
use crate::hydro::constants::{costs, margins};
use crate::hydro::window::Window;
use crate::hydro::{Geometry, Scene};
use crate::numerics::nufft::fast_size;
use crate::{Error, Result};
use std::f64::consts::PI;

/// Rows along y that are spread and transformed together, as one band.
pub const ROWS: usize = 8;

/// The precision of a product.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Digits {
    #[default]
    Double,
    /// The same, but the field is kept in single precision between the passes.
    KeptSingle,
    Single,
}

/// Evenly spaced points in the plane, times panels of Gauss nodes along z. Each node is one plane.
#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub period: [f64; 2],
    /// Grid points along x and y.
    pub points: [usize; 2],
    /// Modes beyond this wave number are skipped.
    pub cutoff: f64,
    /// The heights between which the kernels lie.
    pub slab: [f64; 2],
    /// Equal panels along z.
    pub panels: usize,
    /// Gauss nodes in each panel; an even number.
    pub order: usize,
    /// Gaussians are cut at this many standard deviations.
    pub reach: f64,
    /// For a coarse grid that carries only the long waves.
    pub smoothing: Option<Smoothing>,
    pub digits: Digits,
}

/// The sides of the box, which the grid cannot do without.
pub(super) fn require_box(period: Option<[f64; 2]>) -> Result<[f64; 2]> {
    period.ok_or_else(|| Error::Unsupported("the grid engine needs a periodic box".into()))
}

impl Mesh {
    /// A grid whose mobility is good to `accuracy`.
    ///
    /// The share of the mobility beyond the wave number q is about (qσ)^(2 `tilt`) exp(-q²σ²), which gives
    /// the `bandwidth`. `tilt` is -1/2 for a free bead in steady flow. Inertia removes the long waves, and so
    /// does the wall, which makes the kernel a dipole; each raises `tilt` by up to one.
    pub fn for_mobility(scene: &Scene, accuracy: f64) -> Result<Self> {
        let log_accuracy = -accuracy.ln();
        let inertia = scene.alpha.norm_sqr() / (1.0 + scene.alpha.norm_sqr());
        // How much of a dipole the lowest bead is: 1 on the wall, and fading as exp(-z²/4σ²) above it.
        let dipole = (0..scene.beads())
            .filter(|&bead| scene.wall && !scene.on_wall(bead))
            .map(|bead| (-0.25 * (scene.positions[bead][2] / scene.sigmas[bead]).powi(2)).exp())
            .fold(0.0, f64::max);
        let tilt = -0.5 + inertia + dipole;
        let bandwidth = (log_accuracy + margins::GRID_BANDWIDTH + tilt * log_accuracy.ln()).sqrt();
        let log_tail = log_accuracy + margins::GRID_REACH + margins::GRID_DIPOLE_REACH * dipole + inertia;
        Self::new(scene, bandwidth, (2.0 * log_tail).sqrt(), accuracy)
    }

    /// A grid whose velocity and pressure are good to `accuracy` at any point.
    pub fn for_flow(scene: &Scene, accuracy: f64) -> Result<Self> {
        let log_accuracy = margins::GRID_FLOW - accuracy.ln();
        // One kernel damps the short waves here, not two, so the spectrum falls as the kernel does in space.
        let reach = (2.0 * log_accuracy).sqrt();
        let mut mesh = Self::new(scene, reach, reach, margins::GRID_FLOW_FACTOR * accuracy)?;
        // The mobility never sees the shear layer on the wall, but a point does. The Legendre coefficients of
        // exp(-λz) fall as exp(-n² `damping`/2 `layers`), where `layers` is |λ| times half a panel.
        let layers = 0.5 * mesh.panel_width() * scene.alpha.norm().hypot(mesh.cutoff.min(mesh.nyquist()));
        let damping = if scene.alpha.re > 0.0 { scene.alpha.re / scene.alpha.norm() } else { 1.0 };
        let nodes = (2.0 * layers * log_accuracy / damping).sqrt() + margins::GRID_FLOW_SPARE_NODES;
        mesh.order = mesh.order.max(even(nodes));
        Ok(mesh)
    }

    /// `bandwidth` and `reach` are those of Gaussians. A kernel with a fixed grid goes by `accuracy` instead.
    fn new(geometry: &Geometry, bandwidth: f64, reach: f64, accuracy: f64) -> Result<Self> {
        let period = require_box(geometry.period)?;
        let fixed = geometry.fixed_grid;
        // With no beads, any slab will do.
        let slab = (0..geometry.beads())
            .map(|bead| geometry.profile(bead).support(reach))
            .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
            .unwrap_or([0.0, 1.0]);
        let vertical_bandwidth = fixed.map_or(bandwidth, |grid| grid.vertical_bandwidth(accuracy));
        let (panels, order) = panels_for(slab, vertical_bandwidth);
        let resolving = |side: f64| fast_size(side * bandwidth / PI + 1.0);
        Ok(Self {
            period,
            points: fixed.map_or_else(|| period.map(resolving), |grid| grid.points),
            cutoff: if fixed.is_some() { f64::INFINITY } else { bandwidth },
            slab,
            panels,
            order,
            reach,
            smoothing: None,
            digits: Digits::Double,
        })
    }

    /// The coarse grid that carries only the waves under `window`.
    pub fn smoothed(&self, window: Window, accuracy: f64, receivers: Receivers) -> Self {
        let cutoff = match receivers {
            Receivers::Beads => {
                window.fallen_by((-accuracy.ln() - margins::CUTOFF_RELIEF).max(margins::LEAST_CUTOFF_DEPTH))
            }
            Receivers::Points => window.end(),
        };
        let points = self.period.map(|side| fast_size(costs::OVERSAMPLING * side * cutoff / PI + 1.0));
        let spacings = [0, 1].map(|axis| self.period[axis] / points[axis] as f64);
        let smoothing = Some(Smoothing::new(window, cutoff, spacings, accuracy, self.reach, receivers));
        let mut mesh = Self { points, cutoff, smoothing, ..self.clone() };
        if receivers == Receivers::Beads {
            // Of the modes that are too short along z, only those under the window are lost here.
            let lost = (margins::VERTICAL_SHARE * window.middle() / self.cutoff)
                .clamp(margins::LEAST_VERTICAL_SHARE, 1.0);
            // But the nodes must still give a kernel its whole weight, which they miss by exp(-2 bandwidth²).
            let least = 0.5 * (margins::VERTICAL_ALIAS - accuracy.ln());
            (mesh.panels, mesh.order) =
                panels_for(self.slab, (self.cutoff.powi(2) + 2.0 * lost.ln()).max(least).sqrt());
        }
        mesh
    }

    /// The width of a bead's kernel along x or y.
    pub fn kernel_width(&self, geometry: &Geometry, bead: usize, axis: usize) -> f64 {
        if geometry.fixed_grid.is_some() { self.spacing(axis) } else { geometry.sigmas[bead] }
    }

    /// How far a bead is spread along x or y.
    pub fn half_width(&self, geometry: &Geometry, bead: usize, axis: usize) -> f64 {
        match &self.smoothing {
            Some(smoothing) => smoothing.half_width(axis, geometry.sigmas[bead]),
            None => geometry.shape.reach(self.reach) * self.kernel_width(geometry, bead, axis),
        }
    }

    pub fn planes(&self) -> usize {
        self.panels * self.order
    }

    pub fn panel_width(&self) -> f64 {
        (self.slab[1] - self.slab[0]) / self.panels as f64
    }

    /// The depth of liquid under the slab.
    pub fn gap(&self, geometry: &Geometry) -> f64 {
        if geometry.wall { self.slab[0] } else { f64::INFINITY }
    }

    /// The factor on the sweeps' result: they measure lengths in half panels, and the lattice sum carries
    /// 1/A.
    pub fn velocity_scale(&self) -> f64 {
        (0.5 * self.panel_width()).powi(2) / (self.period[0] * self.period[1])
    }

    pub fn spacing(&self, axis: usize) -> f64 {
        self.period[axis] / self.points[axis] as f64
    }

    fn nyquist(&self) -> f64 {
        PI / self.spacing(0).min(self.spacing(1))
    }

    /// The highest mode kept along an axis. The Nyquist mode has no direction and is dropped.
    pub fn highest_mode(&self, axis: usize) -> usize {
        ((self.points[axis] - 1) / 2).min((self.cutoff * self.period[axis] / (2.0 * PI)) as usize)
    }

    pub fn bands(&self) -> usize {
        self.points[1].div_ceil(ROWS)
    }
}

/// The panels, and the nodes in each, that resolve the wave number `bandwidth` across a slab.
fn panels_for([bottom, top]: [f64; 2], bandwidth: f64) -> (usize, usize) {
    let nodes = 0.5 * bandwidth * (top - bottom);
    let panels = (nodes / costs::LARGEST_ORDER).ceil();
    (panels as usize, even(nodes / panels + margins::GRID_SPARE_NODES))
}

fn even(at_least: f64) -> usize {
    2 * (0.5 * at_least).ceil() as usize
}
