//! Integrates the lines of a table of the short waves. A line holds one pair of heights at rising distances.

use super::{Entries, ShortPlan};
use crate::Result;
use crate::hydro::pair::Layers;
use crate::hydro::pair::hankel::Hankel;
use crate::hydro::pair::nodes::NUMBERS;
use crate::hydro::profile::Profile;
use crate::numerics::{Report, Stored, memory, parallel};
use std::ops::Range;

/// One row of the table: the lines of one target height. Each ends where the cone does.
#[derive(Default)]
pub struct TargetLines<T> {
    /// Where each source's line starts.
    pub(super) starts: Vec<u32>,
    pub(super) entries: Vec<[T; NUMBERS]>,
}

pub type Lines<T> = Vec<TargetLines<T>>;

impl<T> TargetLines<T> {
    /// The numbers of one line, from its entry `start` on.
    #[inline(always)]
    pub fn run(&self, source: usize, start: usize) -> &[T] {
        self.entries[self.starts[source] as usize + start..].as_flattened()
    }
}

pub(super) fn entries<T: Stored>(plan: &ShortPlan, threads: usize, report: Report<'_>) -> Result<Entries<T>> {
    let threads = parallel::worthwhile(threads, plan.building_cost.time);
    let profiles = |nodes: fn(&ShortPlan, f64) -> Range<i64>, wall: bool| -> Vec<Profile> {
        let of_width = |&width: &f64| {
            nodes(plan, width)
                .map(move |node| Profile::gaussian(node as f64 * plan.nodes.spacing * width, width, wall))
        };
        plan.widths.iter().flat_map(of_width).collect()
    };

    // With no wall the source is at z = 0, and is no narrower than the target.
    let rises = profiles(ShortPlan::rises, false);
    let sources: Vec<Profile> =
        plan.widths.iter().map(|&width| Profile::gaussian(0.0, width, false)).collect();
    let free_length = |target: usize, source: usize| {
        if sources[source].width < rises[target].width { 0 } else { plan.free_length(rises[target]) }
    };
    let free = lines(plan, [&rises, &sources], free_length, threads, report)?;

    // Over the wall the target's stencil starts no lower than the source's.
    let heights = profiles(ShortPlan::heights, true);
    let wall_length = |target: usize, source: usize| {
        if source >= target + plan.nodes.order {
            0
        } else {
            plan.wall_length([heights[target], heights[source]])
        }
    };
    Ok(Entries { free, wall: lines(plan, [&heights, &heights], wall_length, threads, report)? })
}

/// A row for each of the `targets`, with a line of some `length` for each of the `sources`.
fn lines<T: Stored>(
    plan: &ShortPlan,
    [targets, sources]: [&[Profile]; 2],
    length: impl Fn(usize, usize) -> usize + Sync,
    threads: usize,
    report: Report<'_>,
) -> Result<Lines<T>> {
    let Some(wall) = targets.first().map(|profile| profile.mirrored) else { return Ok(Vec::new()) };
    let ShortPlan { alpha, precision, nodes, .. } = *plan;
    let (profiles, first_source) =
        if targets == sources { (targets.to_vec(), 0) } else { ([targets, sources].concat(), targets.len()) };
    let layers = Layers { wall, alpha, precision, profiles, of: Vec::new() };
    let mut hankel = Hankel::new(layers.into(), Some(plan.window), &[]);
    hankel.overhang = nodes.distance(nodes.distances);
    let rings: Vec<_> = (0..nodes.distances).map(|node| hankel.ring(nodes.distance(node))).collect();
    let mut rows: Lines<T> = targets.iter().map(|_| TargetLines::default()).collect();
    parallel::watched(threads, rows.iter_mut().enumerate(), report, |(target, row)| {
        let lengths: Vec<usize> = (0..sources.len()).map(|source| length(target, source)).collect();
        row.entries = memory::filled(lengths.iter().sum(), [T::default(); NUMBERS])?;
        let mut start = 0;
        for (source, length) in lengths.into_iter().enumerate() {
            row.starts.push(start as u32);
            let rings = &rings[..length.saturating_sub(nodes.lead()).min(rings.len())];
            let blocks = hankel.over_rings(target, first_source + source, rings);
            nodes.fill_line(&mut row.entries[start..start + length], blocks);
            start += length;
        }
        Ok(())
    })?;
    Ok(rows)
}
