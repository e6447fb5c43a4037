//! Doubts about values that are plainly in everyday units.
//!
//! An analysis is in SI, so it can tell that 25 is no temperature of a liquid. The solver takes any consistent units,
//! and doubts none. Each range here holds the everyday numbers, and hardly any value that a real sample has in SI.

use crate::warning::{WarningKind, warn};
use crate::{Error, Model, Result};
use std::ops::Range;

/// The values that a quantity has in an everyday unit, and how to convert them. Zero is the same in any unit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Everyday {
    pub values: Range<f64>,
    pub hint: &'static str,
}

impl Everyday {
    /// From an aerogel to osmium, in g/cm³.
    pub const DENSITY: Self = Self { values: 0.1..25.0, hint: "1 g/cm^3 is 1000 kg/m^3" };
    pub const PARTICLE_DENSITY: Self =
        Self { hint: "1 g/cm^3 is 1000 kg/m^3, and a bubble may be given 0", ..Self::DENSITY };
    /// In metres, these are too large for a colloid or a film.
    pub const LENGTH: Self = Self { values: 5e-3..f64::INFINITY, hint: "1 nm is 1e-9 m, and 1 um is 1e-6 m" };
    /// In hertz, these are below any quartz resonator, even a tuning fork.
    pub const CRYSTAL: Self = Self { values: 0.0..2e4, hint: "5 MHz is 5e6 Hz" };

    pub const fn modulus_below(pascals: f64) -> Self {
        Self { values: 0.0..pascals, hint: "1 MPa is 1e6 Pa, and 1 GPa is 1e9 Pa" }
    }

    pub const fn frequency_below(hertz: f64) -> Self {
        Self { values: 0.0..hertz, hint: "1 kHz is 1000 Hz" }
    }

    /// A clause about a `value`, if it is one of these.
    pub fn doubt(&self, name: impl std::fmt::Display, value: f64, unit: &str) -> Option<String> {
        // That sensitivity says that the signal is in metres.
        let is_plain = value == 0.0 || unit == "m/V" && value == 1.0;
        (self.values.contains(&value) && !is_plain)
            .then(|| format!("{name} = {value:?} {unit} ({})", self.hint))
    }
}

/// No gas is more viscous than this, and no liquid but helium and hydrogen is less so than the next, in Pa s.
const THICKEST_GAS: f64 = 1e-4;
const THINNEST_LIQUID: f64 = 1e-5;
/// The densities of light solvents, and of water and its buffers. Oils lie between them, and glycerol above.
const THIN_LIQUIDS: [Range<f64>; 2] = [600.0..810.0, 980.0..1120.0];
/// Their viscosities in mPa s, and in µPa s.
const THIN_VISCOSITIES: [Range<f64>; 2] = [0.25..2.5, 250.0..2500.0];

/// One clause for each value that is doubted.
pub(crate) struct UnitDoubts(pub Vec<String>);

impl UnitDoubts {
    pub fn and(mut self, doubt: Option<String>) -> Self {
        self.0.extend(doubt);
        self
    }

    pub fn and_liquid(mut self, domain: &Model) -> Self {
        let (viscosity, density) = (domain.fluid().viscosity(), domain.fluid().density());
        // A polymer solution is as dense as water, and may have any viscosity.
        let is_newtonian = domain.rheology().is_none() && viscosity.im == 0.0;
        let viscosity = viscosity.re;
        let is_in = |ranges: &[Range<f64>], value: f64| ranges.iter().any(|range| range.contains(&value));
        if Everyday::DENSITY.values.contains(&density) && viscosity > THICKEST_GAS {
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
