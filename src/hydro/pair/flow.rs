//! Velocity and pressure at points, bead by bead.

use super::assembly::{BATCH, by_layer, hankel_range};
use super::green::Spectrum;
use super::hankel::Hankel;
use super::lattice::Lattice;
use super::{Layers, Precision, polar};
use crate::hydro::Scene;
use crate::hydro::contract::{Sample, Sampler};
use crate::hydro::window::Window;
use crate::numerics::lanes::vectorised;
use crate::numerics::{ZERO, bilinear, parallel};
use crate::{C64, Phasor3, Result, Vec3};

/// The plan for the flow at points.
pub struct PairSampler {
    pub precision: Precision,
    /// The long waves that are left to a grid.
    pub taken: Option<Window>,
}

impl Sampler for PairSampler {
    fn bytes(&self, scene: &Scene, _threads: usize) -> f64 {
        let period = scene.period.filter(|_| self.taken.is_none());
        let lattice = period.map_or(0.0, |period| Lattice::size(period, &self.precision));
        (lattice + 100.0 * self.precision.digits) * (40.0 * scene.beads() as f64 + 4e3)
    }

    fn sample(&self, scene: &Scene, forces: &[C64], points: &[Vec3], threads: usize) -> Result<Vec<Sample>> {
        Ok(sample(scene, self.precision, self.taken, forces.as_chunks().0, points, threads))
    }
}

/// The flow that `forces` make at `points`, all in the scene's units. With `near`, only the short waves'.
fn sample(
    scene: &Scene,
    precision: Precision,
    near: Option<Window>,
    forces: &[Phasor3],
    points: &[Vec3],
    threads: usize,
) -> Vec<Sample> {
    let layers = Layers::new(scene, precision);
    let lattice = scene.period.filter(|_| near.is_none()).map(|period| Lattice::new(period, &layers));
    let taken = near.or(scene.period.and_then(|period| precision.box_window(period)));
    let range = hankel_range(taken, scene.period);
    let hankel = Hankel::new(layers.into(), taken, &points.iter().map(|point| point[2]).collect::<Vec<_>>());
    let layers = &hankel.layers;
    let sources = by_layer(scene, layers, &(0..forces.len()).collect::<Vec<_>>());
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_by(|&a, &b| points[a][2].total_cmp(&points[b][2]));
    let batches: Vec<&[usize]> = order
        .chunk_by(|&a, &b| points[a][2] == points[b][2])
        .flat_map(|level| level.chunks(8 * BATCH))
        .collect();
    let sums = parallel::map(threads, batches.len(), |batch| {
        let (batch, mut sums) = (batches[batch], vec![[ZERO; 4]; batches[batch].len()]);
        for sources in sources.chunk_by(|&a, &b| layers.of[a] == layers.of[b]) {
            let average =
                |spectrum: &Spectrum| spectrum.at_point(layers, points[batch[0]][2], layers.of[sources[0]]);
            let (modes, mut cache) =
                (lattice.as_ref().map(|lattice| (lattice, average(&lattice.spectrum))), Vec::new());
            for (&point, sum) in batch.iter().zip(&mut sums) {
                for &source in sources {
                    let r = scene.separation(points[point], scene.positions[source]);
                    let ((distance, n), mut blocks) = (polar(r), [[[ZERO; 3]; 3]; 2]);
                    if modes.is_none() && distance >= range {
                        continue;
                    }
                    vectorised(
                        #[inline(always)]
                        || {
                            if let Some((lattice, green)) = &modes {
                                blocks = [lattice.sum(&green[0], r), lattice.sum(&green[1], r)];
                            }
                            if distance < range {
                                for (block, radial) in
                                    blocks.iter_mut().zip(hankel.sum(distance, &mut cache, average))
                                {
                                    radial.add_to(block, n);
                                }
                            }
                        },
                    );
                    let [velocity, pressure] = blocks;
                    for (sum, row) in sum.iter_mut().zip(velocity.iter().chain(&pressure[2..])) {
                        *sum += bilinear(row, &forces[source]);
                    }
                }
            }
        }
        sums
    });
    let mut samples = vec![[ZERO; 4]; points.len()];
    order.iter().zip(sums.into_iter().flatten()).for_each(|(&point, sum)| samples[point] = sum);
    samples
}
