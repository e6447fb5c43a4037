//! The passes over bands of rows: spreading and the transform along x, and their transposes.
//!
//! The field in real space is never stored whole: one plane of one band is built, transformed and
//! put away while it is still in cache.

use super::mesh::ROWS;
use super::patches::{Band, Patch, WIDTH};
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
        let (points, stride) = (self.mesh.points[0], self.tile_stride);
        let forces: Vec<Phasor3> = band.beads.iter().map(|&bead| forces[bead]).collect();
        for (layer, plane) in band.planes.clone().enumerate() {
            work.tile.fill(ZERO);
            vectorised(
                #[inline(always)]
                || match self.patch_width {
                    WIDTH => spread_plane::<4>(band, plane, &forces, &mut work.tile, stride),
                    _ => spread_plane::<3>(band, plane, &forces, &mut work.tile, stride),
                },
            );
            for row in work.tile.chunks_exact_mut(stride) {
                let (row, overhang) = row.split_at_mut(points);
                for lap in overhang[..self.overhang].chunks(points) {
                    row.iter_mut().zip(lap).for_each(|(value, extra)| *value += extra);
                }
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
        let (points, stride, kept) = (self.mesh.points[0], self.tile_stride, self.highest_x);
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
                (0..self.overhang).for_each(|extra| row[points + extra] = row[extra]);
            }
            vectorised(
                #[inline(always)]
                || match self.patch_width {
                    WIDTH => average_plane::<4>(band, plane, &work.tile, stride, averages),
                    _ => average_plane::<3>(band, plane, &work.tile, stride, averages),
                },
            );
        }
    }
}

/// A patch's weights along x, each twice to meet interleaved complex numbers.
#[inline(always)]
fn doubled<const PAIRS: usize>(patch: &Patch) -> [Real4; PAIRS] {
    let mut weights = [Real4::ZERO; PAIRS];
    for pair in 0..PAIRS {
        let (first, second) = (patch.x[2 * pair], patch.x[2 * pair + 1]);
        weights[pair] = Real4([first, first, second, second]);
    }
    weights
}

/// The patches that touch a plane, each with its weight there.
#[inline(always)]
fn in_plane(band: &Band, plane: usize) -> impl Iterator<Item = (&Patch, f64)> {
    band.patches.iter().zip(&band.reaches).filter_map(move |(patch, reach)| {
        let above = (plane as u32).wrapping_sub(reach.first);
        (above < reach.count).then(|| (patch, band.z[reach.weights + above as usize]))
    })
}

#[inline(always)]
fn spread_plane<const PAIRS: usize>(
    band: &Band,
    plane: usize,
    forces: &[Phasor3],
    tile: &mut [C64],
    stride: usize,
) {
    let (x, rest) = tile.split_at_mut(ROWS * stride);
    let (y, z) = rest.split_at_mut(ROWS * stride);
    let mut components = [x, y, &mut z[..ROWS * stride]];
    for (patch, z_weight) in in_plane(band, plane) {
        let (weights, force) = (doubled::<PAIRS>(patch), &forces[patch.place as usize]);
        let mut amounts = [Real4::ZERO; 3];
        for c in 0..3 {
            amounts[c] = Real4([force[c].re, force[c].im, force[c].re, force[c].im]) * z_weight;
        }
        for row in patch.rows.clone() {
            let (start, y_weight) =
                (row as usize * stride + patch.start as usize, patch.y[row as usize % ROWS]);
            for (component, amount) in components.iter_mut().zip(amounts) {
                let pairs: &mut [[f64; 4]] = bytemuck::cast_slice_mut(&mut component[start..][..2 * PAIRS]);
                for pair in 0..PAIRS {
                    pairs[pair] = (Real4(pairs[pair]) + weights[pair] * (amount * y_weight)).0;
                }
            }
        }
    }
}

#[inline(always)]
fn average_plane<const PAIRS: usize>(
    band: &Band,
    plane: usize,
    tile: &[C64],
    stride: usize,
    averages: &mut [Phasor3],
) {
    let components = [0, 1, 2].map(|c| &tile[c * ROWS * stride..][..ROWS * stride]);
    for (patch, z_weight) in in_plane(band, plane) {
        let (weights, mut sums) = (doubled::<PAIRS>(patch), [Real4::ZERO; 3]);
        for row in patch.rows.clone() {
            let (start, y_weight) =
                (row as usize * stride + patch.start as usize, patch.y[row as usize % ROWS]);
            for c in 0..3 {
                let pairs: &[[f64; 4]] = bytemuck::cast_slice(&components[c][start..][..2 * PAIRS]);
                let mut sum = Real4(pairs[0]) * weights[0];
                for pair in 1..PAIRS {
                    sum += Real4(pairs[pair]) * weights[pair];
                }
                sums[c] += sum * y_weight;
            }
        }
        let average = &mut averages[patch.place as usize];
        for c in 0..3 {
            let [re, im, next_re, next_im] = sums[c].0;
            average[c] += C64::new(re + next_re, im + next_im) * z_weight;
        }
    }
}
