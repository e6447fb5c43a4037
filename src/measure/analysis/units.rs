//! Doubts about values that are plainly in everyday units.
//!
//! An analysis is in SI, so it can tell that 25 is no temperature of a liquid. The solver takes any consistent units,
//! and doubts none. Each range here holds the everyday numbers, and hardly any value that a real sample has in SI.

use super::constants::Constant;
use crate::warning::{WarningKind, warn};
use crate::{Domain, Error, Resonator, Result};
use std::f64::consts::TAU;
use std::ops::Range;

const ANY: f64 = f64::INFINITY;
/// From an aerogel to osmium, in g/cm³.
const GRAMS_PER_CM3: Range<f64> = 0.1..25.0;
/// In metres, these are too large for a colloid or a film.
const NO_COLLOID: Range<f64> = 5e-3..ANY;
const LENGTH_HINT: &str = "1 nm is 1e-9 m, and 1 um is 1e-6 m";
/// In hertz, these are below any quartz resonator, even a tuning fork.
const NO_CRYSTAL: Range<f64> = 0.0..2e4;
const CRYSTAL_HINT: &str = "5 MHz is 5e6 Hz";

/// How a constant's name begins, the values that are doubted, and the conversion. Zero is the same in any unit.
const DOUBTED: [(&str, Range<f64>, &str); 16] = [
    ("temperature", 0.0..120.0, "25 C is 298.15 K"),
    ("particle_density", GRAMS_PER_CM3, "1 g/cm^3 is 1000 kg/m^3, and a bubble may be given 0"),
    ("film_density", GRAMS_PER_CM3, "1 g/cm^3 is 1000 kg/m^3"),
    ("radius", NO_COLLOID, LENGTH_HINT),
    ("gap", NO_COLLOID, LENGTH_HINT),
    ("thickness", NO_COLLOID, LENGTH_HINT),
    // A few centimetres may stand for a distant wall.
    ("height", 0.2..ANY, LENGTH_HINT),
    ("sensitivity", 0.02..ANY, "1 nm/V is 1e-9 m/V"),
    // Even air is stiffer than this at a crystal's frequencies.
    ("modulus", 0.0..1e3, "1 MPa is 1e6 Pa, and 1 GPa is 1e9 Pa"),
    ("shear_modulus", 0.0..10.0, "1 MPa is 1e6 Pa, and 1 GPa is 1e9 Pa"),
    ("reference_frequency", NO_CRYSTAL, CRYSTAL_HINT),
    ("diode_frequency", 0.0..100.0, "1 kHz is 1000 Hz"),
    ("resonance_frequency", 0.0..400.0, "1 kHz is 1000 Hz"),
    ("membrane_bending_modulus", 0.1..1e4, "1 kT is 4.1e-21 J"),
    ("membrane_mass", 0.1..ANY, "1 mg/m^2, or 100 ng/cm^2, is 1e-6 kg/m^2"),
    ("cantilever_mass", 1e-3..ANY, "1 ng is 1e-12 kg"),
];

/// No gas is more viscous than this, and no liquid but helium and hydrogen is less so than the next, in Pa s.
const THICKEST_GAS: f64 = 1e-4;
const THINNEST_LIQUID: f64 = 1e-5;
/// The densities of light solvents, and of water and its buffers. Oils lie between them, and glycerol above.
const THIN_LIQUIDS: [Range<f64>; 2] = [600.0..810.0, 980.0..1120.0];
/// Their viscosities in mPa s, and in µPa s.
const THIN_VISCOSITIES: [Range<f64>; 2] = [0.25..2.5, 250.0..2500.0];

/// One clause for each value that is doubted.
pub(super) struct UnitDoubts(Vec<String>);

impl UnitDoubts {
    /// Of the fixed values and the starts.
    pub fn of_constants(constants: &[Constant]) -> Self {
        let doubt = |Constant { name, unit, value, .. }: &Constant| {
            let (_, doubted, hint) = DOUBTED.iter().find(|(start, ..)| name.starts_with(start))?;
            // That sensitivity says that the signal is in metres.
            let is_plain = *value == 0.0 || name == "sensitivity" && *value == 1.0;
            (doubted.contains(value) && !is_plain).then(|| format!("{name} = {value:?} {unit} ({hint})"))
        };
        Self(constants.iter().filter_map(doubt).collect())
    }

    pub fn and_liquid(mut self, domain: &Domain) -> Self {
        let (viscosity, density) = (domain.fluid().viscosity(), domain.fluid().density());
        // A polymer solution is as dense as water, and may have any viscosity.
        let is_newtonian = domain.rheology().is_none() && viscosity.im == 0.0;
        let viscosity = viscosity.re;
        let is_in = |ranges: &[Range<f64>], value: f64| ranges.iter().any(|range| range.contains(&value));
        if GRAMS_PER_CM3.contains(&density) && viscosity > THICKEST_GAS {
            self.0.push(format!(
                "the liquid's density = {density:?} kg/m^3 with a viscosity of {viscosity:?} Pa s (water has 997 and \
                 0.89e-3, and air 1.18 and 1.85e-5)"
            ));
        } else if is_newtonian
            && is_in(&THIN_LIQUIDS, density)
            && (is_in(&THIN_VISCOSITIES, viscosity) || viscosity < THINNEST_LIQUID)
        {
            self.0.push(format!(
                "the liquid's viscosity = {viscosity:?} Pa s (water's 0.89 mPa s is 0.89e-3 Pa s)"
            ));
        }
        self
    }

    pub fn and_crystal(mut self, resonator: Option<Resonator>) -> Self {
        let f0 = resonator.map(|resonator| resonator.omega(1) / TAU).filter(|f0| NO_CRYSTAL.contains(f0));
        self.0.extend(f0.map(|f0| format!("f0 = {f0:.2} Hz ({CRYSTAL_HINT})")));
        self
    }

    pub fn and_thicknesses(mut self, amounts: &[f64]) -> Self {
        let first = amounts.iter().position(|amount| NO_COLLOID.contains(amount));
        self.0.extend(first.map(|i| format!("amounts[{i}] = {:?} m ({LENGTH_HINT})", amounts[i])));
        self
    }

    /// Runs `work` and warns. A call that fails has no warnings, so its error tells of the doubts, which may be its cause.
    pub fn attend<T>(self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if self.0.is_empty() {
            return work();
        }
        let doubts = format!("an analysis is in SI units, but these seem not to be: {}", self.0.join("; "));
        warn(WarningKind::Units, &doubts);
        work().map_err(|mut error| {
            if let Error::InvalidArgument(text)
            | Error::Inaccurate(text)
            | Error::Singular(text)
            | Error::Memory(text) = &mut error
            {
                *text = format!("{text}; {doubts}");
            }
            error
        })
    }
}
