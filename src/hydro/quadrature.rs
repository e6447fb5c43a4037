//! The wave vectors and weights that sum a flow's modes, ∫ d²k/4π², for beads and for balls alike.
//!
//! An unbounded plane has a Hankel integral over the wave number, which is taken by Gauss's rule in panels.
//! A periodic box has a lattice of wave vectors, of which one quadrant stands for all four.

use crate::numerics::legendre::GaussRule;
use std::f64::consts::{E, TAU};

/// A wave number, with its weight in an integral or a sum over modes.
#[derive(Clone, Copy, Debug)]
pub struct Node {
    pub k: f64,
    pub weight: f64,
}

/// How far a wave may turn in a panel of so many `nodes`. Gauss's rule integrates it to about (e phase/8n)²ⁿ.
pub fn panel_phase(nodes: usize, log_accuracy: f64) -> f64 {
    let nodes = nodes as f64;
    8.0 * nodes / E * (-0.5 * log_accuracy / nodes).exp()
}

/// Ascending nodes for ∫ k dk/2π from 0 to `end`. The panel that starts at k is at most `longest_step(k)` long.
pub fn hankel_nodes(panel: &GaussRule, end: f64, longest_step: impl Fn(f64) -> f64) -> Vec<Node> {
    let next_edge = |&k: &f64| {
        let step = (k < end).then(|| longest_step(k))?;
        Some(if step < end - k { k + step } else { end })
    };
    let edges: Vec<f64> = std::iter::successors(Some(0.0), next_edge).collect();
    panel.across(&edges).map(|(k, dk)| Node { k, weight: k * dk / TAU }).collect()
}

/// The wave vectors of a box, up to some length, that have no negative component.
#[derive(Clone, Copy)]
pub struct Quadrant {
    /// The smallest wave numbers along x and y.
    pub steps: [f64; 2],
    /// The highest mode numbers along x and y.
    pub highest: [usize; 2],
    end: f64,
    area: f64,
}

/// One wave vector of a [`Quadrant`].
pub struct LatticeMode {
    /// Its components, in steps.
    pub numbers: [usize; 2],
    /// The unit vector along it, which is x̂ for k = 0.
    pub direction: [f64; 2],
    /// Its weight counts its mirror images in the other quadrants too.
    pub node: Node,
}

impl Quadrant {
    /// For wave numbers up to `end`.
    pub fn new(period: [f64; 2], end: f64) -> Self {
        let steps = period.map(|side| TAU / side);
        Self { steps, highest: steps.map(|step| (end / step) as usize), end, area: period[0] * period[1] }
    }

    /// From k = 0 on, with the number along x running fastest.
    pub fn modes(self) -> impl Iterator<Item = LatticeMode> {
        let mode = move |numbers: [usize; 2]| {
            let [x, y] = [0, 1].map(|axis| numbers[axis] as f64 * self.steps[axis]);
            let k = x.hypot(y);
            let images: f64 = numbers.iter().map(|&number| if number == 0 { 1.0 } else { 2.0 }).product();
            let direction = if k > 0.0 { [x / k, y / k] } else { [1.0, 0.0] };
            LatticeMode { numbers, direction, node: Node { k, weight: images / self.area } }
        };
        (0..=self.highest[1])
            .flat_map(move |y| (0..=self.highest[0]).map(move |x| mode([x, y])))
            .filter(move |mode| mode.node.k <= self.end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hydro::testing::assert_close;

    #[test]
    fn panels_of_the_allowed_phase_give_lipschitzs_integral() {
        // ∫ exp(-kz) J₀(kr) k dk = z/(r² + z²)^(3/2).
        let (r, z) = (12.0, 5.0);
        let step = panel_phase(8, 25.0) / 13.0;
        let term = |node: &Node| node.weight * (-node.k * z).exp() * libm::j0(node.k * r);
        let found: f64 = hankel_nodes(&GaussRule::new(8), 7.0, |_| step).iter().map(term).sum();
        assert_close(TAU * found, z / 13f64.powi(3), (-25f64).exp());
    }

    #[test]
    fn a_quadrant_sums_a_gaussians_spectrum_to_its_images() {
        // Poisson's formula, at the centre of a Gaussian of unit width.
        let period = [3.0, 4.5];
        let term = |LatticeMode { node, .. }| node.weight * (-0.5 * node.k * node.k).exp();
        let images = |side: f64| (-4..=4).map(|n| (-0.5 * (side * f64::from(n)).powi(2)).exp()).sum::<f64>();
        let found: f64 = Quadrant::new(period, 9.0).modes().map(term).sum();
        assert_close(found, images(period[0]) * images(period[1]) / TAU, 1e-15);
    }
}
