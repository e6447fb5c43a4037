//! The split engine's side of the contract.

use super::near::Near;
use super::pairs::{self, Source, Tile};
use super::range::{BlockPlan, NearPlan, SplitPlan};
use crate::hydro::constants::margins;
use crate::hydro::contract::{Context, Mobility, Plan, Planner, Request, Sampler, Usage, Variant};
use crate::hydro::cuda::CudaEngine;
use crate::hydro::grid::{Digits, Mesh, Receivers};
use crate::hydro::pair::{Isolated, PairSampler, Precision};
use crate::hydro::shape::Shape;
use crate::hydro::{Engine, Geometry, Price, Scene};
use crate::model::Cell;
use crate::{C64, Error, Result};
use std::sync::Arc;

pub struct SplitPlanner;

impl Planner for SplitPlanner {
    fn engine(&self) -> Engine {
        Engine::Split
    }

    fn supports_cell(&self, cell: Cell) -> Result<()> {
        match cell.period() {
            Some(_) => Ok(()),
            None => Err(Error::Unsupported("the split engine needs a periodic box".into())),
        }
    }

    fn supports(&self, geometry: &Geometry) -> Result<()> {
        if geometry.period.is_some() && geometry.shape == Shape::Gaussian {
            return Ok(());
        }
        Err(Error::Unsupported("the split engine needs a periodic box and Gaussian beads".into()))
    }

    fn is_slow_to_plan(&self) -> bool {
        true
    }

    fn runs_on_gpu(&self) -> bool {
        true
    }

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        Ok(Arc::new(SplitPlan::new(request)?))
    }

    /// The flow is split at the range that is best for the mobility.
    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        let whole = Mesh::for_flow(scene, accuracy)?;
        let precision = Precision::for_flow(scene, accuracy);
        let (usage, memory_limit) = (Usage::SOLVE, f64::INFINITY);
        let request = Request { scene, accuracy, elements: &[], usage, device: None, cores: 1, memory_limit };
        let near = SplitPlan::new(&request)?.near;
        Ok(match near.and_then(|near| precision.window(near.extent.cone.range)) {
            Some(window) => vec![
                Box::new(whole.smoothed(window, margins::GRID_FLOW_FACTOR * accuracy, Receivers::Points)),
                Box::new(PairSampler { precision, taken: Some(window) }),
            ],
            None => vec![Box::new(whole)],
        })
    }
}

impl Plan for SplitPlan {
    fn price(&self) -> Price {
        self.price
    }

    fn variant(&self) -> Variant {
        let table = |near: &NearPlan| match &near.blocks {
            BlockPlan::Table(plan) => plan.order(),
            BlockPlan::Isolated(_) => 0,
        };
        let (range, order) =
            self.near.as_ref().map_or((0.0, 0), |near| (near.extent.cone.range, table(near)));
        Variant { range, order, digits: self.far.digits, is_on_gpu: self.gpu.is_some() }
    }

    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>> {
        let Context { scene, threads, shelf, .. } = context;
        // Only one processor keeps a near field for the next frequency.
        if let Some(gpu) = &self.gpu {
            shelf.tiles.clear();
            return Ok(Box::new(CudaEngine::new(gpu, &self.far, self.near.as_ref(), context)?));
        }
        shelf.workshop.forget_pairs();
        // The grid comes first, so that the near field can reuse the memory of its stencils.
        let far = self.far.engine(scene, threads)?;
        let near = self.near.as_ref().map(|near| near.set_up(self.far.digits, context)).transpose()?;
        Ok(Box::new(SplitEngine { near, far }))
    }
}

impl NearPlan {
    /// Lists the pairs and finds their blocks, on the CPU.
    pub fn tiles(&self, context: Context<'_>) -> Result<Vec<Tile>> {
        let Context { scene, threads, report, shelf } = context;
        let tiles = |source: Source<'_>| pairs::tiles(scene, self.extent, source, threads, report);
        match &self.blocks {
            BlockPlan::Table(plan) => tiles(Source::Table(&*shelf.table(plan, threads, report)?)),
            BlockPlan::Isolated(plan) => tiles(Source::Isolated(&Isolated::new(plan, threads, report)?)),
        }
    }

    fn set_up(&self, digits: Digits, context: Context<'_>) -> Result<Near> {
        let Context { scene, shelf, .. } = context;
        let build = || self.tiles(context).map(Arc::new);
        match &self.blocks {
            BlockPlan::Table(plan) => {
                let tiles = shelf.tiles.get((plan.clone(), scene.geometry.clone()), 1, build)?;
                Near::new(tiles, plan.imaginary_scale(scene.alpha), scene.mobility, digits)
            }
            BlockPlan::Isolated(_) => {
                shelf.forget_pairs();
                Near::new(build()?, 1.0, scene.mobility, digits)
            }
        }
    }
}

struct SplitEngine {
    far: Box<dyn Mobility>,
    near: Option<Near>,
}

impl Mobility for SplitEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let mut velocities = self.far.apply(forces, context)?;
        if let Some(near) = &mut self.near {
            near.add_product(forces.as_chunks().0, velocities.as_chunks_mut().0, context.threads);
        }
        Ok(velocities)
    }
}
