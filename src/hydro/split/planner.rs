//! The split engine's side of the contract.

use super::near::Near;
use super::pairs::{self, Source};
use super::range::{BlockPlan, NearPlan, SplitPlan};
use crate::hydro::constants::margins;
use crate::hydro::contract::{Context, Mobility, Plan, Planner, Request, Sampler, Usage, Variant};
use crate::hydro::grid::{Digits, Mesh, Receivers};
use crate::hydro::pair::{Isolated, PairSampler, Precision, ShortTable};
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

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        let Request { scene, accuracy, usage, cores, memory_limit, .. } = *request;
        Ok(Arc::new(SplitPlan::new(scene, accuracy, usage, memory_limit - usage.bytes, cores)?))
    }

    /// The flow is split at the range that is best for the mobility.
    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        let whole = Mesh::for_flow(scene, accuracy)?;
        let precision = Precision::for_flow(scene, accuracy);
        let near = SplitPlan::new(scene, accuracy, Usage::SOLVE, f64::INFINITY, 1)?.near;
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
        self.near.as_ref().map_or(Variant::default(), |near| Variant {
            range: near.extent.cone.range,
            order: table(near),
            digits: self.far.digits,
        })
    }

    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>> {
        let Context { scene, threads, .. } = context;
        // The grid comes first, so that the near field can reuse the memory of its stencils.
        let far = self.far.engine(scene, threads)?;
        let near = self.near.as_ref().map(|near| near.set_up(self.far.digits, context)).transpose()?;
        Ok(Box::new(SplitEngine { near, far }))
    }
}

impl NearPlan {
    fn set_up(&self, digits: Digits, Context { scene, threads, report, shelf }: Context<'_>) -> Result<Near> {
        let tiles = |source: Source<'_>| pairs::tiles(scene, self.extent, source, threads, report);
        match &self.blocks {
            BlockPlan::Table(plan) => {
                let table = || shelf.table(plan, || ShortTable::new(plan, threads, report));
                let tiles = shelf.tiles(&scene.geometry, plan, || tiles(Source::Table(&*table()?)))?;
                Near::new(tiles, plan.imaginary_scale(scene.alpha), scene.mobility, digits)
            }
            BlockPlan::Isolated(plan) => {
                shelf.forget_pairs();
                Near::new(
                    tiles(Source::Isolated(&Isolated::new(plan, threads, report)?))?.into(),
                    1.0,
                    scene.mobility,
                    digits,
                )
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
