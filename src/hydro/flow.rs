//! The flow at points, by any engine.

use super::grid::{GridEngine, Plan};
use super::pair::{self, Precision};
use super::split::Split;
use super::{Engine, Sample, Scene};
use crate::numerics::{ZERO, memory};
use crate::{Phasor3, Result, Vec3};

/// The flow that `forces` make at `points`, in the caller's units.
pub fn sample(
    scene: &Scene,
    engine: Engine,
    forces: &[Phasor3],
    points: &[Vec3],
    accuracy: f64,
    threads: usize,
    memory_limit: f64,
) -> Result<Vec<Sample>> {
    let mut samples = memory::filled(points.len(), [ZERO; 4])?;
    if forces.is_empty() {
        return Ok(samples);
    }
    let precision = Precision::for_flow(scene, accuracy);
    let demand = if engine == Engine::Split { Split::new(scene, accuracy, threads)?.demand } else { None };
    let window = demand.and_then(|demand| precision.window(demand.range));
    let whole = (engine != Engine::Pair).then(|| Plan::for_flow(scene, accuracy)).transpose()?;
    let plan = whole
        .map(|whole| window.map_or(whole.clone(), |window| whole.smoothed(window, 0.01 * accuracy, false)));
    let by_pairs = plan.is_none() || window.is_some();
    let bytes = plan.as_ref().map_or(0.0, |plan| plan.bytes(scene, threads))
        + if by_pairs { pair::flow::bytes(scene, &precision, window) } else { 0.0 }
        + 2e3 * points.len() as f64;
    memory::claim("sampling the flow", bytes, memory_limit)?;

    let points: Vec<Vec3> = points.iter().map(|&point| scene.reduced(point)).collect();
    let far = plan
        .map(|plan| GridEngine::new(scene, plan, threads)?.sample(scene, forces, &points, threads))
        .transpose()?;
    let near = by_pairs.then(|| pair::flow::sample(scene, precision, window, forces, &points, threads));
    let units = [scene.mobility, scene.mobility, scene.mobility, scene.length.powi(-2).into()];
    for part in far.iter().chain(&near) {
        for (sample, share) in samples.iter_mut().zip(part) {
            (0..4).for_each(|c| sample[c] += share[c] * units[c]);
        }
    }
    Ok(samples)
}
