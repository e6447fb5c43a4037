//! Gauss–Legendre rules and Legendre polynomials on the unit interval.

use gauss_quad::GaussLegendre;
use std::num::NonZeroUsize;

/// Ascending nodes on [0, 1], with weights that sum to 1.
#[derive(Clone, Debug)]
pub struct GaussRule {
    pub nodes: Vec<f64>,
    pub weights: Vec<f64>,
}

impl GaussRule {
    pub fn new(order: usize) -> Self {
        let order = NonZeroUsize::new(order).unwrap_or(NonZeroUsize::MIN);
        let mut pairs = GaussLegendre::new(order).as_node_weight_pairs().to_vec();
        pairs.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (nodes, weights) = pairs.iter().map(|(x, w)| (0.5 * (x + 1.0), 0.5 * w)).unzip();
        Self { nodes, weights }
    }

    pub fn order(&self) -> usize {
        self.nodes.len()
    }

    /// Nodes and weights for the interval from `low` to `high`.
    pub fn over(&self, low: f64, high: f64) -> impl Iterator<Item = (f64, f64)> + '_ {
        let width = high - low;
        self.nodes.iter().zip(&self.weights).map(move |(x, w)| (low + width * x, width * w))
    }

    /// Nodes and weights for the consecutive intervals between `edges`.
    pub fn across<'a>(&'a self, edges: &'a [f64]) -> impl Iterator<Item = (f64, f64)> + 'a {
        edges.windows(2).flat_map(|edge| self.over(edge[0], edge[1]))
    }

    /// The value at `x` of each node's Lagrange polynomial.
    ///
    /// In barycentric form it is proportional to (-1)ʲ √(xⱼ(1 - xⱼ)wⱼ)/(x - xⱼ), and the values sum to 1.
    /// See Wang and Xiang, Math. Comp. 81, 861 (2012).
    pub fn lagrange(&self, x: f64) -> Vec<f64> {
        let mut terms = Vec::with_capacity(self.order());
        for (j, (&node, weight)) in self.nodes.iter().zip(&self.weights).enumerate() {
            if x == node {
                return (0..self.order()).map(|m| f64::from(m == j)).collect();
            }
            let sign = if j % 2 == 0 { 1.0 } else { -1.0 };
            terms.push(sign * (node * (1.0 - node) * weight).sqrt() / (x - node));
        }
        let total: f64 = terms.iter().sum();
        terms.iter().map(|term| term / total).collect()
    }
}

/// The first `order` Legendre polynomials at `x` in [0, 1], each of unit mean square.
///
/// They are √(2n + 1) Pₙ(t) with t = 2x - 1, and (n + 1) Pₙ₊₁ = (2n + 1) t Pₙ - n Pₙ₋₁.
pub fn polynomials(order: usize, x: f64) -> Vec<f64> {
    let t = 2.0 * x - 1.0;
    let (mut previous, mut current) = (0.0, 1.0);
    (0..order)
        .map(|n| {
            let n = n as f64;
            let value = current * (2.0 * n + 1.0).sqrt();
            (previous, current) = (current, ((2.0 * n + 1.0) * t * current - n * previous) / (n + 1.0));
            value
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_rule_of_n_nodes_integrates_degree_2n_minus_1() {
        for order in [1, 4, 15] {
            let degree = 2 * order as i32 - 1;
            let rule = GaussRule::new(order);
            let integral: f64 = rule.across(&[0.0, 0.5, 2.0]).map(|(x, dx)| x.powi(degree) * dx).sum();
            let exact = 2f64.powi(degree + 1) / f64::from(degree + 1);
            assert!((integral / exact - 1.0).abs() < 1e-13);
        }
    }

    #[test]
    fn lagrange_polynomials_reproduce_a_cubic_from_four_nodes() {
        let rule = GaussRule::new(4);
        let cubic = |x: f64| 1.0 - 2.0 * x + 5.0 * x.powi(3);
        for x in [0.0, 0.37, rule.nodes[2], 1.0] {
            let value: f64 = rule.lagrange(x).iter().zip(&rule.nodes).map(|(l, &node)| l * cubic(node)).sum();
            assert!((value - cubic(x)).abs() < 1e-14);
        }
    }

    #[test]
    fn the_polynomials_are_orthonormal() {
        let rule = GaussRule::new(8);
        for m in 0..8 {
            for n in 0..8 {
                let product = |(x, dx)| polynomials(8, x)[m] * polynomials(8, x)[n] * dx;
                let mean: f64 = rule.over(0.0, 1.0).map(product).sum();
                assert!((mean - f64::from(m == n)).abs() < 1e-13);
            }
        }
    }
}
