//! The load of a stack of layers, in the small-load approximation.
//!
//! A layer of thickness d, density ρ and shear modulus G = G' - iG'' has Z = √(ρG) and k = ω√(ρ/G). If its top is
//! loaded by Z_top, its bottom is loaded by
//!
//! ```text
//! Z_top + t (Z² - Z_top²)/(Z + t Z_top),   t = -i tan(kd)
//! ```
//!
//! See Johannsmann, *The Quartz Crystal Microbalance in Soft Matter Research* (Springer, 2015).

use super::constants::{Film, FilmMaterial};
use crate::measure::analysis::series::{Curve, Echoes, Law, Trial};
use crate::measure::fit::{Unknowns, Values};
use crate::numerics::{I, expm1};
use crate::solve::Bath;
use crate::{C64, Result};
use std::borrow::Cow;
use std::f64::consts::TAU;

/// The step of a finite difference. It must be far narrower than a resonance, and the load is smooth to rounding.
const STEP: f64 = 1e-6;

/// A shear wave in one layer at one frequency.
#[derive(Clone, Copy)]
pub(super) struct Wave {
    pub impedance: C64,
    pub wavenumber: C64,
}

impl Wave {
    /// What a layer adds to the load on its `top`.
    pub fn added(self, thickness: f64, top: C64) -> C64 {
        // Through the wave that has been there and back, which cannot overflow as a tangent can.
        let echo = expm1(2.0 * I * self.wavenumber * thickness);
        let (own, t) = (self.impedance, -echo / (2.0 + echo));
        t * (own * own - top * top) / (own + t * top)
    }
}

#[derive(Clone)]
pub(super) struct Stack {
    pub film: Film,
    omega: Vec<f64>,
    /// The impedance ηα of the liquid, at each frequency.
    pub liquid: Vec<C64>,
    /// Some materials and their waves. Most fits change only the thickness along time.
    kept: Vec<(FilmMaterial, Vec<Wave>)>,
}

impl FilmMaterial {
    /// G' - iG'' at `ratio` times the reference frequency.
    fn complex_modulus(&self, ratio: f64) -> C64 {
        let (sine, cosine) = self.phase.sin_cos();
        self.modulus
            * C64::new(cosine * ratio.powf(self.storage_exponent), -sine * ratio.powf(self.loss_exponent))
    }
}

impl Stack {
    pub fn new(film: Film, bath: &Bath, omega: &[f64]) -> Result<Self> {
        let liquid = omega.iter().map(|&omega| Ok(-bath.fluid_at(omega)?.bare_impedance(omega)?));
        Ok(Self { film, omega: omega.to_vec(), liquid: liquid.collect::<Result<_>>()?, kept: Vec::new() })
    }

    /// In the layer of this `number`, at each frequency.
    pub fn waves(&self, values: &Values, number: usize) -> Cow<'_, [Wave]> {
        let material = self.film.layers[number].material(values);
        if let Some((_, waves)) = self.kept.iter().find(|(kept, _)| *kept == material) {
            return waves.into();
        }
        let reference = TAU * values[self.film.reference_frequency];
        let wave = |&omega: &f64| {
            let impedance = (material.density * material.complex_modulus(omega / reference)).sqrt();
            Wave { impedance, wavenumber: omega * material.density / impedance }
        };
        self.omega.iter().map(wave).collect()
    }
}

impl Curve for Stack {
    fn impedances(&self, values: &Values) -> Vec<C64> {
        // The library's impedance is the stress on the wall, which opposes its motion.
        let mut loads = vec![C64::default(); self.omega.len()];
        for (number, thickness) in self.film.present(values).rev() {
            for ((load, liquid), wave) in loads.iter_mut().zip(&self.liquid).zip(&*self.waves(values, number))
            {
                *load -= wave.added(thickness, liquid - *load);
            }
        }
        loads
    }

    fn guess(&self, mass: f64, values: &mut Values) {
        let first = self.film.layers[0];
        values.set(first.thickness, mass / values[first.density]);
    }

    fn derive(&self, values: &mut Values) {
        let masses =
            self.film.present(values).map(|(number, own)| own * values[self.film.layers[number].density]);
        values.set(self.film.mass, masses.fold(0.0, |sum, mass| sum + mass));
        let reference = TAU * values[self.film.reference_frequency];
        for (layer, rheology) in self.film.layers.iter().zip(&self.film.rheologies) {
            if values.get(layer.modulus).is_some() {
                rheology.derive(layer.material(values).complex_modulus(1.0), reference, values);
            }
        }
    }

    fn echoes(&self) -> Option<&dyn Echoes> {
        Some(self)
    }
}

impl Law for Stack {
    fn at(&self, values: &Values) -> Result<Box<dyn Curve + '_>> {
        let layers =
            self.film.layers.iter().enumerate().filter(|(_, layer)| values.get(layer.modulus).is_some());
        let kept =
            layers.map(|(number, layer)| (layer.material(values), self.waves(values, number).into_owned()));
        Ok(Box::new(Self { kept: kept.collect(), ..self.clone() }))
    }

    fn trial(&self, unknowns: &Unknowns) -> Result<Trial<'_>> {
        Trial::by_differences(self, unknowns, STEP, 1)
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::measure::fit::Constants;
    use std::f64::consts::FRAC_PI_2;

    const OMEGA: f64 = TAU * 15e6;

    fn liquid(viscosity: f64, density: f64) -> C64 {
        (-I * OMEGA * viscosity * density).sqrt()
    }

    /// Water at 15 MHz, and the values of `layers` under it. Each has a thickness, density, modulus and phase.
    pub fn under_water(layers: &[[f64; 4]]) -> (Stack, Values) {
        let mut constants = Constants::default();
        let (film, mut values) = (Film::declare(&mut constants), constants.given());
        for (keys, layer) in film.layers.iter().zip(layers) {
            let keys = [keys.thickness, keys.density, keys.modulus, keys.phase];
            keys.into_iter().zip(layer).for_each(|(key, &value)| values.set(key, value));
        }
        (Stack { film, omega: vec![OMEGA], liquid: vec![liquid(1e-3, 1e3)], kept: Vec::new() }, values)
    }

    #[test]
    fn a_thick_liquid_layer_replaces_the_liquid() {
        let (stack, values) = under_water(&[[1.0, 1200.0, OMEGA * 5e-3, FRAC_PI_2]]);
        let found = stack.impedances(&values);
        assert!((found[0] / (liquid(1e-3, 1e3) - liquid(5e-3, 1200.0)) - 1.0).norm() < 1e-12);
    }
}
