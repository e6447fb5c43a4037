//! The blocks of the pairs within the split's range, or of all pairs if the plane is unbounded.
//!
//! Each is the free block plus the wall's part, less what the lattice takes up to the far degree.

use super::band::{Band, Span};
use super::block::PairBlock;
use super::blurred::Encounter;
use super::exterior::Exterior;
use super::fold::FlowFold;
use super::free::{self, Partner, Separation};
use super::guest::{BEAD_FIELDS, Guest};
use super::hankel::Reflected;
use super::kept::KeptBlock;
use super::multipoles::{self, Expansion, field_count};
use super::pairs::Columns;
use super::set::{Ball, BallSet};
use super::split::Split;
use super::stack;
use super::table::DistanceTable;
use super::waves::{Amplitudes, Shear};
use crate::Result;
use crate::numerics::lanes::vectorised;
use crate::numerics::{Report, memory, parallel};
use std::f64::consts::PI;

/// A table must need fewer blocks than this share of the pairs that it serves.
const TABLE_SHARE: f64 = 0.7;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Sphere(usize),
    Guest(usize),
}

/// A sphere, which is the target, and one image of another element.
#[derive(Clone, Copy)]
pub struct Pair {
    pub target: usize,
    pub source: Source,
    /// The target's centre less the source's, in the plane.
    pub offset: [f64; 2],
    /// Of the target and of the source. A guest counts as degree 1.
    pub degrees: [usize; 2],
}

impl Pair {
    /// Whether it is a sphere with itself, of which the lattice has taken a share too.
    fn is_own(&self) -> bool {
        self.source == Source::Sphere(self.target) && self.offset == [0.0; 2]
    }
}

pub struct NearPair {
    pub pair: Pair,
    pub block: KeptBlock,
}

/// What a sphere brings to each of its pairs.
struct Traits {
    exterior: Exterior,
    expansions: Vec<Expansion>,
}

pub struct NearField<'a> {
    pub set: &'a BallSet,
    pub guests: &'a [Guest],
    pub split: Option<Split>,
    pub log_accuracy: f64,
}

/// A band's rule, with the amplitudes of the regular flows on it.
struct Quadrature {
    band: Band,
    flows: Vec<Amplitudes>,
    fold: FlowFold,
}

/// Pairs with equal keys have blocks that differ only by their distance.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    band: [i32; 2],
    /// The bits of both radii and heights, or else a guest's index.
    shape: [u64; 4],
    degrees: [usize; 2],
    is_own: bool,
}

impl NearField<'_> {
    /// All pairs with their blocks, in an order that does not depend on the threads.
    pub fn build(&self, threads: usize, report: Report<'_>) -> Result<Vec<NearPair>> {
        let mut keyed = self.keyed_pairs()?;
        keyed.sort_by_key(|(key, _)| *key);
        let traits = parallel::map(threads, self.set.balls.len(), |sphere| {
            let ball = &self.set.balls[sphere];
            let exterior = Exterior::new(ball.radius, self.set.alpha, ball.degrees.coupled);
            Traits {
                exterior,
                expansions: Expansion::list(ball.radius, self.set.alpha, ball.degrees.coupled),
            }
        });
        let bands: Vec<_> = keyed.chunk_by(|a, b| a.0.band == b.0.band).collect();
        let quadratures = parallel::map(threads, bands.len(), |band| self.quadrature(bands[band]));
        let mut groups = Vec::new();
        for (band, quadrature) in bands.iter().zip(&quadratures) {
            groups.extend(band.chunk_by(|a, b| a.0 == b.0).map(|members| (members, quadrature)));
        }
        let mut tables: Vec<Option<DistanceTable>> = groups.iter().map(|_| None).collect();
        parallel::watched_within(
            threads,
            groups.iter().zip(&mut tables),
            report,
            |(&(members, quadrature), table), report| {
                *table = self.table(members, |pair, distance| {
                    self.block(pair, distance, quadrature, &traits, report)
                })?;
                Ok(())
            },
        )?;
        let mut near =
            memory::collect(keyed.iter().map(|&(_, pair)| NearPair { pair, block: KeptBlock::default() }))?;
        let mut recipes = memory::with_room(near.len())?;
        for ((members, quadrature), table) in groups.iter().zip(&tables) {
            recipes.extend(members.iter().map(|_| (*quadrature, table)));
        }
        parallel::watched_within(
            threads,
            near.iter_mut().zip(recipes),
            report,
            |(near, (quadrature, table)), report| {
                let distance = self.span(&near.pair).distance;
                let block = match table {
                    Some(table) => vectorised(
                        #[inline(always)]
                        || table.at(distance),
                    ),
                    None => self.block(&near.pair, distance, quadrature, &traits, report)?,
                };
                near.block = KeptBlock::new(&block, self.log_accuracy)?;
                Ok(())
            },
        )?;
        Ok(near)
    }

    fn keyed_pairs(&self) -> Result<Vec<(Key, Pair)>> {
        let set = self.set;
        let centres = set.centres();
        let columns =
            Columns::new(&centres, set.period, self.split.map_or(f64::INFINITY, |split| split.range));
        // The lattice couples every pair up to the far degree, and the near field must undo all of that.
        let least = if self.split.is_some() { set.far_degree } else { 1 };
        let bounded = |degree: usize, sphere: usize| degree.clamp(least, set.balls[sphere].degrees.coupled);
        let mut keyed = Vec::new();
        let mut room = Ok(());
        let mut add = |pair: Pair, shape: [u64; 4]| {
            if room.is_ok() {
                let key = Key {
                    band: self.span(&pair).band(set.wall),
                    shape,
                    degrees: pair.degrees,
                    is_own: pair.is_own(),
                };
                room = memory::reserve(&mut keyed, 1).map(|()| keyed.push((key, pair)));
            }
        };
        columns.pairs(|[target, source], offset| {
            let needed = set.degrees_between([target, source], offset);
            let degrees = [bounded(needed[0], target), bounded(needed[1], source)];
            let [first, second] = [target, source].map(|sphere| &set.balls[sphere]);
            let shape = [first.radius, first.centre[2], second.radius, second.centre[2]].map(f64::to_bits);
            add(Pair { target, source: Source::Sphere(source), offset, degrees }, shape);
        });
        for (target, ball) in set.balls.iter().enumerate().filter(|_| self.split.is_some()) {
            let pair = Pair { target, source: Source::Sphere(target), offset: [0.0; 2], degrees: [least; 2] };
            add(pair, [ball.radius, ball.centre[2], 0.0, 0.0].map(f64::to_bits));
        }
        for (index, guest) in self.guests.iter().enumerate() {
            columns.around(guest.centre, |target, [x, y]| {
                let degrees = [bounded(set.degree_beside(target, guest, [x, y]), target), 1];
                add(
                    Pair { target, source: Source::Guest(index), offset: [-x, -y], degrees },
                    [0, 0, target as u64, index as u64],
                );
            });
        }
        room.map(|()| keyed)
    }

    /// How far a guest's kernel extends.
    fn reach(&self, guest: &Guest) -> f64 {
        guest.width * (2.0 * self.log_accuracy).sqrt()
    }

    fn span(&self, pair: &Pair) -> Span {
        let target = &self.set.balls[pair.target];
        let (level, radius, reach) = match pair.source {
            Source::Sphere(sphere) => {
                let ball = &self.set.balls[sphere];
                (ball.centre[2], ball.radius, ball.radius)
            }
            Source::Guest(guest) => (self.guests[guest].level(), 0.0, self.reach(&self.guests[guest])),
        };
        Span {
            distance: pair.offset[0].hypot(pair.offset[1]),
            levels: [target.centre[2], level],
            reach: target.radius + reach,
            reflected: Reflected {
                heights: target.centre[2] + level,
                radii: target.radius + radius,
                degrees: pair.degrees[0] + pair.degrees[1],
            },
        }
    }

    /// None if there is neither a wall nor a lattice.
    fn quadrature(&self, members: &[(Key, Pair)]) -> Option<Quadrature> {
        if !self.set.wall && self.split.is_none() {
            return None;
        }
        let band = Band::new(
            self.set,
            members.iter().map(|(_, pair)| self.span(pair)),
            self.split,
            self.log_accuracy,
        );
        let highest = members.iter().flat_map(|(_, pair)| pair.degrees).max()?;
        Some(Quadrature {
            flows: multipoles::amplitudes(&band.rule.modes, highest),
            fold: FlowFold::new(self.set.alpha, highest),
            band,
        })
    }

    fn table(
        &self,
        members: &[(Key, Pair)],
        block: impl Fn(&Pair, f64) -> Result<PairBlock>,
    ) -> Result<Option<DistanceTable>> {
        let distances = members.iter().map(|(_, pair)| self.span(pair).distance);
        let range = [distances.clone().fold(f64::INFINITY, f64::min), distances.fold(0.0, f64::max)];
        // Errors are measured against the mobility of the largest sphere, which a thin shear layer lowers.
        let mobility = 1.0 / (6.0 * PI * (1.0 + self.set.alpha.norm()));
        let most_blocks = (TABLE_SHARE * members.len() as f64) as usize;
        DistanceTable::new(range, mobility * (-self.log_accuracy).exp(), most_blocks, |distance| {
            block(&members[0].1, distance)
        })
    }

    /// The block of a pair like this one at any `distance` of its band.
    fn block(
        &self,
        pair: &Pair,
        distance: f64,
        quadrature: &Option<Quadrature>,
        traits: &[Traits],
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let mut block = self.free_block(pair, distance, traits, report)?;
        let Some(Quadrature { band, flows, fold }) = quadrature else { return Ok(block) };
        let span = Span { distance, ..self.span(pair) };
        let of_guest = match pair.source {
            Source::Guest(guest) => self.guests[guest]
                .amplitudes(&band.rule.modes, self.split.map_or(Shear::LeftOut, |split| split.shear)),
            Source::Sphere(_) => Vec::new(),
        };
        let fields = |[target, source]: [usize; 2]| match pair.source {
            Source::Sphere(_) => [&flows[..field_count(target)], &flows[..field_count(source)]],
            Source::Guest(_) => [&flows[..field_count(target)], &of_guest[..BEAD_FIELDS]],
        };
        let ring = band.ring(&span, pair.degrees[0] + pair.degrees[1]);
        let far = pair.degrees.map(|degree| degree.min(self.set.far_degree));
        let mut integral = if pair.is_own() {
            band.less_lattice(&ring, &span, fields(far), report)?
        } else if self.split.is_some() && far == pair.degrees {
            band.wall_part_less_lattice(&ring, &span, fields(far), report)?
        } else {
            let mut whole = band.wall_part(&ring, &span, fields(pair.degrees), report)?;
            if self.split.is_some() {
                fold.add_unfolded(
                    &mut whole,
                    &band.less_lattice(&ring, &span, fields(far), report)?,
                    [pair.degrees, far],
                );
            }
            whole
        };
        integral.expand_targets(&traits[pair.target].expansions);
        if let Source::Sphere(source) = pair.source {
            integral.expand_sources(&traits[source].expansions);
        }
        // Every block is applied together with its transpose, so a sphere's own counts twice.
        block.add(if pair.is_own() { 0.5 } else { 1.0 }, &integral);
        Ok(block)
    }

    fn free_block(
        &self,
        pair: &Pair,
        distance: f64,
        traits: &[Traits],
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let target = &self.set.balls[pair.target];
        let partner = |sphere: usize, degree: usize| Partner {
            radius: self.set.balls[sphere].radius,
            degree,
            exterior: &traits[sphere].exterior,
        };
        match pair.source {
            _ if pair.is_own() => {
                Ok(PairBlock::zeros(field_count(pair.degrees[0]), field_count(pair.degrees[1])))
            }
            Source::Sphere(source) => {
                let separation =
                    Separation { across: distance, up: target.centre[2] - self.set.balls[source].centre[2] };
                let partners = [partner(pair.target, pair.degrees[0]), partner(source, pair.degrees[1])];
                free::between_spheres(partners, separation, self.set.alpha, self.log_accuracy, report)
            }
            Source::Guest(guest) => {
                self.bead_block(pair, &self.guests[guest], distance, &traits[pair.target].exterior, report)
            }
        }
    }

    /// The free block of a bead, by the cheapest of the three ways that holds.
    fn bead_block(
        &self,
        pair: &Pair,
        bead: &Guest,
        distance: f64,
        exterior: &Exterior,
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let Ball { centre: [_, _, height], radius, .. } = self.set.balls[pair.target];
        let degree = pair.degrees[0];
        let from = |z: f64| Separation { across: distance, up: height - z };
        let apart = from(bead.centre[2]).length();
        let clearance = apart - radius - self.reach(bead);
        if !bead.is_cut && clearance >= 0.0 {
            return Ok(free::from_bead(exterior, degree, from(bead.centre[2]), bead.width));
        }
        if clearance >= stack::SPREAD * bead.width
            && let Some(slices) = stack::stack(bead, apart, degree, self.set.alpha, self.log_accuracy)
        {
            let mut block = PairBlock::zeros(field_count(degree), BEAD_FIELDS);
            for slice in slices {
                block.add(slice.weight, &free::from_bead(exterior, degree, from(slice.height), bead.width));
            }
            return Ok(block);
        }
        Encounter { radius, height, degree, bead, distance }.block(self.set.alpha, self.log_accuracy, report)
    }
}
