//! What a solve found for each exact sphere.

use super::coupled::State;
use super::structure::{Material, Structure, rotation_impedance, tension_term};
use crate::error::arg;
use crate::hydro::Scene;
use crate::hydro::balls::{Degrees, KINDS, ModeMatrix, RigidRow, SKIN, interior_velocity, rigid_row};
use crate::model::{Cell, ExactSphere, Fluid, Model};
use crate::numerics::{I, ZERO, bilinear, vec3};
use crate::stored::record;
use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;
use std::f64::consts::PI;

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

#[derive(Clone, Debug)]
pub(super) struct SphereState {
    pub body: usize,
    sphere: ExactSphere,
    degrees: Degrees,
    /// The velocities of its rows, in the laboratory.
    velocities: Vec<C64>,
    /// The work of its induced forces in each rigid motion.
    pub loads: [C64; 6],
    /// The interior's x; zero if it is rigid.
    x: C64,
}

impl SphereState {
    pub fn list(
        model: &Model,
        scene: &Scene,
        structure: &Structure,
        state: &State,
        (fluid, omega): (Fluid, f64),
    ) -> Vec<Self> {
        let Some(set) = &scene.spheres else { return Vec::new() };
        let all_velocities = structure.embedding.velocities(&state.unknowns);
        let of_sphere = |(index, (body, &sphere)): (usize, (usize, &ExactSphere))| {
            let range = scene.layout.range(scene.beads() + index);
            let mut velocities = all_velocities[range.clone()].to_vec();
            let rigid: [RigidRow; 6] = from_fn(|motion| rigid_row(motion, sphere.radius));
            rigid
                .iter()
                .zip(model.wall_velocity())
                .for_each(|(along, wall)| velocities[along.row] += along.weight * wall);
            let mut loads =
                rigid.each_ref().map(|motion| state.forces[range.start + motion.row] * motion.weight);
            let mut x = ZERO;
            if sphere.is_soft() {
                x = Material::new(&sphere, fluid, omega, 1).x();
            } else {
                // As for a body of beads, the torque is that which also makes the liquid inside turn rigidly.
                let inside = rotation_impedance(sphere.radius, fluid.density(), fluid, omega);
                (3..6).for_each(|motion| {
                    loads[motion] += inside * velocities[rigid[motion].row] / rigid[motion].weight
                });
            }
            Self { body, sphere, degrees: set.balls[index].degrees, velocities, loads, x }
        };
        model.exact_spheres().enumerate().map(of_sphere).collect()
    }

    pub fn degrees(&self) -> SphereDegrees {
        SphereDegrees { highest: self.degrees.highest, coupled: self.degrees.coupled }
    }

    pub fn radius(&self) -> f64 {
        self.sphere.radius
    }

    pub fn centre(&self) -> Vec3 {
        self.sphere.centre
    }

    /// At the unit vector `direction` from the centre.
    pub fn surface_velocity(&self, direction: Vec3) -> Phasor3 {
        let fields = self.degrees.fields_at(direction);
        from_fn(|c| fields.iter().zip(&self.velocities).map(|(field, amount)| field[c] * amount).sum())
    }

    /// The velocity of its own matter at `point`, if that is inside it.
    pub fn velocity_inside(&self, cell: Cell, point: Vec3) -> Option<Phasor3> {
        let place = vec3::scale(cell.separation(point, self.sphere.centre), 1.0 / self.sphere.radius);
        let degrees = if self.sphere.is_soft() { self.degrees } else { Degrees::complete(1) };
        (vec3::length(place) < 1.0 - SKIN)
            .then(|| interior_velocity(degrees, &self.velocities, self.x, place))
    }

    /// Each derivative is -Uᵀ dZ U/V², for the impedance Z on the rows' velocities U.
    pub fn gradient(&self, fluid: Fluid, omega: f64, speed_squared: C64) -> SphereGradient {
        let sphere = &self.sphere;
        let mut gradient = SphereGradient::default();
        if !sphere.is_soft() {
            let squares = |motions: std::ops::Range<usize>| -> C64 {
                let rows = motions.map(|motion| rigid_row(motion, sphere.radius));
                rows.map(|RigidRow { row, weight }| (self.velocities[row] / weight).powi(2)).sum()
            };
            let inertia = 8.0 * PI / 15.0 * sphere.radius.powi(5);
            gradient.density =
                I * omega * (sphere.volume() * squares(0..3) + inertia * squares(3..6)) / speed_squared;
            return gradient;
        }
        let material = Material::new(sphere, fluid, omega, self.degrees.highest);
        let slopes: Vec<_> = (1..=self.degrees.highest).map(|degree| material.slopes(degree)).collect();
        for (harmonic, rows) in self.degrees.harmonics().zip(self.velocities.chunks(KINDS)) {
            let slopes = &slopes[harmonic.degree - 1];
            let work = |slope| -quadratic(slope, rows) / speed_squared;
            gradient.density += work(slopes.by_density);
            gradient.viscosity += work(slopes.by_viscosity);
            gradient.mass_per_area += work(slopes.by_mass_per_area);
            (0..3).for_each(|i| gradient.membrane_viscosities[i] += work(slopes.by_membrane[i]));
        }
        gradient.shear_modulus = I / omega * gradient.viscosity;
        gradient.membrane_moduli = gradient.membrane_viscosities.map(|derivative| I / omega * derivative);
        gradient.tension = self.tension_gradient(omega, speed_squared);
        gradient
    }

    pub fn tension_gradient(&self, omega: f64, speed_squared: C64) -> C64 {
        if !self.sphere.is_soft() {
            return ZERO;
        }
        let harmonics = self.degrees.harmonics().zip(self.velocities.chunks(KINDS));
        let work: C64 =
            harmonics.map(|(harmonic, rows)| quadratic(tension_term(harmonic.degree), rows)).sum();
        -I / omega * work / speed_squared
    }
}

/// Uᵀ Z U, for the velocities U of one harmonic's `rows`.
fn quadratic(impedance: ModeMatrix, rows: &[C64]) -> C64 {
    bilinear(rows, &impedance.tensor().map(|row| bilinear(&row, rows)))
}

record!(SphereState { body, sphere, degrees, velocities, loads, x } check |state: &SphereState| {
    arg("a sphere's radius").positive(state.sphere.radius)?;
    arg("a sphere's velocities").length(state.velocities.len(), state.degrees.rows(), "rows")
});
