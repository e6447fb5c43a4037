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

    /// A list of `points` that ignores their heights. `reach` may be infinite if there is no `period`.
    pub fn in_plane(points: &[Vec3], period: Option<[f64; 2]>, reach: f64) -> Self {
        let mut list = Self::new(Cell::plane(period), reach);
        points.iter().enumerate().for_each(|(index, &[x, y, _])| list.insert(index, [x, y, 0.0]));
        list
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

    /// Calls `visit` with the index and distance of each point whose nearest image is within reach.
    pub fn around(&self, point: Vec3, mut visit: impl FnMut(usize, f64)) {
        self.candidates(point, |index, other| {
            let distance = vec3::length(self.cell.separation(point, other));
            if distance <= self.reach {
                visit(index, distance);
            }
        });
    }

    /// For a list [in the plane](Self::in_plane): calls `visit` for every image within reach, with its index and
    /// `point` less that image. The reach may span many boxes.
    pub fn images_around(&self, [x, y, _]: Vec3, mut visit: impl FnMut(usize, [f64; 2])) {
        let point = [x, y, 0.0];
        self.candidates(point, |index, other| {
            let images = self.cell.images_within(vec3::sub(point, other), self.reach);
            images
                .filter(|[x, y, _]| x * x + y * y <= self.reach * self.reach)
                .for_each(|[x, y, _]| visit(index, [x, y]));
        });
    }

    /// The same once for each pair among the `points` that it lists, with the first less the second's image.
    pub fn pairs(&self, points: &[Vec3], mut visit: impl FnMut([usize; 2], [f64; 2])) {
        for (first, &point) in points.iter().enumerate() {
            self.images_around(point, |second, offset| {
                // A point meets each of its own images from both sides.
                if second < first || (second == first && offset > [0.0; 2]) {
                    visit([first, second], offset);
                }
            });
        }
    }

    /// Calls `visit` once with each point in the bins around that of `point`, in a repeatable order.
    fn candidates(&self, point: Vec3, mut visit: impl FnMut(usize, Vec3)) {
        // With fewer than three bins, both neighbours would be the same bin.
        let [xs, ys, zs] =
            self.counts.map(|count| if count == 1 || count == 2 { 0..=count - 1 } else { -1..=1 });
        for x in xs {
            for y in ys.clone() {
                for z in zs.clone() {
                    let key = [self.bin(point, 0, x), self.bin(point, 1, y), self.bin(point, 2, z)];
                    self.bins.get(&key).into_iter().flatten().for_each(|&(index, other)| visit(index, other));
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

    #[test]
    fn in_the_plane_it_counts_what_a_search_of_all_images_does() {
        let scattered = |i: usize| [(1.7 * (i * i) as f64) % 9.0, (2.3 * i as f64).sqrt() % 4.0, i as f64];
        let points: Vec<Vec3> = (0..50).map(scattered).collect();
        for (period, reach) in
            [(Some([9.0, 4.0]), 1.11), (Some([9.0, 4.0]), 7.01), (None, 1.11), (None, f64::INFINITY)]
        {
            let shifts = if period.is_some() { -3..=3 } else { 0..=0 };
            let mut expected = 0;
            for (x, y) in
                shifts.clone().flat_map(|x| shifts.clone().map(move |y| (9.0 * x as f64, 4.0 * y as f64)))
            {
                for a in &points {
                    expected +=
                        points.iter().filter(|b| (a[0] - b[0] - x).hypot(a[1] - b[1] - y) <= reach).count();
                }
            }
            let mut found = 0;
            Neighbours::in_plane(&points, period, reach).pairs(&points, |_, _| found += 1);
            assert_eq!(2 * found + points.len(), expected);
        }
    }
}
