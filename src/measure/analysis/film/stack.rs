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

use super::{
    DENSITY, LOSS_EXPONENT, MODULUS, PER_LAYER, PHASE, REFERENCE_FREQUENCY, STORAGE_EXPONENT, THICKNESS,
    layers,
};
use crate::measure::analysis::series::{Curve, Echoes, Law};
use crate::numerics::{I, expm1};
use crate::solve::Bath;
use crate::{C64, Result};
use std::borrow::Cow;
use std::f64::consts::{FRAC_PI_2, TAU};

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
    omega: Vec<f64>,
    /// The impedance ηα of the liquid, at each frequency.
    pub liquid: Vec<C64>,
    /// For each layer, the constants of one material and its waves. Most fits change only the thickness along time.
    kept: Vec<(Vec<f64>, Vec<Wave>)>,
}

/// G' - iG'' of a layer, at `ratio` times the reference frequency.
fn modulus(layer: &[f64], ratio: f64) -> C64 {
    let power = |index: usize| {
        ratio.powf(if layer[index].is_nan() { layer[PHASE] / FRAC_PI_2 } else { layer[index] })
    };
    let (sine, cosine) = layer[PHASE].sin_cos();
    layer[MODULUS] * C64::new(cosine * power(STORAGE_EXPONENT), -sine * power(LOSS_EXPONENT))
}

impl Stack {
    pub fn new(bath: &Bath, omega: &[f64]) -> Result<Self> {
        let liquid = omega.iter().map(|&omega| Ok(-bath.fluid_at(omega)?.bare_impedance(omega)?));
        Ok(Self { omega: omega.to_vec(), liquid: liquid.collect::<Result<_>>()?, kept: Vec::new() })
    }

    /// In the layer of this `number`, at each frequency.
    pub fn waves(&self, values: &[f64], number: usize) -> Cow<'_, [Wave]> {
        let layer = &values[number * PER_LAYER..][..PER_LAYER];
        let is_same = |kept: &[f64]| (DENSITY..PER_LAYER).all(|i| kept[i].to_bits() == layer[i].to_bits());
        if let Some((_, waves)) = self.kept.get(number).filter(|(kept, _)| is_same(kept)) {
            return waves.into();
        }
        let wave = |&omega: &f64| {
            let impedance =
                (layer[DENSITY] * modulus(layer, omega / (TAU * values[REFERENCE_FREQUENCY]))).sqrt();
            Wave { impedance, wavenumber: omega * layer[DENSITY] / impedance }
        };
        self.omega.iter().map(wave).collect()
    }
}

impl Curve for Stack {
    fn impedances(&self, values: &[f64], out: &mut [C64]) {
        // The library's impedance is the stress on the wall, which opposes its motion.
        out.fill(C64::default());
        for (number, layer) in layers(values).rev() {
            for ((out, liquid), wave) in out.iter_mut().zip(&self.liquid).zip(&*self.waves(values, number)) {
                *out -= wave.added(layer[THICKNESS], liquid - *out);
            }
        }
    }

    fn guess(&self, mass: f64, values: &mut [f64]) {
        values[THICKNESS] = mass / values[DENSITY];
    }

    fn echoes(&self) -> Option<&dyn Echoes> {
        Some(self)
    }
}

impl Law for Stack {
    fn at(&self, values: &[f64]) -> Result<Box<dyn Curve + '_>> {
        let count = layers(values).next_back().map_or(1, |(number, _)| number + 1);
        let keep =
            |(number, layer): (usize, &[f64])| (layer.to_vec(), self.waves(values, number).into_owned());
        let kept = values.chunks(PER_LAYER).take(count).enumerate().map(keep).collect();
        Ok(Box::new(Self { kept, ..self.clone() }))
    }

    fn step(&self) -> f64 {
        STEP
    }
}

#[cfg(test)]
pub(super) mod tests {
    use super::*;
    use crate::measure::analysis::film::constants;

    const OMEGA: f64 = TAU * 15e6;

    fn liquid(viscosity: f64, density: f64) -> C64 {
        (-I * OMEGA * viscosity * density).sqrt()
    }

    /// Water at 15 MHz, and the values of `layers` under it. Each has a thickness, density, modulus and phase.
    pub fn under_water(layers: &[[f64; 4]]) -> (Stack, Vec<f64>) {
        let mut values: Vec<f64> = constants().iter().map(|constant| constant.value).collect();
        values
            .chunks_mut(PER_LAYER)
            .zip(layers)
            .for_each(|(own, layer)| own[..=PHASE].copy_from_slice(layer));
        (Stack { omega: vec![OMEGA], liquid: vec![liquid(1e-3, 1e3)], kept: Vec::new() }, values)
    }

    #[test]
    fn a_thick_liquid_layer_replaces_the_liquid() {
        let (stack, values) = under_water(&[[1.0, 1200.0, OMEGA * 5e-3, FRAC_PI_2]]);
        let mut found = [C64::default()];
        stack.impedances(&values, &mut found);
        assert!((found[0] / (liquid(1e-3, 1e3) - liquid(5e-3, 1200.0)) - 1.0).norm() < 1e-12);
    }
}
