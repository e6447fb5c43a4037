//! The LU factors of a sparse matrix, in pieces that share no unknown and so can be worked on at once.

use super::dense::{PivotedFactors, as_column};
use super::{DisjointSets, Report, memory, parallel};
use crate::{C64, Error, Result};
use faer::linalg::solvers::Solve;
use faer::sparse::linalg::{LuError, solvers::Lu};
use faer::sparse::{SparseColMat, Triplet};

/// Sets of coupled unknowns are gathered until a piece has this many, which repay its bookkeeping.
const SMALLEST_PIECE: usize = 400;
/// Nanoseconds to factor one entry, and to apply the factors for one unknown, to decide on threads.
const ENTRY_TIME: f64 = 100.0;
const UNKNOWN_TIME: f64 = 150.0;
/// A piece of at least so many unknowns, with this share of its entries, is factored as a dense matrix. Soft spheres give
/// such pieces. That is faster, and it can report its progress, which faer's sparse LU cannot.
const SMALLEST_DENSE: usize = 500;
const DENSE_SHARE: f64 = 0.2;

/// One entry of a sparse matrix. Repeats are to be summed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    pub row: usize,
    pub column: usize,
    pub value: C64,
}

struct Piece {
    /// In ascending order.
    unknowns: Vec<usize>,
    factors: Factors,
}

enum Factors {
    Sparse(Box<Lu<usize, C64>>),
    Dense(PivotedFactors),
}

#[derive(Default)]
pub struct SparseFactors(Vec<Piece>);

/// For each unknown, the first of those that it is coupled to, directly or not.
fn first_coupled(size: usize, entries: &[Entry]) -> Result<Vec<usize>> {
    let mut sets = DisjointSets(memory::collect(0..size)?);
    entries.iter().for_each(|entry| sets.join(entry.row, entry.column));
    memory::collect((0..size).map(|unknown| sets.root(unknown)))
}

/// The piece of each unknown.
fn piece_of(size: usize, entries: &[Entry]) -> Result<Vec<usize>> {
    let mut pieces = first_coupled(size, entries)?;
    let mut counts = memory::filled(size, 0)?;
    pieces.iter().for_each(|&first| counts[first] += 1);
    let (mut piece, mut filled) = (0, 0);
    // Only a set's first unknown has a count. It opens or joins a piece, and the others follow it.
    for unknown in 0..size {
        if counts[unknown] > 0 && filled >= SMALLEST_PIECE {
            (piece, filled) = (piece + 1, 0);
        }
        filled += counts[unknown];
        pieces[unknown] = if counts[unknown] > 0 { piece } else { pieces[pieces[unknown]] };
    }
    Ok(pieces)
}

fn sparse_lu(
    size: usize,
    triplets: &[Triplet<usize, usize, C64>],
    singular: fn() -> Error,
) -> Result<Lu<usize, C64>> {
    let no_room = || Error::Memory("the system refused the memory for the structure's sparse factors".into());
    let matrix = SparseColMat::try_new_from_triplets(size, size, triplets).map_err(|_| no_room())?;
    matrix.sp_lu().map_err(|error| match error {
        LuError::SymbolicSingular { .. } => singular(),
        LuError::Generic(_) => no_room(),
    })
}

impl SparseFactors {
    /// Gives the error `singular` if some row or column can have no pivot.
    pub fn new(
        size: usize,
        entries: &[Entry],
        threads: usize,
        report: Report<'_>,
        singular: fn() -> Error,
    ) -> Result<Self> {
        let piece_of = piece_of(size, entries)?;
        let count = piece_of.iter().max().map_or(0, |last| last + 1);
        let mut unknowns = vec![Vec::new(); count];
        let places = memory::collect(piece_of.iter().enumerate().map(|(unknown, &piece)| {
            unknowns[piece].push(unknown);
            unknowns[piece].len() - 1
        }))?;
        let mut runs = vec![Vec::new(); count];
        for run in entries.chunk_by(|a, b| piece_of[a.row] == piece_of[b.row]) {
            runs[piece_of[run[0].row]].push(run);
        }
        let mut pieces: Vec<Option<Piece>> = (0..count).map(|_| None).collect();
        let threads = parallel::worthwhile(threads, ENTRY_TIME * entries.len() as f64);
        let work = unknowns.into_iter().zip(runs).zip(&mut pieces);
        parallel::watched_within(threads, work, report, |((unknowns, runs), piece), report| {
            let (size, filled) = (unknowns.len(), runs.iter().map(|run| run.len()).sum::<usize>());
            let own = runs.into_iter().flatten();
            let own = own.map(|entry| Triplet::new(places[entry.row], places[entry.column], entry.value));
            let factors = if size >= SMALLEST_DENSE && filled as f64 >= DENSE_SHARE * (size as f64).powi(2) {
                let mut matrix = memory::zero_matrix(size, size)?;
                own.for_each(|Triplet { row, col, val }| matrix[(row, col)] += val);
                Factors::Dense(PivotedFactors::new(matrix, if count == 1 { threads } else { 1 }, report)?)
            } else {
                let mut triplets = memory::with_room(filled)?;
                triplets.extend(own);
                Factors::Sparse(sparse_lu(size, &triplets, singular)?.into())
            };
            *piece = Some(Piece { unknowns, factors });
            Ok(())
        })?;
        Ok(Self(pieces.into_iter().flatten().collect()))
    }

    /// Replaces a right-hand side by its solution.
    pub fn solve(&self, values: &mut [C64], threads: usize) {
        let threads = parallel::worthwhile(threads, UNKNOWN_TIME * values.len() as f64);
        let parts = parallel::map(threads, self.0.len(), |index| {
            let Piece { unknowns, factors } = &self.0[index];
            let mut part: Vec<C64> = unknowns.iter().map(|&unknown| values[unknown]).collect();
            match factors {
                Factors::Sparse(factors) => factors.solve_in_place(as_column(&mut part)),
                Factors::Dense(factors) => part = factors.solve(&part),
            }
            part
        });
        for (piece, part) in self.0.iter().zip(parts) {
            piece.unknowns.iter().zip(part).for_each(|(&unknown, value)| values[unknown] = value);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::{UNWATCHED, ZERO, difference, norm};

    #[test]
    fn interleaved_chains_fall_into_pieces_and_are_solved() {
        // Unknown i is coupled to i + 7, which makes seven chains of 300.
        let size = 2100;
        let diagonal = (0..size).map(|i| Entry { row: i, column: i, value: C64::new(3.0, 1.0) });
        let links = (7..size).map(|i| Entry { row: i - 7, column: i, value: C64::cis(i as f64) });
        let entries: Vec<Entry> = diagonal.chain(links).collect();
        let factors = SparseFactors::new(size, &entries, 2, UNWATCHED, || Error::Cancelled).unwrap();
        assert_eq!(
            factors.0.iter().map(|piece| piece.unknowns.len()).collect::<Vec<_>>(),
            [600, 600, 600, 300]
        );
        assert_solves(&factors, &entries, size);
    }

    #[test]
    fn a_full_piece_is_factored_densely_with_its_repeats_summed() {
        let size = SMALLEST_DENSE;
        let entry = |i: usize| Entry { row: i / size, column: i % size, value: C64::cis((i * i) as f64) };
        let diagonal = (0..size).map(|i| Entry { row: i, column: i, value: C64::from(100.0) });
        let entries: Vec<Entry> = (0..size * size).map(entry).chain(diagonal).collect();
        let factors = SparseFactors::new(size, &entries, 2, UNWATCHED, || Error::Cancelled).unwrap();
        assert!(matches!(factors.0[0].factors, Factors::Dense(_)));
        assert_solves(&factors, &entries, size);
    }

    fn assert_solves(factors: &SparseFactors, entries: &[Entry], size: usize) {
        let exact: Vec<C64> = (0..size).map(|i| C64::cis(0.3 * i as f64)).collect();
        let mut values = vec![ZERO; size];
        entries.iter().for_each(|entry| values[entry.row] += entry.value * exact[entry.column]);
        factors.solve(&mut values, 2);
        assert!(norm(&difference(&values, &exact)) < 1e-12);
    }
}
