//! A sphere on a contact, which may be rigid in any of its ways.

use super::*;

const RIGID: f64 = f64::INFINITY;

impl Domain {
    /// A sphere of unit radius at the origin.
    fn on_contact(&self, density: f64, [shear, normal, bending, twist]: [f64; 4], gap: f64) -> &Self {
        let (friction, xy, body) = (null(), null(), null_mut());
        ok!(osk_add_sphere_on_contact(
            self.0, 1.0, density, shear, normal, bending, twist, friction, xy, gap, body
        ));
        self
    }

    /// That of the first body along x.
    fn compliance(&self, omega: f64) -> C64 {
        read(1, |chi| status!(osk_body_susceptibility(self.0, 1, ptr(&unit(0)), 1, &omega, chi, null_mut())))
            [0]
    }
}

#[test]
fn a_rigid_contact_moves_its_sphere_with_the_wall() {
    // From a shear layer of thirty radii to one of a third, and from a bubble to gold in air.
    for (omega, density, tolerance) in [(1e-3, 0.0, 1e-8), (0.3, 3.0, 1e-8), (10.0, 3e4, 1e-6)] {
        for sides in [[f64::INFINITY; 2], [4.0, 5.0]] {
            let stuck = Domain::wall(sides);
            let expected =
                stuck.within(tolerance).exact([0.0, 0.0, 1.05], 1.0, density, STUCK).solve(omega).load();
            for route in ROUTES {
                let held = Domain::wall(sides);
                held.within(tolerance).on_contact(density, [RIGID; 4], 0.0);
                close(held.solve_by(omega, route).load(), expected, 10.0 * tolerance);
            }
        }
    }
}

#[test]
fn a_sphere_that_can_only_rock_turns_about_the_wall() {
    let (omega, bending, height) = (0.3, 7.0, 1.2);
    let free = Domain::unbounded(OSK_BOUNDARY_WALL);
    // It has no excess mass, and its resistance includes the liquid inside it.
    let resistance = free.within(1e-7).exact([0.0, 0.0, height], 1.0, 2.0, FREE).resistance(omega);
    let [slide, cross, turn] = [resistance[0], resistance[4], resistance[4 * 6 + 4]];
    let about_foot = height * height * slide + 2.0 * height * cross + turn;
    let held = Domain::unbounded(OSK_BOUNDARY_WALL);
    held.within(1e-7).on_contact(2.0, [RIGID, RIGID, bending, RIGID], height - 1.0);
    close(held.compliance(omega), height * height / (bending - I * omega * about_foot), 1e-6);
    close(held.compliance(0.0), height * height / bending, 1e-6);
    let [velocity, rotation, ..] = held.solve(omega).body();
    close(velocity[0] - 1.0, height * rotation[1], 1e-6);
}

#[test]
fn a_rigid_contact_does_not_creep() {
    let held = Domain::unbounded(OSK_BOUNDARY_WALL);
    held.on_contact(3.0, [RIGID; 4], 0.0);
    assert!([0.0, 1e-9, 1.0].iter().all(|&omega| held.compliance(omega).norm() < 1e-8));
    // A bead that hangs on it feels the spring alone.
    let (top, stiffness) = ([0.0, 0.0, 2.05], 0.5);
    held.beads(&[[0.0, 0.0, 5.0]], 0.5, 0.0);
    ok!(osk_add_body_bead_springs(held.0, 1, &0, ptr(&top), &0, &stiffness, null(), null(), null_mut()));
    close(held.susceptibility(&[[0.0, 0.0, 1.0]], 0.0), 1.0 / stiffness, 1e-3);

    let [gel, stiffly_held] = [RIGID, 1e7].map(|stiffness| {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        domain.on_contact(3.0, [stiffness; 4], 0.2).interior(0, 5.0, 1.0).patch(0, 0.5).compliance(0.0)
    });
    close(gel, stiffly_held, 1e-3);
}

#[test]
fn rigid_contacts_hold_soft_spheres_and_bodies_of_beads_and_are_saved() {
    // A large stiffness approaches the rigid contact as one over itself.
    let [rigid, stiff] = [RIGID, 1e7].map(|stiffness| {
        let domain = Domain::wall([9.0, 7.0]);
        domain.within(1e-6).on_contact(3.0, [stiffness, stiffness, 2.0, stiffness], 0.2);
        domain.interior(0, 5.0, 1.0).patch(0, 0.5).sphere([4.0, 3.0, 2.0], 1.0, 3.0, 1, FREE);
        domain.contact(1, [1.0, stiffness, stiffness, stiffness], [0.0; 4]).reloaded().solve(0.3).load()
    });
    close(rigid, stiff, 1e-5);
}

#[test]
fn a_refused_sphere_leaves_nothing_behind() {
    let (domain, open) = (Domain::wall([9.0, 7.0]), Domain::unbounded(OSK_BOUNDARY_OPEN));
    let add = |domain: &Domain, density, bending, gap| {
        status!(osk_add_sphere_on_contact(
            domain.0,
            1.0,
            density,
            RIGID,
            RIGID,
            bending,
            RIGID,
            null(),
            null(),
            gap,
            null_mut()
        ))
    };
    for (density, bending, gap, words) in [
        (-1.0, 1.0, 0.0, "density = -1"),
        (1.0, f64::NAN, 0.0, "bending = NaN"),
        (1.0, -RIGID, 0.0, "bending = -inf"),
        (1.0, 1.0, 1e-3, "gap = 0.001"),
    ] {
        assert!(add(&domain, density, bending, gap) == OSK_ERROR_ARGUMENT && message().contains(words));
    }
    assert_eq!(add(&open, 1.0, 1.0, 0.0), OSK_ERROR_UNSUPPORTED);
    assert_eq!(
        [domain.count(OSK_COUNT_BODIES), domain.count(OSK_COUNT_CONTACTS), open.count(OSK_COUNT_BODIES)],
        [0; 3]
    );
}

#[test]
fn the_other_natural_attempts_name_the_call() {
    let [stuck, touching] = [STUCK, FREE].map(|motion| {
        let domain = Domain::wall([9.0, 7.0]);
        domain.exact([0.0, 0.0, 1.0], 1.0, 3.0, motion);
        domain
    });
    refused! { OSK_ERROR_ARGUMENT:
        osk_add_contacts(stuck.0, 1, &0, ptr(&[1.0; 4]), null(), null_mut()) => "add_sphere_on_contact",
    }
    assert!(touching.contact(0, [1.0; 4], [0.0; 4]).try_solve(0.3, OSK_ROUTE_AUTO).is_err());
    assert!(message().contains("add_sphere_on_contact"));
}
