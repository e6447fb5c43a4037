//! The level at which a series' spectrum ends towards zero frequency. Over the count, it is the variance of the mean.
//!
//! The mean is the zeroth of the series' cosine modes. The next ones are independent, and as long as the spectrum is
//! flat they have the same variance as it has:
//!
//! ```text
//! power[j] = (2/N) (Σ x[t] cos(πj(t + ½)/N))²        level = the mean of power[1] to power[modes]
//! ```
//!
//! The mean over its error then follows Student's t with `modes` degrees of freedom (Müller, J. Econometrics 141, 1331,
//! 2007). Ringing and fast noise lie at higher j, so they cannot hide a slow relaxation, as they do in a sum over lags.
//! What remains is to find how far the spectrum is flat. `docs/hosts.md` has the coverage that these constants give.

use crate::C64;
use crate::numerics::statistics::mean;

/// No faster mode is looked at. If all are flat, they give the error to 7%.
const MOST_MODES: usize = 512;
/// With fewer, the error would be too uncertain to be of use.
const FEWEST_MODES: usize = 4;
/// So many give the error to a sixth, and more would narrow an interval by 6% at most.
const AMPLE_MODES: usize = 20;
/// Chance may show a step this many modes too high.
const STEP_SCATTER: usize = 6;
/// The log of the likelihood ratio at which a step in the spectrum is clear.
const CLEAR: f64 = 4.0;
/// Less will do for the first step up towards zero frequency, since missing it makes the error too small.
const SUSPECTED: f64 = 2.0;
/// A relaxation that stands out in at most so many modes takes about a twentieth of the run, or longer.
const UNSETTLED_MODES: usize = 10;

pub struct Plateau {
    pub level: f64,
    /// How many modes it is the mean of.
    modes: usize,
    /// Whether the spectrum still rises among the slowest modes, so that its true end may be higher.
    pub is_unsettled: bool,
}

/// A division of the modes into slow and fast ones, each with a level of its own.
struct Step {
    slow_modes: usize,
    /// Whether the slow ones are the stronger, as under a relaxation. Below a resonance they are the weaker.
    is_relaxation: bool,
    /// The log of the likelihood, over that of one level for all.
    evidence: f64,
}

impl Plateau {
    /// That of two or more `values`.
    pub fn of(values: &[f64]) -> Self {
        let powers = cosine_powers(values);
        let (mut flat, mut is_unsettled) = (powers.len(), false);
        while let Some(step) =
            likeliest_step(&powers[..flat], if flat == powers.len() { SUSPECTED } else { CLEAR })
        {
            flat = step.slow_modes;
            is_unsettled = step.is_relaxation && step.evidence > CLEAR && flat <= UNSETTLED_MODES;
        }
        // A spectrum starts to bend well below its step. Half the flat modes are taken while they are scarce, and else a fifth.
        let while_scarce = (flat.saturating_sub(STEP_SCATTER) / 2).clamp(FEWEST_MODES, AMPLE_MODES);
        let modes = while_scarce.max(flat / 5).min(powers.len());
        Self { level: mean(powers[..modes].iter().copied()), modes, is_unsettled }
    }

    /// Student's 97.5% quantile over the normal one, by Fisher's series in 1/modes. It is within 0.4% from four modes on.
    pub fn student_factor(&self) -> f64 {
        const SERIES: [f64; 5] = [1.0, 1.2104, 1.4401, 1.3040, 0.8111];
        SERIES.iter().rev().fold(0.0, |sum, term| term + sum / self.modes as f64)
    }
}

/// From j = 1 on. They are those of the Fourier transform of the series followed by its mirror image.
fn cosine_powers(values: &[f64]) -> Vec<f64> {
    let centre = mean(values.iter().copied());
    let mut mirrored: Vec<C64> =
        values.iter().chain(values.iter().rev()).map(|value| (value - centre).into()).collect();
    rustfft::FftPlanner::new().plan_fft_forward(mirrored.len()).process(&mut mirrored);
    mirrored[1..values.len()]
        .iter()
        .take(MOST_MODES)
        .map(|mode| mode.norm_sqr() / mirrored.len() as f64)
        .collect()
}

/// The step that most exceeds the evidence that it needs, which for a relaxation is `needed_by_relaxation`.
fn likeliest_step(powers: &[f64], needed_by_relaxation: f64) -> Option<Step> {
    let level = mean(powers.iter().copied());
    // Each power is its level times χ² with one degree of freedom.
    let gain = |part: &[f64]| 0.5 * part.len() as f64 * (level / mean(part.iter().copied())).ln();
    let step = |slow_modes: usize| {
        let (slow, fast) = powers.split_at(slow_modes);
        Step {
            slow_modes,
            is_relaxation: mean(slow.iter().copied()) > level,
            evidence: gain(slow) + gain(fast),
        }
    };
    let excess = |step: &Step| step.evidence - if step.is_relaxation { needed_by_relaxation } else { CLEAR };
    // A few powers are often tiny by chance, so the weaker side must not be short.
    (1..=2 * powers.len() / 3)
        .map(step)
        .filter(|step| excess(step) > 0.0 && (step.is_relaxation || step.slow_modes >= FEWEST_MODES))
        .max_by(|a, b| excess(a).total_cmp(&excess(b)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::PI;

    /// 1000 values whose modes have these powers.
    fn with_powers(power: impl Fn(usize) -> f64) -> Vec<f64> {
        let mode =
            |j: usize, t: usize| (power(j) / 500.0).sqrt() * (PI * j as f64 * (t as f64 + 0.5) / 1e3).cos();
        (0..1000).map(|t| 7.0 + (1..1000).map(|j| mode(j, t)).sum::<f64>()).collect()
    }

    #[test]
    fn the_level_is_that_below_the_lowest_step() {
        for (edge, beyond, is_unsettled) in
            [(60, 0.3, false), (60, 300.0, false), (6, 0.1, true), (1, 3.0, false)]
        {
            let plateau = Plateau::of(&with_powers(|j| if j <= edge { 3.0 } else { beyond }));
            assert!((plateau.level - 3.0).abs() < 1e-9, "{edge}, {beyond}: {}", plateau.level);
            assert_eq!(plateau.is_unsettled, is_unsettled);
        }
    }

    #[test]
    fn the_factor_is_students() {
        for (modes, quantile) in [(4, 2.7764), (12, 2.1788), (120, 1.9799)] {
            let factor = Plateau { level: 1.0, modes, is_unsettled: false }.student_factor();
            assert!((1.96 * factor / quantile - 1.0).abs() < 4e-3);
        }
    }
}
