//! The grid engine's side of the contract.

use super::mesh::{Digits, Mesh, require_box};
use crate::Result;
use crate::hydro::contract::{Context, Mobility, Plan, Planner, Request, Sampler, Variant};
use crate::hydro::cuda::{CudaEngine, Gpu};
use crate::hydro::{Engine, Geometry, Price, Scene};
use crate::model::Cell;
use std::sync::Arc;

pub struct GridPlanner;

impl Request<'_> {
    /// The grid that carries every wave. A GPU works on it in single precision if it may, as most have weak doubles.
    pub(in crate::hydro) fn full_mesh(&self) -> Result<Mesh> {
        let is_single = self.device.is_some() && self.allows_single_precision();
        let digits = if is_single { Digits::Single } else { Digits::Double };
        Ok(Mesh { digits, ..Mesh::for_mobility(self.scene, self.accuracy)? })
    }

    /// What a full or a coarse grid costs, where the plan is to run.
    pub(in crate::hydro) fn grid_price(&self, mesh: &Mesh) -> Price {
        match self.device {
            Some(device) => device.grid_price(self.scene, mesh),
            None => mesh.price(self.scene, self.cores),
        }
    }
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

    fn runs_on_gpu(&self) -> bool {
        true
    }

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        let mesh = request.full_mesh()?;
        let gpu = request.device.map(|device| device.gpu.clone());
        Ok(Arc::new(GridPlan { price: request.grid_price(&mesh), mesh, gpu }))
    }

    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        Ok(vec![Box::new(Mesh::for_flow(scene, accuracy)?)])
    }
}

struct GridPlan {
    mesh: Mesh,
    price: Price,
    /// Where it runs, if not on the CPU.
    gpu: Option<Arc<Gpu>>,
}

impl Plan for GridPlan {
    fn price(&self) -> Price {
        self.price
    }

    fn variant(&self) -> Variant {
        Variant { digits: self.mesh.digits, is_on_gpu: self.gpu.is_some(), ..Variant::default() }
    }

    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>> {
        match &self.gpu {
            Some(gpu) => Ok(Box::new(CudaEngine::new(gpu, &self.mesh, None, context)?)),
            None => self.mesh.engine(context.scene, context.threads),
        }
    }
}
