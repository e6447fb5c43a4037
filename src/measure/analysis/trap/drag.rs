//! The impedance ζ(ω) of a sphere near a wall: the force per velocity, with its inertia.
//!
//! Far from the wall it is Stokes' ζ₀ = 6πηR(1 + αR + α²R²/9) - iωm. The ratio ζ/ζ₀ comes from the exact sphere. It is
//! smooth in ln ω and in the log of the gap, so it is solved on an even mesh in both, as far as a search goes.
//!
//! In a shear layer too thin to be solved, the ratio goes on as r₀ + r₁/(αR). The real r₀ and r₁ are the factors by
//! which the wall raises the inertia of potential flow and the friction of the boundary layer.

use crate::numerics::{I, lagrange};
use crate::solve::Bath;
use crate::{BodyTrap, Boundary, C64, Cell, Motion, Result};
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::f64::consts::{PI, SQRT_2};

/// The mesh's steps in ln ω and in ln gap, and the nodes that each value is interpolated from. They leave under 1e-4.
const FREQUENCY_STEP: f64 = 0.25;
const GAP_STEP: f64 = 0.4;
const STENCIL: usize = 6;
/// The gaps that a search covers, in radii. At the last, the wall changes the drag by 0.1%.
pub(super) const NARROWEST_GAP: f64 = 0.01;
pub(super) const WIDEST_GAP: f64 = 1000.0;
/// The mesh spans at least this much of ln ω, so that its nodes differ.
const LEAST_SPAN: f64 = 0.01;
/// The mesh ends at this R/δ, just short of the exact spheres' limit.
pub(super) const THINNEST_LAYER: f64 = 99.9;
/// A friction this many times the sphere's own holds its rotation.
const CLAMP: f64 = 1e8;

/// How a sphere is observed, relative to the wall.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Observed {
    Parallel,
    Normal,
}

#[derive(Clone, Copy)]
pub(crate) struct Colloid {
    pub radius: f64,
    pub density: f64,
    pub observed: Observed,
    /// Whether it is glued to a cantilever, and so cannot roll.
    pub is_clamped: bool,
}

/// Where a sphere's centre is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Height {
    NoWall,
    /// The sphere is solved at this very height.
    Fixed(f64),
    /// A search passes through this height, so it is interpolated from the mesh of gaps.
    Sought(f64),
}

/// How the ratio at one frequency follows from the mesh.
#[derive(Clone)]
enum Lookup {
    /// From the node `first` and those after it.
    Between { first: usize, weights: Vec<f64> },
    /// From the last node, whose 1/(αR) is `last`, to a thinner layer with its `own`.
    Beyond { last: C64, own: C64 },
}

#[derive(Clone)]
pub(crate) struct Drag<'a> {
    bath: &'a Bath,
    colloid: Colloid,
    nodes: Vec<f64>,
    /// ζ₀ at each frequency that is asked for, and the way to its ratio.
    frequencies: Vec<(C64, Lookup)>,
    /// The ratio at each node, for each gap of the mesh that has been solved, and for a fixed height.
    ratios: HashMap<usize, Vec<C64>>,
    fixed: Option<(f64, Vec<C64>)>,
    /// The last height that was asked for, and ζ there.
    last: Option<(Height, Vec<C64>)>,
}

/// The first of the nodes 0 to `count` - 1 that interpolate at `place`, and their weights.
fn stencil(place: f64, count: usize) -> (usize, Vec<f64>) {
    let first = (place as usize).saturating_sub(STENCIL / 2 - 1).min(count - STENCIL);
    let nodes: [f64; STENCIL] = std::array::from_fn(|i| (first + i) as f64);
    (first, lagrange::weights(&nodes, place))
}

impl Colloid {
    /// R/δ.
    pub fn size(&self, bath: &Bath, omega: f64) -> Result<f64> {
        Ok(bath.fluid_at(omega)?.alpha(omega).norm() * self.radius / SQRT_2)
    }

    pub fn free_impedance(&self, bath: &Bath, omega: f64) -> Result<C64> {
        let fluid = bath.fluid_at(omega)?;
        let x = fluid.alpha(omega) * self.radius;
        let mass = 4.0 / 3.0 * PI * self.radius.powi(3) * self.density;
        Ok(6.0 * PI * fluid.viscosity() * self.radius * (1.0 + x + x * x / 9.0) - I * omega * mass)
    }
}

impl<'a> Drag<'a> {
    pub fn new(bath: &'a Bath, colloid: Colloid, omega: &[f64]) -> Result<Self> {
        let mut highest = omega.iter().copied().fold(0.0, f64::max);
        loop {
            let size = colloid.size(bath, highest)?;
            if size <= THINNEST_LAYER {
                break;
            }
            // One step is enough unless the viscosity depends on the frequency.
            highest *= (THINNEST_LAYER / size).powi(2) * (-LEAST_SPAN).exp();
        }
        let span = (highest / omega.iter().copied().fold(f64::MAX, f64::min)).ln().max(LEAST_SPAN);
        let steps = ((span / FREQUENCY_STEP).ceil() as usize).max(STENCIL - 1);
        let nodes =
            (0..=steps).rev().map(|below| highest * (-span * below as f64 / steps as f64).exp()).collect();
        let mut drag = Self {
            bath,
            colloid,
            nodes,
            frequencies: Vec::new(),
            ratios: HashMap::new(),
            fixed: None,
            last: None,
        };
        drag.set_frequencies(omega)?;
        Ok(drag)
    }

    /// Keeps the mesh, so these should hardly reach beyond the first frequencies.
    pub fn set_frequencies(&mut self, omega: &[f64]) -> Result<()> {
        let Self { bath, colloid, nodes, .. } = &*self;
        let thinness =
            |omega: f64| bath.fluid_at(omega).map(|fluid| (fluid.alpha(omega) * colloid.radius).inv());
        let step = (nodes[1] / nodes[0]).ln();
        let entry = |&omega: &f64| {
            let lookup = if colloid.size(bath, omega)? > THINNEST_LAYER {
                Lookup::Beyond { last: thinness(nodes[nodes.len() - 1])?, own: thinness(omega)? }
            } else {
                let (first, weights) = stencil((omega / nodes[0]).ln() / step, nodes.len());
                Lookup::Between { first, weights }
            };
            Ok((colloid.free_impedance(bath, omega)?, lookup))
        };
        self.frequencies = omega.iter().map(entry).collect::<Result<_>>()?;
        self.last = None;
        Ok(())
    }

    /// ζ/ζ₀ at each node, with the centre at `height`.
    fn solve(bath: &Bath, colloid: Colloid, nodes: &[f64], height: f64) -> Result<Vec<C64>> {
        let mut scene = bath.domain_in(Cell::unbounded(Boundary::Wall));
        let body =
            scene.add_exact_sphere([0.0, 0.0, height], colloid.radius, colloid.density, Motion::Free)?;
        if colloid.is_clamped {
            let mut clamp = BodyTrap::new(body, [0.0; 6]);
            clamp.friction[3..]
                .fill(CLAMP * colloid.free_impedance(bath, nodes[0])?.norm() * colloid.radius.powi(2));
            scene.add_body_traps(&[clamp])?;
        }
        let weights = match colloid.observed {
            Observed::Parallel => [1.0, 0.0, 0.0, 0.0, 0.0, 0.0],
            Observed::Normal => [0.0, 0.0, 1.0, 0.0, 0.0, 0.0],
        };
        let response = scene.body_response(&[weights], nodes)?;
        let ratio =
            |(&omega, chi): (&f64, C64)| Ok(I / (omega * chi) / colloid.free_impedance(bath, omega)?);
        nodes.iter().zip(response.susceptibility).map(ratio).collect()
    }

    /// ζ at each frequency.
    pub fn at(&mut self, height: Height) -> Result<&[C64]> {
        let impedances = match self.last.take() {
            Some((last, impedances)) if last == height => impedances,
            _ => match height {
                Height::NoWall => self.frequencies.iter().map(|&(free, _)| free).collect(),
                Height::Fixed(height) => self.solved_at(height).map(|ratios| self.impedances(&ratios))?,
                Height::Sought(height) => {
                    self.interpolated_at(height).map(|ratios| self.impedances(&ratios))?
                }
            },
        };
        Ok(&self.last.insert((height, impedances)).1)
    }

    fn impedances(&self, ratios: &[C64]) -> Vec<C64> {
        let at = |(free, lookup): &(C64, Lookup)| match lookup {
            Lookup::Between { first, weights } => free * lagrange::combine(weights, &ratios[*first..]),
            Lookup::Beyond { last, own } => {
                let ratio = ratios[ratios.len() - 1];
                free * (ratio + ratio.im / last.im * (own - last))
            }
        };
        self.frequencies.iter().map(at).collect()
    }

    fn solved_at(&mut self, height: f64) -> Result<Vec<C64>> {
        let ratios = match self.fixed.take() {
            Some((solved, ratios)) if solved == height => ratios,
            _ => Self::solve(self.bath, self.colloid, &self.nodes, height)?,
        };
        Ok(self.fixed.insert((height, ratios)).1.clone())
    }

    fn interpolated_at(&mut self, height: f64) -> Result<Vec<C64>> {
        let radius = self.colloid.radius;
        let place = |gap: f64| (gap / NARROWEST_GAP).ln() / GAP_STEP;
        let (first, weights) = stencil(place(height / radius - 1.0), place(WIDEST_GAP).ceil() as usize + 1);
        let mut ratios = vec![C64::default(); self.nodes.len()];
        for (node, weight) in (first..).zip(weights) {
            let solved = match self.ratios.entry(node) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(slot) => {
                    let gap = NARROWEST_GAP * (GAP_STEP * node as f64).exp();
                    slot.insert(Self::solve(self.bath, self.colloid, &self.nodes, radius * (1.0 + gap))?)
                }
            };
            ratios.iter_mut().zip(solved.iter()).for_each(|(sum, ratio)| *sum += weight * ratio);
        }
        Ok(ratios)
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
        let colloid = Colloid { radius: 1.0, density: 1.0, observed: Observed::Parallel, is_clamped: false };
        let found = Drag::new(&bath, colloid, &[1e-8, 3e-8]).unwrap().at(Height::Sought(5.0)).unwrap()[1];
        let s: f64 = 0.2;
        let faxen =
            6.0 * PI / (1.0 - 9.0 / 16.0 * s + s.powi(3) / 8.0 - 45.0 / 256.0 * s.powi(4) - s.powi(5) / 16.0);
        assert!((found / faxen - 1.0).norm() < 1e-4);
    }
}
