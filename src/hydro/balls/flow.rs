//! The flow that the spheres' forces make at points of the liquid.

use super::band::{Band, Span};
use super::block::{Bearing, Families};
use super::coupling::Lattice;
use super::exterior::Exterior;
use super::far::{FarField, Loads};
use super::fold::Fold;
use super::free::{Separation, visit_point};
use super::guest::{GUEST_ROWS, Guest};
use super::hankel::Reflected;
use super::harmonics::{Degrees, KINDS};
use super::multipoles::{Expansion, expand, parity};
use super::pairs::Columns;
use super::set::{Ball, BallSet};
use super::split::{Crowd, Split};
use super::waves::{Amplitudes, Modes, Shear, Waves};
use crate::hydro::Layout;
use crate::hydro::contract::Sample;
use crate::numerics::{UNWATCHED, ZERO, memory, parallel};
use crate::{C64, Result, Vec3};
use std::array::from_fn;

/// Added to -ln of the accuracy, since a point feels short waves more than a sphere does.
const MARGIN: f64 = 3.0;
/// For the same reason, the lattice takes this many more degrees than in a solve, if the spheres have them.
const EXTRA_DEGREES: usize = 2;
/// Points that are worked on together, which bounds the memory.
const BATCH: usize = 512;
/// A point this share of the radius inside a sphere is taken as on its surface.
pub const SKIN: f64 = 1e-9;

/// One sphere's forces, by order and then by degree: those on its even fields and on its odd ones.
struct Source {
    ball: Ball,
    forces: Vec<Vec<[Families; KINDS]>>,
    exterior: Exterior,
    expansions: Vec<Expansion>,
}

impl Source {
    fn new(ball: Ball, alpha: C64, rows: &[C64]) -> Self {
        let Ball { radius, degrees, .. } = ball;
        let of_order = |order: usize| vec![[[ZERO; 2]; KINDS]; degrees.highest_of(order) + 1];
        let mut forces: Vec<_> = (0..=degrees.highest_order()).map(of_order).collect();
        for (harmonic, rows) in degrees.harmonics().zip(rows.chunks(KINDS)) {
            for (kind, &force) in rows.iter().enumerate() {
                forces[harmonic.order][harmonic.degree][kind][usize::from(harmonic.has_odd_field(kind))] =
                    force;
            }
        }
        // In units of its own radius, so that no power of it underflows.
        let expansions = Expansion::list(1.0, alpha * radius, degrees.highest);
        Self { ball, forces, exterior: Exterior::new(radius, alpha, degrees.highest), expansions }
    }

    /// For each order, the amplitudes of all its even forces together and then of its odd ones.
    fn amplitudes(&self, modes: &[Modes]) -> Vec<Amplitudes> {
        let radius = self.ball.radius;
        let mut table = Vec::new();
        for (order, forces) in self.forces.iter().enumerate() {
            let mut families = [0, 1].map(|_| Amplitudes { order, ..Amplitudes::default() });
            for modes in modes {
                let mut sums = [[Waves::ZERO; 2]; 2];
                expand(&modes.scaled(radius), order, forces.len() - 1, |degree, flows| {
                    for (kind, waves) in self.expansions[degree - 1].velocities(flows).into_iter().enumerate()
                    {
                        let waves = Waves { potential: waves.potential * radius.recip(), ..waves };
                        for (sums, force) in sums.iter_mut().zip(forces[degree][kind]) {
                            sums[0] += waves * force;
                            sums[1] += waves.mirrored(parity(degree, order, kind)) * force;
                        }
                    }
                });
                for (family, [rising, falling]) in families.iter_mut().zip(sums) {
                    family.rising.push(rising);
                    family.falling.push(falling);
                }
            }
            table.extend(families);
        }
        table
    }

    /// Adds the free flow to a point's three fields.
    fn add_free(&self, separation: Separation, bearing: &Bearing, fields: &mut [Families; 3]) {
        let highest: Vec<usize> = self.forces.iter().map(|forces| forces.len() - 1).collect();
        visit_point(&self.exterior, &highest, separation, 0.0, |degree, order, felt| {
            for (felt, &forces) in felt.iter().zip(&self.forces[order][degree]) {
                let forces = bearing.turned(order, forces);
                for (field, felt) in fields.iter_mut().zip(felt) {
                    (0..2).for_each(|family| field[family] += felt[family] * forces[family]);
                }
            }
        });
    }
}

/// A point, and its offset from one image of a sphere.
struct Visit {
    sphere: usize,
    point: usize,
    offset: [f64; 2],
    span: Span,
}

struct Sampling<'a> {
    set: &'a BallSet,
    sources: Vec<Source>,
    /// The same spheres as the lattice sees them.
    folded: Vec<Source>,
    log_accuracy: f64,
    threads: usize,
}

impl BallSet {
    /// Adds the flow of the spheres' `forces`, a vector of the scene's, to the `samples` at `points`. Those inside
    /// a sphere get no meaningful value. `velocity` is the unit of the set's mobility.
    pub(in crate::hydro) fn add_flow(
        &self,
        (layout, velocity): (&Layout, C64),
        forces: &[C64],
        (points, samples): (&[Vec3], &mut [Sample]),
        accuracy: f64,
        (threads, memory_limit): (usize, f64),
    ) -> Result<()> {
        let rows_of = |sphere: usize| &forces[layout.range(self.beads.len() + sphere)];
        let far_degree = self
            .balls
            .iter()
            .map(|ball| ball.degrees.coupled)
            .fold(self.far_degree + EXTRA_DEGREES, usize::min);
        let folded_rows = |sphere: usize| {
            let ball = &self.balls[sphere];
            Fold::new(self.alpha * ball.radius, ball.degrees).folded(far_degree, rows_of(sphere))
        };
        let folded = |(i, ball): (usize, &Ball)| {
            Source::new(Ball { degrees: Degrees::complete(far_degree), ..*ball }, self.alpha, &folded_rows(i))
        };
        let sampling = Sampling {
            set: self,
            sources: self
                .balls
                .iter()
                .enumerate()
                .map(|(i, &ball)| Source::new(ball, self.alpha, rows_of(i)))
                .collect(),
            folded: self.balls.iter().enumerate().map(folded).collect(),
            log_accuracy: MARGIN - accuracy.ln(),
            threads,
        };
        let units = [velocity, velocity, velocity, self.unit.powi(-2).into()];
        for (points, samples) in points.chunks(BATCH).zip(samples.chunks_mut(BATCH)) {
            let guests: Vec<Guest> = points.iter().map(|&point| Guest::point(self.reduced(point))).collect();
            let mut values = vec![[ZERO; 4]; guests.len()];
            let mut split = None;
            if let Some(sides) = self.period {
                let (degree, log_accuracy) = (far_degree, sampling.log_accuracy);
                let crowd = Crowd { set: self, sides, guests: &guests, degree, log_accuracy, products: 1.0 };
                let (best, price) = crowd.best_split(memory_limit);
                memory::claim("sampling the flow", price.setup.bytes, memory_limit)?;
                let lattice =
                    Lattice::new(self, FarField::new(self, &guests, (best, price.product), degree)?, degree);
                let loads =
                    Loads { rows: lattice.rows(), on_spheres: &lattice.moments(folded_rows), on_guests: &[] };
                values = lattice.far.apply(&loads, threads)?.at_guests;
                split = Some(best);
            }
            sampling.add_near(&guests, split, &mut values)?;
            for (sample, value) in samples.iter_mut().zip(values) {
                (0..4).for_each(|c| sample[c] += value[c] * units[c]);
            }
        }
        Ok(())
    }
}

impl Sampling<'_> {
    fn add_near(&self, points: &[Guest], split: Option<Split>, values: &mut [Sample]) -> Result<()> {
        let centres = self.set.centres();
        let columns =
            Columns::new(&centres, self.set.period, split.map_or(f64::INFINITY, |split| split.range));
        let mut visits = Vec::new();
        for (point, guest) in points.iter().enumerate() {
            columns.around(guest.centre, |sphere, offset| {
                let Ball { centre: [_, _, height], radius, degrees, .. } = self.set.balls[sphere];
                let distance = offset[0].hypot(offset[1]);
                let z = guest.centre[2];
                if distance.hypot(z - height) >= (1.0 - 2.0 * SKIN) * radius {
                    let reflected =
                        Reflected { heights: z + height, radii: radius, degrees: degrees.highest + 1 };
                    visits.push(Visit {
                        sphere,
                        point,
                        offset,
                        span: Span { distance, levels: [z, height], reach: radius, reflected },
                    });
                }
            });
        }
        let key = |visit: &Visit| (visit.sphere, visit.span.band(self.set.wall));
        visits.sort_by_key(key);
        let bands: Vec<&[Visit]> = visits.chunk_by(|a, b| key(a) == key(b)).collect();
        let shares = parallel::map(self.threads, bands.len(), |band| self.band_flows(bands[band], split));
        let shares = shares.into_iter().collect::<Result<Vec<_>>>()?;
        for (visit, share) in visits.iter().zip(shares.into_iter().flatten()) {
            (0..4).for_each(|c| values[visit.point][c] += share[c]);
        }
        Ok(())
    }

    /// The flow of one sphere at the points of one band.
    fn band_flows(&self, visits: &[Visit], split: Option<Split>) -> Result<Vec<Sample>> {
        let source = &self.sources[visits[0].sphere];
        let band = Band::new(self.set, visits.iter().map(|visit| visit.span), split, self.log_accuracy);
        let modes = &band.rule.modes;
        let point = Guest::point([0.0; 3]).amplitudes(modes, Shear::Counted);
        let whole = source.amplitudes(modes);
        let far = self.folded[visits[0].sphere].amplitudes(modes);
        let flow = |Visit { offset, span, .. }: &Visit| {
            let orders = source.forces.len();
            let bearing = Bearing::new(*offset, orders);
            let ring = band.ring(span, orders);
            let mut fields = [[ZERO; 2]; 3];
            source.add_free(
                Separation { across: span.distance, up: span.levels[0] - span.levels[1] },
                &bearing,
                &mut fields,
            );
            for block in [
                band.wall_part(&ring, span, [&point, &whole], UNWATCHED)?,
                band.less_lattice(&ring, span, [&point, &far], UNWATCHED)?,
            ] {
                for column in 0..block.sources {
                    let shares =
                        bearing.turned(column / 2, from_fn(|family| f64::from(family == column % 2).into()));
                    for (row, field) in fields.iter_mut().enumerate() {
                        (0..2).for_each(|family| {
                            field[family] += block[(row, column)][family] * shares[family]
                        });
                    }
                }
            }
            Ok(GUEST_ROWS.map(|row| bearing.gather(&row, &fields)))
        };
        visits.iter().map(flow).collect()
    }
}
