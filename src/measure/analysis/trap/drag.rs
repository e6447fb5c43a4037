//! The impedance ζ(ω) of a sphere near a wall: the force per velocity, with its inertia.
//!
//! Far from the wall it is Stokes' ζ₀ = 6πηR(1 + αR + α²R²/9) - iωm. The ratio ζ/ζ₀ comes from the exact sphere. It is
//! smooth in ln ω and in the log of the gap, so it is solved on an even mesh in both, as far as a search goes.

use crate::numerics::{I, lagrange};
use crate::solve::Bath;
use crate::{BodyTrap, Boundary, C64, Cell, Motion, Result};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::f64::consts::PI;

/// The mesh's steps in ln ω and in ln gap, and the nodes that each value is interpolated from. They leave under 1e-4.
const FREQUENCY_STEP: f64 = 0.25;
const GAP_STEP: f64 = 0.4;
const STENCIL: usize = 6;
/// The gaps that a search covers, in radii. At the last, the wall changes the drag by 0.1%.
pub(super) const GAPS: [f64; 2] = [0.01, 1000.0];
/// Above this R/δ the ratio keeps its last value. Only far aliases get there, and they hardly count.
const THINNEST_LAYER: f64 = 40.0;
/// A friction this many times the sphere's own holds its rotation.
const CLAMP: f64 = 1e8;

#[derive(Clone, Copy)]
pub(super) struct Probe {
    pub radius: f64,
    pub density: f64,
    /// The axis along which it is observed.
    pub direction: usize,
    /// Whether it is glued to a cantilever, and so cannot roll.
    pub is_clamped: bool,
}

pub(super) struct Drag<'a> {
    bath: &'a Bath,
    probe: Probe,
    /// ζ₀ at each frequency that is asked for.
    free: Vec<C64>,
    /// For each of those, its first node and the nodes' weights.
    stencils: Vec<(usize, Vec<f64>)>,
    nodes: Vec<f64>,
    /// The ratio at each node, for each gap of the mesh that has been solved.
    ratios: HashMap<usize, Vec<C64>>,
}

/// The first of the nodes 0 to `count` - 1 that interpolate at `place`, and their weights.
fn stencil(place: f64, count: usize) -> (usize, Vec<f64>) {
    let place = place.clamp(0.0, (count - 1) as f64);
    let first = (place as usize).saturating_sub(STENCIL / 2 - 1).min(count - STENCIL);
    let nodes: [f64; STENCIL] = std::array::from_fn(|i| (first + i) as f64);
    (first, lagrange::weights(&nodes, place))
}

impl Probe {
    pub fn free_impedance(&self, bath: &Bath, omega: f64) -> Result<C64> {
        let fluid = bath.fluid_at(omega)?;
        let x = fluid.alpha(omega) * self.radius;
        let mass = 4.0 / 3.0 * PI * self.radius.powi(3) * self.density;
        Ok(6.0 * PI * fluid.viscosity() * self.radius * (1.0 + x + x * x / 9.0) - I * omega * mass)
    }
}

impl<'a> Drag<'a> {
    pub fn new(bath: &'a Bath, probe: Probe, omega: &[f64]) -> Result<Self> {
        let lowest = omega.iter().copied().fold(f64::MAX, f64::min);
        let fluid = bath.fluid_at(lowest)?;
        let thinnest =
            2.0 * fluid.viscosity().norm() / fluid.density() * (THINNEST_LAYER / probe.radius).powi(2);
        let highest = omega.iter().copied().fold(lowest, f64::max).min(thinnest);
        let count = (((highest / lowest).ln() / FREQUENCY_STEP).ceil() as usize + 1).max(STENCIL);
        Ok(Self {
            bath,
            probe,
            free: omega.iter().map(|&omega| probe.free_impedance(bath, omega)).collect::<Result<_>>()?,
            stencils: omega
                .iter()
                .map(|omega| stencil((omega / lowest).ln() / FREQUENCY_STEP, count))
                .collect(),
            nodes: (0..count).map(|node| lowest * (FREQUENCY_STEP * node as f64).exp()).collect(),
            ratios: HashMap::new(),
        })
    }

    /// ζ/ζ₀ at each node, with the centre at `height`.
    fn solve(bath: &Bath, probe: Probe, nodes: &[f64], height: f64) -> Result<Vec<C64>> {
        let mut scene = bath.domain_in(Cell::unbounded(Boundary::Wall));
        let body = scene.add_exact_sphere([0.0, 0.0, height], probe.radius, probe.density, Motion::Free)?;
        if probe.is_clamped {
            let mut clamp = BodyTrap::new(body, [0.0; 6]);
            clamp.friction[3..]
                .fill(CLAMP * probe.free_impedance(bath, nodes[0])?.norm() * probe.radius.powi(2));
            scene.add_body_traps(&[clamp])?;
        }
        let weights = std::array::from_fn(|motion| f64::from(motion == probe.direction));
        let response = scene.body_response(&[weights], nodes)?;
        let ratio = |(&omega, chi): (&f64, C64)| Ok(I / (omega * chi) / probe.free_impedance(bath, omega)?);
        nodes.iter().zip(response.susceptibility).map(ratio).collect()
    }

    fn impedances(&self, ratios: &[C64]) -> Vec<C64> {
        let at = |((first, weights), free): (&(usize, Vec<f64>), &C64)| {
            free * lagrange::combine(weights, &ratios[*first..])
        };
        self.stencils.iter().zip(&self.free).map(at).collect()
    }

    /// ζ at each frequency, solved at this very `height`. NaN stands for no wall.
    pub fn exactly_at(&self, height: f64) -> Result<Vec<C64>> {
        if height.is_nan() {
            return Ok(self.free.clone());
        }
        Ok(self.impedances(&Self::solve(self.bath, self.probe, &self.nodes, height)?))
    }

    /// The same from the mesh of gaps.
    pub fn interpolated_at(&mut self, height: f64) -> Result<Vec<C64>> {
        let radius = self.probe.radius;
        let place = |gap: f64| (gap / GAPS[0]).ln() / GAP_STEP;
        let (first, weights) = stencil(place(height / radius - 1.0), place(GAPS[1]).ceil() as usize + 1);
        let mut ratios = vec![C64::default(); self.nodes.len()];
        for (node, weight) in (first..).zip(weights) {
            let solved = match self.ratios.entry(node) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(slot) => {
                    let gap = GAPS[0] * (GAP_STEP * node as f64).exp();
                    slot.insert(Self::solve(self.bath, self.probe, &self.nodes, radius * (1.0 + gap))?)
                }
            };
            ratios.iter_mut().zip(solved.iter()).for_each(|(sum, ratio)| *sum += weight * ratio);
        }
        Ok(self.impedances(&ratios))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Fluid;

    #[test]
    fn slow_motion_along_a_distant_wall_has_faxens_drag() {
        let bath =
            Bath::of(&crate::Domain::new(Cell::unbounded(Boundary::Wall), Fluid::new(1.0, 1.0).unwrap()));
        let probe = Probe { radius: 1.0, density: 1.0, direction: 0, is_clamped: false };
        let found = Drag::new(&bath, probe, &[1e-8, 3e-8]).unwrap().interpolated_at(5.0).unwrap()[1];
        let s: f64 = 0.2;
        let faxen =
            6.0 * PI / (1.0 - 9.0 / 16.0 * s + s.powi(3) / 8.0 - 45.0 / 256.0 * s.powi(4) - s.powi(5) / 16.0);
        assert!((found / faxen - 1.0).norm() < 1e-4);
    }
}
