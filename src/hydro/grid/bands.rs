//! The passes over bands of rows: spreading and the transform along x, and their transposes.
//!
//! The field in real space is never stored whole: one plane of one band is built, transformed and
//! put away while it is still in cache. With the weights x, y and z of each bead's stencil,
//!
//! ```text
//! spreading:      field[plane, row, point] = Σ_beads force[bead] z[plane] y[row] x[point]
//! interpolation:  average[bead] = Σ field[plane, row, point] z[plane] y[row] x[point]
//! ```

use super::engine::{Grid, Workspace};
use super::mesh::ROWS;
use super::patches::{Band, NARROW_PATCH, Patch, WIDE_PATCH};
use crate::numerics::lanes::{Lanes, vectorised};
use crate::numerics::{Stored, narrowed, widened};
use crate::{C64, Phasor3};
use num_complex::Complex;

impl<L: Lanes> Grid<L> {
    /// Spreads the `forces` on a band's beads and stores its spectrum: one slice for each wave number along x.
    pub(super) fn spread<T: Stored>(
        &self,
        band: &Band<L::Scalar>,
        forces: &[[Complex<L::Scalar>; 3]],
        spectrum: &mut [&mut [Complex<T>]],
        work: &mut Workspace<L>,
    ) {
        let points = self.mesh.points[0];
        let stride = self.tile_stride;

        for (layer, plane) in band.planes.clone().enumerate() {
            work.tile.fill(Complex::default());
            vectorised(
                #[inline(always)]
                || match self.patch_width {
                    WIDE_PATCH => spread_plane::<L, WIDE_PATCH>(band, plane, forces, &mut work.tile, stride),
                    _ => spread_plane::<L, NARROW_PATCH>(band, plane, forces, &mut work.tile, stride),
                },
            );
            for row in work.tile.chunks_exact_mut(stride) {
                let (row, overhang) = row.split_at_mut(points);
                // What was spread past the end of the row belongs to its start.
                for lap in overhang[..self.overhang].chunks(points) {
                    row.iter_mut().zip(lap).for_each(|(value, extra)| *value = *value + extra);
                }
                self.forward[0].process_with_scratch(row, &mut work.fft);
            }
            for (column, slice) in spectrum.iter_mut().enumerate() {
                let rows = work.tile[self.slot(column)..].iter().step_by(stride);
                slice[3 * ROWS * layer..][..3 * ROWS]
                    .iter_mut()
                    .zip(rows)
                    .for_each(|(out, value)| *out = narrowed(widened(*value)));
            }
        }
    }

    /// Averages a band's part of the velocity over each of its beads.
    pub(super) fn interpolate<T: Stored>(
        &self,
        band: &Band<L::Scalar>,
        spectrum: &[Complex<T>],
        averages: &mut [Phasor3],
        work: &mut Workspace<L>,
    ) {
        let points = self.mesh.points[0];
        let stride = self.tile_stride;
        let kept = self.highest_x;
        let sums = &mut vec![[L::default(); 3]; averages.len()];
        for (layer, plane) in band.planes.clone().enumerate() {
            for column in 0..self.columns() {
                let values = &spectrum[column * self.column_size + 3 * ROWS * layer..][..3 * ROWS];
                let rows = work.tile[self.slot(column)..].iter_mut().step_by(stride);
                rows.zip(values).for_each(|(out, value)| *out = narrowed(widened(*value)));
            }
            for row in work.tile.chunks_exact_mut(stride) {
                row[kept + 1..points - kept].fill(Complex::default());
                self.backward[0].process_with_scratch(&mut row[..points], &mut work.fft);
                // The start of the row is repeated past its end, so that no patch has to wrap around.
                (0..self.overhang).for_each(|extra| row[points + extra] = row[extra]);
            }
            vectorised(
                #[inline(always)]
                || match self.patch_width {
                    WIDE_PATCH => average_plane::<L, WIDE_PATCH>(band, plane, &work.tile, stride, sums),
                    _ => average_plane::<L, NARROW_PATCH>(band, plane, &work.tile, stride, sums),
                },
            );
        }
        averages.iter_mut().zip(sums).for_each(|(average, sums)| *average = sums.map(complex_total));
    }
}

/// The registers that the widest patch fills in double precision.
const MOST_REGISTERS: usize = WIDE_PATCH / 2;

/// A patch's weights along x, in as many registers as its `WIDTH` complex numbers fill.
#[inline(always)]
fn registers<L: Lanes, const WIDTH: usize>(patch: &Patch<L::Scalar>) -> [L; MOST_REGISTERS] {
    let mut weights = [L::default(); MOST_REGISTERS];
    for register in 0..2 * WIDTH / L::COUNT {
        weights[register] = L::load(&patch.x.as_flattened()[register * L::COUNT..]);
    }
    weights
}

/// The patches that touch a plane, each with its weight there.
#[inline(always)]
fn in_plane<S: Stored>(band: &Band<S>, plane: usize) -> impl Iterator<Item = (&Patch<S>, S)> {
    band.patches.iter().zip(&band.spans).filter_map(move |(patch, span)| {
        // A plane below the span wraps to a large number, so one comparison tests both ends.
        let above = (plane as u32).wrapping_sub(span.first);
        (above < span.count).then(|| (patch, band.z[span.weights + above as usize]))
    })
}

/// Adds the forces to one plane of a band. A patch is `WIDTH` points wide.
#[inline(always)]
fn spread_plane<L: Lanes, const WIDTH: usize>(
    band: &Band<L::Scalar>,
    plane: usize,
    forces: &[[Complex<L::Scalar>; 3]],
    tile: &mut [Complex<L::Scalar>],
    stride: usize,
) {
    let (x, rest) = tile.split_at_mut(ROWS * stride);
    let (y, z) = rest.split_at_mut(ROWS * stride);
    let mut components = [x, y, &mut z[..ROWS * stride]];
    for (patch, z_weight) in in_plane(band, plane) {
        let weights = registers::<L, WIDTH>(patch);
        let force = &forces[patch.place as usize];
        let mut amounts = [L::default(); 3];
        for c in 0..3 {
            let parts = [force[c].re, force[c].im];
            amounts[c] = L::by_lane(
                #[inline(always)]
                |lane| parts[lane % 2],
            ) * L::all(z_weight);
        }
        for row in patch.rows.clone() {
            let start = row as usize * stride + patch.start as usize;
            // The remainder changes nothing, but spares a bounds check.
            let y_weight = L::all(patch.y[row as usize % ROWS]);
            for (component, amount) in components.iter_mut().zip(amounts) {
                let points: &mut [L::Scalar] = bytemuck::cast_slice_mut(&mut component[start..][..WIDTH]);
                for register in 0..2 * WIDTH / L::COUNT {
                    let points = &mut points[register * L::COUNT..][..L::COUNT];
                    points.copy_from_slice(
                        (L::load(points) + weights[register] * (amount * y_weight)).scalars(),
                    );
                }
            }
        }
    }
}

/// The transpose of [`spread_plane`]: adds one plane's share to the beads' sums, whose lanes are still to be added.
#[inline(always)]
fn average_plane<L: Lanes, const WIDTH: usize>(
    band: &Band<L::Scalar>,
    plane: usize,
    tile: &[Complex<L::Scalar>],
    stride: usize,
    averages: &mut [[L; 3]],
) {
    let components = [0, 1, 2].map(|c| &tile[c * ROWS * stride..][..ROWS * stride]);
    for (patch, z_weight) in in_plane(band, plane) {
        let weights = registers::<L, WIDTH>(patch);
        let mut sums = [L::default(); 3];
        for row in patch.rows.clone() {
            let start = row as usize * stride + patch.start as usize;
            // The remainder changes nothing, but spares a bounds check.
            let y_weight = L::all(patch.y[row as usize % ROWS]);
            for c in 0..3 {
                let points: &[L::Scalar] = bytemuck::cast_slice(&components[c][start..][..WIDTH]);
                let mut sum = L::load(points) * weights[0];
                for register in 1..2 * WIDTH / L::COUNT {
                    sum += L::load(&points[register * L::COUNT..]) * weights[register];
                }
                sums[c] += sum * y_weight;
            }
        }
        let average = &mut averages[patch.place as usize];
        for c in 0..3 {
            average[c] += sums[c] * L::all(z_weight);
        }
    }
}

/// The sum of the complex numbers that are interleaved in a register.
fn complex_total<L: Lanes>(lanes: L) -> C64 {
    lanes.scalars().chunks_exact(2).map(|parts| C64::new(parts[0].into(), parts[1].into())).sum()
}
