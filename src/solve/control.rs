//! Keeps the promise of the tolerance: bounds a result's error, and repeats the work more finely if need be.

use super::coupled::power_norm;
use super::margins::{AIMED_TOLERANCES, FINEST, PROMISED_TOLERANCES};
use super::powers::Powers;
use super::system::Answer;
use crate::{Error, Result};

/// A result, and its relative error per unit relative error of the mobility.
pub struct Sensitive<T> {
    pub result: T,
    pub amplification: f64,
}

/// Runs `work` with a mobility as accurate as the tolerance, and again with a finer one if its result
/// amplifies errors beyond the promise.
pub fn within_tolerance<T>(tolerance: f64, mut work: impl FnMut(f64) -> Result<Sensitive<T>>) -> Result<T> {
    let mut accuracy = tolerance;
    loop {
        let Sensitive { result, amplification } = work(accuracy)?;
        let tolerances = accuracy * amplification / tolerance;
        if tolerances <= PROMISED_TOLERANCES {
            return Ok(result);
        }
        if accuracy <= FINEST || !tolerances.is_finite() {
            return Err(Error::Inaccurate(format!(
                "the result magnifies errors of the mobility {amplification:.1e} times, too much for the tolerance: \
                 look for a sharp resonance, or for stiffly joined beads that nearly coincide"
            )));
        }
        // Whole decades, so that a nearby problem finds this mobility still cached.
        let decades = (tolerances / AIMED_TOLERANCES).log10().ceil();
        accuracy = (accuracy / 10f64.powf(decades)).max(FINEST);
    }
}

/// An error δM of the mobility moves the power at the drive by Λᵀ δM Λ. This is the size of that per
/// unit relative error, over the power: the wall's, and that of any external forces.
///
/// It counts the first `bead_rows`. The exact particles' errors are found by refining them instead.
pub fn amplification(answer: &Answer, bead_rows: usize, powers: &Powers) -> f64 {
    let at_stake = power_norm(&answer.state.forces[..bead_rows], &answer.self_mobilities).powi(2);
    if at_stake == 0.0 {
        return 0.0;
    }
    at_stake / powers.size()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn accuracies(amplification: f64) -> Result<Vec<f64>> {
        let mut tried = Vec::new();
        within_tolerance(1e-4, |accuracy| {
            tried.push(accuracy);
            Ok(Sensitive { result: (), amplification })
        })?;
        Ok(tried)
    }

    #[test]
    fn a_sensitive_result_is_repeated_until_it_keeps_the_promise() {
        assert_eq!(accuracies(10.0).unwrap(), [1e-4]);
        assert_eq!(accuracies(400.0).unwrap(), [1e-4, 1e-4 / 100.0]);
        assert!(matches!(accuracies(1e10), Err(Error::Inaccurate(_))));
    }
}
