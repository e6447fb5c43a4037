//! The coupled equations with a block-diagonal mobility: each free bead alone, and the beads of rigid
//! bodies in dense blocks. This is the preconditioner; with one block of all beads it is exact.

use super::coupled::{Factored, State, self_mobility, singular, zeros};
use super::structure::Structure;
use crate::hydro::Scene;
use crate::model::Model;
use crate::numerics::dense::{SymmetricFactors, as_column};
use crate::numerics::{ONE, Report, UNWATCHED, ZERO, memory, parallel};
use crate::{C64, Error, Result};
use faer::linalg::solvers::Solve;
use faer::sparse::linalg::{LuError, solvers::Lu};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Mat, MatRef};

/// The most beads in a preconditioner's block, whose factors cost the cube of it.
pub const LARGEST_BLOCK: usize = 700;
/// A bead whose own share of its mobility is below this adds no independent constraint.
const DEPENDENT: f64 = 1e-9;

/// Where entry `index` of a vector over `beads` lies in one over all beads.
fn component(beads: &[usize], index: usize) -> usize {
    3 * beads[index / 3] + index % 3
}

/// Each free bead alone, and each body in blocks; beads on the wall are in none.
pub fn local_groups(model: &Model, scene: &Scene) -> Vec<Vec<usize>> {
    let free = (0..scene.beads()).filter(|&bead| model.body_of(bead).is_none() && !scene.on_wall(bead));
    let mut groups: Vec<Vec<usize>> = free.map(|bead| vec![bead]).collect();
    for body in model.bodies() {
        let beads: Vec<usize> = body.beads().iter().copied().filter(|&bead| !scene.on_wall(bead)).collect();
        let size = beads.len().div_ceil(beads.len().div_ceil(LARGEST_BLOCK).max(1));
        groups.extend(beads.chunks(size.max(1)).map(<[usize]>::to_vec));
    }
    groups
}

/// Factors the mobility among `beads`, naming one that the others make redundant.
pub fn factor_mobility(
    mobility: Mat<C64>,
    beads: &[usize],
    threads: usize,
    report: Report<'_>,
) -> Result<SymmetricFactors> {
    let threads = parallel::worthwhile(threads, 2.0 * (beads.len() as f64).powi(3));
    SymmetricFactors::new(mobility, DEPENDENT, threads, report, |row| {
        Error::Singular(format!(
            "bead {} of a rigid body coincides with others, or nearly, or is wider than the box, so its force is not determined",
            beads[row / 3]
        ))
    })
}

/// Beads whose velocities are constrained, with their mobility factored.
struct RigidBlock {
    beads: Vec<usize>,
    factors: SymmetricFactors,
    /// The unknowns that move these beads, and M⁻¹K for them.
    unknowns: Vec<usize>,
    resistance: Mat<C64>,
}

impl RigidBlock {
    fn new(
        beads: Vec<usize>,
        mobility: Mat<C64>,
        structure: &Structure,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let factors = factor_mobility(mobility, &beads, threads, report)?;
        let mut unknowns: Vec<usize> =
            beads.iter().flat_map(|&bead| structure.port(bead).terms().map(|term| term.0)).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        let mut resistance = memory::zero_matrix(3 * beads.len(), unknowns.len())?;
        for (place, &bead) in beads.iter().enumerate() {
            for (unknown, direction) in structure.port(bead).terms() {
                (0..3).for_each(|c| {
                    resistance[(3 * place + c, unknowns.partition_point(|&u| u < unknown))] =
                        direction[c].into()
                });
            }
        }
        factors.solve(resistance.as_mut());
        Ok(Self { beads, factors, unknowns, resistance })
    }

    fn select(&self, values: &[C64]) -> Vec<C64> {
        (0..3 * self.beads.len()).map(|i| values[component(&self.beads, i)]).collect()
    }

    /// The entries of Kᵀ M⁻¹ K.
    fn entries(&self, structure: &Structure) -> impl Iterator<Item = (usize, usize, C64)> {
        let count = self.unknowns.len();
        let mut sums = Mat::<C64>::zeros(count, count);
        for (place, &bead) in self.beads.iter().enumerate() {
            for (unknown, direction) in structure.port(bead).terms() {
                let row = self.unknowns.partition_point(|&u| u < unknown);
                for column in 0..count {
                    sums[(row, column)] +=
                        (0..3).map(|c| self.resistance[(3 * place + c, column)] * direction[c]).sum::<C64>();
                }
            }
        }
        (0..count * count)
            .map(move |i| (self.unknowns[i / count], self.unknowns[i % count], sums[(i / count, i % count)]))
    }
}

pub struct BlockSystem {
    blocks: Vec<RigidBlock>,
    /// The diagonal mobility of free beads; zero for the others.
    diagonal: Vec<C64>,
    self_mobilities: Vec<f64>,
    /// Beads of free bodies that sit on the wall, which holds them: their forces are extra unknowns.
    pinned: Vec<usize>,
    /// Each force balance is multiplied by a mobility, which for a free bead gives 1 - MH.
    row_scales: Vec<C64>,
    unit: f64,
    factors: Option<Lu<usize, C64>>,
    threads: usize,
}

impl BlockSystem {
    /// `mobilities` holds the mobility within each of the `groups`.
    pub fn new(
        groups: Vec<Vec<usize>>,
        mobilities: Vec<Mat<C64>>,
        scene: &Scene,
        structure: &Structure,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let (beads, unit) = (structure.beads(), scene.mobility.norm());
        let (mut diagonal, mut self_mobilities, mut rigid) = (zeros(3 * beads), vec![0.0; beads], Vec::new());
        for (group, mobility) in groups.into_iter().zip(mobilities) {
            group
                .iter()
                .enumerate()
                .for_each(|(place, &bead)| self_mobilities[bead] = self_mobility(&mobility, place));
            match group[..] {
                [] => {}
                [bead] if !structure.constrained[bead] => {
                    (0..3).for_each(|c| diagonal[3 * bead + c] = mobility[(c, c)])
                }
                _ => rigid.push((group, mobility)),
            }
        }
        let mut blocks: Vec<Option<RigidBlock>> = rigid.iter().map(|_| None).collect();
        if let [block] = &mut blocks[..]
            && let Some((beads, mobility)) = rigid.pop()
        {
            *block = Some(RigidBlock::new(beads, mobility, structure, threads, report)?);
        }
        let threads = parallel::worthwhile(
            threads,
            rigid.iter().map(|block| 20.0 * (block.0.len() as f64).powi(2)).sum(),
        );
        if !rigid.is_empty() {
            parallel::watched(
                threads,
                rigid.into_iter().zip(&mut blocks),
                report,
                |((beads, mobility), block)| {
                    *block = Some(RigidBlock::new(beads, mobility, structure, 1, UNWATCHED)?);
                    Ok(())
                },
            )?;
        }
        let moves = |bead: usize| structure.port(bead).terms().next().is_some();
        let mut system = Self {
            blocks: blocks.into_iter().flatten().collect(),
            diagonal,
            self_mobilities,
            pinned: (0..beads)
                .filter(|&bead| structure.constrained[bead] && scene.on_wall(bead) && moves(bead))
                .collect(),
            row_scales: vec![unit.into(); structure.unknowns],
            unit,
            factors: None,
            threads,
        };
        system.factor(structure)?;
        Ok(system)
    }

    fn factor(&mut self, structure: &Structure) -> Result<()> {
        let mut triplets = Vec::new();
        for (unknown, i) in free_unknowns(structure) {
            self.row_scales[unknown] = self.diagonal[i];
            triplets.push(Triplet::new(unknown, unknown, ONE));
        }
        let resistances = self.blocks.iter().flat_map(|block| block.entries(structure));
        let entries = structure.entries().into_iter().map(|(i, j, h)| (i, j, -h)).chain(resistances);
        triplets.extend(entries.map(|(i, j, value)| Triplet::new(i, j, self.row_scales[i] * value)));
        for (pin, &bead) in self.pinned.iter().enumerate() {
            for ((unknown, direction), c) in
                structure.port(bead).terms().flat_map(|term| [0, 1, 2].map(|c| (term, c)))
            {
                let extra = structure.unknowns + 3 * pin + c;
                triplets.extend([
                    Triplet::new(unknown, extra, direction[c].into()),
                    Triplet::new(extra, unknown, direction[c].into()),
                ]);
            }
        }
        let size = structure.unknowns + 3 * self.pinned.len();
        if size == 0 {
            return Ok(());
        }
        let no_room =
            || Error::Memory("the system refused the memory for the structure's sparse factors".into());
        let matrix = SparseColMat::try_new_from_triplets(size, size, &triplets).map_err(|_| no_room())?;
        self.factors = Some(matrix.sp_lu().map_err(|error| match error {
            LuError::SymbolicSingular { .. } => singular(),
            LuError::Generic(_) => no_room(),
        })?);
        Ok(())
    }

    /// `work` on each block's part of `values`, written over that part of `results`.
    fn each_block(&self, values: &[C64], results: &mut [C64], work: impl Fn(&RigidBlock, &mut [C64]) + Sync) {
        let parts = parallel::map(self.threads, self.blocks.len(), |block| {
            let mut part = self.blocks[block].select(values);
            work(&self.blocks[block], &mut part);
            part
        });
        for (block, part) in self.blocks.iter().zip(parts) {
            part.into_iter().enumerate().for_each(|(i, value)| results[component(&block.beads, i)] = value);
        }
    }
}

/// Each unknown of a free bead, with its place among the forces.
fn free_unknowns(structure: &Structure) -> impl Iterator<Item = (usize, usize)> {
    (0..3 * structure.beads()).filter(|i| !structure.constrained[i / 3]).enumerate()
}

impl Factored for BlockSystem {
    fn solve(&self, structure: &Structure, ambient: &[C64], drive: &[C64]) -> State {
        // The forces that would hold the bodies still.
        let mut forces = zeros(ambient.len());
        self.each_block(ambient, &mut forces, |block, part| {
            part.iter_mut().for_each(|flow| *flow = -*flow);
            block.factors.solve(as_column(part));
        });
        let held = structure.gather(&forces);
        let mut unknowns: Vec<C64> =
            (0..drive.len()).map(|i| self.row_scales[i] * (drive[i] - held[i])).collect();
        free_unknowns(structure).for_each(|(unknown, i)| unknowns[unknown] += ambient[i]);
        unknowns.extend((0..3 * self.pinned.len()).map(|i| ambient[component(&self.pinned, i)]));
        if let Some(factors) = &self.factors {
            factors.solve_in_place(as_column(&mut unknowns));
        }
        for (i, force) in unknowns.split_off(drive.len()).into_iter().enumerate() {
            forces[component(&self.pinned, i)] = force / self.unit;
        }
        for block in &self.blocks {
            let motion: Vec<C64> = block.unknowns.iter().map(|&unknown| unknowns[unknown]).collect();
            let drag = &block.resistance * MatRef::from_column_major_slice(&motion, motion.len(), 1);
            drag.col_as_slice(0)
                .iter()
                .enumerate()
                .for_each(|(i, force)| forces[component(&block.beads, i)] += force);
        }
        // A stiff bond's force is better had from the flow, a soft one's from the bond.
        let pulled = structure.forces(&unknowns);
        for (unknown, i) in free_unknowns(structure) {
            let (by_bond, slip) = (pulled[unknown] + drive[unknown], unknowns[unknown] - ambient[i]);
            let resolved = self.diagonal[i] != ZERO && slip.l1_norm() > 1e-3 * ambient[i].l1_norm();
            forces[i] = if resolved { slip / self.diagonal[i] } else { by_bond };
        }
        State { forces, unknowns }
    }

    fn mobility(&self, forces: &[C64]) -> Vec<C64> {
        let mut velocities: Vec<C64> =
            forces.iter().zip(&self.diagonal).map(|(force, mobility)| force * mobility).collect();
        self.each_block(forces, &mut velocities, |block, part| block.factors.multiply(part));
        velocities
    }

    fn self_mobilities(&self) -> &[f64] {
        &self.self_mobilities
    }
}
