//! Finds the iteration's fixed point by restarted GMRES, in the norm of the power.

use super::coupled::State;
use super::iterative::Iteration;
use super::margins::{CYCLE_SHARE, RESIDUAL_FLOOR};
use super::settings::Settings;
use crate::numerics::gmres::Gmres;
use crate::numerics::{ONE, ZERO, add_scaled, difference};
use crate::{C64, Result};

/// Basis vectors kept before a restart. Few solves need a quarter of them.
const RESTART: usize = 200;
/// The fewest, if memory is short.
const SHORT_RESTART: usize = 20;
/// A whole basis is too large past this size, or past this share of the memory limit.
const LARGE_BASIS_BYTES: f64 = 5e8;
const LARGE_BASIS_SHARE: f64 = 0.25;

fn vector_bytes(rows: usize) -> f64 {
    (size_of::<C64>() * rows) as f64
}

/// Whether vectors of so many `rows` are better iterated on by a method that keeps no basis.
pub fn is_basis_large(rows: usize, settings: &Settings) -> bool {
    RESTART as f64 * vector_bytes(rows) > LARGE_BASIS_BYTES.min(LARGE_BASIS_SHARE * settings.memory_limit())
}

/// The basis vectors that a solve can count on.
pub fn assured_basis(rows: usize, settings: &Settings) -> usize {
    settings.product_limit.min(if is_basis_large(rows, settings) { SHORT_RESTART } else { RESTART })
}

pub fn solve(iteration: &mut Iteration<'_>, guess: Option<&[C64]>) -> Result<State> {
    let mut iterate = match guess {
        Some(forces) => iteration.step(forces)?,
        None => iteration.start()?,
    };
    let mut forces = guess.map_or_else(|| vec![ZERO; iterate.change.len()], <[C64]>::to_vec);
    let mut previous = f64::INFINITY;
    loop {
        iteration.residual = iteration.relative(&iterate.change, &iterate.state.forces);
        if iteration.residual <= iteration.goal {
            return Ok(iterate.state);
        }
        // A whole cycle that gains nothing would only be repeated.
        if iteration.residual >= previous && previous < 1.0 {
            return Err(iteration.not_converged());
        }
        previous = iteration.residual;
        let correction = cycle(iteration, &forces, &iterate.change)?;
        add_scaled(&mut forces, ONE, &correction);
        iterate = iteration.step(&forces)?;
    }
}

/// The correction x to `forces` for which x - linear(x) best matches `residual`.
fn cycle(iteration: &mut Iteration<'_>, forces: &[C64], residual: &[C64]) -> Result<Vec<C64>> {
    // These weights turn the norm of the power into the Euclidean one.
    let weights: Vec<f64> =
        iteration.local.self_mobilities().iter().map(|mobility| mobility.sqrt()).collect();
    let weigh = |x: &[C64]| -> Vec<C64> { x.iter().zip(&weights).map(|(x, weight)| x * weight).collect() };
    let unweigh = |x: &[C64]| -> Vec<C64> {
        x.iter().zip(&weights).map(|(x, &weight)| if weight > 0.0 { x / weight } else { ZERO }).collect()
    };
    let size_before = iteration.size(forces);
    let mut gmres = Gmres::new(weigh(residual));
    let spare =
        (iteration.settings.memory_limit() - iteration.hydro.bytes_in_use) / vector_bytes(forces.len());
    let basis = assured_basis(forces.len(), iteration.settings).saturating_add(spare as usize);
    for _ in 0..basis.min(RESTART) {
        let Some(vector) = gmres.next_vector()? else { break };
        let image = difference(vector, &weigh(&iteration.linear(&unweigh(vector))?));
        gmres.add_image(image);
        iteration.residual = gmres.residual() / size_before.max(gmres.solution_norm());
        // The error is the residual over the weakest singular value, so go on by that much.
        if iteration.residual <= (CYCLE_SHARE * iteration.goal * gmres.weakest()).max(RESIDUAL_FLOOR) {
            break;
        }
    }
    Ok(unweigh(&gmres.solution()))
}
