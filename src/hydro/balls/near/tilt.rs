//! How real harmonics mix when the axes turn about y.
//!
//! Wigner's matrices d are built half a degree at a time, which is stable at any degree. See Risbo,
//! J. Geodesy 70, 383 (1996).

use crate::hydro::balls::harmonics::azimuthal_norm;

/// The matrices of one degree. Each gives a turned harmonic of order μ as a sum over the unturned orders m.
pub struct Tilt {
    orders: usize,
    /// For the harmonics in cos mφ and in sin mφ, at m `orders` + μ.
    entries: Vec<[f64; 2]>,
}

impl Tilt {
    /// For the degrees from 1 to `highest`, and the turn that takes ẑ by `angle` towards x̂.
    pub fn list(angle: f64, highest: usize) -> Vec<Self> {
        let (sin, cos) = (0.5 * angle).sin_cos();
        let roots: Vec<f64> = (0..=2 * highest).map(|i| (i as f64).sqrt()).collect();
        let mut wigner = vec![1.0];
        let mut list = Vec::with_capacity(highest);
        // At twice the degree n, row i and column k hold d for the orders n/2 - i and n/2 - k.
        for n in 1..=2 * highest {
            let mut next = vec![0.0; (n + 1) * (n + 1)];
            for i in 0..n {
                for k in 0..n {
                    let share = wigner[i * n + k] / n as f64;
                    let [stays, drops] = [roots[n - i] * share, roots[i + 1] * share];
                    next[i * (n + 1) + k] += stays * roots[n - k] * cos;
                    next[i * (n + 1) + k + 1] -= stays * roots[k + 1] * sin;
                    next[(i + 1) * (n + 1) + k] += drops * roots[n - k] * sin;
                    next[(i + 1) * (n + 1) + k + 1] += drops * roots[k + 1] * cos;
                }
            }
            wigner = next;
            if n % 2 == 0 {
                list.push(Self::from_wigner(&wigner, n / 2));
            }
        }
        list
    }

    fn from_wigner(wigner: &[f64], degree: usize) -> Self {
        let sign = |power: usize| if power.is_multiple_of(2) { 1.0 } else { -1.0 };
        let mut entries = Vec::with_capacity((degree + 1) * (degree + 1));
        for m in 0..=degree {
            let row = &wigner[(degree - m) * (2 * degree + 1)..];
            for mu in 0..=degree {
                let scale = 0.5 * azimuthal_norm(m) * azimuthal_norm(mu);
                let [same, opposite] = [sign(m + mu) * row[degree - mu], sign(m) * row[degree + mu]];
                let sine = if m == 0 || mu == 0 { 0.0 } else { same - opposite };
                entries.push([scale * (same + opposite), sine]);
            }
        }
        Self { orders: degree + 1, entries }
    }

    /// For the harmonics in cos mφ and in sin mφ, by μ.
    #[inline(always)]
    pub fn row(&self, order: usize) -> &[[f64; 2]] {
        &self.entries[order * self.orders..][..self.orders]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::balls::harmonics::meridians;
    use crate::numerics::vec3;

    #[test]
    fn a_turned_harmonic_is_its_sum_of_unturned_ones() {
        let (angle, degree) = (-1.1, 7);
        let harmonic = |order: usize, [x, y, z]: [f64; 3]| {
            let size = meridians(order, degree, z, x.hypot(y)).last().unwrap().value * azimuthal_norm(order);
            let (sin, cos) = (order as f64 * y.atan2(x)).sin_cos();
            [size * cos, size * sin]
        };
        let point = vec3::unit([0.3, 0.7, -0.4]);
        let tilt = Tilt::list(angle, degree).pop().unwrap();
        for mu in 0..=degree {
            let expected = harmonic(mu, vec3::turned(point, [0.0, -angle, 0.0]));
            for part in 0..2 {
                let found: f64 = (0..=degree).map(|m| tilt.row(m)[mu][part] * harmonic(m, point)[part]).sum();
                assert!((found - expected[part]).abs() < 1e-13, "order {mu}");
            }
        }
    }
}
