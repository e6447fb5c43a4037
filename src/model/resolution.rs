//! Whether beads are fine enough to stand for the solid that they outline.

use super::{Model, Motion, Neighbours};

/// Below this many bead radii of δ, the shear layer leaks between a body's beads.
const THINNEST_LAYER: f64 = 2.5;
/// Below this many bead radii from a bead's centre to a surface, the liquid between is not resolved.
const NARROWEST_GAP: f64 = 2.0;

/// What a body's beads are too coarse for. The tolerance still holds for the beads themselves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unresolved {
    /// A free body is within about a bead of the wall or of another body.
    pub gap: bool,
    /// The penetration depth is less than 2.5 bead radii.
    pub penetration: bool,
}

impl Model {
    pub(crate) fn unresolved(&self, omega: f64) -> Unresolved {
        let solid: Vec<_> = (0..self.beads().len())
            .filter_map(|bead| self.body_of(bead).map(|body| (self.beads()[bead], body)))
            .filter(|&(_, body)| self.bodies()[body].beads().len() > 1)
            .collect();
        let largest = solid.iter().map(|(bead, _)| bead.radius).fold(0.0, f64::max);
        let free = |body: usize| self.bodies()[body].motion() == Motion::Free;
        let mut neighbours = Neighbours::new(self.cell, 2.0 * NARROWEST_GAP * largest);
        let mut gap = false;
        for (index, &(bead, body)) in solid.iter().enumerate() {
            gap |= self.cell.has_wall() && free(body) && bead.position[2] < NARROWEST_GAP * bead.radius;
            neighbours.around(bead.position, |other, distance| {
                let (other, its_body) = solid[other];
                // Each surface lies about half a radius beyond its beads' centres.
                let reach = 0.5 * (NARROWEST_GAP + 0.5) * (bead.radius + other.radius);
                gap |= its_body != body && (free(body) || free(its_body)) && distance < reach;
            });
            neighbours.insert(index, bead.position);
        }
        let inverse_depth = self.fluid.alpha(omega).norm() / std::f64::consts::SQRT_2;
        Unresolved { gap, penetration: THINNEST_LAYER * largest * inverse_depth > 1.0 }
    }
}
