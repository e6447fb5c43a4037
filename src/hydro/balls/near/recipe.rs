//! The block of one near pair: the free block, plus the wall's part, less what the lattice takes.

use super::band::{Band, Integrand, Span};
use super::blurred::BallAndBead;
use super::free::{self, Partner, Separation};
use super::pair::{Pair, Source};
use super::stack;
use crate::Result;
use crate::hydro::balls::blob::{BEAD_FIELDS, Blob, gaussian_reach};
use crate::hydro::balls::block::PairBlock;
use crate::hydro::balls::exterior::Exterior;
use crate::hydro::balls::fold::FlowFold;
use crate::hydro::balls::multipoles::{self, Expansion, field_count};
use crate::hydro::balls::set::Ball;
use crate::hydro::balls::split::Setting;
use crate::hydro::balls::waves::{Amplitudes, Shear};
use crate::numerics::{Report, parallel};

/// A band's rule, with the amplitudes of the regular flows on it.
pub struct Quadrature {
    band: Band,
    flows: Vec<Amplitudes>,
    fold: FlowFold,
}

impl Quadrature {
    /// For the `pairs` of one band. There is none if there is neither a wall nor a lattice.
    pub fn new<'a>(setting: Setting<'_>, pairs: impl Iterator<Item = &'a Pair> + Clone) -> Option<Self> {
        if !setting.set.wall && setting.split.is_none() {
            return None;
        }
        let highest = pairs.clone().flat_map(|pair| pair.degrees).max()?;
        let band = Band::new(setting, pairs.map(|pair| pair.span(setting)));
        let flows = multipoles::amplitudes(&band.rule.modes, highest);
        Some(Self { band, flows, fold: FlowFold::new(setting.set.alpha, highest) })
    }
}

/// The flows that one ball sends out, and its rows in those that it meets.
struct BallFlows {
    exterior: Exterior,
    expansions: Vec<Expansion>,
}

pub struct Recipe<'a> {
    setting: Setting<'a>,
    balls: Vec<BallFlows>,
}

impl<'a> Recipe<'a> {
    pub fn new(setting: Setting<'a>, threads: usize) -> Self {
        let set = setting.set;
        let balls = parallel::map(threads, set.balls.len(), |ball| {
            let Ball { radius, degrees, .. } = set.balls[ball];
            BallFlows {
                exterior: Exterior::new(radius, set.alpha, degrees.coupled),
                expansions: Expansion::list(radius, set.alpha, degrees.coupled),
            }
        });
        Self { setting, balls }
    }

    /// The block of a pair like this one at any `distance` of its band.
    pub fn block(
        &self,
        pair: &Pair,
        distance: f64,
        quadrature: Option<&Quadrature>,
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let mut block = self.free_block(pair, distance, report)?;
        if let Some(quadrature) = quadrature {
            let mut integral = self.integral(pair, distance, quadrature, report)?;
            integral.expand_targets(&self.balls[pair.target].expansions);
            if let Source::Ball(source) = pair.source {
                integral.expand_sources(&self.balls[source].expansions);
            }
            // Every block is applied together with its transpose, so a ball's own counts twice.
            block.add(if pair.is_own() { 0.5 } else { 1.0 }, &integral);
        }
        Ok(block)
    }

    /// The wall's part less the lattice's, between regular flows.
    fn integral(
        &self,
        pair: &Pair,
        distance: f64,
        Quadrature { band, flows, fold }: &Quadrature,
        report: Report<'_>,
    ) -> Result<PairBlock> {
        let Setting { blobs, split, .. } = self.setting;
        let span = Span { distance, ..pair.span(self.setting) };
        let of_blob = match pair.source {
            Source::Blob(blob) => Some(
                blobs[blob].amplitudes(&band.rule.modes, split.map_or(Shear::LeftOut, |split| split.shear)),
            ),
            Source::Ball(_) => None,
        };
        let bessels = band.bessels(&span, pair.degrees[0] + pair.degrees[1]);
        let integrate = |integrand: Integrand, degrees: [usize; 2]| {
            let [targets, sources] = degrees.map(|degree| &flows[..field_count(degree)]);
            let sources = of_blob.as_ref().map_or(sources, |fields| &fields[..BEAD_FIELDS]);
            band.integrate(integrand, &bessels, &span, [targets, sources], report)
        };
        let Some(split) = split else { return integrate(Integrand::Wall, pair.degrees) };
        let on_lattice = pair.degrees.map(|degree| degree.min(split.degree));
        if pair.is_own() {
            // The wall's part is in the ball's own block.
            integrate(Integrand::LessLattice, on_lattice)
        } else if on_lattice == pair.degrees {
            integrate(Integrand::WallLessLattice, on_lattice)
        } else {
            let mut whole = integrate(Integrand::Wall, pair.degrees)?;
            fold.add_unfolded(
                &mut whole,
                pair.degrees,
                &integrate(Integrand::LessLattice, on_lattice)?,
                split.degree,
            );
            Ok(whole)
        }
    }

    fn free_block(&self, pair: &Pair, distance: f64, report: Report<'_>) -> Result<PairBlock> {
        let Setting { set, blobs, log_accuracy, .. } = self.setting;
        let partner = |ball: usize, degree: usize| Partner {
            radius: set.balls[ball].radius,
            degree,
            exterior: &self.balls[ball].exterior,
        };
        match pair.source {
            _ if pair.is_own() => {
                Ok(PairBlock::zeros(field_count(pair.degrees[0]), field_count(pair.degrees[1])))
            }
            Source::Ball(source) => {
                let up = set.balls[pair.target].centre[2] - set.balls[source].centre[2];
                let partners = [partner(pair.target, pair.degrees[0]), partner(source, pair.degrees[1])];
                free::between_balls(
                    partners,
                    Separation { across: distance, up },
                    set.alpha,
                    log_accuracy,
                    report,
                )
            }
            Source::Blob(blob) => self.bead_block(pair, &blobs[blob], distance, report),
        }
    }

    /// The free block of a bead, by the cheapest of the three ways that holds.
    fn bead_block(&self, pair: &Pair, bead: &Blob, distance: f64, report: Report<'_>) -> Result<PairBlock> {
        let Setting { set, log_accuracy, .. } = self.setting;
        let Ball { centre: [_, _, height], radius, .. } = set.balls[pair.target];
        let (exterior, degree) = (&self.balls[pair.target].exterior, pair.degrees[0]);
        let from = |z: f64| Separation { across: distance, up: height - z };
        let apart = from(bead.centre[2]).length();
        let clearance = apart - radius - gaussian_reach(log_accuracy) * bead.width;
        if !bead.is_cut && clearance >= 0.0 {
            return Ok(free::from_bead(exterior, degree, from(bead.centre[2]), bead.width));
        }
        if clearance >= stack::SPREAD * bead.width
            && let Some(slices) = stack::stack(bead, apart, degree, set.alpha, log_accuracy)
        {
            let mut block = PairBlock::zeros(field_count(degree), BEAD_FIELDS);
            for slice in slices {
                block.add(slice.weight, &free::from_bead(exterior, degree, from(slice.height), bead.width));
            }
            return Ok(block);
        }
        BallAndBead { radius, height, degree, bead, distance }.block(set.alpha, log_accuracy, report)
    }
}
