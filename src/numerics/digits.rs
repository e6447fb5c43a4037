//! Numbers with fewer digits, where the accuracy allows.

use crate::C64;
use num_complex::Complex;

/// A number as a large table keeps it: in single precision where the accuracy allows.
pub trait Stored: Kept + std::ops::Mul<Output = Self> + std::ops::AddAssign {}

impl Stored for f32 {}
impl Stored for f64 {}

/// A number that is only kept, and not worked on.
pub trait Kept: Copy + Default + Send + Sync + Into<f64> {
    fn nearest(x: f64) -> Self;
}

/// The upper half of a single-precision number: its whole range, and about three digits.
#[derive(Clone, Copy, Default)]
pub(crate) struct Half(u16);

impl Kept for Half {
    #[inline(always)]
    fn nearest(x: f64) -> Self {
        Self(((x as f32).to_bits().wrapping_add(1 << 15) >> 16) as u16)
    }
}

impl From<Half> for f64 {
    #[inline(always)]
    fn from(x: Half) -> Self {
        f32::from_bits(u32::from(x.0) << 16).into()
    }
}

/// A number from -1 to 1, to within 2e-5.
#[derive(Clone, Copy, Default)]
pub(crate) struct Fraction(i16);

impl Kept for Fraction {
    #[inline(always)]
    fn nearest(x: f64) -> Self {
        Self((x * f64::from(i16::MAX) + 0.5f64.copysign(x)) as i16)
    }
}

impl From<Fraction> for f64 {
    #[inline(always)]
    fn from(x: Fraction) -> Self {
        (f32::from(x.0) * (1.0 / f32::from(i16::MAX))).into()
    }
}

/// A complex number as a large table keeps it.
#[inline(always)]
pub fn narrowed<T: Stored>(z: C64) -> Complex<T> {
    Complex::new(T::nearest(z.re), T::nearest(z.im))
}

/// The reverse.
#[inline(always)]
pub fn widened<T: Stored>(z: Complex<T>) -> C64 {
    C64::new(z.re.into(), z.im.into())
}

impl Kept for f32 {
    #[inline(always)]
    fn nearest(x: f64) -> Self {
        x as f32
    }
}

impl Kept for f64 {
    #[inline(always)]
    fn nearest(x: f64) -> Self {
        x
    }
}

/// A power of two near the largest of `values`. Dividing by it changes no digit, and brings numbers in any units
/// within single precision's range.
pub fn size_in_binary(values: &[C64]) -> f64 {
    let largest = values.iter().fold(f64::MIN_POSITIVE, |largest, value| largest.max(value.l1_norm()));
    largest.log2().floor().min(f64::from(f64::MAX_EXP - 2)).exp2()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_keeps_its_ends_and_its_sign() {
        for x in [-1.0, -0.3, 0.0, 1e-3, 1.0] {
            assert!((f64::from(Fraction::nearest(x)) - x).abs() <= 2e-5);
        }
    }

    #[test]
    fn a_half_keeps_eight_bits_at_any_size() {
        for x in [0.0, 1.0 / 3.0, -7.7e-30, 1.999e25] {
            assert!((f64::from(Half::nearest(x)) - x).abs() <= x.abs() / 256.0);
        }
    }
}
