//! The constants of a layer of spheres, and the spheres that they describe.

use crate::measure::SphereConstant;
use crate::measure::analysis::constants::{Constant, Role};
use crate::measure::fit::Coordinate;
use crate::{Contact, Fluid, Interior, Membrane, Model, Motion, Result};
use std::f64::consts::PI;

pub(super) const RADIUS: usize = 0;
pub(super) const COVERAGE: usize = 1;
pub(super) const DENSITY: usize = 2;
pub(super) const GAP: usize = 3;
/// Four each, for shear, normal, bending and twist. From here to `PATCH_RATIO`, any constant frees the spheres.
const CONTACT_STIFFNESS: usize = 4;
const CONTACT_FRICTION: usize = 8;
const SHEAR_MODULUS: usize = 12;
const VISCOSITY: usize = 13;
/// Three each, for shear, area and bending.
const MEMBRANE_MODULUS: usize = 14;
const MEMBRANE_VISCOSITY: usize = 17;
const MEMBRANE_MASS: usize = 20;
const PATCH_RATIO: usize = 21;
/// It frees the spheres too. It follows the two derived constants, whose places are released.
const TENSION: usize = 24;

/// Random sequential adsorption jams at 0.547, and placing spheres slows down well before that.
const HIGHEST_COVERAGE: f64 = 0.5;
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
/// The radii that are sought, in penetration depths: in water, from a small molecule to a few micrometres.
const RADII: [f64; 3] = [0.003, 0.3, 15.0];

pub(in crate::measure::analysis) fn constants() -> Vec<Constant> {
    let mut constants = vec![
        Constant::new("radius", "m", "The spheres' radius.").positive().with_role(Role::Shared),
        Constant::new("coverage", "", "The share of the crystal that lies under a sphere.")
            .between(0.0, HIGHEST_COVERAGE)
            .at_most(Role::PerTime)
            .with_role(Role::PerTime),
        Constant::new("particle_density", "kg/m^3", "The spheres' density, which must be given."),
        Constant::new(
            "gap",
            "m",
            "From the crystal to the spheres; otherwise 0 if they are stuck, and 0.05 radii if they move.",
        ),
    ];
    let modes = ["shear", "normal", "bending", "twist"];
    for (kind, units, meaning) in [
        ("stiffness", ["N/m", "N m"], "A stiffness of the contact with the crystal; otherwise it is rigid."),
        ("friction", ["N s/m", "N m s"], "A friction of that contact; otherwise it has none."),
    ] {
        constants.extend(
            (0..4).map(|mode| {
                Constant::new(format!("contact_{}_{kind}", modes[mode]), units[mode / 2], meaning)
            }),
        );
    }
    constants.push(Constant::new("shear_modulus", "Pa", "That of a soft sphere's interior; otherwise 0."));
    constants.push(Constant::new(
        "particle_viscosity",
        "Pa s",
        "That of a soft sphere's interior; otherwise the liquid's.",
    ));
    let modes = ["shear", "area", "bending"];
    for (kind, units) in [("modulus", ["N/m", "J"]), ("viscosity", ["N s/m", "J s"])] {
        let meaning = "A constant of a soft sphere's membrane; otherwise 0.";
        constants.extend(
            (0..3).map(|mode| {
                Constant::new(format!("membrane_{}_{kind}", modes[mode]), units[mode / 2], meaning)
            }),
        );
    }
    constants.extend([
        Constant::new("membrane_mass", "kg/m^2", "The membrane's mass per area; otherwise 0."),
        Constant::new(
            "patch_ratio",
            "",
            "The radius of the patch over which a soft sphere is held, in its radii.",
        )
        .between(0.05, 2.0)
        .fixed_at(0.5),
        Constant::derived("number_density", "1/m^2", "The spheres per area."),
        Constant::derived("dry_mass", "kg/m^2", "Their own mass per area, without the liquid between them."),
        Constant::new("tension", "N/m", "That of a soft sphere's surface; otherwise 0."),
    ]);
    constants
}

/// The number density and the dry mass.
pub(super) fn derived(values: &[f64]) -> Vec<f64> {
    let radius = values[RADIUS];
    let number_density = values[COVERAGE] / (PI * radius * radius);
    let mass = 4.0 * PI * radius * radius * (values[DENSITY] * radius / 3.0 + values[MEMBRANE_MASS].max(0.0));
    vec![number_density, number_density * mass]
}

/// What kind of spheres the constants describe.
#[derive(Clone, Copy)]
pub(super) struct Particle {
    pub is_moving: bool,
    has_interior: bool,
    has_membrane: bool,
    has_tension: bool,
    /// The liquid at a typical frequency, which sets the constants' scales.
    fluid: Fluid,
    omega: f64,
}

impl Particle {
    pub fn new(constants: &[Constant], fluid: Fluid, omega: f64) -> Result<Self> {
        constants[DENSITY].require_given()?;
        let any = |range: std::ops::Range<usize>| !constants[range].iter().all(Constant::is_automatic);
        let has_tension = !constants[TENSION].is_automatic();
        Ok(Self {
            is_moving: any(CONTACT_STIFFNESS..PATCH_RATIO) || has_tension,
            has_interior: any(SHEAR_MODULUS..MEMBRANE_MODULUS),
            has_membrane: any(MEMBRANE_MODULUS..PATCH_RATIO),
            has_tension,
            fluid,
            omega,
        })
    }

    /// The least gap between two of them, in radii.
    pub fn spacing(&self) -> f64 {
        if self.is_moving { SPACING } else { 0.0 }
    }

    pub fn highest_coverage(&self) -> f64 {
        if self.is_moving { HIGHEST_MOVING_COVERAGE } else { HIGHEST_COVERAGE }
    }

    /// The value at which the constant at `index` competes with the liquid around a sphere of this `radius`.
    fn scale(&self, index: usize, radius: f64) -> f64 {
        let Self { fluid, omega, .. } = *self;
        let drag = fluid.stokes_drag(radius) * (1.0 + fluid.alpha(omega).norm() * radius);
        // Bending and twist are torques per angle.
        let lever = |mode: usize| if mode < 2 { 1.0 } else { radius * radius };
        let constant = match index {
            CONTACT_STIFFNESS..CONTACT_FRICTION => return omega * drag * lever(index - CONTACT_STIFFNESS),
            CONTACT_FRICTION..SHEAR_MODULUS => return drag * lever(index - CONTACT_FRICTION),
            SHEAR_MODULUS => SphereConstant::ShearModulus,
            VISCOSITY => SphereConstant::Viscosity,
            MEMBRANE_MODULUS..MEMBRANE_VISCOSITY => SphereConstant::MembraneModulus(index - MEMBRANE_MODULUS),
            MEMBRANE_VISCOSITY..MEMBRANE_MASS => {
                SphereConstant::MembraneViscosity(index - MEMBRANE_VISCOSITY)
            }
            TENSION => SphereConstant::Tension,
            _ => SphereConstant::MassPerArea,
        };
        constant.scale(fluid, omega, radius)
    }

    /// The axis of the constant at `index`, for spheres of about this `radius`; NaN if that is unknown.
    pub fn coordinate(&self, index: usize, radius: f64) -> Coordinate {
        let [least, typical, most] =
            RADII.map(|depths| depths * 2f64.sqrt() / self.fluid.alpha(self.omega).norm());
        let radius = if radius.is_nan() { typical } else { radius };
        let density = self.fluid.density();
        match index {
            RADIUS => Coordinate::between(least, radius.clamp(least, most), most, least),
            COVERAGE => Coordinate::between(0.0, 0.1, self.highest_coverage(), 0.1),
            // From a bubble to the densest metal.
            DENSITY => Coordinate::between(0.0, density, 25.0 * density, density),
            GAP => Coordinate::between(0.0, 0.2 * radius, 20.0 * radius, USUAL_GAP * radius),
            PATCH_RATIO => Coordinate::between(0.1, 0.5, 2.0, 0.5),
            _ => {
                let scale = self.scale(index, radius);
                Coordinate::between(0.0, scale, RIGID * scale, NEGLIGIBLE * scale)
            }
        }
    }

    fn gap(&self, values: &[f64]) -> f64 {
        match (self.is_moving, values[GAP].is_nan()) {
            (false, _) => values[GAP].max(0.0),
            (true, true) => USUAL_GAP * values[RADIUS],
            (true, false) => values[GAP].max(LEAST_GAP * values[RADIUS]),
        }
    }

    /// Adds one sphere over the point `place`, which is given in radii.
    pub fn add(&self, model: &mut Model, values: &[f64], place: [f64; 2]) -> Result<()> {
        let radius = values[RADIUS];
        let or =
            |index: usize, otherwise: f64| if values[index].is_nan() { otherwise } else { values[index] };
        let centre = [place[0] * radius, place[1] * radius, radius + self.gap(values)];
        let motion = if self.is_moving { Motion::Free } else { Motion::WithWall };
        let body = model.add_exact_sphere(centre, radius, values[DENSITY], motion)?;
        if !self.is_moving {
            return Ok(());
        }
        let stiffness = std::array::from_fn(|mode| {
            or(CONTACT_STIFFNESS + mode, RIGID * self.scale(CONTACT_STIFFNESS + mode, radius))
        });
        model.add_contacts(&[Contact::new(
            body,
            stiffness,
            std::array::from_fn(|mode| or(CONTACT_FRICTION + mode, 0.0)),
        )])?;
        if self.has_interior {
            model.set_sphere_interior(
                body,
                Interior::new(or(SHEAR_MODULUS, 0.0), or(VISCOSITY, self.fluid.viscosity().re)),
            )?;
        }
        if self.has_membrane {
            let three = |first: usize| std::array::from_fn(|mode| or(first + mode, 0.0));
            model.set_sphere_membrane(
                body,
                Membrane::new(three(MEMBRANE_MODULUS), three(MEMBRANE_VISCOSITY), or(MEMBRANE_MASS, 0.0)),
            )?;
        }
        if self.has_tension {
            model.set_sphere_tension(body, values[TENSION])?;
        }
        model.set_contact_radius(body, values[PATCH_RATIO] * radius)
    }
}
