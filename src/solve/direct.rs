//! The mobility route for structures with free beads: one dense LU.
//!
//! A free bead's velocity is eliminated as W₀ + MΛ, which needs no inverse of M, so overlapping and
//! even coincident beads do no harm. The bodies' unknowns follow the induced forces.

use super::coupled::{Factored, State, self_mobility, zeros};
use super::structure::Structure;
use crate::hydro::Scene;
use crate::numerics::dense::{self, PivotedFactors};
use crate::numerics::{ONE, Report, ZERO, memory, parallel};
use crate::{C64, Result};
use faer::Mat;

pub struct DenseSystem<'a> {
    mobility: &'a Mat<C64>,
    self_mobilities: Vec<f64>,
    /// For each unknown of a free bead, its place among the forces. The bodies' come after them.
    free: Vec<usize>,
    entries: Vec<(usize, usize, C64)>,
    /// The bodies' unknowns are solved for in this unit of mobility, which makes them forces too.
    unit: f64,
    row_scales: Vec<f64>,
    factors: PivotedFactors,
    threads: usize,
}

/// Where an unknown's force balance lies among the equations.
fn equation(free: &[usize], forces: usize, unknown: usize) -> usize {
    free.get(unknown).copied().unwrap_or_else(|| forces + unknown - free.len())
}

impl<'a> DenseSystem<'a> {
    pub fn new(
        mobility: &'a Mat<C64>,
        scene: &Scene,
        structure: &Structure,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let forces = mobility.nrows();
        let free: Vec<usize> = (0..forces).filter(|i| !structure.constrained[i / 3]).collect();
        let (entries, size, unit) =
            (structure.entries(), forces + structure.unknowns - free.len(), scene.mobility.norm());
        let place = |unknown: usize| equation(&free, forces, unknown);
        let mut matrix = memory::zero_matrix(size, size)?;
        let threads = parallel::worthwhile(threads, (size as f64).powi(3) / 8.0);
        let through_flow: Vec<_> = entries
            .iter()
            .filter(|entry| entry.1 < free.len())
            .map(|&(i, j, h)| (place(i), free[j], h))
            .collect();
        parallel::for_each(
            threads,
            dense::strips(matrix.as_mut().subcols_mut(0, forces), 16).into_iter(),
            |(first, mut strip)| {
                for offset in 0..strip.ncols() {
                    let flow = mobility.col_as_slice(first + offset);
                    (0..forces)
                        .filter(|i| structure.constrained[i / 3])
                        .for_each(|i| strip[(i, offset)] = -flow[i]);
                    through_flow.iter().for_each(|&(i, j, h)| strip[(i, offset)] -= h * flow[j]);
                }
            },
        );
        entries
            .iter()
            .filter(|entry| entry.1 >= free.len())
            .for_each(|&(i, j, h)| matrix[(place(i), place(j))] -= h * unit);
        for i in 0..forces {
            let port = structure.port(i / 3);
            for (unknown, direction) in port.terms() {
                matrix[(place(unknown), i)] += direction[i % 3];
                if structure.constrained[i / 3] {
                    matrix[(i, place(unknown))] += direction[i % 3] * unit;
                }
            }
            // A bead that sits on the wall and moves with it has no equation and no force.
            if scene.on_wall(i / 3) && port.terms().next().is_none() {
                matrix[(i, i)] = ONE;
            }
        }
        let mut row_scales = vec![0.0; size];
        for j in 0..size {
            row_scales
                .iter_mut()
                .zip(matrix.col_as_slice(j))
                .for_each(|(scale, entry)| *scale = entry.l1_norm().max(*scale));
        }
        row_scales.iter_mut().for_each(|scale| *scale = scale.recip());
        for j in 0..size {
            matrix.col_as_slice_mut(j).iter_mut().zip(&row_scales).for_each(|(entry, scale)| *entry *= scale);
        }
        let self_mobilities = (0..structure.beads()).map(|bead| self_mobility(mobility, bead)).collect();
        Ok(Self {
            mobility,
            self_mobilities,
            free,
            entries,
            unit,
            row_scales,
            factors: PivotedFactors::new(matrix, threads, report)?,
            threads,
        })
    }
}

impl Factored for DenseSystem<'_> {
    fn solve(&self, structure: &Structure, ambient: &[C64], drive: &[C64]) -> State {
        let (free, count) = (&self.free, ambient.len());
        let mut right = zeros(self.row_scales.len());
        (0..count).for_each(|i| right[i] = if structure.constrained[i / 3] { ambient[i] } else { ZERO });
        drive.iter().enumerate().for_each(|(unknown, force)| right[equation(free, count, unknown)] += force);
        for &(i, j, h) in self.entries.iter().filter(|entry| entry.1 < free.len()) {
            right[equation(free, count, i)] += h * ambient[free[j]];
        }
        right.iter_mut().zip(&self.row_scales).for_each(|(value, scale)| *value *= scale);
        let mut forces = self.factors.solve(&right);
        let bodies = forces.split_off(count);
        let flow = self.mobility(&forces);
        let unknowns =
            free.iter().map(|&i| ambient[i] + flow[i]).chain(bodies.iter().map(|y| y * self.unit)).collect();
        State { forces, unknowns }
    }

    fn mobility(&self, forces: &[C64]) -> Vec<C64> {
        dense::symmetric_product(self.mobility, forces, self.threads)
    }

    fn self_mobilities(&self) -> &[f64] {
        &self.self_mobilities
    }
}
