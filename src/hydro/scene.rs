//! The second stage: a geometry, in one liquid at one frequency.

use super::particle::{Particle, ParticleSet};
use super::{Geometry, ShearWave};
use crate::error::require;
use crate::model::{Cell, Fluid, Model};
use crate::numerics::ZERO;
use crate::{C64, Error, Result};
use std::ops::Range;
use std::sync::Arc;

/// The largest |α|σ: beyond it, the terms of the Green's function cancel to rounding.
const THINNEST_LAYER: f64 = 1e4;
/// A smaller |α| is steady flow; its square would be close to underflow.
const STEADY: f64 = 1e-100;

/// All that the mobility depends on. It offers its geometry's fields and methods, and is cheap to clone.
#[derive(Clone, Debug)]
pub struct Scene {
    /// Scenes at several frequencies can share one.
    pub geometry: Arc<Geometry>,
    /// α = sqrt(-iωρ/η), in the geometry's units.
    pub alpha: C64,
    /// The unit of mobility, 1/(η length).
    pub mobility: C64,
    /// The exact particles, whose elements follow the beads. Their rows depend on the frequency.
    pub particles: Option<Arc<ParticleSet>>,
}

impl std::ops::Deref for Scene {
    type Target = Geometry;
    #[inline(always)]
    fn deref(&self) -> &Geometry {
        &self.geometry
    }
}

impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        self.alpha == other.alpha
            && self.mobility == other.mobility
            && self.particles == other.particles
            && (Arc::ptr_eq(&self.geometry, &other.geometry) || self.geometry == other.geometry)
    }
}

impl Scene {
    /// Both stages at once, for the model's beads.
    pub fn new(model: &Model, omega: f64) -> Result<Self> {
        let fluid = model.fluid_at(omega)?;
        Self::at(Arc::new(Geometry::new(model)?), fluid, omega)
    }

    /// A known geometry at the angular frequency `omega`; `fluid` is the liquid at that frequency.
    pub fn at(geometry: Arc<Geometry>, fluid: Fluid, omega: f64) -> Result<Self> {
        let scene = Self {
            alpha: fluid.alpha(omega) * geometry.length,
            mobility: (fluid.viscosity() * geometry.length).inv(),
            geometry,
            particles: None,
        };
        if scene.layout.elements() > 0 {
            scene.check_frequency(omega)?;
        }
        Ok(scene)
    }

    /// That of a `set` of particles and the `beads` beside them.
    pub(super) fn of_particles(
        cell: Cell,
        beads: Option<&Geometry>,
        set: ParticleSet,
        fluid: Fluid,
        omega: f64,
    ) -> Result<Self> {
        let empty = Geometry::empty(cell, set.balls.unit);
        let widths = set.particles.iter().map(|particle| particle.size().rows);
        let geometry = beads.unwrap_or(&empty).followed_by(widths);
        Ok(Self { particles: Some(Arc::new(set)), ..Self::at(Arc::new(geometry), fluid, omega)? })
    }

    /// That of some of its `beads`, with nothing beside them.
    pub(super) fn of_only(&self, beads: &[usize]) -> Self {
        Self { geometry: self.selection(beads).into(), particles: None, ..*self }
    }

    /// That of all its beads on their own, if it has any.
    pub(super) fn beads_alone(&self) -> Option<Self> {
        (self.beads() > 0).then(|| match self.particles {
            Some(_) => self.of_only(&Vec::from_iter(0..self.beads())),
            None => self.clone(),
        })
    }

    /// The unit of the mobility among the balls of this `set`.
    pub(super) fn ball_mobility(&self, set: &ParticleSet) -> C64 {
        self.mobility * self.length / set.balls.unit
    }

    /// Its exact particles, in the order of their elements.
    pub fn particle_list(&self) -> &[Arc<dyn Particle>] {
        self.particles.as_ref().map_or(&[], |set| &set.particles)
    }

    /// The rows of each of them.
    pub fn particle_rows(&self) -> impl Iterator<Item = Range<usize>> + Send {
        let layout = &self.layout;
        (self.beads()..layout.elements()).map(|element| layout.range(element))
    }

    pub(super) fn shear_wave(&self, threads: usize) -> ShearWave {
        let mut rows = ShearWave::of_beads(self, self.alpha, threads);
        self.particles.iter().for_each(|set| set.extend_shear_wave(&mut rows));
        rows
    }

    /// The `forces` of the same elements at a `coarser` resolution, in this scene's rows. A particle's rows get none if
    /// they are new, or are not its ball's.
    pub fn adopt(&self, coarser: &Self, forces: &[C64]) -> Vec<C64> {
        let mut adopted = forces[..self.bead_rows()].to_vec();
        let [fine, coarse] =
            [self, coarser].map(|scene| scene.particle_list().iter().zip(scene.particle_rows()));
        for ((fine, rows), (coarse, known)) in fine.zip(coarse) {
            adopted.extend(fine.degrees().adopt(coarse.degrees(), &forces[known]));
            adopted.resize(rows.end, ZERO);
        }
        adopted
    }

    /// Whether the two differ at most in the resolution of their particles, given that they have the same beads.
    pub fn resembles(&self, other: &Self) -> bool {
        match (&self.particles, &other.particles) {
            (Some(own), Some(others)) => {
                self.alpha == other.alpha
                    && self.mobility == other.mobility
                    && own.balls.has_places_of(&others.balls)
            }
            _ => self == other,
        }
    }

    /// What messages call an element.
    pub fn name(&self, element: usize) -> String {
        match self.particles.as_ref().zip(element.checked_sub(self.beads())) {
            Some((set, place)) => set.name(place),
            None => format!("bead {element}"),
        }
    }

    pub(super) fn check_frequency(&self, omega: f64) -> Result<()> {
        if !self.wall && self.period.is_some() && self.alpha.norm() < STEADY {
            return Err(Error::Singular(format!(
                "omega = {omega:?}: a net force on an open periodic domain has no steady flow"
            )));
        }
        require!(
            self.alpha.norm() * self.widest() <= THINNEST_LAYER,
            "omega = {omega:?}: the penetration depth is below 1e-4 bead radii"
        );
        Ok(())
    }

    /// About the size of the mean flow's share of a bead's mobility, which dominates in a small box.
    ///
    /// The mode k = 0 gives depth/(ηA), where the depth is the height above the wall or 1/(2|α|),
    /// whichever is less.
    pub fn uniform_mobility(&self, element: usize) -> f64 {
        let height = if self.wall { self.positions[element][2] } else { f64::INFINITY };
        let depth = (0.5 / self.alpha.norm()).min(height);
        // A kernel that overlaps the wall is partly cancelled by its image.
        let felt = (height / self.sigmas[element]).min(1.0);
        self.period.map_or(0.0, |[lx, ly]| self.mobility.norm() * depth * felt / (lx * ly))
    }
}
