//! Hankel integrals, tabulated in the in-plane distance and the two heights.
//!
//! A block is an entire function of each height, and an odd one over a wall, so local polynomials
//! interpolate it with no special case. Each radius has its own heights.

use super::layers::Layers;
use super::nodes::{DistanceWeights, MOST_POINTS, NUMBERS, TableNodes};
use super::{Radial, hankel::Hankel};
use crate::Result;
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, Stored, memory, parallel};

/// A layer as a combination of consecutive heights of the table.
#[derive(Clone, Copy)]
struct HeightWeights {
    first: usize,
    points: usize,
    weights: [f64; MOST_POINTS],
}

/// By target height, source height and distance.
enum Entries {
    Single(Vec<[f32; NUMBERS]>),
    Double(Vec<[f64; NUMBERS]>),
}

pub struct Table {
    nodes: TableNodes,
    /// By layer.
    stencils: Vec<HeightWeights>,
    /// The number of heights, of all radii together.
    heights: usize,
    entries: Entries,
}

impl Table {
    pub fn new(
        layers: &Layers,
        taken: Option<Window>,
        nodes: TableNodes,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let mut stencils = memory::with_room(layers.profiles.len())?;
        let mut profiles = Vec::new();
        for class in layers.classes() {
            add_class(&nodes, class, layers.wall, &mut stencils, &mut profiles);
        }
        let heights = profiles.len();
        let mut hankel = Hankel::new(Layers { profiles, of: Vec::new(), ..*layers }.into(), taken, &[]);
        hankel.overhang = nodes.distance(nodes.distances);
        let entries = match nodes.single {
            true => Entries::Single(entries(&hankel, &nodes, threads, report)?),
            false => Entries::Double(entries(&hankel, &nodes, threads, report)?),
        };
        Ok(Self { nodes, stencils, heights, entries })
    }

    /// Lookups of layers with one key read the same part of the table.
    pub fn key(&self, layer: usize) -> usize {
        self.stencils[layer].first
    }

    /// The block between two layers.
    pub fn at(&self, target: usize, source: usize, distance: f64) -> Radial {
        let stencils = [&self.stencils[target], &self.stencils[source]];
        match (&self.entries, self.nodes.order) {
            (Entries::Single(entries), 6) => {
                self.interpolate::<_, { 6 * NUMBERS }>(entries, stencils, distance)
            }
            (Entries::Single(entries), 8) => {
                self.interpolate::<_, { 8 * NUMBERS }>(entries, stencils, distance)
            }
            (Entries::Single(entries), _) => {
                self.interpolate::<_, { MOST_POINTS * NUMBERS }>(entries, stencils, distance)
            }
            (Entries::Double(entries), 6) => {
                self.interpolate::<_, { 6 * NUMBERS }>(entries, stencils, distance)
            }
            (Entries::Double(entries), 8) => {
                self.interpolate::<_, { 8 * NUMBERS }>(entries, stencils, distance)
            }
            (Entries::Double(entries), _) => {
                self.interpolate::<_, { MOST_POINTS * NUMBERS }>(entries, stencils, distance)
            }
        }
    }

    /// `Σ target.weights[a] source.weights[b] along[i] entries[a][b][i]`.
    ///
    /// The heights are summed first, while the `N` numbers of the distance's stencil stay in registers.
    fn interpolate<T: Stored, const N: usize>(
        &self,
        entries: &[[T; NUMBERS]],
        [target, source]: [&HeightWeights; 2],
        distance: f64,
    ) -> Radial {
        vectorised(
            #[inline(always)]
            || {
                let DistanceWeights { start, weights: along } = self.nodes.along(distance);
                let line = self.nodes.line();
                let mut sums = [T::default(); N];
                for (a, target_weight) in (target.first..).zip(&target.weights[..target.points]) {
                    let row = &entries[(a * self.heights + source.first) * line + start..];
                    for (run, source_weight) in row.chunks(line).zip(&source.weights[..source.points]) {
                        let run = &run.as_flattened()[..N];
                        let weight = T::nearest(target_weight * source_weight);
                        for i in 0..N {
                            sums[i] += run[i] * weight;
                        }
                    }
                }
                let mut numbers = [0.0; NUMBERS];
                for (sums, weight) in sums.as_chunks::<NUMBERS>().0.iter().zip(along) {
                    for i in 0..NUMBERS {
                        numbers[i] += weight * sums[i].into();
                    }
                }
                Radial::from(numbers)
            },
        )
    }
}

/// Adds the stencils of one radius, and the table's heights that they refer to.
fn add_class(
    nodes: &TableNodes,
    class: &[Profile],
    wall: bool,
    stencils: &mut Vec<HeightWeights>,
    heights: &mut Vec<Profile>,
) {
    let needed = nodes.heights(class, wall);
    let before = heights.len();
    if needed.len() >= class.len() {
        // The layers are so few that they serve as the heights, with no interpolation.
        heights.extend(class);
        let own = |first| HeightWeights { first, points: 1, weights: [1.0; MOST_POINTS] };
        stencils.extend((before..heights.len()).map(own));
        return;
    }
    let width = class[0].width;
    heights.extend(
        needed.iter().map(|&node| Profile::gaussian(node as f64 * nodes.spacing * width, width, wall)),
    );
    for profile in class {
        let place = nodes.around(profile);
        let end = place.first + nodes.order as i64;
        let (lowest, weights) =
            if wall { nodes.over_wall(place) } else { (place.first, nodes.weights(place.offset)) };
        let first = before + needed.partition_point(|&node| node < lowest);
        stencils.push(HeightWeights { first, points: (end - lowest) as usize, weights });
    }
}

/// The Hankel integrals between every two of the `hankel`'s layers, at each of the distances.
fn entries<T: Stored>(
    hankel: &Hankel,
    nodes: &TableNodes,
    threads: usize,
    report: Report<'_>,
) -> Result<Vec<[T; NUMBERS]>> {
    let heights = hankel.layers.profiles.len();
    let line = nodes.line();
    let rings: Vec<_> = (0..nodes.distances).map(|node| hankel.ring(nodes.distance(node))).collect();
    let mut entries = memory::filled(heights * heights * line, [T::default(); NUMBERS])?;
    let rows = entries.chunks_exact_mut(heights * line).enumerate().rev();
    parallel::watched(threads, rows, report, |(target, row)| {
        for (source, line) in row.chunks_exact_mut(line).enumerate().take(target + 1) {
            nodes.fill_line(line, hankel.over_rings(target, source, &rings));
        }
        Ok(())
    })?;
    // The other half follows from the symmetry of the mobility.
    for target in 0..heights {
        for (source, i) in (target + 1..heights).flat_map(|source| (0..line).map(move |i| (source, i))) {
            let known = Radial::from(entries[(source * heights + target) * line + i].map(T::into));
            entries[(target * heights + source) * line + i] = known.transposed().stored();
        }
    }
    Ok(entries)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::pair::Precision;
    use crate::hydro::testing::*;
    use crate::model::{Boundary, Tensor};
    use crate::numerics::UNWATCHED;

    #[test]
    fn interpolated_blocks_are_those_of_distant_gaussians() {
        let scene = scene(Boundary::Open, UNBOUNDED, &scattered(60, [0.0; 3], [0.0, 0.0, 3.0]), 0.01);
        for (order, accuracy) in [(6, 1e-3), (8, 1e-5), (12, 1e-8)] {
            let layers = Layers::new(&scene, Precision::for_mobility(&scene, accuracy));
            let table =
                Table::new(&layers, None, TableNodes::new(&layers, None, 60.0, order), 1, UNWATCHED).unwrap();
            assert!(table.heights < 60, "the heights must be interpolated");
            let own = lone_mobility(scene.alpha, 1.0);
            assert_close(table.at(7, 7, 0.0).zz, own, accuracy * own.norm());
            for (target, source, distance) in [(0, 59, 12.3), (41, 3, 27.0), (20, 21, 60.0)] {
                let mut found = Tensor::default();
                table.at(target, source, distance).add_to(&mut found, [1.0, 0.0]);
                let rise = layers.profiles[target].height - layers.profiles[source].height;
                let exact = distant_block(scene.alpha, [distance, 0.0, rise], 2.0);
                assert_all_close(found.as_flattened(), exact.as_flattened(), accuracy * own.norm());
            }
        }
    }

    #[test]
    fn near_a_wall_a_block_vanishes_in_proportion_to_each_height() {
        let mut beads = scattered(60, [0.0, 0.0, 0.1], [0.0, 0.0, 2.0]);
        beads.extend([([0.0, 0.0, 1e-4], 1.0), ([0.0, 0.0, 3e-4], 1.0)]);
        let scene = scene(Boundary::Wall, UNBOUNDED, &beads, 0.1);
        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-6));
        let table = Table::new(&layers, None, TableNodes::new(&layers, None, 4.0, 8), 1, UNWATCHED).unwrap();
        assert!(table.heights < 60, "the heights must be interpolated");
        assert_close(table.at(1, 40, 1.5).lateral / table.at(0, 40, 1.5).lateral, 3.0, 1e-6);
        assert_close(table.at(1, 1, 0.0).zz / table.at(0, 0, 0.0).zz, 9.0, 1e-5);
    }
}
