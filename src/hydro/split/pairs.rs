//! The near field's blocks, each stored once for both directions.
//!
//! The beads are cut into tiles. A tile numbers the beads that it touches itself, so that tiles can be built and
//! applied at once.

use super::listing::{Listing, Partner, Ranking};
use crate::Result;
use crate::hydro::Geometry;
use crate::hydro::constants::costs;
use crate::hydro::pair::{AverageCache, Cone, Isolated, NUMBERS, Polar, Radial, ShortTable, polar};
use crate::numerics::{Fraction, Half, Kept, Report, Stored, memory, parallel};

/// The beads whose pairs one tile holds.
pub fn tile_size(beads: usize) -> usize {
    (beads / costs::TILES).clamp(costs::SMALLEST_TILE, costs::LARGEST_TILE)
}

/// Pairs in a group, which fill a register in single precision.
pub const GROUP: usize = 8;

/// The kinds of number in which a block is kept.
pub trait Kinds: Clone + Default {
    type Direction: Kept;
    type Real: Kept;
    type Imaginary: Kept;
}

impl<T: Stored> Kinds for T {
    type Direction = T;
    type Real = T;
    type Imaginary = T;
}

impl Kinds for Half {
    type Direction = Fraction;
    type Real = f32;
    type Imaginary = Self;
}

/// Some pairs of one target. Spare lanes hold zeros.
#[derive(Clone, Default)]
pub struct PairGroup<K: Kinds> {
    /// Among the tile's beads.
    pub sources: [u32; GROUP],
    /// The direction n.
    pub direction: [[K::Direction; GROUP]; 2],
    /// The real and the imaginary parts of the five numbers of a [`Radial`].
    pub real: [[K::Real; GROUP]; 5],
    pub imaginary: [[K::Imaginary; GROUP]; 5],
}

pub enum Blocks {
    Slow(Vec<PairGroup<Half>>),
    Single(Vec<PairGroup<f32>>),
    Double(Vec<PairGroup<f64>>),
}

/// How the blocks are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Keeping {
    /// In single precision, but with fewer digits for the direction and for the imaginary parts, which slow flow
    /// makes small.
    Slow,
    Single,
    Double,
}

impl Keeping {
    pub fn pair_bytes(self) -> f64 {
        let group = match self {
            Self::Slow => size_of::<PairGroup<Half>>(),
            Self::Single => size_of::<PairGroup<f32>>(),
            Self::Double => size_of::<PairGroup<f64>>(),
        };
        group as f64 / GROUP as f64
    }
}

/// A bead that owns some pairs of a tile.
pub struct Target {
    /// Among the tile's beads.
    pub place: u32,
    /// Its number of [`PairGroup`].
    pub groups: u32,
}

pub struct Tile {
    /// Every bead that its pairs touch.
    pub beads: Vec<u32>,
    pub targets: Vec<Target>,
    pub blocks: Blocks,
}

/// A block as a tile holds it. It acts from the source on the target, and its transpose the other way.
pub struct StoredPair {
    /// The target and the source.
    pub beads: [usize; 2],
    pub direction: [f64; 2],
    pub(crate) block: Radial,
}

impl Tile {
    pub fn for_each_pair(&self, visit: impl FnMut(StoredPair)) {
        match &self.blocks {
            Blocks::Slow(groups) => self.visit_pairs(groups, visit),
            Blocks::Single(groups) => self.visit_pairs(groups, visit),
            Blocks::Double(groups) => self.visit_pairs(groups, visit),
        }
    }

    fn visit_pairs<K: Kinds>(&self, groups: &[PairGroup<K>], mut visit: impl FnMut(StoredPair)) {
        let targets =
            self.targets.iter().flat_map(|target| std::iter::repeat_n(target.place, target.groups as usize));
        for (target, group) in targets.zip(groups) {
            for lane in 0..GROUP {
                let numbers: [f64; NUMBERS] = std::array::from_fn(|i| match i % 2 {
                    0 => group.real[i / 2][lane].into(),
                    _ => group.imaginary[i / 2][lane].into(),
                });
                // A spare lane is no pair.
                if numbers != [0.0; NUMBERS] {
                    visit(StoredPair {
                        beads: [target, group.sources[lane]].map(|place| self.beads[place as usize] as usize),
                        direction: group.direction.map(|component| component[lane].into()),
                        block: numbers.into(),
                    });
                }
            }
        }
    }
}

/// Where the blocks come from.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Table(&'a ShortTable),
    Isolated(&'a Isolated),
}

/// What the tiles are to hold.
#[derive(Clone, Copy)]
pub struct Extent {
    pub period: [f64; 2],
    pub cone: Cone,
    /// About how many pairs lie in the cone.
    pub pairs: f64,
    pub keeping: Keeping,
}

pub fn tiles(
    geometry: &Geometry,
    extent: Extent,
    source: Source<'_>,
    threads: usize,
    report: Report<'_>,
) -> Result<Vec<Tile>> {
    let ranking = Ranking::new(geometry, extent.period, extent.cone)?;
    let (ranks, size) = (ranking.len(), tile_size(geometry.beads()));
    let mut tiles: Vec<Option<Tile>> = (0..ranks.div_ceil(size)).map(|_| None).collect();
    let threads = parallel::worthwhile(threads, costs::NEAR_PAIR_WHOLE_TIME * extent.pairs);
    parallel::watched(threads, (0..ranks).step_by(size).zip(&mut tiles), report, |(first, tile)| {
        let listing = ranking.list(first..ranks.min(first + size))?;
        let blocks = match extent.keeping {
            Keeping::Slow => Blocks::Slow(blocks(geometry, source, &listing)?),
            Keeping::Single => Blocks::Single(blocks(geometry, source, &listing)?),
            Keeping::Double => Blocks::Double(blocks(geometry, source, &listing)?),
        };
        let targets = listing
            .targets
            .iter()
            .map(|(place, own)| Target { place: *place, groups: own.len().div_ceil(GROUP) as u32 });
        *tile = Some(Tile { targets: targets.collect(), beads: listing.beads, blocks });
        Ok(())
    })?;
    Ok(tiles.into_iter().flatten().collect())
}

/// A pair, and the lane that its block goes to, counted through the tile.
struct Slot {
    /// The target and the source, among the tile's beads.
    places: [u32; 2],
    polar: Polar,
    lane: usize,
}

fn slots(listing: &Listing) -> impl Iterator<Item = Slot> {
    let mut end = 0;
    listing.targets.iter().flat_map(move |(target, own)| {
        let first = end;
        end += own.len().next_multiple_of(GROUP);
        let slot = |(lane, partner): (usize, &Partner)| Slot {
            places: [*target, partner.place],
            polar: polar(partner.separation),
            lane,
        };
        (first..).zip(&listing.partners[own.clone()]).map(slot)
    })
}

fn blocks<K: Kinds>(geometry: &Geometry, source: Source<'_>, listing: &Listing) -> Result<Vec<PairGroup<K>>> {
    let count = listing.targets.iter().map(|(_, own)| own.len().div_ceil(GROUP)).sum();
    let mut groups = memory::filled(count, PairGroup::<K>::default())?;
    let mut slots = memory::with_room(listing.partners.len())?;
    slots.extend(self::slots(listing));
    let bead = |place: u32| listing.beads[place as usize] as usize;
    match source {
        Source::Table(table) => {
            let station = |&bead: &u32| {
                table.station(geometry.positions[bead as usize][2], geometry.sigmas[bead as usize])
            };
            let stations = memory::collect(listing.beads.iter().map(station))?;
            let ends = |slot: &Slot| slot.places.map(|place| &stations[place as usize]);
            let key = |slot: &Slot| table.key(ends(slot), slot.polar.distance);
            fill(&mut groups, &slots, key, |slot| table.at(ends(slot), slot.polar.distance))?;
        }
        Source::Isolated(isolated) => {
            // The bead of the higher key goes first, so that look-ups stay in one half of a table.
            let keys = |slot: &Slot| slot.places.map(|place| isolated.key(bead(place)) as u64);
            let key = |slot: &Slot| {
                let [a, b] = keys(slot);
                a.max(b) << u32::BITS | a.min(b)
            };
            let mut cache = AverageCache::default();
            fill(&mut groups, &slots, key, |slot| match (slot.places.map(bead), keys(slot)) {
                ([a, b], [first, second]) if first < second => {
                    isolated.between(b, a, slot.polar.distance, &mut cache).transposed()
                }
                ([a, b], _) => isolated.between(a, b, slot.polar.distance, &mut cache),
            })?;
        }
    }
    Ok(groups)
}

/// Stores the `block` of each slot. Those of one `key` are found fastest together, and those with none at any time.
fn fill<K: Kinds, Key: Into<Option<u64>>>(
    groups: &mut [PairGroup<K>],
    slots: &[Slot],
    key: impl Fn(&Slot) -> Key,
    mut block: impl FnMut(&Slot) -> Radial,
) -> Result<()> {
    let mut store = |slot: &Slot| {
        let Radial { lateral, skew, zz, lz, zl } = block(slot);
        let [target, source] = slot.places;
        // A bead's own block is applied in both directions too, so half of it is stored.
        let share = if target == source { 0.5 } else { 1.0 };
        let (group, lane) = (&mut groups[slot.lane / GROUP], slot.lane % GROUP);
        (0..2).for_each(|axis| group.direction[axis][lane] = Kept::nearest(slot.polar.direction[axis]));
        for (i, number) in [lateral * share, skew, zz * share, lz, zl].into_iter().enumerate() {
            (group.real[i][lane], group.imaginary[i][lane]) =
                (Kept::nearest(number.re), Kept::nearest(number.im));
        }
        group.sources[lane] = source;
    };
    let mut later = memory::with_room(slots.len())?;
    for slot in slots {
        match key(slot).into() {
            Some(key) => later.push((key, slot)),
            None => store(slot),
        }
    }
    later.sort_unstable_by_key(|(key, _)| *key);
    later.into_iter().for_each(|(_, slot)| store(slot));
    Ok(())
}
