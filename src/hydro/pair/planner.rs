//! The pair engine's side of the contract. It forms the matrix, and multiplies by that.

use super::{Assembler, AssemblyPlan, Images, PairSampler, Precision};
use crate::hydro::constants::costs::MATRIX_ENTRY_TIME;
use crate::hydro::contract::{Context, LocalBlock, Mobility, Plan, Planner, Request, Sampler, submatrix};
use crate::hydro::shape::Shape;
use crate::hydro::{Cost, Engine, Geometry, Groups, Price, Scene};
use crate::numerics::dense;
use crate::{C64, Error, Result};
use faer::Mat;
use std::sync::Arc;

pub struct PairPlanner;

impl Planner for PairPlanner {
    fn engine(&self) -> Engine {
        Engine::Pair
    }

    fn supports(&self, geometry: &Geometry) -> Result<()> {
        match geometry.shape {
            Shape::Gaussian => Ok(()),
            other => Err(Error::Unsupported(format!("the {other:?} kernel needs the grid engine"))),
        }
    }

    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>> {
        let Request { scene, accuracy, elements, .. } = *request;
        let rows = scene.layout.size_of(elements);
        let matrix = Cost::of_matrix(rows);
        // A matrix that cannot fit is not planned in detail, so that its refusal is quick.
        if matrix.bytes > request.memory_limit {
            let price = Price::new(matrix, 0.0);
            return Ok(Arc::new(PairPlan { accuracy, price, quoted: None }));
        }
        let quoted = SubmatrixPlan::new(scene, accuracy, elements);
        let price = Price::new(quoted.assembly.cost + matrix, MATRIX_ENTRY_TIME * (rows as f64).powi(2));
        Ok(Arc::new(PairPlan { accuracy, price, quoted: Some(quoted) }))
    }

    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>> {
        Ok(vec![Box::new(PairSampler { precision: Precision::for_flow(scene, accuracy), taken: None })])
    }
}

/// The plan for the block among some elements.
struct SubmatrixPlan {
    elements: Vec<usize>,
    assembly: AssemblyPlan,
}

impl SubmatrixPlan {
    fn new(scene: &Scene, accuracy: f64, elements: &[usize]) -> Arc<Self> {
        let assembly = AssemblyPlan::new(scene, accuracy, Images::Counted, [elements].into_iter());
        Arc::new(Self { elements: elements.to_vec(), assembly })
    }
}

#[derive(Clone)]
struct PairPlan {
    accuracy: f64,
    /// The set-up includes the block among the requested elements.
    price: Price,
    /// The plan for that block.
    quoted: Option<Arc<SubmatrixPlan>>,
}

impl Plan for PairPlan {
    fn price(&self) -> Price {
        self.price
    }

    fn block_products(&self, _rows: usize) -> usize {
        0
    }

    fn block_cost(&self, _rows: usize) -> Cost {
        Cost::ZERO
    }

    fn local_cost(&self, _groups: &Groups) -> Cost {
        Cost::ZERO
    }

    fn set_up(&self, _context: Context<'_>) -> Result<Box<dyn Mobility>> {
        Ok(Box::new(PairEngine { plan: self.clone(), matrix: None }))
    }
}

struct PairEngine {
    plan: PairPlan,
    /// Formed when first needed, since a caller may want only a small block.
    matrix: Option<Arc<Mat<C64>>>,
}

impl Mobility for PairEngine {
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>> {
        let matrix = self.matrix(context)?;
        Ok(dense::symmetric_product(&matrix, forces, context.threads))
    }

    fn block(&mut self, elements: &[usize], context: Context<'_>) -> Result<Mat<C64>> {
        let Context { scene, threads, report, .. } = context;
        let quoted = self.plan.quoted.clone().filter(|quoted| quoted.elements == elements);
        let plan = quoted.unwrap_or_else(|| SubmatrixPlan::new(scene, self.plan.accuracy, elements));
        Assembler::new(scene, &plan.assembly, threads, report)?.matrix(elements, threads, report)
    }

    fn matrix(&mut self, context: Context<'_>) -> Result<Arc<Mat<C64>>> {
        let matrix = match self.matrix.take() {
            Some(matrix) => matrix,
            None => Arc::new(self.block(&context.scene.layout.all(), context)?),
        };
        Ok(self.matrix.insert(matrix).clone())
    }

    fn local_blocks(&mut self, groups: &Groups, context: Context<'_>) -> Result<Vec<LocalBlock>> {
        let matrix = self.matrix(context)?;
        let block =
            |members: &Vec<usize>| submatrix(&matrix, &context.scene.layout.rows(members)).map(Into::into);
        groups.members().iter().map(block).collect()
    }
}
