//! A layer's complex modulus G = G' - iG'' in its other usual forms, at the reference frequency.

use crate::C64;
use crate::measure::fit::{Constant, Constants, Key, Values};

#[derive(Clone, Copy, Debug)]
pub(super) struct RheologyKeys {
    storage_modulus: Key,
    loss_modulus: Key,
    viscosity: Key,
    storage_compliance: Key,
    loss_compliance: Key,
}

impl RheologyKeys {
    /// Each name ends in `suffix`.
    pub fn declare(constants: &mut Constants, suffix: &str) -> Self {
        let mut declare = |name: &str, unit, meaning| {
            constants.declare(Constant::derived(&format!("{name}{suffix}"), unit, meaning))
        };
        Self {
            storage_modulus: declare("storage_modulus", "Pa", "A layer's G' at the reference frequency."),
            loss_modulus: declare("loss_modulus", "Pa", "Its G'' there."),
            viscosity: declare("film_viscosity", "Pa s", "Its viscosity G''/omega there."),
            storage_compliance: declare("storage_compliance", "1/Pa", "Its J' = G'/|G|^2 there."),
            loss_compliance: declare("loss_compliance", "1/Pa", "Its J'' = G''/|G|^2 there."),
        }
    }

    pub fn keys(&self) -> [Key; 5] {
        [
            self.storage_modulus,
            self.loss_modulus,
            self.viscosity,
            self.storage_compliance,
            self.loss_compliance,
        ]
    }

    /// From the `modulus` at the angular frequency `omega`.
    pub fn derive(&self, modulus: C64, omega: f64, values: &mut Values) {
        let compliance = modulus.inv();
        values.set(self.storage_modulus, modulus.re);
        values.set(self.loss_modulus, -modulus.im);
        values.set(self.viscosity, -modulus.im / omega);
        values.set(self.storage_compliance, compliance.re);
        values.set(self.loss_compliance, compliance.im);
    }
}
