//! The constants of a layer of spheres, and what follows from them.

use super::hold::HIGHEST_COVERAGE;
use super::sizes::SizeSpread;
use crate::measure::analysis::crystal::reference_frequency;
use crate::measure::fit::{Constant, Constants, Everyday, Key, Role, Values};
use crate::measure::structure::{CONTACT_MODES, MEMBRANE_MODES};
use crate::{Quantity, SphereConstant};
use std::f64::consts::FRAC_PI_2;

/// With a wider spread, the largest few spheres of a box would decide its load.
const WIDEST_SPREAD: f64 = 0.6;
const AVOGADRO: f64 = 6.022_140_76e23;
/// Most proteins have these molar masses in g/mol. In kg/mol, only viruses do.
const IN_DALTONS: Everyday = Everyday { values: 5e3..2e6, hint: "1 kDa, or 1000 g/mol, is 1 kg/mol" };

#[derive(Clone, Debug)]
pub(super) struct Keys {
    pub radius: Key,
    pub coverage: Key,
    pub density: Key,
    pub gap: Key,
    /// Those of the contact and of the sphere's matter. Any of them frees the spheres.
    pub compliances: Vec<(Key, Quantity)>,
    membrane_mass: Key,
    pub patch_ratio: Key,
    number_density: Key,
    dry_mass: Key,
    pub loss_angle: Key,
    pub reference_frequency: Key,
    pub spread: Key,
    pub molar_mass: Key,
    pub median_radius: Key,
    pub extrapolated_height: Key,
}

impl Keys {
    pub fn declare(constants: &mut Constants) -> Self {
        use SphereConstant::*;
        let radius = Constant::new("radius", "m", "The spheres' radius; with a spread, its mean by volume.")
            .mistaken_for(Everyday::LENGTH);
        let radius = constants.declare(radius.positive().with_role(Role::Shared));
        let coverage = constants.declare(
            Constant::new("coverage", "", "The share of the crystal that lies under a sphere.")
                .between(0.0, HIGHEST_COVERAGE)
                .at_most(Role::PerTime)
                .with_role(Role::PerTime),
        );
        let density = constants.declare(Quantity::Sphere(Density).constant(
            "The spheres' density, which must be given; with a molar mass, that of their dry matter.",
        ));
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
        let loss_angle =
            "Makes the contact's stiffnesses power laws with this loss angle; otherwise they are springs.";
        let spread =
            "The standard deviation of ln R, for a log-normal spread of sizes; otherwise they are equal.";
        let molar_mass =
            "The dry matter in a mole of spheres, whose remainder is liquid; otherwise they are all dry.";
        let median_radius = "The radius that half of the spheres exceed.";
        let height =
            "The layer's height with no model, from where the ratio of Delta D to Delta f would reach 0.";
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
            loss_angle: constants
                .declare(Constant::new("contact_loss_angle", "rad", loss_angle).between(0.0, FRAC_PI_2)),
            reference_frequency: constants.declare(reference_frequency()),
            spread: constants.declare(Constant::new("spread", "", spread).between(0.0, WIDEST_SPREAD)),
            molar_mass: constants.declare(
                Constant::new("molar_mass", "kg/mol", molar_mass)
                    .positive()
                    .at_most(Role::Fixed)
                    .mistaken_for(IN_DALTONS),
            ),
            median_radius: constants.declare(Constant::derived("median_radius", "m", median_radius)),
            extrapolated_height: constants.declare(Constant::derived("extrapolated_height", "m", height)),
        }
    }

    /// The key of one of the compliances.
    pub fn of(&self, quantity: Quantity) -> Key {
        let found = self.compliances.iter().find(|(_, own)| *own == quantity);
        found.expect("each constant of a contact is among the compliances").0
    }

    pub fn size_spread(&self, values: &Values) -> SizeSpread {
        SizeSpread(values.get(self.spread).unwrap_or(0.0))
    }

    /// The mean volume of a sphere.
    fn volume(&self, values: &Values) -> f64 {
        self.size_spread(values).volume() * values[self.radius].powi(3)
    }

    /// The volume of the dry matter in one, if the spheres have a molar mass.
    fn dry_volume(&self, values: &Values) -> Option<f64> {
        Some(values.get(self.molar_mass)? / AVOGADRO / values[self.density])
    }

    /// The radius at which they would hold no liquid.
    pub fn dry_radius(&self, values: &Values) -> Option<f64> {
        Some((self.dry_volume(values)? / self.size_spread(values).volume()).cbrt())
    }

    /// The spheres' density, with any liquid in them.
    pub fn wet_density(&self, values: &Values, liquid: f64) -> f64 {
        let own = values[self.density];
        self.dry_volume(values).map_or(own, |dry| liquid + (own - liquid) * dry / self.volume(values))
    }

    pub fn derive(&self, values: &mut Values) {
        let (radius, spread) = (values[self.radius], self.size_spread(values));
        let shadow = spread.shadow() * radius * radius;
        let number_density = values[self.coverage] / shadow;
        let volume = self.dry_volume(values).unwrap_or_else(|| self.volume(values));
        // A sphere's surface is four times its shadow.
        let mass =
            values[self.density] * volume + 4.0 * shadow * values.get(self.membrane_mass).unwrap_or(0.0);
        values.set(self.number_density, number_density);
        values.set(self.dry_mass, number_density * mass);
        values.set(self.median_radius, radius * spread.median());
    }
}
