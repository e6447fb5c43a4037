//! A film's constants, and the layers that their values describe.

use super::rheology::RheologyKeys;
use crate::Result;
use crate::error::require;
use crate::measure::analysis::crystal::reference_frequency;
use crate::measure::fit::{Axis, Constant, Constants, Coordinate, Everyday, Key, Role, Values};
use std::f64::consts::FRAC_PI_2;

/// Even two layers have more constants than most data can decide.
const MOST_LAYERS: usize = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct LayerKeys {
    pub thickness: Key,
    pub density: Key,
    pub modulus: Key,
    pub phase: Key,
    storage_exponent: Key,
    loss_exponent: Key,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Film {
    /// From the crystal up.
    pub(super) layers: [LayerKeys; MOST_LAYERS],
    pub(super) reference_frequency: Key,
    pub(super) mass: Key,
    /// For each layer.
    pub(super) rheologies: [RheologyKeys; MOST_LAYERS],
}

/// What the names of a layer's constants end in. Layers are numbered from 0.
fn suffix(number: usize) -> String {
    if number == 0 { String::new() } else { format!("_{}", number + 1) }
}

/// What a layer is made of.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct FilmMaterial {
    pub density: f64,
    pub modulus: f64,
    pub phase: f64,
    pub storage_exponent: f64,
    pub loss_exponent: f64,
}

impl LayerKeys {
    /// Only the first layer is there unless the user adds others.
    fn declare(constants: &mut Constants, number: usize) -> Self {
        let mut declare = |role: Role, mut constant: Constant| {
            constant.name += &suffix(number);
            let role = if number == 0 || role == Role::Fixed { role } else { Role::Automatic };
            constants.declare(constant.with_role(role).at_most(Role::PerTime))
        };
        Self {
            thickness: declare(
                Role::PerTime,
                Constant::new(
                    "thickness",
                    "m",
                    "A layer's thickness; a layer beyond the first is absent without one.",
                )
                .mistaken_for(Everyday::LENGTH),
            ),
            density: declare(
                Role::Fixed,
                Constant::new("film_density", "kg/m^3", "Its density, with the liquid in it.")
                    .positive()
                    .fixed_at(1000.0)
                    .mistaken_for(Everyday::DENSITY),
            ),
            modulus: declare(
                Role::Shared,
                Constant::new(
                    "modulus",
                    "Pa",
                    "The size of its complex shear modulus at the reference frequency.",
                )
                .positive()
                // Even air is stiffer than this at a crystal's frequencies.
                .mistaken_for(Everyday::modulus_below(1e3)),
            ),
            phase: declare(
                Role::Shared,
                Constant::new(
                    "phase",
                    "rad",
                    "That modulus' loss angle, from 0 for a solid to pi/2 for a liquid.",
                )
                .between(0.0, FRAC_PI_2),
            ),
            storage_exponent: declare(
                Role::Automatic,
                Constant::new(
                    "storage_exponent",
                    "",
                    "The power of the frequency in G'; otherwise 2 phase/pi, as causality has it.",
                )
                .between(0.0, 2.0),
            ),
            loss_exponent: declare(
                Role::Automatic,
                Constant::new("loss_exponent", "", "The power of the frequency in G''; otherwise the same.")
                    .between(-1.0, 1.0),
            ),
        }
    }

    /// From a film of a few atoms to one that stops the crystal.
    pub fn thickness_axis(&self) -> Axis {
        Axis::new(self.thickness, Coordinate::between(0.0, 1e-8, 1e-4, 1e-9))
    }

    /// From a dilute gel to a ceramic.
    pub fn axes(&self) -> [Axis; 6] {
        [
            self.thickness_axis(),
            Axis::new(self.density, Coordinate::between(100.0, 1e3, 2.5e4, 1e3)),
            Axis::new(self.modulus, Coordinate::between(1e2, 3e6, 1e12, 1e2)),
            Axis::new(self.phase, Coordinate::between(0.0, 0.5, FRAC_PI_2, 0.5)),
            Axis::new(self.storage_exponent, Coordinate::between(0.0, 0.5, 2.0, 0.5)),
            Axis::new(self.loss_exponent, Coordinate::between(-1.0, 0.5, 1.0, 1.0)),
        ]
    }

    /// Of a layer that has a thickness, even of zero.
    pub fn material(&self, values: &Values) -> FilmMaterial {
        let causal = values[self.phase] / FRAC_PI_2;
        FilmMaterial {
            density: values[self.density],
            modulus: values[self.modulus],
            phase: values[self.phase],
            storage_exponent: values.get(self.storage_exponent).unwrap_or(causal),
            loss_exponent: values.get(self.loss_exponent).unwrap_or(causal),
        }
    }
}

impl Film {
    pub fn declare(constants: &mut Constants) -> Self {
        Self {
            layers: std::array::from_fn(|number| LayerKeys::declare(constants, number)),
            reference_frequency: constants.declare(reference_frequency()),
            mass: constants.declare(Constant::derived(
                "mass",
                "kg/m^2",
                "The mass per area of all the layers, with the liquid in them.",
            )),
            rheologies: std::array::from_fn(|number| RheologyKeys::declare(constants, &suffix(number))),
        }
    }

    /// Voigt's model, in which G' and the viscosity G''/ω do not change with the frequency.
    pub fn declare_voigt(constants: &mut Constants) -> Self {
        let film = Self::declare(constants);
        for layer in film.layers {
            constants[layer.storage_exponent].assign(Role::Fixed, Some(0.0));
            constants[layer.loss_exponent].assign(Role::Fixed, Some(1.0));
        }
        film
    }

    /// The number and the thickness of each layer that is there, from the crystal up.
    pub(super) fn present(&self, values: &Values) -> impl DoubleEndedIterator<Item = (usize, f64)> {
        let thickness = |(number, layer): (usize, &LayerKeys)| Some((number, values.get(layer.thickness)?));
        self.layers.iter().enumerate().filter_map(thickness).filter(|&(_, thickness)| thickness > 0.0)
    }

    /// The number of the layer whose thickness this is.
    pub(super) fn layer_of(&self, thickness: Key) -> Option<usize> {
        self.layers.iter().position(|layer| layer.thickness == thickness)
    }

    /// Refuses a layer that lacks a constant, and constants that lack a layer.
    pub(super) fn check(&self, constants: &Constants) -> Result<()> {
        for layer in &self.layers {
            if constants[layer.thickness].is_automatic() {
                require!(
                    constants[layer.modulus].is_automatic()
                        && layer.axes().iter().all(|axis| !constants[axis.key].is_fitted()),
                    "{} has no value, though its layer has constants; fix it or fit it",
                    constants[layer.thickness].name
                );
            } else {
                constants[layer.modulus].require_given()?;
                constants[layer.phase].require_given()?;
            }
        }
        Ok(())
    }
}
