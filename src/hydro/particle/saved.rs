//! What a solve found for its particles, as bytes.
//!
//! The formats so far name no kind, and take each particle for a sphere that fills its ball. The first other kind
//! needs a new version, which gives each particle its kind, its reach and its rows.

use super::contract::ParticleState;
use super::results::SphereGradient;
use super::sphere::SphereState;
use crate::numerics::ZERO;
use crate::stored::{Codec, Kind, Reader, Writer, record};
use crate::{C64, Result};
use std::sync::Arc;

record!(SphereGradient {
    density,
    shear_modulus,
    viscosity,
    membrane_moduli,
    membrane_viscosities,
    mass_per_area
} since Solution 3 { tension = ZERO });

impl Codec for Arc<dyn ParticleState> {
    fn write(&self, out: &mut Writer) {
        ParticleState::write(&**self, out);
    }

    fn read(input: &mut Reader<'_>) -> Result<Self> {
        Ok(Arc::new(input.get::<SphereState>()?))
    }
}

/// Older bytes lack the derivatives by the tensions, but hold the `states` from which those follow.
pub fn complete_gradients(
    input: &Reader<'_>,
    gradients: &mut [SphereGradient],
    states: &[Arc<dyn ParticleState>],
    omega: f64,
    speed_squared: C64,
) {
    if !input.is_since(Kind::Solution, 3) {
        for (gradient, state) in gradients.iter_mut().zip(states) {
            gradient.tension = state.gradient(omega, speed_squared).tension;
        }
    }
}
