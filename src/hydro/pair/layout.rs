//! Where a table of blocks has its nodes, chosen from the precision.

use super::hankel::Hankel;
use super::layers::{Layers, averaging_time};
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use std::f64::consts::SQRT_2;

/// Points in an interpolation's stencil: fewer make a lookup cheaper and the table larger.
const ORDERS: [usize; 3] = [6, 8, MOST_POINTS];
pub const MOST_POINTS: usize = 12;
/// A larger table would be read from memory, at no gain over integrating.
const LARGEST_BYTES: f64 = 4e8;
/// More heights than a table of that size could hold.
const MOST_HEIGHTS: usize = 2000;
/// The most digits, to base e, for which single precision will do.
const SINGLE_PRECISION: f64 = 13.6;

#[derive(Clone, Copy, Debug)]
pub struct TableNodes {
    pub order: usize,
    pub single: bool,
    /// Between heights, in kernel widths.
    pub spacing: f64,
    /// The distances are `knee` sinh(`step` i), for i up to `distances`: even at first, then geometric.
    knee: f64,
    step: f64,
    pub distances: usize,
    /// The reciprocals of the denominators of Lagrange's weights.
    denominators: [f64; MOST_POINTS],
    /// To build the table and look the pairs up, in nanoseconds.
    pub time: f64,
    pub bytes: f64,
}

impl TableNodes {
    /// The fastest for `pairs` lookups at distances up to `range`, if any is small enough.
    pub fn best(layers: &Layers, taken: Option<Window>, range: f64, pairs: f64) -> Option<Self> {
        let layouts = ORDERS
            .into_iter()
            .map(|order| Self::new(layers, taken, range, order).priced(layers, range, pairs));
        layouts.filter(|layout| layout.bytes <= LARGEST_BYTES).min_by(|a, b| a.time.total_cmp(&b.time))
    }

    fn new(layers: &Layers, taken: Option<Window>, range: f64, order: usize) -> Self {
        let (precision, p) = (&layers.precision, order as f64);
        // The phase per step at which exp(ix) is interpolated to the precision.
        let remainder: f64 = (1..=order / 2).map(|i| (2 * i - 1) as f64 / (8 * i) as f64).product();
        let phase = ((-precision.digits).exp() / remainder).powf(1.0 / p);
        // A Gaussian's derivative of order p is about that of a wave of number √(p/e).
        // If all beads graze the wall, the largest entry is itself a derivative.
        let grazing =
            layers.wall && layers.profiles.iter().all(|profile| profile.height < 2.0 * profile.width);
        let spacing = phase / (if grazing { 0.6 } else { 0.36 } * p).sqrt();
        // Per unit of ln r, powers and damped waves turn by about p, and the window's ripple by its phase.
        let wave = precision.wave;
        let undamped = if wave.re > 0.0 { (wave.norm() / (SQRT_2 * wave.re)).max(1.0) } else { 1.0 };
        let step =
            phase / (0.8 * p * undamped).max(taken.map_or(0.0, |taken| 0.4 * taken.end() * taken.range));
        let knee = spacing / step;
        Self {
            order,
            single: precision.digits <= SINGLE_PRECISION,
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
            time: 0.0,
            bytes: 0.0,
        }
    }

    fn priced(mut self, layers: &Layers, range: f64, pairs: f64) -> Self {
        let (mut heights, mut points) = (0, 1);
        for class in layers.classes() {
            let nodes = self.nodes(class, layers.wall).len();
            heights += nodes.min(class.len());
            points = points.max(if nodes < class.len() { self.order } else { 1 });
            if heights >= MOST_HEIGHTS {
                break;
            }
        }
        let (nodes, levels) = Hankel::size(&layers.precision, range);
        let (cells, line, number) =
            (0.5 * (heights as f64 + 1.0).powi(2), self.line() as f64, if self.single { 4.0 } else { 8.0 });
        self.time = averaging_time(&layers.precision, nodes, cells * levels, levels)
            + line * nodes * (2.5 * cells + 10.0)
            + pairs * (130.0 + 0.3 * number * (self.order * points * points) as f64);
        self.bytes = 20.0 * number * cells * line
            + nodes * (levels * (40.0 * heights as f64 + 4e3) + 24.0 * line)
            + 112.0 * layers.profiles.len() as f64;
        self
    }

    /// Nodes of a stencil before the one that precedes its point.
    pub fn lead(&self) -> usize {
        self.order / 2 - 1
    }

    /// The entries for one pair of heights. They start below zero distance, by parity.
    pub fn line(&self) -> usize {
        self.lead() + self.distances
    }

    pub fn distance(&self, node: usize) -> f64 {
        self.knee * (self.step * node as f64).sinh()
    }

    /// Where a distance's stencil starts in a line, and its weights.
    #[inline(always)]
    pub fn along(&self, distance: f64) -> (usize, [f64; MOST_POINTS]) {
        let x = distance / self.knee;
        let steps = (x + (x * x + 1.0).sqrt()).ln() / self.step;
        (steps as usize, self.weights(steps.fract()))
    }

    /// The first node, in spacings, of the stencil around a layer, and how far past a node the layer is.
    pub fn around(&self, profile: &Profile) -> (i64, f64) {
        let x = profile.height / (self.spacing * profile.width);
        (x.floor() as i64 - self.lead() as i64, x - x.floor())
    }

    /// The heights, in spacings, that the stencils of one radius touch. The wall's is left out.
    pub fn nodes(&self, class: &[Profile], wall: bool) -> Vec<i64> {
        let (mut nodes, mut rest) = (Vec::<i64>::new(), class);
        // With more nodes than layers, the layers themselves serve better; with thousands, no table does.
        while !rest.is_empty() && nodes.len() < class.len().min(MOST_HEIGHTS) {
            let (first, _) = self.around(&rest[0]);
            let lowest = nodes.last().map_or(if wall { 1 } else { first }, |last| last + 1);
            nodes.extend(first.max(lowest)..first + self.order as i64);
            rest = &rest[rest.partition_point(|profile| self.around(profile).0 == first)..];
        }
        nodes
    }

    /// Lagrange's weights for a point `offset` past a node.
    #[inline(always)]
    pub fn weights(&self, offset: f64) -> [f64; MOST_POINTS] {
        let from = |node: usize| offset + (self.lead() as f64 - node as f64);
        let (mut weights, mut before, mut after) = (self.denominators, 1.0, 1.0);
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
