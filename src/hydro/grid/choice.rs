//! The grid, as the caller may ask to see it.

use super::Mesh;
use crate::Result;
use crate::hydro::Scene;

/// The grid that the tolerance asks for.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct GridChoice {
    /// Points along x, y and z.
    pub shape: [usize; 3],
    /// The heights between which the grid lies.
    pub slab: [f64; 2],
    /// The half-width of the widest kernel.
    pub support: f64,
    /// The radius that a Peskin bead really has on this grid, or the smallest Gaussian radius.
    pub radius: f64,
}

impl GridChoice {
    pub(crate) fn new(scene: &Scene, accuracy: f64) -> Result<Self> {
        let mesh = Mesh::for_mobility(scene, accuracy)?;
        let support = scene.shape.reach(mesh.reach) * scene.kernel_width(scene.widest());
        let radius = scene.shape.radius(scene.kernel_width(1.0));
        Ok(Self {
            shape: [mesh.points[0], mesh.points[1], mesh.planes()],
            slab: mesh.slab.map(|z| z * scene.length),
            support: support * scene.length,
            radius: radius * scene.length,
        })
    }
}
