//! The split engine: long waves on a coarse grid, and short ones between neighbours.

mod near;
mod plan;

use super::contract::{Context, Mobility, Plan, Planner, Request, Sampler};
use super::grid::{GridEngine, Mesh};
use super::pair::{Isolated, PairSampler, Precision};
use super::{Engine, Geometry, Price, Scene};
use crate::model::Cell;
use crate::{C64, Error, Result};
use near::Near;
use plan::SplitPlan;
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
        if geometry.period.is_some() && geometry.peskin.is_none() {
            return Ok(());
        }
        Err(Error::Unsupported("the split engine needs a periodic box and Gaussian beads".into()))
    }

    fn is_slow_to_plan(&self) -> bool {
        true
    }

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        Ok(Arc::new(SplitPlan::new(request.scene, request.accuracy, request.cores)?))
    }

    /// The flow is split at the range that is best for the mobility.
    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        let whole = Mesh::for_flow(scene, accuracy)?;
        let precision = Precision::for_flow(scene, accuracy);
        let near = SplitPlan::new(scene, accuracy, 1)?.near;
        Ok(match near.and_then(|near| precision.window(near.demand.range)) {
            Some(window) => vec![
                Box::new(whole.smoothed(window, 0.01 * accuracy, false)),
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

    fn set_up(&self, Context { scene, threads, report }: Context<'_>) -> Result<Box<dyn Mobility>> {
        let near = match &self.near {
            Some(plan) => {
                let isolated = Isolated::new(plan, threads, report)?;
                Some(Near::new(scene, &isolated, plan.demand, self.single, threads, report)?)
            }
            None => None,
        };
        Ok(Box::new(SplitEngine { near, far: GridEngine::new(scene, self.far.clone(), threads)? }))
    }
}

struct SplitEngine {
    far: GridEngine,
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
