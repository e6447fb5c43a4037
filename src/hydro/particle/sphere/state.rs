//! What a solve found for one sphere.

use super::SphereParticle;
use super::material::{Material, MaterialSlopes, rotation_impedance};
use crate::error::arg;
use crate::hydro::Flow;
use crate::hydro::balls::{Degrees, Expansion, Inside, KINDS, ModeMatrix, RigidRow, SKIN, rigid_row};
use crate::hydro::particle::contract::{Conditions, ParticleState};
use crate::hydro::particle::results::SphereGradient;
use crate::model::{ExactSphere, RIGID_MOTIONS, ROTATIONS};
use crate::numerics::{I, ZERO, bilinear, vec3};
use crate::stored::{Writer, record};
use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;
use std::f64::consts::PI;
use std::ops::Range;

#[derive(Debug)]
pub struct SphereState {
    body: usize,
    sphere: ExactSphere,
    degrees: Degrees,
    /// The velocities of its rows, in the laboratory.
    velocities: Vec<C64>,
    /// The work of its induced forces in each rigid motion.
    loads: [C64; RIGID_MOTIONS],
    /// The interior's x; zero if it is rigid.
    x: C64,
}

record!(SphereState { body, sphere, degrees, velocities, loads, x } check |state: &SphereState| {
    arg("a sphere's radius").positive(state.sphere.radius)?;
    arg("a sphere's velocities").length(state.velocities.len(), state.degrees.rows(), "rows")
});

impl SphereState {
    pub(super) fn new(
        particle: &SphereParticle,
        velocities: &[C64],
        forces: &[C64],
        wall_velocity: [C64; 2],
    ) -> Self {
        let SphereParticle { body, sphere, degrees, conditions: Conditions { fluid, omega, .. }, .. } =
            *particle;
        let rigid: [RigidRow; RIGID_MOTIONS] = from_fn(|motion| rigid_row(motion, sphere.radius));
        let mut velocities = velocities.to_vec();
        rigid
            .iter()
            .zip(wall_velocity)
            .for_each(|(along, wall)| velocities[along.row] += along.weight * wall);
        let mut loads = rigid.each_ref().map(|motion| forces[motion.row] * motion.weight);
        let mut x = ZERO;
        if sphere.is_soft() {
            x = Material::new(&sphere, fluid, omega, 1).x();
        } else {
            // As for a body of beads, the torque is that which also makes the liquid inside turn rigidly.
            let inside = rotation_impedance(sphere.radius, fluid.density(), fluid, omega);
            ROTATIONS
                .for_each(|turn| loads[turn] += inside * velocities[rigid[turn].row] / rigid[turn].weight);
        }
        Self { body, sphere, degrees, velocities, loads, x }
    }

    /// A rigid sphere's only constant is its density, to which its mass and its moment of inertia are proportional.
    fn rigid_gradient(&self, omega: f64, speed_squared: C64) -> SphereGradient {
        let squares = |motions: Range<usize>| -> C64 {
            let rows = motions.map(|motion| rigid_row(motion, self.sphere.radius));
            rows.map(|RigidRow { row, weight }| (self.velocities[row] / weight).powi(2)).sum()
        };
        let moment = 8.0 * PI / 15.0 * self.sphere.radius.powi(5);
        let energy = self.sphere.volume() * squares(0..ROTATIONS.start) + moment * squares(ROTATIONS);
        SphereGradient { density: I * omega * energy / speed_squared, ..SphereGradient::default() }
    }
}

impl ParticleState for SphereState {
    fn loads(&self) -> [C64; RIGID_MOTIONS] {
        self.loads
    }

    fn surface_velocity(&self, direction: Vec3) -> Phasor3 {
        let fields = self.degrees.fields_at(direction);
        from_fn(|c| fields.iter().zip(&self.velocities).map(|(field, amount)| field[c] * amount).sum())
    }

    /// The pressure in its own matter is given as 0.
    fn flow_at(&self, offset: Vec3) -> Option<Flow> {
        let place = vec3::scale(offset, 1.0 / self.sphere.radius);
        let degrees = if self.sphere.is_soft() { self.degrees } else { Degrees::complete(1) };
        (vec3::length(place) < 1.0 - SKIN).then(|| Flow {
            velocity: interior_velocity(degrees, &self.velocities, self.x, place),
            pressure: ZERO,
        })
    }

    /// Each derivative is -Uᵀ dZ U/V², for the impedance Z on the rows' velocities U.
    fn gradient(&self, omega: f64, speed_squared: C64) -> SphereGradient {
        if !self.sphere.is_soft() {
            return self.rigid_gradient(omega, speed_squared);
        }
        let x_squared = self.x * self.x;
        let inside = Inside::new(x_squared, self.degrees.highest);
        let of_degree = |degree| MaterialSlopes::new(&inside, x_squared, self.sphere.radius, omega, degree);
        let slopes: Vec<_> = (1..=self.degrees.highest).map(of_degree).collect();
        let mut gradient = SphereGradient::default();
        for (harmonic, rows) in self.degrees.harmonics().zip(self.velocities.chunks(KINDS)) {
            let slopes = &slopes[harmonic.degree - 1];
            let work = |slope: ModeMatrix| {
                -bilinear(rows, &slope.tensor().map(|row| bilinear(&row, rows))) / speed_squared
            };
            gradient.density += work(slopes.by_density);
            gradient.viscosity += work(slopes.by_viscosity);
            gradient.mass_per_area += work(slopes.by_mass_per_area);
            gradient.tension += work(slopes.by_tension);
            (0..3).for_each(|i| gradient.membrane_viscosities[i] += work(slopes.by_membrane[i]));
        }
        gradient.shear_modulus = I / omega * gradient.viscosity;
        gradient.membrane_moduli = gradient.membrane_viscosities.map(|derivative| I / omega * derivative);
        gradient
    }

    fn write(&self, out: &mut Writer) {
        out.put(self);
    }
}

/// The velocity at `place` within a unit sphere whose surface has these `rows`, in a medium with this x.
fn interior_velocity(degrees: Degrees, rows: &[C64], x: C64, place: Vec3) -> Phasor3 {
    let radius = vec3::length(place).max(f64::EPSILON);
    let direction = if radius > f64::EPSILON { place.map(|c| c / radius) } else { [0.0, 0.0, 1.0] };
    let [at_surface, here] = [1.0, radius].map(|radius| Expansion::damped(radius, x, degrees.highest, x.re));
    let fields = degrees.fields_at(direction);
    let mut velocity = [ZERO; 3];
    for ((harmonic, &rows), fields) in degrees.harmonics().zip(rows.as_chunks().0).zip(fields.chunks(KINDS)) {
        let amounts = here[harmonic.degree - 1].velocities(at_surface[harmonic.degree - 1].flows(rows));
        for kind in 0..KINDS {
            (0..3).for_each(|c| velocity[c] += amounts[kind] * fields[kind][c]);
        }
    }
    velocity
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::SLIDING;
    use crate::hydro::testing::assert_all_close;

    #[test]
    fn a_sliding_surface_drives_hills_vortex() {
        // The surface moves at -sin θ θ̂, and the inside at (2r² - 1) ẑ - z x.
        let mut rows = [ZERO; 9];
        rows[SLIDING] = (8.0 * PI / 3.0).sqrt().into();
        let [x, y, z] = [0.3, -0.2, 0.5];
        let expected = [-z * x, -z * y, 2.0 * (x * x + y * y + z * z) - 1.0 - z * z].map(C64::from);
        assert_all_close(&interior_velocity(Degrees::complete(1), &rows, ZERO, [x, y, z]), &expected, 1e-14);
    }
}
