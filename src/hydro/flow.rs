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
    let mut samples = memory::filled(points.len(), [ZERO; 4])?;
    if let Some(beads) = scene.beads_alone() {
        let planner = engine.planner().ok_or_else(|| Error::Unsupported("no engine was chosen".into()))?;
        planner.supports(&beads)?;
        let parts = planner.plan_flow(&beads, accuracy)?;
        let bytes: f64 = parts.iter().map(|part| part.bytes(&beads, threads)).sum();
        memory::claim("sampling the flow", bytes + FLOW_POINT_BYTES * points.len() as f64, memory_limit)?;

        let points: Vec<Vec3> = points.iter().map(|&point| beads.reduced(point)).collect();
        // The engines leave out the viscosity and the unit of length. A pressure is a force over an area.
        let units = [beads.mobility, beads.mobility, beads.mobility, beads.length.powi(-2).into()];
        for part in parts {
            let shares = part.sample(&beads, &forces[..beads.bead_rows()], &points, threads)?;
            for (sample, share) in samples.iter_mut().zip(shares) {
                (0..units.len()).for_each(|c| sample[c] += share[c] * units[c]);
            }
        }
    }
    if let Some(set) = &scene.particles {
        let flow = BallFlow::new(&set.balls, &scene.layout, forces, scene.ball_mobility(set));
        flow.add_to(&mut samples, points, accuracy, threads, memory_limit)?;
    }
    Ok(samples)
}
