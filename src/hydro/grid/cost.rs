//! The time and memory that a grid takes.

use super::mesh::{Digits, Mesh, ROWS};
use super::patches::NARROW_PATCH;
use crate::hydro::constants::costs::{self, REAL_BYTES, VECTOR_BYTES};
use crate::hydro::{Cost, Geometry, Price};
use std::f64::consts::PI;

/// How much of the grid the beads' stencils take up, at most.
#[derive(Default)]
struct Occupancy {
    /// Bands that hold a bead.
    bands: f64,
    /// Real numbers stored for the stencils and their patches.
    words: f64,
    /// Grid points that spreading visits, counted once for each bead.
    touched: f64,
}

impl Mesh {
    /// The memory is an upper estimate, with buffers for `threads` threads.
    pub fn price(&self, geometry: &Geometry, threads: usize) -> Price {
        let occupancy = self.occupancy(geometry);
        let share = if self.digits == Digits::Single { costs::SINGLE_SHARE } else { 1.0 };
        Price::new(
            Cost { time: self.setup_time(geometry), bytes: self.held_bytes(&occupancy, threads) },
            self.product_time(&occupancy) * share,
        )
    }

    /// The memory of the whole field in double precision.
    pub fn field_bytes(&self) -> f64 {
        VECTOR_BYTES * self.points[0] as f64 * self.points[1] as f64 * self.planes() as f64
    }

    /// Grid points in a bead's stencil along x, y and z, at most.
    fn stencil_size(&self, geometry: &Geometry, bead: usize) -> [f64; 3] {
        let along = |axis: usize| {
            let points = 2.0 * self.half_width(geometry, bead, axis) / self.spacing(axis) + 1.0;
            points.min(self.points[axis] as f64 + 1.0)
        };
        let height = 2.0 * geometry.profile(bead).width * geometry.shape.reach(self.reach);
        let spare = if geometry.shape.is_smooth() {
            costs::SAMPLED_SPARE_PANELS
        } else {
            costs::PROJECTED_SPARE_PANELS
        };
        let planes = (height / self.panel_width() + spare) * self.order as f64;
        [along(0), along(1), planes.min(self.planes() as f64)]
    }

    /// The sizes of some beads' stencils, each with the number of beads that it stands for.
    pub fn sampled_stencils(&self, geometry: &Geometry) -> impl Iterator<Item = (f64, [f64; 3])> {
        let beads = geometry.beads();
        let samples = (0..beads).step_by(beads.div_ceil(costs::STENCIL_SAMPLES).max(1));
        let share = beads as f64 / samples.len() as f64;
        samples.map(move |bead| (share, self.stencil_size(geometry, bead)))
    }

    fn occupancy(&self, geometry: &Geometry) -> Occupancy {
        let patch = NARROW_PATCH as f64;
        let mut total = Occupancy::default();
        for (share, [x, y, z]) in self.sampled_stencils(geometry) {
            // A stencil may start and end part of the way through a band.
            let bands = y / ROWS as f64 + 1.0;
            let stencil_words = x + y + 2.0 * z + costs::STENCIL_WORDS;
            let band_words = costs::PATCH_WORDS * (x / patch).ceil() + z + costs::BAND_ENTRY_WORDS;
            total.bands += share * (bands + 1.0);
            total.words += share * (stencil_words + bands * band_words);
            // The last patch along x is padded with zeros.
            total.touched += share * (x + patch) * y * z;
        }
        Occupancy { bands: total.bands.min(self.bands() as f64), ..total }
    }

    fn held_bytes(&self, occupancy: &Occupancy, threads: usize) -> f64 {
        let [nx, ny] = self.points.map(|n| n as f64);
        let planes = self.planes() as f64;
        let point_bytes = if self.digits == Digits::Double { VECTOR_BYTES } else { 0.5 * VECTOR_BYTES };
        let columns = 2.0 * self.highest_mode(0) as f64 + 1.0;
        let spectrum = (point_bytes * ROWS as f64 * planes + costs::SLICE_BYTES) * columns * occupancy.bands;
        let lines = VECTOR_BYTES * planes * (ny + costs::LINE_PADDING);
        // Stencils may overhang the end of a row by as much as its length.
        let tile = 2.0 * VECTOR_BYTES * ROWS as f64 * nx;
        spectrum
            + costs::MODE_BYTES * nx * ny
            + REAL_BYTES * occupancy.words
            + threads as f64 * (lines + tile)
            + REAL_BYTES * (self.order as f64).powi(2)
    }

    /// The share of the grid's modes that lie within the cutoff.
    fn solved_share(&self) -> f64 {
        (0.25 * self.cutoff.powi(2) * self.spacing(0) * self.spacing(1) / PI).min(1.0)
    }

    fn setup_time(&self, geometry: &Geometry) -> f64 {
        let modes = self.points[0] as f64 * self.points[1] as f64;
        let each_mode =
            costs::MODE_SETUP_TIME * self.solved_share() + costs::POINT_SETUP_TIME * self.planes() as f64;
        costs::GRID_START_TIME + costs::STENCIL_TIME * geometry.beads() as f64 + modes * each_mode
    }

    fn product_time(&self, occupancy: &Occupancy) -> f64 {
        let [nx, ny] = self.points.map(|n| n as f64);
        let each_line = (costs::Y_TRANSFORM_TIME + costs::SWEEP_TIME * self.solved_share()) * ny
            + costs::X_TRANSFORM_TIME * occupancy.bands * ROWS as f64;
        nx * self.planes() as f64 * each_line + costs::STENCIL_POINT_TIME * occupancy.touched
    }
}
