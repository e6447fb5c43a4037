//! Hankel integrals, tabulated in the in-plane distance and the two heights.
//!
//! A block is an entire function of each height, and an odd one over a wall, so local polynomials
//! interpolate it with no special case. Each radius has its own heights.

use super::hankel::{Hankel, Radial};
use super::layers::{Layers, averaging_time};
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use crate::numerics::lanes::{Real4, vectorised};
use crate::numerics::{Report, memory, parallel};
use crate::{C64, Result};
use std::f64::consts::SQRT_2;

/// Points in an interpolation's stencil: fewer make a lookup cheaper and the table larger.
const ORDERS: [usize; 4] = [6, 8, 10, MOST_POINTS];
const MOST_POINTS: usize = 12;
/// A larger table would be read from memory, at no gain over integrating.
const LARGEST_BYTES: f64 = 4e8;

type Entry = [Real4; 3];

/// How a table is laid out.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    order: usize,
    /// Between heights, in kernel widths.
    spacing: f64,
    /// The distances are `knee` sinh(`step` i), for i up to `distances`: even at first, then geometric.
    knee: f64,
    step: f64,
    distances: usize,
    /// To build the table and look the pairs up, in nanoseconds.
    pub time: f64,
    pub bytes: f64,
}

impl Layout {
    /// The fastest for `pairs` lookups at distances up to `range`, if any is small enough.
    pub fn best(layers: &Layers, taken: Option<Window>, range: f64, pairs: f64) -> Option<Self> {
        let layouts = ORDERS
            .into_iter()
            .filter(|&o| {
                crate::numerics::knob("ORDER", 0.0) == 0.0 || crate::numerics::knob("ORDER", 0.0) == o as f64
            })
            .map(|order| Self::new(layers, taken, range, pairs, order));
        layouts.filter(|layout| layout.bytes <= LARGEST_BYTES).min_by(|a, b| a.time.total_cmp(&b.time))
    }

    fn new(layers: &Layers, taken: Option<Window>, range: f64, pairs: f64, order: usize) -> Self {
        let (precision, p) = (&layers.precision, order as f64);
        // The phase per step at which exp(ix) is interpolated to the precision.
        let remainder: f64 = (1..=order / 2).map(|i| (2 * i - 1) as f64 / (8 * i) as f64).product();
        let phase = ((-precision.digits).exp() / remainder).powf(1.0 / p);
        // A Gaussian's derivative of order p is about that of a wave of number √(p/e).
        let spacing = phase / (crate::numerics::knob("ZS", 0.36) * p).sqrt();
        let undamped =
            if precision.wave.re > 0.0 { precision.wave.norm() / (SQRT_2 * precision.wave.re) } else { 1.0 };
        let step = phase
            / (0.8 * p * undamped)
                .max(taken.map_or(0.0, |taken| crate::numerics::knob("RS", 0.4) * taken.end() * taken.range));
        let knee = spacing / step;
        let distances = ((range / knee).asinh() / step) as usize + order / 2 + 2;
        let mut layout = Self { order, spacing, knee, step, distances, time: 0.0, bytes: 0.0 };
        let (mut heights, mut points) = (0, 1);
        for class in classes(layers) {
            let nodes = layout.nodes(class, layers.wall).len();
            heights += nodes.min(class.len());
            points = points.max(if nodes < class.len() { order } else { 1 });
        }
        let (nodes, levels) = Hankel::size(precision, range);
        let cells = 0.5 * (heights as f64 + 1.0).powi(2);
        layout.time = averaging_time(precision, nodes, cells * levels)
            + cells * distances as f64 * 9.0 * nodes
            + pairs * (120.0 + 1.8 * p * (points * points) as f64);
        layout.bytes = 2.0 * cells * (distances * size_of::<Entry>()) as f64
            + levels * nodes * (40.0 * heights as f64 + 4e3)
            + (layers.profiles.len() * size_of::<Stencil>()) as f64;
        layout
    }

    fn distance(&self, node: usize) -> f64 {
        self.knee * (self.step * node as f64).sinh()
    }

    /// The first node of the stencil around `x`, in steps, and where `x` lies from it.
    #[inline(always)]
    fn around(&self, x: f64) -> (i64, f64) {
        (x.floor() as i64 - (self.order / 2 - 1) as i64, x - x.floor())
    }

    /// The heights, in spacings, that the stencils of one radius touch. The wall's is left out.
    fn nodes(&self, class: &[Profile], wall: bool) -> Vec<i64> {
        let mut nodes: Vec<i64> = Vec::new();
        for profile in class {
            let (first, _) = self.around(profile.height / (self.spacing * profile.width));
            let lowest = nodes.last().map_or(if wall { 1 } else { first }, |last| last + 1);
            nodes.extend(first.max(lowest)..first + self.order as i64);
            // The layers themselves would serve better.
            if nodes.len() >= class.len() {
                break;
            }
        }
        nodes
    }

    /// Lagrange's weights for a point `offset` past the middle node.
    #[inline(always)]
    fn weights(&self, offset: f64, denominators: &[f64; MOST_POINTS]) -> [f64; MOST_POINTS] {
        let from = |node: usize| offset + ((self.order / 2 - 1) as f64 - node as f64);
        let (mut weights, mut before, mut after) = (*denominators, 1.0, 1.0);
        for node in 0..self.order {
            let mirrored = self.order - 1 - node;
            weights[node] *= before;
            weights[mirrored] *= after;
            before *= from(node);
            after *= from(mirrored);
        }
        weights
    }
}

/// The layers of each radius.
fn classes(layers: &Layers) -> impl Iterator<Item = &[Profile]> {
    layers.profiles.chunk_by(|a, b| a.width == b.width)
}

/// A layer as a combination of consecutive heights of the table.
#[derive(Clone, Copy)]
struct Stencil {
    first: usize,
    points: usize,
    weights: [f64; MOST_POINTS],
}

pub struct Table {
    layout: Layout,
    /// The reciprocals of the denominators of Lagrange's weights.
    denominators: [f64; MOST_POINTS],
    stencils: Vec<Stencil>,
    heights: usize,
    /// By target height, source height and distance. The distances start below zero, by parity.
    entries: Vec<Entry>,
}

impl Table {
    pub fn new(
        layers: &Layers,
        taken: Option<Window>,
        layout: Layout,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        if crate::numerics::knob("SHOW", 0.0) > 0.0 {
            eprintln!("{layout:?}");
        }
        let denominators = std::array::from_fn(|node| {
            (0..layout.order)
                .filter(|&other| other != node)
                .map(|other| 1.0 / (node as f64 - other as f64))
                .product()
        });
        let mut table = Self {
            layout,
            denominators,
            stencils: memory::with_room(layers.profiles.len())?,
            heights: 0,
            entries: Vec::new(),
        };
        let profiles = classes(layers).flat_map(|class| table.add_class(class, layers.wall)).collect();
        let mut hankel = Hankel::new(Layers { profiles, of: Vec::new(), ..*layers }, taken, &[]);
        hankel.overhang = layout.distance(layout.distances);
        let (heights, line) = (table.heights, table.line());
        table.entries = memory::filled(heights * heights * line, Entry::default())?;
        let rows = table.entries.chunks_exact_mut(heights * line).enumerate().rev();
        parallel::watched(threads, rows, report, |(target, row)| {
            for (source, line) in row.chunks_exact_mut(line).enumerate().take(target + 1) {
                fill_line(&hankel, &layout, [target, source], line);
            }
            Ok(())
        })?;
        for target in 0..heights {
            for (source, i) in (target + 1..heights).flat_map(|source| (0..line).map(move |i| (source, i))) {
                let known = unpack(table.entries[(source * heights + target) * line + i]);
                table.entries[(target * heights + source) * line + i] =
                    pack(Radial { lz: -known.zl, zl: -known.lz, ..known });
            }
        }
        Ok(table)
    }

    fn line(&self) -> usize {
        self.layout.distances + self.layout.order / 2 - 1
    }

    /// Adds the stencils of one radius, and returns the heights that they refer to.
    fn add_class(&mut self, class: &[Profile], wall: bool) -> Vec<Profile> {
        let (nodes, before, width) = (self.layout.nodes(class, wall), self.heights, class[0].width);
        self.heights += nodes.len().min(class.len());
        if nodes.len() >= class.len() {
            let own = |first| Stencil { first, points: 1, weights: [1.0; MOST_POINTS] };
            self.stencils.extend((before..self.heights).map(own));
            return class.to_vec();
        }
        let spacing = self.layout.spacing * width;
        for profile in class {
            let (first, offset) = self.layout.around(profile.height / spacing);
            let (lowest, end) = (if wall { first.max(1) } else { first }, first + self.layout.order as i64);
            let mut weights = [0.0; MOST_POINTS];
            for (node, weight) in (first..end).zip(self.layout.weights(offset, &self.denominators)) {
                match node {
                    0 if wall => {}
                    ..0 if wall => weights[(-node - lowest) as usize] -= weight,
                    _ => weights[(node - lowest) as usize] += weight,
                }
            }
            let first = before + nodes.partition_point(|&node| node < lowest);
            self.stencils.push(Stencil { first, points: (end - lowest) as usize, weights });
        }
        nodes.iter().map(|&node| Profile::gaussian(node as f64 * spacing, width, wall)).collect()
    }

    /// Lookups of layers with one key read the same part of the table.
    pub fn key(&self, layer: usize) -> usize {
        self.stencils[layer].first
    }

    /// The block between two layers.
    #[inline(always)]
    pub fn at(&self, target: usize, source: usize, distance: f64) -> Radial {
        let (layout, line) = (&self.layout, self.line());
        let steps = (distance / layout.knee).asinh() / layout.step;
        let (start, along) = (steps as usize, layout.weights(steps.fract(), &self.denominators));
        let (target, source, along) =
            (&self.stencils[target], &self.stencils[source], &along[..layout.order]);
        let mut total = [Real4::ZERO; 3];
        for (a, target_weight) in (target.first..).zip(&target.weights[..target.points]) {
            for (b, source_weight) in (source.first..).zip(&source.weights[..source.points]) {
                let mut sum = [Real4::ZERO; 3];
                for (entry, &weight) in
                    self.entries[(a * self.heights + b) * line + start..][..along.len()].iter().zip(along)
                {
                    for c in 0..3 {
                        sum[c] += entry[c] * weight;
                    }
                }
                for c in 0..3 {
                    total[c] += sum[c] * (target_weight * source_weight);
                }
            }
        }
        unpack(total)
    }
}

fn fill_line(hankel: &Hankel, layout: &Layout, [target, source]: [usize; 2], line: &mut [Entry]) {
    let (zero, mut cache) = (layout.order / 2 - 1, Vec::new());
    for i in 0..layout.distances {
        let radial = vectorised(
            #[inline(always)]
            || hankel.between(target, source, layout.distance(i), &mut cache),
        );
        if i <= zero {
            line[zero - i] = pack(Radial { lz: -radial.lz, zl: -radial.zl, ..radial });
        }
        line[zero + i] = pack(radial);
    }
}

fn pack(Radial { lateral, skew, zz, lz, zl }: Radial) -> Entry {
    [[lateral, skew], [lz, zl], [zz, C64::default()]].map(|[a, b]| Real4([a.re, a.im, b.re, b.im]))
}

#[inline(always)]
fn unpack([plane, cross, normal]: Entry) -> Radial {
    let part = |Real4(x): Real4, at: usize| C64::new(x[at], x[at + 1]);
    Radial {
        lateral: part(plane, 0),
        skew: part(plane, 2),
        lz: part(cross, 0),
        zl: part(cross, 2),
        zz: part(normal, 0),
    }
}
