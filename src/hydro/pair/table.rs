//! Hankel integrals, tabulated in the in-plane distance and the two heights.
//!
//! A block is an entire function of each height, and an odd one over a wall, so local polynomials
//! interpolate it with no special case. Each radius has its own heights.

use super::layers::Layers;
use super::layout::{MOST_POINTS, TableNodes};
use super::{Radial, hankel::Hankel};
use crate::Result;
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, Stored, memory, parallel};

/// A layer as a combination of consecutive heights of the table.
#[derive(Clone, Copy)]
struct Stencil {
    first: usize,
    points: usize,
    weights: [f64; MOST_POINTS],
}

/// By target height, source height and distance.
enum Entries {
    Single(Vec<[f32; 10]>),
    Double(Vec<[f64; 10]>),
}

pub struct Table {
    layout: TableNodes,
    stencils: Vec<Stencil>,
    heights: usize,
    entries: Entries,
}

impl Table {
    pub fn new(
        layers: &Layers,
        taken: Option<Window>,
        layout: TableNodes,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let (mut stencils, mut profiles) = (memory::with_room(layers.profiles.len())?, Vec::new());
        layers
            .classes()
            .for_each(|class| add_class(&layout, class, layers.wall, &mut stencils, &mut profiles));
        let heights = profiles.len();
        let mut hankel = Hankel::new(Layers { profiles, of: Vec::new(), ..*layers }.into(), taken, &[]);
        hankel.overhang = layout.distance(layout.distances);
        let entries = match layout.single {
            true => Entries::Single(entries(&hankel, &layout, threads, report)?),
            false => Entries::Double(entries(&hankel, &layout, threads, report)?),
        };
        Ok(Self { layout, stencils, heights, entries })
    }

    /// Lookups of layers with one key read the same part of the table.
    pub fn key(&self, layer: usize) -> usize {
        self.stencils[layer].first
    }

    /// The block between two layers.
    pub fn at(&self, target: usize, source: usize, distance: f64) -> Radial {
        let stencils = [&self.stencils[target], &self.stencils[source]];
        match (&self.entries, self.layout.order) {
            (Entries::Single(entries), 6) => self.interpolate::<_, 60>(entries, stencils, distance),
            (Entries::Single(entries), 8) => self.interpolate::<_, 80>(entries, stencils, distance),
            (Entries::Single(entries), _) => self.interpolate::<_, 120>(entries, stencils, distance),
            (Entries::Double(entries), 6) => self.interpolate::<_, 60>(entries, stencils, distance),
            (Entries::Double(entries), 8) => self.interpolate::<_, 80>(entries, stencils, distance),
            (Entries::Double(entries), _) => self.interpolate::<_, 120>(entries, stencils, distance),
        }
    }

    /// The heights go first, while the `N` numbers of the distance's stencil stay in registers.
    fn interpolate<T: Stored, const N: usize>(
        &self,
        entries: &[[T; 10]],
        [target, source]: [&Stencil; 2],
        distance: f64,
    ) -> Radial {
        vectorised(
            #[inline(always)]
            || {
                let ((start, along), line) = (self.layout.along(distance), self.layout.line());
                let mut sums = [T::default(); N];
                for (a, target_weight) in (target.first..).zip(&target.weights[..target.points]) {
                    let row = &entries[(a * self.heights + source.first) * line + start..];
                    for (run, source_weight) in row.chunks(line).zip(&source.weights[..source.points]) {
                        let (run, weight) =
                            (&run.as_flattened()[..N], T::nearest(target_weight * source_weight));
                        for i in 0..N {
                            sums[i] += run[i] * weight;
                        }
                    }
                }
                let mut numbers = [0.0; 10];
                for (sums, weight) in sums.as_chunks::<10>().0.iter().zip(along) {
                    for i in 0..10 {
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
    layout: &TableNodes,
    class: &[Profile],
    wall: bool,
    stencils: &mut Vec<Stencil>,
    heights: &mut Vec<Profile>,
) {
    let (nodes, before, width) = (layout.nodes(class, wall), heights.len(), class[0].width);
    if nodes.len() >= class.len() {
        heights.extend(class);
        return stencils.extend((before..heights.len()).map(|first| Stencil {
            first,
            points: 1,
            weights: [1.0; MOST_POINTS],
        }));
    }
    heights.extend(
        nodes.iter().map(|&node| Profile::gaussian(node as f64 * layout.spacing * width, width, wall)),
    );
    for profile in class {
        let (first, offset) = layout.around(profile);
        let (lowest, end) = (if wall { first.max(1) } else { first }, first + layout.order as i64);
        let mut weights = [0.0; MOST_POINTS];
        for (node, weight) in (first..end).zip(layout.weights(offset)) {
            match node {
                0 if wall => {}
                ..0 if wall => weights[(-node - lowest) as usize] -= weight,
                _ => weights[(node - lowest) as usize] += weight,
            }
        }
        let first = before + nodes.partition_point(|&node| node < lowest);
        stencils.push(Stencil { first, points: (end - lowest) as usize, weights });
    }
}

fn entries<T: Stored>(
    hankel: &Hankel,
    layout: &TableNodes,
    threads: usize,
    report: Report<'_>,
) -> Result<Vec<[T; 10]>> {
    let (heights, line, zero) = (hankel.layers.profiles.len(), layout.line(), layout.lead());
    let stored = |radial: Radial| <[f64; 10]>::from(radial).map(T::nearest);
    let rings: Vec<_> = (0..layout.distances).map(|node| hankel.ring(layout.distance(node))).collect();
    let mut entries = memory::filled(heights * heights * line, [T::default(); 10])?;
    let rows = entries.chunks_exact_mut(heights * line).enumerate().rev();
    parallel::watched(threads, rows, report, |(target, row)| {
        for (source, line) in row.chunks_exact_mut(line).enumerate().take(target + 1) {
            for (node, radial) in hankel.over_rings(target, source, &rings).enumerate() {
                if node <= zero {
                    line[zero - node] = stored(Radial { lz: -radial.lz, zl: -radial.zl, ..radial });
                }
                line[zero + node] = stored(radial);
            }
        }
        Ok(())
    })?;
    for target in 0..heights {
        for (source, i) in (target + 1..heights).flat_map(|source| (0..line).map(move |i| (source, i))) {
            let known = Radial::from(entries[(source * heights + target) * line + i].map(T::into));
            entries[(target * heights + source) * line + i] =
                stored(Radial { lz: -known.zl, zl: -known.lz, ..known });
        }
    }
    Ok(entries)
}
