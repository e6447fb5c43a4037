//! A cell list: which points lie near a given one.

use super::Cell;
use crate::Vec3;
use crate::numerics::vec3;
use std::collections::HashMap;

pub(crate) struct Neighbours {
    cell: Cell,
    reach: f64,
    /// Bins along each axis, or 0 where it is not periodic.
    counts: [i64; 3],
    widths: Vec3,
    bins: HashMap<[i64; 3], Vec<(usize, Vec3)>>,
}

impl Neighbours {
    /// An empty list that finds points up to `reach` away.
    pub fn new(cell: Cell, reach: f64) -> Self {
        let (mut counts, mut widths) = ([0; 3], [reach; 3]);
        for (axis, side) in cell.sides() {
            counts[axis] = ((side / reach) as i64).clamp(1, 1 << 40);
            widths[axis] = side / counts[axis] as f64;
        }
        Self { cell, reach, counts, widths, bins: HashMap::new() }
    }

    fn bin(&self, point: Vec3, axis: usize, shift: i64) -> i64 {
        let index = ((point[axis] / self.widths[axis]).floor() as i64).saturating_add(shift);
        index.checked_rem_euclid(self.counts[axis]).unwrap_or(index)
    }

    pub fn insert(&mut self, index: usize, point: Vec3) {
        self.bins.entry([0, 1, 2].map(|axis| self.bin(point, axis, 0))).or_default().push((index, point));
    }

    /// Whether no point is within reach.
    pub fn is_clear(&self, point: Vec3) -> bool {
        let mut clear = true;
        self.around(point, |_, _| clear = false);
        clear
    }

    /// Calls `visit` with the index and distance of each point within reach, in a repeatable order.
    pub fn around(&self, point: Vec3, mut visit: impl FnMut(usize, f64)) {
        // With fewer than three bins, both neighbours would be the same bin.
        let [xs, ys, zs] =
            self.counts.map(|count| if count == 1 || count == 2 { 0..=count - 1 } else { -1..=1 });
        for x in xs {
            for y in ys.clone() {
                for z in zs.clone() {
                    let key = [self.bin(point, 0, x), self.bin(point, 1, y), self.bin(point, 2, z)];
                    for &(index, other) in self.bins.get(&key).into_iter().flatten() {
                        let distance = vec3::length(self.cell.separation(point, other));
                        if distance <= self.reach {
                            visit(index, distance);
                        }
                    }
                }
            }
        }
    }
}
