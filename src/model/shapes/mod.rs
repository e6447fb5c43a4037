//! Structures built from many beads.

mod calibration;
mod icosphere;
mod mass;
mod networks;
mod placement;
mod solids;
mod spheres;

pub use placement::place_discs;
pub use solids::Solid;
pub use spheres::{Construction, Sphere};

use super::{Bead, Model, Motion, Spring};
use crate::error::{arg, require};
use crate::{Result, Vec3};
use std::ops::Range;

/// The beads and springs that a shape made.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Members {
    /// Their indices.
    pub beads: Range<usize>,
    /// Their indices.
    pub springs: Range<usize>,
}

impl Model {
    /// Beads of one radius that share `masses`, lifted onto the wall if rounding left them under it.
    fn outline(&self, points: &[Vec3], radius: f64, masses: &[f64]) -> Result<Vec<Bead>> {
        for (axis, side) in self.cell.period().into_iter().flatten().enumerate() {
            let along = points.iter().map(|point| point[axis]);
            let width = along.clone().fold(f64::MIN, f64::max) - along.fold(f64::MAX, f64::min);
            require!(
                width < side,
                "radius: the shape is {width:?} wide and would overlap its image in a box of {side:?}"
            );
        }
        let place =
            |&[x, y, z]: &Vec3| [x, y, if self.cell.has_wall() && z.abs() < 1e-7 * radius { 0.0 } else { z }];
        Ok(points.iter().zip(masses).map(|(point, &mass)| Bead::new(place(point), radius, mass)).collect())
    }

    /// The excess density of a solid whose lowest point is at `bottom`, and whose size is `size`.
    fn check_solid(&self, bottom: f64, size: f64, density: f64) -> Result<f64> {
        arg("density").non_negative(density)?;
        require!(
            !self.cell.has_wall() || bottom >= -1e-9 * size,
            "centre: the shape reaches z = {bottom:?}, under the wall at z = 0"
        );
        Ok(density - self.fluid.density())
    }

    /// Adds beads and then whatever `tie` does with them, or nothing at all.
    fn add_tied<T>(
        &mut self,
        beads: &[Bead],
        tie: impl FnOnce(&mut Self, Range<usize>) -> Result<T>,
    ) -> Result<T> {
        let first = self.add_beads(beads)?;
        tie(self, first..first + beads.len()).inspect_err(|_| {
            self.parts.beads.truncate(first);
            self.parts.owners.truncate(first);
        })
    }

    fn add_rigid(&mut self, beads: &[Bead], motion: Motion) -> Result<usize> {
        let points: Vec<Vec3> = beads.iter().map(|bead| bead.position).collect();
        self.add_tied(beads, |model, range| model.push_body(range.collect(), motion, &points))
    }

    /// Adds beads, with a spring for each of `pairs` of them.
    fn add_elastic(&mut self, beads: &[Bead], pairs: &[[usize; 2]], bond: super::Bond) -> Result<Members> {
        self.add_tied(beads, |model, beads| {
            let springs: Vec<Spring> =
                pairs.iter().map(|pair| Spring::new(pair.map(|i| beads.start + i), bond)).collect();
            let first = model.add_springs(&springs)?;
            Ok(Members { beads, springs: first..first + springs.len() })
        })
    }
}
