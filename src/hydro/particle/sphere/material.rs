//! What an exact sphere's own matter adds to the liquid that fills all space: its force per surface velocity, less
//! that of the liquid that it replaces.
//!
//! A membrane adds, with each modulus standing for i modulus/ω + its viscosity,
//!
//! ```text
//! area:     K ddᵀ, where the area grows by d = 2 for Y r̂ and by -s for the sliding field
//! shear:    G (l - 1)(l + 2) on the sliding and on the twisting field
//! bending:  κ (l - 1)²(l + 2)²/R² on Y r̂              mass:  -iω m R² on all three
//! ```
//!
//! That bending is a shell's which is relaxed as a sphere. A tension σ adds (iσ/ω)(l - 1)(l + 2) on Y r̂. With σ = 2κ/R²,
//! the two sum to Helfrich's κ (l - 1) l (l + 1)(l + 2)/R² (Milner and Safran, Phys. Rev. A 36, 4371, 1987).

use crate::C64;
use crate::hydro::balls::{Inside, ModeMatrix, surface_wave_number};
use crate::model::{ExactSphere, Fluid, viscoelastic};
use crate::numerics::{I, ONE, ZERO};
use std::f64::consts::PI;

/// An interior with no stiffness and no viscosity is given this share of the liquid's viscosity. That keeps x
/// finite, and moves a load by about its square root.
const LEAST_VISCOSITY: f64 = 1e-24;

/// x² = -iωρR²/μ.
fn x_squared(omega: f64, density: f64, radius: f64, viscosity: C64) -> C64 {
    (-I * omega * density * radius * radius).fdiv(viscosity)
}

/// A rigid sphere's torque per angular velocity, beyond that of the liquid inside it, which does not turn rigidly:
/// (8π/3) R³ (-iωρR²/5 - η x²/g₁).
pub fn rotation_impedance(radius: f64, density: f64, fluid: Fluid, omega: f64) -> C64 {
    let liquid = Inside::new(x_squared(omega, fluid.density(), radius, fluid.viscosity()), 1);
    let rigid = -I * omega * density * radius * radius / 5.0;
    8.0 * PI / 3.0 * radius.powi(3) * (rigid - fluid.viscosity() * liquid.impedance(1).twisting)
}

/// A membrane's impedance at one degree, for a unit of each of its constants.
struct MembraneTerms {
    /// Of its shear, area and bending viscosity.
    viscous: [ModeMatrix; 3],
    /// Of -iω times its mass per area.
    inertial: ModeMatrix,
}

impl MembraneTerms {
    fn new(degree: usize, radius: f64) -> Self {
        let l = degree as f64;
        let s = surface_wave_number(degree);
        let shear = C64::from((l - 1.0) * (l + 2.0));
        // Written out, so that a translation's entries are exactly zero.
        let [potential, cross, sliding] = [(l - 1.0).powi(2), s * (l - 1.0), s * s].map(C64::from);
        Self {
            viscous: [
                ModeMatrix::from_orthonormal(degree, [ZERO, ZERO, shear], shear),
                ModeMatrix { potential, cross, sliding, twisting: ZERO },
                ModeMatrix::from_orthonormal(degree, [(shear / radius).powi(2), ZERO, ZERO], ZERO),
            ],
            inertial: ModeMatrix::from_orthonormal(degree, [ONE, ZERO, ONE], ONE) * (radius * radius).into(),
        }
    }
}

/// The impedance per unit of iσ/ω. It is the growth of the area at a fixed volume, to second order in the shape.
fn tension_term(degree: usize) -> ModeMatrix {
    let l = degree as f64;
    ModeMatrix::from_orthonormal(degree, [((l - 1.0) * (l + 2.0)).into(), ZERO, ZERO], ZERO)
}

/// A soft sphere at one frequency.
pub struct Material<'a> {
    sphere: &'a ExactSphere,
    omega: f64,
    /// The interior's μ, and the liquid's η.
    viscosity: C64,
    liquid_viscosity: C64,
    x_squared: C64,
    inside: Inside,
    replaced: Inside,
}

impl<'a> Material<'a> {
    pub fn new(sphere: &'a ExactSphere, fluid: Fluid, omega: f64, highest: usize) -> Self {
        let liquid = fluid.viscosity();
        let own = sphere
            .interior
            .map_or(liquid, |interior| viscoelastic(interior.shear_modulus, interior.viscosity, omega));
        let own = if own.norm() < LEAST_VISCOSITY * liquid.norm() { LEAST_VISCOSITY * liquid } else { own };
        let square = x_squared(omega, sphere.density, sphere.radius, own);
        Self {
            sphere,
            omega,
            viscosity: own,
            liquid_viscosity: liquid,
            x_squared: square,
            inside: Inside::new(square, highest),
            replaced: Inside::new(x_squared(omega, fluid.density(), sphere.radius, liquid), highest),
        }
    }

    /// The interior's x.
    pub fn x(&self) -> C64 {
        self.x_squared.sqrt()
    }

    /// The force per velocity at one degree. At degree 1 it leaves out the inertia of the interior's centre and of
    /// the membrane's, which act on velocities in the laboratory and are given as masses.
    pub fn impedance(&self, degree: usize) -> ModeMatrix {
        let [own, liquid] =
            [self.viscosity, self.liquid_viscosity].map(|viscosity| viscosity * self.sphere.radius);
        let mut impedance = self.inside.impedance(degree) * own - self.replaced.impedance(degree) * liquid;
        if let Some(membrane) = self.sphere.membrane {
            let MembraneTerms { viscous, mut inertial } = MembraneTerms::new(degree, self.sphere.radius);
            if degree == 1 {
                inertial.sliding -= inertial.cross * inertial.cross / inertial.potential;
            }
            for (i, term) in viscous.into_iter().enumerate() {
                impedance =
                    impedance + term * viscoelastic(membrane.moduli[i], membrane.viscosities[i], self.omega);
            }
            impedance = impedance + inertial * (-I * self.omega * membrane.mass_per_area);
        }
        if let Some(tension) = self.sphere.tension {
            impedance = impedance + tension_term(degree) * viscoelastic(tension, 0.0, self.omega);
        }
        if degree == 1 { ModeMatrix { potential: ZERO, cross: ZERO, ..impedance } } else { impedance }
    }
}

/// The derivatives of a soft sphere's whole impedance at one degree, inertia included.
pub struct MaterialSlopes {
    pub by_density: ModeMatrix,
    /// By μ.
    pub by_viscosity: ModeMatrix,
    /// By the membrane's three viscosities.
    pub by_membrane: [ModeMatrix; 3],
    pub by_mass_per_area: ModeMatrix,
    pub by_tension: ModeMatrix,
}

impl MaterialSlopes {
    /// For an interior with this `x_squared` and this impedance z(x²) `inside`. Its own is μRz, so dZ/dμ = R(z - x²z').
    pub fn new(inside: &Inside, x_squared: C64, radius: f64, omega: f64, degree: usize) -> Self {
        let slope = inside.slope(degree);
        let membrane = MembraneTerms::new(degree, radius);
        Self {
            by_density: slope * (-I * omega * radius.powi(3)),
            by_viscosity: (inside.impedance(degree) - slope * x_squared) * radius.into(),
            by_membrane: membrane.viscous,
            by_mass_per_area: membrane.inertial * (-I * omega),
            by_tension: tension_term(degree) * (I / omega),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_membrane_resists_no_rigid_motion() {
        let [shear, area, bending] = MembraneTerms::new(1, 0.7).viscous;
        for term in [shear, area, bending, tension_term(1)] {
            assert_eq!([term.potential, term.cross, term.twisting], [ZERO; 3]);
        }
    }

    #[test]
    fn at_low_frequency_the_liquid_inside_turns_rigidly() {
        let fluid = Fluid::new(3.0, 2.0).unwrap();
        let (radius, omega) = (0.5, 1e-6);
        let inertia = 0.4 * radius * radius * (4.0 / 3.0 * PI * radius * radius * radius) * (5.0 - 2.0);
        assert!((rotation_impedance(radius, 5.0, fluid, omega) / (-I * omega * inertia) - 1.0).norm() < 1e-7);
    }
}
