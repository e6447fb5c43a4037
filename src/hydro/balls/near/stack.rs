//! A bead that the wall cuts, as a short stack of whole Gaussians.
//!
//! Where a ball's free flow is smooth over the bead, only the first moments of the kernel along z matter. A few
//! whole Gaussians on the bead's vertical can match those, and each of them is a blurred point. A whole Gaussian at
//! z₀ has the mean ((z₀ - c)/σ)ⁿ of the Hermite polynomial Heₙ((z - c)/σ), which gives their weights.

use crate::C64;
use crate::hydro::balls::blob::Blob;
use nalgebra::{DMatrix, DVector};
use std::f64::consts::PI;

/// Past this many, the weights grow large and cancel.
const MOST_GAUSSIANS: usize = 12;
/// They lie within this many widths of the middle, which is half a width above the bead's centre.
pub const SPREAD: f64 = 2.0;
/// The error of n of them is about that of a Taylor series of n terms over this many widths.
const EFFECTIVE_SPREAD: f64 = 3.0;

/// One whole Gaussian of the bead's width.
pub struct Slice {
    pub height: f64,
    pub weight: f64,
}

/// The stack for a ball's flows up to `degree`, whose centre is at `distance`, unless they vary too fast.
pub fn stack(bead: &Blob, distance: f64, degree: usize, alpha: C64, log_accuracy: f64) -> Option<Vec<Slice>> {
    // The n-th derivative of r⁻ˡ⁻² exp(-αr) is at most the product of these rates times itself.
    let rate = |n: usize| (degree + 1 + n) as f64 / distance + alpha.norm();
    let error = |count: usize| {
        (1..=count).map(|n| rate(n) * EFFECTIVE_SPREAD * bead.width / n as f64).product::<f64>()
    };
    let count = (1..=MOST_GAUSSIANS).find(|&count| error(count) <= (-log_accuracy).exp())?;

    let middle = bead.centre[2] + 0.5 * bead.width;
    let mut moments = DVector::zeros(count);
    for (z, weight) in bead.kernel_rule(C64::default()) {
        let x = (z - middle) / bead.width;
        let (mut older, mut newer) = (0.0, 1.0);
        for n in 0..count {
            moments[n] += weight * newer;
            (older, newer) = (newer, x * newer - n as f64 * older);
        }
    }
    let place = |i: usize| SPREAD * (PI * (i as f64 + 0.5) / count as f64).cos();
    let weights = DMatrix::from_fn(count, count, |n, i| place(i).powi(n as i32)).lu().solve(&moments)?;
    Some((0..count).map(|i| Slice { height: middle + place(i) * bead.width, weight: weights[i] }).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::{assert_close, integral};

    #[test]
    fn a_stack_averages_a_smooth_wave_as_the_cut_kernel_does() {
        let (width, rate) = (0.05, C64::new(1.0, -2.0));
        for height in [0.001, 0.05, 0.25] {
            let bead = Blob { centre: [0.0, 0.0, height], width, is_cut: true };
            let slices = stack(&bead, 1e3, 1, rate, 18.0).unwrap();
            let whole =
                |slice: &Slice| slice.weight * (rate * slice.height + 0.5 * (rate * width).powi(2)).exp();
            let expected = integral(0.0, 0.7, |z| bead.kernel().at(z) * (rate * z).exp());
            assert_close(slices.iter().map(whole).sum::<C64>(), expected, (-18f64).exp());
        }
    }
}
