//! The coupled equations with a block-diagonal mobility: each free row alone, and the rows of rigid
//! bodies in dense blocks. This is the preconditioner; with one block of all rows it is exact.
//!
//! Eliminating Λ = M⁻¹(K Y - ambient) leaves the sparse system
//!
//! ```text
//! (Kᵀ M⁻¹ K - H) Y = forcing + Kᵀ M⁻¹ ambient
//! ```
//!
//! A free row's equation is multiplied by its mobility, so that it also holds where that is zero.

use super::cost;
use super::coupled::{Factored, State, self_mobilities, singular};
use super::margins::{DEPENDENT, RESOLVED_SLIP};
use super::structure::{Embedding, Entry, Structure};
use crate::hydro::{LocalBlock, Scene};
use crate::model::Model;
use crate::numerics::dense::{BlockDiagonal, SymmetricFactors, as_column};
use crate::numerics::{ONE, Report, UNWATCHED, ZERO, memory, parallel};
use crate::{C64, Error, Result};
use faer::linalg::solvers::Solve;
use faer::sparse::linalg::{LuError, solvers::Lu};
use faer::sparse::{SparseColMat, Triplet};
use faer::{Mat, MatRef};

/// The most rows in a preconditioner's block, whose factors cost the cube of it. A level-5 sphere fits.
pub const LARGEST_BLOCK: usize = 2100;

/// Each free bead alone, each body in even pieces that fit a block, and then each exact sphere whole. Beads on
/// the wall are in none.
pub fn local_groups(model: &Model, scene: &Scene) -> Vec<Vec<usize>> {
    let free = (0..model.beads().len()).filter(|&bead| model.body_of(bead).is_none() && !scene.on_wall(bead));
    let mut groups: Vec<Vec<usize>> = free.map(|bead| vec![bead]).collect();
    for body in model.bodies() {
        let wet: Vec<usize> = body.beads().iter().copied().filter(|&bead| !scene.on_wall(bead)).collect();
        let pieces = scene.layout.size_of(&wet).div_ceil(LARGEST_BLOCK).max(1);
        groups.extend(wet.chunks(wet.len().div_ceil(pieces).max(1)).map(<[usize]>::to_vec));
    }
    groups.extend((scene.beads()..scene.layout.elements()).map(|sphere| vec![sphere]));
    groups
}

fn factor_time(mobility: &LocalBlock) -> f64 {
    mobility.parts.iter().map(|part| 0.5 * cost::factor_time(part.matrix.nrows())).sum()
}

/// Factors the mobility among `elements`, naming one that the others make redundant.
pub fn factor_mobility(
    mobility: LocalBlock,
    scene: &Scene,
    elements: &[usize],
    threads: usize,
    report: Report<'_>,
) -> Result<BlockDiagonal<SymmetricFactors>> {
    let threads = parallel::worthwhile(threads, factor_time(&mobility));
    mobility.factor(DEPENDENT, threads, report, |row| {
        let mut owners =
            elements.iter().flat_map(|&element| scene.layout.range(element).map(move |_| element));
        let element = owners.nth(row).unwrap_or_default();
        let fault = if element < scene.beads() {
            "of a rigid body coincides with others, or nearly, or is wider than the box"
        } else {
            "touches its neighbours too closely for this tolerance"
        };
        Error::Singular(format!("{} {fault}, so its force is not determined", scene.name(element)))
    })
}

/// Rows whose velocities are constrained, with their mobility factored.
struct RigidBlock {
    rows: Vec<usize>,
    factors: BlockDiagonal<SymmetricFactors>,
    /// The unknowns that move these rows, in ascending order.
    unknowns: Vec<usize>,
    /// M⁻¹K: the forces for one unit of each of those unknowns.
    resistance: Mat<C64>,
}

/// A group of elements and their mobility, on the way to becoming a [`RigidBlock`].
struct Unfactored<'a> {
    elements: &'a [usize],
    mobility: LocalBlock,
}

impl RigidBlock {
    fn new(
        group: Unfactored<'_>,
        scene: &Scene,
        embedding: &Embedding,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let factors = factor_mobility(group.mobility, scene, group.elements, threads, report)?;
        let rows = scene.layout.rows(group.elements);
        let mut unknowns: Vec<usize> =
            rows.iter().flat_map(|&row| embedding.row(row)).map(|term| term.unknown).collect();
        unknowns.sort_unstable();
        unknowns.dedup();
        let mut resistance = memory::zero_matrix(rows.len(), unknowns.len())?;
        for (place, &row) in rows.iter().enumerate() {
            for term in embedding.row(row) {
                resistance[(place, unknowns.partition_point(|&other| other < term.unknown))] =
                    term.weight.into();
            }
        }
        factors.solve_columns(resistance.as_mut());
        Ok(Self { rows, factors, unknowns, resistance })
    }

    /// The entries of Kᵀ M⁻¹ K.
    fn entries(&self, embedding: &Embedding) -> impl Iterator<Item = Entry> {
        let count = self.unknowns.len();
        let mut sums = Mat::<C64>::zeros(count, count);
        for (place, &row) in self.rows.iter().enumerate() {
            for term in embedding.row(row) {
                let i = self.unknowns.partition_point(|&other| other < term.unknown);
                (0..count).for_each(|j| sums[(i, j)] += self.resistance[(place, j)] * term.weight);
            }
        }
        // A soft sphere's harmonics of different orders do not couple.
        let entries = (0..count * count).map(move |entry| {
            let [i, j] = [entry / count, entry % count];
            Entry { row: self.unknowns[i], column: self.unknowns[j], value: sums[(i, j)] }
        });
        entries.filter(|entry| entry.value != ZERO || entry.row == entry.column)
    }
}

/// One large block gets all the threads, and many get one each.
fn factor_blocks(
    mut groups: Vec<Unfactored<'_>>,
    scene: &Scene,
    embedding: &Embedding,
    threads: usize,
    report: Report<'_>,
) -> Result<Vec<RigidBlock>> {
    if groups.len() <= 1 {
        return groups
            .pop()
            .map(|group| RigidBlock::new(group, scene, embedding, threads, report))
            .into_iter()
            .collect();
    }
    let time = groups.iter().map(|group| factor_time(&group.mobility)).sum();
    let mut blocks: Vec<Option<RigidBlock>> = groups.iter().map(|_| None).collect();
    parallel::watched(
        parallel::worthwhile(threads, time),
        groups.into_iter().zip(&mut blocks),
        report,
        |(group, block)| {
            *block = Some(RigidBlock::new(group, scene, embedding, 1, UNWATCHED)?);
            Ok(())
        },
    )?;
    Ok(blocks.into_iter().flatten().collect())
}

pub struct BlockFactors {
    blocks: Vec<RigidBlock>,
    /// The mobility of each free row; zero for the others.
    diagonal: Vec<C64>,
    self_mobilities: Vec<f64>,
    /// Rows of free bodies that sit on the wall, which holds them. Their forces are extra unknowns.
    pinned: Vec<usize>,
    /// The mobility by which each force balance is multiplied.
    row_scales: Vec<C64>,
    /// That of the bodies' balances, and the unit of the pinned rows' forces.
    unit: f64,
    /// None if nothing can move.
    sparse: Option<Lu<usize, C64>>,
}

impl BlockFactors {
    /// `mobilities` holds the mobility within each of the `groups`.
    pub fn new(
        groups: &[Vec<usize>],
        mobilities: Vec<LocalBlock>,
        scene: &Scene,
        structure: &Structure,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let layout = &scene.layout;
        let embedding = &structure.embedding;
        let mut diagonal = vec![ZERO; layout.size()];
        let mut sizes = vec![0.0; layout.size()];
        let mut rigid = Vec::new();
        for (elements, mobility) in groups.iter().zip(mobilities) {
            let rows = layout.rows(elements);
            let own = mobility.diagonal();
            rows.iter()
                .zip(self_mobilities(|row| own[row], layout, elements))
                .for_each(|(&row, size)| sizes[row] = size);
            if rows.iter().all(|&row| embedding.is_free(row)) {
                rows.iter().zip(own).for_each(|(&row, own)| diagonal[row] = own);
            } else {
                rigid.push(Unfactored { elements, mobility });
            }
        }
        let unit = scene.mobility.norm();
        let mut row_scales: Vec<C64> = embedding.free_rows().iter().map(|&row| diagonal[row]).collect();
        row_scales.resize(structure.unknowns(), unit.into());
        let on_wall = (0..layout.elements()).filter(|&element| scene.on_wall(element));
        let is_pinned = |&row: &usize| !embedding.is_free(row) && !embedding.row(row).is_empty();
        let mut factors = Self {
            blocks: factor_blocks(rigid, scene, embedding, threads, report)?,
            diagonal,
            self_mobilities: sizes,
            pinned: on_wall.flat_map(|element| layout.range(element)).filter(is_pinned).collect(),
            row_scales,
            unit,
            sparse: None,
        };
        factors.sparse = factors.factor_sparse(structure)?;
        Ok(factors)
    }

    fn factor_sparse(&self, structure: &Structure) -> Result<Option<Lu<usize, C64>>> {
        let embedding = &structure.embedding;
        let size = structure.unknowns() + self.pinned.len();
        if size == 0 {
            return Ok(None);
        }
        let mut triplets: Vec<_> =
            (0..embedding.free_rows().len()).map(|i| Triplet::new(i, i, ONE)).collect();
        let elastic = structure.entries().into_iter().map(|entry| Entry { value: -entry.value, ..entry });
        let viscous = self.blocks.iter().flat_map(|block| block.entries(embedding));
        let scaled = |Entry { row, column, value }| Triplet::new(row, column, self.row_scales[row] * value);
        triplets.extend(elastic.chain(viscous).map(scaled));
        for (extra, &row) in (structure.unknowns()..).zip(&self.pinned) {
            for term in embedding.row(row) {
                triplets.push(Triplet::new(term.unknown, extra, term.weight.into()));
                triplets.push(Triplet::new(extra, term.unknown, term.weight.into()));
            }
        }
        let no_room =
            || Error::Memory("the system refused the memory for the structure's sparse factors".into());
        let matrix = SparseColMat::try_new_from_triplets(size, size, &triplets).map_err(|_| no_room())?;
        matrix.sp_lu().map(Some).map_err(|error| match error {
            LuError::SymbolicSingular { .. } => singular(),
            LuError::Generic(_) => no_room(),
        })
    }

    /// The factors, together with the structure that they were made from.
    pub fn with<'a>(&'a self, structure: &'a Structure, threads: usize) -> impl Factored + 'a {
        let sets = self.blocks.iter().flat_map(|block| block.factors.sets());
        let time: f64 = sets.map(|(_, rows)| cost::block_time(rows.len())).sum();
        // A refined solve applies the blocks three times, and each starts its own threads.
        BlockSystem { factors: self, structure, threads: parallel::worthwhile(threads, time / 3.0) }
    }
}

struct BlockSystem<'a> {
    factors: &'a BlockFactors,
    structure: &'a Structure,
    threads: usize,
}

impl BlockSystem<'_> {
    /// `work` on each block's part of `values`, written over that part of `results`.
    fn each_block(&self, values: &[C64], results: &mut [C64], work: impl Fn(&RigidBlock, &mut [C64]) + Sync) {
        let blocks = &self.factors.blocks;
        let parts = parallel::map(self.threads, blocks.len(), |index| {
            let mut part: Vec<C64> = blocks[index].rows.iter().map(|&row| values[row]).collect();
            work(&blocks[index], &mut part);
            part
        });
        for (block, part) in blocks.iter().zip(parts) {
            block.rows.iter().zip(part).for_each(|(&row, value)| results[row] = value);
        }
    }

    /// A stiff bond's force is best had from the slip, and a soft one's from the bond itself.
    fn set_free_forces(&self, state: &mut State, ambient: &[C64], forcing: &[C64]) {
        let pulls = self.structure.forces(&state.unknowns);
        for (unknown, &row) in self.structure.embedding.free_rows().iter().enumerate() {
            let mobility = self.factors.diagonal[row];
            let slip = state.unknowns[unknown] - ambient[row];
            let is_resolved = mobility != ZERO && slip.l1_norm() > RESOLVED_SLIP * ambient[row].l1_norm();
            state.forces[row] = if is_resolved { slip / mobility } else { pulls[unknown] + forcing[unknown] };
        }
    }
}

impl Factored for BlockSystem<'_> {
    fn structure(&self) -> &Structure {
        self.structure
    }

    fn solve(&self, ambient: &[C64], forcing: &[C64]) -> State {
        let BlockFactors { blocks, pinned, row_scales, unit, sparse, .. } = self.factors;
        let embedding = &self.structure.embedding;
        // First the forces that would hold the bodies still, -M⁻¹ ambient.
        let mut forces = vec![ZERO; ambient.len()];
        self.each_block(ambient, &mut forces, |block, part| {
            part.iter_mut().for_each(|flow| *flow = -*flow);
            block.factors.solve(part);
        });
        let holding = embedding.gather(&forces);
        let mut unknowns: Vec<C64> =
            (0..forcing.len()).map(|i| row_scales[i] * (forcing[i] - holding[i])).collect();
        unknowns.iter_mut().zip(embedding.free_rows()).for_each(|(unknown, &row)| *unknown += ambient[row]);
        unknowns.extend(pinned.iter().map(|&row| ambient[row]));
        if let Some(sparse) = sparse {
            sparse.solve_in_place(as_column(&mut unknowns));
        }
        for (&row, force) in pinned.iter().zip(unknowns.split_off(forcing.len())) {
            forces[row] = force / unit;
        }
        // Then the drag of their motion, M⁻¹ K Y.
        for block in blocks.iter().filter(|block| !block.unknowns.is_empty()) {
            let motion: Vec<C64> = block.unknowns.iter().map(|&unknown| unknowns[unknown]).collect();
            let drag = &block.resistance * MatRef::from_column_major_slice(&motion, motion.len(), 1);
            block.rows.iter().zip(drag.col_as_slice(0)).for_each(|(&row, force)| forces[row] += force);
        }
        let mut state = State { forces, unknowns };
        self.set_free_forces(&mut state, ambient, forcing);
        state
    }

    fn mobility(&self, forces: &[C64]) -> Vec<C64> {
        let diagonal = &self.factors.diagonal;
        let mut velocities: Vec<C64> =
            forces.iter().zip(diagonal).map(|(force, mobility)| force * mobility).collect();
        self.each_block(forces, &mut velocities, |block, part| block.factors.multiply(part));
        velocities
    }

    fn self_mobilities(&self) -> &[f64] {
        &self.factors.self_mobilities
    }
}
