//! A table of the short waves as a few plain arrays, for a GPU.

use super::build::Lines;
use super::{Entries, FirstRows, ShortTable, Storage};
use crate::Result;
use crate::hydro::pair::nodes::{NUMBERS, TableNodes};
use crate::numerics::{Stored, memory};

/// Where one radius has its rows.
pub struct Radius {
    pub width: f64,
    /// The first row of the stencil for no rise.
    pub free_row: usize,
    /// The row that a node on the wall would have.
    pub wall_row: i64,
}

pub struct FlatTable {
    /// The numbers of all the lines, one after another.
    pub entries: Vec<f64>,
    /// Each free line's first entry, by rise and then by the wider radius.
    pub free_lines: Vec<u32>,
    /// The same over the wall, by the target's height and then by the source's.
    pub wall_lines: Vec<u32>,
    pub wall_rows: usize,
    pub radii: Vec<Radius>,
    pub nodes: TableNodes,
}

/// Appends the numbers of some `lines` to the `entries`, and gives each line's first entry.
fn append<T: Stored>(entries: &mut Vec<f64>, lines: &Lines<T>) -> Result<Vec<u32>> {
    let mut starts = memory::with_room(lines.iter().map(|row| row.starts.len()).sum())?;
    for row in lines {
        starts.extend(row.starts.iter().map(|start| (entries.len() / NUMBERS) as u32 + start));
        entries.extend(row.entries.as_flattened().iter().map(|&number| number.into()));
    }
    Ok(starts)
}

impl ShortTable {
    pub fn flat(&self) -> Result<FlatTable> {
        match &self.storage {
            Storage::Single(entries) => self.flatten(entries),
            Storage::Double(entries) => self.flatten(entries),
        }
    }

    fn flatten<T: Stored>(&self, Entries { free, wall }: &Entries<T>) -> Result<FlatTable> {
        let radius = |(&width, first): (&f64, &FirstRows)| Radius {
            width,
            free_row: first.free,
            wall_row: first.wall as i64 - self.plan.heights(width).start,
        };
        let mut entries =
            memory::with_room(free.iter().chain(wall).map(|row| NUMBERS * row.entries.len()).sum())?;
        Ok(FlatTable {
            free_lines: append(&mut entries, free)?,
            wall_lines: append(&mut entries, wall)?,
            entries,
            wall_rows: wall.len(),
            radii: self.plan.widths.iter().zip(&self.first_rows).map(radius).collect(),
            nodes: self.plan.nodes,
        })
    }
}
