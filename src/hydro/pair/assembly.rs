//! Fills dense blocks of the mobility, pair by pair.

use super::lattice::Lattice;
use super::{Cache, Demand, Isolated, IsolatedPlan, Layers, Precision, polar};
use crate::hydro::window::Window;
use crate::hydro::{Cost, Scene};
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, ZERO, dense, memory, parallel};
use crate::{C64, Result};
use faer::{Mat, MatMut};
use std::sync::Arc;

/// Beads of one layer that one work item takes.
pub(super) const BATCH: usize = 32;

/// Whether the periodic images of the beads act on them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Images {
    Counted,
    Ignored,
}

/// The plan for the mobility within each of some groups of beads.
pub struct AssemblyPlan {
    /// The box, if its images count.
    period: Option<[f64; 2]>,
    /// For the pairs that need a Hankel integral. In a box, the lattice may leave them none.
    isolated: IsolatedPlan,
    /// Besides the memory of the matrices.
    pub cost: Cost,
}

impl AssemblyPlan {
    /// For Gaussian beads at the scene's positions.
    pub fn new<'a>(
        scene: &Scene,
        accuracy: f64,
        images: Images,
        groups: impl Iterator<Item = &'a [usize]>,
    ) -> Self {
        let layers = Arc::new(Layers::new(scene, Precision::for_mobility(scene, accuracy)));
        let (mut pairs, mut range) = (0.0, 0.0f64);
        for beads in groups {
            let from_first =
                |&bead: &usize| polar(scene.separation(scene.positions[bead], scene.positions[beads[0]])).0;
            pairs += 0.5 * (beads.len() * (beads.len() + 1)) as f64;
            range = range.max(2.0 * beads.iter().map(from_first).fold(0.0, f64::max));
        }
        let period = scene.period.filter(|_| images == Images::Counted);
        let taken = period.and_then(|period| layers.precision.box_window(period));
        let demand = match (period, taken) {
            (None, _) => Demand { pairs, range, taken },
            (_, Some(window)) => Demand { pairs, range: range.min(window.range), taken },
            _ => Demand { pairs: 0.0, range: 0.0, taken },
        };
        let isolated = IsolatedPlan::new(layers.clone(), demand);
        let filling = match period {
            None => Cost { time: 150.0 * pairs, bytes: 0.0 },
            Some(period) => {
                let modes = Lattice::size(period, &layers.precision);
                layers.averaging_cost(modes, 1.0, pairs)
                    + Cost { time: (300.0 + 8.0 * modes) * pairs, bytes: 0.0 }
            }
        };
        Self { period, cost: isolated.cost + filling, isolated }
    }
}

/// An [`AssemblyPlan`] that has been set up.
pub struct Assembler<'a> {
    scene: &'a Scene,
    isolated: Isolated,
    lattice: Option<Lattice>,
    range: f64,
    time: f64,
}

/// The distance within which a pair needs its Hankel integral. A box with no window leaves all to its lattice.
pub(super) fn hankel_range(taken: Option<Window>, period: Option<[f64; 2]>) -> f64 {
    taken.map_or(if period.is_some() { 0.0 } else { f64::INFINITY }, |taken| taken.range)
}

/// The places in `beads` of those off the wall, by layer.
pub(super) fn by_layer(scene: &Scene, layers: &Layers, beads: &[usize]) -> Vec<usize> {
    let mut order: Vec<usize> = (0..beads.len()).filter(|&i| !scene.on_wall(beads[i])).collect();
    order.sort_by_key(|&i| layers.of[beads[i]]);
    order
}

impl<'a> Assembler<'a> {
    pub fn new(scene: &'a Scene, plan: &AssemblyPlan, threads: usize, report: Report<'_>) -> Result<Self> {
        Ok(Self {
            scene,
            lattice: plan.period.map(|period| Lattice::new(period, &plan.isolated.layers)),
            isolated: Isolated::new(&plan.isolated, threads, report)?,
            range: hankel_range(plan.isolated.demand.taken, plan.period),
            time: plan.cost.time,
        })
    }

    /// The mobility among `beads`, which must be one of the plan's groups.
    pub fn matrix(&self, beads: &[usize], threads: usize, report: Report<'_>) -> Result<Mat<C64>> {
        let mut matrix = memory::zero_matrix(3 * beads.len(), 3 * beads.len())?;
        let layers = &self.isolated.hankel.layers;
        let order = by_layer(self.scene, layers, beads);
        let mut strips: Vec<_> =
            dense::strips(matrix.as_mut(), 3).into_iter().map(|(_, strip)| Some(strip)).collect();
        let (mut batches, mut done) = (Vec::new(), 0);
        for batch in order
            .chunk_by(|&a, &b| layers.of[beads[a]] == layers.of[beads[b]])
            .flat_map(|layer| layer.chunks(BATCH))
        {
            done += batch.len();
            batches.push((done, batch.iter().filter_map(|&i| strips[i].take()).collect::<Vec<_>>()));
        }
        let columns =
            |done: usize, total: usize| report(3 * beads.len() * done / total.max(1), 3 * beads.len());
        // The longest first, so that no thread is left waiting.
        parallel::watched(
            parallel::worthwhile(threads, self.time),
            batches.iter_mut().rev(),
            &columns,
            |(end, strips)| {
                vectorised(
                    #[inline(always)]
                    || self.fill(beads, &order[..*end], strips),
                );
                Ok(())
            },
        )?;
        mirror(&mut matrix, &order);
        Ok(matrix)
    }

    /// Fills the columns of the last few of `order`, in the rows of themselves and those before.
    #[inline(always)]
    fn fill(&self, beads: &[usize], order: &[usize], strips: &mut [MatMut<'_, C64>]) {
        let (scene, layers, first) = (self.scene, &self.isolated.hankel.layers, order.len() - strips.len());
        let source_layer = layers.of[beads[order[first]]];
        let (mut rank, mut cache) = (0, Cache::default());
        for targets in order.chunk_by(|&a, &b| layers.of[beads[a]] == layers.of[beads[b]]) {
            let green = match &self.lattice {
                Some(lattice) => lattice.spectrum.between(layers, layers.of[beads[targets[0]]], source_layer),
                None => Vec::new(),
            };
            for &target in targets {
                for column in rank.max(first)..order.len() {
                    let source = beads[order[column]];
                    let r = scene.separation(scene.positions[beads[target]], scene.positions[source]);
                    let ((distance, n), mut block) = (polar(r), [[ZERO; 3]; 3]);
                    if let Some(lattice) = &self.lattice {
                        block = lattice.sum(&green, r);
                    }
                    if distance < self.range {
                        self.isolated
                            .between(beads[target], source, distance, &mut cache)
                            .add_to(&mut block, n);
                    }
                    for a in 0..3 {
                        for b in 0..3 {
                            strips[column - first][(3 * target + a, b)] = block[a][b] * scene.mobility;
                        }
                    }
                }
                rank += 1;
            }
        }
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
