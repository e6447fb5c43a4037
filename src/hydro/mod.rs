//! The hydrodynamics: velocities from forces, by any engine, behind one interface.

pub mod cuda;
pub mod grid;
mod modes;
pub mod pair;
mod profile;
mod scene;

pub use profile::WaveAverage;
pub use scene::Scene;

use crate::numerics::legendre::GaussRule;
use crate::numerics::{ONE, Report, UNWATCHED, ZERO, dense, memory, parallel};
use crate::{C64, Error, Phasor3, Result, Vec3};
use faer::Mat;
use grid::{GridEngine, Plan};
use pair::{PairEngine, Precision};
use std::sync::Arc;

/// How the mobility is computed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Engine {
    /// Whichever is estimated to be fastest.
    Auto,
    /// On a grid: a periodic box, at a cost set by its size.
    Grid,
    /// Pair by pair: Gaussian beads, at a cost set by their number.
    Pair,
    /// A coarse grid with a sparse near field.
    Split,
}

/// The velocity along x, y and z, and the pressure.
pub type Sample = [C64; 4];

/// The product with the mobility, for an engine that does not form it.
pub trait Mobility: Send {
    fn apply(&mut self, forces: &[C64], threads: usize) -> Result<Vec<C64>>;
}

/// What an engine needs, in bytes and in nanoseconds on one thread.
#[derive(Clone, Copy, Debug)]
pub struct Cost {
    /// To apply the mobility.
    pub bytes: f64,
    /// More, to hold its matrix.
    pub matrix_bytes: f64,
    /// Before the first product.
    pub setup: f64,
    pub product: f64,
    /// More, to form the matrix.
    pub matrix: f64,
}

impl Cost {
    /// For the mobility among `beads` of the scene's beads.
    pub fn of(engine: Engine, scene: &Scene, beads: usize, accuracy: f64, threads: usize) -> Result<Self> {
        let size = 3.0 * beads as f64;
        let matrix_bytes = 16.0 * size * size;
        if engine == Engine::Pair {
            if scene.peskin.is_some() {
                return Err(Error::Unsupported("the Peskin kernel needs the grid engine".into()));
            }
            let precision = Precision::for_mobility(scene, accuracy);
            let setup = precision.time(scene.period, size * size / 18.0);
            return Ok(Self {
                bytes: matrix_bytes + precision.bytes(scene),
                matrix_bytes: 0.0,
                setup,
                product: 1.5 * size * size,
                matrix: 0.0,
            });
        }
        let plan = Plan::for_mobility(scene, accuracy)?;
        let product = plan.product_time(scene);
        Ok(Self {
            bytes: plan.bytes(scene, threads),
            matrix_bytes,
            setup: 0.5 * product,
            product,
            matrix: size * product,
        })
    }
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
                let plan = Plan::for_mobility(&self.scene, self.accuracy)?;
                empty.insert(match &self.gpu {
                    Some(gpu) => Box::new(cuda::CudaEngine::new(&**gpu, &self.scene, &plan)?),
                    None => Box::new(GridEngine::new(&self.scene, plan, threads)?),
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

    /// The mobility among some of the beads.
    pub fn block(&mut self, beads: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        if let Some(matrix) = &self.matrix {
            return submatrix(matrix, beads);
        }
        if self.engine == Engine::Pair {
            return PairEngine::new(
                &self.scene,
                Precision::for_mobility(&self.scene, self.accuracy),
                true,
                &[],
            )
            .matrix(beads, threads, report);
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
        let engine = PairEngine::new(&self.scene, Precision::for_mobility(&self.scene, 1e-4), false, &[]);
        let threads = parallel::worthwhile(threads, 1e4 * self.scene.beads() as f64);
        parallel::map(threads, groups.len(), |group| engine.matrix(&groups[group], 1, UNWATCHED))
            .into_iter()
            .collect()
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

/// The flow that `forces` make at `points`, in the caller's units, on the grid or by pairs.
pub fn sample(
    scene: &Scene,
    engine: Engine,
    forces: &[Phasor3],
    points: &[Vec3],
    accuracy: f64,
    threads: usize,
    memory_limit: f64,
) -> Result<Vec<Sample>> {
    if forces.is_empty() {
        return Ok(vec![[ZERO; 4]; points.len()]);
    }
    let points: Vec<Vec3> = points.iter().map(|&point| scene.reduced(point)).collect();
    let precision = Precision::for_flow(scene, accuracy);
    let samples = if engine == Engine::Pair {
        memory::check("sampling the flow", precision.bytes(scene), memory_limit)?;
        let heights: Vec<f64> = points.iter().map(|point| point[2]).collect();
        PairEngine::new(scene, precision, true, &heights).sample(forces, &points, threads)
    } else {
        let plan = Plan::for_flow(scene, accuracy)?;
        memory::check(
            "sampling the flow",
            plan.bytes(scene, threads) + 2e3 * points.len() as f64,
            memory_limit,
        )?;
        GridEngine::new(scene, plan, threads)?.sample(scene, forces, &points, threads)?
    };
    let pressure = scene.length.powi(-2);
    Ok(samples
        .into_iter()
        .map(|[x, y, z, p]| [x * scene.mobility, y * scene.mobility, z * scene.mobility, p * pressure])
        .collect())
}
