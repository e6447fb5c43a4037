//! Velocity and pressure at points, bead by bead.

use super::assembly::{by_layer, hankel_range};
use super::green::Spectrum;
use super::hankel::Hankel;
use super::lattice::Lattice;
use super::{Layers, Polar, Precision, polar};
use crate::hydro::Scene;
use crate::hydro::constants::costs;
use crate::hydro::contract::{Sample, Sampler};
use crate::hydro::window::Window;
use crate::model::Tensor;
use crate::numerics::lanes::vectorised;
use crate::numerics::{ZERO, bilinear, parallel};
use crate::{C64, Phasor3, Result, Vec3};

/// The plan for the flow at points.
pub struct PairSampler {
    pub precision: Precision,
    /// The long waves that are left to a grid.
    pub taken: Option<Window>,
}

impl PairSampler {
    /// The box, unless a grid takes the place of its lattice.
    fn lattice_period(&self, scene: &Scene) -> Option<[f64; 2]> {
        scene.period.filter(|_| self.taken.is_none())
    }
}

impl Sampler for PairSampler {
    fn bytes(&self, scene: &Scene, _threads: usize) -> f64 {
        let modes = self.lattice_period(scene).map_or(0.0, |period| Lattice::size(period, &self.precision));
        let nodes = modes + costs::FLOW_HANKEL_NODES * self.precision.log_accuracy;
        nodes * (costs::MOMENT_BYTES * scene.beads() as f64 + costs::LAPLACE_BYTES)
    }

    fn sample(&self, scene: &Scene, forces: &[C64], points: &[Vec3], threads: usize) -> Result<Vec<Sample>> {
        let layers = Layers::new(scene, self.precision);
        let taken = self.taken.or(scene.period.and_then(|period| self.precision.box_window(period)));
        let heights: Vec<f64> = points.iter().map(|point| point[2]).collect();
        let sources = Sources {
            scene,
            forces: forces.as_chunks().0,
            beads: by_layer(scene, &layers, &scene.layout.all()),
            lattice: self.lattice_period(scene).map(|period| Lattice::new(period, &layers)),
            range: hankel_range(taken, scene.period),
            hankel: Hankel::new(layers.into(), taken, &heights),
        };
        // Points of one height share their averages along z.
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&a, &b| heights[a].total_cmp(&heights[b]));
        let levels = order.chunk_by(|&a, &b| heights[a] == heights[b]);
        let batches: Vec<&[usize]> = levels.flat_map(|level| level.chunks(costs::POINTS_PER_ITEM)).collect();
        let sums = parallel::map(threads, batches.len(), |batch| {
            sources.flow_at(&batches[batch].iter().map(|&point| points[point]).collect::<Vec<_>>())
        });
        let mut samples = vec![[ZERO; 4]; points.len()];
        for (&point, sum) in order.iter().zip(sums.into_iter().flatten()) {
            samples[point] = sum;
        }
        Ok(samples)
    }
}

/// The beads' forces, with the rules that sum their flow.
struct Sources<'a> {
    scene: &'a Scene,
    forces: &'a [Phasor3],
    /// Those off the wall, by layer.
    beads: Vec<usize>,
    lattice: Option<Lattice>,
    hankel: Hankel,
    /// The distance within which a bead needs its Hankel integral.
    range: f64,
}

impl Sources<'_> {
    /// The flow at `points` that all have one height.
    fn flow_at(&self, points: &[Vec3]) -> Vec<Sample> {
        let layers = &self.hankel.layers;
        let mut sums = vec![[ZERO; 4]; points.len()];
        for beads in self.beads.chunk_by(|&a, &b| layers.of[a] == layers.of[b]) {
            let average = |spectrum: &Spectrum| spectrum.at_point(layers, points[0][2], layers.of[beads[0]]);
            let modes = self.lattice.as_ref().map(|lattice| (lattice, average(&lattice.spectrum)));
            let mut cache = Vec::new();
            for (&point, sum) in points.iter().zip(&mut sums) {
                for &bead in beads {
                    let r = self.scene.separation(point, self.scene.positions[bead]);
                    let Polar { distance, direction } = polar(r);
                    if modes.is_none() && distance >= self.range {
                        continue;
                    }
                    let mut blocks = [Tensor::default(); 2];
                    vectorised(
                        #[inline(always)]
                        || {
                            if let Some((lattice, [velocity, pressure])) = &modes {
                                blocks = [lattice.sum(velocity, r), lattice.sum(pressure, r)];
                            }
                            if distance < self.range {
                                let radials = self.hankel.sum(distance, &mut cache, average);
                                for (block, radial) in blocks.iter_mut().zip(radials) {
                                    radial.add_to(block, direction);
                                }
                            }
                        },
                    );
                    // The pressure is in the z row of the second block.
                    let [[x, y, z], [_, _, pressure]] = &blocks;
                    for (sum, row) in sum.iter_mut().zip([x, y, z, pressure]) {
                        *sum += bilinear(row, &self.forces[bead]);
                    }
                }
            }
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::*;
    use crate::model::Boundary;

    #[test]
    fn far_from_a_free_bead_the_flow_is_a_stokeslet_s() {
        let scene = scene(Boundary::Open, UNBOUNDED, &[([0.0; 3], 1.0)], 0.01);
        let sampler = PairSampler { precision: Precision::for_flow(&scene, 1e-8), taken: None };
        let force = phasors(3);
        let points = [[9.0, -4.0, 2.0], [0.0, 0.0, -11.0], [30.0, 50.0, 2.0]];
        for (point, sample) in points.iter().zip(sampler.sample(&scene, &force, &points, 1).unwrap()) {
            let velocity = distant_block(scene.alpha, *point, 1.0).map(|row| bilinear(&row, &force));
            assert_all_close(&sample[..3], &velocity, 1e-10);
            let r = point.iter().map(|x| x * x).sum::<f64>().sqrt();
            let pressure = bilinear(&point.map(C64::from), &force) / (4.0 * std::f64::consts::PI * r.powi(3));
            assert_close(sample[3], pressure, 1e-10);
        }
    }
}
