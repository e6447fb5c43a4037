//! Solves a register's worth of Fourier modes at a time, by six first-order sweeps along z.
//!
//! Put ∂ = d/dz, and split the force f and the velocity v into l (along the wave vector), t (across it) and
//! z. With unit viscosity, the Stokes equations of one mode factor into
//!
//! ```text
//! downward, from zero at the top:  (k - ∂) a = f_z + i f_l   (λ - ∂) b = k a - i f_l   (λ - ∂) τ = f_t
//! upward, from the bottom:         (λ + ∂) c = b             (k + ∂) v_z = k c         (λ + ∂) v_t = τ
//! ```
//!
//! and v_l = i(c - v_z). docs/theory.md derives them.
//!
//! Each sweep is an upwind Galerkin solve in Legendre coefficients, tridiagonal within a panel. The
//! downward sweep is the exact transpose of the upward one, so the mobility is symmetric and
//! dissipative at any resolution. Lengths here are in half panel widths.

use super::waves::{Rising, Sinking, Waves};
use crate::numerics::Kept;
use crate::numerics::lanes::{Coefficient, Complexes, Lanes};
use std::array::from_fn;

/// The directions of a sweep.
const UPWARD: bool = true;
const DOWNWARD: bool = false;

/// The off-diagonal of the matrix Q that integrates a Legendre series upward across one panel:
///
/// ```text
/// Q[n+1][n] = -Q[n][n+1] = couplings[n] = 1/√((2n + 1)(2n + 3))
/// ```
///
/// Its diagonal is zero but for Q₀₀ = 1 and, from the upwind condition, 1/(2n + 1) at the last n.
pub fn couplings(order: usize) -> Vec<f64> {
    (0..order).map(|n| 1.0 / (((2 * n + 1) * (2 * n + 3)) as f64).sqrt()).collect()
}

/// What eliminates one coefficient from a tridiagonal system.
#[derive(Clone, Copy, Default)]
struct Elimination<T> {
    inverse_pivot: T,
    /// The factor on its row that is taken from the next row.
    multiplier: T,
}

/// The LU factors of 1 + rate Q, with Q the integration matrix of [`couplings`]. The rate is k or λ.
struct Sweep<T> {
    rate: T,
    factors: Vec<Elimination<T>>,
}

impl<T: Copy + Default> Sweep<T> {
    fn new(order: usize) -> Self {
        Self { rate: T::default(), factors: vec![Default::default(); order] }
    }

    #[inline(always)]
    fn factor<L: Lanes>(&mut self, rate: T, couplings: &[L])
    where
        T: Coefficient<L>,
    {
        self.rate = rate;
        let last = self.factors.len() - 1;
        let mut pivot = rate + L::constant(1.0);
        for n in 0..last {
            let inverse_pivot = pivot.inverse();
            let coupling = rate * couplings[n];
            let multiplier = coupling * inverse_pivot;
            self.factors[n] = Elimination { inverse_pivot, multiplier };
            pivot = coupling * multiplier + L::constant(1.0);
        }
        self.factors[last].inverse_pivot =
            (pivot + rate * L::constant(1.0 / (2 * last + 1) as f64)).inverse();
    }

    /// Solves (rate ± d/dz) u = f across one panel, and returns u where it leaves.
    ///
    /// Upward, the integrated equation is (1 + rate Q) u = inflow + Q f. Downward, Qᵀ takes the place of Q,
    /// which turns the sign of every coupling. The mean of the equation gives the outflow, inflow + 2(f₀ -
    /// rate u₀).
    #[inline(always)]
    fn panel<const UP: bool, L: Lanes>(
        &self,
        couplings: &[L],
        f: &[Complexes<L>],
        u: &mut [Complexes<L>],
        inflow: Complexes<L>,
    ) -> Complexes<L>
    where
        T: Coefficient<L>,
    {
        let last = self.factors.len() - 1;
        let (f, u, couplings) = (&f[..=last], &mut u[..=last], &couplings[..last]);
        // Form the right-hand side and eliminate forward, in one pass.
        let mut carried = signed_sum::<UP, L>(inflow + f[0], -(f[1] * couplings[0]));
        u[0] = carried;
        for n in 1..last {
            let step = f[n - 1] * couplings[n - 1]
                - f[n + 1] * couplings[n]
                - self.factors[n - 1].multiplier.times(carried);
            carried = if UP { step } else { -step };
            u[n] = carried;
        }
        let step = f[last - 1] * couplings[last - 1] - self.factors[last - 1].multiplier.times(carried);
        carried = self.factors[last]
            .inverse_pivot
            .times(signed_sum::<UP, L>(f[last] * L::constant(1.0 / (2 * last + 1) as f64), step));
        u[last] = carried;
        // Substitute back.
        for n in (0..last).rev() {
            let Elimination { inverse_pivot, multiplier } = self.factors[n];
            carried = signed_sum::<UP, L>(inverse_pivot.times(u[n]), multiplier.times(carried));
            u[n] = carried;
        }
        inflow + (f[0] - self.rate.times(carried)) * L::constant(2.0)
    }

    /// The same across the whole slab, with u entering as `edge`.
    #[inline(always)]
    fn run<const UP: bool, L: Lanes>(
        &self,
        couplings: &[L],
        f: &[Complexes<L>],
        u: &mut [Complexes<L>],
        mut edge: Complexes<L>,
    ) -> Complexes<L>
    where
        T: Coefficient<L>,
    {
        let order = self.factors.len();
        let panels = f.len() / order;
        for step in 0..panels {
            let start = order * if UP { step } else { panels - 1 - step };
            edge = self.panel::<UP, L>(couplings, &f[start..], &mut u[start..], edge);
        }
        edge
    }
}

/// a + b upward, and a - b downward.
#[inline(always)]
fn signed_sum<const UP: bool, L: Lanes>(a: Complexes<L>, b: Complexes<L>) -> Complexes<L> {
    if UP { a + b } else { a - b }
}

/// The six sweeps, with the Legendre coefficients of several modes over the whole slab.
pub struct ModeSolver<L> {
    couplings: Vec<L>,
    /// The sweep of rate k.
    potential: Sweep<L>,
    /// The sweep of rate λ.
    shear: Sweep<Complexes<L>>,
    /// The force along x, y and z before [`ModeSolver::solve`], and the velocity after.
    pub field: [Vec<Complexes<L>>; 3],
    /// The intermediate fields a, b and c, from which the pressure follows.
    pub a: Vec<Complexes<L>>,
    pub b: Vec<Complexes<L>>,
    pub c: Vec<Complexes<L>>,
    /// What leaves the bottom of the slab.
    pub bottom: Sinking<L>,
    /// What leaves its top.
    pub top: Rising<L>,
}

impl<L: Lanes> ModeSolver<L> {
    pub fn new(panels: usize, order: usize) -> Self {
        let empty = || vec![Complexes::default(); panels * order];
        Self {
            couplings: couplings(order).into_iter().map(L::constant).collect(),
            potential: Sweep::new(order),
            shear: Sweep::new(order),
            field: from_fn(|_| empty()),
            a: empty(),
            b: empty(),
            c: empty(),
            bottom: Default::default(),
            top: Default::default(),
        }
    }

    /// Turns `field` from force into velocity. Its three arrays also hold the steps between, to stay in
    /// cache.
    #[inline(always)]
    pub fn solve(&mut self, waves: &Waves<L>) {
        let Self { couplings, potential, shear, field: [x, y, z], a, b, c, bottom, top } = self;
        let Waves { k, direction: [cos, sin], gain, .. } = *waves;
        let planes = x.len();
        // Slices of one known length spare the loops their bounds checks.
        let (y, z, a, b, c) =
            (&mut y[..planes], &mut z[..planes], &mut a[..planes], &mut b[..planes], &mut c[..planes]);
        potential.factor(k, couplings);
        shear.factor(waves.lambda, couplings);
        // At k = 0 the velocity ignores a, so f_l is left out of it and -a is the pressure.
        let oblique = L::by_lane(|lane| L::Scalar::nearest(f64::from(k.scalars()[lane].into() > 0.0)));
        let (gain_cos, gain_sin) = (gain * cos, gain * sin);
        // x becomes i f_l, y becomes f_t, and z becomes f_z + i f_l.
        for n in 0..planes {
            let along = x[n] * gain_cos + y[n] * gain_sin;
            let across = y[n] * gain_cos - x[n] * gain_sin;
            x[n] = along.times_i();
            y[n] = across;
            z[n] = z[n] * gain + along.times_i() * oblique;
        }
        bottom.a = potential.run::<DOWNWARD, L>(couplings, z, a, Complexes::default());
        for n in 0..planes {
            x[n] = a[n] * k - x[n];
        }
        bottom.b = shear.run::<DOWNWARD, L>(couplings, x, b, Complexes::default());
        // x becomes τ.
        bottom.tau = shear.run::<DOWNWARD, L>(couplings, y, x, Complexes::default());
        let rising = waves.below.reflect(bottom);
        top.c = shear.run::<UPWARD, L>(couplings, b, c, rising.c);
        // y becomes v_t, and then z becomes v_z.
        top.v_t = shear.run::<UPWARD, L>(couplings, x, y, rising.v_t);
        for n in 0..planes {
            x[n] = c[n] * k;
        }
        top.v_z = potential.run::<UPWARD, L>(couplings, x, z, rising.v_z);
        for n in 0..planes {
            let along = (c[n] - z[n]).times_i();
            let across = y[n];
            x[n] = along * cos - across * sin;
            y[n] = along * sin + across * cos;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::C64;
    use crate::hydro::grid::waves::Reflections;
    use crate::hydro::modes::Mode;
    use crate::hydro::profile::Profile;
    use crate::hydro::testing::{assert_close, averaged_green, cartesian, integral};
    use crate::numerics::lanes::{Complex4, Real4};
    use crate::numerics::legendre::polynomials;

    const PANELS: usize = 9;
    const ORDER: usize = 14;
    const WAVE_NUMBERS: [f64; 4] = [0.0, 0.05, 0.9, 4.0];
    const DIRECTION: [f64; 2] = [0.6, -0.8];

    /// A kernel's Legendre coefficients on panels of width 2, from the height `bottom` up.
    fn coefficients(profile: Profile, bottom: f64) -> Vec<f64> {
        let coefficient = |plane: usize| {
            let edge = bottom + 2.0 * (plane / ORDER) as f64;
            integral(0.0, 1.0, |x| profile.at(edge + 2.0 * x) * polynomials(ORDER, x)[plane % ORDER]).re
        };
        (0..PANELS * ORDER).map(coefficient).collect()
    }

    /// Compares every component of the mobility between two kernels with the closed form.
    fn check(alpha: C64, wall: bool, bottom: f64, heights: [f64; 2]) {
        let [target, source] = heights.map(|height| Profile::gaussian(height, 1.0, wall));
        let modes = WAVE_NUMBERS.map(|k| Mode::new(k, alpha));
        let waves = Waves {
            first: 0,
            k: Real4(WAVE_NUMBERS),
            direction: DIRECTION.map(Real4::splat),
            gain: Real4::splat(1.0),
            lambda: Complex4::pack(modes.map(|mode| mode.lambda)),
            below: Reflections::new(&modes, if wall { bottom } else { f64::INFINITY }),
        };
        let expected = WAVE_NUMBERS.map(|k| cartesian(averaged_green(k, alpha, target, source), DIRECTION));
        let [weights, force] = [target, source].map(|profile| coefficients(profile, bottom));
        for pushed in 0..3 {
            let mut solver = ModeSolver::new(PANELS, ORDER);
            solver.field[pushed] = force.iter().map(|&f| Complex4::ZERO + f).collect();
            solver.solve(&waves);
            for (moved, velocity) in solver.field.iter().enumerate() {
                for (lane, expected) in expected.iter().enumerate() {
                    let average: C64 =
                        velocity.iter().zip(&weights).map(|(v, w)| 2.0 * w * v.lane(lane)).sum();
                    assert_close(average, expected[moved][pushed], 1e-10);
                }
            }
        }
    }

    #[test]
    fn the_sweeps_give_the_green_s_function_on_a_wall() {
        check(C64::new(0.5, -0.5), true, 0.0, [0.7, 2.0]);
        check(C64::new(0.2, -1.5), true, 0.0, [3.0, 0.1]);
    }

    #[test]
    fn the_sweeps_give_it_over_a_gap_and_in_the_open() {
        let alpha = C64::new(0.05, -0.05);
        check(alpha, true, 3.0, [11.0, 13.0]);
        check(alpha, false, -4.0, [6.0, 4.0]);
    }
}
