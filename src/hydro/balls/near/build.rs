//! Makes the blocks of all near pairs, and shares the work among those that are alike.
//!
//! The pairs of a band share a quadrature rule. Those among them that differ only in their distance share a table.

use super::kept::KeptBlock;
use super::pair::{Pair, Source};
use super::recipe::{Quadrature, Recipe};
use super::table::DistanceTable;
use crate::Result;
use crate::hydro::balls::block::PairBlock;
use crate::hydro::balls::split::Setting;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, memory, parallel};
use std::f64::consts::PI;

/// A table must need fewer blocks than this share of the pairs that it serves.
const TABLE_SHARE: f64 = 0.7;

pub struct NearPair {
    pub pair: Pair,
    pub block: KeptBlock,
}

/// What sets a pair's block, besides its distance and its degrees.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    /// The bits of the target's radius and height, and of the source's.
    Balls([[u64; 2]; 2]),
    /// Those of a ball that is paired with itself.
    Own([u64; 2]),
    /// Only the images of one bead are alike.
    Bead { ball: usize, blob: usize },
}

/// Pairs with equal keys have blocks that differ only by their distance.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    band: [i32; 2],
    likeness: Likeness,
    degrees: [usize; 2],
}

impl Key {
    fn new(setting: Setting<'_>, pair: &Pair) -> Self {
        let balls = &setting.set.balls;
        let bits = |ball: usize| [balls[ball].radius, balls[ball].centre[2]].map(f64::to_bits);
        let likeness = match pair.source {
            _ if pair.is_own() => Likeness::Own(bits(pair.target)),
            Source::Ball(source) => Likeness::Balls([bits(pair.target), bits(source)]),
            Source::Blob(blob) => Likeness::Bead { ball: pair.target, blob },
        };
        Self { band: pair.span(setting).band(setting.set.wall), likeness, degrees: pair.degrees }
    }
}

/// All pairs with their blocks, in an order that does not depend on the threads.
pub fn near_pairs(setting: Setting<'_>, threads: usize, report: Report<'_>) -> Result<Vec<NearPair>> {
    let (mut keyed, mut room) = (Vec::new(), Ok(()));
    Pair::for_each(setting, |pair| {
        if room.is_ok() {
            room = memory::reserve(&mut keyed, 1).map(|()| keyed.push((Key::new(setting, &pair), pair)));
        }
    });
    room?;
    keyed.sort_by_key(|(key, _)| *key);
    let recipe = Recipe::new(setting, threads);
    let bands: Vec<_> = keyed.chunk_by(|a, b| a.0.band == b.0.band).collect();
    let quadratures = parallel::map(threads, bands.len(), |band| {
        Quadrature::new(setting, bands[band].iter().map(|(_, pair)| pair))
    });
    let mut groups = Vec::new();
    for (band, quadrature) in bands.iter().zip(&quadratures) {
        let group = |members| Group { members, quadrature: quadrature.as_ref(), table: None };
        groups.extend(band.chunk_by(|a, b| a.0 == b.0).map(group));
    }
    parallel::watched_within(threads, groups.iter_mut(), report, |group, report| {
        let (_, first) = &group.members[0];
        group.table =
            group.tabulate(setting, |distance| recipe.block(first, distance, group.quadrature, report))?;
        Ok(())
    })?;

    let mut near =
        memory::collect(keyed.iter().map(|&(_, pair)| NearPair { pair, block: KeptBlock::default() }))?;
    let mut group_of = memory::with_room(near.len())?;
    group_of.extend(groups.iter().flat_map(|group| std::iter::repeat_n(group, group.members.len())));
    parallel::watched_within(threads, near.iter_mut().zip(group_of), report, |(near, group), report| {
        let distance = near.pair.distance();
        let block = match &group.table {
            Some(table) => vectorised(
                #[inline(always)]
                || table.at(distance),
            ),
            None => recipe.block(&near.pair, distance, group.quadrature, report)?,
        };
        near.block = KeptBlock::new(&block, setting.log_accuracy)?;
        Ok(())
    })?;
    Ok(near)
}

/// The pairs of one key.
struct Group<'a> {
    members: &'a [(Key, Pair)],
    quadrature: Option<&'a Quadrature>,
    table: Option<DistanceTable>,
}

impl Group<'_> {
    /// A table of the `block` at each distance, if that saves work.
    fn tabulate(
        &self,
        setting: Setting<'_>,
        block: impl Fn(f64) -> Result<PairBlock>,
    ) -> Result<Option<DistanceTable>> {
        let distances = self.members.iter().map(|(_, pair)| pair.distance());
        let range = [distances.clone().fold(f64::INFINITY, f64::min), distances.fold(0.0, f64::max)];
        // Errors are measured against the mobility of the largest ball, which a thin shear layer lowers.
        let mobility = 1.0 / (6.0 * PI * (1.0 + setting.set.alpha.norm()));
        let most_blocks = (TABLE_SHARE * self.members.len() as f64) as usize;
        DistanceTable::new(range, mobility * (-setting.log_accuracy).exp(), most_blocks, block)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::balls::harmonics::Degrees;
    use crate::hydro::balls::testing::ball_set;
    use crate::hydro::testing::assert_all_close;
    use crate::numerics::UNWATCHED;

    #[test]
    fn pairs_that_share_rules_and_tables_get_the_blocks_that_each_would_alone() {
        // A sunflower's seeds lie at all distances from each other.
        let seed = |i: u8| C64::from_polar(1.5 * (f64::from(i) + 0.5).sqrt(), 2.4 * f64::from(i));
        let balls: Vec<_> = (0..30).map(seed).map(|place| ([place.re, place.im, 1.2], 1.0)).collect();
        let set = ball_set(C64::new(0.3, -0.3), &balls, Degrees::complete(1));
        let setting = Setting { set: &set, blobs: &[], split: None, log_accuracy: 14.0 };
        let (pairs, recipe) = (near_pairs(setting, 2, UNWATCHED).unwrap(), Recipe::new(setting, 1));
        assert_eq!(pairs.len(), 30 * 29 / 2);
        for NearPair { pair, block } in pairs.iter().step_by(7) {
            let alone = Quadrature::new(setting, [pair].into_iter());
            let expected = recipe.block(pair, pair.distance(), alone.as_ref(), UNWATCHED).unwrap().entries;
            let found: Vec<_> = (0..expected.len()).map(|index| block.entry(index)).collect();
            assert_all_close(found.as_flattened(), expected.as_flattened(), (-14f64).exp());
        }
    }
}
