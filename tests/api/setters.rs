//! Any sequence of setters leaves a domain that equals a fresh one built to the same end.

use crate::support::*;

/// Where the beads of each part start: a chain of 3, a body of 4, and three shapes of 13.
const BODY: i64 = 3;
const CAPSULE: i64 = 7;
const SPHERE: i64 = 20;

/// All that the setters can change.
struct State {
    sides: [f64; 2],
    unwrapped: bool,
    viscosity: f64,
    density: f64,
    /// The time of a Maxwell mode as viscous as the solvent.
    relaxation_time: Option<f64>,
    wall_velocity: [f64; 4],
    chain: [[f64; 3]; 2],
    stiffness: f64,
    body: [[f64; 3]; 4],
    capsule: [f64; 3],
    sphere: [f64; 3],
    /// What replaces the excess mass of the sphere's central bead.
    core_mass: Option<f64>,
}

impl State {
    fn first() -> Self {
        Self {
            sides: [20.0, 18.0],
            unwrapped: false,
            viscosity: 1.0,
            density: 2.0,
            relaxation_time: None,
            wall_velocity: [1.0, 0.0, 0.0, 0.0],
            chain: [[0.0, 0.0, 1.0], [3.0, 0.0, 3.0]],
            stiffness: 5.0,
            body: [[5.0, 4.5, 3.2], [6.4, 5.0, 3.6], [5.2, 6.2, 3.5], [5.6, 5.2, 4.9]],
            capsule: [-4.0, 0.0, 9.0],
            sphere: [0.0, -5.0, 1.5],
            core_mass: None,
        }
    }

    fn build(&self) -> Domain {
        let domain = Domain::new(OSK_BOUNDARY_WALL, self.sides, self.viscosity, self.density);
        ok!(osk_set_unwrapped(domain.0, self.unwrapped.into()));
        ok!(osk_set_wall_velocity(domain.0, ptr(&self.wall_velocity)));
        if let Some(time) = self.relaxation_time {
            ok!(osk_set_maxwell_viscosity(domain.0, self.viscosity, 1, &self.viscosity, &time));
        }
        domain.chain(self.chain, 3, 0.5, self.stiffness).linker(0, [0.5, 0.0], 4.0, 0.2);
        domain.beads(&self.body, 0.6, 0.8).body(&[BODY, BODY + 1, BODY + 2, BODY + 3], OSK_MOTION_FREE);
        domain.elastic_sphere(self.capsule, 1.5, 1.0, 20.0).sphere(self.sphere, 1.5, 5.0, 1, OSK_MOTION_FREE);
        ok!(osk_add_contacts(domain.0, 1, &1, ptr(&[3.0; 4]), null(), null_mut()));
        if let Some(mass) = self.core_mass {
            ok!(osk_set_excess_masses(domain.0, SPHERE, 1, &mass));
        }
        domain
    }

    /// Changes one thing, here and in `domain`.
    fn change(&mut self, domain: &Domain, random: &mut Random) {
        let step = [random.between(-2.0, 2.0), random.between(-2.0, 2.0), random.between(0.0, 0.5)];
        let stepped = |point: [f64; 3]| [0, 1, 2].map(|c| point[c] + step[c]);
        match random.between(0.0, 11.0) as usize {
            0 => {
                self.sides = [random.between(9.0, 30.0), random.between(9.0, 30.0)];
                ok!(osk_set_box(domain.0, self.sides[0], self.sides[1]));
            }
            1 => {
                self.unwrapped = !self.unwrapped;
                ok!(osk_set_unwrapped(domain.0, self.unwrapped.into()));
            }
            2 => {
                (self.viscosity, self.density) = (random.spanning(0.5, 2.0), random.spanning(0.5, 8.0));
                self.relaxation_time = None;
                ok!(osk_set_fluid(domain.0, self.viscosity, self.density));
            }
            3 => {
                let time = *self.relaxation_time.insert(random.spanning(1.0, 30.0));
                ok!(osk_set_maxwell_viscosity(domain.0, self.viscosity, 1, &self.viscosity, &time));
            }
            4 => {
                self.wall_velocity = [(); 4].map(|()| random.between(-1.0, 1.0));
                ok!(osk_set_wall_velocity(domain.0, ptr(&self.wall_velocity)));
            }
            5 => {
                self.chain[1] = [2.0 * step[0], 2.0 * step[1], 3.0];
                domain.place(0, &Domain::wall(self.sides).chain(self.chain, 3, 0.5, 1.0).positions());
                ok!(osk_relax_bonds(domain.0));
            }
            6 => {
                self.stiffness = random.spanning(0.1, 100.0);
                ok!(osk_set_springs(domain.0, 0, 2, ptr(&[self.stiffness; 2]), null(), null(), null()));
            }
            7 => {
                ok!(osk_turn_body(domain.0, 0, ptr(&[0.0, 0.0, step[0]]), ptr(&self.body[1])));
                self.body = self.body.map(|point| turned(point, 2, step[0], self.body[1]));
            }
            8 => {
                self.capsule = stepped(self.capsule);
                let points = &domain.positions()[CAPSULE as usize..SPHERE as usize];
                domain.place(CAPSULE, &points.iter().map(|&point| stepped(point)).collect::<Vec<_>>());
            }
            9 => {
                self.sphere = stepped(self.sphere);
                ok!(osk_move_body(domain.0, 1, ptr(&step)));
            }
            _ => ok!(osk_set_excess_masses(
                domain.0,
                SPHERE,
                1,
                self.core_mass.insert(random.between(0.0, 9.0))
            )),
        }
    }
}

#[test]
fn any_sequence_of_setters_equals_a_fresh_domain() {
    for seed in seeds(20) {
        let (mut random, mut state) = (Random::new(seed), State::first());
        let domain = state.build();
        for round in 0..3 {
            (0..6).for_each(|_| state.change(&domain, &mut random));
            println!("seed {seed}, round {round}");
            let [live, fresh] = [&domain, &state.build()].map(|domain| (domain.solve(0.1), warnings()));
            assert_eq!(live.1, fresh.1);
            close(live.0.impedance(), fresh.0.impedance(), 1e-4);
            all_close(&live.0.velocities(), &fresh.0.velocities(), 1e-4);
        }
    }
}

#[test]
fn every_shape_follows_the_liquids_density() {
    let shapes = |domain: &Domain| {
        let (centre, free, none) = ([0.0, 0.0, 3.0], OSK_MOTION_FREE, null_mut());
        domain.sphere(centre, 1.0, 3.0, 2, free).elastic_sphere(centre, 1.0, 3.0, 1.0).rod(
            [centre, [2.0; 3]],
            1.0,
            3.0,
            free,
        );
        ok!(osk_add_icosphere(domain.0, ptr(&centre), 1.0, 3.0, 1, OSK_CONSTRUCTION_SHELL, free, none));
        ok!(osk_add_truncated_sphere(domain.0, ptr(&[0.0; 3]), 1.0, 3.0, 2, free, none));
        ok!(osk_add_ellipsoid(domain.0, ptr(&centre), ptr(&[1.0, 1.5, 2.0]), null(), 3.0, 1, free, none));
        domain.beads(&[centre], 1.0, 0.7);
    };
    let [changed, fresh] = [2.0, 5.0].map(|density| Domain::new(OSK_BOUNDARY_WALL, [20.0; 2], 1.0, density));
    [&changed, &fresh].into_iter().for_each(shapes);
    ok!(osk_set_fluid(changed.0, 1.0, 5.0));
    let [changed, fresh] = [changed, fresh].map(|domain| {
        let n = domain.count(OSK_COUNT_BEADS);
        read::<f64, _>(n, |masses| status!(osk_get_beads(domain.0, 0, n, null_mut(), null_mut(), masses)))
    });
    assert_eq!(changed, fresh);
}

#[test]
fn a_filled_sphere_follows_the_kernel() {
    let load = |kernels: &[i32]| {
        let domain = Domain::wall([7.0, 7.0]);
        ok!(osk_set_kernel(domain.0, kernels[0]));
        domain.elastic_sphere([0.3, 0.1, 2.0], 1.0, 3.0, 9.0);
        kernels.iter().for_each(|&kernel| ok!(osk_set_kernel(domain.0, kernel)));
        domain.using(OSK_ENGINE_AUTO, 1e-2).solve(0.1).load()
    };
    assert_eq!(load(&[OSK_KERNEL_GAUSSIAN, OSK_KERNEL_PESKIN3]), load(&[OSK_KERNEL_PESKIN3]));
    assert_eq!(load(&[OSK_KERNEL_PESKIN3, OSK_KERNEL_GAUSSIAN]), load(&[OSK_KERNEL_GAUSSIAN]));
}

#[test]
fn shapes_that_touch_the_wall_may_have_rounded_centres() {
    let (radius, low) = (1e-8, f64::from(1e-8_f32));
    let [rounded, exact] = [low, radius].map(|z| {
        let domain = Domain::new(OSK_BOUNDARY_WALL, [1e-7; 2], 1e-3, 1e3);
        domain.sphere([0.0, 0.0, z], radius, 2e3, 1, OSK_MOTION_WITH_WALL).elastic_sphere(
            [4e-8, 0.0, z],
            radius,
            2e3,
            1.0,
        );
        domain.rod([[0.0, 4e-8, z], [2e-8, 4e-8, z]], radius, 2e3, OSK_MOTION_WITH_WALL).solve(2e8).load()
    });
    assert!(low < radius);
    close(rounded, exact, 1e-4);
}
