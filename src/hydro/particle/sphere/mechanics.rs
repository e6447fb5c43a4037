//! How a free sphere's unknowns move its rows and its ports, and what resists them.

use super::material::{Material, rotation_impedance};
use super::patch::{Patch, is_centred, is_upright};
use crate::Vec3;
use crate::hydro::balls::{Degrees, Harmonic, KINDS, POTENTIAL, RigidRow, SLIDING, rigid_row};
use crate::hydro::particle::contract::{Grip, Mechanics, PointMass, PortTerm, RowLink};
use crate::model::{ExactSphere, Fluid, RIGID_MOTIONS, ROTATIONS, ShapeMode};
use crate::numerics::ZERO;
use crate::numerics::sparse::Entry;
use crate::numerics::vec3::{self, AXES};
use std::f64::consts::{PI, SQRT_2};

/// The mean velocity over the surface of the sliding field of degree 1, over that of the potential field.
const SLIDING_MEAN: f64 = SQRT_2 / 3.0;

/// Only the six rows of rigid motions move.
pub fn of_rigid(sphere: &ExactSphere, fluid: Fluid, omega: f64) -> Mechanics {
    let radius = sphere.radius;
    let link = |motion: usize| {
        let RigidRow { row, weight } = rigid_row(motion, radius);
        RowLink {
            row,
            unknown: motion,
            weight: if ROTATIONS.contains(&motion) { weight / radius } else { weight },
        }
    };
    let mut links: Vec<RowLink> = (0..RIGID_MOTIONS).map(link).collect();
    links.sort_by_key(|link| link.row);
    let value = rotation_impedance(radius, sphere.density, fluid, omega) / (radius * radius);
    let impedance = ROTATIONS.map(|turn| Entry { row: turn, column: turn, value }).collect();
    Mechanics { links, impedance, ..Mechanics::default() }
}

pub fn rigid_grip(sphere: &ExactSphere, arm: Vec3) -> Grip {
    let turns = AXES.map(|axis| vec3::scale(axis, 1.0 / sphere.radius));
    Grip {
        velocity: port(0, AXES.into_iter().chain(turns.map(|turn| vec3::cross(turn, arm)))).collect(),
        rotation: port(ROTATIONS.start, turns).collect(),
    }
}

pub fn of_soft(
    sphere: &ExactSphere,
    degrees: Degrees,
    mode: Option<ShapeMode>,
    fluid: Fluid,
    omega: f64,
) -> Mechanics {
    let material = Material::new(sphere, fluid, omega, degrees.highest);
    let tensors: Vec<_> = (1..=degrees.highest).map(|degree| material.impedance(degree).tensor()).collect();
    let harmonics = || (0..).step_by(KINDS).zip(degrees.harmonics());
    let mut impedance = Vec::new();
    for (first, harmonic) in harmonics() {
        for (row, values) in (first..).zip(tensors[harmonic.degree - 1]) {
            let entries = (first..).zip(values).map(|(column, value)| Entry { row, column, value });
            impedance.extend(entries.filter(|entry| entry.value != ZERO));
        }
    }
    let mode_port = |ShapeMode { degree, order }: ShapeMode| {
        let forced = Harmonic { degree, order: order.unsigned_abs(), is_odd: order < 0 };
        let (first, _) = harmonics().find(|(_, harmonic)| *harmonic == forced)?;
        Some(port(first + POTENTIAL, [AXES[0]]).collect())
    };
    // The membrane's centre of mass moves at the surface's mean velocity.
    let with_sliding = |term: PortTerm| {
        let direction = vec3::scale(term.direction, SLIDING_MEAN);
        [term, PortTerm { unknown: term.unknown + SLIDING - POTENTIAL, direction }]
    };
    let membrane = sphere.membrane.map(|membrane| PointMass {
        mass: 4.0 * PI * sphere.radius.powi(2) * membrane.mass_per_area,
        port: rigid_part(sphere, 0).flat_map(with_sliding).collect(),
    });
    Mechanics {
        links: (0..degrees.rows()).map(|row| RowLink { row, unknown: row, weight: 1.0 }).collect(),
        impedance,
        other_masses: membrane.into_iter().collect(),
        shape_mode: mode.and_then(mode_port),
        ..Mechanics::default()
    }
}

/// At the centre it is the mean velocity of the interior, and the mean rotation of the surface. Anywhere else it is the
/// motion of the patch in that direction.
pub fn soft_grip(sphere: &ExactSphere, degrees: Degrees, arm: Vec3) -> Grip {
    let radius = sphere.radius;
    let Some(patch_radius) = sphere.contact_radius.filter(|_| !is_centred(arm, radius)) else {
        let [velocity, rotation] = [0, ROTATIONS.start].map(|first| rigid_part(sphere, first).collect());
        return Grip { velocity, rotation };
    };
    let middle = vec3::unit(if is_upright(arm, radius) { [0.0, 0.0, arm[2]] } else { arm });
    let patch = Patch::new(degrees, radius, middle, patch_radius);
    let moves = |term: &PortTerm| term.direction != [0.0; 3];
    Grip {
        velocity: port(0, patch.velocities_at(arm)).filter(moves).collect(),
        rotation: port(0, patch.rotations.iter().copied()).filter(moves).collect(),
    }
}

/// The port that the unknowns from `first` on move along `directions`.
fn port(first: usize, directions: impl IntoIterator<Item = Vec3>) -> impl Iterator<Item = PortTerm> {
    (first..).zip(directions).map(|(unknown, direction)| PortTerm { unknown, direction })
}

/// The port of a soft sphere's three rigid motions from `first_motion` on.
fn rigid_part(sphere: &ExactSphere, first_motion: usize) -> impl Iterator<Item = PortTerm> {
    (first_motion..).zip(AXES).map(|(motion, axis)| {
        let RigidRow { row, weight } = rigid_row(motion, sphere.radius);
        PortTerm { unknown: row, direction: vec3::scale(axis, 1.0 / weight) }
    })
}
