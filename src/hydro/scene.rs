//! The second stage: a geometry, in one liquid at one frequency.

use super::Geometry;
use super::balls::{Degrees, Resolution, SphereSet};
use crate::error::require;
use crate::model::{Fluid, Model, SphereDemands};
use crate::{C64, Error, Result};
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
    /// The exact spheres, whose elements follow the beads. Their degrees depend on the frequency.
    pub spheres: Option<Arc<SphereSet>>,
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
            && self.spheres == other.spheres
            && (Arc::ptr_eq(&self.geometry, &other.geometry) || self.geometry == other.geometry)
    }
}

impl Scene {
    /// Both stages at once.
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
            spheres: None,
        };
        if scene.layout.elements() > 0 {
            scene.check_frequency(omega)?;
        }
        Ok(scene)
    }

    /// This scene of the model's beads, with some of its `spheres` added. It keeps the beads only if `with_beads`.
    pub fn with_spheres(
        &self,
        model: &Model,
        (spheres, with_beads): (&[SphereDemands], bool),
        omega: f64,
        resolution: Resolution,
    ) -> Result<Self> {
        let beads = (with_beads && self.beads() > 0).then(|| self.clone());
        if beads.is_some() && !self.has_gaussian_beads() {
            return Err(Error::Unsupported(
                "exact spheres can share a domain only with Gaussian beads".into(),
            ));
        }
        let fluid = model.fluid_at(omega)?;
        let set = SphereSet::new(model, spheres, beads, (fluid, omega), resolution)?;
        let widths = set.balls.iter().map(|ball| ball.degrees.rows());
        let geometry = self.extended(set.beads_alone.is_some(), widths, set.unit);
        Ok(Self { spheres: Some(Arc::new(set)), ..Self::at(Arc::new(geometry), fluid, omega)? })
    }

    /// Those of each exact sphere.
    pub fn degrees(&self) -> Vec<Degrees> {
        self.spheres.iter().flat_map(|set| &set.balls).map(|ball| ball.degrees).collect()
    }

    /// The `forces` of the same elements at a `coarser` resolution, in this scene's rows.
    pub fn adopt(&self, coarser: &Self, forces: &[C64]) -> Vec<C64> {
        let mut adopted = forces[..self.bead_rows()].to_vec();
        for (element, (own, other)) in (self.beads()..).zip(self.degrees().into_iter().zip(coarser.degrees()))
        {
            adopted.extend(own.adopt(other, &forces[coarser.layout.range(element)]));
        }
        adopted
    }

    /// Whether the two differ at most in the degrees of their spheres, given that they have the same beads.
    pub fn resembles(&self, other: &Self) -> bool {
        match (&self.spheres, &other.spheres) {
            (Some(own), Some(others)) => {
                self.alpha == other.alpha && self.mobility == other.mobility && own.has_places_of(others)
            }
            _ => self == other,
        }
    }

    /// The sphere's body, or else the bead, that an element is.
    pub fn name(&self, element: usize) -> String {
        match self.spheres.as_ref().zip(element.checked_sub(self.beads())) {
            Some((set, sphere)) => format!("exact sphere {}", set.balls[sphere].body),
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
