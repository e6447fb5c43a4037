//! The blocks between a ball and another ball or a point, in a liquid with no wall.
//!
//! Along the line of centres, each order couples only to itself. There the source's flow is projected on the
//! target by Gauss quadrature, and the result is tilted into the pair's axes.

use super::tilt::Tilt;
use crate::hydro::balls::blob::{BEAD_FIELDS, LATERAL, PRESSURE, VERTICAL};
use crate::hydro::balls::block::{Families, PairBlock};
use crate::hydro::balls::exterior::Exterior;
use crate::hydro::balls::harmonics::{KINDS, TWISTING, azimuthal_norm, meridians};
use crate::hydro::balls::multipoles::{field_count, field_index};
use crate::numerics::legendre::GaussRule;
use crate::numerics::{Report, ZERO, vec3};
use crate::{C64, Phasor3, Result};
use std::f64::consts::TAU;

/// Gauss nodes for the degrees that a vector's components add to those of its harmonic.
const SPARE_NODES: usize = 2;

/// One ball of a pair.
#[derive(Clone, Copy)]
pub struct Partner<'a> {
    pub radius: f64,
    pub degree: usize,
    pub exterior: &'a Exterior,
}

/// From the source's centre to the target's.
#[derive(Clone, Copy)]
pub struct Separation {
    /// Along x.
    pub across: f64,
    pub up: f64,
}

impl Separation {
    pub fn length(&self) -> f64 {
        self.across.hypot(self.up)
    }
}

/// The block between two balls, to the relative error exp(-`log_accuracy`).
pub fn between_balls(
    [target, source]: [Partner<'_>; 2],
    separation: Separation,
    alpha: C64,
    log_accuracy: f64,
    report: Report<'_>,
) -> Result<PairBlock> {
    // On the smaller ball, the other's flow is smoother.
    if target.radius > source.radius {
        let back = Separation { across: -separation.across, up: -separation.up };
        return Ok(between_balls([source, target], back, alpha, log_accuracy, report)?.transposed());
    }
    let rule = GaussRule::new(nodes([target, source], separation.length(), alpha, log_accuracy));
    let axial = along_the_axis([target, source], separation.length(), &rule);
    let tilts = Tilt::list(separation.across.atan2(separation.up), target.degree.max(source.degree));
    let mut block = PairBlock::zeros(field_count(target.degree), field_count(source.degree));
    for target_degree in 1..=target.degree {
        report(target_degree - 1, target.degree)?;
        for source_degree in 1..=source.degree {
            add_tilted(&mut block, &axial, &tilts, [target_degree, source_degree]);
        }
    }
    Ok(block)
}

/// Gauss nodes enough for the target's harmonics times the source's flow. That flow's spectrum falls as
/// (R/d)ˡ, after a plateau from its own degree and from any shear wave that crosses the gap.
fn nodes([target, source]: [Partner<'_>; 2], distance: f64, alpha: C64, log_accuracy: f64) -> usize {
    let closeness = target.radius / distance;
    let gap = distance - target.radius - source.radius;
    let wave = if alpha.re * gap < log_accuracy { alpha.norm() * target.radius } else { 0.0 };
    let plateau = source.degree as f64 * closeness / (1.0 - closeness) + wave;
    let content = plateau + (2.0 * plateau * log_accuracy).sqrt() - log_accuracy / closeness.ln();
    // n nodes integrate the degree 2n - 1.
    (target.degree + content as usize) / 2 + SPARE_NODES
}

/// The entries for a target straight above the source, for each order μ, with both degrees counted from 0.
struct Axial {
    sources: usize,
    orders: usize,
    entries: Vec<[[C64; KINDS]; KINDS]>,
}

impl Axial {
    fn start(&self, target_degree: usize, source_degree: usize) -> usize {
        ((target_degree - 1) * self.sources + source_degree - 1) * self.orders
    }
}

fn along_the_axis([target, source]: [Partner<'_>; 2], distance: f64, rule: &GaussRule) -> Axial {
    let orders = target.degree.min(source.degree) + 1;
    let entries = vec![[[ZERO; KINDS]; KINDS]; target.degree * source.degree * orders];
    let mut axial = Axial { sources: source.degree, orders, entries };
    for (cos, weight) in rule.over(-1.0, 1.0) {
        let sin = (1.0 - cos * cos).sqrt();
        let seen = Separation { across: target.radius * sin, up: distance + target.radius * cos };
        let (seen_sin, seen_cos) = (seen.across / seen.length(), seen.up / seen.length());
        let radiated = source.exterior.at(seen.length(), 0.0, source.degree);
        // From the source's r̂ and θ̂ to the target's, with the quadrature's weight.
        let turn = C64::new(cos, sin) * C64::new(seen_cos, -seen_sin) * (TAU * weight);
        let turned = |[r, theta, phi]: Phasor3| {
            [r * turn.re + theta * turn.im, theta * turn.re - r * turn.im, phi * (TAU * weight)]
        };
        for order in 0..orders {
            let on_target = meridians(order, target.degree, cos, sin);
            let duals: Vec<_> =
                on_target.iter().map(|meridian| (meridian.degree, meridian.duals())).collect();
            for meridian in meridians(order, source.degree, seen_cos, seen_sin) {
                let flows = radiated[meridian.degree - 1].velocities(&meridian).map(turned);
                for (degree, duals) in &duals {
                    let place = axial.start(*degree, meridian.degree) + order;
                    for (sums, &dual) in axial.entries[place].iter_mut().zip(duals) {
                        sums.iter_mut().zip(&flows).for_each(|(sum, flow)| *sum += vec3::project(dual, flow));
                    }
                }
            }
        }
    }
    axial
}

/// The entries between two degrees: Σ_μ tilt[m][μ] axial[μ] tilt'[m'][μ].
fn add_tilted(block: &mut PairBlock, axial: &Axial, tilts: &[Tilt], [target, source]: [usize; 2]) {
    let entries = &axial.entries[axial.start(target, source)..][..=target.min(source)];
    // An even field comes from a harmonic in cos mφ, unless it is the twisting one. An odd field is the reverse.
    let part = |kind: usize, family: usize| family ^ usize::from(kind == TWISTING);
    for target_order in 0..=target {
        for source_order in 0..=source {
            let mut sums = [[[ZERO; 2]; KINDS]; KINDS];
            let turns = tilts[target - 1].row(target_order).iter().zip(tilts[source - 1].row(source_order));
            for (entry, (left, right)) in entries.iter().zip(turns) {
                for i in 0..KINDS {
                    for j in 0..KINDS {
                        for family in 0..2 {
                            sums[i][j][family] +=
                                entry[i][j] * (left[part(i, family)] * right[part(j, family)]);
                        }
                    }
                }
            }
            for (i, sums) in sums.iter().enumerate() {
                let first = field_index(target, target_order, i) * block.sources
                    + field_index(source, source_order, 0);
                block.entries[first..][..KINDS].copy_from_slice(sums);
            }
        }
    }
}

/// For a force on each field of a harmonic, what a blob's vertical, lateral and pressure fields feel.
pub type Felt = [[Families; 3]; KINDS];

/// Calls `visit` with each degree and order of a ball, and what a point feels of it. A bead of this `width`
/// that is clear of the ball and of the wall counts as a point. `highest_degrees` holds that of each order.
pub fn visit_point(
    exterior: &Exterior,
    highest_degrees: &[usize],
    separation: Separation,
    width: f64,
    mut visit: impl FnMut(usize, usize, Felt),
) {
    let distance = separation.length();
    let (sin, cos) = (separation.across / distance, separation.up / distance);
    let radiated = exterior.at(distance, width, highest_degrees[0]);
    for (order, &highest) in highest_degrees.iter().enumerate() {
        let norm = azimuthal_norm(order);
        for meridian in meridians(order, highest, cos, sin) {
            let flows = &radiated[meridian.degree - 1];
            let (velocities, pressures) = (flows.velocities(&meridian), flows.pressures(&meridian));
            let felt = std::array::from_fn(|kind| {
                let [r, theta, phi] = velocities[kind].map(|component| component * norm);
                let mut felt = [[ZERO; 2]; 3];
                felt[VERTICAL][0] = r * cos - theta * sin;
                felt[LATERAL] = [r * sin + theta * cos, -phi];
                felt[PRESSURE][0] = pressures[kind] * norm;
                felt
            });
            visit(meridian.degree, order, felt);
        }
    }
}

/// The block from a bead that counts as a point to a ball of this `degree`.
pub fn from_bead(exterior: &Exterior, degree: usize, separation: Separation, width: f64) -> PairBlock {
    let mut block = PairBlock::zeros(field_count(degree), BEAD_FIELDS);
    // The mobility is symmetric, so this is what the bead feels. It lies at θ < 0 as the ball sees it.
    let back = Separation { across: -separation.across, up: -separation.up };
    visit_point(exterior, &vec![degree; degree + 1], back, width, |degree, order, felt| {
        for (kind, felt) in felt.iter().enumerate() {
            (0..BEAD_FIELDS).for_each(|field| block[(field_index(degree, order, kind), field)] = felt[field]);
        }
    });
    block
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::hankel::{Bessels, Extent, HankelRule, Ways};
    use crate::hydro::balls::harmonics::Degrees;
    use crate::hydro::balls::multipoles::{Expansion, amplitudes};
    use crate::hydro::balls::testing::{column, free_flow, project};
    use crate::hydro::balls::waves::Shear;
    use crate::hydro::testing::assert_all_close;
    use crate::numerics::UNWATCHED;

    #[test]
    fn a_block_is_the_sources_flow_projected_on_the_target() {
        let alpha = C64::new(0.7, -0.7);
        let separation = Separation { across: 3.0, up: -1.5 };
        for radii in [[0.6, 1.0], [1.0, 0.6]] {
            let exteriors = radii.map(|radius| Exterior::new(radius, alpha, 4));
            let partners =
                [0, 1].map(|i| Partner { radius: radii[i], degree: 4 - i, exterior: &exteriors[i] });
            let block = between_balls(partners, separation, alpha, 30.0, UNWATCHED).unwrap();
            for row in [0, 2, 4, 8, 19, 23, 40, 44] {
                let flow = |[x, y, z]: [f64; 3]| free_flow(&exteriors[1], 3, row, [x + 3.0, y, z - 1.5]);
                let expected = project(Degrees::complete(4), radii[0], flow);
                assert_all_close(&column(&block, [4, 3], row), &expected, 1e-13);
            }
        }
    }

    #[test]
    fn rising_waves_between_spheres_give_their_free_block() {
        let separation = Separation { across: 1.3, up: 2.9 };
        for alpha in [0.0.into(), C64::new(1e-3, -1e-3), C64::new(1.0, -1.0), C64::new(0.2, -3.0)] {
            let rule = HankelRule::new(alpha, 30.0, Extent::new(1.3, 5.0, f64::INFINITY), 28.0);
            let way =
                |(modes, &weight)| Ways::default().straight(modes, weight, [1.0, 0.0], 2.9, Shear::Counted);
            let ways: Vec<Ways> = rule.modes.iter().zip(&rule.weights).map(way).collect();
            let table = amplitudes(&rule.modes, 3);
            let mut found = Bessels::new(&rule.modes, 1.3, 6)
                .integrate(&rule.modes, &ways, [&table, &table], UNWATCHED)
                .unwrap();
            found.expand_targets(&Expansion::list(0.7, alpha, 3));
            found.expand_sources(&Expansion::list(1.0, alpha, 3));
            let exteriors = [0.7, 1.0].map(|radius| Exterior::new(radius, alpha, 3));
            let partners =
                [0, 1].map(|i| Partner { radius: [0.7, 1.0][i], degree: 3, exterior: &exteriors[i] });
            let expected = between_balls(partners, separation, alpha, 28.0, UNWATCHED).unwrap();
            assert_all_close(found.entries.as_flattened(), expected.entries.as_flattened(), 1e-12);
        }
    }
}
