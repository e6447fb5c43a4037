//! The functions of height that make up one Fourier mode of the flow.

use super::constants::margins::GRADED_EXPONENT;
use crate::C64;
use crate::numerics::lanes::{Complex4, LANES, Real4};
use crate::numerics::{ONE, ZERO, expm1};

/// Below this size, 1 - exp(-z) is z to far better than rounding.
const TINY: f64 = 1e-30;

/// A step from `z` over which exp(-rate z) is either smooth or already negligible.
pub fn graded_step(rate: C64, z: f64) -> f64 {
    let size = rate.norm();
    if size == 0.0 { f64::INFINITY } else { (GRADED_EXPONENT / size).max(z * rate.re / size) }
}

/// (1 - exp(-z))/z.
fn mean_decay(z: C64) -> C64 {
    if z.l1_norm() < TINY { ONE } else { -expm1(-z) / z }
}

/// An in-plane wave number k, with λ = sqrt(k² + α²).
#[derive(Clone, Copy, Debug)]
pub struct Mode {
    pub k: f64,
    pub lambda: C64,
    /// λ - k, free of cancellation.
    pub excess: C64,
}

/// A mode's decay over a distance s.
#[derive(Clone, Copy, Debug)]
pub struct Decay {
    /// E = exp(-ks).
    pub potential: f64,
    /// L = exp(-λs).
    pub shear: C64,
    /// D = (E - L)/(λ - k).
    pub mixed: C64,
}

/// [`Decay`] for four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Decays {
    pub potential: Real4,
    pub shear: Complex4,
    pub mixed: Complex4,
}

impl Decays {
    pub fn new(modes: &[Mode; LANES], s: f64) -> Self {
        Self::pack(modes.map(|mode| mode.decay(s)))
    }

    #[inline(always)]
    pub fn pack(lanes: [Decay; LANES]) -> Self {
        Self {
            potential: Real4(lanes.map(|lane| lane.potential)),
            shear: Complex4::pack(lanes.map(|lane| lane.shear)),
            mixed: Complex4::pack(lanes.map(|lane| lane.mixed)),
        }
    }
}

/// What force-free liquid between a height and the wall sends back up, as integrals over that gap.
#[derive(Clone, Copy, Debug)]
pub struct Reflection {
    /// ∫ L² ds.
    pub shear: C64,
    /// ∫ kLD ds.
    pub cross: C64,
    /// ∫ k²D² ds.
    pub mixed: C64,
}

impl Mode {
    pub fn new(k: f64, alpha: C64) -> Self {
        if k == 0.0 {
            return Self { k, lambda: alpha, excess: alpha };
        }
        let square = alpha * alpha + k * k;
        // Re λ² ≥ 0 for Newtonian liquids, where this is much faster than the polar form.
        let lambda = if square.re > 0.0 {
            let re = (0.5 * (square.norm() + square.re)).sqrt();
            C64::new(re, 0.5 * square.im / re)
        } else {
            square.sqrt()
        };
        Self { k, lambda, excess: alpha * alpha / (lambda + k) }
    }

    /// D is found as E s (1 - exp(-x))/x with x = (λ - k)s, so that nothing cancels as α → 0.
    pub fn decay(&self, s: f64) -> Decay {
        // Viscoelastic liquids can have Re λ < k: factor out whichever decays more slowly.
        if self.excess.re < 0.0 {
            let shear = (-self.lambda * s).exp();
            return Decay {
                potential: (-self.k * s).exp(),
                shear,
                mixed: shear * s * mean_decay(-self.excess * s),
            };
        }
        let potential = (-self.k * s).exp();
        let mixed = potential * s * mean_decay(self.excess * s);
        Decay { potential, shear: potential - self.excess * mixed, mixed }
    }

    /// An infinite `gap` is an open domain.
    ///
    /// Since D' = E - λD = L - kD, integrating (ED)', (LD)' and (D²)' over the gap gives
    ///
    /// ```text
    /// ∫ED = (∫E² - ED)/(λ + k)      ∫LD = (∫EL - LD)/2λ      ∫D² = (∫ED - D²/2)/λ
    /// ```
    ///
    /// where the terms outside an integral are taken at the gap's `end`.
    pub fn reflection(&self, gap: f64) -> Reflection {
        let Self { k, lambda, .. } = *self;
        let open = gap.is_infinite();
        let integral = |rate: C64| if open { rate.inv() } else { gap * mean_decay(rate * gap) };
        let shear = integral(2.0 * lambda);
        if k == 0.0 || gap == 0.0 {
            return Reflection { shear, cross: ZERO, mixed: ZERO };
        }
        let end = if open { Decay { potential: 0.0, shear: ZERO, mixed: ZERO } } else { self.decay(gap) };
        let potential_mixed = (integral((2.0 * k).into()) - end.potential * end.mixed) / (lambda + k);
        Reflection {
            shear,
            cross: k * (integral(lambda + k) - end.shear * end.mixed) / (2.0 * lambda),
            mixed: k * k * (potential_mixed - 0.5 * end.mixed * end.mixed) / lambda,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_all_close, assert_close, exponentials, integral};

    /// α in a Newtonian liquid, and in a viscoelastic one for which Re λ < k.
    const ALPHAS: [C64; 2] = [C64::new(0.7, -0.7), C64::new(0.2, -1.5)];

    #[test]
    fn decays_follow_their_definitions() {
        for alpha in ALPHAS {
            for (k, s) in [(0.0, 1.0), (0.4, 0.0), (0.9, 2.5), (6.0, 0.3)] {
                let Decay { potential, shear, mixed } = Mode::new(k, alpha).decay(s);
                assert_all_close(&[potential.into(), shear, mixed], &exponentials(k, alpha, s), 1e-14);
            }
        }
    }

    #[test]
    fn the_steady_limit_loses_no_digits() {
        for alpha in [ZERO, C64::new(1e-9, -1e-9)] {
            let mode = Mode::new(0.5, alpha);
            assert_close(mode.excess, alpha * alpha, 1e-32);
            assert_close(mode.decay(3.0).mixed, 3.0 * (-1.5f64).exp(), 1e-15);
        }
    }

    #[test]
    fn reflections_are_integrals_over_the_gap() {
        let k = 0.9;
        for alpha in ALPHAS {
            let mode = Mode::new(k, alpha);
            let product = |a: usize, b: usize| {
                integral(0.0, 2.5, |s| exponentials(k, alpha, s)[a] * exponentials(k, alpha, s)[b])
            };
            let Reflection { shear, cross, mixed } = mode.reflection(2.5);
            let expected = [product(1, 1), k * product(1, 2), k * k * product(2, 2)];
            assert_all_close(&[shear, cross, mixed], &expected, 1e-14);

            let Reflection { shear, cross, mixed } = mode.reflection(f64::INFINITY);
            let open = k / (2.0 * mode.lambda * (k + mode.lambda));
            assert_all_close(&[shear, cross, mixed], &[0.5 / mode.lambda, open, open], 1e-14);
        }
    }
}
