//! A cell list: which points lie near a given one.

use super::Cell;
use crate::Vec3;
use crate::numerics::vec3;
use std::collections::HashMap;

/// Bins along one axis. Only those that hold a point take memory; the limit keeps their indices exact.
const MOST_BINS: i64 = 1 << 40;

pub(crate) struct Neighbours {
    cell: Cell,
    reach: f64,
    /// Bins along each axis, or 0 where it is not periodic.
    counts: [i64; 3],
    widths: Vec3,
    /// The index and the position of each point in a bin.
    bins: HashMap<[i64; 3], Vec<(usize, Vec3)>>,
}

impl Neighbours {
    /// An empty list that finds points up to `reach` away.
    pub fn new(cell: Cell, reach: f64) -> Self {
        let mut counts = [0; 3];
        let mut widths = [reach; 3];
        for (axis, side) in cell.sides() {
            counts[axis] = ((side / reach) as i64).clamp(1, MOST_BINS);
            widths[axis] = side / counts[axis] as f64;
        }
        Self { cell, reach, counts, widths, bins: HashMap::new() }
    }

    /// The index along `axis` of the bin that lies `shift` bins from that of `point`.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Boundary;

    #[test]
    fn it_finds_what_a_search_of_all_pairs_does() {
        let scattered = |i: usize| [1.7, 2.9, 0.3].map(|step| (step * (i * i) as f64) % 13.0 - 4.0);
        let points: Vec<Vec3> = (0..200).map(scattered).collect();
        // The sides hold one, two and many bins.
        for sides in [[2.5, 4.5], [11.0, 9.0], [f64::INFINITY; 2]] {
            let cell = Cell::new(Boundary::Open, sides[0], sides[1]).unwrap();
            let mut list = Neighbours::new(cell, 2.0);
            points.iter().enumerate().for_each(|(i, &point)| list.insert(i, point));
            for &point in &points {
                let mut found = Vec::new();
                list.around(point, |i, _| found.push(i));
                found.sort_unstable();
                let is_near = |i: &usize| vec3::length(cell.separation(point, points[*i])) <= 2.0;
                assert_eq!(found, (0..points.len()).filter(is_near).collect::<Vec<_>>());
            }
        }
    }
}
