//! The degrees that a sphere needs for the wall, for the patches that hold it and for a force on its shape.
//!
//! As with those for its neighbours, the estimates of the error only choose where to start.

use super::patch::{is_centred, is_upright};
use crate::error::require;
use crate::hydro::balls::{Degrees, MOST_COUPLED, MOST_DEGREES, Resolution, wave_content};
use crate::hydro::particle::contract::{Conditions, Demands};
use crate::model::{ExactSphere, Motion};
use crate::{C64, Error, Result};

/// Across a narrow gap to the wall, the error is at most this times (1 + y + y²) exp(-y), with y = 2Lξ and
/// cosh ξ = h/R. That bounds the error of the normal resistance from gaps of 0.002R up.
const LUBRICATION: f64 = 4.0;
/// A sphere that is stuck on the wall converges as this times (1 + |α|R) L⁻⁵. These degrees are cheap, so the
/// factor is generous.
const STUCK: f64 = 0.5;
const STUCK_POWER: i32 = 5;
/// Once the wall's estimate is below this many tolerances, finer resolutions add only one degree each. Where a sphere
/// touches, more would only magnify rounding.
const AMPLE: f64 = 0.2;

pub fn choose(sphere: &ExactSphere, demands: &Demands<'_>, conditions: Conditions) -> Result<Degrees> {
    let Conditions { fluid, omega, has_wall, resolution } = conditions;
    let Demands { index, coupled, mode, .. } = *demands;
    let radius = sphere.radius;
    let x = fluid.alpha(omega) * radius;
    let for_wall =
        has_wall.then(|| over_wall(resolution, sphere.centre[2] / radius, x, demands.body.motion()));

    let mut patches = demands.arms.iter().filter(|&&arm| sphere.is_soft() && !is_centred(arm, radius));
    let is_held = patches.clone().next().is_some();
    require!(
        !is_held || sphere.contact_radius.is_some(),
        "soft sphere {index} is held by a contact or a bond, which acts over a patch; give the patch's radius with \
         set_contact_radius"
    );
    let for_patch =
        sphere.contact_radius.filter(|_| is_held).map(|patch| under_patch(resolution, patch / radius));
    // A shape mode's force reaches the other degrees only by way of the wall.
    let for_mode = mode.map(|mode| mode.degree + for_wall.map_or(0, |degree| degree - 1));
    let highest = [for_wall, for_patch, for_mode].into_iter().flatten().fold(coupled, usize::max);

    // The wall's drive has the order 1, and a patch off the vertical axis has all orders.
    let of_patch = for_patch.filter(|_| patches.any(|&arm| !is_upright(arm, radius)));
    let of_mode = mode.map(|mode| mode.order.unsigned_abs());
    let orders = [of_patch, of_mode].into_iter().flatten().fold(1, usize::max);
    let degrees = Degrees { coupled, orders, highest };
    if highest > MOST_DEGREES || degrees.rows() > Degrees::complete(MOST_COUPLED).rows() {
        return Err(Error::Inaccurate(format!(
            "exact sphere {index} would need degrees up to {highest}, which is too many; widen its gap or its contact \
             radius, or loosen the tolerance"
        )));
    }
    Ok(degrees)
}

/// For a sphere of unit radius whose centre is at `height`, with x = αR.
fn over_wall(resolution: Resolution, height: f64, x: C64, motion: Motion) -> usize {
    let spacing = height.max(1.0).acosh();
    resolution.rising_degree(|degree| {
        let y = 2.0 * degree * spacing;
        let across_gap = LUBRICATION * (1.0 + y + y * y) * (-y).exp() / height.powi(4);
        let stuck = STUCK * (1.0 + x.norm()) / degree.powi(STUCK_POWER);
        let in_layer = wave_content(degree, x);
        let error = match motion {
            // All of a free sphere's load may come from the edge of the shear layer.
            Motion::Free => across_gap.max(in_layer),
            Motion::WithWall => across_gap.min(stuck).max(in_layer * stuck),
        };
        if error < AMPLE * resolution.trusted_tolerance() { 0.0 } else { error }
    })
}

/// For a soft sphere that is held over a patch of this `radius`, in its own radii. The patch's weight is a
/// Gaussian in the angle, so the compliance converges as exp(-(La/2R)²).
fn under_patch(resolution: Resolution, radius: f64) -> usize {
    resolution.rising_degree(|degree| (-(0.5 * degree * radius).powi(2)).exp())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_degrees_grow_from_one_resolution_to_the_next() {
        let at = |level: usize| Resolution { tolerance: 1e-4, level };
        let stuck = |level| over_wall(at(level), 1.0, C64::new(1.0, -1.0), Motion::WithWall);
        for level in 0..5 {
            assert!(stuck(level) < stuck(level + 1));
            assert!(under_patch(at(level), 0.3) < under_patch(at(level + 1), 0.3));
        }
    }
}
