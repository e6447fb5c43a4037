//! The near field: a block for each pair that is close, and its action on the scene's rows.
//!
//! [`pair`] lists the pairs, and [`build`] makes their blocks by the [`recipe`], or from a [`table`] of it. A block's
//! free part is in [`free`], [`stack`] and [`blurred`], and its integral over modes in [`band`].

mod band;
mod blurred;
mod build;
mod free;
mod kept;
mod pair;
mod recipe;
mod stack;
mod table;
mod tilt;

pub use band::{Band, Integrand, Span};
pub use free::{Separation, visit_point};
pub use kept::KeptBlock;

use super::blob::{BEAD_FIELDS, BLOB_ROWS};
use super::block::{Families, RowLabel, row_labels};
use super::fold::{CARRIERS, Carried};
use super::harmonics::Degrees;
use super::multipoles::field_count;
use super::rows::{BallRows, SceneRows};
use super::split::Setting;
use crate::hydro::layout::BEAD_WIDTH;
use crate::numerics::lanes::vectorised;
use crate::numerics::{ONE, Report, ZERO, parallel};
use crate::{C64, Result};
use build::{NearPair, near_pairs};
use faer::MatMut;
use pair::{Pair, Source};

/// Pairs that one thread takes at a time in a product.
const PAIR_BATCH: usize = 256;

pub struct NearField {
    pairs: Vec<NearPair>,
    /// Those of a ball's rows, up to the highest degree of any pair.
    labels: Vec<RowLabel>,
}

/// The target or the source of a pair.
struct End<'a> {
    /// Its first row in the scene.
    first: usize,
    /// Those of its rows that the block holds, and the number of fields that they make.
    labels: &'a [RowLabel],
    fields: usize,
    /// None for a bead.
    folding: Option<Folding>,
}

/// A ball, and the degree past which a pair folds its rows.
#[derive(Clone, Copy)]
struct Folding {
    ball: usize,
    degree: usize,
}

/// The force or the velocity that passes through the carriers, for each ball and each degree of folding from 1 on.
type Carriers = Vec<Vec<Carried>>;

/// A row of the scene that acts in a pair as `share` times the row with this `label`.
struct ActingRow {
    row: usize,
    label: RowLabel,
    share: C64,
}

impl NearField {
    pub fn new(setting: Setting<'_>, threads: usize, report: Report<'_>) -> Result<Self> {
        let highest = setting.set.balls.iter().map(|ball| ball.degrees.coupled).max().unwrap_or(1);
        Ok(Self { pairs: near_pairs(setting, threads, report)?, labels: row_labels(highest) })
    }

    fn ends(&self, rows: &SceneRows, pair: &Pair) -> [End<'_>; 2] {
        let of_ball = |ball: usize, degree: usize| End {
            first: rows.balls[ball].range.start,
            labels: &self.labels[..Degrees::complete(degree).rows()],
            fields: field_count(degree),
            folding: Some(Folding { ball, degree }),
        };
        let source = match pair.source {
            Source::Ball(ball) => of_ball(ball, pair.degrees[1]),
            Source::Blob(blob) => End {
                first: rows.beads[blob],
                labels: &BLOB_ROWS[..BEAD_WIDTH],
                fields: BEAD_FIELDS,
                folding: None,
            },
        };
        [of_ball(pair.target, pair.degrees[0]), source]
    }

    /// Threads work out the pairs' shares, which are then added in one fixed order.
    pub fn add_product(&self, rows: &SceneRows, forces: &[C64], velocities: &mut [C64], threads: usize) {
        let of_ball = |ball: &BallRows| {
            (1..=ball.coupled).map(|degree| ball.fold.carried(degree, &forces[ball.range.clone()])).collect()
        };
        let carried: Carriers = rows.balls.iter().map(of_ball).collect();
        let batches: Vec<&[NearPair]> = self.pairs.chunks(PAIR_BATCH).collect();
        let shares = parallel::map(threads, batches.len(), |batch| {
            vectorised(
                #[inline(always)]
                || self.shares(rows, batches[batch], forces, &carried),
            )
        });
        let mut felt: Carriers =
            rows.balls.iter().map(|ball| vec![Carried::default(); ball.coupled]).collect();
        for (batch, shares) in batches.iter().zip(&shares) {
            let mut rest = shares.as_slice();
            for End { first, labels, folding, .. } in
                batch.iter().flat_map(|near| self.ends(rows, &near.pair))
            {
                let (share, later) = rest.split_at(labels.len());
                velocities[first..].iter_mut().zip(share).for_each(|(velocity, share)| *velocity += share);
                if let Some(Folding { ball, degree }) = folding {
                    felt[ball][degree - 1].iter_mut().zip(CARRIERS).for_each(|(sum, row)| *sum += share[row]);
                }
                rest = later;
            }
        }
        for (ball, felt) in rows.balls.iter().zip(felt) {
            let own = &mut velocities[ball.range.clone()];
            (1..).zip(&felt).for_each(|(degree, felt)| ball.fold.unfold(degree, felt, own));
        }
    }

    /// For each pair, the velocities of its target's rows and then of its source's.
    #[inline(always)]
    fn shares(&self, rows: &SceneRows, pairs: &[NearPair], forces: &[C64], carried: &Carriers) -> Vec<C64> {
        let mut shares = Vec::new();
        let mut buffers: [Vec<Families>; 4] = Default::default();
        for NearPair { pair, block } in pairs {
            let (ends, bearing) = (self.ends(rows, pair), pair.bearing());
            for (index, buffer) in buffers.iter_mut().enumerate() {
                buffer.resize(ends[index % 2].fields, [ZERO; 2]);
            }
            let [on_target, on_source, of_target, of_source] = &mut buffers;
            for (end, fields) in ends.iter().zip([&mut *on_target, &mut *on_source]) {
                fields.fill([ZERO; 2]);
                let own = end.labels.iter().zip(&forces[end.first..]);
                own.for_each(|(label, &force)| bearing.spread(label, force, fields));
                if let Some(Folding { ball, degree }) = end.folding {
                    let carriers = CARRIERS.into_iter().zip(carried[ball][degree - 1]);
                    carriers.for_each(|(row, force)| bearing.spread(&end.labels[row], force, fields));
                }
            }
            block.multiply([on_target, on_source], [of_target, of_source]);
            for (end, fields) in ends.iter().zip([of_target, of_source]) {
                shares.extend(end.labels.iter().map(|label| bearing.gather(label, fields)));
            }
        }
        shares
    }

    /// Adds `scale` times it to the scene's `matrix`.
    pub fn add_to(
        &self,
        rows: &SceneRows,
        mut matrix: MatMut<'_, C64>,
        scale: C64,
        report: Report<'_>,
    ) -> Result<()> {
        let report = parallel::spaced(report);
        for (done, NearPair { pair, block }) in self.pairs.iter().enumerate() {
            report(done, self.pairs.len())?;
            let (ends, bearing) = (self.ends(rows, pair), pair.bearing());
            let [targets, sources] = ends.each_ref().map(|end| end.acting_rows(rows));
            for source in &sources {
                for target in &targets {
                    let ([a, b], [c, d]) = (bearing.shares(&target.label), bearing.shares(&source.label));
                    let [even, odd] = block.entry(target.label.field * ends[1].fields + source.label.field);
                    let entry = scale * target.share * source.share * (even * (a * c) + odd * (b * d));
                    matrix[(target.row, source.row)] += entry;
                    matrix[(source.row, target.row)] += entry;
                }
            }
        }
        Ok(())
    }
}

impl End<'_> {
    /// Its rows that the block holds, and then those that are folded onto them.
    fn acting_rows(&self, rows: &SceneRows) -> Vec<ActingRow> {
        let plain = |(row, &label)| ActingRow { row, label, share: ONE };
        let mut acting: Vec<_> = (self.first..).zip(self.labels).map(plain).collect();
        if let Some(Folding { ball, degree }) = self.folding {
            acting.extend(rows.balls[ball].fold.beyond(degree).iter().map(|folded| ActingRow {
                row: self.first + folded.row,
                label: self.labels[CARRIERS[folded.carrier]],
                share: folded.share,
            }));
        }
        acting
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::blob::Blob;
    use crate::hydro::balls::harmonics::rigid_row;
    use crate::hydro::balls::set::BallSet;
    use crate::hydro::balls::testing::{ball_set, layout, project};
    use crate::hydro::testing::{assert_all_close, phasors};
    use crate::numerics::{UNWATCHED, vec3};
    use crate::{Phasor3, Vec3};
    use std::array::from_fn;
    use std::f64::consts::PI;

    const DEGREES: Degrees = Degrees { coupled: 3, orders: 0, highest: 3 };
    const CENTRE: Vec3 = [0.5, -0.3, 1.1];
    const SOURCE: Vec3 = [-1.5, 2.0, 1.9];

    /// The steady flow of a point force over a wall (Blake, Proc. Camb. Phil. Soc. 70, 303, 1971).
    fn blake(force: &[C64], point: Vec3) -> Phasor3 {
        let [x, y, height] = SOURCE;
        let (direct, image) = (vec3::sub(point, SOURCE), vec3::sub(point, [x, y, -height]));
        let delta = |i: usize, j: usize| f64::from(i == j);
        let entry = |i: usize, j: usize| {
            let stokeslet = |r: Vec3| (delta(i, j) + r[i] * r[j] / vec3::dot(r, r)) / vec3::length(r);
            let dipole = delta(i, j) - 3.0 * image[i] * image[j] / vec3::dot(image, image);
            let slope = (height - image[2]) * dipole + delta(i, 2) * image[j] - delta(j, 2) * image[i];
            let doublets = 2.0 * height * (1.0 - 2.0 * delta(j, 2)) * slope / vec3::length(image).powi(3);
            (stokeslet(direct) - stokeslet(image) + doublets) / (8.0 * PI)
        };
        from_fn(|i| (0..3).map(|j| entry(i, j) * force[j]).sum())
    }

    /// The velocities of the last ball's rows, for `forces` on the first rows of the scene.
    fn felt(set: &BallSet, mut forces: Vec<C64>) -> Vec<C64> {
        let setting = Setting { set, blobs: &set.beads, split: None, log_accuracy: 25.0 };
        let (near, layout) = (NearField::new(setting, 1, UNWATCHED).unwrap(), layout(set));
        forces.resize(layout.size(), ZERO);
        let mut velocities = vec![ZERO; layout.size()];
        near.add_product(&SceneRows::new(set, &layout), &forces, &mut velocities, 1);
        velocities.split_off(layout.size() - DEGREES.rows())
    }

    #[test]
    fn a_ball_feels_blakes_flow_from_a_point_and_from_a_tiny_ball() {
        let (force, tiny) = (phasors(3), 1e-5);
        let expected = project(DEGREES, 1.0, |arm| blake(&force, vec3::add(CENTRE, arm)));
        let beside_point =
            BallSet { beads: vec![Blob::point(SOURCE)], ..ball_set(ZERO, &[(CENTRE, 1.0)], DEGREES) };
        assert_all_close(&felt(&beside_point, force.clone()), &expected, 1e-10);

        let mut on_ball = vec![ZERO; DEGREES.rows()];
        for (axis, force) in force.into_iter().enumerate() {
            let translation = rigid_row(axis, tiny);
            on_ball[translation.row] = force / translation.weight;
        }
        let beside_ball = ball_set(ZERO, &[(SOURCE, tiny), (CENTRE, 1.0)], DEGREES);
        assert_all_close(&felt(&beside_ball, on_ball), &expected, 1e-10);
    }
}
