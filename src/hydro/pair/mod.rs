//! The pair engine: each 3 x 3 block of the mobility directly, with no grid.

mod bessel;
mod correlation;
mod green;
mod laplace;
mod sums;

use super::profile::Profile;
use super::{Sample, Scene};
use crate::model::Tensor;
use crate::numerics::lanes::vectorised;
use crate::numerics::{ZERO, dense, memory, parallel};
use crate::{C64, Phasor3, Result, Vec3};
use bessel::Bessel;
use faer::{Mat, MatMut};
use green::{Green, Spectrum};
use std::sync::OnceLock;
use sums::{Lattice, Window};

/// Beads of one layer that one work item takes.
const BATCH: usize = 32;
/// Hankel rules, enough for the widest scene.
const LEVELS: usize = 64;

/// The numerical parameters that follow from the accuracy.
#[derive(Clone, Copy, Debug)]
pub struct Precision {
    /// -ln of the error allowed to each approximation.
    digits: f64,
    /// Gaussians are cut at this many standard deviations.
    reach: f64,
    /// The highest wave number.
    bandwidth: f64,
    /// The p of the windows.
    sharpness: f64,
    hankel_order: usize,
    panel_order: usize,
    /// α in a viscoelastic liquid, whose shear waves outlast a wavelength; otherwise zero.
    wave: C64,
}

impl Precision {
    pub fn for_mobility(scene: &Scene, accuracy: f64) -> Self {
        let digits = 2.0 - accuracy.ln();
        Self {
            digits,
            wave: if scene.mobility.im == 0.0 { ZERO } else { scene.alpha },
            reach: (2.0 * (digits + 2.5)).sqrt(),
            bandwidth: (digits + 2.5).sqrt(),
            sharpness: digits.sqrt(),
            hankel_order: (3.5 + 0.4 * digits) as usize,
            panel_order: (6.0 + 0.7 * digits) as usize,
        }
    }

    /// At a point one kernel damps the short waves, not two.
    pub fn for_flow(scene: &Scene, accuracy: f64) -> Self {
        let precision = Self::for_mobility(scene, 0.1 * accuracy);
        Self { bandwidth: precision.reach, ..precision }
    }

    /// About how many wave numbers one pair sums over.
    fn nodes(&self, period: Option<[f64; 2]>) -> f64 {
        14.0 * self.digits + period.map_or(0.0, |period| Lattice::size(period, self))
    }

    /// About how long `pairs` pairs take, in nanoseconds.
    pub fn time(&self, period: Option<[f64; 2]>, pairs: f64) -> f64 {
        self.nodes(period) * (30.0 * pairs + 2e4)
    }

    /// An upper estimate of the memory of the tables.
    pub fn bytes(&self, scene: &Scene) -> f64 {
        (self.nodes(scene.period) + 100.0 * self.digits) * (32.0 * scene.beads() as f64 + 4e3)
    }
}

/// The distinct kernels along z. Beads of one height and radius share all work but the last sum.
struct Layers {
    wall: bool,
    alpha: C64,
    precision: Precision,
    profiles: Vec<Profile>,
}

pub struct PairEngine<'a> {
    scene: &'a Scene,
    layers: Layers,
    /// Each bead's layer.
    layer: Vec<usize>,
    lattice: Option<Lattice>,
    /// In a box, the waves that the lattice takes from the Hankel integral; none if it takes all.
    window: Option<Window>,
    hankel: Vec<OnceLock<Spectrum>>,
    bessel: OnceLock<Bessel>,
    depth: f64,
}

/// The Green's functions of one pair of layers, each formed when first needed.
struct Averages<T> {
    lattice: Option<T>,
    hankel: Vec<(usize, T)>,
}

impl<'a> PairEngine<'a> {
    /// Gaussian beads with the scene's positions, and its periodic images if `periodic`. `heights`
    /// are those of any points to sample.
    pub fn new(scene: &'a Scene, precision: Precision, periodic: bool, heights: &[f64]) -> Self {
        let profile =
            |bead: usize| Profile::gaussian(scene.positions[bead][2], scene.sigmas[bead], scene.wall);
        let mut order: Vec<usize> = (0..scene.beads()).collect();
        order.sort_by(|&a, &b| {
            profile(a)
                .height
                .total_cmp(&profile(b).height)
                .then(profile(a).width.total_cmp(&profile(b).width))
        });
        let (mut profiles, mut layer) = (Vec::new(), vec![0; scene.beads()]);
        for same in order.chunk_by(|&a, &b| profile(a) == profile(b)) {
            same.iter().for_each(|&bead| layer[bead] = profiles.len());
            profiles.push(profile(same[0]));
        }
        let ends = profiles.iter().flat_map(|profile| profile.support(3.0)).chain(heights.iter().copied());
        let [low, high] =
            [ends.clone().fold(f64::INFINITY, f64::min), ends.fold(f64::NEG_INFINITY, f64::max)];
        let layers = Layers { wall: scene.wall, alpha: scene.alpha, precision, profiles };
        let period = scene.period.filter(|_| periodic);
        Self {
            scene,
            layer,
            lattice: period.map(|period| Lattice::new(period, &layers)),
            window: period.and_then(|period| Window::of_box(period, &precision)),
            hankel: (0..LEVELS).map(|_| OnceLock::new()).collect(),
            bessel: OnceLock::new(),
            depth: if scene.wall { 2.0 * high } else { high - low },
            layers,
        }
    }

    /// The `N` tensors that `average` yields, summed over wave vectors for a target at `target`.
    #[inline(always)]
    fn sum<const N: usize>(
        &self,
        target: Vec3,
        source: usize,
        cache: &mut Averages<[Vec<Green>; N]>,
        average: impl Fn(&Spectrum) -> [Vec<Green>; N],
    ) -> [Tensor; N] {
        let mut r = [0, 1].map(|axis| target[axis] - self.scene.positions[source][axis]);
        for (x, side) in r.iter_mut().zip(self.scene.period.into_iter().flatten()) {
            *x -= side * (*x / side).round();
        }
        let distance = (r[0] * r[0] + r[1] * r[1]).sqrt();
        let mut blocks = [[[ZERO; 3]; 3]; N];
        if let Some(lattice) = &self.lattice {
            let green = cache.lattice.get_or_insert_with(|| average(&lattice.spectrum));
            for n in 0..N {
                blocks[n] = lattice.sum(&green[n], r);
            }
            if self.window.is_none_or(|window| distance >= window.range) {
                return blocks;
            }
        }
        let level = sums::level_of(distance);
        let spectrum = self.hankel[level]
            .get_or_init(|| sums::hankel_rule(level, self.window, self.depth, &self.layers));
        let known = cache.hankel.iter().position(|entry| entry.0 == level).unwrap_or_else(|| {
            cache.hankel.push((level, average(spectrum)));
            cache.hankel.len() - 1
        });
        let table = || Bessel::up_to(sums::largest_phase(&self.layers.precision));
        let bessel = (distance > 0.0).then(|| self.bessel.get_or_init(table));
        for n in 0..N {
            sums::add_hankel(&mut blocks[n], spectrum, &cache.hankel[known].1[n], bessel, r);
        }
        blocks
    }

    /// The places in `beads` of those off the wall, by layer.
    fn by_layer(&self, beads: &[usize]) -> Vec<usize> {
        let mut order: Vec<usize> = (0..beads.len()).filter(|&i| !self.scene.on_wall(beads[i])).collect();
        order.sort_by_key(|&i| self.layer[beads[i]]);
        order
    }

    /// The mobility among `beads`. `progress` gets the columns done and may stop the work.
    pub fn matrix(
        &self,
        beads: &[usize],
        threads: usize,
        progress: &dyn Fn(usize, usize) -> Result<()>,
    ) -> Result<Mat<C64>> {
        let mut matrix = memory::zero_matrix(3 * beads.len(), 3 * beads.len())?;
        let order = self.by_layer(beads);
        let mut strips: Vec<_> =
            dense::strips(matrix.as_mut(), 3).into_iter().map(|(_, strip)| Some(strip)).collect();
        let (mut batches, mut done) = (Vec::new(), 0);
        for batch in order
            .chunk_by(|&a, &b| self.layer[beads[a]] == self.layer[beads[b]])
            .flat_map(|layer| layer.chunks(BATCH))
        {
            done += batch.len();
            batches.push((done, batch.iter().filter_map(|&i| strips[i].take()).collect::<Vec<_>>()));
        }
        let time = self.layers.precision.time(self.scene.period, 0.5 * (beads.len() as f64).powi(2));
        let round = ((batches.len() as f64 * 5e8 / time) as usize).max(4) * threads;
        for batches in batches.chunks_mut(round) {
            progress(3 * (batches[0].0 - batches[0].1.len()), 3 * beads.len())?;
            // The longest first, so that no thread is left waiting.
            parallel::for_each(
                parallel::worthwhile(threads, time),
                batches.iter_mut().rev(),
                |(end, strips)| {
                    vectorised(
                        #[inline(always)]
                        || self.fill(beads, &order[..*end], strips),
                    );
                },
            );
        }
        mirror(&mut matrix, &order);
        Ok(matrix)
    }

    /// Fills the columns of the last few of `order`, in the rows of themselves and those before.
    #[inline(always)]
    fn fill(&self, beads: &[usize], order: &[usize], strips: &mut [MatMut<'_, C64>]) {
        let first = order.len() - strips.len();
        let source_layer = self.layer[beads[order[first]]];
        let mut rank = 0;
        for targets in order.chunk_by(|&a, &b| self.layer[beads[a]] == self.layer[beads[b]]) {
            let target_layer = self.layer[beads[targets[0]]];
            let average = |spectrum: &Spectrum| {
                vectorised(
                    #[inline(always)]
                    || [spectrum.between(&self.layers, target_layer, source_layer)],
                )
            };
            let mut cache = Averages { lattice: None, hankel: Vec::new() };
            for &target in targets {
                for column in rank.max(first)..order.len() {
                    let [block] = self.sum(
                        self.scene.positions[beads[target]],
                        beads[order[column]],
                        &mut cache,
                        average,
                    );
                    for a in 0..3 {
                        for b in 0..3 {
                            strips[column - first][(3 * target + a, b)] = block[a][b] * self.scene.mobility;
                        }
                    }
                }
                rank += 1;
            }
        }
    }

    /// The flow that `forces` make at `points`, all in the scene's units.
    pub fn sample(&self, forces: &[Phasor3], points: &[Vec3], threads: usize) -> Vec<Sample> {
        let sources = self.by_layer(&(0..forces.len()).collect::<Vec<_>>());
        let mut order: Vec<usize> = (0..points.len()).collect();
        order.sort_by(|&a, &b| points[a][2].total_cmp(&points[b][2]));
        let batches: Vec<&[usize]> = order
            .chunk_by(|&a, &b| points[a][2] == points[b][2])
            .flat_map(|level| level.chunks(8 * BATCH))
            .collect();
        let sums = parallel::map(threads, batches.len(), |batch| {
            let (batch, mut sums) = (batches[batch], vec![[ZERO; 4]; batches[batch].len()]);
            for sources in sources.chunk_by(|&a, &b| self.layer[a] == self.layer[b]) {
                let average = |spectrum: &Spectrum| {
                    spectrum.at_point(&self.layers, points[batch[0]][2], self.layer[sources[0]])
                };
                let mut cache = Averages { lattice: None, hankel: Vec::new() };
                for (&point, sum) in batch.iter().zip(&mut sums) {
                    for &source in sources {
                        let [velocity, pressure] = vectorised(
                            #[inline(always)]
                            || self.sum(points[point], source, &mut cache, average),
                        );
                        for (sum, row) in sum.iter_mut().zip(velocity.iter().chain(&pressure[2..])) {
                            *sum += crate::numerics::bilinear(row, &forces[source]);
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
}

/// Completes a symmetric matrix whose blocks are known where the row comes no later in `order`.
fn mirror(matrix: &mut Mat<C64>, order: &[usize]) {
    for (rank, &source) in order.iter().enumerate() {
        for &target in &order[..rank] {
            for (a, b) in (0..9).map(|entry| (3 * target + entry / 3, 3 * source + entry % 3)) {
                matrix[(b, a)] = matrix[(a, b)];
            }
        }
    }
}
