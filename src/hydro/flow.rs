//! The flow at points, by any engine.

use super::balls::BallFlow;
use super::constants::costs::FLOW_POINT_BYTES;
use super::contract::Sample;
use super::{Engine, Scene};
use crate::numerics::{ZERO, memory};
use crate::{C64, Error, Result, Vec3};

/// The flow that `forces` make at `points`, in the caller's units. `engine` is the one that found the forces.
pub fn sample(
    scene: &Scene,
    engine: Engine,
    forces: &[C64],
    points: &[Vec3],
    accuracy: f64,
    threads: usize,
    memory_limit: f64,
) -> Result<Vec<Sample>> {
    let Some(set) = &scene.particles else {
        return of_beads(scene, engine, forces, points, accuracy, threads, memory_limit);
    };
    let beads = scene.beads_alone();
    let of_its_beads = &forces[..scene.bead_rows()];
    let mut samples = of_beads(
        beads.as_ref().unwrap_or(scene),
        engine,
        of_its_beads,
        points,
        accuracy,
        threads,
        memory_limit,
    )?;
    let flow = BallFlow::new(&set.balls, &scene.layout, forces, scene.ball_mobility(set));
    flow.add_to(&mut samples, points, accuracy, threads, memory_limit)?;
    Ok(samples)
}

fn of_beads(
    scene: &Scene,
    engine: Engine,
    forces: &[C64],
    points: &[Vec3],
    accuracy: f64,
    threads: usize,
    memory_limit: f64,
) -> Result<Vec<Sample>> {
    let mut samples = memory::filled(points.len(), [ZERO; 4])?;
    if forces.is_empty() {
        return Ok(samples);
    }
    let planner = engine.planner().ok_or_else(|| Error::Unsupported("no engine was chosen".into()))?;
    planner.supports(scene)?;
    let parts = planner.plan_flow(scene, accuracy)?;
    let bytes: f64 = parts.iter().map(|part| part.bytes(scene, threads)).sum();
    memory::claim("sampling the flow", bytes + FLOW_POINT_BYTES * points.len() as f64, memory_limit)?;

    let points: Vec<Vec3> = points.iter().map(|&point| scene.reduced(point)).collect();
    // The engines leave out the viscosity and the unit of length. A pressure is a force over an area.
    let units = [scene.mobility, scene.mobility, scene.mobility, scene.length.powi(-2).into()];
    for part in parts {
        for (sample, share) in samples.iter_mut().zip(part.sample(scene, forces, &points, threads)?) {
            (0..4).for_each(|c| sample[c] += share[c] * units[c]);
        }
    }
    Ok(samples)
}
