//! The mobility product on a GPU: a grid, and for the split engine a near field too.
//!
//! Once it is set up, a product moves only the beads' vectors between the host and the device.

use super::batch::DeviceBatch;
use super::grid::DeviceGrid;
use super::kernels::{BRICK, CELLS_PER_RANGE};
use super::near::DevicePairs;
use super::nvidia::Float;
use super::places::Places;
use super::table::DeviceTable;
use super::{Gpu, is_shortage};
use crate::hydro::constants::gpu::{HOST_COPIES, LARGEST_BATCH_BYTES, MOST_BATCHED};
use crate::hydro::contract::{Context, Mobility};
use crate::hydro::grid::Mesh;
use crate::hydro::split::{BlockPlan, NearPlan};
use crate::numerics::{ZERO, memory, size_in_binary};
use crate::{C64, Result};
use std::sync::Arc;

struct DeviceNearField {
    /// Other frequencies may share these pairs.
    pairs: Arc<DevicePairs>,
    /// The factor on the blocks' stored imaginary parts.
    imaginary_scale: f64,
}

pub struct CudaEngine {
    /// The scene's number for each of the device's beads.
    beads: Vec<u32>,
    grid: DeviceGrid,
    near: Option<DeviceNearField>,
    /// It starts with room for one vector.
    batch: DeviceBatch,
}

impl DeviceNearField {
    fn new(gpu: &Gpu, plan: &NearPlan, places: &Places, context: Context<'_>) -> Result<Self> {
        let Context { scene, threads, report, shelf } = context;
        let (queue, kept) = (shelf.workshop.queue(gpu)?, Float::from(plan.extent.keeping));
        match &plan.blocks {
            BlockPlan::Table(table) => {
                let upload =
                    || DeviceTable::new(queue, &*shelf.table(table, threads, report)?, kept).map(Arc::new);
                let assemble = || {
                    let table =
                        shelf.workshop.tables.get((kept, table.clone()), table.most_kept(), upload)?;
                    DevicePairs::assembled(queue, places, plan.extent, &table).map(Arc::new)
                };
                let pairs =
                    shelf.workshop.pairs.get((kept, table.clone(), scene.geometry.clone()), 1, assemble)?;
                Ok(Self { pairs, imaginary_scale: table.imaginary_scale(scene.alpha) })
            }
            BlockPlan::Isolated(_) => {
                shelf.forget_pairs();
                let upload = match kept {
                    Float::Single => DevicePairs::uploaded::<f32>,
                    Float::Double => DevicePairs::uploaded::<f64>,
                };
                let pairs = upload(queue, scene, places, &plan.tiles(context)?)?;
                Ok(Self { pairs: pairs.into(), imaginary_scale: 1.0 })
            }
        }
    }
}

impl CudaEngine {
    /// The `mesh` must be one that [`GpuBudget::grid_price`](super::GpuBudget::grid_price) finds room for.
    pub fn new(gpu: &Gpu, mesh: &Mesh, near: Option<&NearPlan>, context: Context<'_>) -> Result<Self> {
        let Context { scene, report, shelf, .. } = context;
        report(0, 1)?;
        // With no pairs to find, the cells are about as wide as the bricks.
        let bricks = (CELLS_PER_RANGE * BRICK) as f64 * mesh.spacing(0).max(mesh.spacing(1));
        let range = near.map_or(bricks, |near| near.extent.cone.range);
        let places = Places::new(shelf.workshop.queue(gpu)?, scene, mesh.period, range)?;
        let near = near.map(|plan| DeviceNearField::new(gpu, plan, &places, context)).transpose()?;
        let grid = DeviceGrid::new(gpu, mesh, &places, context)?;
        Ok(Self { beads: places.by_cell.items, batch: grid.batch(1)?, grid, near })
    }

    /// Makes room for so many `vectors` at once, if the device can spare it.
    fn widen(&mut self, vectors: usize) -> Result<()> {
        if vectors > self.batch.room {
            match self.grid.batch(vectors) {
                Ok(batch) => self.batch = batch,
                Err(error) if is_shortage(&error) => {}
                Err(error) => return Err(error),
            }
        }
        Ok(())
    }

    /// The products of as many vectors as the batch has room for. `unit` is the scene's unit of mobility.
    fn apply_batch(&self, forces: &[impl AsRef<[C64]>], unit: C64) -> Result<Vec<Vec<C64>>> {
        let Self { beads, grid, near, batch } = self;
        let rows = || beads.iter().flat_map(|&bead| (0..3).map(move |c| 3 * bead as usize + c));
        // Forces in any units must come within single precision's range.
        let sizes: Vec<f64> = forces.iter().map(|forces| size_in_binary(forces.as_ref())).collect();
        let mut packed: Vec<C64> = memory::with_room(3 * beads.len() * forces.len())?;
        for (forces, size) in forces.iter().zip(&sizes) {
            packed.extend(rows().map(|row| forces.as_ref()[row] * (1.0 / size)));
        }
        batch.forces.write_as(grid.precision, bytemuck::cast_slice(&packed))?;
        grid.apply(batch, forces.len())?;
        if let Some(DeviceNearField { pairs, imaginary_scale }) = near {
            pairs.add_product(batch, forces.len(), grid.precision, *imaginary_scale)?;
        }
        let found = batch.velocities.read_as(grid.precision, 2 * packed.len())?;
        let mut found = bytemuck::cast_slice::<_, C64>(&found).iter();
        let unpack = |(forces, size): (&[C64], f64)| {
            let mut velocities = memory::filled(forces.len(), ZERO)?;
            rows().zip(&mut found).for_each(|(row, velocity)| velocities[row] = velocity * unit * size);
            Ok(velocities)
        };
        forces.iter().map(AsRef::as_ref).zip(sizes).map(unpack).collect()
    }
}

impl Mobility for CudaEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        Ok(self.apply_batch(&[forces], context.scene.mobility)?.remove(0))
    }

    fn apply_many(&mut self, forces: &[Vec<C64>], context: Context<'_>) -> Result<Vec<Vec<C64>>> {
        self.widen(forces.len().min(self.batch_size()))?;
        let mut velocities = Vec::new();
        for some in forces.chunks(self.batch.room) {
            velocities.extend(self.apply_batch(some, context.scene.mobility)?);
        }
        Ok(velocities)
    }

    fn batch_size(&self) -> usize {
        let rows = 3 * self.beads.len();
        // The host holds each vector a few times over, in double precision.
        let bytes = self.grid.batch_bytes().max(HOST_COPIES * size_of::<C64>() * rows);
        (LARGEST_BATCH_BYTES / bytes).clamp(1, MOST_BATCHED)
    }
}
