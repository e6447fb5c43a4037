//! Arithmetic, memory and threads; no physics.

pub mod bessel;
pub mod dense;
mod digits;
pub mod gmres;
pub mod kaiser;
pub mod lagrange;
pub mod lanes;
pub mod legendre;
pub mod machine;
pub mod memory;
pub mod nufft;
pub mod orthogonal;
pub mod panics;
pub mod parallel;
mod recent;
mod sets;
pub mod sparse;
pub mod statistics;
pub mod vec3;

use crate::C64;
pub(crate) use digits::{Fraction, Half};
pub use digits::{Kept, Stored, narrowed, size_in_binary, widened};
pub use recent::Recent;
pub use sets::DisjointSets;

/// Told how many of how many columns are done; an error stops the work.
pub type Report<'a> = &'a dyn Fn(usize, usize) -> crate::Result<()>;

/// For work that nobody watches.
pub const UNWATCHED: Report<'static> = &|_, _| Ok(());

pub const ZERO: C64 = C64::new(0.0, 0.0);
pub const ONE: C64 = C64::new(1.0, 0.0);
pub const I: C64 = C64::new(0.0, 1.0);

/// exp(z) - 1, without cancellation at small z.
///
/// With z = x + iy, `grown` = exp(x) - 1 and `versine` = 1 - cos y = 2 sin²(y/2), it is
/// `grown` (1 - `versine`) - `versine` + i (`grown` + 1) sin y.
pub fn expm1(z: C64) -> C64 {
    let grown = z.re.exp_m1();
    if grown == -1.0 {
        return -ONE;
    }
    let (sin, cos) = (0.5 * z.im).sin_cos();
    let versine = 2.0 * sin * sin;
    C64::new(grown * (1.0 - versine) - versine, (grown + 1.0) * 2.0 * sin * cos)
}

/// The Euclidean norm.
pub fn norm(x: &[C64]) -> f64 {
    x.iter().map(C64::norm_sqr).sum::<f64>().sqrt()
}

/// The Hermitian product, conjugating `x`.
pub fn inner(x: &[C64], y: &[C64]) -> C64 {
    x.iter().zip(y).map(|(x, y)| x.conj() * y).sum()
}

/// The bilinear product, conjugating nothing.
pub fn bilinear(x: &[C64], y: &[C64]) -> C64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// y += a x.
pub fn add_scaled(y: &mut [C64], a: C64, x: &[C64]) {
    y.iter_mut().zip(x).for_each(|(y, x)| *y += a * x);
}

/// x - y.
pub fn difference(x: &[C64], y: &[C64]) -> Vec<C64> {
    x.iter().zip(y).map(|(x, y)| x - y).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn expm1_keeps_its_digits_near_zero() {
        let z = C64::new(3e-10, -4e-10);
        assert!((expm1(z) - (z + z * z / 2.0)).norm() < 1e-15 * z.norm());
    }

    #[test]
    fn expm1_is_the_plain_difference_elsewhere() {
        for z in [C64::new(1.0, 2.0), C64::new(-3.0, 40.0), C64::new(-800.0, 1.0)] {
            assert!((expm1(z) - (z.exp() - ONE)).norm() < 1e-14);
        }
    }

    #[test]
    fn only_the_inner_product_conjugates() {
        assert_eq!(inner(&[I], &[I]), ONE);
        assert_eq!(bilinear(&[I], &[I]), -ONE);
        assert_eq!(norm(&[3.0 * I, 4.0 * ONE]), 5.0);
    }
}
