//! What the solver's own work takes, beside the engine's. Times are nanoseconds on one thread.
//!
//! Only their ratios to the engines' costs matter. `make constants` prints each estimate beside the
//! measured time, and `make bench WORKLOADS=choice` shows whether the fastest way is chosen.

use super::restarts;
use super::settings::{Method, Settings};
use crate::hydro::Cost;
use crate::hydro::particle::{Particle, Size};
use crate::model::{Model, Motion, RIGID_MOTIONS};
use crate::numerics::vec3::AXES;
use std::sync::Arc;

const COMPLEX_BYTES: f64 = size_of::<crate::C64>() as f64;

/// The most rows in a preconditioner's block, whose factors cost the cube of it. A level-5 sphere fits.
pub const LARGEST_BLOCK: usize = 2100;

/// Per cubed row of a complex LU, and the share of that which a symmetric factorisation takes.
const FACTOR_TIME: f64 = 0.2;
pub const SYMMETRIC_SHARE: f64 = 0.5;
/// Per entry of a body's factors, each time that the preconditioner is applied with its refinement.
const BLOCK_ENTRY_TIME: f64 = 6.0;
/// The same per spring, block or free bead, through the sparse factors.
const BOND_TIME: f64 = 1e3;
/// GMRES gains a digit in about this many products.
const PRODUCTS_PER_DIGIT: f64 = 4.0;
/// It needs ten times as many if a body is too large for one block, and is preconditioned in pieces.
const PRODUCTS_PER_DIGIT_IN_PIECES: f64 = 40.0;
/// Work shorter than this does not repay pricing an engine that is slow to plan.
pub const BRIEF: f64 = 2e6;

/// A bond's coupling and its 36 sparse entries, which are held about three times while they are sorted.
const BOND_BYTES: f64 = 4e3;
/// A bead's port, its mass terms, and its share of the vectors of a solve.
const BEAD_BYTES: f64 = 2e3;
/// A row of an exact particle: its share of the vectors of a solve.
const PARTICLE_ROW_BYTES: f64 = 100.0;
/// An entry of a soft particle's inverse mobility, among the structure's sparse ones.
const SOFT_ENTRY_BYTES: f64 = 50.0;
/// Inverting that mobility and factoring the result, over the work of factoring it.
const SOFT_WORK: f64 = 10.0;
/// The sparse factors and their fill, over the structure that they come from.
const SPARSE_FILL: f64 = 3.0;
/// The same for chains, which have no fill, and whose entries are freed before the mobility is set up.
const CHAIN_FILL: f64 = 0.4;
/// The vectors that a lone product holds: the forces and the velocities, each with a copy.
const PRODUCT_VECTORS: f64 = 4.0;
/// The vectors that the Anderson scheme holds for each step of its history.
const ANDERSON_VECTORS: usize = 3;
/// What a kept mobility holds for each bead or spring, besides its matrix.
const KEPT_BYTES: f64 = 1e3;

/// About how long a dense factorisation of this many rows takes, to decide on threads.
pub fn factor_time(rows: usize) -> f64 {
    FACTOR_TIME * (rows as f64).powi(3)
}

/// The same for applying the factors of a body's block.
pub fn block_time(rows: usize) -> f64 {
    BLOCK_ENTRY_TIME * (rows as f64).powi(2)
}

pub fn product_bytes(rows: usize) -> f64 {
    PRODUCT_VECTORS * COMPLEX_BYTES * rows as f64
}

/// An upper estimate of the memory of a mobility that is kept as a matrix.
pub fn kept_mobility_bytes(model: &Model) -> f64 {
    if !model.exact_bodies().is_empty() {
        // Their rows are not known before a solve, whose own estimate then has to serve.
        return f64::INFINITY;
    }
    let matrix = Cost::of_matrix(AXES.len() * model.beads().len());
    matrix.bytes + KEPT_BYTES * (model.beads().len() + model.springs().len()) as f64
}

/// The sizes of a structure that its cost depends on.
pub struct Workload {
    rows: usize,
    free_beads: usize,
    free_bodies: usize,
    /// Springs and blocks, which join beads and so fill the sparse factors.
    joints: usize,
    /// The sums over the bodies of their rows times their block's rows, and times the square of those.
    block_entries: f64,
    block_cubes: f64,
    has_body_in_pieces: bool,
    /// Those of the particles that have more than a rigid body's.
    soft_unknowns: usize,
    /// The memory of the structure's couplings and their sparse entries.
    pub structure_bytes: f64,
    /// The sparse factors and their fill, over that.
    sparse_fill: f64,
}

impl Workload {
    /// For the model's beads and bonds, and these `particles`.
    pub fn new(model: &Model, particles: &[Arc<dyn Particle>]) -> Self {
        let joints = model.springs().len() + model.body_springs().len() + model.blocks().len();
        let bonds = joints + model.linkers().len();
        let mut workload = Self {
            rows: AXES.len() * model.beads().len(),
            free_beads: model.beads().len(),
            free_bodies: model.bodies().iter().filter(|body| body.motion() == Motion::Free).count(),
            joints,
            block_entries: 0.0,
            block_cubes: 0.0,
            has_body_in_pieces: false,
            soft_unknowns: 0,
            structure_bytes: BOND_BYTES * bonds as f64 + BEAD_BYTES * model.beads().len() as f64,
            // With fewer joints than beads, the molecules are mostly chains and trees.
            sparse_fill: if joints < model.beads().len() && model.bodies().is_empty() {
                CHAIN_FILL
            } else {
                SPARSE_FILL
            },
        };
        for body in model.bodies() {
            let rows = AXES.len() * body.beads().len();
            let block = rows.min(LARGEST_BLOCK) as f64;
            workload.free_beads -= body.beads().len();
            workload.block_entries += rows as f64 * block;
            workload.block_cubes += rows as f64 * block * block;
            workload.has_body_in_pieces |= rows > LARGEST_BLOCK;
        }
        for Size { rows, unknowns, block_entries: entries } in
            particles.iter().map(|particle| particle.size())
        {
            workload.rows += rows;
            workload.block_entries += entries;
            workload.block_cubes += entries * entries / rows as f64;
            workload.structure_bytes += PARTICLE_ROW_BYTES * rows as f64;
            if unknowns > RIGID_MOTIONS {
                workload.soft_unknowns += unknowns;
                workload.block_cubes += SOFT_WORK * entries * entries / rows as f64;
                workload.structure_bytes +=
                    SOFT_ENTRY_BYTES * entries + COMPLEX_BYTES * (rows * unknowns) as f64;
            }
        }
        workload
    }

    /// The mobility route's factorisation. With rigid bodies alone its matrix is symmetric.
    pub fn direct(&self) -> Cost {
        let size = self.rows + RIGID_MOTIONS * self.free_bodies;
        let share = if self.free_beads == 0 { SYMMETRIC_SHARE } else { 1.0 };
        let soft = Cost {
            time: SYMMETRIC_SHARE * SOFT_WORK * factor_time(size) * self.soft_unknowns as f64
                / size.max(1) as f64,
            bytes: SPARSE_FILL * SOFT_ENTRY_BYTES * (self.soft_unknowns * size) as f64,
        };
        Cost { time: share * factor_time(size), bytes: Cost::of_matrix(size).bytes + self.structure_bytes }
            + soft
    }

    /// The iterative route, for an engine whose product takes `product_time`.
    pub fn iterative(&self, settings: &Settings, product_time: f64, accuracy: f64) -> Cost {
        let per_digit =
            if self.has_body_in_pieces { PRODUCTS_PER_DIGIT_IN_PIECES } else { PRODUCTS_PER_DIGIT };
        let products = -accuracy.log10() * per_digit;
        let preconditioner =
            BLOCK_ENTRY_TIME * self.block_entries + BOND_TIME * (self.joints + self.free_beads) as f64;
        Cost {
            time: products * (product_time + preconditioner)
                + SYMMETRIC_SHARE * FACTOR_TIME * self.block_cubes,
            bytes: self.iterative_bytes(settings),
        }
    }

    /// The memory of the iterative route, with its dense blocks.
    pub fn iterative_bytes(&self, settings: &Settings) -> f64 {
        COMPLEX_BYTES * self.block_entries + self.vector_bytes(settings)
    }

    /// The part of that which its vectors and sparse factors take.
    pub fn vector_bytes(&self, settings: &Settings) -> f64 {
        let vectors = match settings.method {
            Method::Gmres => restarts::assured_basis(self.rows, settings),
            _ => ANDERSON_VECTORS * settings.anderson.depth,
        };
        COMPLEX_BYTES * (vectors * self.rows) as f64 + self.sparse_fill * self.structure_bytes
    }
}

#[cfg(test)]
mod constants {
    use super::*;
    use crate::{Bead, Bond, Boundary, Cell, Domain, Engine, Fluid, Route, Sphere};
    use std::time::Instant;

    /// Chains of springs, or as many beads in rigid spheres, on a square lattice.
    fn layer(count: usize, rigid: bool) -> Domain {
        let mut domain = Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0).unwrap());
        for i in 0..count {
            let [x, y] = [i % 3, i / 3].map(|place| 9.0 * place as f64);
            if rigid {
                domain.add_sphere(&Sphere::new([x, y, 5.0], 3.0, 2.0, 2), Motion::Free).unwrap();
            } else {
                let first = Bead::new([x, y, 2.0], 0.5, 1.0);
                domain.add_chain(first, [x, y, 57.0], 55, Bond::new(9.0, 0.0)).unwrap();
            }
        }
        domain.set_threads(1);
        domain.set_engine(Engine::Pair).unwrap();
        domain
    }

    #[test]
    #[ignore = "a measurement: run `make constants`"]
    fn the_solvers_times() {
        println!("{:8}{:>7}{:>11}{:>14}{:>13}", "", "beads", "route", "predicted ms", "measured ms");
        for (name, rigid) in [("chains", false), ("spheres", true)] {
            for (count, route) in [(3, Route::Mobility), (9, Route::Mobility), (9, Route::Iterative)] {
                let mut domain = layer(count, rigid);
                let workload = Workload::new(&domain, &[]);
                // The mobility is set up first, and the time of its product is taken.
                let forces = vec![[crate::numerics::ONE; 3]; domain.beads().len()];
                domain.mobility_apply(0.1, &forces).unwrap();
                let start = Instant::now();
                domain.mobility_apply(0.1, &forces).unwrap();
                let product_time = start.elapsed().as_nanos() as f64;
                let predicted = match route {
                    Route::Mobility => workload.direct(),
                    _ => workload.iterative(domain.settings(), product_time, domain.tolerance()),
                };
                let start = Instant::now();
                assert_eq!(domain.solve_by(0.1, route).unwrap().route(), route);
                let measured = start.elapsed().as_secs_f64();
                let route = format!("{route:?}");
                println!(
                    "{name:8}{:7}{route:>11}{:14.1}{:13.1}",
                    forces.len(),
                    1e-6 * predicted.time,
                    1e3 * measured
                );
            }
        }
    }
}
