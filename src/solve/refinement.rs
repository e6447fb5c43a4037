//! Raises the exact spheres' degrees until the result has settled.

use super::margins::{CANCELLATION, EARLIER_TOLERANCES, MOST_RESOLUTIONS, ROUNDED_POWER};
use crate::hydro::balls::Resolution;
use crate::numerics::{difference, norm};
use crate::{C64, Error, Result};

/// Runs `work` at ever finer resolutions, and returns the first result that has settled.
///
/// Its relative `change` from the one before must be at most `allowed` tolerances. Even and odd degrees can gain
/// by turns, so one small change may be a pause. The change before it must therefore be small enough too.
/// No result is taken before `least_rises`.
pub fn until_settled<T>(
    tolerance: f64,
    (allowed, least_rises): (f64, usize),
    mut work: impl FnMut(Resolution, Option<&T>) -> Result<T>,
    change: impl Fn(&T, &T) -> f64,
) -> Result<T> {
    let mut coarse = work(Resolution { tolerance, level: 0 }, None)?;
    let mut last_change = 0.0;
    for level in 1..MOST_RESOLUTIONS {
        let fine = work(Resolution { tolerance, level }, Some(&coarse))?;
        let was_close = last_change <= EARLIER_TOLERANCES * tolerance;
        last_change = change(&coarse, &fine);
        if level >= least_rises && was_close && last_change <= allowed * tolerance {
            return Ok(fine);
        }
        coarse = fine;
    }
    Err(Error::Inaccurate(format!(
        "the exact spheres have not converged: their last rise in degree changed the result by {last_change:.1e}; widen \
         the narrowest gap, add friction to a sharp resonance, or loosen the tolerance"
    )))
}

/// The results of a solve that the tolerance is about, all as powers.
#[derive(Clone, Copy, Debug)]
pub struct Powers {
    /// The force on the wall times the wall's speed, and the same for the sum of the sizes of its terms.
    pub at_wall: [C64; 2],
    pub wall_terms: f64,
    /// The sum of the conjugate external forces times the velocities where they act, and that of their sizes.
    pub external: C64,
    pub external_terms: f64,
    /// The power that the ambient flow would spend on the elements if they were held still.
    pub ambient: f64,
}

impl Powers {
    /// The relative change from a `coarse` solve.
    pub fn change_from(&self, coarse: &Self) -> f64 {
        let at_wall = norm(&self.at_wall).max(CANCELLATION * self.wall_terms);
        let noise = ROUNDED_POWER * (self.ambient + self.external_terms) + f64::MIN_POSITIVE;
        let external = self.external - coarse.external;
        let overall = (norm(&difference(&self.at_wall, &coarse.at_wall)) + external.norm() - noise)
            / (at_wall + self.external_terms + noise);
        // A thermal spectrum is the dissipation, which a stiff trap makes a small part of the whole.
        let dissipation = (external.re.abs() - noise) / (self.external.re.abs() + noise);
        if self.ambient == 0.0 { overall.max(dissipation) } else { overall }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_stops_at_the_first_small_change_and_refuses_a_drift() {
        let change = |a: &f64, b: &f64| (a - b).abs();
        let halving = |resolution: Resolution, _: Option<&f64>| Ok(0.5f64.powi(resolution.level as i32));
        assert_eq!(until_settled(0.013, (10.0, 1), halving, change), Ok(0.125));
        assert_eq!(until_settled(0.013, (10.0, 4), halving, change), Ok(0.0625));
        let drifting = |resolution: Resolution, _: Option<&f64>| Ok((1.0 + resolution.level as f64).ln());
        assert!(matches!(until_settled(1e-4, (10.0, 1), drifting, change), Err(Error::Inaccurate(_))));
    }
}
