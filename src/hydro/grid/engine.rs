//! The grid's tables and buffers, and the order of the passes over them.

use super::mesh::{Digits, Mesh, ROWS};
use super::patches::{self, Band};
use super::stencil::{Stencil, stencils};
use super::sweep::ModeSolver;
use super::transform::Transform;
use super::waves::{Waves, waves};
use crate::hydro::Scene;
use crate::hydro::constants::costs;
use crate::hydro::contract::{Context, Mobility};
use crate::numerics::lanes::{Complexes, Lanes, Real4, Single8};
use crate::numerics::{Stored, ZERO, memory, narrowed, parallel, size_in_binary};
use crate::{C64, Phasor3, Result};
use num_complex::Complex;
use rustfft::{Fft, FftPlanner};
use std::sync::Arc;

/// The passes of a product, each of which starts its own threads.
const PASSES: f64 = 3.0;

/// All that stays fixed while the beads and the frequency do.
///
/// The spectrum is the field transformed along x. A column of it is all that belongs to one wave number along
/// x.
pub(super) struct Grid<L: Lanes = Real4> {
    pub mesh: Mesh,
    /// Points along x in each patch of the bands.
    pub patch_width: usize,
    pub bands: Vec<Band<L::Scalar>>,
    /// Where each band starts within a column of the spectrum.
    pub offsets: Vec<usize>,
    /// Complex numbers in a column.
    pub column_size: usize,
    /// The highest mode kept along x.
    pub highest_x: usize,
    /// How far stencils run past the end of a row.
    pub overhang: usize,
    /// From one row of [`Workspace::tile`] to the next.
    pub tile_stride: usize,
    /// From one of [`Workspace::lines`] to the next.
    pub line_stride: usize,
    /// For each mode along x from 0 to the highest. The negative ones differ only in direction.
    pub waves: Vec<Vec<Waves<L>>>,
    /// Along z.
    pub transform: Transform<L>,
    /// Along x and y.
    pub forward: [Arc<dyn Fft<L::Scalar>>; 2],
    pub backward: [Arc<dyn Fft<L::Scalar>>; 2],
    /// The depth of liquid under the slab.
    pub gap: f64,
    /// In nanoseconds; it decides how many threads are worth starting.
    product_time: f64,
}

/// One thread's buffers.
pub(super) struct Workspace<L: Lanes = Real4> {
    /// One plane of one band: component, row, x.
    pub tile: Vec<Complex<L::Scalar>>,
    /// One wave number along x: plane, component, y.
    pub lines: Vec<Complex<L::Scalar>>,
    /// Scratch for the transforms along x and y.
    pub fft: Vec<Complex<L::Scalar>>,
    /// Scratch for the transform along z.
    pub panel: Vec<[Complexes<L>; 3]>,
    pub solver: ModeSolver<L>,
}

/// A stride of an odd number of cache lines, so that rows do not compete for cache sets.
fn padded<L: Lanes>(length: usize) -> usize {
    // A line of 64 bytes holds as many complex numbers as a register has lanes.
    L::COUNT * (length.div_ceil(L::COUNT) | 1)
}

impl<L: Lanes> Grid<L> {
    fn new(scene: &Scene, mesh: Mesh, threads: usize) -> Result<Self> {
        let stencils = stencils(scene, &mesh, threads)?;
        let patch_width = patches::patch_width::<L>(&stencils);
        let bands = patches::bands(&stencils, &mesh, patch_width, threads)?;
        let mut offsets = Vec::with_capacity(bands.len());
        let mut column_size = 0;
        for band in &bands {
            offsets.push(column_size);
            column_size += band.size();
        }
        let [nx, ny] = mesh.points;
        let end = |Stencil { x, .. }: &Stencil| x.start + x.weights.len().next_multiple_of(patch_width);
        let overhang = stencils.iter().map(end).max().unwrap_or(0).saturating_sub(nx);
        let highest_x = mesh.highest_mode(0);
        let gap = mesh.gap(scene);
        let threads = parallel::worthwhile(threads, costs::MEAN_MODE_TIME * (nx * ny) as f64);
        let mut planner = FftPlanner::new();
        Ok(Self {
            patch_width,
            bands,
            offsets,
            column_size,
            highest_x,
            overhang,
            tile_stride: padded::<L>(nx + overhang),
            line_stride: padded::<L>(ROWS * mesh.bands()),
            waves: parallel::map(threads, highest_x + 1, |mx| waves(&mesh, mx, scene.alpha, gap)),
            transform: Transform::new(mesh.order),
            forward: mesh.points.map(|n| planner.plan_fft_forward(n)),
            backward: mesh.points.map(|n| planner.plan_fft_inverse(n)),
            gap,
            product_time: mesh.price(scene, threads).product,
            mesh,
        })
    }

    /// Wave numbers kept along x.
    pub fn columns(&self) -> usize {
        2 * self.highest_x + 1
    }

    /// Where a column lies in the transform of a row.
    pub fn slot(&self, column: usize) -> usize {
        if column <= self.highest_x { column } else { column + self.mesh.points[0] - self.columns() }
    }

    fn workspace(&self) -> Result<Workspace<L>> {
        let scratch =
            self.forward.iter().chain(&self.backward).map(|fft| fft.get_inplace_scratch_len()).max();
        Ok(Workspace {
            tile: memory::filled(3 * ROWS * self.tile_stride, Complex::default())?,
            lines: memory::filled(3 * self.mesh.planes() * self.line_stride, Complex::default())?,
            fft: memory::filled(scratch.unwrap_or(0), Complex::default())?,
            panel: self.transform.scratch(),
            solver: ModeSolver::new(self.mesh.panels, self.mesh.order),
        })
    }
}

/// The mobility product on the grid, with arithmetic on `L`. Between the passes the field is kept as `T`.
pub struct GridEngine<L: Lanes, T> {
    pub(super) grid: Grid<L>,
    /// The field transformed along x: wave number, band, plane, component, row.
    pub(super) spectrum: Vec<Complex<T>>,
    /// Each band's share of the velocity of each of its beads.
    averages: Vec<Vec<Phasor3>>,
    pub(super) workspaces: Vec<Workspace<L>>,
    /// Turns the sums over the grid into velocities in the caller's units.
    unit: C64,
}

impl Mesh {
    /// The mobility product on this grid.
    pub fn engine(&self, scene: &Scene, threads: usize) -> Result<Box<dyn Mobility>> {
        Ok(match self.digits {
            Digits::Double => Box::new(GridEngine::<Real4, f64>::new(scene, self.clone(), threads)?),
            Digits::KeptSingle => Box::new(GridEngine::<Real4, f32>::new(scene, self.clone(), threads)?),
            Digits::Single => Box::new(GridEngine::<Single8, f32>::new(scene, self.clone(), threads)?),
        })
    }
}

impl<L: Lanes, T: Stored> GridEngine<L, T> {
    pub fn new(scene: &Scene, mesh: Mesh, threads: usize) -> Result<Self> {
        let grid = Grid::new(scene, mesh, threads)?;
        Ok(Self {
            spectrum: memory::filled(grid.columns() * grid.column_size, Complex::default())?,
            averages: grid.bands.iter().map(|band| vec![[ZERO; 3]; band.beads.len()]).collect(),
            workspaces: Vec::new(),
            unit: scene.mobility * grid.mesh.velocity_scale(),
            grid,
        })
    }

    /// Spreads the forces, times `scale`, and transforms them along x.
    pub(super) fn spread(&mut self, forces: &[Phasor3], scale: f64, threads: usize) -> Result<()> {
        let Self { grid, spectrum, workspaces, .. } = self;
        let threads = parallel::worthwhile(threads, grid.product_time / PASSES);
        workspaces.truncate(threads);
        while workspaces.len() < threads {
            workspaces.push(grid.workspace()?);
        }
        // Each band gets its own slice of every column, so that the bands can be written at once.
        let mut shares: Vec<Vec<&mut [Complex<T>]>> =
            grid.bands.iter().map(|_| Vec::with_capacity(grid.columns())).collect();
        let mut rest = spectrum.as_mut_slice();
        for _ in 0..grid.columns() {
            for (share, band) in shares.iter_mut().zip(&grid.bands) {
                share.extend(rest.split_off_mut(..band.size()));
            }
        }
        parallel::for_each_with(workspaces, grid.bands.iter().zip(shares), |work, (band, mut share)| {
            let forces: Vec<_> =
                band.beads.iter().map(|&bead| forces[bead].map(|force| narrowed(force * scale))).collect();
            grid.spread(band, &forces, &mut share, work);
        });
        Ok(())
    }
}

impl<L: Lanes, T: Stored> Mobility for GridEngine<L, T> {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = vec![ZERO; forces.len()];
        if self.spectrum.is_empty() {
            return Ok(velocities);
        }
        let size = size_in_binary(forces);
        self.spread(forces.as_chunks().0, 1.0 / size, context.threads)?;
        let Self { grid, spectrum, averages, workspaces, unit } = self;
        let columns = spectrum.chunks_exact_mut(grid.column_size).enumerate();
        parallel::for_each_with(workspaces, columns, |work, (column, values)| {
            grid.solve_column(column, values, work)
        });
        let bands = grid.bands.iter().zip(&grid.offsets).zip(averages.iter_mut());
        parallel::for_each_with(workspaces, bands, |work, ((band, &offset), averages)| {
            grid.interpolate(band, &spectrum[offset..], averages, work);
        });
        // A bead may lie in several bands. They are added in a fixed order, whatever the threads.
        for (band, averages) in grid.bands.iter().zip(averages.iter()) {
            for (&bead, average) in band.beads.iter().zip(averages) {
                (0..3).for_each(|c| velocities[3 * bead + c] += *unit * average[c] * size);
            }
        }
        Ok(velocities)
    }
}
