//! Finds the iteration's fixed point by restarted GMRES, in the norm of the power.

use super::coupled::State;
use super::iterative::Iteration;
use super::margins::{CYCLE_SHARE, RESIDUAL_FLOOR};
use crate::numerics::gmres::Gmres;
use crate::numerics::{ONE, ZERO, add_scaled, difference};
use crate::{C64, Result};

/// Basis vectors kept before a restart. Few solves need a quarter of them.
pub const RESTART: usize = 200;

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
    for _ in 0..RESTART {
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
