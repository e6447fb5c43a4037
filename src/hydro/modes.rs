//! The functions of height that make up one Fourier mode of the flow.

use crate::C64;
use crate::numerics::{ONE, ZERO, expm1};

/// A step from `z` over which exp(-rate z) is either smooth or already negligible.
pub fn graded_step(rate: C64, z: f64) -> f64 {
    let size = rate.norm();
    if size == 0.0 { f64::INFINITY } else { (4.0 / size).max(z * rate.re / size) }
}

/// (1 - exp(-z))/z.
fn mean_decay(z: C64) -> C64 {
    if z.l1_norm() < 1e-30 { ONE } else { -expm1(-z) / z }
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

/// What force-free liquid between a height and the wall sends back up: the integrals over that gap
/// of L², kLD and k²D².
#[derive(Clone, Copy, Debug)]
pub struct Reflection {
    pub shear: C64,
    pub cross: C64,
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
