//! Finds the pairs of points, periodic images included, that lie within some distance in the plane.

use crate::Vec3;

/// Points that are folded into the box, sorted into columns of a grid.
pub struct Columns<'a> {
    points: &'a [Vec3],
    period: Option<[f64; 2]>,
    range: f64,
    /// The grid's corner, its spacings and its sizes.
    origin: [f64; 2],
    spacings: [f64; 2],
    counts: [usize; 2],
    members: Vec<Vec<usize>>,
}

impl<'a> Columns<'a> {
    /// `range` may be infinite if there is no box.
    pub fn new(points: &'a [Vec3], period: Option<[f64; 2]>, range: f64) -> Self {
        let extreme = |c: usize, pick: fn(f64, f64) -> f64| points.iter().map(|point| point[c]).reduce(pick);
        let origin = [0, 1].map(|c| if period.is_some() { 0.0 } else { extreme(c, f64::min).unwrap_or(0.0) });
        let sides = period.unwrap_or([0, 1].map(|c| extreme(c, f64::max).unwrap_or(0.0) - origin[c]));
        // More columns than points would only be empty.
        let counts = sides.map(|side| ((side / range) as usize).clamp(1, points.len().isqrt().max(1)));
        let spacings = [0, 1].map(|c| (sides[c] / counts[c] as f64).max(f64::MIN_POSITIVE));
        let mut columns = Self {
            points,
            period,
            range,
            origin,
            spacings,
            counts,
            members: vec![Vec::new(); counts[0] * counts[1]],
        };
        for (index, point) in points.iter().enumerate() {
            let [i, j] = [0, 1].map(|c| columns.column(c, point[c]).clamp(0, counts[c] as i64 - 1) as usize);
            columns.members[i * counts[1] + j].push(index);
        }
        columns
    }

    fn column(&self, axis: usize, coordinate: f64) -> i64 {
        ((coordinate - self.origin[axis]) / self.spacings[axis]).floor() as i64
    }

    /// The columns along one axis that a search from `coordinate` covers, each with the shift of its image.
    fn covered(&self, axis: usize, coordinate: f64) -> impl Iterator<Item = (usize, f64)> + use<> {
        let count = self.counts[axis] as i64;
        let side = self.period.map_or(0.0, |period| period[axis]);
        let limit = |column: i64| if side > 0.0 { column } else { column.clamp(0, count - 1) };
        let [first, last] = [-self.range, self.range].map(|step| limit(self.column(axis, coordinate + step)));
        (first..=last)
            .map(move |column| (column.rem_euclid(count) as usize, column.div_euclid(count) as f64 * side))
    }

    /// Calls `visit` with each point that has an image within range, and with `centre` less that image.
    pub fn around(&self, centre: Vec3, mut visit: impl FnMut(usize, [f64; 2])) {
        for (i, shift_x) in self.covered(0, centre[0]) {
            for (j, shift_y) in self.covered(1, centre[1]) {
                for &index in &self.members[i * self.counts[1] + j] {
                    let point = self.points[index];
                    let offset = [centre[0] - point[0] - shift_x, centre[1] - point[1] - shift_y];
                    if offset[0] * offset[0] + offset[1] * offset[1] <= self.range * self.range {
                        visit(index, offset);
                    }
                }
            }
        }
    }

    /// Calls `visit` once for each pair among the points themselves, with the first less the second's image.
    pub fn pairs(&self, mut visit: impl FnMut([usize; 2], [f64; 2])) {
        for (first, &centre) in self.points.iter().enumerate() {
            self.around(centre, |second, offset| {
                if second < first || (second == first && offset > [0.0; 2]) {
                    visit([first, second], offset);
                }
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::scattered;

    #[test]
    fn it_counts_what_a_search_of_all_images_does() {
        let points: Vec<Vec3> =
            scattered(50, [0.0; 3], [9.0, 4.0, 1.0]).into_iter().map(|(point, _)| point).collect();
        for (period, range) in
            [(Some([9.0, 4.0]), 1.1), (Some([9.0, 4.0]), 7.0), (None, 1.1), (None, f64::INFINITY)]
        {
            let shifts = if period.is_some() { -3..=3 } else { 0..=0 };
            let mut expected = 0;
            for (x, y) in
                shifts.clone().flat_map(|x| shifts.clone().map(move |y| (9.0 * x as f64, 4.0 * y as f64)))
            {
                for a in &points {
                    expected +=
                        points.iter().filter(|b| (a[0] - b[0] - x).hypot(a[1] - b[1] - y) <= range).count();
                }
            }
            let mut found = 0;
            Columns::new(&points, period, range).pairs(|_, _| found += 1);
            assert_eq!(2 * found + points.len(), expected);
        }
    }
}
