//! Bonds, blocks, traps and forces, against their closed forms.

use crate::support::*;
use std::array::from_fn;
use std::ffi::c_void;

type Tensor = [[C64; 3]; 3];

fn tensor(entry: impl Fn(usize, usize) -> f64) -> Tensor {
    from_fn(|a| from_fn(|b| entry(a, b).into()))
}

fn loose() -> Domain {
    let domain = Domain::wall([9.0, 7.0]);
    domain.beads(&[[0.6, 0.0, 0.8], [0.6, 1.2, 2.4], [2.0, 2.0, 2.0]], 0.5, 0.8).using(OSK_ENGINE_PAIR, 1e-8);
    domain
}

#[test]
fn prestress_and_transverse_friction_are_the_stated_block() {
    let (bonds, blocks) = (loose(), loose());
    bonds.spring([1, 0], 0.0, 0.0).linker(0, [5.0, 5.0], 0.0, 0.0);
    ok!(osk_set_springs(bonds.0, 0, 1, &3.0, &0.5, &0.2, &1.4));
    ok!(osk_set_linkers(bonds.0, 0, 1, ptr(&[0.0; 2]), &3.0, &0.5, &0.2, &0.7));
    for (pair, e) in [([1i64, 0], [0.0, 0.6, 0.8]), ([0, -1], [0.6, 0.0, 0.8])] {
        let stiffness = tensor(|a, b| 3.0 * (0.3 * f64::from(a == b) + 0.7 * e[a] * e[b]));
        let friction = tensor(|a, b| 0.2 * f64::from(a == b) + 0.3 * e[a] * e[b]);
        ok!(osk_add_blocks(blocks.0, 1, ptr(&pair), ptr(&stiffness), ptr(&friction), null(), null_mut()));
    }
    for route in ROUTES {
        all_close(&bonds.solve_by(0.3, route).velocities(), &blocks.solve_by(0.3, route).velocities(), 1e-8);
    }
}

#[test]
fn a_hessian_with_asymmetric_blocks_gives_its_own_forces() {
    // The energy (g·q)²/2 of a three-body coordinate, such as an angle.
    let g = [[1.0, 0.5, -2.0], [-0.3, 1.0, 0.5], [-0.7, -1.5, 1.5]];
    let domain = loose();
    for pair in [[0i64, 1], [1, 2], [0, 2]] {
        let stiffness = tensor(|a, b| -g[pair[0] as usize][a] * g[pair[1] as usize][b]);
        ok!(osk_add_blocks(domain.0, 1, ptr(&pair), ptr(&stiffness), null(), null(), null_mut()));
        assert_eq!(
            domain.try_solve(0.3, OSK_ROUTE_AUTO).is_ok(),
            pair == [0, 2],
            "an incomplete Hessian is refused"
        );
    }
    for route in ROUTES {
        let solution = domain.solve_by(0.3, route);
        let (u, g) = (solution.velocities(), g.as_flattened());
        let angle: C64 = u.iter().zip(g).map(|(u, g)| I * u / 0.3 * g).sum();
        all_close(&solution.forces(), &from_fn::<_, 9, _>(|i| I * 0.3 * 0.8 * u[i] - angle * g[i]), 1e-8);
    }
}

#[test]
fn memory_by_relaxation_time_or_by_callback() {
    unsafe extern "C" fn maxwell(user: *mut c_void, omega: f64, n: usize, blocks: *mut f64) -> i32 {
        let (tau, entries) =
            status!((*user.cast::<f64>(), std::slice::from_raw_parts_mut(blocks.cast::<C64>(), 9 * n)));
        entries.iter_mut().for_each(|entry| *entry /= 1.0 - I * omega * tau);
        i32::from(omega > 1.0)
    }
    let (domain, friction, mut tau) = (loose(), tensor(|a, b| 4.0 * f64::from(a == b)), 2.5);
    ok!(osk_add_blocks(domain.0, 1, ptr(&[1i64, -1]), null(), ptr(&friction), &tau, null_mut()));
    let solution = domain.solve(0.3);
    let u = solution.velocities()[3];
    close(solution.forces()[3], I * 0.24 * u - 4.0 / (1.0 - I * 0.75) * (u - 1.0), 1e-8);
    ok!(osk_set_blocks(domain.0, 0, 1, null(), null(), &0.0));
    ok!(osk_set_block_callback(domain.0, Some(maxwell), (&raw mut tau).cast()));
    close(domain.solve(0.3).load(), solution.load(), 1e-12);
    assert_eq!(domain.try_solve(2.0, OSK_ROUTE_AUTO).err(), Some(OSK_ERROR_CANCELLED));
}

#[test]
fn a_driven_trapped_bead_is_a_damped_oscillator() {
    let (stiffness, force) = ([1.0, 20.0, 0.0], [C64::new(1.0, 2.0), I, 3.0.into()]);
    for (boundary, route) in [OSK_BOUNDARY_OPEN, OSK_BOUNDARY_WALL].into_iter().zip(ROUTES) {
        let domain = Domain::unbounded(boundary);
        domain.beads(&[[0.0, 0.0, 2.0]], 1.0, 5.0);
        if boundary == OSK_BOUNDARY_WALL {
            ok!(osk_set_wall_velocity(domain.0, ptr(&[0.0; 4])));
        }
        ok!(osk_add_traps(domain.0, 1, &0, ptr(&[7.0; 3]), null_mut()));
        ok!(osk_set_traps(domain.0, 0, 1, ptr(&stiffness), ptr(&[0.7; 3]), ptr(&[2.0; 3])));
        ok!(osk_set_forces(domain.0, 0, 1, ptr(&force)));
        let mobility = domain.mobility(0.5);
        let exact =
            [0, 1, 2].map(|c| force[c] / (1.0 / mobility[4 * c] + 0.7 - I * 3.5 + I * stiffness[c] / 0.5));
        all_close(&domain.solve_by(0.5, route).velocities(), &exact, 1e-4);
    }
}

#[test]
fn a_stiff_trap_holds_its_bead_in_the_laboratory() {
    let domain = Domain::unbounded(OSK_BOUNDARY_WALL);
    domain.beads(&[[0.0, 0.0, 3.0]], 0.4, 0.0);
    ok!(osk_add_traps(domain.0, 1, &0, ptr(&[1e11; 3]), null_mut()));
    let (solution, alpha) = (domain.solve(0.1), C64::new(1.0, -1.0) * 0.1f64.sqrt());
    let wave = (-3.0 * alpha + 0.5 * alpha * alpha * 0.16 / PI).exp();
    assert!(solution.velocities()[0].norm() < 1e-9);
    close(solution.load(), -wave * wave / domain.mobility(0.1)[0], 1e-4);
}

#[test]
fn a_steady_force_moves_beads_by_the_mobility() {
    let (domain, forces) = (loose(), Random::new(9).phasors(9));
    ok!(osk_set_forces(domain.0, 0, 3, ptr(&forces)));
    ok!(osk_set_wall_velocity(domain.0, ptr(&[0.0; 4])));
    all_close(&domain.solve(0.0).velocities(), &domain.apply(0.0, &forces), 1e-8);
}
