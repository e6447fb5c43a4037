//! Many spheres in a box, where the lattice, its grid and the tables take over.

use super::*;

/// `copies` by `copies` of a cell with two spheres, or with two and a bead.
fn tiling(copies: usize, heights: [f64; 2], boundary: i32, has_bead: bool) -> Domain {
    let sides = [5.5, 4.5];
    let domain = Domain::new(boundary, sides.map(|side| side * copies as f64), 1.0, 2.0);
    for cell in 0..copies * copies {
        let [x, y] = [(cell % copies) as f64 * sides[0], (cell / copies) as f64 * sides[1]];
        // Tiny differences give every sphere a height of its own.
        let lift = |height: f64| if height > 1.0 { height + 1e-9 * cell as f64 } else { height };
        let motion = |height: f64| if height > 1.0 { FREE } else { STUCK };
        domain.exact([x, y, lift(heights[0])], 1.0, 3.0, motion(heights[0]));
        domain.exact([x + 2.6, y + 1.9, lift(heights[1])], 0.8, 6.0, motion(heights[1]));
        if has_bead {
            domain.beads(&[[x + 3.0, y - 0.5, 0.6]], 0.3, 0.5).linker(cell as i64, [x + 2.5, y], 4.0, 0.0);
        }
    }
    domain
}

#[test]
fn a_tiled_box_has_the_impedance_of_its_cell() {
    for (heights, has_bead, omega) in [
        ([1.0, 0.8], false, 0.1),
        ([1.0, 0.8], false, 50.0),
        ([1.6, 2.2], false, 0.3),
        ([1.0, 3.0], true, 0.3),
    ] {
        let impedance = |copies, tolerance| {
            tiling(copies, heights, OSK_BOUNDARY_WALL, has_bead).within(tolerance).solve(omega).impedance()
        };
        close(impedance(if has_bead { 3 } else { 6 }, 1e-4), impedance(1, 1e-6), 1e-3);
    }
}

#[test]
fn a_tiled_box_has_the_flow_of_its_cell_in_steady_flow_and_in_the_open() {
    for (boundary, omega) in [(OSK_BOUNDARY_WALL, 0.0), (OSK_BOUNDARY_OPEN, 0.2)] {
        let flow = |copies: usize| {
            let domain = tiling(copies, [1.6, 2.2], boundary, false);
            let forces = [[1.0, 0.5, 2.0].map(C64::from), [ZERO; 3]].repeat(copies * copies);
            ok!(osk_set_body_forces(domain.within(1e-6).0, 0, forces.len(), ptr(&forces), null()));
            let (velocity, pressure) = domain.solve(omega).flow(&[[2.0, -1.0, 1.0], [0.3, 0.2, 4.0]], false);
            [velocity.concat(), pressure].concat()
        };
        all_close(&flow(3), &flow(1), 1e-4);
    }
}

#[test]
fn steady_flow_in_a_box_is_the_limit_of_slow_flow() {
    let domain = Domain::wall([4.0, 5.0]);
    domain.within(1e-8).exact([0.0, 0.0, 1.5], 1.0, 2.0, FREE);
    all_close(&domain.resistance(0.0), &domain.resistance(1e-16), 1e-7);
}

#[test]
fn a_huge_box_is_an_unbounded_plane() {
    let load = |side: f64| {
        Domain::wall([side; 2]).within(1e-6).exact([0.0, 0.0, 1.0], 1.0, 3.0, STUCK).solve(0.5).load()
    };
    close(load(3e3), load(f64::INFINITY), 1e-5);
}

#[test]
fn a_seeded_layer_keeps_its_gaps_and_has_the_same_bits_on_any_threads() {
    let layer = |threads: i32| {
        let domain = Domain::wall([30.0, 25.0]);
        ok!(osk_set_threads(domain.0, threads));
        ok!(osk_add_sphere_layer(domain.0, 60, 1.0, 3.0, 7, STUCK, 0.1, 0.3, null_mut()));
        domain
    };
    let domain = layer(1);
    assert_eq!(
        [OSK_COUNT_EXACT_SPHERES, OSK_COUNT_BODIES, OSK_COUNT_BEADS].map(|what| domain.count(what)),
        [60, 60, 0]
    );
    let centres: Vec<[f64; 3]> = read(60, |xyz| {
        status!(osk_get_exact_spheres(domain.0, 0, 60, null_mut(), xyz, null_mut(), null_mut()))
    });
    for (i, a) in centres.iter().enumerate() {
        assert!(a[2] == 1.1 && centres[..i].iter().all(|b| (a[0] - b[0]).hypot(a[1] - b[1]) >= 2.3));
    }
    let load = domain.solve(0.2).load();
    assert_eq!(layer(3).solve(0.2).load(), load);
    domain.solve(0.7);
    assert_eq!(domain.solve(0.2).load(), load);
}

#[test]
fn beads_beside_a_sphere_may_take_any_engine() {
    let domain = tiling(1, [1.0, 3.0], OSK_BOUNDARY_WALL, true);
    let expected = domain.within(1e-6).solve(0.3).load();
    for (engine, route) in ENGINES.into_iter().flat_map(|engine| ROUTES.map(|route| (engine, route))) {
        let solution = domain.using(engine, 1e-4).solve_by(0.3, route);
        assert_eq!(solution.method(), [engine, route]);
        close(solution.load(), expected, 1e-3);
    }
    let alone = Domain::wall([5.5, 4.5]);
    assert_eq!(
        domain.using(OSK_ENGINE_PAIR, 1e-4).mobility(0.3),
        alone.beads(&domain.positions(), 0.3, 0.0).mobility(0.3)
    );
}
