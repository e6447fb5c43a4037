//! Every registered engine keeps the contract.

use super::*;
use crate::hydro::registry::ENGINES;
use crate::hydro::testing::*;
use crate::hydro::{Hydrodynamics, Quote, sample};
use crate::model::{Boundary, Kernel};
use crate::numerics::{UNWATCHED, dense};

const ACCURACY: f64 = 1e-5;
/// A bead of every crowd here that sits on the wall, if there is one.
const SEATED: usize = 2;

/// Each engine that supports the scene, ready for use.
fn engines(scene: &Scene) -> Vec<Hydrodynamics> {
    let elements = scene.layout.all();
    let request = Request {
        scene,
        accuracy: ACCURACY,
        elements: &elements,
        usage: Usage::SOLVE,
        device: None,
        cores: 2,
        memory_limit: f64::INFINITY,
    };
    let able = ENGINES.iter().filter(|planner| planner.supports(scene).is_ok());
    let engines: Vec<_> = able
        .map(|&planner| Hydrodynamics::new(Quote::new(planner, &request).unwrap(), Default::default()))
        .collect();
    assert!(!engines.is_empty());
    engines
}

/// Scenes with and without a wall and a box, and with each kernel. The boxes are wide enough to be split.
fn scenes() -> Vec<Scene> {
    let mut beads = scattered(5, [0.0; 3], [30.0, 25.0, 5.0]);
    beads[SEATED].0[2] = 0.0;
    let mut peskin = model(Boundary::Wall, [14.0, 11.0], &beads);
    peskin.set_kernel(Kernel::Peskin3).unwrap();
    beads[1].1 = 1.4;
    vec![
        scene(Boundary::Wall, [48.0, 44.0], &beads, 0.05),
        scene(Boundary::Open, [44.0, 48.0], &beads, 0.3),
        scene(Boundary::Wall, UNBOUNDED, &beads, 0.0),
        Scene::new(&peskin, 0.1).unwrap(),
    ]
}

#[test]
fn each_engine_is_listed_once_and_supports_some_scene() {
    for (index, planner) in ENGINES.iter().enumerate() {
        assert!(ENGINES[..index].iter().all(|other| other.engine() != planner.engine()));
        assert!(scenes().iter().any(|scene| planner.supports(scene).is_ok()));
        for refusal in scenes().iter().filter_map(|scene| planner.supports(scene).err()) {
            assert!(matches!(refusal, crate::Error::Unsupported(_)));
        }
    }
}

#[test]
fn many_vectors_and_more_threads_give_the_same_bits() {
    for scene in scenes() {
        let size = scene.layout.size();
        let forces: Vec<Vec<C64>> = phasors(3 * size).chunks(size).map(<[C64]>::to_vec).collect();
        for (mut together, mut apart) in engines(&scene).into_iter().zip(engines(&scene)) {
            let velocities = together.apply_many(&forces, 2, UNWATCHED).unwrap();
            assert_eq!(velocities.len(), forces.len());
            for (forces, expected) in forces.iter().zip(&velocities).rev() {
                assert_eq!(&apart.apply(forces, 1, UNWATCHED).unwrap(), expected, "{:?}", apart.engine);
            }
            assert_eq!(together.products, apart.products);
        }
    }
}

#[test]
fn products_are_symmetric_and_dissipative_and_match_the_blocks() {
    for scene in scenes() {
        for mut hydro in engines(&scene) {
            let elements = [4, SEATED, 1];
            let block = hydro.block(&elements, 1, UNWATCHED).unwrap();
            // The matrix is one triangle and its mirror image, so a product matches it only if M is
            // symmetric.
            let matrix = hydro.matrix(1, UNWATCHED).unwrap().clone();
            let scale = largest(&entries(&matrix));
            assert_all_close(&entries(&matrix), &entries(&matrix.transpose().to_owned()), 1e-14 * scale);
            let forces = phasors(scene.layout.size());
            let velocities = hydro.apply(&forces, 1, UNWATCHED).unwrap();
            assert_all_close(&velocities, &dense::symmetric_product(&matrix, &forces, 1), 1e-12 * scale);
            assert!(crate::numerics::inner(&forces, &velocities).re > 0.0);
            assert_eq!(scene.wall, largest(&velocities[scene.layout.range(SEATED)]) == 0.0);

            let cut = hydro.submatrix(&elements, 1, UNWATCHED).unwrap();
            assert_all_close(&entries(&block), &entries(&cut), ACCURACY * scale);
            assert_eq!(
                hydro.block(&elements, 2, UNWATCHED).unwrap(),
                block,
                "an earlier call changed a block"
            );
        }
    }
}

#[test]
fn blocks_match_the_plain_sum_over_modes() {
    let beads = [([0.5, 1.0, 0.8], 1.0), ([3.0, 4.5, 2.5], 1.3)];
    for boundary in [Boundary::Wall, Boundary::Open] {
        let scene = scene(boundary, [6.0, 5.0], &beads, 0.2);
        let expected = periodic_block(&scene, 0, 1);
        for mut hydro in engines(&scene) {
            let matrix = hydro.matrix(1, UNWATCHED).unwrap();
            let found: Vec<C64> = (0..9).map(|entry| matrix[(entry / 3, 3 + entry % 3)]).collect();
            assert_all_close(&found, expected.as_flattened(), ACCURACY * largest(&entries(matrix)));
        }
    }
}

#[test]
fn local_blocks_are_near_the_true_ones_in_a_wide_box() {
    let scene = &scenes()[0];
    let groups = Groups::new(scene, vec![vec![3, 0], vec![1]]);
    for mut hydro in engines(scene) {
        let blocks = hydro.local_blocks(&groups, 2, UNWATCHED).unwrap();
        assert_eq!(blocks.len(), 2);
        for (block, members) in blocks.iter().zip(groups.members()) {
            let exact = entries(&hydro.block(members, 1, UNWATCHED).unwrap());
            // They may leave out the periodic images, which the wall screens.
            assert_all_close(&entries(&block.parts[0].matrix), &exact, 1e-2 * largest(&exact));
        }
    }
}

#[test]
fn the_flow_does_not_slip_on_the_wall_and_has_no_divergence() {
    let scene = &scenes()[0];
    let step = 1e-2;
    let centre = [0, 1, 2].map(|axis| scene.positions[0][axis] + 0.7);
    let mut points = vec![[centre[0], centre[1], 0.0]];
    for (axis, sign) in (0..3).flat_map(|axis| [(axis, 1.0), (axis, -1.0)]) {
        points.push(std::array::from_fn(|c| centre[c] + if c == axis { sign * step } else { 0.0 }));
    }
    let forces = phasors(scene.layout.size());
    for engine in engines(scene).iter().map(|hydro| hydro.engine) {
        let flow = sample(scene, engine, &forces, &points, ACCURACY, 1, f64::INFINITY).unwrap();
        let speed = largest(&flow[1][..3]);
        assert_all_close(&flow[0][..3], &[ZERO; 3], ACCURACY * speed);
        let slopes =
            [0, 1, 2].map(|axis| (flow[1 + 2 * axis][axis] - flow[2 + 2 * axis][axis]) / (2.0 * step));
        assert_close(slopes.iter().sum::<C64>(), 0.0, 1e-3 * largest(&slopes));
    }
}
