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
fn a_contacts_power_law_is_another_spring_and_damper_at_each_frequency() {
    let (sizes, angles, reference) = ([1.0, 2.0, 3.0, 4.0], [0.3, 0.0, 1.0, 0.5 * PI], 0.5);
    let [law, plain] = [(); 2].map(|()| {
        let domain = Domain::trimer();
        ok!(osk_add_contacts(
            domain.body(&[0, 1, 2], OSK_MOTION_FREE).0,
            1,
            &0,
            ptr(&sizes),
            ptr(&[0.2; 4]),
            null_mut()
        ));
        domain
    });
    ok!(osk_set_contact_power_law(law.0, 0, 1, reference, ptr(&angles)));
    refused! { OSK_ERROR_ARGUMENT:
        osk_set_contact_power_law(law.0, 0, 1, reference, ptr(&[36.0; 4])) => "not in degrees",
        osk_set_contact_power_law(law.0, 0, 1, 0.0, ptr(&angles)) => "omega = 0",
        osk_set_contact_power_law(law.0, 1, 1, reference, ptr(&angles)) => "first = 1",
    }
    for omega in [0.1, 3.0] {
        let complex: [C64; 4] =
            std::array::from_fn(|i| sizes[i] * C64::new(0.0, -omega / reference).powf(2.0 * angles[i] / PI));
        let (stiffness, friction) = (complex.map(|k| k.re.max(0.0)), complex.map(|k| 0.2 - k.im / omega));
        ok!(osk_set_contacts(plain.0, 0, 1, ptr(&stiffness), ptr(&friction)));
        close(law.reloaded().solve(omega).load(), plain.solve(omega).load(), 1e-12);
    }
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

#[test]
fn a_pre_stressed_spring_inside_a_body_does_nothing() {
    let load = |stiffness: f64| {
        let domain = tetrahedron();
        domain.body(&ALL, OSK_MOTION_FREE);
        ok!(osk_add_springs(domain.0, 1, ptr(&[0i64, 3]), &stiffness, null(), &1.5, null_mut()));
        domain.solve(0.3).load()
    };
    close(load(1e3), load(0.0), 1e-9);
}

#[test]
fn tension_on_a_lever_makes_a_pendulum() {
    // An upright body of half-height h is trapped at its centre, and pulled down at its foot with the
    // tension T over the length r. A sway x and a tilt θ then cost k x²/2 + T(x - hθ)²/2r + T h θ²/2.
    let (h, r, k, tension) = (1.5, 2.0, 7.0, 3.0 * (2.0 - 0.5));
    let (xx, xt, tt) = (k + tension / r, tension * h / r, tension * h * h / r + tension * h);
    let body = [[0.0, 0.0, 5.0], [0.0, 0.0, 5.0 - h], [0.0, 0.0, 5.0 + h], [0.0, 1.0, 5.0], [0.0, -1.0, 5.0]];
    for holder in ["bead linker", "body linker", "spring", "reversed spring"] {
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        let lift = if holder.ends_with("linker") { r + h - 5.0 } else { 0.0 };
        let body = body.map(|[x, y, z]| [x, y, z + lift]);
        domain.beads(&body, 0.4, 0.0).body(&[0, 1, 2, 3, 4], OSK_MOTION_FREE).trap(0, [k; 3]);
        domain.beads(&[[0.0, 0.0, 5.0 - h - r]], 0.1, 0.0).body(&[5], OSK_MOTION_WITH_WALL);
        let (anchor, none) = (ptr(&[0.0; 2]), null_mut());
        match holder {
            "bead linker" => ok!(osk_add_linkers(domain.0, 1, &1, anchor, &3.0, null(), &0.5, none)),
            "body linker" => {
                ok!(osk_add_body_linkers(domain.0, 1, &0, ptr(&body[1]), anchor, &3.0, null(), &0.5, none))
            }
            "spring" => ok!(osk_add_springs(domain.0, 1, ptr(&[1i64, 5]), &3.0, null(), &0.5, none)),
            _ => ok!(osk_add_springs(domain.0, 1, ptr(&[5i64, 1]), &3.0, null(), &0.5, none)),
        }
        let mut tilt = [[0.0; 3]; 6];
        [tilt[1][0], tilt[2][0]] = [-0.5 / h, 0.5 / h];
        close(domain.susceptibility(&tilt, 0.0), xx / (xx * tt - xt * xt), 1e-3);
    }
}

#[test]
fn gradients_include_the_levers() {
    let domain = tetrahedron();
    domain.body(&ALL, OSK_MOTION_FREE).beads(&[[4.0, 3.0, 2.0]], 0.5, 1.0).using(OSK_ENGINE_PAIR, 1e-8);
    domain.spring([4, 3], 2.0, 0.3).spring([0, 1], 2.0, 0.0).linker(1, [0.0; 2], 2.0, 0.5);
    // The constants are two springs' and a linker's stiffnesses, and then their rest lengths.
    let solve = |constants: [f64; 6]| {
        ok!(osk_set_springs(domain.0, 0, 2, ptr(&constants), null(), null(), ptr(&constants[3..])));
        ok!(osk_set_linkers(domain.0, 0, 1, null(), &constants[2], null(), null(), &constants[5]));
        domain.solve(0.3)
    };
    let (constants, mut exact) = ([2.0, 3.0, 4.0, 1.0, 1.1, 1.2], [ZERO; 6]);
    let (solution, at) = (solve(constants), exact.as_mut_ptr().cast::<f64>());
    ok!(osk_solution_spring_gradient(solution.0, 2, at, null_mut()));
    ok!(osk_solution_linker_gradient(solution.0, 1, at.add(4), null_mut()));
    ok!(osk_solution_spring_transverse_gradient(solution.0, 2, null_mut(), at.add(6)));
    ok!(osk_solution_linker_transverse_gradient(solution.0, 1, null_mut(), at.add(10)));
    let difference = |i: usize| {
        let load = |step: f64| solve(std::array::from_fn(|j| constants[j] + step * f64::from(i == j))).load();
        (load(1e-4) - load(-1e-4)) / 2e-4
    };
    all_close(&exact, &[0, 1, 2, 3, 4, 5].map(difference), 1e-6);
}

#[test]
fn the_load_of_a_row_is_continuous_as_it_bends() {
    let load = |bend: f64, route: i32| {
        let row = [0.0, 1.0, 2.0, 3.0].map(|i| {
            [
                1.6 * i + 0.6 * bend * f64::from(i == 1.0),
                0.0,
                2.0 + 1.2 * i - 0.8 * bend * f64::from(i == 1.0),
            ]
        });
        let row = row.map(|point| turned(point, 2, 1.2, [0.0; 3]));
        let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
        domain.beads(&row, 1.0, 0.8).body(&ALL, OSK_MOTION_FREE).linker(1, [-2.0, 0.0], 50.0, 0.0);
        domain.using(OSK_ENGINE_PAIR, 1e-6).solve_by(0.3, route).load()
    };
    for route in ROUTES {
        for bend in [1e-12, 1e-9, 1e-7, 1e-5, 1e-3] {
            close(load(bend, route), load(0.0, route), 1e-5 + bend);
        }
    }
    // The spin changes the load by a finite amount, and no step of a sweep takes much of it.
    let loads: Vec<C64> = (0..=100).map(|step| load(0.002 * f64::from(step), OSK_ROUTE_AUTO)).collect();
    let change = (loads[100] - loads[0]).norm();
    assert!(change > 0.05 * loads[0].norm());
    assert!(loads.windows(2).all(|pair| (pair[1] - pair[0]).norm() < 0.06 * change));
}

#[test]
fn a_body_is_moved_and_turned_whole() {
    let held = |points: &[[f64; 3]], point: [f64; 3]| {
        let domain = Domain::wall([9.0, 7.0]);
        domain.beads(points, 0.6, 0.8).body(&ALL, OSK_MOTION_FREE);
        ok!(osk_add_body_linkers(
            domain.0,
            1,
            &0,
            ptr(&point),
            ptr(&[0.0; 2]),
            &4.0,
            null(),
            &1.8,
            null_mut()
        ));
        domain
    };
    let (point, pivot) = ([0.7, 0.2, 1.0], TETRAHEDRON[2]);
    let moved = |point| {
        let [x, y, z] = turned(point, 1, 0.7, pivot);
        [x + 0.5, y - 0.3, z + 1.0]
    };
    let domain = held(&TETRAHEDRON, point);
    ok!(osk_turn_body(domain.0, 0, ptr(&[0.0, 0.7, 0.0]), ptr(&pivot)));
    ok!(osk_move_body(domain.0, 0, ptr(&[0.5, -0.3, 1.0])));
    points_close(&domain.positions(), &TETRAHEDRON.map(moved), 1e-14);
    assert_eq!(domain.warnings(0.3) & OSK_WARNING_DEFORMED, 0);
    close(domain.solve(0.3).load(), held(&TETRAHEDRON.map(moved), moved(point)).solve(0.3).load(), 1e-9);

    let before = domain.positions();
    refused!(OSK_ERROR_ARGUMENT:
        osk_move_body(domain.0, 0, ptr(&[0.0, 0.0, -3.0])) => "displacement of body 0",
        osk_move_body(domain.0, 1, ptr(&[0.0; 3])) => "body = 1",
        osk_turn_body(domain.0, 0, ptr(&[f64::NAN; 3]), null()) => "rotation = NaN",
    );
    assert_eq!(domain.positions(), before);
    let centre = [0, 1, 2].map(|c| before.iter().map(|point| point[c] / 4.0).sum());
    ok!(osk_turn_body(domain.0, 0, ptr(&[0.0, 0.0, -2.0]), null()));
    points_close(
        &domain.positions(),
        &before.iter().map(|&point| turned(point, 2, -2.0, centre)).collect::<Vec<_>>(),
        1e-14,
    );
}

#[test]
fn a_resistance_does_not_depend_on_earlier_calls() {
    for engine in ENGINES {
        let domain = Domain::wall([9.0, 7.0]);
        domain
            .beads(&Random::new(5).points(40, [9.0, 7.0, 4.0]), 0.6, 0.0)
            .body(&[9, 2, 30, 7], OSK_MOTION_FREE);
        let before = domain.using(engine, 1e-2).resistance(0.3);
        domain.mobility(0.3);
        assert_eq!(domain.resistance(0.3), before);
    }
}
