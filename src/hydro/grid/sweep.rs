//! Solves four Fourier modes at a time, by six first-order sweeps along z.
//!
//! Each sweep is an upwind Galerkin solve in Legendre coefficients, tridiagonal within a panel. The
//! downward sweep is the exact transpose of the upward one, so the mobility is symmetric and
//! dissipative at any resolution. Lengths here are in half panel widths.

use crate::hydro::modes::{Mode, Reflection};
use crate::numerics::lanes::{Coefficient, Complex4, LANES, Real4};
use std::array::from_fn;

/// Four wave vectors. A skipped lane has k and its direction zero.
#[derive(Clone, Copy, Debug, Default)]
pub struct Waves {
    pub k: Real4,
    pub direction: [Real4; 2],
    /// A factor on the force.
    pub gain: Real4,
    pub lambda: Complex4,
    pub below: Reflections,
}

/// [`Reflection`] for four modes.
#[derive(Clone, Copy, Debug, Default)]
pub struct Reflections(pub [Complex4; 3]);

impl Reflections {
    pub fn new(modes: &[Mode; LANES], gap: f64) -> Self {
        let lanes: [Reflection; LANES] = from_fn(|lane| modes[lane].reflection(gap));
        Self([lanes.map(|r| r.shear), lanes.map(|r| r.cross), lanes.map(|r| r.mixed)].map(Complex4::pack))
    }

    /// The upward fields that the downward ones, `sinking`, come back as.
    #[inline(always)]
    pub fn reflect(&self, sinking: &[Complex4; 3]) -> [Complex4; 3] {
        let ([shear, cross, mixed], [a, b, tau]) = (self.0, *sinking);
        [shear * b + cross * a, cross * b + mixed * a, shear * tau]
    }
}

/// The off-diagonal of one panel's integration matrix.
pub fn couplings(order: usize) -> Vec<f64> {
    (0..order).map(|n| 1.0 / (((2 * n + 1) * (2 * n + 3)) as f64).sqrt()).collect()
}

/// The factors of 1 + rate Q, with Q the integration matrix of one panel.
struct Sweep<T> {
    rate: T,
    /// For each coefficient, the inverse pivot and the multiplier that eliminates it.
    factors: Vec<(T, T)>,
}

impl<T: Coefficient> Sweep<T> {
    fn new(order: usize) -> Self {
        Self { rate: T::default(), factors: vec![Default::default(); order] }
    }

    #[inline(always)]
    fn factor(&mut self, rate: T, couplings: &[f64]) {
        self.rate = rate;
        let last = self.factors.len() - 1;
        let mut pivot = rate + 1.0;
        for n in 0..last {
            let (inverse, coupling) = (pivot.inverse(), rate * couplings[n]);
            let multiplier = coupling * inverse;
            self.factors[n] = (inverse, multiplier);
            pivot = coupling * multiplier + 1.0;
        }
        self.factors[last].0 = (pivot + rate * (1.0 / (2 * last + 1) as f64)).inverse();
    }

    /// Solves (rate ± d/dz) u = f across one panel, and returns u where it leaves.
    #[inline(always)]
    fn panel<const UP: bool>(
        &self,
        couplings: &[f64],
        f: &[Complex4],
        u: &mut [Complex4],
        inflow: Complex4,
    ) -> Complex4 {
        let last = self.factors.len() - 1;
        let (f, u, couplings) = (&f[..=last], &mut u[..=last], &couplings[..last]);
        let mut carried = along::<UP>(inflow + f[0], -(f[1] * couplings[0]));
        u[0] = carried;
        for n in 1..last {
            let step =
                f[n - 1] * couplings[n - 1] - f[n + 1] * couplings[n] - self.factors[n - 1].1.times(carried);
            carried = if UP { step } else { -step };
            u[n] = carried;
        }
        let step = f[last - 1] * couplings[last - 1] - self.factors[last - 1].1.times(carried);
        carried = self.factors[last].0.times(along::<UP>(f[last] * (1.0 / (2 * last + 1) as f64), step));
        u[last] = carried;
        for n in (0..last).rev() {
            let (inverse, multiplier) = self.factors[n];
            carried = along::<UP>(inverse.times(u[n]), multiplier.times(carried));
            u[n] = carried;
        }
        inflow + (f[0] - self.rate.times(carried)) * 2.0
    }

    #[inline(always)]
    fn run<const UP: bool>(
        &self,
        couplings: &[f64],
        f: &[Complex4],
        u: &mut [Complex4],
        mut edge: Complex4,
    ) -> Complex4 {
        let order = self.factors.len();
        let panels = f.len() / order;
        for step in 0..panels {
            let start = order * if UP { step } else { panels - 1 - step };
            edge = self.panel::<UP>(couplings, &f[start..], &mut u[start..], edge);
        }
        edge
    }
}

#[inline(always)]
fn along<const UP: bool>(a: Complex4, b: Complex4) -> Complex4 {
    if UP { a + b } else { a - b }
}

/// The Legendre coefficients of four modes over the whole slab.
///
/// With D and U the downward and upward sweeps: a = Dₖ(f_z + i f_l), b = D_λ(ka - i f_l), τ = D_λ f_t;
/// c = U_λ b, v_z = Uₖ(kc), v_t = U_λ τ, and v_l = i(c - v_z).
pub struct Column {
    couplings: Vec<f64>,
    potential: Sweep<Real4>,
    shear: Sweep<Complex4>,
    /// The force along x, y and z before [`Column::solve`], and the velocity after.
    pub field: [Vec<Complex4>; 3],
    pub a: Vec<Complex4>,
    pub b: Vec<Complex4>,
    pub c: Vec<Complex4>,
    /// a, b and τ at the bottom of the slab.
    pub bottom: [Complex4; 3],
    /// c, v_z and v_t at the top.
    pub top: [Complex4; 3],
}

impl Column {
    pub fn new(panels: usize, order: usize) -> Self {
        let empty = || vec![Complex4::ZERO; panels * order];
        Self {
            couplings: couplings(order),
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

    #[inline(always)]
    pub fn solve(&mut self, waves: &Waves) {
        let Self { couplings, potential, shear, field: [x, y, z], a, b, c, bottom, top } = self;
        let (k, [cos, sin]) = (waves.k, waves.direction);
        let planes = x.len();
        let (y, z, a, b, c) =
            (&mut y[..planes], &mut z[..planes], &mut a[..planes], &mut b[..planes], &mut c[..planes]);
        potential.factor(k, couplings);
        shear.factor(waves.lambda, couplings);
        // At k = 0 the velocity ignores a, so f_l is left out of it and -a is the pressure.
        let oblique = Real4(k.0.map(|k| f64::from(k > 0.0)));
        let (gain, gain_cos, gain_sin) = (waves.gain, waves.gain * cos, waves.gain * sin);
        for n in 0..planes {
            let (along, across) = (x[n] * gain_cos + y[n] * gain_sin, y[n] * gain_cos - x[n] * gain_sin);
            x[n] = along.times_i();
            y[n] = across;
            z[n] = z[n] * gain + along.times_i() * oblique;
        }
        bottom[0] = potential.run::<false>(couplings, z, a, Complex4::ZERO);
        for n in 0..planes {
            x[n] = a[n] * k - x[n];
        }
        bottom[1] = shear.run::<false>(couplings, x, b, Complex4::ZERO);
        bottom[2] = shear.run::<false>(couplings, y, x, Complex4::ZERO);
        let rising = waves.below.reflect(bottom);
        top[0] = shear.run::<true>(couplings, b, c, rising[0]);
        top[2] = shear.run::<true>(couplings, x, y, rising[2]);
        for n in 0..planes {
            x[n] = c[n] * k;
        }
        top[1] = potential.run::<true>(couplings, x, z, rising[1]);
        for n in 0..planes {
            let (along, across) = ((c[n] - z[n]).times_i(), y[n]);
            x[n] = along * cos - across * sin;
            y[n] = along * sin + across * cos;
        }
    }
}
