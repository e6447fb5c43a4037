//! Plane waves, expanded in the flows that are regular about a ball's centre.
//!
//! With H = rˡY and ι_l(x) = (2l + 1)!! i_l(x)/xˡ, which tends to 1, those flows are
//!
//! ```text
//! V₁ = ∇×∇×(x H)        V₂ = ∇×∇×(x H (ι_l(αr) - 1)/α²)        V₃ = x × ∇(H ι_l(αr))
//! ```
//!
//! A wave e exp(κ·x), with κ·κ = α², holds 4π/((2l + 1)!! l(l + 1)) times e·∇H(κ) of V₁ + α²V₂, and that
//! factor times -(κ × e)·∇H(κ) of V₃. The amounts depend on neither the radius nor the height, so all
//! balls share them, and an [`Expansion`] turns them into one ball's rows.

use super::harmonics::{KINDS, TWISTING, azimuthal_norm, legendre_start, legendre_step, surface_wave_number};
use super::medium::Inside;
use super::waves::{Amplitudes, Modes, Waves};
use crate::C64;
use crate::numerics::lanes::{Complex4, Real4, vectorised};
use crate::numerics::{ONE, ZERO, expm1};
use std::f64::consts::PI;
use std::ops::{Add, Mul};

/// The series of ι_l has converged to rounding after this many terms, wherever it is used.
const SERIES_TERMS: usize = 20;
/// A smaller |α| is raised to this where it divides, which changes no result.
const LEAST_ALPHA: f64 = 1e-40;

/// `alpha`, unless it is so small that 1/α could overflow.
pub fn nonzero(alpha: C64) -> C64 {
    if alpha.norm() < LEAST_ALPHA { LEAST_ALPHA.into() } else { alpha }
}

/// The place of a field among those of all orders up to some degree, with even and odd counted once.
pub fn field_index(degree: usize, order: usize, kind: usize) -> usize {
    KINDS * (degree * (degree + 1) / 2 - 1 + order) + kind
}

/// The number of those fields.
pub fn field_count(highest: usize) -> usize {
    field_index(highest + 1, 0, 0)
}

/// 1 if a field is its own mirror image in the ball's equator, and -1 if it changes sign.
pub fn parity(degree: usize, order: usize, kind: usize) -> f64 {
    if (degree + order).is_multiple_of(2) == (kind == TWISTING) { -1.0 } else { 1.0 }
}

/// A polynomial in the decay rate s of a wave, at s = k and s = λ, with its divided difference between them.
#[derive(Clone, Copy, Default)]
struct AtBothRates {
    potential: Real4,
    shear: Complex4,
    difference: Complex4,
}

impl AtBothRates {
    #[inline(always)]
    fn times_rate(self, modes: &Modes) -> Self {
        Self {
            potential: self.potential * modes.k,
            shear: self.shear * modes.lambda,
            difference: self.shear + self.difference * modes.k,
        }
    }

    /// Times s² - k², which is κ·κ.
    #[inline(always)]
    fn times_square(self, modes: &Modes) -> Self {
        Self {
            potential: Real4::ZERO,
            shear: self.shear * modes.alpha_squared,
            difference: self.shear * (modes.lambda + modes.k),
        }
    }

    /// `a` times this, plus `b` times `other`.
    #[inline(always)]
    fn blend(self, a: Real4, other: Self, b: Real4) -> Self {
        Self {
            potential: self.potential * a + other.potential * b,
            shear: self.shear * a + other.shear * b,
            difference: self.difference * a + other.difference * b,
        }
    }
}

/// The solid harmonics of one order at κ, over (2l + 1)!! and without their factor (ik)ᵐ, degree after degree.
struct SolidHarmonics {
    order: usize,
    degree: usize,
    newer: AtBothRates,
    older: AtBothRates,
    /// The factor on `older` in the next step.
    recoil: f64,
}

impl SolidHarmonics {
    /// At the degree `order`.
    #[inline(always)]
    fn new(order: usize) -> Self {
        let start = (1..=order).fold(legendre_start(order), |value, l| value / (2 * l + 1) as f64);
        let newer = AtBothRates {
            potential: Real4::splat(start),
            shear: Complex4::splat(start.into()),
            difference: Complex4::ZERO,
        };
        Self { order, degree: order, newer, older: AtBothRates::default(), recoil: 0.0 }
    }

    #[inline(always)]
    fn advance(&mut self, modes: &Modes) {
        self.degree += 1;
        let odd = (2 * self.degree + 1) as f64;
        let step = legendre_step(self.degree, self.order);
        let [a, b] = [step / odd, -self.recoil * step / odd].map(Real4::splat);
        let next = self.newer.times_rate(modes).blend(a, self.older.times_square(modes), b);
        (self.older, self.newer, self.recoil) = (self.newer, next, 1.0 / (step * odd));
    }
}

/// Calls `visit` with each degree from `order`, or 1, to `highest`, and the amounts of its V₁, V₂ and V₃ in the
/// rising waves.
///
/// With qᵐ the solid harmonics, the derivatives along a poloidal wave's e and along t̂ are, but for signs,
///
/// ```text
/// along = m kᵐ⁻¹ s qᵐ + √((l - m)(l + m + 1)) kᵐ⁺¹ qᵐ⁺¹        across = m kᵐ⁻¹ qᵐ
/// ```
#[inline(always)]
pub fn expand(modes: &Modes, order: usize, highest: usize, mut visit: impl FnMut(usize, [Waves; KINDS])) {
    let lower_power = Real4(modes.k.0.map(|k| order as f64 * k.powi((order as i32 - 1).max(0))));
    let upper_power = Real4(modes.k.0.map(|k| k.powi(order as i32 + 1)));
    let sum_of_rates = modes.lambda + modes.k;
    let mut own = SolidHarmonics::new(order);
    let mut next = SolidHarmonics::new(order + 1);
    for degree in order.max(1)..=highest {
        if degree > order {
            own.advance(modes);
        }
        if degree > order + 1 {
            next.advance(modes);
        }
        let sign = if (degree - order).is_multiple_of(2) { 1.0 } else { -1.0 };
        let scale = sign * 4.0 * PI * azimuthal_norm(order) / (degree * (degree + 1)) as f64;
        let ladder = (((degree - order) * (degree + order + 1)) as f64).sqrt();
        let along = own.newer.times_rate(modes).blend(
            lower_power * -scale,
            next.newer,
            upper_power * (-scale * ladder),
        );
        let across = own.newer.shear * (lower_power * scale);
        let potential = Complex4 { re: along.potential, im: Real4::ZERO };
        let first = Waves { potential, mixed: -along.difference, twist: across };
        let second =
            Waves { mixed: -along.shear * sum_of_rates, twist: across * modes.alpha_squared, ..Waves::ZERO };
        let third = Waves { mixed: across * sum_of_rates, twist: -along.shear, ..Waves::ZERO };
        visit(degree, [first, second, third]);
    }
}

/// The amplitudes of all regular flows up to a degree, in the order of [`field_index`].
pub fn amplitudes(modes: &[Modes], highest: usize) -> Vec<Amplitudes> {
    let mut table = vec![Amplitudes::default(); field_count(highest)];
    for order in 0..=highest {
        for modes in modes {
            vectorised(
                #[inline(always)]
                || {
                    expand(
                        modes,
                        order,
                        highest,
                        #[inline(always)]
                        |degree, flows| {
                            for (kind, rising) in flows.into_iter().enumerate() {
                                let field = &mut table[field_index(degree, order, kind)];
                                field.order = order;
                                field.parity = Some(parity(degree, order, kind));
                                field.is_blind_to_potential = kind > 0;
                                field.rising.push(rising);
                                field.falling.push(rising.mirrored(parity(degree, order, kind)));
                            }
                        },
                    )
                },
            );
        }
    }
    table
}

/// The amounts of the three regular flows of order 1 in exp(-αζ) x̂, for the degrees from 1 to `highest`.
pub fn shear_wave_flows(alpha: C64, highest: usize) -> Vec<[C64; KINDS]> {
    let mut amounts = Vec::with_capacity(highest);
    expand(&Modes::alike(0.0, alpha), 1, highest, |_, flows| {
        amounts.push(flows.map(|waves| waves.twist.lane(0)))
    });
    amounts
}

/// How much of each surface field the regular flows of one degree hold, on a ball of some radius.
#[derive(Clone, Copy, Debug)]
pub struct Expansion {
    /// The potential field in V₁, and in V₂.
    pub potential: [C64; 2],
    /// The sliding field in V₂.
    pub sliding: C64,
    /// The twisting field in V₃.
    pub twisting: C64,
}

impl Expansion {
    /// For the degrees from 1 to `highest`.
    pub fn list(radius: f64, alpha: C64, highest: usize) -> Vec<Self> {
        Self::damped(radius, alpha, highest, 0.0)
    }

    /// The same with V₂ and V₃ times exp(-`damping`), which keeps a thin shear layer from overflowing.
    pub fn damped(radius: f64, alpha: C64, highest: usize, damping: f64) -> Vec<Self> {
        let x = alpha * radius;
        let inside = Inside::new(x * x, highest);
        let unit = (-damping).exp();
        // ι₀ = sinh x/x, and ι_{l+1} = ι_l (2l + 3)/g_l.
        let zeroth = if x == ZERO { unit.into() } else { -expm1(-2.0 * x) * (x - damping).exp() / (2.0 * x) };
        let mut iota = zeroth * 3.0 / inside.ratio(0);
        let mut list = Vec::with_capacity(highest);
        for degree in 1..=highest {
            let odd = (2 * degree + 3) as f64;
            let s = surface_wave_number(degree);
            let power = radius.powi(degree as i32);
            // (ι - 1)/x², from its series while that has no large terms.
            let rise = if x.norm_sqr() < 2.0 * odd {
                unit * rise_series(x * x, odd)
            } else {
                (iota - unit) / (x * x)
            };
            let next = iota * odd / inside.ratio(degree);
            list.push(Self {
                potential: [(s * s * power / radius).into(), s * s * power * radius * rise],
                sliding: s * power * radius * next / odd,
                twisting: s * power * iota,
            });
            iota = next;
        }
        list
    }

    /// The three rows' velocities, from the amounts of the three flows.
    #[inline(always)]
    pub fn velocities<T: Mul<C64, Output = T> + Add<Output = T> + Copy>(
        &self,
        [a, b, c]: [T; KINDS],
    ) -> [T; KINDS] {
        [a * self.potential[0] + b * self.potential[1], b * self.sliding, c * self.twisting]
    }

    /// The transpose: the work that the three rows' forces do in each flow.
    #[inline(always)]
    pub fn moments(&self, [a, b, c]: [C64; KINDS]) -> [C64; KINDS] {
        [a * self.potential[0], a * self.potential[1] + b * self.sliding, c * self.twisting]
    }

    /// The inverse of [`Expansion::velocities`].
    pub fn flows(&self, [a, b, c]: [C64; KINDS]) -> [C64; KINDS] {
        let second = b.fdiv(self.sliding);
        [(a - second * self.potential[1]) / self.potential[0], second, c.fdiv(self.twisting)]
    }
}

/// (ι_l - 1)/x² = Σ (x²/2)ʲ⁻¹/(2 j! (2l + 3)(2l + 5)…(2l + 2j + 1)), where `odd` is 2l + 3.
fn rise_series(x_squared: C64, odd: f64) -> C64 {
    let nested = (1..SERIES_TERMS)
        .rev()
        .fold(ONE, |rest, j| ONE + rest * x_squared / (2.0 * (j + 1) as f64 * (odd + 2.0 * j as f64)));
    nested / (2.0 * odd)
}

#[cfg(test)]
mod tests {
    use super::super::harmonics::Degrees;
    use super::super::testing::{project, rows_of};
    use super::*;
    use crate::hydro::testing::{assert_all_close, exponentials};
    use crate::numerics::I;

    #[test]
    fn the_amplitudes_are_the_projections_of_the_plane_waves() {
        let (k, radius, degree) = (1.3, 0.8, 5);
        for alpha in [C64::new(0.4, -0.4), C64::new(3.0, -6.0)] {
            let lambda = (alpha * alpha + k * k).sqrt();
            let table = amplitudes(&[Modes::alike(k, alpha)], degree);
            let expansions = Expansion::list(radius, alpha, degree);
            for (side, wave) in [1.0, -1.0].into_iter().flat_map(|side| [0, 1, 2].map(|wave| (side, wave))) {
                let expected = project(Degrees::complete(degree), radius, |[x, _, z]| {
                    let [e, l, d] = exponentials(k, alpha, side * z);
                    let waves = [
                        [-I * side * k * e, ZERO, k * e],
                        [I * side * (e - lambda * d), ZERO, k * d],
                        [ZERO, l, ZERO],
                    ];
                    waves[wave].map(|component| component * C64::cis(k * x))
                });
                let found = rows_of(&expansions, |index, is_odd| {
                    let field = &table[index];
                    let waves = if side > 0.0 { field.rising[0] } else { field.falling[0] };
                    let amplitude = [waves.potential, waves.mixed, waves.twist * -I][wave].lane(0);
                    if is_odd == (wave == 2) { amplitude * I.powi(field.order as i32) } else { ZERO }
                });
                assert_all_close(&found, &expected, 1e-12);
            }
        }
    }
}
