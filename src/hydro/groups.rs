//! The preconditioner's groups of elements, and a cheap approximation of the mobility within each.
//!
//! The approximation treats every bead as a Gaussian and leaves out the periodic images, so that it costs
//! little whatever the engine.

use super::constants::margins::{LOCAL_ACCURACY, LONE_STEPS_PER_OCTAVE};
use super::pair::{Assembler, AssemblyPlan, Images};
use super::{Cost, Scene};
use crate::numerics::{Report, memory, parallel};
use crate::{C64, Phasor3, Result};
use faer::Mat;
use std::collections::BTreeMap;
use std::sync::OnceLock;

/// Groups of a scene's elements. Give the same one to pricing and to set-up, so that it is planned once.
pub struct Groups {
    scene: Scene,
    members: Vec<Vec<usize>>,
    /// Beads that are each a group of their own, but too many to treat one by one.
    lone: Vec<usize>,
    plan: OnceLock<AssemblyPlan>,
}

impl Groups {
    /// `members` lists the elements of each group.
    pub fn new(scene: &Scene, members: Vec<Vec<usize>>) -> Self {
        Self { scene: scene.clone(), members, lone: Vec::new(), plan: OnceLock::new() }
    }

    /// The same with a crowd of `lone` beads besides.
    pub fn with_lone(self, lone: Vec<usize>) -> Self {
        Self { lone, ..self }
    }

    /// Each lone bead, with about its own mobility along x, y and z. Beads of nearly one height and radius share it.
    pub fn lone_mobilities(&self, threads: usize, report: Report<'_>) -> Result<Vec<(usize, Phasor3)>> {
        let scene = &self.scene;
        let step = |length: f64| (LONE_STEPS_PER_OCTAVE * length.log2()).round() as i64;
        let mut samples = Vec::new();
        let mut known = BTreeMap::new();
        let kinds = memory::collect(self.lone.iter().map(|&bead| {
            let height = if scene.wall { scene.positions[bead][2] } else { 1.0 };
            *known.entry([step(height), step(scene.sigmas[bead])]).or_insert_with(|| {
                samples.push(bead);
                samples.len() - 1
            })
        }))?;
        let few = scene.of_only(&samples);
        let alone = Self::new(&few, (0..samples.len()).map(|bead| vec![bead]).collect());
        let blocks =
            if samples.is_empty() { Vec::new() } else { alone.approximate_blocks(threads, report)? };
        memory::collect(
            self.lone.iter().zip(kinds).map(|(&bead, kind)| (bead, [0, 1, 2].map(|c| blocks[kind][(c, c)]))),
        )
    }

    pub fn members(&self) -> &[Vec<usize>] {
        &self.members
    }

    fn plan(&self) -> &AssemblyPlan {
        let groups = self.members.iter().map(Vec::as_slice);
        self.plan.get_or_init(|| AssemblyPlan::new(&self.scene, LOCAL_ACCURACY, Images::Ignored, groups))
    }

    /// The cost of [`Groups::approximate_blocks`], besides the memory of the blocks.
    pub(super) fn approximate_cost(&self) -> Cost {
        if self.members.is_empty() { Cost::ZERO } else { self.plan().cost }
    }

    pub(super) fn approximate_blocks(&self, threads: usize, report: Report<'_>) -> Result<Vec<Mat<C64>>> {
        let threads = parallel::worthwhile(threads, self.plan().cost.time);
        let assembler = Assembler::new(&self.scene, self.plan(), threads, report)?;
        let mut blocks = vec![Mat::new(); self.members.len()];
        parallel::watched_within(
            threads,
            self.members.iter().zip(&mut blocks),
            report,
            |(members, block), report| {
                *block = assembler.matrix(members, 1, report)?;
                Ok(())
            },
        )?;
        Ok(blocks)
    }
}
