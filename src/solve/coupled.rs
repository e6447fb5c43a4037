//! The coupled equations for the induced forces Λ and the structure's unknowns Y,
//!
//! ```text
//! K Y - M Λ = ambient flow        Kᵀ Λ - H Y = drive
//! ```
//!
//! solved by any factorisation and refined to full precision.

use super::structure::Structure;
use crate::numerics::{ONE, ZERO, add_scaled, norm};
use crate::{C64, Error, Result};

const MOST_REFINEMENTS: usize = 30;

#[derive(Clone, Debug)]
pub struct State {
    pub forces: Vec<C64>,
    pub unknowns: Vec<C64>,
}

/// The coupled equations with some mobility M, exact or approximate, factored.
pub trait Factored {
    /// Solves them, as well as rounding lets the factors.
    fn solve(&self, structure: &Structure, ambient: &[C64], drive: &[C64]) -> State;
    /// M Λ.
    fn mobility(&self, forces: &[C64]) -> Vec<C64>;
    /// The size of each bead's self-mobility.
    fn self_mobilities(&self) -> &[f64];
}

pub fn singular() -> Error {
    Error::Singular(
        "the motion is not determined to the tolerance: an undamped resonance, a constraint that repeats another, \
         or a stiffness over 1e13 times the drag"
            .into(),
    )
}

/// The norm in which forces are compared: the square root of about the power they spend. Unlike the
/// plain one, it stays finite as a bead nears the wall.
pub fn power_norm(forces: &[C64], self_mobilities: &[f64]) -> f64 {
    forces
        .chunks(3)
        .zip(self_mobilities)
        .map(|(force, mobility)| mobility * norm(force).powi(2))
        .sum::<f64>()
        .sqrt()
}

/// The size, in that norm, of forces that are only a rounding error of the flow.
pub fn noise(ambient: &[C64], self_mobilities: &[f64]) -> f64 {
    1e-14 * norm(ambient) / self_mobilities.iter().copied().fold(f64::MIN_POSITIVE, f64::max).sqrt()
}

/// The structure's response to an ambient flow and a drive, to the relative error `goal`.
///
/// Factors of a stiff system lose the stiffness ratio in digits; residuals, taken bond by bond, do not.
pub fn respond(
    factors: &dyn Factored,
    structure: &Structure,
    ambient: &[C64],
    drive: &[C64],
    goal: f64,
) -> Result<State> {
    let mobilities = factors.self_mobilities();
    let noise = noise(ambient, mobilities);
    let mut state = factors.solve(structure, ambient, drive);
    let mut previous = f64::INFINITY;
    for _ in 0..MOST_REFINEMENTS {
        let (moved, pushed) = (structure.velocities(&state.unknowns), factors.mobility(&state.forces));
        let slip: Vec<C64> = (0..ambient.len()).map(|i| ambient[i] + pushed[i] - moved[i]).collect();
        let (held, spent) = (structure.forces(&state.unknowns), structure.gather(&state.forces));
        let imbalance: Vec<C64> = (0..drive.len()).map(|i| drive[i] + held[i] - spent[i]).collect();
        let step = factors.solve(structure, &slip, &imbalance);
        add_scaled(&mut state.forces, ONE, &step.forces);
        add_scaled(&mut state.unknowns, ONE, &step.unknowns);
        let excess = |step: f64, allowed: f64| if step == 0.0 { 0.0 } else { step / allowed };
        let change =
            excess(
                power_norm(&step.forces, mobilities),
                goal * power_norm(&state.forces, mobilities) + noise,
            ) + excess(norm(&step.unknowns), goal * (norm(&state.unknowns) + norm(&pushed) + norm(ambient)));
        if change <= 1.0 && state.forces.iter().all(|force| force.is_finite()) {
            return Ok(state);
        }
        if change.is_nan() || change > 4.0 * previous {
            break;
        }
        previous = change;
    }
    Err(singular())
}

/// The size of the self-mobility of the bead at `place` in a mobility matrix.
pub fn self_mobility(matrix: &faer::Mat<C64>, place: usize) -> f64 {
    (3 * place..3 * place + 3).map(|i| matrix[(i, i)].norm()).fold(0.0, f64::max)
}

pub fn zeros(count: usize) -> Vec<C64> {
    vec![ZERO; count]
}
