//! Frequency and dissipation shifts of a quartz crystal, in the small-load approximation.

use crate::error::{Arg, arg, element, require};
use crate::{C64, Domain, Result};
use std::f64::consts::{PI, TAU};

/// A thickness-shear resonator.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Resonator {
    fundamental: f64,
    impedance: f64,
}

/// What one overtone reports.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Shifts {
    /// Δf.
    pub frequency: f64,
    /// Δf/n.
    pub frequency_per_overtone: f64,
    /// ΔΓ, the shift of the half bandwidth.
    pub half_bandwidth: f64,
    /// ΔD, as a pure number.
    pub dissipation: f64,
    /// -ΔD/(Δf/n); zero if Δf is.
    pub acoustic_ratio: f64,
}

fn check_overtone(name: Arg, overtone: u32) -> Result<()> {
    require!(overtone > 0, "{name} = 0: overtones start at 1");
    Ok(())
}

impl Resonator {
    /// The acoustic impedance of AT-cut quartz, in kg/(m² s).
    pub const QUARTZ: f64 = 8.8e6;

    /// A resonator of fundamental frequency `f0` and acoustic impedance `z_q`.
    pub fn new(f0: f64, z_q: f64) -> Result<Self> {
        arg("f0").positive(f0)?;
        arg("z_q").positive(z_q)?;
        Ok(Self { fundamental: f0, impedance: z_q })
    }

    /// The angular frequency of an overtone.
    pub fn omega(&self, overtone: u32) -> f64 {
        TAU * self.fundamental * f64::from(overtone)
    }

    /// The shifts that a load impedance causes.
    pub fn shifts(&self, impedance: C64, overtone: u32) -> Result<Shifts> {
        arg("z").all_finite_complex(&[impedance])?;
        check_overtone(arg("overtone"), overtone)?;
        let (shift, n) = (-self.fundamental * impedance / (PI * self.impedance), f64::from(overtone));
        let dissipation = 2.0 * shift.re / (n * self.fundamental);
        Ok(Shifts {
            frequency: shift.im,
            frequency_per_overtone: shift.im / n,
            half_bandwidth: shift.re,
            dissipation,
            acoustic_ratio: if shift.im == 0.0 { 0.0 } else { -dissipation * n / shift.im },
        })
    }

    /// Solves `domain` at each overtone. The shifts are relative to the bare liquid.
    pub fn sweep(&self, domain: &mut Domain, overtones: &[u32]) -> Result<Vec<Shifts>> {
        domain.cell().require_wall("a resonator")?;
        overtones.iter().enumerate().try_for_each(|(i, &n)| check_overtone(element("overtones", i), n))?;
        overtones.iter().map(|&n| self.shifts(domain.solve(self.omega(n))?.impedance()?, n)).collect()
    }
}
