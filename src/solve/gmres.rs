//! Restarted GMRES on the preconditioned equations.

use super::coupled::{State, zeros};
use super::iterative::Iteration;
use crate::numerics::{ONE, ZERO, add_scaled, dense, difference, inner, memory, norm};
use crate::{C64, Error, Result};

/// Basis vectors kept before a restart.
pub const RESTART: usize = 200;
/// No cycle can push the residual below this.
const ROUNDING: f64 = 1e-13;

pub fn solve(iteration: &mut Iteration<'_>) -> Result<State> {
    let weights = iteration.weights();
    let mut step = iteration.start()?;
    let mut forces = zeros(weights.len());
    let mut previous = f64::INFINITY;
    loop {
        let size = iteration.size(&step.state.forces);
        iteration.residual = iteration.norm(&step.change) / size;
        if iteration.residual <= iteration.goal {
            return Ok(step.state);
        }
        // A whole cycle that gains nothing would only be repeated.
        if iteration.residual >= previous && previous < 1.0 {
            return Err(Error::NotConverged { residual: iteration.residual, products: iteration.products });
        }
        previous = iteration.residual;
        let correction = cycle(iteration, &weights, &forces, &step.change)?;
        add_scaled(&mut forces, ONE, &correction);
        step = iteration.step(&forces)?;
    }
}

/// The correction to `forces` that best removes `residual`. The basis is orthonormal in the weighted norm.
fn cycle(
    iteration: &mut Iteration<'_>,
    weights: &[f64],
    forces: &[C64],
    residual: &[C64],
) -> Result<Vec<C64>> {
    let weigh = |x: &[C64]| -> Vec<C64> { x.iter().zip(weights).map(|(x, w)| x * w).collect() };
    let unweigh = |x: &[C64]| -> Vec<C64> {
        x.iter().zip(weights).map(|(x, &w)| if w > 0.0 { x / w } else { ZERO }).collect()
    };
    let mut next = weigh(residual);
    let mut length = norm(&next);
    let mut projection =
        Projection { columns: Vec::new(), rotations: Vec::new(), right: vec![length.into()] };
    let mut basis: Vec<Vec<C64>> = Vec::new();
    let start = iteration.size(forces);
    while basis.len() < RESTART && length > 0.0 {
        let vector = memory::collect(next.iter().map(|x| x / length))?;
        next = difference(&vector, &weigh(&iteration.linear(&unweigh(&vector))?));
        basis.push(vector);
        let mut column: Vec<C64> = (basis.iter())
            .map(|vector| {
                let overlap = inner(vector, &next);
                add_scaled(&mut next, -overlap, vector);
                overlap
            })
            .collect();
        length = norm(&next);
        column.push(length.into());
        iteration.residual = projection.add(column) / start.max(norm(&projection.coefficients()));
        // The error is the residual over the weakest singular value, so go on by that much.
        if iteration.residual <= (0.7 * iteration.goal * projection.weakest()).max(ROUNDING) {
            break;
        }
    }
    let mut correction = zeros(weights.len());
    basis
        .iter()
        .zip(projection.coefficients())
        .for_each(|(vector, amount)| add_scaled(&mut correction, amount, vector));
    Ok(unweigh(&correction))
}

/// The small least-squares problem, kept triangular by Givens rotations.
struct Projection {
    columns: Vec<Vec<C64>>,
    rotations: Vec<(C64, C64)>,
    right: Vec<C64>,
}

impl Projection {
    /// Adds a column of the Hessenberg matrix and returns the residual's norm.
    fn add(&mut self, mut column: Vec<C64>) -> f64 {
        let rotate = |x: &mut [C64], (c, s): (C64, C64)| {
            (x[0], x[1]) = (c.conj() * x[0] + s.conj() * x[1], c * x[1] - s * x[0])
        };
        self.rotations.iter().enumerate().for_each(|(row, &rotation)| rotate(&mut column[row..], rotation));
        let last = self.rotations.len();
        let length = norm(&column[last..]);
        let rotation = (column[last] / length, column[last + 1] / length);
        self.right.push(ZERO);
        rotate(&mut column[last..], rotation);
        rotate(&mut self.right[last..], rotation);
        self.rotations.push(rotation);
        self.columns.push(column);
        self.right[last + 1].norm()
    }

    /// About the smallest singular value seen so far, and at most 1.
    fn weakest(&self) -> f64 {
        self.columns.iter().enumerate().map(|(j, column)| column[j].norm()).fold(1.0, f64::min)
    }

    fn coefficients(&self) -> Vec<C64> {
        dense::back_substitute(&self.columns, self.right[..self.columns.len()].to_vec())
    }
}
