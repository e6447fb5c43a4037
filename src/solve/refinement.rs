//! Refines the exact particles until the result has settled.

use super::margins::{
    EARLIER_TOLERANCES, FEW_PARTICLES, MOST_RESOLUTIONS, SETTLED_TOLERANCES, SETTLED_TOLERANCES_AT_REST,
};
use crate::hydro::particle::{Resolution, Roster};
use crate::model::Model;
use crate::{Error, Result};

/// When a result counts as settled.
#[derive(Clone, Copy)]
pub struct Settling {
    /// The last step to a finer resolution changed it by at most this many tolerances.
    tolerances: f64,
    /// At least this many steps were taken.
    steps: usize,
}

impl Settling {
    pub const USUAL: Self = Self { tolerances: SETTLED_TOLERANCES, steps: 1 };

    /// For a solve of the whole `model`, whose particles are in the `roster`.
    pub fn of(model: &Model, roster: &Roster<'_>) -> Self {
        let (beads, particles) = (model.beads().len(), model.exact_bodies().len());
        let has_neighbours = model.cell().period().is_some() || particles + beads > 1;
        if beads == 0 && roster.is_at_rest() {
            Self { tolerances: SETTLED_TOLERANCES_AT_REST, ..Self::USUAL }
        } else if has_neighbours && particles <= FEW_PARTICLES {
            Self { steps: 2, ..Self::USUAL }
        } else {
            Self::USUAL
        }
    }

    /// Runs `work` at ever finer resolutions, and returns the first result that has settled. `work` is given the result
    /// before, and `change` tells the relative change from a coarse result to a fine one.
    ///
    /// Errors can fall by fits and starts, so one small change may be a pause. The change before it must therefore be
    /// small enough too.
    pub fn refine<T>(
        self,
        tolerance: f64,
        mut work: impl FnMut(Resolution, Option<&T>) -> Result<T>,
        change: impl Fn(&T, &T) -> f64,
    ) -> Result<T> {
        let mut coarse = work(Resolution { tolerance, level: 0 }, None)?;
        let mut last_change = 0.0;
        for level in 1..MOST_RESOLUTIONS {
            let fine = work(Resolution { tolerance, level }, Some(&coarse))?;
            let was_close = last_change <= EARLIER_TOLERANCES * tolerance;
            last_change = change(&coarse, &fine);
            if level >= self.steps && was_close && last_change <= self.tolerances * tolerance {
                return Ok(fine);
            }
            coarse = fine;
        }
        Err(Error::Inaccurate(format!(
            "the exact particles have not converged: their last refinement changed the result by {last_change:.1e}; widen \
             the narrowest gap, add friction to a sharp resonance, or loosen the tolerance"
        )))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stops_at_the_first_small_change_and_refuses_a_drift() {
        let after = |steps: usize| Settling { tolerances: 10.0, steps };
        let change = |a: &f64, b: &f64| (a - b).abs();
        let halving = |resolution: Resolution, _: Option<&f64>| Ok(0.5f64.powi(resolution.level as i32));
        assert_eq!(after(1).refine(0.013, halving, change), Ok(0.125));
        assert_eq!(after(4).refine(0.013, halving, change), Ok(0.0625));
        let drifting = |resolution: Resolution, _: Option<&f64>| Ok((1.0 + resolution.level as f64).ln());
        assert!(matches!(after(1).refine(1e-4, drifting, change), Err(Error::Inaccurate(_))));
    }
}
