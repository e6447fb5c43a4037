//! Integrals of a smooth profile over s > 0 against E(s) and D(s), for many modes at once.
//!
//! The profile is interpolated on equal panels and the exponentials are integrated exactly, so a
//! thin shear layer needs no more nodes. One panel's weights serve all, since E and D at s + t follow
//! from their values at s and t.

use crate::C64;
use crate::hydro::modes::{Mode, graded_step};
use crate::numerics::lanes::{Complex4, LANES, Real4};
use crate::numerics::legendre::GaussRule;
use std::sync::OnceLock;

/// The averages of E and of D, for four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Moments {
    pub e: Real4,
    pub d: Complex4,
}

/// E, D and exp(-λs) at one distance, for four modes.
#[derive(Clone, Copy)]
pub struct Shift {
    pub at: Moments,
    shear: Complex4,
}

impl Shift {
    pub fn new(modes: &[Mode; LANES], s: f64) -> Self {
        let lanes = modes.map(|mode| mode.decay(s));
        Self {
            at: Moments { e: Real4(lanes.map(|d| d.potential)), d: Complex4::pack(lanes.map(|d| d.mixed)) },
            shear: Complex4::pack(lanes.map(|d| d.shear)),
        }
    }

    /// The moments of the same profile, moved away by this distance.
    #[inline(always)]
    pub fn apply(&self, moments: Moments) -> Moments {
        Moments { e: self.at.e * moments.e, d: self.at.d * moments.e + self.shear * moments.d }
    }
}

pub struct Laplace {
    width: f64,
    nodes: GaussRule,
    /// For each group of modes, the moments of each node's Lagrange polynomial.
    weights: Vec<Moments>,
    /// Shifts by 1, 2, 4, ... panels.
    shifts: Vec<OnceLock<Vec<Shift>>>,
}

impl Laplace {
    pub fn new(modes: &[[Mode; LANES]], alpha: C64, width: f64, order: usize) -> Self {
        let (nodes, rule) = (GaussRule::new(order), GaussRule::new(order / 2 + 7));
        let steepest = modes.last().map_or(0.0, |modes| modes[LANES - 1].k);
        let mut edges = vec![0.0];
        while let Some(&s) = edges.last().filter(|&&s| s < width) {
            edges.push((s + 2.0 * graded_step(alpha, s).min(graded_step(steepest.into(), s))).min(width));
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
        let (first, end) = ((range[0] / self.width) as u64, (range[1] / self.width).ceil() as u64);
        let mut values = vec![0.0; self.nodes.order()];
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
