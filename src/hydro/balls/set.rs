//! A scene's balls, with the degrees at which one resolution couples them. The largest reach is the unit of length.

use super::blob::Blob;
use super::harmonics::Degrees;
use super::multipoles::field_count;
use super::resolution::{CLOSE_RANGE, Neighbour, Resolution, Subject};
use crate::error::require;
use crate::hydro::Geometry;
use crate::model::{Fluid, Model, Neighbours};
use crate::numerics::memory;
use crate::{Bead, C64, Error, Result, Vec3};
use std::f64::consts::{PI, SQRT_2};

/// The highest degree at which a ball has all orders. Its own block then takes 400 MB.
pub const MOST_COUPLED: usize = 40;
/// The highest degree of all. A gap of 0.002R needs under half of it at any tolerance.
pub const MOST_DEGREES: usize = 500;
/// The largest R/δ. Amplitudes grow as exp(R/δ), and their products must not overflow.
const THINNEST_LAYER: f64 = 100.0;
/// The largest ratio of a distance to the largest reach.
const WIDEST_RANGE: f64 = 1e12;

/// Where a particle's ball is, in the caller's units.
#[derive(Clone, Copy, Debug)]
pub struct Hub {
    /// What messages call a particle of its kind.
    pub noun: &'static str,
    /// Its index among the model's bodies.
    pub body: usize,
    /// The ball's centre and radius. Any radius serves, if the ball cuts neither the wall nor another ball.
    pub centre: Vec3,
    pub radius: f64,
    /// How far the particle itself extends from that centre, which is no less than the radius. The range of the near
    /// pairs and their degrees follow from it.
    pub reach: f64,
    /// Whether its surface moves against the wall and its neighbours, so that narrow gaps need high degrees.
    pub is_moving: bool,
}

/// A [`Hub`] in the set's units, with its rows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ball {
    pub body: usize,
    /// Folded into the box.
    pub(super) centre: Vec3,
    pub(super) radius: f64,
    pub(super) reach: f64,
    pub(super) is_moving: bool,
    pub degrees: Degrees,
}

#[derive(Clone, Debug, PartialEq)]
pub struct BallSet {
    /// The largest reach, in the caller's units.
    pub unit: f64,
    pub balls: Vec<Ball>,
    pub resolution: Resolution,
    pub(super) wall: bool,
    pub(super) period: Option<[f64; 2]>,
    pub(super) alpha: C64,
    /// Whether shear waves outlast a wavelength.
    pub(super) is_viscoelastic: bool,
    /// None is marked as cut by the wall, since that depends on the accuracy.
    pub(super) beads: Vec<Blob>,
    /// The degree up to which distant elements are coupled. Every ball has it complete.
    pub(super) far_degree: usize,
    /// The entries in the blocks of close pairs, beyond those up to the far degree.
    pub(super) close_entries: f64,
}

impl BallSet {
    /// A ball for each of the `hubs`, with just the degrees that couple it. The model's beads are beside them if their
    /// geometry is given.
    pub fn new(
        model: &Model,
        hubs: &[Hub],
        beads: Option<&Geometry>,
        fluid: Fluid,
        omega: f64,
        resolution: Resolution,
    ) -> Result<Self> {
        memory::scratch(hubs.len() + model.beads().len())?;
        let largest =
            hubs.iter().fold(hubs[0], |largest, &hub| if hub.reach > largest.reach { hub } else { largest });
        let Hub { noun, body, reach: unit, .. } = largest;
        let mut set = Self {
            unit,
            balls: Vec::new(),
            resolution,
            wall: model.cell().has_wall(),
            period: model.cell().period().map(|period| period.map(|side| side / unit)),
            alpha: fluid.alpha(omega) * unit,
            is_viscoelastic: fluid.viscosity().im != 0.0,
            beads: Vec::new(),
            far_degree: 1,
            close_entries: 0.0,
        };
        require!(
            set.alpha.norm() <= SQRT_2 * THINNEST_LAYER,
            "omega = {omega:?}: the radius of {noun} {body} is {:.0} penetration depths, and the limit is {THINNEST_LAYER}",
            set.alpha.norm() / SQRT_2
        );
        let ball = |hub: &Hub| Ball {
            body: hub.body,
            centre: set.reduced(hub.centre),
            radius: hub.radius / unit,
            reach: hub.reach / unit,
            is_moving: hub.is_moving,
            degrees: Degrees::complete(1),
        };
        set.balls = hubs.iter().map(ball).collect();
        if let Some(geometry) = beads {
            let blob = |(index, bead): (usize, &Bead)| {
                let [x, y, z] = set.reduced(bead.position);
                let z = if geometry.on_wall(index) { 0.0 } else { z };
                Blob { centre: [x, y, z], width: bead.radius / (PI.sqrt() * unit), is_cut: false }
            };
            set.beads = model.beads().iter().enumerate().map(blob).collect();
        }
        let mut lengths = set.period.into_iter().flatten().chain(set.centres().into_iter().flatten());
        require!(
            lengths.all(|length| length.abs() <= WIDEST_RANGE),
            "lx, ly, centre: the system spans more than {WIDEST_RANGE:e} radii of its largest {noun}"
        );
        set.choose_coupled_degrees();
        match hubs.iter().zip(&set.balls).find(|(_, ball)| ball.degrees.coupled > MOST_COUPLED) {
            Some((Hub { noun, body, .. }, _)) => Err(Error::Inaccurate(format!(
                "{noun} {body} would need degrees past {MOST_COUPLED} for its nearest neighbour; widen the gap, use larger \
                 beads there, or loosen the tolerance"
            ))),
            None => Ok(set),
        }
    }

    /// The number of beads beside the balls.
    pub fn bead_count(&self) -> usize {
        self.beads.len()
    }

    /// A point of the caller's in these units, folded into the box.
    pub(super) fn reduced(&self, point: Vec3) -> Vec3 {
        let mut point = point.map(|x| x / self.unit);
        point.iter_mut().zip(self.period.into_iter().flatten()).for_each(|(x, side)| *x = x.rem_euclid(side));
        point
    }

    pub fn centres(&self) -> Vec<Vec3> {
        self.balls.iter().map(|ball| ball.centre).collect()
    }

    /// The beads that feel the liquid, with their indices.
    pub(super) fn wet_beads(&self) -> impl Iterator<Item = (usize, &Blob)> {
        self.beads.iter().enumerate().filter(|(_, bead)| !(self.wall && bead.centre[2] == 0.0))
    }

    /// Whether both are the same balls in the same places, at any resolution.
    pub fn has_places_of(&self, other: &Self) -> bool {
        let place = |ball: &Ball| (ball.centre, ball.radius);
        self.unit == other.unit && self.balls.iter().map(place).eq(other.balls.iter().map(place))
    }

    fn subject(&self, ball: &Ball) -> Subject {
        let sliding_height =
            if self.wall && ball.is_moving { ball.centre[2] / ball.radius } else { f64::INFINITY };
        Subject { radius: ball.reach, x: self.alpha * ball.reach, sliding_height }
    }

    /// The degrees that each of two balls needs for the other, at this `offset` in the plane.
    pub(super) fn degrees_between(&self, pair: [usize; 2], [x, y]: [f64; 2]) -> [usize; 2] {
        let [first, second] = pair.map(|index| &self.balls[index]);
        let distance = (x * x + y * y + (first.centre[2] - second.centre[2]).powi(2)).sqrt();
        let is_at_rest = !first.is_moving && !second.is_moving;
        let need = |ball: &Ball, other: &Ball| {
            self.resolution.beside(
                self.subject(ball),
                Neighbour { distance, radius: other.reach, width: 0.0, is_at_rest },
            )
        };
        let of_first = need(first, second);
        [of_first, if self.subject(first) == self.subject(second) { of_first } else { need(second, first) }]
    }

    /// The degree that a ball needs for a bead.
    pub(super) fn degree_beside(&self, sphere: usize, bead: &Blob, [x, y]: [f64; 2]) -> usize {
        let ball = &self.balls[sphere];
        let distance = (x * x + y * y + (ball.centre[2] - bead.centre[2]).powi(2)).sqrt().max(ball.reach);
        self.resolution.beside(
            self.subject(ball),
            Neighbour { distance, radius: 0.0, width: bead.width, is_at_rest: false },
        )
    }

    fn choose_coupled_degrees(&mut self) {
        if self.period.is_some() || self.balls.len() + self.beads.len() > 1 {
            let heights = self.balls.iter().map(|ball| self.subject(ball).sliding_height);
            let hardest =
                Subject { radius: 1.0, x: self.alpha, sliding_height: heights.fold(f64::INFINITY, f64::min) };
            self.far_degree = self.resolution.at_a_distance(hardest);
        }
        let far = self.far_degree;
        let mut coupled = vec![far; self.balls.len()];
        let mut close_entries = 0.0;
        let centres = self.centres();
        let neighbours = Neighbours::in_plane(&centres, self.period, CLOSE_RANGE);
        neighbours.pairs(&centres, |pair, offset| {
            let degrees = self.degrees_between(pair, offset).map(|degree| degree.max(far));
            (0..2).for_each(|end| coupled[pair[end]] = coupled[pair[end]].max(degrees[end]));
            close_entries +=
                (field_count(degrees[0]) * field_count(degrees[1]) - field_count(far).pow(2)) as f64;
        });
        for (_, bead) in self.wet_beads() {
            neighbours.images_around(bead.centre, |sphere, offset| {
                coupled[sphere] = coupled[sphere].max(self.degree_beside(sphere, bead, offset));
            });
        }
        self.close_entries = close_entries;
        self.balls
            .iter_mut()
            .zip(coupled)
            .for_each(|(ball, coupled)| ball.degrees = Degrees::complete(coupled));
    }
}
