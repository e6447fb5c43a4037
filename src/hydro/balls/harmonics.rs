//! The fields on a ball's surface that stand for its rows.
//!
//! A real orthonormal harmonic Y of degree l, with s = √(l(l + 1)), gives three fields:
//!
//! ```text
//! potential = Y r̂ + ∇ₛY/l        sliding = ∇ₛY/s        twisting = r̂ × ∇ₛY/s
//! ```
//!
//! A row's velocity is the amount of its field in the surface's motion, and its force is conjugate to that.
//! The potential field of degree 1 is a translation, and the twisting one a rotation, so a stiff ball's
//! rigid motions are rows of their own and need no cancellation.
//!
//! Fields of order m come in two families. An *even* one has its r, θ and φ components go as cos mφ, cos mφ
//! and sin mφ. An *odd* one is the same turned about z by π/2m, so they go as sin mφ, sin mφ and -cos mφ.

use crate::numerics::vec3;
use crate::{C64, Vec3};
use std::f64::consts::{PI, SQRT_2};

/// The fields of one harmonic.
pub const KINDS: usize = 3;
pub const POTENTIAL: usize = 0;
pub const SLIDING: usize = 1;
pub const TWISTING: usize = 2;

/// Which harmonics a ball has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Degrees {
    /// Up to this degree it has every order, and may be coupled to other elements.
    pub coupled: usize,
    /// Beyond it, only the wall couples to them, and it has only the orders up to this one.
    pub orders: usize,
    pub highest: usize,
}

/// Three consecutive rows: the potential, the sliding and the twisting field of one harmonic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Harmonic {
    pub degree: usize,
    pub order: usize,
    /// Never set at order 0, where the first two fields are even and the twisting one is odd.
    pub is_odd: bool,
}

impl Harmonic {
    pub fn has_odd_field(&self, kind: usize) -> bool {
        self.is_odd || (self.order == 0 && kind == TWISTING)
    }
}

impl Degrees {
    /// Every order, up to `degree`.
    pub fn complete(degree: usize) -> Self {
        Self { coupled: degree, orders: 0, highest: degree }
    }

    /// The highest degree at which it has `order`.
    pub fn highest_of(&self, order: usize) -> usize {
        if order <= self.orders { self.highest } else { self.coupled }
    }

    pub fn highest_order(&self) -> usize {
        self.coupled.max(self.orders.min(self.highest))
    }

    /// In the order of the rows: by degree, then by order, and the even one before the odd.
    pub fn harmonics(self) -> impl Iterator<Item = Harmonic> {
        (1..=self.highest).flat_map(move |degree| {
            let orders = if degree <= self.coupled { degree } else { self.orders.min(degree) };
            (0..=2 * orders).map(move |i| Harmonic {
                degree,
                order: i.div_ceil(2),
                is_odd: i > 0 && i % 2 == 0,
            })
        })
    }

    pub fn rows(self) -> usize {
        let beyond = (self.coupled + 1..=self.highest).map(|degree| 2 * self.orders.min(degree) + 1);
        KINDS * (self.coupled * (self.coupled + 2) + beyond.sum::<usize>())
    }

    /// The values of its rows, given those of `fewer` degrees, all of whose harmonics it has.
    pub fn adopt(self, fewer: Self, values: &[C64]) -> impl Iterator<Item = C64> {
        let mut known = fewer.harmonics().zip(values.as_chunks::<KINDS>().0).peekable();
        self.harmonics().flat_map(move |harmonic| {
            known.next_if(|(other, _)| *other == harmonic).map_or([C64::default(); KINDS], |(_, &rows)| rows)
        })
    }

    /// The velocity that one unit of each row gives the surface, at the unit vector `direction`.
    pub fn fields_at(self, direction: Vec3) -> Vec<Vec3> {
        let [x, y, cos] = direction;
        let sin = x.hypot(y);
        let azimuth = y.atan2(x);
        let (east_x, east_y) = (-azimuth.sin(), azimuth.cos());
        let axes = [direction, [cos * east_y, -cos * east_x, -sin], [east_x, east_y, 0.0]];
        let orders = 0..=self.highest_order();
        let meridians: Vec<_> = orders.map(|m| meridians(m, self.highest_of(m), cos, sin)).collect();
        let mut fields = Vec::with_capacity(self.rows());
        for harmonic in self.harmonics() {
            let Harmonic { degree, order, .. } = harmonic;
            let (sin, cos) = (order as f64 * azimuth).sin_cos();
            let meridian = meridians[order][degree - order.max(1)];
            for (kind, [r, theta, phi]) in meridian.fields().into_iter().enumerate() {
                let turned = if harmonic.has_odd_field(kind) {
                    [r * sin, theta * sin, -phi * cos]
                } else {
                    [r * cos, theta * cos, phi * sin]
                };
                fields.push(vec3::scale(vec3::combine(&axes, turned), azimuthal_norm(order)));
            }
        }
        fields
    }
}

/// What makes cos mφ and sin mφ have a unit mean square.
pub fn azimuthal_norm(order: usize) -> f64 {
    if order == 0 { 1.0 } else { SQRT_2 }
}

/// s = √(l(l + 1)).
pub fn surface_wave_number(degree: usize) -> f64 {
    ((degree * (degree + 1)) as f64).sqrt()
}

/// The one row that a rigid motion has, and how much of it.
pub struct RigidRow {
    pub row: usize,
    pub weight: f64,
}

/// For unit translation along x, y and z (`motion` 0 to 2), or unit rotation about them (3 to 5).
pub fn rigid_row(motion: usize, radius: f64) -> RigidRow {
    let (axial, even, odd) = (0, KINDS, 2 * KINDS);
    let translation = (4.0 * PI / 3.0).sqrt();
    let rotation = radius * (8.0 * PI / 3.0).sqrt();
    let (row, weight) = match motion {
        0 => (even + POTENTIAL, translation),
        1 => (odd + POTENTIAL, translation),
        2 => (axial + POTENTIAL, translation),
        3 => (odd + TWISTING, rotation),
        4 => (even + TWISTING, -rotation),
        _ => (axial + TWISTING, rotation),
    };
    RigidRow { row, weight }
}

/// How one harmonic varies along a meridian, without its factor in φ.
#[derive(Clone, Copy, Debug)]
pub struct Meridian {
    pub degree: usize,
    /// P, the associated Legendre function with 2π ∫ P² sin θ dθ = 1.
    pub value: f64,
    /// dP/dθ.
    slope: f64,
    /// mP/sin θ.
    swirl: f64,
}

impl Meridian {
    /// The r, θ and φ components of Y r̂, of the sliding field and of the twisting field, which are orthonormal.
    pub fn orthonormal(&self) -> [Vec3; KINDS] {
        let s = surface_wave_number(self.degree);
        let (slope, swirl) = (self.slope / s, self.swirl / s);
        [[self.value, 0.0, 0.0], [0.0, slope, -swirl], [0.0, -swirl, slope]]
    }

    /// s/l: the amount of the sliding field in the potential one.
    fn sliding_share(&self) -> f64 {
        surface_wave_number(self.degree) / self.degree as f64
    }

    /// The three fields.
    pub fn fields(&self) -> [Vec3; KINDS] {
        let [normal, sliding, twisting] = self.orthonormal();
        [vec3::add(normal, vec3::scale(sliding, self.sliding_share())), sliding, twisting]
    }

    /// The weights whose integrals against a flow give the amounts of the three fields.
    pub fn duals(&self) -> [Vec3; KINDS] {
        let [normal, sliding, twisting] = self.orthonormal();
        [normal, vec3::sub(sliding, vec3::scale(normal, self.sliding_share())), twisting]
    }
}

/// The factor a in the recurrence P_l = a_l (cos θ P_{l-1} - P_{l-2}/a_{l-1}), for l > m.
pub fn legendre_step(degree: usize, order: usize) -> f64 {
    let (l, m) = (degree as f64, order as f64);
    ((4.0 * l * l - 1.0) / (l * l - m * m)).sqrt()
}

/// P of degree m, over sinᵐθ.
pub fn legendre_start(order: usize) -> f64 {
    let square: f64 = (1..=order).map(|m| (2 * m + 1) as f64 / (2 * m) as f64).product();
    (square / (4.0 * PI)).sqrt()
}

/// P/sinᵐθ times `scale`, for the degrees from `order` to `highest`.
fn legendre(order: usize, highest: usize, cos: f64, scale: f64) -> Vec<f64> {
    let mut values = Vec::with_capacity(highest + 1 - order);
    let (mut older, mut newer) = (0.0, scale * legendre_start(order));
    values.push(newer);
    for degree in order + 1..=highest {
        let step = legendre_step(degree, order);
        (older, newer) = (newer / step, step * (cos * newer - older));
        values.push(newer);
    }
    values
}

/// The harmonics of one `order` at a polar angle, for the degrees from that order, or 1, to `highest`.
pub fn meridians(order: usize, highest: usize, cos: f64, sin: f64) -> Vec<Meridian> {
    if order == 0 {
        let values = legendre(0, highest, cos, 1.0);
        let first_order = legendre(1, highest, cos, sin);
        let meridian = |degree: usize| {
            let slope = -surface_wave_number(degree) * first_order[degree - 1];
            Meridian { degree, value: values[degree], slope, swirl: 0.0 }
        };
        return (1..=highest).map(meridian).collect();
    }
    // P/sin θ stays finite at the poles.
    let reduced = legendre(order, highest, cos, sin.powi(order as i32 - 1));
    let meridian = |degree: usize| {
        let here = reduced[degree - order];
        let below = if degree == order {
            0.0
        } else {
            reduced[degree - order - 1] * (2 * degree + 1) as f64 / legendre_step(degree, order)
        };
        Meridian {
            degree,
            value: here * sin,
            slope: degree as f64 * cos * here - below,
            swirl: order as f64 * here,
        }
    };
    (order..=highest).map(meridian).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::testing::surface_rule;
    use crate::model::rigid_velocity;

    #[test]
    fn the_rows_of_rigid_motions_give_those_motions() {
        let direction = vec3::unit([0.3, -0.5, 0.4]);
        let fields = Degrees::complete(1).fields_at(direction);
        for motion in 0..6 {
            let RigidRow { row, weight } = rigid_row(motion, 2.0);
            let expected = rigid_velocity(motion, vec3::scale(direction, 2.0));
            assert!(vec3::distance(vec3::scale(fields[row], weight), expected) < 1e-14, "motion {motion}");
        }
    }

    #[test]
    fn fields_are_orthogonal_but_for_the_sliding_part_of_a_potential_one() {
        let degrees = Degrees { coupled: 3, orders: 1, highest: 5 };
        let harmonics: Vec<Harmonic> = degrees.harmonics().collect();
        assert_eq!(KINDS * harmonics.len(), degrees.rows());
        let samples: Vec<_> = surface_rule(8)
            .into_iter()
            .map(|(direction, weight)| (degrees.fields_at(direction), weight))
            .collect();
        for i in 0..degrees.rows() {
            for j in 0..=i {
                let found: f64 = samples.iter().map(|(fields, w)| w * vec3::dot(fields[i], fields[j])).sum();
                let tilt_squared = 1.0 + 1.0 / harmonics[i / KINDS].degree as f64;
                let expected = match (i % KINDS, i - j) {
                    (POTENTIAL, 0) => 1.0 + tilt_squared,
                    (SLIDING, 1) => tilt_squared.sqrt(),
                    (_, 0) => 1.0,
                    _ => 0.0,
                };
                assert!((found - expected).abs() < 1e-13, "rows {i} and {j}");
            }
        }
    }
}
