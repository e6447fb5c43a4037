//! Four-wide real and complex numbers, compiled for the widest instruction set found at run time.
//!
//! The operations are plain element-wise arithmetic. Inlined into [`vectorised`], they become AVX2
//! or NEON instructions; nothing is fused or reordered, so every instruction set gives the same bits.

use crate::C64;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

pub const LANES: usize = 4;

/// Runs `work` under the best instruction set. It, and all it calls, must be `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    pulp::Arch::new().dispatch(work)
}

/// Four real numbers that are worked on together.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(32))]
pub struct Real4(pub [f64; LANES]);

/// Four complex numbers, with the real parts in one register and the imaginary parts in another.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Complex4 {
    pub re: Real4,
    pub im: Real4,
}

impl Real4 {
    pub const ZERO: Self = Self([0.0; LANES]);

    #[inline(always)]
    pub fn splat(x: f64) -> Self {
        Self([x; LANES])
    }

    #[inline(always)]
    pub fn total(self) -> f64 {
        (self.0[0] + self.0[2]) + (self.0[1] + self.0[3])
    }
}

impl Complex4 {
    pub const ZERO: Self = Self { re: Real4::ZERO, im: Real4::ZERO };

    #[inline(always)]
    pub fn splat(z: C64) -> Self {
        Self { re: Real4::splat(z.re), im: Real4::splat(z.im) }
    }

    #[inline(always)]
    pub fn conj(self) -> Self {
        Self { re: self.re, im: -self.im }
    }

    #[inline(always)]
    pub fn pack(z: [C64; LANES]) -> Self {
        Self {
            re: Real4([z[0].re, z[1].re, z[2].re, z[3].re]),
            im: Real4([z[0].im, z[1].im, z[2].im, z[3].im]),
        }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> C64 {
        C64::new(self.re.0[lane], self.im.0[lane])
    }

    #[inline(always)]
    pub fn unpack(self) -> [C64; LANES] {
        [self.lane(0), self.lane(1), self.lane(2), self.lane(3)]
    }

    #[inline(always)]
    pub fn times_i(self) -> Self {
        Self { re: -self.im, im: self.re }
    }

    #[inline(always)]
    pub fn total(self) -> C64 {
        C64::new(self.re.total(), self.im.total())
    }
}

/// Implements `left <operator> right` as `body`, always inlined.
macro_rules! operator {
    ($trait:ident $method:ident ($a:ident: $left:ty, $b:ident: $right:ty) $body:expr) => {
        impl $trait<$right> for $left {
            type Output = $left;
            #[inline(always)]
            fn $method(self, $b: $right) -> $left {
                let $a = self;
                $body
            }
        }
    };
}

/// Implements an operator on two `Real4`, one lane at a time.
macro_rules! lanewise {
    ($trait:ident $method:ident $op:tt) => {
        operator!($trait $method (a: Real4, b: Real4)
            Real4([a.0[0] $op b.0[0], a.0[1] $op b.0[1], a.0[2] $op b.0[2], a.0[3] $op b.0[3]]));
    };
}

lanewise!(Add add +);
lanewise!(Sub sub -);
lanewise!(Mul mul *);
lanewise!(Div div /);
operator!(Add add (a: Real4, b: f64) a + Real4::splat(b));
operator!(Mul mul (a: Real4, b: f64) a * Real4::splat(b));
operator!(Add add (a: Complex4, b: Complex4) Complex4 { re: a.re + b.re, im: a.im + b.im });
operator!(Sub sub (a: Complex4, b: Complex4) Complex4 { re: a.re - b.re, im: a.im - b.im });
operator!(Add add (a: Complex4, b: Real4) Complex4 { re: a.re + b, im: a.im });
operator!(Add add (a: Complex4, b: f64) a + Real4::splat(b));
operator!(Mul mul (a: Complex4, b: Real4) Complex4 { re: a.re * b, im: a.im * b });
operator!(Mul mul (a: Complex4, b: f64) a * Real4::splat(b));
operator!(Mul mul (a: Complex4, b: C64) a * Complex4::splat(b));
operator!(Mul mul (a: Complex4, b: Complex4) Complex4 {
    re: a.re * b.re - a.im * b.im,
    im: a.re * b.im + a.im * b.re,
});

impl Neg for Real4 {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self([-self.0[0], -self.0[1], -self.0[2], -self.0[3]])
    }
}

impl Neg for Complex4 {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { re: -self.re, im: -self.im }
    }
}

impl AddAssign for Real4 {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl AddAssign for Complex4 {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// What real and complex lanes share, so that one algorithm serves both.
pub trait Coefficient:
    Copy + Default + Mul<Output = Self> + Mul<f64, Output = Self> + Add<Output = Self> + Add<f64, Output = Self>
{
    fn inverse(self) -> Self;
    fn times(self, z: Complex4) -> Complex4;
}

impl Coefficient for Real4 {
    #[inline(always)]
    fn inverse(self) -> Self {
        Self::splat(1.0) / self
    }

    #[inline(always)]
    fn times(self, z: Complex4) -> Complex4 {
        z * self
    }
}

impl Coefficient for Complex4 {
    #[inline(always)]
    fn inverse(self) -> Self {
        self.conj() * (self.re * self.re + self.im * self.im).inverse()
    }

    #[inline(always)]
    fn times(self, z: Complex4) -> Complex4 {
        z * self
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::I;
    use std::array::from_fn;

    #[test]
    fn each_lane_gets_the_bits_of_scalar_arithmetic() {
        let a: [C64; LANES] = from_fn(|lane| C64::new(0.3 + lane as f64, -1.7));
        let b: [C64; LANES] = from_fn(|lane| C64::new(2.1, 0.9 - lane as f64));
        let (wide_a, wide_b) = (Complex4::pack(a), Complex4::pack(b));
        let wide = vectorised(
            #[inline(always)]
            || (wide_a * wide_b - wide_a.times_i()) * 0.7 + -wide_b,
        );
        assert_eq!(wide.unpack(), from_fn(|l| (a[l] * b[l] - I * a[l]) * 0.7 - b[l]));
    }

    #[test]
    fn a_number_times_its_inverse_is_one() {
        let z = Complex4::pack(from_fn(|lane| C64::new(1.5 - lane as f64, 0.25)));
        assert!((z.inverse().times(z).total() - LANES as f64).norm() < 1e-15);
    }
}
