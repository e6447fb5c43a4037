//! Fills in a long spectrum from a few solves.
//!
//! The dynamic stiffness 1/χ is nearly rational in √ω: the hydrodynamics is smooth in it, and the
//! structure adds only poles. Each sample goes where the last one changed the interpolant most. Changes
//! are measured against the dissipative part, which alone sets the spectrum and the widths of its peaks.

use super::rational::ContinuedFraction;
use crate::numerics::ZERO;
use crate::{C64, Result};

/// If this many samples leave the interpolant unsettled, every frequency is solved.
const MOST_SAMPLES: usize = 120;
/// The interpolant has settled once this many samples in a row have changed it nowhere.
const CONFIRMATIONS: usize = 3;

/// Fills `known` with χ at the ascending frequencies `omega`. If that fails, only the solved ones are filled.
pub(super) fn interpolate(
    omega: &[f64],
    known: &mut [Option<C64>],
    tolerance: f64,
    solve: &mut impl FnMut(f64) -> Result<C64>,
) -> Result<()> {
    let last = omega.len() - 1;
    let roots: Vec<f64> = omega.iter().map(|value| (value / omega[last]).sqrt()).collect();
    // After the lowest frequency, these span the range before the interpolant is trusted to choose.
    let opening = [last, last / 2, last / 4, 3 * last / 4];
    let mut fraction = ContinuedFraction::default();
    let mut stiffness = vec![ZERO; omega.len()];
    let mut next = 0;
    let mut confirmations = 0;
    for count in 0..MOST_SAMPLES.min(omega.len()) {
        let sample = solve(omega[next])?;
        known[next] = Some(sample);
        if !(sample.im > 0.0 && fraction.add(roots[next], sample.inv())) {
            break;
        }
        let mut largest_change = 0.0;
        for i in (0..=last).filter(|&i| known[i].is_none()) {
            let before = std::mem::replace(&mut stiffness[i], fraction.at(roots[i]));
            let change = relative_change(before, stiffness[i]);
            if change >= largest_change {
                largest_change = change;
                next = i;
            }
        }
        confirmations = if largest_change <= tolerance { confirmations + 1 } else { 0 };
        if confirmations == CONFIRMATIONS {
            for (known, stiffness) in known.iter_mut().zip(stiffness) {
                known.get_or_insert(stiffness.inv());
            }
            break;
        }
        next = opening.get(count).copied().unwrap_or(next);
    }
    Ok(())
}

/// The change of a dynamic stiffness over its dissipative part; infinite if it does not dissipate.
fn relative_change(before: C64, after: C64) -> f64 {
    let change = (after - before).norm() / -after.im;
    if after.im < 0.0 && !change.is_nan() { change } else { f64::INFINITY }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::I;

    #[test]
    fn two_oscillators_with_basset_friction_take_few_samples() {
        let oscillator =
            |k: f64, omega: f64| (k - omega * omega - I * omega * (0.1 + 0.2 * (-I * omega).sqrt())).inv();
        let exact = |omega: f64| oscillator(1.0, omega) + 0.3 * oscillator(20.0, omega);
        let omega: Vec<f64> = (1..=400).map(|i| 0.02 * f64::from(i)).collect();
        let mut known = vec![None; omega.len()];
        let mut solves = 0;
        let mut solve = |omega: f64| {
            solves += 1;
            Ok(exact(omega))
        };
        interpolate(&omega, &mut known, 1e-6, &mut solve).unwrap();
        assert!(solves < 30);
        assert!(
            omega
                .iter()
                .zip(known)
                .all(|(&omega, chi)| (chi.unwrap().im / exact(omega).im - 1.0).abs() < 1e-5)
        );
    }
}
