//! Bessel functions of the first kind, for many orders at once.

use super::lanes::{LANES, Real4};

/// Below this argument, Jₙ is the first term of its series to rounding.
const TINY: f64 = 1e-8;
/// The downward recurrence starts √(this times n) orders above n, and a few more, so that its error falls below rounding.
const LEAD_IN: f64 = 50.0;
const SPARE_ORDERS: usize = 8;
/// Its values grow as it goes, and are scaled back once they pass this.
const LARGE: f64 = 1e100;

/// Writes J₀(x), J₁(x) and so on over `values`, for x ≥ 0.
///
/// The recurrence Jₙ₋₁ + Jₙ₊₁ = 2nJₙ/x is stable upwards while n < x. Otherwise it is run downwards from a
/// guess, and scaled by J₀ + 2J₂ + 2J₄ + … = 1, which is Miller's method.
pub fn orders(x: f64, values: &mut [f64]) {
    let count = values.len();
    if x < TINY {
        (0..count).for_each(|n| values[n] = if n == 0 { 1.0 } else { values[n - 1] * 0.5 * x / n as f64 });
        return;
    }
    let step = 2.0 / x;
    if x > count as f64 {
        let (mut here, mut next) = (libm::j0(x), libm::j1(x));
        for (n, value) in values.iter_mut().enumerate() {
            *value = here;
            (here, next) = (next, (n + 1) as f64 * step * next - here);
        }
        return;
    }
    let start = count + (LEAD_IN * count as f64).sqrt() as usize + SPARE_ORDERS;
    let (mut above, mut here, mut evens) = (0.0, 1.0, 0.0);
    for n in (0..start).rev() {
        (above, here) = (here, (n + 1) as f64 * step * here - above);
        if n % 2 == 0 {
            evens += here;
        }
        if n < count {
            values[n] = here;
        }
        if here.abs() > LARGE {
            [above, here, evens] = [above, here, evens].map(|value| value / LARGE);
            values.iter_mut().skip(n).for_each(|value| *value /= LARGE);
        }
    }
    let scale = 1.0 / (2.0 * evens - here);
    values.iter_mut().for_each(|value| *value *= scale);
}

/// The first `count` orders at each of four arguments.
pub fn orders_in_lanes(x: Real4, count: usize) -> Vec<Real4> {
    let mut values = vec![0.0; count];
    let mut lanes = vec![Real4::ZERO; count];
    for lane in 0..LANES {
        orders(x.0[lane], &mut values);
        lanes.iter_mut().zip(&values).for_each(|(wide, &value)| wide.0[lane] = value);
    }
    lanes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_order_is_bessels_integral() {
        const STEPS: usize = 512;
        for count in [1, 3, 12, 90] {
            for x in [0.0, 1e-9, 1e-3, 0.9, 2.9, 11.9, 12.1, 89.0, 150.0] {
                let mut values = vec![0.0; count];
                orders(x, &mut values);
                for (n, value) in values.iter().enumerate() {
                    let angle = |i: usize| std::f64::consts::TAU * i as f64 / STEPS as f64;
                    let sum: f64 = (0..STEPS).map(|i| (n as f64 * angle(i) - x * angle(i).sin()).cos()).sum();
                    assert!((value - sum / STEPS as f64).abs() < 2e-14, "J_{n}({x})");
                }
            }
        }
    }
}
