//! The alternating Anderson–Jacobi scheme of Palacios Alonso, Pérez Peláez and Delgado-Buscalioni.

use super::coupled::{Factored, State};
use super::iterative::{Iteration, Step};
use crate::numerics::{ONE, add_scaled, difference, inner, norm};
use crate::{C64, Error, Result};
use std::collections::VecDeque;

/// The relaxation shrinks by this factor when the error has grown at this many checks in a row.
const BACK_OFF: f64 = 0.75;
const PATIENCE: usize = 5;

/// Iterates Λ ← H(W₀ + MΛ) + E, or the preconditioned map. Rigid bodies have only the latter.
pub fn solve(iteration: &mut Iteration<'_>, preconditioned: bool) -> Result<State> {
    let plain = !preconditioned && iteration.structure.bodies.is_empty();
    let options = iteration.settings.anderson;
    let mut relaxation =
        options.relaxation.unwrap_or_else(|| if plain { stable_relaxation(iteration) } else { 0.5 });
    let mut step = iteration.start()?;
    let mut forces = step.flow.clone();
    if iteration.norm(&step.change) == 0.0 {
        iteration.residual = 0.0;
        return Ok(step.state);
    }
    let mut residual = residual_of(iteration, &step, &forces, plain);
    // Differences of successive forces, and of their residuals.
    let mut history: VecDeque<(Vec<C64>, Vec<C64>)> = VecDeque::new();
    let (mut checked, mut increases) = (f64::INFINITY, 0);
    for count in 1.. {
        let mut update: Vec<C64> = residual.iter().map(|r| r * relaxation).collect();
        if count % options.period == 0 {
            for (amount, (moved, changed)) in least_squares(&history, &residual) {
                add_scaled(&mut update, -amount, moved);
                add_scaled(&mut update, -amount * relaxation, changed);
            }
        }
        add_scaled(&mut forces, ONE, &update);
        if !iteration.norm(&forces).powi(4).is_finite() {
            break;
        }
        step = iteration.step(&forces)?;
        if iteration.residual <= iteration.goal {
            return Ok(step.state);
        }
        let next = residual_of(iteration, &step, &forces, plain);
        history.push_front((update, difference(&next, &residual)));
        history.truncate(options.depth);
        residual = next;
        if count % options.depth == 0 {
            let error = norm(&residual) / norm(&forces);
            (checked, increases) = (error, if error > checked { increases + 1 } else { 0 });
            if increases == PATIENCE {
                (relaxation, increases) = (BACK_OFF * relaxation, 0);
            }
        }
    }
    Err(Error::NotConverged { residual: iteration.residual, products: iteration.products })
}

fn residual_of(iteration: &Iteration<'_>, step: &Step, forces: &[C64], plain: bool) -> Vec<C64> {
    if !plain {
        return step.change.clone();
    }
    // With no bodies, the unknowns are the beads' velocities.
    let mut velocities = step.flow.clone();
    add_scaled(&mut velocities, ONE, iteration.ambient);
    let mut mapped = iteration.structure.forces(&velocities);
    add_scaled(&mut mapped, ONE, iteration.drive);
    difference(&mapped, forces)
}

/// About the inverse of the norm of 1 - HM.
fn stable_relaxation(iteration: &Iteration<'_>) -> f64 {
    let mut sums = vec![1.0; iteration.drive.len()];
    for (row, column, h) in iteration.structure.entries() {
        sums[row] += h.norm() * iteration.local.self_mobilities()[column / 3];
    }
    1.0 / sums.into_iter().fold(1.0, f64::max)
}

type Entry = (Vec<C64>, Vec<C64>);

/// The combination of past changes nearest to `residual`, by QR. A change that newer ones already
/// span is left out, which a library's least squares would not do by age.
fn least_squares<'a>(history: &'a VecDeque<Entry>, residual: &[C64]) -> Vec<(C64, &'a Entry)> {
    let (mut basis, mut kept) = (Vec::<Vec<C64>>::new(), Vec::new());
    for entry in history {
        let (mut rest, mut column) = (entry.1.clone(), vec![C64::default(); basis.len()]);
        // Twice, as the changes are nearly parallel.
        for _ in 0..2 {
            for (vector, total) in basis.iter().zip(&mut column) {
                let overlap = inner(vector, &rest);
                add_scaled(&mut rest, -overlap, vector);
                *total += overlap;
            }
        }
        let length = norm(&rest);
        if length > 1e-11 * norm(&entry.1) {
            column.push(length.into());
            basis.push(rest.iter().map(|x| x / length).collect());
            kept.push((column, entry));
        }
    }
    let (columns, entries): (Vec<_>, Vec<_>) = kept.into_iter().unzip();
    let projected = basis.iter().map(|vector| inner(vector, residual)).collect();
    crate::numerics::dense::back_substitute(&columns, projected).into_iter().zip(entries).collect()
}
