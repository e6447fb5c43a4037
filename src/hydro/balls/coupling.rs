//! The mobility's rows and columns that belong to spheres: the near pairs and the lattice.
//!
//! Everything here is in the units of the [`BallSet`], and leaves out the own blocks and what beads do to each other.

use super::block::{Bearing, Families, Row, sphere_rows};
use super::costs;
use super::far::{FarField, Loads};
use super::fold::{CARRIERS, Carried, Fold};
use super::guest::{BEAD_FIELDS, GUEST_ROWS, Guest};
use super::harmonics::{Degrees, KINDS};
use super::multipoles::{Expansion, field_count};
use super::near::{NearField, NearPair, Source};
use super::set::{Ball, BallSet};
use super::split::{Crowd, Split};
use crate::hydro::layout::BEAD_WIDTH;
use crate::hydro::{Layout, Price};
use crate::numerics::lanes::vectorised;
use crate::numerics::{ONE, Report, ZERO, add_scaled, dense, parallel};
use crate::{C64, Phasor3, Result};
use faer::MatMut;
use std::collections::HashMap;
use std::ops::Range;
use std::sync::Arc;

/// Added to -ln of the accuracy for the windows and the integrals. The test of the spheres' reference cases
/// shows the errors that are left.
const MARGIN: f64 = -1.0;
/// Pairs that one thread takes at a time in a product.
const PAIR_BATCH: usize = 256;

/// Every choice of the coupling, and its price.
#[derive(Clone)]
pub struct CouplingPlan {
    log_accuracy: f64,
    /// The beads that feel the liquid, and the index of each.
    guests: Vec<Guest>,
    guest_beads: Vec<usize>,
    split: Option<Split>,
    pub price: Price,
}

/// Spheres with equal keys share their fold.
fn own_key(ball: &Ball) -> (u64, u64, Degrees) {
    (ball.radius.to_bits(), ball.centre[2].to_bits(), ball.degrees)
}

/// The first sphere with each key, and for each sphere the place of its own among those.
fn own_kinds(set: &BallSet) -> (Vec<&Ball>, Vec<usize>) {
    let (mut firsts, mut places) = (Vec::new(), HashMap::new());
    let place = |ball| {
        *places.entry(own_key(ball)).or_insert_with(|| {
            firsts.push(ball);
            firsts.len() - 1
        })
    };
    let kinds = set.balls.iter().map(place).collect();
    (firsts, kinds)
}

impl CouplingPlan {
    pub fn new(set: &BallSet, accuracy: f64, memory_limit: f64) -> Self {
        let log_accuracy = MARGIN + (set.resolution.refinement() / accuracy).ln();
        let reach = (2.0 * log_accuracy).sqrt();
        let guest = |(index, bead): (usize, &Guest)| {
            (Guest { is_cut: set.wall && bead.centre[2] < reach * bead.width, ..*bead }, index)
        };
        let (guests, guest_beads): (Vec<_>, Vec<_>) = set.wet_beads().map(guest).unzip();
        let (split, pairs) = match set.period {
            Some(sides) => {
                let crowd = Crowd {
                    set,
                    sides,
                    guests: &guests,
                    degree: set.far_degree,
                    log_accuracy,
                    products: costs::PRODUCTS,
                };
                let (split, price) = crowd.best_split(memory_limit);
                (Some(split), price)
            }
            None => (
                None,
                costs::of_all_pairs(set.balls.len(), &guests, field_count(set.far_degree), log_accuracy),
            ),
        };
        let price = pairs + costs::of_entries(set.close_entries, log_accuracy);
        Self { log_accuracy, guests, guest_beads, split, price }
    }

    /// The products of the lattice that forming the matrix takes.
    pub fn matrix_products(&self, set: &BallSet) -> usize {
        self.split.map_or(0, |_| set.balls.len() * Degrees::complete(set.far_degree).rows())
    }
}

/// The lattice, and what turns each sphere's rows into its terms.
pub struct Lattice {
    pub far: FarField,
    degree: usize,
    /// For each sphere, for each harmonic up to the lattice's degree.
    expansions: Vec<Vec<Expansion>>,
}

impl Lattice {
    pub fn new(set: &BallSet, far: FarField, degree: usize) -> Self {
        let by_harmonic = |ball: &Ball| {
            let by_degree = Expansion::list(ball.radius, set.alpha, degree);
            Degrees::complete(degree).harmonics().map(|harmonic| by_degree[harmonic.degree - 1]).collect()
        };
        Self { far, degree, expansions: set.balls.iter().map(by_harmonic).collect() }
    }

    pub fn rows(&self) -> usize {
        KINDS * self.expansions[0].len()
    }

    /// The moments of all spheres, given each one's forces up to the lattice's degree.
    pub fn moments(&self, forces: impl Fn(usize) -> Vec<C64>) -> Vec<C64> {
        let mut moments = Vec::with_capacity(self.rows() * self.expansions.len());
        for (sphere, expansions) in self.expansions.iter().enumerate() {
            let forces = forces(sphere);
            moments.extend(
                expansions
                    .iter()
                    .zip(forces.as_chunks().0)
                    .flat_map(|(expansion, &rows)| expansion.moments(rows)),
            );
        }
        moments
    }
}

/// What spheres of one radius, height and degrees share.
struct Own {
    fold: Fold,
    coupled: usize,
}

pub struct Coupling {
    plan: CouplingPlan,
    /// The rows of each sphere in a vector of the scene's.
    ranges: Vec<Range<usize>>,
    own: Vec<Arc<Own>>,
    near: Vec<NearPair>,
    /// The rows of a sphere up to the highest degree of any pair.
    rows: Vec<Row>,
    lattice: Option<Lattice>,
}

/// One end of a pair: where its rows start in a vector, and what they are.
struct End<'a> {
    first: usize,
    rows: &'a [Row],
    fields: usize,
    /// The sphere and its degree in this pair; none for a bead.
    sphere: Option<[usize; 2]>,
}

/// For each sphere and each degree from 1 at which it is coupled, something about its carriers.
type ByDegree = Vec<Vec<Carried>>;

impl Coupling {
    pub fn new(
        set: &BallSet,
        layout: &Layout,
        plan: &CouplingPlan,
        threads: usize,
        report: Report<'_>,
    ) -> Result<Self> {
        let CouplingPlan { log_accuracy, ref guests, split, price, .. } = *plan;
        let threads = parallel::worthwhile(threads, price.setup.time);
        let (firsts, kinds) = own_kinds(set);
        let of_kind = |ball: &&Ball| {
            Arc::new(Own {
                fold: Fold::new(set.alpha * ball.radius, ball.degrees),
                coupled: ball.degrees.coupled,
            })
        };
        let shared: Vec<_> = firsts.iter().map(of_kind).collect();
        let lattice = |split: Split| {
            let far = FarField::new(set, guests, (split, price.product), set.far_degree)?;
            Ok(Lattice::new(set, far, set.far_degree))
        };
        Ok(Self {
            plan: plan.clone(),
            ranges: (set.beads.len()..layout.elements()).map(|element| layout.range(element)).collect(),
            own: kinds.iter().map(|&kind| shared[kind].clone()).collect(),
            near: NearField { set, guests, split, log_accuracy }.build(threads, report)?,
            rows: sphere_rows(set.balls.iter().map(|ball| ball.degrees.coupled).max().unwrap_or(1)),
            lattice: split.map(lattice).transpose()?,
        })
    }

    fn ends(&self, NearPair { pair, .. }: &NearPair) -> [End<'_>; 2] {
        let of_sphere = |sphere: usize, degree: usize| End {
            first: self.ranges[sphere].start,
            rows: &self.rows[..Degrees::complete(degree).rows()],
            fields: field_count(degree),
            sphere: Some([sphere, degree]),
        };
        let source = match pair.source {
            Source::Sphere(sphere) => of_sphere(sphere, pair.degrees[1]),
            Source::Guest(guest) => End {
                first: BEAD_WIDTH * self.plan.guest_beads[guest],
                rows: &GUEST_ROWS[..BEAD_WIDTH],
                fields: BEAD_FIELDS,
                sphere: None,
            },
        };
        [of_sphere(pair.target, pair.degrees[0]), source]
    }

    /// Its product with `forces`, in all the scene's rows.
    pub fn apply(&self, forces: &[C64], threads: usize) -> Result<Vec<C64>> {
        let mut velocities = vec![ZERO; forces.len()];
        let threads = parallel::worthwhile(threads, self.plan.price.product / 3.0);
        self.add_near(forces, &mut velocities, threads);
        self.add_lattice(forces, &mut velocities, threads)?;
        Ok(velocities)
    }

    /// Threads work out the pairs' shares, which are then added in one fixed order.
    fn add_near(&self, forces: &[C64], velocities: &mut [C64], threads: usize) {
        let of_sphere = |(own, range): (&Arc<Own>, &Range<usize>)| {
            (1..=own.coupled).map(|degree| own.fold.carried(degree, &forces[range.clone()])).collect()
        };
        let carried: ByDegree = self.own.iter().zip(&self.ranges).map(of_sphere).collect();
        let batches: Vec<&[NearPair]> = self.near.chunks(PAIR_BATCH).collect();
        let shares = parallel::map(threads, batches.len(), |batch| {
            vectorised(
                #[inline(always)]
                || self.shares(batches[batch], forces, &carried),
            )
        });
        let mut felt: ByDegree = self.own.iter().map(|own| vec![[ZERO; 4]; own.coupled]).collect();
        for (batch, shares) in batches.iter().zip(&shares) {
            let mut rest = shares.as_slice();
            for End { first, rows, sphere, .. } in batch.iter().flat_map(|near| self.ends(near)) {
                let (share, later) = rest.split_at(rows.len());
                velocities[first..].iter_mut().zip(share).for_each(|(velocity, share)| *velocity += share);
                if let Some([sphere, degree]) = sphere {
                    felt[sphere][degree - 1]
                        .iter_mut()
                        .zip(CARRIERS)
                        .for_each(|(sum, row)| *sum += share[row]);
                }
                rest = later;
            }
        }
        for ((own, range), felt) in self.own.iter().zip(&self.ranges).zip(felt) {
            (1..)
                .zip(&felt)
                .for_each(|(degree, felt)| own.fold.unfold(degree, felt, &mut velocities[range.clone()]));
        }
    }

    /// For each pair, the velocities of its target's rows and then of its source's.
    #[inline(always)]
    fn shares(&self, pairs: &[NearPair], forces: &[C64], carried: &ByDegree) -> Vec<C64> {
        let mut shares = Vec::new();
        let mut buffers: [Vec<Families>; 4] = Default::default();
        for near in pairs {
            let ends = self.ends(near);
            let bearing = Bearing::new(near.pair.offset, near.pair.degrees[0].max(near.pair.degrees[1]));
            for (index, buffer) in buffers.iter_mut().enumerate() {
                buffer.resize(ends[index % 2].fields, [ZERO; 2]);
            }
            let [on_target, on_source, of_target, of_source] = &mut buffers;
            for (end, fields) in ends.iter().zip([&mut *on_target, &mut *on_source]) {
                fields.fill([ZERO; 2]);
                end.rows
                    .iter()
                    .zip(&forces[end.first..])
                    .for_each(|(row, &force)| bearing.spread(row, force, fields));
                if let Some([sphere, degree]) = end.sphere {
                    let carriers = CARRIERS.into_iter().zip(carried[sphere][degree - 1]);
                    carriers.for_each(|(row, force)| bearing.spread(&end.rows[row], force, fields));
                }
            }
            near.block.multiply([on_target, on_source], [of_target, of_source]);
            for (end, fields) in ends.iter().zip([of_target, of_source]) {
                shares.extend(end.rows.iter().map(|row| bearing.gather(row, fields)));
            }
        }
        shares
    }

    fn add_lattice(&self, forces: &[C64], velocities: &mut [C64], threads: usize) -> Result<()> {
        let Some(lattice) = &self.lattice else { return Ok(()) };
        let on_beads = forces.as_chunks::<BEAD_WIDTH>().0;
        let on_guests: Vec<Phasor3> = self.plan.guest_beads.iter().map(|&bead| on_beads[bead]).collect();
        let on_spheres = lattice.moments(|sphere| {
            self.own[sphere].fold.folded(lattice.degree, &forces[self.ranges[sphere].clone()])
        });
        let readings = lattice.far.apply(
            &Loads { rows: lattice.rows(), on_spheres: &on_spheres, on_guests: &on_guests },
            threads,
        )?;
        for (sphere, flows) in readings.flows.chunks(lattice.rows()).enumerate() {
            let harmonics = lattice.expansions[sphere].iter().zip(flows.as_chunks().0);
            let low: Vec<C64> =
                harmonics.flat_map(|(expansion, &flows)| expansion.velocities(flows)).collect();
            let own = &mut velocities[self.ranges[sphere].clone()];
            add_scaled(own, ONE, &low);
            self.own[sphere].fold.unfold(lattice.degree, &CARRIERS.map(|row| low[row]), own);
        }
        for (&bead, felt) in self.plan.guest_beads.iter().zip(&readings.at_guests) {
            add_scaled(&mut velocities[BEAD_WIDTH * bead..][..BEAD_WIDTH], ONE, felt);
        }
        Ok(())
    }

    /// Writes `scale` times it into the spheres' rows and columns of `matrix`, which are zero so far.
    pub fn fill(
        &self,
        mut matrix: MatMut<'_, C64>,
        scale: C64,
        threads: usize,
        report: Report<'_>,
    ) -> Result<()> {
        let size = matrix.nrows();
        if let Some(lattice) = &self.lattice {
            let is_far = |column: usize| {
                let sphere = self.ranges.partition_point(|range| range.end <= column);
                self.ranges[sphere].contains(&column) && column < self.ranges[sphere].start + lattice.rows()
            };
            let columns: Vec<_> =
                dense::strips(matrix.as_mut(), 1).into_iter().filter(|(column, _)| is_far(*column)).collect();
            let threads = parallel::worthwhile(threads, columns.len() as f64 * self.plan.price.product);
            parallel::watched(threads, columns.into_iter(), report, |(column, mut strip)| {
                let (mut force, mut velocities) = (vec![ZERO; size], vec![ZERO; size]);
                force[column] = scale;
                self.add_lattice(&force, &mut velocities, 1)?;
                velocities.into_iter().enumerate().for_each(|(row, velocity)| strip[(row, 0)] = velocity);
                Ok(())
            })?;
            for (own, range) in self.own.iter().zip(&self.ranges) {
                for folded in own.fold.beyond(lattice.degree) {
                    let (column, carrier) =
                        (range.start + folded.row, range.start + CARRIERS[folded.carrier]);
                    (0..size).for_each(|row| matrix[(row, column)] = folded.share * matrix[(row, carrier)]);
                }
            }
            // The upper triangle now holds all of the lattice's share, the beads' rows included.
            for column in self.ranges[0].start..size {
                (0..column).for_each(|row| matrix[(column, row)] = matrix[(row, column)]);
            }
        }
        let report = parallel::spaced(report);
        for (done, near) in self.near.iter().enumerate() {
            report(done, self.near.len())?;
            let columns = self.ends(near)[1].fields;
            let [targets, sources] = self.ends(near).map(|end| self.rows_behind(&end));
            let bearing = Bearing::new(near.pair.offset, near.pair.degrees[0].max(near.pair.degrees[1]));
            for source in &sources {
                for target in &targets {
                    let ([a, b], [c, d]) = (bearing.shares(&target.field), bearing.shares(&source.field));
                    let [even, odd] = near.block.entry(target.field.field * columns + source.field.field);
                    let entry = scale * target.share * source.share * (even * (a * c) + odd * (b * d));
                    matrix[(target.row, source.row)] += entry;
                    matrix[(source.row, target.row)] += entry;
                }
            }
        }
        Ok(())
    }

    /// Every row of the scene that acts through one end of a pair.
    fn rows_behind(&self, end: &End<'_>) -> Vec<ActingRow> {
        let mut rows: Vec<_> =
            (end.first..).zip(end.rows).map(|(row, &field)| ActingRow { row, field, share: ONE }).collect();
        if let Some([sphere, degree]) = end.sphere {
            rows.extend(self.own[sphere].fold.beyond(degree).iter().map(|folded| ActingRow {
                row: end.first + folded.row,
                field: end.rows[CARRIERS[folded.carrier]],
                share: folded.share,
            }));
        }
        rows
    }
}

/// A row of the scene, and how much of which of a pair's rows it is.
struct ActingRow {
    row: usize,
    field: Row,
    share: C64,
}
