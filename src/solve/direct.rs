//! The mobility route for structures with free elements: one dense LU.
//!
//! A free row's velocity is eliminated as ambient + MΛ, which needs no inverse of M, so overlapping and
//! even coincident beads do no harm. The unknowns are Λ and then the bodies' Y. With f the free rows and c
//! the constrained ones, the equations are
//!
//! ```text
//! (K Y - M Λ)_c = ambient_c              in the constrained rows
//! Kᵀ Λ - H (M Λ)_f - H Y = forcing + H ambient_f      in the free rows, and then in the bodies' rows
//! ```

use super::cost;
use super::coupled::{Factored, State, self_mobilities};
use super::structure::{Entry, Structure};
use crate::hydro::Scene;
use crate::numerics::dense::{self, PivotedFactors};
use crate::numerics::{ONE, Report, ZERO, memory, parallel};
use crate::{C64, Result};
use faer::Mat;

/// Columns of the matrix that a thread fills at a time.
const STRIP: usize = 16;

pub struct DenseFactors {
    self_mobilities: Vec<f64>,
    /// The entries of H that multiply free rows: each with its equation and that row.
    through_flow: Vec<Entry>,
    /// The bodies' unknowns are solved for in this unit of mobility, which makes them forces too.
    unit: f64,
    /// Each equation is divided by its largest entry, so that pivoting compares like with like.
    row_scales: Vec<f64>,
    factors: PivotedFactors,
}

/// Where the force balance of one of the structure's unknowns lies among the equations.
fn equation(structure: &Structure, unknown: usize) -> usize {
    let free_rows = structure.embedding.free_rows();
    free_rows.get(unknown).copied().unwrap_or_else(|| structure.embedding.rows() + unknown - free_rows.len())
}

impl DenseFactors {
    pub fn new(
        mobility: &Mat<C64>,
        scene: &Scene,
        structure: &Structure,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let free_rows = structure.embedding.free_rows();
        let size = mobility.nrows() + structure.unknowns() - free_rows.len();
        let unit = scene.mobility.norm();
        let threads = parallel::worthwhile(threads, cost::factor_time(size));
        let mut matrix = memory::zero_matrix(size, size)?;
        let mut through_flow = Vec::new();
        for Entry { row, column, value } in structure.entries() {
            let row = equation(structure, row);
            match free_rows.get(column) {
                Some(&column) => through_flow.push(Entry { row, column, value }),
                None => matrix[(row, equation(structure, column))] -= value * unit,
            }
        }
        add_flows(&mut matrix, mobility, structure, &through_flow, threads);
        add_embedding(&mut matrix, scene, structure, unit);
        let row_scales = equilibrate(&mut matrix);
        Ok(Self {
            self_mobilities: self_mobilities(|row| mobility[(row, row)], &scene.layout, &scene.layout.all()),
            through_flow,
            unit,
            row_scales,
            factors: PivotedFactors::new(matrix, threads, report)?,
        })
    }

    /// The factors, together with what they were made from.
    pub fn with<'a>(
        &'a self,
        mobility: &'a Mat<C64>,
        structure: &'a Structure,
        threads: usize,
    ) -> impl Factored + 'a {
        DenseSystem { factors: self, mobility, structure, threads }
    }
}

/// The terms in M Λ.
fn add_flows(
    matrix: &mut Mat<C64>,
    mobility: &Mat<C64>,
    structure: &Structure,
    through_flow: &[Entry],
    threads: usize,
) {
    let rows = mobility.nrows();
    let constrained: Vec<usize> = (0..rows).filter(|&row| !structure.embedding.is_free(row)).collect();
    let strips = dense::strips(matrix.as_mut().subcols_mut(0, rows), STRIP);
    parallel::for_each(threads, strips.into_iter(), |(first, mut strip)| {
        for offset in 0..strip.ncols() {
            let flow = mobility.col_as_slice(first + offset);
            for &row in &constrained {
                strip[(row, offset)] = -flow[row];
            }
            for &Entry { row, column, value } in through_flow {
                strip[(row, offset)] -= value * flow[column];
            }
        }
    });
}

/// The terms in K Y and Kᵀ Λ.
fn add_embedding(matrix: &mut Mat<C64>, scene: &Scene, structure: &Structure, unit: f64) {
    for element in 0..scene.layout.elements() {
        for row in scene.layout.range(element) {
            let terms = structure.embedding.row(row);
            for term in terms {
                matrix[(equation(structure, term.unknown), row)] += term.weight;
                if !structure.embedding.is_free(row) {
                    matrix[(row, equation(structure, term.unknown))] += term.weight * unit;
                }
            }
            // An element that sits on the wall and moves with it has no equation and no force.
            if scene.on_wall(element) && terms.is_empty() {
                matrix[(row, row)] = ONE;
            }
        }
    }
}

/// Divides each row by its largest entry, and returns those factors.
fn equilibrate(matrix: &mut Mat<C64>) -> Vec<f64> {
    let mut largest = vec![0.0; matrix.nrows()];
    for column in 0..matrix.ncols() {
        for (largest, entry) in largest.iter_mut().zip(matrix.col_as_slice(column)) {
            *largest = entry.l1_norm().max(*largest);
        }
    }
    let scales: Vec<f64> = largest.into_iter().map(f64::recip).collect();
    for column in 0..matrix.ncols() {
        matrix.col_as_slice_mut(column).iter_mut().zip(&scales).for_each(|(entry, scale)| *entry *= scale);
    }
    scales
}

struct DenseSystem<'a> {
    factors: &'a DenseFactors,
    mobility: &'a Mat<C64>,
    structure: &'a Structure,
    threads: usize,
}

impl Factored for DenseSystem<'_> {
    fn structure(&self) -> &Structure {
        self.structure
    }

    fn solve(&self, ambient: &[C64], forcing: &[C64]) -> State {
        let DenseFactors { through_flow, unit, row_scales, factors, .. } = self.factors;
        let embedding = &self.structure.embedding;
        let mut right = vec![ZERO; row_scales.len()];
        for row in (0..ambient.len()).filter(|&row| !embedding.is_free(row)) {
            right[row] = ambient[row];
        }
        for (unknown, force) in forcing.iter().enumerate() {
            right[equation(self.structure, unknown)] += force;
        }
        for &Entry { row, column, value } in through_flow {
            right[row] += value * ambient[column];
        }
        right.iter_mut().zip(row_scales).for_each(|(value, scale)| *value *= scale);

        let mut forces = factors.solve(&right);
        let bodies = forces.split_off(ambient.len());
        let flow = self.mobility(&forces);
        let free = embedding.free_rows().iter().map(|&row| ambient[row] + flow[row]);
        State { unknowns: free.chain(bodies.iter().map(|y| y * unit)).collect(), forces }
    }

    fn mobility(&self, forces: &[C64]) -> Vec<C64> {
        dense::symmetric_product(self.mobility, forces, self.threads)
    }

    fn self_mobilities(&self) -> &[f64] {
        &self.factors.self_mobilities
    }
}
