//! Where a table of blocks has its nodes, chosen from the precision.

use super::hankel::{Hankel, RuleSizes};
use super::layers::{Layers, averaging_time};
use super::{Precision, Radial};
use crate::hydro::Cost;
use crate::hydro::constants::{costs, margins};
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use crate::numerics::Stored;
use std::f64::consts::SQRT_2;

/// Points in an interpolation's stencil: fewer make a lookup cheaper and the table larger.
pub const ORDERS: [usize; 3] = [6, 8, MOST_POINTS];
pub const MOST_POINTS: usize = 12;
/// The real numbers in one entry: the five complex ones of a [`Radial`].
pub const NUMBERS: usize = 10;

/// The heights and distances of a table, and the polynomials that interpolate between them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TableNodes {
    /// Points in a stencil; one of [`ORDERS`].
    pub order: usize,
    /// Whether the entries are kept in single precision.
    pub single: bool,
    /// Between heights, in kernel widths.
    pub spacing: f64,
    /// The distances are `knee` sinh(`step` i), for i up to `distances`: even at first, then geometric.
    pub knee: f64,
    pub step: f64,
    pub distances: usize,
    /// The reciprocals of the denominators of Lagrange's weights.
    pub denominators: [f64; MOST_POINTS],
    /// To build the table and look the pairs up.
    pub cost: Cost,
}

/// Where a layer lies among the table's heights.
pub struct HeightPlace {
    /// The first node of its stencil, in spacings from z = 0.
    pub first: i64,
    /// How far it lies past the node below it, in spacings.
    pub offset: f64,
}

/// A distance as a combination of consecutive entries of a line.
pub struct DistanceWeights {
    pub start: usize,
    pub weights: [f64; MOST_POINTS],
}

impl TableNodes {
    /// The fastest for `pairs` lookups at distances up to `range`, if any is small enough.
    pub fn best(layers: &Layers, taken: Option<Window>, range: f64, pairs: f64) -> Option<Self> {
        let tables = ORDERS.map(|order| Self::new(layers, taken, range, order).priced(layers, range, pairs));
        let small = tables.into_iter().filter(|table| table.cost.bytes <= costs::LARGEST_TABLE_BYTES);
        small.min_by(|a, b| a.cost.time.total_cmp(&b.cost.time))
    }

    /// The nodes for stencils of `order` points, with no cost yet.
    pub fn new(layers: &Layers, taken: Option<Window>, range: f64, order: usize) -> Self {
        let near_wall = |profile: &Profile| profile.height < margins::TABLE_NEAR_WALL * profile.width;
        let ripple = taken.map_or(0.0, |taken| margins::TABLE_RIPPLE_RATE * taken.end() * taken.range);
        Self::with(
            &layers.precision,
            layers.wall && layers.profiles.iter().all(near_wall),
            ripple,
            range,
            order,
        )
    }

    /// The same for any beads, which may all be `grazing` the wall. A window's `ripple` is its turn per unit of ln r.
    pub fn with(precision: &Precision, grazing: bool, ripple: f64, range: f64, order: usize) -> Self {
        let p = order as f64;
        // A stencil of p points interpolates a wave that turns by `phase` per step to `remainder` phaseᵖ.
        let remainder: f64 = (1..=order / 2).map(|i| (2 * i - 1) as f64 / (8 * i) as f64).product();
        let phase = ((-precision.log_accuracy).exp() / remainder).powf(1.0 / p);

        let height_rate = if grazing { margins::TABLE_WALL_HEIGHT_RATE } else { margins::TABLE_HEIGHT_RATE };
        let spacing = phase / (height_rate * p).sqrt();

        // A viscoelastic liquid's shear wave turns this many times more than a Newtonian one before it dies.
        let wave = precision.wave;
        let undamped = if wave.re > 0.0 { (wave.norm() / (SQRT_2 * wave.re)).max(1.0) } else { 1.0 };
        let step = phase / (margins::TABLE_DISTANCE_RATE * p * undamped).max(ripple);
        // The shortest distances are then as far apart as the heights.
        let knee = spacing / step;
        Self {
            order,
            single: precision.log_accuracy <= margins::TABLE_SINGLE_PRECISION,
            spacing,
            knee,
            step,
            distances: ((range / knee).asinh() / step) as usize + order / 2 + 2,
            denominators: std::array::from_fn(|node| {
                (0..order)
                    .filter(|&other| other != node)
                    .map(|other| 1.0 / (node as f64 - other as f64))
                    .product()
            }),
            cost: Cost::ZERO,
        }
    }

    fn priced(self, layers: &Layers, range: f64, pairs: f64) -> Self {
        let mut heights = 0;
        // Points in the widest stencil along z.
        let mut points = 1;
        for class in layers.classes() {
            let needed = self.heights(class, layers.wall).len();
            heights += needed.min(class.len());
            points = points.max(if needed < class.len() { self.order } else { 1 });
            if heights >= costs::MOST_TABLE_HEIGHTS {
                break;
            }
        }
        let RuleSizes { nodes, levels } = Hankel::size(&layers.precision, range);
        // Half the pairs of heights are integrated, and the other half follows by symmetry.
        let integrated = 0.5 * (heights as f64 + 1.0).powi(2);
        let line = self.line() as f64;
        let number_bytes = self.number_bytes();
        let entries_read = (self.order * points * points) as f64;
        let time = averaging_time(&layers.precision, nodes, integrated * levels, levels)
            + line * nodes * (costs::TABLE_NODE_TIME * integrated + costs::BESSEL_TIME)
            + pairs * (costs::LOOKUP_TIME + costs::LOOKUP_ENTRY_TIME * number_bytes * entries_read);
        let moments = levels * (costs::MOMENT_BYTES * heights as f64 + costs::LAPLACE_BYTES);
        let bytes = 2.0 * NUMBERS as f64 * number_bytes * integrated * line
            + nodes * (moments + costs::BESSEL_BYTES * line)
            + costs::HEIGHT_WEIGHTS_BYTES * layers.profiles.len() as f64;
        Self { cost: Cost { time, bytes }, ..self }
    }

    pub fn number_bytes(&self) -> f64 {
        (if self.single { size_of::<f32>() } else { size_of::<f64>() }) as f64
    }

    /// These nodes, with their own `order` given as a constant so that the loops over it unroll.
    #[inline(always)]
    pub fn of_order(&self, order: usize) -> Self {
        Self { order, ..*self }
    }

    /// A stencil is centred on its point. This many of its nodes come before the two that enclose the point.
    pub fn lead(&self) -> usize {
        self.order / 2 - 1
    }

    /// The entries for one pair of heights. They start at negative distances, so that every stencil is
    /// centred.
    pub fn line(&self) -> usize {
        self.lead() + self.distances
    }

    pub fn distance(&self, node: usize) -> f64 {
        self.knee * (self.step * node as f64).sinh()
    }

    #[inline(always)]
    pub fn along(&self, distance: f64) -> DistanceWeights {
        let x = distance / self.knee;
        // asinh(x), in a form that is faster than the library's.
        let steps = (x + (x * x + 1.0).sqrt()).ln() / self.step;
        DistanceWeights { start: steps as usize, weights: self.weights(steps.fract()) }
    }

    #[inline(always)]
    pub fn around(&self, profile: &Profile) -> HeightPlace {
        let x = profile.height / (self.spacing * profile.width);
        HeightPlace { first: x.floor() as i64 - self.lead() as i64, offset: x - x.floor() }
    }

    /// The first node of a stencil over a wall, and the weights from there on.
    ///
    /// A block is odd in each height: zero on the wall, and minus its mirror image below it.
    pub fn over_wall(&self, HeightPlace { first, offset }: HeightPlace) -> (i64, [f64; MOST_POINTS]) {
        let lowest = first.max(1);
        let mut weights = [0.0; MOST_POINTS];
        for (node, weight) in (first..first + self.order as i64).zip(self.weights(offset)) {
            if node != 0 {
                weights[(node.abs() - lowest) as usize] += weight * node.signum() as f64;
            }
        }
        (lowest, weights)
    }

    /// Writes the `blocks` at the distances from zero on. A negative distance reverses the direction, and so the
    /// sign of the entries that are odd in it.
    pub fn fill_line<T: Stored>(&self, line: &mut [[T; NUMBERS]], blocks: impl Iterator<Item = Radial>) {
        let zero = self.lead();
        for (node, radial) in blocks.enumerate() {
            if node <= zero {
                line[zero - node] = Radial { lz: -radial.lz, zl: -radial.zl, ..radial }.stored();
            }
            line[zero + node] = radial.stored();
        }
    }

    /// The heights, in spacings, that the stencils of one radius touch. The wall's is left out.
    pub fn heights(&self, class: &[Profile], wall: bool) -> Vec<i64> {
        let mut nodes = Vec::<i64>::new();
        let mut rest = class;
        // With more nodes than layers, the layers themselves serve better; with thousands, no table does.
        while !rest.is_empty() && nodes.len() < class.len().min(costs::MOST_TABLE_HEIGHTS) {
            let first = self.around(&rest[0]).first;
            let lowest = nodes.last().map_or(if wall { 1 } else { first }, |last| last + 1);
            nodes.extend(first.max(lowest)..first + self.order as i64);
            rest = &rest[rest.partition_point(|profile| self.around(profile).first == first)..];
        }
        nodes
    }

    /// Lagrange's weights for a point `offset` past a node.
    #[inline(always)]
    pub fn weights(&self, offset: f64) -> [f64; MOST_POINTS] {
        let from = |node: usize| offset + (self.lead() as f64 - node as f64);
        let mut weights = self.denominators;
        // The products of the distances from all nodes before one, and from all nodes after its mirror image.
        let (mut before, mut after) = (1.0, 1.0);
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

#[cfg(test)]
mod tests {
    use super::*;

    use crate::hydro::testing::{UNBOUNDED, assert_close, scene};
    use crate::model::Boundary;

    #[test]
    fn stencils_are_exact_for_polynomials_and_reach_every_distance() {
        let scene = scene(Boundary::Open, UNBOUNDED, &[([0.0; 3], 1.0)], 0.1);
        let layers = Layers::new(&scene, Precision::for_mobility(&scene, 1e-6));
        for order in ORDERS {
            let nodes = TableNodes::new(&layers, None, 500.0, order);
            let polynomial = |x: f64| (0.2 * x + 0.5).powi(order as i32 - 1);
            let values = (0..order).map(|node| polynomial(node as f64 - nodes.lead() as f64));
            let found: f64 =
                nodes.weights(0.3).iter().zip(values).map(|(weight, value)| weight * value).sum();
            assert_close(found, polynomial(0.3), 1e-14);

            // A node's own distance has all its weight on that node.
            let DistanceWeights { start, weights } = nodes.along(nodes.distance(7));
            assert_close(weights[nodes.lead() + 7 - start], 1.0, 1e-12);
            assert!(nodes.along(500.0).start + order <= nodes.line());
        }
    }
}
