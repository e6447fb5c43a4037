//! The force per surface velocity of the medium inside or outside a sphere, degree by degree.
//!
//! A medium of viscosity μ and density ρ has x² = -iωρR²/μ. On the potential, the sliding and the twisting
//! field its impedance is μR times
//!
//! ```text
//! inside    (x² + 2(2l + 1)(l - 1))/l    2s(l - 1)/l    g - 2    l - 1 + x²/g       g_l = 2l + 3 + x²/g_{l+1}
//! ```
//!
//! for the pairs potential–potential, potential–sliding, sliding–sliding and twisting–twisting. The outside
//! is given at [`outside`]. Both follow from Lamb's solutions of the unsteady Stokes equations
//! (*Hydrodynamics*, §§ 353–355), and nothing in them cancels as x → 0.

use super::harmonics::surface_wave_number;
use crate::C64;
use crate::model::Tensor;
use crate::numerics::{ONE, ZERO};
use std::ops::{Add, Mul, Sub};

/// The continued fraction for g starts this many degrees above both the highest one and 2|x|. From there
/// on, each step shrinks its error at least sixteen times.
const LEAD_IN: usize = 16;
/// Beyond l² plus this, |x| is so large that the upward recurrence for g is stable.
const UPWARD_FROM: f64 = 50.0;

/// A symmetric matrix on the three fields of one harmonic. The twisting field couples to no other.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ModeMatrix {
    pub potential: C64,
    /// Between the potential and the sliding field.
    pub cross: C64,
    pub sliding: C64,
    pub twisting: C64,
}

impl ModeMatrix {
    /// From the matrix on Y r̂ and the sliding field, which are orthonormal.
    pub fn from_orthonormal(degree: usize, [normal, cross, sliding]: [C64; 3], twisting: C64) -> Self {
        let tilt = surface_wave_number(degree) / degree as f64;
        let potential = normal + 2.0 * tilt * cross + tilt * tilt * sliding;
        Self { potential, cross: cross + tilt * sliding, sliding, twisting }
    }

    pub fn inverse(&self) -> Self {
        let scale = (self.potential * self.sliding - self.cross * self.cross).inv();
        Self {
            potential: scale * self.sliding,
            cross: -scale * self.cross,
            sliding: scale * self.potential,
            twisting: self.twisting.inv(),
        }
    }

    pub fn tensor(&self) -> Tensor {
        [[self.potential, self.cross, ZERO], [self.cross, self.sliding, ZERO], [ZERO, ZERO, self.twisting]]
    }
}

impl Add for ModeMatrix {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self {
            potential: self.potential + other.potential,
            cross: self.cross + other.cross,
            sliding: self.sliding + other.sliding,
            twisting: self.twisting + other.twisting,
        }
    }
}

impl Mul<C64> for ModeMatrix {
    type Output = Self;
    fn mul(self, factor: C64) -> Self {
        let [potential, cross, sliding, twisting] =
            [self.potential, self.cross, self.sliding, self.twisting].map(|entry| entry * factor);
        Self { potential, cross, sliding, twisting }
    }
}

impl Sub for ModeMatrix {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + other * -ONE
    }
}

/// The medium inside a sphere of unit radius and viscosity.
pub struct Inside {
    x_squared: C64,
    /// g_l = x i_l(x)/i_{l+1}(x), from l = 0 to one past the highest degree.
    ratios: Vec<C64>,
}

impl Inside {
    pub fn new(x_squared: C64, highest: usize) -> Self {
        let x = x_squared.sqrt();
        let mut ratios = vec![ZERO; highest + 2];
        if x.norm() > (ratios.len() as f64).powi(2) + UPWARD_FROM {
            let echo = (-2.0 * x).exp();
            ratios[0] = x_squared / (x * (1.0 + echo) / (1.0 - echo) - 1.0);
            for l in 1..ratios.len() {
                ratios[l] = x_squared / (ratios[l - 1] - (2 * l + 1) as f64);
            }
        } else {
            let start = ratios.len().max(2 * x.norm() as usize) + LEAD_IN;
            let mut ratio = C64::from((2 * start + 3) as f64);
            for l in (0..start).rev() {
                ratio = (2 * l + 3) as f64 + x_squared / ratio;
                if let Some(kept) = ratios.get_mut(l) {
                    *kept = ratio;
                }
            }
        }
        Self { x_squared, ratios }
    }

    /// g_l.
    pub fn ratio(&self, degree: usize) -> C64 {
        self.ratios[degree]
    }

    pub fn impedance(&self, degree: usize) -> ModeMatrix {
        let l = degree as f64;
        let g = self.ratios[degree];
        ModeMatrix {
            potential: (self.x_squared + 2.0 * (2.0 * l + 1.0) * (l - 1.0)) / l,
            cross: (2.0 * surface_wave_number(degree) * (l - 1.0) / l).into(),
            sliding: g - 2.0,
            twisting: l - 1.0 + self.x_squared / g,
        }
    }

    /// The impedance's derivative by x², which follows from dg/dx² = (1 - g_l/g_{l+1})/2.
    pub fn slope(&self, degree: usize) -> ModeMatrix {
        let g = self.ratios[degree];
        let growth = 0.5 * (1.0 - g / self.ratios[degree + 1]);
        ModeMatrix {
            potential: (1.0 / degree as f64).into(),
            cross: ZERO,
            sliding: growth,
            twisting: (g - self.x_squared * growth) / (g * g),
        }
    }
}

/// The impedance of the medium outside a unit sphere, for the degrees from 1 on.
///
/// With h_1 = 1 + x and h_{l+1} = 2l + 1 + x²/h_l, it is (x² + lh)/(l + 1) + 4 on Y r̂, h + 2 on the sliding
/// field, s(h/(l + 1) - 2) between those, and l + 2 + x²/h on the twisting field.
fn outside(x: C64) -> impl Iterator<Item = ModeMatrix> {
    (1..).scan(1.0 + x, move |next, degree: usize| {
        let (l, h) = (degree as f64, *next);
        *next = 2.0 * l + 1.0 + x * x / h;
        let normal = (x * x + l * h) / (l + 1.0) + 4.0;
        let cross = surface_wave_number(degree) * (h / (l + 1.0) - 2.0);
        Some(ModeMatrix::from_orthonormal(degree, [normal, cross, h + 2.0], l + 2.0 + x * x / h))
    })
}

/// The mobility of a unit sphere's surface in a liquid that fills all space, for the degrees from 1 on.
pub fn free_mobilities(x: C64, highest: usize) -> Vec<ModeMatrix> {
    let inside = Inside::new(x * x, highest);
    (1..=highest)
        .zip(outside(x))
        .map(|(degree, outer)| (inside.impedance(degree) + outer).inverse())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::assert_close;
    use std::f64::consts::PI;

    #[test]
    fn a_rigid_sphere_has_stokes_oscillatory_drag_and_torque() {
        let x = C64::new(1.3, -1.3);
        let first = outside(x).next().unwrap();
        assert_close(first.potential * 4.0 * PI / 3.0, 6.0 * PI * (1.0 + x + x * x / 9.0), 1e-13);
        assert_close(first.twisting * 8.0 * PI / 3.0, 8.0 * PI * (1.0 + x * x / (3.0 + 3.0 * x)), 1e-13);
    }

    #[test]
    fn both_recurrences_give_the_closed_form_of_the_first_ratio() {
        for x in [C64::new(0.7, -0.7), C64::new(3.0, -40.0), C64::new(50.0, -50.0), C64::new(1.0, -900.0)] {
            let coth = x.tanh().inv();
            let expected = x * x * (x * coth - 1.0) / (x * x + 3.0 - 3.0 * x * coth);
            assert_close(Inside::new(x * x, 1).ratio(1), expected, 1e-12 * expected.norm());
        }
    }

    #[test]
    fn a_free_elastic_ball_rings_at_lambs_frequencies() {
        let at = |size: f64| Inside::new((-size * size).into(), 2).impedance(2);
        let spheroidal = |size| (at(size).potential * at(size).sliding - at(size).cross.powi(2)).re;
        assert!(at(2.50112).twisting.re * at(2.50114).twisting.re < 0.0);
        assert!(spheroidal(2.66561) * spheroidal(2.66563) < 0.0);
    }

    #[test]
    fn the_slope_is_the_derivative() {
        let (square, step) = (C64::new(2.0, -5.0), 1e-5);
        let [above, below] = [step, -step].map(|step| Inside::new(square + step, 3).impedance(3));
        let error = (above - below) * (0.5 / step).into() - Inside::new(square, 3).slope(3);
        assert!(crate::numerics::norm(error.tensor().as_flattened()) < 1e-9);
    }
}
