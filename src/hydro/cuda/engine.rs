//! The mobility product on a GPU. The weights, the modes and the panels are the CPU engine's, so both
//! apply the same operator. They are uploaded once; a product moves only the beads' vectors.

use super::Argument::{Buffer, Int};
use super::kernels::{DeviceFunction, MAX_ORDER, THREADS, TILE, WARP};
use super::tables::{Bins, PackedRuns, WAVE_ROWS, int, wave_table};
use super::{Address, Argument, FftPlan, Gpu, Queue};
use crate::hydro::Scene;
use crate::hydro::contract::{Context, Mobility};
use crate::hydro::grid::{self, Mesh};
use crate::numerics::ZERO;
use crate::{C64, Error, Result};
use bytemuck::{Pod, cast_slice, cast_slice_mut};

/// The most blocks along a launch's second dimension, which counts planes.
const MOST_PLANES: usize = 65535;

const COMPLEX_BYTES: usize = size_of::<C64>();

/// One step of a product.
enum Command {
    Launch { function: DeviceFunction, blocks: [usize; 3], arguments: Vec<Argument> },
    Fft { forward: bool },
}

pub struct CudaEngine {
    queue: Box<dyn Queue>,
    /// Holds the forces before the steps, and the velocities after.
    vector: Address,
    /// By plane, component, y and x.
    field: Address,
    steps: Vec<Command>,
    /// Turns the sums over the grid into velocities in the caller's units.
    unit: C64,
}

/// Copies `values` to a new buffer.
fn upload<T: Pod>(queue: &mut dyn Queue, values: &[T]) -> Result<Argument> {
    // The driver refuses to allocate nothing.
    let bytes = if values.is_empty() { &[0; 16] } else { cast_slice(values) };
    let address = queue.allocate(bytes.len())?;
    queue.upload(address, bytes)?;
    Ok(Buffer(address))
}

/// Refuses a grid that the device functions cannot index, or that the device has no room for.
fn check_size(queue: &dyn Queue, mesh: &Mesh) -> Result<()> {
    let planes = mesh.planes();
    if planes > MOST_PLANES || mesh.order > MAX_ORDER {
        return Err(Error::Device(format!("a grid of {planes} planes is too tall for the GPU")));
    }
    let modes = int(mesh.points[0].saturating_mul(mesh.points[1]))? as usize;
    // The field, as much again for cuFFT's workspace, and the table of modes.
    let needed = COMPLEX_BYTES * modes * (2 * 3 * planes + WAVE_ROWS);
    let free = queue.free_bytes()?;
    if needed > free {
        return Err(Error::Device(format!(
            "too little device memory: the grid needs {needed} bytes, and {free} are free"
        )));
    }
    Ok(())
}

impl CudaEngine {
    pub fn new(gpu: &dyn Gpu, scene: &Scene, mesh: &Mesh) -> Result<Self> {
        let mut queue = gpu.queue()?;
        check_size(queue.as_ref(), mesh)?;
        let [nx, ny] = mesh.points;
        let modes = nx * ny;
        let vector = queue.allocate(3 * COMPLEX_BYTES * scene.beads().max(1))?;
        let field = queue.allocate(3 * COMPLEX_BYTES * mesh.planes() * modes)?;
        queue.plan_fft(FftPlan {
            n: [int(ny)?, int(nx)?],
            distance: int(modes)?,
            batch: int(3 * mesh.planes())?,
        })?;
        let steps = product_steps(queue.as_mut(), scene, mesh, Buffer(vector), Buffer(field))?;
        Ok(Self { queue, vector, field, steps, unit: scene.mobility * mesh.velocity_scale() })
    }
}

/// Uploads the tables, and lists the commands that turn the forces in `vector` into velocities.
fn product_steps(
    queue: &mut dyn Queue,
    scene: &Scene,
    mesh: &Mesh,
    vector: Argument,
    field: Argument,
) -> Result<Vec<Command>> {
    let stencils = grid::stencils(scene, mesh, 1)?;
    let packed = PackedRuns::new(&stencils)?;
    let runs = upload(queue, &packed.runs)?;
    let weights = upload(queue, &packed.weights)?;
    let bins = Bins::new(&stencils, mesh)?;
    let bin_starts = upload(queue, &bins.starts)?;
    let bin_beads = upload(queue, &bins.beads)?;
    let waves = upload(queue, &wave_table(scene, mesh)?)?;
    let couplings = upload(queue, &grid::couplings(mesh.order))?;
    let matrix = grid::synthesis(mesh.order);
    let transposed: Vec<f64> = (0..mesh.order).flat_map(|n| matrix.iter().map(move |row| row[n])).collect();
    let analysis = upload(queue, &transposed)?;
    let synthesis = upload(queue, &matrix.concat())?;

    let tiles = mesh.points.iter().map(|points| points.div_ceil(TILE)).product();
    let modes = mesh.points[0] * mesh.points[1];
    let (nx, ny) = (Int(int(mesh.points[0])?), Int(int(mesh.points[1])?));
    let count = Int(int(modes)?);
    let panels = Int(int(mesh.panels)?);
    let order = Int(int(mesh.order)?);
    let transform = |matrix| Command::Launch {
        function: DeviceFunction::Transform,
        blocks: [modes.div_ceil(WARP), mesh.panels, 3],
        arguments: vec![field, matrix, count, order],
    };
    Ok(vec![
        Command::Launch {
            function: DeviceFunction::Spread,
            blocks: [tiles, mesh.planes(), 1],
            arguments: vec![vector, runs, weights, bin_starts, bin_beads, field, nx, ny],
        },
        Command::Fft { forward: true },
        transform(analysis),
        Command::Launch {
            function: DeviceFunction::SolveModes,
            blocks: [modes.div_ceil(THREADS), 1, 1],
            arguments: vec![field, waves, couplings, count, panels, order],
        },
        transform(synthesis),
        Command::Fft { forward: false },
        Command::Launch {
            function: DeviceFunction::Interpolate,
            blocks: [scene.beads(), 1, 1],
            arguments: vec![field, runs, weights, vector, nx, ny],
        },
    ])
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
                // SAFETY: `product_steps` made these arguments for these functions, from the buffers' own
                // sizes.
                Command::Launch { function, blocks, arguments } => unsafe {
                    self.queue.launch(*function, *blocks, arguments)
                },
                Command::Fft { forward } => self.queue.fft(self.field, *forward),
            }?;
        }
        self.queue.download(self.vector, cast_slice_mut(&mut velocities))?;
        velocities.iter_mut().for_each(|velocity| *velocity *= self.unit);
        Ok(velocities)
    }
}
