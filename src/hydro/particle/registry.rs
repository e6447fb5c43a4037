//! The list of the kinds of particle.

use super::contract::Kind;
use super::sphere;

/// A body belongs to the first kind that gives it a hub.
pub static KINDS: &[&dyn Kind] = &[
    #[cfg(test)]
    &super::contract::overhanging::Overhanging,
    &sphere::Spheres,
];
