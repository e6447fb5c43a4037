//! Gradients match finite differences.

use crate::support::*;

/// A spring's four constants, a linker's four, a contact's eight and two masses.
const CONSTANTS: [f64; 18] =
    [3.0, 0.5, 0.2, 1.5, 5.0, 1.0, 0.3, 1.1, 1.0, 2.0, 3.0, 4.0, 0.5, 0.6, 0.7, 0.8, 0.9, 1.7];

fn solve(c: &[f64; 18], route: i32) -> Solution {
    let domain = Domain::wall([9.0, 7.0]);
    domain.beads(&TRIMER, 0.6, 0.8).beads(&[[2.0, 3.0, 1.5]], 0.5, 0.0).body(&[1, 2, 3], OSK_MOTION_FREE);
    domain.spring([0, 1], 0.0, 0.0).linker(0, [0.2, 0.1], 0.0, 0.0).using(OSK_ENGINE_PAIR, 1e-8);
    ok!(osk_set_springs(domain.0, 0, 1, &c[0], &c[1], &c[2], &c[3]));
    ok!(osk_set_linkers(domain.0, 0, 1, null(), &c[4], &c[5], &c[6], &c[7]));
    ok!(osk_add_contacts(domain.0, 1, &0, ptr(&c[8..]), ptr(&c[12..]), null_mut()));
    ok!(osk_set_excess_masses(domain.0, 0, 2, ptr(&c[16..])));
    ok!(osk_add_traps(domain.0, 1, &2, ptr(&[0.3; 3]), null_mut()));
    ok!(osk_set_wall_velocity(domain.0, ptr(&[0.6, 0.8, -1.2, -1.6])));
    domain.solve_by(0.3, route)
}

#[test]
fn every_gradient_matches_its_finite_difference() {
    for route in ROUTES {
        let (solution, mut gradient) = (solve(&CONSTANTS, route), [ZERO; 20]);
        let start = gradient.as_mut_ptr();
        let at = |i: usize| start.wrapping_add(i).cast();
        ok!(osk_solution_spring_gradient(solution.0, 1, at(0), at(1)));
        ok!(osk_solution_spring_transverse_gradient(solution.0, 1, at(2), at(3)));
        ok!(osk_solution_linker_gradient(solution.0, 1, at(4), at(5)));
        ok!(osk_solution_linker_transverse_gradient(solution.0, 1, at(6), at(7)));
        ok!(osk_solution_contact_gradient(solution.0, 1, at(8), at(12)));
        ok!(osk_solution_mass_gradient(solution.0, 4, at(16)));
        for i in 0..18 {
            let [up, down] = [1e-4, -1e-4].map(|step| {
                let mut constants = CONSTANTS;
                constants[i] += step;
                solve(&constants, OSK_ROUTE_MOBILITY).load()
            });
            close(gradient[i], (up - down) / 2e-4, 1e-5);
        }
    }
}

#[test]
fn gradients_are_refused_where_one_solve_does_not_give_them() {
    let (circling, pushed, mut out) = (Domain::trimer(), Domain::trimer(), [0.0; 4]);
    ok!(osk_set_wall_velocity(circling.0, ptr(&[1.0, 0.0, 0.0, 1.0])));
    ok!(osk_set_forces(pushed.0, 0, 1, ptr(&[1.0; 6])));
    for solution in [circling.solve(0.3), pushed.solve(0.3)] {
        refused!(OSK_ERROR_UNSUPPORTED: osk_solution_spring_gradient(solution.0, 2, out.as_mut_ptr(), null_mut()) => "along a line",);
    }
    refused!(OSK_ERROR_ARGUMENT: osk_solution_spring_gradient(Domain::trimer().solve(0.3).0, 1, out.as_mut_ptr(), null_mut()) => "n_springs",);
}
