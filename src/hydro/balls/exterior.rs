//! The flow outside a ball that a unit force on each of its rows makes, in a liquid with no wall.
//!
//! On a unit ball with x = αR, the poloidal flow of one harmonic has
//!
//! ```text
//! v_r = s² F Y/r        v_tangential = (rF)' ∇ₛY/r        F = r⁻ˡ⁻¹ (A + B γ)        p = l (x²A - B) r⁻ˡ⁻¹ Y
//! ```
//!
//! where γ = (κ(xr)/κ(x) - 1)/x², and κ_l(z) is zˡ⁺¹ k_l(z) scaled to 1 at z = 0. The toroidal flow goes as
//! r⁻ˡ⁻¹ κ(xr)/κ(x). Unlike the potential and the shear wave alone, 1 and γ stay apart as x → 0.

use super::blob::Blur;
use super::harmonics::{KINDS, Meridian, surface_wave_number};
use super::medium::free_mobilities;
use crate::numerics::{ONE, ZERO};
use crate::{C64, Phasor3};
use std::array::from_fn;

/// Below this |z|, 1 - κ(z) is taken from a series, since the plain difference would lose digits.
const SMALL_ARGUMENT: f64 = 0.5;
/// That series has converged to rounding after this many terms.
const SERIES_TERMS: usize = 16;

/// r⁻ˡ⁻¹ times the radial functions of one degree.
#[derive(Clone, Copy)]
struct Falloff {
    /// 1.
    potential: f64,
    /// κ_l(xr).
    shear: C64,
    /// r κ_{l-1}(xr).
    previous_shear: C64,
    /// (1 - κ_l(xr))/x².
    deficit: C64,
}

/// For the degrees from 1 on, by κ_{l+1} = κ_l + z² κ_{l-1}/(4l² - 1).
fn falloffs(x: C64, r: f64) -> impl Iterator<Item = Falloff> {
    let z = x * r;
    let wave = (-z).exp();
    let deficit = if z.norm() < SMALL_ARGUMENT {
        // Σ (n + 1)(-z)ⁿ/(n + 2)!.
        let nested = |rest: C64, n: usize| ONE - rest * z * ((n + 1) as f64 / (n * (n + 2)) as f64);
        0.5 * (1..SERIES_TERMS).rev().fold(ONE, nested)
    } else {
        (1.0 - (1.0 + z) * wave) / (z * z)
    };
    let first = Falloff {
        potential: r.powi(-2),
        shear: (1.0 + z) * wave / (r * r),
        previous_shear: wave / r,
        deficit,
    };
    (1..).scan(first, move |next, degree: usize| {
        let here = *next;
        let step = here.previous_shear / (4 * degree * degree - 1) as f64;
        *next = Falloff {
            potential: here.potential / r,
            shear: here.shear / r + x * x * step,
            previous_shear: here.shear,
            deficit: here.deficit / r - step,
        };
        Some(here)
    })
}

/// A and B for a unit force on the potential and on the sliding field, and the twist of one on the twisting field.
struct Strengths {
    poloidal: [[C64; 2]; 2],
    twist: C64,
    at_surface: Falloff,
}

/// The flows of one degree at one distance.
#[derive(Clone, Copy)]
pub struct Radiated {
    /// For a force on each of the two poloidal fields: the amounts of Y r̂ and of the sliding field, and the pressure.
    poloidal: [[C64; 3]; 2],
    twist: C64,
}

impl Radiated {
    /// For a force on each of the three fields, the velocity along r, θ and φ without its factor in φ.
    #[inline(always)]
    pub fn velocities(&self, meridian: &Meridian) -> [Phasor3; KINDS] {
        let [normal, sliding, twisting] = meridian.orthonormal();
        let [first, second] =
            self.poloidal.map(|[out, along, _]| from_fn(|c| out * normal[c] + along * sliding[c]));
        [first, second, twisting.map(|component| self.twist * component)]
    }

    pub fn pressures(&self, meridian: &Meridian) -> [C64; KINDS] {
        [self.poloidal[0][2] * meridian.value, self.poloidal[1][2] * meridian.value, ZERO]
    }
}

/// One ball, as a source of flow.
pub struct Exterior {
    radius: f64,
    x: C64,
    /// For the degrees from 1 on.
    strengths: Vec<Strengths>,
}

impl Exterior {
    pub fn new(radius: f64, alpha: C64, highest: usize) -> Self {
        let x = alpha * radius;
        let mut strengths = Vec::with_capacity(highest);
        for ((degree, mobility), at_surface) in (1..).zip(free_mobilities(x, highest)).zip(falloffs(x, 1.0)) {
            let (l, s) = (degree as f64, surface_wave_number(degree));
            let slope = -at_surface.previous_shear / ((2.0 * l - 1.0) * at_surface.shear);
            // The flow must meet the surface's velocity, which is the mobility times the force.
            let matched = |[potential, sliding]: [C64; 2]| {
                let a = potential / (s * s);
                [a, (sliding / s + potential / l + l * a) / slope].map(|strength| strength / radius)
            };
            let poloidal =
                [[mobility.potential, mobility.cross], [mobility.cross, mobility.sliding]].map(matched);
            strengths.push(Strengths { poloidal, twist: mobility.twisting / radius, at_surface });
        }
        Self { radius, x, strengths }
    }

    /// The flows of the degrees from 1 to `highest` at `distance` from the centre.
    ///
    /// They are averaged over a Gaussian of `width` σ that is clear of the ball, which multiplies their shear
    /// waves by exp(α²σ²/2).
    pub fn at(&self, distance: f64, width: f64, highest: usize) -> Vec<Radiated> {
        let (x, r) = (self.x, distance / self.radius);
        let blur = Blur::new(x * x, width / self.radius);
        let radiated = |((degree, strengths), falloff): ((usize, &Strengths), Falloff)| {
            let (l, s) = (degree as f64, surface_wave_number(degree));
            let surface = &strengths.at_surface;
            let per_surface = blur.factor * surface.shear.finv();
            let gamma = if x.norm() < SMALL_ARGUMENT {
                (surface.deficit * falloff.potential - falloff.deficit) * per_surface
                    + blur.excess * falloff.potential
            } else {
                (falloff.shear * per_surface - falloff.potential) / (x * x)
            };
            let slope = -falloff.previous_shear * per_surface / (2.0 * l - 1.0);
            let poloidal = strengths.poloidal.map(|[a, b]| {
                let f = (a * falloff.potential + b * gamma) / r;
                [s * s * f, s * (b * slope - l * f), l * (x * x * a - b) * falloff.potential / self.radius]
            });
            Radiated { poloidal, twist: strengths.twist * falloff.shear * per_surface }
        };
        (1..=highest).zip(&self.strengths).zip(falloffs(x, r)).map(radiated).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::harmonics::{meridians, rigid_row};
    use super::*;
    use crate::hydro::testing::assert_close;
    use std::f64::consts::PI;

    #[test]
    fn a_tiny_sphere_is_a_point_force() {
        // Brinkman's Stokeslet along its axis is [1 - (1 + αr) exp(-αr)]/(2πα²r³).
        let distance = 2.0;
        for alpha in [C64::new(0.1, -0.1), C64::new(1.5, -1.5)] {
            let radiated = Exterior::new(1e-6, alpha, 1).at(distance, 0.0, 1)[0];
            let pole = meridians(0, 1, 1.0, 0.0)[0];
            let per_force = 1.0 / rigid_row(2, 1.0).weight;
            let z = alpha * distance;
            let expected = (1.0 - (1.0 + z) * (-z).exp()) / (2.0 * PI * z * z * distance);
            assert_close(radiated.velocities(&pole)[0][0] * per_force, expected, 1e-11);
            assert_close(
                radiated.pressures(&pole)[0] * per_force,
                1.0 / (4.0 * PI * distance * distance),
                1e-11,
            );
        }
    }
}
