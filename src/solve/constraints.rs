//! Finds rigid constraints that repeat each other, so that the error can name the beads.

use crate::hydro::Scene;
use crate::model::{Model, Motion, Neighbours};
use crate::{Error, Result};

/// Beads that differ by less than this, in radii, have the same kernel to the factors' precision.
const COINCIDENT: f64 = 1e-4;

pub fn check(model: &Model, scene: &Scene) -> Result<()> {
    let beads = model.beads();
    let largest = beads.iter().map(|bead| bead.radius).fold(0.0, f64::max);
    let mut placed = Neighbours::new(model.cell(), COINCIDENT * largest);
    for (index, body) in model.bodies().iter().enumerate() {
        // The wall holds a bead that sits on it; two of one free body fix their distance twice.
        let mut pins =
            body.beads().iter().filter(|&&bead| body.motion() == Motion::Free && scene.on_wall(bead));
        if let (Some(first), Some(second)) = (pins.next(), pins.next()) {
            return Err(Error::Singular(format!(
                "beads {first} and {second} of free body {index} both sit on the wall; lift the body, or let it move with the wall"
            )));
        }
        for &bead in body.beads().iter().filter(|&&bead| !scene.on_wall(bead)) {
            let radius = beads[bead].radius;
            let mut twin = None;
            placed.around(beads[bead].position, |other, distance| {
                if distance.max((beads[other].radius - radius).abs()) < COINCIDENT * radius {
                    twin = Some(other);
                }
            });
            if let Some(twin) = twin {
                return Err(Error::Singular(format!(
                    "beads {twin} and {bead} coincide and are both in rigid bodies, so their forces are not determined"
                )));
            }
            placed.insert(bead, beads[bead].position);
        }
    }
    Ok(())
}
