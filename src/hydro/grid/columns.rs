//! The pass over wave numbers along x: the transform along y, and the solve of each mode.

use super::mesh::{Mesh, ROWS};
use super::sweep::{Reflections, Waves};
use super::{Grid, Workspace};
use crate::C64;
use crate::hydro::modes::Mode;
use crate::numerics::ZERO;
use crate::numerics::lanes::{Complex4, LANES, Real4, vectorised};
use std::array::from_fn;
use std::f64::consts::TAU;

/// The wave vector of mode `mx` along x and of an FFT slot along y, unless it is skipped.
pub fn wave_vector(mesh: &Mesh, mx: usize, slot: usize) -> Option<[f64; 2]> {
    let points = mesh.points[1];
    let my = if 2 * slot < points { slot as f64 } else { slot as f64 - points as f64 };
    let wave = [TAU * mx as f64 / mesh.period[0], TAU * my / mesh.period[1]];
    let kept = slot < points
        && 2 * slot != points
        && wave[0] * wave[0] + wave[1] * wave[1] <= mesh.cutoff * mesh.cutoff;
    kept.then_some(wave)
}

/// The groups of four modes to solve for `mx`, each with its first slot. `gap` is the depth of
/// liquid under the slab.
pub fn waves(mesh: &Mesh, mx: usize, alpha: C64, gap: f64) -> Vec<(usize, Waves)> {
    let unit = 0.5 * mesh.panel_width();
    let group = |first: usize| {
        let vectors: [Option<[f64; 2]>; LANES] = from_fn(|lane| wave_vector(mesh, mx, first + lane));
        vectors.iter().find_map(|&vector| vector)?;
        let sizes = vectors.map(|vector| vector.map_or(0.0, |[x, y]| (x * x + y * y).sqrt()));
        let directions: [[f64; 2]; LANES] = from_fn(|lane| match vectors[lane] {
            Some(vector) if sizes[lane] > 0.0 => vector.map(|x| x / sizes[lane]),
            Some(_) => [1.0, 0.0],
            None => [0.0; 2],
        });
        let modes = sizes.map(|k| Mode::new(k * unit, alpha * unit));
        let waves = Waves {
            k: Real4(modes.map(|mode| mode.k)),
            direction: [0, 1].map(|axis| Real4(directions.map(|direction| direction[axis]))),
            gain: Real4(vectors.map(|vector| {
                vector.zip(mesh.smoothing.as_ref()).map_or(1.0, |(vector, smoothing)| smoothing.gain(vector))
            })),
            lambda: Complex4::pack(modes.map(|mode| mode.lambda)),
            below: if gap == 0.0 { Reflections::default() } else { Reflections::new(&modes, gap / unit) },
        };
        Some((first, waves))
    };
    (0..mesh.points[1]).step_by(LANES).filter_map(group).collect()
}

impl Grid {
    /// The mode number of a column along x, and its sign.
    pub(super) fn mode_of(&self, column: usize) -> (usize, f64) {
        if column <= self.highest_x { (column, 1.0) } else { (self.columns() - column, -1.0) }
    }

    /// Gathers one column of the spectrum into lines along y, and transforms them.
    pub(super) fn load_lines(&self, spectrum: &[C64], work: &mut Workspace) {
        let (stride, points) = (self.line_stride, self.mesh.points[1]);
        for (plane, lines) in work.lines.chunks_exact_mut(3 * stride).enumerate() {
            lines.fill(ZERO);
            for (first_row, offset) in self.tiles_in(plane) {
                for c in 0..3 {
                    lines[c * stride + first_row..][..ROWS]
                        .copy_from_slice(&spectrum[offset + c * ROWS..][..ROWS]);
                }
            }
            if self.tiles_in(plane).next().is_some() {
                for line in lines.chunks_exact_mut(stride) {
                    self.forward[1].process_with_scratch(&mut line[..points], &mut work.fft);
                }
            }
        }
    }

    fn store_lines(&self, spectrum: &mut [C64], work: &mut Workspace) {
        let (stride, points) = (self.line_stride, self.mesh.points[1]);
        for (plane, lines) in work.lines.chunks_exact_mut(3 * stride).enumerate() {
            if self.tiles_in(plane).next().is_some() {
                for line in lines.chunks_exact_mut(stride) {
                    self.backward[1].process_with_scratch(&mut line[..points], &mut work.fft);
                }
            }
            for (first_row, offset) in self.tiles_in(plane) {
                for c in 0..3 {
                    spectrum[offset + c * ROWS..][..ROWS]
                        .copy_from_slice(&lines[c * stride + first_row..][..ROWS]);
                }
            }
        }
    }

    /// The first row, and the offset in a column, of each band that is stored in `plane`.
    fn tiles_in(&self, plane: usize) -> impl Iterator<Item = (usize, usize)> {
        (self.bands.iter().zip(&self.offsets))
            .filter(move |(band, _)| band.planes.contains(&plane))
            .map(move |(band, offset)| (band.first_row, offset + 3 * ROWS * (plane - band.planes.start)))
    }

    /// Solves the four modes from slot `first` on, and leaves them in the workspace's column.
    #[inline(always)]
    pub(super) fn solve_modes(&self, first: usize, waves: &Waves, sign: f64, work: &mut Workspace) {
        self.transform.analyse(
            &work.lines[first..],
            self.line_stride,
            &mut work.column.field,
            &mut work.panel,
        );
        work.column.solve(&Waves { direction: [waves.direction[0] * sign, waves.direction[1]], ..*waves });
    }

    /// Turns one column of the spectrum from force into velocity.
    pub(super) fn solve_column(&self, column: usize, spectrum: &mut [C64], work: &mut Workspace) {
        let (mx, sign) = self.mode_of(column);
        self.load_lines(spectrum, work);
        let mut done = 0;
        for (first, waves) in &self.waves[mx] {
            self.clear_slots(done..*first, work);
            vectorised(
                #[inline(always)]
                || {
                    self.solve_modes(*first, waves, sign, work);
                    self.transform.synthesise(
                        &work.column.field,
                        &mut work.lines[*first..],
                        self.line_stride,
                        &mut work.panel,
                    );
                },
            );
            done = first + LANES;
        }
        self.clear_slots(done..self.mesh.points[1], work);
        self.store_lines(spectrum, work);
    }

    fn clear_slots(&self, slots: std::ops::Range<usize>, work: &mut Workspace) {
        if !slots.is_empty() {
            work.lines.chunks_exact_mut(self.line_stride).for_each(|line| line[slots.clone()].fill(ZERO));
        }
    }
}
