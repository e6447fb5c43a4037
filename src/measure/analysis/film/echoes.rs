//! The thicknesses at which a layer might give a measured load.
//!
//! A load X reflects the layer's wave by r(X) = (Z - X)/(Z + X). The wave goes up and comes back, so
//!
//! ```text
//! r(bottom) = r(top) exp(2ikd)
//! ```
//!
//! The phase of that echo gives the thickness d but for half wavelengths, and its size gives d roughly.

use super::constants::LayerKeys;
use super::stack::{Stack, Wave};
use crate::C64;
use crate::measure::analysis::series::Echoes;
use crate::measure::fit::{Axis, Key, Values};
use crate::numerics::I;
use std::f64::consts::{PI, TAU};

/// This many half wavelengths are tried in turn. Thicker films are found by the echo's size.
const COUNTED_BRANCHES: usize = 12;
/// After this many decay lengths the echo is e⁻²⁴ of the wave, far below any noise.
const ENDLESS: f64 = 12.0;
/// After this many it is e⁻⁶, and further resonances no longer show.
const FAINT: f64 = 3.0;
/// The moduli that are tried span these powers of ten in pascals, in this many steps for each.
const DECADES: [i32; 2] = [4, 11];
const STEPS_PER_DECADE: i32 = 3;
/// The phases that are tried. They lie closer where the resonances are sharp.
const PHASES: [f64; 12] = [0.003, 0.02, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1.0, 1.25, 1.5];

fn reflection(wave: Wave, load: C64) -> C64 {
    (wave.impedance - load) / (wave.impedance + load)
}

impl Stack {
    /// exp(2ikd) in the layer of this `number`, if the crystal has the `load` at the frequency in place `k`.
    fn echo(&self, values: &Values, number: usize, k: usize, load: C64) -> C64 {
        let wave = |number: usize| self.waves(values, number)[k];
        let above = self.film.present(values).rev().filter(|(other, _)| *other > number);
        let top =
            above.fold(self.liquid[k], |top, (other, thickness)| top + wave(other).added(thickness, top));
        let below = self.film.present(values).filter(|(other, _)| *other < number);
        let bottom = below.fold(self.liquid[k] - load, |bottom, (other, thickness)| {
            let wave = wave(other);
            let on_top = reflection(wave, bottom) * (-2.0 * I * wave.wavenumber * thickness).exp();
            wave.impedance * (1.0 - on_top) / (1.0 + on_top)
        });
        let own = wave(number);
        reflection(own, bottom) / reflection(own, top)
    }
}

/// The thicknesses that give an echo's phase, and the one that gives its size.
fn thicknesses(echo: C64, wavenumber: C64) -> impl Iterator<Item = f64> {
    let on_branch = move |turns: f64| (echo.arg() + TAU * turns) / (2.0 * wavenumber.re);
    let by_size = (-echo.norm().ln() / (2.0 * wavenumber.im)).min(ENDLESS / wavenumber.im);
    let nearest = ((2.0 * wavenumber.re * by_size - echo.arg()) / TAU).round();
    let counted = (0..COUNTED_BRANCHES).map(move |turns| on_branch(turns as f64));
    let beyond =
        [nearest - 1.0, nearest, nearest + 1.0].into_iter().filter(|&turns| turns >= COUNTED_BRANCHES as f64);
    let all =
        counted.chain(beyond.map(on_branch)).take_while(move |thickness| thickness * wavenumber.im < ENDLESS);
    all.chain([by_size]).filter(|thickness| thickness.is_finite()).map(|thickness| thickness.max(0.0))
}

impl Echoes for Stack {
    fn branches(&self, loads: &[C64], values: &Values, axes: &[Axis]) -> Vec<Values> {
        // The lowest overtone reaches furthest, and has the fewest branches.
        let Some(k) = loads.iter().position(|load| load.is_finite()) else { return Vec::new() };
        let mut branches = Vec::new();
        for &Axis { key, coordinate } in axes {
            let Some(number) = self.film.layer_of(key) else { continue };
            let found =
                thicknesses(self.echo(values, number, k, loads[k]), self.waves(values, number)[k].wavenumber);
            branches.extend(found.map(|thickness| values.with(key, coordinate.nearest(thickness))));
        }
        if branches.is_empty() { vec![values.clone()] } else { branches }
    }

    fn materials(&self, values: &Values, axes: &[Axis]) -> Vec<Vec<Values>> {
        let steps = STEPS_PER_DECADE * DECADES[0]..=STEPS_PER_DECADE * DECADES[1];
        let moduli: Vec<f64> =
            steps.map(|step| 10f64.powf(f64::from(step) / f64::from(STEPS_PER_DECADE))).collect();
        let is_sought = |key: Key| axes.iter().any(|axis| axis.key == key);
        let mut groups = Vec::new();
        for LayerKeys { modulus, phase, .. } in self.film.layers {
            let material =
                |own_modulus: f64, own_phase: f64| values.with(modulus, own_modulus).with(phase, own_phase);
            match [modulus, phase].map(is_sought) {
                [true, true] => {
                    groups.extend(PHASES.map(|own| moduli.iter().map(|&size| material(size, own)).collect()))
                }
                [true, false] => {
                    groups.extend(moduli.iter().map(|&size| vec![material(size, values[phase])]))
                }
                [false, true] => groups.extend(PHASES.map(|own| vec![material(values[modulus], own)])),
                [false, false] => {}
            }
        }
        if groups.is_empty() { vec![vec![values.clone()]] } else { groups }
    }

    fn resonances(&self, values: &Values) -> usize {
        let phase = |(number, thickness): (usize, f64)| {
            let wavenumber = self.waves(values, number)[self.liquid.len() - 1].wavenumber;
            wavenumber.re * thickness.min(FAINT / wavenumber.im.abs())
        };
        // They lie at kd = π/2, 3π/2 and so on.
        (self.film.present(values).map(phase).sum::<f64>() / PI).round() as usize
    }

    fn is_thickness(&self, key: Key) -> bool {
        self.film.layer_of(key).is_some()
    }

    fn endless(&self, values: &Values, key: Key) -> Option<f64> {
        let depth = |number: usize| ENDLESS / self.waves(values, number)[0].wavenumber.im.abs();
        self.film.layer_of(key).map(depth).filter(|depth| depth.is_finite())
    }
}

#[cfg(test)]
mod tests {
    use super::super::stack::tests::under_water;
    use super::*;
    use crate::measure::analysis::series::Curve;

    #[test]
    fn each_layers_thickness_is_among_the_branches_of_its_own_load() {
        // The middle one is 19 half wavelengths thick.
        let (stack, values) =
            under_water(&[[3e-7, 1200.0, 1e8, 0.1], [2e-5, 1e3, 1e6, 0.02], [9e-8, 1e3, 3e5, 1.0]]);
        let load = stack.impedances(&values);
        for axis in stack.film.layers[..3].iter().map(LayerKeys::thickness_axis) {
            let branches = stack.branches(&load, &values.with(axis.key, 1e-9), &[axis]);
            assert!(branches.iter().any(|branch| (branch[axis.key] / values[axis.key] - 1.0).abs() < 1e-9));
        }
    }
}
