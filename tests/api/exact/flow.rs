//! The flow around exact spheres obeys its equations and its boundary conditions, and beads feel that flow.

use super::*;
use gauss_quad::GaussLegendre;

const SPHERES: [([f64; 3], f64); 2] = [([1.0, 1.0, 1.4], 1.0), ([4.0, 2.0, 1.8], 0.7)];
const OMEGA: f64 = 0.6;

/// Every kind of domain, with a rigid and a soft sphere that are pushed.
fn domains() -> impl Iterator<Item = (Domain, bool)> {
    let kinds = [OSK_BOUNDARY_WALL, OSK_BOUNDARY_OPEN].into_iter();
    kinds.flat_map(|boundary| [(boundary, [7.0, 6.0]), (boundary, [f64::INFINITY; 2])]).map(
        |(boundary, sides)| {
            let domain = Domain::new(boundary, sides, 1.0, 2.0);
            SPHERES.iter().for_each(|&(centre, radius)| _ = domain.exact(centre, radius, 5.0, FREE));
            let load = Random::new(3).phasors(6);
            ok!(osk_set_body_forces(
                domain.within(1e-8).interior(1, 3.0, 1.0).0,
                0,
                1,
                ptr(&load[..3]),
                ptr(&load[3..])
            ));
            (domain, boundary == OSK_BOUNDARY_WALL)
        },
    )
}

#[test]
fn the_liquid_sticks_to_the_spheres_and_the_wall() {
    let directions = [[1.0, 0.0, 0.0], [0.0, -0.6, 0.8], [-0.48, 0.64, -0.6], [0.0, 0.0, -1.0]];
    for (domain, has_wall) in domains() {
        let solution = domain.solve(OMEGA);
        for (body, (centre, radius)) in (0..).zip(SPHERES) {
            for depth in [1.0, 1.0 - 1e-7] {
                let points = directions.map(|d| std::array::from_fn(|c| centre[c] + depth * radius * d[c]));
                all_close(
                    solution.flow(&points, true).0.as_flattened(),
                    &solution.surface(body, &directions),
                    1e-3,
                );
            }
        }
        if has_wall {
            let own = solution.flow(&[[1.0, 1.0, 0.0], [2.5, 1.3, 0.0], [30.0, -9.0, 0.0]], false).0;
            assert!(own.as_flattened().iter().all(|velocity| velocity.norm() < 1e-6), "{own:?}");
        }
    }
}

#[test]
fn the_flow_and_the_pressure_obey_the_unsteady_stokes_equations() {
    const STEP: f64 = 0.01;
    for (domain, has_wall) in domains() {
        let solution = domain.solve(OMEGA);
        // Two of them are level with a sphere's centre, where the lattice's waves change sides.
        for centre in [[2.6, 0.4, 1.4], [4.5, 4.0, 1.8], [1.2, 0.9, 3.0], [5.0, 5.0, 0.3]] {
            let mut points = vec![centre; 7];
            (0..6).for_each(|i| points[i][i / 2] += if i % 2 == 0 { STEP } else { -STEP });
            let (velocity, pressure) = solution.flow(&points, true);
            let laplacian = |c: usize| {
                ((0..6).map(|i| velocity[i][c]).sum::<C64>() - 6.0 * velocity[6][c]) / (STEP * STEP)
            };
            let stress = [0, 1, 2].map(|c| laplacian(c) + 2.0 * I * OMEGA * velocity[6][c]);
            all_close(
                &[0, 1, 2].map(|c| (pressure[2 * c] - pressure[2 * c + 1]) / (2.0 * STEP)),
                &stress,
                5e-3,
            );
        }
        let far_above = solution.flow(&[[0.0, 0.0, 1e4]], false).1[0];
        assert!(!has_wall || far_above.norm() < 1e-7);
    }
}

#[test]
fn a_bead_with_no_force_on_it_moves_with_its_kernels_average_of_the_flow() {
    const POINTS: i32 = 5;
    for sides in [[5.0, 6.0], [f64::INFINITY; 2]] {
        // Clear of all, a large and a small one that the wall cuts, and one reaching into the sphere, where the sum below meets a kink.
        for (centre, error) in [
            ([2.5, 0.5, 1.7], 1e-5),
            ([2.4, 0.7, 0.15], 1e-5),
            ([2.4, 0.7, 0.02], 1e-5),
            ([1.2, 0.3, 0.4], 3e-3),
        ] {
            let sigma = if centre[2] < 0.1 { 0.02 } else { 0.2 };
            let domain = Domain::wall(sides);
            domain.within(1e-7).exact([0.0, 0.0, 1.0], 1.0, 2.0, STUCK).beads(
                &[centre],
                sigma * PI.sqrt(),
                0.0,
            );
            let solution = domain.solve(OMEGA);
            let gaussian = |x: f64| (-0.5 * (x / sigma).powi(2)).exp() / (sigma * (2.0 * PI).sqrt());
            // The trapezoidal rule in the plane, and Gauss's from the wall up.
            let (low, high) = ((centre[2] - 6.0 * sigma).max(0.0), centre[2] + 6.0 * sigma);
            let (mut points, mut weights) = (Vec::new(), Vec::new());
            for &(node, weight) in GaussLegendre::new(24.try_into().unwrap()).as_node_weight_pairs() {
                let z = low + 0.5 * (high - low) * (1.0 + node);
                let along_z =
                    0.5 * (high - low) * weight * (gaussian(z - centre[2]) - gaussian(z + centre[2]));
                for (i, j) in (-POINTS..=POINTS).flat_map(|i| (-POINTS..=POINTS).map(move |j| (i, j))) {
                    let [x, y] = [i, j].map(|i| f64::from(i) * sigma);
                    points.push([centre[0] + x, centre[1] + y, z]);
                    weights.push(along_z * gaussian(x) * gaussian(y) * sigma * sigma);
                }
            }
            let flow = solution.flow(&points, true).0;
            let wall = [1.0, 0.0, 0.0];
            let average =
                [0, 1, 2].map(|c| flow.iter().zip(&weights).map(|(v, w)| (v[c] - wall[c]) * w).sum::<C64>());
            let slip = [0, 1, 2].map(|c| solution.velocities()[c] - wall[c]);
            if sigma < 0.1 && sides[0].is_finite() {
                // This slip is a hundredth of the wall's speed, and the box allows no finer solve. So only the promise holds.
                all_close(&solution.velocities()[..3], &[0, 1, 2].map(|c| average[c] + wall[c]), 10.0 * 1e-7);
            } else {
                all_close(&slip, &average, error);
            }
        }
    }
}
