//! Exact spheres. Unless a test says otherwise, the liquid has η = 1 and ρ = 2, so that δ = 1/√ω.

mod bad_input;
mod bodies;
mod contacts;
mod flow;
mod layers;
mod random;
mod references;
mod shapes;
mod soft;
mod tension;

use crate::support::*;

const FREE: i32 = OSK_MOTION_FREE;
const STUCK: i32 = OSK_MOTION_WITH_WALL;

impl Domain {
    fn exact(&self, centre: [f64; 3], radius: f64, density: f64, motion: i32) -> &Self {
        ok!(osk_add_exact_sphere(self.0, ptr(&centre), radius, density, motion, null_mut()));
        self
    }

    fn within(&self, tolerance: f64) -> &Self {
        self.using(OSK_ENGINE_AUTO, tolerance)
    }

    fn interior(&self, body: i64, shear_modulus: f64, viscosity: f64) -> &Self {
        ok!(osk_set_sphere_interior(self.0, body, shear_modulus, viscosity));
        self
    }

    fn membrane(&self, body: i64, moduli: [f64; 3], viscosities: [f64; 3], mass: f64) -> &Self {
        ok!(osk_set_sphere_membrane(self.0, body, ptr(&moduli), ptr(&viscosities), mass));
        self
    }

    fn tension(&self, body: i64, tension: f64) -> &Self {
        ok!(osk_set_sphere_tension(self.0, body, tension));
        self
    }

    fn patch(&self, body: i64, radius: f64) -> &Self {
        ok!(osk_set_contact_radius(self.0, body, radius));
        self
    }

    fn contact(&self, body: i64, stiffness: [f64; 4], friction: [f64; 4]) -> &Self {
        ok!(osk_add_contacts(self.0, 1, &body, ptr(&stiffness), ptr(&friction), null_mut()));
        self
    }

    fn tether(&self, body: i64, point: [f64; 3], anchor: [f64; 2], [stiffness, friction]: [f64; 2]) -> &Self {
        ok!(osk_add_body_linkers(
            self.0,
            1,
            &body,
            ptr(&point),
            ptr(&anchor),
            &stiffness,
            &friction,
            null(),
            null_mut()
        ));
        self
    }

    fn hold(&self, body: i64, stiffness: [f64; 6]) -> &Self {
        ok!(osk_add_body_traps(self.0, 1, &body, ptr(&stiffness), null(), null(), null_mut()));
        self
    }

    /// Stops the wall, and applies a force and a torque.
    fn push(&self, body: i64, load: [C64; 6]) -> &Self {
        status!(osk_set_wall_velocity(self.0, ptr(&[0.0; 4])));
        ok!(osk_set_body_forces(self.0, body, 1, ptr(&load[..3]), ptr(&load[3..])));
        self
    }

    fn shape_susceptibility(&self, [degree, order]: [i32; 2], omega: f64) -> C64 {
        read(1, |chi| status!(osk_shape_susceptibility(self.0, 0, degree, order, 1, &omega, chi, null_mut())))
            [0]
    }
}

impl Solution {
    fn surface(&self, body: i64, directions: &[[f64; 3]]) -> Vec<C64> {
        let n = directions.len();
        read(3 * n, |out| status!(osk_solution_surface_velocities(self.0, body, n, ptr(directions), out)))
    }

    /// The highest and the coupled degree.
    fn degrees(&self, body: i64) -> [i64; 2] {
        let [mut highest, mut coupled] = [0; 2];
        ok!(osk_solution_sphere_degrees(self.0, body, &mut highest, &mut coupled));
        [highest, coupled]
    }
}

fn unit(index: usize) -> [f64; 6] {
    std::array::from_fn(|i| f64::from(i == index))
}
