//! Integrals of a smooth profile over s > 0 against E(s) and D(s), for many modes at once.
//!
//! The profile is interpolated on equal panels and the exponentials are integrated exactly, so a
//! thin shear layer needs no more nodes. One panel's weights serve all, since E and D at s + t follow
//! from their values at s and t:
//!
//! ```text
//! E(s + t) = E(s) E(t)        D(s + t) = D(s) E(t) + L(s) D(t)
//! ```

use crate::C64;
use crate::hydro::constants::margins;
use crate::hydro::modes::{Decays, Mode, graded_step};
use crate::numerics::lanes::{Complex4, LANES, Real4};
use crate::numerics::legendre::GaussRule;
use std::sync::OnceLock;

/// The averages of E and of D, for four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moments {
    pub e: Real4,
    pub d: Complex4,
}

/// E, D and L = exp(-λs) at one distance, for four modes.
#[derive(Clone, Copy)]
pub struct Shift {
    pub at: Moments,
    shear: Complex4,
}

impl Shift {
    pub fn new(modes: &[Mode; LANES], s: f64) -> Self {
        let Decays { potential, shear, mixed } = Decays::new(modes, s);
        Self { at: Moments { e: potential, d: mixed }, shear }
    }

    /// The moments of the same profile, moved away by this distance.
    #[inline(always)]
    pub fn apply(&self, moments: Moments) -> Moments {
        Moments { e: self.at.e * moments.e, d: self.at.d * moments.e + self.shear * moments.d }
    }
}

/// The quadrature for one set of modes and one width of panels.
pub struct Laplace {
    width: f64,
    nodes: GaussRule,
    /// For each group of modes, the moments of each node's Lagrange polynomial.
    weights: Vec<Moments>,
    /// Shifts by 1, 2, 4, ... panels.
    shifts: Vec<OnceLock<Vec<Shift>>>,
}

impl Laplace {
    /// For `modes` in ascending order, and panels of this `width` with `order` nodes.
    pub fn new(modes: &[[Mode; LANES]], alpha: C64, width: f64, order: usize) -> Self {
        let nodes = GaussRule::new(order);
        // The weights come from a finer rule, graded so that it resolves the steepest exponential.
        let rule = GaussRule::new(order / 2 + margins::LAPLACE_SPARE_NODES);
        let steepest = modes.last().map_or(0.0, |modes| modes[LANES - 1].k);
        let mut edges = vec![0.0];
        while let Some(&s) = edges.last().filter(|&&s| s < width) {
            let step = graded_step(alpha, s).min(graded_step(steepest.into(), s));
            edges.push((s + margins::LAPLACE_STEPS * step).min(width));
        }
        let mut weights = vec![Moments::default(); modes.len() * order];
        for (s, weight) in rule.across(&edges) {
            let lagrange = nodes.lagrange(s / width);
            for (modes, weights) in modes.iter().zip(weights.chunks_exact_mut(order)) {
                let values = Shift::new(modes, s).at;
                for (moments, l) in weights.iter_mut().zip(&lagrange) {
                    moments.e += values.e * (weight * l);
                    moments.d += values.d * (weight * l);
                }
            }
        }
        Self { width, nodes, weights, shifts: (0..u64::BITS).map(|_| OnceLock::new()).collect() }
    }

    /// The shift by 2^`doublings` panels.
    fn shift(&self, modes: &[[Mode; LANES]], doublings: u32) -> &[Shift] {
        let distance = self.width * (1u64 << doublings) as f64;
        self.shifts[doublings as usize]
            .get_or_init(|| modes.iter().map(|modes| Shift::new(modes, distance)).collect())
    }

    /// The moments of `profile`, which vanishes outside `range`, for the first `groups` of `modes`.
    #[inline(always)]
    pub fn moments(
        &self,
        modes: &[[Mode; LANES]],
        groups: usize,
        range: [f64; 2],
        profile: impl Fn(f64) -> f64,
    ) -> Vec<Moments> {
        let mut sums = vec![Moments::default(); groups];
        if range[1] <= 0.0 {
            return sums;
        }
        // The cast takes a negative start to zero.
        let first = (range[0] / self.width) as u64;
        let end = (range[1] / self.width).ceil() as u64;
        let mut values = vec![0.0; self.nodes.order()];
        // As in Horner's rule: shift the sum so far away by one panel, and add the next nearer one.
        for panel in (first..end).rev() {
            for (value, x) in values.iter_mut().zip(&self.nodes.nodes) {
                *value = profile((panel as f64 + x) * self.width);
            }
            for ((sum, shift), weights) in
                sums.iter_mut().zip(self.shift(modes, 0)).zip(self.weights.chunks_exact(values.len()))
            {
                let mut moments = shift.apply(*sum);
                for (weight, &value) in weights.iter().zip(&values) {
                    moments.e += weight.e * value;
                    moments.d += weight.d * value;
                }
                *sum = moments;
            }
        }
        // Shift across the empty panels before the first, by the binary digits of their number.
        let mut remaining = first;
        while remaining != 0 {
            for (sum, shift) in sums.iter_mut().zip(self.shift(modes, remaining.trailing_zeros())) {
                *sum = shift.apply(*sum);
            }
            remaining &= remaining - 1;
        }
        sums
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::shape::gaussian;
    use crate::hydro::testing::assert_close;
    use errorfunctions::ComplexErrorFunctions;
    use std::f64::consts::SQRT_2;

    #[test]
    fn a_gaussian_s_moments_have_their_closed_form() {
        for alpha in [C64::new(0.1, -0.1), C64::new(200.0, -200.0), C64::new(0.2, -1.5)] {
            let modes = [[0.0, 0.03, 0.5, 4.0].map(|k| Mode::new(k, alpha))];
            let laplace = Laplace::new(&modes, alpha, 4.0, 24);
            // The last is many empty panels from the origin.
            for centre in [-1.0, 0.5, 30.0] {
                let found = laplace
                    .moments(&modes, 1, [centre - 8.0, centre + 8.0], |s| gaussian(s - centre, 1.0))[0];
                let transform =
                    |rate: C64| 0.5 * (-0.5 * centre * centre).exp() * ((rate - centre) / SQRT_2).erfcx();
                for (lane, mode) in modes[0].iter().enumerate() {
                    let e = transform(mode.k.into());
                    assert_close(found.e.0[lane], e, 1e-11);
                    assert_close(
                        found.d.lane(lane),
                        (e - transform(mode.lambda)) / (mode.lambda - mode.k),
                        1e-10,
                    );
                }
            }
        }
    }
}
