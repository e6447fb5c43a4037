//! What the solver holds: an engine's quote for some work, and the mobility that is set up from it.

use super::contract::{Context, LocalBlock, Mobility, Plan, Planner, Request, submatrix};
use super::grid::Digits;
use super::{Engine, Groups, Scene, ShearWave, Shelf, particle};
use crate::numerics::Report;
use crate::{C64, Result};
use faer::Mat;
use std::sync::Arc;

/// One engine's plan for a [`Request`]. It is cheap to clone.
#[derive(Clone)]
pub struct Quote {
    pub engine: Engine,
    /// Ask it for the costs.
    pub plan: Arc<dyn Plan>,
    scene: Scene,
    accuracy: f64,
}

impl Quote {
    /// Gives [`Error::Unsupported`](crate::Error::Unsupported) if the engine cannot do the work.
    pub fn new(planner: &dyn Planner, request: &Request<'_>) -> Result<Self> {
        let plan = match &request.scene.particles {
            Some(set) => particle::plan(set, planner, request)?,
            None => planner.supports(request.scene).and_then(|()| planner.plan(request))?,
        };
        Ok(Self { engine: planner.engine(), plan, scene: request.scene.clone(), accuracy: request.accuracy })
    }
}

/// One scene's mobility M on one engine, set up when first used and then kept.
///
/// Vectors and matrices follow the scene's [`Layout`](super::Layout). It serves any elements, not only those
/// that it was quoted for.
pub struct Hydrodynamics {
    pub scene: Scene,
    pub engine: Engine,
    pub accuracy: f64,
    /// Products applied so far, those that formed blocks included.
    pub products: usize,
    /// The most memory that any use of it was estimated to take.
    pub bytes: f64,
    /// The same for the present use alone.
    pub bytes_in_use: f64,
    plan: Arc<dyn Plan>,
    mobility: Option<Box<dyn Mobility>>,
    matrix: Option<Arc<Mat<C64>>>,
    shear_wave: Option<Arc<ShearWave>>,
    shelf: Arc<Shelf>,
}

impl Hydrodynamics {
    /// Its set-up draws on the `shelf`, and adds to it.
    pub fn new(quote: Quote, shelf: Arc<Shelf>) -> Self {
        let Quote { engine, plan, scene, accuracy } = quote;
        Self {
            scene,
            engine,
            accuracy,
            products: 0,
            bytes: 0.0,
            bytes_in_use: 0.0,
            plan,
            mobility: None,
            matrix: None,
            shear_wave: None,
            shelf,
        }
    }

    /// Whether both would give the same bits.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.scene == other.scene
            && self.engine == other.engine
            && self.accuracy == other.accuracy
            && self.plan.variant() == other.plan.variant()
    }

    /// Runs `work` on the mobility, after setting it up if that is still to do.
    fn with_mobility<T>(
        &mut self,
        threads: usize,
        report: Report<'_>,
        work: impl FnOnce(&mut dyn Mobility, Context<'_>) -> Result<T>,
    ) -> Result<T> {
        let context = Context { scene: &self.scene, threads, report, shelf: &self.shelf };
        let mobility = match &mut self.mobility {
            Some(mobility) => mobility,
            empty => empty.insert(self.plan.set_up(context)?),
        };
        work(mobility.as_mut(), context)
    }

    pub fn is_on_gpu(&self) -> bool {
        self.plan.variant().is_on_gpu
    }

    pub fn rounds_on_gpu(&self) -> bool {
        self.is_on_gpu() && self.plan.variant().digits == Digits::Single
    }

    /// Sets it up now, if that is still to do.
    pub fn set_up(&mut self, threads: usize, report: Report<'_>) -> Result<()> {
        self.with_mobility(threads, report, |_, _| Ok(()))
    }

    /// How many vectors are worth giving to [`Hydrodynamics::apply_many`] at once.
    pub fn batch_size(&mut self, threads: usize, report: Report<'_>) -> Result<usize> {
        self.with_mobility(threads, report, |mobility, _| Ok(mobility.batch_size()))
    }

    /// The velocities M `forces`.
    pub fn apply(&mut self, forces: &[C64], threads: usize, report: Report<'_>) -> Result<Vec<C64>> {
        self.products += 1;
        self.with_mobility(threads, report, |mobility, context| mobility.apply(forces, context))
    }

    /// The same for many vectors, with the bits that each would give alone.
    pub fn apply_many(
        &mut self,
        forces: &[Vec<C64>],
        threads: usize,
        report: Report<'_>,
    ) -> Result<Vec<Vec<C64>>> {
        self.products += forces.len();
        self.with_mobility(threads, report, |mobility, context| mobility.apply_many(forces, context))
    }

    /// The whole of M, which is kept.
    pub fn matrix(&mut self, threads: usize, report: Report<'_>) -> Result<&Mat<C64>> {
        let matrix = match self.matrix.take() {
            Some(matrix) => matrix,
            None => {
                self.products += self.plan.block_products(self.scene.layout.size());
                self.with_mobility(threads, report, |mobility, context| mobility.matrix(context))?
            }
        };
        Ok(self.matrix.insert(matrix))
    }

    /// The mobility among some `elements`, cut from the whole matrix.
    pub fn submatrix(&mut self, elements: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        let rows = self.scene.layout.rows(elements);
        submatrix(self.matrix(threads, report)?, &rows)
    }

    /// The same, computed for those elements alone. A kept matrix is not used, since its digits may differ.
    pub fn block(&mut self, elements: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        self.products += self.plan.block_products(self.scene.layout.size_of(elements));
        self.with_mobility(threads, report, |mobility, context| mobility.block(elements, context))
    }

    /// A cheap approximation of the mobility within each of the `groups`, for preconditioning.
    pub fn local_blocks(
        &mut self,
        groups: &Groups,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Vec<LocalBlock>> {
        self.with_mobility(threads, report, |mobility, context| mobility.local_blocks(groups, context))
    }

    /// The coupling of each row to the wall's shear wave, which is kept.
    pub fn shear_wave(&mut self, threads: usize) -> Arc<ShearWave> {
        self.shear_wave.get_or_insert_with(|| Arc::new(self.scene.shear_wave(threads))).clone()
    }
}
