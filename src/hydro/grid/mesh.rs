//! Chooses the grid from the accuracy.

use super::planner::require_box;
use super::smoothing::Smoothing;
use crate::Result;
use crate::hydro::window::Window;
use crate::hydro::{Cost, Price, Scene};
use std::f64::consts::PI;

/// Rows along y that are spread and transformed together.
pub const ROWS: usize = 8;
/// The transform within a panel costs its order squared, so taller slabs take more panels.
const LARGEST_ORDER: f64 = 40.0;

/// A coarse grid's points over the fewest that hold its waves: more make the spreading narrower.
const OVERSAMPLING: f64 = 1.125;
/// Beads from which the work of spreading is estimated.
const SAMPLES: usize = 256;

#[derive(Clone, Debug, PartialEq)]
pub struct Mesh {
    pub period: [f64; 2],
    /// Grid points along x and y.
    pub points: [usize; 2],
    /// Modes beyond this wave number are skipped.
    pub cutoff: f64,
    /// The heights between which the kernels lie.
    pub slab: [f64; 2],
    /// Equal panels along z, each with `order` Gauss nodes; the order is even.
    pub panels: usize,
    pub order: usize,
    /// Gaussians are cut at this many standard deviations.
    pub reach: f64,
    /// For a coarse grid that carries only the long waves.
    pub smoothing: Option<Smoothing>,
}

impl Mesh {
    /// A grid whose mobility is good to `accuracy`.
    pub fn for_mobility(scene: &Scene, accuracy: f64) -> Result<Self> {
        let digits = -accuracy.ln();
        // The share of the mobility beyond wave number q is about (qσ)^(2 tilt) exp(-q²σ²). Inertia
        // removes the long waves, and so does the wall, which makes the kernel a dipole.
        let inertia = scene.alpha.norm_sqr() / (1.0 + scene.alpha.norm_sqr());
        let dipole = (0..scene.beads())
            .filter(|&bead| scene.wall && !scene.on_wall(bead))
            .map(|bead| (-0.25 * (scene.positions[bead][2] / scene.sigmas[bead]).powi(2)).exp())
            .fold(0.0, f64::max);
        let tilt = -0.5 + inertia + dipole;
        let bandwidth = (digits + 1.3 + tilt * digits.ln()).sqrt();
        Self::new(scene, bandwidth, (2.0 * (digits + 2.0 + 1.5 * dipole + inertia)).sqrt(), accuracy)
    }

    /// A grid whose velocity and pressure are good to `accuracy` at any point.
    pub fn for_flow(scene: &Scene, accuracy: f64) -> Result<Self> {
        // One kernel damps the short waves here, not two.
        let digits = 4.0 - accuracy.ln();
        let mut mesh = Self::new(scene, (2.0 * digits).sqrt(), (2.0 * digits).sqrt(), 0.01 * accuracy)?;
        // The mobility never sees the shear layer on the wall, but a point does.
        let layers = 0.5 * mesh.panel_width() * scene.alpha.norm().hypot(mesh.cutoff.min(mesh.nyquist()));
        let damping = if scene.alpha.re > 0.0 { scene.alpha.re / scene.alpha.norm() } else { 1.0 };
        mesh.order = mesh.order.max(even((2.0 * layers * digits / damping).sqrt() + 4.0));
        Ok(mesh)
    }

    fn new(scene: &Scene, bandwidth: f64, reach: f64, accuracy: f64) -> Result<Self> {
        let period = require_box(scene.period)?;
        let (points, cutoff, vertical) = match scene.peskin.zip(scene.peskin_spacing()) {
            // The kernel's second derivative jumps, so its error along z falls only as a power.
            Some((points, spacing)) => (points, f64::INFINITY, 3.0 * accuracy.powf(-1.0 / 6.0) / spacing),
            None => (period.map(|side| fast_size(side * bandwidth / PI + 1.0)), bandwidth, bandwidth),
        };
        let slab = (0..scene.beads())
            .map(|bead| scene.profile(bead).support(reach))
            .reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
            .unwrap_or([0.0, 1.0]);
        let nodes = 0.5 * vertical * (slab[1] - slab[0]);
        let panels = (nodes / LARGEST_ORDER).ceil();
        Ok(Self {
            period,
            points,
            cutoff,
            slab,
            panels: panels as usize,
            order: even(nodes / panels + 2.0),
            reach,
            smoothing: None,
        })
    }

    /// The coarse grid for the waves under `window`, which act on beads or else on points.
    pub fn smoothed(&self, window: Window, accuracy: f64, to_beads: bool) -> Self {
        let points = self.period.map(|side| fast_size(OVERSAMPLING * side * window.end() / PI + 1.0));
        let spacings = [0, 1].map(|axis| self.period[axis] / points[axis] as f64);
        let smoothing = Some(Smoothing::new(window, spacings, accuracy, self.reach, to_beads));
        Self { points, cutoff: window.end(), smoothing, ..self.clone() }
    }

    /// How far a bead is spread along x or y.
    pub fn half_width(&self, scene: &Scene, bead: usize, axis: usize) -> f64 {
        match &self.smoothing {
            Some(smoothing) => smoothing.half_width(axis, scene.sigmas[bead]),
            None if scene.peskin.is_some() => 1.5 * self.spacing(axis),
            None => self.reach * scene.sigmas[bead],
        }
    }

    pub fn planes(&self) -> usize {
        self.panels * self.order
    }

    pub fn panel_width(&self) -> f64 {
        (self.slab[1] - self.slab[0]) / self.panels as f64
    }

    /// The depth of liquid under the slab.
    pub fn gap(&self, scene: &Scene) -> f64 {
        if scene.wall { self.slab[0] } else { f64::INFINITY }
    }

    /// The sweeps measure lengths in half panels, and the lattice sum carries 1/A.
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

    /// Grid points in a bead's stencil along x, y and z, at most.
    fn stencil(&self, scene: &Scene, bead: usize) -> [f64; 3] {
        let width = 2.0 * scene.profile(bead).width * if scene.peskin.is_some() { 1.5 } else { self.reach };
        let along = |axis: usize| {
            (2.0 * self.half_width(scene, bead, axis) / self.spacing(axis) + 1.0)
                .min(self.points[axis] as f64 + 1.0)
        };
        // Gauss nodes crowd at a panel's ends, and Peskin's kernel fills the panels that it touches.
        let panels = width / self.panel_width() + if scene.peskin.is_some() { 2.0 } else { 0.1 };
        let planes = panels * self.order as f64;
        [along(0), along(1), planes.min(self.planes() as f64)]
    }

    /// About how many bands hold beads at most, and the weights stored and the points touched.
    fn occupancy(&self, scene: &Scene) -> (f64, f64, f64) {
        let (mut bands, mut weights, mut touched) = (0.0, 0.0, 0.0);
        let samples = (0..scene.beads()).step_by(scene.beads().div_ceil(SAMPLES).max(1));
        let share = scene.beads() as f64 / samples.len() as f64;
        for bead in samples {
            let [x, y, z] = self.stencil(scene, bead);
            let own_bands = y / ROWS as f64 + 2.0;
            bands += share * own_bands;
            // The bands' lists grow by doubling.
            weights +=
                share * (x + y + 2.0 * z + 32.0 + 1.5 * own_bands * (20.0 * (x / 6.0).ceil() + z + 13.0));
            touched += share * (x + 6.0) * y * z;
        }
        (bands.min(self.bands() as f64), weights, touched)
    }

    /// An upper estimate of the engine's memory.
    pub fn bytes(&self, scene: &Scene, threads: usize) -> f64 {
        let ([nx, ny], planes) = (self.points.map(|n| n as f64), self.planes() as f64);
        let (bands, weights, _) = self.occupancy(scene);
        let spectrum = (48.0 * ROWS as f64 * planes + 16.0) * nx * bands;
        let workspace = 48.0 * planes * (ny + 32.0) + 96.0 * ROWS as f64 * nx;
        spectrum
            + 48.0 * nx * ny
            + 8.0 * weights
            + threads as f64 * workspace
            + 8.0 * (self.order as f64).powi(2)
    }

    pub fn price(&self, scene: &Scene, threads: usize) -> Price {
        let setup = Cost { time: self.setup_time(scene), bytes: self.bytes(scene, threads) };
        Price { setup, product: self.product_time(scene) }
    }

    /// The share of the grid's modes that are solved.
    fn solved(&self) -> f64 {
        (0.25 * self.cutoff.powi(2) * self.spacing(0) * self.spacing(1) / PI).min(1.0)
    }

    /// About how long the set-up takes, in nanoseconds.
    pub fn setup_time(&self, scene: &Scene) -> f64 {
        let points = self.points[0] as f64 * self.points[1] as f64;
        2e5 + 4e3 * scene.beads() as f64 + points * (150.0 * self.solved() + 20.0 * self.planes() as f64)
    }

    /// About how long one product takes on one thread, in nanoseconds.
    pub fn product_time(&self, scene: &Scene) -> f64 {
        let (bands, _, touched) = self.occupancy(scene);
        let rows = (35.0 + 70.0 * self.solved()) * self.points[1] as f64 + 40.0 * bands * ROWS as f64;
        self.points[0] as f64 * self.planes() as f64 * rows + 2.0 * touched
    }
}

fn even(at_least: f64) -> usize {
    2 * (0.5 * at_least).ceil() as usize
}

/// The next multiple of four with no prime factor above seven.
fn fast_size(at_least: f64) -> usize {
    let first = (0.25 * at_least).ceil().max(1.0) as usize;
    let smooth = |&(mut n): &usize| {
        for prime in [2, 3, 5, 7] {
            while n % prime == 0 {
                n /= prime;
            }
        }
        n == 1
    };
    // A grid too large for any memory is only ever reported, so the search may give up.
    4 * (first..first + 20_000).find(smooth).unwrap_or(first)
}
