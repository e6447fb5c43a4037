//! The list of the kinds of particle.

use super::contract::ParticleKind;
use super::sphere;

/// A body belongs to the first kind that gives it a hub.
pub static PARTICLE_KINDS: &[&dyn ParticleKind] = &[
    #[cfg(test)]
    &super::contract::overhanging::OverhangingKind,
    &sphere::SphereKind,
];
