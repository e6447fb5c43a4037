//! The hydrodynamics: velocities from forces, by any engine, behind one interface.

mod cost;
pub mod cuda;
mod flow;
pub mod grid;
mod modes;
pub mod pair;
mod profile;
mod scene;
mod split;
mod window;

pub use {cost::Cost, flow::sample, profile::WaveAverage, scene::Scene};

use crate::numerics::legendre::GaussRule;
use crate::numerics::{ONE, Report, UNWATCHED, ZERO, dense, memory, parallel};
use crate::{C64, Result};
use faer::Mat;
use grid::{GridEngine, Plan};
use pair::PairEngine;
use split::{Split, SplitEngine};
use std::sync::Arc;

/// The accuracy of the preconditioner's blocks.
const LOCAL_ACCURACY: f64 = 1e-4;

/// How the mobility is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Whichever is estimated to be fastest.
    Auto,
    /// On a grid: a periodic box, at a cost set by its size.
    Grid,
    /// Pair by pair: Gaussian beads, at a cost set by the square of their number.
    Pair,
    /// A coarse grid with a sparse near field: a periodic box of Gaussian beads, at a cost set by their number.
    Split,
}

impl Engine {
    pub(crate) fn name(self) -> String {
        format!("{self:?}").to_lowercase()
    }
}

/// The velocity along x, y and z, and the pressure.
pub type Sample = [C64; 4];

/// The product with the mobility, for an engine that does not form it.
pub trait Mobility: Send {
    fn apply(&mut self, forces: &[C64], threads: usize) -> Result<Vec<C64>>;
}

/// One scene's mobility on one engine, set up when first used and kept.
pub struct Hydrodynamics {
    pub scene: Arc<Scene>,
    pub engine: Engine,
    pub accuracy: f64,
    gpu: Option<Arc<dyn cuda::Gpu>>,
    operator: Option<Box<dyn Mobility>>,
    matrix: Option<Mat<C64>>,
    waves: Option<Vec<WaveAverage>>,
    /// Products applied so far.
    pub products: usize,
    /// The most memory that any use of it was estimated to take.
    pub bytes: f64,
}

impl Hydrodynamics {
    pub fn new(scene: Scene, engine: Engine, accuracy: f64, gpu: Option<Arc<dyn cuda::Gpu>>) -> Self {
        Self {
            scene: scene.into(),
            engine,
            accuracy,
            gpu,
            operator: None,
            matrix: None,
            waves: None,
            products: 0,
            bytes: 0.0,
        }
    }

    pub fn apply(&mut self, forces: &[C64], threads: usize, report: Report<'_>) -> Result<Vec<C64>> {
        self.products += 1;
        if self.engine == Engine::Pair {
            return Ok(dense::symmetric_product(self.matrix(threads, report)?, forces, threads));
        }
        let operator = match &mut self.operator {
            Some(operator) => operator,
            empty => {
                let (scene, plan) = (&*self.scene, || Plan::for_mobility(&self.scene, self.accuracy));
                empty.insert(match &self.gpu {
                    _ if self.engine == Engine::Split => Box::new(SplitEngine::new(
                        scene,
                        Split::new(scene, self.accuracy, threads)?,
                        threads,
                        report,
                    )?),
                    Some(gpu) => Box::new(cuda::CudaEngine::new(&**gpu, scene, &plan()?)?),
                    None => Box::new(GridEngine::new(scene, plan()?, threads)?),
                })
            }
        };
        operator.apply(forces, threads)
    }

    pub fn matrix(&mut self, threads: usize, report: Report<'_>) -> Result<&Mat<C64>> {
        let matrix = match self.matrix.take() {
            Some(matrix) => matrix,
            None => self.block(&(0..self.scene.beads()).collect::<Vec<_>>(), threads, report)?,
        };
        Ok(self.matrix.insert(matrix))
    }

    /// The mobility among some of the beads, cut from the whole matrix.
    pub fn submatrix(&mut self, beads: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        submatrix(self.matrix(threads, report)?, beads)
    }

    /// The same, computed for those beads alone. A kept matrix is not used, since its digits may differ.
    pub fn block(&mut self, beads: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        if self.engine == Engine::Pair {
            let task = pair::Task::new(&self.scene, self.accuracy, true, [beads].into_iter());
            return PairEngine::new(&self.scene, task, threads, report)?.matrix(beads, threads, report);
        }
        let size = 3 * beads.len();
        let mut block = memory::zero_matrix(size, size)?;
        let mut forces = vec![ZERO; 3 * self.scene.beads()];
        for column in 0..size {
            report(column, size)?;
            forces[component(beads, column)] = ONE;
            let velocities = self.apply(&forces, threads, report)?;
            forces[component(beads, column)] = ZERO;
            // One triangle serves both, so that rounding leaves no asymmetry.
            for row in column..size {
                block[(row, column)] = velocities[component(beads, row)];
                block[(column, row)] = block[(row, column)];
            }
        }
        Ok(block)
    }

    /// A cheap approximation of the mobility within each of `groups`, for preconditioning.
    pub fn local_blocks(
        &mut self,
        groups: &[Vec<usize>],
        threads: usize,
        report: Report<'_>,
    ) -> Result<Vec<Mat<C64>>> {
        if self.engine == Engine::Pair {
            let matrix = self.matrix(threads, report)?;
            return groups.iter().map(|beads| submatrix(matrix, beads)).collect();
        }
        let task = local_task(&self.scene, groups);
        let threads = parallel::worthwhile(threads, task.cost().0);
        let (engine, mut blocks) =
            (PairEngine::new(&self.scene, task, threads, report)?, vec![Mat::new(); groups.len()]);
        parallel::watched(threads, groups.iter().zip(&mut blocks), report, |(beads, block)| {
            *block = engine.matrix(beads, 1, UNWATCHED)?;
            Ok(())
        })?;
        Ok(blocks)
    }

    /// Each bead's averages over the wall's shear wave; zeros with no wall.
    pub fn wave_averages(&mut self, threads: usize) -> &[WaveAverage] {
        let scene = &self.scene;
        self.waves.get_or_insert_with(|| {
            let rule = GaussRule::new(16);
            parallel::map(parallel::worthwhile(threads, 8e3 * scene.beads() as f64), scene.beads(), |bead| {
                if scene.wall && !scene.on_wall(bead) {
                    scene.profile(bead).wave_average(scene.alpha, &rule)
                } else {
                    WaveAverage::default()
                }
            })
        })
    }
}

/// The work of [`Hydrodynamics::local_blocks`], on the engines that form no matrix.
pub fn local_task(scene: &Scene, groups: &[Vec<usize>]) -> pair::Task {
    pair::Task::new(scene, LOCAL_ACCURACY, false, groups.iter().map(Vec::as_slice))
}

/// Where entry `index` of a vector over `beads` lies in one over all beads.
pub fn component(beads: &[usize], index: usize) -> usize {
    3 * beads[index / 3] + index % 3
}

fn submatrix(matrix: &Mat<C64>, beads: &[usize]) -> Result<Mat<C64>> {
    let rows: Vec<usize> = (0..3 * beads.len()).map(|index| component(beads, index)).collect();
    let mut block = memory::zero_matrix(rows.len(), rows.len())?;
    for (column, &source) in rows.iter().enumerate() {
        let source = matrix.col_as_slice(source);
        block.col_as_slice_mut(column).iter_mut().zip(&rows).for_each(|(entry, &row)| *entry = source[row]);
    }
    Ok(block)
}
