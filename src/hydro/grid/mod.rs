//! The grid engine: Fourier modes in the plane, Legendre polynomials along z.

mod bands;
mod columns;
mod flow;
mod mesh;
mod patches;
mod planner;
mod smoothing;
mod stencil;
mod sweep;
mod transform;

pub use mesh::Mesh;
pub use planner::{GridChoice, GridPlanner};
pub(super) use {
    columns::waves,
    stencil::{Run, Stencil, stencils},
    sweep::couplings,
    transform::synthesis,
};

use super::Scene;
use super::contract::{Context, Mobility};
use crate::numerics::lanes::Complex4;
use crate::numerics::{ZERO, memory, parallel};
use crate::{C64, Phasor3, Result};
use mesh::ROWS;
use patches::Band;
use rustfft::{Fft, FftPlanner};
use std::sync::Arc;
use sweep::{Column, Waves};
use transform::Transform;

/// All that stays fixed while the beads and the frequency do.
struct Grid {
    mesh: Mesh,
    /// Points along x in each patch of the bands.
    patch_width: usize,
    bands: Vec<Band>,
    /// Where each band starts within a column of the spectrum.
    offsets: Vec<usize>,
    column_size: usize,
    highest_x: usize,
    /// How far stencils run past the end of a row.
    overhang: usize,
    tile_stride: usize,
    line_stride: usize,
    waves: Vec<Vec<(usize, Waves)>>,
    transform: Transform,
    forward: [Arc<dyn Fft<f64>>; 2],
    backward: [Arc<dyn Fft<f64>>; 2],
    /// The depth of liquid under the slab.
    gap: f64,
    product_time: f64,
}

/// One thread's buffers.
struct Workspace {
    /// One plane of one band: component, row, x.
    tile: Vec<C64>,
    /// One wave number along x: plane, component, y.
    lines: Vec<C64>,
    fft: Vec<C64>,
    panel: Vec<[Complex4; 3]>,
    column: Column,
}

/// A stride of an odd number of cache lines, so that rows do not compete for cache sets.
fn padded(length: usize) -> usize {
    4 * (length.div_ceil(4) | 1)
}

impl Grid {
    fn new(scene: &Scene, mesh: Mesh, threads: usize) -> Result<Self> {
        let stencils = stencil::stencils(scene, &mesh)?;
        let patch_width = patches::patch_width(&stencils);
        let bands = patches::bands(&stencils, &mesh, patch_width)?;
        let mut column_size = 0;
        let offsets = bands.iter().map(|band| {
            column_size += band.size();
            column_size - band.size()
        });
        let offsets = offsets.collect();
        let [nx, ny] = mesh.points;
        let ends = stencils
            .iter()
            .map(|stencil| stencil.x.start + stencil.x.weights.len().next_multiple_of(patch_width));
        let overhang = ends.max().unwrap_or(0).saturating_sub(nx);
        let (highest_x, gap) = (mesh.highest_mode(0), mesh.gap(scene));
        let threads = parallel::worthwhile(threads, 50.0 * (nx * ny) as f64);
        let mut planner = FftPlanner::new();
        Ok(Self {
            patch_width,
            bands,
            offsets,
            column_size,
            highest_x,
            overhang,
            tile_stride: padded(nx + overhang),
            line_stride: padded(ROWS * mesh.bands()),
            waves: parallel::map(threads, highest_x + 1, |mx| columns::waves(&mesh, mx, scene.alpha, gap)),
            transform: Transform::new(mesh.order),
            forward: mesh.points.map(|n| planner.plan_fft_forward(n)),
            backward: mesh.points.map(|n| planner.plan_fft_inverse(n)),
            gap,
            product_time: mesh.product_time(scene),
            mesh,
        })
    }

    /// Wave numbers kept along x.
    fn columns(&self) -> usize {
        2 * self.highest_x + 1
    }

    /// Where a column lies in the transform of a row.
    fn slot(&self, column: usize) -> usize {
        if column <= self.highest_x { column } else { column + self.mesh.points[0] - self.columns() }
    }

    fn workspace(&self) -> Result<Workspace> {
        let scratch =
            self.forward.iter().chain(&self.backward).map(|fft| fft.get_inplace_scratch_len()).max();
        Ok(Workspace {
            tile: memory::filled(3 * ROWS * self.tile_stride, ZERO)?,
            lines: memory::filled(3 * self.mesh.planes() * self.line_stride, ZERO)?,
            fft: memory::filled(scratch.unwrap_or(0), ZERO)?,
            panel: self.transform.scratch(),
            column: Column::new(self.mesh.panels, self.mesh.order),
        })
    }
}

/// The mobility product on the grid.
pub struct GridEngine {
    grid: Grid,
    /// The field transformed along x: wave number, band, plane, component, row.
    spectrum: Vec<C64>,
    /// Each band's share of the velocity of each of its beads.
    averages: Vec<Vec<Phasor3>>,
    workspaces: Vec<Workspace>,
    unit: C64,
}

impl GridEngine {
    pub fn new(scene: &Scene, mesh: Mesh, threads: usize) -> Result<Self> {
        let grid = Grid::new(scene, mesh, threads)?;
        Ok(Self {
            spectrum: memory::filled(grid.columns() * grid.column_size, ZERO)?,
            averages: grid.bands.iter().map(|band| vec![[ZERO; 3]; band.beads.len()]).collect(),
            workspaces: Vec::new(),
            unit: scene.mobility * grid.mesh.velocity_scale(),
            grid,
        })
    }

    /// Spreads the forces and transforms them along x.
    fn spread(&mut self, forces: &[Phasor3], threads: usize) -> Result<()> {
        let Self { grid, spectrum, workspaces, .. } = self;
        let threads = parallel::worthwhile(threads, grid.product_time / 3.0);
        workspaces.truncate(threads);
        while workspaces.len() < threads {
            workspaces.push(grid.workspace()?);
        }
        let mut shares: Vec<Vec<&mut [C64]>> =
            grid.bands.iter().map(|_| Vec::with_capacity(grid.columns())).collect();
        let mut rest = spectrum.as_mut_slice();
        for _ in 0..grid.columns() {
            for (share, band) in shares.iter_mut().zip(&grid.bands) {
                share.extend(rest.split_off_mut(..band.size()));
            }
        }
        parallel::for_each_with(workspaces, grid.bands.iter().zip(shares), |work, (band, mut share)| {
            grid.spread(band, forces, &mut share, work);
        });
        Ok(())
    }
}

impl Mobility for GridEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = vec![ZERO; forces.len()];
        if self.spectrum.is_empty() {
            return Ok(velocities);
        }
        self.spread(forces.as_chunks().0, context.threads)?;
        let Self { grid, spectrum, averages, workspaces, unit } = self;
        let columns = spectrum.chunks_exact_mut(grid.column_size).enumerate();
        parallel::for_each_with(workspaces, columns, |work, (column, values)| {
            grid.solve_column(column, values, work)
        });
        let bands = grid.bands.iter().zip(&grid.offsets).zip(averages.iter_mut());
        parallel::for_each_with(workspaces, bands, |work, ((band, &offset), averages)| {
            grid.interpolate(band, &spectrum[offset..], averages, work);
        });
        for (band, averages) in grid.bands.iter().zip(averages.iter()) {
            for (&bead, average) in band.beads.iter().zip(averages) {
                (0..3).for_each(|c| velocities[3 * bead + c] += *unit * average[c]);
            }
        }
        Ok(velocities)
    }
}
