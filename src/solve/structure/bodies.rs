//! A body's unknowns, and the ports through which things act on it.

use super::{BodyPorts, Port, Ports};
use crate::Vec3;
use crate::hydro::particle::{Grip, Particle};
use crate::numerics::vec3::{self, AXES};

pub enum BodyUnknowns<'a> {
    /// Beads that move with the wall.
    None,
    /// Beads that move as one. From `first` on, the unknowns are the centre's velocity and then the amounts of the
    /// turns.
    Rigid {
        first: usize,
        turns: Vec<Vec3>,
    },
    Exact {
        first: usize,
        particle: &'a dyn Particle,
    },
}

impl BodyUnknowns<'_> {
    pub fn count(&self) -> usize {
        match self {
            Self::None => 0,
            Self::Rigid { turns, .. } => AXES.len() + turns.len(),
            Self::Exact { particle, .. } => particle.size().unknowns,
        }
    }

    /// A port for the point at `arm` from the centre.
    pub fn point(&self, ports: &mut Ports, arm: Vec3) -> Port {
        match *self {
            Self::None => Port::WALL,
            Self::Rigid { first, ref turns } => {
                ports.add(first, AXES.into_iter().chain(turns.iter().map(|&turn| vec3::cross(turn, arm))))
            }
            Self::Exact { first, particle } => ports.add_terms(first, particle.grip(arm).velocity),
        }
    }

    /// The same, and a port for the rotation there.
    pub fn grip(&self, ports: &mut Ports, arm: Vec3) -> BodyPorts {
        match *self {
            Self::None => BodyPorts { velocity: Port::WALL, rotation: Port::WALL },
            Self::Rigid { first, ref turns } => BodyPorts {
                velocity: self.point(ports, arm),
                rotation: ports.add(first + AXES.len(), turns.iter().copied()),
            },
            Self::Exact { first, particle } => {
                let Grip { velocity, rotation } = particle.grip(arm);
                BodyPorts {
                    velocity: ports.add_terms(first, velocity),
                    rotation: ports.add_terms(first, rotation),
                }
            }
        }
    }

    /// A port for the last turn alone, which for a nearly straight row is its spin.
    pub fn spin(&self, ports: &mut Ports) -> Port {
        match self {
            Self::Rigid { first, .. } => ports.add(first + self.count() - 1, [AXES[0]]),
            _ => Port::WALL,
        }
    }
}
