//! The constants of a layer of spheres, and the spheres that they describe.

use crate::measure::fit::{Axis, Constant, Constants, Coordinate, Everyday, Key, Role, Values};
use crate::measure::structure::{CONTACT_MODES, MEMBRANE_MODES};
use crate::{Contact, Fluid, Model, Motion, Quantity, Result, SphereConstant};
use std::f64::consts::{PI, SQRT_2};

/// Random sequential adsorption jams at 0.547, and placing spheres slows down well before that.
pub(super) const HIGHEST_COVERAGE: f64 = 0.5;
/// Spheres that move cannot touch. They keep this many radii apart, and so cover less.
const SPACING: f64 = 0.1;
const HIGHEST_MOVING_COVERAGE: f64 = 0.45;
/// Likewise their gap to the wall, in radii: the usual one, and the least that solves quickly.
const USUAL_GAP: f64 = 0.05;
pub(super) const LEAST_GAP: f64 = 0.01;
/// A constant this many times the value at which it competes with the liquid is rigid.
const RIGID: f64 = 1e6;
/// Its axis is linear below this share of that value.
const NEGLIGIBLE: f64 = 1e-3;
/// The least, the typical and the greatest radius that is sought, in penetration depths. In water they run from a small
/// molecule to a few micrometres.
const RADII: [f64; 3] = [0.003, 0.3, 15.0];
/// Osmium is about this many times as dense as a solvent.
const DENSEST: f64 = 25.0;

#[derive(Clone, Debug)]
pub(super) struct Keys {
    pub radius: Key,
    pub coverage: Key,
    pub density: Key,
    pub gap: Key,
    /// Those of the contact and of the sphere's matter. Any of them frees the spheres.
    compliances: Vec<(Key, Quantity)>,
    membrane_mass: Key,
    patch_ratio: Key,
    number_density: Key,
    dry_mass: Key,
}

impl Keys {
    pub fn declare(constants: &mut Constants) -> Self {
        use SphereConstant::*;
        let radius = Constant::new("radius", "m", "The spheres' radius.").mistaken_for(Everyday::LENGTH);
        let radius = constants.declare(radius.positive().with_role(Role::Shared));
        let coverage = constants.declare(
            Constant::new("coverage", "", "The share of the crystal that lies under a sphere.")
                .between(0.0, HIGHEST_COVERAGE)
                .at_most(Role::PerTime)
                .with_role(Role::PerTime),
        );
        let density = constants
            .declare(Quantity::Sphere(Density).constant("The spheres' density, which must be given."));
        let gap =
            "From the crystal to the spheres; otherwise 0 if they are stuck, and 0.05 radii if they move.";
        let gap = constants.declare(Constant::new("gap", "m", gap).mistaken_for(Everyday::LENGTH));

        let mut compliances = Vec::new();
        let mut compliance = |constants: &mut Constants, quantity: Quantity, meaning| {
            let key = constants.declare(quantity.constant(meaning));
            compliances.push((key, quantity));
            key
        };
        for quantity in (0..CONTACT_MODES.len()).map(Quantity::ContactStiffness) {
            compliance(
                constants,
                quantity,
                "A stiffness of the contact with the crystal; otherwise it is rigid.",
            );
        }
        for quantity in (0..CONTACT_MODES.len()).map(Quantity::ContactFriction) {
            compliance(constants, quantity, "A friction of that contact; otherwise it has none.");
        }
        compliance(
            constants,
            Quantity::Sphere(ShearModulus),
            "That of a soft sphere's interior; otherwise 0.",
        );
        compliance(
            constants,
            Quantity::Sphere(Viscosity),
            "That of a soft sphere's interior; otherwise the liquid's.",
        );
        let modes = 0..MEMBRANE_MODES.len();
        for constant in modes.clone().map(MembraneModulus).chain(modes.map(MembraneViscosity)) {
            compliance(
                constants,
                Quantity::Sphere(constant),
                "A constant of a soft sphere's membrane; otherwise 0.",
            );
        }
        let membrane_mass = compliance(
            constants,
            Quantity::Sphere(MassPerArea),
            "The membrane's mass per area; otherwise 0.",
        );
        let patch_ratio = "The radius of the patch over which a soft sphere is held, in its radii.";
        let patch_ratio =
            constants.declare(Constant::new("patch_ratio", "", patch_ratio).between(0.05, 2.0).fixed_at(0.5));
        let number_density =
            constants.declare(Constant::derived("number_density", "1/m^2", "The spheres per area."));
        let dry_mass = "Their own mass per area, without the liquid between them.";
        let dry_mass = constants.declare(Constant::derived("dry_mass", "kg/m^2", dry_mass));
        // Programs may count on the order, so a new constant goes last.
        compliance(constants, Quantity::Sphere(Tension), "That of a soft sphere's surface; otherwise 0.");
        Self {
            radius,
            coverage,
            density,
            gap,
            compliances,
            membrane_mass,
            patch_ratio,
            number_density,
            dry_mass,
        }
    }

    pub fn derive(&self, values: &mut Values) {
        let (radius, membrane) = (values[self.radius], values.get(self.membrane_mass).unwrap_or(0.0));
        let number_density = values[self.coverage] / (PI * radius * radius);
        let mass = 4.0 * PI * radius * radius * (values[self.density] * radius / 3.0 + membrane);
        values.set(self.number_density, number_density);
        values.set(self.dry_mass, number_density * mass);
    }
}

/// What kind of spheres the constants describe.
#[derive(Clone, Copy)]
pub(super) struct Adsorbate<'a> {
    pub keys: &'a Keys,
    pub is_moving: bool,
    /// The liquid at a typical frequency, which sets the constants' scales.
    fluid: Fluid,
    omega: f64,
}

impl<'a> Adsorbate<'a> {
    pub fn new(keys: &'a Keys, constants: &Constants, fluid: Fluid, omega: f64) -> Result<Self> {
        constants[keys.density].require_given()?;
        let is_moving = keys.compliances.iter().any(|&(key, _)| !constants[key].is_automatic());
        Ok(Self { keys, is_moving, fluid, omega })
    }

    /// The least gap between two of them, in radii.
    pub fn spacing(&self) -> f64 {
        if self.is_moving { SPACING } else { 0.0 }
    }

    pub fn highest_coverage(&self) -> f64 {
        if self.is_moving { HIGHEST_MOVING_COVERAGE } else { HIGHEST_COVERAGE }
    }

    /// For spheres of about this `radius`, if that is known.
    pub fn axes(&self, radius: Option<f64>) -> Vec<Axis> {
        let Self { keys, fluid, omega, .. } = *self;
        let [least, typical, most] = RADII.map(|depths| depths * SQRT_2 / fluid.alpha(omega).norm());
        let (radius, density) = (radius.unwrap_or(typical), fluid.density());
        let mut axes = vec![
            Axis::new(keys.radius, Coordinate::between(least, radius.clamp(least, most), most, least)),
            Axis::new(keys.coverage, Coordinate::between(0.0, 0.1, self.highest_coverage(), 0.1)),
            Axis::new(keys.density, Coordinate::between(0.0, density, DENSEST * density, density)),
            Axis::new(keys.gap, Coordinate::between(0.0, 0.2 * radius, 20.0 * radius, USUAL_GAP * radius)),
            Axis::new(keys.patch_ratio, Coordinate::between(0.1, 0.5, 2.0, 0.5)),
        ];
        axes.extend(keys.compliances.iter().map(|&(key, quantity)| {
            let scale = quantity.scale(fluid, omega, radius);
            Axis::new(key, Coordinate::between(0.0, scale, RIGID * scale, NEGLIGIBLE * scale))
        }));
        axes
    }

    /// Adds one sphere over the point `place`, which is given in radii.
    pub fn add(&self, model: &mut Model, values: &Values, place: [f64; 2]) -> Result<()> {
        let Self { keys, fluid, omega, is_moving } = *self;
        let (radius, gap) = (values[keys.radius], values.get(keys.gap));
        let (motion, gap) = if is_moving {
            (Motion::Free, gap.map_or(USUAL_GAP * radius, |gap| gap.max(LEAST_GAP * radius)))
        } else {
            (Motion::WithWall, gap.unwrap_or(0.0))
        };
        let centre = [place[0] * radius, place[1] * radius, radius + gap];
        let body = model.add_exact_sphere(centre, radius, values[keys.density], motion)?;
        if !is_moving {
            return Ok(());
        }
        let rigid =
            std::array::from_fn(|mode| RIGID * Quantity::ContactStiffness(mode).scale(fluid, omega, radius));
        let contact = model.add_contacts(&[Contact::new(body, rigid, [0.0; _])])?;
        for &(key, quantity) in &keys.compliances {
            let Some(value) = values.get(key) else { continue };
            // The interior's own viscosity, if it has one, comes next and replaces the liquid's.
            if quantity == Quantity::Sphere(SphereConstant::ShearModulus) {
                Quantity::Sphere(SphereConstant::Viscosity).set(model, body, fluid.viscosity().re)?;
            }
            quantity.set(
                model,
                if matches!(quantity, Quantity::Sphere(_)) { body } else { contact },
                value,
            )?;
        }
        model.set_contact_radius(body, values[keys.patch_ratio] * radius)
    }
}
