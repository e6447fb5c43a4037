//! The limits on the gaps around exact spheres.
//!
//! Surfaces that touch cannot slide or roll on each other, since the resistance grows without end as the gap
//! closes. Just short of that, the degrees that resolve the gap grow as its inverse square root.

use super::beads::TOUCHING_SLACK;
use super::{Bead, Model, Neighbours, PlacedSphere};
use crate::error::require;
use crate::{Error, Result};

/// The narrowest gap between a moving sphere and the wall, in its radii.
pub(super) const NARROWEST_TO_WALL: f64 = 0.002;
/// The same between two spheres of which either moves, in radii of the larger.
const NARROWEST_BETWEEN: f64 = 0.05;
/// A gap that was meant to be at a limit may be below it by this share.
const ROUNDING: f64 = 1e-6;
/// The largest ratio of two radii, for which the powers of both stay in range.
const WIDEST_RATIO: f64 = 100.0;

impl Model {
    /// Refuses `spheres` that are too near the wall, each other or their images, or that hold one of the `beads`.
    pub(crate) fn check_gaps(&self, spheres: &[PlacedSphere], beads: &[Bead]) -> Result<()> {
        let largest = spheres.iter().map(|sphere| sphere.radius).fold(0.0, f64::max);
        let mut placed = Neighbours::new(self.cell, (2.0 + NARROWEST_BETWEEN) * largest);
        for (index, sphere) in spheres.iter().enumerate() {
            let PlacedSphere { body, centre, radius, is_moving } = *sphere;
            require!(
                largest <= WIDEST_RATIO * radius,
                "exact sphere {body} is {:.0} times smaller than the largest, and the limit is {WIDEST_RATIO}; make it a bead",
                largest / radius
            );
            let gap = centre[2] / radius - 1.0;
            require!(
                !(self.cell.has_wall() && is_moving) || is_clear_of_wall(gap),
                "exact sphere {body} moves against the wall across a gap of {gap:.2e} radii, and the least is \
                 {NARROWEST_TO_WALL}; lift it, let it move with the wall, or use `add_sphere_on_contact`"
            );
            for (_, side) in self.cell.sides() {
                check_pair([sphere, sphere], side)?;
            }
            let mut outcome = Ok(());
            placed.around(centre, |other, distance| {
                outcome = outcome.clone().and_then(|()| check_pair([&spheres[other], sphere], distance));
            });
            outcome?;
            placed.insert(index, centre);
        }
        for (index, bead) in beads.iter().enumerate() {
            let mut host = None;
            placed.around(bead.position, |sphere, distance| {
                if distance < (1.0 - TOUCHING_SLACK) * spheres[sphere].radius {
                    host = Some(spheres[sphere].body);
                }
            });
            if let Some(body) = host {
                return Err(Error::InvalidArgument(format!(
                    "bead {index} overlaps exact sphere {body}, with its centre inside; move it out"
                )));
            }
        }
        Ok(())
    }
}

/// Whether a sphere that moves may have this `gap` to the wall, in radii.
pub(super) fn is_clear_of_wall(gap: f64) -> bool {
    gap >= (1.0 - ROUNDING) * NARROWEST_TO_WALL
}

fn check_pair([first, second]: [&PlacedSphere; 2], distance: f64) -> Result<()> {
    let gap = (distance - first.radius - second.radius) / first.radius.max(second.radius);
    let both = || match first.body == second.body {
        true => format!("exact sphere {} and its periodic image", first.body),
        false => format!("exact spheres {} and {}", first.body, second.body),
    };
    require!(gap >= -TOUCHING_SLACK, "{} overlap by {:.2e} radii; move them apart", both(), -gap);
    require!(
        !(first.is_moving || second.is_moving) || gap >= (1.0 - ROUNDING) * NARROWEST_BETWEEN,
        "{} move against each other across a gap of {gap:.2e} radii, and the least is {NARROWEST_BETWEEN}; move them \
         apart, or let both move with the wall",
        both()
    );
    Ok(())
}
