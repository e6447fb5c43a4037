//! Real and complex numbers that fill a vector register, compiled for the widest instruction set found at run time.
//!
//! The operations are plain element-wise arithmetic. Inlined into [`vectorised`], they become AVX2
//! or NEON instructions; nothing is fused or reordered, so every instruction set gives the same bits.

use super::{Kept, Stored};
use crate::C64;
use num_complex::Complex;
use std::ops::{Add, AddAssign, Div, Mul, Neg, Sub};

/// Those of double precision.
pub const LANES: usize = 4;

/// Runs `work` under the best instruction set. It, and all it calls, must be `#[inline(always)]`.
#[inline(always)]
pub fn vectorised<R>(work: impl FnOnce() -> R) -> R {
    pulp::Arch::new().dispatch(work)
}

/// The same `lanes`. It hides from the compiler that they are made or used one by one, which would otherwise tempt it
/// to split up the arithmetic on them as well.
#[inline(always)]
pub fn in_registers<T>(lanes: T) -> T {
    std::hint::black_box(lanes)
}

/// Four real numbers that are worked on together.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(32))]
pub struct Real4(pub [f64; LANES]);

/// Eight in single precision.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(32))]
pub struct Single8(pub [f32; 2 * LANES]);

/// Complex numbers, with the real parts in one register and the imaginary parts in another.
#[derive(Clone, Copy, Debug, Default)]
#[repr(C)]
pub struct Complexes<L> {
    pub re: L,
    pub im: L,
}

pub type Complex4 = Complexes<Real4>;

/// [`Real4`] or [`Single8`], so that one kernel serves both precisions.
pub trait Lanes:
    Copy
    + Default
    + Send
    + Sync
    + AddAssign
    + Neg<Output = Self>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + bytemuck::Pod
{
    type Scalar: Stored + rustfft::FftNum + bytemuck::Pod;
    const COUNT: usize;

    fn scalars(&self) -> &[Self::Scalar];
    fn scalars_mut(&mut self) -> &mut [Self::Scalar];

    #[inline(always)]
    fn by_lane(value: impl Fn(usize) -> Self::Scalar) -> Self {
        let mut lanes = Self::default();
        for lane in 0..Self::COUNT {
            lanes.scalars_mut()[lane] = value(lane);
        }
        lanes
    }

    #[inline(always)]
    fn all(x: Self::Scalar) -> Self {
        Self::by_lane(
            #[inline(always)]
            |_| x,
        )
    }

    /// The nearest to `x`, in every lane.
    #[inline(always)]
    fn constant(x: f64) -> Self {
        Self::all(Self::Scalar::nearest(x))
    }

    /// The first few of `values`.
    #[inline(always)]
    fn load<T: Kept>(values: &[T]) -> Self {
        let values = &values[..Self::COUNT];
        Self::by_lane(
            #[inline(always)]
            |lane| Self::Scalar::nearest(values[lane].into()),
        )
    }
}

impl<L: Lanes> Complexes<L> {
    #[inline(always)]
    pub fn by_lane(value: impl Fn(usize) -> Complex<L::Scalar>) -> Self {
        Self {
            re: L::by_lane(
                #[inline(always)]
                |lane| value(lane).re,
            ),
            im: L::by_lane(
                #[inline(always)]
                |lane| value(lane).im,
            ),
        }
    }

    #[inline(always)]
    pub fn lane(&self, lane: usize) -> Complex<L::Scalar> {
        Complex::new(self.re.scalars()[lane], self.im.scalars()[lane])
    }

    #[inline(always)]
    pub fn conj(self) -> Self {
        Self { re: self.re, im: -self.im }
    }

    #[inline(always)]
    pub fn times_i(self) -> Self {
        Self { re: -self.im, im: self.re }
    }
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
    pub fn pack(z: [C64; LANES]) -> Self {
        Self {
            re: Real4([z[0].re, z[1].re, z[2].re, z[3].re]),
            im: Real4([z[0].im, z[1].im, z[2].im, z[3].im]),
        }
    }

    #[inline(always)]
    pub fn unpack(self) -> [C64; LANES] {
        [self.lane(0), self.lane(1), self.lane(2), self.lane(3)]
    }

    #[inline(always)]
    pub fn total(self) -> C64 {
        C64::new(self.re.total(), self.im.total())
    }
}

/// Implements `left <operator> right` as `body`, always inlined.
macro_rules! operator {
    ($(<$lanes:ident>)? $trait:ident $method:ident ($a:ident: $left:ty, $b:ident: $right:ty) $body:expr) => {
        impl$(<$lanes: Lanes>)? $trait<$right> for $left {
            type Output = $left;
            #[inline(always)]
            fn $method(self, $b: $right) -> $left {
                let $a = self;
                $body
            }
        }
    };
}

/// Implements [`Lanes`] and its operators, one lane at a time.
macro_rules! lanewise {
    ($name:ident of $scalar:ty: $($lane:literal)*) => {
        operator!(Add add (a: $name, b: $name) $name([$(a.0[$lane] + b.0[$lane]),*]));
        operator!(Sub sub (a: $name, b: $name) $name([$(a.0[$lane] - b.0[$lane]),*]));
        operator!(Mul mul (a: $name, b: $name) $name([$(a.0[$lane] * b.0[$lane]),*]));
        operator!(Div div (a: $name, b: $name) $name([$(a.0[$lane] / b.0[$lane]),*]));

        impl Neg for $name {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                Self([$(-self.0[$lane]),*])
            }
        }

        impl AddAssign for $name {
            #[inline(always)]
            fn add_assign(&mut self, other: Self) {
                *self = *self + other;
            }
        }

        impl Lanes for $name {
            type Scalar = $scalar;
            const COUNT: usize = size_of::<Self>() / size_of::<$scalar>();

            #[inline(always)]
            fn scalars(&self) -> &[$scalar] {
                &self.0
            }

            #[inline(always)]
            fn scalars_mut(&mut self) -> &mut [$scalar] {
                &mut self.0
            }
        }
    };
}

lanewise!(Real4 of f64: 0 1 2 3);
lanewise!(Single8 of f32: 0 1 2 3 4 5 6 7);
operator!(<L> Add add (a: Complexes<L>, b: Complexes<L>) Complexes { re: a.re + b.re, im: a.im + b.im });
operator!(<L> Sub sub (a: Complexes<L>, b: Complexes<L>) Complexes { re: a.re - b.re, im: a.im - b.im });
operator!(<L> Add add (a: Complexes<L>, b: L) Complexes { re: a.re + b, im: a.im });
operator!(<L> Mul mul (a: Complexes<L>, b: L) Complexes { re: a.re * b, im: a.im * b });
operator!(<L> Mul mul (a: Complexes<L>, b: Complexes<L>) Complexes {
    re: a.re * b.re - a.im * b.im,
    im: a.re * b.im + a.im * b.re,
});
operator!(Add add (a: Real4, b: f64) a + Real4::splat(b));
operator!(Mul mul (a: Real4, b: f64) a * Real4::splat(b));
operator!(Add add (a: Complex4, b: f64) a + Real4::splat(b));
operator!(Mul mul (a: Complex4, b: f64) a * Real4::splat(b));
operator!(Mul mul (a: Complex4, b: C64) a * Complex4::splat(b));

impl<L: Lanes> Neg for Complexes<L> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self { re: -self.re, im: -self.im }
    }
}

impl<L: Lanes> AddAssign for Complexes<L> {
    #[inline(always)]
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

/// What real and complex lanes share, so that one algorithm serves both.
pub trait Coefficient<L>:
    Copy + Default + Mul<Output = Self> + Mul<L, Output = Self> + Add<Output = Self> + Add<L, Output = Self>
{
    fn inverse(self) -> Self;
    fn times(self, z: Complexes<L>) -> Complexes<L>;
}

impl<L: Lanes> Coefficient<L> for L {
    #[inline(always)]
    fn inverse(self) -> Self {
        Self::constant(1.0) / self
    }

    #[inline(always)]
    fn times(self, z: Complexes<L>) -> Complexes<L> {
        z * self
    }
}

impl<L: Lanes> Coefficient<L> for Complexes<L> {
    #[inline(always)]
    fn inverse(self) -> Self {
        self.conj() * (L::constant(1.0) / (self.re * self.re + self.im * self.im))
    }

    #[inline(always)]
    fn times(self, z: Self) -> Self {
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
