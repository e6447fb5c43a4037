//! The split engine: long waves on a coarse grid, and short ones between neighbours.

mod near;
mod plan;

pub use plan::Split;

use super::grid::GridEngine;
use super::pair::Isolated;
use super::{Mobility, Scene};
use crate::numerics::Report;
use crate::{C64, Result};
use near::Near;

pub struct SplitEngine {
    far: GridEngine,
    near: Option<Near>,
}

impl SplitEngine {
    pub fn new(scene: &Scene, split: Split, threads: usize, report: Report<'_>) -> Result<Self> {
        let Split { far, layers, demand, single, .. } = split;
        let near = |demand| {
            Near::new(
                scene,
                &Isolated::new(layers, demand, threads, report)?,
                demand,
                single,
                threads,
                report,
            )
        };
        Ok(Self { near: demand.map(near).transpose()?, far: GridEngine::new(scene, far, threads)? })
    }
}

impl Mobility for SplitEngine {
    fn apply(&mut self, forces: &[C64], threads: usize) -> Result<Vec<C64>> {
        let mut velocities = self.far.apply(forces, threads)?;
        if let Some(near) = &mut self.near {
            near.add_product(forces.as_chunks().0, velocities.as_chunks_mut().0, threads);
        }
        Ok(velocities)
    }
}
