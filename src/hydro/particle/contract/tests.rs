//! Every registered kind keeps the contract.

use super::overhanging::OverhangingKind;
use super::*;
use crate::hydro::particle::Roster;
use crate::hydro::particle::registry::PARTICLE_KINDS;
use crate::hydro::particle::sphere::SphereKind;
use crate::hydro::testing::*;
use crate::hydro::{Engine, Scene, sample};
use crate::model::{Model, ROTATIONS, rigid_velocity};
use crate::numerics::{I, UNWATCHED, ZERO, bilinear, vec3};
use crate::{Bead, Boundary, Cell, Domain, Route};
use faer::Side;
use faer::linalg::solvers::Solve;

/// Adds a particle over this place of the wall, and returns its body. It reaches no further than 1, and its density
/// is 3.
pub type Specimen = fn(&mut Model, [f64; 2]) -> Result<usize>;

const OMEGA: f64 = 0.4;
const TOLERANCE: f64 = 1e-3;
const BOX: [f64; 2] = [9.0, 8.0];

pub fn dense(block: &BlockDiagonal<Mat<C64>>) -> Mat<C64> {
    let mut matrix = Mat::zeros(block.size, block.size);
    block.add_to(matrix.as_mut());
    matrix
}

fn specimens() -> impl Iterator<Item = Specimen> {
    PARTICLE_KINDS.iter().flat_map(|kind| kind.specimens())
}

/// In units where nothing is 1, so that a missing factor shows.
fn domain([lx, ly]: [f64; 2], particles: &[Specimen]) -> Domain {
    let mut domain = Domain::new(Cell::new(Boundary::Wall, lx, ly).unwrap(), Fluid::new(1.3, 2.1).unwrap());
    domain.set_tolerance(TOLERANCE).unwrap();
    for (add, place) in particles.iter().zip([[1.0, 2.0], [4.5, 3.5]]) {
        add(&mut domain, place).unwrap();
    }
    domain
}

fn scene_at(model: &Model, level: usize) -> Scene {
    let roster = Roster::new(model, OMEGA, &Scene::new(model, OMEGA).unwrap()).unwrap().unwrap();
    roster.scene(Resolution { tolerance: TOLERANCE, level }).unwrap()
}

fn lone(add: Specimen, level: usize) -> Arc<dyn Particle> {
    scene_at(&domain(UNBOUNDED, &[add]), level).particle_list()[0].clone()
}

#[track_caller]
fn assert_symmetric_and_dissipative(matrix: &Mat<C64>) {
    assert!((matrix - matrix.transpose()).norm_max() <= 1e-12 * matrix.norm_max());
    // The work of a complex symmetric matrix is that of its real part.
    let real = Mat::from_fn(matrix.nrows(), matrix.ncols(), |i, j| matrix[(i, j)].re);
    assert!(
        real.self_adjoint_eigenvalues(Side::Lower)
            .unwrap()
            .iter()
            .all(|&value| value > -1e-12 * real.norm_max())
    );
}

#[test]
fn each_kind_claims_its_samples_and_holds_their_balls_above_the_wall() {
    for (place, kind) in PARTICLE_KINDS.iter().enumerate() {
        assert!(!kind.specimens().is_empty());
        for add in kind.specimens() {
            let body = domain(UNBOUNDED, &[add]).bodies()[0].clone();
            assert!(PARTICLE_KINDS[..place].iter().all(|earlier| earlier.hub(0, &body).is_none()));
            let hub = kind.hub(0, &body).unwrap();
            assert!(hub.radius <= hub.reach && hub.radius <= hub.centre[2]);
        }
    }
}

#[test]
fn the_own_block_and_the_whole_impedance_are_symmetric_and_dissipative() {
    for particle in specimens().map(|add| lone(add, 0)) {
        let Size { rows, unknowns, .. } = particle.size();
        let own = dense(&particle.own_block(UNWATCHED).unwrap());
        assert!(
            own.nrows() == rows
                && particle.shear_wave().lag.len() == rows
                && particle.degrees().rows() <= rows
        );
        assert_symmetric_and_dissipative(&own);
        if unknowns > 0 {
            let Mechanics { links, impedance, .. } = particle.mechanics();
            assert!(links.is_sorted_by_key(|link| link.row));
            let mut motions = Mat::<C64>::zeros(rows, unknowns);
            links.iter().for_each(|link| motions[(link.row, link.unknown)] = link.weight.into());
            let mut whole = motions.transpose() * own.partial_piv_lu().solve(&motions);
            impedance.iter().for_each(|entry| whole[(entry.row, entry.column)] += entry.value);
            assert_symmetric_and_dissipative(&whole);
        }
    }
}

#[test]
fn particles_of_one_kind_share_a_key_only_if_they_share_their_response() {
    for kind in PARTICLE_KINDS {
        let particles: Vec<_> =
            kind.specimens().into_iter().flat_map(|add| [0, 0, 1].map(|level| lone(add, level))).collect();
        let responses: Vec<_> = particles
            .iter()
            .map(|one| (dense(&one.own_block(UNWATCHED).unwrap()), one.shear_wave().lag))
            .collect();
        for (i, j) in (0..particles.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let is_alike = responses[i].0.shape() == responses[j].0.shape() && responses[i] == responses[j];
            assert_eq!(particles[i].key() == particles[j].key(), is_alike);
        }
    }
}

#[test]
fn grips_follow_every_rigid_motion() {
    let arms = [[0.0; 3], [0.0, 0.0, -1.5], [0.6, -0.2, 0.5]];
    for (kind, add) in
        PARTICLE_KINDS.iter().flat_map(|kind| kind.specimens().into_iter().map(move |add| (kind, add)))
    {
        let model = domain(UNBOUNDED, &[add]);
        let demands = Demands { index: 0, body: &model.bodies()[0], coupled: 2, arms: &arms, mode: None };
        let resolution = Resolution { tolerance: TOLERANCE, level: 0 };
        let conditions = Conditions { fluid: model.fluid(), omega: OMEGA, has_wall: true, resolution };
        let particle = &kind.particles(&[demands], conditions).unwrap()[0];
        assert_eq!(particle.degrees().coupled, demands.coupled);
        // The grip at the centre tells which unknown is which motion.
        let Grip { velocity, rotation } = particle.grip([0.0; 3]);
        let units: Vec<_> =
            velocity.iter().chain(&rotation).filter(|term| term.direction != [0.0; 3]).collect();
        assert_eq!(units.len(), if demands.body.motion() == crate::Motion::Free { RIGID_MOTIONS } else { 0 });
        for (arm, grip) in arms.map(|arm| (arm, particle.grip(arm))) {
            for (motion, unit) in units.iter().enumerate() {
                let amount = unit.direction[motion % 3].recip();
                if particle.size().unknowns == RIGID_MOTIONS {
                    assert_eq!(unit.unknown, motion);
                    assert_close(
                        amount,
                        if ROTATIONS.contains(&motion) { model.pose(0).size } else { 1.0 },
                        1e-14,
                    );
                }
                let moved = |port: &[PortTerm]| {
                    let own = port.iter().filter(|term| term.unknown == unit.unknown);
                    own.map(|term| vec3::scale(term.direction, amount)).fold([0.0; 3], vec3::add)
                };
                let turn = motion.checked_sub(ROTATIONS.start).map_or([0.0; 3], |axis| vec3::AXES[axis]);
                assert!(vec3::distance(moved(&grip.velocity), rigid_velocity(motion, arm)) < 1e-12);
                assert!(vec3::distance(moved(&grip.rotation), turn) < 1e-12);
            }
        }
    }
}

#[test]
fn the_force_on_the_liquid_is_the_work_in_the_walls_own_velocity() {
    for particle in specimens().map(|add| lone(add, 0)) {
        let rows = particle.size().rows;
        let forces = phasors(rows);
        let state = particle.state(&vec![ZERO; rows], &forces, [ZERO; 2]);
        let ShearWave { wave, lag } = particle.shear_wave();
        for axis in 0..2 {
            let uniform: Vec<C64> = wave.iter().zip(&lag).map(|(wave, lag)| wave[axis] - lag[axis]).collect();
            assert_close(state.loads()[axis], bilinear(&uniform, &forces), 1e-12);
        }
    }
}

#[test]
fn each_resolution_is_finer_and_the_load_keeps_the_promise() {
    for add in specimens() {
        assert!((0..4).map(|level| lone(add, level).size().rows).is_sorted_by(|coarse, fine| coarse < fine));
        let mut domain = domain(UNBOUNDED, &[add]);
        let mut load = |tolerance: f64| {
            domain.set_tolerance(tolerance).unwrap();
            domain.solve(OMEGA).unwrap().load().unwrap()
        };
        let finest = load(1e-8);
        for tolerance in [1e-3, 1e-5] {
            assert_close(load(tolerance) / finest, 1.0, 10.0 * tolerance);
        }
    }
}

#[test]
fn adopted_forces_make_the_flow_that_they_made_before() {
    for add in specimens() {
        let domain = domain(UNBOUNDED, &[add, add]);
        let [coarse, fine] = [0, 1].map(|level| scene_at(&domain, level));
        let forces = phasors(coarse.layout.size());
        let flow = |scene: &Scene, forces: &[C64]| {
            assert_eq!(forces.len(), scene.layout.size());
            sample(scene, Engine::Pair, forces, &[[2.0, 4.0, 3.0]], 1e-9, 1, f64::INFINITY).unwrap()[0]
        };
        let before = flow(&coarse, &forces);
        assert_all_close(&flow(&fine, &fine.adopt(&coarse, &forces)), &before, 1e-8 * largest(&before));
    }
}

#[test]
fn a_force_on_a_bead_pulls_the_wall_as_much_as_the_wall_moves_the_bead() {
    for (add, route) in specimens().zip([Route::Mobility, Route::Iterative].into_iter().cycle()) {
        let mut domain = domain(BOX, &[add]);
        domain.add_beads(&[Bead::new([4.0, 3.0, 2.5], 0.3, 0.0)]).unwrap();
        let velocity = domain.solve_by(OMEGA, route).unwrap().velocities()[0][0];
        domain.set_wall_velocity([ZERO; 2]).unwrap();
        domain.set_forces(0, &[[I, ZERO, ZERO]]).unwrap();
        let force = domain.solve_by(OMEGA, route).unwrap().wall_force().unwrap()[0];
        assert_close(force / (I * velocity), 1.0, 10.0 * TOLERANCE);
    }
}

#[test]
fn the_state_gives_the_loads_derivative_and_the_flow_within_its_reach_alone() {
    let step = 1e-4;
    for add in specimens() {
        let mut domain = domain(UNBOUNDED, &[add]);
        let mut solve = |density: f64| {
            domain.set_sphere_density(0, density).unwrap();
            domain.solve(OMEGA).unwrap()
        };
        let slope = (solve(3.0 + step).load().unwrap() - solve(3.0 - step).load().unwrap()) / (2.0 * step);
        assert_close(solve(3.0).gradient().unwrap().spheres[0].density / slope, 1.0, 1e-7);

        let particle = lone(add, 0);
        let at_rest = vec![ZERO; particle.size().rows];
        let state = particle.state(&at_rest, &at_rest, [I, ZERO]);
        assert_all_close(&state.flow_at([0.0; 3]).unwrap().velocity, &[I, ZERO, ZERO], 1e-12);
        assert_all_close(&state.surface_velocity([0.0, 0.6, 0.8]), &[I, ZERO, ZERO], 1e-12);
        assert_eq!(state.flow_at([0.0, 0.0, 1.01]), None);
    }
}

#[test]
fn a_sphere_that_couples_through_a_smaller_ball_has_the_same_load() {
    let [sphere, overhanging] = [SphereKind.specimens()[0], OverhangingKind.specimens()[0]];
    for (sides, route) in [(UNBOUNDED, Route::Mobility), (BOX, Route::Iterative)] {
        let load = |particles: [Specimen; 2]| {
            let mut domain = domain(sides, &particles);
            domain.set_tolerance(1e-5).unwrap();
            domain.solve_by(OMEGA, route).unwrap().load().unwrap()
        };
        for particles in [[overhanging, sphere], [overhanging, overhanging]] {
            assert_close(load(particles) / load([sphere, sphere]), 1.0, 1e-4);
        }
    }
}
