//! What the beads of a shape are made of, so that their masses and radii can follow the liquid and the kernel.

use super::{Bead, Fluid, Kernel, Model};

/// Excess masses that sum to less than this share of their sizes have no total to be shared in proportion.
const CANCELLED: f64 = 1e-9;

/// One bead's share of a shape.
#[derive(Clone, Copy, Debug)]
pub(super) struct Matter {
    /// The shares of all its beads give the solid's true volume and moments.
    pub volume: f64,
    /// The solid's density, until the user gives the bead an excess mass instead.
    pub density: Option<f64>,
    /// If the bead fills a cube of a solid, half its side. Under any kernel it must displace that cube.
    pub filling: Option<f64>,
}

impl Matter {
    pub fn new(volume: f64, density: f64) -> Self {
        Self { volume, density: Some(density), filling: None }
    }

    pub fn excess_mass(&self, fluid: Fluid) -> Option<f64> {
        self.density.map(|density| self.volume * (density - fluid.density()))
    }
}

impl Model {
    /// Gives the beads of shapes their excess mass in the present liquid.
    pub(super) fn weigh_shapes(&mut self) {
        for bead in 0..self.beads().len() {
            if let Some(mass) = self.parts.matter[bead].and_then(|matter| matter.excess_mass(self.fluid)) {
                self.parts.beads[bead].excess_mass = mass;
            }
        }
    }

    /// All beads, with the radii that filled spheres would have been built with under `kernel`.
    pub(super) fn beads_refilled_for(&self, kernel: Kernel) -> Vec<Bead> {
        let refilled = |(bead, matter): (&Bead, &Option<Matter>)| {
            let filling = matter.and_then(|matter| matter.filling);
            Bead {
                radius: filling.map_or(bead.radius, |half_side| kernel.radius_filling(half_side)),
                ..*bead
            }
        };
        self.beads().iter().zip(&self.parts.matter).map(refilled).collect()
    }

    /// The volume that a bead displaces: its share of a shape, or else its kernel's own.
    pub(crate) fn displaced_volume(&self, bead: usize) -> f64 {
        self.parts.matter[bead].map_or(self.kernel.volume(self.beads()[bead].radius), |matter| matter.volume)
    }

    /// How a total excess mass is divided among `beads`: as it is now. If that is zero, shapes divide
    /// it by volume, which gives them their true inertia, and plain beads equally.
    pub(crate) fn mass_shares(&self, beads: &[usize]) -> Vec<f64> {
        let mut weights: Vec<f64> = beads.iter().map(|&bead| self.beads()[bead].excess_mass).collect();
        let size: f64 = weights.iter().map(|mass| mass.abs()).sum();
        if weights.iter().sum::<f64>().abs() <= CANCELLED * size {
            let has_shape = beads.iter().any(|&bead| self.parts.matter[bead].is_some());
            weights =
                beads.iter().map(|&bead| if has_shape { self.displaced_volume(bead) } else { 1.0 }).collect();
        }
        let total: f64 = weights.iter().sum();
        weights.iter().map(|weight| weight / total).collect()
    }
}
