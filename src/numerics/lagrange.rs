//! Polynomial interpolation through a few nodes.

use crate::C64;
use std::f64::consts::PI;

/// The extrema of a Chebyshev polynomial from `low` to `high`, at which interpolation hardly magnifies errors.
pub fn lobatto_nodes(low: f64, high: f64, count: usize) -> Vec<f64> {
    (0..count)
        .map(|i| low + 0.5 * (high - low) * (1.0 - (PI * i as f64 / (count - 1) as f64).cos()))
        .collect()
}

/// The weight of each of the ascending `nodes` in the value at `x`. Beyond them the polynomial goes on along its tangent.
pub fn weights(nodes: &[f64], x: f64) -> Vec<f64> {
    weights_down_to(nodes[0], nodes, x)
}

/// The same, but the polynomial itself goes on below the nodes, as far as `lowest`.
pub fn weights_down_to(lowest: f64, nodes: &[f64], x: f64) -> Vec<f64> {
    let inside = x.clamp(lowest, nodes[nodes.len() - 1]);
    let weight = |i: usize| {
        let (mut value, mut slope) = (1.0, 0.0);
        for (_, other) in nodes.iter().enumerate().filter(|&(j, _)| j != i) {
            let scale = 1.0 / (nodes[i] - other);
            slope = (slope * (inside - other) + value) * scale;
            value *= (inside - other) * scale;
        }
        value + slope * (x - inside)
    };
    (0..nodes.len()).map(weight).collect()
}

/// The sum of the `weights` times as many `values`.
pub fn combine(weights: &[f64], values: &[C64]) -> C64 {
    weights.iter().zip(values).map(|(weight, value)| weight * value).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cubic_is_exact_within_and_straight_beyond() {
        let nodes = lobatto_nodes(1.0, 2.0, 4);
        let cubes: Vec<C64> = nodes.iter().map(|x| x.powi(3).into()).collect();
        for (x, expected) in [(1.5, 3.375), (3.0, 8.0 + 12.0), (0.0, 1.0 - 3.0)] {
            assert!((combine(&weights(&nodes, x), &cubes) - expected).norm() < 1e-12);
        }
    }
}
