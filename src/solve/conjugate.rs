//! Conjugate gradients for complex symmetric equations (van der Vorst and Melissen, IEEE Trans. Magn. 26, 706, 1990).
//!
//! With S the local response, Λ₀ its answer to the drive and N = M - M̃, the fixed point is Λ₀ + x, where
//!
//! ```text
//! (S⁻¹ - N) x = N Λ₀
//! ```
//!
//! S is the preconditioner, and S⁻¹ of each direction follows by recurrence, so S may be singular. The method keeps
//! no basis. It may also wander or break down, so whoever calls it has GMRES to fall back on.

use super::coupled::State;
use super::iterative::{Iterate, Iteration};
use super::margins::{CYCLE_SHARE, LOAD_SHARE, LOOSEST_RESIDUAL, STEP_SAFETY, STIFFNESS_SHARE};
use crate::numerics::{ONE, ZERO, add_scaled, bilinear, difference};
use crate::{C64, Result};

/// Steps without a new least residual after which it is taken to have stalled.
const PATIENCE: usize = 20;

/// The state of the recurrences.
struct Recurrences {
    /// Λ₀.
    start: Vec<C64>,
    /// Λ.
    forces: Vec<C64>,
    /// NΛ.
    remote: Vec<C64>,
    /// The residual r, which is a flow.
    residual: Vec<C64>,
    /// S r, the step that the fixed-point map would take.
    change: Vec<C64>,
    /// The direction p, and S⁻¹p.
    direction: Vec<C64>,
    preimage: Vec<C64>,
    /// The longest step length so far, which is about the inverse of the weakest mode that has been seen.
    longest: f64,
    /// The least relative residual so far, and the steps since.
    least: f64,
    steps_since_least: usize,
}

impl Recurrences {
    fn new(iteration: &mut Iteration<'_>, start: Vec<C64>) -> Result<Self> {
        let remote = iteration.remote(&start)?;
        let change = iteration.response(&remote)?;
        iteration.residual = iteration.relative(&change, &start);
        Ok(Self {
            forces: start.clone(),
            start,
            direction: change.clone(),
            preimage: remote.clone(),
            residual: remote.clone(),
            remote,
            change,
            longest: 1.0,
            least: f64::INFINITY,
            steps_since_least: 0,
        })
    }

    /// Takes one step with one product. Returns false if it can go no further.
    fn advance(&mut self, iteration: &mut Iteration<'_>) -> Result<bool> {
        let Self { direction, preimage, .. } = self;
        let image = iteration.remote(direction)?;
        let before = bilinear(&self.residual, &self.change);
        let length = before.fdiv(bilinear(direction, preimage) - bilinear(direction, &image));
        if !length.is_finite() {
            return Ok(false);
        }
        add_scaled(&mut self.forces, length, direction);
        add_scaled(&mut self.remote, length, &image);
        add_scaled(&mut self.residual, length, &image);
        add_scaled(&mut self.residual, -length, preimage);
        self.change = iteration.response(&self.residual)?;
        let kept = bilinear(&self.residual, &self.change).fdiv(before);
        for (old, new) in [(direction, &self.change), (preimage, &self.residual)] {
            old.iter_mut().zip(new).for_each(|(old, new)| *old = kept * *old + new);
        }
        self.longest = self.longest.max(length.norm());
        iteration.residual = iteration.relative(&self.change, &self.forces);
        self.steps_since_least = if iteration.residual < self.least { 0 } else { self.steps_since_least + 1 };
        self.least = self.least.min(iteration.residual);
        Ok(kept.is_finite() && self.steps_since_least < PATIENCE)
    }
}

/// Forces that are close to the fixed point, if it finds any.
pub fn approach(iteration: &mut Iteration<'_>) -> Result<Option<Vec<C64>>> {
    let start = iteration.start()?.state.forces;
    let mut recurrences = Recurrences::new(iteration, start)?;
    // The residual jumps about. The best mix of each iterate with the last mix does not (Zhou and Walker, SIAM J.
    // Sci. Comput. 15, 297, 1994).
    let (mut forces, mut change) = (recurrences.forces.clone(), recurrences.change.clone());
    let mobilities = iteration.local.self_mobilities();
    while iteration.residual > CYCLE_SHARE * iteration.goal && recurrences.advance(iteration)? {
        let (mut overlap, mut square) = (ZERO, f64::MIN_POSITIVE);
        for ((old, new), mobility) in change.iter().zip(&recurrences.change).zip(mobilities) {
            overlap += mobility * (old - new).conj() * old;
            square += mobility * (old - new).norm_sqr();
        }
        let share = overlap / square;
        for (mix, new) in [(&mut forces, &recurrences.forces), (&mut change, &recurrences.change)] {
            mix.iter_mut().zip(new).for_each(|(mix, new)| *mix += (new - *mix) * share);
        }
        iteration.residual = iteration.relative(&change, &forces);
    }
    Ok((iteration.relative(&change, &forces) < 1.0).then_some(forces))
}

/// Iterates until the load is good to the mobility's accuracy, which is long before the forces are.
///
/// The load is stationary: with Λ' the map at Λ, the power P(Λ') + (NΛ)ᵀ(Λ' - Λ) errs only by the square of the
/// residual, over the weakest mode. `power` gives P, and `stiffness` is the largest ratio of a bond's impedance to a
/// bead's drag, whose inverse no mode is much weaker than.
///
/// It gives a state, and what must be added to that state's power. If it stalls, it has not converged.
pub fn load(
    iteration: &mut Iteration<'_>,
    power: impl Fn(&State) -> C64,
    stiffness: f64,
) -> Result<(State, C64)> {
    let Iterate { state, .. } = iteration.start()?;
    let local_power = power(&state);
    let mut recurrences = Recurrences::new(iteration, state.forces)?;
    loop {
        let Recurrences { start, forces, remote, change, longest, .. } = &recurrences;
        let estimate = local_power + bilinear(start, remote) + bilinear(remote, change);
        let allowed =
            LOAD_SHARE * iteration.hydro.accuracy * estimate.norm() / iteration.size(forces).powi(2);
        let weakness = (STEP_SAFETY * longest).max(STIFFNESS_SHARE * stiffness);
        // Below the loosest residual of a whole solve, no mode stays unseen.
        let seen = (allowed / (STEP_SAFETY * longest)).sqrt().min(LOOSEST_RESIDUAL);
        let goal = (allowed / weakness).sqrt().max(seen).max(iteration.goal);
        if iteration.residual <= goal {
            let mut ambient = remote.clone();
            add_scaled(&mut ambient, ONE, iteration.ambient);
            let state = iteration.respond(&ambient, iteration.forcing)?;
            let change = difference(&state.forces, forces);
            // The recurrence's residual may have drifted from the true one.
            iteration.residual = iteration.relative(&change, forces);
            if iteration.residual * CYCLE_SHARE <= goal {
                return Ok((state, bilinear(remote, &change)));
            }
            break;
        }
        if !recurrences.advance(iteration)? {
            break;
        }
    }
    Err(iteration.not_converged())
}
