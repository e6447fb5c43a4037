//! Flat viscoelastic layers between a crystal and a liquid or a gas: their constants, and how they are fitted.
//!
//! `film/stack.rs` gives their load, and `film/echoes.rs` the thicknesses that might give a measured one.

mod echoes;
mod stack;

use super::constants::{Axis, Constant, Role, Unknowns};
use super::findings::Findings;
use super::given_values;
use super::series::{Law, Series};
use crate::error::require;
use crate::measure::fit::{Coordinate, is_failed_trial};
use crate::solve::Bath;
use crate::{C64, Result};
use stack::Stack;
use std::f64::consts::FRAC_PI_2;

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

/// The number and the constants of each layer that is there, from the crystal up.
fn layers(values: &[f64]) -> impl DoubleEndedIterator<Item = (usize, &[f64])> {
    values[..REFERENCE_FREQUENCY].chunks(PER_LAYER).enumerate().filter(|(_, layer)| layer[THICKNESS] > 0.0)
}

/// Refuses a layer that lacks a constant, and constants that lack a layer.
fn check_layers(constants: &[Constant]) -> Result<()> {
    for layer in constants[..REFERENCE_FREQUENCY].chunks(PER_LAYER) {
        if layer[THICKNESS].is_automatic() {
            let stray = layer.iter().find(|constant| {
                constant.is_fitted() || constant.role == Role::Fixed && constant.name.starts_with("modulus")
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
    Ok(())
}

fn mass(values: &[f64]) -> Vec<f64> {
    vec![layers(values).map(|(_, layer)| layer[THICKNESS] * layer[DENSITY]).fold(0.0, |sum, mass| sum + mass)]
}

pub(super) fn fit(constants: &[Constant], series: &Series<'_>) -> Result<Findings> {
    check_layers(constants)?;
    let stack = Stack::new(series.bath, &series.omega)?;
    let mut unknowns = Unknowns::new(constants, coordinate);
    // Even a known thickness is freed while single times are explored, since χ² is then smooth in the moduli.
    let thickness = Axis { index: THICKNESS, coordinate: coordinate(THICKNESS) };
    let others = unknowns.axes().filter(|axis| axis.index != THICKNESS);
    let explored: Vec<Axis> = [&thickness].into_iter().chain(others).copied().collect();

    // Moduli that follow time start from the one value that suits all times best, unless they have a start.
    let mut held = unknowns.clone();
    let is_lent = |index: usize| index % PER_LAYER != THICKNESS && constants[index].value.is_nan();
    held.shared.extend(held.per_time.extract_if(.., |axis| is_lent(axis.index)));
    if held.shared.len() > unknowns.shared.len() {
        match series.surveyed().search(&stack, &held, &explored) {
            Err(error) if is_failed_trial(&error) => {}
            outcome => unknowns.values = outcome?.best.unknowns.values,
        }
    }
    let optimum = series.search(&stack, &unknowns, &explored)?;
    let findings = series.conclude(&stack, &optimum.best, constants, &mass)?;
    findings.warn(&optimum.best.unknowns);
    optimum.rivals.iter().for_each(|rival| findings.warn_of_rival(rival));
    Ok(findings)
}

pub(super) fn simulate(
    constants: &[Constant],
    bath: &Bath,
    omega: &[f64],
    thicknesses: &[f64],
) -> Result<Vec<C64>> {
    check_layers(constants)?;
    let stack = Stack::new(bath, omega)?;
    let mut values = given_values(constants, Some(THICKNESS))?;
    let curve = stack.at(&values)?;
    let mut impedances = vec![C64::default(); thicknesses.len() * omega.len()];
    for (&thickness, out) in thicknesses.iter().zip(impedances.chunks_mut(omega.len())) {
        values[THICKNESS] = thickness;
        curve.impedances(&values, out);
    }
    Ok(impedances)
}
