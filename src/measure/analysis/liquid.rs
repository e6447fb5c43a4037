//! A bulk liquid that replaces the one of the baseline, or the air.
//!
//! A liquid of density ρ and shear modulus G = G' - iG'' loads the crystal by √(ρG) (Mason, Trans. ASME 69, 359, 1947).
//! Here G = ω_ref η (-iω/ω_ref)^(2 phase/π), so that a phase of π/2 is a Newtonian liquid of viscosity η.

use super::crystal::{Experiment, OnCrystal, reference_frequency};
use super::series::{Curve, Law, Series, Trial};
use crate::error::require;
use crate::measure::fit::{
    Axis, Constant, Constants, Coordinate, Everyday, Findings, Key, Role, Unknowns, Values,
};
use crate::model::power_law;
use crate::{C64, Result};
use std::f64::consts::{FRAC_PI_2, TAU};

/// The step of a finite difference. The load is smooth to rounding.
const STEP: f64 = 1e-5;
/// The least, the typical and the greatest viscosity that is sought, in Pa s. A liquid with the first loads a crystal as
/// air does, and one with the last stops it.
const VISCOSITIES: [f64; 3] = [1e-8, 1e-3, 1e3];
/// What is less dense than this is a gas, whose density no liquid shares.
const DENSEST_GAS: f64 = 100.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct BulkLiquid {
    viscosity: Key,
    density: Key,
    phase: Key,
    reference_frequency: Key,
    /// G' and G''.
    moduli: [Key; 2],
}

impl BulkLiquid {
    pub fn declare(constants: &mut Constants) -> Self {
        let viscosity = "The size of the liquid's complex viscosity at the reference frequency.";
        let density = "Its density; otherwise that of the liquid in the baseline.";
        let phase = "The loss angle of its shear modulus, which is pi/2 for a Newtonian liquid.";
        Self {
            viscosity: constants.declare(
                Constant::new("viscosity", "Pa s", viscosity).at_most(Role::PerTime).with_role(Role::PerTime),
            ),
            density: constants.declare(
                Constant::new("liquid_density", "kg/m^3", density).positive().mistaken_for(Everyday::DENSITY),
            ),
            phase: constants.declare(
                Constant::new("phase", "rad", phase)
                    .between(0.0, FRAC_PI_2)
                    .fixed_at(FRAC_PI_2)
                    .at_most(Role::PerTime),
            ),
            reference_frequency: constants.declare(reference_frequency()),
            moduli: [
                Constant::derived("storage_modulus", "Pa", "G' at the reference frequency."),
                Constant::derived("loss_modulus", "Pa", "G'' at the reference frequency."),
            ]
            .map(|constant| constants.declare(constant)),
        }
    }

    fn law(self, Experiment { constants, bath, omega, .. }: Experiment<'_>) -> Result<LiquidLaw> {
        let usual_density = bath.fluid_at(omega[0])?.density();
        require!(
            usual_density > DENSEST_GAS || !constants[self.density].is_automatic(),
            "liquid_density has no value, and the baseline is in a gas; fix it"
        );
        let tone = |&omega: &f64| Ok((omega, bath.fluid_at(omega)?.bare_impedance(omega)?));
        Ok(LiquidLaw { keys: self, usual_density, tones: omega.iter().map(tone).collect::<Result<_>>()? })
    }
}

impl OnCrystal for BulkLiquid {
    fn amount(&self) -> Key {
        self.viscosity
    }

    fn fit(&self, experiment: Experiment<'_>, series: &Series<'_>) -> Result<Findings> {
        let (law, [least, typical, most]) = (self.law(experiment)?, VISCOSITIES);
        let axes = [
            Axis::new(self.viscosity, Coordinate::between(0.0, typical, most, least)),
            Axis::new(self.density, Coordinate::between(DENSEST_GAS, 1e3, 2.5e4, 1e3)),
            Axis::new(self.phase, Coordinate::loss_angle()),
        ];
        let optimum = series.search(&law, &series.unknowns(experiment.constants, &axes), &[])?;
        let mut findings = series.conclude(&law, &optimum, experiment.constants)?;
        findings.hold_steady(&self.moduli, &[self.viscosity, self.phase]);
        Ok(findings)
    }

    fn simulate(&self, experiment: Experiment<'_>, amounts: &[f64]) -> Result<Vec<C64>> {
        let values = experiment.constants.for_simulation(Some(self.viscosity))?;
        self.law(experiment)?.sweep(&values, self.viscosity, amounts)
    }
}

#[derive(Clone)]
struct LiquidLaw {
    keys: BulkLiquid,
    usual_density: f64,
    /// Each angular frequency, with the impedance of the baseline's liquid.
    tones: Vec<(f64, C64)>,
}

impl LiquidLaw {
    fn reference(&self, values: &Values) -> f64 {
        TAU * values[self.keys.reference_frequency]
    }

    fn modulus(&self, values: &Values, omega: f64) -> C64 {
        let reference = self.reference(values);
        reference * values[self.keys.viscosity] * power_law(values[self.keys.phase], omega / reference)
    }
}

impl Curve for LiquidLaw {
    fn impedances(&self, values: &Values) -> Vec<C64> {
        let density = values.get(self.keys.density).unwrap_or(self.usual_density);
        self.tones
            .iter()
            .map(|&(omega, before)| -(density * self.modulus(values, omega)).sqrt() - before)
            .collect()
    }

    fn derive(&self, values: &mut Values) {
        let (modulus, [storage, loss]) = (self.modulus(values, self.reference(values)), self.keys.moduli);
        values.set(storage, modulus.re);
        values.set(loss, -modulus.im);
    }
}

impl Law for LiquidLaw {
    fn at(&self, _values: &Values) -> Result<Box<dyn Curve + '_>> {
        Ok(Box::new(self.clone()))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, 1)
    }
}
