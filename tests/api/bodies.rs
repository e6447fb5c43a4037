//! Rigid bodies, and what holds them.

use crate::support::*;

const TETRAHEDRON: [[f64; 3]; 4] = [[1.0, 0.5, 1.2], [2.4, 1.0, 1.6], [1.2, 2.2, 1.5], [1.6, 1.2, 2.9]];
const ALL: [i64; 4] = [0, 1, 2, 3];

fn tetrahedron() -> Domain {
    let domain = Domain::wall([9.0, 7.0]);
    domain.beads(&TETRAHEDRON, 0.6, 0.8).using(OSK_ENGINE_PAIR, 1e-7);
    domain
}

fn stiffen(domain: &Domain, beads: &[i64], stiffness: f64) {
    ok!(osk_add_network(domain.0, beads.len(), ptr(beads), 3.0, stiffness, 0.0, null_mut(), null_mut()));
}

#[test]
fn stiff_springs_tend_to_the_rigid_body() {
    let dress = |domain: &Domain| {
        domain
            .beads(&[[4.0, 3.0, 2.0]], 0.5, 1.0)
            .spring([3, 4], 2.0, 0.3)
            .spring([0, 1], 1.0, 1.0)
            .linker(0, [0.0; 2], 4.0, 0.5);
        ok!(osk_add_traps(domain.0, 1, &2, ptr(&[0.3, 0.0, 1.0]), null_mut()));
    };
    let rigid = tetrahedron();
    dress(rigid.body(&ALL, OSK_MOTION_FREE));
    for (stiffness, tolerance) in [(1e4, 1e-2), (1e7, 1e-5), (1e12, 1e-6)] {
        let elastic = tetrahedron();
        dress(&elastic);
        stiffen(&elastic, &ALL, stiffness);
        for (engine, route) in ENGINES.into_iter().flat_map(|engine| ROUTES.map(|route| (engine, route))) {
            let [soft, hard] =
                [&elastic, &rigid].map(|domain| domain.using(engine, 1e-7).solve_by(0.3, route));
            close(soft.load(), hard.load(), tolerance);
            all_close(&soft.velocities(), &hard.velocities(), tolerance);
        }
    }
}

#[test]
fn a_contact_spans_free_to_fixed() {
    let held = tetrahedron();
    ok!(osk_add_contacts(held.body(&ALL, OSK_MOTION_FREE).0, 1, &0, ptr(&[1e11; 4]), null(), null_mut()));
    for route in ROUTES {
        close(
            held.solve_by(0.3, route).load(),
            tetrahedron().body(&ALL, OSK_MOTION_WITH_WALL).solve_by(0.3, route).load(),
            1e-6,
        );
    }
    ok!(osk_set_contacts(held.0, 0, 1, ptr(&[0.0; 4]), null()));
    close(held.solve(0.3).load(), tetrahedron().body(&ALL, OSK_MOTION_FREE).solve(0.3).load(), 1e-6);
}

#[test]
fn a_contact_balances_the_force_and_torque_on_the_liquid() {
    let (domain, k, xi, mut centre) =
        (Domain::wall([9.0, 7.0]), [1.0, 2.0, 3.0, 4.0], [0.5, 0.6, 0.7, 0.8], [0.0; 3]);
    domain.beads(&TETRAHEDRON, 0.6, 0.0).body(&ALL, OSK_MOTION_FREE).using(OSK_ENGINE_PAIR, 1e-8);
    ok!(osk_add_contacts(domain.0, 1, &0, ptr(&k), ptr(&xi), null_mut()));
    ok!(osk_get_body(domain.0, 0, null_mut(), centre.as_mut_ptr()));
    let ([u, w, force, torque], h) = (domain.solve(0.3).body(), centre[2]);
    let [shear, normal, bending, twist] = [0, 1, 2, 3].map(|c| I * k[c] / 0.3 + xi[c]);
    let pull = [-shear * (u[0] - 1.0 - h * w[1]), -shear * (u[1] + h * w[0]), -normal * u[2]];
    all_close(&force, &pull, 1e-7);
    all_close(&torque, &[h * pull[1] - bending * w[0], -h * pull[0] - bending * w[1], -twist * w[2]], 1e-7);
}

#[test]
fn a_linker_holds_a_point_that_turns_with_its_body() {
    let (by_point, by_bead) = (tetrahedron(), tetrahedron());
    by_bead.body(&ALL, OSK_MOTION_FREE).linker(1, [0.0; 2], 4.0, 0.5);
    by_point.body(&ALL, OSK_MOTION_FREE);
    ok!(osk_add_body_linkers(
        by_point.0,
        1,
        &0,
        ptr(&TETRAHEDRON[1]),
        ptr(&[0.0; 2]),
        &4.0,
        &0.5,
        null(),
        null_mut()
    ));
    for positions in [TETRAHEDRON, TETRAHEDRON.map(|[x, y, z]| [z, x, y + 1.0])] {
        let [a, b] = [&by_point, &by_bead].map(|domain| {
            ok!(osk_set_positions(domain.0, 0, 4, ptr(&positions)));
            domain.solve(0.3).velocities()
        });
        all_close(&a, &b, 1e-9);
    }
}

#[test]
fn a_body_may_be_folded_across_the_edge() {
    let folded = Domain::wall([9.0, 7.0]);
    folded
        .beads(&TETRAHEDRON.map(|[x, y, z]| [(x + 7.5) % 9.0, (y + 5.9) % 7.0, z]), 0.6, 0.8)
        .using(OSK_ENGINE_PAIR, 1e-7);
    let [a, b] = [folded, tetrahedron()].map(|domain| domain.body(&ALL, OSK_MOTION_FREE).solve(0.3).body());
    all_close(a.as_flattened(), b.as_flattened(), 1e-9);
}

#[test]
fn the_resistance_gives_the_response_to_a_force() {
    for engine in ENGINES {
        let domain = Domain::wall([9.0, 7.0]);
        domain.beads(&TETRAHEDRON, 0.6, 0.0).body(&ALL, OSK_MOTION_FREE).using(engine, 1e-6);
        ok!(osk_set_wall_velocity(domain.0, ptr(&[0.0; 4])));
        ok!(osk_set_forces(domain.0, 0, 4, ptr(&Random::new(10).phasors(12))));
        let state = domain.solve(0.3).body();
        let (motion, loads) = state.as_flattened().split_at(6);
        let predicted: Vec<C64> = domain
            .resistance(0.3)
            .chunks(6)
            .map(|row| row.iter().zip(motion).map(|(r, y)| r * y).sum())
            .collect();
        all_close(&predicted, loads, 1e-5);
    }
}

#[test]
fn points_and_lines_are_bodies_too() {
    let line = [[1.0, 1.0, 1.0], [2.0, 1.5, 2.0], [3.0, 2.0, 3.0]];
    for (beads, route) in
        [&[0i64][..], &[0, 1]].into_iter().flat_map(|beads| ROUTES.map(|route| (beads, route)))
    {
        let [rigid, elastic] = [(); 2].map(|()| Domain::wall([9.0, 7.0]));
        rigid.beads(&line, 0.6, 2.0).body(beads, OSK_MOTION_FREE);
        stiffen(elastic.beads(&line, 0.6, 2.0), beads, 1e9);
        close(rigid.solve_by(0.3, route).load(), elastic.solve(0.3).load(), 1e-3);
    }
    let rod = Domain::wall([9.0, 7.0]);
    let [_, w, ..] = rod.beads(&line, 0.6, 2.0).body(&[0, 1, 2], OSK_MOTION_FREE).solve(0.3).body();
    assert!(w[1].norm() > 0.01 && (w[0] + 0.5 * w[1] + w[2]).norm() < 1e-14);
    assert_eq!(
        status!(osk_add_contacts(rod.0, 1, &0, ptr(&[1.0; 4]), null(), null_mut())),
        OSK_ERROR_ARGUMENT
    );
    assert_eq!(status!(osk_add_rigid_body(rod.0, 1, &2, OSK_MOTION_FREE, null_mut())), OSK_ERROR_ARGUMENT);
    assert!(message().contains("beads[0] = 2: the bead already belongs to body 0"));
}

#[test]
fn coincident_beads_work_if_free_and_are_named_if_rigid() {
    for route in ROUTES {
        let [twins, single] = [(); 2].map(|()| Domain::wall([9.0, 7.0]));
        close(
            twins.beads(&[TRIMER[0]; 2], 0.6, 1.0).solve_by(0.3, route).load(),
            single.beads(&TRIMER[..1], 0.6, 2.0).solve(0.3).load(),
            1e-3,
        );
        for free_beads in [0, 1] {
            let (inside, between) = (tetrahedron(), tetrahedron());
            inside.beads(&TETRAHEDRON[..1], 0.6, 0.0).body(&[0, 1, 2, 3, 4], OSK_MOTION_FREE);
            between
                .beads(&TETRAHEDRON[..1], 0.6, 0.0)
                .body(&ALL, OSK_MOTION_FREE)
                .body(&[4], OSK_MOTION_WITH_WALL);
            for domain in [inside, between] {
                domain.beads(&[[5.0; 3]][..free_beads], 0.6, 1.0);
                assert_eq!(domain.try_solve(0.3, route).err(), Some(OSK_ERROR_SINGULAR));
                assert!(message().contains("beads 0 and 4"), "{}", message());
            }
        }
    }
}

#[test]
fn a_bead_on_the_wall_adds_only_its_mass_or_pins_its_body() {
    for (engine, route) in ENGINES.into_iter().flat_map(|engine| ROUTES.map(|route| (engine, route))) {
        let domain = tetrahedron();
        let before = domain.body(&ALL, OSK_MOTION_WITH_WALL).using(engine, 1e-6).solve_by(0.3, route).load();
        domain.beads(&[[5.0, 5.0, 0.0]], 0.6, 2.0).body(&[4], OSK_MOTION_WITH_WALL);
        close(domain.solve_by(0.3, route).load(), before + I * 0.6, 1e-5);
        close(domain.beads(&[[6.0, 5.0, 0.0]], 0.6, 1.0).solve_by(0.3, route).load(), before + I * 0.9, 1e-5);
        let [pinned, grazing] = [0.0, 1e-6].map(|z| {
            let domain = tetrahedron();
            domain
                .beads(&[[1.5, 1.2, z]], 0.1, 0.0)
                .body(&[0, 1, 2, 3, 4], OSK_MOTION_FREE)
                .using(if z == 0.0 { engine } else { OSK_ENGINE_PAIR }, 1e-3);
            domain.solve_by(0.3, route)
        });
        all_close(&pinned.velocities()[12..], &[1.0.into(), ZERO, ZERO], 1e-12);
        close(pinned.load(), grazing.load(), 1e-2);
    }
}
