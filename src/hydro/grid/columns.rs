//! The pass over wave numbers along x: the transform along y, and the solve of each mode.

use super::engine::{Grid, Workspace};
use super::mesh::ROWS;
use super::waves::Waves;
use crate::numerics::lanes::{Lanes, vectorised};
use crate::numerics::{Stored, narrowed, widened};
use num_complex::Complex;

/// A column's mode along x, which is `sign` times `number`.
pub struct ModeAlongX {
    pub number: usize,
    pub sign: f64,
}

/// Where one plane of one band lies.
struct TilePlace {
    /// Its first row along y.
    first_row: usize,
    /// Its start within a column of the spectrum.
    offset: usize,
}

impl<L: Lanes> Grid<L> {
    pub(super) fn mode_of(&self, column: usize) -> ModeAlongX {
        if column <= self.highest_x {
            ModeAlongX { number: column, sign: 1.0 }
        } else {
            ModeAlongX { number: self.columns() - column, sign: -1.0 }
        }
    }

    /// Gathers one column of the spectrum into lines along y, and transforms them.
    pub(super) fn load_lines<T: Stored>(&self, spectrum: &[Complex<T>], work: &mut Workspace<L>) {
        let stride = self.line_stride;
        let points = self.mesh.points[1];
        for (plane, lines) in work.lines.chunks_exact_mut(3 * stride).enumerate() {
            lines.fill(Complex::default());
            for TilePlace { first_row, offset } in self.tiles_in(plane) {
                for c in 0..3 {
                    let (rows, kept) = (
                        &mut lines[c * stride + first_row..][..ROWS],
                        &spectrum[offset + c * ROWS..][..ROWS],
                    );
                    (0..ROWS).for_each(|row| rows[row] = narrowed(widened(kept[row])));
                }
            }
            if self.tiles_in(plane).next().is_some() {
                for line in lines.chunks_exact_mut(stride) {
                    self.forward[1].process_with_scratch(&mut line[..points], &mut work.fft);
                }
            }
        }
    }

    /// The transpose of [`Grid::load_lines`]: transforms the lines back, and keeps the rows that hold a bead.
    fn store_lines<T: Stored>(&self, spectrum: &mut [Complex<T>], work: &mut Workspace<L>) {
        let stride = self.line_stride;
        let points = self.mesh.points[1];
        for (plane, lines) in work.lines.chunks_exact_mut(3 * stride).enumerate() {
            if self.tiles_in(plane).next().is_some() {
                for line in lines.chunks_exact_mut(stride) {
                    self.backward[1].process_with_scratch(&mut line[..points], &mut work.fft);
                }
            }
            for TilePlace { first_row, offset } in self.tiles_in(plane) {
                for c in 0..3 {
                    let (rows, kept) = (
                        &lines[c * stride + first_row..][..ROWS],
                        &mut spectrum[offset + c * ROWS..][..ROWS],
                    );
                    (0..ROWS).for_each(|row| kept[row] = narrowed(widened(rows[row])));
                }
            }
        }
    }

    /// The bands that are stored in `plane`.
    fn tiles_in(&self, plane: usize) -> impl Iterator<Item = TilePlace> {
        (self.bands.iter().zip(&self.offsets)).filter(move |(band, _)| band.planes.contains(&plane)).map(
            move |(band, offset)| TilePlace {
                first_row: band.first_row,
                offset: offset + 3 * ROWS * (plane - band.planes.start),
            },
        )
    }

    /// Solves a few modes, with `sign` on their wave numbers along x, and leaves them in the workspace's
    /// solver.
    #[inline(always)]
    pub(super) fn solve_modes(&self, waves: &Waves<L>, sign: f64, work: &mut Workspace<L>) {
        self.transform.analyse(
            &work.lines[waves.first..],
            self.line_stride,
            &mut work.solver.field,
            &mut work.panel,
        );
        work.solver.solve(&Waves {
            direction: [waves.direction[0] * L::constant(sign), waves.direction[1]],
            ..*waves
        });
    }

    /// Turns one column of the spectrum from force into velocity.
    pub(super) fn solve_column<T: Stored>(
        &self,
        column: usize,
        spectrum: &mut [Complex<T>],
        work: &mut Workspace<L>,
    ) {
        let ModeAlongX { number, sign } = self.mode_of(column);
        self.load_lines(spectrum, work);
        let mut done = 0;
        for waves in &self.waves[number] {
            self.clear_slots(done..waves.first, work);
            vectorised(
                #[inline(always)]
                || {
                    self.solve_modes(waves, sign, work);
                    self.transform.synthesise(
                        &work.solver.field,
                        &mut work.lines[waves.first..],
                        self.line_stride,
                        &mut work.panel,
                    );
                },
            );
            done = waves.first + L::COUNT;
        }
        self.clear_slots(done..self.mesh.points[1], work);
        self.store_lines(spectrum, work);
    }

    /// Zeroes the modes that are skipped.
    fn clear_slots(&self, slots: std::ops::Range<usize>, work: &mut Workspace<L>) {
        if !slots.is_empty() {
            work.lines
                .chunks_exact_mut(self.line_stride)
                .for_each(|line| line[slots.clone()].fill(Complex::default()));
        }
    }
}
