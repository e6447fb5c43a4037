//! A body's unknowns, and the ports through which things act on it.
//!
//! A rigid body's unknowns are its centre's velocity and then the amounts of its turns. A soft sphere's are the
//! velocities of all its rows.

use super::patch::Patch;
use super::ports::PortTerm;
use super::{BodyPorts, Port, Ports};
use crate::Vec3;
use crate::hydro::balls::{Degrees, POTENTIAL, RigidRow, SLIDING, rigid_row};
use crate::model::{CENTRED, ExactSphere, Model, Motion};
use crate::numerics::vec3::{self, AXES};
use std::f64::consts::SQRT_2;

pub const TRANSLATIONS: usize = AXES.len();

pub enum BodyUnknowns<'a> {
    /// It moves with the wall.
    None,
    Rigid {
        first: usize,
        turns: Vec<Vec3>,
    },
    Soft {
        first: usize,
        sphere: &'a ExactSphere,
        degrees: Degrees,
    },
}

impl<'a> BodyUnknowns<'a> {
    /// Its unknowns begin at `first`. `degrees` are those of each exact sphere.
    pub fn new(model: &'a Model, body: usize, first: usize, degrees: &[Degrees]) -> Self {
        match model.bodies()[body].sphere().zip(model.sphere_index(body)) {
            _ if model.bodies()[body].motion() == Motion::WithWall => Self::None,
            Some((sphere, index)) if sphere.is_soft() => {
                Self::Soft { first, sphere, degrees: degrees[index] }
            }
            _ => Self::Rigid { first, turns: model.pose(body).turns() },
        }
    }

    pub fn count(&self) -> usize {
        match self {
            Self::None => 0,
            Self::Rigid { turns, .. } => TRANSLATIONS + turns.len(),
            Self::Soft { degrees, .. } => degrees.rows(),
        }
    }

    /// The ports of its centre and of its rotation. A soft sphere's are the mean velocity of its interior, and the
    /// mean rotation of its surface.
    pub fn ports(&self, ports: &mut Ports) -> BodyPorts {
        match *self {
            Self::None => BodyPorts { centre: Port::WALL, rotation: Port::WALL },
            Self::Rigid { first, ref turns } => BodyPorts {
                centre: self.point(ports, [0.0; 3]),
                rotation: ports.add(first + TRANSLATIONS, turns.iter().copied()),
            },
            Self::Soft { first, sphere, .. } => BodyPorts {
                centre: ports.add_terms(rigid_terms(first, sphere, 0)),
                rotation: ports.add_terms(rigid_terms(first, sphere, TRANSLATIONS)),
            },
        }
    }

    /// A port for the point at `arm` from the centre. On a soft sphere it moves with the patch in that direction.
    pub fn point(&self, ports: &mut Ports, arm: Vec3) -> Port {
        match *self {
            Self::None => Port::WALL,
            Self::Rigid { first, ref turns } => {
                ports.add(first, AXES.into_iter().chain(turns.iter().map(|&turn| vec3::cross(turn, arm))))
            }
            Self::Soft { first, sphere, .. } if vec3::length(arm) <= CENTRED * sphere.radius => {
                ports.add_terms(rigid_terms(first, sphere, 0))
            }
            Self::Soft { first, sphere, degrees } => {
                sparse(ports, first, patch(sphere, degrees, arm).velocities_at(arm))
            }
        }
    }

    /// The ports of a contact at `arm`: the point's, and that of the rotation there.
    pub fn foot(&self, ports: &mut Ports, whole: BodyPorts, arm: Vec3) -> [Port; 2] {
        let Self::Soft { first, sphere, degrees } = *self else {
            return [self.point(ports, arm), whole.rotation];
        };
        let patch = patch(sphere, degrees, arm);
        [
            sparse(ports, first, patch.velocities_at(arm)),
            sparse(ports, first, patch.rotations.iter().copied()),
        ]
    }

    /// A port for the last turn alone, which for a nearly straight row is its spin.
    pub fn spin(&self, ports: &mut Ports) -> Port {
        match self {
            Self::Rigid { first, .. } => ports.add(first + self.count() - 1, [AXES[0]]),
            _ => Port::WALL,
        }
    }
}

/// The terms of a soft sphere's three rigid motions from `first_motion` on.
fn rigid_terms(first: usize, sphere: &ExactSphere, first_motion: usize) -> impl Iterator<Item = PortTerm> {
    (0..AXES.len()).map(move |axis| {
        let RigidRow { row, weight } = rigid_row(first_motion + axis, sphere.radius);
        PortTerm { unknown: first + row, direction: vec3::scale(AXES[axis], 1.0 / weight) }
    })
}

/// The port of a soft sphere's mean surface velocity, which a sliding field of degree 1 adds √2/3 of itself to.
pub fn membrane_centre(ports: &mut Ports, first: usize, sphere: &ExactSphere) -> Port {
    let with_sliding = |term: PortTerm| {
        [
            term,
            PortTerm {
                unknown: term.unknown + SLIDING - POTENTIAL,
                direction: vec3::scale(term.direction, SQRT_2 / 3.0),
            },
        ]
    };
    ports.add_terms(rigid_terms(first, sphere, 0).flat_map(with_sliding))
}

fn patch(sphere: &ExactSphere, degrees: Degrees, [x, y, z]: Vec3) -> Patch {
    let is_upright = x.hypot(y) <= CENTRED * sphere.radius;
    let middle = vec3::unit(if is_upright { [0.0, 0.0, z] } else { [x, y, z] });
    // The solver has refused a soft sphere that is held and has no contact radius.
    Patch::new(degrees, sphere.radius, middle, sphere.contact_radius.unwrap_or(sphere.radius))
}

/// A port of the unknowns from `first` on, without those that do not move it.
fn sparse(ports: &mut Ports, first: usize, directions: impl Iterator<Item = Vec3>) -> Port {
    let terms = (first..).zip(directions).map(|(unknown, direction)| PortTerm { unknown, direction });
    ports.add_terms(terms.filter(|term| term.direction != [0.0; 3]))
}
