//! The mobility product on a GPU. The weights, the modes and the panels are the CPU engine's, so both
//! apply the same operator. They are uploaded once; a product moves only the beads' vectors.

use super::Argument::{Buffer, Int};
use super::kernels::{Kernel, MAX_ORDER, THREADS, TILE, WARP};
use super::{Address, Argument, FftPlan, Gpu, Queue};
use crate::hydro::Scene;
use crate::hydro::contract::{Context, Mobility};
use crate::hydro::grid::{self, Mesh, Run, Stencil};
use crate::numerics::lanes::LANES;
use crate::numerics::{ZERO, memory};
use crate::{C64, Error, Result};
use bytemuck::{Pod, cast_slice, cast_slice_mut};

/// The most blocks along a launch's second dimension, which counts planes.
const MOST_PLANES: usize = 65535;

enum Step {
    Launch(Kernel, [usize; 3], Vec<Argument>),
    Fft { forward: bool },
}

pub struct CudaEngine {
    queue: Box<dyn Queue>,
    /// Holds the forces before the steps, and the velocities after.
    vector: Address,
    field: Address,
    steps: Vec<Step>,
    unit: C64,
}

fn int(value: usize) -> Result<i32> {
    i32::try_from(value).map_err(|_| {
        Error::Device("the grid or its stencils are too large for the GPU's 32-bit indices".into())
    })
}

fn upload<T: Pod>(queue: &mut dyn Queue, values: &[T]) -> Result<Argument> {
    // The driver refuses to allocate nothing.
    let bytes = if values.is_empty() { &[0; 16] } else { cast_slice(values) };
    let address = queue.allocate(bytes.len())?;
    queue.upload(address, bytes)?;
    Ok(Buffer(address))
}

impl CudaEngine {
    pub fn new(gpu: &dyn Gpu, scene: &Scene, mesh: &Mesh) -> Result<Self> {
        let (mut queue, [nx, ny], planes) = (gpu.queue()?, mesh.points, mesh.planes());
        if planes > MOST_PLANES || mesh.order > MAX_ORDER {
            return Err(Error::Device(format!("a grid of {planes} planes is too tall for the GPU")));
        }
        let modes = int(nx.saturating_mul(ny))? as usize;
        // The field, as much again for cuFFT's workspace, and the table of modes.
        let (needed, free) = (16 * modes * (6 * planes + 6), queue.free_bytes()?);
        if needed > free {
            return Err(Error::Device(format!(
                "too little device memory: the grid needs {needed} bytes, and {free} are free"
            )));
        }
        let stencils = grid::stencils(scene, mesh)?;
        let ((runs, weights), (bin_starts, bin_beads)) = (runs(&stencils)?, bins(&stencils, mesh)?);
        let (vector, field) =
            (queue.allocate(48 * scene.beads().max(1))?, queue.allocate(48 * planes * modes)?);
        queue.plan_fft(FftPlan {
            n: [int(ny)?, int(nx)?],
            distance: int(modes)?,
            batch: int(3 * planes)?,
        })?;
        let device = &mut *queue;
        let (runs, weights) = (upload(device, &runs)?, upload(device, &weights)?);
        let (bin_starts, bin_beads) = (upload(device, &bin_starts)?, upload(device, &bin_beads)?);
        let (waves, couplings) =
            (upload(device, &wave_table(scene, mesh)?)?, upload(device, &grid::couplings(mesh.order))?);
        let (synthesis, order) = (grid::synthesis(mesh.order), mesh.order);
        let analysis: Vec<f64> = (0..order * order).map(|i| synthesis[i % order][i / order]).collect();
        let (analysis, synthesis) = (upload(device, &analysis)?, upload(device, &synthesis.concat())?);
        let (tiles, sides) = (nx.div_ceil(TILE) * ny.div_ceil(TILE), [Int(int(nx)?), Int(int(ny)?)]);
        let (count, panels, order) = (Int(int(modes)?), Int(int(mesh.panels)?), Int(int(order)?));
        let transform = |matrix| {
            Step::Launch(
                Kernel::Transform,
                [modes.div_ceil(WARP), mesh.panels, 3],
                vec![Buffer(field), matrix, count, order],
            )
        };
        let steps = vec![
            Step::Launch(
                Kernel::Spread,
                [tiles, planes, 1],
                vec![Buffer(vector), runs, weights, bin_starts, bin_beads, Buffer(field), sides[0], sides[1]],
            ),
            Step::Fft { forward: true },
            transform(analysis),
            Step::Launch(
                Kernel::SolveModes,
                [modes.div_ceil(THREADS), 1, 1],
                vec![Buffer(field), waves, couplings, count, panels, order],
            ),
            transform(synthesis),
            Step::Fft { forward: false },
            Step::Launch(
                Kernel::Interpolate,
                [scene.beads(), 1, 1],
                vec![Buffer(field), runs, weights, Buffer(vector), sides[0], sides[1]],
            ),
        ];
        Ok(Self { queue, vector, field, steps, unit: scene.mobility * mesh.velocity_scale() })
    }
}

impl Mobility for CudaEngine {
    fn apply(&mut self, forces: &[C64], _context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = vec![ZERO; forces.len()];
        if forces.is_empty() {
            return Ok(velocities);
        }
        self.queue.upload(self.vector, cast_slice(forces))?;
        for step in &self.steps {
            match step {
                // SAFETY: `new` made these arguments for these kernels, from the buffers' own sizes.
                Step::Launch(kernel, grid, arguments) => unsafe {
                    self.queue.launch(*kernel, *grid, arguments)
                },
                Step::Fft { forward } => self.queue.fft(self.field, *forward),
            }?;
        }
        self.queue.download(self.vector, cast_slice_mut(&mut velocities))?;
        velocities.iter_mut().for_each(|velocity| *velocity *= self.unit);
        Ok(velocities)
    }
}

/// For each bead and axis the start, length and offset of its weights; and the weights.
fn runs(stencils: &[Stencil]) -> Result<(Vec<[i32; 3]>, Vec<f64>)> {
    let (mut runs, mut weights) = (memory::with_room(3 * stencils.len())?, Vec::new());
    for Stencil { x, y, z } in stencils {
        for Run { start, weights: run } in [x, y, z] {
            runs.push([int(*start)?, int(run.len())?, int(weights.len())?]);
            memory::reserve(&mut weights, run.len())?;
            weights.extend(run);
        }
    }
    int(weights.len())?;
    Ok((runs, weights))
}

/// The beads that reach each patch of each plane, as compressed rows.
fn bins(stencils: &[Stencil], mesh: &Mesh) -> Result<(Vec<i32>, Vec<i32>)> {
    let [tiles_x, tiles_y] = mesh.points.map(|points| points.div_ceil(TILE));
    let tiles = |axis: usize, start: usize, length: usize| {
        (start..start + length)
            .map(|point| point % mesh.points[axis] / TILE)
            .collect::<std::collections::BTreeSet<_>>()
    };
    let mut entries = Vec::new();
    for (bead, Stencil { x, y, z }) in stencils.iter().enumerate() {
        let (columns, rows, bead) =
            (tiles(0, x.start, x.weights.len()), tiles(1, y.start, y.weights.len()), int(bead)?);
        memory::reserve(&mut entries, columns.len() * rows.len() * z.weights.len())?;
        for plane in z.start..z.start + z.weights.len() {
            for row in &rows {
                entries
                    .extend(columns.iter().map(|column| ((plane * tiles_y + row) * tiles_x + column, bead)));
            }
        }
    }
    entries.sort_unstable();
    let starts = (0..=mesh.planes() * tiles_y * tiles_x)
        .map(|bin| int(entries.partition_point(|entry| entry.0 < bin)));
    Ok((starts.collect::<Result<_>>()?, entries.iter().map(|entry| entry.1).collect()))
}

/// Six rows over all modes: the direction, k, λ and the three reflections.
fn wave_table(scene: &Scene, mesh: &Mesh) -> Result<Vec<C64>> {
    let [nx, ny] = mesh.points;
    let mut table = memory::filled(6 * nx * ny, ZERO)?;
    for mx in 0..=mesh.highest_mode(0) {
        for (first, waves) in grid::waves(mesh, mx, scene.alpha, mesh.gap(scene)) {
            for (lane, (x, sign)) in (0..LANES.min(ny - first))
                .flat_map(|lane| [(lane, ((nx - mx) % nx, -1.0)), (lane, (mx, 1.0))])
            {
                let direction = C64::new(sign * waves.direction[0].0[lane], waves.direction[1].0[lane]);
                let rates = [direction, waves.k.0[lane].into(), waves.lambda.lane(lane)];
                for (row, value) in
                    rates.into_iter().chain(waves.below.0.map(|part| part.lane(lane))).enumerate()
                {
                    table[(row * ny + first + lane) * nx + x] = value;
                }
            }
        }
    }
    Ok(table)
}
