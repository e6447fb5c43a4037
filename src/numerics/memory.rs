//! Large allocations that fail with an error instead of aborting the host.

use crate::{C64, Error, Result};
use faer::Mat;

/// Added to every request, for the small allocations that no estimate counts.
const SLACK_BYTES: f64 = 4e6;
/// A request below this is not put to the system, since asking would cost more than the work.
const TRIFLING_BYTES: f64 = 1e5;
/// The most working memory that checking or arranging one bead or bond takes.
const SCRATCH_BYTES_EACH: f64 = 256.0;
const GIB: f64 = (1u64 << 30) as f64;

fn refused(bytes: f64) -> Error {
    Error::Memory(format!("the system refused {:.3} GiB of memory", bytes / GIB))
}

/// An empty vector with room for `count` elements.
pub fn with_room<T>(count: usize) -> Result<Vec<T>> {
    let mut vector = Vec::new();
    reserve(&mut vector, count)?;
    Ok(vector)
}

/// Makes room for `count` more elements.
pub fn reserve<T>(vector: &mut Vec<T>, count: usize) -> Result<()> {
    vector.try_reserve(count).map_err(|_| refused(count as f64 * size_of::<T>() as f64))
}

pub fn filled<T: Clone>(count: usize, value: T) -> Result<Vec<T>> {
    let mut vector = with_room(count)?;
    vector.resize(count, value);
    Ok(vector)
}

pub fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Result<Vec<T>> {
    let mut vector = with_room(items.len())?;
    vector.extend(items);
    Ok(vector)
}

pub fn zero_matrix(rows: usize, columns: usize) -> Result<Mat<C64>> {
    let mut matrix = Mat::new();
    let bytes = size_of::<C64>() as f64 * rows as f64 * columns as f64;
    matrix.try_reserve(rows, columns).map_err(|_| refused(bytes))?;
    matrix.resize_with(rows, columns, |_, _| super::ZERO);
    Ok(matrix)
}

/// Refuses `what` if its `bytes` exceed `limit`.
pub fn check(what: impl std::fmt::Display, bytes: f64, limit: f64) -> Result<()> {
    if bytes <= limit {
        return Ok(());
    }
    Err(Error::Memory(format!(
        "{what} needs {:.3e} GiB, past the memory limit of {:.3e} GiB",
        bytes / GIB,
        limit / GIB
    )))
}

/// Asks the system for `bytes` and gives them back. Small allocations abort when they fail, so work that
/// makes many of them starts here.
pub fn probe(bytes: f64) -> Result<()> {
    with_room::<u8>((bytes + SLACK_BYTES) as usize).map(|room| drop(std::hint::black_box(room)))
}

/// Makes sure of the working memory that checking or arranging `count` items takes.
pub fn scratch(count: usize) -> Result<()> {
    claim("", SCRATCH_BYTES_EACH * count as f64, f64::INFINITY)
}

/// Refuses `what` unless both the limit and the system allow its `bytes`.
pub fn claim(what: impl std::fmt::Display, bytes: f64, limit: f64) -> Result<()> {
    check(what, bytes, limit)?;
    if bytes < TRIFLING_BYTES { Ok(()) } else { probe(bytes) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_impossible_allocation_is_an_error() {
        assert!(matches!(with_room::<f64>(usize::MAX / 16), Err(Error::Memory(_))));
        assert!(matches!(zero_matrix(1 << 28, 1 << 28), Err(Error::Memory(_))));
    }

    #[test]
    fn a_claim_past_the_limit_names_the_work_and_both_sizes() {
        let message = claim("the grid", 2.0 * GIB, GIB).unwrap_err().to_string();
        assert_eq!(message, "the grid needs 2.000e0 GiB, past the memory limit of 1.000e0 GiB");
    }
}
