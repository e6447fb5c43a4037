//! The preconditioner's groups of elements, and a cheap approximation of the mobility within each.
//!
//! The approximation treats every bead as a Gaussian and leaves out the periodic images, so that it costs
//! little whatever the engine.

use super::pair::{Assembler, AssemblyPlan, Images};
use super::{Cost, Scene};
use crate::numerics::{Report, UNWATCHED, parallel};
use crate::{C64, Result};
use faer::Mat;
use std::sync::OnceLock;

/// The accuracy of the preconditioner's blocks.
const LOCAL_ACCURACY: f64 = 1e-4;

/// Groups of a scene's elements. Give the same one to pricing and to set-up, so that it is planned once.
pub struct Groups {
    scene: Scene,
    members: Vec<Vec<usize>>,
    plan: OnceLock<AssemblyPlan>,
}

impl Groups {
    /// `members` lists the elements of each group.
    pub fn new(scene: &Scene, members: Vec<Vec<usize>>) -> Self {
        Self { scene: scene.clone(), members, plan: OnceLock::new() }
    }

    pub fn members(&self) -> &[Vec<usize>] {
        &self.members
    }

    pub fn into_members(self) -> Vec<Vec<usize>> {
        self.members
    }

    fn plan(&self) -> &AssemblyPlan {
        let groups = self.members.iter().map(Vec::as_slice);
        self.plan.get_or_init(|| AssemblyPlan::new(&self.scene, LOCAL_ACCURACY, Images::Ignored, groups))
    }

    /// The cost of [`Groups::approximate_blocks`], besides the memory of the blocks.
    pub(super) fn approximate_cost(&self) -> Cost {
        self.plan().cost
    }

    pub(super) fn approximate_blocks(&self, threads: usize, report: Report<'_>) -> Result<Vec<Mat<C64>>> {
        let threads = parallel::worthwhile(threads, self.plan().cost.time);
        let assembler = Assembler::new(&self.scene, self.plan(), threads, report)?;
        let mut blocks = vec![Mat::new(); self.members.len()];
        parallel::watched(threads, self.members.iter().zip(&mut blocks), report, |(members, block)| {
            *block = assembler.matrix(members, 1, UNWATCHED)?;
            Ok(())
        })?;
        Ok(blocks)
    }
}
