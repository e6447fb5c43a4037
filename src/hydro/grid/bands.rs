//! The passes over bands of rows: spreading and the transform along x, and their transposes.
//!
//! The field in real space is never stored whole: one plane of one band is built, transformed and
//! put away while it is still in cache.

use super::plan::ROWS;
use super::stencil::{Band, Stencil};
use super::{Grid, Workspace};
use crate::numerics::ZERO;
use crate::numerics::lanes::{Real4, vectorised};
use crate::{C64, Phasor3};

impl Grid {
    /// Spreads a band's forces and stores its spectrum: one slice for each wave number along x.
    pub(super) fn spread(
        &self,
        band: &Band,
        forces: &[Phasor3],
        spectrum: &mut [&mut [C64]],
        work: &mut Workspace,
    ) {
        let (points, stride) = (self.plan.points[0], self.tile_stride);
        for (layer, plane) in band.planes.clone().enumerate() {
            work.tile.fill(ZERO);
            vectorised(
                #[inline(always)]
                || {
                    for &bead in &band.beads {
                        self.spread_bead(band, plane, &self.stencils[bead], &forces[bead], &mut work.tile);
                    }
                },
            );
            for row in work.tile.chunks_exact_mut(stride) {
                let (row, overhang) = row.split_at_mut(points);
                row.iter_mut().zip(&overhang[..self.overhang]).for_each(|(value, extra)| *value += extra);
                self.forward[0].process_with_scratch(row, &mut work.fft);
            }
            for (column, slice) in spectrum.iter_mut().enumerate() {
                let rows = work.tile[self.slot(column)..].iter().step_by(stride);
                slice[3 * ROWS * layer..][..3 * ROWS]
                    .iter_mut()
                    .zip(rows)
                    .for_each(|(out, value)| *out = *value);
            }
        }
    }

    /// Averages a band's part of the velocity over each of its beads.
    pub(super) fn interpolate(
        &self,
        band: &Band,
        spectrum: &[C64],
        averages: &mut [Phasor3],
        work: &mut Workspace,
    ) {
        let (points, stride, kept) = (self.plan.points[0], self.tile_stride, self.highest_x);
        averages.fill([ZERO; 3]);
        for (layer, plane) in band.planes.clone().enumerate() {
            for column in 0..self.columns() {
                let values = &spectrum[column * self.column_size + 3 * ROWS * layer..][..3 * ROWS];
                let rows = work.tile[self.slot(column)..].iter_mut().step_by(stride);
                rows.zip(values).for_each(|(out, value)| *out = *value);
            }
            for row in work.tile.chunks_exact_mut(stride) {
                row[kept + 1..points - kept].fill(ZERO);
                self.backward[0].process_with_scratch(&mut row[..points], &mut work.fft);
                row.copy_within(..self.overhang, points);
            }
            vectorised(
                #[inline(always)]
                || {
                    for (&bead, average) in band.beads.iter().zip(averages.iter_mut()) {
                        self.average_bead(band, plane, &self.stencils[bead], &work.tile, average);
                    }
                },
            );
        }
    }

    #[inline(always)]
    fn row_weight(&self, stencil: &Stencil, row: usize) -> Option<f64> {
        let offset = if row >= stencil.y.start {
            row - stencil.y.start
        } else {
            row + self.plan.points[1] - stencil.y.start
        };
        stencil.y.weights.get(offset).copied()
    }

    #[inline(always)]
    fn spread_bead(&self, band: &Band, plane: usize, stencil: &Stencil, force: &Phasor3, tile: &mut [C64]) {
        let Some(&z_weight) = stencil.z.weights.get(plane.wrapping_sub(stencil.z.start)) else { return };
        for row in 0..band.rows {
            let Some(y_weight) = self.row_weight(stencil, band.first_row + row) else { continue };
            for c in 0..3 {
                let amount =
                    Real4([force[c].re, force[c].im, force[c].re, force[c].im]) * (y_weight * z_weight);
                let start = (c * ROWS + row) * self.tile_stride + stencil.x.start;
                let pairs: &mut [[f64; 4]] =
                    bytemuck::cast_slice_mut(&mut tile[start..start + 2 * stencil.x.weights.len()]);
                for (pair, &weights) in pairs.iter_mut().zip(&stencil.x.weights) {
                    *pair = (Real4(*pair) + weights * amount).0;
                }
            }
        }
    }

    #[inline(always)]
    fn average_bead(
        &self,
        band: &Band,
        plane: usize,
        stencil: &Stencil,
        tile: &[C64],
        average: &mut Phasor3,
    ) {
        let Some(&z_weight) = stencil.z.weights.get(plane.wrapping_sub(stencil.z.start)) else { return };
        let mut sums = [Real4::ZERO; 3];
        for row in 0..band.rows {
            let Some(y_weight) = self.row_weight(stencil, band.first_row + row) else { continue };
            for c in 0..3 {
                let start = (c * ROWS + row) * self.tile_stride + stencil.x.start;
                let pairs: &[[f64; 4]] =
                    bytemuck::cast_slice(&tile[start..start + 2 * stencil.x.weights.len()]);
                let mut sum = Real4::ZERO;
                for (pair, &weights) in pairs.iter().zip(&stencil.x.weights) {
                    sum += Real4(*pair) * weights;
                }
                sums[c] += sum * y_weight;
            }
        }
        for c in 0..3 {
            let [re, im, next_re, next_im] = sums[c].0;
            average[c] += C64::new(re + next_re, im + next_im) * z_weight;
        }
    }
}
