//! The spheres that a layer's constants describe.

use super::constants::Keys;
use super::hold::{Give, HIGHEST_COVERAGE, HIGHEST_MOVING_COVERAGE, RIGID, SPACING};
use super::placements::Disc;
use crate::error::require;
use crate::measure::fit::{Axis, Constants, Coordinate, Role, Values};
use crate::measure::structure::CONTACT_MODES;
use crate::model::USUAL_GAP;
use crate::{Contact, ContactPowerLaw, Fluid, Model, Motion, Quantity, Result, SphereConstant};
use std::array::from_fn;
use std::f64::consts::{SQRT_2, TAU};

/// The least gap to the wall that solves quickly, in radii.
pub(super) const LEAST_GAP: f64 = 0.01;
/// A compliance's axis is linear below this share of the value at which it competes with the liquid.
const NEGLIGIBLE: f64 = 1e-3;
/// The least, the typical and the greatest radius that is sought, in penetration depths. In water they run from a small
/// molecule to a few micrometres.
const RADII: [f64; 3] = [0.003, 0.3, 15.0];
/// A sphere beyond this many depths is a *giant*, which stands mostly outside the shear wave.
const GIANT: f64 = 5.0;
/// Osmium is about this many times as dense as a solvent.
const DENSEST: f64 = 25.0;
/// The typical spread, and the greatest that is sought, which is the widest in the tables. The step below it is rounding.
const SPREADS: [f64; 2] = [0.2, 0.4 - 1e-12];

/// What kind of spheres the constants describe.
#[derive(Clone, Copy)]
pub(super) struct Adsorbate<'a> {
    pub keys: &'a Keys,
    pub is_moving: bool,
    /// The one way in which their contact gives, if they are rigid and have no other.
    pub give: Option<Give>,
    /// The liquid at a typical frequency, which sets the constants' scales.
    fluid: Fluid,
    omega: f64,
    /// The radius below which a sphere cannot hold its molar mass.
    pub dry_radius: Option<f64>,
}

impl<'a> Adsorbate<'a> {
    pub fn new(keys: &'a Keys, constants: &Constants, fluid: Fluid, omega: f64) -> Result<Self> {
        constants[keys.density].require_given()?;
        let set =
            || keys.compliances.iter().filter(|&&(key, _)| !constants[key].is_automatic()).map(|own| own.1);
        let is_only = |give: &Give| {
            let own = [Quantity::ContactStiffness(give.mode()), Quantity::ContactFriction(give.mode())];
            set().any(|quantity| quantity == own[0]) && set().all(|quantity| own.contains(&quantity))
        };
        require!(
            constants[keys.loss_angle].is_automatic()
                || set().any(|own| matches!(own, Quantity::ContactStiffness(_))),
            "contact_loss_angle: the contact is rigid; fix or fit one of its stiffnesses too"
        );
        let (is_moving, give) = (set().next().is_some(), Give::BOTH.into_iter().find(is_only));
        Ok(Self { keys, is_moving, give, fluid, omega, dry_radius: dry_radius(keys, constants)? })
    }

    /// The least gap between two of them, in radii.
    pub fn spacing(&self) -> f64 {
        if self.is_moving { SPACING } else { 0.0 }
    }

    pub fn highest_coverage(&self) -> f64 {
        if self.is_moving { HIGHEST_MOVING_COVERAGE } else { HIGHEST_COVERAGE }
    }

    /// The least, the typical and the greatest radius that is sought.
    pub fn radii(&self) -> [f64; 3] {
        let [least, typical, most] =
            RADII.map(|depths| depths * SQRT_2 / self.fluid.alpha(self.omega).norm());
        let least = self.dry_radius.unwrap_or(least);
        [least, typical.max(least), most.max(2.0 * least)]
    }

    /// The radius from which a sphere is a giant.
    pub fn giant_radius(&self) -> f64 {
        let [least, _, most] = self.radii();
        (most * GIANT / RADII[2]).max(2.0 * least)
    }

    /// The value at which a compliance competes with the liquid.
    pub fn scale(&self, quantity: Quantity, radius: f64) -> f64 {
        quantity.scale(self.fluid, self.omega, radius)
    }

    /// For spheres of about this `radius`, if that is known.
    pub fn axes(&self, radius: Option<f64>) -> Vec<Axis> {
        let (keys, [least, typical, most]) = (self.keys, self.radii());
        let (radius, density) = (radius.unwrap_or(typical), self.fluid.density());
        let mut axes = vec![
            Axis::new(keys.radius, Coordinate::between(least, radius.clamp(least, most), most, least)),
            Axis::new(keys.coverage, Coordinate::between(0.0, 0.1, self.highest_coverage(), 0.1)),
            Axis::new(keys.density, Coordinate::between(0.0, density, DENSEST * density, density)),
            Axis::new(keys.gap, Coordinate::between(0.0, 0.2 * radius, 20.0 * radius, USUAL_GAP * radius)),
            Axis::new(keys.patch_ratio, Coordinate::between(0.1, 0.5, 2.0, 0.5)),
            Axis::new(keys.loss_angle, Coordinate::loss_angle()),
            Axis::new(keys.spread, Coordinate::between(0.0, SPREADS[0], SPREADS[1], SPREADS[0])),
        ];
        axes.extend(keys.compliances.iter().map(|&(key, quantity)| {
            let scale = self.scale(quantity, radius);
            Axis::new(key, Coordinate::between(0.0, scale, RIGID * scale, NEGLIGIBLE * scale))
        }));
        axes
    }

    /// The contact of a `body` that has this many times the mean radius. It grows in proportion to the sphere.
    pub fn contact(&self, values: &Values, body: usize, ratio: f64) -> Contact {
        let keys = self.keys;
        let given = |quantity: Quantity, mode: usize| {
            values.get(keys.of(quantity)).map(|value| value * ratio.powi(CONTACT_MODES[mode].size_power()))
        };
        let stiffness: [Option<f64>; 4] = from_fn(|mode| given(Quantity::ContactStiffness(mode), mode));
        let rigid =
            |mode: usize| RIGID * self.scale(Quantity::ContactStiffness(mode), ratio * values[keys.radius]);
        let law = |angle: f64| {
            ContactPowerLaw::new(
                TAU * values[keys.reference_frequency],
                stiffness.map(|own| own.map_or(0.0, |_| angle)),
            )
        };
        Contact {
            body,
            stiffness: from_fn(|mode| stiffness[mode].unwrap_or_else(|| rigid(mode))),
            friction: from_fn(|mode| given(Quantity::ContactFriction(mode), mode).unwrap_or(0.0)),
            power_law: values.get(keys.loss_angle).map(law),
        }
    }

    /// Adds one sphere over a `disc`.
    pub fn add(&self, model: &mut Model, values: &Values, disc: Disc) -> Result<()> {
        let Self { keys, fluid, is_moving, .. } = *self;
        let (radius, gap) = (disc.radius * values[keys.radius], values.get(keys.gap));
        let (motion, gap) = if is_moving {
            (Motion::Free, gap.map_or(USUAL_GAP * radius, |gap| gap.max(LEAST_GAP * radius)))
        } else {
            (Motion::WithWall, gap.unwrap_or(0.0))
        };
        let [x, y] = disc.centre.map(|own| own * values[keys.radius]);
        let density = keys.wet_density(values, fluid.density());
        let body = model.add_exact_sphere([x, y, radius + gap], radius, density, motion)?;
        if !is_moving {
            return Ok(());
        }
        model.add_contacts(&[self.contact(values, body, disc.radius)])?;
        for &(key, quantity) in &keys.compliances {
            let (Some(value), Quantity::Sphere(constant)) = (values.get(key), quantity) else { continue };
            // The interior's own viscosity, if it has one, comes next and replaces the liquid's.
            if constant == SphereConstant::ShearModulus {
                Quantity::Sphere(SphereConstant::Viscosity).set(model, body, fluid.viscosity().re)?;
            }
            quantity.set(model, body, value)?;
        }
        model.set_contact_radius(body, values[keys.patch_ratio] * radius)
    }
}

/// Refuses a molar mass that the other constants contradict.
fn dry_radius(keys: &Keys, constants: &Constants) -> Result<Option<f64>> {
    let (density, radius) = (&constants[keys.density], &constants[keys.radius]);
    require!(
        constants[keys.molar_mass].is_automatic() || density.role == Role::Fixed && density.value > 0.0,
        "particle_density: with a molar mass it is that of the dry matter, about 1350 for a protein; fix it"
    );
    let dry_radius = keys.dry_radius(&constants.given());
    if let Some((radius, dry_radius)) = radius.given().filter(|_| radius.role == Role::Fixed).zip(dry_radius)
    {
        require!(
            radius >= dry_radius,
            "radius = {radius:e}: the molar mass needs at least {dry_radius:.3e} m"
        );
    }
    Ok(dry_radius)
}
