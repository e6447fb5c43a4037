//! What one solver keeps on its GPU, so that the next frame or frequency need not make it again.

use super::Gpu;
use super::near::DevicePairs;
use super::nvidia::{FftPlan, Float, Queue};
use super::table::DeviceTable;
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::constants::gpu::MOST_KEPT_TRANSFORMS;
use crate::hydro::pair::ShortPlan;
use crate::numerics::Recent;
use std::sync::{Arc, OnceLock};

/// All that a workshop holds belongs to one GPU.
#[derive(Default)]
pub struct Workshop {
    queue: OnceLock<Arc<Queue>>,
    transforms: Recent<(Float, [usize; 3]), FftPlan>,
    pub(super) tables: Recent<(Float, ShortPlan), DeviceTable>,
    pub(super) pairs: Recent<(Float, ShortPlan, Arc<Geometry>), DevicePairs>,
}

impl Workshop {
    pub(super) fn queue(&self, gpu: &Gpu) -> Result<&Arc<Queue>> {
        if let Some(queue) = self.queue.get() {
            return Ok(queue);
        }
        let queue = Queue::new(&gpu.module)?;
        Ok(self.queue.get_or_init(|| queue.into()))
    }

    /// The plan for a field of this `shape`: the points along x and y, and the layers.
    pub(super) fn transform(&self, gpu: &Gpu, precision: Float, shape: [usize; 3]) -> Result<Arc<FftPlan>> {
        let plan = || FftPlan::new(gpu.cufft, self.queue(gpu)?, precision, shape).map(Arc::new);
        self.transforms.get((precision, shape), MOST_KEPT_TRANSFORMS, plan)
    }

    /// The device memory that its solver could have: what is free, and all that it holds and could give up.
    pub(super) fn room(&self, gpu: &Gpu) -> Result<usize> {
        Ok(gpu.context.free_bytes()? + self.queue.get().map_or(Ok(0), |queue| queue.held_bytes())?)
    }

    /// Frees all that depends on the positions.
    pub fn forget_pairs(&self) {
        self.pairs.clear();
    }

    /// Frees all that takes device memory.
    pub fn clear(&self) {
        self.pairs.clear();
        self.tables.clear();
        self.transforms.clear();
    }
}
