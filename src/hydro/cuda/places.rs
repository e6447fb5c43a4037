//! The order in which the device numbers the beads.
//!
//! They are sorted into cells in the plane. Neighbours in the box are then neighbours in memory, and the cells serve
//! the search for pairs. Beads on the wall have no kernel, and are left out.

use super::arguments::Place;
use super::kernels::CELLS_PER_RANGE;
use super::nvidia::{Buffer, Queue};
use crate::Result;
use crate::hydro::Geometry;
use crate::numerics::memory;
use std::sync::Arc;

/// Items sorted into numbered buckets. Within a bucket they keep their order.
pub struct Buckets {
    /// Where each bucket starts, and then where the last one ends.
    pub starts: Vec<u64>,
    pub items: Vec<u32>,
}

impl Buckets {
    /// `list` is run twice, and must give its argument each bucket and item in the same order both times.
    pub fn new(count: usize, list: impl Fn(&mut dyn FnMut(usize, u32))) -> Result<Self> {
        // Bucket b is counted at b + 2, so that filling it moves the entry at b + 1 from its start to its end.
        let mut starts = memory::filled(count + 2, 0u64)?;
        list(&mut |bucket, _| starts[bucket + 2] += 1);
        (2..starts.len()).for_each(|bucket| starts[bucket] += starts[bucket - 1]);
        let mut items = memory::filled(starts[count + 1] as usize, 0)?;
        list(&mut |bucket, item| {
            items[starts[bucket + 1] as usize] = item;
            starts[bucket + 1] += 1;
        });
        starts.pop();
        Ok(Self { starts, items })
    }
}

pub struct Places {
    /// The number of cells along x and y.
    pub cells: [usize; 2],
    /// The beads of each cell.
    pub by_cell: Buckets,
    /// Each bead's [`Place`], in that order.
    pub on_device: Buffer,
}

impl Places {
    /// Sorts the beads into cells that suit a search for the pairs within `range`.
    pub fn new(queue: &Arc<Queue>, geometry: &Geometry, period: [f64; 2], range: f64) -> Result<Self> {
        let cells = period.map(|side| ((CELLS_PER_RANGE as f64 * side / range) as usize).max(1));
        // kernels/neighbours.cuh finds a bead's cell by the same arithmetic.
        let along = |bead: usize, axis: usize| {
            ((geometry.positions[bead][axis] / period[axis] * cells[axis] as f64) as usize)
                .min(cells[axis] - 1)
        };
        let by_cell = Buckets::new(cells[0] * cells[1], |add| {
            for bead in (0..geometry.beads()).filter(|&bead| !geometry.on_wall(bead)) {
                add(along(bead, 1) * cells[0] + along(bead, 0), bead as u32);
            }
        })?;
        let place = |&bead: &u32| Place {
            position: geometry.positions[bead as usize],
            sigma: geometry.sigmas[bead as usize],
        };
        let on_device = queue.upload(&memory::collect(by_cell.items.iter().map(place))?)?;
        Ok(Self { cells, by_cell, on_device })
    }

    /// The geometry's number for each of the device's beads.
    pub fn beads(&self) -> &[u32] {
        &self.by_cell.items
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn buckets_keep_the_order_of_their_items() {
        let buckets =
            Buckets::new(4, |add| (0..).zip([2, 0, 2, 3, 0]).for_each(|(item, bucket)| add(bucket, item)));
        let Buckets { starts, items } = buckets.unwrap();
        assert_eq!((starts, items), (vec![0, 2, 2, 4, 5], vec![1, 4, 0, 2, 3]));
    }
}
