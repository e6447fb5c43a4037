//! The alternating Anderson–Jacobi scheme of Palacios Alonso, Pérez Peláez and Delgado-Buscalioni.
//!
//! For a map with the residual f(Λ), most steps are the relaxed Jacobi step Λ ← Λ + βf. Every few, the
//! combination Σ γₖ Δfₖ of past changes that is nearest to f is found, and Σ γₖ (ΔΛₖ + β Δfₖ) is taken off.

use super::coupled::State;
use super::iterative::{Iterate, Iteration};
use super::settings::Method;
use super::structure::Entry;
use crate::numerics::orthogonal::Basis;
use crate::numerics::{ONE, add_scaled, dense, difference, norm};
use crate::{C64, Result};
use std::collections::VecDeque;

/// β shrinks by this factor when the error has grown at this many checks in a row, as in the paper.
const BACK_OFF: f64 = 0.75;
const PATIENCE: usize = 5;
/// β for the preconditioned map, whose eigenvalues are of order 1.
const PRECONDITIONED_RELAXATION: f64 = 0.5;
/// A past change is left out if newer ones span all but this share of it.
const INDEPENDENT: f64 = 1e-11;

/// What one step changed.
struct Change {
    forces: Vec<C64>,
    residual: Vec<C64>,
}

/// Iterates Λ ← H(W₀ + MΛ) + E, or the preconditioned map. Rigid bodies have only the latter.
pub fn solve(iteration: &mut Iteration<'_>) -> Result<State> {
    let embedding = &iteration.local.structure().embedding;
    let is_plain =
        iteration.settings.method == Method::Anderson && embedding.free_rows().len() == embedding.rows();
    let residual_of = |iteration: &Iteration<'_>, iterate: &Iterate, forces: &[C64]| {
        if is_plain { plain_residual(iteration, iterate, forces) } else { iterate.change.clone() }
    };
    let options = iteration.settings.anderson;
    let default_relaxation =
        || if is_plain { stable_relaxation(iteration) } else { PRECONDITIONED_RELAXATION };
    let mut relaxation = options.relaxation.unwrap_or_else(default_relaxation);
    let mut iterate = iteration.start()?;
    if iteration.norm(&iterate.change) == 0.0 {
        iteration.residual = 0.0;
        return Ok(iterate.state);
    }
    let mut forces = iterate.flow.clone();
    let mut residual = residual_of(iteration, &iterate, &forces);
    // The newest first.
    let mut history: VecDeque<Change> = VecDeque::new();
    let mut last_error = f64::INFINITY;
    let mut increases = 0;
    for count in 1.. {
        let mut update: Vec<C64> = residual.iter().map(|entry| entry * relaxation).collect();
        if count % options.period == 0 {
            for (amount, change) in least_squares(&history, &residual)? {
                add_scaled(&mut update, -amount, &change.forces);
                add_scaled(&mut update, -amount * relaxation, &change.residual);
            }
        }
        add_scaled(&mut forces, ONE, &update);
        // A diverging iteration is stopped well before its products overflow.
        if !iteration.norm(&forces).powi(4).is_finite() {
            break;
        }
        iterate = iteration.step(&forces)?;
        if iteration.residual <= iteration.goal {
            return Ok(iterate.state);
        }
        let next = residual_of(iteration, &iterate, &forces);
        history.push_front(Change { forces: update, residual: difference(&next, &residual) });
        history.truncate(options.depth);
        residual = next;
        if count % options.depth == 0 {
            let error = norm(&residual) / norm(&forces);
            increases = if error > last_error { increases + 1 } else { 0 };
            last_error = error;
            if increases == PATIENCE {
                relaxation *= BACK_OFF;
                increases = 0;
            }
        }
    }
    Err(iteration.not_converged())
}

/// H(W₀ + MΛ) + E - Λ.
fn plain_residual(iteration: &Iteration<'_>, iterate: &Iterate, forces: &[C64]) -> Vec<C64> {
    // With no bodies, the unknowns are the rows' velocities.
    let mut velocities = iterate.flow.clone();
    add_scaled(&mut velocities, ONE, iteration.ambient);
    let mut mapped = iteration.local.structure().forces(&velocities);
    add_scaled(&mut mapped, ONE, iteration.forcing);
    difference(&mapped, forces)
}

/// About the inverse of the norm of 1 - HM.
fn stable_relaxation(iteration: &Iteration<'_>) -> f64 {
    let mut sums = vec![1.0; iteration.forcing.len()];
    for Entry { row, column, value } in iteration.local.structure().entries() {
        sums[row] += value.norm() * iteration.local.self_mobilities()[column];
    }
    1.0 / sums.into_iter().fold(1.0, f64::max)
}

/// The amounts of past changes whose sum is nearest to `residual`, by QR. A change that newer ones already
/// span is left out, which a library's least squares would not do by age.
fn least_squares<'a>(history: &'a VecDeque<Change>, residual: &[C64]) -> Result<Vec<(C64, &'a Change)>> {
    let mut basis = Basis::default();
    let mut triangle = Vec::new();
    let mut kept = Vec::new();
    for change in history {
        let mut rest = change.residual.clone();
        // Twice, since the changes are nearly parallel.
        let mut column = basis.remove_from(&mut rest);
        add_scaled(&mut column, ONE, &basis.remove_from(&mut rest));
        if norm(&rest) > INDEPENDENT * norm(&change.residual) {
            column.push(basis.push(&rest)?.into());
            triangle.push(column);
            kept.push(change);
        }
    }
    Ok(dense::back_substitute(&triangle, basis.components(residual)).into_iter().zip(kept).collect())
}
