//! The grid engine's side of the contract.

use super::Mesh;
use crate::hydro::contract::Sampler;
use crate::hydro::contract::{Context, Mobility, Plan, Planner, Processor, Request};
use crate::hydro::cuda::CudaEngine;
use crate::hydro::{Engine, Geometry, Price, Scene};
use crate::model::Cell;
use crate::{Error, Result};
use std::sync::Arc;

pub struct GridPlanner;

/// The sides of the box, which the grid cannot do without.
pub(super) fn require_box(period: Option<[f64; 2]>) -> Result<[f64; 2]> {
    period.ok_or_else(|| Error::Unsupported("the grid engine needs a periodic box".into()))
}

impl Planner for GridPlanner {
    fn engine(&self) -> Engine {
        Engine::Grid
    }

    fn supports_cell(&self, cell: Cell) -> Result<()> {
        require_box(cell.period()).map(drop)
    }

    fn supports(&self, geometry: &Geometry) -> Result<()> {
        require_box(geometry.period).map(drop)
    }

    fn runs_on(&self, _processor: &Processor) -> bool {
        true
    }

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        let mesh = Mesh::for_mobility(request.scene, request.accuracy)?;
        // No GPU has been timed, so one is priced as the CPU is.
        let price = mesh.price(request.scene, request.cores);
        Ok(Arc::new(GridPlan { mesh, price, processor: request.processor.clone() }))
    }

    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        Ok(vec![Box::new(Mesh::for_flow(scene, accuracy)?)])
    }
}

struct GridPlan {
    mesh: Mesh,
    price: Price,
    processor: Processor,
}

impl Plan for GridPlan {
    fn price(&self) -> Price {
        self.price
    }

    fn set_up(&self, Context { scene, threads, .. }: Context<'_>) -> Result<Box<dyn Mobility>> {
        Ok(match &self.processor {
            Processor::Cpu => self.mesh.engine(scene, threads)?,
            Processor::Gpu(gpu) => Box::new(CudaEngine::new(gpu.as_ref(), scene, &self.mesh)?),
        })
    }
}
