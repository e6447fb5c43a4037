//! Flat viscoelastic layers between a crystal and a liquid or a gas, in the small-load approximation.
//!
//! A layer of thickness d, density ρ and shear modulus G = G' - iG'' has Z = √(ρG) and k = ω√(ρ/G). If its top is
//! loaded by Z_top, its bottom is loaded by
//!
//! ```text
//! Z_top + t (Z² - Z_top²)/(Z + t Z_top),   t = -i tan(kd)
//! ```
//!
//! See Johannsmann, *The Quartz Crystal Microbalance in Soft Matter Research* (Springer, 2015).

use super::constants::{Constant, Role, Unknowns};
use super::findings::Findings;
use super::given_values;
use super::series::{Curve, Law, Series};
use crate::error::require;
use crate::measure::fit::Coordinate;
use crate::numerics::{I, expm1};
use crate::solve::Bath;
use crate::{C64, Result};
use std::f64::consts::{FRAC_PI_2, TAU};

/// Even two layers have more constants than most data can decide.
const MOST_LAYERS: usize = 4;
/// The places of a layer's constants, and their number.
const THICKNESS: usize = 0;
const DENSITY: usize = 1;
const MODULUS: usize = 2;
const PHASE: usize = 3;
const STORAGE_EXPONENT: usize = 4;
const LOSS_EXPONENT: usize = 5;
const PER_LAYER: usize = 6;
const REFERENCE_FREQUENCY: usize = MOST_LAYERS * PER_LAYER;

pub(super) fn constants() -> Vec<Constant> {
    let layer = |layer: usize| {
        let name = |name: &str| if layer == 0 { name.into() } else { format!("{name}_{}", layer + 1) };
        let first = |role: Role| if layer == 0 { role } else { Role::Automatic };
        [
            Constant::new(
                name("thickness"),
                "m",
                "A layer's thickness; a layer beyond the first is absent without one.",
            )
            .with_role(first(Role::PerTime)),
            Constant::new(name("film_density"), "kg/m^3", "Its density, with the liquid in it.")
                .positive()
                .fixed_at(1000.0),
            Constant::new(
                name("modulus"),
                "Pa",
                "The size of its complex shear modulus at the reference frequency.",
            )
            .positive()
            .with_role(first(Role::Shared)),
            Constant::new(
                name("phase"),
                "rad",
                "That modulus' loss angle, from 0 for a solid to pi/2 for a liquid.",
            )
            .between(0.0, FRAC_PI_2)
            .with_role(first(Role::Shared)),
            Constant::new(
                name("storage_exponent"),
                "",
                "The power of the frequency in G'; otherwise 2 phase/pi, as causality has it.",
            )
            .between(0.0, 2.0),
            Constant::new(
                name("loss_exponent"),
                "",
                "The power of the frequency in G''; otherwise the same.",
            )
            .between(-1.0, 1.0),
        ]
        .map(|constant| constant.at_most(Role::PerTime))
    };
    let rest = [
        Constant::new("reference_frequency", "Hz", "The frequency at which the moduli are given.")
            .positive()
            .fixed_at(15e6)
            .at_most(Role::Fixed),
        Constant::derived("mass", "kg/m^2", "The mass per area of all the layers, with the liquid in them."),
    ];
    (0..MOST_LAYERS).flat_map(layer).chain(rest).collect()
}

/// From a film of a few atoms to one that stops the crystal, and from a dilute gel to a ceramic.
fn coordinate(index: usize) -> Coordinate {
    match index % PER_LAYER {
        THICKNESS => Coordinate::between(0.0, 1e-8, 1e-4, 1e-9),
        DENSITY => Coordinate::between(100.0, 1e3, 2.5e4, 1e3),
        MODULUS => Coordinate::between(1e2, 3e6, 1e12, 1e2),
        PHASE => Coordinate::between(0.0, 0.5, FRAC_PI_2, 0.5),
        STORAGE_EXPONENT => Coordinate::between(0.0, 0.5, 2.0, 0.5),
        _ => Coordinate::between(-1.0, 0.5, 1.0, 1.0),
    }
}

fn layers(values: &[f64]) -> impl DoubleEndedIterator<Item = &[f64]> {
    values[..REFERENCE_FREQUENCY].chunks(PER_LAYER).filter(|layer| layer[THICKNESS] > 0.0)
}

#[derive(Clone)]
struct Stack {
    omega: Vec<f64>,
    /// The impedance ηα of the liquid, at each frequency.
    liquid: Vec<C64>,
}

impl Stack {
    fn new(constants: &[Constant], bath: &Bath, omega: &[f64]) -> Result<Self> {
        for layer in constants[..REFERENCE_FREQUENCY].chunks(PER_LAYER) {
            if layer[THICKNESS].is_automatic() {
                let stray = layer.iter().find(|constant| {
                    constant.is_fitted()
                        || constant.role == Role::Fixed && constant.name.starts_with("modulus")
                });
                require!(
                    stray.is_none(),
                    "{} has no value, though its layer has constants; fix it or fit it",
                    layer[THICKNESS].name
                );
            } else {
                layer[MODULUS].require_given()?;
                layer[PHASE].require_given()?;
            }
        }
        let liquid = omega.iter().map(|&omega| Ok(-bath.fluid_at(omega)?.bare_impedance(omega)?));
        Ok(Self { omega: omega.to_vec(), liquid: liquid.collect::<Result<_>>()? })
    }
}

/// G' - iG'' of a layer, at `ratio` times the reference frequency.
fn modulus(layer: &[f64], ratio: f64) -> C64 {
    let power = |index: usize| {
        ratio.powf(if layer[index].is_nan() { layer[PHASE] / FRAC_PI_2 } else { layer[index] })
    };
    let (sine, cosine) = layer[PHASE].sin_cos();
    layer[MODULUS] * C64::new(cosine * power(STORAGE_EXPONENT), -sine * power(LOSS_EXPONENT))
}

impl Curve for Stack {
    fn impedances(&self, values: &[f64], out: &mut [C64]) {
        for ((out, &omega), liquid) in out.iter_mut().zip(&self.omega).zip(&self.liquid) {
            let mut added = C64::default();
            for layer in layers(values).rev() {
                let top = liquid + added;
                let own =
                    (layer[DENSITY] * modulus(layer, omega / (TAU * values[REFERENCE_FREQUENCY]))).sqrt();
                // Through the wave that has been there and back, which cannot overflow as a tangent can.
                let echo = expm1(2.0 * I * omega * layer[DENSITY] / own * layer[THICKNESS]);
                let t = -echo / (2.0 + echo);
                added += t * (own * own - top * top) / (own + t * top);
            }
            // The library's impedance is the stress on the wall, which opposes its motion.
            *out = -added;
        }
    }
}

impl Law for Stack {
    fn at(&self, _values: &[f64]) -> Result<Box<dyn Curve + '_>> {
        Ok(Box::new(self.clone()))
    }

    fn guess(&self, mass: f64, values: &mut [f64]) {
        values[THICKNESS] = mass / values[DENSITY];
    }
}

fn mass(values: &[f64]) -> Vec<f64> {
    vec![layers(values).map(|layer| layer[THICKNESS] * layer[DENSITY]).fold(0.0, |sum, mass| sum + mass)]
}

pub(super) fn fit(constants: &[Constant], series: &Series<'_>) -> Result<Findings> {
    let stack = Stack::new(constants, series.bath, &series.omega)?;
    let mut unknowns = Unknowns::new(constants, coordinate);
    // Moduli that follow time start from the one value that suits all times best, unless they have a start.
    let mut held = unknowns.clone();
    let is_lent = |index: usize| index % PER_LAYER != THICKNESS && constants[index].value.is_nan();
    held.shared.extend(held.per_time.extract_if(.., |axis| is_lent(axis.index)));
    if held.shared.len() > unknowns.shared.len() {
        unknowns.values = series.search(&stack, &held)?.best.values;
    }
    let optimum = series.search(&stack, &unknowns)?;
    let findings = series.conclude(&stack, &optimum.best, constants, &mass)?;
    findings.warn(&optimum.best);
    optimum.rivals.iter().for_each(|rival| findings.warn_of_rival(rival));
    Ok(findings)
}

pub(super) fn simulate(
    constants: &[Constant],
    bath: &Bath,
    omega: &[f64],
    thicknesses: &[f64],
) -> Result<Vec<C64>> {
    let stack = Stack::new(constants, bath, omega)?;
    let mut values = given_values(constants, Some(THICKNESS))?;
    let mut impedances = vec![C64::default(); thicknesses.len() * omega.len()];
    for (&thickness, out) in thicknesses.iter().zip(impedances.chunks_mut(omega.len())) {
        values[THICKNESS] = thickness;
        stack.impedances(&values, out);
    }
    Ok(impedances)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_thick_liquid_layer_replaces_the_liquid() {
        let omega = TAU * 15e6;
        let impedance = |viscosity: f64, density: f64| (-I * omega * viscosity * density).sqrt();
        let stack = Stack { omega: vec![omega], liquid: vec![impedance(1e-3, 1e3)] };
        let mut values: Vec<f64> = constants().iter().map(|constant| constant.value).collect();
        values[..=PHASE].copy_from_slice(&[1.0, 1200.0, omega * 5e-3, FRAC_PI_2]);
        let mut found = [C64::default()];
        stack.impedances(&values, &mut found);
        assert!((found[0] / (impedance(1e-3, 1e3) - impedance(5e-3, 1200.0)) - 1.0).norm() < 1e-12);
    }
}
