//! Arrangements of balls, and plain quadrature over a ball's surface, for the unit tests.

use super::blob::{BLOB_ROWS, Blob};
use super::block::{Bearing, PairBlock, row_labels};
use super::exterior::Exterior;
use super::harmonics::{Degrees, KINDS, surface_wave_number};
use super::multipoles::{Expansion, field_index};
use super::near::{Separation, visit_point};
use super::resolution::Resolution;
use super::set::{Ball, BallSet};
use crate::hydro::Layout;
use crate::hydro::layout::BEAD_WIDTH;
use crate::numerics::legendre::GaussRule;
use crate::numerics::{ZERO, vec3};
use crate::{C64, Phasor3, Vec3};
use std::array::from_fn;
use std::f64::consts::PI;

/// Balls, each given by its centre and radius, over an unbounded wall and with no beads. The tolerance is so tight
/// that all near pairs are coupled to their full degree.
pub fn ball_set(alpha: C64, balls: &[(Vec3, f64)], degrees: Degrees) -> BallSet {
    let ball = |(body, &(centre, radius)): (usize, &(Vec3, f64))| Ball {
        body,
        centre,
        radius,
        reach: radius,
        is_moving: true,
        degrees,
    };
    BallSet {
        unit: 1.0,
        balls: balls.iter().enumerate().map(ball).collect(),
        resolution: Resolution { tolerance: 1e-40, level: 0 },
        wall: true,
        period: None,
        alpha,
        is_viscoelastic: false,
        beads: Vec::new(),
        far_degree: degrees.coupled,
        close_entries: 0.0,
    }
}

/// Two unlike balls in a box, beside a bead that is clear of the wall and one that the wall cuts.
pub fn mixed_box(degrees: Degrees) -> BallSet {
    let bead = |centre| Blob { centre, width: 0.25, is_cut: false };
    BallSet {
        period: Some([11.0, 13.0]),
        beads: vec![bead([1.0, 6.0, 3.0]), bead([6.5, 1.0, 0.3])],
        ..ball_set(C64::new(0.4, -0.4), &[([2.0, 2.0, 1.2], 1.0), ([4.0, 4.0, 2.1], 0.7)], degrees)
    }
}

/// The beads' rows, and then the balls'.
pub fn layout(set: &BallSet) -> Layout {
    Layout::new(set.beads.iter().map(|_| BEAD_WIDTH).chain(set.balls.iter().map(|ball| ball.degrees.rows())))
}

/// Directions and weights that integrate the harmonics up to twice `order`.
pub fn surface_rule(order: usize) -> Vec<(Vec3, f64)> {
    let mut rule = Vec::new();
    for (z, weight) in GaussRule::new(order).over(-1.0, 1.0) {
        for step in 0..2 * order {
            let across = C64::cis(PI * step as f64 / order as f64) * (1.0 - z * z).sqrt();
            rule.push(([across.re, across.im, z], weight * PI / order as f64));
        }
    }
    rule
}

/// The velocity of each row of a ball about the origin in some `flow`.
pub fn project(degrees: Degrees, radius: f64, flow: impl Fn(Vec3) -> Phasor3) -> Vec<C64> {
    let mut rows = vec![ZERO; degrees.rows()];
    for (direction, weight) in surface_rule(24) {
        let velocity = flow(vec3::scale(direction, radius));
        let fields = degrees.fields_at(direction);
        for ((harmonic, rows), fields) in
            degrees.harmonics().zip(rows.chunks_mut(KINDS)).zip(fields.chunks(KINDS))
        {
            let tilt = surface_wave_number(harmonic.degree) / harmonic.degree as f64;
            let [potential, sliding, twisting] =
                from_fn(|kind| weight * vec3::project(fields[kind], &velocity));
            let normal = potential - tilt * sliding;
            rows[0] += normal;
            rows[1] += sliding - tilt * normal;
            rows[2] += twisting;
        }
    }
    rows
}

/// A ball's rows, from the `amount` of each regular flow, given its index and whether it is odd.
pub fn rows_of(expansions: &[Expansion], amount: impl Fn(usize, bool) -> C64) -> Vec<C64> {
    let rows = Degrees::complete(expansions.len()).harmonics().flat_map(|harmonic| {
        let flow =
            |kind| amount(field_index(harmonic.degree, harmonic.order, kind), harmonic.has_odd_field(kind));
        expansions[harmonic.degree - 1].velocities(from_fn(flow))
    });
    rows.collect()
}

/// The target's rows for a unit force on one of the source's, in a block between balls of these degrees.
pub fn column(block: &PairBlock, [target, source]: [usize; 2], row: usize) -> Vec<C64> {
    let source = row_labels(source)[row];
    let entry = |target: &super::block::RowLabel| {
        if target.is_odd == source.is_odd {
            block[(target.field, source.field)][usize::from(source.is_odd)]
        } else {
            ZERO
        }
    };
    row_labels(target).iter().map(entry).collect()
}

/// The velocity at `point` for a unit force on one row of a ball about the origin, with no wall.
pub fn free_flow(exterior: &Exterior, degree: usize, row: usize, [x, y, z]: Vec3) -> Phasor3 {
    let row = row_labels(degree)[row];
    let bearing = Bearing::new([x, y], degree);
    let shares = bearing.shares(&row);
    let mut fields = [[ZERO; 2]; 3];
    visit_point(
        exterior,
        &vec![degree; degree + 1],
        Separation { across: x.hypot(y), up: z },
        0.0,
        |l, m, felt| {
            if field_index(l, m, row.field % KINDS) == row.field {
                fields = felt[row.field % KINDS].map(|[even, odd]| [even * shares[0], odd * shares[1]]);
            }
        },
    );
    from_fn(|c| bearing.gather(&BLOB_ROWS[c], &fields))
}
