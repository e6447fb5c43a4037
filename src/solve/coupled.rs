//! The coupled equations for the induced forces Λ and the structure's unknowns Y,
//!
//! ```text
//! K Y - M Λ = ambient        Kᵀ Λ - H Y = forcing
//! ```
//!
//! The first says that the elements move with the liquid, and the second balances the forces. They are
//! solved by any factorisation, and refined to full precision.

use super::margins::FLOW_ROUNDING;
use super::structure::Structure;
use crate::hydro::Layout;
use crate::numerics::{ONE, add_scaled, norm};
use crate::{C64, Error, Result};

/// A refinement that converges gains at least a bit a step, and most gain many digits.
const MOST_REFINEMENTS: usize = 30;
/// A refinement whose step grows by this factor has diverged.
const DIVERGED: f64 = 4.0;

#[derive(Clone, Debug)]
pub struct State {
    /// Λ, for each row.
    pub forces: Vec<C64>,
    /// Y.
    pub unknowns: Vec<C64>,
}

/// The coupled equations with some mobility M, exact or approximate, factored.
pub trait Factored {
    /// K and H.
    fn structure(&self) -> &Structure;
    /// Solves them, as well as rounding lets the factors.
    fn solve(&self, ambient: &[C64], forcing: &[C64]) -> State;
    /// M Λ.
    fn mobility(&self, forces: &[C64]) -> Vec<C64>;
    /// For each row, the size of its element's mobility.
    fn self_mobilities(&self) -> &[f64];
}

pub fn singular() -> Error {
    Error::Singular(
        "the motion is not determined to the tolerance: an undamped resonance, a constraint that repeats another, \
         or a stiffness over 1e13 times the drag"
            .into(),
    )
}

/// The norm in which forces are compared: the square root of about the power that they spend. Unlike the
/// plain norm, it stays finite as a bead nears the wall.
pub fn power_norm(forces: &[C64], self_mobilities: &[f64]) -> f64 {
    forces
        .iter()
        .zip(self_mobilities)
        .map(|(force, mobility)| mobility * force.norm_sqr())
        .sum::<f64>()
        .sqrt()
}

/// About the power that the `ambient` flow spends on elements that are held still.
pub fn holding_power(ambient: &[C64], self_mobilities: &[f64]) -> f64 {
    let most_mobile = self_mobilities.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    norm(ambient).powi(2) / most_mobile
}

/// The size, in that norm, of forces that are only a rounding error of the flow.
pub fn noise(ambient: &[C64], self_mobilities: &[f64]) -> f64 {
    FLOW_ROUNDING * holding_power(ambient, self_mobilities).sqrt()
}

/// For each row of the mobility among `elements`, the largest diagonal entry of its element.
pub fn self_mobilities(diagonal: impl Fn(usize) -> C64, layout: &Layout, elements: &[usize]) -> Vec<f64> {
    let mut sizes = Vec::with_capacity(layout.size_of(elements));
    for &element in elements {
        let rows = sizes.len()..sizes.len() + layout.range(element).len();
        let size = rows.clone().map(|row| diagonal(row).norm()).fold(0.0, f64::max);
        sizes.resize(rows.end, size);
    }
    sizes
}

/// The structure's response to an ambient flow and a forcing, to the relative error `goal`.
///
/// Factors of a stiff system lose as many digits as the ratio of stiffness to drag has. Residuals that are
/// taken bond by bond do not, so solving for them again restores those digits.
pub fn respond(factors: &dyn Factored, ambient: &[C64], forcing: &[C64], goal: f64) -> Result<State> {
    let structure = factors.structure();
    let mobilities = factors.self_mobilities();
    let noise = noise(ambient, mobilities);
    let mut state = factors.solve(ambient, forcing);
    let mut previous = f64::INFINITY;
    for _ in 0..MOST_REFINEMENTS {
        let velocities = structure.embedding.velocities(&state.unknowns);
        let flow = factors.mobility(&state.forces);
        let slip: Vec<C64> = (0..ambient.len()).map(|i| ambient[i] + flow[i] - velocities[i]).collect();
        let pulls = structure.forces(&state.unknowns);
        let drags = structure.embedding.gather(&state.forces);
        let imbalance: Vec<C64> = (0..forcing.len()).map(|i| forcing[i] + pulls[i] - drags[i]).collect();
        let step = factors.solve(&slip, &imbalance);
        add_scaled(&mut state.forces, ONE, &step.forces);
        add_scaled(&mut state.unknowns, ONE, &step.unknowns);

        let allowed_force = goal * power_norm(&state.forces, mobilities) + noise;
        let allowed_motion = goal * (norm(&state.unknowns) + norm(&flow) + norm(ambient));
        let excess = ratio(power_norm(&step.forces, mobilities), allowed_force)
            + ratio(norm(&step.unknowns), allowed_motion);
        if excess <= 1.0 && state.forces.iter().all(|force| force.is_finite()) {
            return Ok(state);
        }
        if excess.is_nan() || excess > DIVERGED * previous {
            break;
        }
        previous = excess;
    }
    Err(singular())
}

/// A step over the size allowed to it, with 0/0 taken as 0.
fn ratio(step: f64, allowed: f64) -> f64 {
    if step == 0.0 { 0.0 } else { step / allowed }
}
