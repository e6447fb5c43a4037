//! What every engine provides. The solver knows the engines through this alone.
//!
//! An engine's work has three steps, each with its trait:
//!
//! 1. A [`Planner`] says what the engine supports, and makes plans.
//! 2. A [`Plan`] has every numerical parameter chosen and knows its cost, but holds nothing large.
//! 3. A [`Mobility`] is a plan that has been set up. It gives products and blocks.
//!
//! The flow at points is planned apart, as [`Sampler`]s, because it needs a finer resolution.
//!
//! Every engine keeps these rules:
//!
//! - Entries of the mobility are within the requested accuracy, relative to the largest entry.
//! - The mobility is complex symmetric, and zero in the rows of an element that sits on the wall.
//! - Vectors follow the geometry's [`Layout`](super::Layout), and are in the caller's units.
//! - A result depends neither on the number of threads nor on earlier calls.

#[cfg(test)]
mod tests;

use super::constants::{costs, margins};
use super::cuda::GpuBudget;
use super::grid::Digits;
use super::{Cost, Geometry, Groups, Price, Scene, Shelf};
use crate::model::Cell;
use crate::numerics::dense::BlockDiagonal;
use crate::numerics::{ONE, Report, ZERO, memory};
use crate::{C64, Result, Vec3};
use faer::Mat;
use std::sync::Arc;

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
    /// A coarse grid with a sparse near field: a periodic box of Gaussian beads, at a cost set by their
    /// number.
    Split,
}

/// The work that a set-up is expected to serve.
#[derive(Clone, Copy, Debug)]
pub struct Usage {
    /// Products for each arrangement of the beads.
    pub products: f64,
    /// Arrangements that share whatever does not depend on the positions.
    pub frames: f64,
    /// The memory that the caller needs beside the engine's.
    pub bytes: f64,
    /// Whether a product may round as single precision does. An iteration for the forces may stall on that.
    pub may_round: bool,
}

impl Usage {
    /// A host that asks for products may move its beads after a few, or hold them still.
    pub const PRODUCTS: Self = Self { products: 4.0, frames: 10.0, bytes: 0.0, may_round: true };
    /// The loads at a few overtones, which share their near field, or one very large solve.
    pub const ROUNDED: Self = Self { products: 40.0, frames: 1.0, bytes: 0.0, may_round: true };
    /// One solve.
    pub const SOLVE: Self = Self { products: 30.0, frames: 1.0, bytes: 0.0, may_round: false };
}

/// What tells apart two plans of one engine for one scene and accuracy.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Variant {
    /// Of the near field.
    pub range: f64,
    /// Points in the stencils of its shared table, if it has one.
    pub order: usize,
    pub digits: Digits,
    pub is_on_gpu: bool,
}

/// What a plan is wanted for.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub scene: &'a Scene,
    /// The error allowed in the mobility, relative to its largest entry.
    pub accuracy: f64,
    /// The elements among which the mobility is wanted: all of them, unless only a block is.
    pub elements: &'a [usize],
    pub usage: Usage,
    /// The GPU that the plan is for, if any. An engine that does not run on one plans for the CPU.
    pub device: Option<&'a GpuBudget>,
    /// The threads whose buffers the cost counts. They must change nothing else in the plan.
    pub cores: usize,
    /// An engine may skip the details of a plan that plainly needs more bytes than this.
    pub memory_limit: f64,
}

impl Request<'_> {
    /// Whether products may be worked out in single precision, and there are enough beads for that to matter.
    pub(super) fn allows_single_precision(&self) -> bool {
        let Self { scene, accuracy, usage, .. } = *self;
        let alpha = scene.alpha.norm();
        usage.may_round
            && scene.beads() >= costs::FEWEST_SINGLE_BEADS
            && accuracy >= margins::PRODUCT_SINGLE_PRECISION
            && alpha * scene.widest() <= margins::SINGLE_PRECISION_ALPHA
            && (scene.wall || alpha >= margins::SINGLE_PRECISION_OPEN_ALPHA)
    }
}

/// What a call on a [`Plan`] or a [`Mobility`] works with.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// The scene that the plan was made for.
    pub scene: &'a Scene,
    pub threads: usize,
    /// Hears of the progress of long work, and may cancel it.
    pub report: Report<'a>,
    /// What earlier set-ups have left.
    pub shelf: &'a Shelf,
}

/// An engine, as the registry lists it.
pub trait Planner: Sync {
    /// Its name in the public interface.
    fn engine(&self) -> Engine;

    /// Gives [`Error::Unsupported`](crate::Error::Unsupported) if it can do nothing in this cell.
    fn supports_cell(&self, _cell: Cell) -> Result<()> {
        Ok(())
    }

    /// Gives [`Error::Unsupported`](crate::Error::Unsupported) if it cannot do this box with these elements.
    fn supports(&self, geometry: &Geometry) -> Result<()>;

    /// Whether it can also compute its products on a GPU.
    fn runs_on_gpu(&self) -> bool {
        false
    }

    /// Whether planning takes so long that it is not worth trying when another engine is already quick.
    fn is_slow_to_plan(&self) -> bool {
        false
    }

    /// A plan for a geometry that it supports.
    fn plan(&self, request: &Request<'_>) -> Result<Arc<dyn Plan>>;

    /// The parts whose sum is the flow at any point, to `accuracy`, for a geometry that it supports.
    fn plan_flow(&self, scene: &Scene, accuracy: f64) -> Result<Vec<Box<dyn Sampler>>>;
}

/// One way to compute a scene's mobility, on one processor.
pub trait Plan: Send + Sync {
    /// The cost of the set-up and of each product.
    fn price(&self) -> Price;

    /// Plans of one variant give the same bits.
    fn variant(&self) -> Variant {
        Variant::default()
    }

    /// The products that [`Mobility::block`] uses for a block of `rows` rows.
    fn block_products(&self, rows: usize) -> usize {
        rows
    }

    /// What the block among the requested elements, of `rows` rows, adds to the set-up.
    fn block_cost(&self, rows: usize) -> Cost {
        Cost { time: self.block_products(rows) as f64 * self.price().product, ..Cost::of_matrix(rows) }
    }

    /// What [`Mobility::local_blocks`] adds to the set-up, besides the memory of the blocks.
    fn local_cost(&self, groups: &Groups) -> Cost {
        groups.approximate_cost()
    }

    /// Builds the tables and buffers that the plan describes.
    fn set_up(&self, context: Context<'_>) -> Result<Box<dyn Mobility>>;
}

/// A mobility M that is ready for use. Only [`Mobility::apply`] must be written.
pub trait Mobility: Send {
    /// The velocities M `forces`.
    fn apply(&mut self, forces: &[C64], context: Context<'_>) -> Result<Vec<C64>>;

    /// The same for many vectors, with the bits that each would give alone.
    fn apply_many(&mut self, forces: &[Vec<C64>], context: Context<'_>) -> Result<Vec<Vec<C64>>> {
        forces.iter().map(|forces| self.apply(forces, context)).collect()
    }

    /// How many vectors are worth giving to [`Mobility::apply_many`] at once.
    fn batch_size(&self) -> usize {
        1
    }

    /// The rows and columns of M that belong to `elements`, in their order.
    fn block(&mut self, elements: &[usize], context: Context<'_>) -> Result<Mat<C64>> {
        let layout = &context.scene.layout;
        let rows = layout.rows(elements);
        let mut block = memory::zero_matrix(rows.len(), rows.len())?;
        let unit_force = |&row: &usize| {
            let mut forces = vec![ZERO; layout.size()];
            forces[row] = ONE;
            forces
        };
        let mut column = 0;
        for batch in rows.chunks(self.batch_size()) {
            (context.report)(column, rows.len())?;
            for velocities in self.apply_many(&batch.iter().map(unit_force).collect::<Vec<_>>(), context)? {
                // One triangle serves both, so that rounding leaves no asymmetry.
                for row in column..rows.len() {
                    block[(row, column)] = velocities[rows[row]];
                    block[(column, row)] = velocities[rows[row]];
                }
                column += 1;
            }
        }
        Ok(block)
    }

    /// The whole of M. An engine that holds it for its products shares it here.
    fn matrix(&mut self, context: Context<'_>) -> Result<Arc<Mat<C64>>> {
        self.block(&context.scene.layout.all(), context).map(Arc::new)
    }

    /// M within each of the `groups`, for preconditioning. A cheap approximation will do.
    fn local_blocks(&mut self, groups: &Groups, context: Context<'_>) -> Result<Vec<LocalBlock>> {
        Ok(groups.approximate_blocks(context.threads, context.report)?.into_iter().map(Into::into).collect())
    }
}

/// The mobility within one group. An engine that knows which rows do not couple keeps them apart.
pub type LocalBlock = BlockDiagonal<Mat<C64>>;

/// The velocity along x, y and z, and the pressure.
pub type Sample = [C64; 4];

/// A plan for the flow at points, or for a part of it.
pub trait Sampler {
    /// An upper estimate of its memory, besides that of the points.
    fn bytes(&self, scene: &Scene, threads: usize) -> f64;

    /// The flow that `forces` make at `points`. Lengths are in the scene's units, and the viscosity is 1.
    fn sample(&self, scene: &Scene, forces: &[C64], points: &[Vec3], threads: usize) -> Result<Vec<Sample>>;
}

/// Some `rows`, and the same columns, of a matrix.
pub fn submatrix(matrix: &Mat<C64>, rows: &[usize]) -> Result<Mat<C64>> {
    let mut block = memory::zero_matrix(rows.len(), rows.len())?;
    for (column, &source) in rows.iter().enumerate() {
        let source = matrix.col_as_slice(source);
        block.col_as_slice_mut(column).iter_mut().zip(rows).for_each(|(entry, &row)| *entry = source[row]);
    }
    Ok(block)
}
