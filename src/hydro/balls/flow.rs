//! The flow that the balls' forces make at points of the liquid.

use super::blob::{BLOB_ROWS, Blob};
use super::block::{Bearing, Families, RowLabel};
use super::exterior::Exterior;
use super::far::FarField;
use super::hankel::Reflected;
use super::harmonics::{Degrees, KINDS};
use super::multipoles::{Expansion, expand, parity};
use super::near::{Band, Integrand, Separation, Span, visit_point};
use super::plan::{SplitSearch, product_threads};
use super::rows::{BallRows, SceneRows};
use super::set::{Ball, BallSet};
use super::split::Setting;
use super::waves::{Amplitudes, Modes, Shear, Waves};
use crate::hydro::Layout;
use crate::hydro::contract::Sample;
use crate::numerics::{ONE, UNWATCHED, ZERO, add_scaled, memory, parallel};
use crate::{C64, Result, Vec3};
use std::array::from_fn;

/// Added to -ln of the accuracy, since a point feels short waves more than a ball does.
const MARGIN: f64 = 3.0;
/// For the same reason, the lattice takes this many more degrees than in a solve, if the balls have them.
const EXTRA_DEGREES: usize = 2;
/// Points that are worked on together, which bounds the memory.
const BATCH: usize = 512;
/// A point this share of the radius inside a ball is taken as on its surface.
pub const SKIN: f64 = 1e-9;

/// One ball's forces, by order and then by degree: those on its even fields and on its odd ones.
struct LoadedBall {
    ball: Ball,
    forces: Vec<Vec<[Families; KINDS]>>,
    exterior: Exterior,
    expansions: Vec<Expansion>,
}

impl LoadedBall {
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

/// A point, and its offset from one image of a ball.
struct Visit {
    ball: usize,
    point: usize,
    offset: [f64; 2],
    span: Span,
}

/// The balls with their forces.
pub struct BallFlow<'a> {
    set: &'a BallSet,
    rows: SceneRows,
    forces: &'a [C64],
    /// From the set's velocity and pressure to the caller's.
    units: Sample,
    whole: Vec<LoadedBall>,
    /// As the lattice sees them, folded at its `degree`.
    folded: Vec<LoadedBall>,
    degree: usize,
}

impl<'a> BallFlow<'a> {
    /// For the scene's `forces`. `mobility` is the unit of the set's mobility.
    pub fn new(set: &'a BallSet, layout: &Layout, forces: &'a [C64], mobility: C64) -> Self {
        let rows = SceneRows::new(set, layout);
        let degree =
            rows.balls.iter().map(|ball| ball.coupled).fold(set.far_degree + EXTRA_DEGREES, usize::min);
        let load = |(&ball, rows): (&Ball, &BallRows)| {
            let low = Ball { degrees: Degrees::complete(degree), ..ball };
            (
                LoadedBall::new(ball, set.alpha, &forces[rows.range.clone()]),
                LoadedBall::new(low, set.alpha, &rows.folded(degree, forces)),
            )
        };
        let (whole, folded) = set.balls.iter().zip(&rows.balls).map(load).unzip();
        let units = [mobility, mobility, mobility, set.unit.powi(-2).into()];
        Self { set, rows, forces, units, whole, folded, degree }
    }

    /// Adds it to the `samples` at `points`. Those inside a ball get no meaningful value.
    pub fn add_to(
        &self,
        samples: &mut [Sample],
        points: &[Vec3],
        accuracy: f64,
        threads: usize,
        memory_limit: f64,
    ) -> Result<()> {
        let Self { set, degree, .. } = *self;
        let log_accuracy = MARGIN - accuracy.ln();
        for (points, samples) in points.chunks(BATCH).zip(samples.chunks_mut(BATCH)) {
            let blobs: &Vec<Blob> = &points.iter().map(|&point| Blob::point(set.reduced(point))).collect();
            let search = |sides| SplitSearch { set, sides, blobs, degree, log_accuracy, products: 1.0 };
            let (split, price) = set.period.map(|sides| search(sides).best(memory_limit)).unzip();
            let price = price.unwrap_or_default();
            memory::claim("sampling the flow", price.setup.bytes, memory_limit)?;
            let setting = Setting { set, blobs, split, log_accuracy };
            let mut values = match FarField::new(setting)? {
                Some(far) => far.flow(&self.rows, self.forces, product_threads(threads, price))?,
                None => vec![Sample::default(); blobs.len()],
            };
            self.add_near(setting, &mut values, threads)?;
            for (sample, value) in samples.iter_mut().zip(values) {
                *sample = from_fn(|c| sample[c] + value[c] * self.units[c]);
            }
        }
        Ok(())
    }

    /// Adds the near field to the `values` at the setting's blobs.
    fn add_near(&self, setting: Setting<'_>, values: &mut [Sample], threads: usize) -> Result<()> {
        let neighbours = setting.neighbours();
        let mut visits = Vec::new();
        for (point, blob) in setting.blobs.iter().enumerate() {
            neighbours.images_around(blob.centre, |ball, offset| {
                let Ball { centre: [_, _, height], radius, degrees, .. } = setting.set.balls[ball];
                let distance = offset[0].hypot(offset[1]);
                let z = blob.centre[2];
                if distance.hypot(z - height) >= (1.0 - 2.0 * SKIN) * radius {
                    let reflected =
                        Reflected { heights: z + height, radii: radius, degrees: degrees.highest + 1 };
                    visits.push(Visit {
                        ball,
                        point,
                        offset,
                        span: Span { distance, levels: [z, height], reach: radius, reflected },
                    });
                }
            });
        }
        let key = |visit: &Visit| (visit.ball, visit.span.band(setting.set.wall));
        visits.sort_by_key(key);
        let bands: Vec<&[Visit]> = visits.chunk_by(|a, b| key(a) == key(b)).collect();
        let shares = parallel::map(threads, bands.len(), |band| self.band_flows(setting, bands[band]));
        let shares = shares.into_iter().collect::<Result<Vec<_>>>()?;
        for (visit, share) in visits.iter().zip(shares.into_iter().flatten()) {
            add_scaled(&mut values[visit.point], ONE, &share);
        }
        Ok(())
    }

    /// The flow of one ball at the points of one band.
    fn band_flows(&self, setting: Setting<'_>, visits: &[Visit]) -> Result<Vec<Sample>> {
        let source = &self.whole[visits[0].ball];
        let band = Band::new(setting, visits.iter().map(|visit| visit.span));
        let modes = &band.rule.modes;
        let point = Blob::point([0.0; 3]).amplitudes(modes, Shear::Counted);
        let whole = source.amplitudes(modes);
        let far = self.folded[visits[0].ball].amplitudes(modes);
        let flow = |Visit { offset, span, .. }: &Visit| {
            let orders = source.forces.len();
            let bearing = Bearing::new(*offset, orders);
            let bessels = band.bessels(span, orders);
            let mut fields = [[ZERO; 2]; 3];
            source.add_free(
                Separation { across: span.distance, up: span.levels[0] - span.levels[1] },
                &bearing,
                &mut fields,
            );
            for (integrand, forces) in [(Integrand::Wall, &whole), (Integrand::LessLattice, &far)] {
                let block = band.integrate(integrand, &bessels, span, [&point, forces], UNWATCHED)?;
                // The columns are each order's even forces together, and then its odd ones.
                for column in 0..block.sources {
                    let shares = bearing.shares(&RowLabel {
                        field: column,
                        order: column / 2,
                        is_odd: column % 2 == 1,
                    });
                    for (row, field) in fields.iter_mut().enumerate() {
                        *field =
                            from_fn(|family| field[family] + block[(row, column)][family] * shares[family]);
                    }
                }
            }
            Ok(BLOB_ROWS.map(|row| bearing.gather(&row, &fields)))
        };
        visits.iter().map(flow).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::testing::{layout, mixed_box};
    use crate::hydro::testing::{assert_all_close, phasors};

    #[test]
    fn the_liquid_does_not_slip_on_the_wall() {
        let boxed = mixed_box(Degrees { coupled: 2, orders: 1, highest: 5 });
        for set in [BallSet { period: None, ..boxed.clone() }, boxed] {
            let forces = phasors(layout(&set).size());
            let points = [[2.0, 2.0, 0.0], [3.1, 2.6, 0.0], [9.0, 8.0, 0.0], [3.5, 2.0, 0.5]];
            let mut samples = [Sample::default(); 4];
            let flow = BallFlow::new(&set, &layout(&set), &forces, ONE);
            flow.add_to(&mut samples, &points, 1e-7, 1, f64::INFINITY).unwrap();
            let [on_wall @ .., above] = samples.map(|[x, y, z, _]| [x, y, z]);
            assert_all_close(on_wall.as_flattened(), &[ZERO; 9], 1e-7 * crate::numerics::norm(&above));
            assert!(crate::numerics::norm(&above) > 0.0);
        }
    }
}
