//! Finds the pairs of the near field, each once.
//!
//! The beads are sorted into strips along y, and along x within each strip. A bead owns its pairs with itself, with
//! those ahead of it in its strip, and with those in the next strips.

use crate::Result;
use crate::Vec3;
use crate::hydro::Geometry;
use crate::hydro::pair::Cone;
use crate::numerics::memory;
use std::ops::Range;

/// Strips in one range. With more, less is searched in vain but each search is shorter.
const STRIPS_PER_RANGE: usize = 2;
/// The place in a tile of a bead that it does not touch.
const ABSENT: u32 = u32::MAX;

struct Ranked {
    strip: usize,
    position: Vec3,
    bead: usize,
}

/// The beads off the wall, in that order. A bead's place in it is its rank.
pub struct Ranking {
    ranked: Vec<Ranked>,
    /// Each strip that holds a bead, with its ranks.
    strips: Vec<(usize, Range<usize>)>,
    /// The strips across the box, empty or not.
    strip_count: usize,
    period: [f64; 2],
    cone: Cone,
}

/// A source for some target.
#[derive(Clone, Copy)]
pub struct Partner {
    /// Its place among the tile's beads.
    pub place: u32,
    /// From it to the target, in the plane.
    pub separation: [f64; 2],
}

/// The pairs that some consecutive ranks own.
#[derive(Default)]
pub struct Listing {
    /// Every bead that they touch.
    pub beads: Vec<u32>,
    /// Each target's place among those beads, and its partners.
    pub targets: Vec<(u32, Range<usize>)>,
    pub partners: Vec<Partner>,
}

impl Ranking {
    /// The cone's range is at most half the `period`, so only one image of a bead can lie within it.
    pub fn new(geometry: &Geometry, period: [f64; 2], cone: Cone) -> Result<Self> {
        let strip_count = (STRIPS_PER_RANGE as f64 * period[1] / cone.range) as usize;
        let mut ranked = memory::with_room(geometry.beads())?;
        ranked.extend((0..geometry.beads()).filter(|&bead| !geometry.on_wall(bead)).map(|bead| {
            let position = geometry.positions[bead];
            let strip = ((position[1] / period[1] * strip_count as f64) as usize).min(strip_count - 1);
            Ranked { strip, position, bead }
        }));
        ranked.sort_unstable_by_key(|ranked| (ranked.strip, ranked.position[0].abs().to_bits(), ranked.bead));
        let mut end = 0;
        let strips = ranked.chunk_by(|a, b| a.strip == b.strip).map(|strip| {
            end += strip.len();
            (strip[0].strip, end - strip.len()..end)
        });
        Ok(Self { strips: strips.collect(), ranked, strip_count, period, cone })
    }

    pub fn len(&self) -> usize {
        self.ranked.len()
    }

    fn ranks_in(&self, strip: usize) -> Range<usize> {
        let found = self.strips.binary_search_by_key(&strip, |(strip, _)| *strip);
        found.map_or(0..0, |index| self.strips[index].1.clone())
    }

    /// Calls `visit` with each rank that `rank` owns, and the separation from it.
    fn around(&self, rank: usize, mut visit: impl FnMut(usize, [f64; 2])) {
        let Ranked { strip, position: [x, y, z], .. } = self.ranked[rank];
        let [lx, ly] = self.period;
        let range = self.cone.range;
        for ahead in 0..=STRIPS_PER_RANGE {
            let ranks = self.ranks_in((strip + ahead) % self.strip_count);
            let y = if strip + ahead < self.strip_count { y } else { y - ly };
            for image in [x, x - lx, x + lx] {
                let first = match ahead {
                    0 if image == x => rank,
                    // Those beads lie behind it, and own the pair.
                    0 if image > x => continue,
                    _ if image + range < 0.0 || image - range > lx => continue,
                    _ => {
                        ranks.start
                            + self.ranked[ranks.clone()]
                                .partition_point(|other| other.position[0] < image - range)
                    }
                };
                for (other, Ranked { position, .. }) in (first..).zip(&self.ranked[first..ranks.end]) {
                    let separation = [image - position[0], y - position[1]];
                    if separation[0] < -range {
                        break;
                    }
                    let spare = range - self.cone.span(0.0, z - position[2]);
                    if separation[0].powi(2) + separation[1].powi(2) < spare * spare.abs() {
                        visit(other, separation);
                    }
                }
            }
        }
    }

    pub fn list(&self, ranks: Range<usize>) -> Result<Listing> {
        let mut listing = Listing::default();
        // The ranks that are touched follow the first strip's start closely, going round the box.
        let origin = self.ranks_in(self.ranked[ranks.start].strip).start;
        let mut places = Vec::new();
        let mut place_of = |rank: usize| {
            let offset = if rank < origin { rank + self.len() - origin } else { rank - origin };
            if offset >= places.len() {
                places.resize(offset + 1, ABSENT);
            }
            if places[offset] == ABSENT {
                places[offset] = listing.beads.len() as u32;
                listing.beads.push(self.ranked[rank].bead as u32);
            }
            places[offset]
        };
        // Targets of one height read the same part of a table.
        let mut targets: Vec<usize> = ranks.collect();
        targets.sort_by(|&a, &b| self.ranked[a].position[2].total_cmp(&self.ranked[b].position[2]));
        let mut found = Vec::new();
        for rank in targets {
            self.around(rank, |other, separation| found.push(Partner { place: place_of(other), separation }));
            let start = listing.partners.len();
            memory::reserve(&mut listing.partners, found.len())?;
            listing.partners.append(&mut found);
            listing.targets.push((place_of(rank), start..listing.partners.len()));
        }
        Ok(listing)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::pair::polar;
    use crate::hydro::testing::*;
    use crate::model::Boundary;

    #[test]
    fn it_lists_each_pair_of_a_search_of_all_pairs_once() {
        let period = [90.0, 61.0];
        let mut beads = scattered(150, [0.0, 0.0, 0.5], [90.0, 61.0, 25.0]);
        beads.extend([beads[3], ([0.0, 0.0, 4.0], 1.0), ([0.0, 7.0, 4.0], 1.0)]);
        let scene = scene(Boundary::Wall, period, &beads, 0.1);
        let period = scene.period.unwrap();
        for range in [4.0, 17.0, 0.5 * period[1]] {
            let cone = Cone::new(&scene, range);
            let ranking = Ranking::new(&scene, period, cone).unwrap();
            let mut found = Vec::new();
            for first in (0..ranking.len()).step_by(40) {
                let Listing { beads, targets, partners } =
                    ranking.list(first..ranking.len().min(first + 40)).unwrap();
                for (target, own) in targets {
                    for Partner { place, separation } in &partners[own] {
                        let [a, b] = [target, *place].map(|place| beads[place as usize] as usize);
                        let exact = scene.separation(scene.positions[a], scene.positions[b]);
                        assert_close((separation[0] - exact[0]).hypot(separation[1] - exact[1]), 0.0, 1e-12);
                        found.push((a.max(b), a.min(b)));
                    }
                }
            }
            found.sort_unstable();
            let is_near = |&(a, b): &(usize, usize)| {
                let [a, b] = [a, b].map(|bead| scene.positions[bead]);
                cone.holds(polar(scene.separation(a, b)).distance, a[2] - b[2])
            };
            let all = (0..beads.len()).flat_map(|a| (0..=a).map(move |b| (a, b)));
            assert_eq!(found, all.filter(is_near).collect::<Vec<_>>());
        }
    }
}
