//! What a solution tells users about an exact particle.

use crate::C64;

/// The degrees of the harmonics that a solve gave one exact sphere.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SphereDegrees {
    /// The highest of all, which the wall and any patches call for.
    pub highest: usize,
    /// The highest at which it is coupled to its neighbours.
    pub coupled: usize,
}

/// The load's derivatives by one exact sphere's constants. All but the first are zero for a rigid one.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct SphereGradient {
    /// By the density.
    pub density: C64,
    /// By the interior's shear modulus.
    pub shear_modulus: C64,
    /// By the interior's viscosity.
    pub viscosity: C64,
    /// By the membrane's shear, area and bending moduli.
    pub membrane_moduli: [C64; 3],
    /// By the membrane's three viscosities.
    pub membrane_viscosities: [C64; 3],
    /// By the membrane's mass per area.
    pub mass_per_area: C64,
    /// By the tension.
    pub tension: C64,
}
