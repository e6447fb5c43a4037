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

use super::cost::{self, LARGEST_BLOCK};
use super::coupled::{Factored, State, self_mobilities, singular};
use super::margins::{DEPENDENT, RESOLVED_SLIP};
use super::structure::{Embedding, Entry, Structure};
use crate::hydro::{Groups, LocalBlock, Scene};
use crate::model::Model;
use crate::numerics::dense::{BlockDiagonal, SymmetricFactors};
use crate::numerics::sparse::SparseFactors;
use crate::numerics::vec3::AXES;
use crate::numerics::{ONE, Report, ZERO, memory, parallel};
use crate::{C64, Error, Phasor3, Result};
use faer::{Mat, MatRef};
use std::cell::LazyCell;

/// A refined solve applies the blocks this many times, and each starts its own threads.
const PASSES_PER_SOLVE: f64 = 3.0;
/// Past this many free beads, similar ones share their mobility in the preconditioner.
const MANY_FREE_BEADS: usize = 256;

/// Each free bead alone, each body in even pieces that fit a block, and then each exact particle whole. Beads on
/// the wall are in none.
pub fn local_groups(model: &Model, scene: &Scene) -> Groups {
    let is_free = |&bead: &usize| model.body_of(bead).is_none() && !scene.on_wall(bead);
    let mut free: Vec<usize> = (0..model.beads().len()).filter(is_free).collect();
    let mut groups: Vec<Vec<usize>> = Vec::new();
    if free.len() <= MANY_FREE_BEADS {
        groups.extend(free.drain(..).map(|bead| vec![bead]));
    }
    for body in model.bodies() {
        let wet: Vec<usize> = body.beads().iter().copied().filter(|&bead| !scene.on_wall(bead)).collect();
        let pieces = scene.layout.size_of(&wet).div_ceil(LARGEST_BLOCK).max(1);
        groups.extend(wet.chunks(wet.len().div_ceil(pieces).max(1)).map(<[usize]>::to_vec));
    }
    groups.extend((scene.beads()..scene.layout.elements()).map(|particle| vec![particle]));
    Groups::new(scene, groups).with_lone(free)
}

fn factor_time(mobility: &LocalBlock) -> f64 {
    mobility.parts.iter().map(|part| cost::SYMMETRIC_SHARE * cost::factor_time(part.matrix.nrows())).sum()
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
        factors.solve_columns(resistance.as_mut(), &parallel::spaced(report))?;
        Ok(Self { rows, factors, unknowns, resistance })
    }

    /// Adds the entries of Kᵀ M⁻¹ K.
    fn add_entries(&self, embedding: &Embedding, entries: &mut Vec<Entry>, report: Report<'_>) -> Result<()> {
        let mut terms = Vec::new();
        for (place, &row) in self.rows.iter().enumerate() {
            for term in embedding.row(row) {
                terms.push((
                    self.unknowns.partition_point(|&other| other < term.unknown),
                    place,
                    term.weight,
                ));
            }
        }
        for (j, &column) in self.unknowns.iter().enumerate() {
            report(j, self.unknowns.len())?;
            let (forces, mut sums) = (self.resistance.col_as_slice(j), vec![ZERO; self.unknowns.len()]);
            terms.iter().for_each(|&(i, place, weight)| sums[i] += forces[place] * weight);
            let own = self.unknowns.iter().zip(sums).map(|(&row, value)| Entry { row, column, value });
            // Most entries of a soft particle's block may be zero.
            entries.extend(own.filter(|entry| entry.value != ZERO || entry.row == column));
        }
        Ok(())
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
    parallel::watched_within(
        parallel::worthwhile(threads, time),
        groups.into_iter().zip(&mut blocks),
        report,
        |(group, block), report| {
            *block = Some(RigidBlock::new(group, scene, embedding, 1, report)?);
            Ok(())
        },
    )?;
    Ok(blocks.into_iter().flatten().collect())
}

/// The block-diagonal mobility, before it is factored.
pub struct LocalMobility<'a> {
    pub groups: &'a [Vec<usize>],
    /// The mobility within each of those.
    pub blocks: Vec<LocalBlock>,
    /// Further free beads, each with its mobility along x, y and z.
    pub lone: Vec<(usize, Phasor3)>,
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
    sparse: SparseFactors,
    /// The largest impedance of a bond over a bead's drag; infinite if a body is rigid.
    pub stiffness: f64,
}

impl BlockFactors {
    pub fn new(
        mobility: LocalMobility<'_>,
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
        for (bead, own) in mobility.lone {
            diagonal[layout.range(bead)].copy_from_slice(&own);
            sizes[layout.range(bead)].fill(own.iter().map(C64::norm_sqr).fold(0.0, f64::max).sqrt());
        }
        for (elements, mobility) in mobility.groups.iter().zip(mobility.blocks) {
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
            sparse: SparseFactors::default(),
            stiffness: f64::INFINITY,
        };
        let report = &parallel::spaced(report);
        let entries = factors.entries(structure, report)?;
        if factors.blocks.is_empty() {
            factors.stiffness = entries.iter().map(|entry| entry.value.l1_norm()).fold(0.0, f64::max);
        }
        factors.sparse = SparseFactors::new(
            structure.unknowns() + factors.pinned.len(),
            &entries,
            threads,
            report,
            singular,
        )?;
        Ok(factors)
    }

    /// Those of the sparse system.
    fn entries(&self, structure: &Structure, report: Report<'_>) -> Result<Vec<Entry>> {
        let embedding = &structure.embedding;
        let mut entries = structure.entries();
        entries.iter_mut().for_each(|entry| entry.value = -entry.value);
        self.blocks.iter().try_for_each(|block| block.add_entries(embedding, &mut entries, report))?;
        entries.iter_mut().for_each(|entry| entry.value *= self.row_scales[entry.row]);
        memory::reserve(&mut entries, embedding.free_rows().len())?;
        entries.extend((0..embedding.free_rows().len()).map(|i| Entry { row: i, column: i, value: ONE }));
        for (extra, &row) in (structure.unknowns()..).zip(&self.pinned) {
            for term in embedding.row(row) {
                entries.push(Entry { row: term.unknown, column: extra, value: term.weight.into() });
                entries.push(Entry { row: extra, column: term.unknown, value: term.weight.into() });
            }
        }
        Ok(entries)
    }

    /// The factors, together with the structure that they were made from.
    pub fn with<'a>(&'a self, structure: &'a Structure, threads: usize) -> impl Factored + 'a {
        let sets = self.blocks.iter().flat_map(|block| block.factors.sets());
        let time: f64 = sets.map(|(_, rows)| cost::block_time(rows.len())).sum();
        BlockSystem {
            factors: self,
            structure,
            threads,
            block_threads: parallel::worthwhile(threads, time / PASSES_PER_SOLVE),
        }
    }
}

struct BlockSystem<'a> {
    factors: &'a BlockFactors,
    structure: &'a Structure,
    threads: usize,
    /// As many of them as the dense blocks repay.
    block_threads: usize,
}

impl BlockSystem<'_> {
    /// `work` on each block's part of `values`, written over that part of `results`.
    fn each_block(&self, values: &[C64], results: &mut [C64], work: impl Fn(&RigidBlock, &mut [C64]) + Sync) {
        let blocks = &self.factors.blocks;
        let parts = parallel::map(self.block_threads, blocks.len(), |index| {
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
        let pulls = LazyCell::new(|| self.structure.forces(&state.unknowns));
        let rows = self.structure.embedding.free_rows();
        // Among many beads some slip always vanishes by chance. Its rounding is then nothing beside the others.
        let sizes =
            rows.iter().zip(&state.unknowns).map(|(&row, velocity)| [velocity - ambient[row], ambient[row]]);
        let [slips, flows] = sizes.fold([0.0; 2], |sums, sizes| [0, 1].map(|i| sums[i] + sizes[i].l1_norm()));
        let is_crowd_resolved = rows.len() > AXES.len() * MANY_FREE_BEADS && slips > RESOLVED_SLIP * flows;
        for (unknown, &row) in rows.iter().enumerate() {
            let mobility = self.factors.diagonal[row];
            let slip = state.unknowns[unknown] - ambient[row];
            let is_resolved = mobility != ZERO
                && (is_crowd_resolved || slip.l1_norm() > RESOLVED_SLIP * ambient[row].l1_norm());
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
        sparse.solve(&mut unknowns, self.threads);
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
