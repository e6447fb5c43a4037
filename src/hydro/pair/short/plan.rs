//! All that a table of the short waves depends on. Two equal plans give the same bits.

use super::Cone;
use crate::C64;
use crate::hydro::constants::{costs, margins};
use crate::hydro::pair::Precision;
use crate::hydro::pair::hankel::{Hankel, RuleSizes};
use crate::hydro::pair::layers::averaging_time;
use crate::hydro::pair::nodes::{NUMBERS, ORDERS, TableNodes};
use crate::hydro::profile::Profile;
use crate::hydro::window::Window;
use crate::hydro::{Cost, Scene};
use std::f64::consts::FRAC_PI_4;
use std::ops::Range;

/// What the plans for all ranges need to know of a scene.
pub struct Survey {
    alpha: C64,
    accuracy: f64,
    precision: Precision,
    cone: Cone,
    widths: Vec<f64>,
    slab: [f64; 2],
    is_grazing: bool,
}

impl Survey {
    /// There is none if the beads have too many radii for a table.
    pub fn new(scene: &Scene, accuracy: f64) -> Option<Self> {
        let mut widths = Vec::new();
        for sigma in &scene.sigmas {
            if !widths.contains(sigma) {
                widths.push(*sigma);
            }
            if widths.len() > costs::MOST_TABLE_RADII {
                return None;
            }
        }
        widths.sort_by(f64::total_cmp);
        let heights = scene.positions.iter().map(|position| position[2]);
        let [lowest, highest] = [heights.clone().reduce(f64::min)?, heights.clone().reduce(f64::max)?];
        // Whole steps, so that the next frame is likely to ask for the same table.
        let step = costs::SLAB_STEP;
        let slab = match scene.wall {
            true => [step * (lowest / step).floor(), step * (highest / step).ceil()],
            false => [0.0, step * ((highest - lowest) / step).ceil()],
        };
        let is_near_wall = |(height, sigma): (f64, &f64)| height < margins::TABLE_NEAR_WALL * sigma;
        Some(Self {
            alpha: scene.alpha,
            accuracy,
            precision: Precision::for_mobility(scene, accuracy),
            cone: Cone::new(scene, 0.0),
            widths,
            slab,
            is_grazing: scene.wall && heights.zip(&scene.sigmas).all(is_near_wall),
        })
    }
}

/// The pairs within one range, a bead with itself included.
#[derive(Clone, Copy, Default)]
pub struct PairCount {
    pub all: f64,
    /// Those that feel the wall.
    pub at_wall: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ShortPlan {
    pub cone: Cone,
    pub(super) window: Window,
    /// The scene's α, or the one that stands for all slow flows.
    pub(super) alpha: C64,
    pub(super) precision: Precision,
    pub(super) nodes: TableNodes,
    /// The beads' widths, in ascending order.
    pub(super) widths: Vec<f64>,
    /// The beads lie between these heights. With no wall, only their difference counts.
    pub(super) slab: [f64; 2],
    /// What its integrals take.
    pub building_cost: Cost,
}

impl ShortPlan {
    /// The plan of the least `time`, if any is small enough.
    pub fn best(survey: &Survey, window: Window, time: impl Fn(&Self) -> f64) -> Option<Self> {
        let Survey { accuracy, precision, .. } = *survey;
        let slow = (margins::SLOW_FLOW_SHARE * accuracy).powf(0.25) * window.middle();
        let is_slow = survey.alpha.norm() < slow && precision.wave == C64::default();
        let ripple = margins::SHORT_RIPPLE_RATE * window.end() * window.range;
        let plans = ORDERS.map(|order| Self {
            cone: survey.cone.reaching(window.range),
            window,
            alpha: if is_slow { C64::from_polar(slow, -FRAC_PI_4) } else { survey.alpha },
            precision,
            nodes: TableNodes::with(&precision, survey.is_grazing, ripple, window.range, order),
            widths: survey.widths.clone(),
            slab: survey.slab,
            building_cost: Cost::ZERO,
        });
        let priced = |plan: Self| Self { building_cost: plan.estimate_building(), ..plan };
        let is_small = |plan: &Self| {
            plan.rows().iter().all(|&rows| rows <= costs::MOST_TABLE_HEIGHTS as f64)
                && plan.building_cost.bytes <= costs::LARGEST_TABLE_BYTES
        };
        let timed = plans.into_iter().map(priced).filter(is_small).map(|plan| (time(&plan), plan));
        timed.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, plan)| plan)
    }

    /// The factor on the table's imaginary parts that gives the blocks at `alpha`.
    ///
    /// Short waves hardly feel inertia in slow flow, so their blocks are N₀ + α²N₁, with real N₀ and N₁. Since α² is
    /// imaginary, one table holds both.
    pub fn imaginary_scale(&self, alpha: C64) -> f64 {
        if self.stands_for_slow_flows(alpha) { alpha.norm_sqr() / self.alpha.norm_sqr() } else { 1.0 }
    }

    /// Whether it was integrated for another α than the scene's.
    pub fn stands_for_slow_flows(&self, alpha: C64) -> bool {
        alpha != self.alpha
    }

    /// Points in its stencils.
    pub fn order(&self) -> usize {
        self.nodes.order
    }

    /// The nodes of the rise, in spacings, for pairs whose narrower bead has this `width`.
    pub(super) fn rises(&self, width: f64) -> Range<i64> {
        let tallest = (self.slab[1] - self.slab[0]).min(self.cone.tallest_rise());
        // One more allows for rounding.
        self.first_node(0.0, width)..self.first_node(tallest, width) + self.nodes.order as i64 + 1
    }

    /// The nodes of the height over the wall, in spacings, for beads of this `width`.
    pub(super) fn heights(&self, width: f64) -> Range<i64> {
        let [lowest, highest] = self.slab;
        let highest = highest.min(self.cone.tallest_sum() - lowest);
        let [first, last] = [lowest, highest].map(|height| self.first_node(height, width).max(1));
        first..if self.cone.has_wall() && lowest <= highest {
            last + self.nodes.order as i64 + 1
        } else {
            first
        }
    }

    fn first_node(&self, height: f64, width: f64) -> i64 {
        self.nodes.around(&Profile::gaussian(height, width, false)).first
    }

    /// The least height, or rise, whose stencil holds the node at `height`.
    fn least_served(&self, Profile { height, width, .. }: Profile) -> f64 {
        let stencil = self.nodes.order as f64 * self.nodes.spacing * width;
        // Next to the wall, stencils are not centred. The other half step allows for rounding.
        let reach = stencil + 0.5 * self.nodes.spacing * width;
        if height <= reach { 0.0 } else { height - reach + 0.5 * stencil }
    }

    /// The entries of a line that leaves `spare` of the range.
    fn length(&self, spare: f64) -> usize {
        if spare > 0.0 { self.nodes.along(spare).start + self.nodes.order + 1 } else { 0 }
    }

    /// The entries of the line with no wall at this rise.
    pub(super) fn free_length(&self, rise: Profile) -> usize {
        self.length(self.cone.range - self.cone.span(0.0, self.least_served(rise)))
    }

    /// The entries of the line between two heights over the wall.
    pub(super) fn wall_length(&self, heights: [Profile; 2]) -> usize {
        self.length(self.cone.range - self.cone.wall_span(0.0, heights.map(|node| self.least_served(node))))
    }

    /// The numbers of rises and of heights.
    fn rows(&self) -> [f64; 2] {
        let count = |nodes: Range<i64>| (nodes.end - nodes.start) as f64;
        [Self::rises, Self::heights]
            .map(|nodes| self.widths.iter().map(|&width| count(nodes(self, width))).sum())
    }

    /// The lines over the wall are estimated from a few of them.
    fn estimate_building(&self) -> Cost {
        let [rises, heights] = self.rows();
        let mut lines = rises * self.widths.len() as f64;
        let mut entries = lines * self.nodes.line() as f64;
        let (nodes, samples) = (self.heights(1.0), costs::TABLE_SAMPLES);
        let sample = |index: usize| {
            let node =
                nodes.start as f64 + (nodes.end - nodes.start) as f64 * (index as f64 + 0.5) / samples as f64;
            Profile::gaussian(node * self.nodes.spacing, 1.0, true)
        };
        let share =
            heights * (0.5 * heights + self.nodes.order as f64).min(heights) / (samples * samples) as f64;
        for index in 0..samples * samples {
            let length = self.wall_length([index / samples, index % samples].map(sample));
            lines += if length > 0 { share } else { 0.0 };
            entries += share * length as f64;
        }
        let RuleSizes { nodes, levels } = Hankel::size(&self.precision, self.cone.range);
        Cost {
            time: averaging_time(&self.precision, nodes, lines * levels, levels)
                + nodes * (costs::TABLE_NODE_TIME * entries + costs::BESSEL_TIME * self.nodes.line() as f64),
            bytes: NUMBERS as f64 * self.nodes.number_bytes() * entries
                + size_of::<u32>() as f64 * heights * heights
                + nodes * levels * (costs::MOMENT_BYTES * (rises + heights) + costs::LAPLACE_BYTES),
        }
    }

    /// How many tables a shelf may hold with this one among them; 0 if it is too large to be kept.
    pub fn most_kept(&self) -> usize {
        if self.building_cost.bytes <= costs::LARGEST_KEPT_TABLE_BYTES { costs::MOST_KEPT_TABLES } else { 0 }
    }

    /// The entries that are read for these `pairs`.
    pub fn entries_read(&self, pairs: PairCount) -> f64 {
        let order = self.nodes.order as f64;
        order * order * (pairs.all + order * pairs.at_wall)
    }

    /// That of the CPU's look-ups for the same `pairs`, and of the integrals that so many `frames` share.
    pub fn cost(&self, pairs: PairCount, frames: f64) -> Cost {
        let looking_up = costs::SHORT_LOOKUP_TIME * pairs.all
            + costs::SHORT_ENTRY_TIME * self.nodes.number_bytes() * self.entries_read(pairs);
        let Cost { time, bytes } = self.building_cost;
        Cost { time: time / frames + looking_up, bytes }
    }
}
