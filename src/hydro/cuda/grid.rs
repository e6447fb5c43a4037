//! A grid on the device, full or coarse: its tables, and the steps from forces to velocities.

use super::Gpu;
use super::arguments::{Grid, GridSetUp, Plane, Smoothing};
use super::batch::DeviceBatch;
use super::kernels::{DeviceKernel, wave_bytes};
use super::nvidia::{Buffer, FftDirection, FftPlan, Float, Holdings, Queue};
use super::places::Places;
use super::stencils::{Stencils, bricks, planes};
use crate::Result;
use crate::hydro::Scene;
use crate::hydro::contract::Context;
use crate::hydro::grid::{self, Mesh};
use std::sync::Arc;

pub struct DeviceGrid {
    queue: Arc<Queue>,
    pub precision: Float,
    /// The kernels' argument, complete but for the addresses of a batch.
    argument: Grid,
    /// What the argument points to.
    _tables: Holdings,
    transform: Arc<FftPlan>,
    /// The transform's working memory.
    work: Buffer,
    bricks: usize,
    modes: usize,
    /// The bytes of one vector's field on the grid.
    field_bytes: usize,
}

impl DeviceGrid {
    pub fn new(gpu: &Gpu, mesh: &Mesh, places: &Places, context: Context<'_>) -> Result<Self> {
        let Context { scene, threads, shelf, .. } = context;
        let (queue, precision) = (shelf.workshop.queue(gpu)?, Float::from(mesh.digits));
        let [nx, ny] = mesh.points;
        let planes = planes(mesh);
        let stencils = Stencils::new(scene, mesh, places, &planes, threads)?;
        let by_brick = stencils.by_brick(mesh)?;
        let matrix = grid::synthesis(mesh.order);
        let transposed: Vec<f64> =
            (0..mesh.order).flat_map(|n| matrix.iter().map(move |row| row[n])).collect();
        let waves = (nx / 2 + 1) * (ny / 2 + 1);

        let mut tables = Holdings::default();
        let mut keep = |buffer: Result<Buffer>| buffer.map(|buffer| tables.keep(buffer));
        let argument = Grid {
            runs: keep(queue.upload(&stencils.runs))?,
            weights: keep(match &stencils.given {
                Some(weights) => queue.upload_as(precision, weights),
                None => queue.allocate(precision.bytes() * stencils.length),
            })?,
            brick_beads: keep(queue.upload(&by_brick.items))?,
            brick_starts: keep(queue.upload(&by_brick.starts))?,
            waves: keep(queue.allocate(wave_bytes(precision) * waves))?,
            analysis: keep(queue.upload_as(precision, &matrix.concat()))?,
            synthesis: keep(queue.upload_as(precision, &transposed))?,
            couplings: keep(queue.upload_as(precision, &grid::couplings(mesh.order)))?,
            scale: mesh.velocity_scale(),
            points: [nx as i32, ny as i32],
            panels: mesh.panels as i32,
            order: mesh.order as i32,
            beads: places.beads().len() as i32,
            ..Grid::default()
        };
        let (set_up, _inputs) = set_up_argument(queue, scene, mesh, &planes)?;
        let set_up = GridSetUp { grid: argument, places: places.on_device.address(), ..set_up };
        // SAFETY: the weights have room for every run, and the table for every wave.
        unsafe {
            if stencils.given.is_none() {
                DeviceKernel::FindWeights(precision).launch(queue, 3 * stencils.runs.len(), 1, &set_up)?;
            }
            DeviceKernel::FindWaves(precision).launch(queue, waves, 1, &set_up)?;
        }

        let layers = 3 * mesh.planes();
        let transform = shelf.workshop.transform(gpu, precision, [nx, ny, layers])?;
        Ok(Self {
            queue: queue.clone(),
            precision,
            argument,
            _tables: tables,
            work: queue.allocate(transform.work_bytes)?,
            transform,
            bricks: bricks(mesh).iter().product(),
            modes: nx * ny,
            field_bytes: 2 * precision.bytes() * layers * nx * ny,
        })
    }

    /// The bytes of one vector's forces, or of its velocities.
    fn vector_bytes(&self) -> usize {
        2 * self.precision.bytes() * 3 * self.argument.beads as usize
    }

    /// The bytes that each vector adds to a batch.
    pub fn batch_bytes(&self) -> usize {
        self.field_bytes + 2 * self.vector_bytes()
    }

    pub fn batch(&self, room: usize) -> Result<DeviceBatch> {
        let batch = DeviceBatch {
            room,
            field: self.queue.allocate(room * self.field_bytes)?,
            forces: self.queue.allocate(room * self.vector_bytes())?,
            velocities: self.queue.allocate(room * self.vector_bytes())?,
        };
        // SAFETY: a batch has room for one field at least, and the working memory is the plan's.
        unsafe { self.transform.try_out(&batch.field, &self.work) }.map(|()| batch)
    }

    /// Starts to turn the forces of the first few `vectors` into their velocities. This grid must have made the
    /// `batch`.
    pub fn apply(&self, batch: &DeviceBatch, vectors: usize) -> Result<()> {
        assert!(vectors <= batch.room);
        let Self { queue, precision, transform, work, .. } = self;
        let argument = Grid {
            field: batch.field.address(),
            forces: batch.forces.address(),
            velocities: batch.velocities.address(),
            vectors: vectors as i32,
            ..self.argument
        };
        // One plan takes each field in turn, so that a vector has the same bits in any batch.
        let fields = (0..vectors).map(|vector| argument.field + (vector * self.field_bytes) as u64);
        // SAFETY: the tables were made for this grid, and the batch has room for these vectors on it.
        unsafe {
            DeviceKernel::Spread(*precision).launch(queue, self.bricks, vectors, &argument)?;
            transform.run(fields.clone(), work, FftDirection::Forward)?;
            DeviceKernel::SolveModes(*precision).launch(queue, self.modes, vectors, &argument)?;
            transform.run(fields, work, FftDirection::Inverse)?;
            DeviceKernel::Interpolate(*precision).launch(queue, argument.beads as usize, vectors, &argument)
        }
    }
}

/// The argument of the kernels that find the weights and the waves, with the buffers that it points into. The caller
/// adds the grid and the places.
fn set_up_argument(
    queue: &Arc<Queue>,
    scene: &Scene,
    mesh: &Mesh,
    planes: &[Plane],
) -> Result<(GridSetUp, Holdings)> {
    let mut buffers = Holdings::default();
    let smoothing = match &mesh.smoothing {
        None => Smoothing::default(),
        Some(grid::Smoothing { window, bump, halves, .. }) => Smoothing {
            series: buffers.keep(queue.upload(&bump.series)?),
            terms: bump.series.len() as u64,
            halves: *halves,
            beta: bump.beta,
            area: bump.area,
            range: window.range,
            sharpness: window.sharpness,
            passed: window.passed,
            end: window.end(),
        },
    };
    let argument = GridSetUp {
        planes: buffers.keep(queue.upload(planes)?),
        smoothing,
        period: mesh.period,
        cutoff: mesh.cutoff,
        reach: mesh.reach,
        half_panel: 0.5 * mesh.panel_width(),
        gap: mesh.gap(scene),
        alpha: [scene.alpha.re, scene.alpha.im],
        ..GridSetUp::default()
    };
    Ok((argument, buffers))
}
