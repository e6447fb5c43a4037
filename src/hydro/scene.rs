//! The second stage: a geometry, in one liquid at one frequency.

use super::Geometry;
use crate::error::require;
use crate::model::{Fluid, Model};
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
        };
        if scene.layout.elements() > 0 {
            scene.check_frequency(omega)?;
        }
        Ok(scene)
    }

    fn check_frequency(&self, omega: f64) -> Result<()> {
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

    /// About the size of the mean flow's share of an element's mobility, which dominates in a small box.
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
